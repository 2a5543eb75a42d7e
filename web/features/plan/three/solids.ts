import {
  BoxGeometry,
  ExtrudeGeometry,
  Matrix4,
  Path,
  Shape as Outline,
  Vector2,
  Vector3,
  type BufferGeometry,
} from 'three';
import { distance, edgesOf, type Ring } from '../geometry/plane';
import type { Shape } from '../geometry/shapes';

/** Members that are instances of one geometry, which is 1 high. */
export interface Batch {
  geometry: BufferGeometry;
  shapes: Shape[];
  matrices: Matrix4[];
}

/** In m. Tops that were level would flicker through each other. */
const SUNK = { column: 0, beam: 0.012, slab: 0.03 };
const MOST_SHARP_CORNERS = 16;

function isRectangle([ring = [], ...holes]: readonly Ring[]): boolean {
  const same = (a: number, b: number, c: number, d: number): boolean =>
    Math.abs(distance(ring[a]!, ring[b]!) - distance(ring[c]!, ring[d]!)) < 1e-4;
  return holes.length === 0 && ring.length === 4 && same(0, 2, 1, 3) && same(0, 1, 2, 3) && same(1, 2, 3, 0);
}

function prism([ring = [], ...holes]: readonly Ring[]): BufferGeometry {
  const points = (each: Ring): Vector2[] => each.map((point) => new Vector2(...point));
  const outline = new Outline(points(ring));
  outline.holes.push(...holes.map((hole) => new Path(points(hole))));
  return new ExtrudeGeometry(outline, { depth: 1, bevelEnabled: false });
}

/** All rectangles are one box, and the other outlines repeat from storey to storey, so a tower is a few draw calls. */
export function batchesOf(shapes: readonly Shape[]): Batch[] {
  const batches = new Map<string, Batch>();
  for (const shape of shapes) {
    const { rings, centre, bottomM, topM, kind } = shape;
    const isBox = isRectangle(rings);
    const key = isBox ? 'box' : JSON.stringify(rings);
    const batch = batches.get(key) ?? {
      geometry: isBox ? new BoxGeometry().translate(0, 0, 0.5) : prism(rings),
      shapes: [],
      matrices: [],
    };
    const size = new Vector3(1, 1, Math.max(0.01, topM - bottomM - SUNK[kind]));
    const matrix = new Matrix4().setPosition(0, 0, bottomM);
    if (isBox) {
      const [a, b, c] = [rings[0]![0]!, rings[0]![1]!, rings[0]![2]!];
      size.setX(distance(a, b)).setY(distance(b, c));
      matrix.makeRotationZ(Math.atan2(b[1] - a[1], b[0] - a[0])).setPosition(...centre, bottomM);
    }
    batch.shapes.push(shape);
    batch.matrices.push(matrix.scale(size));
    batches.set(key, batch);
  }
  return [...batches.values()];
}

/** The coordinates of both ends of every edge. */
export function edgePositions(shapes: readonly Shape[]): number[] {
  const positions: number[] = [];
  for (const { rings, bottomM, topM, kind } of shapes) {
    const top = topM - SUNK[kind];
    for (const ring of rings) {
      for (const [[x, y], [toX, toY]] of edgesOf(ring)) {
        positions.push(x, y, bottomM, toX, toY, bottomM, x, y, top, toX, toY, top);
        if (ring.length <= MOST_SHARP_CORNERS) positions.push(x, y, bottomM, x, y, top);
      }
    }
  }
  return positions;
}
