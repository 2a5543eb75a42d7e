import { memoised, sumOf, worstOf } from '../../core/select.ts';
import type { Carrier, Framing } from '../../plate/field.ts';
import { distance, distanceToRings, type Point } from '../../section/geometry/plane.ts';
import { FREEDOMS } from '../frame/model.ts';
import type { Response } from '../frame/solver.ts';
import { clamp } from '../geometry/beams.ts';
import { type Beam, type Bearing, type Floor, isBeam, type Joint, type Slab } from '../geometry/parts.ts';
import { pointOn } from '../geometry/polygons.ts';
import { jointPositions, rounded } from './forces.ts';
import type { Station } from './stations.ts';

/** A load case at service stiffness, with its factor among the lasting loads. */
export interface LastingCase {
  factor: number;
  response: Response;
  stationsOf: (beam: Beam) => readonly Station[];
}

/** A beam between two joints. */
interface Stretch {
  from: number;
  to: number;
  joints: [Joint, Joint];
  /** Below its chord, at each of `SHARES`. In m. */
  sags: number[];
  section: NonNullable<Carrier['section']>;
}

const SHARES = [0, 0.25, 0.5, 0.75, 1];
const NEAREST_COLUMNS = 6;
/** With less sagging than this share of its hogging, a stretch is a cantilever. */
const CANTILEVER_SAGGING = 0.1;

/** ∫M·m by Simpson's rule, where m is the moment of a unit load at `at` on a simple span. */
function unitWork(stations: readonly Station[], from: number, to: number, at: number): number {
  const unit = (x: number): number => ((Math.min(x, at) - from) * (to - Math.max(x, at))) / (to - from);
  let work = 0;
  for (let i = 1; i < stations.length; i++) {
    const [a, b] = [stations[i - 1]!, stations[i]!];
    const length = b.atM - a.atM;
    const middle = (a.mx + b.mx) / 2 + (((a.v ?? 0) - (b.v ?? 0)) * length) / 8;
    work += (length * (a.mx * unit(a.atM) + 4 * middle * unit(a.atM + length / 2) + b.mx * unit(b.atM))) / 6;
  }
  return work;
}

function stretchesOf(beam: Beam, cases: readonly LastingCase[]): Stretch[] {
  const { contacts, section, input } = beam;
  const positions = jointPositions(beam);
  return positions.slice(1).flatMap((to, index): Stretch[] => {
    const from = positions[index]!;
    if (to <= from) return [];
    const sags = SHARES.map(() => 0);
    let [sagging, hogging] = [0, 0];
    for (const { factor, stationsOf } of cases) {
      const own = stationsOf(beam).filter(({ atM }) => atM >= from && atM <= to);
      for (let i = 1; i + 1 < SHARES.length; i++) {
        const work = unitWork(own, from, to, from + SHARES[i]! * (to - from));
        sags[i]! += (factor * work) / (1000 * input.ecsMPa * section.ix);
      }
      sagging += factor * Math.max(0, ...own.map(({ mx }) => mx));
      hogging += factor * Math.max(0, ...own.map(({ mx }) => -mx));
    }
    const moment = rounded(sagging < CANTILEVER_SAGGING * hogging ? hogging : sagging, 10);
    const [widthCm, heightCm] = [rounded(100 * section.width), rounded(100 * section.height)];
    const joints: Stretch['joints'] = [contacts[index]!.joint, contacts[index + 1]!.joint];
    return [{ from, to, joints, sags, section: { widthCm, heightCm, moment } }];
  });
}

/** The quartic through the values at `SHARES`. */
function through(values: readonly number[], share: number): number {
  return values.reduce(
    (sum, value, i) =>
      sum +
      SHARES.reduce((part, at, j) => (i === j ? part : (part * (share - at)) / (SHARES[i]! - at)), value),
    0,
  );
}

const stressOf = ({ widthCm, heightCm, moment }: Stretch['section']): number =>
  moment / (widthCm * heightCm ** 2);

/** For each slab of a floor, how far what carries it sinks. */
export function framingOf(floor: Floor, cases: readonly LastingCase[]): (slab: Slab) => Framing {
  const stretches = memoised((beam: Beam) => stretchesOf(beam, cases));
  const levelOf = ({ node }: Joint): number =>
    sumOf(cases, ({ factor, response }) => factor * response.moves[FREEDOMS * node + 2]!);
  const sinkingOf = memoised((joint: Joint) => {
    const column = joint.below ?? worstOf(floor.columns, ({ top }) => -rounded(distance(top.at, joint.at)));
    return column ? levelOf(column.top) - levelOf(joint) : 0;
  });
  /** Its own, and those of the beams that it hangs from. */
  const sectionsUnder = ({ joints, section }: Stretch): Stretch['section'][] => [
    section,
    ...joints
      .filter(({ below }) => !below)
      .flatMap((joint) => joint.beams.flatMap(stretches).filter((other) => other.joints.includes(joint)))
      .map((other) => other.section),
  ];

  function carriersOf({ on, axis, from, to }: Bearing): Carrier[] {
    const pointAt = (at: number): Point => [rounded(pointOn(axis, at)[0]), rounded(pointOn(axis, at)[1])];
    if (!isBeam(on)) return [{ line: [pointAt(from), pointAt(to)], sinkingsMm: SHARES.map(() => 0) }];
    return stretches(on).flatMap((stretch) => {
      const [start, end] = [clamp(from, stretch.from, stretch.to), clamp(to, stretch.from, stretch.to)];
      if (end - start < 0.05) return [];
      const [first, last] = stretch.joints.map(sinkingOf) as [number, number];
      const sinkingsMm = SHARES.map((part) => {
        const share = (start + part * (end - start) - stretch.from) / (stretch.to - stretch.from);
        return rounded(1000 * (first + share * (last - first) + through(stretch.sags, share)), 100);
      });
      const section = worstOf(sectionsUnder(stretch), stressOf);
      return { line: [pointAt(start), pointAt(end)], sinkingsMm, section };
    });
  }

  return ({ bearings, input }) => ({
    carriers: bearings.flatMap(carriersOf),
    columns: floor.columns
      .map(({ top: { at } }) => ({ at, gap: rounded(distanceToRings(at, [input.outlineM])) }))
      .sort((a, b) => a.gap - b.gap)
      .slice(0, Math.max(NEAREST_COLUMNS, 2 * bearings.length))
      .map(({ at }) => at),
  });
}
