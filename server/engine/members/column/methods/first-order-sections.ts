import { type Axis, axes, type PerAxis, perAxis } from '../axes.ts';
import { accidentalEccentricity } from '../clauses/imperfection.ts';
import type { Situation } from '../column.ts';
import { hasTransverseLoads, type Loading, momentsAt, peakHeights } from '../first-order.ts';
import type { SectionMoments } from './outcome.ts';

/** Two curved diagrams can be worst together away from either one's peak. */
const SPAN_SECTIONS = 32;

/** Every pairing of a sense about x with a sense about y. */
export function pairings(senses: PerAxis<readonly number[]>): PerAxis[] {
  const pairs: PerAxis[] = [];
  for (const mx of senses.mx) for (const my of senses.my) pairs.push({ mx, my });
  return pairs;
}

export const BOTH_SENSES = [1, -1] as const;

function heightsToCheck(loading: Loading): number[] {
  if (!axes.some((axis) => hasTransverseLoads(loading[axis]))) return [0, 1];
  const even = Array.from({ length: SPAN_SECTIONS - 1 }, (_, i) => (i + 1) / SPAN_SECTIONS);
  return [...new Set([...peakHeights(loading.mx), ...peakHeights(loading.my), ...even])];
}

/** Out of plumb: θ1·ℓe at both ends of a pinned column, and θ1·ℓe/2 at the base of a cantilever. */
export function tiltMoment({ column, loading }: Situation, axis: Axis): number {
  const { support, effectiveLength, imperfection } = column;
  if (imperfection !== 'eccentricity') return 0;
  return (support === 'pinned' ? 2 : 1) * loading.n * accidentalEccentricity(support, effectiveLength[axis]);
}

function tiltedEnds(situation: Situation): SectionMoments[] {
  const { column, loading } = situation;
  const added = perAxis((axis) => tiltMoment(situation, axis));
  return (column.support === 'pinned' ? [0, 1] : [0]).flatMap((height) => {
    const moments = momentsAt(loading, height);
    return pairings({ mx: BOTH_SENSES, my: BOTH_SENSES }).map((sense) => ({
      height,
      ...perAxis((axis) => moments[axis] + sense[axis] * added[axis]),
    }));
  });
}

/** What the column must resist by any method, since second-order effects never count as a relief. */
export function firstOrderSections(situation: Situation): SectionMoments[] {
  const { column, loading } = situation;
  const sections = heightsToCheck(loading).map((height) => {
    const { mx, my } = momentsAt(loading, height);
    return { height, mx, my };
  });
  const isTilted = column.imperfection === 'eccentricity' && loading.n > 0;
  return isTilted ? [...sections, ...tiltedEnds(situation)] : sections;
}
