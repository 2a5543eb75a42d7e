import { leastBy } from '../../../core/select.ts';
import type { Border, SlabField } from '../../../plate/field.ts';
import { centreOf, distanceOutside, nearestOn, tangentOf } from '../../../plate/geometry.ts';
import { cornersOf } from '../../../plate/mesh/locator.ts';
import { JOIN_M } from '../../../plate/mesh/mesh.ts';
import {
  distanceToEdge,
  type Edge,
  edgesOf,
  perimeterOf,
  type Point,
} from '../../../section/geometry/plane.ts';
import { isRibbedAt } from '../analysis/rigidity.ts';
import { pointLoadsOf } from '../loading.ts';
import type { Averaging, SlabShape } from './averaging.ts';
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
  const forces = [...field.columns.map(({ at }) => at), ...pointLoadsOf(slab)];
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
