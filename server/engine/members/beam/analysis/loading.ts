import { factorOf } from '../../../actions/combination.ts';
import type { Combination } from '../../../actions/fields.ts';
import { type Diagram, valueAt, weightedCubic } from './diagram.ts';
import type { Position, Sign } from './envelope.ts';
import { type Part, worstWeights } from './superposition.ts';
import type { BeamForces } from './forces.ts';
import type { Response } from './response.ts';
import type { Reaction } from './stiffness.ts';

/** One combination with one pattern of live load: things that act together. */
export interface Loading {
  combination: Combination;
  /** The factor on each of `BeamForces.parts`. */
  weights: number[];
}

/** With the live load on every span. */
export function fullLoading({ parts }: BeamForces, combination: Combination): Loading {
  return { combination, weights: parts.map(({ loadCase }) => factorOf(combination, loadCase)) };
}

/** The pattern that makes `sign` × the elastic moment at a position largest. */
export function worstLoading(
  { parts }: BeamForces,
  combination: Combination,
  at: Position,
  sign: Sign,
): Loading {
  const moments = parts.map(({ response }) => valueAt(response.mx, at.piece, at.x));
  return { combination, weights: worstWeights(parts, combination, moments, sign) };
}

/** The elastic bending moment. */
export function momentsOf({ parts, pieces }: BeamForces, { weights }: Loading): Diagram {
  const diagrams = parts.map(({ response }) => response.mx);
  return pieces.map((piece) => weightedCubic(diagrams, weights, piece));
}

export function reactionOf(
  responses: readonly Response[],
  weights: readonly number[],
  node: number,
): Reaction {
  const total = (component: keyof Reaction): number =>
    responses.reduce(
      (sum, { reactions }, index) => sum + (weights[index] ?? 0) * (reactions[node]?.[component] ?? 0),
      0,
    );
  return { force: total('force'), moment: total('moment') };
}

/** The spans, from 1, that carry patterned load. Null when none of it is left off. */
export function loadedSpans({ parts }: BeamForces, { combination, weights }: Loading): number[] | null {
  const isActing = ({ isPatterned, loadCase }: Part): boolean =>
    isPatterned && factorOf(combination, loadCase) !== 0;
  if (parts.every((part, index) => weights[index] !== 0 || !isActing(part))) return null;
  const loaded = parts.filter((part, index) => weights[index] !== 0 && isActing(part));
  return [...new Set(loaded.map(({ loads }) => (loads[0]?.span ?? 0) + 1))].sort((a, b) => a - b);
}
