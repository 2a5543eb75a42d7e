import { valueAt } from '../../analysis/diagram.ts';
import type { Position } from '../../analysis/envelope.ts';
import { type BeamNode, isInterior, isSupport, type Span, spansBeside } from '../../analysis/layout.ts';
import { type Loading, momentsOf, worstLoading } from '../../analysis/loading.ts';
import type { BeamModel } from '../../model/model.ts';
import { crackedOf, failureOf } from '../../model/solvers.ts';
import { worstOf } from '../../../../core/select.ts';
import { STEEL_MODULUS } from '../../../../code/materials/steel.ts';
import { requiredRotations } from '../compatibility.ts';
import type { Hinge } from '../hinge.ts';
import type { HingeOptions } from '../fields.ts';

/** A support whose hogging moment can be shed to the spans, under the loading that bends it most. */
export interface HingedSupport {
  node: BeamNode;
  loading: Loading;
  elasticMoment: number;
  hingeMoment: number;
  resistance: number;
  /** x/d at the design resistance. */
  depthRatio: number;
  /** One for each span that it restrains. */
  sides: { span: Span; hinge: Hinge }[];
  /** By Baker's equations, in radians. Null where they do not apply. */
  required: number | null;
}

/** The models were fitted up to about this z/d, and M/V grows without bound as the shear vanishes. */
const MOST_DEPTHS_TO_ZERO = 11;

function restrainedSpans({ forces: { layout } }: BeamModel, node: BeamNode): Span[] {
  const isRestrained = isSupport(node) && (isInterior(layout, node) || node.rotational > 0);
  return isRestrained ? spansBeside(layout, node).filter(({ isCantilever }) => !isCantilever) : [];
}

function endOf({ forces: { pieces } }: BeamModel, span: Span, { x }: BeamNode): Position {
  const piece = pieces.find((each) => each.span === span && (each.from === x || each.to === x));
  if (!piece) throw new Error('The support is not at an end of the span');
  return { x, piece };
}

function hoggingAt(model: BeamModel, loading: Loading, { x, piece }: Position): number {
  return -valueAt(momentsOf(model.forces, loading), piece, x);
}

function shearAt({ forces: { parts } }: BeamModel, { weights }: Loading, { x, piece }: Position): number {
  return parts.reduce(
    (sum, { response }, index) => sum + (weights[index] ?? 0) * valueAt(response.v, piece, x),
    0,
  );
}

/** With characteristic strengths, since the models were fitted to measured ones. */
function sectionAt(model: BeamModel, x: number): Omit<Hinge, 'zeroMomentCm'> | null {
  const { bw, h } = model.section;
  const bars = model.reinforcement.anchoredAt(x);
  const [top, bottom] = [bars.chord(-1), bars.chord(1)];
  if (!top) return null;
  const stirrups = model.stirrupRuns.find(({ from, to }) => x >= from && x <= to)?.stirrups;
  const core = { width: bw - 2 * model.sideCoverCm, height: h - 2 * model.sideCoverCm };
  const legAreaPerCm = stirrups ? stirrups.areaPerM / stirrups.legs / 100 : 0;
  const { fck, fyk } = model.materials.service;
  return {
    widthCm: bw,
    depthCm: top.d,
    compressionOffsetCm: bottom ? h - bottom.d : 0,
    tensionRatio: top.areaCm2 / (bw * top.d),
    compressionRatio: (bottom?.areaCm2 ?? 0) / (bw * top.d),
    stirrupRatio: (2 * (core.width + core.height) * legAreaPerCm) / (bw * h),
    fc: fck,
    fy: fyk,
    compressionFy: fyk,
    es: STEEL_MODULUS,
    coldWorked: model.member.steel === 'CA-60',
  };
}

function hingedSupport(model: BeamModel, node: BeamNode, options: HingeOptions): HingedSupport | null {
  const ends = restrainedSpans(model, node).map((span) => endOf(model, span, node));
  const candidates = model.forces.ultimate.flatMap(({ kind, combinations }) =>
    combinations.flatMap((combination) =>
      ends.map((end) => {
        const loading = worstLoading(model.forces, combination, end, -1);
        return { kind, loading, elasticMoment: hoggingAt(model, loading, end) };
      }),
    ),
  );
  const worst = worstOf(candidates, ({ elasticMoment }) => elasticMoment);
  const section = sectionAt(model, node.x);
  if (!worst || worst.elasticMoment <= 0 || !section) return null;
  const { loading, elasticMoment, kind } = worst;
  const failure = failureOf(model, model.reinforcement.anchoredAt(node.x), -1, kind);
  const sides = ends.map((end) => {
    const toZeroCm = (100 * elasticMoment) / Math.abs(shearAt(model, loading, end));
    const zeroMomentCm = Math.min(toZeroCm, MOST_DEPTHS_TO_ZERO * section.depthCm);
    return { span: end.piece.span, hinge: { ...section, zeroMomentCm } };
  });
  return {
    node,
    loading,
    elasticMoment,
    hingeMoment: options.moments?.find(({ support }) => support === node.number)?.moment ?? failure.moment,
    resistance: failure.moment,
    depthRatio: failure.profile.neutralAxisCm / section.depthCm,
    sides,
    required: null,
  };
}

/** The softest cracked midspan, in kN·m². A softer beam asks more of its hinges. */
function crackedRigidity(model: BeamModel): number {
  const { ecs } = model.materials.service;
  const inertias = model.forces.layout.spans
    .filter(({ isCantilever }) => !isCantilever)
    .map(({ left, right }) => model.reinforcement.anchoredAt((left.x + right.x) / 2))
    .map((bars) => (bars.chord(1) ? crackedOf(model, bars, 1, STEEL_MODULUS / ecs).inertiaCm4 : 0));
  return (model.rigidity * Math.min(...inertias)) / model.section.inertia;
}

/** The equations take rigid supports, one moment at each, and a hinge section at all that are restrained. */
function suitsBaker(model: BeamModel, supports: HingedSupport[]): boolean {
  return model.forces.layout.nodes.filter(isSupport).every((node) => {
    const restrained = restrainedSpans(model, node).length;
    const isPlain = node.rotational === 0 || (node.rotational === Infinity && restrained < 2);
    return (
      node.vertical === Infinity &&
      isPlain &&
      (restrained === 0 || supports.some((each) => each.node === node))
    );
  });
}

export function hingedSupports(model: BeamModel, options: HingeOptions): HingedSupport[] {
  const supports = model.forces.layout.nodes.flatMap((node) => hingedSupport(model, node, options) ?? []);
  const rigidity = crackedRigidity(model);
  if (!suitsBaker(model, supports) || !(rigidity > 0)) return supports;
  return supports.map((support, index) => {
    const joints = supports.map(({ node, sides, hingeMoment }) => ({
      leftSpanM: sides.find(({ span }) => span.right === node)?.span.lengthM ?? 0,
      rightSpanM: sides.find(({ span }) => span.left === node)?.span.lengthM ?? 0,
      elasticMoment: Math.max(
        ...sides.map(({ span }) => hoggingAt(model, support.loading, endOf(model, span, node))),
      ),
      hingeMoment,
    }));
    return { ...support, required: requiredRotations(joints, rigidity)[index] ?? null };
  });
}
