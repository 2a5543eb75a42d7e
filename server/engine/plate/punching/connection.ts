import { combine, isUltimate } from '../../actions/combination.ts';
import type { Combination, LoadCase } from '../../actions/fields.ts';
import type { MaterialsInput } from '../../code/materials/design-strengths.ts';
import type { Edition } from '../../core/fields.ts';
import { memoisedOn, sumOf, worstOf } from '../../core/select.ts';
import type { Text } from '../../core/text.ts';
import type { Forces } from '../../section/solver/state.ts';
import { chordOf, isIn } from '../bars.ts';
import { type BarLayer, type CollapseBars, directions, type Face, type PunchingSteel } from '../fields.ts';
import type { Surroundings } from './contours.ts';

/** `n` pushes the slab down on the column. The moments are as a section's. */
export interface HeadForces extends Forces {
  loadCase: string;
}

/** A slab on a column, or under a concentrated load. */
export interface Connection {
  /** More than one when the free sides are not known: the worst governs. */
  layouts: readonly Surroundings[];
  materials: MaterialsInput;
  edition: Edition;
  thicknessCm: number;
  layers: readonly BarLayer[];
  forces: readonly HeadForces[];
  loadCases: readonly LoadCase[];
  combinations: readonly Combination[];
  reinforcement?: PunchingSteel;
  collapseBars?: CollapseBars;
  evenSpans?: boolean;
  /** It is `likely` where the slab does not say, and the model has nothing else to brace it. */
  bracesBuilding?: boolean | 'likely';
  place?: Text;
}

export interface Loading {
  combination: Combination;
  forces: Forces;
}

/** A design tries many sets of bars under the same forces. */
const combined = memoisedOn((rows: Connection['forces']) =>
  memoisedOn((combinations: Connection['combinations']): Loading[] =>
    combinations
      .filter(({ kind }) => isUltimate(kind))
      .map((combination) => {
        const sum = (part: 'n' | 'mx' | 'my'): number => combine(combination, rows, (row) => row[part]);
        return { combination, forces: { n: sum('n'), mx: sum('mx'), my: sum('my') } };
      })
      .filter(({ forces: { n, mx, my } }) => n !== 0 || mx !== 0 || my !== 0),
  ),
);

export const loadingsOf = ({ combinations, forces }: Connection): Loading[] => combined(forces)(combinations);

export const stretchedFace = ({ n }: Forces): Face => (n < 0 ? 'bottom' : 'top');

export interface BendingSteel {
  /** The mean of both directions. */
  d: number;
  ratios: { x: number; y: number };
}

/** Null with no bars on that face. */
export function bendingSteelOf({ layers, thicknessCm }: Connection, face: Face): BendingSteel | null {
  const chords = directions.map((direction) =>
    chordOf(layers.filter(isIn({ face, direction })), thicknessCm),
  );
  const present = chords.filter((chord) => chord !== null);
  if (present.length === 0) return null;
  const [x, y] = chords.map((chord) => (chord ? chord.area / (100 * chord.d) : 0)) as [number, number];
  return { d: sumOf(present, ({ d }) => d) / present.length, ratios: { x, y } };
}

/** From the column's face to the last ring. */
export function extentOf({ firstCm, spacingCm, rings }: PunchingSteel): number {
  return firstCm + (rings - 1) * spacingCm;
}

/** Under the heaviest loading. */
export function depthOf(connection: Connection): number | undefined {
  const heaviest = worstOf(loadingsOf(connection), ({ forces }) => Math.abs(forces.n));
  return heaviest && bendingSteelOf(connection, stretchedFace(heaviest.forces))?.d;
}
