import { moduli } from '../../code/materials/concrete.ts';
import { type Check, type CheckHeading, failed, notChecked } from '../../core/check.ts';
import { applyRules } from '../../core/rule.ts';
import { concreteClassCheck } from '../../plate/bars.ts';
import { loneField } from './analysis/lone.ts';
import { type AnalysedSlab, analysedOf, type SlabContext } from './model/analysed.ts';
import { modelOf, type SlabModel } from './model/model.ts';
import { bending, bendingHeading, ductility } from './rules/bending.ts';
import { cracking } from './rules/cracking.ts';
import { deflection, vibration } from './rules/deflection.ts';
import { barDiameter, barGap, cover, thickness } from './rules/dimensions.ts';
import { hangingRibs, hangingShear } from './rules/hanging-ribs.ts';
import { punching } from './rules/punching.ts';
import { ribSizes } from './rules/ribs.ts';
import { shear } from './rules/shear.ts';
import { slipChecks } from './rules/slips.ts';
import { cantileverSteel, maximumSteel, minimumSteel } from './rules/steel.ts';
import { topping } from './rules/topping.ts';
import { asksForTwistingBars, curtailment, withoutTwisting } from './rules/twisting.ts';
import { underWalls } from './rules/walls.ts';
import { text } from './texts.ts';

const rules = [
  ...[
    bending,
    curtailment,
    ductility,
    topping,
    hangingRibs,
    hangingShear,
    shear,
    punching,
    cracking,
    deflection,
    underWalls,
    vibration,
  ],
  ...[minimumSteel, maximumSteel, cantileverSteel, barDiameter, barGap, cover, thickness, ribSizes],
];

const supportHeading: CheckHeading = { id: 'slab.support', category: 'ultimate', clause: '14.2', unit: '' };

/** The slab with its forces, or the check that says why it has none. */
export function analyseSlab(context: SlabContext): AnalysedSlab | Check {
  const { member: slab, edition } = context;
  if (slab.joists)
    return notChecked({ ...bendingHeading, subject: 'precast-joists' }, text('slab.note.joists'));
  if (!slab.edges)
    return slab.field
      ? analysedOf(context, slab.field)
      : notChecked(bendingHeading, text('slab.note.not-analysed'));
  const field = loneField(slab, moduli(slab.concrete, edition).ecs);
  return field ? analysedOf(context, field) : failed(supportHeading, text('slab.note.mechanism'));
}

export const checksOf = (model: SlabModel): Check[] => applyRules(rules, model);

/**
 * A lone slab that lacks only top bars for twisting needs none if it also passes with no stiffness in twisting.
 * This is that slab, or else null. A floor of a building cannot be analysed again for one of its slabs.
 */
export function untwistedModel({ context }: SlabModel, checks: readonly Check[]): SlabModel | null {
  const { member } = context;
  if (!member.edges || member.neglectTwisting || !checks.some(asksForTwistingBars)) return null;
  const analysed = analyseSlab({ ...context, member: { ...member, neglectTwisting: true } });
  if ('status' in analysed) return null;
  const model = modelOf(analysed);
  const isUnmet = (check: Check): boolean =>
    check.status === 'fail' || check.status === 'error' || asksForTwistingBars(check);
  return checksOf(model).some(isUnmet) ? null : model;
}

function settledChecks(model: SlabModel): Check[] {
  const checks = checksOf(model);
  const untwisted = untwistedModel(model, checks);
  return untwisted
    ? [...checks.filter((check) => !asksForTwistingBars(check)), ...withoutTwisting(untwisted)]
    : checks;
}

export function verifySlab(context: SlabContext): Check[] {
  const analysed = analyseSlab(context);
  const checks =
    'status' in analysed
      ? [analysed, concreteClassCheck('slab.concrete-class', context.member, context.exposureClass)]
      : settledChecks(modelOf(analysed));
  return [...slipChecks(context), ...checks];
}
