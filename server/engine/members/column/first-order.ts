import type { Forces } from '../../section/solver/state.ts';
import type { PerAxis } from './axes.ts';
import type { ColumnMember } from './fields.ts';

export type Support = NonNullable<ColumnMember['support']>;
type LoadedColumn = Pick<ColumnMember, 'lengthM' | 'support' | 'forces' | 'loads'>;

/** Heights are fractions of the length, so a load is held as the moment that it makes over that length. */
export interface MomentDiagram {
  support: Support;
  base: number;
  top: number;
  /** q·L² */
  uniform: number;
  /** P·L, and where P acts. */
  points: { at: number; moment: number }[];
}

/** The first-order forces of one load case or combination. */
export interface Loading extends PerAxis<MomentDiagram> {
  n: number;
}

export function loadingOf(column: LoadedColumn, factorOn: (loadCase: string) => number): Loading {
  const { lengthM, support = 'pinned' } = column;
  const loading: Loading = { n: 0, mx: linearDiagram(support, 0, 0), my: linearDiagram(support, 0, 0) };
  for (const { loadCase, n, base, top } of column.forces) {
    const factor = factorOn(loadCase);
    loading.n += factor * n;
    loading.mx.base += factor * base.mx;
    loading.mx.top += factor * top.mx;
    loading.my.base += factor * base.my;
    loading.my.top += factor * top.my;
  }
  for (const load of column.loads ?? []) {
    const moment = factorOn(load.loadCase) * load.value * lengthM;
    const diagram = loading[load.bends];
    if (load.type === 'uniform') diagram.uniform += moment * lengthM;
    else if (moment !== 0) diagram.points.push({ at: Math.min(load.atM / lengthM, 1), moment });
  }
  return loading;
}

export function linearDiagram(support: Support, base: number, top: number): MomentDiagram {
  return { support, base, top, uniform: 0, points: [] };
}

export function scaled(loading: Loading, factor: number): Loading {
  const times = ({ support, base, top, uniform, points }: MomentDiagram): MomentDiagram => ({
    support,
    base: factor * base,
    top: factor * top,
    uniform: factor * uniform,
    points: points.map(({ at, moment }) => ({ at, moment: factor * moment })),
  });
  return factor === 1 ? loading : { n: factor * loading.n, mx: times(loading.mx), my: times(loading.my) };
}

export function momentAt({ support, base, top, uniform, points }: MomentDiagram, height: number): number {
  const above = 1 - height;
  const pinned = support === 'pinned';
  let moment = base * above + top * height + (uniform * above * (pinned ? height : above)) / 2;
  for (const point of points) {
    const arm = pinned ? Math.min(height * (1 - point.at), above * point.at) : Math.max(point.at - height, 0);
    moment += point.moment * arm;
  }
  return moment;
}

export function momentsAt(loading: Loading, height: number): PerAxis {
  return { mx: momentAt(loading.mx, height), my: momentAt(loading.my, height) };
}

export function forcesAt(loading: Loading, height: number): Forces {
  return { n: loading.n, mx: momentAt(loading.mx, height), my: momentAt(loading.my, height) };
}

/** dM/d(height) at the support, so a point load that stands on it counts. */
export function slopeAtBase({ support, base, top, uniform, points }: MomentDiagram): number {
  const pinned = support === 'pinned';
  const fromPoints = points.reduce((sum, { at, moment }) => sum + moment * (pinned ? 1 - at : -1), 0);
  return top - base + (pinned ? uniform / 2 : -uniform) + fromPoints;
}

export function hasTransverseLoads({ uniform, points }: MomentDiagram): boolean {
  return uniform !== 0 || points.length > 0;
}

/** The largest |dM/d(height)|, which is the shear times the length. */
export function largestSlope(diagram: MomentDiagram): number {
  if (!hasTransverseLoads(diagram)) return Math.abs(diagram.top - diagram.base);
  const breaks = breaksOf(diagram);
  const slopes = breaks.slice(1).map((to, index) => {
    const from = breaks[index] ?? 0;
    const chordSlope = (momentAt(diagram, to) - momentAt(diagram, from)) / (to - from);
    return Math.abs(chordSlope) + (Math.abs(diagram.uniform) * (to - from)) / 2;
  });
  return Math.max(...slopes);
}

/** The least |M| along the column. */
export function leastMoment(diagram: MomentDiagram): number {
  const moments = peakHeights(diagram).map((height) => momentAt(diagram, height));
  return Math.max(Math.min(...moments), -Math.max(...moments), 0);
}

export function isEmpty(loading: Loading): boolean {
  const isFlat = (diagram: MomentDiagram): boolean =>
    diagram.base === 0 && diagram.top === 0 && !hasTransverseLoads(diagram);
  return loading.n === 0 && isFlat(loading.mx) && isFlat(loading.my);
}

const SAME_HEIGHT = 1e-6;

/** The ends, and the point loads between them, from the base up. */
export function breaksOf(...diagrams: MomentDiagram[]): number[] {
  if (diagrams.every(({ points }) => points.length === 0)) return [0, 1];
  const breaks = [0];
  const heights = diagrams.flatMap(({ points }) => points.map(({ at }) => at));
  for (const at of heights.sort((a, b) => a - b)) {
    if (at - (breaks.at(-1) ?? 0) > SAME_HEIGHT && 1 - at > SAME_HEIGHT) breaks.push(at);
  }
  breaks.push(1);
  return breaks;
}

/** The heights at which the diagram can peak: its breaks, and where a parabola between them turns. */
export function peakHeights(diagram: MomentDiagram): number[] {
  const breaks = breaksOf(diagram);
  if (diagram.uniform === 0) return breaks;
  const secondDerivative = diagram.support === 'pinned' ? -diagram.uniform : diagram.uniform;
  const turns = breaks.slice(1).flatMap((to, index) => {
    const from = breaks[index] ?? 0;
    const chordSlope = (momentAt(diagram, to) - momentAt(diagram, from)) / (to - from);
    const turn = (from + to) / 2 - chordSlope / secondDerivative;
    return turn > from && turn < to ? [turn] : [];
  });
  return [...breaks, ...turns];
}

/** The moment of largest size along the column, with its sign. */
export function peakMoment(diagram: MomentDiagram): number {
  const { base, top } = diagram;
  if (!hasTransverseLoads(diagram)) return Math.abs(top) > Math.abs(base) ? top : base;
  return peakHeights(diagram)
    .map((height) => momentAt(diagram, height))
    .reduce((peak, moment) => (Math.abs(moment) > Math.abs(peak) ? moment : peak));
}

/** The hypothetical column of the minimum envelope. */
export function constantMoment(support: Support, n: number, { mx, my }: PerAxis): Loading {
  return { n, mx: linearDiagram(support, mx, mx), my: linearDiagram(support, my, my) };
}
