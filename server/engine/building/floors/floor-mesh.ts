import { sumOf } from '../../core/select.ts';
import type { Block } from '../../core/sparse/matrix.ts';
import type { SparseRows } from '../../core/sparse/rows.ts';
import { rigidityOf, solidSidesOf } from '../../members/slab/analysis/rigidity.ts';
import { netAreaOf } from '../../members/slab/loading.ts';
import { type Element, elementMaker, type Rigidity } from '../../plate/element.ts';
import { cornerRows } from '../../plate/corner-rows.ts';
import { centreOf } from '../../plate/geometry.ts';
import { cornersOf } from '../../plate/mesh/locator.ts';
import { type Mesh, meshOf } from '../../plate/mesh/mesh.ts';
import { type Edge, edgesOf } from '../../section/geometry/plane.ts';
import { pointOn } from '../geometry/polygons.ts';
import { beamTopsOf, topRigidity, topsAt } from './beam-tops.ts';
import { islandsOf, singularCornersOf } from './foci.ts';
import type { Holder } from './holders.ts';
import type { FloorPlan } from './plan.ts';
import { seatingOf } from './seating.ts';
import { ownTie, type Rail, type Seat, seatsOf, type Tie, tieOf } from './ties.ts';

const CELL_M = 0.55;
/** A larger floor gets larger cells. */
const MOST_CELLS = 3_000;

/** A floor's plate, with gross sections, tied to its beams and columns. */
export interface FloorMesh extends Mesh {
  plan: FloorPlan;
  rigidities: Rigidity[];
  elements: Element[];
  /** The cells of each slab. */
  cellsOf: number[][];
  /** Whether each cell is a beam's or a column's concrete, and so no part of a span. */
  isCarried: boolean[];
  seats: Map<number, Seat>;
  rails: Rail[];
  /** The nodes' movements from the unknowns, as terms: `weights[k]` times unknown `from[k]` is added to movement `to[k]`. */
  terms: { to: number[]; from: number[]; weights: number[] };
  /** Each cell's stiffness, on the floor's unknowns. */
  blocks: Block[];
  /** From the nodes' movements, the three forces with which the plate resists at each seat in turn. */
  seatRows: SparseRows;
  size: number;
}

function linesOf(plan: FloorPlan): Edge[] {
  const axes = plan.slabs.flatMap(({ bearings }) =>
    bearings.map(({ beam, from, to }): Edge => {
      const { axis } = plan.beams[beam]!;
      return [pointOn(axis, from), pointOn(axis, to)];
    }),
  );
  return [
    ...axes,
    ...plan.slabs.flatMap(solidSidesOf),
    ...plan.columns.flatMap(({ footprint, isFaced }) => (isFaced ? edgesOf(footprint) : [])),
  ];
}

/** Tᵀ·K·T, with each unknown once. */
function tiedBlock({ stiffness }: Element, ties: readonly Tie[]): Block {
  const { to, from, weights } = termsOf(ties);
  const unknowns: number[] = [];
  const places = from.map((unknown) =>
    unknowns.includes(unknown) ? unknowns.indexOf(unknown) : unknowns.push(unknown) - 1,
  );
  const [size, count] = [3 * ties.length, unknowns.length];
  const values = new Float64Array(count * count);
  for (let a = 0; a < to.length; a++) {
    const [row, own, weight] = [places[a]! * count, to[a]! * size, weights[a]!];
    for (let b = 0; b < to.length; b++)
      values[row + places[b]!]! += weight * stiffness[own + to[b]!]! * weights[b]!;
  }
  return { unknowns, values };
}

function termsOf(ties: readonly (Tie | undefined)[]): FloorMesh['terms'] {
  const terms: FloorMesh['terms'] = { to: [], from: [], weights: [] };
  ties.forEach((tie, node) => {
    for (let part = 0; tie && part < 3; part++) {
      const row = tie.rows[part]!;
      for (let j = 0; j < row.length; j++) {
        if (row[j] === 0 || tie.unknowns[j]! < 0) continue;
        terms.to.push(3 * node + part);
        terms.from.push(tie.unknowns[j]!);
        terms.weights.push(row[j]!);
      }
    }
  });
  return terms;
}

/** `refinement` divides the size of the cells. */
export function floorMeshOf(plan: FloorPlan, refinement = 1): FloorMesh {
  const sizeM = Math.max(CELL_M, Math.sqrt(sumOf(plan.slabs, netAreaOf) / MOST_CELLS));
  const tops = beamTopsOf(plan);
  const mesh = meshOf({
    regions: plan.slabs,
    margins: tops.map(({ ring }) => ring),
    lines: linesOf(plan),
    points: [],
    hints: plan.slabs.flatMap(({ hints }) => hints),
    corners: singularCornersOf(plan, sizeM),
    islands: islandsOf(plan, tops, sizeM),
    sizeM,
    refinement,
  });
  const cellsOf = plan.slabs.map((): number[] => []);
  mesh.regionOf.forEach((region, cell) => cellsOf[region]?.push(cell));
  const regionOf = mesh.regionOf.map((region) => tops[region - plan.slabs.length]?.slab ?? region);
  const seatings = plan.slabs.map((slab) => seatingOf(plan, slab));
  const holders = new Map<number, Holder>();
  const askedOf = new Int32Array(mesh.nodes.length).fill(-1);
  mesh.cells.forEach((cell, index) => {
    for (const node of cell) {
      if (holders.has(node) || askedOf[node] === regionOf[index]) continue;
      askedOf[node] = regionOf[index]!;
      const holder = seatings[regionOf[index]!]!(mesh.nodes[node]!);
      if (holder) holders.set(node, holder);
    }
  });

  let size = 3 * plan.joints.length;
  const held = [...holders].map(([node, holder]) => ({ node, holder, at: mesh.nodes[node]! }));
  const { seats, rails } = seatsOf(plan, held, () => size++);
  const ties = new Array<Tie | undefined>(mesh.nodes.length);
  for (const [node, seat] of seats) ties[node] = tieOf(plan, seat);
  for (const node of mesh.cells.flat()) ties[node] ??= ownTie((size += 3) - 3);

  const elementOf = elementMaker();
  const rigidityAt = plan.slabs.map((slab) => rigidityOf(slab, slab.ecsMPa));
  const shapes = mesh.cells.map((cell) => cornersOf(mesh, cell));
  const centres = shapes.map(centreOf);
  const under = centres.map((centre) => topsAt(tops, centre));
  const isCarried = mesh.cells.map(
    (nodes, cell) =>
      under[cell]!.length > 0 ||
      (nodes.every((node) => seats.has(node)) &&
        'column' in (seatings[regionOf[cell]!]!(centres[cell]!) ?? {})),
  );
  const rigidities = centres.map((centre, cell) => {
    const own = rigidityAt[regionOf[cell]!]!(centre);
    return under[cell]!.length > 0 ? topRigidity(plan, under[cell]!, centre, own) : own;
  });
  const elements = shapes.map((shape, cell) => elementOf(shape, rigidities[cell]!));
  const blocks = mesh.cells.map((cell, index): Block => {
    const own = cell.map((node) => ties[node]!);
    if (!cell.some((node) => seats.has(node)))
      return { unknowns: own.flatMap(({ unknowns }) => unknowns), values: elements[index]!.stiffness };
    return tiedBlock(elements[index]!, own);
  });
  return {
    ...mesh,
    regionOf,
    isCarried,
    plan,
    rigidities,
    elements,
    cellsOf,
    seats,
    rails,
    terms: termsOf(ties),
    blocks,
    seatRows: cornerRows(mesh, [...seats.keys()], (cell) => elements[cell]!.stiffness),
    size,
  };
}
