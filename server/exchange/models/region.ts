import {
  distance,
  distanceToEdge,
  type Edge,
  edgesOf,
  encloses,
  type Point,
  type Ring,
  signedArea,
  turn,
} from '../../engine/geometry.ts';
import { cornersOf, type Pair, plus, pointAlong } from './plan-geometry.ts';

/** Corners this near each other, or an edge, lie on it. */
const SNAP_M = 2e-3;
/** The work is quadratic in this. */
const MOST_CORNERS = 600;

export interface Region {
  outline: Pair[];
  holes: Pair[][];
}

function crossingOf([a, b]: Edge, [c, d]: Edge): Point[] {
  const [before, after] = [turn(c, d, a), turn(c, d, b)];
  if (before * after >= 0 || turn(a, b, c) * turn(a, b, d) >= 0) return [];
  return [plus(a, plus(b, a, -1), before / (before - after))];
}

/** From each corner to the next, along the edges that have solid on their left alone. */
function boundaryOf(
  rings: readonly Ring[],
  isSolid: (point: Point) => boolean,
): Map<Point, Point> | undefined {
  const edges = rings.flatMap(edgesOf);
  if (edges.length > MOST_CORNERS) return undefined;
  const corners: Point[] = [];
  for (const point of [
    ...rings.flat(),
    ...edges.flatMap((edge) => edges.flatMap((other) => crossingOf(edge, other))),
  ]) {
    if (corners.some((each) => distance(each, point) < SNAP_M)) continue;
    if (corners.push(point) > MOST_CORNERS) return undefined;
  }
  const next = new Map<Point, Point>();
  for (const edge of edges) {
    const stops = corners
      .filter((each) => distanceToEdge(each, edge) < SNAP_M)
      .sort((a, b) => distance(edge[0], a) - distance(edge[0], b));
    for (const [index, to] of stops.slice(1).entries()) {
      const from = stops[index]!;
      const [left, right] = [1, -1].map((side) =>
        isSolid(pointAlong(from, to, distance(from, to) / 2, 2 * side * SNAP_M)),
      );
      if (left === right) continue;
      const [start, end] = left ? [from, to] : [to, from];
      if ((next.get(start) ?? end) !== end) return undefined;
      next.set(start, end);
    }
  }
  return next;
}

/** What some rings cover, less what others do. */
export function regionsOf(solids: readonly Ring[], voids: readonly Ring[] = []): Region[] | undefined {
  const isSolid = (point: Point): boolean =>
    solids.some((ring) => encloses(ring, point)) && !voids.some((ring) => encloses(ring, point));
  return regionsWhere([...solids, ...voids], isSolid);
}

/** Bounded by the edges of some rings, in m. Undefined if its pieces touch at a point, or are too tangled. */
export function regionsWhere(
  bounds: readonly Ring[],
  isSolid: (point: Point) => boolean,
): Region[] | undefined {
  const next = boundaryOf(bounds, isSolid);
  if (!next) return undefined;
  const rings: Pair[][] = [];
  for (const start of next.keys()) {
    const ring: Point[] = [];
    let at = start;
    for (let to = next.get(at); to; at = to, to = next.get(at)) {
      next.delete(at);
      ring.push(at);
    }
    if (at !== start) return undefined;
    rings.push(cornersOf(ring));
  }
  const holes = rings.filter((ring) => signedArea(ring) < 0);
  return rings
    .filter((ring) => signedArea(ring) > 0)
    .map((outline) => ({ outline, holes: holes.filter((hole) => encloses(outline, hole[0]!)) }));
}
