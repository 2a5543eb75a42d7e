import { profileOf } from '../../../../section/solver/extent.ts';
import type { SectionSolver } from '../../../../section/solver/solver.ts';
import type { StrainPlane } from '../../../../section/solver/state.ts';
import { type Axis, type PerAxis, perAxis } from '../../axes.ts';
import type { Situation } from '../../column.ts';
import { hasTransverseLoads, type MomentDiagram, peakMoment } from '../../first-order.ts';
import { NEAR_THE_LIMIT } from '../critical-section.ts';
import { addedEccentricity, creepBuckling } from '../eccentricities.ts';
import { tiltMoment } from '../first-order-sections.ts';
import type { Strut } from './beam-column.ts';
import { strutOf } from './general-method.ts';
import { Station } from './station.ts';

/*
 * What the General Method can find at most, from one section in place of a whole column.
 *
 * Take a box |Mx| ≤ X, |My| ≤ Y at the combination's own N, in which the tangent flexibility about an axis is at most f.
 * A doubly symmetric section has no curvature about an axis with no moment, so there κ = φ·M with 0 ≤ φ ≤ f. The total
 * moment M = M1 + N·ℓ²·G(φ·M), with G the column's positive Green's operator, is then at most that of an elastic column
 * of flexibility f, which has a closed form. If those of both axes fall within the box, so does an equilibrium, and it
 * is stable if the elastic column is. Its utilisation is at most that of the corner.
 *
 * Two premises are tested and not proved: while no bar yields the section is softest at a corner, and it is no worse
 * off under smaller moments. So f has a margin, and near the limit or near buckling there is no bound.
 */

const FLEXIBILITY_MARGIN = 1.25;
/** Covers the 0.2% to which the General Method settles its moments. */
const MOMENT_MARGIN = 1.01;
/** Of the elastic column's Euler load. */
const NEAR_BUCKLING = 0.8;
const BOXES = 3;
const BOX_GROWTH = 1.15;
const MAX_ITERATIONS = 12;
const TOLERANCE = 0.01;

function yields({ section: { steel }, laws }: SectionSolver, { strain, kx, ky }: StrainPlane): boolean {
  const yieldStrain = laws.steel.yieldStress / laws.steel.modulus;
  for (let i = 0; i < steel.length; i += 3)
    if (Math.abs(strain + kx * steel[i + 1]! + ky * steel[i]!) > yieldStrain) return true;
  return false;
}

/** The section under these design moments, or null if it has no stiffness there or a bar yields. */
function elasticStation({ solver, loading, gammaF3 }: Strut, mx: number, my: number): Station | null {
  const station = new Station(0, mx, my);
  const n = loading.n / gammaF3;
  station.restart();
  for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
    if (!station.linearise(solver, n, 1 / gammaF3)) return null;
    if (station.advance(solver, n, 0, 0) < TOLERANCE)
      return yields(solver, station.trialPlane) ? null : station;
  }
  return null;
}

type Flexibility = Pick<Station, 'fxx' | 'fxy' | 'fyy'>;

/** The largest at the box's corners. A cracked section can be softer about one axis when it is not bent about the other. */
export function flexibilityWithin(strut: Strut, { mx, my }: PerAxis): Flexibility | null {
  const both = elasticStation(strut, mx, my);
  if (!both || profileOf(strut.solver.section, both.trialPlane).bottom >= 0) return both;
  const [aboutX, aboutY] = [elasticStation(strut, mx, 0), elasticStation(strut, 0, my)];
  if (!aboutX || !aboutY) return null;
  return {
    fxx: Math.max(both.fxx, aboutX.fxx, aboutY.fxx),
    fxy: both.fxy,
    fyy: Math.max(both.fyy, aboutX.fyy, aboutY.fyy),
  };
}

/** The largest moment in an elastic column with k² = N·ℓe²/EI, whose bow gives `byBow` at first order. */
function amplified(diagram: MomentDiagram, byBow: number, k: number): number {
  const peak = Math.abs(peakMoment(diagram));
  const bowed = byBow / (1 - (k / Math.PI) ** 2);
  if (diagram.support !== 'pinned' || hasTransverseLoads(diagram)) return bowed + peak / Math.cos(k / 2);
  // An opposite moment at the other end may bend a stiffer stretch, so it is no relief.
  const { base, top } = diagram;
  const other = base * top > 0 ? Math.min(Math.abs(base), Math.abs(top)) : 0;
  const cos = Math.cos(k);
  if (other <= peak * cos) return bowed + peak;
  return bowed + Math.hypot(peak, (other - peak * cos) / Math.sin(k));
}

/** The largest totals if the moments stay within the box. Null where nothing can be said. */
function totalsWithin(strut: Strut, box: PerAxis): PerAxis | null {
  const flexibility = flexibilityWithin(strut, box);
  if (!flexibility) return null;
  const { loading, bow, effectiveLength: le, gammaF3 } = strut;
  const n = (FLEXIBILITY_MARGIN * loading.n) / gammaF3;
  const aboutX = n * flexibility.fxx * le.mx ** 2;
  const aboutY = n * flexibility.fyy * le.my ** 2;
  const coupling = n * Math.abs(flexibility.fxy) * le.mx * le.my;
  if (!(Math.max(aboutX, aboutY) + coupling < NEAR_BUCKLING * Math.PI ** 2)) return null;
  return {
    mx: amplified(loading.mx, loading.n * bow.mx, Math.sqrt(aboutX)),
    my: amplified(loading.my, loading.n * bow.my, Math.sqrt(aboutY)),
  };
}

function largestTotals(strut: Strut): PerAxis | null {
  const { loading, bow } = strut;
  let box = perAxis((axis) => Math.abs(peakMoment(loading[axis])) + 2 * loading.n * bow[axis]);
  for (let tried = 0; tried < BOXES; tried++) {
    const totals = totalsWithin(strut, box);
    if (!totals || (totals.mx <= box.mx && totals.my <= box.my)) return totals;
    box = { mx: BOX_GROWTH * totals.mx, my: BOX_GROWTH * totals.my };
  }
  return null;
}

/** No less than the utilisation by the General Method. Infinite where there is no bound. */
export function utilisationBound(situation: Situation): number {
  const { column, strength, loading } = situation;
  const isPlain = strength.doublySymmetric && !column.geometry.section.deductBars;
  if (!isPlain || !(loading.n > 0) || creepBuckling(situation, 'general')) return Infinity;
  const bow = perAxis((axis) => addedEccentricity(situation, 'general', axis));
  const totals = largestTotals(strutOf(situation, bow));
  if (!totals) return Infinity;
  const largest = (axis: Axis): number =>
    MOMENT_MARGIN * Math.max(totals[axis], Math.abs(peakMoment(loading[axis])) + tiltMoment(situation, axis));
  const { utilisation, bending } = strength.rate(loading.n, largest('mx'), largest('my'));
  return bending < NEAR_THE_LIMIT ? utilisation : Infinity;
}
