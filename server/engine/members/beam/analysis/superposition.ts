import { factorOf } from '../../../actions/combination.ts';
import { type CaseEffects, type FactorTable, factorTableOf } from '../../../actions/factor-table.ts';
import type { Combination } from '../../../actions/fields.ts';
import { addScaled, type Cubic, type Diagram, evaluate, type Piece, valueAt, ZERO } from './diagram.ts';

/** A part of a load case that acts as one. A patterned part may be absent from any combination. */
export interface Part {
  loadCase: string;
  isPatterned: boolean;
}

/** The most that an effect reaches in one direction, and the combination that gets it there. */
export interface Extreme {
  value: number;
  combination: Combination;
}

/** The largest value of an effect, and the largest of its opposite. */
export interface Extremes {
  up: Extreme;
  down: Extreme;
}

export type Sign = 1 | -1;

const weightOf = ({ isPatterned }: Pick<Part, 'isPatterned'>, factor: number, effect: number): number =>
  isPatterned && factor * effect < 0 ? 0 : factor;

/** The factor on each part for the pattern that makes `sign` × an effect largest, given the effect of each. */
export function worstWeights(
  parts: readonly Part[],
  combination: Combination,
  effects: readonly number[],
  sign: Sign,
): number[] {
  return parts.map((part, index) =>
    weightOf(part, factorOf(combination, part.loadCase), sign * (effects[index] ?? 0)),
  );
}

/** A part that some combination has, by its place among the parts, and that of its load case in the table. */
interface ActingPart {
  part: number;
  loadCase: number;
  isPatterned: boolean;
}

/**
 * A beam's parts under some combinations. Each patterned part either helps or hinders, so the worst pattern needs no
 * search, and the cost is linear in the spans. `effects` are one for each part, and a combination is its index.
 */
export class Superposition {
  private readonly acting: ActingPart[] = [];
  private readonly table: FactorTable;
  private readonly byCase: CaseEffects;

  constructor(parts: readonly Part[], combinations: readonly Combination[]) {
    this.table = factorTableOf(combinations, [...new Set(parts.map(({ loadCase }) => loadCase))]);
    const { cases } = this.table;
    parts.forEach(({ loadCase: name, isPatterned }, part) => {
      const loadCase = cases.indexOf(name);
      if (loadCase >= 0) this.acting.push({ part, loadCase, isPatterned });
    });
    this.byCase = { middle: new Float64Array(cases.length), swing: new Float64Array(cases.length) };
  }

  extremes(effects: readonly number[]): Extremes {
    this.clear();
    for (const each of this.acting) this.add(each, effects[each.part]!);
    return { up: this.table.largest(this.byCase, 1), down: this.table.largest(this.byCase, -1) };
  }

  /** The same for the parts' diagrams at a position. */
  extremesAt(diagrams: readonly Diagram[], piece: Piece, x: number): Extremes {
    this.gather(diagrams, piece, x);
    return { up: this.table.largest(this.byCase, 1), down: this.table.largest(this.byCase, -1) };
  }

  /** The curve of each combination under which `sign` × the diagram reaches a value at x, in its pattern there. */
  curvesReaching(diagrams: readonly Diagram[], piece: Piece, x: number, sign: Sign, value: number): Cubic[] {
    const { table } = this;
    this.gather(diagrams, piece, x);
    const curves: Cubic[] = [];
    for (let combination = 0; combination < table.combinations.length; combination++) {
      if (table.reach(combination, this.byCase, sign) < value) continue;
      let curve = ZERO;
      for (const each of this.acting) {
        const cubic = diagrams[each.part]![piece.index] ?? ZERO;
        const weight = weightOf(
          each,
          table.factor(combination, each.loadCase),
          sign * evaluate(cubic, x - piece.from),
        );
        if (weight !== 0) curve = addScaled(curve, cubic, weight);
      }
      curves.push(curve);
    }
    return curves;
  }

  /** The combined `values`, in the pattern that makes `sign` × the effect largest. */
  total(combination: number, values: readonly number[], effects: readonly number[], sign: Sign): number {
    let sum = 0;
    for (const each of this.acting) {
      const factor = this.table.factor(combination, each.loadCase);
      sum += weightOf(each, factor, sign * effects[each.part]!) * values[each.part]!;
    }
    return sum;
  }

  private gather(diagrams: readonly Diagram[], piece: Piece, x: number): void {
    this.clear();
    for (const each of this.acting) this.add(each, valueAt(diagrams[each.part]!, piece, x));
  }

  private clear(): void {
    const { middle, swing } = this.byCase;
    for (let each = 0; each < middle.length; each++) middle[each] = swing[each] = 0;
  }

  private add({ loadCase, isPatterned }: ActingPart, effect: number): void {
    const half = isPatterned ? effect / 2 : 0;
    this.byCase.middle[loadCase]! += effect - half;
    this.byCase.swing[loadCase]! += Math.abs(half);
  }
}
