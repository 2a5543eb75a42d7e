import { worstOf } from '../../../core/select.ts';
import type { SlabField } from '../../../plate/field.ts';
import type { Direction } from '../../../plate/fields.ts';
import {
  between,
  centreOf,
  minus,
  nearestOn,
  plus,
  pointsAlong,
  rectangle,
  squareAround,
} from '../../../plate/geometry.ts';
import { type Blend, cornersOf, type Locator } from '../../../plate/mesh/locator.ts';
import {
  boundsOf,
  distance,
  distanceToEdge,
  distanceToRings,
  edgesOf,
  encloses,
  type Point,
  type Ring,
} from '../../../section/geometry/plane.ts';
import { isRibbedAt } from '../analysis/rigidity.ts';
import type { Averaging, SlabShape } from './averaging.ts';

type Mean = Omit<Blend, 'cell'>;

/** Where the bars of one direction are verified. */
export interface Site extends Mean {
  /** Among the sites. The first are those of the nodes, in their order. */
  index: number;
  at: Point;
  /** The node that it is at, or one beside it. */
  node: number;
  isRibbed: boolean;
  /** The width across the bars that it averages over, and points along that. Zero at a plain point. */
  widthM: number;
  points: readonly Point[];
}

const CUT_POINTS = 16;
/** Between nodes this close no bar can stop unseen. */
const CLOSE_NODES_M = 0.15;
export const headingOf: Record<Direction, Point> = { x: [1, 0], y: [0, 1] };

/** A column's centre or a rounded node may lie on the outline, or just off it. */
export function broughtInside(outline: Ring, point: Point): Point {
  if (encloses(outline, point) && distanceToRings(point, [outline]) > 1e-7) return point;
  const foot = nearestOn(
    worstOf(edgesOf(outline), (edge) => -distanceToEdge(point, edge))!,
    point,
  );
  return squareAround(foot, 0.004).find((each) => encloses(outline, each)) ?? foot;
}

/** The weights of the nodes in the mean over some blends, each with its own weight. `sums` is left as it is found: zero. */
function meanOf(parts: readonly (readonly [number, Mean])[], sums: Float64Array): Mean {
  const nodes: number[] = [];
  let total = 0;
  for (const part of parts) {
    total += part[0];
    part[1].nodes.forEach((node, i) => {
      const share = part[0] * part[1].weights[i]!;
      if (share <= 0) return;
      if (sums[node] === 0) nodes.push(node);
      sums[node]! += share;
    });
  }
  const weights = nodes.map((node) => sums[node]! / total);
  for (const node of nodes) sums[node] = 0;
  return { nodes, weights };
}

/** Evenly spaced points across `heading`, where there is slab. */
export function cutAcross(locator: Locator, at: Point, heading: Point, widthM: number): [Point, Blend][] {
  const across: Point = [-heading[1], heading[0]];
  const cut: [Point, Blend][] = [];
  for (const point of pointsAlong(
    [plus(at, across, widthM / 2), plus(at, across, -widthM / 2)],
    widthM / CUT_POINTS,
  )) {
    const blend = locator.at(point);
    if (blend) cut.push([point, blend]);
  }
  return cut;
}

/** Each node, a hair inside one of its cells, so that it is on one side of whatever runs through it. */
export function nodePoints(field: SlabField): Point[] {
  const points: Point[] = [];
  for (const cell of field.cells) {
    const centre = centreOf(cornersOf(field, cell));
    for (const node of cell) {
      const at = field.nodes[node]!;
      points[node] ??= plus(at, minus(centre, at), 1e-4 / distance(centre, at));
    }
  }
  return points;
}

/** A point of the slab, as a blend of the nodes around it. */
export type Spot = Mean & { at: Point; averaging: Averaging };

/** The nodes, and then points between them, so that bars cannot stop unseen there. */
export function spotsOf(field: SlabField, averagingAt: (point: Point) => Averaging): Spot[] {
  const spots: Spot[] = [];
  const add = (at: Point, nodes: readonly number[]): unknown =>
    spots.push({ at, nodes, weights: nodes.map(() => 1 / nodes.length), averaging: averagingAt(at) });
  nodePoints(field).forEach((at, node) => add(at, [node]));
  for (const cell of field.cells) {
    const corners = cornersOf(field, cell);
    const centre = centreOf(corners);
    const long = edgesOf(corners).map((edge) => distance(edge[0], edge[1]) > CLOSE_NODES_M);
    if (long.includes(true)) add(centre, cell);
    edgesOf(corners).forEach((edge, i) => {
      const nodes = [cell[i]!, cell[(i + 1) % cell.length]!];
      if (long[i] && nodes[0]! < nodes[1]!) add(between([between(edge, 0.5), centre], 1e-3), nodes);
    });
  }
  return spots;
}

/** The nearest middle of a stretch that reaches `half` each way and lies between two limits. */
function slid(middle: number, half: number, least: number, most: number): number {
  return most - least < 2 * half ? (least + most) / 2 : Math.min(most - half, Math.max(least + half, middle));
}

export function sitesOf(
  slab: SlabShape,
  spots: readonly Spot[],
  locator: Locator,
  direction: Direction,
): Site[] {
  const sums = new Float64Array(spots.length);
  const box = boundsOf(spots.map(({ at }) => at));
  return spots.map((spot, index): Site => {
    const { at, averaging } = spot;
    const { widthM, depthM } = averaging;
    const dx = (direction === 'x' ? depthM : widthM) / 2;
    const dy = (direction === 'x' ? widthM : depthM) / 2;
    // In a corner of the slab a band slides inward, or it would be cut down to the little that no mesh gets right.
    const x = depthM > 0 ? slid(at[0], dx, box.left, box.right) : at[0];
    const y = depthM > 0 ? slid(at[1], dy, box.bottom, box.top) : at[1];
    const middle: Point = direction === 'x' ? [at[0], y] : [x, at[1]];
    const cut = widthM > 0 ? cutAcross(locator, middle, headingOf[direction], widthM) : [];
    const parts =
      depthM > 0
        ? locator.over(rectangle(x - dx, y - dy, x + dx, y + dy))
        : cut.map((each) => [1, each[1]] as const);
    const { nodes, weights } = parts.length > 0 ? meanOf(parts, sums) : spot;
    const points = cut.length > 0 ? cut.map((each) => each[0]) : [at];
    return {
      index,
      at,
      node: spot.nodes[0]!,
      isRibbed: isRibbedAt(slab, at),
      nodes,
      weights,
      widthM: parts.length > 0 ? widthM : 0,
      points: points.map((point) => broughtInside(slab.outlineM, point)),
    };
  });
}
