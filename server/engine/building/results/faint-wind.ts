import type { Wind } from '../../code/wind/fields.ts';
import { once } from '../../core/select.ts';
import type { Loading } from '../frame/loading.ts';
import type { Model } from '../geometry/model.ts';
import type { Joint } from '../geometry/parts.ts';
import { CaseLoads } from '../loads/cases.ts';
import { overturning, unitOf } from '../loads/plumb.ts';
import { addWind } from '../loads/wind.ts';

/** Of the overturning moment on a closed block. A round tower takes about 0.4. */
const LEAST_SHARE = 1 / 3;
/** The cosine within which two winds blow the same way. */
const SAME_WAY = 0.9;
/** The lowest speed on the map of NBR 6123, over its roughest terrain. It stands for a site that is not described. */
const MILDEST_SITE: Wind = { v0: 30, category: 'V', directions: [] };

/** The wind cases that the project confirms to be as light as they are. */
export function shelteredCasesOf({ input: { building, loadCases } }: Model): string[] {
  const isSheltered = (name: string): boolean | undefined =>
    building.shelteredCases?.includes(name) ||
    building.wind?.directions.some(({ loadCase, sheltered }) => sheltered && loadCase === name);
  return loadCases.flatMap(({ name, action }) => (action === 'wind' && isSheltered(name) ? name : []));
}

export function isUnderTheMap(model: Model): boolean {
  const { v0, directions } = model.input.building.wind ?? MILDEST_SITE;
  const sheltered = shelteredCasesOf(model);
  return v0 < MILDEST_SITE.v0 && directions.some(({ loadCase }) => !sheltered.includes(loadCase));
}

/**
 * The wind cases that push some tower so little that a figure may be a slip, with no stronger one blowing the same way.
 * They would stand for the wind on their axis, and keep the opposite wind from being reversed.
 */
export function faintWindsOf(model: Model, cases: readonly CaseLoads[]): string[] {
  const site = model.input.building.wind ?? MILDEST_SITE;
  const winds = cases.flatMap(({ name, loadCase, horizontal, structure }) => {
    const way = loadCase.action === 'wind' && horizontal && unitOf(overturning(horizontal, model.joints));
    if (!way) return [];
    const stated = site.directions.find((each) => each.loadCase === name);
    const isBlock = stated && stated.ca === undefined && stated.widthM === undefined;
    const onBlock = once(() => {
      const block = new CaseLoads(loadCase, structure);
      const angleDeg = (Math.atan2(way[1], way[0]) * 180) / Math.PI;
      addWind(model, site, { loadCase: name, angleDeg, eccentricity: 0 }, block);
      return block.all.settle();
    });
    const momentOf = (loading: Loading, tower: readonly Joint[]): number => {
      const [x, y] = overturning(loading, tower);
      return x * way[0] + y * way[1];
    };
    const isStrongOn = (tower: readonly Joint[]): boolean =>
      isBlock || momentOf(horizontal, tower) >= LEAST_SHARE * momentOf(onBlock(), tower);
    return [{ name, way, isStrongOn }];
  });
  const floored = model.towers.filter((tower) => tower.some(({ hasSlab }) => hasSlab));
  const strongByTower = (floored.length > 0 ? floored : [model.joints]).map((tower) =>
    winds.filter(({ isStrongOn }) => isStrongOn(tower)),
  );
  const sheltered = shelteredCasesOf(model);
  return winds
    .filter(({ name }) => !sheltered.includes(name))
    .filter(({ way: [x, y] }) =>
      strongByTower.some((strong) => !strong.some(({ way }) => x * way[0] + y * way[1] >= SAME_WAY)),
    )
    .map(({ name }) => name);
}
