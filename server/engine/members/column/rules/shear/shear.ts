import { barAreaCm2 } from '../../../../code/materials/steel.ts';
import { largestStirrupSpacing, minimumStirrups, shearWithStirrups } from '../../../../code/shear.ts';
import {
  type Check,
  type CheckHeading,
  compared,
  notApplicable,
  notChecked,
  withoutForces,
} from '../../../../core/check.ts';
import { formula, type Step } from '../../../../core/formula.ts';
import type { Rule } from '../../../../core/rule.ts';
import { leastElasticStress } from '../../../../section/solver/elastic-stress.ts';
import { about } from '../../axes.ts';
import { momentAt, peakHeights } from '../../first-order.ts';
import { type ColumnModel, tieSteelOf } from '../../model.ts';
import { text } from '../../texts.ts';
import { type ShearCase, shearCases, sharesOf, worstCase } from './cases.ts';
import { needsTorsionSteel } from './torsion.ts';

const shear: CheckHeading = { id: 'column.shear', category: 'ultimate', clause: '17.4.2', unit: 'kN' };
const minimum: CheckHeading = {
  id: 'column.shear-minimum',
  category: 'detailing',
  clause: '17.4.1.1',
  unit: 'cm²/m',
};
const spacing: CheckHeading = {
  id: 'column.shear-spacing',
  category: 'detailing',
  clause: '18.3.3.2',
  unit: 'cm',
};

const providedTies = formula({
  label: text('column.step.ties-provided'),
  symbol: '(A_{sw}/s)',
  unit: 'cm²/m',
  expression: '100 * n * leg / s',
  inputs: { n: 'n', leg: 'A_{\\phi t}', s: 's' },
});

/** In cm²/m. */
export function tiesOf({ member: { stirrups } }: ColumnModel, legs: number, steps?: Step[]): number {
  if (!stirrups) return 0;
  return providedTies({ n: legs, leg: barAreaCm2(stirrups.diameterMm), s: stirrups.spacingCm }, steps);
}

function verifyShear(model: ColumnModel): Check | Check[] {
  if (model.situations.length === 0) return withoutForces(shear);
  const cases = shearCases(model)?.filter(({ vsd }) => vsd > 0);
  if (!cases) return notChecked(shear, text('column.no-depth'));
  if (cases.length === 0) return notApplicable(shear, text('column.note.no-shear'));
  return worstCase(shear, cases, (each, legs, steps) => {
    const { vrd2, vc } = sharesOf(model, each, steps);
    const vrd3 = shearWithStirrups(each.web, vc, tiesOf(model, legs, steps), steps);
    if (!model.member.stirrups && each.vsd > vrd3 && each.vsd <= vrd2)
      return notChecked(shear, text('column.no-stirrups'));
    const byStruts = vrd2 < vrd3 || (!model.member.stirrups && each.vsd > vrd2);
    const note = text(byStruts ? 'column.note.struts-govern' : 'column.note.ties-govern');
    return compared(shear, {
      demand: each.vsd,
      capacity: byStruts ? vrd2 : vrd3,
      note,
      steps,
    });
  });
}

const carriesShear = (model: ColumnModel, each: ShearCase): boolean =>
  each.vsd > sharesOf(model, each).vc || needsTorsionSteel(model, each);

/** 17.4.1.1.2 c: mainly compressed, uncracked in stage I by the moment of that plane, and VSd ≤ Vc. */
function isWaived(model: ColumnModel, each: ShearCase): boolean {
  const { situation, axis } = each;
  const { loading, strength } = situation;
  if (loading.n <= 0 || carriesShear(model, each)) return false;
  const { outline } = model.column.geometry.section;
  return peakHeights(loading[axis]).every((height) => {
    const { mx, my } = about(axis, momentAt(loading[axis], height));
    const least = leastElasticStress(outline, { n: loading.n, mx, my }, outline.rings[0] ?? []);
    return -least <= strength.materials.fctkInf;
  });
}

function verifyMinimum(model: ColumnModel): Check | Check[] {
  const cases = shearCases(model) ?? [];
  if (cases.length === 0 || !model.member.stirrups) return [];
  const bound = cases.filter((each) => (each.vsd > 0 || carriesShear(model, each)) && !isWaived(model, each));
  if (bound.length === 0) return notApplicable(minimum, text('column.note.minimum-waived'));
  const { grade, fywk } = tieSteelOf(model.member);
  const note = text('column.note.minimum-applies', { grade });
  return worstCase(minimum, bound, (each, legs, steps) => {
    const { fctm } = each.situation.strength.materials;
    const strength = needsTorsionSteel(model, each) ? Math.min(fywk, 500) : fywk;
    const demand = minimumStirrups({ fctm, fywk: strength, bw: each.web.bw }, steps);
    return compared(minimum, { demand, capacity: tiesOf(model, legs, steps), note, steps });
  });
}

/** Ties that carry shear or torsion also keep to a beam's spacing (18.4.3). */
function verifySpacing(model: ColumnModel): Check[] {
  const { stirrups } = model.member;
  if (!stirrups) return [];
  const carrying = (shearCases(model) ?? []).filter((each) => carriesShear(model, each));
  return worstCase(spacing, carrying, (each, _legs, steps) => {
    const capacity = largestStirrupSpacing(each.web.d, each.vsd / sharesOf(model, each).vrd2, steps);
    return compared(spacing, { demand: stirrups.spacingCm, capacity, steps });
  });
}

export const shearRule: Rule<ColumnModel> = { heading: shear, verify: verifyShear };
export const shearMinimumRule: Rule<ColumnModel> = { heading: minimum, verify: verifyMinimum };
export const shearSpacingRule: Rule<ColumnModel> = { heading: spacing, verify: verifySpacing };
