/** The engine's declarative figures and tables, with their texts already in the reader's language. */

export interface FigurePoint {
  x: number;
  y: number;
  /** For `circles`, in the figure's own units. */
  radius?: number | null;
  /** Printed by `labels` and `markers`; a tooltip otherwise. */
  label?: string | null;
}

export type Mark = 'line' | 'area' | 'arrows' | 'points' | 'markers' | 'circles' | 'labels';

export type SeriesRole =
  | 'concrete'
  | 'compression'
  | 'steel'
  | 'support'
  | 'load'
  | 'demand'
  | 'capacity'
  | 'limit'
  | 'failure'
  | 'guide'
  | 'first'
  | 'second'
  | 'third'
  | 'fourth'
  | `level-${1 | 2 | 3 | 4 | 5 | 'over'}`;

export interface Series {
  mark: Mark;
  role: SeriesRole;
  label?: string | null;
  paths: FigurePoint[][];
}

/** A `drawing` has no axes and one scale for x and y; a `chart` has axes. */
export interface Figure {
  id: string;
  kind: 'drawing' | 'chart';
  title: string;
  xLabel?: string | null;
  yLabel?: string | null;
  yDown?: boolean | null;
  /** The axis that measures the way along the member, in m. */
  along?: 'x' | 'y' | null;
  /** The checks that are read on it rather than on the first such figure. */
  checkIds?: string[];
  series: Series[];
}

export interface Table {
  id: string;
  title: string;
  columns: { key: string; title: string; unit?: string | null }[];
  rows: (number | string | null)[][];
  note?: string | null;
}
