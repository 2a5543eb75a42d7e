import {
  type Check,
  type CheckHeading,
  compared,
  notApplicable,
  notChecked,
  worstCheck,
} from '../../../core/check.ts';
import type { Rule } from '../../../core/rule.ts';
import type { Text } from '../../../core/text.ts';
import { axes } from '../axes.ts';
import { LEAST_CREEP } from '../clauses/creep.ts';
import { exceeds, slendernessLimits } from '../clauses/slenderness.ts';
import { GAMMA_F3, overruledAxes, shortenedAxes } from '../column.ts';
import { peakMoment } from '../first-order.ts';
import { coversBiaxialBending, refusal } from '../methods/range.ts';
import { type ColumnModel, modelOf } from '../model.ts';
import { text } from '../texts.ts';
import { verifyMinimumMoment } from './minimum-moment.ts';
import { verifyResistance } from './resistance.ts';

const ultimate = { category: 'ultimate', unit: 'kN·m' } as const;
const creep: CheckHeading = { ...ultimate, id: 'column.creep', clause: '15.8.4' };
const length: CheckHeading = { ...ultimate, id: 'column.effective-length', clause: '15.8.2' };
const biaxial: CheckHeading = { ...ultimate, id: 'column.biaxial', clause: '15.8.3.3.5' };
const factor: CheckHeading = { ...ultimate, id: 'column.gamma-f3', clause: '15.3.1' };

/** The worse of the resistance and the minimum moment, with an input that the member got wrong put right. */
function reverified(
  { id, clause }: CheckHeading,
  model: ColumnModel,
  changes: Partial<ColumnModel['member']>,
  why: Text,
): Check {
  const changed = modelOf({ ...model, member: { ...model.member, ...changes } });
  const worse = worstCheck([verifyResistance(changed), verifyMinimumMoment(changed)]);
  return { ...worse, id, clause, note: text('column.both', { first: why, second: worse.note ?? '' }) };
}

/** A φ that is left out makes the resistance `not-checked`. One that no concrete has is no better. */
function verifyCreep(model: ColumnModel): Check[] {
  const { creep: phi, column, isCompressed } = model;
  const slenderness = column.largestSlenderness;
  if (phi === undefined || !isCompressed || !exceeds(slenderness, slendernessLimits.moderate)) return [];
  const params = { phi, slenderness, least: LEAST_CREEP };
  if (phi >= LEAST_CREEP) {
    const heading: CheckHeading = { ...creep, category: 'detailing', unit: '' };
    return [
      compared(heading, { demand: LEAST_CREEP, capacity: phi, note: text('column.note.creep', params) }),
    ];
  }
  const changes = { creep: LEAST_CREEP, creepTable: undefined };
  const check = reverified(creep, model, changes, text('column.note.least-creep', params));
  return [check.status === 'fail' ? check : notChecked(creep, text('column.low-creep', params))];
}

/** A cantilever may be held in one plane, so a short length there is a question. In both, it is overruled. */
function verifyLength(model: ColumnModel): Check[] {
  const { member, isCompressed } = model;
  const [axis] = shortenedAxes(member);
  if (!axis || !isCompressed) return [];
  const params = { length: 2 * member.lengthM, axis };
  if (overruledAxes(member).length > 0)
    return [notApplicable(length, text('column.note.length-overruled', params))];
  const effectiveLengthM = { ...member.effectiveLengthM, [axis]: params.length };
  const check = reverified(length, model, { effectiveLengthM }, text('column.note.twice-the-length', params));
  if (check.status === 'pass') return [check];
  return [notChecked(length, text('column.short-length', params), { steps: check.steps })];
}

/** The standard column is named for biaxial bending only in rectangles up to λ = 90. */
function verifyBiaxial(model: ColumnModel): Check[] {
  const { column, method, situations } = model;
  if (method === 'general' || coversBiaxialBending(column) || refusal(column, method)) return [];
  const isBiaxial = situations.some(
    ({ loading }) => loading.n > 0 && axes.every((axis) => peakMoment(loading[axis]) !== 0),
  );
  return isBiaxial ? [reverified(biaxial, model, { method: 'general' }, text('column.note.biaxial'))] : [];
}

/** A larger γf3 takes the second-order effects at a lower load, so it may not be what makes a column pass. */
function verifyGammaF3(model: ColumnModel): Check[] {
  const { column, method, isCompressed } = model;
  if (column.gammaF3 <= GAMMA_F3 || !isCompressed || (method !== 'general' && method !== 'coupled'))
    return [];
  const why = text('column.note.gamma-f3', { given: column.gammaF3, most: GAMMA_F3 });
  return [reverified(factor, model, { gammaF3: GAMMA_F3 }, why)];
}

export const gammaF3Rule: Rule<ColumnModel> = { heading: factor, verify: verifyGammaF3 };
export const creepRule: Rule<ColumnModel> = { heading: creep, verify: verifyCreep };
export const effectiveLengthRule: Rule<ColumnModel> = { heading: length, verify: verifyLength };
export const biaxialRule: Rule<ColumnModel> = { heading: biaxial, verify: verifyBiaxial };
