import type { StationForces } from '../fields.ts';
import { type Layout, snap } from './layout.ts';

export type Station = StationForces['stations'][number];

/** In order along the beam. Two at one position are the left and right of a jump. */
export function ordered(stations: readonly Station[]): readonly Station[] {
  const isInOrder = stations.every(
    ({ atM }, index) => atM === snap(atM) && (index === 0 || atM >= stations[index - 1]!.atM),
  );
  if (isInOrder) return stations;
  return stations.map((station) => ({ ...station, atM: snap(station.atM) })).sort((a, b) => a.atM - b.atM);
}

export function stretchesOf(stations: readonly Station[]): [Station, Station][] {
  const stretches: [Station, Station][] = [];
  for (let index = 1; index < stations.length; index++) {
    if (stations[index]!.atM > stations[index - 1]!.atM)
      stretches.push([stations[index - 1]!, stations[index]!]);
  }
  return stretches;
}

/** What statics says of the beam between two stations. */
export interface Stretch {
  from: number;
  to: number;
  length: number;
  moments: [number, number];
  shears: [number, number];
  /** The mean slope of the moment. */
  chord: number;
  /** The load that the change in shear implies, downward, in kN/m. */
  load: number;
  /** How far the mean slope is from the mean of the two shears. An even load leaves none. */
  skew: number;
}

/** Leaves out those that cross a support, whose reaction they hold. */
function staticsOf(given: readonly Station[], { nodes }: Layout): Stretch[] {
  const stretches: Stretch[] = [];
  for (const [start, end] of stretchesOf(ordered(given))) {
    const [from, to] = [start.atM, end.atM];
    if (start.v === undefined || end.v === undefined || nodes.some(({ x }) => x > from && x < to)) continue;
    const length = to - from;
    const chord = (end.mx - start.mx) / length;
    const [load, skew] = [(start.v - end.v) / length, chord - (start.v + end.v) / 2];
    stretches.push({
      from,
      to,
      length,
      moments: [start.mx, end.mx],
      shears: [start.v, end.v],
      chord,
      load,
      skew,
    });
  }
  return stretches;
}

export const SHEAR_TOLERANCE = { relative: 0.05, kN: 1, roundingKnm: 0.1 };

function isContradictory({ shears, chord, length }: Stretch): boolean {
  const { relative, kN, roundingKnm } = SHEAR_TOLERANCE;
  const slack = relative * Math.max(...shears.map(Math.abs)) + kN + roundingKnm / length;
  return chord > Math.max(...shears) + slack || chord < Math.min(...shears) - slack;
}

/** The first stretch in which the moment's slope is not between the shears at its ends. */
export function contradictionIn({ stations, envelope }: StationForces, layout: Layout): Stretch | undefined {
  return envelope ? undefined : staticsOf(stations, layout).find(isContradictory);
}

/** Shears that agree with the moments only when reversed are read so, to find the true peak of the moment. */
export function withShearsRighted(forces: StationForces, layout: Layout): Station[] {
  if (!contradictionIn(forces, layout)) return forces.stations;
  const stations = forces.stations.map((each) => (each.v === undefined ? each : { ...each, v: -each.v }));
  return contradictionIn({ ...forces, stations }, layout) ? forces.stations : stations;
}

/** The load at the start (-1) or end (1) of a stretch, if it varies linearly along it. */
const loadAt = ({ load, skew, length }: Stretch, side: number): number => load + (side * 6 * skew) / length;

/** In kN: the load on a stretch that no load spread like its neighbours' explains. */
function unexplained(stretch: Stretch, neighbours: readonly Stretch[]): number {
  const { load, length, skew } = stretch;
  const total = Math.abs(load) * length;
  // A load that falls linearly to zero has a skew of a sixth of its total.
  const lopsided = Math.max(0, 2 * (Math.abs(skew) - total / 6));
  if (neighbours.length === 0) return lopsided;
  // Where the shear changes sign a point load would raise the peak itself, so both neighbours must explain it.
  const holdsPeak = stretch.shears[0] * stretch.shears[1] < 0;
  const loads = neighbours.map((other) => Math.sign(load) * other.load);
  const beside = Math.max(0, holdsPeak ? Math.min(...loads) : Math.max(...loads));
  const steps = neighbours.map((other) => {
    const side = other.from < stretch.from ? -1 : 1;
    return Math.abs(loadAt(stretch, side) - loadAt(other, -side));
  });
  return Math.max(lopsided, length * Math.min(Math.abs(load) - beside, Math.max(...steps)));
}

/** A hidden load that could add less than this to the moment is taken for rounding. */
const NEGLIGIBLE = { share: 0.01, kNm: 0.3 };

/** Where the tangents at the two stations meet, which is where a single point load would stand. */
export function kinkOf({ from, length, shears: [first, last], chord }: Stretch): number {
  return from + length * (first === last ? 0 : Math.min(1, Math.max(0, (chord - last) / (first - last))));
}

/** The moment within a stretch if all of its load stood there. */
export function kinkedMoment(stretch: Stretch, x: number): number {
  const { from, to, moments, shears } = stretch;
  return x <= kinkOf(stretch) ? moments[0] + shears[0] * (x - from) : moments[1] - shears[1] * (to - x);
}

/** The stretches whose load may be either spread or a point load: their stations are the same for both. */
export function loadedStretches(forces: StationForces, layout: Layout): Stretch[] {
  if (forces.envelope) return [];
  return staticsOf(withShearsRighted(forces, layout), layout).filter(
    ({ shears, chord }) => (shears[0] - chord) * (shears[1] - chord) < 0,
  );
}

/** The first stretch that may hold a point load with no station under it. */
export function hiddenLoadIn({ stations, envelope }: StationForces, layout: Layout): Stretch | undefined {
  if (envelope) return undefined;
  const stretches = staticsOf(stations, layout);
  const largest = stations.reduce((most, { mx }) => Math.max(most, Math.abs(mx)), 0);
  const negligible = Math.max(NEGLIGIBLE.share * largest, NEGLIGIBLE.kNm);
  const isInSpan = (x: number): boolean => !layout.nodes.some((node) => node.x === x);
  return stretches.find((stretch, index) => {
    const [before, after] = [stretches[index - 1], stretches[index + 1]];
    const neighbours = [
      ...(before?.to === stretch.from && isInSpan(stretch.from) ? [before] : []),
      ...(after?.from === stretch.to && isInSpan(stretch.to) ? [after] : []),
    ];
    return (unexplained(stretch, neighbours) * stretch.length) / 8 > negligible;
  });
}
