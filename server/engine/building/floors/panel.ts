import { memoisedOn } from '../../core/select.ts';
import { EDGE_THICKNESSES } from '../../members/slab/model/connections.ts';
import type { Element } from '../../plate/element.ts';
import { type Border, type ColumnHead, type Patch, patchOf } from '../../plate/field.ts';
import { between, covers, dot, minus, normalOf, plus, rotated } from '../../plate/geometry.ts';
import { JOIN_M } from '../../plate/mesh/mesh.ts';
import { surveyed } from '../../plate/punching/contours.ts';
import {
  distance,
  distanceToRings,
  type Edge,
  encloses,
  type Point,
  turn,
} from '../../section/geometry/plane.ts';
import { pointOn } from '../geometry/polygons.ts';
import type { FloorMesh } from './floor-mesh.ts';
import { holderAt } from './holders.ts';
import { alongEdge } from './head-axes.ts';
import type { FloorPlan, PlanColumn, PlanSlab } from './plan.ts';
import { voidsNear } from './voids.ts';

/** One slab's part of a floor's mesh, between the faces of what carries it. Like floors share it. */
export interface Panel {
  patch: Patch;
  elements: Element[];
  borders: Border[];
  /** In the order of the slab's columns. */
  heads: Omit<ColumnHead, 'name'>[];
  /** Of the axes in which each has its surroundings and its moments. */
  angles: number[];
  /** The mesh's nodes that deflections are measured from; enough of them, and their weights at each node of the patch. */
  datum: { supports: Set<number>; nodes: number[]; weights: Float32Array };
}

/** Openings further than this many thicknesses from a column are beyond its 8d. */
const OPENING_THICKNESSES = 8;
/** So that the small cells at a column weigh no more in the datum than the others. */
const DATUM_STEP_M = 0.2;
const CUT_CORNER_M = 0.04;

const carriedNodesOf = memoisedOn(
  ({ cells, isCarried }: FloorMesh) => new Set(cells.filter((_, cell) => isCarried[cell]).flat()),
);

function borderOf(plan: FloorPlan, slab: PlanSlab, line: Edge): Border | null {
  const [middle, outward] = [between(line, 0.5), normalOf(line)];
  const goesOn = (reach: number): boolean =>
    plan.slabs.some((other) => covers(other, plus(middle, outward, reach + 2 * JOIN_M)));
  // The mesh may cut the corner between a beam's face and a column's, which leaves no free side there.
  const isDrawn = distanceToRings(middle, [slab.outline, ...slab.openings]) <= JOIN_M;
  const along = slab.bearings.filter(
    ({ beam }) => Math.abs(dot(outward, plan.beams[beam]!.axis.along)) < 0.5,
  );
  const holder =
    holderAt(plan, { ...slab, bearings: along, columns: [] }, middle) ??
    holderAt(plan, slab, middle) ??
    (isDrawn ? null : holderAt(plan, slab, plus(middle, outward, CUT_CORNER_M)));
  if (holder && 'column' in holder)
    return plan.columns[holder.column]!.isWall
      ? { line, support: 'fixed', isContinuous: false, widthM: 0 }
      : null;
  if (holder && Math.abs(dot(outward, plan.beams[holder.beam]!.axis.along)) < 0.5) {
    const { axis, width } = plan.beams[holder.beam]!;
    const toAxis = dot(minus(pointOn(axis, holder.along), middle), outward);
    const isContinuous = goesOn(toAxis + width / 2 + plan.toleranceM);
    return { line, support: 'beam', isContinuous, widthM: Math.max(0, width - 2 * toAxis) };
  }
  if (holder || distanceToRings(middle, slab.openings) <= JOIN_M) return null;
  return { line, support: 'free', isContinuous: goesOn(0), widthM: 0 };
}

/** The sides that only one cell has, with those that follow on in line made one. */
function bordersOf(
  plan: FloorPlan,
  slab: PlanSlab,
  { nodes, cells }: Patch,
  isOuter: (from: number, to: number) => boolean,
): Border[] {
  const pieces = cells.flatMap((cell) =>
    cell.flatMap((from, i) => {
      const to = cell[(i + 1) % cell.length]!;
      const border = isOuter(from, to) && borderOf(plan, slab, [nodes[from]!, nodes[to]!]);
      return border ? { from, to, border } : [];
    }),
  );
  const nextOf = new Map(
    pieces.flatMap((piece) => {
      const { line, support, isContinuous, widthM } = piece.border;
      const next = pieces.find(
        ({ from, border }) =>
          from === piece.to &&
          border.support === support &&
          border.isContinuous === isContinuous &&
          Math.abs(border.widthM - widthM) + Math.abs(turn(...line, border.line[1])) < 1e-5,
      );
      return next ? [[piece, next] as const] : [];
    }),
  );
  const followers = new Set(nextOf.values());
  return pieces
    .filter((piece) => !followers.has(piece))
    .map((first) => {
      let last = first;
      while (nextOf.has(last)) last = nextOf.get(last)!;
      return { ...first.border, line: [first.border.line[0], last.border.line[1]] };
    });
}

function headOf(plan: FloorPlan, slab: PlanSlab, column: PlanColumn): Omit<ColumnHead, 'name'> {
  const { at, footprint, shape, angle } = column;
  if (!slab.punched.includes(column.joint)) return { at, footprint };
  const reachM =
    (OPENING_THICKNESSES * slab.thicknessCm) / 100 +
    Math.max(...footprint.map((point) => distance(point, at)));
  const openings = voidsNear(plan, column, reachM);
  const isSlab = (local: Point): boolean => {
    const point = plus(at, rotated(local, angle), 1 / 100);
    return plan.slabs.some(
      ({ outline }) => encloses(outline, point) || distanceToRings(point, [outline]) < JOIN_M / 4,
    );
  };
  const surroundings = surveyed({ ...shape, openings }, isSlab, EDGE_THICKNESSES * slab.thicknessCm);
  const punching = { surroundings, isBare: column.isBare };
  return column.isPlanted ? { at, footprint, punching, isPlanted: true } : { at, footprint, punching };
}

/** By the inverse square of the distance: from its columns in a flat slab, and else from all that holds it. */
function datumOf(mesh: FloorMesh, slab: PlanSlab, patch: Patch): Panel['datum'] {
  const planted = mesh.plan.columns.filter(({ isPlanted }) => isPlanted).map(({ joint }) => joint);
  const held = [...new Set(patch.sources)].filter((node) => {
    const seat = mesh.seats.get(node);
    return seat ? !('joint' in seat && planted.includes(seat.joint)) : carriedNodesOf(mesh).has(node);
  });
  const isFlat = slab.columns.some((index) => mesh.plan.columns[index]!.isBare);
  const onJoints = held.filter((node) => 'joint' in (mesh.seats.get(node) ?? {}));
  const supports = new Set(isFlat && onJoints.length > 0 ? onJoints : held);
  const nodes: number[] = [];
  for (const node of supports) {
    if (nodes.every((other) => distance(mesh.nodes[node]!, mesh.nodes[other]!) > DATUM_STEP_M))
      nodes.push(node);
  }
  const [weights, own] = [
    new Float32Array(nodes.length * patch.nodes.length),
    new Float64Array(nodes.length),
  ];
  patch.nodes.forEach((point, row) => {
    let total = 0;
    for (let i = 0; i < nodes.length; i++)
      total += own[i] = 1 / (1e-9 + distance(point, mesh.nodes[nodes[i]!]!) ** 2);
    for (let i = 0; i < nodes.length; i++) weights[row * nodes.length + i] = own[i]! / total;
  });
  return { supports, nodes, weights };
}

export function panelOf(mesh: FloorMesh, index: number): Panel {
  const { plan, seats } = mesh;
  const slab = plan.slabs[index]!;
  const spanning = mesh.cellsOf[index]!.filter((cell) => !mesh.isCarried[cell]);
  const own = spanning.length > 0 ? spanning : mesh.cellsOf[index]!;
  const isOnSupport = (a: number, b: number): boolean =>
    seats.has(a) &&
    seats.has(b) &&
    holderAt(plan, slab, between([mesh.nodes[a]!, mesh.nodes[b]!], 0.5)) !== null;
  const patch = patchOf(
    { nodes: mesh.nodes, cells: own.map((cell) => mesh.cells[cell]!) },
    ([a, b], nodes) => mesh.rigidities[own[a]!] === mesh.rigidities[own[b]!] && !isOnSupport(...nodes),
  );
  const keyOf = (from: number, to: number): number =>
    patch.sources[from]! * mesh.nodes.length + patch.sources[to]!;
  const sides = new Set(
    patch.cells.flatMap((cell) => cell.map((from, i) => keyOf(from, cell[(i + 1) % cell.length]!))),
  );
  const isOuter = (from: number, to: number): boolean =>
    !sides.has(keyOf(to, from)) || isOnSupport(patch.sources[from]!, patch.sources[to]!);
  const columns = slab.columns
    .map((each) => plan.columns[each]!)
    .map((column) =>
      slab.punched.includes(column.joint)
        ? alongEdge(plan, column, (EDGE_THICKNESSES * slab.thicknessCm) / 100)
        : column,
    );
  return {
    patch,
    elements: own.map((cell) => mesh.elements[cell]!),
    borders: bordersOf(plan, slab, patch, isOuter),
    heads: columns.map((column) => headOf(plan, slab, column)),
    angles: columns.map(({ angle }) => angle),
    datum: datumOf(mesh, slab, patch),
  };
}

/** Downward from the datum, in mm. */
export function deflectionsOf({ patch, datum }: Panel, displacements: Float64Array): number[] {
  const levels = Float64Array.from(datum.nodes, (node) => displacements[3 * node]!);
  return patch.sources.map((node, row) => {
    if (datum.supports.has(node)) return 0;
    let level = 0;
    for (let i = 0, at = row * levels.length; i < levels.length; i++)
      level += datum.weights[at + i]! * levels[i]!;
    return 1000 * (displacements[3 * node]! - level);
  });
}
