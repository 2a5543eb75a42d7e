import type { Border } from '../../../plate/field.ts';
import { anticlockwise, crossingsOf, dot, type Region, tangentOf } from '../../../plate/geometry.ts';
import {
  distance,
  edgesOf,
  type Edge,
  type Point,
  type Ring,
  turn,
  withoutRepeats,
} from '../../../section/geometry/plane.ts';
import type { Ribs } from '../fields.ts';

/** A point where the elastic moments or shears have no bound. */
export interface Corner {
  at: Point;
  /** They grow so fast that the mesh should be finer there. */
  isSevere: boolean;
  /** The moments have none. Where a fixed side meets a free one squarely, only the shear has none. */
  isBent: boolean;
}

/** A lesser turn is most often part of a curve. */
const GENTLE_DEG = 31;
const SQUARE_DEG = 91;
const ACUTE_DEG = 89.9;

/** On the slab's side, in degrees, for sides that have the slab to their left. */
export function angleBetween(before: Edge, after: Edge): number {
  const [a, b] = [tangentOf(before), tangentOf(after)];
  return 180 - (Math.atan2(turn([0, 0], a, b), dot(a, b)) * 180) / Math.PI;
}

/**
 * The widest corner with bounded moments, after Williams (1952), a little rounded. Between a fixed and a pinned side they
 * are bounded up to 128°, but too steep for any mesh.
 */
function widestSmooth(a: Border['support'], b: Border['support']): number {
  const kinds = [a, b]
    .map((support) => (support === 'beam' ? 'pinned' : support))
    .sort()
    .join(' ');
  if (kinds === 'fixed free') return 0;
  return kinds === 'fixed fixed' || kinds === 'free free' ? 185 : SQUARE_DEG;
}

function cornersAlong(sides: readonly Pick<Border, 'line' | 'support'>[]): Corner[] {
  return sides.flatMap((side) => {
    const next = sides.find((other) => other !== side && distance(side.line[1], other.line[0]) < 1e-3);
    if (!next) return [];
    const angle = angleBetween(side.line, next.line);
    const isStraight = Math.abs(angle - 180) < 5;
    const isAlike = side.support === next.support;
    if ((isStraight && isAlike) || angle <= widestSmooth(side.support, next.support)) return [];
    const isGentle = isAlike && Math.abs(angle - 180) < GENTLE_DEG;
    return { at: side.line[1], isSevere: angle > SQUARE_DEG && !isGentle, isBent: angle > SQUARE_DEG };
  });
}

/** Borders have the slab to their left. */
export function singularCorners(
  borders: readonly Pick<Border, 'line' | 'support'>[],
  openings: readonly Ring[],
): Corner[] {
  const ofOpenings = openings.map((opening) =>
    edgesOf(anticlockwise(withoutRepeats(opening)).toReversed()).map((line) => ({
      line,
      support: 'free' as const,
    })),
  );
  const ends = borders.flatMap(({ line }) => line);
  const beamEnds = ends.filter((end) => ends.filter((other) => distance(end, other) < 1e-3).length === 1);
  return [
    ...[borders, ...ofOpenings].flatMap(cornersAlong),
    ...beamEnds.map((at) => ({ at, isSevere: true, isBent: true })),
  ];
}

export const severeCorners: (...given: Parameters<typeof singularCorners>) => Point[] = (borders, openings) =>
  singularCorners(borders, openings).flatMap(({ at, isSevere }) => (isSevere ? [at] : []));

/** Each corner of an outline, with its angle on the slab's side. */
export function anglesOf(outline: Ring): { at: Point; degrees: number }[] {
  const sides = edgesOf(anticlockwise(withoutRepeats(outline)));
  return sides.map((side, i) => ({
    at: side[1],
    degrees: angleBetween(side, sides[(i + 1) % sides.length]!),
  }));
}

/** Moments are bounded there, but change much within the nearest cell. */
export const acuteCornersOf = (outline: Ring): Point[] =>
  anglesOf(outline).flatMap(({ at, degrees }) => (degrees < ACUTE_DEG ? [at] : []));

/** Where the side of a solid zone turns or leaves the slab. Ribs take none of the zone's twisting, which gathers there. */
export function solidCornersOf(region: Region, ribs: Ribs | undefined): Point[] {
  const zones = ribs?.solidZonesM ?? [];
  const borders = [region.outline, ...region.openings].flatMap(edgesOf);
  return [...severeCorners([], zones), ...crossingsOf(zones.flatMap(edgesOf), borders)];
}

export function isOnPinnedCurve(border: Border, borders: readonly Border[]): boolean {
  const turnsGently = ({ line: before }: Border, { line: after }: Border): boolean => {
    const degrees = Math.abs(angleBetween(before, after) - 180);
    return distance(before[1], after[0]) < 1e-3 && degrees > 0.1 && degrees < GENTLE_DEG;
  };
  return (
    border.support === 'pinned' &&
    borders.some(
      (other) => other.support === 'pinned' && (turnsGently(border, other) || turnsGently(other, border)),
    )
  );
}
