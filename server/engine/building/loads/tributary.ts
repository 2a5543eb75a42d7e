import { worstOf } from '../../core/select.ts';
import { distance, edgesOf, type Point, type Ring, turn } from '../../section/geometry/plane.ts';
import {
  type Axis,
  axisOf,
  centroidOf,
  clipped,
  distanceAlong,
  distanceLeft,
  halves,
  hullOf,
  type Linear,
  pointOn,
} from '../geometry/polygons.ts';

/** A line that carries a slab. A column is one of no length. */
export interface Support extends Axis {
  length: number;
  /** Load within this distance of it stands on it. */
  reach: number;
}

/** A convex piece of slab, all of it nearest to one support. */
export interface Tributary {
  ring: Ring;
  support: number;
  /** Set when the nearest point is an end of the support. */
  at?: number;
  /** It lies outside all the supports, so it is a cantilever and brings its moment along. */
  overhangs: boolean;
}

/** Between a point and a line the border is a parabola, which is followed in cells of this size. In m. */
const CURVED_CELL_M = 0.25;
const NOISE = 1e-7;

const nearestAt = (support: Support, point: Point): number =>
  Math.min(support.length, Math.max(0, distanceAlong(support, point)));
const distanceTo = (support: Support, point: Point): number =>
  distance(point, pointOn(support, nearestAt(support, point)));

interface Numbered {
  support: Support;
  index: number;
}

interface Candidate extends Numbered {
  at: number | undefined;
  foot: Point;
  /** Touches its distance at the cell's centre, and is nowhere above it. */
  tangent: Linear;
}

function candidateAt({ support, index }: Numbered, centre: Point): Candidate {
  const at = nearestAt(support, centre);
  const foot = pointOn(support, at);
  const away = distance(foot, centre) > NOISE ? axisOf(foot, centre) : undefined;
  const tangent: Linear = (point) => (away ? distanceAlong(away, point) : 0);
  return { support, index, foot, tangent, at: at > 0 && at < support.length ? undefined : at };
}

const crosses = (cell: Ring, side: Linear): boolean =>
  cell.some((point) => side(point) > 10 * NOISE) && cell.some((point) => side(point) < -10 * NOISE);

/** A line through the cell at which the distance to a support changes its form. */
function breakIn(cell: Ring, support: Support): Linear | undefined {
  if (support.length === 0) return undefined;
  const sides: Linear[] = [
    (point) => distanceAlong(support, point),
    (point) => distanceAlong(support, point) - support.length,
    (point) => distanceLeft(support, point),
  ];
  return sides.find((side) => crosses(cell, side));
}

/** Drops those that are nowhere in the cell nearer than another. Distance is convex, so the corners decide. */
function contenders(cell: Ring, among: readonly Numbered[]): Candidate[] {
  const centre = centroidOf(cell);
  const kept: Candidate[] = [];
  const byDistance = among
    .map((each) => candidateAt(each, centre))
    .sort((a, b) => a.tangent(centre) - b.tangent(centre));
  for (const each of byDistance) {
    const isOnlyItsEnd = each.at !== undefined && !breakIn(cell, each.support);
    const beats = ({ support }: Candidate): boolean =>
      (isOnlyItsEnd && distanceTo(support, each.foot) < 10 * NOISE) ||
      cell.every((point) => each.tangent(point) >= distanceTo(support, point) - NOISE);
    if (!kept.some(beats)) kept.push(each);
  }
  return kept;
}

function halvingLine(cell: Ring): Linear | undefined {
  const extents = ([0, 1] as const).map((axis) => {
    const values = cell.map((point) => point[axis]);
    return { axis, from: Math.min(...values), to: Math.max(...values) };
  });
  const { axis, from, to } = worstOf(extents, (each) => each.to - each.from)!;
  return to - from > CURVED_CELL_M ? (point) => point[axis] - (from + to) / 2 : undefined;
}

function divide(cell: Ring, among: readonly Numbered[]): Omit<Tributary, 'overhangs'>[] {
  const rivals = contenders(cell, among);
  const ends = rivals.filter(({ at }) => at !== undefined).length;
  let cut: Linear | undefined;
  for (const { support } of rivals) cut ??= breakIn(cell, support);
  if (ends > 0 && ends < rivals.length) cut ??= halvingLine(cell);
  if (cut) return halves(cell, cut).flatMap((half) => (half.length > 0 ? divide(half, rivals) : []));
  const measure = (each: Candidate, point: Point): number =>
    ends === rivals.length ? distance(point, each.foot) ** 2 : each.tangent(point);
  return rivals.flatMap((each, own) => {
    const ring = rivals.reduce((rest, other, index) => {
      if (index === own) return rest;
      const lead: Linear = (point) => measure(other, point) - measure(each, point);
      const isTied = cell.every((point) => Math.abs(lead(point)) < NOISE);
      return isTied ? (own < index ? rest : []) : clipped(rest, lead);
    }, cell);
    return ring.length > 0 ? [{ ring, support: each.index, at: each.at }] : [];
  });
}

/** Cuts convex cells so that every point goes to its nearest support. In a convex slab these are the 45° lines. */
export function tributariesOf(cells: readonly Ring[], supports: readonly Support[]): Tributary[] {
  const hull = hullOf(supports.flatMap((support) => [support.origin, pointOn(support, support.length)]));
  const all = supports.map((support, index) => ({ support, index }));
  const pieces = (cell: Ring, isOutside: boolean): Tributary[] =>
    (cell.length > 0 ? divide(cell, all) : []).map((piece) => {
      const support = supports[piece.support]!;
      return {
        ...piece,
        overhangs:
          isOutside && piece.ring.some((point) => distanceTo(support, point) > support.reach + NOISE),
      };
    });
  return cells.flatMap((cell) => {
    if (hull.length < 3) return pieces(cell, true);
    let inside = cell;
    const outside = edgesOf(hull).flatMap(([from, to]) => {
      const side: Linear = (point) => turn(from, to, point) / distance(from, to);
      if (!inside.some((point) => side(point) < -100 * NOISE)) return [];
      const [within = [], beyond = []] = halves(inside, side);
      inside = within;
      return pieces(beyond, true);
    });
    return [...outside, ...pieces(inside, false)];
  });
}
