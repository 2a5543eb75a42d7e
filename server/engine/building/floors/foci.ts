import { angleBetween, singularCorners } from '../../members/slab/analysis/corners.ts';
import { anticlockwise, between, covers, distanceOutside } from '../../plate/geometry.ts';
import type { MeshPlan } from '../../plate/mesh/layout.ts';
import { JOIN_M } from '../../plate/mesh/mesh.ts';
import { edgesOf } from '../../section/geometry/plane.ts';
import { holderAt } from './holders.ts';
import type { FloorPlan } from './plan.ts';

/** As shares of the floor's cells: at a corner, and at those of a column that takes its place. */
const CORNER_CELLS = { slab: 1 / 8, faced: 1 / 16 };
/** The same beside a column's faces, which the plate may be clamped to. */
const COLUMN_CELLS = { faced: 0.08, framed: 0.16 };

export function columnFociOf({ columns, slabs }: FloorPlan, sizeM: number): MeshPlan['columns'] {
  return columns.map(({ joint, footprint }) => ({
    footprint,
    cellM: sizeM * COLUMN_CELLS[slabs.some(({ faced }) => faced.includes(joint)) ? 'faced' : 'framed'],
  }));
}

/** The corners of a floor's slabs and openings where moments have no bound. */
export function singularCornersOf(plan: FloorPlan, sizeM: number): MeshPlan['corners'] {
  return plan.slabs.flatMap((slab) => {
    const sides = edgesOf(anticlockwise(slab.outline)).map((line) => ({
      line,
      support: holderAt(plan, slab, between(line, 0.5)) ? ('beam' as const) : ('free' as const),
    }));
    // The plate goes on past these, or a beam twists it: a corner out of square, and one where a beam meets a free side.
    const steep = sides.filter((side, i) => {
      const next = sides[(i + 1) % sides.length]!;
      const angle = angleBetween(side.line, next.line);
      return side.support !== next.support || (angle < 95 && Math.abs(angle - 90) > 0.1);
    });
    return singularCorners(sides, slab.openings)
      .flatMap(({ at, isSevere }) => (isSevere ? [at] : []))
      .concat(steep.map(({ line }) => line[1]))
      .flatMap((at) => {
        const faced = slab.columns
          .map((index) => plan.columns[index]!)
          .find(
            (column) => slab.faced.includes(column.joint) && distanceOutside(at, column.footprint) < JOIN_M,
          );
        if (!faced) return { at, cellM: sizeM * CORNER_CELLS.slab };
        return faced.footprint
          .filter((corner) => covers(slab, corner))
          .map((corner) => ({ at: corner, cellM: sizeM * CORNER_CELLS.faced }));
      });
  });
}
