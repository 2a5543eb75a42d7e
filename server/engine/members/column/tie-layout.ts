import { memoised, memoisedOn, worstOf } from '../../core/select.ts';
import { cornersOf } from '../../drafting/pen.ts';
import type { Bar } from '../../section/fields.ts';
import { depthInsideCm, type Outline } from '../../section/geometry/outline.ts';
import { distance, type Edge, type Point, type Ring } from '../../section/geometry/plane.ts';
import type { ColumnMember } from './fields.ts';
import type { Geometry } from './geometry.ts';
import { heldBy, type Layout, layoutOf, tieReach, unheldBars } from './rules/detailing/layout.ts';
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

interface Place {
  line: Edge;
  holds: Bar[];
}

/** Where a cross tie can go: at each bar of a face, and so at the bar that faces it. */
function placesOf({ section }: Geometry, layout: Layout, diameterMm: number, coverCm: number): Place[] {
  const sides = section.outline.rings.flatMap(sidesOf);
  const { perimeter } = layout;
  const reachCm = tieReach({ phiT: diameterMm / 10 });
  const used = new Set(layout.corners);
  return perimeter.flatMap((bar) => {
    if (used.has(bar)) return [];
    const side = worstOf(sides, (each) => -nearestOn([each], centreOf(bar)).distance)!;
    const { along, inward } = relativeTo(side, centreOf(bar));
    const line = across(sides, side, along, coverCm);
    const [[x], near] = [line[1], inward - coverCm + SAME_LINE_CM];
    const facing = perimeter.find(
      (other) =>
        other !== bar && Math.abs(other.xCm - x) <= near && distance(centreOf(other), line[1]) <= near,
    );
    used.add(facing);
    const holds = new Set([
      ...heldBy(bar, perimeter, reachCm),
      ...(facing ? heldBy(facing, perimeter, reachCm) : []),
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
  while (crossTies.length < count) {
    const open = places.filter(({ line }) => !crossTies.includes(line));
    const holding = worstOf(
      open.filter(({ holds }) => holds.includes(unheld[0]!)),
      ({ holds }) => holds.filter((bar) => unheld.includes(bar)).length,
    );
    if (!holding && count === AS_NEEDED) break;
    const lacks = ([0, 1] as const).filter(
      (axis) => crossTies.filter((line) => isAlong(axis, line)).length < (axis ? legsY : legsX) - 2,
    );
    const room = ({ line }: Place): number =>
      Math.min(1e6, ...[...corners, ...crossTies.flat()].map((point) => distance(point, line[0]))) -
      1e-3 * distance(middleOf(line), middleOf(spare));
    const place =
      holding ??
      worstOf(
        open.filter(({ line }) => lacks.some((axis) => isAlong(axis, line))),
        room,
      ) ??
      worstOf(open, room);
    crossTies.push(place?.line ?? spare);
    unheld = unheld.filter((bar) => !place?.holds.includes(bar));
  }
  return { crossTies, unheld };
}

/** The geometry must hold the member's bars, and there must be some. */
export function tieLayoutOf(geometry: Geometry, stirrups: Stirrups): TieLayout {
  const { bars, sides, section } = geometry;
  const { outline } = section;
  const barCover = Math.min(
    ...bars.map((bar) => depthInsideCm(outline, bar.xCm, bar.yCm) - bar.diameterMm / 20),
  );
  const coverCm = Math.max(barCover - stirrups.diameterMm / 10, 0);
  const legs = legsOf(outline);
  const hoops = (legs.length > 0 ? legs.map(sidesOf) : [sides]).map((ring) => inset(ring, coverCm));
  const { perimeter, corners } = layoutOf(geometry);
  // Overlapping hoops have corners where the concrete has none.
  const isInCorner = (bar: Bar): boolean =>
    hoops.flat().some((corner) => distance(corner, centreOf(bar)) <= SAME_LINE_CM + bar.diameterMm / 10);
  const layout = {
    perimeter,
    corners: legs.length > 0 ? [...corners, ...perimeter.filter(isInCorner)] : corners,
  };
  return { coverCm, hoops, ...placeCrossTies(geometry, layout, stirrups, coverCm) };
}

const countsToHold = memoisedOn((geometry: Geometry) =>
  memoised(
    (diameterMm: number) =>
      tieLayoutOf(geometry, { diameterMm, spacingCm: NaN, crossTies: AS_NEEDED }).crossTies.length,
  ),
);

/** How many straight cross ties it takes, as they are drawn, to leave no bar free. */
export const crossTiesToHold = (geometry: Geometry, diameterMm: number): number =>
  countsToHold(geometry)(diameterMm);
