import type { UltimateKind } from '../../../actions/factors.ts';
import type { Position, Sign } from '../analysis/envelope.ts';
import type { Bars } from './bars.ts';
import { steelByStressBlock } from './bending-design.ts';
import type { BeamModel, LoadedBeam } from './model.ts';
import { failureOf } from './solvers.ts';

export interface SectionResistance {
  x: number;
  bars: Bars;
  /** MRd, in kN·m. */
  moment: number;
}

/** As,calc: the tension steel, in cm² at depth d, that a moment needs by the stress block. */
export function steelFor(
  beam: LoadedBeam,
  x: number,
  sign: Sign,
  moment: number,
  d: number,
  kind: UltimateKind,
): number {
  const { ductility, design } = beam.materials;
  return steelByStressBlock({
    section: beam.sectionAt(x),
    sign,
    moment,
    d,
    dPrime: d / 10,
    depthLimit: ductility.depthRatio,
    strengths: design(kind),
  }).tension;
}

/** With no anchored bar on the stretched face, the bars of the other face are given no credit. */
export function resistanceAt(model: BeamModel, x: number, sign: Sign, kind: UltimateKind): SectionResistance {
  const bars = model.reinforcement.anchoredAt(x);
  return { x, bars, moment: bars.chord(sign) ? failureOf(model, bars, sign, kind).moment : 0 };
}

/** The stretch within the tension shift of a position. */
function shiftedReach(
  model: BeamModel,
  { x, piece: { span } }: Position,
  sign: Sign,
): { from: number; to: number } {
  const shift = model.shiftIn(span);
  const { left, right } = span;
  // Bottom bars are anchored from the face of a support over which the beam never sags (18.3.2.4.1).
  const first = sign > 0 && !model.sagsAt(left) ? Math.min(x, left.x + left.widthM / 2) : 0;
  const last =
    sign > 0 && !model.sagsAt(right) ? Math.max(x, right.x - right.widthM / 2) : model.forces.layout.lengthM;
  return { from: Math.max(first, x - shift), to: Math.min(last, x + shift) };
}

/**
 * Shifting the moment diagram by aℓ each way (17.4.2.2) is the same as setting each moment
 * against the weakest section within aℓ of it, and this way the demand stays a true moment.
 */
export function weakestNear(
  model: BeamModel,
  position: Position,
  sign: Sign,
  kind: UltimateKind,
): SectionResistance {
  let weakest = resistanceAt(model, position.x, sign, kind);
  const { breaks } = model.reinforcement;
  if (breaks.length === 0) return weakest;
  const { from, to } = shiftedReach(model, position, sign);
  const attempt = (x: number): void => {
    const resistance = resistanceAt(model, x, sign, kind);
    if (resistance.moment < weakest.moment) weakest = resistance;
  };
  attempt(from);
  attempt(to);
  for (const x of breaks) if (x > from && x < to) attempt(x);
  return weakest;
}

/** For what the limits on strain take from a section's concavity in its areas, which is far less. */
const CONCAVITY_MARGIN = 0.97;

/**
 * No more than `weakestNear` finds, at a fraction of its cost. Between two knots the areas vary linearly, and a plastic
 * resistance is concave in them, so it is least at one of the two.
 */
export function resistanceFloor(
  model: BeamModel,
  sign: Sign,
  kind: UltimateKind,
): (position: Position) => number {
  const { breaks } = model.reinforcement;
  const knots = [...new Set([...breaks, ...model.forces.layout.nodes.map(({ x }) => x)])].sort(
    (a, b) => a - b,
  );
  const moments = knots.map(() => NaN);
  const momentAt = (index: number): number => {
    if (Number.isNaN(moments[index])) moments[index] = resistanceAt(model, knots[index]!, sign, kind).moment;
    return moments[index]!;
  };
  return (position) => {
    const { from, to } = shiftedReach(model, position, sign);
    let index = 0;
    while (index + 1 < knots.length && knots[index + 1]! <= from) index++;
    let least = momentAt(index);
    while (index + 1 < knots.length && knots[index]! < to) least = Math.min(least, momentAt(++index));
    return CONCAVITY_MARGIN * least;
  };
}

/** Where the resistance that `weakestNear` finds jumps or changes slope. */
export function shiftedBreaks({ forces, reinforcement, shiftIn }: BeamModel): number[] {
  const shifted: number[] = [];
  for (const span of forces.layout.spans) {
    const add = (x: number): unknown => x > span.left.x && x < span.right.x && shifted.push(x);
    for (const x of reinforcement.breaks) {
      add(x - shiftIn(span));
      add(x + shiftIn(span));
    }
  }
  return shifted;
}
