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
/** About how much of a column its beams are rigid in. The plate is bent most where that ends. */
const RIGID_SHARE = 0.6;

/** The columns, and the openings: halving alone would bring its triangles from those to the supports. */
export function islandsOf({ columns, slabs }: FloorPlan, sizeM: number): MeshPlan['islands'] {
  const openings = slabs.flatMap((slab) =>
    slab.openings.map((ring) => ({ ring, cellM: sizeM * CORNER_CELLS.slab })),
  );
  const heads = columns.map(({ joint, at, footprint }) =>
    slabs.some(({ faced }) => faced.includes(joint))
      ? { ring: footprint, cellM: sizeM * COLUMN_CELLS.faced }
      : {
          ring: footprint.map((corner) => between([at, corner], RIGID_SHARE)),
          cellM: sizeM * COLUMN_CELLS.framed,
        },
  );
  return [...heads, ...openings];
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
      const isOnColumn = slab.columns.some(
        (index) => distanceOutside(side.line[1], plan.columns[index]!.footprint) < JOIN_M,
      );
      return (
        side.support !== next.support ||
        ((angle < 90 || isOnColumn) && Math.abs(angle - 90 * Math.round(angle / 90)) > 0.1)
      );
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
