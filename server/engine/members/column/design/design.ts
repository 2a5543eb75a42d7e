import type { Design, Proposal } from '../../../core/analysis.ts';
import type { Check } from '../../../core/check.ts';
import type { Step } from '../../../core/formula.ts';
import { applyRules } from '../../../core/rule.ts';
import { sumOf } from '../../../core/select.ts';
import type { Text } from '../../../core/text.ts';
import { verdictOf } from '../../../core/verdict.ts';
import type { Bar } from '../../../section/fields.ts';
import { barProblems } from '../../../section/geometry/problems.ts';
import type { DesignBrief } from '../../kind.ts';
import { lapNeeded } from '../rules/detailing/laps.ts';
import { leastSteel } from '../rules/detailing/steel-ratio.ts';
import type { ColumnMember } from '../fields.ts';
import { anyFails, envelopeFails } from '../governing.ts';
import { type ColumnContext, type ColumnModel, modelOf, planFor, withBars } from '../model.ts';
import { columnRules } from '../rules/all.ts';
import { wallRule } from '../rules/wall/rule.ts';
import { isWall } from '../geometry.ts';
import { steelQuantities } from '../steel.ts';
import { text } from '../texts.ts';
import { type Candidate, candidates, TIE_SIZES } from './candidates.ts';
import { continuing } from './continuity.ts';
import { holdingTies, lapFor, tiesFor } from './ties.ts';

const PROPOSALS = 4;

type Member = ColumnContext['member'];

interface Trial {
  candidate: Candidate;
  model: ColumnModel;
  steelKg: number;
  tiesSuffice: boolean;
}

const massOf = ({ column }: ColumnModel, member: Member): number =>
  sumOf(steelQuantities(column.geometry, member), ({ massKg }) => massKg);

/** Null if its bars do not fit, or it weighs `toBeatKg` or more. */
function trialOf(model: ColumnModel, candidate: Candidate, toBeatKg: number): Trial | null {
  const bars = candidate.bars();
  const barred = withBars(model, bars);
  const holding = holdingTies(barred, candidate.stirrups);
  // The forces can only add to the ties that hold the bars, and to the laps of an unloaded column.
  const shortest = model.member.lap && { lengthCm: lapNeeded({ ...barred, situations: [] }).lengthCm };
  const least = { ...barred.member, stirrups: holding, lap: shortest };
  if (toBeatKg < Infinity && massOf(model, least) >= toBeatKg) return null;
  if (barProblems(model.column.geometry.section.outline, bars).length > 0) return null;
  const { stirrups, suffice } = tiesFor(barred, holding);
  const { lap, suffice: atLap } = lapFor(barred, stirrups);
  const member = { ...least, stirrups, lap };
  const steelKg = massOf(model, member);
  return steelKg < toBeatKg
    ? { candidate, model: { ...barred, member }, steelKg, tiesSuffice: suffice && atLap }
    : null;
}

function summaryOf({ column }: ColumnModel, { candidate, model: { member } }: Trial): Text {
  const summary = text('column.design.summary', {
    count: member.bars.length,
    diameter: candidate.diameterMm,
    area: Math.round(100 * candidate.areaCm2) / 100,
    ratio: Math.round((1e4 * candidate.areaCm2) / column.geometry.areaCm2) / 100,
    tie: candidate.stirrups.diameterMm,
    spacing: member.stirrups?.spacingCm ?? NaN,
  });
  const count = member.stirrups?.crossTies ?? 0;
  return count > 0 ? text('column.design.with-cross-ties', { summary, count }) : summary;
}

/** Most trials fail as an earlier one did, so those combinations are tried alone before all the rest. */
function failsAgain(whole: ColumnModel, fatal: ReadonlySet<string | null>): boolean {
  const model = {
    ...whole,
    situations: whole.situations.filter(({ combination }) => fatal.has(combination.name)),
  };
  const { approach } = planFor(model, model.method);
  if (applyRules([wallRule], model).some(({ status }) => status === 'fail')) return true;
  if (anyFails(model.situations, approach)) return true;
  const hasEnvelope = model.column.imperfection === 'minimum-moment';
  return hasEnvelope && envelopeFails(model.situations, approach);
}

const unchecked = ({ id, note }: Check): Text =>
  text('column.design.unchecked', { check: { key: id }, note: note ?? '' });

function obstaclesOf(model: ColumnModel, heaviest: Trial | null): Text[] {
  if (!heaviest) return [text('column.design.no-room')];
  const summary = summaryOf(model, heaviest);
  const checks = applyRules(columnRules, { ...heaviest.model, isTrial: false });
  return checks.flatMap((check) => {
    if (check.status === 'pass' || check.status === 'not-applicable') return [];
    if (check.status !== 'fail') return unchecked(check);
    const utilisation = Math.ceil(100 * (check.utilisation ?? NaN)) / 100;
    return text('column.design.fails', {
      summary,
      check: { key: check.id },
      utilisation,
      note: check.note ?? '',
    });
  });
}

/** What no choice of bars can mend. */
const BEYOND_BARS = new Set([
  'column.slenderness',
  'column.dimension',
  'column.area',
  'column.concrete-class',
  'column.creep',
]);

function isHopeless({ id, status, category }: Check): boolean {
  return status === 'not-checked'
    ? category === 'ultimate' && id !== 'column.effective-length'
    : status === 'fail' && BEYOND_BARS.has(id);
}

interface Search {
  wanted: number;
  /** The bars of the lift above, which these must carry on. */
  above: readonly Bar[];
  /** The combinations that have failed a trial. */
  fatal: Set<string | null>;
  proposals: Proposal[];
  /** The heaviest so far, or the lightest that fails only for what no bars can mend. */
  closest: Trial | null;
  isHopeless: boolean;
}

const STRENGTH = new Set(['column.resistance', 'column.minimum-moment', 'column.wall']);
const strengthRules = columnRules.filter(({ heading }) => STRENGTH.has(heading.id));

function isTooWeak(model: ColumnModel, candidate: Candidate, fatal: Search['fatal']): boolean {
  if (barProblems(model.column.geometry.section.outline, candidate.bars()).length > 0) return true;
  const barred = withBars(model, candidate.bars());
  if (failsAgain(barred, fatal)) return true;
  const failures = applyRules(strengthRules, barred).filter(({ status }) => status === 'fail');
  for (const { combination } of failures) fatal.add(combination);
  return failures.length > 0;
}

/** Strength follows the area only roughly, so this many are tried below the place that halving finds. */
const OVERLAP = 12;

type Listed = (index: number) => Candidate | undefined;

/** The test is dear and the search seldom goes far, so it is put only to as many as are asked for. */
function filteredLazily(all: readonly Candidate[], isKept: (candidate: Candidate) => boolean): Listed {
  const kept: Candidate[] = [];
  let seen = 0;
  return (index) => {
    for (; kept.length <= index && seen < all.length; seen++) if (isKept(all[seen]!)) kept.push(all[seen]!);
    return kept[index];
  };
}

/** The place a little before the lightest candidate that is strong enough. */
function pastTheWeak(model: ColumnModel, listed: Listed, fatal: Search['fatal']): number {
  let [weak, strong] = [0, Infinity];
  while (strong - weak > OVERLAP) {
    const middle = Math.min(2 * weak + OVERLAP, Math.floor((weak + strong) / 2));
    const candidate = listed(middle);
    if (candidate && isTooWeak(model, candidate, fatal)) weak = middle;
    else strong = middle;
  }
  return Math.max(0, weak - OVERLAP);
}

const changesOf = ({
  model: {
    member: { bars, stirrups, lap },
  },
}: Trial): Proposal['changes'] => ({
  bars,
  stirrups,
  ...(lap && { lap }),
});

/** Returns whether thicker ties might do better. */
function tryCandidates(model: ColumnModel, found: Search, sizesUp: number): boolean {
  const { geometry } = model.column;
  const bestSoFar = (): number => found.proposals[found.wanted - 1]?.steelKg ?? Infinity;
  const carriesOn = continuing(geometry, found.above);
  const listed = filteredLazily(
    candidates(model, sizesUp),
    (each) => each.barsKg < bestSoFar() && carriesOn(each),
  );
  const first = found.wanted === 1 || isWall(geometry) ? pastTheWeak(model, listed, found.fatal) : 0;
  let lacksTies = false;
  // A wall has hundreds of candidates, and more bars of one size seldom mend its ties or its mass.
  const patience = isWall(geometry) ? OVERLAP : Infinity;
  const misses = new Map<number, number>();
  for (let index = first; listed(index); index++) {
    const candidate = listed(index)!;
    const missed = misses.get(candidate.diameterMm) ?? 0;
    if (missed >= patience) continue;
    const trial = trialOf(model, candidate, bestSoFar());
    misses.set(candidate.diameterMm, trial?.tiesSuffice ? 0 : missed + 1);
    if (!trial) continue;
    found.closest = trial;
    if (failsAgain(trial.model, found.fatal)) continue;
    lacksTies ||= !trial.tiesSuffice;
    if (!trial.tiesSuffice) continue;
    const { status, loadUtilisation, checks } = verdictOf(applyRules(columnRules, trial.model));
    const failures = checks.filter((check) => check.status === 'fail' && !isHopeless(check));
    for (const { combination } of failures) found.fatal.add(combination);
    found.isHopeless = checks.some(isHopeless);
    if (found.isHopeless && (found.wanted > 1 || failures.length === 0)) return false;
    if (status !== 'pass') continue;
    const proposal = {
      summary: summaryOf(model, trial),
      steelKg: trial.steelKg,
      loadUtilisation: loadUtilisation ?? 0,
      changes: changesOf(trial),
    };
    found.proposals = [...found.proposals, proposal]
      .sort((a, b) => a.steelKg - b.steelKg)
      .slice(0, found.wanted);
  }
  return lacksTies;
}

function search(model: ColumnModel, wanted: number, above: readonly Bar[]): Omit<Design, 'tables' | 'steps'> {
  const found: Search = { wanted, above, fatal: new Set(), proposals: [], closest: null, isHopeless: false };
  for (let sizesUp = 0; sizesUp < TIE_SIZES; sizesUp++) if (!tryCandidates(model, found, sizesUp)) break;
  const { proposals, closest } = found;
  if (proposals.length > 0) return { proposals, obstacles: [] };
  // Starter bars are better than no answer.
  if (above.length > 0 && !found.isHopeless) return search(model, wanted, []);
  return {
    proposals,
    obstacles: obstaclesOf(model, closest),
    ...(closest && { closest: changesOf(closest) }),
  };
}

/** The lightest arrangements of real bars and ties that pass every check, each verified in full. */
export function designColumn(context: ColumnContext, brief?: DesignBrief<ColumnMember>): Design {
  const { member } = context;
  // A lift of a building states its laps. The search finds their length.
  const lapped = brief?.above && { member: { ...member, lap: { ...member.lap, lengthCm: 1 } } };
  const model = modelOf({ ...context, ...lapped, isTrial: true });
  const steps: Step[] = [];
  leastSteel(model, steps);
  return { ...search(model, brief ? 1 : PROPOSALS, brief?.above ?? []), tables: [], steps };
}
