import { memoised, memoisedOn, once, worstOf } from '../../core/select.ts';
import { cornersOf } from '../../drafting/pen.ts';
import type { Bar } from '../../section/fields.ts';
import { depthInsideCm, type Outline } from '../../section/geometry/outline.ts';
import { distance, type Edge, type Point, type Ring } from '../../section/geometry/plane.ts';
import type { ColumnMember } from './fields.ts';
import type { Geometry } from './geometry.ts';
import {
  faceBars,
  heldBy,
  hooksFor,
  type Layout,
  layoutOf,
  tieReach,
  unheldBars,
} from './rules/detailing/layout.ts';
import { centreOf, inset, nearestOn, relativeTo, type Side, sidesOf } from './rules/detailing/sides.ts';

type Stirrups = NonNullable<ColumnMember['stirrups']>;

/** Where one set of ties lies in the section, by their outer faces, in cm. */
export interface TieLayout {
  coverCm: number;
  hoops: Ring[];
  crossTies: Edge[];
  /** The bars that they leave free to buckle. */
  unheld: Bar[];
}

const MOST_GRID_LINES = 8;
const SAME_LINE_CM = 2;
const AS_NEEDED = Infinity;

export const isAlong = (axis: 0 | 1, [from, to]: Edge): boolean =>
  Math.abs(from[1 - axis]! - to[1 - axis]!) < 1e-6;

/** The largest rectangles within an L, a T, a U or a box, which overlap at its corners. None for other shapes. */
function legsOf(outline: Outline): Ring[] {
  const sides = outline.rings.flatMap(sidesOf);
  if (sides.length === 4 || !sides.every(({ from, to }) => isAlong(0, [from, to]) || isAlong(1, [from, to])))
    return [];
  const linesOf = (axis: 0 | 1): number[] =>
    [...new Set(sides.map(({ from }) => from[axis]))].sort((a, b) => a - b);
  const [xs, ys] = [linesOf(0), linesOf(1)];
  if (Math.max(xs.length, ys.length) > MOST_GRID_LINES) return [];
  const pairsOf = (lines: number[]): number[][] =>
    lines.flatMap((_, first) =>
      lines.slice(first + 1).map((_line, more) => lines.slice(first, first + more + 2)),
    );
  const middles = (lines: number[]): number[] =>
    lines.slice(1).map((line, index) => (line + lines[index]!) / 2);
  const solid = pairsOf(xs).flatMap((across) =>
    pairsOf(ys)
      .filter((up) =>
        middles(across).every((x) => middles(up).every((y) => depthInsideCm(outline, x, y) > 0)),
      )
      .map((up) => ({ left: across[0]!, right: across.at(-1)!, bottom: up[0]!, top: up.at(-1)! })),
  );
  return solid
    .filter(
      (a) =>
        !solid.some(
          (b) => b !== a && b.left <= a.left && b.right >= a.right && b.bottom <= a.bottom && b.top >= a.top,
        ),
    )
    .map(cornersOf);
}

/** From a point of a side, straight through the concrete to the face behind it, less the cover at each end. */
function across(sides: readonly Side[], side: Side, along: number, coverCm: number): Edge {
  const depths = sides.map((other) => {
    const [a, b] = [relativeTo(side, other.from), relativeTo(side, other.to)];
    const share = (along - a.along) / (b.along - a.along);
    const depth = a.inward + share * (b.inward - a.inward);
    return share >= -1e-9 && share <= 1 + 1e-9 && depth > 1e-6 ? depth : Infinity;
  });
  const reach = Math.min(...depths);
  const [[x, y], [ux, uy]] = [side.from, side.direction];
  const at = (depth: number): Point => [x + along * ux - depth * uy, y + along * uy + depth * ux];
  return [at(coverCm), at(Number.isFinite(reach) ? Math.max(coverCm, reach - coverCm) : coverCm)];
}

const sideOf = (bar: Bar, sides: readonly Side[]): Side =>
  worstOf(sides, (each) => -nearestOn([each], centreOf(bar)).distance)!;

interface Place {
  line: Edge;
  holds: Bar[];
}

/** Where a cross tie can go: at each bar of a face, and so at the bar that faces it. */
function placesOf({ section }: Geometry, layout: Layout, diameterMm: number, coverCm: number): Place[] {
  const sides = section.outline.rings.flatMap(sidesOf);
  const bars = faceBars(layout);
  const reachCm = tieReach({ phiT: diameterMm / 10 });
  const used = new Set(layout.corners);
  return bars.flatMap((bar) => {
    if (used.has(bar)) return [];
    const side = sideOf(bar, sides);
    const { along, inward } = relativeTo(side, centreOf(bar));
    const line = across(sides, side, along, coverCm);
    const [[x], near] = [line[1], inward - coverCm + SAME_LINE_CM];
    const facing = bars.find(
      (other) =>
        other !== bar && Math.abs(other.xCm - x) <= near && distance(centreOf(other), line[1]) <= near,
    );
    used.add(facing);
    const holds = new Set([
      ...heldBy(bar, layout, reachCm),
      ...(facing ? heldBy(facing, layout, reachCm) : []),
    ]);
    return { line, holds: [...holds] };
  });
}

const middleOf = ([from, to]: Edge): Point => [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];

/** The member gives only their number. They go first where bars need holding, then where legs are stated, then apart. */
function placeCrossTies(
  geometry: Geometry,
  layout: Layout,
  stirrups: Stirrups,
  coverCm: number,
): Pick<TieLayout, 'crossTies' | 'unheld'> {
  const { crossTies: count = 0, diameterMm, legsX = 2, legsY = 2 } = stirrups;
  let unheld = unheldBars(layout, diameterMm);
  const crossTies: Edge[] = [];
  if (count === 0) return { crossTies, unheld };
  const places = placesOf(geometry, layout, diameterMm, coverCm);
  const longest = worstOf(geometry.sides, ({ length }) => length)!;
  const spare = across(geometry.sides, longest, longest.length / 2, coverCm);
  const corners = layout.corners.flatMap((bar) => (bar ? [centreOf(bar)] : []));
  const gapTo = (points: readonly Point[], line: Edge, gap: number): number =>
    points.reduce((least, point) => Math.min(least, distance(point, line[0])), gap);
  let open = places.map(({ line, holds }) => ({
    line,
    holds,
    gap: gapTo(corners, line, 1e6),
    offCentre: 1e-3 * distance(middleOf(line), middleOf(spare)),
  }));
  const room = ({ gap, offCentre }: (typeof open)[number]): number => gap - offCentre;
  while (crossTies.length < count) {
    const holding = worstOf(
      open.filter(({ holds }) => holds.includes(unheld[0]!)),
      ({ holds }) => holds.filter((bar) => unheld.includes(bar)).length,
    );
    if (!holding && count === AS_NEEDED) break;
    const lacks = ([0, 1] as const).filter(
      (axis) => crossTies.filter((line) => isAlong(axis, line)).length < (axis ? legsY : legsX) - 2,
    );
    const place =
      holding ??
      worstOf(
        open.filter(({ line }) => lacks.some((axis) => isAlong(axis, line))),
        room,
      ) ??
      worstOf(open, room);
    crossTies.push(place?.line ?? spare);
    open = open.filter((other) => other !== place);
    for (const other of open) other.gap = gapTo(crossTies.at(-1)!, other.line, other.gap);
    unheld = unheld.filter((bar) => !place?.holds.includes(bar));
  }
  return { crossTies, unheld };
}

/** The hoops, and the bars' layout with those in their corners. */
function hoopsOf(
  geometry: Geometry,
  diameterMm: number,
): Pick<TieLayout, 'coverCm' | 'hoops'> & { layout: Layout } {
  const { bars, sides, section } = geometry;
  const { outline } = section;
  const barCover = Math.min(
    ...bars.map((bar) => depthInsideCm(outline, bar.xCm, bar.yCm) - bar.diameterMm / 20),
  );
  const coverCm = Math.max(barCover - diameterMm / 10, 0);
  const legs = legsOf(outline);
  const hoops = (legs.length > 0 ? legs.map(sidesOf) : [sides]).map((ring) => inset(ring, coverCm));
  const layout = layoutOf(geometry);
  if (legs.length === 0) return { coverCm, hoops, layout };
  // Overlapping hoops have corners where the concrete has none.
  const isInCorner = (bar: Bar): boolean =>
    hoops.flat().some((corner) => distance(corner, centreOf(bar)) <= SAME_LINE_CM + bar.diameterMm / 10);
  const corners = [...layout.corners, ...faceBars(layout).filter(isInCorner)];
  return { coverCm, hoops, layout: { ...layout, corners } };
}

/** The geometry must hold the member's bars, and there must be some. */
export function tieLayoutOf(geometry: Geometry, stirrups: Stirrups): TieLayout {
  const { coverCm, hoops, layout } = hoopsOf(geometry, stirrups.diameterMm);
  return { coverCm, hoops, ...placeCrossTies(geometry, layout, stirrups, coverCm) };
}

/**
 * No tie crosses a void or a recess. So where a wall has one behind it, a tie has only one of its ends on the wall's
 * outer face, and one on its inner face: there are at least as many as either of them needs.
 */
function tiesThroughWalls(geometry: Geometry, diameterMm: number): number {
  const { rings } = geometry.section.outline;
  const sides = rings.flatMap(sidesOf);
  const outer = sides.filter((side) => rings[0]!.every((point) => relativeTo(side, point).inward > -1e-6));
  if (outer.length === sides.length) return 0;
  const { layout } = hoopsOf(geometry, diameterMm);
  const faces: [Bar[], Bar[]] = [[], []];
  for (const bar of unheldBars(layout, diameterMm)) {
    const side = sideOf(bar, sides);
    const [, behind] = across(sides, side, relativeTo(side, centreOf(bar)).along, 0);
    const isOuter = outer.includes(side);
    if (isOuter !== nearestOn(outer, behind).distance < 1e-6) faces[isOuter ? 0 : 1].push(bar);
  }
  return Math.max(...faces.map((bars) => hooksFor(bars, layout, diameterMm)));
}

export interface CrossTieCounts {
  /** Fewer cannot hold every bar, wherever they go. */
  least: number;
  /** Square to the faces, as they are drawn, this many do. It is never below `least`. */
  square: () => number;
  /** Known to do. In a rectangle a tie can join any two bars, so it is `least`. */
  enough: number;
}

function countsOf(geometry: Geometry, diameterMm: number): CrossTieCounts {
  const layout = layoutOf(geometry);
  const loose = unheldBars(layout, diameterMm);
  if (loose.length === 0) return { least: 0, square: () => 0, enough: 0 };
  const byPairs = Math.ceil(hooksFor(loose, layout, diameterMm) / 2);
  const least = Math.max(byPairs, tiesThroughWalls(geometry, diameterMm));
  const square = once(() =>
    Math.max(
      least,
      tieLayoutOf(geometry, { diameterMm, spacingCm: NaN, crossTies: AS_NEEDED }).crossTies.length,
    ),
  );
  return { least, square, enough: geometry.rectangular ? least : square() };
}

const countsByDiameter = memoisedOn((geometry: Geometry) =>
  memoised((diameterMm: number) => countsOf(geometry, diameterMm)),
);

/** How many cross ties it takes to leave no bar free to buckle (18.2.4). */
export const crossTiesToHold = (geometry: Geometry, diameterMm: number): CrossTieCounts =>
  countsByDiameter(geometry)(diameterMm);
