import { leastBy, sumOf } from '../../core/select.ts';
import {
  boundsOf,
  distance,
  type Edge,
  edgesOf,
  type Ring,
  withoutRepeats,
} from '../../section/geometry/plane.ts';
import { faultAt, type SlabInput } from '../input.ts';
import { tidy } from '../placed.ts';
import { clamp } from './beams.ts';
import {
  type Beam,
  type Bearing,
  type Column,
  type Floor,
  isBeam,
  NEAR_MISS_M,
  type Slab,
  type Survey,
} from './parts.ts';
import {
  type Axis,
  axisOf,
  boxesMeet,
  convexCells,
  distanceAlong,
  distanceLeft,
  distanceToCells,
  extentAlong,
  gapBetween,
  meanOf,
  mergedStretches,
  pointOn,
  type Stretch,
  stretchesOver,
} from './polygons.ts';

/** Less of a beam than this under a slab is only the end of one that meets its edge. */
const SHORTEST_BEARING_M = 0.3;
/** A column that runs this far along a slab's edge carries it as a beam would. */
const SHORTEST_WALL_M = 0.8;
const TOUCH_M = 5e-3;

/** In the slab's own axes, rounded so that like slabs agree. */
export const localRing = (axis: Axis, ring: Ring): Ring =>
  ring.map((point) => [tidy(distanceAlong(axis, point)), tidy(distanceLeft(axis, point))]);

export function slabOf(input: SlabInput): Slab {
  const outline = withoutRepeats(input.outlineM);
  const axis = axisOf(outline[0]!, outline[1]!);
  const holes = (input.openingsM ?? []).map((ring) => localRing(axis, ring));
  const cells = convexCells(localRing(axis, outline), holes).map((cell) =>
    cell.map(([x, y]) => pointOn(axis, x, y)),
  );
  return { input, axis, cells, box: boundsOf(outline), bearings: [], joints: [] };
}

/** A beam beside an edge: its stretch along the beam and along the edge, and the gap to its face. */
interface Beside {
  beam: Beam;
  onBeam: Stretch;
  onEdge: Stretch;
  gap: number;
}

function besideEdge(edge: Edge, beam: Beam): Beside[] {
  const [start, end] = extentAlong(beam.axis, edge);
  const onBeam: Stretch = [Math.max(0, start), Math.min(beam.lengthM, end)];
  const length = distance(...edge);
  if (onBeam[1] - onBeam[0] < Math.min(SHORTEST_BEARING_M, length / 2) || end - start < 0.98 * length)
    return [];
  const axis = axisOf(...edge);
  const ends = onBeam.map((at) => pointOn(beam.axis, at));
  const gap = Math.max(...ends.map((point) => Math.abs(distanceLeft(axis, point)))) - beam.section.width / 2;
  return gap <= NEAR_MISS_M + 1e-6 ? [{ beam, onBeam, onEdge: extentAlong(axis, ends), gap }] : [];
}

const shared = (a: Stretch, b: Stretch): number => Math.max(0, Math.min(a[1], b[1]) - Math.max(a[0], b[0]));
const lengthOf = ([from, to]: Stretch): number => to - from;

/** Of two beams side by side, as at an expansion joint, the edge takes the nearer. */
function beamsAlong(edge: Edge, beams: readonly Beam[]): Beside[] {
  const box = boundsOf(edge);
  const all = beams
    .filter((beam) => boxesMeet(beam.box, box, NEAR_MISS_M + 1e-6))
    .flatMap((beam) => besideEdge(edge, beam));
  return all.filter(
    (each) =>
      !all.some(
        ({ gap, onEdge }) => gap < each.gap - 1e-6 && shared(onEdge, each.onEdge) > lengthOf(each.onEdge) / 2,
      ),
  );
}

function wallsAlong(
  edge: Edge,
  covered: readonly Stretch[],
  columns: readonly Column[],
  reach: number,
): Bearing[] {
  const axis = axisOf(...edge);
  const length = distance(...edge);
  if (sumOf(covered, lengthOf) > length - SHORTEST_WALL_M) return [];
  return columns.flatMap((on) =>
    stretchesOver(axis, reach, on.cells).flatMap(([start, end]) => {
      const stretch: Stretch = [clamp(start, 0, length), clamp(end, 0, length)];
      const bare = lengthOf(stretch) - sumOf(covered, (each) => shared(each, stretch));
      return bare >= SHORTEST_WALL_M ? [{ on, axis, from: stretch[0], to: stretch[1], reach }] : [];
    }),
  );
}

/** False for a beam that only ends at the slab, as most of those near it do. */
function reachesInto({ axis, lengthM }: Beam, { input }: Slab): boolean {
  const [from, to] = extentAlong(axis, input.outlineM);
  return Math.min(to, lengthM) - Math.max(from, 0) >= SHORTEST_BEARING_M;
}

function lineBearings(
  slab: Slab,
  beams: readonly Beam[],
  columns: readonly Column[],
  survey: Survey,
): Bearing[] {
  const { toleranceM, gaps } = survey;
  const { input } = slab;
  const under = new Map<Beam, Stretch[]>(
    beams.map((beam) => [
      beam,
      stretchesOver(beam.axis, TOUCH_M, reachesInto(beam, slab) ? slab.cells : [])
        .map(([from, to]): Stretch => [Math.max(0, from), Math.min(beam.lengthM, to)])
        .filter((stretch) => lengthOf(stretch) >= SHORTEST_BEARING_M),
    ]),
  );
  const walls = [input.outlineM, ...(input.openingsM ?? [])].flatMap((ring, index) =>
    edgesOf(withoutRepeats(ring)).flatMap((edge) => {
      const covered: Stretch[] = [];
      for (const { beam, onBeam, onEdge, gap } of beamsAlong(edge, beams)) {
        const stretches = under.get(beam)!;
        if (gap <= toleranceM + 1e-6) {
          stretches.push(onBeam);
          covered.push(onEdge);
        } else if (index === 0 && !stretches.some((each) => shared(each, onBeam) > lengthOf(onBeam) / 2)) {
          const more = { other: beam.input.name, gapCm: Math.round(100 * gap) };
          gaps.push(faultAt('building.gap.near-miss', input, meanOf(edge), more));
        }
      }
      return wallsAlong(edge, covered, columns, toleranceM);
    }),
  );
  const onBeams = [...under].flatMap(([on, stretches]) =>
    mergedStretches(stretches).map(([from, to]) => ({
      on,
      axis: on.axis,
      from,
      to,
      reach: on.section.width / 2 + toleranceM,
    })),
  );
  return [...onBeams, ...walls];
}

export const spanDirectionOf = ({ joists, ribs }: SlabInput): 'x' | 'y' | 'both' =>
  joists?.direction ?? ribs?.direction ?? 'both';

/** Joists and one-way ribs reach only what lies across them. */
function takesLoad(slab: SlabInput, { axis, from, to }: Bearing): boolean {
  const direction = spanDirectionOf(slab);
  return direction === 'both' || from === to || Math.abs(axis.along[direction === 'x' ? 0 : 1]) < 0.9;
}

export function restsOnOneLine({ bearings }: Slab): boolean {
  return bearings.every(({ on, axis, from, to }) => {
    const margin = NEAR_MISS_M + (isBeam(on) ? on.section.width : 0);
    return [from, to].every((at) => Math.abs(distanceLeft(bearings[0]!.axis, pointOn(axis, at))) <= margin);
  });
}

function slabsTouching(column: Column, slabs: readonly Slab[], toleranceM: number): Slab[] {
  const gaps = slabs
    .filter(({ box }) => boxesMeet(box, column.box, toleranceM + 1e-6))
    .map((slab) => {
      const isOver =
        distanceToCells(column.axis.origin, slab.cells) < 1e-6 &&
        distanceToCells(column.axis.origin, column.cells) === 0;
      return { slab, gap: isOver ? 0 : gapBetween(column.cells, slab.cells) };
    });
  // A column under one slab is not joined to another across an expansion joint.
  const reach = gaps.some(({ gap }) => gap <= TOUCH_M) ? TOUCH_M : toleranceM + 1e-6;
  return gaps.filter(({ gap }) => gap <= reach).map(({ slab }) => slab);
}

/** Finds what each slab of a floor rests on, and the joints that it holds in plan. */
export function seatSlabs({ slabs, beams, columns }: Floor, survey: Survey): void {
  const touching = new Map(slabs.map((slab) => [slab, [] as Column[]]));
  for (const column of columns) {
    for (const slab of slabsTouching(column, slabs, survey.toleranceM)) touching.get(slab)!.push(column);
  }
  for (const [slab, under] of touching) {
    const near = beams.filter(({ box }) => boxesMeet(box, slab.box, NEAR_MISS_M + 1e-6));
    const lines = lineBearings(slab, near, under, survey);
    const carriers = new Set(lines.map(({ on }) => on));
    const points = under
      .filter((column) => !carriers.has(column) && !column.top.beams.some((beam) => carriers.has(beam)))
      .map((on): Bearing => ({
        on,
        axis: on.axis,
        from: 0,
        to: 0,
        reach: Math.max(on.section.width, on.section.height) / 2,
      }));
    const onBeams = lines.flatMap(({ on, from, to, reach }) =>
      isBeam(on)
        ? on.contacts.filter((contact) => contact.to >= from - reach && contact.from <= to + reach)
        : [],
    );
    slab.joints = [...new Set([...under.map(({ top }) => top), ...onBeams.map(({ joint }) => joint)])];
    for (const joint of slab.joints) joint.hasSlab = true;
    slab.bearings = [...lines, ...points].filter((bearing) => takesLoad(slab.input, bearing));
    if (slab.bearings.length === 0) {
      survey.faults.push(faultAt('building.fault.unsupported-slab', slab.input, meanOf(slab.input.outlineM)));
    } else if (slab.input.joists && restsOnOneLine(slab)) {
      survey.gaps.push(faultAt('building.gap.joists-overhang', slab.input, meanOf(slab.input.outlineM)));
    }
    const column = leastBy(points, ({ reach }) => reach)?.on;
    if (column && (survey.isPlain || slab.input.joists))
      survey.gaps.push(
        faultAt('building.gap.flat-slab', slab.input, column.axis.origin, { other: column.input.name }),
      );
  }
}
