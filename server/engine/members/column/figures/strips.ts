import type { Figure, FigurePoint, Series } from '../../../core/analysis.ts';
import { MAX_UTILISATION } from '../../../core/check.ts';
import type { Point } from '../../../section/geometry/plane.ts';
import type { ColumnModel } from '../model.ts';
import { type RatedStrip, ratedStrips } from '../rules/wall/rule.ts';
import { text } from '../texts.ts';

const drawn = ([x, y]: Point): FigurePoint => ({ x, y });

function labelOf({ strip: { faces }, utilisation }: RatedStrip): FigurePoint {
  // Rounded up, so that a failure never reads 1.00.
  const value = Math.ceil(100 * Math.min(utilisation, MAX_UTILISATION)) / 100;
  const [[x0, y0], [x1, y1]] = faces;
  return { x: (x0 + x1) / 2, y: (y0 + y1) / 2, label: text('column.figure.strip', { value }) };
}

/** A wall's strips, each with its utilisation under the combination that governs it. */
export function stripFigures(model: ColumnModel): Figure[] {
  const strips = ratedStrips(model);
  if (strips.length === 0) return [];
  const outlines = (passes: boolean): Series => ({
    mark: 'line',
    role: passes ? 'demand' : 'failure',
    label: text(passes ? 'column.figure.passing-strips' : 'column.figure.failing-strips'),
    paths: strips
      .filter(({ utilisation }) => utilisation <= 1 === passes)
      .map(({ strip: { corners } }) => [...corners, corners[0]!].map(drawn)),
  });
  const { rings } = model.column.geometry.section.outline;
  const series: Series[] = [
    { mark: 'area', role: 'concrete', paths: rings.map((ring) => ring.map(drawn)) },
    ...[outlines(true), outlines(false)].filter(({ paths }) => paths.length > 0),
    { mark: 'labels', role: 'demand', paths: [strips.map(labelOf)] },
  ];
  return [{ id: 'strips', kind: 'drawing', title: text('column.figure.strips'), series }];
}
