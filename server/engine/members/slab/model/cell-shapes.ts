import { leastBy, sumOf } from '../../../core/select.ts';
import { SparseRows } from '../../../core/sparse/rows.ts';
import type { Border, SlabField } from '../../../plate/field.ts';
import {
  areaOf,
  centreOf,
  distanceOutside,
  dot,
  minus,
  nearestOn,
  tangentOf,
} from '../../../plate/geometry.ts';
import { cornersOf, type Locator } from '../../../plate/mesh/locator.ts';
import { JOIN_M } from '../../../plate/mesh/mesh.ts';
import {
  distanceToEdge,
  type Edge,
  edgesOf,
  perimeterOf,
  type Point,
} from '../../../section/geometry/plane.ts';
import { isRibbedAt } from '../analysis/rigidity.ts';
import type { Averaging, SlabShape } from './averaging.ts';
import { meanOver } from './easing.ts';
import { isSupported } from './layout.ts';

/** The way from a support's face, or a solid zone's side, to the centre of a cell. */
export interface Approach {
  cell: number;
  at: Point;
  inward: Point;
  gapM: number;
  /** From the support's axis to its face. */
  faceM: number;
}

export interface CellShape {
  at: Point;
  averaging: Averaging;
  isRibbed: boolean;
  /** From the nearest support, with the least and the most gap of any of its points. A flat slab has none. */
  support?: Approach & Record<'leastM' | 'mostM', number>;
  /** Where it is ribbed, and beside a solid zone. Around a column or a point load, a contour gains `spread` of itself for each metre out. */
  solid?: Approach & { spread: number };
}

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

export function cellShapesOf(
  slab: SlabShape,
  field: SlabField,
  averagingAt: (point: Point) => Averaging,
): CellShape[] {
  const supports = field.borders.filter(isSupported);
  const gapTo = (point: Point, { line, widthM }: Border): number => distanceToEdge(point, line) - widthM / 2;
  const nodeGaps = field.nodes.map((node) =>
    supports.reduce((least, border) => Math.min(least, gapTo(node, border)), Infinity),
  );
  const forces = [
    ...field.columns.map(({ at }) => at),
    ...slab.loads.flatMap((load) => (load.type === 'point' ? [load.atM] : [])),
  ];
  const solidSides = (slab.ribs?.solidZonesM ?? []).flatMap((zone) => {
    const isHead = forces.some((at) => distanceOutside(at, zone) < JOIN_M);
    const spread = isHead && (slab.ribs!.direction ?? 'both') === 'both' ? 8 / perimeterOf(zone) : 0;
    return edgesOf(zone).map((line) => ({ line, spread }));
  });
  return field.cells.map((nodes, cell) => {
    const corners = cornersOf(field, nodes);
    const at = centreOf(corners);
    const shape: CellShape = { at, averaging: averagingAt(at), isRibbed: isRibbedAt(slab, at) };
    const from = (line: Edge): Point => tangentOf([nearestOn(line, at), at]);
    const border = leastBy(supports, (each) => gapTo(at, each));
    if (border) {
      const [gapM, gaps] = [gapTo(at, border), nodes.map((node) => nodeGaps[node]!)];
      const [leastM, mostM] = [Math.min(...gaps), Math.max(gapM, ...gaps)];
      shape.support = { cell, at, inward: from(border.line), gapM, faceM: border.widthM / 2, leastM, mostM };
    }
    const side = solidSides.find(
      ({ line }) => corners.filter((corner) => distanceToEdge(corner, line) < JOIN_M).length > 1,
    );
    if (side && shape.isRibbed)
      shape.solid = {
        cell,
        at,
        inward: from(side.line),
        gapM: distanceToEdge(at, side.line),
        faceM: 0,
        spread: side.spread,
      };
    return shape;
  });
}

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
