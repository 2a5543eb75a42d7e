import { JOIN_M } from '../../plate/mesh/mesh.ts';
import type { Point } from '../../section/geometry/plane.ts';
import { distanceAlong, distanceLeft } from '../geometry/polygons.ts';
import { type Holder, holderAt } from './holders.ts';
import type { FloorPlan, PlanSlab } from './plan.ts';

/** The columns over whose sections a slab is rigid. A small one among beams holds it through them. */
function rigidColumnsOf({ beams, columns }: FloorPlan, slab: PlanSlab): number[] {
  return slab.columns.filter((index) => {
    const { joint, isFaced } = columns[index]!;
    return (
      isFaced ||
      !slab.bearings.some(({ beam }) => beams[beam]!.contacts.some((contact) => contact.joint === joint))
    );
  });
}

/**
 * What each node of a slab is tied to: a rigid column, or a beam's axis. Were a node held for happening to lie over a
 * beam or a small column, a finer mesh would be another structure.
 */
export function seatingOf(plan: FloorPlan, slab: PlanSlab): (point: Point) => Holder | null {
  const onColumns = { ...slab, bearings: [], columns: rigidColumnsOf(plan, slab) };
  return (point) => {
    const column = holderAt(plan, onColumns, point);
    if (column) return column;
    for (const { beam, from, to } of slab.bearings) {
      const { axis } = plan.beams[beam]!;
      const along = distanceAlong(axis, point);
      if (Math.max(Math.abs(distanceLeft(axis, point)), from - along, along - to) <= JOIN_M)
        return { beam, along };
    }
    return null;
  };
}
