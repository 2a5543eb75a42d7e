import { formula } from '../../../../core/formula.ts';
import { memoisedOn } from '../../../../core/select.ts';
import { distance } from '../../../../section/geometry/plane.ts';
import type { Bar } from '../../../../section/fields.ts';
import type { Geometry } from '../../geometry.ts';
import { text } from '../../texts.ts';
import { centreOf, CORNER_TURN, nearestOn, verticesOf } from './sides.ts';

/** Where the bars stand in relation to the outline. */
export interface Layout {
  /** The bars next to the outline, in order round it. */
  perimeter: Bar[];
  /** The bar that serves each convex corner, if any does. */
  corners: (Bar | undefined)[];
}

/** A bar deeper than this share of the least dimension is in the core, and serves no face. */
const CORE_DEPTH = 0.45;
/** A bar whose distances to two corners differ by less stands between them, and serves neither. */
const MIDWAY_CM = 0.5;

export const layoutOf = memoisedOn(({ bars, sides, leastDimensionCm }: Geometry): Layout => {
  const placed = bars.map((bar) => ({ bar, ...nearestOn(sides, centreOf(bar)) }));
  const shallowest = Math.min(...placed.map((each) => each.distance));
  const reach = Math.max(Math.min(2 * shallowest, CORE_DEPTH * leastDimensionCm), shallowest + 1);
  const perimeter = placed
    .filter((each) => each.distance <= reach)
    .sort((a, b) => a.round - b.round)
    .map(({ bar }) => bar);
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
  return { perimeter, corners };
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

/** The bar in a tie's corner, and those of the two on either side that are within reach. */
export function heldBy(corner: Bar, perimeter: readonly Bar[], reachCm: number): Bar[] {
  const index = perimeter.indexOf(corner);
  const held = [corner];
  for (const step of [1, 2, -1, -2]) {
    const bar = perimeter.at((index + step) % perimeter.length);
    if (bar && distance(centreOf(bar), centreOf(corner)) <= reachCm + 1e-9) held.push(bar);
  }
  return held;
}

/**
 * A stirrup holds the bars in its corners, and those within 20·φt of one while no more than two others
 * stand in that stretch (18.2.4). A curved stirrup holds them all.
 */
export function unheldBars({ perimeter, corners }: Layout, tieDiameterMm: number): Bar[] {
  if (corners.length === 0) return [];
  const reachCm = tieReach({ phiT: tieDiameterMm / 10 });
  const held = new Set<Bar>();
  for (const corner of corners)
    if (corner) for (const bar of heldBy(corner, perimeter, reachCm)) held.add(bar);
  return perimeter.filter((bar) => !held.has(bar));
}

/**
 * A cross tie hooked round the stirrup next to a bar holds it as a corner would, and holds the face
 * opposite too. Each is placed as far along as still reaches the first loose bar.
 */
export function crossTiesNeeded(layout: Layout, tieDiameterMm: number): number {
  const { perimeter } = layout;
  const reachCm = tieReach({ phiT: tieDiameterMm / 10 });
  const loose = new Set(unheldBars(layout, tieDiameterMm));
  let hooks = 0;
  for (const first of loose) {
    const index = perimeter.indexOf(first);
    const stretches = [2, 1, 0].map((step) =>
      heldBy(perimeter[(index + step) % perimeter.length]!, perimeter, reachCm),
    );
    for (const bar of stretches.find((held) => held.includes(first))!) loose.delete(bar);
    hooks++;
  }
  return Math.ceil(hooks / 2);
}
