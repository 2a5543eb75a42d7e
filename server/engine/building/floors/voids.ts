import { memoisedOn } from '../../core/select.ts';
import { minus, plus, rotated } from '../../plate/geometry.ts';
import { JOIN_M } from '../../plate/mesh/mesh.ts';
import {
  boundsOf,
  distanceToEdge,
  distanceToRings,
  encloses,
  type Point,
  type Ring,
} from '../../section/geometry/plane.ts';
import { clipped, convexCells, hullOf, meanOf, pointOn } from '../geometry/polygons.ts';
import type { FloorPlan, PlanColumn } from './plan.ts';

/** What a floor's outlines leave bare within their hull, in convex pieces: notches, and shafts between slabs. */
const notchesOf = memoisedOn(({ slabs, beams, toleranceM }: FloorPlan): Ring[] => {
  const outlines = slabs.map(({ outline }) => outline);
  const isOverBeam = (point: Point): boolean =>
    beams.some(
      ({ axis, width, contacts }) =>
        distanceToEdge(point, [axis.origin, pointOn(axis, contacts.at(-1)!.leave)]) <= width / 2 + toleranceM,
    );
  const isBare = (point: Point): boolean =>
    distanceToRings(point, outlines) > toleranceM / 2 && !isOverBeam(point);
  return convexCells(hullOf(outlines.flat()), outlines).filter((cell) => isBare(meanOf(cell)));
});

/**
 * Where the slab is missing within `reachM` of a column's centre, in cm and in the column's axes. Of a void that takes
 * in the centre, only what lies beyond the faces can shade a contour.
 */
export function voidsNear(plan: FloorPlan, { at, angle, shape }: PlanColumn, reachM: number): Ring[] {
  const { left, right, bottom, top } = boundsOf(shape.outline);
  const margin = shape.radius + 100 * plan.toleranceM;
  const beyondFaces = [
    ([x]: Point): number => left - margin - x,
    ([x]: Point): number => x - right - margin,
    ([, y]: Point): number => bottom - margin - y,
    ([, y]: Point): number => y - top - margin,
  ];
  const local = (ring: Ring): Ring =>
    ring.map((point) => plus([0, 0], rotated(minus(point, at), -angle), 100));
  return [...plan.slabs.flatMap(({ openings }) => openings), ...notchesOf(plan)].flatMap((ring) => {
    const gap = distanceToRings(at, [ring]);
    if (gap > JOIN_M && !encloses(ring, at)) return gap < reachM ? [local(ring)] : [];
    return convexCells(local(ring))
      .flatMap((cell) => beyondFaces.map((side) => clipped(cell, side)))
      .filter((piece) => piece.length > 0);
  });
}
