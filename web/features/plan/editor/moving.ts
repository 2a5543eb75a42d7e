import {
  distance,
  distanceAlong,
  distanceToRing,
  distanceToSegment,
  intersection,
  pointOn,
  signedArea,
  toMillimetre,
  type Point,
  type Ring,
  type Segment,
} from '../geometry/plane';
import { JOINING_M, type Layout, type Shape } from '../geometry/shapes';
import { isSame } from './draft';
import { isSound, SHORTEST_BEAM_M } from './placing';

/** What is taken hold of. */
export interface Grip {
  shape: Shape;
  at: Point;
  /** A beam's end or a slab's corner, as its ring and its place in that. Without it, the whole member. */
  corner?: readonly [ring: number, index: number];
}

export function cornerGrips(shape: Shape): Grip[] {
  const rings = shape.kind === 'slab' ? shape.rings : shape.axis ? [shape.axis] : [];
  return rings.flatMap((each, ring) => each.map((at, index): Grip => ({ shape, at, corner: [ring, index] })));
}

/** Positions run from a beam's start, so those of its loads are counted again, and the loads stay where they are. */
function withAxis({ layout, axis }: Shape, [startM, endM]: Segment): Layout {
  const shift = distanceAlong(axis!, startM);
  const loads = layout.loads?.map((load) => {
    const positions = (['atM', 'fromM', 'toM'] as const).flatMap((key) => {
      const value = load[key];
      return typeof value === 'number' ? [[key, Math.round(1000 * (value - shift)) / 1000 + 0] as const] : [];
    });
    const shifted = { ...load, ...Object.fromEntries(positions) };
    return shifted.fromM! < 0 ? { ...shifted, fromM: 0 } : shifted;
  });
  return { ...layout, place: { ...layout.place, startM, endM }, ...(loads && { loads }) };
}

function withRings({ layout }: Shape, [outlineM, ...openingsM]: readonly Ring[]): Layout {
  return { ...layout, outlineM, ...(layout.openingsM && { openingsM }) };
}

/** A beam moves sideways. The beams that end on it and the slabs' edges that lie on it go with it. */
function slid(beam: Shape, to: Point, shapes: readonly Shape[]): Layout[] {
  const before = beam.axis!;
  const foot = pointOn(before, distanceAlong(before, to));
  const shifted = ([x, y]: Point): Point => toMillimetre([x + to[0] - foot[0], y + to[1] - foot[1]]);
  const after: Segment = [shifted(before[0]), shifted(before[1])];
  const isOn = (point: Point): boolean =>
    distanceToSegment(point, before) <= beam.sizeCm[0]! / 200 + JOINING_M;
  /** Along its own line, so that what was square stays square. Null if that runs beside the beam. */
  function followed(point: Point, other: Point): Point | null {
    const [x, y] = shifted(point);
    const ahead: Point = [x + before[1][0] - before[0][0], y + before[1][1] - before[0][1]];
    const met = intersection([other, point], [[x, y], ahead]);
    return met && toMillimetre(met);
  }
  /** A beam is never pulled back off a column. */
  function endFor(axis: Segment, index: number): Point {
    const point = axis[index]!;
    const met = isOn(point) && followed(point, axis[1 - index]!);
    const isHeld = shapes.some(
      ({ kind, rings }) => kind === 'column' && distanceToRing(point, rings[0]!) <= JOINING_M,
    );
    return !met || (isHeld && distanceToSegment(met, axis) < JOINING_M) ? point : met;
  }
  const followers = shapes.flatMap((shape): Layout[] => {
    const { axis, kind, rings } = shape;
    if (shape === beam || kind === 'column') return [];
    if (axis) return [withAxis(shape, [endFor(axis, 0), endFor(axis, 1)])];
    const outline = rings[0]!.map((point, index, ring) => {
      const beside = [ring.at(index - 1)!, ring[(index + 1) % ring.length]!];
      if (!isOn(point) || !beside.some(isOn)) return point;
      const away = beside.find((each) => !isOn(each));
      return (away && followed(point, away)) ?? shifted(point);
    });
    return [withRings(shape, [outline, ...rings.slice(1)])];
  });
  return [withAxis(beam, after), ...followers];
}

function movedOnStorey({ shape, corner }: Grip, to: Point, shapes: readonly Shape[]): Layout[] {
  const { layout, axis, rings } = shape;
  if (corner) {
    const [ring, index] = corner;
    if (axis) return [withAxis(shape, index === 0 ? [to, axis[1]] : [axis[0], to])];
    return [withRings(shape, rings.with(ring, rings[ring]!.with(index, to)))];
  }
  return axis ? slid(shape, to, shapes) : [{ ...layout, place: { ...layout.place, xM: to[0], yM: to[1] } }];
}

function isWhole({ place, outlineM, openingsM }: Layout, before: Shape): boolean {
  if (outlineM)
    return isSound(outlineM, openingsM) && signedArea(outlineM) * signedArea(before.rings[0]!) > 0;
  if (!place?.startM || !place.endM) return true;
  const axis: Segment = [place.startM, place.endM];
  const isReversed = distanceAlong(before.axis!, axis[1]) <= distanceAlong(before.axis!, axis[0]);
  return distance(...axis) >= SHORTEST_BEAM_M && !isReversed;
}

const placeOf = ({ kind, axis, rings, centre }: Shape): unknown =>
  kind === 'slab' ? rings : (axis ?? toMillimetre(centre));

/**
 * What changes when a grip is dropped at a point: on its own storey, and on any other among `shapes` that has a member
 * in the same place. Null if that would collapse a beam or a slab.
 */
export function moved(grip: Grip, to: Point, shapes: readonly Shape[]): Layout[] | null {
  const place = placeOf(grip.shape);
  const before = new Map(shapes.map((shape) => [shape.name, shape]));
  const changed = shapes
    .filter((shape) => shape.kind === grip.shape.kind && isSame(placeOf(shape), place))
    .flatMap((shape) =>
      movedOnStorey(
        { ...grip, shape },
        to,
        shapes.filter(({ storey }) => storey === shape.storey),
      ),
    )
    .filter((layout) => !isSame(layout, before.get(layout.name)!.layout));
  return changed.every((layout) => isWhole(layout, before.get(layout.name)!)) ? changed : null;
}
