import { barMassKgPerM, steelMassKgPerM } from '../../code/materials/steel.ts';
import type { Design } from '../../core/analysis.ts';
import { type Check, rankOf, worstCheck } from '../../core/check.ts';
import { groupsOf, sumOf, worstOf } from '../../core/select.ts';
import type { Text } from '../../core/text.ts';
import { verdictOf } from '../../core/verdict.ts';
import { outlineOf } from '../../section/geometry/outline.ts';
import { barProblems } from '../../section/geometry/problems.ts';
import type { SectionMember } from './fields.ts';
import type { SectionContext } from './model.ts';
import { type Tendon, TENDON_AREA_CM2 } from './prestress/fields.ts';
import { prestressForces } from './prestress/stresses.ts';
import { scaledTendons } from './prestress/tendons.ts';
import { text } from './texts.ts';
import { verifySection } from './verify.ts';

const BAR_DIAMETERS_MM = [6.3, 8, 10, 12.5, 16, 20, 25, 32, 40];
/** The tendons' shares of the concrete's area between which the search runs. */
const RATIOS = { least: 1e-4, most: 0.03 };
const TRIALS = 24;
const SWEEPS = 3;

type Changes = Partial<Pick<SectionMember, 'bars' | 'tendons'>>;

interface Trial {
  changes: Changes;
  checks: Check[];
  /** The worst of those that more or less steel could change. */
  worst: Check;
}

/** Data that is missing whatever the steel. */
const BEYOND_STEEL = new Set(
  ['no-service', 'no-transfer', 'no-losses', 'twice', 'sleeved'].map((key) => `prestress.note.${key}`),
);

const isOpen = ({ note }: Check): boolean => BEYOND_STEEL.has(note?.key ?? '');
const passes = ({ worst }: Trial): boolean => worst.status === 'pass';

function trialOf(context: SectionContext, changes: Changes): Trial {
  const checks = verifySection({ ...context, member: { ...context.member, ...changes } });
  const decisive = checks.filter(
    (check) => !isOpen(check) && (check.category !== 'detailing' || check.status !== 'pass'),
  );
  return { changes, checks, worst: worstCheck(decisive) };
}

const bestOf = (trials: readonly Trial[]): Trial | undefined =>
  trials.find(passes) ?? worstOf(trials, ({ worst }) => -rankOf(worst));

/** Too much prestress fails as too little does, so each sweep closes in on the first that passes, or else the nearest. */
function leastTendons(context: SectionContext, tendons: readonly Tendon[]): Trial {
  const ratio = sumOf(tendons, ({ areaCm2 }) => areaCm2) / outlineOf(context.member.section).areaCm2;
  const sized = (factor: number): Tendon[] =>
    scaledTendons(tendons, factor).map((tendon) => {
      const { least, most } = TENDON_AREA_CM2;
      return { ...tendon, areaCm2: Math.min(most, Math.max(least, Math.ceil(100 * tendon.areaCm2) / 100)) };
    });
  let [low, high] = [RATIOS.least / ratio, RATIOS.most / ratio];
  for (let sweep = 1; ; sweep++) {
    const step = (high / low) ** (1 / TRIALS);
    const trials: Trial[] = [];
    while (trials.length <= TRIALS && !trials.some(passes))
      trials.push(trialOf(context, { tendons: sized(low * step ** trials.length) }));
    const best = bestOf(trials)!;
    if (sweep === SWEEPS || passes(trials[0]!)) return best;
    const factor = low * step ** trials.indexOf(best);
    [low, high] = [factor / step, passes(best) ? factor : factor * step];
  }
}

function thinnestBars(context: SectionContext): Trial | undefined {
  const { section, bars: places } = context.member;
  return bestOf(
    BAR_DIAMETERS_MM.map((diameterMm) => places.map((bar) => ({ ...bar, diameterMm })))
      .filter((bars) => bars.length > 0 && barProblems(outlineOf(section), bars).length === 0)
      .map((bars) => trialOf(context, { bars })),
  );
}

function summaryOf({ member }: SectionContext, { bars = [], tendons }: Changes): Text {
  if (!tendons) return text('section.design.bars', { count: bars.length, diameter: bars[0]!.diameterMm });
  return text('section.design.tendons', {
    area: sumOf(tendons, ({ areaCm2 }) => areaCm2),
    force: Math.round(prestressForces(outlineOf(member.section), tendons, ({ stressMPa }) => stressMPa).n),
  });
}

const unmet = ({ id, status, note }: Check): Text =>
  status !== 'fail' && note ? note : text('section.design.fails', { check: { key: id } });

/** The steel keeps its places, and tendons their stresses: only its size is found. The mass is that of one metre. */
export function designSection(context: SectionContext): Design {
  const { tendons = [], bars } = context.member;
  const trial = tendons.length > 0 ? leastTendons(context, tendons) : thinnestBars(context);
  const none = { proposals: [], tables: [], steps: [] };
  if (!trial) return { ...none, obstacles: [text('section.design.no-places')] };
  if (!passes(trial)) return { ...none, obstacles: [unmet(trial.worst)] };
  const { changes, checks, worst } = trial;
  const proposal = {
    summary: summaryOf(context, changes),
    steelKg:
      sumOf(changes.bars ?? bars, ({ diameterMm }) => barMassKgPerM(diameterMm)) +
      sumOf(changes.tendons ?? [], ({ areaCm2 }) => steelMassKgPerM(areaCm2)),
    loadUtilisation: verdictOf(checks).loadUtilisation ?? 0,
    changes,
  };
  const open = groupsOf(checks.filter(isOpen), ({ note }) => note!.key).map(([first]) => unmet(first!));
  return { proposals: [proposal], obstacles: open, tables: [], steps: worst.steps };
}
