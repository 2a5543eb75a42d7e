import { FREEDOMS } from '../frame/model.ts';
import type { Model } from '../geometry/model.ts';
import type { Floor, Joint } from '../geometry/parts.ts';
import type { CaseLoads } from '../loads/cases.ts';
import { faintWindsOf, isUnderTheMap } from './faint-wind.ts';

/** Loads that a building is likely to have and was not given. */
export interface Omissions {
  /** A column under each roof that no wind pushes, where some wind acts. */
  calmRoofs: { storey: string; member: string }[];
  /** The storeys whose slabs have no live load. The top one is let off where another has some. */
  withoutLive: string[];
  faintWinds?: string[];
  /** The basic speed is under any that NBR 6123 maps. */
  isUnderTheMap?: boolean;
}

function calmRoofsOf({ floors }: Model, cases: readonly CaseLoads[]): Omissions['calmRoofs'] {
  const winds = cases.flatMap(({ loadCase, horizontal }) => (loadCase.action === 'wind' && horizontal) || []);
  if (winds.length === 0) return [];
  const isPushed = ({ node }: Joint): boolean =>
    winds.some(({ nodal }) => nodal[FREEDOMS * node] !== 0 || nodal[FREEDOMS * node + 1] !== 0);
  return floors.flatMap(({ name, levelM, parts }) =>
    parts.flatMap(({ joints, slabs }) => {
      const column = joints.find(({ below }) => below)?.below;
      const isRoof = levelM > 0 && slabs.length > 0 && joints.every(({ above }) => above.length === 0);
      return column && isRoof && !joints.some(isPushed) ? { storey: name, member: column.input.name } : [];
    }),
  );
}

function storeysWithoutLive({ floors, input }: Model): string[] {
  const live = new Set(input.loadCases.filter(({ action }) => action === 'live').map(({ name }) => name));
  const hasLive = ({ slabs, beams }: Floor): boolean =>
    [...slabs, ...beams].some((member) => member.input.loads.some(({ loadCase }) => live.has(loadCase)));
  const floored = floors.filter(({ slabs }) => slabs.length > 0);
  return (floors.some(hasLive) ? floored.slice(0, -1) : floored)
    .filter((floor) => !hasLive(floor))
    .map(({ name }) => name);
}

/** Undefined where nothing is left out. */
export function omissionsOf(model: Model, cases: readonly CaseLoads[]): Omissions | undefined {
  const lists = {
    calmRoofs: calmRoofsOf(model, cases),
    withoutLive: storeysWithoutLive(model),
    faintWinds: faintWindsOf(model, cases),
  };
  if (isUnderTheMap(model)) return { ...lists, isUnderTheMap: true };
  return Object.values(lists).some(({ length }) => length > 0) ? lists : undefined;
}
