import {
  type Figure,
  type FigurePoint,
  formatNumber,
  type Language,
  render,
  type Series,
} from '../../engine/results.ts';
import { type Area, aspectOf, type Frame, frameOf } from './figure-frame.ts';
import { drawSeries, LABEL_SIZE } from './figure-marks.ts';
import { colours, type Sheet } from './sheet.ts';

const GUTTER = 14;
const TITLE_HEIGHT = 22;
const PLOT_HEIGHT = 165;
const LEGEND_LINE = 10;
const SWATCH = 14;
/** A long drawing's labels run together when it is narrower. */
const LEGIBLE_WIDTH = 400;
const WIDE_ASPECT = 2.2;
const label = { size: LABEL_SIZE, colour: colours.muted };

interface LegendEntry {
  series: Series;
  text: string;
  x: number;
  line: number;
}

function legendOf(sheet: Sheet, figure: Figure, width: number, language: Language): LegendEntry[] {
  let [x, line] = [0, 0];
  return figure.series.flatMap((series) => {
    if (!series.label || series.mark === 'labels' || series.paths.flat().length === 0) return [];
    const text = render(series.label, language);
    const needed = SWATCH + 12 + sheet.widthOf(text, label);
    if (x > 0 && x + needed > width) [x, line] = [0, line + 1];
    x += needed;
    return { series, text, x: x - needed, line };
  });
}

function swatchOf({ mark }: Series): FigurePoint[] {
  const corners = (...pairs: [number, number][]): FigurePoint[] =>
    pairs.map(([x, y]) => ({ x, y, radius: 2 }));
  if (mark === 'area') return corners([2, -3], [SWATCH, -3], [SWATCH, 3], [2, 3]);
  return mark === 'line' || mark === 'arrows' ? corners([0, 0], [SWATCH, 0]) : corners([SWATCH - 3, 0]);
}

function drawLegend(
  sheet: Sheet,
  legend: LegendEntry[],
  left: number,
  top: number,
  language: Language,
): void {
  for (const { series, text, x, line } of legend) {
    const middle = top + (line + 0.5) * LEGEND_LINE;
    const frame = {
      scale: 1,
      at: (point: FigurePoint): [number, number] => [left + x + point.x, middle + point.y],
    };
    drawSeries({ sheet, frame, language }, { ...series, paths: [swatchOf(series)] });
    sheet.put(text, left + x + SWATCH + 3, middle + LABEL_SIZE * 0.35, label);
  }
}

function drawAxes(sheet: Sheet, figure: Figure, frame: Frame, language: Language): void {
  const { doc } = sheet;
  const { left, top, width, height } = frame.area;
  const centred = (text: string, x: number, y: number): void =>
    sheet.put(text, x - sheet.widthOf(text, label) / 2, y, label);
  const grid = (value: number): string => (value === 0 ? colours.muted : colours.shade);
  for (const value of frame.xTicks) {
    const [x] = frame.at({ x: value, y: 0 });
    doc
      .moveTo(x, top)
      .lineTo(x, top + height)
      .lineWidth(0.4)
      .stroke(grid(value));
    centred(formatNumber(value, language), x, top + height + 9);
  }
  for (const value of frame.yTicks) {
    const [, y] = frame.at({ x: 0, y: value });
    const text = formatNumber(value, language);
    doc
      .moveTo(left, y)
      .lineTo(left + width, y)
      .lineWidth(0.4)
      .stroke(grid(value));
    sheet.put(text, left - 3 - sheet.widthOf(text, label), y + 2, label);
  }
  if (figure.xLabel) centred(render(figure.xLabel, language), left + width / 2, top + height + 19);
  if (!figure.yLabel) return;
  const origin = [left - 28, top + height / 2] as const;
  doc.save().rotate(-90, { origin: [...origin] });
  centred(render(figure.yLabel, language), ...origin);
  doc.restore();
}

function drawFigure(
  sheet: Sheet,
  figure: Figure,
  cell: Area,
  legend: LegendEntry[],
  language: Language,
): void {
  sheet.styled({ font: 'bold', size: 7.5 }).text(render(figure.title, language), cell.left, cell.top, {
    width: cell.width,
    height: TITLE_HEIGHT,
  });
  const inset =
    figure.kind === 'chart' ? { left: 36, right: 8, bottom: 24 } : { left: 22, right: 22, bottom: 10 };
  const frame = frameOf(figure, {
    left: cell.left + inset.left,
    top: cell.top + TITLE_HEIGHT,
    width: cell.width - inset.left - inset.right,
    height: cell.height - TITLE_HEIGHT - inset.bottom,
  });
  if (figure.kind === 'chart') drawAxes(sheet, figure, frame, language);
  for (const series of figure.series) drawSeries({ sheet, frame, language }, series);
  drawLegend(sheet, legend, cell.left, cell.top + cell.height, language);
}

/** A long drawing takes the whole width, and so do the diagrams that run along it. */
function wideAmong(figures: Figure[], language: Language): Figure[] {
  const isLong = (figure: Figure): boolean => figure.kind === 'drawing' && aspectOf(figure) > WIDE_ASPECT;
  const runsAlong = ({ xLabel }: Figure): boolean =>
    xLabel !== undefined && render(xLabel, language).endsWith('(m)');
  return figures.some(isLong) ? figures.filter((figure) => isLong(figure) || runsAlong(figure)) : [];
}

function inPairs(figures: Figure[]): Figure[][] {
  return figures.flatMap((_, index) => (index % 2 === 0 ? [figures.slice(index, index + 2)] : []));
}

export const FIGURE_HEIGHT = TITLE_HEIGHT + PLOT_HEIGHT + 3 * LEGEND_LINE;

export function drawFigures(
  sheet: Sheet,
  figures: Figure[],
  language: Language,
  plotHeight = { long: PLOT_HEIGHT, paired: PLOT_HEIGHT },
): void {
  const wide = wideAmong(figures, language);
  const rows = [
    ...wide.map((figure) => [figure]),
    ...inPairs(figures.filter((figure) => !wide.includes(figure))),
  ];
  for (const [position, row] of rows.entries()) {
    const width = position < wide.length ? sheet.width : (sheet.width - GUTTER) / 2;
    const { long, paired } = plotHeight;
    const needed = row[0]?.kind === 'drawing' ? Math.min(paired, LEGIBLE_WIDTH / aspectOf(row[0])) : 0;
    const height = TITLE_HEIGHT + (position < wide.length ? Math.max(long, needed) : paired);
    const legends = row.map((figure) => legendOf(sheet, figure, width, language));
    const legendHeight = LEGEND_LINE * Math.max(0, ...legends.flat().map(({ line }) => line + 1));
    sheet.reserve(height + legendHeight);
    const top = sheet.y;
    row.forEach((figure, index) => {
      const cell = { left: sheet.left + index * (width + GUTTER), top, width, height };
      drawFigure(sheet, figure, cell, legends[index] ?? [], language);
    });
    sheet.y = top + height + legendHeight + GUTTER;
  }
}
