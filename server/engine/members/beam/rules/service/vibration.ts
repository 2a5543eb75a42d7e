import { factorOf, isPermanent } from '../../../../actions/combination.ts';
import type { Combination, LoadCase } from '../../../../actions/fields.ts';
import type { CheckHeading } from '../../../../core/check.ts';
import type { Step } from '../../../../core/formula.ts';
import type { Span } from '../../analysis/layout.ts';
import type { Loading } from '../../analysis/loading.ts';
import { liveDeflection, spanRatios } from '../../../../code/deflection.ts';
import { furthest, immediateLine, type Line, patternsFor } from '../../model/deflected-line.ts';
import { type Gauge, gauged, gaugesOf } from '../../model/gauges.ts';
import type { BeamModel } from '../../model/model.ts';
import { placeInSpan } from '../../model/zones.ts';
import { type BeamRule, given, type Requirement, tightestOf } from '../beam-rule.ts';
import { deflectionObstacle, limitOf } from './deflection.ts';

const heading: CheckHeading = { id: 'beam.vibration', category: 'service', clause: '13.3', unit: 'mm' };

/** Whether a combination is a rare one whose only variable actions are live loads. */
export function isLiveOnly({ context: { loadCases } }: BeamModel): (combination: Combination) => boolean {
  const live = loadCases.filter(({ action }) => action === 'live');
  const others = loadCases.filter(({ action }) => action !== 'live' && !isPermanent(action));
  return (combination) => {
    if (combination.kind !== 'rare') return false;
    const acts = ({ name }: LoadCase): boolean => factorOf(combination, name) !== 0;
    return live.some(acts) && !others.some(acts);
  };
}

/** The difference of two deflections, since the live load also cracks the beam further under its own weight. */
function requirementOf(
  model: BeamModel,
  span: Span,
  gauge: Gauge,
  loading: Loading,
  isLive: readonly boolean[],
  steps?: Step[],
): Requirement {
  const lineUnder = (weights: readonly number[]): Line =>
    gauged(immediateLine(model, span, weights), span, gauge);
  const loaded = lineUnder(loading.weights);
  const unloaded = lineUnder(loading.weights.map((weight, part) => (isLive[part] ? 0 : weight)));
  const x = furthest((at) => loaded(at) - unloaded(at), span);
  const total = given('beam.step.with-live-load', 'a_{g+q}', 'mm', loaded(x), steps);
  const permanent = given('beam.step.without-live-load', 'a_g', 'mm', unloaded(x), steps);
  return {
    demand: liveDeflection({ total, permanent }, steps),
    capacity: limitOf(gauge, spanRatios.vibration, steps),
    combination: loading.combination.name,
    place: placeInSpan(span, x),
  };
}

/** Where it cannot be found, the deflection check says why. */
export const vibration: BeamRule = {
  heading,
  verify: (model) => {
    const combinations = model.context.combinations.filter(isLiveOnly(model));
    if (combinations.length === 0 || deflectionObstacle(model)) return [];
    const isLive = model.forces.parts.map(({ loadCase }) =>
      model.context.loadCases.some(({ name, action }) => name === loadCase && action === 'live'),
    );
    return model.forces.layout.spans.flatMap((span) =>
      gaugesOf(span).flatMap((gauge) =>
        tightestOf(heading, patternsFor(model, span, combinations), (loading, steps) =>
          requirementOf(model, span, gauge, loading, isLive, steps),
        ),
      ),
    );
  },
};
