import { rowStart } from './dense.ts';
import type { SparseMatrix } from './matrix.ts';
import { eliminationOrder } from './ordering.ts';
import { lengthOfTriples, type Pivots } from './triples.ts';

/** One front. Unknowns are known by their turn to be eliminated. */
export interface Step extends Pivots {
  blocks: number[];
  /** The steps whose updates it sums, which lie in this order on top of the stack. */
  children: Step[];
}

/** All of a factorisation that depends only on which unknowns the blocks join, so that like matrices share it. */
export interface Schedule {
  /** The last has no pivots: its `rest` are the kept unknowns. */
  steps: Step[];
  turnOf: Int32Array;
  unknownAt: Int32Array;
  /** Of L; the most unknowns in a front; and the most values in a front's part of L, and in the stack of updates. */
  sizes: { lower: number; front: number; panel: number; stack: number };
}

interface Branch {
  pivots: number[];
  rest: readonly number[];
  blocks: number[];
  children: Branch[];
}

/** A child joins its parent where that adds less than a column of zeros, which costs less than handing on an update. */
function adopt(parent: Branch, child: Branch): void {
  const missing = parent.pivots.length + parent.rest.length - child.rest.length;
  if (child.pivots.length * missing > child.rest.length) return void parent.children.push(child);
  parent.pivots = child.pivots.concat(parent.pivots);
  parent.blocks = child.blocks.concat(parent.blocks);
  parent.children = child.children.concat(parent.children);
}

function treeOf(matrix: SparseMatrix, kept: readonly number[]): Branch {
  const blockCount = matrix.blocks.length;
  const fronts = eliminationOrder(matrix, kept);
  const isSummed = new Uint8Array(blockCount + fronts.length);
  const branches: Branch[] = [];
  for (const { pivots, rest, parts } of fronts) {
    const branch: Branch = { pivots, rest, blocks: parts.filter((id) => id < blockCount), children: [] };
    for (const id of parts) {
      isSummed[id] = 1;
      if (id >= blockCount) adopt(branch, branches[id - blockCount]!);
    }
    branches.push(branch);
  }
  return {
    pivots: [],
    rest: kept,
    blocks: [...matrix.blocks.keys()].filter((id) => !isSummed[id]),
    children: branches.filter((_, index) => !isSummed[blockCount + index]),
  };
}

/** Each branch straight after its children. A tall frame's tree is too deep for recursion. */
function postorder(root: Branch): Branch[] {
  const [waiting, reversed]: [Branch[], Branch[]] = [[root], []];
  for (let branch; (branch = waiting.pop());) {
    reversed.push(branch);
    for (const child of branch.children) waiting.push(child);
  }
  return reversed.reverse();
}

export function scheduleOf(matrix: SparseMatrix, kept: readonly number[]): Schedule {
  const branches = postorder(treeOf(matrix, kept));
  const [turnOf, unknownAt] = [new Int32Array(matrix.size), new Int32Array(matrix.size)];
  let turn = 0;
  for (const unknowns of [...branches.map(({ pivots }) => pivots), kept]) {
    for (const unknown of unknowns) unknownAt[(turnOf[unknown] = turn++)] = unknown;
  }
  const sizes = { lower: 0, front: 0, panel: 0, stack: 0 };
  const open: Step[] = [];
  let [first, stacked] = [0, 0];
  const steps = branches.map((branch) => {
    const count = branch.pivots.length;
    const rest = new Int32Array(branch.rest.length);
    for (let i = 0; i < rest.length; i++) rest[i] = turnOf[branch.rest[i]!]!;
    const children = open.splice(open.length - branch.children.length);
    const step = { first, count, rest: rest.sort(), blocks: branch.blocks, children, at: 0 };
    for (const child of children) stacked -= rowStart(child.rest.length);
    stacked += rowStart(rest.length);
    first += count;
    sizes.panel = Math.max(sizes.panel, count * (count + rest.length));
    sizes.front = Math.max(sizes.front, count + rest.length);
    sizes.stack = Math.max(sizes.stack, stacked);
    open.push(step);
    return step;
  });
  for (const step of steps.toReversed()) {
    step.at = sizes.lower;
    sizes.lower += lengthOfTriples(step.count, step.count + step.rest.length);
  }
  return { steps, turnOf, unknownAt, sizes };
}
