import type { SteelGrade } from '../../../../code/materials/fields.ts';
import { yieldStrength } from '../../../../code/materials/steel.ts';
import {
  type Check,
  type CheckHeading,
  compared,
  notApplicable,
  notChecked,
} from '../../../../core/check.ts';
import { formula, stated, type Step } from '../../../../core/formula.ts';
import type { Rule } from '../../../../core/rule.ts';
import type { ColumnModel } from '../../model.ts';
import { text } from '../../texts.ts';
import { crossTiesToHold } from '../../tie-layout.ts';
import { tieReach } from './layout.ts';

const diameter: CheckHeading = {
  id: 'column.tie-diameter',
  category: 'detailing',
  clause: '18.4.3',
  unit: 'mm',
};
const spacing: CheckHeading = {
  id: 'column.tie-spacing',
  category: 'detailing',
  clause: '18.4.3',
  unit: 'cm',
};
const crossTies: CheckHeading = {
  id: 'column.cross-ties',
  category: 'detailing',
  clause: '18.2.4',
  unit: '',
  subject: 'cross-ties',
};

const THINNEST_TIE_MM = 5;

export const leastTieDiameter = formula({
  label: text('column.step.least-tie'),
  symbol: '\\phi_{t,min}',
  expression: `max(${THINNEST_TIE_MM}, phi / 4)`,
  inputs: { phi: '\\phi' },
  unit: 'mm',
  clause: diameter.clause,
});

const spacingLimit = formula({
  label: text('column.step.widest-tie-spacing'),
  symbol: 's_{max}',
  expression: 'min(20, b, k * phi)',
  inputs: { b: 'b', k: 'k', phi: '\\phi' },
  unit: 'cm',
  clause: spacing.clause,
});

/** In cm. The clause names CA-25 and CA-50 only; CA-60 takes the stricter of the two. */
export function widestTieSpacing(
  leastDimensionCm: number,
  barMm: number,
  steel: SteelGrade,
  steps?: Step[],
): number {
  return spacingLimit({ b: leastDimensionCm, k: steel === 'CA-25' ? 24 : 12, phi: barMm / 10 }, steps);
}

/** Diameters in mm and fyk in MPa. */
const thinTieSpacing = formula({
  label: text('column.step.thin-tie-spacing'),
  symbol: 's_{max}',
  expression: '9000 * (phiT ** 2 / phi) / fyk',
  inputs: { phiT: '\\phi_t', phi: '\\phi', fyk: 'f_{yk}' },
  unit: 'cm',
  clause: spacing.clause,
});

const diametersOf = ({ member }: ColumnModel): number[] => member.bars.map(({ diameterMm }) => diameterMm);

/** A tie thinner than φ/4, of the bars' own steel, is allowed at a closer spacing. */
function verifyDiameter(model: ColumnModel): Check {
  const { stirrups, steel, stirrupSteel = steel } = model.member;
  if (!stirrups) return notChecked(diameter, text('column.no-stirrups'));
  const steps: Step[] = [];
  const phi = Math.max(0, ...diametersOf(model));
  const { diameterMm: phiT, spacingCm } = stirrups;
  const usual = leastTieDiameter({ phi }, steps);
  const isThin =
    phiT < usual && phiT >= THINNEST_TIE_MM && yieldStrength[stirrupSteel] >= yieldStrength[steel];
  if (isThin && spacingCm <= thinTieSpacing({ phiT, phi, fyk: yieldStrength[steel] }, steps)) {
    return compared(diameter, {
      demand: THINNEST_TIE_MM,
      capacity: phiT,
      note: text('column.note.thin-tie'),
      steps,
    });
  }
  return compared(diameter, { demand: usual, capacity: phiT, steps });
}

function verifySpacing(model: ColumnModel): Check {
  const { stirrups, steel, concrete } = model.member;
  if (!stirrups) return notChecked(spacing, text('column.no-stirrups'));
  const { geometry } = model.column;
  const steps: Step[] = [];
  const thinnest = geometry.bars.length > 0 ? Math.min(...diametersOf(model)) : 0;
  const capacity = widestTieSpacing(geometry.leastDimensionCm, thinnest, steel, steps);
  const isBrittle = concrete.fck > 50 && stirrups.spacingCm > capacity / 2;
  const warning = isBrittle ? text('column.warning.ductility', { spacing: capacity / 2 }) : null;
  return compared(spacing, { demand: stirrups.spacingCm, capacity, warning, steps });
}

const neededHeading = {
  label: text('column.step.cross-ties-needed'),
  symbol: 'n_{min}',
  unit: '',
  clause: crossTies.clause,
};

function verifyCrossTies({ member: { stirrups }, column }: ColumnModel): Check[] {
  if (!stirrups) return [];
  const steps: Step[] = [];
  tieReach({ phiT: stirrups.diameterMm / 10 }, steps);
  const { least, enough } = crossTiesToHold(column.geometry, stirrups.diameterMm);
  const capacity = stirrups.crossTies;
  const demand = stated(neededHeading, (capacity ?? enough) < enough ? least : enough, steps);
  if (capacity === undefined) {
    return enough > 0
      ? [notChecked(crossTies, text('column.no-cross-ties', { count: enough }), { steps })]
      : [notApplicable(crossTies, text('column.note.all-held'), { steps })];
  }
  const note = capacity < enough ? text('column.note.skew-cross-ties', { count: enough }) : null;
  return note && capacity >= least
    ? [notChecked(crossTies, note, { steps })]
    : [compared(crossTies, { demand, capacity, note: least < enough ? note : null, steps })];
}

export const tieDiameterRule: Rule<ColumnModel> = { heading: diameter, verify: verifyDiameter };
export const tieSpacingRule: Rule<ColumnModel> = { heading: spacing, verify: verifySpacing };
export const crossTiesRule: Rule<ColumnModel> = { heading: crossTies, verify: verifyCrossTies };
