/** In metres, seen from above. */
export type Point = readonly [x: number, y: number];
export type Ring = readonly Point[];
export type Segment = readonly [from: Point, to: Point];

export type Vector = readonly [x: number, y: number, z: number];

/** A line in space that belongs to a member. */
export interface Stroke {
  member: string;
  from: Vector;
  to: Vector;
}

export interface Box {
  left: number;
  bottom: number;
  right: number;
  top: number;
}

export const distance = (a: Point, b: Point): number => Math.hypot(b[0] - a[0], b[1] - a[1]);

export const toMillimetre = ([x, y]: Point): Point => [
  Math.round(x * 1000) / 1000 + 0,
  Math.round(y * 1000) / 1000 + 0,
];

export const edgesOf = (ring: Ring): Segment[] =>
  ring.map((from, index) => [from, ring[(index + 1) % ring.length]!]);

/** The point `along` metres from the start, and `left` metres to the side. */
export function pointOn([from, to]: Segment, along: number, left = 0): Point {
  const length = distance(from, to) || 1;
  const [x, y] = [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
  return [from[0] + x * along - y * left, from[1] + y * along + x * left];
}

export function distanceAlong([from, to]: Segment, [x, y]: Point): number {
  return ((x - from[0]) * (to[0] - from[0]) + (y - from[1]) * (to[1] - from[1])) / (distance(from, to) || 1);
}

export function distanceToSegment(point: Point, segment: Segment): number {
  const along = Math.max(0, Math.min(distance(...segment), distanceAlong(segment, point)));
  return distance(point, pointOn(segment, along));
}

/** Of the endless lines through two segments. Null if they are parallel. */
export function intersection([a, b]: Segment, [c, d]: Segment): Point | null {
  const turn = (b[0] - a[0]) * (d[1] - c[1]) - (b[1] - a[1]) * (d[0] - c[0]);
  if (Math.abs(turn) <= 1e-6 * distance(a, b) * distance(c, d)) return null;
  const share = ((c[0] - a[0]) * (d[1] - c[1]) - (c[1] - a[1]) * (d[0] - c[0])) / turn;
  return [a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])];
}

/** Where two segments meet, if neither has to be longer by more than `reach`. */
export function crossing(one: Segment, other: Segment, reach: number): Point | null {
  const point = intersection(one, other);
  return point && [one, other].every((each) => distanceToSegment(point, each) <= reach) ? point : null;
}

const cross = ([from, to]: Segment): number => from[0] * to[1] - to[0] * from[1];

/** Positive for an anticlockwise ring. */
export const signedArea = (ring: Ring): number =>
  edgesOf(ring).reduce((sum, edge) => sum + cross(edge), 0) / 2;

/** Of an outline less its holes, whichever way each runs. */
export function centroidOf(rings: readonly Ring[]): Point {
  let [area, x, y] = [0, 0, 0];
  for (const [index, ring] of rings.entries()) {
    const sign = Math.sign(signedArea(ring)) * (index === 0 ? 1 : -1);
    for (const edge of edgesOf(ring)) {
      const weight = sign * cross(edge);
      area += weight;
      x += (edge[0][0] + edge[1][0]) * weight;
      y += (edge[0][1] + edge[1][1]) * weight;
    }
  }
  return area === 0 ? (rings[0]?.[0] ?? [0, 0]) : [x / (3 * area), y / (3 * area)];
}

export function encloses(ring: Ring, [x, y]: Point): boolean {
  const crossed = edgesOf(ring).filter(
    ([a, b]) => a[1] > y !== b[1] > y && x < a[0] + ((y - a[1]) * (b[0] - a[0])) / (b[1] - a[1]),
  );
  return crossed.length % 2 === 1;
}

/** Zero inside it. */
export function distanceToRing(point: Point, ring: Ring): number {
  return encloses(ring, point) ? 0 : Math.min(...edgesOf(ring).map((edge) => distanceToSegment(point, edge)));
}

export function boxOf(points: readonly Point[]): Box {
  const box = { left: Infinity, bottom: Infinity, right: -Infinity, top: -Infinity };
  for (const [x, y] of points) {
    box.left = Math.min(box.left, x);
    box.right = Math.max(box.right, x);
    box.bottom = Math.min(box.bottom, y);
    box.top = Math.max(box.top, y);
  }
  return box;
}

export const boxesMeet = (a: Box, b: Box, margin: number): boolean =>
  a.left - margin <= b.right &&
  b.left - margin <= a.right &&
  a.bottom - margin <= b.top &&
  b.bottom - margin <= a.top;

export function leastBy<Item>(items: Iterable<Item>, measure: (item: Item) => number): Item | undefined {
  let [best, least]: [Item | undefined, number] = [undefined, Infinity];
  for (const item of items) {
    const value = measure(item);
    if (value < least) [best, least] = [item, value];
  }
  return best;
}
