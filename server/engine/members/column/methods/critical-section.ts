import type { PerAxis } from '../axes.ts';
import type { Strength } from '../strength.ts';
import { type RatedSection, type SectionMoments, type Totals, worstRated } from './outcome.ts';

/** What rests on tests and not on a proof spares no section whose |M|/MRd could be above this. */
export const NEAR_THE_LIMIT = 0.8;
/** The Mx–My curve of a compressed section is convex to within 3% or so, which an L reaches near NRd. */
const CONVEXITY_MARGIN = 1.1;

function rated(strength: Strength, n: number, { height, mx, my }: SectionMoments): RatedSection {
  const { utilisation, bending, capacity } = strength.rate(n, mx, my);
  return { height, mx, my, utilisation, bending, capacity };
}

/** Rates those that could be the worst, and keeps their order. */
type Selection = (strength: Strength, n: number, sections: SectionMoments[]) => RatedSection[];

const everyOne: Selection = (strength, n, sections) => sections.map((section) => rated(strength, n, section));

const covers = (a: PerAxis, b: PerAxis): boolean =>
  Math.abs(a.mx) >= Math.abs(b.mx) && Math.abs(a.my) >= Math.abs(b.my);

/** Leaves out each section whose moments about both axes are no larger than another's. */
const undominated: Selection = (strength, n, sections) => {
  let kept: SectionMoments[] = [];
  for (const section of sections) {
    if (kept.some((other) => covers(other, section))) continue;
    kept = kept.filter((other) => !covers(section, other));
    kept.push(section);
  }
  return everyOne(strength, n, kept);
};

const cross = (a: PerAxis, b: PerAxis): number => a.mx * b.my - a.my * b.mx;

/** In a convex curve, α·A + β·B has at most α times the |M|/MRd of A and β times that of B. They are its neighbours. */
function bendingBound(point: PerAxis, known: readonly RatedSection[]): number {
  let before: RatedSection | undefined;
  let after: RatedSection | undefined;
  for (const other of known) {
    const side = cross(other, point);
    const along = other.mx * point.mx + other.my * point.my;
    if (side === 0 && along > 0) return (other.bending * along) / (other.mx ** 2 + other.my ** 2);
    if (side > 0 && (!before || cross(before, other) > 0)) before = other;
    if (side < 0 && (!after || cross(other, after) > 0)) after = other;
  }
  if (!before || !after) return Infinity;
  const span = cross(before, after);
  // Neighbours in one line, or more than half a turn apart, enclose nothing.
  if (!(span > 1e-9 * Math.abs(before.mx * after.mx + before.my * after.my))) return Infinity;
  return (cross(point, after) * before.bending + cross(before, point) * after.bending) / span;
}

/** From the largest moments down, leaves out each section that those already rated enclose. */
const unenclosed: Selection = (strength, n, sections) => {
  const { widthCm, heightCm } = strength.surface.solver.section.outline;
  const sizes = sections.map(({ mx, my }) => (mx / heightCm) ** 2 + (my / widthCm) ** 2);
  const inOrder = new Array<RatedSection | undefined>(sections.length);
  const known: RatedSection[] = [];
  let highest = 0;
  for (const index of sections.map((_, i) => i).sort((a, b) => sizes[b]! - sizes[a]!)) {
    const section = sections[index]!;
    if (CONVEXITY_MARGIN * bendingBound(section, known) < Math.min(highest, NEAR_THE_LIMIT)) continue;
    const rating = (inOrder[index] = rated(strength, n, section));
    known.push(rating);
    highest = Math.max(highest, rating.bending);
  }
  return inOrder.filter((each) => each !== undefined);
};

function worstSelected(
  strength: Strength,
  n: number,
  { sections, around }: Totals,
  select: Selection,
): RatedSection {
  let critical = worstRated(select(strength, n, sections));
  if (!around) return critical;
  for (const share of [1 / 3, 1 / 9])
    critical = worstRated([critical, ...everyOne(strength, n, around(critical, share))]);
  return critical;
}

/**
 * The section of highest utilisation, of which there must be one. In compression the resistance curve is convex, so a
 * doubly symmetric section is no worse off under smaller moments. In tension neither holds.
 */
export function criticalSection(strength: Strength, n: number, totals: Totals): RatedSection {
  if (strength.doublySymmetric && n > 0) {
    const critical = worstSelected(strength, n, totals, undominated);
    if (critical.utilisation < NEAR_THE_LIMIT) return critical;
  }
  return worstSelected(
    strength,
    n,
    totals,
    n > 0 && strength.surface.surroundsOrigin(n) ? unenclosed : everyOne,
  );
}
