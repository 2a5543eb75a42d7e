import type { Direction } from '../../../plate/fields.ts';
import { rectangle } from '../../../plate/geometry.ts';
import { boundsOf, type Point, type Ring } from '../../../section/geometry/plane.ts';

export interface Reach<Item> {
  item: Item;
  points: readonly Point[];
  /** How far the bars run on beyond the points. */
  alongM: number;
}

type Box = ReturnType<typeof boundsOf>;

/** Across the bars, for the slab between one site and the next. */
const MARGIN_M = 0.25;
const STEPS_PER_M = 20;

const meet = (a: Box, b: Box): boolean =>
  a.left <= b.right && b.left <= a.right && a.bottom <= b.top && b.bottom <= a.top;

const holds = (a: Box, b: Box): boolean =>
  a.left <= b.left && b.right <= a.right && a.bottom <= b.bottom && b.top <= a.top;
const down = (value: number): number => Math.floor(value * STEPS_PER_M) / STEPS_PER_M;

/** Rectangles that do not overlap, each with the items that it serves, in steps of 5 cm and within the outline's box. */
export function zonesAround<Item>(
  reaches: readonly Reach<Item>[],
  direction: Direction,
  outline: Ring,
): { zoneM: [number, number][]; items: Item[] }[] {
  const [alongX, alongY] = [direction === 'x', direction === 'y'];
  let zones: (Box & { items: Item[] })[] = [];
  for (const { item, points, alongM } of reaches) {
    const dx = alongX ? alongM : MARGIN_M;
    const dy = alongY ? alongM : MARGIN_M;
    const { left, right, bottom, top } = boundsOf(points);
    let zone = {
      left: down(left - dx),
      right: -down(-right - dx),
      bottom: down(bottom - dy),
      top: -down(-top - dy),
      items: [item],
    };
    const around = zones.find((each) => holds(each, zone));
    if (around) {
      around.items.push(item);
      continue;
    }
    for (let other; (other = zones.find((each) => meet(each, zone)));) {
      const joined = other;
      zones = zones.filter((each) => each !== joined);
      for (const each of zone.items) joined.items.push(each);
      zone = {
        left: Math.min(zone.left, joined.left),
        right: Math.max(zone.right, joined.right),
        bottom: Math.min(zone.bottom, joined.bottom),
        top: Math.max(zone.top, joined.top),
        items: joined.items,
      };
    }
    zones.push(zone);
  }
  const whole = boundsOf(outline);
  return zones.map(({ left, right, bottom, top, items }) => ({
    zoneM: rectangle(
      Math.max(left, whole.left) + 0,
      Math.max(bottom, whole.bottom) + 0,
      Math.min(right, whole.right) + 0,
      Math.min(top, whole.top) + 0,
    ),
    items,
  }));
}
