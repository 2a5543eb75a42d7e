import { editions } from '../../../../code/editions.ts';
import {
  compressionLap,
  LAP_TIE_SPACING_CM,
  LARGEST_LAPPED_MM,
  largestLappedShare,
  lapTieShare,
  tensionLap,
} from '../../../../code/laps.ts';
import { materialsOf } from '../../../../code/materials/design-strengths.ts';
import { barAreaCm2 } from '../../../../code/materials/steel.ts';
import {
  type Check,
  type CheckHeading,
  compared,
  notApplicable,
  notChecked,
} from '../../../../core/check.ts';
import { formula, type Step } from '../../../../core/formula.ts';
import type { Rule } from '../../../../core/rule.ts';
import { rate } from '../../../../section/resistance/utilisation.ts';
import { leastElasticStress } from '../../../../section/solver/elastic-stress.ts';
import { forcesAt } from '../../first-order.ts';
import type { ColumnModel } from '../../model.ts';
import { text } from '../../texts.ts';
import { centreOf } from './sides.ts';
import { maximumSteel } from './steel-ratio.ts';

const heading: CheckHeading = {
  id: 'column.lap',
  category: 'detailing',
  clause: '9.5.2',
  unit: 'cm',
  subject: 'laps',
};

const thickestOf = ({ member }: ColumnModel): number => Math.max(...member.bars.map((bar) => bar.diameterMm));
const shareOf = ({ member }: ColumnModel): number => (member.lap?.percent ?? 100) / 100;

/** The share of fyd that the most stretched bar takes at the base, where the laps are. 0 if none is. */
function tensionShare({ column: { geometry }, situations }: ColumnModel): number {
  const points = geometry.bars.map(centreOf);
  const shares = situations.map(({ loading, strength }) => {
    const forces = forcesAt(loading, 0);
    if (leastElasticStress(geometry.section.outline, forces, points) >= 0) return 0;
    const { utilisation, resistance } = rate(strength.surface, forces);
    const yielded = resistance ? -resistance.profile.bar / strength.materials.epsYd : 1;
    return Math.min(utilisation, 1) * Math.min(Math.max(yielded, 0), 1);
  });
  return Math.max(0, ...shares);
}

/** In cm, for the thickest bar: at its full strength in compression, and in tension if the base stretches it. */
export function lapNeeded(model: ColumnModel, steps?: Step[]): { lengthCm: number; isStretched: boolean } {
  const { member, edition, column } = model;
  const { fctd, fyd } = materialsOf(member, edition, 'ultimate-normal');
  const eta1 = editions[edition].eta1[member.steel];
  const bond = { diameterMm: thickestOf(model), isGood: true, eta1, fctd, fyd };
  const provided = column.geometry.steelAreaCm2;
  const stretched = { bond, provided, needed: tensionShare(model) * provided };
  const compressed = { bond, provided, needed: provided };
  const isStretched = stretched.needed > 0;
  const byTension = isStretched && tensionLap(stretched, shareOf(model)) > compressionLap(compressed);
  const lengthCm = byTension
    ? tensionLap(stretched, shareOf(model), steps)
    : compressionLap(compressed, steps);
  return { lengthCm, isStretched };
}

const lapTieSpacing = formula({
  label: text('column.step.lap-tie-spacing'),
  symbol: 's_{max}',
  unit: 'cm',
  clause: '9.5.2.4',
  expression: 'min(share * l0 * leg / (k * bar), most)',
  inputs: { share: '\\xi', l0: '\\ell_0', leg: 'A_{\\phi t}', k: 'k', bar: 'A_\\phi', most: 's_{lim}' },
});

/** One leg of each tie counts: over the lap's outer thirds for a whole bar's force, over all of it for a quarter. */
export function widestLapTies(model: ColumnModel, lengthCm: number, tieMm: number, steps?: Step[]): number {
  const phi = thickestOf(model);
  const k = lapTieShare(phi, shareOf(model));
  const reach = k === 1 ? { share: 2 / 3, most: LAP_TIE_SPACING_CM } : { share: 1, most: 20 };
  return lapTieSpacing({ ...reach, l0: lengthCm, leg: barAreaCm2(tieMm), k, bar: barAreaCm2(phi) }, steps);
}

function verifyTies(model: ColumnModel, lap: NonNullable<ColumnModel['member']['lap']>): Check {
  const { stirrups } = model.member;
  const ties = { ...heading, clause: '9.5.2.4' };
  const place = text('column.place.lap-ties');
  if (!stirrups) return notChecked(ties, text('column.no-stirrups'), { place });
  const steps: Step[] = [];
  const capacity = widestLapTies(model, lap.lengthCm, stirrups.diameterMm, steps);
  const check = compared(ties, { demand: lap.tieSpacingCm ?? stirrups.spacingCm, capacity, place, steps });
  if (check.status === 'pass' || lap.tieSpacingCm !== undefined) return check;
  return notChecked(ties, text('column.no-lap-ties', { spacing: Math.floor(10 * capacity) / 10 }), {
    place,
    steps,
  });
}

function verify(model: ColumnModel): Check[] {
  const { bars, lap, steel } = model.member;
  if (bars.length === 0) return [];
  const diameterMm = thickestOf(model);
  if (diameterMm > LARGEST_LAPPED_MM) {
    const note = text('column.note.too-thick-to-lap');
    const sizes = { demand: diameterMm, capacity: LARGEST_LAPPED_MM, note };
    return [lap ? compared({ ...heading, unit: 'mm' }, sizes) : notApplicable(heading, note)];
  }
  const steps: Step[] = [];
  const { lengthCm, isStretched } = lapNeeded(model, steps);
  if (!lap)
    return [notApplicable(heading, text('column.note.no-lap', { length: Math.ceil(lengthCm) }), { steps })];
  const { steelAreaCm2, areaCm2 } = model.column.geometry;
  const share = shareOf(model);
  const areaSteps: Step[] = [];
  const mostLapped = isStretched
    ? largestLappedShare({ isPlain: steel === 'CA-25', diameterMm, rows: 1 })
    : 1;
  const lapped = { demand: 100 * share, capacity: 100 * mostLapped, place: text('column.place.lap-share') };
  return [
    compared(heading, {
      demand: lengthCm,
      capacity: lap.lengthCm,
      place: text('column.place.lap-length'),
      steps,
    }),
    compared(
      { ...heading, clause: '17.3.5.3.2', unit: 'cm²' },
      {
        demand: (1 + share) * steelAreaCm2,
        capacity: maximumSteel({ Ac: areaCm2 }, areaSteps),
        place: text('column.place.lap-steel'),
        steps: areaSteps,
      },
    ),
    ...(mostLapped < 1 ? [compared({ ...heading, unit: '%' }, lapped)] : []),
    verifyTies(model, lap),
  ];
}

export const lapRule: Rule<ColumnModel> = { heading, verify };
