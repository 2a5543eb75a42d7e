import { memoised, once } from '../../../core/select.ts';
import type { SparseRows } from '../../../core/sparse/rows.ts';
import type { SlabField } from '../../../plate/field.ts';
import type { Direction } from '../../../plate/fields.ts';
import { areaOf } from '../../../plate/geometry.ts';
import { cornersOf, type Locator, locatorOf } from '../../../plate/mesh/locator.ts';
import type { Point } from '../../../section/geometry/plane.ts';
import { averagingOf, type SlabShape } from './averaging.ts';
import { type Approach, type CellShape, cellShapesOf } from './cell-shapes.ts';
import { type Overhang, overhangOf, type Span, spanAt } from './layout.ts';
import { shearRowsOf, type ShearSquare, shearSquareOf } from './shear-square.ts';
import { easingOf, type Site, sitesOf } from './sites.ts';
import { spotsOf } from './spots.ts';

/** All that depends on a slab's geometry alone. */
export interface SlabPlan {
  locator: Locator;
  overhang: Overhang;
  nodePoints: Point[];
  nodeAreas: Float64Array;
  spanAt: (node: number) => Span;
  sites: (direction: Direction) => Site[];
  /** A value at each of those, from one at each node. */
  atSites: (direction: Direction, values: Float64Array) => Float64Array;
  /** Those of the nodes alone. */
  nodeSites: (direction: Direction) => Site[];
  atNodeSites: SlabPlan['atSites'];
  cellShapes: () => CellShape[];
  shearRows: () => SparseRows;
  shearSquare: (approach: Approach) => ShearSquare;
}

function nodeAreasOf(field: SlabField): Float64Array {
  const areas = new Float64Array(field.nodes.length);
  for (const cell of field.cells) {
    const share = areaOf(cornersOf(field, cell)) / cell.length;
    for (const node of cell) areas[node]! += share;
  }
  return areas;
}

function newPlan(slab: SlabShape, field: SlabField): SlabPlan {
  const locator = locatorOf(field);
  const averagingAt = averagingOf(slab, field);
  const spots = spotsOf(field, averagingAt, locator);
  const nodePoints = field.nodes.map((_, node) => spots[node]!.at);
  const overhang = overhangOf(field);
  const easing = easingOf(field, spots, locator, overhang);
  const sited = memoised((direction: Direction) => sitesOf(slab, field, spots, direction));
  const sites = (direction: Direction): Site[] => sited(direction).sites;
  return {
    locator,
    overhang,
    nodePoints,
    nodeAreas: nodeAreasOf(field),
    spanAt: memoised((node: number) => spanAt(field, nodePoints[node]!)),
    sites,
    atSites: (direction, values) => sited(direction).means.times(easing.times(values)),
    nodeSites: memoised((direction: Direction) => sites(direction).slice(0, nodePoints.length)),
    atNodeSites: (direction, values) => sited(direction).means.times(easing.times(values), nodePoints.length),
    cellShapes: once(() => cellShapesOf(slab, field, averagingAt)),
    shearRows: once(() => shearRowsOf(slab, field, locator)),
    shearSquare: memoised((approach: Approach) => shearSquareOf(slab, field, locator, approach)),
  };
}

/** A plan takes a few kB for each node. */
const REMEMBERED_NODES = 16_000;
const remembered = new Map<string, SlabPlan>();
let rememberedNodes = 0;

/** A building repeats its slabs from floor to floor, so the latest plans are kept. */
export function planOf(slab: SlabShape, { nodes, cells, borders, columns }: SlabField): SlabPlan {
  const { outlineM, openingsM, thicknessCm, ribs } = slab;
  const shape = {
    outlineM,
    openingsM,
    thicknessCm,
    ribs,
    loads: slab.loads.filter(({ type }) => type === 'point'),
  };
  const unnamed = columns.map((column) => ({ ...column, name: '' }));
  const geometry = { nodes, cells, borders, columns: unnamed, cases: [] };
  const key = JSON.stringify([shape, geometry]);
  const known = remembered.get(key);
  if (known) return known;
  for (const [oldest, { nodePoints }] of remembered) {
    if (rememberedNodes + nodes.length <= REMEMBERED_NODES) break;
    remembered.delete(oldest);
    rememberedNodes -= nodePoints.length;
  }
  const plan = newPlan(shape, geometry);
  remembered.set(key, plan);
  rememberedNodes += nodes.length;
  return plan;
}
