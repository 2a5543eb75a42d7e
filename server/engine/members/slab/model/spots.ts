import type { SlabField } from '../../../plate/field.ts';
import {
  anticlockwise,
  between,
  centreOf,
  minus,
  normalOf,
  plus,
  pointsAlong,
} from '../../../plate/geometry.ts';
import { type Blend, cornersOf, type Locator } from '../../../plate/mesh/locator.ts';
import { boundsOf, distance, type Edge, edgesOf, type Point } from '../../../section/geometry/plane.ts';
import type { Averaging } from './averaging.ts';

/** A point of the slab, as a blend of the nodes around it. */
export interface Spot extends Omit<Blend, 'cell'> {
  at: Point;
  averaging: Averaging;
  /** In line with the outermost face of a column that the slab hangs from: the way out of it, along x or y. */
  outward?: Point;
}

/** Between nodes this close no bar can stop unseen. */
const CLOSE_NODES_M = 0.25;
/** Near a peak the largest mean is on a border or at a column's corner, and falls off too fast for the nodes to find it. */
const BORDER_STEP_M = 0.1;
/** Of that step, to find where averaging ends. */
const HALVINGS = 4;
/** More than a stored node is rounded by. */
const HAIR_M = 2e-4;

/** Each node, a hair inside one of its cells, so that it is on one side of whatever runs through it. */
function nodePoints(field: SlabField): Point[] {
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

/** Those that are averaged, and the first place past them that is not: on a skew border any width lowers the moment. */
function averagedAmong(points: readonly Point[], isAveraged: (point: Point) => boolean): Point[] {
  const flags = points.map(isAveraged);
  const limits = points.slice(1).flatMap((next, i) => {
    if (flags[i] === flags[i + 1]) return [];
    let [within, past] = flags[i] ? [points[i]!, next] : [next, points[i]!];
    for (let step = 0; step < HALVINGS; step++) {
      const middle = between([within, past], 0.5);
      [within, past] = isAveraged(middle) ? [middle, past] : [within, middle];
    }
    return [past];
  });
  return [...points.filter((_, i) => flags[i]), ...limits];
}

/** In runs, one for each border and each face of a column. */
function borderPoints({ borders, columns }: SlabField): Point[][] {
  const leftOf = (side: Edge, points: Point[]): Point[] =>
    points.map((point) => plus(point, normalOf(side), -HAIR_M));
  const faces = columns.flatMap(({ footprint }) => edgesOf(anticlockwise(footprint).toReversed()));
  return [
    ...borders.map(({ line }) => leftOf(line, pointsAlong(line, BORDER_STEP_M))),
    ...faces.map((face) => leftOf(face, [between(face, 0.01), between(face, 0.99)])),
  ];
}

/** For each column that the slab hangs from, the middle of each side of the box around it. */
function headPoints({ columns }: SlabField): Pick<Spot, 'at' | 'outward'>[] {
  return columns.flatMap(({ footprint, punching }) => {
    if (!punching) return [];
    const { left, right, bottom, top } = boundsOf(footprint);
    const [x, y] = [(left + right) / 2, (bottom + top) / 2];
    return [
      { at: [left - HAIR_M, y], outward: [-1, 0] },
      { at: [right + HAIR_M, y], outward: [1, 0] },
      { at: [x, bottom - HAIR_M], outward: [0, -1] },
      { at: [x, top + HAIR_M], outward: [0, 1] },
    ];
  });
}

/** The nodes, and then points between them. */
export function spotsOf(
  field: SlabField,
  averagingAt: (point: Point) => Averaging,
  locator: Locator,
): Spot[] {
  const spots: Spot[] = [];
  const add = (at: Point, nodes: readonly number[]): unknown =>
    spots.push({ at, nodes, weights: nodes.map(() => 1 / nodes.length), averaging: averagingAt(at) });
  nodePoints(field).forEach((at, node) => add(at, [node]));
  for (const cell of field.cells) {
    const corners = cornersOf(field, cell);
    const centre = centreOf(corners);
    const sides = edgesOf(corners);
    const long = sides.map((side) => distance(side[0], side[1]) > CLOSE_NODES_M);
    // In a slender rectangle, the middles of the long sides are enough.
    if (cell.length === 3 ? long.includes(true) : !long.includes(false)) add(centre, cell);
    sides.forEach((side, i) => {
      const nodes = [cell[i]!, cell[(i + 1) % cell.length]!];
      if (long[i] && nodes[0]! < nodes[1]!) add(between([between(side, 0.5), centre], 1e-3), nodes);
    });
  }
  const onBorders = borderPoints(field).flatMap((run) =>
    averagedAmong(run, (at) => averagingAt(at).share > 0),
  );
  for (const { at, outward } of headPoints(field).concat(onBorders.map((at) => ({ at })))) {
    const blend = locator.at(at);
    if (blend)
      spots.push({ at, nodes: blend.nodes, weights: blend.weights, averaging: averagingAt(at), outward });
  }
  return spots;
}
