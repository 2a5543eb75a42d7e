import {
  boundsOf,
  distance,
  type Edge,
  edgesOf,
  type Point,
  type Ring,
} from '../../section/geometry/plane.ts';
import type { Region } from '../geometry.ts';
import { type Focus, GROWTH, type Sizing, sizingOf } from './grading.ts';
import { type Band, gridLines, type Peak, type Wish } from './grid.ts';

/** The grid's own lines close in on its corners, and spread from them by `growth` times their distance. */
export interface Island {
  ring: Ring;
  cellM: number;
  growth: number;
}

export interface MeshPlan {
  regions: readonly Region[];
  /** Meshed where no region is, and numbered after the regions. */
  margins?: readonly Ring[];
  /** Cells never straddle a line, and each point is a node. */
  lines: readonly Edge[];
  points: readonly Point[];
  /** Nodes are put in line with these where there is room, as under a wall. */
  hints: readonly Point[];
  /** Cells shrink towards each, down to its own size. */
  corners: readonly { at: Point; cellM: number }[];
  islands?: readonly Island[];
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
  /** Of a row of rectangles beside each line that runs along the grid, where the grid gives it none. */
  rowM?: number;
}

export const AXES = [0, 1] as const;
const LEVEL = 1e-7;
/** Across a region. Triangles need more than rectangles do. */
const LEAST_DIVISIONS = { square: 10, skew: 20 };
/** Beside a line, cells are this share of the others. */
const LINE_CELL = 1 / 3;
/** Columns and slabs out of line would each rule their lines across the whole floor. Past this, none may. */
const MOST_GRID_NODES = 20_000;
/** The grid then does not close in on lines, and so is finer throughout. */
const CROWDED_CELL = 0.6;

export const isLevel = (edge: Edge, axis: 0 | 1): boolean => Math.abs(edge[0][axis] - edge[1][axis]) < LEVEL;
export const isSkew = (edge: Edge): boolean => !isLevel(edge, 0) && !isLevel(edge, 1);

function boxOf(ring: Ring): Edge {
  const { left, bottom, right, top } = boundsOf(ring);
  return [
    [left, bottom],
    [right, top],
  ];
}

function bandsOf({ regions, sizeM }: MeshPlan, axis: 0 | 1): Band[] {
  return regions.map(({ outline }) => {
    const [from, to] = boxOf(outline).map((corner) => corner[axis]) as [number, number];
    const divisions = LEAST_DIVISIONS[edgesOf(outline).some(isSkew) ? 'skew' : 'square'];
    return { from, to, size: Math.max((to - from) / divisions, sizeM / 4) };
  });
}

function peaksOf({ lines, islands = [], sizeM }: MeshPlan, axis: 0 | 1): Peak[] {
  return [
    ...lines.flatMap((line) =>
      isLevel(line, axis) ? { at: line[0][axis], size: LINE_CELL * sizeM, growth: GROWTH } : [],
    ),
    ...islands.flatMap(({ ring, cellM, growth }) =>
      ring.map((corner) => ({ at: corner[axis], size: cellM, growth })),
    ),
  ];
}

export function layoutOf(plan: MeshPlan, vertices: readonly Point[], segments: readonly Edge[]): Layout {
  const { regions, islands = [], sizeM: size, refinement = 1 } = plan;
  const bands = AXES.map((axis) => bandsOf(plan, axis));
  const wishesAlong = (axis: 0 | 1, least: number): Wish[] => {
    const wish = (point: Point, weight: number, share: number): Wish => ({
      at: point[axis],
      weight,
      clearance: Math.max(least, share) * size,
    });
    return [
      ...segments
        .filter((segment) => isLevel(segment, axis))
        .map((segment) => wish(segment[0], 10 + distance(...segment), 0.1)),
      ...plan.corners.map(({ at }) => wish(at, 5, 0.4)),
      ...plan.hints.map((hint) => wish(hint, 4, 0.4)),
      ...vertices.map((vertex) => wish(vertex, 1, 0.7)),
    ];
  };
  const corners = plan.corners.map(({ at, cellM }): Focus => ({ box: [at, at], cellM }));
  const skewSizeAt = (point: Point): number => {
    const own = AXES.flatMap((axis) =>
      bands[axis]!.filter(({ from, to }) => from < point[axis] && point[axis] < to),
    );
    return Math.min(size, ...own.map((band) => band.size)) / refinement;
  };

  const grid = AXES.map((axis) =>
    gridLines(wishesAlong(axis, 0), { size, bands: bands[axis]!, peaks: peaksOf(plan, axis), refinement }),
  );
  if (grid[0]!.length * grid[1]!.length <= MOST_GRID_NODES * refinement ** 2)
    return { grid, sizing: sizingOf(corners, refinement), skewSizeAt };

  const foci = [
    ...corners,
    ...islands.flatMap(({ ring, cellM }) => ring.map((at): Focus => ({ box: [at, at], cellM }))),
    ...regions
      .map(({ outline }, region): Focus => ({
        box: boxOf(outline),
        cellM: Math.min(...bands.map((each) => each[region]!.size)),
      }))
      .filter(({ cellM }) => cellM < CROWDED_CELL * size),
  ];
  return {
    grid: AXES.map((axis) =>
      gridLines(wishesAlong(axis, 0.85), { size: CROWDED_CELL * size, bands: [], peaks: [], refinement }),
    ),
    sizing: sizingOf(foci, refinement),
    skewSizeAt,
    rowM: (LINE_CELL * size) / refinement,
  };
}
