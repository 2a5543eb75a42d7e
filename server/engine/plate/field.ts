import type { SparseRows } from '../core/sparse/rows.ts';
import type { Edge, Point, Ring } from '../section/geometry/plane.ts';
import type { Forces } from '../section/solver/state.ts';
import { cornerRows } from './corner-rows.ts';
import type { Element } from './element.ts';
import { areaOf } from './geometry.ts';
import { cornersOf } from './mesh/locator.ts';
import type { Cells } from './mesh/mesh.ts';
import type { Surroundings } from './punching/contours.ts';

/** A stretch of a slab's outline, or of a beam that crosses it. */
export interface Border {
  line: Edge;
  support: 'pinned' | 'fixed' | 'beam' | 'free';
  /** The plate goes on beyond it. */
  isContinuous: boolean;
  widthM: number;
}

export interface ColumnHead {
  name: string;
  at: Point;
  /** In plan. */
  footprint: Ring;
  /** It stands on the slab, and does not carry it. */
  isPlanted?: true;
  /** Absent where deep beams take the slab's load to the column. */
  punching?: {
    surroundings: Surroundings;
    /** No beam reaches the column: the slab is a flat one. */
    isBare: boolean;
  };
}

/** A stretch of what carries a slab along a line, under the lasting loads. */
export interface Carrier {
  line: Edge;
  /** At evenly spaced points from end to end: below the columns, with gross sections. */
  sinkingsMm: number[];
  /** The most cracked section of the beams that they come from, with its moment in kN·m. A wall has none. */
  section?: { widthCm: number; heightCm: number; moment: number };
}

/** How the beams under a slab move. */
export interface Framing {
  carriers: Carrier[];
  /** The nearest columns, whether or not they touch the slab. */
  columns: Point[];
}

export interface CaseField {
  loadCase: string;
  /** mx, my and mxy of each node in turn, in kN·m/m. */
  moments: number[];
  /** Downward from the supports, with gross sections. */
  deflectionsMm: number[];
  /** What the slab hands to each column that has `punching`, in the axes of its surroundings. */
  heads?: Forces[];
}

/** A slab's analysis, as plain data. Where moments jump, as over a beam, each side has its own node. */
export interface SlabField extends Cells {
  borders: Border[];
  columns: ColumnHead[];
  cases: CaseField[];
  /** Under the self-weight alone, which comes before any wall. Only where there are walls. */
  ownWeightMm?: number[];
  /** Storeys stand on this floor or under it, and no wall or deep beam holds it against sway. */
  isOnlyBracing?: true;
  /** Only in a building, where the deflections are measured from beams. */
  framing?: Framing;
  /** It is clamped to one beam, which is taken not to twist. */
  isCanopy?: true;
}

/** Some cells of a mesh, with nodes of their own. */
export interface Patch extends Cells {
  /** The mesh's node for each of these. */
  sources: number[];
}

/** Cells share a node only if they are joined around it by sides for which `isJoined` holds. */
export function patchOf(
  mesh: Cells,
  isJoined: (cells: [number, number], nodes: [number, number]) => boolean,
): Patch {
  const parent = Int32Array.from({ length: 4 * mesh.cells.length }, (_, corner) => corner);
  const rootOf = (corner: number): number =>
    parent[corner] === corner ? corner : (parent[corner] = rootOf(parent[corner]!));
  const open = new Map<number, [cell: number, from: number, to: number]>();
  mesh.cells.forEach((cell, index) =>
    cell.forEach((from, i) => {
      const j = (i + 1) % cell.length;
      const twin = open.get(cell[j]! * mesh.nodes.length + from);
      open.set(from * mesh.nodes.length + cell[j]!, [index, 4 * index + i, 4 * index + j]);
      if (!twin || !isJoined([index, twin[0]], [from, cell[j]!])) return;
      parent[rootOf(4 * index + i)] = rootOf(twin[2]);
      parent[rootOf(4 * index + j)] = rootOf(twin[1]);
    }),
  );

  const sources: number[] = [];
  const numbers = new Map<number, number>();
  const cells = mesh.cells.map((cell, index) =>
    cell.map((node, i) => {
      const root = rootOf(4 * index + i);
      if (!numbers.has(root)) numbers.set(root, sources.push(node) - 1);
      return numbers.get(root)!;
    }),
  );
  return { nodes: sources.map((node) => mesh.nodes[node]!), cells, sources };
}

/** From the three movements of each node of the mesh, mx, my and mxy at each of a patch's: the mean of its cells', by area, since a sliver's are poor. */
export function momentRows(patch: Patch, elements: readonly Element[]): SparseRows {
  const { nodes, sources } = patch;
  const weights = patch.cells.map((cell) => areaOf(cornersOf(patch, cell)));
  return cornerRows(patch, [...nodes.keys()], (cell) => elements[cell]!.moments, { sources, weights });
}
