import { leastCoverCm, leastFck, nominalCoverCm } from '../../../../code/durability.ts';
import { type Check, type CheckHeading, compared, notChecked } from '../../../../core/check.ts';
import { formula, stated, type Step } from '../../../../core/formula.ts';
import type { Rule } from '../../../../core/rule.ts';
import { depthInsideCm } from '../../../../section/geometry/outline.ts';
import type { ColumnModel } from '../../model.ts';
import { text } from '../../texts.ts';

const heading: CheckHeading = { id: 'column.cover', category: 'detailing', clause: '7.4.7', unit: 'mm' };

/** The bar's own cover must be at least its diameter, and the aggregate must pass (7.4.7.5 and 7.4.7.6). */
const coverOfTie = formula({
  label: text('column.step.required-cover'),
  symbol: 'c_{min}',
  expression: 'max(cnom, phi - phiT, dmax / 1.2)',
  inputs: { cnom: 'c_{nom}', phi: '\\phi', phiT: '\\phi_t', dmax: 'd_{max}' },
  unit: 'mm',
  clause: '7.4.7',
});

const providedCover = formula({
  label: text('column.step.provided-cover'),
  symbol: 'c',
  expression: 'a - phi / 2 - phiT',
  inputs: { a: "d'", phi: '\\phi', phiT: '\\phi_t' },
  unit: 'mm',
});

const nominalHeading = {
  label: text('column.step.nominal-cover'),
  symbol: 'c_{nom}',
  unit: 'mm',
  clause: '7.4.7.2',
};
const reducedHeading = { ...nominalHeading, label: text('column.step.reduced-cover') };

const SOIL_COVER_MM = 45;

/** In mm, to the outside of the tie. A design takes Table 7.2 whole; a check also grants its allowance. */
export function requiredCover(
  { maxAggregateMm, exposureClass, member }: ColumnModel,
  { phi, phiT, withAllowance }: { phi: number; phiT: number; withAllowance: boolean },
  steps?: Step[],
): number {
  const tabled = 10 * nominalCoverCm('column', exposureClass);
  const { concrete, strictControl, soilContact } = member;
  const least = withAllowance
    ? 10 * leastCoverCm('column', exposureClass, { fck: concrete.fck, strictControl })
    : tabled;
  const cover = soilContact ? Math.max(least, SOIL_COVER_MM) : least;
  const cnom = stated(cover < tabled ? reducedHeading : nominalHeading, cover, steps);
  return coverOfTie({ cnom, phi, phiT, dmax: maxAggregateMm }, steps);
}

function verify(model: ColumnModel): Check[] {
  const { stirrups, bars } = model.member;
  if (bars.length === 0) return [];
  const { outline } = model.column.geometry.section;
  const phiT = stirrups?.diameterMm ?? 0;
  const covers = bars.map((bar, index) => {
    const values = { a: 10 * depthInsideCm(outline, bar.xCm, bar.yCm), phi: bar.diameterMm, phiT };
    return {
      values,
      number: index + 1,
      slack: providedCover(values) / requiredCover(model, { phi: values.phi, phiT, withAllowance: true }),
    };
  });
  const { values, number } = covers.reduce((least, each) => (each.slack < least.slack ? each : least));
  const steps: Step[] = [];
  const demand = requiredCover(model, { ...values, withAllowance: true }, steps);
  const place = text('column.place.bar', { number });
  const check = compared(heading, { demand, capacity: providedCover(values, steps), place, steps });
  // Without its ties the cover is unknown, unless it is too small even for the bare bars.
  return [stirrups || check.status !== 'pass' ? check : notChecked(heading, text('column.no-stirrups'))];
}

export const coverRule: Rule<ColumnModel> = { heading, verify };

const concreteClass: CheckHeading = {
  id: 'column.concrete-class',
  category: 'detailing',
  clause: '7.4.2',
  unit: 'MPa',
};

function verifyClass({ member, exposureClass }: ColumnModel): Check {
  const steps: Step[] = [];
  const label = text('column.step.least-class', { exposure: exposureClass });
  const { unit, clause } = concreteClass;
  const demand = stated({ label, symbol: 'f_{ck,min}', unit, clause }, leastFck[exposureClass], steps);
  return compared(concreteClass, { demand, capacity: member.concrete.fck, steps });
}

export const concreteClassRule: Rule<ColumnModel> = { heading: concreteClass, verify: verifyClass };
