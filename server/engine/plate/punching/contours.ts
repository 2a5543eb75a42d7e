import { sumOf } from '../../core/select.ts';
import type { Shape } from '../../section/fields.ts';
import { outlineOf } from '../../section/geometry/outline.ts';
import {
  boundsOf,
  distance,
  distanceToEdge,
  distanceToRings,
  type Edge,
  edgesOf,
  type Point,
  type Ring,
  turn,
} from '../../section/geometry/plane.ts';
import type { Side } from '../fields.ts';
import { between, convexHull, dot, normalOf, plus, rectangle } from '../geometry.ts';

/** A column or a loaded area and the slab around it, in cm from its centroid. */
export interface Surroundings {
  /** A circle is its centre, with a radius. */
  outline: Ring;
  radius: number;
  /** Where the slab ends. */
  freeSides: readonly Side[];
  openings: readonly Ring[];
}

/** `stretch` turns the length of a chord into that of its arc. */
export interface Piece {
  line: Edge;
  stretch: number;
}
export type Contour = readonly Piece[];

/** From a free side into the slab. */
export const inwardOf: Record<Side, Point> = { '-x': [1, 0], '+x': [-1, 0], '-y': [0, 1], '+y': [0, -1] };

const ARC_STEP = Math.PI / 64;
const OPENING_REACH = 8;
const ORIGIN: Point = [0, 0];

export function columnShape(shape: Shape): Pick<Surroundings, 'outline' | 'radius'> {
  const { rings, circle, centroidCm } = outlineOf(shape);
  if (circle) return { outline: [ORIGIN], radius: circle.radiusCm };
  return { outline: rings[0]!.map(([x, y]) => [x - centroidCm.x, y - centroidCm.y]), radius: 0 };
}

/** How far the column reaches from its centroid in one direction. */
export function reachOf({ outline, radius }: Surroundings, heading: Point): number {
  return radius + Math.max(...outline.map((point) => dot(point, heading)));
}

export function widthAlong(column: Surroundings, [x, y]: Point): number {
  return reachOf(column, [x, y]) + reachOf(column, [-x, -y]);
}

function arc(centre: Point, radius: number, start: number, sweep: number): Piece[] {
  const count = radius > 0 ? Math.ceil(sweep / ARC_STEP - 1e-9) : 0;
  const step = sweep / count;
  const at = (i: number): Point =>
    plus(centre, [Math.cos(start + i * step), Math.sin(start + i * step)], radius);
  return Array.from({ length: count }, (_, i) => ({
    line: [at(i), at(i + 1)],
    stretch: step / (2 * Math.sin(step / 2)),
  }));
}

/** At `offset` from the shortest line around the column (19.5.2.6). */
function closedContour({ outline, radius }: Surroundings, offset: number): Contour {
  const hull = convexHull(outline);
  const reach = radius + offset;
  if (hull.length === 1) return arc(hull[0]!, reach, 0, 2 * Math.PI);
  const sides = edgesOf(hull);
  return sides.flatMap((side, i): Piece[] => {
    const [normal, next] = [normalOf(side), normalOf(sides[(i + 1) % sides.length]!)];
    const sweep = Math.atan2(turn(ORIGIN, normal, next), dot(normal, next));
    return [
      { line: [plus(side[0], normal, reach), plus(side[1], normal, reach)], stretch: 1 },
      ...arc(side[1], reach, Math.atan2(normal[1], normal[0]), sweep),
    ];
  });
}

/** The part where a linear function is positive. */
function where(contour: Contour, level: (point: Point) => number): Contour {
  const kept: Piece[] = [];
  for (const piece of contour) {
    const { line, stretch } = piece;
    const before = level(line[0]);
    const after = level(line[1]);
    if (Math.max(before, after) <= 1e-9) continue;
    if (Math.min(before, after) >= 0) kept.push(piece);
    else {
      const cut = between(line, before / (before - after));
      kept.push({ line: before > 0 ? [line[0], cut] : [cut, line[1]], stretch });
    }
  }
  return kept;
}

export function openingsNear(column: Surroundings, d: number): Ring[] {
  const sides = edgesOf(column.outline);
  const gapTo = (opening: Ring): number =>
    Math.min(
      ...opening.flatMap((point) => sides.map((side) => distanceToEdge(point, side))),
      ...column.outline.map((point) => distanceToRings(point, [opening])),
    );
  return column.openings.filter((opening) => gapTo(opening) - column.radius < OPENING_REACH * d);
}

/** Without what openings within 8d hide from the column's centre (19.5.2.6). */
function unshaded(contour: Contour, column: Surroundings, d: number): Contour {
  return openingsNear(column, d)
    .flatMap(edgesOf)
    .filter((edge) => Math.abs(turn(ORIGIN, ...edge)) > 1e-6)
    .reduce((kept, edge) => {
      const [first, last] = turn(ORIGIN, ...edge) > 0 ? edge : [edge[1], edge[0]];
      const past = where(kept, (point) => turn(ORIGIN, first, point));
      return [
        ...where(kept, (point) => -turn(ORIGIN, first, point)),
        ...where(past, (point) => turn(ORIGIN, last, point)),
      ];
    }, contour);
}

export interface CriticalContour {
  /** As far as the slab goes, openings or not. Reinforcement is spread along it. */
  ring: Contour;
  /** u, which resists the moments. */
  whole: Contour;
  /** u*, which resists the force. Beside a free edge its legs are min(1.5d, C1/2) long (19.5.2.3). */
  reduced: Contour;
}

export function contourAt(column: Surroundings, offset: number, d: number): CriticalContour {
  const cut = (contour: Contour, legOf: (width: number) => number): Contour =>
    column.freeSides.reduce((kept, side) => {
      const inward = inwardOf[side];
      const start = reachOf(column, inward) - legOf(widthAlong(column, inward));
      return where(kept, (point) => dot(point, inward) - start);
    }, contour);
  const ring = cut(closedContour(column, offset), (width) => width);
  const whole = unshaded(ring, column, d);
  return { ring, whole, reduced: cut(whole, (width) => Math.min(1.5 * d, width / 2)) };
}

const lengthOfPiece = ({ line, stretch }: Piece): number => stretch * distance(line[0], line[1]);
export const lengthOf = (contour: Contour): number => sumOf(contour, lengthOfPiece);

/** ∫e·dl, with e along `heading`. */
export function firstMoment(contour: Contour, heading: Point): number {
  return sumOf(contour, (piece) => lengthOfPiece(piece) * dot(between(piece.line, 0.5), heading));
}

/** Wp = ∫|e|·dl */
export function plasticModulus(contour: Contour, [x, y]: Point): number {
  const halves: Point[] = [
    [x, y],
    [-x, -y],
  ];
  return sumOf(halves, (heading) =>
    firstMoment(
      where(contour, (point) => dot(point, heading)),
      heading,
    ),
  );
}

/** `count` points, evenly spread along a contour. */
export function spreadAlong(contour: Contour, count: number): Point[] {
  const pitch = lengthOf(contour) / count;
  let due = pitch / 2;
  return contour.flatMap((piece) => {
    const points: Point[] = [];
    const length = lengthOfPiece(piece);
    for (; due < length; due += pitch) points.push(between(piece.line, due / length));
    due -= length;
    return points;
  });
}

const SIDES = Object.keys(inwardOf) as Side[];

/**
 * Looks around a column for where the slab ends within `reach` of its faces. A missing quarter, as at a
 * re-entrant corner, counts as an opening.
 */
export function surveyed(
  column: Omit<Surroundings, 'freeSides'>,
  isSlab: (point: Point) => boolean,
  reach: number,
): Surroundings {
  const box = boundsOf(column.outline);
  const out = column.radius + reach;
  const [xs, ys] = [
    [box.left - out, -0.5, 0.5, box.right + out],
    [box.bottom - out, -0.5, 0.5, box.top + out],
  ] as const;
  const freeSides = SIDES.filter((side) => {
    const end = side[0] === '-' ? 0 : 3;
    return [1, 2].every((i) => !isSlab(side[1] === 'x' ? [xs[end], ys[i]!] : [xs[i]!, ys[end]]));
  });
  const quarters = ([0, 3] as const).flatMap((i) =>
    ([0, 3] as const).flatMap((j) => {
      const isBesideEdge = freeSides.includes(i ? '+x' : '-x') || freeSides.includes(j ? '+y' : '-y');
      if (isBesideEdge || isSlab([xs[i], ys[j]])) return [];
      return [rectangle(xs[i ? 2 : 1], ys[j ? 2 : 1], xs[i], ys[j])];
    }),
  );
  return { ...column, freeSides, openings: [...column.openings, ...quarters] };
}
