import { BAR_FREEDOMS } from './bar.ts';
import { cross, FREEDOMS, times, type Vector } from './model.ts';
import type { Structure } from './structure.ts';

/** Forces along the bar and its section's x and y; a torque; and a couple that raises the slope along y. */
export type BarAction = 'along' | 'x' | 'y' | 'torque' | 'couple';

/** Positions run from the bar's start. */
export type BarLoad =
  | { action: BarAction; at: number; value: number }
  | { action: BarAction; from: number; to: number; start: number; end: number };

/** What a plate hands a bar: at each station a force along y, a couple and a torque, each positive the other way. */
export interface Handed {
  /** From the bar's start, in order. */
  stations: readonly number[];
  length: number;
  forces: Float64Array;
}

/**
 * What a bar's loads leave at its start and end: the moments of clamped ends along x and y, then the shares of a
 * simply supported bar.
 */
export const SLOT = { clamped: 0, along: 4, x: 6, y: 8, torque: 10 } as const;
export const noEnds = (): number[] => [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0];

const GAUSS = [0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)];
const GAUSS_WEIGHTS = [5 / 18, 8 / 18, 5 / 18];

const SAME_LOADS = 1e-12;

export interface OnBar {
  loads: BarLoad[];
  ends: number[];
}

/** The loads of one case. */
export class Loading {
  /** Six for each node: all the loads, those on bars as they reach clamped ends. */
  readonly nodal: Float64Array;
  readonly onBars = new Map<number, OnBar>();
  /** Where slabs are plates: the case of their loads, and all the other loads. */
  plated?: { loadCase: string; rest: Loading };
  /** The loads on bars that are not yet in `nodal`. */
  private readonly unsettled = new Map<number, BarLoad[]>();

  constructor(private readonly structure: Structure) {
    this.nodal = new Float64Array(structure.unknowns.length);
  }

  /** `arm` runs from the node to the force. */
  addForce(node: number, force: Vector, arm?: Vector): void {
    for (let i = 0; i < 3; i++) this.nodal[FREEDOMS * node + i]! += force[i]!;
    if (arm) this.addMoment(node, cross(arm, force));
  }

  addMoment(node: number, moment: Vector): void {
    for (let i = 0; i < 3; i++) this.nodal[FREEDOMS * node + 3 + i]! += moment[i]!;
  }

  /** It counts once the loading is settled. */
  addToBar(bar: number, load: BarLoad): void {
    if (!this.unsettled.get(bar)?.push(load)) this.unsettled.set(bar, [load]);
  }

  /** Takes the bars' loads to the nodes. */
  settle(): this {
    const { shapes, frame } = this.structure;
    this.unsettled.forEach((loads, bar) => {
      const ends = noEnds();
      for (const load of loads) addToEnds(load, shapes[bar]!.length, ends);
      release(frame.bars[bar]!.released, ends);
      this.takeToNodes(bar, ends);
      const before = this.onBars.get(bar);
      this.onBars.set(
        bar,
        before ? { loads: before.loads.concat(loads), ends: sumOfEnds(before.ends, ends) } : { loads, ends },
      );
    });
    this.unsettled.clear();
    return this;
  }

  private takeToNodes(bar: number, ends: readonly number[]): void {
    const { axes, arms, modes } = this.structure.shapes[bar]!;
    const { nodes } = this.structure.frame.bars[bar]!;
    for (let end = 0; end < 2; end++) {
      const node = nodes[end]!;
      for (let index = 0; index < 3; index++) {
        const share = ends[SLOT.along + 2 * index + end]!;
        if (share !== 0) this.addForce(node, times(axes[index]!, share), arms[end]);
      }
      const torque = ends[SLOT.torque + end]!;
      if (torque !== 0) this.addMoment(node, times(axes[0], torque));
      for (let i = 0; i < FREEDOMS; i++) {
        let sum = 0;
        for (let slope = 0; slope < 4; slope++)
          sum += modes[(2 + slope) * BAR_FREEDOMS + FREEDOMS * end + i]! * ends[slope]!;
        this.nodal[FREEDOMS * node + i]! -= sum;
      }
    }
  }

  /** It must be settled. */
  copy(): Loading {
    const copy = new Loading(this.structure);
    copy.nodal.set(this.nodal);
    this.onBars.forEach((own, bar) => copy.onBars.set(bar, own));
    return copy;
  }

  /** The other must load only nodes. */
  plus(other: Loading): Loading {
    const sum = this.copy();
    other.nodal.forEach((load, i) => (sum.nodal[i]! += load));
    if (this.plated) sum.plated = { ...this.plated, rest: this.plated.rest.plus(other) };
    return sum;
  }

  /** 1 or −1 if both load only nodes, and this is that times the other but for the noise of sines and cosines; else 0. */
  multipleOf(other: Loading): number {
    if (this.onBars.size + other.onBars.size > 0) return 0;
    let [largest, apart, together] = [0, 0, 0];
    for (let i = 0; i < this.nodal.length; i++) {
      largest = Math.max(largest, Math.abs(this.nodal[i]!));
      apart = Math.max(apart, Math.abs(this.nodal[i]! - other.nodal[i]!));
      together = Math.max(together, Math.abs(this.nodal[i]! + other.nodal[i]!));
    }
    return apart <= SAME_LOADS * largest ? 1 : together <= SAME_LOADS * largest ? -1 : 0;
  }
}

export const sumOfEnds = (a: readonly number[], b: readonly number[]): number[] =>
  a.map((value, i) => value + b[i]!);

export function handedEnds(
  { shapes, frame }: Structure,
  bar: number,
  { stations, forces }: Handed,
): number[] {
  const { length } = shapes[bar]!;
  const ends = noEnds();
  for (let i = 0; i < stations.length; i++) {
    addPoint('y', stations[i]!, -forces[3 * i]!, length, ends);
    addPoint('couple', stations[i]!, -forces[3 * i + 1]!, length, ends);
    addPoint('torque', stations[i]!, -forces[3 * i + 2]!, length, ends);
  }
  release(frame.bars[bar]!.released, ends);
  return ends;
}

function addPoint(action: BarAction, at: number, value: number, length: number, ends: number[]): void {
  const after = at / length;
  const before = 1 - after;
  if (action === 'couple') {
    ends[2]! -= value * before * (1 - 3 * after);
    ends[3]! -= value * after * (3 * after - 2);
    ends[SLOT.y]! -= value / length;
    ends[SLOT.y + 1]! += value / length;
    return;
  }
  const slot = action === 'y' ? SLOT.y : action === 'torque' ? SLOT.torque : SLOT[action];
  ends[slot]! += value * before;
  ends[slot + 1]! += value * after;
  if (action !== 'x' && action !== 'y') return;
  const clamped = action === 'x' ? 0 : 2;
  ends[clamped]! -= value * at * before * before;
  ends[clamped + 1]! += value * at * after * before;
}

function addToEnds(load: BarLoad, length: number, ends: number[]): void {
  if ('at' in load) return addPoint(load.action, load.at, load.value, length, ends);
  const { action, from, to, start, end } = load;
  for (let index = 0; index < GAUSS.length; index++) {
    const share = GAUSS[index]!;
    const value = (start + share * (end - start)) * GAUSS_WEIGHTS[index]! * (to - from);
    addPoint(action, from + share * (to - from), value, length, ends);
  }
}

/** Letting go of one end carries half of its moment over to the other. */
function release(released: readonly [boolean, boolean] | undefined, ends: number[]): void {
  if (!released?.includes(true)) return;
  const [start, end] = [ends[2]!, ends[3]!];
  ends[2] = released[0] ? 0 : start - end / 2;
  ends[3] = released[1] ? 0 : end - start / 2;
}
