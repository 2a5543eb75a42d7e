import { sumOf } from '../../../core/select.ts';
import { SparseRows } from '../../../core/sparse/rows.ts';
import type { SlabField } from '../../../plate/field.ts';
import { areaOf, centreOf, dot, minus } from '../../../plate/geometry.ts';
import { cornersOf, type Locator } from '../../../plate/mesh/locator.ts';
import type { Point } from '../../../section/geometry/plane.ts';
import type { SlabShape } from './averaging.ts';
import type { Approach } from './cell-shapes.ts';
import { meanOver } from './easing.ts';

/** The cells that one's shear is the mean of, measured along its approach from its centre. */
export interface ShearSquare {
  /** Its right side and its left, which a free edge may bring in. */
  acrossM: [right: number, left: number];
  spans: [share: number, from: number, to: number][];
  centreM: number;
  reachM: number;
}

/** In thicknesses. Across a cell smaller than this, the slope of the moments is mostly their error. */
const SHEAR_SQUARE = 2.5;

const sideOf = ({ thicknessCm }: SlabShape): number => (SHEAR_SQUARE * thicknessCm) / 100;

export function shearSquareOf(
  slab: SlabShape,
  field: SlabField,
  locator: Locator,
  { cell, at, inward }: Approach,
): ShearSquare {
  const sideM = sideOf(slab);
  const parts = meanOver(locator, { node: field.cells[cell]![0]!, at, sideM });
  const extentOf = (nodes: readonly number[], heading: Point): [number, number] => {
    const ways = nodes.map((node) => dot(minus(field.nodes[node]!, at), heading));
    return [Math.min(...ways), Math.max(...ways)];
  };
  const spans = parts.map(([share, { nodes }]): ShearSquare['spans'][number] => [
    share,
    ...extentOf(nodes, inward),
  ]);
  const [right, left] = extentOf(
    parts.flatMap(([, { nodes }]) => nodes),
    [-inward[1], inward[0]],
  );
  return {
    acrossM: [Math.max(right, -sideM / 2), Math.min(left, sideM / 2)],
    spans,
    centreM: sumOf(spans, ([share, from, to]) => (share * (from + to)) / 2),
    reachM: spans.reduce((most, [, from, to]) => Math.max(most, -from, to), 0),
  };
}

/**
 * From the nodes' moments, four values for each cell: ∂mx/∂x and ∂my/∂y, then what twisting adds to each to make vx and
 * vy. They are means over a square around its centre.
 */
export function shearRowsOf(slab: SlabShape, field: SlabField, locator: Locator): SparseRows {
  const shapes = field.cells.map((cell) => cornersOf(field, cell));
  const gradients = shapes.map((corners) => {
    const twiceArea = 2 * areaOf(corners);
    return corners.map((_, i): Point => {
      const [next, last] = [corners[(i + 1) % corners.length]!, corners.at(i - 1)!];
      return [(next[1] - last[1]) / twiceArea, (last[0] - next[0]) / twiceArea];
    });
  });
  const sideM = sideOf(slab);
  let parts: ReturnType<typeof meanOver> = [];
  return new SparseRows(4 * shapes.length, 3 * field.nodes.length, (row, add) => {
    const [own, part] = [Math.floor(row / 4), row % 4];
    if (part === 0)
      parts = meanOver(locator, { node: field.cells[own]![0]!, at: centreOf(shapes[own]!), sideM });
    const [moment, axis] = part < 2 ? [part, part] : [2, 3 - part];
    for (const [share, { cell, nodes }] of parts) {
      for (let i = 0; i < nodes.length; i++) add(3 * nodes[i]! + moment, share * gradients[cell]![i]![axis]!);
    }
  });
}
