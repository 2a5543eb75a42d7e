import { type Rigidity, solidRigidity } from '../../plate/element.ts';
import { between, dot, tangentOf } from '../../plate/geometry.ts';
import { JOIN_M } from '../../plate/mesh/mesh.ts';
import {
  boundsOf,
  type Edge,
  edgesOf,
  encloses,
  type Point,
  type Ring,
  withoutRepeats,
} from '../../section/geometry/plane.ts';
import { bandOn, type Box, distanceAlong, distanceLeft, pointOn } from '../geometry/polygons.ts';
import { type FloorPlan, type PlanBeam, toJoints } from './plan.ts';

/*
 * A beam holds the plate along its axis alone. Tied rigidly to a line beside the axis, small cells would lock the
 * beam's twist and prop the beams that cross it, and no mesh would settle. So the beam's own concrete is plate too.
 */

/** A stretch of a beam's top that is meshed as the beam, and not as a slab. */
export interface BeamTop {
  beam: number;
  slab: number;
  ring: Ring;
  box: Box;
}

/** From this width a beam spans between its faces however its slabs are drawn. In m. The plain model has only centre lines. */
const WIDE_M = 0.45;
/** Of a slab's stiffness. More would change nothing, and cost digits. */
const STIFFEST = 30;
/** Towards a joint the stiffness fades to the slab's, by e in this length, or it would take moment from the beam that crosses. */
const FADING_M = 0.5;
/** Of the slab's stiffness, along the beam. The bar has all of that already. */
const VESTIGE = 1e-3;

export const isWide = ({ support }: FloorPlan, { width }: PlanBeam): boolean =>
  support !== 'pinned' && width >= WIDE_M;

/** Between a beam's axis and a side that runs along it, within its width or the tolerance. */
function besideAxis(
  beam: PlanBeam,
  side: Edge,
  [from, to]: [number, number],
  reachM: number,
  cornerM: number,
): Ring[] {
  const { axis } = beam;
  if (Math.abs(dot(tangentOf(side), axis.along)) < 0.98) return [];
  const [first, last] = side.map((end) => distanceAlong(axis, end)) as [number, number];
  const [low, high] = [Math.min(first, last), Math.max(first, last)];
  const [start, end] = [low < from - cornerM ? from : low, high > to + cornerM ? to : high];
  if (end - start <= JOIN_M) return [];
  const leftAt = (at: number): number => distanceLeft(axis, between(side, (at - first) / (last - first)));
  const [startLeft, endLeft] = [leftAt(start), leftAt(end)];
  const most = Math.max(Math.abs(startLeft), Math.abs(endLeft));
  if (most <= JOIN_M || most > reachM) return [];
  const [back, on] = toJoints(beam, start, end);
  const corners: Point[] = [
    [back, 0],
    [on, 0],
    [on, endLeft],
    [end, endLeft],
    [start, startLeft],
    [back, startLeft],
  ];
  return [withoutRepeats(corners.map(([at, left]) => pointOn(axis, at, left)))];
}

export function beamTopsOf(plan: FloorPlan): BeamTop[] {
  const { slabs, beams, toleranceM } = plan;
  return slabs.flatMap(({ bearings, outline, openings }, slab) => {
    const sides = [outline, ...openings].flatMap(edgesOf);
    const cornerM = Math.max(...bearings.map(({ beam }) => beams[beam]!.width)) / 2 + toleranceM + JOIN_M;
    return bearings.flatMap(({ beam, from, to }) => {
      const { axis, width } = beams[beam]!;
      const reachM = width / 2 + toleranceM + JOIN_M;
      const rings = sides.flatMap((side) => besideAxis(beams[beam]!, side, [from, to], reachM, cornerM));
      if (isWide(plan, beams[beam]!)) rings.push(bandOn(axis, from, to, width));
      return rings.map((ring) => ({ beam, slab, ring, box: boundsOf(ring) }));
    });
  });
}

export const topsAt = (tops: readonly BeamTop[], point: Point): BeamTop[] =>
  tops.filter(
    ({ ring, box }) =>
      point[0] > box.left &&
      point[0] < box.right &&
      point[1] > box.bottom &&
      point[1] < box.top &&
      encloses(ring, point),
  );

/** Of the plate at a point of some beams' tops: stiff across one beam, and with no bending along any. */
export function topRigidity(
  plan: FloorPlan,
  tops: readonly BeamTop[],
  point: Point,
  own: Rigidity,
): Rigidity {
  const { axis, height, contacts } = plan.beams[tops[0]!.beam]!;
  const slab = plan.slabs[tops[0]!.slab]!;
  const plate = Math.max(own.x, own.y);
  const at = distanceAlong(axis, point);
  // Every joint counts: fading from the nearest alone would put a cusp in the moments at mid-span.
  const kept = contacts.reduce(
    (share, { from, to }) => share * (1 - Math.exp(-Math.max(0, from - at, at - to) / FADING_M)),
    1,
  );
  const full = Math.max(1, Math.min(STIFFEST, solidRigidity(slab.ecsMPa, 100 * height).x / plate));
  const isCrossed = tops.some(({ beam }) => Math.abs(dot(plan.beams[beam]!.axis.along, axis.along)) < 0.9);
  const across = isCrossed ? VESTIGE : 1 / (kept / full + 1 - kept);
  // A wide top would share the beam's torque, and nothing would verify its share.
  const twist = own.twist * (tops.some(({ beam }) => isWide(plan, plan.beams[beam]!)) ? VESTIGE : 1);
  return { x: VESTIGE * plate, y: across * plate, coupling: 0, twist, heading: axis.along };
}
