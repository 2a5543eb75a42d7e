import { grouped, leastBy } from '../../core/select.ts';
import { boundsOf, distanceToEdge, type Point, type Ring } from '../../section/geometry/plane.ts';
import { type BeamInput, faultAt } from '../input.ts';
import { beamLengthM } from '../placed.ts';
import { Groups } from './groups.ts';
import {
  type Beam,
  type Column,
  type Contact,
  type Joint,
  NEAR_MISS_M,
  newJoint,
  type Survey,
} from './parts.ts';
import {
  axisOf,
  bandOn,
  boxesMeet,
  distanceAlong,
  distanceLeft,
  distanceToCells,
  extentAlong,
  meanOf,
  pointOn,
  sineBetween,
  type Stretch,
  stretchesOver,
} from './polygons.ts';
import type { Section } from './sections.ts';

/** The sine below which two beams are in line. */
const PARALLEL = 0.05;
export const SHORTEST_BAR_M = 0.04;
/** A joint is rigid up to this share of the beam's depth from the column's face (14.6.2.1). */
const FLEXIBLE_DEPTHS = 0.3;
/** In the plain model a beam that stops this short of a column's axis runs on to it. */
const PLAIN_REACH_M = 0.5;
const TOUCH_M = 1e-3;

export const clamp = (value: number, least: number, most: number): number =>
  Math.min(most, Math.max(least, value));

/** Its rectangle in plan. */
export function footprintOf({ axis, lengthM, section }: Pick<Beam, 'axis' | 'lengthM' | 'section'>): Ring {
  return bandOn(axis, 0, lengthM, section.width);
}

export function beamOf(input: BeamInput, section: Section): Beam {
  const { startM, endM } = input.place;
  const [axis, lengthM] = [axisOf(startM, endM), beamLengthM(input.place)];
  const box = boundsOf(footprintOf({ axis, lengthM, section }));
  return { input, section, axis, lengthM, box, contacts: [], firstBar: -1 };
}

const pointContact = (joint: Joint, at: number, half = 0): Contact => ({
  joint,
  column: undefined,
  from: at - half,
  to: at + half,
  at,
  enter: at,
  leave: at,
});

/**
 * Where a beam's line crosses a column. The centroid of a U or an L may lie outside its concrete, and a beam that is
 * drawn to it meets the column there: always in the plain model, and in the full if it ends there after crossing a leg.
 */
function stretchesOn({ axis, section, lengthM }: Beam, column: Column, survey: Survey): Stretch[] {
  const stretches = stretchesOver(axis, section.width / 2 - TOUCH_M, column.cells);
  const { origin } = column.axis;
  const [centre, reach] = [distanceAlong(axis, origin), survey.toleranceM + TOUCH_M];
  const pastEnd = Math.max(-centre, centre - lengthM);
  const isInConcrete = stretches.some(([from, to]) => centre > from && centre < to);
  if (isInConcrete || pastEnd > reach || Math.abs(distanceLeft(axis, origin)) > reach) return stretches;
  const crossed = stretches.filter(([from, to]) => to > 0 && from < lengthM).flat();
  if (!survey.isPlain && (pastEnd < -reach || crossed.length === 0)) return stretches;
  return [[Math.min(centre - TOUCH_M, ...crossed), Math.max(centre + TOUCH_M, ...crossed)]];
}

function columnContacts(beam: Beam, column: Column, joint: Joint, survey: Survey): Contact[] {
  const { axis, section, lengthM } = beam;
  return stretchesOn(beam, column, survey).map(([from, to]) => {
    const centre = distanceAlong(axis, column.axis.origin);
    const axisAt = centre > from && centre < to ? centre : (from + to) / 2;
    const drawn = clamp(axisAt, 0, lengthM);
    const at = Math.abs(axisAt - drawn) <= PLAIN_REACH_M ? axisAt : drawn;
    if (survey.isPlain || !joint.below) return { joint, column, from, to, at, enter: at, leave: at };
    const inset = FLEXIBLE_DEPTHS * section.height;
    return {
      joint,
      column,
      from,
      to,
      at,
      enter: Math.min(axisAt, from + inset),
      leave: Math.max(axisAt, to - inset),
    };
  });
}

/** An end that already lies in a column reaches no further, so a beam does not cross an expansion joint. */
function reachOf(
  { contacts, lengthM }: Pick<Beam, 'contacts' | 'lengthM'>,
  margin: number,
): [number, number] {
  const isHeld = (end: number): boolean =>
    contacts.some(({ column, from, to }) => column && end >= from - TOUCH_M && end <= to + TOUCH_M);
  return [isHeld(0) ? -TOUCH_M : -margin, lengthM + (isHeld(lengthM) ? TOUCH_M : margin)];
}

function meetColumns(beam: Beam, standing: readonly [Column, Joint][], survey: Survey): void {
  const found: Contact[] = [];
  for (const [column, joint] of standing) {
    if (boxesMeet(beam.box, column.box, survey.toleranceM))
      found.push(...columnContacts(beam, column, joint, survey));
  }
  const [first, last] = reachOf({ lengthM: beam.lengthM, contacts: found }, survey.toleranceM + 1e-6);
  beam.contacts = found.filter(({ from, to }) => to >= first && from <= last);
}

/** Where two beams meet, along each. */
function crossingOf(a: Beam, b: Beam, survey: Survey): [Contact, Contact] | undefined {
  const { toleranceM } = survey;
  const sine = sineBetween(a.axis, b.axis);
  const joint = newJoint(a.axis.origin, 0);
  if (Math.abs(sine) >= PARALLEL) {
    const at = [distanceLeft(b.axis, a.axis.origin) / sine, -distanceLeft(a.axis, b.axis.origin) / sine];
    const [first, second] = [a, b].map((beam, index) => {
      const half = Math.min(
        (index === 0 ? b : a).section.width / 2 / Math.abs(sine),
        NEAR_MISS_M + toleranceM,
      );
      const [from, to] = reachOf(beam, half + toleranceM + 1e-6);
      return at[index]! >= from && at[index]! <= to ? pointContact(joint, at[index]!, half) : undefined;
    });
    if (first && second) return [first, second];
  }
  const { startM, endM } = b.input.place;
  const [from, to] = extentAlong(a.axis, [startM, endM]);
  const shared = Math.min(to, a.lengthM) - Math.max(from, 0);
  const at = (Math.min(to, a.lengthM) + Math.max(from, 0)) / 2;
  const point = pointOn(a.axis, at);
  const isInLine =
    Math.abs(sine) < 0.5 &&
    Math.abs(distanceLeft(b.axis, point)) < Math.max(a.section.width, b.section.width) / 2;
  if (!isInLine || shared < -toleranceM - 1e-6) return undefined;
  const other = distanceAlong(b.axis, point);
  if (columnAt(a, at, TOUCH_M - shared / 2) && columnAt(b, other, TOUCH_M - shared / 2)) return undefined;
  if (shared <= 2 * NEAR_MISS_M)
    return [pointContact(joint, at, Math.abs(shared) / 2), pointContact(joint, other, Math.abs(shared) / 2)];
  if (Math.abs(sine) < PARALLEL)
    survey.faults.push(faultAt('building.fault.overlap', a.input, point, { other: b.input.name }));
  return undefined;
}

function columnAt({ contacts }: Beam, at: number, margin = TOUCH_M): Contact | undefined {
  const reach = Math.max(margin, TOUCH_M);
  return contacts.find(({ column, from, to }) => column && at >= from - reach && at <= to + reach);
}

function meetBeams(beams: readonly Beam[], levelM: number, survey: Survey): void {
  for (const [index, a] of beams.entries()) {
    for (let other = 0; other < index; other++) {
      const b = beams[other]!;
      const contacts = boxesMeet(a.box, b.box, survey.toleranceM + 1e-6) && crossingOf(a, b, survey);
      if (!contacts) continue;
      const columns = [columnAt(a, contacts[0].at), columnAt(b, contacts[1].at)];
      const joint = (columns[0] ?? columns[1])?.joint ?? newJoint(pointOn(a.axis, contacts[0].at), levelM);
      [a, b].forEach((beam, side) => {
        if (!columns[side]) beam.contacts.push({ ...contacts[side]!, joint });
      });
    }
  }
}

const holdsColumn = ({ below, above }: Joint): boolean => below !== undefined || above.length > 0;

/** Joints within the tolerance of each other along a beam are one, unless both are columns'. */
function mergeJoints(beams: readonly Beam[], toleranceM: number): void {
  const groups = new Groups<Joint>();
  const reach = Math.max(toleranceM, SHORTEST_BAR_M);
  for (const { contacts } of beams) {
    contacts.sort((a, b) => a.at - b.at);
    contacts.slice(1).forEach((contact, before) => {
      const pair = [contacts[before]!, contact].map(({ joint }) => groups.leaderOf(joint));
      if (contact.at - contacts[before]!.at > reach || pair.every(holdsColumn)) return;
      groups.join(holdsColumn(pair[1]!) ? pair.toReversed() : pair);
    });
  }
  for (const beam of beams) {
    const merged: Contact[] = [];
    for (const each of beam.contacts) {
      const contact = { ...each, joint: groups.leaderOf(each.joint) };
      const last = merged.at(-1);
      const isSame = last?.joint === contact.joint && contact.from <= last.to + reach;
      if (!isSame) merged.push(contact);
      else if (contact.column) merged[merged.length - 1] = contact;
    }
    beam.contacts = merged;
  }
}

/** A beam that ends within what it meets ends there. Otherwise its end is a free joint. */
function closeEnds(beam: Beam, levelM: number, toleranceM: number): void {
  const { contacts, lengthM, axis } = beam;
  const tip = (at: number): Contact => pointContact(newJoint(pointOn(axis, at), levelM), at);
  if (!contacts.some(({ from }) => from <= toleranceM + TOUCH_M)) contacts.unshift(tip(0));
  if (contacts.length < 2 || !contacts.some(({ to }) => to >= lengthM - toleranceM - TOUCH_M))
    contacts.push(tip(lengthM));
  contacts.slice(1).forEach((next, before) => {
    const last = contacts[before]!;
    if (next.enter - last.leave >= SHORTEST_BAR_M) return;
    last.leave = Math.max(last.enter, Math.min(last.leave, next.enter - SHORTEST_BAR_M));
    next.enter = Math.max(next.enter, last.leave + SHORTEST_BAR_M);
    next.leave = Math.max(next.leave, next.enter);
  });
}

function reportNearMiss(beam: Beam, tip: Point, others: readonly (Beam | Column)[], { gaps }: Survey): void {
  const joined = new Set(beam.contacts.flatMap(({ joint }) => [joint.below, ...joint.above, ...joint.beams]));
  const gapTo = (other: Beam | Column): number =>
    'cells' in other
      ? distanceToCells(tip, other.cells)
      : distanceToEdge(tip, [other.input.place.startM, other.input.place.endM]) - other.section.width / 2;
  const near = others.filter((other) => !joined.has(other) && boxesMeet(beam.box, other.box, NEAR_MISS_M));
  const nearest = leastBy(near, gapTo);
  if (!nearest || gapTo(nearest) > NEAR_MISS_M + 1e-6) return;
  const more = { other: nearest.input.name, gapCm: Math.max(0, Math.round(100 * gapTo(nearest))) };
  gaps.push(faultAt('building.gap.near-miss', beam.input, tip, more));
}

/** Gives every beam of a floor its contacts. `standing` are the columns that end or start on it, with their joints. */
export function joinBeams(
  beams: readonly Beam[],
  standing: readonly [Column, Joint][],
  levelM: number,
  survey: Survey,
): void {
  for (const beam of beams) meetColumns(beam, standing, survey);
  meetBeams(beams, levelM, survey);
  mergeJoints(beams, survey.toleranceM);
  for (const beam of beams) closeEnds(beam, levelM, survey.toleranceM);
  const meetings = beams.flatMap((beam) => beam.contacts.map((contact) => ({ beam, contact })));
  for (const [joint, met] of grouped(meetings, ({ contact }) => contact.joint)) {
    joint.beams = [...new Set(met.map(({ beam }) => beam))];
    if (!holdsColumn(joint))
      joint.at = meanOf(met.map(({ beam, contact }) => pointOn(beam.axis, contact.at)));
  }
  const others = [...standing.map(([column]) => column), ...beams];
  for (const { beam, contact } of meetings) {
    const { joint } = contact;
    if (!holdsColumn(joint) && joint.beams.length === 1) reportNearMiss(beam, joint.at, others, survey);
  }
}
