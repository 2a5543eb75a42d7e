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
import { distanceToEdge, edgesOf, encloses, type Ring } from '../../../section/geometry/plane.ts';
import type { Approach, ShearSquare } from './cell-shapes.ts';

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
  const [from, to] = load.line;
  const beside = load.line.map((end) => plus(end, normalOf(load.line), LINE_WIDTH_M));
  return [[to, from, ...beside], 1 / LINE_WIDTH_M];
}

/** What each unit of a load's value adds to a cell's shear, at the section `pastM` nearer its support. */
export function carrierOf(
  load: PlateLoad,
): (approach: Approach, square: ShearSquare, pastM: number) => number {
  const [ring, pressure] = patchOf(load);
  const sides = ring ? edgesOf(ring) : [];
  return ({ at, inward }, { sideM, spans, centreM, reachM }, pastM) => {
    const lengthM = reachM + Math.abs(pastM);
    if (sides.every((side) => distanceToEdge(at, side) > lengthM + sideM / 2))
      return !ring || encloses(ring, at) ? pressure * (centreM + pastM) : 0;

    const shareBeyond = (way: number): number =>
      sumOf(spans, ([share, from, to]) => share * Math.min(1, Math.max(0, (to - way) / (to - from))));
    const across = (way: number, side: number): Ring[number] =>
      plus(plus(at, inward, way), [-inward[1], inward[0]], (side * sideM) / 2);
    const step = (lengthM + Math.abs(pastM)) / SLICES;
    let carried = 0;
    for (let slice = -SLICES; slice < SLICES; slice++) {
      const [from, to] = [slice * step - pastM, (slice + 1) * step - pastM];
      const part = clipped(ring!, [across(from, -1), across(to, -1), across(to, 1), across(from, 1)]);
      if (areaOf(part) < 1e-10) continue;
      carried += areaOf(part) * (shareBeyond(dot(minus(centroidOf(part), at), inward)) - Number(slice < 0));
    }
    return (pressure * carried) / sideM;
  };
}
