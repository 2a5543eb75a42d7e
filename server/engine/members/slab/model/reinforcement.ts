import { basicAnchorage, hasGoodBond } from '../../../code/anchorage.ts';
import { editions } from '../../../code/editions.ts';
import { fctdOf, fydOf } from '../../../code/materials/design-strengths.ts';
import { slabShift } from '../../../code/shear.ts';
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
function barThrough({ layer, zone }: Zoned, point: Point): { ahead: number; behind: number } | null {
  const along = layer.direction === 'x' ? 0 : 1;
  const across = along === 0 ? 1 : 0;
  let ahead = Infinity;
  let behind = Infinity;
  let isInside = false;
  let a = zone[zone.length - 1]!;
  for (const b of zone) {
    if (a[across] > point[across] !== b[across] > point[across]) {
      const share = (point[across] - a[across]) / (b[across] - a[across]);
      const reach = a[along] + share * (b[along] - a[along]) - point[along];
      if (reach > 0) {
        ahead = Math.min(ahead, reach);
        isInside = !isInside;
      } else behind = Math.min(behind, -reach);
    }
    a = b;
  }
  return isInside ? { ahead, behind } : null;
}

/** An end at the slab's edge is taken as anchored there. `reach` is negative behind the point. */
const endsInSlab = (region: Region, { layer }: Zoned, point: Point, reach: number): boolean =>
  covers(region, plus(point, headingOf[layer.direction], reach + (reach > 0 ? EDGE_M : -EDGE_M)));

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

function isBeside({ box }: Zoned, first: Point, last: Point): boolean {
  return (
    Math.max(first[0], last[0]) < box.left - EDGE_M ||
    Math.min(first[0], last[0]) > box.right + EDGE_M ||
    Math.max(first[1], last[1]) < box.bottom - EDGE_M ||
    Math.min(first[1], last[1]) > box.top + EDGE_M
  );
}

export function reinforcementOf(context: SlabContext, layers: readonly SlabLayer[]): Reinforcement {
  const region = regionOf(context.member);
  const ofLay = byLay((lay): { throughout: Choice; zoned: Zoned[] } => {
    const own = layers.filter(isIn(lay));
    return {
      throughout: { layers: own.filter(({ zoneM }) => !zoneM), more: new Map() },
      zoned: own.flatMap((layer, index) => {
        const zone = layer.zoneM;
        if (!zone) return [];
        const { shiftM, lengthM } = developmentOf(context, layer);
        return { index, layer, zone, box: boundsOf(zone), shiftM, lengthM };
      }),
    };
  });
  const those =
    (isThere: (zoned: Zoned, point: Point) => boolean): Reinforcement['presentAt'] =>
    (point, lay) => {
      const { throughout, zoned } = ofLay(lay);
      const inside = zoned.length > 0 ? broughtInside(region.outline, point) : point;
      let choice = throughout;
      for (const each of zoned) {
        if (!isBeside(each, inside, inside) && isThere(each, inside))
          choice = withSteps(choice, each, SHARE_STEPS);
      }
      return choice.layers;
    };
  return {
    presentAt: those(({ zone }, point) => encloses(zone, point)),
    wholeAt: those((zoned, point) => isWhole(region, zoned, point)),
    anchoredOver: (points, lay) => {
      const { throughout, zoned } = ofLay(lay);
      let choice = throughout;
      for (const each of zoned) {
        if (isBeside(each, points[0]!, points[points.length - 1]!)) continue;
        let sum = 0;
        for (const point of points) sum += shareAt(region, each, point);
        const steps = Math.floor((SHARE_STEPS * sum) / points.length + 1e-9);
        if (steps > 0) choice = withSteps(choice, each, steps);
      }
      return choice.layers;
    },
  };
}
