import { anglesOf } from '../../members/slab/analysis/corners.ts';
import { ribbedShape } from '../../members/slab/analysis/rigidity.ts';
import { outlineOf } from '../../section/geometry/outline.ts';
import { boundsOf, encloses } from '../../section/geometry/plane.ts';
import { SHORTEST_BAR_M } from './beams.ts';
import type { Beam, Column, Contact, Floor, Slab } from './parts.ts';
import {
  boxesMeet,
  directionOf,
  distanceLeft,
  distanceToCells,
  extentAlong,
  pointOn,
  sineBetween,
} from './polygons.ts';

/* How a slab meets the head of a column: through deep beams, or on its own. */

/** A column this long carries a slab as a wall. */
const WALL_M = 1.5;
/** From this size a column among beams has its faces in the mesh. */
const LARGE_M = 0.8;
/** A beam this many times as deep as the slab draws the slab's load away from the column. */
const DEEP = 1.5;
/** Of the inertia of a strip of slab as wide as its span. Beams this stiff bring a column four fifths of its load. */
const STIFF_SHARE = 0.25;
/** A beam that stops free this near a column's axis punches through with the slab. */
const STUB_M = 1;
/** A wider angle between deep beams leaves more than an edge column's share of the slab to the column. */
const WIDEST_FRAMED_DEG = 200;
/** How far past a column's face the slab must go on to hang from it. */
const BEYOND_M = 0.5;
/** An outline that turns by less than this has a kink. */
const KINK_DEG = 70;
const TOUCH_M = 0.01;

const lengthOf = ({ section }: Column): number =>
  Math.round(100 * Math.max(section.width, section.height)) / 100;

export const isWall = (column: Column): boolean => lengthOf(column) >= WALL_M;
export const isBare = (column: Column): boolean => column.top.beams.length === 0 && !isWall(column);

/** The directions, in degrees, in which a beam carries a slab away from a column. None if it is shallow, or a stub. */
export function legsOf(beam: Beam, { top }: Column, { input }: Slab): number[] {
  const { contacts, section, axis } = beam;
  if (100 * section.height < DEEP * input.thicknessCm) return [];
  const { at } = contacts.find(({ joint }) => joint === top)!;
  const reached = contacts.filter(
    ({ joint, at: there }) =>
      joint !== top && (joint.below || joint.beams.length > 1 || Math.abs(there - at) > STUB_M),
  );
  return [...new Set(reached.map((each) => Math.sign(each.at - at)))].map(
    (side) => 180 + (180 * Math.atan2(-side * axis.along[1], -side * axis.along[0])) / Math.PI,
  );
}

/** In m⁴ for each metre of its width. */
function inertiaOf({ input: { thicknessCm, ribs } }: Slab): number {
  return (ribs ? outlineOf(ribbedShape(thicknessCm, ribs)).ixCm4 : (100 * thicknessCm ** 3) / 12) / 1e8;
}

/** A deep beam may still be so narrow that the slab takes much of its load straight to the column. */
function isStiff({ contacts, section }: Beam, { top }: Column, slab: Slab): boolean {
  const index = contacts.findIndex(({ joint }) => joint === top);
  const spans = [contacts.slice(0, index + 1).reverse(), contacts.slice(index)].map((side) => {
    const end = side.find(({ joint }) => joint !== top && joint.below) ?? side.at(-1)!;
    return Math.abs(end.at - side[0]!.at);
  });
  return section.ix >= STIFF_SHARE * Math.max(...spans) * inertiaOf(slab);
}

function goesOn({ axis: { origin }, cells }: Column, degrees: number, slabs: readonly Slab[]): boolean {
  const ray = { origin, along: directionOf(degrees) };
  const point = pointOn(ray, extentAlong(ray, cells.flat())[1] + BEYOND_M);
  return slabs.some(({ input }) => encloses(input.outlineM, point));
}

/** Where deep, stiff beams leave the slab open around it, and every column of a flat slab that they do not frame both ways. */
export function isPunched(column: Column, slab: Slab, slabs: readonly Slab[]): boolean {
  const legs = column.top.beams
    .filter((beam) => isStiff(beam, column, slab))
    .flatMap((beam) => legsOf(beam, column, slab))
    .sort((a, b) => a - b);
  const isOpen = legs.some((leg, index) => {
    const angle = (legs[index + 1] ?? legs[0]! + 360) - leg;
    return angle > WIDEST_FRAMED_DEG && goesOn(column, leg + angle / 2, slabs);
  });
  if (isOpen) return true;
  if (legs.some((a) => legs.some((b) => Math.abs(directionOf(a - b)[0]) < 0.9))) return false;
  if (slab.joints.some(({ below }) => below && isBare(below))) return true;
  const turned = column.input.place.rotationDeg ?? 0;
  const isAmidSlab = (): boolean => [0, 90, 180, 270].every((side) => goesOn(column, turned + side, slabs));
  return legs.length === 0 && (!isWall(column) || isAmidSlab());
}

/** The slab's outline turns on the column, clear of its beams, as where it is drawn around the faces. */
function hasCornerOn({ cells, box, top }: Column, { input }: Slab): boolean {
  return input.outlineM.some(
    (corner) =>
      boxesMeet(box, boundsOf([corner]), TOUCH_M) &&
      distanceToCells(corner, cells) <= TOUCH_M &&
      top.beams.every(
        ({ axis, section }) => Math.abs(distanceLeft(axis, corner)) > section.width / 2 + TOUCH_M,
      ),
  );
}

/** On unyielding beams, a thin plate is clamped at a kink however small the column, and no mesh settles on that. */
export function hasKinkOn({ cells }: Column, { input }: Slab): boolean {
  return anglesOf(input.outlineM).some(({ at, degrees }) => {
    const turned = Math.abs(degrees - 180);
    return turned > 0.5 && turned < KINK_DEG && distanceToCells(at, cells) <= TOUCH_M;
  });
}

export const hasFacesMeshed = (column: Column, slab: Slab, slabs: readonly Slab[]): boolean =>
  lengthOf(column) >= LARGE_M || hasCornerOn(column, slab) || isPunched(column, slab, slabs);

/** Where the other beams of a column cross this one's axis, within the column. */
function crossingsOf({ axis }: Beam, { joint, from, to }: Contact): number[] {
  return joint.beams.flatMap((other) => {
    const sine = sineBetween(axis, other.axis);
    const at = distanceLeft(other.axis, axis.origin) / sine;
    return Math.abs(sine) > 0.1 && at > from && at < to ? at : [];
  });
}

/**
 * A plate is rigid over the section of a column whose faces it follows. A beam that bent within that section would be
 * propped by the plate at the face, and lose its hogging moment to it; so it is rigid there too. In any other column
 * it is rigid as far as the beams that cross it, which the plate would tie it to.
 */
export function stiffenHeads({ slabs }: Floor): void {
  const plates = slabs.filter(({ input }) => !input.joists);
  const faced = plates.flatMap((slab) =>
    slab.joints.filter(({ below }) => below && hasFacesMeshed(below, slab, plates)),
  );
  for (const joint of new Set(plates.flatMap(({ joints }) => joints.filter(({ below }) => below)))) {
    for (const beam of joint.beams) {
      const { contacts } = beam;
      contacts.forEach((contact, index) => {
        if (contact.column !== joint.below) return;
        const rigid = faced.includes(joint) ? [contact.from, contact.to] : crossingsOf(beam, contact);
        const [before, after] = [contacts[index - 1], contacts[index + 1]];
        if (before)
          contact.enter = Math.min(
            contact.enter,
            Math.max(Math.min(...rigid), before.leave + SHORTEST_BAR_M),
          );
        if (after)
          contact.leave = Math.max(contact.leave, Math.min(Math.max(...rigid), after.enter - SHORTEST_BAR_M));
      });
    }
  }
}
