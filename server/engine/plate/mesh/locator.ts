import { memoised } from '../../core/select.ts';
import { boundsOf, distance, type Point, type Ring, turn } from '../../section/geometry/plane.ts';
import { areaOf, centreOf, centroidOf, clipped } from '../geometry.ts';
import type { Cells } from './mesh.ts';

/** A point as a blend of the corners of one cell. */
export interface Blend {
  cell: number;
  nodes: readonly number[];
  weights: number[];
}

export interface Locator {
  /** Null outside the cells. */
  at: (point: Point) => Blend | null;
  /** The same, or else the nearest place in a cell. */
  near: (point: Point) => Blend;
  /** The area of a ring in each cell, and the centroid of that. */
  over: (ring: Ring) => [number, Blend][];
}

export const cornersOf = ({ nodes }: Cells, cell: readonly number[]): Ring =>
  cell.map((node) => nodes[node]!);

/** Linear over a triangle and bilinear over a rectangle. Outside, some are negative. */
export function weightsIn(corners: Ring, point: Point): number[] {
  const a = corners[0]!;
  const b = corners[1]!;
  const last = corners[corners.length - 1]!;
  const whole = turn(a, b, last);
  const s = turn(a, point, last) / whole;
  const t = turn(a, b, point) / whole;
  return corners.length === 3 ? [1 - s - t, s, t] : [(1 - s) * (1 - t), s * (1 - t), s * t, (1 - s) * t];
}

export function valueAt({ nodes, weights }: Omit<Blend, 'cell'>, values: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < nodes.length; i++) sum += weights[i]! * values[nodes[i]!]!;
  return sum;
}

type Box = ReturnType<typeof boundsOf>;

const SLACK_M = 1e-6;
const NO_CELLS: readonly number[] = [];

/** Square buckets over the cells' boxes, so that a search reads only those nearby. */
class Buckets {
  private readonly cells = new Map<number, number[]>();
  private readonly pitch: number;
  private readonly seenIn: Uint32Array;
  private searches = 0;

  constructor(private readonly boxes: readonly Box[]) {
    this.seenIn = new Uint32Array(boxes.length);
    this.pitch =
      boxes.reduce((sum, box) => sum + box.right - box.left + box.top - box.bottom, 0) / (2 * boxes.length);
    boxes.forEach((box, cell) =>
      this.visit(box, (key) => {
        const bucket = this.cells.get(key);
        if (bucket) bucket.push(cell);
        else this.cells.set(key, [cell]);
      }),
    );
  }

  private slot(coordinate: number): number {
    return Math.floor(coordinate / this.pitch);
  }

  /** Far buckets may share a key, which costs a few tests of boxes and keeps the keys small integers. */
  private static keyOf(column: number, row: number): number {
    return ((column & 0x7fff) << 15) | (row & 0x7fff);
  }

  private visit({ left, right, bottom, top }: Box, each: (key: number) => void): void {
    for (let column = this.slot(left - SLACK_M); column <= this.slot(right + SLACK_M); column++) {
      for (let row = this.slot(bottom - SLACK_M); row <= this.slot(top + SLACK_M); row++)
        each(Buckets.keyOf(column, row));
    }
  }

  at(point: Point): readonly number[] {
    return this.cells.get(Buckets.keyOf(this.slot(point[0]), this.slot(point[1]))) ?? NO_CELLS;
  }

  /** The cells whose boxes overlap this one. */
  meeting(box: Box): number[] {
    const found: number[] = [];
    const search = ++this.searches;
    const add = (cell: number): void => {
      if (this.seenIn[cell] === search) return;
      this.seenIn[cell] = search;
      const { left, right, bottom, top } = this.boxes[cell]!;
      if (left < box.right && right > box.left && bottom < box.top && top > box.bottom) found.push(cell);
    };
    const isLarge =
      ((box.right - box.left) / this.pitch + 1) * ((box.top - box.bottom) / this.pitch + 1) >
      this.boxes.length;
    if (isLarge) this.boxes.forEach((_, cell) => add(cell));
    else this.visit(box, (key) => this.cells.get(key)?.forEach(add));
    return found;
  }
}

export function locatorOf(mesh: Cells): Locator {
  const shapes = mesh.cells.map((cell) => cornersOf(mesh, cell));
  const boxes = shapes.map(boundsOf);
  const isUpright = shapes.map(
    (shape) =>
      shape.length === 4 && Math.abs((shape[0]![0] - shape[1]![0]) * (shape[0]![1] - shape[1]![1])) < 1e-12,
  );
  const buckets = new Buckets(boxes);
  const blendIn = (cell: number, point: Point): Blend => ({
    cell,
    nodes: mesh.cells[cell]!,
    weights: weightsIn(shapes[cell]!, point),
  });

  const at = (point: Point): Blend | null => {
    for (const cell of buckets.at(point)) {
      const { left, right, bottom, top } = boxes[cell]!;
      if (Math.max(left - point[0], point[0] - right, bottom - point[1], point[1] - top) > SLACK_M) continue;
      const blend = blendIn(cell, point);
      if (blend.weights.every((weight) => weight > -1e-7)) return blend;
    }
    return null;
  };
  const nearest = (point: Point): Blend => {
    const gaps = shapes.map((shape) => distance(centreOf(shape), point));
    const cell = gaps.reduce((best, gap, i) => (gap < gaps[best]! ? i : best), 0);
    const weights = weightsIn(shapes[cell]!, point).map((weight) => Math.max(0, weight));
    const total = weights.reduce((sum, weight) => sum + weight);
    return { cell, nodes: mesh.cells[cell]!, weights: weights.map((weight) => weight / total) };
  };
  const wholly = memoised((cell: number): [number, Blend] => [
    areaOf(shapes[cell]!),
    blendIn(cell, centreOf(shapes[cell]!)),
  ]);
  const over = (ring: Ring): [number, Blend][] => {
    const bounds = boundsOf(ring);
    const isBox = areaOf(ring) > (1 - 1e-9) * (bounds.right - bounds.left) * (bounds.top - bounds.bottom);
    const parts: [number, Blend][] = [];
    for (const cell of buckets.meeting(bounds)) {
      const box = boxes[cell]!;
      const left = Math.max(bounds.left, box.left);
      const right = Math.min(bounds.right, box.right);
      const bottom = Math.max(bounds.bottom, box.bottom);
      const top = Math.min(bounds.top, box.top);
      // Two boxes need no clipping, and nearly all are.
      if (isBox && left === box.left && right === box.right && bottom === box.bottom && top === box.top)
        parts.push(wholly(cell));
      else if (isBox && isUpright[cell])
        parts.push([
          (right - left) * (top - bottom),
          blendIn(cell, [(left + right) / 2, (bottom + top) / 2]),
        ]);
      else {
        const part = clipped(ring, shapes[cell]!);
        if (areaOf(part) > 1e-10) parts.push([areaOf(part), blendIn(cell, centroidOf(part))]);
      }
    }
    return parts;
  };
  return { at, near: (point) => at(point) ?? nearest(point), over };
}
