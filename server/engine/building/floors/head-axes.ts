import { worstOf } from '../../core/select.ts';
import { anticlockwise, nearestOn, normalOf, plus, rotated } from '../../plate/geometry.ts';
import { JOIN_M } from '../../plate/mesh/mesh.ts';
import { distance, distanceToEdge, type Edge, edgesOf, encloses } from '../../section/geometry/plane.ts';
import type { FloorPlan, PlanColumn } from './plan.ts';

const QUARTER_TURN = Math.PI / 2;

/**
 * A column with its section in the axes of the floor's nearest free edge within `reachM`. In its own, a column that is
 * turned against the edge would find the slab missing on two sides.
 */
export function alongEdge({ slabs }: FloorPlan, column: PlanColumn, reachM: number): PlanColumn {
  const { at, footprint, shape } = column;
  const isFree = (side: Edge): boolean => {
    const beyond = plus(nearestOn(side, at), normalOf(side), 2 * JOIN_M);
    return !slabs.some(({ outline }) => encloses(outline, beyond));
  };
  const radius = Math.max(...footprint.map((corner) => distance(corner, at)));
  const sides = slabs
    .flatMap(({ outline }) => edgesOf(anticlockwise(outline)))
    .filter(
      (side) => distance(...side) > reachM && distanceToEdge(at, side) < radius + reachM && isFree(side),
    );
  const nearest = worstOf(sides, (side) => -distanceToEdge(at, side));
  if (!nearest) return column;
  const turned = Math.atan2(nearest[1][1] - nearest[0][1], nearest[1][0] - nearest[0][0]);
  const angle = turned - Math.round(turned / QUARTER_TURN) * QUARTER_TURN;
  const outline = shape.outline.map((point) => rotated(point, column.angle - angle));
  return { ...column, angle, shape: { ...shape, outline } };
}
