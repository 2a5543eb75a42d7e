import { eliminateLeading, rowStart } from './dense.ts';
import type { Block, SparseMatrix } from './matrix.ts';
import { type Schedule, scheduleOf, type Step } from './schedule.ts';
import { backward, forward, keepTriples, MARGIN } from './triples.ts';

/** A pivot this small beside its diagonal is what rounding leaves of zero. */
const NOISE = 1e-11;

/** By turn. */
function noiseOf({ size, blocks }: SparseMatrix, turnOf: Int32Array): Float64Array {
  const noise = new Float64Array(size);
  for (const { unknowns, values } of blocks) {
    for (let i = 0; i < unknowns.length; i++) {
      if (unknowns[i]! >= 0)
        noise[turnOf[unknowns[i]!]!]! += NOISE * Math.abs(values[i * unknowns.length + i]!);
    }
  }
  return noise;
}

/** Where each front is summed, over a stack of the updates that wait for theirs. */
class Workspace {
  readonly front: Float64Array;
  private readonly stack: Float64Array;
  private stacked = 0;
  /** The row of each turn in the present front. */
  private readonly rowOf: Int32Array;
  private readonly rows: number[] = [];

  constructor(
    private readonly blocks: readonly Block[],
    private readonly schedule: Schedule,
  ) {
    this.front = new Float64Array(rowStart(schedule.sizes.front));
    this.stack = new Float64Array(schedule.sizes.stack);
    this.rowOf = new Int32Array(schedule.turnOf.length);
  }

  assemble({ first, count, rest, blocks, children }: Step): void {
    const { rowOf } = this;
    this.front.fill(0, 0, rowStart(count + rest.length));
    for (let i = 0; i < count; i++) rowOf[first + i] = i;
    for (let i = 0; i < rest.length; i++) rowOf[rest[i]!] = count + i;
    for (const block of blocks) this.addBlock(this.blocks[block]!);
    for (let i = children.length - 1; i >= 0; i--) this.addUpdate(children[i]!.rest);
  }

  private addBlock({ unknowns, values }: Block): void {
    const { front, rows, rowOf } = this;
    const { turnOf } = this.schedule;
    const count = unknowns.length;
    for (let i = 0; i < count; i++) rows[i] = unknowns[i]! < 0 ? -1 : rowOf[turnOf[unknowns[i]!]!]!;
    for (let i = 0; i < count; i++) {
      const row = rows[i]!;
      const start = rowStart(row);
      for (let j = 0; j < count; j++) {
        const column = rows[j]!;
        if (column <= row && column >= 0) front[start + column]! += values[i * count + j]!;
      }
    }
  }

  private addUpdate(turns: Int32Array): void {
    const { front, rows, rowOf, stack } = this;
    let at = (this.stacked -= rowStart(turns.length));
    for (let i = 0; i < turns.length; i++) rows[i] = rowOf[turns[i]!]!;
    for (let i = 0; i < turns.length; i++) {
      const start = rowStart(rows[i]!);
      for (let j = 0; j <= i; j++) front[start + rows[j]!]! += stack[at++]!;
    }
  }

  keepUpdate({ count, rest }: Step): void {
    const { front, stack } = this;
    let at = this.stacked;
    for (let i = 0; i < rest.length; i++) {
      const start = rowStart(count + i) + count;
      for (let j = 0; j <= i; j++) stack[at++] = front[start + j]!;
    }
    this.stacked = at;
  }
}

/** Multifrontal L·D·Lᵀ. With `kept` unknowns, it condenses the matrix onto them. */
export class SparseFactor {
  /** Unknowns that nothing resists, one for each mechanism. Solutions hold them at zero, so look here first. */
  readonly loose: number[] = [];
  /** Unknowns with a negative pivot: as many as the matrix has negative eigenvalues. */
  readonly negative: number[] = [];
  /** The matrix as the kept unknowns feel it, in their order, row by row. */
  readonly condensed: Float64Array;
  private readonly lower: Float64Array;
  private readonly scratch: Float64Array;

  /** `schedule` may be that of a matrix whose blocks join the same unknowns, with the same ones kept. */
  constructor(
    matrix: SparseMatrix,
    private readonly kept: readonly number[] = [],
    readonly schedule: Schedule = scheduleOf(matrix, kept),
  ) {
    const { steps, turnOf, unknownAt, sizes } = schedule;
    this.lower = new Float64Array(sizes.lower);
    this.scratch = new Float64Array(MARGIN + sizes.front);
    const lower = new Float64Array(sizes.panel);
    const noise = noiseOf(matrix, turnOf);
    const workspace = new Workspace(matrix.blocks, schedule);
    const { front } = workspace;
    for (const step of steps) {
      const { first, count, rest } = step;
      workspace.assemble(step);
      eliminateLeading({ front, size: count + rest.length, count, lower }, noise.subarray(first));
      workspace.keepUpdate(step);
      keepTriples(step, lower, this.lower);
      for (let k = 0; k < count; k++) {
        const inverse = lower[k * count + k]!;
        if (!(inverse > 0)) (inverse < 0 ? this.negative : this.loose).push(unknownAt[first + k]!);
      }
    }
    this.condensed = new Float64Array(kept.length ** 2);
    for (let i = 0; i < kept.length; i++) {
      for (let j = 0; j <= i; j++) {
        this.condensed[i * kept.length + j] = this.condensed[j * kept.length + i] = front[rowStart(i) + j]!;
      }
    }
  }

  /** False too when the matrix holds a NaN. */
  get isPositiveDefinite(): boolean {
    return this.loose.length + this.negative.length === 0;
  }

  /** The first half of a solve. It ends with the loads as the kept unknowns feel them. */
  reduce(loads: Float64Array): Float64Array {
    const { steps, unknownAt } = this.schedule;
    const values = new Float64Array(loads.length);
    for (let turn = 0; turn < values.length; turn++) values[turn] = loads[unknownAt[turn]!]!;
    for (const step of steps) forward(step, this.lower, values, this.scratch);
    return values;
  }

  /** The second half: every unknown, from the `reduced` loads if there are any, and the values of the kept ones. */
  recover(reduced?: Float64Array, keptValues?: ArrayLike<number>): Float64Array {
    const { steps, turnOf } = this.schedule;
    const values = reduced?.slice() ?? new Float64Array(turnOf.length);
    this.kept.forEach((unknown, i) => (values[turnOf[unknown]!] = keptValues?.[i] ?? 0));
    for (let i = steps.length - 1; i >= 0; i--) backward(steps[i]!, this.lower, values, this.scratch);
    const solution = new Float64Array(values.length);
    for (let unknown = 0; unknown < values.length; unknown++) solution[unknown] = values[turnOf[unknown]!]!;
    return solution;
  }

  /** With the kept unknowns held at zero. */
  solve(loads: Float64Array): Float64Array {
    return this.recover(this.reduce(loads));
  }
}
