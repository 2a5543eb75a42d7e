import { sumOf } from '../../../core/select.ts';
import {
  areaOf,
  centroidOf,
  clipped,
  dot,
  minus,
  normalOf,
  plus,
  squareAround,
} from '../../../plate/geometry.ts';
import type { PlateLoad } from '../../../plate/loads.ts';
import { distanceToEdge, edgesOf, encloses, type Point, type Ring } from '../../../section/geometry/plane.ts';
import type { Approach } from './cell-shapes.ts';
import type { ShearSquare } from './shear-square.ts';

/*
 * A cell's shear is a mean over a square, which may lie to one side of the section that is verified, or straddle a wall.
 * By statics the section has that mean, and the load between itself and each cell of the square.
 */

const LINE_WIDTH_M = 1e-3;
const SLICES = 8;

/** A load as the area that it covers, with the pressure there for each unit of its value. */
function patchOf(load: PlateLoad): [ring: Ring | undefined, pressure: number] {
  if (load.type === 'area') return [load.ring, 1];
  if (load.type === 'point') return [squareAround(load.at, load.sizeM), 1 / load.sizeM ** 2];
  const beside = (side: number): Ring =>
    load.line.map((end) => plus(end, normalOf(load.line), (side * LINE_WIDTH_M) / 2));
  return [[...beside(1), ...beside(-1).toReversed()], 1 / LINE_WIDTH_M];
}

/** What each unit of a load's value adds to a cell's shear, at the section `pastM` nearer its support. */
export function carrierOf(
  load: PlateLoad,
): (approach: Approach, square: ShearSquare, pastM: number) => number {
  const [ring, pressure] = patchOf(load);
  const edges = ring ? edgesOf(ring) : [];
  return ({ at, inward, gapM, faceM }, { acrossM: [right, left], spans, centreM, reachM }, pastM) => {
    const depthM = gapM - pastM;
    const lengthM = reachM + Math.abs(pastM) + depthM;
    if (edges.every((edge) => distanceToEdge(at, edge) > lengthM + left - right))
      return !ring || encloses(ring, at) ? pressure * (centreM + pastM) : 0;

    const shareBeyond = (way: number): number =>
      sumOf(spans, ([share, from, to]) => share * Math.min(1, Math.max(0, (to - way) / (to - from))));
    // A concentrated load between the face and the section keeps a/(2d) of itself (17.4.1.2.1).
    const keptBehind = (gap: number): number =>
      load.type !== 'area' && gap > 0 ? Math.min(1, (gap + faceM) / (2 * depthM)) : 0;
    const corner = (way: number, side: number): Point =>
      plus(plus(at, inward, way), [-inward[1], inward[0]], side);
    const step = lengthM / SLICES;
    let carried = 0;
    for (let slice = -SLICES; slice < SLICES; slice++) {
      const [from, to] = [slice * step - pastM, (slice + 1) * step - pastM];
      const part = clipped(ring!, [
        corner(from, right),
        corner(to, right),
        corner(to, left),
        corner(from, left),
      ]);
      if (areaOf(part) < 1e-10) continue;
      const way = dot(minus(centroidOf(part), at), inward);
      carried += areaOf(part) * (shareBeyond(way) + (slice < 0 ? keptBehind(gapM + way) - 1 : 0));
    }
    return (pressure * carried) / (left - right);
  };
}
