import { factorOf } from '../../../actions/combination.ts';
import type { Combination, CombinationKind } from '../../../actions/fields.ts';
import { type CheckHeading, compared } from '../../../core/check.ts';
import { formula, type Step } from '../../../core/formula.ts';
import { groupsOf, severity, sumOf, worstOf } from '../../../core/select.ts';
import { isIn, type Lay } from '../../../plate/bars.ts';
import { type Direction, directions, faces } from '../../../plate/fields.ts';
import { UNIT_WEIGHT_KN_PER_M3 } from '../loading.ts';
import { type AnalysedSlab, type Slab, type SlabContext } from '../model/analysed.ts';
import type { SlabModel } from '../model/model.ts';
import { resistanceOf, type Strips, stripsOf } from '../model/strip.ts';
import { text } from '../texts.ts';
import { given, quietRule } from './rule.ts';

const heading: CheckHeading = {
  id: 'slab.topping',
  category: 'ultimate',
  clause: '13.2.4.2',
  unit: 'kN·m/m',
};

/** Between ribs further apart, the topping's own bending must be verified. */
const CLOSE_RIBS_CM = 65;
/** Of a clamped strip and a clamped square: under a pressure, and under a line load along its middle. */
const SHARES = { oneWay: { k1: 1 / 12, k2: 1 / 8 }, twoWay: { k1: 0.0513, k2: 0.1 } };

const clampedMoment = formula({
  label: text('slab.step.topping-moment'),
  symbol: 'm_{Sd}',
  unit: 'kN·m/m',
  expression: 'k1 * q * l ** 2 + k2 * p * l',
  inputs: { k1: 'k_1', k2: 'k_2', q: 'q_d', p: 'p_d', l: '\\ell' },
});

/** With every zone and the heaviest line of each case on one panel. A point load needs a solid zone, for punching. */
function momentUnder(slab: Slab, combination: Combination, steps?: Step[]): number {
  const { spacingCm, widthCm, toppingCm, direction = 'both' } = slab.ribs!;
  const factored = ({ loadCase, value }: { loadCase: string; value: number }): number =>
    Math.abs(factorOf(combination, loadCase) * value);
  const weight = { loadCase: slab.selfWeightCase ?? '', value: (UNIT_WEIGHT_KN_PER_M3 * toppingCm) / 100 };
  const q = sumOf([weight, ...slab.loads.filter(({ type }) => type === 'uniform')], factored);
  const lines = slab.loads.filter(({ type }) => type === 'line' || type === 'wall');
  const p = sumOf(
    groupsOf(lines, ({ loadCase }) => loadCase),
    (like) => Math.max(...like.map(factored)),
  );
  const l = (spacingCm - widthCm + Math.min(widthCm, 0.6 * toppingCm)) / 100;
  const { k1, k2 } = SHARES[direction === 'both' ? 'twoWay' : 'oneWay'];
  return clampedMoment({ k1, k2, q, p, l }, steps);
}

export function toppingStrips(context: SlabContext): Strips {
  const { ribs, ...solid } = context.member;
  return stripsOf({ ...context, member: { ...solid, thicknessCm: ribs!.toppingCm } });
}

interface Topping {
  strips: Strips;
  /** Those in which it spans between the ribs. */
  across: Direction[];
  demands: { combination: Combination; moment: number }[];
}

/** Null where the ribs are close enough for it to need no verification. */
export function toppingOf({ context, ultimate }: AnalysedSlab): Topping | null {
  const { member } = context;
  const { ribs } = member;
  if (!ribs || ribs.spacingCm <= CLOSE_RIBS_CM) return null;
  return {
    strips: toppingStrips(context),
    across: directions.filter((direction) => direction !== ribs.direction),
    demands: ultimate
      .flatMap(({ envelope }) => envelope.combinations)
      .map((combination) => ({ combination, moment: momentUnder(member, combination) })),
  };
}

/** Of the top meshes that lie in the topping, with one of its faces stretched. */
export function meshResistance(
  { slab }: SlabModel,
  strips: Strips,
  { face, direction }: Lay,
  kind: CombinationKind,
): number {
  const { toppingCm } = slab.ribs!;
  const bars = slab.layers
    .filter(({ zoneM, offsetCm }) => !zoneM && offsetCm < toppingCm)
    .filter(isIn({ face: 'top', direction }))
    .map((layer) => (face === 'top' ? layer : { ...layer, offsetCm: toppingCm - layer.offsetCm }));
  return resistanceOf(strips(face, false, bars), kind);
}

/** One mesh serves over the ribs and between them, so the mean of both resistances counts. */
export const topping = quietRule(heading, (model) => {
  const found = toppingOf(model);
  if (!found) return [];
  const { strips, across, demands } = found;
  const { plainMoment } = strips('top', false, []);
  const withBars = ({ kind }: Combination): number =>
    Math.min(
      ...across.map((direction) =>
        sumOf(faces, (face) => meshResistance(model, strips, { face, direction }, kind) / 2),
      ),
    );
  const { combination } = worstOf(demands, (each) =>
    severity(each.moment, Math.max(plainMoment, withBars(each.combination))),
  )!;
  const [reinforced, steps]: [number, Step[]] = [withBars(combination), []];
  return compared(heading, {
    demand: momentUnder(model.slab, combination, steps),
    capacity: given('slab.step.resistance', 'm_{Rd}', 'kN·m/m', Math.max(plainMoment, reinforced), steps),
    combination: combination.name,
    note: reinforced > plainMoment ? null : text('slab.note.plain-topping'),
    steps,
  });
});
