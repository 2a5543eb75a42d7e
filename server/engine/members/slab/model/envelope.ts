import { factorOf } from '../../../actions/combination.ts';
import { factorTableOf } from '../../../actions/factor-table.ts';
import type { Combination } from '../../../actions/fields.ts';
import { formula, type Step } from '../../../core/formula.ts';
import { memoisedOn } from '../../../core/select.ts';
import type { Lay } from '../../../plate/bars.ts';
import type { CaseField, SlabField } from '../../../plate/field.ts';
import type { Direction } from '../../../plate/fields.ts';
import { text } from '../texts.ts';

export const lays: readonly Lay[] = [
  { face: 'bottom', direction: 'x' },
  { face: 'bottom', direction: 'y' },
  { face: 'top', direction: 'x' },
  { face: 'top', direction: 'y' },
];
const indexOf = ({ face, direction }: Lay): number => (face === 'top' ? 2 : 0) + (direction === 'y' ? 1 : 0);

/** Computed once for each lay. */
export function byLay<Value>(compute: (lay: Lay) => Value): (lay: Lay) => Value {
  const known: Value[] = [];
  return (lay) => (known[indexOf(lay)] ??= compute(lays[indexOf(lay)]!));
}

/** Wood and Armer: what bars need to resist. `m` stretches them, `other` the bars across, and `twist` is its size. */
export function woodArmer(m: number, other: number, twist: number): number {
  return Math.max(0, other < -twist ? m + (twist * twist) / -other : m + twist);
}

const design = { label: text('slab.step.wood-armer'), symbol: 'm^*', unit: 'kN·m/m' };
const withTwist = formula({ ...design, expression: 'max(0, m + abs(t))', inputs: { m: 'm', t: 'm_{xy}' } });
const withRelief = formula({
  ...design,
  expression: 'max(0, m + t ** 2 / abs(other))',
  inputs: { m: 'm', t: 'm_{xy}', other: 'm_\\perp' },
});

export function shownWoodArmer([mx, my, t]: number[], { face, direction }: Lay, steps: Step[]): number {
  const sign = face === 'bottom' ? 1 : -1;
  const [m, other] = direction === 'x' ? [sign * mx!, sign * my!] : [sign * my!, sign * mx!];
  return (other < -Math.abs(t!) ? withRelief : withTwist)({ m, other, t: t! }, steps);
}

/** The sum of one list of each case, under a combination. */
export function combined<Case extends { loadCase: string }>(
  cases: readonly Case[],
  combination: Combination,
  valuesOf: (each: Case) => ArrayLike<number>,
  sums: Float64Array,
): Float64Array {
  sums.fill(0);
  for (const each of cases) {
    const factor = factorOf(combination, each.loadCase);
    if (factor === 0) continue;
    const values = valuesOf(each);
    for (let i = 0; i < sums.length; i++) sums[i]! += factor * values[i]!;
  }
  return sums;
}

/** A case's moments in the one kind of array that the loops over combinations read. */
export const packedMoments = memoisedOn(({ moments }: CaseField) => new Float64Array(moments));

interface Term {
  factor: number;
  values: Float64Array;
}

/** Four at a pass, which is all that most combinations have. */
function sumTerms(terms: readonly Term[], nothing: Term, sums: Float64Array): void {
  sums.fill(0);
  for (let first = 0; first < terms.length; first += 4) {
    const { factor: fa, values: a } = terms[first]!;
    const { factor: fb, values: b } = terms[first + 1] ?? nothing;
    const { factor: fc, values: c } = terms[first + 2] ?? nothing;
    const { factor: fd, values: d } = terms[first + 3] ?? nothing;
    for (let i = 0; i < sums.length; i++)
      sums[i] = sums[i]! + fa * a[i]! + fb * b[i]! + fc * c[i]! + fd * d[i]!;
  }
}

/** `combined` for one of many combinations, by its index. Each answer overwrites the last. */
export function combiner(
  cases: readonly CaseField[],
  combinations: readonly Combination[],
  valuesOf: (each: CaseField) => Float64Array,
  length: number,
): (index: number) => Float64Array {
  const table = factorTableOf(
    combinations,
    cases.map(({ loadCase }) => loadCase),
  );
  const lists = cases.filter(({ loadCase }) => table.cases.includes(loadCase)).map(valuesOf);
  const [sums, nothing] = [new Float64Array(length), { factor: 0, values: new Float64Array(length) }];
  return (index) => {
    const terms: Term[] = [];
    for (let each = 0; each < lists.length; each++) {
      const factor = table.factor(index, each);
      if (factor !== 0) terms.push({ factor, values: lists[each]! });
    }
    sumTerms(terms, nothing, sums);
    return sums;
  };
}

/** At each node, the most that any combination asks of one lay of bars. */
export interface Extremes {
  design: Float64Array;
  /** The index of that combination. */
  governing: Int32Array;
  /** Without twisting, and without what Poisson's ratio adds from the other direction. */
  bending: Float64Array;
}

export type Part = 'design' | 'bending';

export interface Envelope {
  combinations: readonly Combination[];
  of: (lay: Lay) => Extremes;
  /** The same at each site of the lay's direction. */
  atSites: Record<Part, (lay: Lay) => Float64Array>;
}

interface Reading {
  poisson: number;
  read: (direction: Direction, values: Float64Array) => Float64Array;
}

/** Takes in one combination's moments. */
function raise(extremes: Extremes, lay: number, moments: Float64Array, poisson: number, index: number): void {
  const { design, governing, bending } = extremes;
  const sign = lay < 2 ? 1 : -1;
  const along = lay % 2;
  for (let node = 0; node < design.length; node++) {
    const m = sign * moments[3 * node + along]!;
    const twist = Math.abs(moments[3 * node + 2]!);
    const other = sign * moments[3 * node + 1 - along]!;
    // Most combinations raise nothing. Written so that a NaN goes on, and is kept.
    if (m + twist <= design[node]! && m <= bending[node]!) continue;
    const needed = woodArmer(m, other, twist);
    if (!(needed <= design[node]!) && !Number.isNaN(design[node])) {
      design[node] = needed;
      governing[node] = index;
    }
    const plain = other > 0 ? m - poisson * other : m;
    if (plain > bending[node]! || Number.isNaN(plain)) bending[node] = plain;
  }
}

export function envelopeOf(
  field: SlabField,
  combinations: readonly Combination[],
  { poisson, read }: Reading,
  factorAt?: (node: number) => number,
): Envelope {
  const count = field.nodes.length;
  const all = lays.map((): Extremes => ({
    design: new Float64Array(count),
    governing: new Int32Array(count),
    bending: new Float64Array(count),
  }));
  const momentsUnder = combiner(field.cases, combinations, packedMoments, 3 * count);
  for (let index = 0; index < combinations.length; index++) {
    const moments = momentsUnder(index);
    for (let lay = 0; lay < all.length; lay++) raise(all[lay]!, lay, moments, poisson, index);
  }
  for (let node = 0; factorAt && node < count; node++) {
    const factor = factorAt(node);
    for (const { design, bending } of all) {
      design[node]! *= factor;
      bending[node]! *= factor;
    }
  }
  const atSites = (part: Part): ((lay: Lay) => Float64Array) =>
    byLay((lay) => read(lay.direction, all[indexOf(lay)]![part]));
  return {
    combinations,
    of: (lay) => all[indexOf(lay)]!,
    atSites: { design: atSites('design'), bending: atSites('bending') },
  };
}
