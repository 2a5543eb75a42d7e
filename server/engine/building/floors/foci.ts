import { angleBetween, singularCorners } from '../../members/slab/analysis/corners.ts';
import { anticlockwise, between, covers, distanceOutside } from '../../plate/geometry.ts';
import type { MeshPlan } from '../../plate/mesh/layout.ts';
import { JOIN_M } from '../../plate/mesh/mesh.ts';
import { edgesOf } from '../../section/geometry/plane.ts';
import { clamp } from '../geometry/beams.ts';
import { type BeamTop, isWide } from './beam-tops.ts';
import { holderAt } from './holders.ts';
import type { FloorPlan } from './plan.ts';

/** As shares of the floor's cells: at a corner, and at those of a column that takes its place. */
const CORNER_CELLS = { slab: 1 / 8, faced: 1 / 16 };
/** The same beside a column: of a flat slab, or among beams. */
const COLUMN_CELLS = { punched: 0.08, framed: 0.16 };
const WIDE_FACE_CELL = 1 / 4;
/** About how much of a column its beams are rigid in. The plate is bent most where that ends. */
const RIGID_SHARE = 0.6;

/** GJ/D, roughly, of a joint's most slender beam: the plate undoes the joint's hold on its twist within this length. */
function twistLengthAt({ beams, slabs }: FloorPlan, joint: number): number {
  const plate = Math.max(...slabs.map(({ thicknessCm }) => thicknessCm / 100)) ** 3;
  const met = beams.filter(({ contacts }) => contacts.some((each) => each.joint === joint));
  const twists = met.map(
    ({ width, height }) => (0.18 * Math.min(width, height) ** 2 * width * height) / plate,
  );
  return met.length > 0 ? Math.min(...twists) : 0;
}

/** The columns, the wide beams, and the openings, from which halving alone would bring its triangles to the supports. */
export function islandsOf(plan: FloorPlan, tops: readonly BeamTop[], sizeM: number): MeshPlan['islands'] {
  const { columns, slabs } = plan;
  const openings = slabs.flatMap((slab) =>
    slab.openings.map((ring) => ({ ring, cellM: sizeM * CORNER_CELLS.slab })),
  );
  const heads = columns.map(({ joint, at, footprint }) => {
    const isAmong = (joints: 'punched' | 'faced'): boolean =>
      slabs.some((slab) => slab[joints].includes(joint));
    const [finest, usual] = [sizeM * COLUMN_CELLS.punched, sizeM * COLUMN_CELLS.framed];
    const forTwist = twistLengthAt(plan, joint) / 4;
    if (isAmong('punched')) return { ring: footprint, cellM: finest };
    if (isAmong('faced')) return { ring: footprint, cellM: clamp(forTwist / 2, finest, usual) };
    return {
      ring: footprint.map((corner) => between([at, corner], RIGID_SHARE)),
      cellM: Math.max(usual, forTwist),
    };
  });
  const faces = tops
    .filter(({ beam }) => isWide(plan, plan.beams[beam]!))
    .map(({ ring }) => ({ ring, cellM: sizeM * WIDE_FACE_CELL }));
  return [...heads, ...faces, ...openings];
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
