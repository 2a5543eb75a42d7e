import { covers, dot, tangentOf } from '../../plate/geometry.ts';
import { JOIN_M } from '../../plate/mesh/mesh.ts';
import { distanceToEdge, type Edge, edgesOf, type Point } from '../../section/geometry/plane.ts';
import { distanceLeft, pointOn } from '../geometry/polygons.ts';
import { type Holder, holderAt } from './holders.ts';
import type { FloorPlan, PlanBeam, PlanSlab } from './plan.ts';

/** From this width a beam has its faces in the mesh, and holds the plate between them. In m. The plain model has only centre lines. */
const WIDE_M = 0.45;

export const isWide = ({ support }: FloorPlan, { width }: PlanBeam): boolean =>
  support !== 'pinned' && width >= WIDE_M;

const sidesAt = ({ outline, openings }: PlanSlab, point: Point): Edge[] =>
  [outline, ...openings].flatMap(edgesOf).filter((side) => distanceToEdge(point, side) <= JOIN_M);

/**
 * What a node of the mesh is tied to. A beam holds the plate along its axis, and a small column among beams holds it
 * through them: were a node held for happening to lie over either, a finer mesh would be another structure.
 */
export function seatingAt(plan: FloorPlan, slab: PlanSlab, point: Point): Holder | null {
  const holder = holderAt(plan, slab, point);
  if (!holder) return null;
  if ('column' in holder) {
    const column = plan.columns[holder.column]!;
    const isAmongBeams = slab.bearings.some(({ beam }) =>
      plan.beams[beam]!.contacts.some(({ joint }) => joint === column.joint),
    );
    return !isAmongBeams || slab.faced.includes(column.joint) || sidesAt(slab, point).length > 0
      ? holder
      : null;
  }
  const beam = plan.beams[holder.beam]!;
  const aside = distanceLeft(beam.axis, point);
  if (Math.abs(aside) <= JOIN_M || isWide(plan, beam)) return holder;
  const beyond = pointOn(beam.axis, holder.along, Math.sign(aside) * (beam.width / 2 + 2 * JOIN_M));
  const isAtEdge =
    (!covers(slab, beyond) && sidesAt(slab, beyond).length === 0) ||
    sidesAt(slab, point).some((side) => Math.abs(dot(tangentOf(side), beam.axis.along)) > 0.9);
  if (isAtEdge) return holder;
  const onColumn = holderAt(plan, { ...slab, bearings: [] }, point);
  return onColumn && 'column' in onColumn && slab.faced.includes(plan.columns[onColumn.column]!.joint)
    ? holder
    : null;
}
