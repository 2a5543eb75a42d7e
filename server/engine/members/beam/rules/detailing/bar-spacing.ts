import type { CheckHeading } from '../../../../core/check.ts';
import { formula, type Step } from '../../../../core/formula.ts';
import { largestDiameter, type Layer, type Stretch } from '../../model/bars.ts';
import type { BeamModel } from '../../model/model.ts';
import { barCount, bottomOf, rowsOf, topOf } from '../../model/placement.ts';
import { sumOf } from '../../../../core/select.ts';
import { placeBetween } from '../../model/zones.ts';
import { text } from '../../texts.ts';
import { type BeamRule, given, type Requirement, tightestOf } from '../beam-rule.ts';

const spacing = { category: 'detailing', clause: '18.3.2.2', unit: 'cm' } as const;
const acrossHeading: CheckHeading = { ...spacing, id: 'beam.bar-spacing' };
const upHeading: CheckHeading = { ...spacing, id: 'beam.layer-spacing' };

const least = {
  label: text('beam.step.least-gap'),
  unit: 'cm',
  clause: spacing.clause,
  inputs: { phi: '\\phi', aggregate: 'd_{max}' },
};
export const leastGapAcross = formula({
  ...least,
  symbol: 'a_{h,min}',
  expression: 'max(2, phi, 1.2 * aggregate)',
});
export const leastGapUp = formula({
  ...least,
  symbol: 'a_{v,min}',
  expression: 'max(2, phi, 0.5 * aggregate)',
});

const gapAcross = formula({
  label: text('beam.step.gap'),
  symbol: 'a_h',
  unit: 'cm',
  expression: '(bw - 2 * (c + stirrup) - bars) / gaps',
  inputs: { bw: 'b_w', c: 'c', stirrup: '\\phi_t', bars: '\\Sigma\\phi', gaps: '(n - 1)' },
});

/** Bars of a row that lie against the one that they continue: at a lap, or where two layers just overlap. */
function touchingPairs(model: BeamModel, row: Layer[]): number {
  const isContinued = (ending: Layer, starting: Layer): boolean =>
    ending.start < starting.start &&
    ending.end < starting.end &&
    (ending.end - starting.start <= Math.max(ending.developmentM, starting.developmentM) ||
      model.laps().some((lap) => lap.from === starting.start && lap.to === ending.end));
  const endings = row.filter((layer) => row.some((other) => isContinued(layer, other)));
  const startings = row.filter(
    (layer) => !endings.includes(layer) && endings.some((other) => isContinued(other, layer)),
  );
  return Math.min(barCount(endings), barCount(startings));
}

/** A beam's bars lie inside the stirrups of its web. A slab's repeat beyond the strip. */
function acrossRow(model: BeamModel, row: Layer[], steps?: Step[]): Requirement {
  const { section, member, materials } = model;
  const bars = sumOf(row, ({ count, diameterMm }) => (count * diameterMm) / 10);
  const demand = leastGapAcross({ phi: largestDiameter(row) / 10, aggregate: materials.aggregateCm }, steps);
  const places = barCount(row) - touchingPairs(model, row);
  if (member.slab)
    return {
      demand,
      capacity: given('beam.step.gap', 'a_h', 'cm', (section.bw - bars) / places, steps),
    };
  const [c, stirrup] = [model.sideCoverCm, model.stirrupDiameterMm / 10];
  return {
    demand,
    capacity: gapAcross({ bw: section.bw, c, stirrup, bars, gaps: Math.max(1, places - 1) }, steps),
  };
}

export const barSpacing: BeamRule = {
  heading: acrossHeading,
  verify: (model) => {
    const rows: { stretch: Stretch; row: Layer[] }[] = [];
    for (const stretch of model.reinforcement.stretches)
      for (const row of rowsOf(stretch.bars.layers)) rows.push({ stretch, row });
    return tightestOf(acrossHeading, rows, ({ stretch, row }, steps) => {
      const { demand, capacity } = acrossRow(model, row, steps);
      return { demand, capacity, place: steps && placeBetween(stretch) };
    });
  },
};

export const layerSpacing: BeamRule = {
  heading: upHeading,
  verify: ({ reinforcement, materials }) => {
    const pairs = reinforcement.stretches.flatMap((stretch) => {
      const rows = rowsOf(stretch.bars.layers);
      return rows.slice(1).map((upper, index) => ({ stretch, upper, lower: rows[index] ?? [] }));
    });
    return tightestOf(upHeading, pairs, ({ stretch, upper, lower }, steps) => ({
      demand: leastGapUp(
        { phi: largestDiameter([...upper, ...lower]) / 10, aggregate: materials.aggregateCm },
        steps,
      ),
      capacity: given(
        'beam.step.gap',
        'a_v',
        'cm',
        Math.min(...upper.map(bottomOf)) - Math.max(...lower.map(topOf)),
        steps,
      ),
      place: placeBetween(stretch),
    }));
  },
};
