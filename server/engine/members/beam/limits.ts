import { tensionLap } from '../../code/laps.ts';
import type { Text } from '../../core/text.ts';
import type { MemberContext } from '../kind.ts';
import { isSupport } from './analysis/layout.ts';
import type { BeamMember } from './fields.ts';
import { type BeamModel, modelOf } from './model/model.ts';
import { worstOf } from '../../core/select.ts';
import { neglectedTorsion } from './model/torsion-sites.ts';
import { checkTie } from './rules/anchorage/ends.ts';
import { serviceWarning } from './rules/beam-rule.ts';
import { isLiveOnly } from './rules/service/vibration.ts';
import { lateralStabilityOf } from './rules/ultimate/lateral-stability.ts';
import { upliftWarning } from './rules/ultimate/shear.ts';
import { text } from './texts.ts';

/** Bars are delivered in lengths of 12 m. */
const STOCK_LENGTH_M = 12;

function takenAsAnchored(model: BeamModel): Text | null {
  const lengths = model
    .endTies()
    .filter(({ tip, node }) => !tip && node.widthM === 0)
    .map((tie) => checkTie(model, tie))
    .flatMap(({ status, note }) => (status === 'not-applicable' ? Number(note?.params?.length) : []));
  return lengths.length > 0 ? text('beam.note.taken-as-anchored', { length: Math.max(...lengths) }) : null;
}

function undescribedLaps({ reinforcement }: BeamModel): Text | null {
  const lengths = reinforcement.layers
    .filter(({ from, to }) => to - from > STOCK_LENGTH_M)
    .map(({ bond, areaCm2 }) => tensionLap({ bond, needed: areaCm2, provided: areaCm2 }, 1));
  return lengths.length > 0 ? text('beam.limit.laps', { length: Math.ceil(Math.max(...lengths)) }) : null;
}

function particular(model: BeamModel): (Text | null | false | undefined)[] {
  const { member, forces, context } = model;
  const { spans, nodes } = forces.layout;
  const hasPointLoads = member.loads.some(({ type }) => type === 'point') || (member.forces ?? []).length > 0;
  const uplift = worstOf(
    spans.flatMap((span) => upliftWarning(model, span) ?? []),
    ({ params }) => Number(params?.force),
  );
  const hasFreeEnd = [nodes[0], nodes.at(-1)].some(
    (node) => node && isSupport(node) && node.rotational === 0,
  );
  const hasLiveLoad = context.loadCases.some(({ action }) => action === 'live');
  return [
    takenAsAnchored(model),
    undescribedLaps(model),
    member.slab && model.laps().length > 0 && text('beam.limit.slab-lap-ties'),
    !member.slab && hasPointLoads && !member.carriedBeams && text('beam.limit.hangers'),
    member.supportKinds?.includes('beam') && !member.slab && text('beam.limit.carrier'),
    lateralStabilityOf(model).find(({ status }) => status === 'pass')?.note,
    uplift,
    neglectedTorsion(model) && text('beam.limit.compatibility-torsion'),
    forces.ultimate.some(({ my }) => my) && text('beam.warning.sideways'),
    forces.ultimate.some(({ n }) => n) && text('beam.limit.axial-deflection'),
    member.selfWeight === true && member.selfWeightCase === undefined && text('beam.warning.self-weight'),
    forces.frequent && serviceWarning(model) && text('beam.limit.design-cases'),
    hasLiveLoad && !context.combinations.some(isLiveOnly(model)) && text('beam.limit.vibration'),
    hasFreeEnd &&
      !member.forces?.length &&
      text(member.slab ? 'beam.limit.slab-edges' : 'beam.limit.end-moments'),
    member.nonlinear && text('beam.limit.nonlinear'),
  ];
}

/** What bears on this beam and has no check: what its own data raises first, then what holds for every one. */
export function beamLimits(context: MemberContext<BeamMember>): Text[] {
  const model = modelOf(context);
  return [
    ...(model ? particular(model) : []).flatMap((limit) => limit || []),
    text(context.member.slab ? 'beam.limit.slab' : 'beam.limit.bends'),
    text('beam.limit.general'),
  ];
}
