import { worstOf } from '../../../core/select.ts';
import { SparseRows } from '../../../core/sparse/rows.ts';
import type { SlabField } from '../../../plate/field.ts';
import type { Direction } from '../../../plate/fields.ts';
import { centreOf, nearestOn, reachTo, squareAround } from '../../../plate/geometry.ts';
import { addMeanAlong, cutterOf, lengthOf, type Piece } from '../../../plate/mesh/cuts.ts';
import { cornersOf, type Locator } from '../../../plate/mesh/locator.ts';
import type { Cells } from '../../../plate/mesh/mesh.ts';
import {
  distanceToEdge,
  distanceToRings,
  type Edge,
  edgesOf,
  encloses,
  type Point,
  type Ring,
} from '../../../section/geometry/plane.ts';
import { isRibbedAt } from '../analysis/rigidity.ts';
import type { SlabShape } from './averaging.ts';
import { meanOver, planeOver } from './easing.ts';
import type { Overhang } from './layout.ts';
import type { Spot } from './spots.ts';

/** Where the bars of one direction are verified. */
export interface Site {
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

/** Between the points at which a width is read. */
export const CUT_STEP_M = 0.125;
/**
 * In thicknesses. Easing flattens the peak at a column's face, so the mean there is carried on in a line from those
 * one and two steps out, which any mesh gets right.
 */
const FACE_STEP = 0.8;
/** In thicknesses, either way, and the share of its width that a cut must have on the slab. */
const INWARD_STEPS = [0.02, -0.02, 0.1, -0.1];
const WHOLE_CUT = 0.98;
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

/** How far a stretch around a point must slide along `heading` to lie between the sides on either hand. */
function slideOf(sides: readonly Edge[], at: Point, heading: Point, length: number): number {
  let [least, most] = [-length, length];
  for (const side of sides) {
    const reach = reachTo(at, heading, side);
    if (reach !== null && reach < 0) least = Math.max(least, reach);
    else if (reach !== null) most = Math.min(most, reach);
  }
  return most - least < length
    ? (least + most) / 2
    : Math.min(most - length / 2, Math.max(least + length / 2, 0));
}

/** On a side that is a hair out of line, a cut soon leaves the slab, and a peak would go unaveraged. So it is taken just inside. */
function cutWithin(cutAside: (way: number) => Piece[], width: number, thicknessM: number): Piece[] {
  const isWhole = (pieces: Piece[]): boolean => lengthOf(pieces) > WHOLE_CUT * width;
  const own = cutAside(0);
  if (isWhole(own)) return own;
  const way = INWARD_STEPS.map((step) => step * thicknessM).find(
    (each) => cutAside(-each).length === 0 && isWhole(cutAside(each)),
  );
  return way ? cutAside(way) : own;
}

/** From a value at each node, the same with those beside singular points eased. */
export function easingOf(
  field: SlabField,
  spots: readonly Spot[],
  locator: Locator,
  overhang: Overhang,
): SparseRows {
  return new SparseRows(field.nodes.length, field.nodes.length, (node, add) => {
    const { at, averaging } = spots[node]!;
    const square = { node, at, sideM: averaging.easedM };
    const keepsSlope = averaging.keepsSlope || overhang.nodes.has(node);
    const parts =
      square.sideM > 0 ? (keepsSlope ? planeOver(field, locator, square) : meanOver(locator, square)) : [];
    if (parts.length === 0) add(node, 1);
    for (const [share, { nodes, weights }] of parts) {
      for (let i = 0; i < nodes.length; i++) add(nodes[i]!, weights[i]! * share);
    }
  });
}

/** With what gives a value at each of them from one at each node. */
export function sitesOf(
  slab: SlabShape,
  mesh: Cells,
  spots: readonly Spot[],
  direction: Direction,
): { sites: Site[]; means: SparseRows } {
  const [axis, other] = direction === 'x' ? ([0, 1] as const) : ([1, 0] as const);
  const [sides, across] = [edgesOf(slab.outlineM), headingOf[direction === 'x' ? 'y' : 'x']];
  const cutAll = cutterOf(mesh, axis);
  // By its cells, whose moments it has: the mesh may lie a little off a zone as it was drawn.
  const inRibs: boolean[] = [];
  for (const cell of mesh.cells) {
    const isRibbed = isRibbedAt(slab, centreOf(cornersOf(mesh, cell)));
    for (const node of cell) inRibs[node] = isRibbed;
  }
  const sites: Site[] = [];
  const means = new SparseRows(spots.length, mesh.nodes.length, (index, add) => {
    const { at, nodes, weights, averaging, outward } = spots[index]!;
    const isRibbed = inRibs[nodes[0]!]!;
    // Ribs cannot share a solid zone's moment.
    const cut: typeof cutAll = (...line) =>
      cutAll(...line).filter(({ crossings }) => inRibs[crossings[0].from] === isRibbed);
    const inside = broughtInside(slab.outlineM, at);
    const width = averaging.share * averaging.widthM;
    const start = at[other] - width / 2 + (averaging.slides ? slideOf(sides, inside, across, width) : 0);
    const cutAside = (way: number): Piece[] => cut(inside[axis] + way, start, start + width);
    const pieces = width > 0 ? cutWithin(cutAside, width, slab.thicknessCm / 100) : [];
    const points: Point[] = [];
    if (pieces.length === 0) nodes.forEach((node, i) => add(node, weights[i]!));
    else {
      const step = ((outward?.[axis] ?? 0) * FACE_STEP * slab.thicknessCm) / 100;
      const [near, far] = step ? [step, 2 * step].map(cutAside) : [];
      if (near?.length && far?.length) {
        addMeanAlong(near, (node, weight) => add(node, 2 * weight));
        addMeanAlong(far, (node, weight) => add(node, -weight));
      } else addMeanAlong(pieces, add);
      const count = Math.ceil(width / CUT_STEP_M);
      for (let i = 0; i < count; i++) {
        const way = start + ((i + 0.5) * width) / count;
        if (pieces.some((piece) => piece.start <= way && way <= piece.end))
          points.push(axis === 0 ? [inside[0], way] : [way, inside[1]]);
      }
    }
    sites.push({
      index,
      at,
      node: nodes[0]!,
      isRibbed,
      widthM: pieces.length > 0 ? width : 0,
      points: points.length > 0 ? points : [inside],
    });
  });
  return { sites, means };
}
