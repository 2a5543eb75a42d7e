import { dot, minus } from '../../plate/geometry.ts';
import type { Point } from '../../section/geometry/plane.ts';
import { pointOn } from '../geometry/polygons.ts';
import type { Holder } from './holders.ts';
import type { FloorPlan, PlanBeam } from './plan.ts';

/*
 * A node of the plate has a deflection w, downward, and two slopes. A joint has the same three, and they are the first
 * unknowns of a floor. A bar of the frame keeps its own stiffness: a node on it moves as the bar's ends make it, plus
 * what the bar bends and twists between clamped ends. Those further movements, at stations, are the floor's too.
 */

/** Three values, each a row of weights on some unknowns. */
export interface Tie {
  unknowns: number[];
  rows: number[][];
}

/** A bar that the plate rests on. */
export interface Rail {
  beam: number;
  /** Among the beam's bars. */
  index: number;
  length: number;
  /** From the bar's start, in order. */
  stations: number[];
  /** How many stations the floor's earlier rails have. */
  before: number;
  /** The deflection, slope and twist at its start, each station and its end, or −1 where that is clamped. */
  unknowns: number[][];
}

/** Where a node hands on its force, and its arm from there: along x and y from a joint, along and left from a station. */
export type Seat = OnJoint | { arm: Point; rail: Rail; station: number; head?: OnJoint };
type OnJoint = { arm: Point; joint: number };

/**
 * In the small cells at a column's face the plate and a beam trade large forces that cancel. So what the plate hands a
 * beam this near the face counts as handed to the column's `head`, where punching answers for it.
 */
const HEAD_REACH_M = 0.25;

/** Stations are no closer than this to each other or to a joint. */
const STATION_GAP_M = 0.009;

export const tripleOf = (first: number): number[] => [first, first + 1, first + 2];
const leftOf = ([x, y]: Point): Point => [-y, x];

export const ownTie = (first: number): Tie => ({
  unknowns: tripleOf(first),
  rows: [
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ],
});

function mixed(weights: readonly (readonly number[])[], { unknowns, rows }: Tie): Tie {
  return {
    unknowns,
    rows: weights.map((row) =>
      unknowns.map((_, j) => row.reduce((sum, weight, i) => sum + weight * rows[i]![j]!, 0)),
    ),
  };
}

/** The cubics for an end's deflection and slope at a share of a length, then their slopes. */
export function hermite(share: number, length: number): [number[], number[]] {
  const [s, r] = [share, 1 - share];
  return [
    [r * r * (1 + 2 * s), length * s * r * r, s * s * (1 + 2 * r), -length * s * s * r],
    [(-6 * s * r) / length, r * (1 - 3 * s), (6 * s * r) / length, s * (3 * s - 2)],
  ];
}

function hingesOf({ hinged, contacts }: PlanBeam, index: number): [boolean, boolean] {
  return [index === 0 && hinged[0], index === contacts.length - 2 && hinged[1]];
}

/** The deflection, slope and twist at a station. */
function stationTie(plan: FloorPlan, rail: Rail, station: number): Tie {
  const beam = plan.beams[rail.beam]!;
  const { axis, contacts } = beam;
  const { length } = rail;
  const [first, last] = [contacts[rail.index]!, contacts[rail.index + 1]!];
  const share = rail.stations[station]! / length;
  const [isStartHinged, isEndHinged] = hingesOf(beam, rail.index);
  // A hinged end takes the slope that leaves it no moment.
  const shapes = hermite(share, length).map(([w0, s0, w1, s1]) => {
    const freed = (isStartHinged ? s0! : 0) + (isEndHinged ? s1! : 0);
    const chord = ((isStartHinged && isEndHinged ? 1 : 1.5) * freed) / length;
    return [w0! - chord, isStartHinged ? 0 : s0! - freed / 2, w1! + chord, isEndHinged ? 0 : s1! - freed / 2];
  });
  const ends = [
    [first.joint, first.leave],
    [last.joint, last.enter],
  ] as const;
  const arms = ends.map(([joint, at]) => minus(pointOn(axis, at), plan.joints[joint]!));
  const bending = shapes.map((shape) =>
    arms.flatMap((arm, end) => {
      const [w, slope] = [shape[2 * end]!, shape[2 * end + 1]!];
      return [w, w * arm[0] + slope * axis.along[0], w * arm[1] + slope * axis.along[1]];
    }),
  );
  const twist = [1 - share, share].flatMap((weight) => [
    0,
    ...leftOf(axis.along).map((part) => weight * part),
  ]);
  return {
    unknowns: [...ends.flatMap(([joint]) => tripleOf(3 * joint)), ...rail.unknowns[station + 1]!],
    rows: [...bending, twist].map((row, i) => [...row, ...[0, 1, 2].map((j) => Number(i === j))]),
  };
}

export function tieOf(plan: FloorPlan, seat: Seat): Tie {
  if ('joint' in seat)
    return mixed(
      [
        [1, ...seat.arm],
        [0, 1, 0],
        [0, 0, 1],
      ],
      ownTie(3 * seat.joint),
    );
  const [x, y] = plan.beams[seat.rail.beam]!.axis.along;
  return mixed(
    [
      [1, ...seat.arm],
      [0, x, -y],
      [0, y, x],
    ],
    stationTie(plan, seat.rail, seat.station),
  );
}

/** Seats every held node. `take` numbers a new unknown. */
export function seatsOf(
  plan: FloorPlan,
  held: readonly { node: number; at: Point; holder: Holder }[],
  take: () => number,
): { seats: Map<number, Seat>; rails: Rail[] } {
  const seats = new Map<number, Seat>();
  const rails = new Map<string, Rail>();
  const faced = new Set(plan.columns.flatMap(({ joint, isFaced }) => (isFaced ? joint : [])));
  const alongOf = ({ holder }: (typeof held)[number]): number => ('along' in holder ? holder.along : 0);
  for (const { node, at, holder } of held.toSorted((a, b) => alongOf(a) - alongOf(b))) {
    const onJoint = (joint: number): unknown =>
      seats.set(node, { joint, arm: minus(at, plan.joints[joint]!) });
    if ('column' in holder) {
      onJoint(plan.columns[holder.column]!.joint);
      continue;
    }
    const { axis, contacts } = plan.beams[holder.beam]!;
    const index = Math.max(
      0,
      contacts.findLastIndex(({ enter }) => enter <= holder.along + STATION_GAP_M),
    );
    const [contact, next] = [contacts[index]!, contacts[index + 1]];
    const position = holder.along - contact.leave;
    if (!next || position <= STATION_GAP_M) {
      onJoint(contact.joint);
      continue;
    }
    const key = `${holder.beam} ${index}`;
    const rail = rails.get(key) ?? {
      beam: holder.beam,
      index,
      length: next.enter - contact.leave,
      stations: [],
      before: 0,
      unknowns: [],
    };
    rails.set(key, rail);
    if (position - (rail.stations.at(-1) ?? 0) > STATION_GAP_M) rail.stations.push(position);
    const offset = minus(at, pointOn(axis, contact.leave + rail.stations.at(-1)!));
    const { joint } = position < rail.length / 2 ? contact : next;
    const isAtHead = faced.has(joint) && Math.min(position, rail.length - position) < HEAD_REACH_M;
    seats.set(node, {
      ...(isAtHead && { head: { joint, arm: minus(at, plan.joints[joint]!) } }),
      rail,
      station: rail.stations.length - 1,
      arm: [dot(offset, axis.along), dot(offset, leftOf(axis.along))],
    });
  }
  const bending = (): number => (plan.support === 'frame' ? take() : -1);
  const twist = (): number => (plan.support === 'clamped' ? -1 : take());
  let before = 0;
  for (const rail of rails.values()) {
    rail.before = before;
    before += rail.stations.length;
    const [start, end] = hingesOf(plan.beams[rail.beam]!, rail.index).map((isHinged) => [
      -1,
      isHinged ? bending() : -1,
      -1,
    ]);
    rail.unknowns = [start!, ...rail.stations.map(() => [bending(), bending(), twist()]), end!];
  }
  return { seats, rails: [...rails.values()] };
}
