import type { PerAxis } from '../axes.ts';
import type { Rating } from '../strength.ts';

/** The design moments at one section. */
export interface SectionMoments extends PerAxis {
  /** A fraction of the length. Null for the standard column's intermediate section, which has no set place. */
  height: number | null;
}

export type RatedSection = SectionMoments & Rating;

/** What a method finds when the column stands. */
export interface Totals {
  sections: SectionMoments[];
  /** The sections `share` of a segment above and below one, to look for the peak between stations. */
  around?: (section: SectionMoments, share: number) => SectionMoments[];
}

/** What it finds when there are no total moments to give. */
export interface Collapse {
  cause:
    'instability' | 'rupture' | 'no-convergence' | 'minimum-stiffness' | 'creep-buckling' | 'axial-force';
  /** The share of the loads that the column carries, where that is known: below 1. */
  loadFactor: number | null;
}

export function isCollapse(found: unknown): found is Collapse {
  return typeof found === 'object' && found !== null && 'cause' in found;
}

/** All the results, unless some are collapses: then the one that comes first as the loads rise. */
export function unlessCollapsed<Result>(results: (Result | Collapse)[]): Result[] | Collapse {
  const [earliest] = results.filter(isCollapse).sort((a, b) => (a.loadFactor ?? 1) - (b.loadFactor ?? 1));
  return earliest ?? (results as Result[]);
}

/** Sections that differ by less are equal but for the solver's noise, and the first of them stands. */
const NOISE = 1 + 1e-12;

/** A NaN is the worst of all. */
export function isWorse(section: Rating, than: Rating): boolean {
  if (section.utilisation === than.utilisation) return section.bending > NOISE * than.bending;
  return Number.isNaN(section.utilisation) || section.utilisation > NOISE * than.utilisation;
}

export function worstRated<Rated extends Rating>(rated: readonly Rated[]): Rated {
  return rated.reduce((worst, each) => (isWorse(each, worst) ? each : worst));
}
