import { dragCoefficient } from '../../code/wind/drag.ts';
import type { Wind, WindDirection } from '../../code/wind/fields.ts';
import { dragForce, sizeClassOf, type WindPressure, windPressure } from '../../code/wind/pressure.ts';
import { grouped, leastBy, memoisedOn, once, sumOf } from '../../core/select.ts';
import type { Point, Ring } from '../../section/geometry/plane.ts';
import { Loading } from '../frame/loading.ts';
import type { Model } from '../geometry/model.ts';
import type { Floor, FloorPart, Joint } from '../geometry/parts.ts';
import {
  type Axis,
  directionOf,
  distanceToCells,
  extentAlong,
  hullOf,
  meanOf,
  mergedStretches,
  pointOn,
  type Stretch,
} from '../geometry/polygons.ts';
import { faultOfAll } from '../input.ts';
import { text } from '../texts.ts';
import { type CaseFinder, type CaseLoads, pushJoints } from './cases.ts';

export interface StoreyWind extends WindPressure {
  name: string;
  levelM: number;
  /** Of the storey under this floor. */
  widthM: number;
  forceKn: number;
}

export interface WindResult {
  loadCase: string;
  angleDeg: number;
  ca: number;
  sizeClass: string;
  storeys: StoreyWind[];
  /** It is among the `faintWinds` of the omissions. */
  isFaint?: true;
}

/** Of the width facing the wind (NBR 6123, 6.1.4). */
const ECCENTRICITY = { alone: 0.075, amongNeighbours: 0.15 };

/** Around its centre lines, and around its columns' faces. Every direction of wind reads them. */
const hullsOf = memoisedOn(({ joints, slabs }: FloorPart): Record<'lines' | 'faces', () => Ring> => {
  const lines = once(() =>
    hullOf(joints.map(({ at }) => at).concat(slabs.flatMap(({ input }): Point[] => input.outlineM))),
  );
  const faces = once(() => hullOf(lines().concat(joints.flatMap(({ below }) => below?.cells.flat() ?? []))));
  return { lines, faces };
});

/** The plain model has only centre lines, unless they leave it no width. */
function extentOf(axis: Axis, parts: readonly FloorPart[], isPlain: boolean): Stretch {
  const around = (hull: 'lines' | 'faces'): Stretch =>
    extentAlong(
      axis,
      parts.flatMap((part) => hullsOf(part)[hull]()),
    );
  const [from, to] = isPlain ? around('lines') : [0, 0];
  return to - from > 0.01 ? [from, to] : around('faces');
}

/** A part of a storey's face, and the tops of the columns that take its wind. */
interface Face {
  width: number;
  middle: number;
  tops: Joint[];
}

/** Each slab takes the wind on its own width, unshielded. What they leave of the storey's goes to the bare frames. */
function facesOf({ parts }: Floor, across: Axis, isPlain: boolean, givenWidth?: number): Face[] {
  const standing = parts.filter(({ joints }) => joints.some(({ below }) => below));
  const topsOf = (some: FloorPart[]): Joint[] =>
    some.flatMap(({ joints }) => joints.filter(({ below }) => below));
  const floored = standing.filter(({ slabs }) => slabs.length > 0);
  const bare = standing.filter(({ slabs }) => slabs.length === 0);
  const extents = floored.map((part) => extentOf(across, [part], isPlain));
  const faces = extents.map(([from, to], index) => ({
    width: to - from,
    middle: (from + to) / 2,
    tops: topsOf([floored[index]!]),
  }));
  const covered = mergedStretches(extents);
  let total = sumOf(covered, ([from, to]) => to - from);
  if (bare.length > 0) {
    const [from, to] = extentOf(across, standing, isPlain);
    const width = to - from - total;
    const moment = (to ** 2 - from ** 2 - sumOf(covered, ([start, end]) => end ** 2 - start ** 2)) / 2;
    if (width > 1e-6) faces.push({ width, middle: moment / width, tops: topsOf(bare) });
    total = to - from;
  }
  return faces.map((face) => ({ ...face, width: (face.width * (givenWidth ?? total)) / total }));
}

/** Each floor takes the pressure at its own level, over half of the storey below and half of the one above. */
export function addWind(
  { floors, isPlain }: Model,
  wind: Wind,
  direction: WindDirection,
  cases: CaseLoads,
): WindResult {
  const { angleDeg, eccentricity, neighbourhood = 1 } = direction;
  const blowing = directionOf(angleDeg);
  const along: Axis = { origin: [0, 0], along: blowing };
  const across: Axis = { origin: [0, 0], along: [-blowing[1], blowing[0]] };
  const sizeAlong = (axis: Axis): number => {
    const [from, to] = extentOf(
      axis,
      floors.flatMap(({ parts }) => parts),
      isPlain,
    );
    return to - from;
  };
  const heightM = Math.max(0.1, floors.findLast(({ columns }) => columns.length > 0)?.levelM ?? 0);
  const prism = { heightM, widthM: direction.widthM ?? sizeAlong(across), depthM: sizeAlong(along) };
  const sizeClass = sizeClassOf(prism);
  const ca = direction.ca ?? dragCoefficient(prism, wind.highTurbulence);
  const offCentre = neighbourhood > 1 ? ECCENTRICITY.amongNeighbours : ECCENTRICITY.alone;
  if (!isPlain && eccentricity === undefined) cases.twist = new Loading(cases.structure);
  const storeys = floors.map(({ name, levelM }) => ({
    name,
    levelM,
    widthM: 0,
    ...windPressure(wind, sizeClass, levelM),
    forceKn: 0,
  }));
  floors.forEach((floor, index) => {
    const half = (floor.levelM - (floors[index - 1]?.levelM ?? 0)) / 2;
    for (const { width, middle, tops } of facesOf(floor, across, isPlain, direction.widthM)) {
      storeys[index]!.widthM += width;
      const bases = [...new Set(tops.map(({ below }) => below!.base))].filter(
        ({ isFoundation }) => !isFoundation,
      );
      for (const [joints, storey] of [
        [tops, storeys[index]],
        [bases, storeys[index - 1]],
      ] as const) {
        if (!storey || joints.length === 0) continue;
        const force = dragForce({ ca, q: storey.q, area: width * half, neighbourhood });
        const [vector, at] = [pointOn(along, force), pointOn(across, middle + (eccentricity ?? 0) * width)];
        storey.forceKn += force;
        cases.push(vector, (loading) => pushJoints(loading, joints, vector, at));
        if (cases.twist) pushJoints(cases.twist, joints, [0, 0], at, force * offCentre * width);
      }
    }
  });
  return { loadCase: direction.loadCase, angleDeg, ca, sizeClass, storeys };
}

/** A load goes to the part of its floor that it stands on, or is nearest to. A lone column counts only on a bare floor. */
export function addStoreyLoads({ input, floors, faults }: Model, caseOf: CaseFinder): void {
  const loadsOn = grouped(input.building.storeyLoads ?? [], ({ storey }) => storey);
  for (const { name, parts } of floors) {
    if (!loadsOn.has(name)) continue;
    const framed = parts.filter((part) => part.joints.length > 1 || part.slabs.length > 0);
    const candidates = (framed.length > 0 ? framed : parts).map((part) => {
      const tops = part.joints.filter(({ below }) => below);
      return { takers: tops.length > 0 ? tops : part.joints, hull: hullOf(part.joints.map(({ at }) => at)) };
    });
    if (candidates.length === 0) {
      faults.push({ ...faultOfAll(text('building.fault.empty-storey', { storey: name })), storey: name });
      continue;
    }
    const everyone = candidates.flatMap(({ takers }) => takers);
    for (const { loadCase, fx = 0, fy = 0, mz = 0, atM } of loadsOn.get(name)!) {
      const gapOf = ({ hull }: (typeof candidates)[number]): number =>
        atM ? distanceToCells(atM, [hull]) : 0;
      const least = gapOf(leastBy(candidates, gapOf)!);
      const nearest = candidates
        .filter((each) => gapOf(each) <= least + 1e-6)
        .flatMap(({ takers }) => takers);
      const takers = framed.length > 0 || least < 1e-6 ? nearest : everyone;
      const at = atM ?? meanOf(everyone.map((joint) => joint.at));
      caseOf(loadCase).push([fx, fy], (loading) => pushJoints(loading, takers, [fx, fy], at, mz));
    }
  }
}
