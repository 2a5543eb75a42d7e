import { distance, type Point } from '../../../section/geometry/plane.ts';
import { inputLimits } from '../../../core/fields.ts';
import type { Bar } from '../../../section/fields.ts';
import { BARS_IN_A_CIRCLE } from '../rules/detailing/bar-spacing.ts';
import {
  CORNER_TURN,
  inset,
  lengthOf,
  relativeTo,
  type Side,
  sidesOf,
  verticesOf,
} from '../rules/detailing/sides.ts';

/** Between the centres of neighbouring bars, in cm. */
export interface SpacingRange {
  closest: number;
  widest: number;
}

function wholeNumbers(from: number, to: number): number[] {
  const numbers: number[] = [];
  for (let each = from; each <= to; each++) numbers.push(each);
  return numbers;
}

function gapCounts(length: number, { closest, widest }: SpacingRange): number[] {
  return wholeNumbers(
    Math.max(Math.ceil(length / widest), 1),
    Math.min(Math.floor(length / closest), inputLimits.bars / 2),
  );
}

/** A bar at every corner, and each side cut into its number of equal gaps. */
function alongSides(corners: readonly Point[], gaps: readonly number[]): Point[] {
  return corners.flatMap(([x, y], side) => {
    const [toX, toY] = corners[(side + 1) % corners.length] ?? [x, y];
    const count = gaps[side] ?? 1;
    return wholeNumbers(0, count - 1).map((i): Point => [
      x + ((toX - x) * i) / count,
      y + ((toY - y) * i) / count,
    ]);
  });
}

/** A number of bars, and how to place them should they be wanted. */
export interface Pattern {
  count: number;
  place: () => Point[];
}

function patternOf(corners: readonly Point[], gaps: number[]): Pattern {
  return { count: gaps.reduce((sum, each) => sum + each, 0), place: () => alongSides(corners, gaps) };
}

const sideLengths = (corners: readonly Point[]): number[] =>
  corners.map((corner, side) => distance(corner, corners[(side + 1) % corners.length] ?? corner));

const STEEPEST_CHAMFER = Math.PI / 3;

/** Where the corner bars go, `depth` inside the outline. A chamfer with no room for two gets one. */
export function cornerBars(sides: readonly Side[], depth: number, { closest }: SpacingRange): Point[] {
  const [corners, vertices] = [inset(sides, depth), verticesOf(sides)];
  const shared = vertices.map(({ side, turn }, index): Point | null => {
    const next = (index + 1) % sides.length;
    const [from, to] = [corners[index]!, corners[next]!];
    const room = relativeTo(side, to).along - relativeTo(side, from).along;
    const isChamfer = [turn, vertices[next]!.turn].every(
      (each) => each > CORNER_TURN && each <= STEEPEST_CHAMFER,
    );
    if (!isChamfer || room >= closest) return null;
    // Where its ends have crossed, the faces beside it set the cover.
    const deeper = (Math.max(0, -room) / 2) * Math.tan(Math.max(turn, vertices[next]!.turn));
    const [ux, uy] = side.direction;
    return [(from[0] + to[0]) / 2 - deeper * uy, (from[1] + to[1]) / 2 + deeper * ux];
  });
  return shared.flatMap((bar, index) => (bar ? [bar] : shared.at(index - 1) ? [] : [corners[index]!]));
}

/** Every pairing of a count on the long faces with one on the short faces. */
export function rectanglePatterns(corners: readonly Point[], spacing: SpacingRange): Pattern[] {
  const [first = 0, second = 0] = sideLengths(corners);
  return gapCounts(first, spacing).flatMap((a) =>
    gapCounts(second, spacing).map((b) => patternOf(corners, [a, b, a, b])),
  );
}

/** From the widest spacing down, one spacing for all the sides. */
export function polygonPatterns(corners: readonly Point[], spacing: SpacingRange): Pattern[] {
  const lengths = sideLengths(corners);
  const pitches = lengths.flatMap((length) => gapCounts(length, spacing).map((count) => length / count));
  const patterns = pitches.map((pitch) =>
    patternOf(
      corners,
      lengths.map((length) => Math.ceil(length / pitch - 1e-9)),
    ),
  );
  return [...new Map(patterns.map((pattern) => [pattern.count, pattern])).values()];
}

/** Evenly round an outline that is a curve drawn with short sides. */
export function curvePatterns(corners: readonly Point[], spacing: SpacingRange): Pattern[] {
  const sides = sidesOf(corners);
  const pointAt = (distance: number): Point => {
    let rest = distance;
    const side = sides.find(({ length }) => (rest -= length) < 0);
    if (!side) return corners[0] ?? [NaN, NaN];
    return [side.to[0] + rest * side.direction[0], side.to[1] + rest * side.direction[1]];
  };
  const perimeter = lengthOf(sides);
  return gapCounts(perimeter, spacing).map((count) => ({
    count,
    place: () => wholeNumbers(0, count - 1).map((i) => pointAt((perimeter * i) / count)),
  }));
}

/** Even numbers only, so that the steel is symmetric about both axes. */
export function circlePatterns(centre: number, radius: number, spacing: SpacingRange): Pattern[] {
  return gapCounts(2 * Math.PI * radius, spacing)
    .filter((count) => count >= BARS_IN_A_CIRCLE && count % 2 === 0)
    .map((count) => ({
      count,
      place: () =>
        wholeNumbers(0, count - 1).map((i): Point => {
          const angle = (2 * Math.PI * i) / count;
          return [centre + radius * Math.cos(angle), centre + radius * Math.sin(angle)];
        }),
    }));
}

/** To a tenth of a millimetre. */
export function barsAt(points: readonly Point[], diameterMm: number): Bar[] {
  return points.map(([x, y]) => ({
    xCm: Math.round(100 * x) / 100,
    yCm: Math.round(100 * y) / 100,
    diameterMm,
  }));
}
