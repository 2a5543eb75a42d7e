import { boundsOf, distance, type Edge, edgesOf, type Point } from '../../section/geometry/plane.ts';
import { between, centreOf, covers, type Region, rotated } from '../geometry.ts';
import { cellsOf } from './cells.ts';
import { finerNodes, halvings } from './grading.ts';
import { graphOf } from './graph.ts';
import { gapsOf, grainOf } from './grid.ts';
import { AXES, isLevel, isSkew, type Layout, layoutOf, type MeshPlan } from './layout.ts';
import { freeNodes, gridNodes, rowsBeside, spokesFrom } from './nodes.ts';

/** Anticlockwise triangles and rectangles. */
export interface Cells {
  nodes: readonly Point[];
  cells: readonly (readonly number[])[];
}

export interface Mesh extends Cells {
  /** The region of each cell. */
  regionOf: number[];
  /** The nodes along each line, and along each side of each region's outline. */
  chains: number[][];
  sides: number[][][];
  /** The node of each point. */
  pins: number[];
}

/** Vertices and lines this close are taken as meeting. */
export const JOIN_M = 0.01;

/** Where a segment has nodes between its ends: on the grid if it runs along it, so that rectangles can form. */
function divisionsOf(segment: Edge, { grid, skewSizeAt }: Layout, gaps: number[][]): Point[] {
  const axis = AXES.find((each) => isLevel(segment, each === 0 ? 1 : 0));
  if (axis === undefined) {
    const count = Math.ceil(distance(...segment) / skewSizeAt(between(segment, 0.5)) - 1e-6);
    return Array.from({ length: count - 1 }, (_, i) => between(segment, (i + 1) / count));
  }
  const [start, end] = [segment[0][axis], segment[1][axis]];
  const [low, high] = [Math.min(start, end), Math.max(start, end)];
  const inner = grid[axis]!.filter((at, i) => Math.min(at - low, high - at) > 0.4 * gaps[axis]![i]!);
  return (start < end ? inner : inner.reverse()).map((at) =>
    axis === 0 ? [at, segment[0][1]] : [segment[0][0], at],
  );
}

function turned(plan: MeshPlan, angle: number): MeshPlan {
  const turn = (point: Point): Point => rotated(point, angle);
  return {
    ...plan,
    regions: plan.regions.map(({ outline, openings }) => ({
      outline: outline.map(turn),
      openings: openings.map((opening) => opening.map(turn)),
    })),
    margins: plan.margins?.map((ring) => ring.map(turn)),
    lines: plan.lines.map(([from, to]) => [turn(from), turn(to)]),
    points: plan.points.map(turn),
    hints: plan.hints.map(turn),
    corners: plan.corners.map((corner) => ({ ...corner, at: turn(corner.at) })),
    islands: plan.islands?.map((island) => ({ ...island, ring: island.ring.map(turn) })),
  };
}

function meshAlongAxes(plan: MeshPlan): Mesh {
  const rings = [
    ...plan.regions.map(({ outline, openings }) => [outline, ...openings]),
    ...(plan.margins ?? []).map((ring) => [ring]),
  ];
  const graph = graphOf(plan.points, [...plan.lines, ...rings.flat().flatMap(edgesOf)], JOIN_M);
  const { vertices } = graph;
  const links = new Map<number, readonly [number, number]>();
  const keyOf = (a: number, b: number): number => Math.min(a, b) * vertices.length + Math.max(a, b);
  for (const chain of graph.chains)
    chain.slice(1).forEach((b, i) => links.set(keyOf(chain[i]!, b), [chain[i]!, b]));
  const segments = [...links.values()].map(([a, b]): Edge => [vertices[a]!, vertices[b]!]);
  const layout = layoutOf(plan, vertices, segments);
  const { grid, sizing } = layout;
  const gaps = grid.map(gapsOf);

  const nodes = [...vertices];
  const [skew, level]: [Point[][], Point[][]] = [[], []];
  const runs = new Map(
    [...links].map(([key, [a, b]], i) => {
      const segment = segments[i]!;
      const ends = [segment[0], ...divisionsOf(segment, layout, gaps), segment[1]];
      const points = ends.flatMap((end, k) =>
        k > 0 ? [...halvings([ends[k - 1]!, end], sizing), end] : [end],
      );
      (isSkew(segment) ? skew : level).push(points);
      return [key, [a, ...points.slice(1, -1).map((point) => nodes.push(point) - 1), b]];
    }),
  );
  const chains = graph.chains.map((chain) =>
    chain.flatMap((vertex, i) => {
      if (i === 0) return vertex;
      const run = runs.get(keyOf(chain[i - 1]!, vertex))!;
      return (run.at(-1) === vertex ? run : run.toReversed()).slice(1);
    }),
  );

  let next = plan.lines.length;
  const ringLines = rings.map((ofRegion) => ofRegion.map((ring) => ring.map(() => next++)));
  const joined = ringLines.map((ofRegion): Region => {
    const [outline, ...openings] = ofRegion.map((lines) =>
      lines.flatMap((line) => graph.chains[line]!.slice(1).map((vertex) => vertices[vertex]!)),
    );
    return { outline: outline!, openings };
  });
  const pinned = graph.pins.map((pin): Edge => [vertices[pin]!, vertices[pin]!]);
  const obstacles = [...segments, ...pinned];
  const spokes = spokesFrom(skew, joined, obstacles);
  const candidates = gridNodes(grid, gaps).map(({ at, gapM }) => ({
    at,
    gapM: Math.min(gapM, sizing(at, at)),
  }));
  const rows = layout.rowM ? rowsBeside(level, layout.rowM, joined, [...obstacles, ...spokes]) : [];
  const rowRuns = rows.map((row) => row.map((point) => nodes.push(point) - 1));
  const rowSides = rows.map((row): Edge => [row[0]!, row.at(-1)!]);
  const free = freeNodes(
    joined,
    [...obstacles, ...rowSides],
    spokes,
    candidates.concat(finerNodes(grid, sizing)),
  );
  const all = nodes.concat(
    spokes.map(([, end]) => end),
    free,
  );
  const edges = [...runs.values(), ...rowRuns].flatMap((run) =>
    run.slice(1).map((b, i): [number, number] => [run[i]!, b]),
  );

  const bounds = joined.map(({ outline }) => boundsOf(outline));
  const placed = cellsOf(all, edges).flatMap((cell) => {
    const centre = centreOf(cell.map((node) => all[node]!));
    const region = bounds.findIndex(
      ({ left, right, bottom, top }, i) =>
        centre[0] > left &&
        centre[0] < right &&
        centre[1] > bottom &&
        centre[1] < top &&
        covers(joined[i]!, centre),
    );
    return region < 0 ? [] : [{ cell, region }];
  });
  return {
    nodes: all,
    cells: placed.map(({ cell }) => cell),
    regionOf: placed.map(({ region }) => region),
    chains: chains.slice(0, plan.lines.length),
    sides: ringLines.map(([outline]) => outline!.map((line) => chains[line]!)),
    pins: graph.pins,
  };
}

/** A grid along the grain of the outlines, with triangles where a side or a line cuts across it. */
export function meshOf(plan: MeshPlan): Mesh {
  const grain = grainOf(plan.regions.flatMap(({ outline }) => edgesOf(outline)));
  if (grain === 0) return meshAlongAxes(plan);
  const mesh = meshAlongAxes(turned(plan, -grain));
  return { ...mesh, nodes: mesh.nodes.map((node) => rotated(node, grain)) };
}
