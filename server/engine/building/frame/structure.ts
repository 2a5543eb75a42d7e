import { sumOf } from '../../core/select.ts';
import { SparseMatrix } from '../../core/sparse/matrix.ts';
import { BAR_FREEDOMS, type BarShape, congruent, MODES, shapeOf } from './bar.ts';
import { type Frame, FREEDOMS, type Vector } from './model.ts';

const IN_PLAN = [0, 1, 5];
const ALL = Array.from({ length: BAR_FREEDOMS }, (_, index) => index);
const MODE_TERMS = MODES * BAR_FREEDOMS;
const OUT_OF_PLAN = ALL.filter((index) => !IN_PLAN.includes(index % FREEDOMS));

/** A frame with its unknowns numbered: all that does not depend on stiffness or load. */
export class Structure {
  readonly shapes: BarShape[] = [];
  /** Six for each node, and -1 where it is held. The nodes of a diaphragm share three. */
  readonly unknowns: Int32Array;
  readonly size: number;
  /** By supported node, the bars that end on it. */
  readonly supports = new Map<number, { bar: number; end: number }[]>();
  /** x and y of each node, from the first node of its diaphragm. */
  private readonly offsets: Float64Array;
  /** For each bar, its unknowns, and from `MODE_TERMS` times its number on, the modes of a unit of each. */
  private readonly barUnknowns: number[][];
  private readonly columns: Float64Array;

  constructor(readonly frame: Frame) {
    const { nodes, bars } = frame;
    this.unknowns = new Int32Array(FREEDOMS * nodes.length);
    this.offsets = new Float64Array(2 * nodes.length);
    const leaders = new Map<number | undefined, { node: number; at: Vector }>();
    let size = 0;
    nodes.forEach(({ at, diaphragm, springs }, node) => {
      if (springs) this.supports.set(node, []);
      const leader = leaders.get(diaphragm);
      if (leader) this.offsets.set([at[0] - leader.at[0], at[1] - leader.at[1]], 2 * node);
      else if (diaphragm !== undefined) leaders.set(diaphragm, { node, at });
      for (let freedom = 0; freedom < FREEDOMS; freedom++) {
        const index = FREEDOMS * node + freedom;
        if (leader && IN_PLAN.includes(freedom))
          this.unknowns[index] = this.unknowns[FREEDOMS * leader.node + freedom]!;
        else this.unknowns[index] = springs?.[freedom] === Infinity ? -1 : size++;
      }
    });
    this.size = size;
    const modes = new Float64Array(MODE_TERMS * bars.length);
    this.columns = new Float64Array(modes.length);
    this.barUnknowns = bars.map((bar, index) => {
      const { diaphragm } = nodes[bar.nodes[0]]!;
      const isHeldInPlan = diaphragm !== undefined && diaphragm === nodes[bar.nodes[1]]!.diaphragm;
      const own = modes.subarray(MODE_TERMS * index, MODE_TERMS * (index + 1));
      this.shapes.push(shapeOf(bar, nodes, isHeldInPlan, own));
      bar.nodes.forEach((node, end) => this.supports.get(node)?.push({ bar: index, end }));
      return this.tie(index, isHeldInPlan ? OUT_OF_PLAN : ALL);
    });
  }

  /** Fills the bar's `columns` for some of its twelve movements, and gives their unknowns. */
  private tie(bar: number, movements: number[]): number[] {
    const { modes } = this.shapes[bar]!;
    const { nodes } = this.frame.bars[bar]!;
    return movements.map((movement, index) => {
      const node = nodes[movement < FREEDOMS ? 0 : 1];
      const isTurn = movement % FREEDOMS === 5;
      for (let mode = 0; mode < MODES; mode++) {
        const at = mode * BAR_FREEDOMS + movement;
        const swing = isTurn
          ? this.offsets[2 * node]! * modes[at - 4]! - this.offsets[2 * node + 1]! * modes[at - 5]!
          : 0;
        this.columns[MODE_TERMS * bar + MODES * index + mode] = modes[at]! + swing;
      }
      return this.unknowns[FREEDOMS * node + (movement % FREEDOMS)]!;
    });
  }

  /** `stiffnessOf` gives a bar's matrix between its modes, or null to leave the bar out. */
  assemble(stiffnessOf: (bar: number) => Float64Array | null): SparseMatrix {
    const matrix = new SparseMatrix(this.size);
    const values = new Float64Array(sumOf(this.barUnknowns, ({ length }) => length ** 2));
    let used = 0;
    this.barUnknowns.forEach((unknowns, bar) => {
      const stiffness = stiffnessOf(bar);
      if (!stiffness) return;
      const block = values.subarray(used, (used += unknowns.length ** 2));
      congruent(this.columns, MODE_TERMS * bar, unknowns.length, stiffness, block);
      matrix.add(unknowns, block);
    });
    return matrix;
  }

  /** From six loads at each node to one for each unknown. */
  gather(nodal: Float64Array): Float64Array {
    const loads = new Float64Array(this.size);
    for (let node = 0, at = 0; at < nodal.length; node++, at += FREEDOMS) {
      const swing = this.offsets[2 * node]! * nodal[at + 1]! - this.offsets[2 * node + 1]! * nodal[at]!;
      for (let freedom = 0; freedom < FREEDOMS; freedom++) {
        const unknown = this.unknowns[at + freedom]!;
        if (unknown >= 0) loads[unknown]! += nodal[at + freedom]! + (freedom === 5 ? swing : 0);
      }
    }
    return loads;
  }

  /** From the unknowns to six movements of each node. */
  scatter(solution: Float64Array): Float64Array {
    const moves = new Float64Array(this.unknowns.length);
    for (let node = 0, at = 0; at < moves.length; node++, at += FREEDOMS) {
      for (let index = at; index < at + FREEDOMS; index++) {
        if (this.unknowns[index]! >= 0) moves[index] = solution[this.unknowns[index]!]!;
      }
      moves[at]! -= moves[at + 5]! * this.offsets[2 * node + 1]!;
      moves[at + 1]! += moves[at + 5]! * this.offsets[2 * node]!;
    }
    return moves;
  }

  nodeOf(unknown: number): number {
    return Math.floor(this.unknowns.indexOf(unknown) / FREEDOMS);
  }
}
