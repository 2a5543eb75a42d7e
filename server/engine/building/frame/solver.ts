import { SparseFactor } from '../../core/sparse/factor.ts';
import type { Schedule } from '../../core/sparse/schedule.ts';
import { addGeometricStiffness, BAR_FREEDOMS, dot8, elasticStiffness, MODES } from './bar.ts';
import { type Handed, handedEnds, type Loading, noEnds, SLOT, sumOfEnds } from './loading.ts';
import { type Bar, FREEDOMS, type Rigidity } from './model.ts';
import type { Structure } from './structure.ts';

/**
 * The forces in a section, with the signs of the project file: compression is positive, mx compresses +y and my +x,
 * and each shear is the slope of its moment along the bar.
 */
export interface SectionForces {
  n: number;
  vx: number;
  vy: number;
  t: number;
  mx: number;
  my: number;
}

/** A stiffness between some movements of nodes, each given by its place among the six of every node. None may be in plan. */
export interface NodalBlock {
  slots: number[];
  values: Float64Array;
}

/** For a frame with plates: the loads as its nodes feel them, and what each bar then takes from them. */
export interface Shared {
  nodal: Float64Array;
  handedTo: (bar: number) => Handed | undefined;
}

const NO_LOADS = noEnds();
const AREA = MODES * MODES;
const amounts = new Float64Array(MODES);

export const negated = (values: Float64Array): Float64Array => values.map((value) => -value);

/** A structure with one stiffness, factorised. With `compression` in its bars, the answers are of second order. */
export class FrameSolver {
  readonly factor: SparseFactor;
  private readonly stiffness: Float64Array;

  constructor(
    readonly structure: Structure,
    rigidityOf: (bar: number) => Rigidity,
    compression?: ArrayLike<number>,
    blocks: readonly NodalBlock[] = [],
    /** That of the same structure and blocks at another stiffness. */
    schedule?: Schedule,
  ) {
    const { frame, shapes, unknowns } = structure;
    this.stiffness = new Float64Array(AREA * shapes.length);
    const matrix = structure.assemble((bar) => {
      const own = this.stiffness.subarray(AREA * bar, AREA * (bar + 1));
      const { length } = shapes[bar]!;
      elasticStiffness(frame.bars[bar]!, length, rigidityOf(bar), own);
      if (compression?.[bar]) addGeometricStiffness(length, -compression[bar], own);
      return own;
    });
    frame.nodes.forEach(({ springs }, node) =>
      springs?.forEach((spring, freedom) => {
        if (spring < Infinity) matrix.add([unknowns[FREEDOMS * node + freedom]!], Float64Array.of(spring));
      }),
    );
    for (const { slots, values } of blocks)
      matrix.add(
        slots.map((slot) => unknowns[slot]!),
        values,
      );
    this.factor = new SparseFactor(matrix, [], schedule);
  }

  /** A node of each mechanism. With any, the answers mean nothing. */
  get looseNodes(): number[] {
    return [...this.factor.loose, ...this.factor.negative].map((unknown) => this.structure.nodeOf(unknown));
  }

  solve(loading: Loading, shared?: Shared): Response {
    const { structure } = this;
    const moves = structure.scatter(this.factor.solve(structure.gather((shared ?? loading).nodal)));
    const { bars } = structure.frame;
    const forces = new Float64Array(MODES * bars.length);
    for (let bar = 0; bar < bars.length; bar++) this.addForces(bar, bars[bar]!, moves, forces);
    return new Response(structure, loading, moves, forces, shared?.handedTo);
  }

  private addForces(bar: number, { nodes }: Bar, moves: Float64Array, forces: Float64Array): void {
    const { modes } = this.structure.shapes[bar]!;
    const start = FREEDOMS * nodes[0];
    const end = FREEDOMS * nodes[1];
    for (let mode = 0, row = 0; mode < MODES; mode++, row += BAR_FREEDOMS) {
      let amount = 0;
      for (let i = 0; i < FREEDOMS; i++) {
        amount += modes[row + i]! * moves[start + i]! + modes[row + FREEDOMS + i]! * moves[end + i]!;
      }
      amounts[mode] = amount;
    }
    for (let mode = 0; mode < MODES; mode++)
      forces[MODES * bar + mode] = dot8(this.stiffness, AREA * bar + MODES * mode, amounts, 0);
  }
}

export class Response {
  constructor(
    private readonly structure: Structure,
    readonly loading: Loading,
    /** Six for each node. */
    readonly moves: Float64Array,
    private readonly forces: Float64Array,
    readonly handedTo: Shared['handedTo'] = () => undefined,
    /** The response that this one reverses, so that what is read from that one need not be read again. */
    readonly opposite?: Response,
  ) {}

  /** Under a `loading` that is the opposite of its own. */
  reversed(loading: Loading): Response {
    const handedTo = (bar: number): Handed | undefined => {
      const handed = this.handedTo(bar);
      return handed && { stations: handed.stations, length: handed.length, forces: negated(handed.forces) };
    };
    return new Response(this.structure, loading, negated(this.moves), negated(this.forces), handedTo, this);
  }

  /** The mean along the bar. */
  compression(bar: number): number {
    return -this.forces[MODES * bar]!;
  }

  /** At the start (0) or the end (1) of a bar. */
  at(bar: number, end: 0 | 1): SectionForces {
    const { forces } = this;
    const own = this.loading.onBars.get(bar)?.ends ?? NO_LOADS;
    const handed = this.handedTo(bar);
    const ends = handed ? sumOfEnds(own, handedEnds(this.structure, bar, handed)) : own;
    const { length } = this.structure.shapes[bar]!;
    const first = MODES * bar;
    const sign = 2 * end - 1;
    return {
      n: sign * ends[SLOT.along + end]! - forces[first]!,
      vx:
        (forces[first + 2]! + forces[first + 3]! + ends[0]! + ends[1]!) / length + sign * ends[SLOT.x + end]!,
      vy:
        (forces[first + 4]! + forces[first + 5]! + ends[2]! + ends[3]!) / length + sign * ends[SLOT.y + end]!,
      t: forces[first + 1]! - sign * ends[SLOT.torque + end]!,
      mx: sign * (forces[first + 4 + end]! + ends[2 + end]!),
      my: sign * (forces[first + 2 + end]! + ends[end]!),
    };
  }

  /** What each support puts on its node, in the global axes. */
  reactions(): Map<number, Float64Array> {
    const { supports, shapes } = this.structure;
    const reactions = new Map<number, Float64Array>();
    for (const [node, barEnds] of supports) {
      const reaction = this.loading.nodal.slice(FREEDOMS * node, FREEDOMS * (node + 1)).map((load) => -load);
      for (const { bar, end } of barEnds) {
        for (let mode = 0; mode < MODES; mode++) {
          const row = mode * BAR_FREEDOMS + FREEDOMS * end;
          for (let i = 0; i < FREEDOMS; i++)
            reaction[i]! += shapes[bar]!.modes[row + i]! * this.forces[MODES * bar + mode]!;
        }
      }
      reactions.set(node, reaction);
    }
    return reactions;
  }
}
