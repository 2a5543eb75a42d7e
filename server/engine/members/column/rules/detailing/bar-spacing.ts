import { distance } from '../../../../section/geometry/plane.ts';
import { type Check, type CheckHeading, compared } from '../../../../core/check.ts';
import { formula, stated, type Step } from '../../../../core/formula.ts';
import type { Rule } from '../../../../core/rule.ts';
import type { Text } from '../../../../core/text.ts';
import type { Bar } from '../../../../section/fields.ts';
import type { ColumnModel } from '../../model.ts';
import { text } from '../../texts.ts';
import { layoutOf } from './layout.ts';
import { centreOf } from './sides.ts';

const CLAUSE = '18.4.2.2';
const count: CheckHeading = { id: 'column.bar-count', category: 'detailing', clause: CLAUSE, unit: '' };
const clear: CheckHeading = { id: 'column.clear-spacing', category: 'detailing', clause: CLAUSE, unit: 'cm' };
const widest: CheckHeading = { id: 'column.bar-spacing', category: 'detailing', clause: CLAUSE, unit: 'cm' };

export const BARS_IN_A_CIRCLE = 6;

/** Diameters in cm. */
export const leastClearSpacing = formula({
  label: text('column.step.least-clear-spacing'),
  symbol: 'a_{min}',
  expression: 'max(2, phi, 1.2 * dmax)',
  inputs: { phi: '\\phi', dmax: 'd_{max}' },
  unit: 'cm',
  clause: CLAUSE,
});

export const widestSpacing = formula({
  label: text('column.step.widest-spacing'),
  symbol: 's_{max}',
  expression: 'min(2 * b, 40)',
  inputs: { b: 'b' },
  unit: 'cm',
  clause: CLAUSE,
});

const apart = (a: Bar, b: Bar): number => distance(centreOf(a), centreOf(b));

function between(bars: readonly Bar[], a: Bar, b: Bar): Text {
  const [first, second] = [bars.indexOf(a) + 1, bars.indexOf(b) + 1];
  return text('column.place.between', { first: Math.min(first, second), second: Math.max(first, second) });
}

const counted = {
  needed: { label: text('column.step.bars-needed'), symbol: 'n_{min}', unit: '', clause: CLAUSE },
  around: { label: text('column.step.bars-around'), symbol: 'n', unit: '' },
  served: { label: text('column.step.corners-served'), symbol: 'n', unit: '' },
};

function verifyCount({ column }: ColumnModel): Check {
  const { perimeter, corners } = layoutOf(column.geometry);
  const steps: Step[] = [];
  if (corners.length < 3) {
    return compared(count, {
      demand: stated(counted.needed, BARS_IN_A_CIRCLE, steps),
      capacity: stated(counted.around, perimeter.length, steps),
      note: text('column.note.six-bars'),
      steps,
    });
  }
  const served = corners.filter((bar) => bar !== undefined);
  // One bar may serve both ends of a chamfer, but a polygon needs three at the least.
  const capacity = new Set(served).size < 3 ? new Set(served).size : served.length;
  return compared(count, {
    demand: stated(counted.needed, corners.length, steps),
    capacity: stated(counted.served, capacity, steps),
    note: text('column.note.corner-bars'),
    steps,
  });
}

function verifyClear({ column: { geometry }, maxAggregateMm }: ColumnModel): Check[] {
  const dmax = maxAggregateMm / 10;
  const { bars } = geometry;
  let tightest: { a: Bar; b: Bar; phi: number; gap: number; slack: number } | undefined;
  for (const [index, a] of bars.entries()) {
    for (const b of bars.slice(index + 1)) {
      const phi = Math.max(a.diameterMm, b.diameterMm) / 10;
      const gap = apart(a, b) - (a.diameterMm + b.diameterMm) / 20;
      const slack = gap / leastClearSpacing({ phi, dmax });
      if (!tightest || slack < tightest.slack) tightest = { a, b, phi, gap, slack };
    }
  }
  if (!tightest) return [];
  const { a, b, phi, gap } = tightest;
  const steps: Step[] = [];
  const demand = leastClearSpacing({ phi, dmax }, steps);
  return [compared(clear, { demand, capacity: gap, place: between(bars, a, b), steps })];
}

function verifyWidest({ column: { geometry } }: ColumnModel): Check[] {
  const { perimeter } = layoutOf(geometry);
  if (perimeter.length < 2) return [];
  const pairs = perimeter.map((bar, index): [Bar, Bar] => [bar, perimeter.at(index - 1) ?? bar]);
  const [a, b] = pairs.reduce((loosest, pair) => (apart(...pair) > apart(...loosest) ? pair : loosest));
  const steps: Step[] = [];
  const capacity = widestSpacing({ b: geometry.leastDimensionCm }, steps);
  return [compared(widest, { demand: apart(a, b), capacity, place: between(geometry.bars, a, b), steps })];
}

export const barCountRule: Rule<ColumnModel> = { heading: count, verify: verifyCount };
export const clearSpacingRule: Rule<ColumnModel> = { heading: clear, verify: verifyClear };
export const barSpacingRule: Rule<ColumnModel> = { heading: widest, verify: verifyWidest };
