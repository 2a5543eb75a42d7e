import type { Figure, FigurePoint, Series } from '../../../core/analysis.ts';
import { literal } from '../../../core/text.ts';
import { type Axis, axes } from '../axes.ts';
import { breaksOf, momentAt } from '../first-order.ts';
import { settledColumn, strutOf, totalsAlong } from '../methods/general/general-method.ts';
import { bowOf, totalsOf } from '../methods/assess.ts';
import { isCollapse } from '../methods/outcome.ts';
import { axisName } from '../rules/steps.ts';
import { text } from '../texts.ts';
import type { Finding } from './findings.ts';

const PIECES = 32;

function firstOrderPath({ situation }: Finding, axis: Axis): FigurePoint[] {
  const diagram = situation.loading[axis];
  const even = Array.from({ length: PIECES }, (_, i) => i / PIECES);
  const heights = [...new Set([...even, ...breaksOf(diagram)])].sort((a, b) => a - b);
  return heights.map((height) => ({ x: momentAt(diagram, height), y: height * situation.column.lengthM }));
}

/** A column that cannot carry its loads is drawn as it stood when it lost its stability. */
function generalSeries({ situation, sense }: Finding, axis: Axis): Series[] {
  const column = settledColumn(strutOf(situation, bowOf(situation, sense)));
  if (!column) return [];
  const path = totalsAlong(column).sections.map((section) => ({
    x: section[axis],
    y: (section.height ?? 0) * situation.column.lengthM,
  }));
  if (column.factor === 1)
    return [{ mark: 'line', role: 'demand', label: text('column.series.total'), paths: [path] }];
  const label = text('column.series.last-equilibrium', { factor: Math.floor(1000 * column.factor) / 1000 });
  return [{ mark: 'line', role: 'failure', label, paths: [path] }];
}

/** The standard column has one total, drawn where its sine wave peaks. */
function totalSeries(finding: Finding, axis: Axis): Series[] {
  const { situation, approach, sense, collapse } = finding;
  if (approach === 'general' && collapse?.cause !== 'creep-buckling') return generalSeries(finding, axis);
  const totals = totalsOf(situation, approach, sense);
  if (isCollapse(totals) || totals.sections.length === 0) return [];
  const y = situation.column.support === 'pinned' ? situation.column.lengthM / 2 : 0;
  const paths = [totals.sections.map((section) => ({ x: section[axis], y }))];
  return [{ mark: 'points', role: 'demand', label: text('column.series.total'), paths }];
}

export function heightFigures(finding: Finding): Figure[] {
  const { combination, column } = finding.situation;
  const centreLine = [0, column.lengthM].map((y) => ({ x: 0, y }));
  return axes.map((axis) => ({
    id: `${axis}-along-height`,
    kind: 'chart',
    title: text('column.figure.along-height', { axis: axisName(axis), combination: combination.name }),
    xLabel: literal(axis === 'mx' ? 'Mx (kN·m)' : 'My (kN·m)'),
    yLabel: text('column.axis.height'),
    along: 'y',
    series: [
      { mark: 'line', role: 'support', paths: [centreLine] },
      ...totalSeries(finding, axis),
      {
        mark: 'line',
        role: 'second',
        label: text('column.series.first-order'),
        paths: [firstOrderPath(finding, axis)],
      },
    ],
  }));
}
