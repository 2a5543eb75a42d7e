import { groupsOf, sumOf } from '../../core/select.ts';
import {
  type BarShape,
  countOver,
  type CutBar,
  CutList,
  hoopAround,
  wholeCm,
} from '../../drafting/cut-bars.ts';
import { coverNeededCm } from '../../plate/bars.ts';
import { type Direction, directions, type PunchingSteel } from '../../plate/fields.ts';
import { rectangle, sharedArea } from '../../plate/geometry.ts';
import { type BarRun, runsAt } from '../../plate/punching/design.ts';
import type { Point, Ring } from '../../section/geometry/plane.ts';
import type { SlabLayer } from './fields.ts';
import { netAreaOf, regionOf } from './loading.ts';
import type { Slab, SlabContext } from './model/analysed.ts';

/** One bar, in m: `at` across its direction, and `from` and `to` along it. */
export interface Piece {
  at: number;
  from: number;
  to: number;
}

/** The neighbouring bars of a layer that run between the same two edges. */
export interface Band {
  layer: SlabLayer;
  pieces: Piece[];
  bar: CutBar;
}

export interface HeadSteel {
  column: string;
  count: number;
  bar: CutBar;
  /** Of punching steel; or else the direction of bars against collapse. */
  rings?: PunchingSteel;
  direction?: Direction;
}

export interface SlabSteel {
  bars: CutBar[];
  bands: Band[];
  heads: HeadSteel[];
  /** Those of the ribs. */
  stirrups?: CutBar;
}

/** Where a line meets an edge, and which edge that is. */
interface End {
  along: number;
  edge: string;
  /** A bar stops a cover short of it. */
  isFree: boolean;
}
type Stretch = [End, End];

const SHORTEST_M = 0.02;

export const inPlan = (direction: Direction, along: number, at: number): Point =>
  direction === 'x' ? [along, at] : [at, along];

/** The parts of a line that lie in a ring. */
function within(
  ring: Ring,
  name: string,
  direction: Direction,
  at: number,
  isFree: (edge: number) => boolean,
): Stretch[] {
  const [along, across] = direction === 'x' ? ([0, 1] as const) : ([1, 0] as const);
  const ends: End[] = [];
  ring.forEach((a, index) => {
    const b = ring[(index + 1) % ring.length]!;
    if (a[across] > at === b[across] > at) return;
    const share = (at - a[across]) / (b[across] - a[across]);
    ends.push({
      along: a[along] + share * (b[along] - a[along]),
      edge: `${name} ${index}`,
      isFree: isFree(index),
    });
  });
  ends.sort((a, b) => a.along - b.along);
  const stretches: Stretch[] = [];
  for (let i = 1; i < ends.length; i += 2) stretches.push([ends[i - 1]!, ends[i]!]);
  return stretches;
}

const overlap = ([a, b]: Stretch, [c, d]: Stretch): Stretch => [
  c.along > a.along ? c : a,
  d.along < b.along ? d : b,
];
const isSome = ([from, to]: Stretch): boolean => to.along > from.along;

function stretchesAt(slab: Slab, { zoneM, direction }: SlabLayer, at: number): Stretch[] {
  let stretches = within(slab.outlineM, 'outline', direction, at, (edge) => slab.edges?.[edge] === 'free');
  if (zoneM) {
    const zone = within(zoneM, 'zone', direction, at, () => false);
    stretches = stretches.flatMap((each) => zone.map((part) => overlap(each, part))).filter(isSome);
  }
  const holes = (slab.openingsM ?? []).flatMap((ring, index) =>
    within(ring, `opening ${index}`, direction, at, () => true),
  );
  for (const [start, end] of holes) {
    stretches = stretches
      .flatMap((each) => [overlap(each, [each[0], start]), overlap(each, [end, each[1]])])
      .filter(isSome);
  }
  return stretches;
}

function piecesOf({ member: slab, exposureClass }: SlabContext, layer: SlabLayer): Piece[][] {
  const acrossOf = (ring: Ring): number[] => ring.map(([x, y]) => inPlan(layer.direction, x, y)[1]);
  const extents = [slab.outlineM, layer.zoneM ?? slab.outlineM].map(acrossOf);
  const first = Math.max(...extents.map((each) => Math.min(...each)));
  const last = Math.min(...extents.map((each) => Math.max(...each)));
  const count = countOver(100 * (last - first), layer.spacingCm);
  const coverM = coverNeededCm(slab, 'bottom', exposureClass) / 100;
  const pieces = Array.from({ length: count }, (_, index) => {
    const at = (first + last) / 2 + ((index - (count - 1) / 2) * layer.spacingCm) / 100;
    return stretchesAt(slab, layer, at).map(([start, end]) => ({
      at,
      from: start.along + (start.isFree ? coverM : 0),
      to: end.along - (end.isFree ? coverM : 0),
      index,
      edges: `${start.edge}, ${end.edge}`,
    }));
  })
    .flat()
    .filter(({ from, to }) => to - from >= SHORTEST_M);
  // An opening can part the bars between two edges into two bands.
  return groupsOf(pieces, ({ edges }) => edges).flatMap((like) =>
    groupsOf(like.entries(), ([order, { index }]) => index - order).map((band) =>
      band.map(([, piece]) => piece),
    ),
  );
}

function shapeOf(pieces: readonly Piece[]): BarShape {
  const lengths = pieces.map(({ from, to }) => wholeCm(100 * (to - from))).sort((a, b) => a - b);
  const [shortestCm, longestCm] = [lengths[0]!, lengths.at(-1)!];
  if (shortestCm === longestCm) return { form: 'bar', straightCm: longestCm };
  return { form: 'varying', shortestCm, longestCm, meanCm: sumOf(lengths, (each) => each) / lengths.length };
}

function headsOf(slab: Slab, list: CutList): HeadSteel[] {
  const cut = (count: number, [run]: BarRun[]): Pick<HeadSteel, 'count' | 'bar'> => {
    const { use, diameterMm, lengthM } = run!;
    const shape: BarShape = { form: 'bar', straightCm: wholeCm((100 * lengthM) / count) };
    return { count, bar: list.add(count, { use, grade: slab.steel, diameterMm, shape }) };
  };
  return (slab.columnHeads ?? []).flatMap(({ column, reinforcement: rings, collapseBars }) => {
    const around = slab.field?.columns.find(({ name }) => name === column)?.punching?.surroundings;
    if (!around) return [];
    const joint = { thicknessCm: slab.thicknessCm, layouts: [around] };
    const heads: HeadSteel[] = [];
    if (rings)
      heads.push({
        column,
        rings,
        ...cut(rings.perRing * rings.rings, runsAt({ ...joint, reinforcement: rings })),
      });
    for (const direction of directions) {
      const key = direction === 'x' ? 'countX' : 'countY';
      if (!collapseBars?.[key]) continue;
      const oneWay = { ...collapseBars, countX: 0, countY: 0, [key]: collapseBars[key] };
      heads.push({
        column,
        direction,
        ...cut(collapseBars[key], runsAt({ ...joint, collapseBars: oneWay })),
      });
    }
    return heads;
  });
}

function stirrupsOf({ member: slab, exposureClass }: SlabContext, list: CutList): CutBar | undefined {
  const { ribs, ribStirrups, steel: grade } = slab;
  if (!ribs || !ribStirrups) return undefined;
  const { diameterMm, spacingCm, legs = 2 } = ribStirrups;
  const solidM2 = sumOf(ribs.solidZonesM ?? [], (zone) => sharedArea(zone, slab.outlineM));
  const ways = (ribs.direction ?? 'both') === 'both' ? 2 : 1;
  const ribsCm = (1e4 * ways * (netAreaOf(regionOf(slab)) - solidM2)) / ribs.spacingCm;
  const inside = (sizeCm: number): number =>
    Math.max(1, sizeCm - 2 * coverNeededCm(slab, 'bottom', exposureClass));
  const shape: BarShape =
    legs === 1
      ? { form: 'tie', straightCm: inside(slab.thicknessCm) }
      : hoopAround(rectangle(0, 0, inside(ribs.widthCm), inside(slab.thicknessCm)));
  return list.add(countOver(ribsCm, spacingCm), { use: 'transverse', grade, diameterMm, shape });
}

/** Within the outline, with no hooks, laps or waste. */
export function cutSteel(context: SlabContext): SlabSteel {
  const { member: slab } = context;
  const list = new CutList();
  const bands = slab.layers.flatMap((layer) =>
    piecesOf(context, layer).map((pieces) => {
      const specification = { grade: slab.steel, diameterMm: layer.diameterMm, shape: shapeOf(pieces) };
      return { layer, pieces, bar: list.add(pieces.length, { use: 'longitudinal', ...specification }) };
    }),
  );
  const heads = headsOf(slab, list);
  const stirrups = stirrupsOf(context, list);
  return { bars: list.bars, bands, heads, stirrups };
}
