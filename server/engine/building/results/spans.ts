import { leastBy, sumOf } from '../../core/select.ts';
import type { BeamMember } from '../../members/beam/fields.ts';
import { dot, minus } from '../../plate/geometry.ts';
import { distance, type Point } from '../../section/geometry/plane.ts';
import { FREEDOMS } from '../frame/model.ts';
import type { Response } from '../frame/solver.ts';
import { clamp } from '../geometry/beams.ts';
import { jointsOf } from '../geometry/model.ts';
import type { Beam, Contact, Floor, Joint } from '../geometry/parts.ts';
import { mergedStretches, type Stretch } from '../geometry/polygons.ts';
import { tidy } from '../placed.ts';
import { jointPositions, rounded } from './forces.ts';

export type BeamGeometry = Required<
  Pick<
    BeamMember,
    | 'spansM'
    | 'supports'
    | 'supportWidthsCm'
    | 'supportKinds'
    | 'carriedBeams'
    | 'heldBySlab'
    | 'compatibilityTorsion'
  >
>;

/** An effect under the lasting loads, at cracked stiffness unless told otherwise. */
export type Lasting = (effect: (response: Response) => number, stiffness?: 'service' | 'ultimate') => number;

/** A crossing beam that gives less than this share of a beam's reactions does not end a span. */
const SUPPORTING_SHARE = 0.1;
/** In kN. */
const LEAST_CARRIED = 1;
const HELD_SHARE = 0.8;

/** Three digits, since a spring only scales a deflection. */
const spring = (force: number, movement: number): number =>
  Number(clamp(Math.abs(force) / Math.max(Math.abs(movement), 1e-9) || 1e10, 1, 1e10).toPrecision(3));

/** The jump in the shear or the moment at each joint. */
function jumps(
  { contacts, firstBar }: Beam,
  effect: 'vy' | 'mx',
  lasting: Lasting,
  stiffness?: 'service',
): number[] {
  return contacts.map((_, index) =>
    lasting(
      (response) =>
        (index + 1 < contacts.length ? response.at(firstBar + index, 0)[effect] : 0) -
        (index > 0 ? response.at(firstBar + index - 1, 1)[effect] : 0),
      stiffness,
    ),
  );
}

/** How far a joint sinks below the top of the nearest column. */
function sinking({ joint }: Contact, floor: Floor, lasting: Lasting): number {
  const column = leastBy(floor.columns, ({ top }) => rounded(distance(top.at, joint.at)));
  return lasting(
    ({ moves }) => (column ? moves[FREEDOMS * column.top.node + 2]! : 0) - moves[FREEDOMS * joint.node + 2]!,
  );
}

/** Beams whose directions have this cosine run on from one another. */
const IN_LINE = 0.95;

/** From a joint along the beams that run in a direction, to the first column. Infinity if they end short of one. */
function distanceToColumn(from: Joint, direction: Point): number {
  const ahead = ({ at }: Joint): number => dot(minus(at, from.at), direction);
  for (let joint: Joint | undefined = from; joint;) {
    if (joint.below) return ahead(joint);
    const reached: number = ahead(joint);
    const inLine: Beam[] = joint.beams.filter(({ axis }) => Math.abs(dot(axis.along, direction)) >= IN_LINE);
    joint = leastBy(
      inLine.flatMap(jointsOf).filter((each) => ahead(each) > reached),
      ahead,
    );
  }
  return Infinity;
}

/** The shortest span between columns that passes through a joint, with a cantilever's at twice its length. */
function carryingSpan(joint: Joint, floor: Floor): number {
  const spans = joint.beams.map(({ axis: { along } }) => {
    const [one, other] = [distanceToColumn(joint, along), distanceToColumn(joint, [-along[0], -along[1]])];
    return one + other < Infinity ? one + other : 2 * Math.min(one, other);
  });
  const shortest = Math.min(...spans);
  if (shortest < Infinity) return rounded(shortest);
  const nearest = leastBy(floor.columns, ({ top }) => distance(top.at, joint.at));
  return nearest ? rounded(2 * distance(nearest.top.at, joint.at)) : 0;
}

/** Centred on `x`, and never reaching past the inner face. */
function widthCm({ from, to }: Contact, x: number, isFirst: boolean, isLast: boolean): number {
  const half = Math.min(isFirst ? Infinity : x - from, isLast ? Infinity : to - x, (to - from) / 2);
  return rounded(200 * Math.max(0, half), 10);
}

function isHeldBySlab(beam: Beam, { slabs }: Floor): boolean {
  const stretches: Stretch[] = [];
  for (const { bearings } of slabs) {
    for (const { on, from, to } of bearings) if (on === beam) stretches.push([from, to]);
  }
  const covered = sumOf(mergedStretches(stretches), ([from, to]) => to - from);
  return covered >= HELD_SHARE * beam.lengthM - 1e-6;
}

/**
 * Columns are supports. Where two beams meet, the forces say which carries the other, and the one that is carried gets
 * a spring that sinks as the joint does. The root of a cantilever likewise turns as its joint does. A spring is
 * the service force, which the beam will put on it, over the cracked movement.
 */
export function beamGeometry(
  beam: Beam,
  floor: Floor,
  lasting: Lasting,
  needsTorsion: boolean,
): BeamGeometry {
  const { contacts, axis, input } = beam;
  const positions = jointPositions(beam);
  const reactions = jumps(beam, 'vy', lasting).map((each) => rounded(each));
  const upward = sumOf(reactions, (each) => Math.max(0, each));
  const all = contacts.map((contact, index) => {
    const { joint } = contact;
    const [isFirst, isLast, reaction] = [index === 0, index === contacts.length - 1, reactions[index]!];
    const others = joint.beams.filter((other) => other !== beam);
    const isMet = others.length > 0 || joint.above.length > 0;
    const bears = isFirst || isLast ? reaction >= 0 : reaction > SUPPORTING_SHARE * upward;
    const isSupport = joint.below !== undefined || (isMet && bears);
    return { contact, index, x: positions[index]!, isFirst, isLast, reaction, others, isSupport };
  });
  const ends = all.filter(({ isSupport, isFirst, isLast }) => isSupport || isFirst || isLast);
  const nodes = ends.filter(({ x, isSupport }, i) =>
    isSupport
      ? !(ends[i - 1]?.x === x && ends[i - 1]?.isSupport)
      : ends[i - 1]?.x !== x && ends[i + 1]?.x !== x,
  );
  const supports = nodes.map(
    ({ contact, index, isSupport, isFirst, isLast }, i): BeamMember['supports'][number] => {
      if (!isSupport) return 'free';
      const { node, below } = contact.joint;
      const isRoot = [nodes[i - 1], nodes[i + 1]].some((beside) => beside && !beside.isSupport);
      const isHinged = (isFirst && input.place.hingedStart) || (isLast && input.place.hingedEnd);
      if (below && !isRoot) return isHinged ? 'pinned' : 'fixed';
      const turn = ({ moves }: Response): number =>
        moves[FREEDOMS * node + 3]! * axis.along[1] - moves[FREEDOMS * node + 4]! * axis.along[0];
      const held = (effect: 'vy' | 'mx'): number => jumps(beam, effect, lasting, 'service')[index]!;
      const turning = isRoot ? { rotationalKnmPerRad: spring(held('mx'), lasting(turn)) } : {};
      if (below) return turning;
      const verticalKnPerM = spring(held('vy'), Math.max(0, sinking(contact, floor, lasting)));
      return { verticalKnPerM, carryingSpanM: carryingSpan(contact.joint, floor), ...turning };
    },
  );
  const crosses = ({ axis: { along } }: Beam): boolean =>
    Math.abs(along[0] * axis.along[0] + along[1] * axis.along[1]) < IN_LINE;
  return {
    spansM: nodes.slice(1).map(({ x }, i) => tidy(x - nodes[i]!.x)),
    supports,
    supportWidthsCm: nodes.map(({ contact, x, isSupport }, i) =>
      isSupport ? widthCm(contact, x, i === 0, i === nodes.length - 1) : 0,
    ),
    supportKinds: nodes.map(({ contact, isSupport }) =>
      isSupport ? (contact.column ? 'column' : 'beam') : 'none',
    ),
    carriedBeams: all
      .filter(
        ({ isSupport, reaction, others }) => !isSupport && reaction < -LEAST_CARRIED && others.some(crosses),
      )
      .map(({ x, others }) => ({
        atM: x,
        heightCm: rounded(100 * Math.max(...others.map(({ section }) => section.height))),
      })),
    heldBySlab: isHeldBySlab(beam, floor),
    compatibilityTorsion: !needsTorsion,
  };
}
