import { SparseFactor } from '../../../core/sparse/factor.ts';
import { SparseMatrix } from '../../../core/sparse/matrix.ts';
import { elementMaker } from '../../../plate/element.ts';
import { type Border, momentRows, patchOf, type SlabField } from '../../../plate/field.ts';
import { areaOf, centreOf, convexHull, normalOf } from '../../../plate/geometry.ts';
import { nodalLoader, type PlateLoad } from '../../../plate/loads.ts';
import { cornersOf } from '../../../plate/mesh/locator.ts';
import { type Mesh, meshOf } from '../../../plate/mesh/mesh.ts';
import { distance, edgesOf, perimeterOf, type Ring, signedArea } from '../../../section/geometry/plane.ts';
import type { SlabMember } from '../fields.ts';
import {
  hasWalls,
  hintsOf,
  type LoadedSlab,
  ownWeightOf,
  pointLoadsOf,
  regionOf,
  slabLoads,
} from '../loading.ts';
import { acuteCornersOf, isOnPinnedCurve, severeCorners, solidCornersOf } from './corners.ts';
import { type PlateOf, rigidityOf, solidSidesOf } from './rigidity.ts';

export type LoneSlab = LoadedSlab & PlateOf & Pick<SlabMember, 'outlineM' | 'openingsM' | 'edges'>;

const DIVISIONS = 20;
const LARGEST_CELL_M = 0.5;
const MOST_CELLS = 2_500;
/**
 * A thin plate pinned on a polygon is stiffer than on the curve that it stands for (Babuška's paradox), and no real one
 * is. So such sides yield a little: they are springs, whose effect fades over this many thicknesses.
 */
const CURVE_GIVE = 2;
const MOST_GRADED_CORNERS = 40;
const FINEST_SHARE = 1 / 16;
const POINT_LOAD_SHARE = 1 / 4;

/** Of a square its side, and of a long strip twice its width. */
export function breadthOf(outline: Ring): number {
  return (4 * areaOf(outline)) / perimeterOf(outline);
}

function cellSizeOf(outline: Ring): number {
  return Math.max(
    Math.min(breadthOf(outline) / DIVISIONS, LARGEST_CELL_M),
    Math.sqrt(areaOf(outline) / MOST_CELLS),
  );
}

function bordersOf({ outlineM, edges = [] }: LoneSlab): Border[] {
  const isAnticlockwise = signedArea(outlineM) > 0;
  return edgesOf(outlineM).map(([from, to], i) => ({
    line: isAnticlockwise ? [from, to] : [to, from],
    support: edges[i] ?? 'free',
    isContinuous: false,
    widthM: 0,
  }));
}

/** Pinned sides in one line leave the slab free to turn about it. */
function isHeld(borders: readonly Border[]): boolean {
  const hull = convexHull(borders.flatMap(({ line, support }) => (support === 'free' ? [] : line)));
  return borders.some(({ support }) => support === 'fixed') || (hull.length > 2 && breadthOf(hull) > 0.02);
}

/** Three for each node, or −1 where a support holds it. */
function unknownsOf(
  mesh: Mesh,
  borders: readonly Border[],
  sprung: number[],
): { unknowns: Int32Array; count: number } {
  const isHeld = new Uint8Array(3 * mesh.nodes.length).fill(1);
  for (const node of mesh.cells.flat()) isHeld.fill(0, 3 * node, 3 * node + 3);
  borders.forEach(({ support, line }, side) => {
    if (support === 'free' || sprung.includes(side)) return;
    const [x, y] = normalOf(line);
    for (const node of mesh.sides[0]![side]!) {
      isHeld[3 * node] = 1;
      if (support === 'fixed' || Math.abs(x) < 1e-9) isHeld[3 * node + 1] = 1;
      if (support === 'fixed' || Math.abs(y) < 1e-9) isHeld[3 * node + 2] = 1;
    }
  });
  let count = 0;
  return { unknowns: Int32Array.from(isHeld, (held) => (held ? -1 : count++)), count };
}

/** The springs under some sides, in kN/m for each metre, shared among their nodes. */
function addSprings(
  matrix: SparseMatrix,
  mesh: Mesh,
  sides: number[],
  unknowns: Int32Array,
  spring: number,
): void {
  for (const chain of sides.map((side) => mesh.sides[0]![side]!)) {
    chain.slice(1).forEach((node, i) => {
      const share = (spring * distance(mesh.nodes[chain[i]!]!, mesh.nodes[node]!)) / 2;
      for (const end of [chain[i]!, node]) matrix.add([unknowns[3 * end]!], [share]);
    });
  }
}

/** A plate on unyielding edges. Null when they do not hold it. `refinement` divides the size of its cells. */
export function loneField(slab: LoneSlab, ecs: number, refinement = 1): SlabField | null {
  const borders = bordersOf(slab);
  if (!isHeld(borders)) return null;
  const region = regionOf(slab);
  const sizeM = cellSizeOf(slab.outlineM);
  const corners = [
    ...severeCorners(borders, region.openings),
    ...solidCornersOf(region, slab.ribs),
    ...acuteCornersOf(slab.outlineM),
  ].map((at) => ({ at, cellM: FINEST_SHARE * sizeM }));
  const underLoads = pointLoadsOf(slab).map((at) => ({ at, cellM: POINT_LOAD_SHARE * sizeM }));
  const mesh = meshOf({
    regions: [region],
    lines: solidSidesOf(slab),
    points: [],
    hints: hintsOf(slab),
    corners: [...corners, ...underLoads].slice(0, MOST_GRADED_CORNERS),
    sizeM,
    refinement,
  });
  const [rigidityAt, elementOf] = [rigidityOf(slab, ecs), elementMaker()];
  const shapes = mesh.cells.map((cell) => cornersOf(mesh, cell));
  const rigidities = shapes.map((shape) => rigidityAt(centreOf(shape)));
  const elements = shapes.map((shape, i) => elementOf(shape, rigidities[i]!));
  const curved = borders.flatMap((border, side) => (isOnPinnedCurve(border, borders) ? side : []));
  const { unknowns, count } = unknownsOf(mesh, borders, curved);
  const matrix = new SparseMatrix(count);
  mesh.cells.forEach((cell, i) => {
    const own = Int32Array.from(
      { length: 3 * cell.length },
      (_, k) => unknowns[3 * cell[Math.floor(k / 3)]! + (k % 3)]!,
    );
    matrix.add(own, elements[i]!.stiffness);
  });
  const { x, y } = rigidities[0]!;
  addSprings(matrix, mesh, curved, unknowns, Math.max(x, y) / ((CURVE_GIVE * slab.thicknessCm) / 100) ** 3);
  const factor = new SparseFactor(matrix);
  if (!factor.isPositiveDefinite) return null;

  const loader = nodalLoader(mesh);
  const patch = patchOf(mesh, ([a, b]) => rigidities[a] === rigidities[b]);
  const moments = momentRows(patch, elements);
  const displacementsUnder = (loads: readonly PlateLoad[]): Float64Array => {
    const forces = new Float64Array(count);
    loader(loads, (node, force) => {
      if (unknowns[3 * node]! >= 0) forces[unknowns[3 * node]!]! += force;
    });
    const solved = factor.solve(forces);
    return Float64Array.from(unknowns, (unknown) => (unknown < 0 ? 0 : solved[unknown]!));
  };
  const deflectionsOf = (displacements: Float64Array): number[] =>
    patch.sources.map((node) => 1000 * displacements[3 * node]!);
  const loads = slabLoads(slab);
  const cases = [...new Set(loads.map(({ loadCase }) => loadCase))].map((loadCase) => {
    const displacements = displacementsUnder(loads.filter((load) => load.loadCase === loadCase));
    return {
      loadCase,
      moments: Array.from(moments.times(displacements)),
      deflectionsMm: deflectionsOf(displacements),
    };
  });
  const ownWeightMm = hasWalls(slab) ? deflectionsOf(displacementsUnder(ownWeightOf(slab))) : undefined;
  return { nodes: patch.nodes, cells: patch.cells, borders, columns: [], cases, ownWeightMm };
}
