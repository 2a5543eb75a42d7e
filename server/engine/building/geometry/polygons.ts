import {
  type boundsOf,
  distanceToEdge,
  type Edge,
  edgesOf,
  encloses,
  type Point,
  type Ring,
  turn,
} from '../../section/geometry/plane.ts';

/** In m², far below anything that carries load. */
const NO_AREA = 1e-10;

export type Linear = (point: Point) => number;

/** An origin and a unit direction in plan. */
export interface Axis {
  origin: Point;
  along: Point;
}

export function axisOf(from: Point, to: Point): Axis {
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
  return { origin: from, along: [(to[0] - from[0]) / length, (to[1] - from[1]) / length] };
}

export const directionOf = (degrees: number): Point => [
  Math.cos((degrees * Math.PI) / 180),
  Math.sin((degrees * Math.PI) / 180),
];

export const distanceAlong = ({ origin, along }: Axis, point: Point): number =>
  (point[0] - origin[0]) * along[0] + (point[1] - origin[1]) * along[1];

export const distanceLeft = ({ origin, along }: Axis, point: Point): number =>
  (point[1] - origin[1]) * along[0] - (point[0] - origin[0]) * along[1];

export const pointOn = ({ origin, along }: Axis, distance: number, left = 0): Point => [
  origin[0] + distance * along[0] - left * along[1],
  origin[1] + distance * along[1] + left * along[0],
];

/** From the first axis to the second. */
export const sineBetween = ({ along: a }: Axis, { along: b }: Axis): number => a[0] * b[1] - a[1] * b[0];

/** A rectangle centred on a stretch of an axis. */
export function bandOn(axis: Axis, from: number, to: number, width: number): Ring {
  const half = width / 2;
  return [
    pointOn(axis, from, -half),
    pointOn(axis, to, -half),
    pointOn(axis, to, half),
    pointOn(axis, from, half),
  ];
}

export function extentAlong(axis: Axis, points: readonly Point[]): [from: number, to: number] {
  let [from, to] = [Infinity, -Infinity];
  for (const point of points) {
    const at = distanceAlong(axis, point);
    if (at < from) from = at;
    if (at > to) to = at;
  }
  return [from, to];
}

export function meanOf(points: readonly Point[]): Point {
  const total = (axis: 0 | 1): number => points.reduce((sum, point) => sum + point[axis], 0);
  return [total(0) / points.length, total(1) / points.length];
}

export function areaOf(ring: Ring): number {
  let twice = 0;
  for (let i = 2; i < ring.length; i++) twice += turn(ring[0]!, ring[i - 1]!, ring[i]!);
  return Math.abs(twice) / 2;
}

/** Of a convex polygon. */
export function centroidOf(ring: Ring): Point {
  let [x, y, total] = [0, 0, 0];
  for (let i = 2; i < ring.length; i++) {
    const [a, b, c] = [ring[0]!, ring[i - 1]!, ring[i]!];
    const weight = turn(a, b, c);
    x += weight * (a[0] + b[0] + c[0]);
    y += weight * (a[1] + b[1] + c[1]);
    total += 3 * weight;
  }
  return [x / total, y / total];
}

/** The part of a convex polygon where `side` is not negative. Empty when it has no area. */
export function clipped(ring: Ring, side: Linear): Ring {
  const values = ring.map(side);
  if (values.every((value) => value >= 0)) return ring;
  if (values.every((value) => value <= 0)) return [];
  const kept: Point[] = [];
  ring.forEach((point, i) => {
    const j = (i + 1) % ring.length;
    if (values[i]! >= 0) kept.push(point);
    if (values[i]! * values[j]! >= 0) return;
    const share = values[i]! / (values[i]! - values[j]!);
    kept.push([point[0] + share * (ring[j]![0] - point[0]), point[1] + share * (ring[j]![1] - point[1])]);
  });
  return areaOf(kept) > NO_AREA ? kept : [];
}

export const halves = (ring: Ring, side: Linear): Ring[] => [
  clipped(ring, side),
  clipped(ring, (point) => -side(point)),
];

/** Of two convex polygons, the second anticlockwise. */
export function overlapOf(ring: Ring, other: Ring): Ring {
  return edgesOf(other).reduce(
    (rest, [from, to]) => (rest.length > 0 ? clipped(rest, (point) => turn(from, to, point)) : rest),
    ring,
  );
}

/** Anticlockwise trapezoids that fill an outline less its holes. */
export function convexCells(outline: Ring, holes: readonly Ring[] = []): Ring[] {
  const edges = [outline, ...holes].flatMap(edgesOf);
  const cuts = [...new Set(edges.map(([[x]]) => x))].sort((a, b) => a - b);
  const heightAt = ([from, to]: Edge, x: number): number =>
    from[1] + ((x - from[0]) * (to[1] - from[1])) / (to[0] - from[0]);
  return cuts.slice(1).flatMap((right, index) => {
    const left = cuts[index]!;
    const middle = (left + right) / 2;
    const crossing = edges
      .filter(([from, to]) => from[0] <= left !== to[0] <= left)
      .sort((a, b) => heightAt(a, middle) - heightAt(b, middle));
    return crossing.slice(1).flatMap((upper, below): Ring[] => {
      const lower = crossing[below]!;
      const cell: Ring = [
        [left, heightAt(lower, left)],
        [right, heightAt(lower, right)],
        [right, heightAt(upper, right)],
        [left, heightAt(upper, left)],
      ];
      const centre = meanOf(cell);
      const isSolid = encloses(outline, centre) && !holes.some((hole) => encloses(hole, centre));
      return isSolid && areaOf(cell) > NO_AREA ? [cell] : [];
    });
  });
}

/** Anticlockwise, by Andrew's monotone chain. */
export function hullOf(points: readonly Point[]): Ring {
  const sorted = points.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);
  const chain = (ordered: Point[]): Point[] => {
    const kept: Point[] = [];
    for (const point of ordered) {
      while (kept.length > 1 && turn(kept.at(-2)!, kept.at(-1)!, point) <= NO_AREA) kept.pop();
      kept.push(point);
    }
    return kept.slice(0, -1);
  };
  return sorted.length < 2 ? sorted : [...chain(sorted), ...chain(sorted.toReversed())];
}

/** Zero inside any of the cells, which are convex and anticlockwise. */
export function distanceToCells(point: Point, cells: readonly Ring[]): number {
  let least = Infinity;
  for (const cell of cells) {
    let isInside = cell.length > 2;
    for (let i = 0; i < cell.length; i++) {
      const edge: Edge = [cell[i]!, cell[(i + 1) % cell.length]!];
      isInside &&= turn(edge[0], edge[1], point) >= 0;
      least = Math.min(least, distanceToEdge(point, edge));
    }
    if (isInside) return 0;
  }
  return least;
}

/** Between two sets of convex cells. Zero when they meet. */
export function gapBetween(some: readonly Ring[], others: readonly Ring[]): number {
  const nearest = (from: readonly Ring[], to: readonly Ring[]): number =>
    from
      .flat()
      .reduce((least, point) => (least > 0 ? Math.min(least, distanceToCells(point, to)) : 0), Infinity);
  const gap = nearest(some, others);
  if (gap === 0 || some.some((cell) => others.some((other) => overlapOf(cell, other).length > 0))) return 0;
  return Math.min(gap, nearest(others, some));
}

export type Stretch = [from: number, to: number];

/** Joins those that overlap or touch. */
export function mergedStretches(stretches: readonly Stretch[]): Stretch[] {
  const merged: Stretch[] = [];
  for (const [from, to] of stretches.toSorted((a, b) => a[0] - b[0])) {
    const last = merged.at(-1);
    if (last && from <= last[1] + 1e-6) last[1] = Math.max(last[1], to);
    else merged.push([from, to]);
  }
  return merged;
}

/** Where a strip of half-width `reach` along an axis lies over some convex cells. */
export function stretchesOver(axis: Axis, reach: number, cells: readonly Ring[]): Stretch[] {
  const inStrip = cells
    .map((cell) => clipped(cell, (point) => reach - distanceLeft(axis, point)))
    .map((cell) => clipped(cell, (point) => reach + distanceLeft(axis, point)));
  return mergedStretches(inStrip.filter((cell) => cell.length > 0).map((cell) => extentAlong(axis, cell)));
}

export type Box = ReturnType<typeof boundsOf>;

export const boxesMeet = (a: Box, b: Box, margin: number): boolean =>
  a.left - b.right <= margin &&
  b.left - a.right <= margin &&
  a.bottom - b.top <= margin &&
  b.bottom - a.top <= margin;
