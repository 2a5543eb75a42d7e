export type Point = readonly [x: number, y: number];
/** A closed polygon, without the first vertex repeated. */
export type Ring = readonly Point[];
export type Edge = readonly [from: Point, to: Point];

export function edgesOf(ring: Ring): Edge[] {
  return ring.map((point, i) => [point, ring[(i + 1) % ring.length]!]);
}

export function perimeterOf(ring: Ring): number {
  return edgesOf(ring).reduce((sum, [from, to]) => sum + distance(from, to), 0);
}

/** Twice the area of the triangle, positive when it turns anticlockwise. */
export function turn(a: Point, b: Point, c: Point): number {
  return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
}

export function signedArea(ring: Ring): number {
  let area = 0;
  for (let i = 2; i < ring.length; i++) area += turn(ring[0]!, ring[i - 1]!, ring[i]!) / 2;
  return area;
}

export function distance(a: Point, b: Point): number {
  return Math.sqrt((b[0] - a[0]) ** 2 + (b[1] - a[1]) ** 2);
}

export function distanceToEdge(point: Point, edge: Edge): number {
  const from = edge[0];
  const to = edge[1];
  const dx = to[0] - from[0];
  const dy = to[1] - from[1];
  const along = ((point[0] - from[0]) * dx + (point[1] - from[1]) * dy) / (dx * dx + dy * dy || 1);
  const share = Math.min(1, Math.max(0, along));
  return distance(point, [from[0] + share * dx, from[1] + share * dy]);
}

/** From a point to the nearest edge of any ring. An edge whose box is already too far is not measured. */
export function distanceToRings(point: Point, rings: readonly Ring[]): number {
  const x = point[0];
  const y = point[1];
  let nearest = Infinity;
  for (const ring of rings) {
    let a = ring.at(-1)!;
    for (const b of ring) {
      const isFar =
        Math.min(a[0], b[0]) - x > nearest ||
        x - Math.max(a[0], b[0]) > nearest ||
        Math.min(a[1], b[1]) - y > nearest ||
        y - Math.max(a[1], b[1]) > nearest;
      if (!isFar) nearest = Math.min(nearest, distanceToEdge(point, [a, b]));
      a = b;
    }
  }
  return nearest;
}

function distanceBetweenEdges(a: Edge, b: Edge): number {
  const straddles = ([from, to]: Edge, [p, q]: Edge): boolean => turn(from, to, p) * turn(from, to, q) < 0;
  if (straddles(a, b) && straddles(b, a)) return 0;
  return Math.min(
    distanceToEdge(a[0], b),
    distanceToEdge(a[1], b),
    distanceToEdge(b[0], a),
    distanceToEdge(b[1], a),
  );
}

function gapAlong(axis: 0 | 1, a: Edge, b: Edge): number {
  const before = Math.min(b[0][axis], b[1][axis]) - Math.max(a[0][axis], a[1][axis]);
  const after = Math.min(a[0][axis], a[1][axis]) - Math.max(b[0][axis], b[1][axis]);
  return Math.max(before, after);
}

export function edgesMeet(a: Edge, b: Edge, tolerance: number): boolean {
  return (
    gapAlong(0, a, b) < tolerance && gapAlong(1, a, b) < tolerance && distanceBetweenEdges(a, b) < tolerance
  );
}

/** By the even-odd rule. */
export function encloses(ring: Ring, point: Point): boolean {
  const x = point[0];
  const y = point[1];
  let inside = false;
  let a = ring.at(-1)!;
  for (const b of ring) {
    if (a[1] > y !== b[1] > y && x < a[0] + ((y - a[1]) / (b[1] - a[1])) * (b[0] - a[0])) inside = !inside;
    a = b;
  }
  return inside;
}

/** Drops each vertex that repeats the next, such as a closing vertex. */
export function withoutRepeats(ring: Ring): Ring {
  return edgesOf(ring)
    .filter(([from, to]) => distance(from, to) > 1e-9)
    .map(([from]) => from);
}

export function boundsOf(ring: Ring): { left: number; bottom: number; right: number; top: number } {
  const bounds = { left: Infinity, bottom: Infinity, right: -Infinity, top: -Infinity };
  for (const point of ring) {
    bounds.left = Math.min(bounds.left, point[0]);
    bounds.bottom = Math.min(bounds.bottom, point[1]);
    bounds.right = Math.max(bounds.right, point[0]);
    bounds.top = Math.max(bounds.top, point[1]);
  }
  return bounds;
}
