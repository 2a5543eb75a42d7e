import { mostUtilised } from '../../core/select.ts';
import type { Situation } from './column.ts';
import { type Approach, assess, type Assessment } from './methods/assess.ts';
import { creepsByEccentricity } from './methods/eccentricities.ts';
import { utilisationBound } from './methods/general/bound.ts';
import { assessEnvelope, type EnvelopeAssessment } from './methods/minimum-envelope.ts';
import type { CombinedSituation } from './model.ts';

export type Governing<Result> = Result & { situation: CombinedSituation };

/** The other approaches cost no more than a bound would. */
const boundOf = (situation: Situation, approach: Approach): number =>
  approach === 'general' ? utilisationBound(situation) : Infinity;

/** So that of equals the first still stands. */
const TIE = 1e-9;

/** Solves them from the highest bound down, until the rest cannot govern. Null when there is no combination. */
export function governingAssessment(
  situations: readonly CombinedSituation[],
  approach: Approach,
): Governing<Assessment> | null {
  if (situations.length === 0) return null;
  const bounds = situations.length > 1 ? situations.map((each) => boundOf(each, approach)) : [Infinity];
  const solved = new Array<Assessment | undefined>(situations.length);
  let highest = 0;
  for (const index of bounds.map((_, i) => i).sort((a, b) => bounds[b]! - bounds[a]! || 0)) {
    if (bounds[index]! < highest - TIE) break;
    highest = Math.max(highest, (solved[index] = assess(situations[index]!, approach)).utilisation);
  }
  const worst = mostUtilised(solved.filter((each) => each !== undefined));
  return { ...worst, situation: situations[solved.indexOf(worst)]! };
}

export function anyFails(situations: readonly Situation[], approach: Approach): boolean {
  const stands = (situation: Situation, by: Approach): boolean => assess(situation, by).utilisation <= 1;
  // Following a column to its collapse is dear, and needless if its first-order moments already break it.
  return situations.some(
    (each) => !(boundOf(each, approach) <= 1 || (stands(each, 'first-order') && stands(each, approach))),
  );
}

/**
 * The minimum moment is a fixed eccentricity, so by the General Method a smaller force is an earlier point
 * on the load path of a larger one, and cannot govern. The approximate methods promise nothing of the kind.
 */
function isCoveredBy(situation: Situation, other: Situation, approach: Approach): boolean {
  if (situation.strength !== other.strength) return false;
  const withCreepEccentricity = approach !== 'first-order' && creepsByEccentricity(situation, approach);
  if (withCreepEccentricity && situation.sustained !== other.sustained) return false;
  const followsPath = approach === 'general' || approach === 'first-order';
  return followsPath ? situation.loading.n <= other.loading.n : situation.loading.n === other.loading.n;
}

/** Null when no combination compresses the column. */
export function governingEnvelope(
  situations: readonly CombinedSituation[],
  approach: Approach,
): Governing<EnvelopeAssessment> | null {
  const needed: CombinedSituation[] = [];
  for (const situation of situations) {
    const isCovered = needed.some((other) => isCoveredBy(situation, other, approach));
    if (situation.loading.n > 0 && !isCovered) needed.push(situation);
  }
  if (needed.length === 0) return null;
  return mostUtilised(needed.map((situation) => ({ ...assessEnvelope(situation, approach), situation })));
}

export function envelopeFails(situations: readonly CombinedSituation[], approach: Approach): boolean {
  return !((governingEnvelope(situations, approach)?.utilisation ?? 0) <= 1);
}
