import { distance, grouped, signedArea, sumOf } from '../../engine/geometry.ts';
import { text } from '../texts/catalogue.ts';
import type { Account } from './account.ts';
import type { Model, ModelBeam, ModelMember, ModelSlab } from './model.ts';

interface Resultant {
  loadCase: string;
  /** Downward. */
  kN: number;
}

/** Less is the rounding of loads that cancel. */
const LEAST_KN = 0.01;

const onBeam = ({ loads = [], place }: ModelBeam): Resultant[] =>
  loads.map((load) => {
    const { loadCase, value } = load;
    if ('atM' in load) return { loadCase, kN: load.type === 'point' ? value : 0 };
    const { fromM = 0, toM = distance(place.startM, place.endM) } = load;
    return {
      loadCase,
      kN: ((value + ('endValue' in load ? load.endValue : value)) / 2) * Math.abs(toM - fromM),
    };
  });

const onSlab = ({ loads = [], outlineM }: ModelSlab): Resultant[] =>
  loads.map((load) => {
    const { loadCase, value } = load;
    if (load.type === 'uniform')
      return { loadCase, kN: value * Math.abs(signedArea(load.zoneM ?? outlineM)) };
    return { loadCase, kN: load.type === 'line' ? value * distance(load.startM, load.endM) : value };
  });

const resultantsOf = (member: ModelMember): Resultant[] =>
  member.kind === 'beam' ? onBeam(member) : member.kind === 'slab' ? onSlab(member) : [];

/** Weight that was typed with the wrong sign would relieve the building, though it be on one member alone. */
export function doubtUpwardLoads({ loadCases, members }: Model, account: Account): void {
  const weights = new Set(
    loadCases.filter(({ action }) => action === 'permanent' || action === 'live').map(({ name }) => name),
  );
  for (const member of members)
    for (const [loadCase, loads] of grouped(resultantsOf(member), (each) => each.loadCase)) {
      const total = sumOf(loads, ({ kN }) => kN);
      if (weights.has(loadCase) && total < -LEAST_KN)
        account.assumed(text('model.upward'), member.name, `${loadCase} ${total.toFixed(1)}`);
    }
}
