import { editions } from '../../../code/editions.ts';
import { materialsOf } from '../../../code/materials/design-strengths.ts';
import {
  type Check,
  type CheckHeading,
  compared,
  notApplicable,
  notChecked,
  worstCheck,
} from '../../../core/check.ts';
import type { ExposureClass } from '../../../core/fields.ts';
import { formula, type Step } from '../../../core/formula.ts';
import type { Rule } from '../../../core/rule.ts';
import { surfaceOf } from '../../../section/resistance/surface.ts';
import { rate } from '../../../section/resistance/utilisation.ts';
import { ratingNote, ratingSteps } from '../../../section/steps.ts';
import { type SectionContext, sectionIn } from '../model.ts';
import type { Prestress, Tendon } from './fields.ts';
import { compression, crackFormation, decompression, partialCrackWidth } from './service.ts';
import { isBonded, isLowRelaxation, stressedTendons, tensileStrength, yieldShare } from './tendons.ts';
import { text } from './texts.ts';

type System = NonNullable<Prestress['system']>;
type Level = NonNullable<Prestress['level']>;

const tendonsOf = ({ member }: SectionContext): Tendon[] => member.tendons ?? [];

/**
 * Where the system is not stated, a rule holds if it holds for both and is broken if it is broken for both.
 * Between the two it is not checked.
 */
function forEitherSystem(
  heading: CheckHeading,
  verify: (context: SectionContext, system: System) => Check[],
): Rule<SectionContext> {
  const fails = (checks: Check[]): boolean => checks.some(({ status }) => status === 'fail');
  return {
    heading,
    verify(context) {
      const system =
        context.member.prestress?.system ?? (tendonsOf(context).every(isBonded) ? null : 'post-tensioned');
      if (system) return verify(context, system);
      const [pre, post] = [verify(context, 'pretensioned'), verify(context, 'post-tensioned')];
      if (fails(pre) !== fails(post))
        return [
          ...(fails(pre) ? post : pre),
          notChecked({ ...heading, subject: undefined }, text('prestress.note.system')),
        ];
      // Shown is the one that settles it: the stricter if both hold, and the laxer if both fail.
      const worst = worstCheck([...pre, ...post]);
      return pre.includes(worst) === fails(pre) ? post : pre;
    },
  };
}

const LEVELS: Level[] = ['partial', 'limited', 'complete'];

/** Table 13.4. */
const leastLevel: Record<System, Record<ExposureClass, Level>> = {
  pretensioned: { I: 'partial', II: 'limited', III: 'complete', IV: 'complete' },
  'post-tensioned': { I: 'partial', II: 'partial', III: 'limited', IV: 'limited' },
};

const checksOfLevel: Record<Level, (context: SectionContext) => Check[]> = {
  partial: (context) => [partialCrackWidth(context)],
  limited: (context) => [
    crackFormation(context, 'frequent'),
    decompression(context, 'quasi-permanent'),
    compression(context, 'quasi-permanent'),
    compression(context, 'frequent'),
  ],
  complete: (context) => [
    crackFormation(context, 'rare'),
    decompression(context, 'frequent'),
    compression(context, 'quasi-permanent'),
    compression(context, 'rare'),
  ],
};

const level = forEitherSystem(
  { id: 'prestress.level', category: 'service', clause: '13.4.2', unit: '' },
  (context, system) => {
    const asked = [leastLevel[system][context.exposureClass], context.member.prestress?.level];
    const strictest = LEVELS.findLast((each) => asked.includes(each))!;
    return checksOfLevel[strictest](context).map((check) => ({
      ...check,
      note: check.note ?? text(`prestress.level.${strictest}`),
    }));
  },
);

const stressHeading: CheckHeading = {
  id: 'prestress.tendon-stress',
  category: 'detailing',
  clause: '9.6.1.2.1',
  unit: 'MPa',
};

const jackingLimit = formula({
  label: text('prestress.step.jacking'),
  symbol: '\\sigma_{pi,max}',
  unit: 'MPa',
  clause: stressHeading.clause,
  expression: 'k * fptk',
  inputs: { k: 'k', fptk: 'f_{ptk}' },
});

const JACKING_SHARES = {
  pretensioned: { ofStrength: 0.77, ofYield: { low: 0.85, normal: 0.9 } },
  bonded: { ofStrength: 0.74, ofYield: { low: 0.82, normal: 0.87 } },
  unbonded: { ofStrength: 0.8, ofYield: { low: 0.88, normal: 0.88 } },
};

/** Shrinkage, creep and relaxation take more than this from any tendon. */
const LEAST_LOSS = 0.05;

function stressCheck({ edition }: SectionContext, system: System, tendon: Tendon): Check {
  const { ofStrength, ofYield } =
    JACKING_SHARES[system === 'pretensioned' ? system : isBonded(tendon) ? 'bonded' : 'unbonded'];
  const byYield = yieldShare(tendon) * ofYield[isLowRelaxation(tendon) ? 'low' : 'normal'];
  const k = editions[edition].jackingByYield ? Math.min(ofStrength, byYield) : ofStrength;
  const steps: Step[] = [];
  const capacity = jackingLimit({ k, fptk: tensileStrength(tendon) }, steps);
  const { stressMPa, initialStressMPa } = tendon;
  const check = compared(stressHeading, { demand: initialStressMPa ?? stressMPa, capacity, steps });
  const lacksLosses = stressMPa > (1 - LEAST_LOSS) * (initialStressMPa ?? capacity);
  return check.status === 'pass' && lacksLosses
    ? notChecked(stressHeading, text('prestress.note.no-losses', { stressMPa }))
    : check;
}

const tendonStress = forEitherSystem(stressHeading, (context, system) => [
  worstCheck(tendonsOf(context).map((tendon) => stressCheck(context, system, tendon))),
]);

const transferHeading: CheckHeading = {
  id: 'prestress.transfer',
  category: 'ultimate',
  clause: '17.2.4.3.1',
  unit: 'kN·m',
  subject: 'prestress-transfer',
};

const transfer = forEitherSystem(transferHeading, (context, system) => {
  const { member, edition } = context;
  const stated = member.prestress?.transfer;
  if (!stated || tendonsOf(context).some(({ initialStressMPa }) => initialStressMPa === undefined))
    return [notChecked(transferHeading, text('prestress.note.no-transfer'))];
  const { fck, n = 0, mx = 0, my = 0 } = stated;
  const lead: Step[] = [];
  const concrete = {
    ...member.concrete,
    fck: Math.min(fck, member.concrete.fck),
    ageDays: undefined,
    ecs: undefined,
  };
  // Its γc and γs are those of a special combination.
  const materials = materialsOf({ ...member, concrete }, edition, 'ultimate-special', lead);
  const section = sectionIn(context);
  const stressing = {
    ...materials,
    gammaP: system === 'pretensioned' ? 1 : 1.1,
    stressOf: (each: Tendon) => each.initialStressMPa!,
  };
  const surface = surfaceOf(
    { ...section, tendons: stressedTendons(section.outline, tendonsOf(context), stressing, lead) },
    materials,
  );
  const checks = [1, 0.9].map((gammaF) => {
    const forces = { n: gammaF * n, mx: gammaF * mx, my: gammaF * my };
    const rating = rate(surface, forces);
    const steps = [...lead, ...ratingSteps(surface, forces, rating)];
    return compared(
      { ...transferHeading, unit: rating.governs === 'moment' ? 'kN·m' : 'kN' },
      { ...rating, steps, note: ratingNote(rating, forces) },
    );
  });
  return [worstCheck(checks)];
});

const countedOnce: Rule<SectionContext> = {
  heading: { id: 'prestress.counted-once', category: 'ultimate', clause: '17.2.4.2.1', unit: '' },
  verify({ member, loadCases }) {
    const loadCase = loadCases.find(({ action }) => action === 'prestress');
    if (!loadCase) return [];
    return member.prestress?.secondaryOnly
      ? notApplicable(this.heading, text('prestress.note.secondary'))
      : notChecked(this.heading, text('prestress.note.twice', { name: loadCase.name }));
  },
};

/** Table 7.1, for prestressed concrete. */
const LEAST_FCK: Record<ExposureClass, number> = { I: 25, II: 30, III: 35, IV: 40 };

const concreteClass: Rule<SectionContext> = {
  heading: { id: 'prestress.concrete-class', category: 'detailing', clause: '7.4.2', unit: 'MPa' },
  verify({ member, exposureClass }) {
    return compared(this.heading, { demand: LEAST_FCK[exposureClass], capacity: member.concrete.fck });
  },
};

export const prestressRules: Rule<SectionContext>[] = [
  countedOnce,
  level,
  transfer,
  tendonStress,
  concreteClass,
];
