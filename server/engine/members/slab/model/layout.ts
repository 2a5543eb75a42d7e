import { sumOf, worstOf } from '../../../core/select.ts';
import type { Border, ColumnHead, SlabField } from '../../../plate/field.ts';
import {
  areaOf,
  centreOf,
  convexHull,
  distanceOutside,
  dot,
  nearestOn,
  normalOf,
  reachTo,
} from '../../../plate/geometry.ts';
import { cornersOf } from '../../../plate/mesh/locator.ts';
import { boundsOf, distance, type Point } from '../../../section/geometry/plane.ts';

/** An overhang shorter than this is only an edge. */
const SHORTEST_OVERHANG_M = 0.5;
const CANTILEVER_SHARE = 1 / 3;
const TWO_WAY_RATIO = 2;
const TOUCH_M = 0.01;

export const isSupported = ({ support }: Border): boolean => support !== 'free';
export const bareColumns = ({ columns }: SlabField): ColumnHead[] =>
  columns.filter(({ punching }) => punching?.isBare);

export interface Overhang {
  /** So much of the slab lies beyond its supports that all of it is a cantilever. */
  isWhole: boolean;
  nodes: Set<number>;
}

/** What lies outside the shortest line around the supports and the slabs that it continues. */
export function overhangOf(field: SlabField): Overhang {
  const held = field.borders.filter((border) => isSupported(border) || border.isContinuous);
  // Between the columns on a beam, an overhang starts at the beam and not in line with their faces.
  const isOnBeam = ({ at, footprint }: ColumnHead): boolean =>
    held.some(
      ({ support, line }) => support === 'beam' && distanceOutside(nearestOn(line, at), footprint) < TOUCH_M,
    );
  const hull = convexHull([
    ...held.flatMap(({ line }) => line),
    ...field.columns.flatMap((column) => (column.isPlanted || isOnBeam(column) ? [] : column.footprint)),
  ]);
  const outside = field.cells.filter(
    (cell) => distanceOutside(centreOf(cornersOf(field, cell)), hull) > 1e-3,
  );
  const areaIn = (cells: SlabField['cells']): number =>
    sumOf(cells, (cell) => areaOf(cornersOf(field, cell)));
  const isWhole = areaIn(outside) >= CANTILEVER_SHARE * areaIn(field.cells);
  const nodes = (isWhole ? field.cells : outside).flat();
  const isLong =
    isWhole || nodes.some((node) => distanceOutside(field.nodes[node]!, hull) > SHORTEST_OVERHANG_M);
  return { isWhole, nodes: new Set(isLong ? nodes : []) };
}

/** The nearest border ahead of a point and the nearest behind it, with how many times `heading` away each is. */
export function endsAlong(
  { borders }: SlabField,
  point: Point,
  heading: Point,
): { border: Border; reach: number }[] {
  const hits = borders.flatMap((border) => {
    const reach = reachTo(point, heading, border.line);
    return reach === null ? [] : { border, reach };
  });
  return [1, -1].flatMap(
    (side) =>
      worstOf(
        hits.filter(({ reach }) => side * reach > 0),
        ({ reach }) => -side * reach,
      ) ?? [],
  );
}

/** From support to support through a point, twice as far where one end is free, and infinite where both are. */
export function spanAlong(field: SlabField, point: Point, heading: Point): number {
  const ends = endsAlong(field, point, heading);
  const supports = ends.filter(({ border }) => isSupported(border)).length;
  return ends.length < 2 ? Infinity : (2 * sumOf(ends, ({ reach }) => Math.abs(reach))) / supports;
}

/** Between the column nearest to a point and its neighbour, or twice the way to it at an overhang. */
function spanOnColumns(columns: readonly ColumnHead[], point: Point): number {
  const nearest = worstOf(columns, ({ footprint }) => -distanceOutside(point, footprint));
  if (!nearest) return Infinity;
  const reach = Math.min(distance(point, nearest.at), distanceOutside(point, nearest.footprint) + 0.5);
  const bays = columns.map(({ at }) => distance(at, nearest.at)).filter((bay) => bay >= 0.6 * reach);
  return Math.min(2 * reach, ...bays);
}

export interface Span {
  /** ℓ of Table 13.3: the shorter span. */
  lengthM: number;
  isTwoWay: boolean;
}

export function spanAt(field: SlabField, point: Point): Span {
  const headings = field.borders.filter(isSupported).map(({ line }) => normalOf(line));
  const spans = headings
    .filter((heading, i) => headings.findIndex((other) => Math.abs(dot(heading, other)) > 0.9999) === i)
    .map((heading) => ({ heading, lengthM: spanAlong(field, point, heading) }));
  const shortest = worstOf(spans, ({ lengthM }) => -lengthM);
  const onColumns = spanOnColumns(bareColumns(field), point);
  if (shortest && shortest.lengthM < onColumns) {
    const across = spans.filter(({ heading }) => Math.abs(dot(heading, shortest.heading)) < 0.7);
    const longer = Math.min(onColumns, ...across.map(({ lengthM }) => lengthM));
    return { lengthM: shortest.lengthM, isTwoWay: longer <= TWO_WAY_RATIO * shortest.lengthM + 1e-6 };
  }
  const { left, right, bottom, top } = boundsOf(field.nodes);
  return {
    lengthM: Number.isFinite(onColumns) ? onColumns : Math.min(right - left, top - bottom),
    isTwoWay: true,
  };
}
