import {
  boundsOf,
  boxesMeet,
  convexCells,
  distance,
  distanceToRings,
  encloses,
  gapBetween,
  grouped,
  type Point,
  type Ring,
} from '../../engine/geometry.ts';
import { DEFAULT_TOLERANCE_CM, type Storey } from '../../engine/inputs.ts';
import { text } from '../texts/catalogue.ts';
import type { Account } from './account.ts';
import type { ModelBeam, ModelColumn, ModelMember } from './model.ts';
import { alongLine, crossings, footprintOf, PlanIndex, pointAlong } from './plan-geometry.ts';

/** A column this near the axis of the one below is drawn badly, and not set off on purpose. */
const STACKED_M = 0.01;
/** The analysis joins this much by itself. */
const JOINED_M = DEFAULT_TOLERANCE_CM / 100;
/** A longer gap is left for the analysis to report. */
const REACH_M = 0.15;
const TOUCH_M = 1e-3;

interface Solid {
  member: ModelColumn | ModelBeam;
  ring: Ring;
}

function stack(column: ModelColumn, below: PlanIndex<Solid>, account: Account): void {
  const { place } = column;
  const centre: Point = [place.xM, place.yM];
  for (const { member } of below.near([centre], STACKED_M)) {
    if (member.kind !== 'column') continue;
    const gap = distance(centre, [member.place.xM, member.place.yM]);
    if (gap === 0 || gap > STACKED_M) continue;
    column.place = { ...place, xM: member.place.xM, yM: member.place.yM };
    account.changed(text('model.stacked', { cm: 100 * STACKED_M }), column.name);
    return;
  }
}

/** How far an end must run on to reach the axis of what it just misses. Zero if it meets something, or nothing. */
function shortfall(beam: ModelBeam, other: Point, end: Point, floor: PlanIndex<Solid>): number {
  const near = floor.near([end], REACH_M).filter(({ member }) => member !== beam);
  if (near.some(({ ring }) => encloses(ring, end) || distanceToRings(end, [ring]) <= JOINED_M)) return 0;
  const length = distance(other, end);
  const reaches = near.flatMap(({ member, ring }) => {
    const [enter, leave] = crossings(other, end, ring).filter((at) => at > length);
    if (enter === undefined || leave === undefined || enter - length > REACH_M) return [];
    const axis = member.kind === 'column' && alongLine(other, end, [member.place.xM, member.place.yM])[0];
    const middle = axis && axis > enter && axis < leave ? axis : (enter + leave) / 2;
    return Math.min(middle, enter + 2 * REACH_M) - length;
  });
  return reaches.length > 0 ? Math.min(...reaches) : 0;
}

/** Positions run from the start, so all that has one stays where it was. */
function shifted<Item extends object>(items: Item[], byM: number): Item[] {
  return items.map((item) => {
    const positions = Object.entries(item).filter(([key]) => ['atM', 'fromM', 'toM'].includes(key));
    return { ...item, ...Object.fromEntries(positions.map(([key, at]) => [key, (at as number) + byM])) };
  });
}

function join(beam: ModelBeam, floor: PlanIndex<Solid>, account: Account): void {
  const { startM, endM } = beam.place;
  const [before, after] = [shortfall(beam, endM, startM, floor), shortfall(beam, startM, endM, floor)];
  if (before + after > 0) extend(beam, before, after, account);
}

function extend(beam: ModelBeam, before: number, after: number, account: Account): void {
  const { startM, endM } = beam.place;
  const length = distance(startM, endM);
  beam.place = {
    ...beam.place,
    startM: pointAlong(startM, endM, -before),
    endM: pointAlong(startM, endM, length + after),
  };
  beam.loads &&= shifted(beam.loads, before);
  beam.layers &&= shifted(beam.layers, before);
  beam.stirrupZones &&= shifted(beam.stirrupZones, before);
  account.changed(text('model.joined', { cm: 100 * REACH_M }), beam.name);
}

/** A beam that ends in a wall goes no further by itself, though a bare column stands just past it. */
function reach(
  column: ModelColumn,
  floor: PlanIndex<Solid>,
  slabs: readonly ModelMember[],
  account: Account,
): void {
  const ring = footprintOf(column);
  const gapTo = (other: Ring): number => gapBetween(convexCells(ring), convexCells(other));
  const isClose = (other: Ring): boolean => boxesMeet(boundsOf(ring), boundsOf(other), JOINED_M);
  const near = floor.near(ring, JOINED_M).filter((other) => isClose(other.ring));
  // With no other column at hand, the analysis joins so small a gap.
  if (near.filter(({ member }) => member.kind === 'column').length < 2) return;
  const beams = near
    .flatMap(({ member }) =>
      member.kind === 'beam' ? { beam: member, gap: gapTo(footprintOf(member)) } : [],
    )
    .filter(({ gap }) => gap <= JOINED_M);
  if (beams.length === 0 || beams.some(({ gap }) => gap < TOUCH_M)) return;
  const centre: Point = [column.place.xM, column.place.yM];
  if (
    slabs.some(
      (slab) => distanceToRings(centre, [footprintOf(slab)]) < REACH_M || encloses(footprintOf(slab), centre),
    )
  )
    return;
  for (const { beam } of beams) {
    const { startM, endM } = beam.place;
    const [at] = alongLine(startM, endM, centre);
    const [before, after] = [Math.max(0, -at), Math.max(0, at - distance(startM, endM))];
    if (before + after > 0 && before + after <= 2 * REACH_M) extend(beam, before, after, account);
  }
}

/** Moves, in place, what just misses its support, and returns those. The members' sections must be sound. */
export function fit(
  members: readonly ModelMember[],
  storeys: readonly Storey[],
  account: Account,
): Set<ModelMember> {
  const places = members.map((member) => member.kind !== 'slab' && member.place);
  const byStorey = grouped(members, ({ storey }) => storey);
  let below = new PlanIndex<Solid>();
  for (const { name } of storeys) {
    const floor = new PlanIndex<Solid>();
    const standing = byStorey.get(name) ?? [];
    for (const member of standing) {
      if (member.kind === 'slab') continue;
      if (member.kind === 'column') stack(member, below, account);
      const ring = footprintOf(member);
      floor.add({ member, ring }, ring);
    }
    for (const member of standing) if (member.kind === 'beam') join(member, floor, account);
    const slabs = standing.filter(({ kind }) => kind === 'slab');
    for (const member of standing) if (member.kind === 'column') reach(member, floor, slabs, account);
    below = floor;
  }
  return new Set(members.filter((member, index) => member.kind !== 'slab' && member.place !== places[index]));
}
