import { SparseRows } from '../../../core/sparse/rows.ts';
import type { SlabField } from '../../../plate/field.ts';
import { areaOf, centreOf } from '../../../plate/geometry.ts';
import { cornersOf, type Locator } from '../../../plate/mesh/locator.ts';
import { distanceToEdge, type Point } from '../../../section/geometry/plane.ts';
import type { Averaging, SlabShape } from './averaging.ts';
import { meanOver } from './easing.ts';
import { isSupported } from './layout.ts';

export interface CellShape {
  at: Point;
  averaging: Averaging;
  /** To the face of the nearest support: from its centre, and the least and the most from any of its points. */
  gapsM: Record<'centre' | 'least' | 'most', number>;
}

/** In thicknesses. Across a cell smaller than this, the slope of the moments is mostly their error. */
const SHEAR_SQUARE = 2.5;

export function cellShapesOf(field: SlabField, averagingAt: (point: Point) => Averaging): CellShape[] {
  const supports = field.borders.filter(isSupported);
  const gapAt = (point: Point): number =>
    supports.reduce(
      (least, { line, widthM }) => Math.min(least, distanceToEdge(point, line) - widthM / 2),
      Infinity,
    );
  const nodeGaps = field.nodes.map(gapAt);
  return field.cells.map((cell) => {
    const at = centreOf(cornersOf(field, cell));
    const [centre, gaps] = [gapAt(at), cell.map((node) => nodeGaps[node]!)];
    const gapsM = { centre, least: Math.min(...gaps), most: Math.max(centre, ...gaps) };
    return { at, averaging: averagingAt(at), gapsM };
  });
}

/**
 * From the nodes' moments, four values for each cell: ∂mx/∂x and ∂my/∂y, then what twisting adds to each to make vx and
 * vy. They are means over a square around its centre.
 */
export function shearRowsOf({ thicknessCm }: SlabShape, field: SlabField, locator: Locator): SparseRows {
  const shapes = field.cells.map((cell) => cornersOf(field, cell));
  const gradients = shapes.map((corners) => {
    const twiceArea = 2 * areaOf(corners);
    return corners.map((_, i): Point => {
      const [next, last] = [corners[(i + 1) % corners.length]!, corners.at(i - 1)!];
      return [(next[1] - last[1]) / twiceArea, (last[0] - next[0]) / twiceArea];
    });
  });
  const sideM = (SHEAR_SQUARE * thicknessCm) / 100;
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
