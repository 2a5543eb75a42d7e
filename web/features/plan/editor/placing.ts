import { bayAt } from '../geometry/bays';
import {
  boxOf,
  crossing,
  distance,
  distanceAlong,
  distanceToRing,
  distanceToSegment,
  edgesOf,
  encloses,
  pointOn,
  signedArea,
  type Point,
  type Ring,
  type Segment,
} from '../geometry/plane';
import type { Layout, PlacedKind, Shape } from '../geometry/shapes';

export type Obstacle = 'occupied' | 'short' | 'open' | 'tangled' | 'outside';

export const SHORTEST_BEAM_M = 0.1;
/** In m. Outlines that cross by less only touch. */
const HAIR = 0.01;

const rectangle = (widthCm: number, heightCm: number): Layout['section'] => ({
  shape: 'rectangle',
  widthCm,
  heightCm,
});

/** What each tool draws until it is told otherwise. */
export function usualLayouts(
  permanentCase: string,
  liveCase: string,
): Record<PlacedKind | 'outline', Layout> {
  const shared = { name: '', storey: '', concrete: { fck: 30 }, steel: 'CA-50' };
  const loads = [
    { loadCase: permanentCase, type: 'uniform', value: 1 },
    { loadCase: liveCase, type: 'uniform', value: 2 },
  ];
  return {
    column: { ...shared, kind: 'column', section: rectangle(25, 40), place: { rotationDeg: 0 } },
    beam: { ...shared, kind: 'beam', section: rectangle(20, 50) },
    slab: { ...shared, kind: 'slab', thicknessCm: 12, loads },
    outline: { ...shared, kind: 'slab', thicknessCm: 20, loads },
  };
}

/** Whether more than a joint's length of the line runs inside the beam. */
function runsAlong(line: Segment, { axis, sizeCm }: Shape): boolean {
  if (!axis) return false;
  const stops = line.map((end) => distanceAlong(axis, end));
  const isInLine = line.every((end, index) => distance(end, pointOn(axis, stops[index]!)) < sizeCm[0]! / 200);
  return (
    isInLine &&
    Math.min(distance(...axis), Math.max(...stops)) - Math.max(0, Math.min(...stops)) > SHORTEST_BEAM_M
  );
}

interface Site {
  /** Of the storey. */
  shapes: readonly Shape[];
  bays: readonly Ring[];
  /** Where the beam starts. */
  from: Point | null;
}

/** The member that a click at this point makes of a template, or why it makes none. */
export function placed(template: Layout, point: Point, { shapes, bays, from }: Site): Layout | Obstacle {
  const like = shapes.filter(({ kind }) => kind === template.kind);
  if (template.kind === 'column') {
    if (like.some(({ rings }) => distanceToRing(point, rings[0]!) === 0)) return 'occupied';
    return { ...template, place: { xM: point[0], yM: point[1], ...template.place } };
  }
  if (template.kind === 'beam') {
    if (!from || distance(from, point) < SHORTEST_BEAM_M) return 'short';
    return like.some((beam) => runsAlong([from, point], beam))
      ? 'occupied'
      : { ...template, place: { startM: from, endM: point } };
  }
  const outlineM = bayAt(bays, point);
  if (!outlineM) return 'open';
  return like.some(
    ({ rings, centre }) =>
      encloses(rings[0]!, point) || (encloses(outlineM, centre) && encloses(rings[0]!, centre)),
  )
    ? 'occupied'
    : { ...template, outlineM };
}

const meet = (one: Segment, other: Segment): boolean =>
  crossing(one, other, 1e-6) !== null ||
  one.some((end) => distanceToSegment(end, other) < HAIR) ||
  other.some((end) => distanceToSegment(end, one) < HAIR);

/** Whether it has an area, no side meets another but at their corner, and each opening is apart and wholly inside. */
export function isSound(outline: Ring, openings: readonly Ring[] = []): boolean {
  const rings = [outline, ...openings];
  const sides = rings.flatMap(edgesOf);
  const share = (one: Segment, other: Segment): boolean => one.some((end) => other.includes(end));
  return (
    rings.every((ring) => Math.abs(signedArea(ring)) > HAIR) &&
    sides.every((one, index) =>
      sides.slice(0, index).every((other) => share(one, other) || !meet(one, other)),
    ) &&
    openings.every((hole) =>
      rings.every((ring) => ring === hole || encloses(ring, hole[0]!) === (ring === outline)),
    )
  );
}

/** Just inside each side, at its quarters. */
function innerPoints(ring: Ring): Point[] {
  const inward = HAIR * Math.sign(signedArea(ring));
  return edgesOf(ring).flatMap((side) =>
    [0.25, 0.5, 0.75].map((share) => pointOn(side, share * distance(...side), inward)),
  );
}

function overlaps(outline: Ring, { rings: [other = [], ...holes] }: Shape): boolean {
  const isCovered = (point: Point): boolean =>
    encloses(other, point) && !holes.some((hole) => encloses(hole, point));
  const cut = (one: Segment, each: Segment): boolean => {
    const point = crossing(one, each, 1e-6);
    return point !== null && [...one, ...each].every((end) => distance(end, point) > HAIR);
  };
  return (
    innerPoints(outline).some(isCovered) ||
    innerPoints(other).some((point) => encloses(outline, point)) ||
    edgesOf(outline).some((one) => edgesOf(other).some((each) => cut(one, each)))
  );
}

/** A slab with these corners, which needs no beams round it. */
export function outlined(template: Layout, corners: Ring, shapes: readonly Shape[]): Layout | Obstacle {
  if (!isSound(corners)) return 'tangled';
  if (shapes.some((shape) => shape.kind === 'slab' && overlaps(corners, shape))) return 'occupied';
  return { ...template, outlineM: signedArea(corners) > 0 ? corners : corners.toReversed() };
}

export function rectangleOn(one: Point, other: Point): Ring {
  const { left, right, bottom, top } = boxOf([one, other]);
  return [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
  ];
}

/** The slab in which this opening lies, with it cut. */
export function opened(opening: Ring, shapes: readonly Shape[]): Layout | Obstacle {
  const slab = shapes.find(
    ({ kind, rings: [outline, ...holes] }) => kind === 'slab' && isSound(outline!, [...holes, opening]),
  );
  return slab ? { ...slab.layout, openingsM: [...slab.rings.slice(1), opening] } : 'outside';
}
