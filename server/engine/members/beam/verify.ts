import type { MemberContext } from '../kind.ts';
import { loadFactor } from './nonlinear/rules/load-factor.ts';
import { withNonlinear } from './nonlinear/verify.ts';
import { type Check, notChecked } from '../../core/check.ts';
import { applyRules } from '../../core/rule.ts';
import type { Text } from '../../core/text.ts';
import { type BeamModel, modelOf } from './model/model.ts';
import { endAnchorage, plainBarHooks } from './rules/anchorage/ends.ts';
import { interiorAnchorage } from './rules/anchorage/interior.ts';
import { laps } from './rules/anchorage/laps.ts';
import { barSpacing, layerSpacing } from './rules/detailing/bar-spacing.ts';
import { concreteClass, cover, leastSize } from './rules/detailing/dimensions.ts';
import { skinSteel, torsionSpacing } from './rules/detailing/side-bars.ts';
import { slabRules } from './rules/detailing/slab-bars.ts';
import { maximumSteel, minimumSteelRule, supportSteel } from './rules/detailing/steel-limits.ts';
import { stirrupRules } from './rules/detailing/stirrups.ts';
import { compressionBars, cornerBars } from './rules/detailing/held-bars.ts';
import { slabSupportRules } from './rules/detailing/slab-supports.ts';
import { crackWidthRule } from './rules/service/crack-width.ts';
import { camber, deflection } from './rules/service/deflection.ts';
import { vibration } from './rules/service/vibration.ts';
import type { BeamRule } from './rules/beam-rule.ts';
import { bending } from './rules/ultimate/bending.ts';
import { combined } from './rules/ultimate/combined.ts';
import { ductility } from './rules/ultimate/ductility.ts';
import { flangeRules } from './rules/ultimate/flange.ts';
import { hangerSteel } from './rules/ultimate/hangers.ts';
import { lateralStability } from './rules/ultimate/lateral-stability.ts';
import { redistribution } from './rules/ultimate/redistribution.ts';
import { isDeep, scope } from './rules/ultimate/scope.ts';
import { shear } from './rules/ultimate/shear.ts';
import { stationStatics } from './rules/ultimate/stations.ts';
import { torsionRules } from './rules/ultimate/torsion.ts';
import type { BeamMember } from './fields.ts';
import { text } from './texts.ts';

const rules: BeamRule[] = [
  scope,
  stationStatics,
  bending,
  combined,
  ductility,
  redistribution,
  shear,
  ...torsionRules,
  hangerSteel,
  ...flangeRules,
  endAnchorage,
  laps,
  crackWidthRule,
  deflection,
  vibration,
  camber,
  leastSize,
  lateralStability,
  concreteClass,
  cover,
  minimumSteelRule,
  maximumSteel,
  supportSteel,
  interiorAnchorage,
  plainBarHooks,
  barSpacing,
  layerSpacing,
  ...stirrupRules,
  compressionBars,
  cornerBars,
  skinSteel,
  torsionSpacing,
];

function outsideTheMethod({ nonlinear }: BeamMember, why: Text): Check[] {
  const headings = [bending, shear, crackWidthRule, deflection].map(({ heading }) => heading);
  return [...headings, ...(nonlinear ? [loadFactor.heading] : [])].map((heading) => notChecked(heading, why));
}

/** Every check that rests on the linear analysis. */
export function linearChecks(model: BeamModel): Check[] {
  if (model.forces.layout.spans.every((span) => isDeep(model, span))) {
    return outsideTheMethod(model.member, text('beam.note.deep'));
  }
  return applyRules(model.member.slab ? [...rules, ...slabRules, ...slabSupportRules] : rules, model);
}

export function allChecks(model: BeamModel, checks = linearChecks(model)): Check[] {
  if (!model.member.nonlinear || checks.some(({ id }) => id === loadFactor.heading.id)) return checks;
  return withNonlinear(model, checks);
}

export function verifyBeam(context: MemberContext<BeamMember>): Check[] {
  const model = modelOf(context);
  return model ? allChecks(model) : outsideTheMethod(context.member, text('beam.note.shape'));
}
