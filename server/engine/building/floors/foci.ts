import { singularCorners } from '../../members/slab/analysis/corners.ts';
import { anticlockwise, between, covers, distanceOutside } from '../../plate/geometry.ts';
import type { MeshPlan } from '../../plate/mesh/layout.ts';
import { JOIN_M } from '../../plate/mesh/mesh.ts';
import { edgesOf, type Point } from '../../section/geometry/plane.ts';
import { holderAt } from './holders.ts';
import type { FloorPlan } from './plan.ts';

/** As shares of the floor's cells: at a corner in the open, at one that is held, and at those of a column that takes its place. */
const CELL_SHARES = { open: 1 / 8, held: 1 / 4, faced: 1 / 20 };

/** The corners of a floor's slabs and openings where moments have no bound. */
export function singularCornersOf(plan: FloorPlan, sizeM: number): MeshPlan['corners'] {
  return plan.slabs.flatMap((slab) => {
    const isOpen = (point: Point): boolean =>
      !holderAt(plan, slab, point) &&
      !plan.slabs.some((other) => other !== slab && distanceOutside(point, other.outline) < JOIN_M);
    const sides = edgesOf(anticlockwise(slab.outline)).map((line) => ({
      line,
      support: holderAt(plan, slab, between(line, 0.5)) ? ('beam' as const) : ('free' as const),
    }));
    return singularCorners(sides, slab.openings)
      .filter(({ isSevere }) => isSevere)
      .flatMap(({ at }) => {
        const faced = slab.columns
          .map((index) => plan.columns[index]!)
          .find(
            (column) => slab.faced.includes(column.joint) && distanceOutside(at, column.footprint) < JOIN_M,
          );
        if (!faced) return { at, cellM: sizeM * CELL_SHARES[isOpen(at) ? 'open' : 'held'] };
        return faced.footprint
          .filter((corner) => covers(slab, corner))
          .map((corner) => ({ at: corner, cellM: sizeM * CELL_SHARES.faced }));
      });
  });
}
