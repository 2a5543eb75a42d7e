import { barAreaCm2 } from '../../../../code/materials/steel.ts';
import { requiredStirrups, strutEfficiency } from '../../../../code/shear.ts';
import {
  barsForTorsion,
  outerLeg,
  stirrupsForTorsion,
  strutInteraction,
  torsionStrut,
} from '../../../../code/torsion.ts';
import { type Check, type CheckHeading, compared, notChecked } from '../../../../core/check.ts';
import { formula, stated, type Step } from '../../../../core/formula.ts';
import type { Rule } from '../../../../core/rule.ts';
import { memoisedOn, mostUtilised } from '../../../../core/select.ts';
import { signedArea } from '../../../../section/geometry/plane.ts';
import { rate } from '../../../../section/resistance/utilisation.ts';
import { ratingNote, ratingSteps } from '../../../../section/steps.ts';
import type { Geometry } from '../../geometry.ts';
import { assess } from '../../methods/assess.ts';
import { firstOrderSections } from '../../methods/first-order-sections.ts';
import { type ColumnModel, planFor } from '../../model.ts';
import { text } from '../../texts.ts';
import { centreOf, inset, lengthOf, nearestOn, sidesOf } from '../detailing/sides.ts';
import { type ShearCase, shearCases, sharesOf, worstCase } from './cases.ts';

const struts: CheckHeading = { id: 'column.torsion', category: 'ultimate', clause: '17.7.2.2', unit: '' };
const ties: CheckHeading = { ...struts, id: 'column.torsion-ties', clause: '17.7.2.3', unit: 'cm²/m' };
const bars: CheckHeading = { ...struts, id: 'column.torsion-bars', clause: '17.7.1', unit: 'kN·m' };

interface Tube {
  he: number;
  ae: number;
  ue: number;
}

/** 17.5.1.4.1 for any outline, in cm. The wall of a hollow section is no thicker than the real one. */
const tubeOf = memoisedOn(({ section, sides, bars: placed, leastDimensionCm: b }: Geometry): Tube => {
  const { rings } = section.outline;
  const c1 = Math.min(...placed.map((bar) => nearestOn(sides, centreOf(bar)).distance));
  const thickest = Math.min(signedArea(rings[0] ?? []) / lengthOf(sides), rings.length > 1 ? b : b / 2);
  const isThin = thickest < 2 * c1;
  const he = isThin && rings.length === 1 ? Math.min(thickest, b - 2 * c1) : thickest;
  const centreLine = inset(sides, isThin ? c1 : he / 2);
  return { he: Math.max(he, 0), ae: signedArea(centreLine), ue: lengthOf(sidesOf(centreLine)) };
});

const clause = '17.5.1.4.1';

function tubeFor({ column: { geometry } }: ColumnModel, { tsd }: ShearCase, steps?: Step[]): Tube {
  const tube = tubeOf(geometry);
  if (!steps) return tube;
  stated({ label: text('column.step.torque'), symbol: 'T_{Sd}', unit: 'kN·m' }, tsd, steps);
  stated({ label: { key: 'beam.step.tube-wall' }, symbol: 'h_e', unit: 'cm', clause }, tube.he, steps);
  stated({ label: { key: 'beam.step.tube-area' }, symbol: 'A_e', unit: 'cm²', clause }, tube.ae, steps);
  return tube;
}

/** The minimum of 17.5.1.2 binds a torque that equilibrium needs, as a cantilever's is, or that cracks. */
export function needsTorsionSteel(model: ColumnModel, each: ShearCase): boolean {
  if (each.tsd === 0) return false;
  const { ae, he } = tubeFor(model, each);
  const stressMpa = (1000 * each.tsd) / (2 * ae * he);
  return model.column.support === 'cantilever' || stressMpa > each.situation.strength.materials.fctkInf;
}

const twisted = (model: ColumnModel): ShearCase[] => (shearCases(model) ?? []).filter(({ tsd }) => tsd > 0);

function verifyStruts(model: ColumnModel): Check[] {
  return worstCase(struts, twisted(model), (each, _legs, steps) => {
    const { vsd, tsd, web } = each;
    const { vrd2 } = sharesOf(model, each, steps);
    const trd2 = torsionStrut({ ...web, ...tubeFor(model, each, steps), av2: strutEfficiency(web) }, steps);
    const demand = trd2 > 0 ? strutInteraction({ vsd, vrd2, tsd, trd2 }, steps) : Infinity;
    return compared(struts, { demand, capacity: 1, steps });
  });
}

function verifyTies(model: ColumnModel): Check[] {
  const { stirrups } = model.member;
  return worstCase(ties, twisted(model), (each, legs, steps) => {
    if (!stirrups) return notChecked(ties, text('column.no-stirrups'));
    const { vsd, tsd, web } = each;
    const shear = requiredStirrups(web, sharesOf(model, each, steps).vc, vsd, steps);
    const torsion = stirrupsForTorsion({ ...web, ...tubeFor(model, each, steps), tsd }, steps);
    const demand = outerLeg({ shear, legs, torsion }, steps);
    const capacity = (100 * barAreaCm2(stirrups.diameterMm)) / stirrups.spacingCm;
    return compared(ties, { demand, capacity, steps });
  });
}

const withTrussPull = formula({
  label: text('column.step.torsion-pull'),
  symbol: 'N_{Sd,T}',
  unit: 'kN',
  clause: bars.clause,
  expression: 'N - asl * fywd / 10',
  inputs: { N: 'N_d', asl: 'A_{s\\ell}', fywd: 'f_{ywd}' },
});

/** A pull below this share of Ac·fcd is rated at the first-order moments, which spares a second analysis. */
const SLIGHT_PULL = 0.005;

/** The truss pulls on the bars with Asl·fywd, and the section must take that with its other forces. */
function verifyBars(model: ColumnModel): Check[] {
  const cases = twisted(model).filter(({ axis }) => axis === 'mx');
  if (cases.length === 0) return [];
  const axialForce = (each: ShearCase, steps?: Step[]): number => {
    const asl = barsForTorsion({ ...each.web, ...tubeFor(model, each, steps), tsd: each.tsd }, steps);
    return withTrussPull({ N: each.situation.loading.n, asl, fywd: each.web.fywd }, steps);
  };
  const rated = cases.flatMap((each) => {
    const { situation } = each;
    const n = axialForce(each);
    const isSlight =
      situation.loading.n - n < SLIGHT_PULL * situation.strength.fcd * model.column.geometry.area;
    const totals = isSlight ? [] : [assess(situation, planFor(model, model.method).approach).critical];
    return [...firstOrderSections(situation), ...totals].map(({ mx, my }) => ({
      each,
      forces: { n, mx, my },
      ...rate(situation.strength.surface, { n, mx, my }),
    }));
  });
  const worst = mostUtilised(rated);
  const { each, forces, demand, capacity, utilisation, governs } = worst;
  const steps: Step[] = [];
  axialForce(each, steps);
  steps.push(...ratingSteps(each.situation.strength.surface, forces, worst));
  const details = { combination: each.situation.combination.name, note: ratingNote(worst, forces), steps };
  const heading = governs === 'moment' ? bars : { ...bars, unit: 'kN' };
  return [compared(heading, { ...details, demand, capacity, utilisation })];
}

export const torsionStrutRule: Rule<ColumnModel> = { heading: struts, verify: verifyStruts };
export const torsionTieRule: Rule<ColumnModel> = { heading: ties, verify: verifyTies };
export const torsionBarRule: Rule<ColumnModel> = { heading: bars, verify: verifyBars };
