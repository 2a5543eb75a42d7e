import { distance, distanceToEdge, type Edge, edgesMeet, type Point } from '../../section/geometry/plane.ts';
import { covers, normalOf, plus, type Region } from '../geometry.ts';
import type { Candidate } from './grading.ts';

export const gridNodes = ([xs, ys]: number[][], [xGaps, yGaps]: number[][]): Candidate[] =>
  ys!.flatMap((y, j) => xs!.map((x, i) => ({ at: [x, y], gapM: Math.min(xGaps![i]!, yGaps![j]!) })));

/** By `least`, and by `share` of each obstacle's length. */
function isClear(point: Point, obstacles: readonly Edge[], least: number, share = 0): boolean {
  const [x, y] = [point[0], point[1]];
  for (const obstacle of obstacles) {
    const [a, b] = [obstacle[0], obstacle[1]];
    const clearance = share > 0 ? Math.max(least, share * distance(a, b)) : least;
    if (Math.min(a[1], b[1]) - y > clearance || y - Math.max(a[1], b[1]) > clearance) continue;
    if (Math.min(a[0], b[0]) - x > clearance || x - Math.max(a[0], b[0]) > clearance) continue;
    if (distanceToEdge(point, obstacle) <= clearance) return false;
  }
  return true;
}

/** Of a spoke's length. No node then lies in the circle around two spokes, so they make a rectangle. */
const SPOKE_ROOM = 0.55;

export function freeNodes(
  regions: readonly Region[],
  obstacles: readonly Edge[],
  spokes: readonly Edge[],
  all: readonly Candidate[],
): Point[] {
  return all
    .filter(
      ({ at, gapM }) =>
        isClear(at, obstacles, 0.45 * gapM) &&
        isClear(at, spokes, 0.45 * gapM, SPOKE_ROOM) &&
        regions.some((each) => covers(each, at)),
    )
    .map(({ at }) => at);
}

/** Square off each node of a line across the grain, to give it a row of rectangles: odd triangles blur its moments. */
export function spokesFrom(
  lines: readonly Point[][],
  regions: readonly Region[],
  obstacles: readonly Edge[],
): Edge[] {
  const spokes: Edge[] = [];
  for (const points of lines) {
    const normal = normalOf([points[0]!, points.at(-1)!]);
    for (let i = 1; i + 1 < points.length; i++) {
      const foot = points[i]!;
      const length = Math.min(distance(points[i - 1]!, foot), distance(foot, points[i + 1]!));
      for (const end of [plus(foot, normal, length), plus(foot, normal, -length)]) {
        const isFree = isClear(end, obstacles, 0.7 * length) && isClear(end, spokes, 0.7 * length);
        if (isFree && regions.some((region) => covers(region, end))) spokes.push([foot, end]);
      }
    }
  }
  return spokes;
}

/** Of a row's depth: the room that it needs, and the shortest piece that gets one. */
const ROW_ROOM = 0.6;

/** The far sides of rows of rectangles, `depth` deep, beside the pieces of some lines. */
export function rowsBeside(
  lines: readonly Point[][],
  depth: number,
  regions: readonly Region[],
  obstacles: readonly Edge[],
): Point[][] {
  const rows: Point[][] = [];
  const taken: Edge[] = [];
  const room = ROW_ROOM * depth;
  for (const points of lines) {
    const normal = normalOf([points[0]!, points.at(-1)!]);
    for (const side of [depth, -depth]) {
      const own: Point[][] = [[]];
      points.forEach((foot, i) => {
        const end = plus(foot, normal, side);
        const gap = Math.max(
          ...[points[i - 1], points[i + 1]].map((next) => (next ? distance(foot, next) : 0)),
        );
        const isFree = gap > room && isClear(end, obstacles, room) && isClear(end, taken, room);
        const last = own.at(-1)!.at(-1);
        if (!isFree || !regions.some((region) => covers(region, end))) own.push([]);
        else if (
          last &&
          [obstacles, taken].some((each) => each.some((edge) => edgesMeet(edge, [last, end], room / 2)))
        )
          own.push([end]);
        else own.at(-1)!.push(end);
      });
      for (const row of own.filter(({ length }) => length > 1)) {
        rows.push(row);
        taken.push([row[0]!, row.at(-1)!]);
      }
    }
  }
  return rows;
}
