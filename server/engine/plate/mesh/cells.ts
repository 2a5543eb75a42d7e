import Delaunator from 'delaunator';
import { boundsOf, distance, type Point, turn } from '../../section/geometry/plane.ts';
import { dot, minus, plus, rectangle, rotated, tangentOf } from '../geometry.ts';

const SQUARENESS = 1e-7;
const STRETCH = 1e-4;
const MOST_PASSES = 1_000;

function isRectangle(a: Point, b: Point, c: Point, d: Point): boolean {
  return (
    distance(plus(a, c), plus(b, d)) < SQUARENESS && Math.abs(distance(a, c) - distance(b, d)) < SQUARENESS
  );
}

/** The half-edge `step` further round its triangle. */
const round = (edge: number, step: number): number => edge - (edge % 3) + ((edge + step) % 3);

function straddles(a: Point, b: Point, c: Point, d: Point): boolean {
  return turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0;
}

/** The half-edges of the triangles around a missing edge, in order. Flips there move no side out of them. */
function edgesNear(
  { triangles, halfedges }: Delaunator<Float64Array>,
  points: readonly Point[],
  [from, to]: [number, number],
): number[] {
  const box = boundsOf([points[from]!, points[to]!]);
  const first = triangles.indexOf(from);
  const found = new Set(first < 0 ? triangles.keys() : [0, 1, 2].map((step) => round(first, step)));
  for (const edge of found) {
    const { left, right, bottom, top } = boundsOf([
      points[triangles[edge]!]!,
      points[triangles[round(edge, 1)]!]!,
    ]);
    if (halfedges[edge]! < 0 || left > box.right || right < box.left || bottom > box.top || top < box.bottom)
      continue;
    for (let step = 0; step < 3; step++) found.add(round(halfedges[edge]!, step));
  }
  return [...found].sort((a, b) => a - b);
}

/** Flips the sides that cross a missing edge until it is there (Sloan, 1993). */
function recover(
  delaunay: Delaunator<Float64Array>,
  points: readonly Point[],
  [from, to]: [number, number],
): void {
  const { triangles, halfedges } = delaunay;
  const near = edgesNear(delaunay, points, [from, to]);
  const at = (edge: number, step: number): Point => points[triangles[round(edge, step)]!]!;
  const isCrossing = (edge: number): boolean =>
    edge < halfedges[edge]! && straddles(points[from]!, points[to]!, at(edge, 0), at(edge, 1));
  const link = (edge: number, twin: number): void => {
    halfedges[edge] = twin;
    if (twin >= 0) halfedges[twin] = edge;
  };
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const crossing = near.filter(isCrossing);
    if (crossing.length === 0) return;
    // Starting further on each time keeps one side from being flipped back and forth.
    const edge = crossing
      .map((_, i) => crossing[(i + pass * pass + (pass >> 1)) % crossing.length]!)
      .find((each) => straddles(at(each, 0), at(each, 1), at(each, 2), at(halfedges[each]!, 2)));
    if (edge === undefined) break;
    const twin = halfedges[edge]!;
    const [before, twinBefore] = [round(edge, 2), round(twin, 2)];
    const [outer, twinOuter] = [halfedges[before]!, halfedges[twinBefore]!];
    triangles[edge] = triangles[twinBefore]!;
    triangles[twin] = triangles[before]!;
    link(edge, twinOuter);
    link(twin, outer);
    link(before, twinBefore);
  }
  throw new Error('The slab could not be meshed');
}

/**
 * Four nodes on a circle can be joined either way, and rounding would choose. A slight stretch, askew to the first edge,
 * chooses alike however the plan is turned or moved.
 */
function stretched(points: readonly Point[], [from, to]: [number, number]): Float64Array {
  const way = rotated(tangentOf([points[from]!, points[to]!]), 0.4);
  const coordinates = new Float64Array(2 * points.length);
  points.forEach((point, i) => {
    const arm = minus(point, points[from]!);
    coordinates.set(plus(arm, way, STRETCH * dot(arm, way)), 2 * i);
  });
  return coordinates;
}

/** Anticlockwise triangles that follow `edges`, and rectangles wherever two of them make one. */
export function cellsOf(nodes: readonly Point[], edges: [number, number][]): number[][] {
  const { left, bottom, right, top } = boundsOf(nodes);
  const margin = right - left + top - bottom;
  // A frame keeps the nodes of a straight side off the hull, where rounding would join them in slivers.
  const points = [...nodes, ...rectangle(left - margin, bottom - margin, right + margin, top + margin)];
  const delaunay = new Delaunator(stretched(points, edges[0]!));
  const { triangles, halfedges } = delaunay;
  const corner = (edge: number, step: number): number => triangles[round(edge, step)]!;
  const keyOf = (a: number, b: number): number => Math.min(a, b) * points.length + Math.max(a, b);
  const present = new Set(Array.from(triangles, (node, edge) => keyOf(node, corner(edge, 1))));
  for (const edge of edges) if (!present.has(keyOf(...edge))) recover(delaunay, points, edge);
  const kept = new Set(edges.map((edge) => keyOf(...edge)));

  const cells: number[][] = [];
  const isTaken = new Uint8Array(triangles.length / 3);
  for (let triangle = 0; triangle < isTaken.length; triangle++) {
    if (isTaken[triangle]) continue;
    let cell = [0, 1, 2].map((step) => corner(3 * triangle, step));
    for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      const twin = halfedges[edge]!;
      if (twin < 0 || isTaken[Math.floor(twin / 3)] || kept.has(keyOf(corner(edge, 0), corner(edge, 1))))
        continue;
      const pair = [corner(edge, 0), corner(twin, 2), corner(edge, 1), corner(edge, 2)] as const;
      if (!isRectangle(points[pair[0]]!, points[pair[1]]!, points[pair[2]]!, points[pair[3]]!)) continue;
      isTaken[Math.floor(twin / 3)] = 1;
      cell = [...pair];
      break;
    }
    isTaken[triangle] = 1;
    if (cell.some((node) => node >= nodes.length)) continue;
    if (turn(points[cell[0]!]!, points[cell[1]!]!, points[cell[2]!]!) < 0) cell.reverse();
    cells.push(cell.splice(cell.indexOf(Math.min(...cell))).concat(cell));
  }
  // In an order that rounding cannot change.
  return cells.sort((a, b) => a[0]! - b[0]! || a[1]! - b[1]!);
}
