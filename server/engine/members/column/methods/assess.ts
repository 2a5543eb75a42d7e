import { mostUtilised } from '../../../core/select.ts';
import { type Axis, axes, type PerAxis, perAxis } from '../axes.ts';
import type { Situation } from '../column.ts';
import { peakMoment } from '../first-order.ts';
import { generalTotals } from './general/general-method.ts';
import type { ColumnMethod } from '../fields.ts';
import { criticalSection } from './critical-section.ts';
import { addedEccentricity, creepBuckling } from './eccentricities.ts';
import { BOTH_SENSES, firstOrderSections, pairings } from './first-order-sections.ts';
import { type Collapse, isCollapse, type RatedSection, type Totals, unlessCollapsed } from './outcome.ts';
import { type ApproximateMethod, slendernessAbout, totalMoment } from './standard-column.ts';

/** `first-order` is what is left to check when no method may be used. */
export type Approach = ColumnMethod | 'first-order';

/** One situation by one method, in the worst sense of its imperfections. */
export interface Assessment {
  situation: Situation;
  approach: Approach;
  sense: PerAxis;
  utilisation: number;
  /** After a collapse, the worst first-order section. */
  critical: RatedSection;
  collapse: Collapse | null;
}

function sensesAbout(situation: Situation, method: ColumnMethod, axis: Axis): readonly number[] {
  if (method === 'general') return addedEccentricity(situation, method, axis) > 0 ? BOTH_SENSES : [1];
  if (!situation.column.geometry.doublySymmetric) return BOTH_SENSES;
  return [peakMoment(situation.loading[axis]) < 0 ? -1 : 1];
}

function isDispensed(situation: Situation, method: ApproximateMethod, axis: Axis): boolean {
  const { lambda, lambda1 } = slendernessAbout(situation, axis);
  return lambda < lambda1 && addedEccentricity(situation, method, axis) === 0;
}

/** One intermediate section, where the totals about both axes act together (15.8.3.3.5). */
function approximateTotals(
  situation: Situation,
  method: ApproximateMethod,
  sense: PerAxis,
): Totals | Collapse {
  if (axes.every((axis) => isDispensed(situation, method, axis))) return { sections: [] };
  const totals = unlessCollapsed(
    axes.map((axis) => totalMoment(situation, method, { axis, sense: sense[axis] })),
  );
  if (isCollapse(totals)) return totals;
  const [mx = NaN, my = NaN] = totals;
  return { sections: [{ height: null, mx: sense.mx * mx, my: sense.my * my }] };
}

export function bowOf(situation: Situation, sense: PerAxis): PerAxis {
  return perAxis((axis) => sense[axis] * addedEccentricity(situation, 'general', axis));
}

export function totalsOf(situation: Situation, approach: Approach, sense: PerAxis): Totals | Collapse {
  if (approach === 'first-order') return { sections: [] };
  const collapse = creepBuckling(situation, approach);
  if (collapse) return collapse;
  if (approach !== 'general') return approximateTotals(situation, approach, sense);
  return generalTotals(situation, bowOf(situation, sense));
}

/** A collapse counts as the inverse of its load factor, and as above 1 even where that rounds to 1. */
export function utilisationOf(critical: RatedSection, collapse: Collapse | null): number {
  if (!collapse) return critical.utilisation;
  return Math.max(critical.utilisation, collapse.loadFactor === null ? 0 : 1 / collapse.loadFactor, 1.001);
}

function assessInSense(situation: Situation, approach: Approach, sense: PerAxis): Assessment {
  const { strength, loading } = situation;
  const found = totalsOf(situation, approach, sense);
  const [collapse, totals] = isCollapse(found) ? [found, null] : [null, found];
  const sections = [...firstOrderSections(situation), ...(totals?.sections ?? [])];
  const critical = criticalSection(strength, loading.n, { sections, around: totals?.around });
  return { situation, approach, sense, utilisation: utilisationOf(critical, collapse), critical, collapse };
}

/** Tension straightens a column, so it takes no second-order effect. */
export function assess(situation: Situation, approach: Approach): Assessment {
  if (approach === 'first-order' || !(situation.loading.n > 0)) {
    return assessInSense(situation, 'first-order', { mx: 1, my: 1 });
  }
  const senses = pairings(perAxis((axis) => sensesAbout(situation, approach, axis)));
  return mostUtilised(senses.map((sense) => assessInSense(situation, approach, sense)));
}
