import { editions } from '../../../code/editions.ts';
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
import type { SectionContext } from '../model.ts';
import type { Prestress, System, Tendon } from './fields.ts';
import { compression, crackFormation, decompression, partialCrackWidth } from './service.ts';
import { isBonded, isLowRelaxation, tensileStrength, yieldShare } from './tendons.ts';
import { text } from './texts.ts';
import { transferCheck, transferHeading } from './transfer.ts';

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
  clause: '9.6.1.2.2',
  unit: 'MPa',
};

const stressLimit = formula({
  label: text('prestress.step.stress-limit'),
  symbol: '\\sigma_{p0,max}',
  unit: 'MPa',
  clause: stressHeading.clause,
  expression: 'k * fptk',
  inputs: { k: 'k', fptk: 'f_{ptk}' },
});

/** After the immediate losses, pretensioned tendons too keep to the jacking limits of post-tensioning. */
const JACKING_SHARES = {
  bonded: { ofStrength: 0.74, ofYield: { low: 0.82, normal: 0.87 } },
  unbonded: { ofStrength: 0.8, ofYield: { low: 0.88, normal: 0.88 } },
};

/** Shrinkage, creep and relaxation take more than this from any tendon. */
const LEAST_LOSS = 0.05;

function stressCheck({ edition }: SectionContext, tendon: Tendon): Check {
  const { ofStrength, ofYield } = JACKING_SHARES[isBonded(tendon) ? 'bonded' : 'unbonded'];
  const byYield = yieldShare(tendon) * ofYield[isLowRelaxation(tendon) ? 'low' : 'normal'];
  const k = editions[edition].jackingByYield ? Math.min(ofStrength, byYield) : ofStrength;
  const steps: Step[] = [];
  const capacity = stressLimit({ k, fptk: tensileStrength(tendon) }, steps);
  const { stressMPa, initialStressMPa } = tendon;
  const check = compared(stressHeading, { demand: initialStressMPa ?? stressMPa, capacity, steps });
  const lacksLosses = stressMPa > (1 - LEAST_LOSS) * (initialStressMPa ?? capacity);
  return check.status === 'pass' && lacksLosses
    ? notChecked(stressHeading, text('prestress.note.no-losses', { stressMPa }))
    : check;
}

const tendonStress: Rule<SectionContext> = {
  heading: stressHeading,
  verify: (context) => worstCheck(tendonsOf(context).map((tendon) => stressCheck(context, tendon))),
};

/** Only its bond holds a pretensioned strand, so one that is sleeved here carries nothing. */
const bond: Rule<SectionContext> = {
  heading: { id: 'prestress.bond', category: 'ultimate', clause: '3.1.7', unit: '' },
  verify(context) {
    const isSleeved =
      context.member.prestress?.system === 'pretensioned' && !tendonsOf(context).every(isBonded);
    return isSleeved ? notChecked(this.heading, text('prestress.note.sleeved')) : [];
  },
};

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
  bond,
  level,
  forEitherSystem(transferHeading, (context, system) => [transferCheck(context, system)]),
  tendonStress,
  concreteClass,
];
