import { factorOf, isPermanent } from '../../../actions/combination.ts';
import type { Combination } from '../../../actions/fields.ts';
import {
  deflectionLimit,
  lessCamber,
  liveDeflection,
  longTermDeflection,
  spanRatios,
} from '../../../code/deflection.ts';
import { moduli } from '../../../code/materials/concrete.ts';
import { type Check, type CheckHeading, compared, notChecked } from '../../../core/check.ts';
import { formula, type Step } from '../../../core/formula.ts';
import type { Text } from '../../../core/text.ts';
import { placeAt } from '../model/analysed.ts';
import { beamsPartOf, spanBetween } from '../model/beams.ts';
import { elasticDeflections, peaksOf, softeningAt } from '../model/deflection.ts';
import type { SlabModel } from '../model/model.ts';
import { text } from '../texts.ts';
import { given, loadedRule, quietRule, serviceObstacle, tightest } from './rule.ts';

export const service = { category: 'service', clause: '13.3', unit: 'mm' } as const;
const heading: CheckHeading = { ...service, id: 'slab.deflection', clause: '17.3.2.1' };
const ownHeading: CheckHeading = { ...service, id: 'slab.deflection-limit' };
const bayHeading: CheckHeading = { ...service, id: 'slab.bay-deflection' };
const vibrationHeading: CheckHeading = { ...service, id: 'slab.vibration' };
const camberHeading: CheckHeading = { ...service, id: 'slab.camber', category: 'detailing' };

const immediate = formula({
  label: text('slab.step.immediate'),
  symbol: 'a_0',
  unit: 'mm',
  expression: 'elastic / r',
  inputs: { elastic: 'a_e', r: 'r' },
});

const withBeams = formula({
  label: text('slab.step.with-beams'),
  symbol: 'a_\\infty',
  unit: 'mm',
  expression: 'a + beams',
  inputs: { a: 'a_\\infty', beams: 'a_v' },
});

export function plusBeams(a: number, beams: number, steps: Step[]): number {
  return withBeams({ a, beams: given('slab.step.beams', 'a_v', 'mm', beams, steps) }, steps);
}

export const beamsNote = ({ slab }: SlabModel): Text | null =>
  slab.deflection?.beamsMm === undefined ? text('slab.note.beams-estimated') : null;

export const lasting = ({ context }: SlabModel): Combination[] =>
  context.combinations.filter(({ kind }) => kind === 'quasi-permanent');

/** Of a point in the bay of `peak`. Downward, in mm. */
export function longTermOf(
  model: SlabModel,
  combination: Combination,
  peak: number,
  elastic: number,
  steps?: Step[],
): number {
  if (steps) moduli(model.slab.concrete, model.context.edition, steps);
  given('slab.step.elastic', 'a_e', 'mm', elastic, steps);
  const { ratio, creep } = softeningAt(model, combination, peak, steps);
  return longTermDeflection({ a0: immediate({ elastic, r: ratio }, steps), af: creep }, steps);
}

/**
 * The limits of Table 13.3 are for supports that do not move. So the slab is verified from its supports over its own
 * span, and again with its beams from the columns, over the span between those.
 */
function bayChecks(model: SlabModel, combination: Combination, peak: number, elastic: number): Check[] {
  const { camberMm = 0, limitMm } = model.slab.deflection ?? {};
  const { framing } = model.field;
  const [at, span] = [model.nodePoints[peak]!, model.spanAt(peak).lengthM];
  const shared: Step[] = [];
  const own = longTermOf(model, combination, peak, elastic, shared);
  // A bay is cambered no further than its own span allows.
  const camber = Math.min(camberMm, deflectionLimit({ span, ratio: spanRatios.camber }));
  const checkOf = (of: CheckHeading, limit: (steps: Step[]) => number, beams?: number): Check => {
    const steps = [...shared];
    const a = beams === undefined ? own : plusBeams(own, beams, steps);
    return compared(of, {
      demand: camber > 0 ? lessCamber({ a, camber }, steps) : Math.abs(a),
      capacity: limit(steps),
      combination: combination.name,
      place: placeAt(at),
      note: beams === undefined ? null : beamsNote(model),
      steps,
    });
  };
  const visual = (lengthM: number) => (steps: Step[]) =>
    deflectionLimit({ span: lengthM, ratio: spanRatios.visual }, steps);
  const checks = [checkOf(heading, visual(span))];
  if (framing) {
    const limit = visual(Math.max(span, spanBetween(framing, at)));
    checks.push(checkOf(bayHeading, limit, beamsPartOf(model, framing)(at)));
  }
  return limitMm === undefined ? checks : [...checks, checkOf(ownHeading, () => limitMm)];
}

export const deflection = loadedRule(heading, (model) => {
  const obstacle = serviceObstacle(heading, model);
  if (obstacle) return obstacle;
  const bays = lasting(model).flatMap((combination) => {
    const elastic = elasticDeflections(model, combination);
    return peaksOf(model, elastic).map((peak) => ({
      peak,
      checks: bayChecks(model, combination, peak, elastic[peak]!),
    }));
  });
  if (bays.length === 0) return notChecked(heading, text('slab.note.no-service'));
  const checks = [heading, bayHeading, ownHeading].flatMap(({ id }) =>
    tightest(bays.flatMap((bay) => bay.checks.filter((check) => check.id === id))),
  );
  const demand = model.slab.deflection?.camberMm;
  if (!demand) return checks;
  const steps: Step[] = [];
  const span = Math.max(...bays.map(({ peak }) => model.spanAt(peak).lengthM));
  return [
    ...checks,
    compared(camberHeading, {
      demand,
      capacity: deflectionLimit({ span, ratio: spanRatios.camber }, steps),
      steps,
    }),
  ];
});

/** The difference of two deflections, since the live load also cracks the slab further under its own weight. */
function vibrationChecks(model: SlabModel, loaded: Combination, live: readonly string[]): Check[] {
  const factors = Object.fromEntries(Object.entries(loaded.factors).filter(([name]) => !live.includes(name)));
  const unloaded = { ...loaded, factors };
  const [withLive, without] = [elasticDeflections(model, loaded), elasticDeflections(model, unloaded)];
  return peaksOf(
    model,
    withLive.map((value, node) => value - without[node]!),
  ).map((peak) => {
    const steps: Step[] = [];
    const cracked = (combination: Combination, elastic: Float64Array): number =>
      elastic[peak]! / softeningAt(model, combination, peak).ratio;
    const total = given('slab.step.with-live-load', 'a_{g+q}', 'mm', cracked(loaded, withLive), steps);
    const permanent = given('slab.step.without-live-load', 'a_g', 'mm', cracked(unloaded, without), steps);
    return compared(vibrationHeading, {
      demand: liveDeflection({ total, permanent }, steps),
      capacity: deflectionLimit({ span: model.spanAt(peak).lengthM, ratio: spanRatios.vibration }, steps),
      combination: loaded.name,
      place: placeAt(model.nodePoints[peak]!),
      steps,
    });
  });
}

export const vibration = quietRule(vibrationHeading, (model) => {
  if (serviceObstacle(vibrationHeading, model)) return [];
  const { combinations, loadCases } = model.context;
  const variables = loadCases.filter(({ action }) => !isPermanent(action));
  const rare = combinations.filter(({ kind }) => kind === 'rare');
  const checks = rare.flatMap((combination) => {
    const acting = variables.filter(({ name }) => factorOf(combination, name) !== 0);
    const isLive = acting.length > 0 && acting.every(({ action }) => action === 'live');
    return isLive
      ? vibrationChecks(
          model,
          combination,
          acting.map(({ name }) => name),
        )
      : [];
  });
  return tightest(checks);
});
