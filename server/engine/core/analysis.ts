import type { Step } from './formula.ts';
import type { Text } from './text.ts';

export interface FigurePoint {
  x: number;
  y: number;
  /** For `circles`, in the figure's own units. */
  radius?: number;
  /** Printed by `labels` and `markers`; a tooltip otherwise. */
  label?: Text;
}

/**
 * `line`: each path is a polyline. `area`: the paths are the rings of one even-odd polygon.
 * `arrows`: each path runs from tail to head. The rest draw every point on its own.
 */
export type Mark = 'line' | 'area' | 'arrows' | 'points' | 'markers' | 'circles' | 'labels';

/** The bands of a contour plot, lightest first. Each is an area painted over the one before. */
export const levelRoles = ['level-1', 'level-2', 'level-3', 'level-4', 'level-5'] as const;

/** What a series means. The page and the report choose its colour and dash. */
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
  | (typeof levelRoles)[number]
  | 'level-over';

export interface Series {
  mark: Mark;
  role: SeriesRole;
  /** Its entry in the legend. */
  label?: Text;
  paths: FigurePoint[][];
}

/** A `drawing` has no axes and one scale for x and y; a `chart` has axes. */
export interface Figure {
  id: string;
  kind: 'drawing' | 'chart';
  title: Text;
  xLabel?: Text;
  yLabel?: Text;
  /** Positive y is drawn downward, as for sagging moments and deflections. */
  yDown?: boolean;
  /** The axis that measures the way along the member, in m. */
  along?: 'x' | 'y';
  /** The ids of the checks that are read on it rather than on the first such figure. */
  checkIds?: string[];
  series: Series[];
}

export type Cell = number | Text | null;

export interface Table {
  id: string;
  title: Text;
  /** `key` is stable, for programs; `title` is for people. */
  columns: { key: string; title: Text; unit?: string }[];
  rows: Cell[][];
  note?: Text;
}

/** What explains a verification. It is computed on request and not stored. */
export interface Analysis {
  figures: Figure[];
  tables: Table[];
}

export interface Proposal {
  summary: Text;
  steelKg: number;
  loadUtilisation: number;
  /** The fields of the member that adopting it replaces. */
  changes: Record<string, unknown>;
}

/** Reinforcement that passes every check, best first. */
export interface Design {
  proposals: Proposal[];
  /** When there is no proposal: what stands in the way. */
  obstacles: Text[];
  /** When there is no proposal: the changes that came closest to passing. */
  closest?: Proposal['changes'];
  /** The steel that is required, and how it was found. */
  tables: Table[];
  steps: Step[];
}
