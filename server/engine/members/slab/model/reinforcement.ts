import { basicAnchorage, hasGoodBond } from '../../../code/anchorage.ts';
import { editions } from '../../../code/editions.ts';
import { fctdOf, fydOf } from '../../../code/materials/design-strengths.ts';
import { slabShift } from '../../../code/shear.ts';
import { memoised } from '../../../core/select.ts';
import { isIn, type Lay } from '../../../plate/bars.ts';
import type { BarLayer } from '../../../plate/fields.ts';
import { covers, dot, normalOf, plus, pointsAlong, type Region } from '../../../plate/geometry.ts';
import { boundsOf, edgesOf, encloses, type Point, type Ring } from '../../../section/geometry/plane.ts';
import type { SlabLayer } from '../fields.ts';
import { regionOf } from '../loading.ts';
import type { SlabContext } from './analysed.ts';
import { byLay } from './envelope.ts';
import { broughtInside, headingOf } from './sites.ts';

/** Shares are rounded down to this, so that few different sections are solved. */
const SHARE_STEPS = 20;
const EDGE_M = 0.02;

/** Equal answers for a lay are the same array. */
export interface Reinforcement {
  /** The layers that are there, anchored or not. */
  presentAt: (point: Point, lay: Lay) => readonly SlabLayer[];
  /** Those of them that count towards a minimum: no stub that is too short to be anchored. */
  wholeAt: (point: Point, lay: Lay) => readonly SlabLayer[];
  /** As spaced out by how much of each is anchored, on average over some points in line within the outline. */
  anchoredOver: (points: readonly Point[], lay: Lay) => readonly BarLayer[];
}

/** From the end of a bar: where it starts to count, and over what further length it reaches fyd. In m. */
export function developmentOf(
  { member, edition }: SlabContext,
  layer: BarLayer,
): { shiftM: number; lengthM: number } {
  const { thicknessCm: h, concrete, steel } = member;
  const lengthCm = basicAnchorage({
    diameterMm: layer.diameterMm,
    isGood: hasGoodBond(layer.face === 'bottom' ? layer.offsetCm : h - layer.offsetCm, h),
    eta1: editions[edition].eta1[steel],
    fctd: fctdOf(concrete, edition, 'ultimate-normal'),
    fyd: fydOf(member, 'ultimate-normal'),
  });
  return { shiftM: slabShift({ d: h - layer.offsetCm }) / 100, lengthM: lengthCm / 100 };
}

/** A layer in a zone. */
interface Zoned extends ReturnType<typeof developmentOf> {
  index: number;
  layer: SlabLayer;
  zone: Ring;
  box: ReturnType<typeof boundsOf>;
  /** The coordinate that runs along the bars. */
  axis: 0 | 1;
  /** The sides of the zone at which bars end. */
  ends: { along: number; across: number; toAlong: number; toAcross: number }[];
  /** The slab's extent along the bars. */
  least: number;
  most: number;
}

function zonedOf(context: SlabContext, layer: SlabLayer, zone: Ring, index: number): Zoned {
  const { shiftM, lengthM } = developmentOf(context, layer);
  const [axis, other] = layer.direction === 'x' ? ([0, 1] as const) : ([1, 0] as const);
  const ends = edgesOf(zone)
    .map(([a, b]) => ({ along: a[axis], across: a[other], toAlong: b[axis], toAcross: b[other] }))
    .filter(({ across, toAcross }) => across !== toAcross);
  const corners = context.member.outlineM.map((corner) => corner[axis]);
  const [least, most] = [Math.min(...corners), Math.max(...corners)];
  return { index, layer, zone, box: boundsOf(zone), axis, ends, least, most, shiftM, lengthM };
}

/** Some layers, and what they become with so many steps of one more. */
interface Choice {
  layers: readonly SlabLayer[];
  more: Map<number, Choice>;
}

function withSteps(choice: Choice, { index, layer }: Zoned, steps: number): Choice {
  const key = index * SHARE_STEPS + steps;
  let next = choice.more.get(key);
  if (!next) {
    const added =
      steps === SHARE_STEPS ? layer : { ...layer, spacingCm: layer.spacingCm / (steps / SHARE_STEPS) };
    choice.more.set(key, (next = { layers: [...choice.layers, added], more: new Map() }));
  }
  return next;
}

/** To each end of the bar through a point. Null outside the zone. */
function barThrough({ axis, ends }: Zoned, point: Point): { ahead: number; behind: number } | null {
  const along = point[axis];
  const across = point[1 - axis]!;
  let ahead = Infinity;
  let behind = Infinity;
  let isInside = false;
  for (const end of ends) {
    if (end.across > across === end.toAcross > across) continue;
    const share = (across - end.across) / (end.toAcross - end.across);
    const reach = end.along + share * (end.toAlong - end.along) - along;
    if (reach > 0) {
      ahead = Math.min(ahead, reach);
      isInside = !isInside;
    } else behind = Math.min(behind, -reach);
  }
  return isInside ? { ahead, behind } : null;
}

/** An end at the slab's edge is taken as anchored there. `reach` is negative behind the point. */
function endsInSlab(region: Region, { axis, least, most }: Zoned, point: Point, reach: number): boolean {
  const beyond = point[axis] + (reach + (reach > 0 ? EDGE_M : -EDGE_M));
  if (beyond < least || beyond > most) return false;
  return covers(region, axis === 0 ? [beyond, point[1]] : [point[0], beyond]);
}

/** Whether any of its bars ends before the slab does. */
export function stopsShort(region: Region, { zoneM = [], direction }: SlabLayer): boolean {
  const heading = headingOf[direction];
  return edgesOf(zoneM)
    .filter((edge) => Math.abs(dot(normalOf(edge), heading)) > 1e-6)
    .flatMap((edge) => pointsAlong(edge, 0.1))
    .some((end) => [EDGE_M, -EDGE_M].every((reach) => covers(region, plus(end, heading, reach))));
}

/** Whether the bar through a point is long enough to reach fyd anywhere. */
function isWhole(region: Region, zoned: Zoned, point: Point): boolean {
  const bar = barThrough(zoned, point);
  if (!bar) return false;
  const loose = [bar.ahead, -bar.behind].filter((reach) => endsInSlab(region, zoned, point, reach));
  return bar.ahead + bar.behind >= loose.length * zoned.lengthM - 1e-9;
}

/** How much of fyd the bar through a point has there. */
function shareAt(region: Region, zoned: Zoned, point: Point): number {
  const bar = barThrough(zoned, point);
  if (!bar) return 0;
  const { layer, shiftM, lengthM } = zoned;
  let way = shiftM + lengthM;
  if (bar.ahead < way && endsInSlab(region, zoned, point, bar.ahead)) way = bar.ahead;
  if (bar.behind < way && endsInSlab(region, zoned, point, -bar.behind)) way = bar.behind;
  if (way === shiftM + lengthM) return 1;
  return way - shiftM < Math.max(0.1, layer.diameterMm / 100) ? 0 : (way - shiftM) / lengthM;
}

function isBeside({ box }: Zoned, x: number, y: number, toX = x, toY = y): boolean {
  return (
    (x < box.left - EDGE_M && toX < box.left - EDGE_M) ||
    (x > box.right + EDGE_M && toX > box.right + EDGE_M) ||
    (y < box.bottom - EDGE_M && toY < box.bottom - EDGE_M) ||
    (y > box.top + EDGE_M && toY > box.top + EDGE_M)
  );
}

export function reinforcementOf(context: SlabContext, layers: readonly SlabLayer[]): Reinforcement {
  const region = regionOf(context.member);
  const ofLay = byLay((lay): { throughout: Choice; zoned: Zoned[] } => {
    const own = layers.filter(isIn(lay));
    return {
      throughout: { layers: own.filter(({ zoneM }) => !zoneM), more: new Map() },
      zoned: own.flatMap((layer, index) => (layer.zoneM ? zonedOf(context, layer, layer.zoneM, index) : [])),
    };
  });
  const insideOf = memoised((point: Point) => broughtInside(region.outline, point));
  const those =
    (isThere: (zoned: Zoned, point: Point) => boolean): Reinforcement['presentAt'] =>
    (point, lay) => {
      const { throughout, zoned } = ofLay(lay);
      const inside = zoned.length > 0 ? insideOf(point) : point;
      let choice = throughout;
      for (const each of zoned) {
        if (!isBeside(each, inside[0], inside[1]) && isThere(each, inside))
          choice = withSteps(choice, each, SHARE_STEPS);
      }
      return choice.layers;
    };
  return {
    presentAt: those(({ zone }, point) => encloses(zone, point)),
    wholeAt: those((zoned, point) => isWhole(region, zoned, point)),
    anchoredOver: (points, lay) => {
      const { throughout, zoned } = ofLay(lay);
      if (zoned.length === 0) return throughout.layers;
      const first = points[0]!;
      const last = points[points.length - 1]!;
      let choice = throughout;
      for (const each of zoned) {
        if (isBeside(each, first[0], first[1], last[0], last[1])) continue;
        let sum = 0;
        for (const point of points) sum += shareAt(region, each, point);
        const steps = Math.floor((SHARE_STEPS * sum) / points.length + 1e-9);
        if (steps > 0) choice = withSteps(choice, each, steps);
      }
      return choice.layers;
    },
  };
}
