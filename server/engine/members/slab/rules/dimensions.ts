import { largestSlabBar, leastThicknessCm } from '../../../code/slabs.ts';
import { type CheckHeading, compared } from '../../../core/check.ts';
import { formula, stated, type Step } from '../../../core/formula.ts';
import { severity, sumOf, worstOf } from '../../../core/select.ts';
import { concreteClassCheck, coverCheck, coverNeededCm, nameOf } from '../../../plate/bars.ts';
import type { BarLayer } from '../../../plate/fields.ts';
import { text as plateText } from '../../../plate/texts.ts';
import type { Point } from '../../../section/geometry/plane.ts';
import { type AnalysedSlab, placeAt } from '../model/analysed.ts';
import { bareColumns } from '../model/layout.ts';
import { text } from '../texts.ts';
import { given, quietRule, type SlabRule } from './rule.ts';

const size = { category: 'detailing', unit: 'cm' } as const;
const thicknessHeading: CheckHeading = { ...size, id: 'slab.thickness', clause: '13.2.4.1' };
const coverHeading: CheckHeading = { ...size, id: 'slab.cover', clause: '7.4.7' };
const diameterHeading: CheckHeading = { ...size, id: 'slab.bar-diameter', clause: '20.1', unit: 'mm' };
const gapHeading: CheckHeading = { ...size, id: 'slab.bar-gap', clause: '18.3.2.2' };

export const thickness: SlabRule = {
  heading: thicknessHeading,
  verify: ({ slab, field, overhang }) => {
    const steps: Step[] = [];
    const least = Math.max(
      leastThicknessCm[slab.use ?? 'floor'],
      overhang.nodes.size > 0 ? leastThicknessCm.cantilever : 0,
      bareColumns(field).length > 0 ? leastThicknessCm.flat : 0,
    );
    const demand = stated(
      { label: plateText('plate.step.thickness'), symbol: 'h_{min}', unit: 'cm' },
      least,
      steps,
    );
    return compared(thicknessHeading, { demand, capacity: slab.thicknessCm, steps });
  },
};

export const cover: SlabRule = {
  heading: coverHeading,
  verify: ({ slab, context }) => [
    coverCheck(coverHeading, slab, context.exposureClass),
    concreteClassCheck('slab.concrete-class', slab, context.exposureClass),
  ],
};

export const barDiameter = quietRule(diameterHeading, ({ slab }) => {
  const thickest = worstOf(slab.layers, ({ diameterMm }) => diameterMm)!;
  const steps: Step[] = [];
  const capacity = largestSlabBar({ h: slab.thicknessCm }, steps);
  return compared(diameterHeading, { demand: thickest.diameterMm, capacity, place: nameOf(thickest), steps });
});

const leastGap = formula({
  label: text('slab.step.least-gap'),
  symbol: 'a_{h,min}',
  unit: 'cm',
  clause: gapHeading.clause,
  expression: 'max(2, phi, 1.2 * aggregate)',
  inputs: { phi: '\\phi', aggregate: 'd_{max}' },
});

/** Of bars that lie side by side. In a rib it is the width that they need, against the rib's. */
export function roomFor(
  slab: AnalysedSlab,
  row: readonly BarLayer[],
  isInRibs: boolean,
  steps?: Step[],
): { demand: number; capacity: number } {
  const { member, exposureClass } = slab.context;
  const phi = Math.max(...row.map(({ diameterMm }) => diameterMm / 10));
  const gap = leastGap({ phi, aggregate: slab.concrete.maxAggregateMm / 10 }, steps);
  const perCm = sumOf(row, ({ spacingCm }) => 1 / spacingCm);
  const filled = sumOf(row, ({ spacingCm, diameterMm }) => diameterMm / 10 / spacingCm);
  if (!isInRibs || !member.ribs) return { demand: gap, capacity: (1 - filled) / perCm };
  const { spacingCm, widthCm } = member.ribs;
  const sides = 2 * coverNeededCm(member, 'bottom', exposureClass);
  const needed = sides + Math.max(phi, filled * spacingCm) + Math.max(0, perCm * spacingCm - 1) * gap;
  return { demand: given('slab.step.rib-needed', 'b_w', 'cm', needed, steps), capacity: widthCm };
}

export const barGap = quietRule(gapHeading, (model) => {
  const isUniform = !model.slab.ribs && model.slab.layers.every(({ zoneM }) => !zoneM);
  const rows = model.lays.flatMap((lay) => {
    const firsts = [new Map<readonly BarLayer[], Point>(), new Map<readonly BarLayer[], Point>()];
    const runsInRibs = lay.face === 'bottom' && model.directions.includes(lay.direction);
    for (const { at, isRibbed } of model.nodeSites(lay.direction)) {
      const layers = model.reinforcement.presentAt(at, lay);
      const known = firsts[Number(isRibbed && runsInRibs)]!;
      if (!known.has(layers)) known.set(layers, at);
    }
    return firsts.flatMap((known, inRibs) =>
      [...known].flatMap(([layers, at]) =>
        layers.map(({ offsetCm, diameterMm }) => {
          const row = layers.filter(
            (other) => Math.abs(other.offsetCm - offsetCm) < (other.diameterMm + diameterMm) / 20,
          );
          return { lay, at, room: (steps?: Step[]) => roomFor(model, row, inRibs === 1, steps) };
        }),
      ),
    );
  });
  const worst = worstOf(rows, ({ room }) => severity(room().demand, room().capacity));
  if (!worst) return [];
  const steps: Step[] = [];
  const place = isUniform ? nameOf(worst.lay) : placeAt(worst.at, nameOf(worst.lay));
  return compared(gapHeading, { ...worst.room(steps), place, steps });
});
