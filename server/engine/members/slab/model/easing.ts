import { sumOf } from '../../../core/select.ts';
import { plus, squareAround } from '../../../plate/geometry.ts';
import type { Blend, Locator } from '../../../plate/mesh/locator.ts';
import type { Cells } from '../../../plate/mesh/mesh.ts';
import type { Point } from '../../../section/geometry/plane.ts';

/** What a node's moments are eased over. */
interface Square {
  node: number;
  at: Point;
  sideM: number;
}

/** What a square has of one cell. */
type Part = [weight: number, centroid: Blend];

/** The centres of a square's sixteen tiles, in its sides. Even within one cell they show a slope. */
const TILES = [-3, -1, 1, 3].flatMap((x, _, all) => all.map((y): Point => [x / 8, y / 8]));
/** Of the square's side. Parts that spread less than this show no slope. */
const LEAST_SPREAD = 0.01;

/** Those on a node's own side of any beam: each side has nodes of its own there. */
function joinedTo(node: number, parts: readonly Part[]): Part[] {
  const [reached, joined] = [new Set([node]), [] as Part[]];
  for (let rest = parts, before = -1; before < joined.length;) {
    before = joined.length;
    rest = rest.filter((part) => {
      if (!part[1].nodes.some((each) => reached.has(each))) return true;
      for (const each of part[1].nodes) reached.add(each);
      joined.push(part);
      return false;
    });
  }
  return joined;
}

function asShares(parts: readonly Part[]): Part[] {
  const total = sumOf(parts, ([area]) => area);
  return total > 0 ? parts.map(([area, blend]) => [area / total, blend]) : [];
}

export const meanOver = (locator: Locator, { node, at, sideM }: Square): Part[] =>
  asShares(joinedTo(node, locator.over(squareAround(at, sideM))));

/**
 * The plane that best fits a square's values, read at its node. At a support the slab is all to one side, and the plain
 * mean is the lesser moment of a section further out.
 */
export function planeOver({ nodes }: Cells, locator: Locator, { node, at, sideM }: Square): Part[] {
  const tiled = TILES.flatMap((tile) => locator.over(squareAround(plus(at, tile, sideM), sideM / 4)));
  const parts = asShares(joinedTo(node, tiled));
  const [xs, ys] = ([0, 1] as const).map((axis) =>
    parts.map(([, blend]) =>
      blend.nodes.reduce((sum, each, i) => sum + blend.weights[i]! * nodes[each]![axis], -at[axis]),
    ),
  ) as [number[], number[]];
  const meanOf = (value: (i: number) => number): number =>
    parts.reduce((sum, [share], i) => sum + share * value(i), 0);
  const [x, y] = [meanOf((i) => xs[i]!), meanOf((i) => ys[i]!)];
  const least = (LEAST_SPREAD * sideM) ** 2;
  const xx = meanOf((i) => (xs[i]! - x) ** 2) + least;
  const yy = meanOf((i) => (ys[i]! - y) ** 2) + least;
  const xy = meanOf((i) => (xs[i]! - x) * (ys[i]! - y));
  const determinant = xx * yy - xy * xy;
  const [leanX, leanY] = [(yy * x - xy * y) / determinant, (xx * y - xy * x) / determinant];
  return parts.map(([share, blend], i) => [share * (1 - leanX * (xs[i]! - x) - leanY * (ys[i]! - y)), blend]);
}
