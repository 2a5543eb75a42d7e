import { worstOf } from '../../core/select.ts';
import type { PlateOf } from '../../members/slab/analysis/rigidity.ts';
import { hasWalls, hintsOf, regionOf } from '../../members/slab/loading.ts';
import { plus, type Region, rotated, squareAround } from '../../plate/geometry.ts';
import { columnShape, type Surroundings } from '../../plate/punching/contours.ts';
import { type Point, type Ring, withoutRepeats } from '../../section/geometry/plane.ts';
import { hasFacesMeshed, hasKinkOn, isBare, isPunched, isWall } from '../geometry/heads.ts';
import type { Model } from '../geometry/model.ts';
import { type Beam, type Column, type Contact, isBeam, type Joint, type Slab } from '../geometry/parts.ts';
import { type Axis, distanceLeft, pointOn } from '../geometry/polygons.ts';

export interface PlanSlab extends Region, PlateOf {
  ecsMPa: number;
  hints: Point[];
  hasWalls: boolean;
  /** The stretches of beam that it rests on, and the columns that it touches. */
  bearings: { beam: number; from: number; to: number }[];
  columns: number[];
  /** The joints of those columns that may punch through it. */
  punched: number[];
}

export interface PlanBeam {
  axis: Axis;
  width: number;
  height: number;
  contacts: (Pick<Contact, 'from' | 'to' | 'at' | 'enter' | 'leave'> & { joint: number })[];
  hinged: [start: boolean, end: boolean];
}

export interface PlanColumn {
  joint: number;
  at: Point;
  /** Convex pieces, and the outline of them all. A circle is the square of its area. */
  cells: Ring[];
  footprint: Ring;
  /** In cm, in axes turned by `angle`, which is under 45° so that they are near those of the bars. */
  shape: Pick<Surroundings, 'outline' | 'radius'>;
  angle: number;
  isWall: boolean;
  /** It is no wall, and has no beam. */
  isBare: boolean;
  /** It stands on the plate, and does not carry it. */
  isPlanted: boolean;
  /** The mesh follows its faces, and the plate is rigid within them. */
  isFaced: boolean;
}

/** All that a floor's mesh depends on, as plain data: floors with equal plans share one. */
export interface FloorPlan {
  /**
   * A plate works with the frame, or apart from it on unyielding beams: pinned to them in the plain model, and clamped
   * in a canopy, whose beam must take all the torque that statics gives it.
   */
  support: 'frame' | 'pinned' | 'clamped';
  toleranceM: number;
  joints: Point[];
  slabs: PlanSlab[];
  beams: PlanBeam[];
  columns: PlanColumn[];
}

/** The slabs of a floor that hold together, with what carries them, in the order of its plan. */
export interface Deck {
  plan: FloorPlan;
  joints: Joint[];
  slabs: Slab[];
  beams: Beam[];
  columns: Column[];
}

const QUARTER_TURN = Math.PI / 2;
/** Half the widest beam or column that a slab is likely to be drawn around. */
const JOINT_REACH_M = 0.75;

/** A stretch of beam, carried on to the joints near its ends. */
export function toJoints(
  { contacts }: { contacts: readonly { at: number }[] },
  from: number,
  to: number,
): [from: number, to: number] {
  const reached = (end: number): number[] => {
    const { at } = worstOf(contacts, (contact) => -Math.abs(contact.at - end))!;
    return Math.abs(at - end) <= JOINT_REACH_M ? [end, at] : [end];
  };
  return [Math.min(...reached(from)), Math.max(...reached(to))];
}

function planColumn(
  column: Column,
  joint: number,
  { isPlanted, isFaced }: Pick<PlanColumn, 'isPlanted' | 'isFaced'>,
): PlanColumn {
  const { input, axis, cells } = column;
  const turned = Math.atan2(axis.along[1], axis.along[0]);
  const quarters = Math.round(turned / QUARTER_TURN) * QUARTER_TURN;
  const { outline, radius } = columnShape(input.section);
  const shape = { radius, outline: outline.map((point) => rotated(point, quarters)) };
  const angle = radius > 0 ? 0 : turned - quarters;
  const footprint =
    radius > 0
      ? squareAround(axis.origin, (Math.sqrt(Math.PI) * radius) / 100)
      : shape.outline.map((point) => plus(axis.origin, rotated(point, angle), 1 / 100));
  return {
    joint,
    at: axis.origin,
    cells: radius > 0 ? [footprint] : cells,
    footprint,
    shape,
    angle,
    isWall: !isPlanted && isWall(column),
    isBare: !isPlanted && isBare(column),
    isPlanted,
    isFaced,
  };
}

function deckOf(slabs: Slab[], toleranceM: number, support: FloorPlan['support']): Deck {
  const beams = [...new Set(slabs.flatMap(({ bearings }) => bearings.map(({ on }) => on).filter(isBeam)))];
  const touched = (slab: Slab): Column[] => slab.joints.flatMap(({ below }) => below ?? []);
  const planted = slabs.flatMap((slab) => slab.planted ?? []);
  const columns = [...new Set(slabs.flatMap(touched)), ...planted];
  const facedBy = (slab: Slab): Column[] =>
    touched(slab).filter(
      (column) => hasFacesMeshed(column, slab, slabs) || (support === 'pinned' && hasKinkOn(column, slab)),
    );
  const faced = new Set([...slabs.flatMap(facedBy), ...planted]);
  const jointOf = (column: Column): Joint => (planted.includes(column) ? column.base : column.top);
  const joints = [
    ...new Set([
      ...columns.map(jointOf),
      ...beams.flatMap(({ contacts }) => contacts.map(({ joint }) => joint)),
    ]),
  ];
  const plan: FloorPlan = {
    support,
    toleranceM,
    joints: joints.map(({ at }) => at),
    slabs: slabs.map((slab) => {
      const { thicknessCm, ribs, neglectTwisting, ecsMPa } = slab.input;
      const { outline, openings } = regionOf(slab.input);
      const own = [...touched(slab), ...(slab.planted ?? [])];
      return {
        ...{ outline: withoutRepeats(outline), openings, thicknessCm, ribs, neglectTwisting, ecsMPa },
        hints: hintsOf(slab.input),
        hasWalls: hasWalls(slab.input),
        bearings: slab.bearings.flatMap((bearing) => {
          if (!isBeam(bearing.on)) return [];
          const [from, to] = toJoints(bearing.on, bearing.from, bearing.to);
          return { beam: beams.indexOf(bearing.on), from, to };
        }),
        columns: own.map((column) => columns.indexOf(column)),
        punched: own
          .filter((column) => planted.includes(column) || isPunched(column, slab, slabs))
          .map((column) => joints.indexOf(jointOf(column))),
      };
    }),
    beams: beams.map(({ axis, section, contacts, input: { place } }) => ({
      axis,
      width: section.width,
      height: section.height,
      contacts: contacts.map(({ joint, from, to, at, enter, leave }) => ({
        joint: joints.indexOf(joint),
        from,
        to,
        at,
        enter,
        leave,
      })),
      hinged: [!!place.hingedStart, !!place.hingedEnd],
    })),
    columns: columns.map((column) =>
      planColumn(column, joints.indexOf(jointOf(column)), {
        isPlanted: planted.includes(column),
        isFaced: faced.has(column),
      }),
    ),
  };
  return { plan, joints, slabs, beams, columns };
}

/** Joists are no plate: they load their beams one way. */
export const isPlate = ({ input }: Slab): boolean => !input.joists;

const bearsInLine = ({ bearings }: Slab): boolean =>
  bearings.every(
    ({ on, axis, from, to }) =>
      isBeam(on) &&
      [from, to].every(
        (at) => Math.abs(distanceLeft(bearings[0]!.axis, pointOn(axis, at))) < on.section.width,
      ),
  );

const shareBeam = (a: Slab, b: Slab): boolean =>
  a.bearings.some((one) =>
    b.bearings.some(
      ({ on, from, to }) => on === one.on && Math.min(to, one.to) - Math.max(from, one.from) > 0.1,
    ),
  );

export function decksOf({ floors, toleranceM, isPlain }: Model): Deck[] {
  return floors
    .flatMap(({ parts }) => parts)
    .flatMap((part) => {
      const plates = part.slabs.filter(isPlate);
      const spanning = plates.filter((slab) => !bearsInLine(slab));
      const canopies = plates.filter(
        (slab) => bearsInLine(slab) && !spanning.some((other) => shareBeam(slab, other)),
      );
      const rest = plates.filter((slab) => !canopies.includes(slab));
      return [
        ...(rest.length > 0 ? [deckOf(rest, toleranceM, isPlain ? 'pinned' : 'frame')] : []),
        ...canopies.map((canopy) => deckOf([canopy], toleranceM, 'clamped')),
      ];
    });
}
