import { factorOf } from '../../actions/combination.ts';
import type { Combination } from '../../actions/fields.ts';
import { sumOf, worstOf } from '../../core/select.ts';
import type { Point } from '../../section/geometry/plane.ts';
import type { Model } from '../geometry/model.ts';
import type { Beam, Floor, Joint, Slab } from '../geometry/parts.ts';
import { areaOf } from '../geometry/polygons.ts';
import type { CaseLoads } from '../loads/cases.ts';
import { baseLevelOf, topLevelOf } from '../loads/plumb.ts';
import { rounded } from './forces.ts';
import { type Push, swayOf } from './stability.ts';

export interface Drift {
  /** Null for that of the whole height. */
  storey: string | null;
  column: string;
  combination: string;
  driftMm: number;
  heightM: number;
}

/** The sway that the wind of the frequent combinations gives the worst column, overall and on each storey. */
export function driftsOf(
  { towers, floors }: Model,
  pushes: readonly Push[],
  combinations: readonly Combination[],
): Drift[] {
  const winds = pushes.filter(({ of }) => of?.loadCase.action === 'wind');
  const distinct = new Map<string, { combination: string; factors: number[] }>();
  for (const each of combinations.filter(({ kind }) => kind === 'frequent')) {
    const factors = winds.map(({ name }) => factorOf(each, name));
    if (factors.some(Boolean) && !distinct.has(factors.join()))
      distinct.set(factors.join(), { combination: each.name, factors });
  }
  const worst = (
    storey: string | null,
    stretches: { top: Joint; base?: Joint; heightM: number }[],
  ): Drift | [] => {
    const all = [...distinct.values()].flatMap(({ combination, factors }) => {
      const swayAt = (joint: Joint | undefined): Point => {
        let [x, y] = [0, 0];
        winds.forEach(({ service }, index) => {
          if (!joint || !factors[index]) return;
          const sway = swayOf(service, joint);
          x += factors[index] * sway[0];
          y += factors[index] * sway[1];
        });
        return [x, y];
      };
      return stretches.map(({ top, base, heightM }) => {
        const [upper, lower] = [swayAt(top), swayAt(base)];
        const driftMm = rounded(1000 * Math.hypot(upper[0] - lower[0], upper[1] - lower[1]));
        return { storey, column: top.below!.input.name, combination, driftMm, heightM };
      });
    });
    return worstOf(all, ({ driftMm, heightM }) => driftMm / heightM) ?? [];
  };
  const overall = towers.flatMap((tower) => {
    const heightM = topLevelOf(tower) - baseLevelOf(tower);
    return tower.filter(({ below }) => below).map((top) => ({ top, heightM }));
  });
  return [
    worst(null, overall),
    ...floors.map(({ name, columns }) =>
      worst(
        name,
        columns.map(({ top, base }) => ({ top, base, heightM: top.levelM - base.levelM })),
      ),
    ),
  ].flat();
}

/** The member of a storey that is nearest the limits of 14.6.6.3. */
export interface LiveLoad {
  storey: string;
  member: string;
  /** The mean over a slab or that of its heaviest zone, and zero for a beam. */
  pressure: number;
  liveKn: number;
  totalKn: number;
}

export const LIVE_LIMITS = { pressure: 5, share: 0.5 };

/** One bay has no spans to alternate. */
const hasBays = ({ slabs, beams, columns }: Floor): boolean =>
  slabs.length > 1 ||
  columns.filter(({ top }) => top.hasSlab).length > 4 ||
  beams.length > 4 ||
  beams.some(({ contacts }) => contacts.length > 2) ||
  beams.some(({ contacts, axis }) =>
    contacts.some(({ joint }) =>
      joint.beams.some(
        (other) =>
          other.axis !== axis &&
          Math.abs(other.axis.along[0] * axis.along[0] + other.axis.along[1] * axis.along[1]) > 0.9,
      ),
    ),
  );

function heaviestZone({ input }: Slab, live: readonly CaseLoads[]): number {
  const loads = input.loads
    .filter((load) => load.type === 'uniform')
    .filter(({ loadCase }) => live.some(({ name }) => name === loadCase));
  const throughout = sumOf(loads, ({ zoneM, value }) => (zoneM ? 0 : value));
  return throughout + Math.max(0, ...loads.map(({ zoneM, value }) => (zoneM ? value : 0)));
}

export function liveLoadsOf({ floors }: Model, cases: readonly CaseLoads[]): LiveLoad[] {
  const of = (action: string): CaseLoads[] => cases.filter(({ loadCase }) => loadCase.action === action);
  const [live, permanent] = [of('live'), of('permanent')];
  const on = (member: Beam | Slab, some: CaseLoads[]): number =>
    Math.max(
      0,
      sumOf(some, ({ carried }) => carried.get(member) ?? 0),
    );
  return floors.filter(hasBays).flatMap(({ name, slabs, beams }) => {
    const all = [...slabs, ...beams].flatMap((member) => {
      const liveKn = on(member, live);
      const pressure =
        'cells' in member ? Math.max(liveKn / sumOf(member.cells, areaOf), heaviestZone(member, live)) : 0;
      return liveKn > 0
        ? {
            storey: name,
            member: member.input.name,
            pressure,
            liveKn,
            totalKn: liveKn + on(member, permanent),
          }
        : [];
    });
    const share = ({ pressure, liveKn, totalKn }: LiveLoad): number =>
      Math.max(pressure / LIVE_LIMITS.pressure, liveKn / totalKn / LIVE_LIMITS.share);
    return worstOf(all, (each) => rounded(share(each), 1e6)) ?? [];
  });
}
