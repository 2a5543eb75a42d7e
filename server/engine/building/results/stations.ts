import type { StationForces } from '../../members/beam/fields.ts';
import type { BarLoad, Handed } from '../frame/loading.ts';
import type { Response, SectionForces } from '../frame/solver.ts';
import type { Beam } from '../geometry/parts.ts';
import { jointPositions, rounded, whole } from './forces.ts';
import { handedMoment, handedShear, handedSum } from './handed.ts';

export type Station = StationForces['stations'][number];

/** A beam's stations in whole numbers, which are short to store: micrometres, and thousandths of kN and kN·m. */
export interface BeamForces {
  /** The position, mx, v and t of each station in turn. */
  values: number[];
  /** Its n and my, which only a beam outside every diaphragm has. */
  inPlan?: number[];
}

const [POSITION_SCALE, FORCE_SCALE] = [1e6, 1e3];
/** Positions are given to the millimetre. */
const HALF_MM = 6e-4;
/** Within the 2d of a support in which a load reaches it partly without shear (17.4.1.2.1). */
const DIRECT_DEPTHS = 1.5;
const NO_LOADS: BarLoad[] = [];

/** One bar of a beam under one response. */
interface Stretch {
  start: SectionForces;
  loads: readonly BarLoad[];
  handed: Handed | undefined;
  /** The length that the plate's share of the shear is taken over. */
  reach: number;
  /** The ends that meet no column, whose shears must add up at their joint. */
  exactAt: [start: number, end: number];
}

/** By statics from the bar's start. `side` says whether a point load at `x` is passed. */
function addStation(forces: BeamForces, atM: number, x: number, side: number, stretch: Stretch): void {
  const { start, loads, handed } = stretch;
  let { vy: v, t } = start;
  let mx = start.mx + v * x;
  for (const load of loads) {
    let force = 0;
    let moment = 0;
    if ('at' in load) {
      if (load.at > x + side * HALF_MM) continue;
      force = load.value;
      moment = force * (x - load.at);
    } else if (load.from < x) {
      const length = Math.min(x, load.to) - load.from;
      const rise = ((load.end - load.start) * length) / (load.to - load.from);
      force = (load.start + rise / 2) * length;
      moment = force * (x - load.from) - (load.start / 2 + rise / 3) * length * length;
    }
    if (load.action === 'torque') t -= force;
    else if (load.action === 'couple') mx -= force;
    else {
      v += force;
      mx += moment;
    }
  }
  if (handed) {
    mx += handedMoment(handed, x);
    v += stretch.exactAt.includes(atM) ? -handedSum(handed, x, 0) : handedShear(handed, x, stretch.reach);
    t += handedSum(handed, x, 2);
  }
  const { values } = forces;
  const n = whole(FORCE_SCALE * start.n);
  const my = whole(FORCE_SCALE * (start.my + start.vx * x));
  if (n !== 0 || my !== 0) forces.inPlan ??= new Array<number>(values.length / 2).fill(0);
  values.push(
    Math.round(POSITION_SCALE * atM),
    whole(FORCE_SCALE * mx),
    whole(FORCE_SCALE * v),
    whole(FORCE_SCALE * t),
  );
  forces.inPlan?.push(n, my);
}

/** Inside a bar, in order: its middle; under load its quarters and every break; under a plate its eighths. */
function placesIn(from: number, to: number, origin: number, { loads, handed }: Stretch): number[] {
  const parts = handed ? 8 : loads.length > 0 ? 4 : 2;
  const places: number[] = [];
  const add = (exact: number): void => {
    const atM = rounded(exact);
    if (atM > from && atM < to && !places.includes(atM)) places.push(atM);
  };
  for (let part = 1; part < parts; part++) add(from + (part * (to - from)) / parts);
  const even = places.length;
  for (const load of loads) {
    add(origin + ('at' in load ? load.at : load.from));
    if ('to' in load) add(origin + load.to);
  }
  return places.length > even ? places.sort((a, b) => a - b) : places;
}

/** A point load has a station on each side. Within a rigid joint the forces keep their values at its edge. */
export function beamForces(beam: Beam, response: Response): BeamForces {
  const { contacts, firstBar } = beam;
  const joints = jointPositions(beam);
  const forces: BeamForces = { values: [] };
  for (let index = 0; index + 1 < contacts.length; index++) {
    const first = joints[index]!;
    const last = joints[index + 1]!;
    const origin = contacts[index]!.leave;
    const end = contacts[index + 1]!.enter;
    const from = origin - first > HALF_MM ? Math.min(last, rounded(origin)) : first;
    const to = last - end > HALF_MM ? Math.max(first, rounded(end)) : last;
    if (to - from < 2 * HALF_MM) continue;
    const bar = firstBar + index;
    const loads = response.loading.onBars.get(bar)?.loads ?? NO_LOADS;
    const stretch: Stretch = {
      start: response.at(bar, 0),
      loads,
      handed: response.handedTo(bar),
      reach: Math.min((end - origin) / 8, DIRECT_DEPTHS * beam.section.height),
      exactAt: [contacts[index]!.joint.below ? NaN : from, contacts[index + 1]!.joint.below ? NaN : to],
    };
    const hasPoints = loads.some((load) => 'at' in load);
    if (from > first) addStation(forces, first, from - origin, 1, stretch);
    addStation(forces, from, from - origin, 1, stretch);
    for (const atM of placesIn(from, to, origin, stretch)) {
      if (hasPoints && loads.some((load) => 'at' in load && rounded(origin + load.at) === atM))
        addStation(forces, atM, atM - origin, -1, stretch);
      addStation(forces, atM, atM - origin, 1, stretch);
    }
    addStation(forces, to, to - origin, -1, stretch);
    if (to < last) addStation(forces, last, to - origin, -1, stretch);
  }
  return forces;
}

/** With a `sign` of −1, under the opposite loads. */
export function stationsOf({ values, inPlan }: BeamForces, sign = 1): Station[] {
  const scale = sign * FORCE_SCALE;
  const stations = new Array<Station>(values.length / 4);
  for (let i = 0; i < stations.length; i++) {
    const atM = values[4 * i]! / POSITION_SCALE;
    const mx = values[4 * i + 1]! / scale + 0;
    const v = values[4 * i + 2]! / scale + 0;
    const t = values[4 * i + 3]! / scale + 0;
    stations[i] = inPlan
      ? { atM, mx, v, t, n: inPlan[2 * i]! / scale + 0, my: inPlan[2 * i + 1]! / scale + 0 }
      : { atM, mx, v, t };
  }
  return stations;
}

export const beamStations = (beam: Beam, response: Response): Station[] =>
  stationsOf(beamForces(beam, response));
