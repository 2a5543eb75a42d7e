import { sumOf } from '../../core/select.ts';
import { slabLoads } from '../../members/slab/loading.ts';
import type { PlateLoad } from '../../plate/loads.ts';
import { distance, type Point, type Ring } from '../../section/geometry/plane.ts';
import { type Bearing, isBeam, type Slab } from '../geometry/parts.ts';
import {
  areaOf,
  axisOf,
  centroidOf,
  clipped,
  convexCells,
  distanceAlong,
  distanceLeft,
  meanOf,
  overlapOf,
  pointOn,
} from '../geometry/polygons.ts';
import { localRing } from '../geometry/slabs.ts';
import { type Fault, faultAt } from '../input.ts';
import { tidy } from '../placed.ts';
import { type CaseFinder, type CaseLoads, loadBeam, loadJoint } from './cases.ts';
import { type Support, tributariesOf, type Tributary } from './tributary.ts';

/** An area of slab as its support feels it. Positions run along the support, and `left` and `ahead` are its arms. */
interface Share {
  support: number;
  area: number;
  from: number;
  /** The same as `from` for a force at a point. */
  to: number;
  left: number;
  /** Of its centroid, from the middle of the stretch. */
  ahead: number;
}

/** A wall or a point load is spread over this width, so that one on a border is shared by both sides. In m. */
const SPREAD_M = 0.02;
const SHORTEST_M = 1e-5;

/** Between the feet of two corners a convex piece is a trapezoid. */
function sharesOf({ ring, support: index, at, overhangs }: Tributary, support: Support): Share[] {
  const shareOf = (piece: Ring, from: number, to: number): Share => {
    const centre = centroidOf(piece);
    const ahead = to > from || overhangs ? distanceAlong(support, centre) - (from + to) / 2 : 0;
    return {
      support: index,
      area: areaOf(piece),
      from,
      to,
      ahead,
      left: overhangs ? distanceLeft(support, centre) : 0,
    };
  };
  if (at !== undefined) return [shareOf(ring, at, at)];
  const feet = ring
    .map((point) => distanceAlong(support, point))
    .sort((a, b) => a - b)
    .filter((foot, i, sorted) => i === 0 || foot - sorted[i - 1]! > SHORTEST_M);
  return feet.slice(1).flatMap((to, i) => {
    const from = feet[i]!;
    const slice = clipped(
      clipped(ring, (point) => distanceAlong(support, point) - from),
      (point) => to - distanceAlong(support, point),
    );
    return slice.length > 0 ? [shareOf(slice, from, to)] : [];
  });
}

/** A slab's plan in its own axes, cut up among its supports. */
interface Division {
  supports: Support[];
  tributaries: Tributary[];
  whole: Share[];
}

/** Like slabs on like floors are cut up once. */
function divisionOf({ axis, cells, bearings }: Slab, known: Map<string, Division>): Division {
  const lines = bearings.map((bearing) => {
    const ends = [bearing.from, bearing.to > bearing.from ? bearing.to : 1];
    return {
      ends: localRing(
        axis,
        ends.map((at) => pointOn(bearing.axis, at)),
      ),
      length: tidy(bearing.to - bearing.from),
      reach: bearing.reach,
    };
  });
  const local = cells.map((cell) => localRing(axis, cell));
  const key = JSON.stringify([local, lines]);
  if (!known.has(key)) {
    const supports = lines.map(({ ends, length, reach }) => ({
      ...axisOf(ends[0]!, ends[1]!),
      length,
      reach,
    }));
    const tributaries = tributariesOf(local, supports);
    known.set(key, {
      supports,
      tributaries,
      whole: tributaries.flatMap((each) => sharesOf(each, supports[each.support]!)),
    });
  }
  return known.get(key)!;
}

function loadBearing(
  cases: CaseLoads,
  { on, axis, from: origin }: Bearing,
  share: Share,
  pressure: number,
): void {
  const [force, from, to] = [pressure * share.area, origin + share.from, origin + share.to];
  const { left, ahead } = share;
  if (!isBeam(on)) return loadJoint(cases.all, on.top, force, pointOn(axis, (from + to) / 2 + ahead, left));
  if (to === from) {
    loadBeam(cases, on, { action: 'y', at: from, value: -force });
    if (left !== 0) loadBeam(cases, on, { action: 'torque', at: from, value: -force * left });
    if (ahead !== 0) loadBeam(cases, on, { action: 'couple', at: from, value: -force * ahead });
    return;
  }
  const mean = -force / (to - from);
  const rise = (6 * mean * ahead) / (to - from);
  loadBeam(cases, on, { action: 'y', from, to, start: mean - rise, end: mean + rise });
  if (left !== 0) loadBeam(cases, on, { action: 'torque', from, to, start: mean * left, end: mean * left });
}

function strip(from: Point, to: Point): Ring {
  const axis = axisOf(from, to);
  const [length, half] = [distance(from, to), SPREAD_M / 2];
  return [
    pointOn(axis, 0, -half),
    pointOn(axis, length, -half),
    pointOn(axis, length, half),
    pointOn(axis, 0, half),
  ];
}

/** Where a load lies, in the slab's axes. A wall or a point has a `total`, which is kept whole even over an edge. */
function patchOf(
  load: PlateLoad,
  { axis }: Slab,
): { cells: Ring[]; total?: number; centre: Point } | undefined {
  if (load.type === 'area')
    return load.ring && { cells: convexCells(localRing(axis, load.ring)), centre: meanOf(load.ring) };
  if (load.type === 'line') {
    const [from, to] = localRing(axis, load.line);
    const length = distance(from!, to!);
    return {
      cells: length > 0 ? [strip(from!, to!)] : [],
      total: load.value * length,
      centre: meanOf(load.line),
    };
  }
  const [x, y] = localRing(axis, [load.at])[0]!;
  return { cells: [strip([x - SPREAD_M / 2, y], [x + SPREAD_M / 2, y])], total: load.value, centre: load.at };
}

/** With one load for all that a case puts on the whole slab, which leaves its beams fewer pieces to sum. */
function summedLoads({ input }: Slab): PlateLoad[] {
  const loads: PlateLoad[] = [];
  const isWhole = (load: PlateLoad): boolean => load.type === 'area' && !load.ring;
  for (const load of slabLoads(input)) {
    const same = isWhole(load) && loads.find((each) => isWhole(each) && each.loadCase === load.loadCase);
    if (same) same.value += load.value;
    else loads.push(load);
  }
  return loads;
}

/** Gives each slab's loads to the nearest beams and columns. Returns the loads that miss their slab. */
export function addSlabLoads(slabs: readonly Slab[], caseOf: CaseFinder): Fault[] {
  const known = new Map<string, Division>();
  const faults: Fault[] = [];
  for (const slab of slabs) {
    const { supports, tributaries, whole } = divisionOf(slab, known);
    const within = (cell: Ring): Share[] =>
      tributaries.flatMap((each) => {
        const ring = overlapOf(each.ring, cell);
        return ring.length > 0 ? sharesOf({ ...each, ring }, supports[each.support]!) : [];
      });
    for (const load of summedLoads(slab)) {
      const patch = patchOf(load, slab);
      const shares = patch ? patch.cells.flatMap(within) : whole;
      const area = sumOf(shares, (share) => share.area);
      if (patch && area === 0) {
        faults.push(faultAt('building.fault.load-off-slab', slab.input, patch.centre));
        continue;
      }
      const total = patch?.total ?? load.value * (patch ? area : sumOf(slab.cells, areaOf));
      const pressure = patch?.total === undefined ? load.value : total / area;
      const cases = caseOf(load.loadCase);
      for (const share of shares) loadBearing(cases, slab.bearings[share.support]!, share, pressure);
      cases.weigh(total);
      cases.carry(slab, total);
    }
  }
  return faults;
}
