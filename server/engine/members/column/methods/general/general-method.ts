import { bracketedRoot } from '../../../../core/roots.ts';
import { axes, type PerAxis, perAxis, resultant } from '../../axes.ts';
import type { Situation } from '../../column.ts';
import { criticalSection } from '../critical-section.ts';
import { stretchingCreep } from '../eccentricities.ts';
import type { Collapse, SectionMoments, Totals } from '../outcome.ts';
import { BeamColumn, type Strut } from './beam-column.ts';

const FIRST_SEGMENTS = 8;
const MOST_SEGMENTS = 256;
/** The segments are doubled until no total moment changes by more than this. */
const SETTLED = 0.002;
/** The relative precision of a load factor. */
const FACTOR_TOLERANCE = 5e-4;
const NEGLIGIBLE_FACTOR = 1e-4;

export function strutOf(situation: Situation, bow: PerAxis): Strut {
  const { column, strength, loading } = situation;
  const solver = strength.secondOrder(column.generalPeak, stretchingCreep(situation, 'general'));
  return { solver, loading, bow, effectiveLength: column.effectiveLength, gammaF3: column.gammaF3 };
}

/** Raises the loads to `target`, or as near to it as a stable equilibrium goes. */
export function loadedInSteps(strut: Strut, segments: number, target = 1): BeamColumn {
  const column = new BeamColumn(strut, segments);
  // A failure counts only from close by: from further off it may be Newton's, and not the column's.
  while (!column.load(target)) {
    let failing = target;
    while (failing - column.factor > FACTOR_TOLERANCE * failing && failing > NEGLIGIBLE_FACTOR) {
      const middle = (column.factor + failing) / 2;
      if (!column.load(middle)) failing = middle;
    }
    if (!column.load(failing) || failing === target) break;
  }
  return column;
}

function agree(coarse: BeamColumn, fine: BeamColumn): boolean {
  const [change, size] = [perAxis(() => 0), perAxis(() => 0)];
  coarse.stations.forEach((station, index) => {
    const before = coarse.momentsAt(station);
    const after = fine.momentsAt(fine.stations[2 * index]!);
    change.mx = Math.max(change.mx, Math.abs(after.mx - before.mx));
    change.my = Math.max(change.my, Math.abs(after.my - before.my));
    size.mx = Math.max(size.mx, Math.abs(after.mx));
    size.my = Math.max(size.my, Math.abs(after.my));
  });
  // A moment that is next to nothing, beside the other or beside N at a millimetre, has no digits to settle.
  const negligible = 0.01 * resultant(size) + 0.001 * fine.strut.loading.n;
  return axes.every((axis) => change[axis] <= SETTLED * Math.max(size[axis], negligible));
}

/** Its factor is below 1 when the loads cannot be reached. Null when no mesh settles the moments. */
export function settledColumn(strut: Strut): BeamColumn | null {
  let coarse = new BeamColumn(strut, FIRST_SEGMENTS);
  if (!coarse.load(1)) coarse = loadedInSteps(strut, 2 * FIRST_SEGMENTS);
  while (coarse.factor === 1) {
    if (coarse.segments >= MOST_SEGMENTS) return null;
    let fine = coarse.refined();
    if (!fine.load(1)) fine = loadedInSteps(strut, fine.segments);
    if (fine.factor === 1 && agree(coarse, fine)) return fine;
    coarse = fine;
  }
  return coarse;
}

export function totalsAlong(column: BeamColumn): Totals {
  const sectionAt = (height: number): SectionMoments => ({ height, ...column.momentsAtHeight(height) });
  return {
    sections: column.stations.map((station) => {
      const { mx, my } = column.momentsAt(station);
      return { height: station.height, mx, my };
    }),
    around: ({ height }, share) => {
      const step = share / column.segments;
      const heights = height === null ? [] : [height - step, height + step];
      return heights.filter((at) => at > 0 && at < 1).map(sectionAt);
    },
  };
}

function utilisationOf({ strength }: Situation, column: BeamColumn): number {
  return criticalSection(strength, column.factor * column.strut.loading.n, totalsAlong(column)).utilisation;
}

/** The load factor at which a section reaches its resistance, in a column that is past it. */
function ruptureFactor(situation: Situation, broken: BeamColumn): number {
  const excess = (factor: number): number => {
    if (factor === 0) return -1;
    const column = factor === broken.factor ? broken : loadedInSteps(broken.strut, broken.segments, factor);
    // Far beyond the resistance the utilisation may be infinite, which is no guide to the root.
    return Math.min(utilisationOf(situation, column), 3) - 1;
  };
  return bracketedRoot(excess, 0, broken.factor, FACTOR_TOLERANCE * broken.factor);
}

/** What ends a column that was loaded as far as `reached`: a section that broke on the way, or else instability. */
function collapseOf(situation: Situation, reached: BeamColumn): Collapse {
  if (utilisationOf(situation, reached) <= 1) return { cause: 'instability', loadFactor: reached.factor };
  return { cause: 'rupture', loadFactor: ruptureFactor(situation, reached) };
}

/** For a column that is stable under its loads: where its first section breaks, if one does. */
export function ruptureOnTheWay(situation: Situation, bow: PerAxis): Collapse | null {
  const column = settledColumn(strutOf(situation, bow));
  const collapse = column && collapseOf(situation, column);
  return collapse?.cause === 'rupture' ? collapse : null;
}

/** The General Method (15.8.3.2), for a column in compression with an initial bow. */
export function generalTotals(situation: Situation, bow: PerAxis): Totals | Collapse {
  const column = settledColumn(strutOf(situation, bow));
  if (!column) return { cause: 'no-convergence', loadFactor: null };
  return column.factor === 1 ? totalsAlong(column) : collapseOf(situation, column);
}
