import {
  boundsOf,
  distance,
  type Edge,
  edgesOf,
  type Point,
  type Ring,
} from '../../section/geometry/plane.ts';
import type { Region } from '../geometry.ts';
import { type Focus, type Sizing, sizingOf } from './grading.ts';
import { type Band, gridLines, type Wish } from './grid.ts';

export interface MeshPlan {
  regions: readonly Region[];
  /** Cells never straddle a line, and each point is a node. */
  lines: readonly Edge[];
  points: readonly Point[];
  /** Nodes are put in line with these where there is room, as under a wall. */
  hints: readonly Point[];
  /** Cells shrink towards each, down to its own size. */
  corners: readonly { at: Point; cellM: number }[];
  /** And towards these, the columns of a flat slab. */
  heads?: readonly Ring[];
  sizeM: number;
  /** Divides the size of every cell. */
  refinement?: number;
}

/** Lines along x and y, and how their cells are halved. */
export interface Layout {
  grid: number[][];
  sizing: Sizing;
  /** Of the pieces of a side that cuts across the grid. */
  skewSizeAt: (point: Point) => number;
}

export const AXES = [0, 1] as const;
const LEVEL = 1e-7;
/** Across a region. Triangles need more than rectangles do. */
const LEAST_DIVISIONS = { square: 8, skew: 12, crowded: 4 };
/** A cell's size over its distance from a corner. */
const GROWTH = 0.7;
/** A column has lines this many cells from its faces. */
const HEAD_LINES = [0.1, 0.27, 0.6];
/** Where it can have none, the cells at its faces are this share of the others. */
const HEAD_CELL = 1 / 4;
/** Columns and slabs out of line would each rule their lines across the whole floor. Past this, none may. */
const MOST_GRID_NODES = 20_000;

export const isLevel = (edge: Edge, axis: 0 | 1): boolean => Math.abs(edge[0][axis] - edge[1][axis]) < LEVEL;
export const isSkew = (edge: Edge): boolean => !isLevel(edge, 0) && !isLevel(edge, 1);

function boxOf(ring: Ring): Edge {
  const { left, bottom, right, top } = boundsOf(ring);
  return [
    [left, bottom],
    [right, top],
  ];
}

function linesAround(head: Ring, axis: 0 | 1, size: number): number[] {
  const [from, to] = boxOf(head).map((corner) => corner[axis]) as [number, number];
  const inset = Math.min(HEAD_LINES[1]! * size, (to - from) / 4);
  return [
    ...HEAD_LINES.flatMap((share) => [from - share * size, to + share * size]),
    from + inset,
    to - inset,
  ];
}

export function layoutOf(plan: MeshPlan, vertices: readonly Point[], segments: readonly Edge[]): Layout {
  const { regions, heads = [], refinement = 1 } = plan;
  const size = plan.sizeM / refinement;
  const boxes = regions.map(({ outline }) => boxOf(outline));
  const sizeAcross = (region: number, axis: 0 | 1, divisions: number): number =>
    Math.max((boxes[region]![1][axis] - boxes[region]![0][axis]) / divisions, plan.sizeM / 4) / refinement;
  const bands = AXES.map((axis) =>
    regions.map(({ outline }, region): Band => ({
      from: boxes[region]![0][axis],
      to: boxes[region]![1][axis],
      size: sizeAcross(region, axis, LEAST_DIVISIONS[edgesOf(outline).some(isSkew) ? 'skew' : 'square']),
    })),
  );
  const wish = (at: number, weight: number, share: number): Wish => ({ at, weight, clearance: share * size });
  const wishesAlong = (axis: 0 | 1, least: number): Wish[] => [
    ...segments
      .filter((segment) => isLevel(segment, axis))
      .map((segment) => wish(segment[0][axis], 10 + distance(...segment), Math.max(least, 0.2))),
    ...plan.corners.map(({ at }) => wish(at[axis], 5, Math.max(least, 0.4))),
    ...plan.hints.map((hint) => wish(hint[axis], 4, Math.max(least, 0.4))),
    ...vertices.map((vertex) => wish(vertex[axis], 1, Math.max(least, 0.7))),
  ];
  const corners = plan.corners.map(({ at, cellM }): Focus => ({ box: [at, at], cellM: cellM / refinement }));

  const grid = AXES.map((axis) => {
    const close = heads.flatMap((head) => linesAround(head, axis, size)).map((at) => wish(at, 5, 0.08));
    return gridLines([...wishesAlong(axis, 0), ...close], bands[axis]!, size);
  });
  if (grid[0]!.length * grid[1]!.length <= MOST_GRID_NODES * refinement ** 2) {
    const skewSizeAt = (point: Point): number => {
      const own = AXES.flatMap((axis) =>
        bands[axis]!.filter(({ from, to }) => from < point[axis] && point[axis] < to),
      );
      return Math.min(size, ...own.map((band) => band.size));
    };
    return { grid, sizing: sizingOf(corners, GROWTH / refinement), skewSizeAt };
  }

  const narrow = boxes.map((box, region): Focus => {
    return { box, cellM: Math.min(...AXES.map((axis) => sizeAcross(region, axis, LEAST_DIVISIONS.crowded))) };
  });
  const foci = [
    ...corners,
    ...heads.map((head): Focus => ({ box: boxOf(head), cellM: HEAD_CELL * size })),
    ...narrow.filter(({ cellM }) => cellM < size),
  ];
  return {
    grid: AXES.map((axis) => gridLines(wishesAlong(axis, 0.85), [], size)),
    sizing: sizingOf(foci, 1 / refinement),
    skewSizeAt: () => size,
  };
}
