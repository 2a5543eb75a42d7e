import {
  distance,
  distanceToRings,
  type Edge,
  edgesOf,
  encloses,
  type Point,
  type Ring,
  signedArea,
  turn,
} from '../section/geometry/plane.ts';

/** A piece of floor. */
export interface Region {
  outline: Ring;
  openings: readonly Ring[];
}

export const plus = (a: Point, b: Point, times = 1): Point => [a[0] + times * b[0], a[1] + times * b[1]];
export const minus = (a: Point, b: Point): Point => [a[0] - b[0], a[1] - b[1]];
export const dot = (a: Point, b: Point): number => a[0] * b[0] + a[1] * b[1];
export const between = (edge: Edge, share: number): Point => plus(edge[0], minus(edge[1], edge[0]), share);

export function tangentOf([from, to]: Edge): Point {
  const length = distance(from, to);
  return [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
}

/** To the right of the edge: outward on an anticlockwise ring. */
export function normalOf(edge: Edge): Point {
  const [x, y] = tangentOf(edge);
  return [y, -x];
}

export function rotated([x, y]: Point, radians: number): Point {
  const [cos, sin] = [Math.cos(radians), Math.sin(radians)];
  return [x * cos - y * sin, x * sin + y * cos];
}

/** Of the vertices, which is the centroid of a triangle or a rectangle. */
export function centreOf(ring: Ring): Point {
  return ring.reduce((sum, point) => plus(sum, point, 1 / ring.length), [0, 0]);
}

export function centroidOf(ring: Ring): Point {
  const origin = ring[0]!;
  const area = signedArea(ring);
  let centroid = origin;
  for (let i = 2; i < ring.length; i++) {
    const arms = plus(minus(ring[i - 1]!, origin), minus(ring[i]!, origin));
    centroid = plus(centroid, arms, turn(origin, ring[i - 1]!, ring[i]!) / (6 * area));
  }
  return centroid;
}

export const areaOf = (ring: Ring): number => Math.abs(signedArea(ring));
export const anticlockwise = (ring: Ring): Ring => (signedArea(ring) < 0 ? ring.toReversed() : ring);

export function covers({ outline, openings }: Region, point: Point): boolean {
  return encloses(outline, point) && !openings.some((opening) => encloses(opening, point));
}

/** Zero inside the ring. */
export function distanceOutside(point: Point, ring: Ring): number {
  return encloses(ring, point) ? 0 : distanceToRings(point, [ring]);
}

export function rectangle(left: number, bottom: number, right: number, top: number): [number, number][] {
  return [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
  ];
}

export function squareAround([x, y]: Point, side: number): Ring {
  return rectangle(x - side / 2, y - side / 2, x + side / 2, y + side / 2);
}

/** How many times `heading` the line through `origin` runs before it meets the edge. Null if it misses. */
export function reachTo(origin: Point, heading: Point, [from, to]: Edge): number | null {
  const ahead = plus(origin, heading);
  const [before, after] = [turn(origin, ahead, from), turn(origin, ahead, to)];
  if (before * after > 0 || Math.abs(before - after) < 1e-12) return null;
  return dot(minus(between([from, to], before / (before - after)), origin), heading) / dot(heading, heading);
}

/** Where some sides meet others, short of their own ends. */
export function crossingsOf(sides: readonly Edge[], others: readonly Edge[]): Point[] {
  return sides.flatMap((side) =>
    others.flatMap((other) => {
      const share = reachTo(side[0], minus(side[1], side[0]), other) ?? 0;
      return share > 1e-6 && share < 1 - 1e-6 ? [between(side, share)] : [];
    }),
  );
}

/** The part of any ring that lies in a convex, anticlockwise window (Sutherland and Hodgman). */
export function clipped(ring: Ring, window: Ring): Ring {
  let kept = ring;
  for (let side = 0; side < window.length; side++) {
    const start = window[side]!;
    const end = window[(side + 1) % window.length]!;
    const next: Point[] = [];
    for (let i = 0; i < kept.length; i++) {
      const from = kept[i]!;
      const to = kept[(i + 1) % kept.length]!;
      const before = turn(start, end, from);
      const after = turn(start, end, to);
      if (before >= 0) next.push(from);
      if (before * after < 0) next.push(between([from, to], before / (before - after)));
    }
    kept = next;
  }
  return kept;
}

/** Anticlockwise, with no vertex on a straight side. */
export function convexHull(points: readonly Point[]): Ring {
  const sorted = points.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);
  const half = (run: readonly Point[]): Point[] => {
    const chain: Point[] = [];
    for (const point of run) {
      while (chain.length > 1 && turn(chain.at(-2)!, chain.at(-1)!, point) <= 1e-9) chain.pop();
      chain.push(point);
    }
    return chain.slice(0, -1);
  };
  return sorted.length < 2 ? sorted : [...half(sorted), ...half(sorted.toReversed())];
}

/** The middles of equal pieces of an edge, each at most `step` long. */
export function pointsAlong(edge: Edge, step: number): Point[] {
  const count = Math.max(1, Math.ceil(distance(...edge) / step - 1e-9));
  const points: Point[] = [];
  for (let i = 0; i < count; i++) points.push(between(edge, (i + 0.5) / count));
  return points;
}

export function nearestOn(edge: Edge, point: Point): Point {
  const along = dot(minus(point, edge[0]), minus(edge[1], edge[0])) / (distance(...edge) ** 2 || 1);
  return between(edge, Math.min(1, Math.max(0, along)));
}

/** Of any two rings: the first as a fan of triangles, some of which count against it. */
export function sharedArea(a: Ring, b: Ring): number {
  const signed = edgesOf(a).reduce((sum, edge) => {
    const triangle = [a[0]!, ...edge];
    const side = Math.sign(turn(a[0]!, ...edge));
    return side === 0 ? sum : sum + side * areaOf(clipped(b, anticlockwise(triangle)));
  }, 0);
  return Math.abs(signed);
}
