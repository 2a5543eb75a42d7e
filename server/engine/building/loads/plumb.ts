import { sumOf } from '../../core/select.ts';
import type { Point } from '../../section/geometry/plane.ts';
import { Loading } from '../frame/loading.ts';
import { FREEDOMS } from '../frame/model.ts';
import type { Structure } from '../frame/structure.ts';
import type { Model } from '../geometry/model.ts';
import type { Joint } from '../geometry/parts.ts';
import { pointOn } from '../geometry/polygons.ts';
import type { CaseLoads } from './cases.ts';

/** How the out-of-plumb enters in one direction (11.3.3.4.1). */
export interface PlumbResult {
  /** The wind that it is weighed against, or null where there is none. */
  loadCase: string | null;
  angleDeg: number;
  theta: number;
  /** At the base, characteristic. */
  plumbKnm: number;
  windKnm: number;
  isApplied: boolean;
}

export interface Plumb {
  results: PlumbResult[];
  /** By wind case: what is added to it in the ultimate forces. */
  withWind: Map<CaseLoads, Loading>;
  /** Along each axis that no wind covers. They act in either sense. */
  alone: Loading[];
}

const LEAST_TILT = 1 / 300;
const MOST_TILT = 1 / 200;
const NEGLIGIBLE_SHARE = 0.3;
/** The cosine within which a wind covers an axis. */
const COVERS = 0.8;

export const baseLevelOf = (joints: readonly Joint[]): number =>
  joints.reduce((least, { levelM }) => Math.min(least, levelM), Infinity);
export const topLevelOf = (joints: readonly Joint[]): number =>
  joints.reduce((most, { levelM }) => Math.max(most, levelM), -Infinity);

/** ΣH·z about the base, as a vector along the forces. */
export function overturning({ nodal }: Loading, joints: readonly Joint[]): Point {
  const base = baseLevelOf(joints);
  const along = (axis: number): number =>
    sumOf(joints, ({ node, levelM }) => nodal[FREEDOMS * node + axis]! * (levelM - base));
  return [along(0), along(1)];
}

export function unitOf([x, y]: Point): Point | undefined {
  const size = Math.hypot(x, y);
  return size > 1e-6 ? [x / size, y / size] : undefined;
}

/** θa, without and with the floor of 1/300. */
function tilts({ joints, floors }: Model): { free: number; floored: number } {
  const lines = joints.filter(({ isFoundation }) => isFoundation).length;
  if (lines === 1) return { free: MOST_TILT, floored: MOST_TILT };
  const theta1 = Math.min(MOST_TILT, 1 / (100 * Math.sqrt(topLevelOf(joints) - baseLevelOf(joints))));
  const isFlat = floors.some(({ slabs }) =>
    slabs.some(({ bearings }) => bearings.some(({ from, to }) => from === to)),
  );
  const share = isFlat ? 1 : Math.sqrt((1 + 1 / lines) / 2);
  return { free: share * theta1, floored: share * Math.max(theta1, LEAST_TILT) };
}

/** `weights` are the characteristic vertical loads at the nodes. */
export function plumbOf(
  model: Model,
  structure: Structure,
  cases: readonly CaseLoads[],
  weights: Float64Array,
): Plumb {
  const { joints, columns } = model;
  const { free, floored } = tilts(model);
  const base = baseLevelOf(joints);
  const lever = sumOf(joints, ({ node, levelM }) => weights[node]! * (levelM - base));
  const plumb: Plumb = { results: [], withWind: new Map(), alone: [] };
  const lean = ([x, y]: Point, theta: number, wind?: CaseLoads, windKnm = 0): void => {
    const isApplied = NEGLIGIBLE_SHARE * windKnm <= free * lever;
    const angleDeg = (Math.atan2(y + 1e-12, x) * 180) / Math.PI;
    plumb.results.push({
      loadCase: wind?.name ?? null,
      angleDeg,
      theta,
      plumbKnm: theta * lever,
      windKnm,
      isApplied,
    });
    if (!isApplied) return;
    const loading = new Loading(structure);
    for (const { node } of joints)
      loading.addForce(node, [theta * weights[node]! * x, theta * weights[node]! * y, 0]);
    if (wind) plumb.withWind.set(wind, loading);
    else plumb.alone.push(loading);
  };
  if (!(lever > 0)) return plumb;
  const blowing = cases.flatMap((each) => {
    const moment = each.loadCase.action === 'wind' && each.horizontal && overturning(each.horizontal, joints);
    const direction = moment && unitOf(moment);
    if (!direction) return [];
    const windKnm = Math.hypot(...moment);
    lean(direction, windKnm < NEGLIGIBLE_SHARE * free * lever ? floored : free, each, windKnm);
    return [direction];
  });
  // The axes turn with the plan, so that turning it changes nothing.
  const axis = { origin: [0, 0] as const, along: blowing[0] ?? columns[0]!.axis.along };
  for (const [x, y] of [pointOn(axis, 1), pointOn(axis, 0, 1)]) {
    if (!blowing.some((each) => Math.abs(each[0] * x + each[1] * y) >= COVERS)) lean([x, y], floored);
  }
  return plumb;
}
