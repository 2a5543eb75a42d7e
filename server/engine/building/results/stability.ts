import { factorOf, isUltimate } from '../../actions/combination.ts';
import type { Combination } from '../../actions/fields.ts';
import { sumOf, worstOf } from '../../core/select.ts';
import type { Point } from '../../section/geometry/plane.ts';
import type { Loading } from '../frame/loading.ts';
import { FREEDOMS } from '../frame/model.ts';
import type { Response } from '../frame/solver.ts';
import type { Model } from '../geometry/model.ts';
import type { Column, Joint } from '../geometry/parts.ts';
import type { Gravity } from '../loads/all.ts';
import type { CaseLoads } from '../loads/cases.ts';
import { baseLevelOf, overturning, topLevelOf, unitOf } from '../loads/plumb.ts';
import { rounded } from './forces.ts';

/** A horizontal loading, and the first-order sway that it alone gives. */
export interface Push {
  name: string;
  /** Absent for the out-of-plumb on its own. */
  of?: CaseLoads;
  loading: Loading;
  service: Response;
  ultimate: Response;
}

export interface Stability {
  combination: string;
  /** Null when ΔM reaches M1. */
  gammaZ: number | null;
  m1Knm: number;
  deltaMKnm: number;
  /** Of the structure that governs, where there are several. */
  storeys: number;
}

export interface Alpha {
  loadCase: string;
  heightM: number;
  weightKn: number;
  /** Of the cantilever with the same sway at the top. */
  rigidityKnm2: number;
  limit: number;
}

export interface Amplification {
  loadCase: string;
  m1Knm: number;
  deltaMKnm: number;
}

const storeysOf = (tower: readonly Joint[]): number =>
  new Set(tower.filter(({ below, levelM }) => below && levelM > 0).map(({ levelM }) => levelM)).size;
const along = (a: Point, b: Point): number => a[0] * b[0] + a[1] * b[1];
export const swayOf = ({ moves }: Response, { node }: Joint): Point => [
  moves[FREEDOMS * node]!,
  moves[FREEDOMS * node + 1]!,
];

/** ΣP·δ, as a vector along the sway. */
function leaning(tower: readonly Joint[], weightOf: (node: number) => number, { moves }: Response): Point {
  let [x, y] = [0, 0];
  for (const { node } of tower) {
    const weight = weightOf(node);
    x += weight * moves[FREEDOMS * node]!;
    y += weight * moves[FREEDOMS * node + 1]!;
  }
  return [x, y];
}

function combined(vectors: readonly Point[], factors: readonly number[]): Point {
  const total = (axis: 0 | 1): number =>
    vectors.reduce((sum, vector, index) => sum + factors[index]! * vector[axis], 0);
  return [total(0), total(1)];
}

/** γz of each ultimate combination with a horizontal load, and of the heaviest with each out-of-plumb that acts alone. */
export function stabilityOf(
  { towers }: Model,
  cases: readonly CaseLoads[],
  pushes: readonly Push[],
  combinations: readonly Combination[],
  heaviest: Gravity,
): Stability[] {
  const tables = towers.map((tower) => ({
    storeys: storeysOf(tower),
    moments: pushes.map(({ loading }) => overturning(loading, tower)),
    leanings: pushes.map(({ ultimate }) =>
      cases.map(({ all, hasVertical }): Point =>
        hasVertical ? leaning(tower, (node) => -all.nodal[FREEDOMS * node + 2]!, ultimate) : [0, 0],
      ),
    ),
  }));
  const loadings = [
    ...combinations
      .filter(({ kind }) => isUltimate(kind))
      .map((each) => ({
        combination: each.name,
        vertical: cases.map(({ name }) => factorOf(each, name)),
        horizontal: pushes.map(({ of }) => (of ? factorOf(each, of.name) : 0)),
      })),
    ...pushes
      .filter(({ of }) => !of)
      .map((push) => ({
        combination: `${heaviest.name} + ${push.name}`,
        vertical: heaviest.factors,
        horizontal: pushes.map((each) => (each === push ? Math.max(...heaviest.factors) : 0)),
      })),
  ];
  return loadings.flatMap(({ combination, vertical, horizontal }) => {
    const byTower = tables.flatMap(({ storeys, moments, leanings }) => {
      const moment = combined(moments, horizontal);
      const direction = unitOf(moment);
      if (!direction) return [];
      const added = combined(
        leanings.map((each) => combined(each, vertical)),
        horizontal,
      );
      const [m1Knm, deltaMKnm] = [along(moment, direction), along(added, direction)];
      return {
        combination,
        gammaZ: deltaMKnm < m1Knm ? 1 / (1 - deltaMKnm / m1Knm) : null,
        m1Knm,
        deltaMKnm,
        storeys,
      };
    });
    return worstOf(byTower, ({ m1Knm, deltaMKnm }) => deltaMKnm / m1Knm) ?? [];
  });
}

/** Every structure under every push that reaches it. */
function pushed(
  { towers }: Model,
  pushes: readonly Push[],
): { tower: Joint[]; push: Push; direction: Point; m1Knm: number }[] {
  return pushes.flatMap((push) =>
    towers.flatMap((tower) => {
      const moment = overturning(push.loading, tower);
      const direction = unitOf(moment);
      return direction ? { tower, push, direction, m1Knm: along(moment, direction) } : [];
    }),
  );
}

/** Its long side is over five times its thickness (14.4.2.4). */
export const isWall = ({ section: { width, height, area } }: Column): boolean =>
  Math.max(width, height) ** 2 > 5 * area + 1e-9;

/** α1 (15.5.2). */
function alphaLimit(tower: readonly Joint[]): number {
  const storeys = storeysOf(tower);
  if (storeys <= 3) return 0.2 + 0.1 * storeys;
  const columns = tower.flatMap(({ below }) => below ?? []);
  if (!columns.some(isWall)) return 0.5;
  return columns.every(isWall) && tower.every(({ beams }) => beams.length === 0) ? 0.7 : 0.6;
}

export const alphaShare = ({ heightM, weightKn, rigidityKnm2, limit }: Alpha): number =>
  (heightM * Math.sqrt(weightKn / rigidityKnm2)) / limit;

/** The one nearest its limit. `weights` are characteristic. */
export function alphaOf(model: Model, pushes: readonly Push[], weights: Float64Array): Alpha | undefined {
  const all = pushed(model, pushes).flatMap(({ tower, push: { name, loading, service }, direction }) => {
    const [base, top] = [baseLevelOf(tower), topLevelOf(tower)];
    const heightM = top - base;
    const roof = tower.filter(({ levelM }) => levelM === top);
    const sway = sumOf(roof, (joint) => along(swayOf(service, joint), direction)) / roof.length;
    const bending = sumOf(tower, ({ node, levelM }) => {
      const force = along([loading.nodal[FREEDOMS * node]!, loading.nodal[FREEDOMS * node + 1]!], direction);
      return (force * (levelM - base) ** 2 * (3 * heightM - (levelM - base))) / 6;
    });
    const weightKn = Math.max(
      0,
      sumOf(tower, ({ node }) => weights[node]!),
    );
    return bending * sway > 0
      ? {
          loadCase: name,
          heightM,
          weightKn,
          rigidityKnm2: rounded(bending / sway, 1),
          limit: alphaLimit(tower),
        }
      : [];
  });
  return worstOf(all, (each) => rounded(alphaShare(each), 1e6));
}

/** The largest growth of an overturning moment by P-Δ, under the heaviest gravity loading. */
export function amplificationOf(
  model: Model,
  pushes: readonly Push[],
  { weights }: Gravity,
  solve: (loading: Loading) => Response,
): Amplification | undefined {
  const responses = new Map(pushes.map((push) => [push, solve(push.loading)]));
  const all = pushed(model, pushes).map(({ tower, push, direction, m1Knm }) => ({
    loadCase: push.name,
    m1Knm,
    deltaMKnm: along(
      leaning(tower, (node) => weights[node]!, responses.get(push)!),
      direction,
    ),
  }));
  return worstOf(all, ({ m1Knm, deltaMKnm }) => rounded(deltaMKnm / m1Knm, 1e6));
}

const GRAVITY = 9.81;

/** The longest, by Rayleigh's quotient on the sway under each push. */
export function periodOf(model: Model, pushes: readonly Push[], { weights }: Gravity): number {
  const periods = pushed(model, pushes).map(({ tower, push: { loading, service } }) => {
    const inertia = sumOf(
      tower,
      (joint) => (weights[joint.node]! / GRAVITY) * Math.hypot(...swayOf(service, joint)) ** 2,
    );
    const work = sumOf(tower, (joint) =>
      along(swayOf(service, joint), [
        loading.nodal[FREEDOMS * joint.node]!,
        loading.nodal[FREEDOMS * joint.node + 1]!,
      ]),
    );
    return 2 * Math.PI * Math.sqrt(Math.max(0, inertia / work));
  });
  return Math.max(0, ...periods);
}
