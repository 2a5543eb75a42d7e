import { factorOf } from './combination.ts';
import type { Combination } from './fields.ts';

/** One effect of each load case of a table. It lies within `middle` ± `swing`, as the pattern of its load goes. */
export interface CaseEffects {
  middle: Float64Array;
  swing: Float64Array;
}

/** What a larger factor on a load case does to the combined effect. */
const NOTHING = 0;
const RAISES = 1;
const LOWERS = 2;
const UNSURE = 3;

/** Beside the sum of the effects, a smaller one may be lost in rounding, so nothing is concluded from it. */
const FAINT = 1e-9;
/** Past this many contenders, sifting costs more than it saves. */
const MOST_CONTENDERS = 64;
const MOST_REMEMBERED = 4096;

/** One level for each load case, by its trend. */
interface Branch {
  next: (Branch | undefined)[];
  contenders: Int32Array | null;
}

const newBranch = (): Branch => ({ next: [undefined, undefined, undefined, undefined], contenders: null });

/**
 * The factors of some combinations, and the search for the one that governs an effect.
 *
 * A combination cannot govern beside another that has at least as much of every load case that raises the effect, and
 * at most as much of every one that lowers it. That depends only on the signs of the effects, so the few contenders
 * for each set of signs are found once, for every member that shares the table.
 */
export class FactorTable {
  /** Those that some combination has. */
  readonly cases: readonly string[];
  private readonly factors: Float64Array;
  private readonly isReversed: Uint8Array;
  private readonly everyIndex: Int32Array;
  private readonly trends: Uint8Array;
  private root = newBranch();
  private remembered = 0;

  constructor(
    readonly combinations: readonly Combination[],
    readonly offered: readonly string[],
  ) {
    const cases = offered.filter((name) => combinations.some((each) => factorOf(each, name) !== 0));
    this.cases = cases;
    this.factors = new Float64Array(
      combinations.flatMap((each) => cases.map((name) => factorOf(each, name))),
    );
    this.isReversed = Uint8Array.from(cases, (name) =>
      Number(combinations.some((each) => factorOf(each, name) < 0)),
    );
    this.everyIndex = Int32Array.from(combinations.keys());
    this.trends = new Uint8Array(cases.length);
  }

  factor(combination: number, loadCase: number): number {
    return this.factors[combination * this.cases.length + loadCase]!;
  }

  /** The most that `sign` × the effect reaches under one combination. */
  reach(combination: number, { middle, swing }: CaseEffects, sign: number): number {
    const { factors } = this;
    const count = this.cases.length;
    let centre = 0;
    let spread = 0;
    for (let each = 0; each < count; each++) {
      const factor = factors[combination * count + each]!;
      centre += factor * middle[each]!;
      spread += Math.abs(factor) * swing[each]!;
    }
    return sign * centre + spread;
  }

  /** The first combination under which `sign` × the effect is largest, and that value. */
  largest(effects: CaseEffects, sign: number): { value: number; combination: Combination } {
    const contenders = this.contenders(effects, sign);
    let best = 0;
    let value = -Infinity;
    for (let each = 0; each < contenders.length; each++) {
      const reach = this.reach(contenders[each]!, effects, sign);
      if (reach <= value) continue;
      if (Number.isNaN(reach)) throw new Error('The envelope is not a number');
      best = contenders[each]!;
      value = reach;
    }
    return { value, combination: this.combinations[best]! };
  }

  private contenders({ middle, swing }: CaseEffects, sign: number): Int32Array {
    const { trends, isReversed } = this;
    let faint = 0;
    for (let each = 0; each < trends.length; each++)
      faint += FAINT * (Math.abs(middle[each]!) + swing[each]!);
    if (this.remembered >= MOST_REMEMBERED) [this.root, this.remembered] = [newBranch(), 0];
    let branch = this.root;
    for (let each = 0; each < trends.length; each++) {
      // The slopes of the reach against a positive factor and against a negative one.
      const steepest = sign * middle[each]! + swing[each]!;
      const flattest = isReversed[each] ? steepest - 2 * swing[each]! : steepest;
      let trend = UNSURE;
      if (flattest > faint) trend = RAISES;
      else if (steepest < -faint) trend = LOWERS;
      else if (middle[each] === 0 && swing[each] === 0) trend = NOTHING;
      trends[each] = trend;
      branch = branch.next[trend] ??= newBranch();
    }
    return (branch.contenders ??= this.sifted());
  }

  private isAtLeast(one: number, other: number): boolean {
    const { trends } = this;
    for (let each = 0; each < trends.length; each++) {
      const gain = this.factor(one, each) - this.factor(other, each);
      if (gain !== 0 && trends[each] !== NOTHING && trends[each] !== (gain > 0 ? RAISES : LOWERS))
        return false;
    }
    return true;
  }

  private sifted(): Int32Array {
    this.remembered++;
    let kept: number[] = [];
    for (const index of this.everyIndex) {
      if (kept.some((other) => this.isAtLeast(other, index))) continue;
      kept = kept.filter((other) => !this.isAtLeast(index, other));
      if (kept.push(index) > MOST_CONTENDERS) return this.everyIndex;
    }
    return Int32Array.from(kept);
  }
}

const MOST_TABLES = 16;
const tables = new WeakMap<Combination, FactorTable[]>();

const areSame = <T>(some: readonly T[], others: readonly T[]): boolean =>
  some.length === others.length && some.every((each, index) => each === others[index]);

/** Like members share their combinations, which never change, and so their table. There must be at least one. */
export function factorTableOf(combinations: readonly Combination[], cases: readonly string[]): FactorTable {
  const known = tables.get(combinations[0]!) ?? [];
  let table = known.find((each) => areSame(each.offered, cases) && areSame(each.combinations, combinations));
  if (!table) {
    table = new FactorTable(combinations, cases);
    tables.set(combinations[0]!, [table, ...known.slice(0, MOST_TABLES - 1)]);
  }
  return table;
}
