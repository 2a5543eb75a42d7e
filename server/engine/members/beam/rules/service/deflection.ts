import type { Combination } from '../../../../actions/fields.ts';
import { type Check, type CheckHeading, compared, notChecked } from '../../../../core/check.ts';
import type { Step } from '../../../../core/formula.ts';
import type { Span } from '../../analysis/layout.ts';
import type { Loading } from '../../analysis/loading.ts';
import { deflectionLimit, lessCamber, longTermDeflection, spanRatios } from '../../../../code/deflection.ts';
import { deflectedLine, furthest, patternsFor } from '../../model/deflected-line.ts';
import { type Gauge, gauged, gaugesOf, wholeGauge } from '../../model/gauges.ts';
import type { BeamModel } from '../../model/model.ts';
import { worstOf } from '../../../../core/select.ts';
import { placeInSpan } from '../../model/zones.ts';
import { text } from '../../texts.ts';
import { type BeamRule, given, serviceWarning, withoutService } from '../beam-rule.ts';

const heading: CheckHeading = { id: 'beam.deflection', category: 'service', clause: '17.3.2.1', unit: 'mm' };
const ownHeading: CheckHeading = { ...heading, id: 'beam.deflection-limit', clause: '13.3' };
const camberHeading: CheckHeading = { id: 'beam.camber', category: 'detailing', clause: '13.3', unit: 'mm' };

export interface SpanDeflection {
  loading: Loading;
  x: number;
  /** Downward, in mm. */
  immediate: number;
  longTerm: number;
  /** The size of the long-term deflection once the camber is taken off. */
  net: number;
}

export function limitOf({ lengthM, isCantilever }: Span | Gauge, ratio: number, steps?: Step[]): number {
  return deflectionLimit({ span: isCantilever ? 2 * lengthM : lengthM, ratio }, steps);
}

export function camberOf({ member }: BeamModel, { left, right }: Span): number {
  return Math.max(0, ...(member.deflection?.cambersMm ?? []).slice(left.number - 1, right.number - 1));
}

function deflectionUnder(
  model: BeamModel,
  span: Span,
  gauge: Gauge,
  loading: Loading,
  steps?: Step[],
  knownX?: number,
): SpanDeflection {
  const line = deflectedLine(model, span, loading, steps);
  const measured = gauged(line.immediate, span, gauge);
  const x = knownX ?? furthest(measured, span);
  const immediate = given('beam.step.immediate', 'a_0', 'mm', measured(x), steps);
  const longTerm = longTermDeflection({ a0: immediate, af: line.creep }, steps);
  const camber = camberOf(model, span);
  const net = camber > 0 ? lessCamber({ a: longTerm, camber }, steps) : Math.abs(longTerm);
  return { loading, x, immediate, longTerm, net };
}

function lasting({ context }: BeamModel): Combination[] {
  return context.combinations.filter(({ kind }) => kind === 'quasi-permanent');
}

/** Over the quasi-permanent combinations and every pattern of live load. */
export function worstDeflection(
  model: BeamModel,
  span: Span,
  gauge = wholeGauge(span),
): SpanDeflection | undefined {
  const deflections = patternsFor(model, span, lasting(model)).map((loading) =>
    deflectionUnder(model, span, gauge, loading),
  );
  return worstOf(deflections, ({ net }) => net);
}

export function ownLimit({ member }: BeamModel, span: Span, steps: Step[]): number {
  const { limitRatio, limitMm = Infinity } = member.deflection ?? {};
  return Math.min(limitMm, limitRatio === undefined ? Infinity : limitOf(span, limitRatio, steps));
}

function checksOf(model: BeamModel, span: Span, gauge: Gauge): Check[] {
  const worst = worstDeflection(model, span, gauge);
  if (!worst) return [];
  const shared = [...model.materials.service.steps];
  deflectionUnder(model, span, gauge, worst.loading, shared, worst.x);
  const sense = text(worst.longTerm < 0 ? 'beam.note.rises' : 'beam.note.immediate', {
    immediate: Math.abs(worst.immediate),
  });
  const isCarried = gauge.lengthM !== span.lengthM;
  const note = gauge.isFromSupports
    ? text('beam.note.from-supports', { sense })
    : isCarried
      ? text('beam.note.carried-span', { sense, length: gauge.lengthM })
      : sense;
  const against = (own: CheckHeading, capacity: number, steps: Step[]): Check =>
    compared(own, {
      demand: worst.net,
      capacity,
      combination: worst.loading.combination.name,
      place: placeInSpan(span, worst.x),
      note,
      warning: serviceWarning(model),
      steps,
    });
  const [steps, ownSteps] = [[...shared], [...shared]];
  const visual = against(heading, limitOf(gauge, spanRatios.visual, steps), steps);
  const capacity = gauge.isFromSupports ? Infinity : ownLimit(model, span, ownSteps);
  return capacity === Infinity ? [visual] : [visual, against(ownHeading, capacity, ownSteps)];
}

/** The answer when the deflection cannot be found, or null when it can. */
export function deflectionObstacle(model: BeamModel): Check | null {
  if (model.forces.parts.length === 0 || lasting(model).length === 0) return withoutService(heading, model);
  if (model.reinforcement.layers.length === 0) return notChecked(heading, text('beam.note.no-bars'));
  const cases = model.uncoveredCases.join(', ');
  return cases ? notChecked(heading, text('beam.note.uncovered', { cases })) : null;
}

export const deflection: BeamRule = {
  heading,
  verify: (model) =>
    deflectionObstacle(model) ??
    model.forces.layout.spans.flatMap((span) =>
      gaugesOf(span).flatMap((gauge) => checksOf(model, span, gauge)),
    ),
};

export const camber: BeamRule = {
  heading: camberHeading,
  verify: (model) =>
    model.forces.layout.spans
      .filter((span) => camberOf(model, span) > 0)
      .map((span) => {
        const steps: Step[] = [];
        const capacity = limitOf(span, spanRatios.camber, steps);
        return compared(camberHeading, {
          demand: camberOf(model, span),
          capacity,
          place: placeInSpan(span),
          steps,
        });
      }),
};
