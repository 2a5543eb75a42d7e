import type { Step } from '../../../core/formula.ts';
import { about, type Axis, axes, type PerAxis, perAxis } from '../axes.ts';
import { minimumMoment } from '../clauses/imperfection.ts';
import type { Situation } from '../column.ts';
import { constantMoment } from '../first-order.ts';
import { generalTotals } from './general/general-method.ts';
import { type Approach, utilisationOf } from './assess.ts';
import { criticalSection } from './critical-section.ts';
import { addedEccentricity, creepBuckling } from './eccentricities.ts';
import {
  type Collapse,
  isCollapse,
  isWorse,
  type RatedSection,
  type SectionMoments,
  type Totals,
  unlessCollapsed,
  worstRated,
} from './outcome.ts';
import type { Bending } from './secant.ts';
import { totalMoment } from './standard-column.ts';

/** An ellipse whose four half-axes may differ, as they do with asymmetric steel. All are positive. */
export type Envelope = PerAxis<{ positive: number; negative: number }>;

export interface EnvelopeAssessment {
  situation: Situation;
  approach: Approach;
  utilisation: number;
  /** With second-order effects, unless the approach has none or the column collapses. */
  envelope: Envelope;
  critical: RatedSection;
  collapse: Collapse | null;
}

export function firstOrderMinimum({ column, loading }: Situation, axis: Axis, steps?: Step[]): number {
  return minimumMoment({ N: loading.n, h: column.geometry.depth[axis] }, steps);
}

export function firstOrderEnvelope(situation: Situation): Envelope {
  return perAxis((axis) => {
    const moment = firstOrderMinimum(situation, axis);
    return { positive: moment, negative: moment };
  });
}

export function pointOn({ mx, my }: Envelope, radians: number): PerAxis {
  const [cos, sin] = [Math.cos(radians), Math.sin(radians)];
  return { mx: cos * (cos < 0 ? mx.negative : mx.positive), my: sin * (sin < 0 ? my.negative : my.positive) };
}

/** Md,tot,min: the largest total moment of a column that has the minimum moment all along it (15.3.2). */
export function minimumTotal(
  real: Situation,
  approach: Approach,
  bending: Bending,
  steps?: Step[],
): number | Collapse {
  const { axis, sense } = bending;
  const moment = firstOrderMinimum(real, axis);
  if (approach === 'first-order') return moment;
  const loading = constantMoment(real.column.support, real.loading.n, about(axis, sense * moment));
  const situation = { ...real, loading };
  const collapse = creepBuckling(situation, approach);
  if (collapse) return collapse;
  if (approach !== 'general') return totalMoment(situation, approach, bending, steps);
  const found = generalTotals(situation, about(axis, sense * addedEccentricity(situation, approach, axis)));
  return isCollapse(found) ? found : Math.max(...found.sections.map((section) => sense * section[axis]));
}

const SAMPLES_PER_QUADRANT = 9;
const HALVINGS = 5;

/** Samples the whole way round, then closes in on each sample that stands above its neighbours. */
function worstAround({ column, strength, loading }: Situation, envelope: Envelope): RatedSection {
  const rateAt = (radians: number): RatedSection & { radians: number } => {
    const { mx, my } = pointOn(envelope, radians);
    const { utilisation, bending, capacity } = strength.rate(loading.n, mx, my);
    return { height: null, mx, my, utilisation, bending, capacity, radians };
  };
  const quadrants = column.geometry.doublySymmetric ? 1 : 4;
  const step = Math.PI / 2 / SAMPLES_PER_QUADRANT;
  const samples = Array.from({ length: quadrants * SAMPLES_PER_QUADRANT + 1 }, (_, i) => rateAt(i * step));
  const isBelow = (index: number, sample: RatedSection): boolean =>
    !(samples[index] && isWorse(samples[index], sample));
  const peaks = samples.filter((sample, index) => isBelow(index - 1, sample) && isBelow(index + 1, sample));
  const refined = peaks.map((peak) => {
    let best = peak;
    for (let halving = 1; halving <= HALVINGS; halving++) {
      const reach = step / 2 ** halving;
      best = worstRated([best, rateAt(best.radians - reach), rateAt(best.radians + reach)]);
    }
    return best;
  });
  return worstRated([...samples, ...refined]);
}

function totalEnvelope(situation: Situation, approach: Approach): Envelope | Collapse {
  const senses = situation.column.geometry.doublySymmetric ? [1] : [1, -1];
  const bendings = senses.flatMap((sense) => axes.map((axis) => ({ axis, sense })));
  const totals = unlessCollapsed(bendings.map((bending) => minimumTotal(situation, approach, bending)));
  if (isCollapse(totals)) return totals;
  const [mx = NaN, my = NaN, negativeMx = mx, negativeMy = my] = totals;
  return { mx: { positive: mx, negative: negativeMx }, my: { positive: my, negative: negativeMy } };
}

const OBLIQUE_DIRECTIONS = 16;

/** An asymmetric column sways across its moment too, so the ellipse may not hold its totals: these do. */
function obliqueSections(real: Situation): SectionMoments[] | Collapse {
  const added = perAxis((axis) => addedEccentricity(real, 'general', axis));
  const envelope = firstOrderEnvelope(real);
  const totalsTowards = (radians: number): Totals | Collapse => {
    const loading = constantMoment(real.column.support, real.loading.n, pointOn(envelope, radians));
    const bow = { mx: added.mx * Math.cos(radians), my: added.my * Math.sin(radians) };
    return generalTotals({ ...real, loading }, bow);
  };
  const step = (2 * Math.PI) / OBLIQUE_DIRECTIONS;
  const found = unlessCollapsed(
    Array.from({ length: OBLIQUE_DIRECTIONS }, (_, i) => totalsTowards(i * step)),
  );
  return isCollapse(found) ? found : found.flatMap(({ sections }) => sections);
}

function collapsed(situation: Situation, approach: Approach, collapse: Collapse): EnvelopeAssessment {
  const firstOrder = assessEnvelope(situation, 'first-order');
  const utilisation = utilisationOf(firstOrder.critical, collapse);
  return { ...firstOrder, approach, utilisation, collapse };
}

/** The minimum envelope of a compressed column against its resistance curve. */
export function assessEnvelope(situation: Situation, approach: Approach): EnvelopeAssessment {
  const { column, strength, loading } = situation;
  const envelope = totalEnvelope(situation, approach);
  if (isCollapse(envelope)) return collapsed(situation, approach, envelope);
  let critical = worstAround(situation, envelope);
  if (approach === 'general' && !column.geometry.doublySymmetric) {
    const sections = obliqueSections(situation);
    if (isCollapse(sections)) return collapsed(situation, approach, sections);
    const oblique = criticalSection(strength, loading.n, { sections });
    if (isWorse(oblique, critical)) critical = oblique;
  }
  return { situation, approach, utilisation: critical.utilisation, envelope, critical, collapse: null };
}
