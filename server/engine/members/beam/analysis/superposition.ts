import { factorOf } from '../../../actions/combination.ts';
import { type CaseEffects, type FactorTable, factorTableOf } from '../../../actions/factor-table.ts';
import type { Combination } from '../../../actions/fields.ts';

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

export type Sign = 1 | -1;

const weightOf = ({ isPatterned }: Part, factor: number, effect: number): number =>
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

/**
 * A beam's parts under some combinations. Each patterned part either helps or hinders, so the worst pattern needs no
 * search, and the cost is linear in the spans. `effects` are one for each part, and a combination is its index.
 */
export class Superposition {
  /** The parts that some combination has. The effects of the others are never read. */
  readonly acting: readonly number[];
  private readonly table: FactorTable;
  private readonly caseOfPart: readonly number[];
  private readonly byCase: CaseEffects;

  constructor(
    private readonly parts: readonly Part[],
    combinations: readonly Combination[],
  ) {
    this.table = factorTableOf(combinations, [...new Set(parts.map(({ loadCase }) => loadCase))]);
    const { cases } = this.table;
    this.caseOfPart = parts.map(({ loadCase }) => cases.indexOf(loadCase));
    this.acting = parts.map((_, part) => part).filter((part) => this.caseOfPart[part]! >= 0);
    this.byCase = { middle: cases.map(() => NaN), swing: cases.map(() => NaN) };
  }

  /** The largest value of the effect, and the largest of its opposite. */
  extremes(effects: readonly number[]): [Extreme, Extreme] {
    const byCase = this.gathered(effects);
    return [this.table.largest(byCase, 1), this.table.largest(byCase, -1)];
  }

  /** The combinations under which `sign` × the effect reaches a value. */
  reaching(effects: readonly number[], sign: Sign, value: number): number[] {
    const { table } = this;
    const byCase = this.gathered(effects);
    const found: number[] = [];
    for (let index = 0; index < table.combinations.length; index++)
      if (table.reach(index, byCase, sign) >= value) found.push(index);
    return found;
  }

  /** The combined `values`, in the pattern that makes `sign` × the effect largest. */
  total(combination: number, values: readonly number[], effects: readonly number[], sign: Sign): number {
    const { acting, parts, table, caseOfPart } = this;
    let sum = 0;
    for (let each = 0; each < acting.length; each++) {
      const part = acting[each]!;
      const factor = table.factor(combination, caseOfPart[part]!);
      sum += weightOf(parts[part]!, factor, sign * effects[part]!) * values[part]!;
    }
    return sum;
  }

  private gathered(effects: readonly number[]): CaseEffects {
    const { acting, parts, caseOfPart, byCase } = this;
    const { middle, swing } = byCase;
    for (let each = 0; each < middle.length; each++) middle[each] = swing[each] = 0;
    for (let each = 0; each < acting.length; each++) {
      const part = acting[each]!;
      const half = parts[part]!.isPatterned ? effects[part]! / 2 : 0;
      middle[caseOfPart[part]!]! += effects[part]! - half;
      swing[caseOfPart[part]!]! += Math.abs(half);
    }
    return byCase;
  }
}
