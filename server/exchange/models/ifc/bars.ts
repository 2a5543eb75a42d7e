import {
  boundsOf,
  distanceAlong,
  distanceLeft,
  encloses,
  extentAlong,
  outlineOf,
  type Point,
} from '../../../engine/geometry.ts';
import { text } from '../../texts/catalogue.ts';
import type { ModelBeam, ModelColumn, ModelSlab } from '../model.ts';
import { crossings, footprintOf, plus, turned, widthOf } from '../plan-geometry.ts';
import { axisOfBeam, indexed, lengthOfBeam, overColumn } from './beams.ts';
import { type Cage, newCage, reinforceBeam, reinforceColumn, reinforceSlab } from './cages.ts';
import { gapTo } from './floors.ts';
import type { Floor, Placed } from './parts.ts';
import type { Source } from './source.ts';
import {
  cross,
  dot,
  inPlan,
  minus,
  neighbours,
  norm,
  rangeOf,
  spreadOf,
  sum,
  toCm,
  unit,
  type Vector,
} from './space.ts';

/** One bar's centre line. */
interface Rod {
  points: Vector[];
  diameterMm: number;
  /** Its longest straight stretch, and the bar's length before and after that. */
  main: [Vector, Vector];
  legsM: [number, number];
  bottomM: number;
  topM: number;
}

/** A stirrup's ends pass each other, so it is not quite flat. */
const FLAT_M = 0.06;
const ASKEW = 0.02;
/** Of a column's height: a shorter bar is a starter or a lap. */
const THROUGH = 0.7;
const SHORTEST_M = 0.3;

function rodOf(given: readonly Vector[], diameterMm: number): Rod | undefined {
  const points: Vector[] = [];
  for (const point of given) {
    const [before, last] = [points.at(-2), points.at(-1)];
    if (last && norm(minus(point, last)) < 1e-5) continue;
    const steps = before && ([unit(minus(last!, before)), unit(minus(point, last!))] as const);
    if (steps && norm(cross(...steps)) < 1e-3 && dot(...steps) > 0) points.pop();
    points.push(point);
  }
  const lengths = neighbours(points).map(([from, to]) => norm(minus(to, from)));
  const longest = lengths.indexOf(rangeOf(lengths)[1]);
  if (longest < 0 || !(diameterMm >= 2 && diameterMm <= 100)) return undefined;
  const total = (part: number[]): number => part.reduce((a, b) => a + b, 0);
  const [bottomM, topM] = rangeOf(points.map(([, , z]) => z));
  const legsM: Rod['legsM'] = [total(lengths.slice(0, longest)), total(lengths.slice(longest + 1))];
  return { points, diameterMm, main: [points[longest]!, points[longest + 1]!], legsM, bottomM, topM };
}

/** Whether it runs all the way round its own box, as a closed stirrup does. */
function isClosed({ main, legsM }: Rod, width: number, height: number): boolean {
  return norm(minus(...main)) + legsM[0] + legsM[1] > 0.92 * 2 * (width + height);
}

function inColumn(rod: Rod, { member, bottomM, topM }: Placed<ModelColumn>, cage: Cage): boolean {
  const { xM, yM, rotationDeg = 0 } = member.place;
  const { centroidCm, widthCm, heightCm, circle } = outlineOf(member.section);
  const ring = footprintOf(member);
  const local = (point: Point): Point => turned(plus(point, [xM, yM], -1), -rotationDeg);
  const { diameterMm } = rod;
  if (rod.topM - rod.bottomM < FLAT_M) {
    if (
      rod.topM > topM ||
      rod.bottomM < bottomM ||
      !rod.points.every((point) => encloses(ring, inPlan(point)))
    )
      return false;
    const box = boundsOf(rod.points.map((point) => local(inPlan(point))));
    const [width, height] = [box.right - box.left, box.top - box.bottom];
    const isRound = circle !== null && rod.points.length > 8;
    const isHoop =
      (isRound || isClosed(rod, width, height)) && Math.min(width / widthCm, height / heightCm) > 0.003;
    (isHoop ? cage.stirrups : cage.ties).push({ atM: rod.bottomM, diameterMm });
    return true;
  }
  const middleM = (bottomM + topM) / 2;
  const passing = neighbours(rod.points).filter(([a, b]) => a[2] > middleM !== b[2] > middleM);
  const covered = Math.min(topM, rod.topM) - Math.max(bottomM, rod.bottomM);
  if (passing.length !== 1 || covered < THROUGH * (topM - bottomM)) return false;
  const [a, b] = passing[0]!;
  const at = inPlan(sum(a, minus(b, a), (middleM - a[2]) / (b[2] - a[2])));
  if (Math.abs(unit(minus(b, a))[2]) < 0.98 || !encloses(ring, at)) return false;
  const [x, y] = local(at);
  cage.isLapped ||= rod.topM > topM + FLAT_M || rod.bottomM < bottomM - FLAT_M;
  cage.bars.push({ xCm: toCm(x + centroidCm.x / 100), yCm: toCm(y + centroidCm.y / 100), diameterMm });
  return true;
}

/** From the nearer face. Undefined for a bar that is not level within the member. */
function depthOf(
  { main: [a, b] }: Rod,
  { bottomM, topM }: Placed,
): { face: 'bottom' | 'top'; offsetCm: number } | undefined {
  const z = (a[2] + b[2]) / 2;
  if (Math.abs(a[2] - b[2]) > 0.01 || z <= bottomM || z >= topM) return undefined;
  return z - bottomM <= topM - z + 1e-4
    ? { face: 'bottom', offsetCm: toCm(z - bottomM) }
    : { face: 'top', offsetCm: toCm(topM - z) };
}

function inBeam(rod: Rod, placed: Placed<ModelBeam>, cage: Cage): boolean {
  const { member, bottomM, topM } = placed;
  const [axis, length, width] = [axisOfBeam(member), lengthOfBeam(member), widthOf(member)];
  const leftOf = (point: Vector): number => distanceLeft(axis, inPlan(point));
  const { diameterMm, points, main } = rod;
  const [first, last] = extentAlong(axis, points.map(inPlan));
  if (last - first < FLAT_M) {
    const [across, up] = [spreadOf(points.map(leftOf)), rod.topM - rod.bottomM];
    const isWithin = first > 0 && last < length && rod.bottomM > bottomM && rod.topM < topM;
    const isStirrup =
      isWithin && up > (topM - bottomM) / 2 && across > width / 4 && isClosed(rod, across, up);
    if (!isStirrup || points.some((point) => Math.abs(leftOf(point)) > width / 2)) return false;
    cage.stirrups.push({ atM: (first + last) / 2, diameterMm });
    return true;
  }
  const depth = depthOf(rod, placed);
  const ends = main.map((point, index) => ({
    at: distanceAlong(axis, inPlan(point)),
    legM: rod.legsM[index]!,
  }));
  const [start, end] = ends.sort((a, b) => a.at - b.at) as [(typeof ends)[0], (typeof ends)[0]];
  const isInside = main.every((point) => Math.abs(leftOf(point)) < width / 2);
  if (!depth || !isInside || Math.min(length, end.at) - Math.max(0, start.at) < SHORTEST_M) return false;
  const leg = (pastM: number, legM: number): number | undefined =>
    pastM >= 0 ? Math.min(500, Math.floor(100 * (pastM + legM) + 0.01)) || undefined : undefined;
  cage.layers.push({
    ...depth,
    count: 1,
    diameterMm,
    fromM: start.at > 1e-3 ? toCm(start.at) / 100 : undefined,
    toM: end.at < length - 1e-3 ? toCm(end.at) / 100 : undefined,
    startLegCm: leg(1e-6 - start.at, start.legM),
    endLegCm: leg(end.at - length + 1e-6, end.legM),
  });
  return true;
}

function inSlab(rod: Rod, placed: Placed<ModelSlab>, cage: Cage): boolean {
  const depth = depthOf(rod, placed);
  const [a, b] = rod.main;
  const run = minus(b, a);
  const along = Math.abs(run[0]) > Math.abs(run[1]) ? 0 : 1;
  if (!depth || Math.abs(run[1 - along]!) > ASKEW * norm(run)) return false;
  const cuts = crossings(inPlan(a), inPlan(b), placed.member.outlineM);
  const isOver = neighbours(cuts).some(
    ([from, to], index) => index % 2 === 0 && Math.min(to, norm(run)) - Math.max(from, 0) >= SHORTEST_M,
  );
  if (!isOver) return false;
  const [fromM, toM] = rangeOf([a[along], b[along]]);
  cage.mesh.push({
    ...depth,
    direction: along ? 'y' : 'x',
    diameterMm: rod.diameterMm,
    fromM,
    toM,
    acrossM: a[1 - along]!,
  });
  return true;
}

/** Each bar goes to the members that it lies in, since few files say whose it is. */
export function readBars(floors: readonly Floor[], source: Source): void {
  const { file, account, units } = source;
  const elements = file.all('IfcReinforcingBar');
  if (elements.length === 0) return;
  const levels = floors.map((floor) => {
    const [bottomM, topM] = rangeOf(
      [...floor.columns, ...floor.beams, ...floor.slabs].flatMap((each) => [each.bottomM, each.topM]),
    );
    return {
      floor,
      bottomM,
      topM,
      columns: indexed(floor.columns),
      beams: indexed(floor.beams),
      slabs: indexed(floor.slabs),
    };
  });
  const cages = new Map<Placed, Cage>();
  const cageOf = (placed: Placed): Cage => cages.get(placed) ?? cages.set(placed, newCage()).get(placed)!;

  const takers = (rod: Rod): Placed[] => {
    const near = levels.filter((level) => rod.topM >= level.bottomM && rod.bottomM <= level.topM);
    const plan = rod.points.map(inPlan);
    const columns = near
      .flatMap((level) => level.columns.near(plan))
      .filter((each) => inColumn(rod, each, cageOf(each)));
    if (columns.length > 0) return columns;
    const beams = near
      .flatMap((level) => level.beams.near(plan))
      .filter((each) => inBeam(rod, each, cageOf(each)));
    if (beams.length > 0) return beams;
    return near.flatMap((level) => level.slabs.near(plan)).filter((each) => inSlab(rod, each, cageOf(each)));
  };

  for (const element of elements) {
    const nominalM = (element.number('NominalDiameter') ?? 0) * units.m;
    const grade = /CA[ -]?(25|50|60)/i.exec(
      `${element.text('SteelGrade')} ${source
        .materialParts(element)
        .map(({ name }) => name)
        .join()}`,
    )?.[1];
    const disks = file.disksOf(element);
    if (disks.length === 0) source.leaveOut(element, text('ifc.shapeless-bar'));
    for (const { points, radiusM } of disks) {
      // Some programs draw a ribbed bar's outer diameter.
      const diameterM = Math.abs(nominalM / (2 * radiusM) - 0.9) < 0.11 ? nominalM : 2 * radiusM;
      const rod = rodOf(points, Math.round(diameterM * 1e4) / 10);
      const members = rod ? takers(rod) : [];
      if (members.length === 0) source.leaveOut(element, text('ifc.loose-bar'));
      else account.read(text('ifc.bars'), element.name);
      if (grade) for (const member of members) cageOf(member).grades.set(rod!.diameterMm, Number(grade));
    }
  }

  for (const { floor, columns, beams } of levels) {
    for (const column of floor.columns) {
      const over = beams.near(footprintOf(column.member)).filter((beam) => gapTo(beam, column.topM) < 0.01);
      const headM = Math.min(column.topM, ...over.map(({ bottomM }) => bottomM));
      if (cageOf(column).isLapped) account.ignored(text('ifc.laps'), column.member.name);
      reinforceColumn(column.member, cageOf(column), [column.bottomM, headM]);
    }
    for (const beam of floor.beams) {
      const supports = columns
        .near(footprintOf(beam.member))
        .flatMap(({ member }) => overColumn(beam.member, member));
      reinforceBeam(beam.member, cageOf(beam), supports);
    }
    for (const slab of floor.slabs) reinforceSlab(slab.member, cageOf(slab));
  }
}
