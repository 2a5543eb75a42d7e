import { type Layout, type Span, spanAt } from './layout.ts';

/** Coefficients of 1, s, s² and s³, with s measured from the start of a piece. */
export type Cubic = readonly [number, number, number, number];

/** A stretch of one span with no support, point load or end of a load inside it. */
export interface Piece {
  index: number;
  from: number;
  to: number;
  span: Span;
}

/** One cubic for each piece, which is exact under linear loads. An empty diagram is zero everywhere. */
export type Diagram = readonly Cubic[];

export const ZERO: Cubic = [0, 0, 0, 0];

export function piecesOf(layout: Layout, breaks: Iterable<number>): Piece[] {
  const ends = [...new Set([...layout.nodes.map(({ x }) => x), ...breaks])].sort((a, b) => a - b);
  return ends.slice(1).map((to, index) => ({ index, from: ends[index] ?? 0, to, span: spanAt(layout, to) }));
}

export function evaluate(cubic: Cubic, s: number): number {
  return cubic[0] + s * (cubic[1] + s * (cubic[2] + s * cubic[3]));
}

export function valueAt(diagram: Diagram, piece: Piece, x: number): number {
  return evaluate(diagram[piece.index] ?? ZERO, x - piece.from);
}

/** The same curve, with s measured from a point `by` further along. */
export function shifted(cubic: Cubic, by: number): Cubic {
  if (by === 0) return cubic;
  const [, b, c, d] = cubic;
  return [evaluate(cubic, by), b + by * (2 * c + 3 * d * by), c + 3 * d * by, d];
}

export function addScaled(sum: Cubic, term: Cubic, factor: number): Cubic {
  return [
    sum[0] + factor * term[0],
    sum[1] + factor * term[1],
    sum[2] + factor * term[2],
    sum[3] + factor * term[3],
  ];
}

export function weightedCubic(diagrams: readonly Diagram[], weights: readonly number[], piece: Piece): Cubic {
  let a = 0,
    b = 0,
    c = 0,
    d = 0;
  for (let index = 0; index < diagrams.length; index++) {
    const weight = weights[index] ?? 0;
    if (weight === 0) continue;
    const cubic = diagrams[index]![piece.index] ?? ZERO;
    a += weight * cubic[0];
    b += weight * cubic[1];
    c += weight * cubic[2];
    d += weight * cubic[3];
  }
  return [a, b, c, d];
}

/** Where the slope is zero, strictly inside the piece. */
export function turningPoints(cubic: Cubic, { from, to }: Piece): number[] {
  const points: number[] = [];
  const discriminant = cubic[2] * cubic[2] - 3 * cubic[3] * cubic[1];
  if (discriminant < 0) return points;
  // This form of the roots stays accurate as the cubic term vanishes.
  const q = -(cubic[2] + (cubic[2] < 0 ? -1 : 1) * Math.sqrt(discriminant));
  const first = from + cubic[1] / q;
  const second = from + q / (3 * cubic[3]);
  if (first > from && first < to) points.push(first);
  if (second > from && second < to) points.push(second);
  return points;
}

/** The largest value of `sign` × the diagram over some pieces, and where it is. */
export function peakOf(
  diagram: Diagram,
  pieces: readonly Piece[],
  sign: number,
): { x: number; value: number } {
  const peak = { x: 0, value: -Infinity };
  const attempt = (piece: Piece, x: number): void => {
    const value = sign * valueAt(diagram, piece, x);
    if (!(value > peak.value)) return;
    peak.x = x;
    peak.value = value;
  };
  for (const piece of pieces) {
    attempt(piece, piece.from);
    for (const x of turningPoints(diagram[piece.index] ?? ZERO, piece)) attempt(piece, x);
    attempt(piece, piece.to);
  }
  return peak;
}
