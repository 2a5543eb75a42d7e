import { formula } from '../../../../core/formula.ts';
import { memoisedOn } from '../../../../core/select.ts';
import { distance } from '../../../../section/geometry/plane.ts';
import type { Bar } from '../../../../section/fields.ts';
import type { Geometry } from '../../geometry.ts';
import { text } from '../../texts.ts';
import { centreOf, CORNER_TURN, nearestOn, sidesOf, verticesOf } from './sides.ts';

/** Where the bars stand in relation to the outline. */
export interface Layout {
  /** The bars next to the outline, in order round it. */
  perimeter: Bar[];
  /** The same round each void. */
  linings: Bar[][];
  /** The bar that serves each convex corner, if any does. */
  corners: (Bar | undefined)[];
}

/** A bar deeper than this share of the least dimension is in the core, and serves no face. */
const CORE_DEPTH = 0.45;
/** A bar whose distances to two corners differ by less stands between them, and serves neither. */
const MIDWAY_CM = 0.5;

export const layoutOf = memoisedOn(({ bars, sides, section, leastDimensionCm }: Geometry): Layout => {
  const placed = bars.map((bar) => ({ bar, ...nearestOn(sides, centreOf(bar)) }));
  const shallowest = Math.min(...placed.map((each) => each.distance));
  const reach = Math.max(Math.min(2 * shallowest, CORE_DEPTH * leastDimensionCm), shallowest + 1);
  const inOrder = (some: typeof placed): Bar[] =>
    some
      .filter((each) => each.distance <= reach)
      .sort((a, b) => a.round - b.round)
      .map(({ bar }) => bar);
  const perimeter = inOrder(placed);
  const others = bars.filter((bar) => !perimeter.includes(bar));
  const linings = section.outline.rings
    .slice(1)
    .map(sidesOf)
    .map((ring) => inOrder(others.map((bar) => ({ bar, ...nearestOn(ring, centreOf(bar)) }))));
  const convex = verticesOf(sides).filter(({ turn }) => turn > CORNER_TURN);
  const corners = convex.map(({ at, turn }) => {
    const away = (bar: Bar): number => distance(at, centreOf(bar));
    // The two ends of a chamfer are one corner. Any others need a bar each.
    const rivals = convex.filter((other) => distance(other.at, at) > reach);
    const isOwn = (bar: Bar): boolean =>
      rivals.every((rival) => distance(rival.at, centreOf(bar)) > away(bar) + MIDWAY_CM);
    const near = perimeter.filter((bar) => away(bar) <= reach / Math.cos(turn / 2) && isOwn(bar));
    return near.sort((a, b) => away(a) - away(b))[0];
  });
  return { perimeter, linings, corners };
});

/** `phiT` in cm. */
export const tieReach = formula({
  label: text('column.step.tie-reach'),
  symbol: 'a_{max}',
  expression: '20 * phiT',
  inputs: { phiT: '\\phi_t' },
  unit: 'cm',
  clause: '18.2.4',
});

/** The bars that some face is next to, ring by ring. */
export const faceBars = ({ perimeter, linings }: Layout): Bar[] => perimeter.concat(...linings);

/** The bar that is `step` places further round the same ring. */
function beside({ perimeter, linings }: Layout, bar: Bar, step: number): Bar {
  const ring = linings.find((each) => each.includes(bar)) ?? perimeter;
  return ring.at((ring.indexOf(bar) + step) % ring.length)!;
}

/** The bar in a tie's corner, and those of the two on either side that are within reach. */
export function heldBy(corner: Bar, layout: Layout, reachCm: number): Bar[] {
  const held = [corner];
  for (const step of [1, 2, -1, -2]) {
    const bar = beside(layout, corner, step);
    if (distance(centreOf(bar), centreOf(corner)) <= reachCm + 1e-9) held.push(bar);
  }
  return held;
}

/**
 * A stirrup holds the bars in its corners, and those within 20·φt of one while no more than two others
 * stand in that stretch (18.2.4). A curved stirrup holds them all.
 */
export function unheldBars(layout: Layout, tieDiameterMm: number): Bar[] {
  if (layout.corners.length === 0) return [];
  const reachCm = tieReach({ phiT: tieDiameterMm / 10 });
  const held = new Set<Bar>();
  for (const corner of layout.corners)
    if (corner) for (const bar of heldBy(corner, layout, reachCm)) held.add(bar);
  return faceBars(layout).filter((bar) => !held.has(bar));
}

/**
 * The ends of cross ties that hold some bars. One hooked round the stirrup next to a bar holds it as a corner would.
 * Each is placed as far along as still reaches the first loose bar.
 */
export function hooksFor(bars: readonly Bar[], layout: Layout, tieDiameterMm: number): number {
  const reachCm = tieReach({ phiT: tieDiameterMm / 10 });
  const loose = new Set(bars);
  let hooks = 0;
  for (const first of loose) {
    const stretches = [2, 1, 0].map((step) => heldBy(beside(layout, first, step), layout, reachCm));
    for (const bar of stretches.find((held) => held.includes(first))!) loose.delete(bar);
    hooks++;
  }
  return hooks;
}
