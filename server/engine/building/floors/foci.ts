import { angleBetween, severeCorners, solidCornersOf } from '../../members/slab/analysis/corners.ts';
import type { Border } from '../../plate/field.ts';
import { anticlockwise, between, covers, crossingsOf, distanceOutside } from '../../plate/geometry.ts';
import type { Island, MeshPlan } from '../../plate/mesh/layout.ts';
import { JOIN_M } from '../../plate/mesh/mesh.ts';
import { type Edge, edgesOf, type Ring } from '../../section/geometry/plane.ts';
import { type BeamTop, isWide } from './beam-tops.ts';
import { holderAt } from './holders.ts';
import type { FloorPlan, PlanSlab } from './plan.ts';

/** As shares of the floor's cells: at a corner of the outline, at those of a column that takes its place, and at others. */
const CORNER_CELLS = { outline: 1 / 16, faced: 1 / 32, inner: 1 / 8 };

/** The first cell, as such a share, and what cells gain for each metre away. */
type Grading = Record<'cell' | 'growth', number>;

/** Moments still change fast a metre from these. The first three are columns. */
const GRADINGS = {
  punched: { cell: 0.08, growth: 0.35 },
  framed: { cell: 0.16, growth: 0.35 },
  atFreeSide: { cell: 0.1, growth: 0.25 },
  wideBeam: { cell: 0.25, growth: 0.15 },
  opening: { cell: CORNER_CELLS.inner, growth: 0.35 },
} satisfies Record<string, Grading>;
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

type Side = Pick<Border, 'line' | 'support'>;

const freeAmong = (sides: readonly Side[]): Edge[] =>
  sides.flatMap(({ line, support }) => (support === 'free' ? [line] : []));

/** Anticlockwise, each by what holds its middle. */
function sidesOf(plan: FloorPlan, slab: PlanSlab): Side[] {
  return edgesOf(anticlockwise(slab.outline)).map((line) => ({
    line,
    support: holderAt(plan, slab, between(line, 0.5)) ? 'beam' : 'free',
  }));
}

/** The columns, the wide beams, and the openings, from which halving alone would bring its triangles to the supports. */
export function islandsOf(plan: FloorPlan, tops: readonly BeamTop[], sizeM: number): MeshPlan['islands'] {
  const { columns, slabs } = plan;
  const island = (ring: Ring, { cell, growth }: Grading): Island => ({ ring, cellM: sizeM * cell, growth });
  const freeEnds = freeAmong(slabs.flatMap((slab) => sidesOf(plan, slab))).flat();
  // In the plain model no beam's twist shields a joint from a plate that goes on past the axes.
  const isClampedAtPoints = plan.support === 'pinned' && tops.length > 0;
  const heads = columns.map(({ joint, at, footprint, isFaced }) => {
    const { punched, framed, atFreeSide } = GRADINGS;
    if (slabs.some((slab) => slab.punched.includes(joint))) return island(footprint, punched);
    const ring = isFaced ? footprint : footprint.map((corner) => between([at, corner], RIGID_SHARE));
    const forTwist = isClampedAtPoints && !isFaced ? 0 : twistLengthAt(plan, joint) / 4 / sizeM;
    const cell = isFaced ? Math.max(punched.cell, forTwist / 2) : Math.max(framed.cell, forTwist);
    return freeEnds.some((end) => distanceOutside(end, footprint) < JOIN_M)
      ? island(ring, { ...atFreeSide, cell: Math.min(cell, atFreeSide.cell) })
      : island(ring, { ...framed, cell });
  });
  const faces = tops
    .filter(({ beam }) => isWide(plan, plan.beams[beam]!))
    .map(({ ring }) => island(ring, GRADINGS.wideBeam));
  const openings = slabs.flatMap((slab) => slab.openings.map((ring) => island(ring, GRADINGS.opening)));
  return [...heads, ...faces, ...openings];
}

/** The corners of a floor's slabs and openings where moments have no bound. */
export function singularCornersOf(plan: FloorPlan, sizeM: number): MeshPlan['corners'] {
  return plan.slabs.flatMap((slab) => {
    const sides = sidesOf(plan, slab);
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
    return severeCorners(sides, [])
      .concat(steep.map(({ line }) => line[1]))
      .flatMap((at) => {
        const faced = slab.columns
          .map((index) => plan.columns[index]!)
          .find(({ isFaced, footprint }) => isFaced && distanceOutside(at, footprint) < JOIN_M);
        if (!faced) return { at, cellM: sizeM * CORNER_CELLS.outline };
        return faced.footprint
          .filter((corner) => covers(slab, corner))
          .concat(crossingsOf(edgesOf(faced.footprint), freeAmong(sides)))
          .map((corner) => ({ at: corner, cellM: sizeM * CORNER_CELLS.faced }));
      })
      .concat(
        [...severeCorners([], slab.openings), ...solidCornersOf(slab, slab.ribs)].map((at) => ({
          at,
          cellM: sizeM * CORNER_CELLS.inner,
        })),
      );
  });
}
