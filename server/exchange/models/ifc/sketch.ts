import { hullOf, leastBy } from '../../../engine/geometry.ts';
import type { Polyline } from '../account.ts';
import { ringAt } from '../sketch.ts';
import type { Entity, IfcFile } from './file.ts';
import { cross, inPlan, minus, norm, rangeOf, type Vector } from './space.ts';
import { topologyOf } from './topology.ts';
import type { Units } from './units.ts';

/** Of its length: a solid that stays this near one line is drawn as the line. */
const SLENDER = 0.15;
/** A lower solid is drawn as its top alone. */
const TALL_M = 0.7;
const MOST_CORNERS = 24;
/** Of all the solids together. It bounds the work on an architect's model. */
const MOST_POINTS = 1_500_000;

/** A slender solid as a line, and any other as a prism. */
function lineAround(points: readonly Vector[]): Polyline {
  const furthestFrom = (from: Vector): Vector => leastBy(points, (point) => -norm(minus(point, from)))!;
  if (!points[0]) return [];
  const start = furthestFrom(points[0]);
  const end = furthestFrom(start);
  const run = minus(end, start);
  if (points.every((point) => norm(cross(minus(point, start), run)) < SLENDER * norm(run) ** 2))
    return [start, end];
  const hull = hullOf(points.map(inPlan));
  const ring = hull.filter((_, index) => index % Math.ceil(hull.length / MOST_CORNERS) === 0);
  const [bottomM, topM] = rangeOf(points.map(([, , z]) => z));
  return [...ringAt(ring, topM), ...(topM - bottomM > TALL_M ? ringAt(ring, bottomM) : [])];
}

/** Draws elements that were left out. */
export class Sketcher {
  private pointCount = 0;

  constructor(
    readonly file: IfcFile,
    readonly units: Units,
  ) {}

  lineOf(element: Entity): Polyline {
    const [loop] = topologyOf(element, this).loops;
    if (loop) return loop.length > 2 ? [...loop, loop[0]!] : loop;
    if (this.pointCount > MOST_POINTS || /^IfcReinforcing/.test(element.type)) return [];
    const points = this.file.meshOf(element).flat(2);
    this.pointCount += points.length;
    return lineAround(points);
  }
}
