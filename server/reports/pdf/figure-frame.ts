import type { Figure, FigurePoint } from '../../engine/results.ts';

export interface Area {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** Places a figure's points on the page. */
export interface Frame {
  area: Area;
  at(point: FigurePoint): [number, number];
  /** Points on the page per unit of x. */
  scale: number;
  xTicks: number[];
  yTicks: number[];
}

type Range = [low: number, high: number];

function rangeOf(figure: Figure, axis: 'x' | 'y'): Range {
  let [low, high] = [Infinity, -Infinity];
  for (const point of figure.series.flatMap(({ paths }) => paths.flat())) {
    if (!Number.isFinite(point[axis])) continue;
    low = Math.min(low, point[axis] - (point.radius ?? 0));
    high = Math.max(high, point[axis] + (point.radius ?? 0));
  }
  if (low > high) return [0, 1];
  return high - low < 1e-9 ? [low - 1, high + 1] : [low, high];
}

/** About five round values that enclose the range. */
function ticksAround([low, high]: Range): number[] {
  const rough = (high - low) / 5;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((multiple) => multiple * power >= rough * 0.9) ?? 10);
  const first = Math.floor(low / step + 1e-9);
  return Array.from(
    { length: Math.ceil(high / step - 1e-9) - first + 1 },
    (_, index) => (first + index) * step,
  );
}

/** Width over height of what is drawn. */
export function aspectOf(figure: Figure): number {
  const [[left, right], [bottom, top]] = [rangeOf(figure, 'x'), rangeOf(figure, 'y')];
  return (right - left) / (top - bottom);
}

export function frameOf(figure: Figure, area: Area): Frame {
  const isChart = figure.kind === 'chart';
  const ticks = (axis: 'x' | 'y'): number[] =>
    isChart ? ticksAround(rangeOf(figure, axis)) : rangeOf(figure, axis);
  const [xRound, yTicks] = [ticks('x'), ticks('y')];
  // A diagram along a member ends where the member does.
  const xSpan = figure.along === 'x' ? rangeOf(figure, 'x') : xRound;
  const xTicks = xRound.filter((tick) => tick >= xSpan[0]! - 1e-9 && tick <= xSpan.at(-1)! + 1e-9);
  const extent = (values: number[]): number => Math.max(...values) - Math.min(...values);
  const middle = (values: number[]): number => (Math.max(...values) + Math.min(...values)) / 2;
  const fitted = { x: area.width / extent(xSpan), y: area.height / extent(yTicks) };
  const scale = isChart ? fitted.x : Math.min(fitted.x, fitted.y);
  const yScale = (isChart ? fitted.y : scale) * (figure.yDown ? 1 : -1);
  const centre = { x: middle(xSpan), y: middle(yTicks) };
  return {
    area,
    scale,
    xTicks,
    yTicks,
    at: ({ x, y }) => [
      area.left + area.width / 2 + (x - centre.x) * scale,
      area.top + area.height / 2 + (y - centre.y) * yScale,
    ],
  };
}
