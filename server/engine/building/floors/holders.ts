import { JOIN_M } from '../../plate/mesh/mesh.ts';
import { distanceToRings, type Point } from '../../section/geometry/plane.ts';
import { distanceAlong, distanceLeft, distanceToCells } from '../geometry/polygons.ts';
import type { FloorPlan, PlanSlab } from './plan.ts';

/** What a point of a slab rests on: a beam, at a position along it, or a column. */
export type Holder = { beam: number; along: number } | { column: number };

/** Over a beam's width or a column's section. The slab's edge also reaches across a gap within the tolerance. */
export function holderAt(plan: FloorPlan, slab: PlanSlab, point: Point): Holder | null {
  let slack: number | undefined;
  const isWithin = (gap: number): boolean => {
    if (gap <= JOIN_M || gap > plan.toleranceM + JOIN_M) return gap <= JOIN_M;
    slack ??= distanceToRings(point, [slab.outline, ...slab.openings]) <= JOIN_M ? plan.toleranceM : 0;
    return gap <= slack + JOIN_M;
  };
  let [nearest, least]: [Holder | null, number] = [null, Infinity];
  for (const { beam, from, to } of slab.bearings) {
    const { axis, width } = plan.beams[beam]!;
    const [along, aside] = [distanceAlong(axis, point), Math.abs(distanceLeft(axis, point))];
    const overrun = Math.max(0, from - along, along - to);
    if (overrun > JOIN_M || aside >= least || !isWithin(aside - width / 2)) continue;
    [nearest, least] = [{ beam, along }, aside];
  }
  if (nearest) return nearest;
  const column = slab.columns.find((index) => {
    const { at, cells, footprint } = plan.columns[index]!;
    const reach =
      Math.max(...footprint.map(([x, y]) => Math.abs(x - at[0]) + Math.abs(y - at[1]))) + 2 * plan.toleranceM;
    const isNear = Math.abs(point[0] - at[0]) <= reach && Math.abs(point[1] - at[1]) <= reach;
    return isNear && isWithin(distanceToCells(point, cells));
  });
  return column === undefined ? null : { column };
}
