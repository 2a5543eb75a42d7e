import { distance, type Edge } from '../../section/geometry/plane.ts';

const QUARTER_TURN = Math.PI / 2;

/** The angle, under a quarter turn, that most of the length of the lines runs along or across. */
export function grainOf(lines: readonly Edge[]): number {
  const byAngle = new Map<number, { angle: number; length: number }>();
  for (const [from, to] of lines) {
    const angle = (Math.atan2(to[1] - from[1], to[0] - from[0]) + 4 * QUARTER_TURN) % QUARTER_TURN;
    const key = Math.round((angle / QUARTER_TURN) * 360) % 360;
    const family = byAngle.get(key) ?? { angle: key === 0 ? 0 : angle, length: 0 };
    family.length += distance(from, to);
    byAngle.set(key, family);
  }
  return [...byAngle.values()].reduce((most, each) => (each.length > most.length + 1e-6 ? each : most)).angle;
}

/** A coordinate that would like a grid line, unless a weightier one has it within `clearance`. */
export interface Wish {
  at: number;
  weight: number;
  clearance: number;
}

/** Between `from` and `to`, lines are at most `size` apart. */
export interface Band {
  from: number;
  to: number;
  size: number;
}

/** A coordinate beside which lines are `size` apart, and `growth` times their distance more as they leave it. */
export interface Peak {
  at: number;
  size: number;
  growth: number;
}

export interface Spacing {
  size: number;
  bands: readonly Band[];
  peaks: readonly Peak[];
  /** Divides every gap. */
  refinement: number;
}

/** In which the spacing is summed between two lines. */
const STEPS = 200;

/** The start, and the lines before the end: as many as the spacing asks, with equal shares of it between them. */
function linesBetween(start: number, end: number, { size, bands, peaks, refinement }: Spacing): number[] {
  const [middle, step] = [(start + end) / 2, (end - start) / STEPS];
  const most = Math.min(
    size,
    ...bands.filter(({ from, to }) => from < middle && middle < to).map((band) => band.size),
  );
  const near = peaks.filter(({ at, growth }) => at > start - most / growth && at < end + most / growth);
  const gaps = [0];
  for (let i = 0; i < STEPS; i++) {
    const at = start + (i + 0.5) * step;
    gaps.push(
      gaps[i]! +
        step / Math.min(most, ...near.map((peak) => peak.size + peak.growth * Math.abs(peak.at - at))),
    );
  }
  const least = Math.max(1, Math.ceil(gaps[STEPS]! - 1e-6));
  // An even count puts a node at mid-span, where the moment peaks.
  const count = Math.round(refinement * (least > 4 ? least + (least % 2) : least));
  return Array.from({ length: count }, (_, k) => {
    const wanted = (k * gaps[STEPS]!) / count;
    const i = gaps.findLastIndex((gap) => gap <= wanted);
    return start + step * (i + (wanted - gaps[i]!) / (gaps[i + 1]! - gaps[i]!));
  });
}

export function gridLines(wishes: readonly Wish[], spacing: Spacing): number[] {
  const granted: number[] = [];
  for (const { at, clearance } of wishes.toSorted((a, b) => b.weight - a.weight)) {
    if (granted.every((other) => Math.abs(other - at) >= clearance)) granted.push(at);
  }
  granted.sort((a, b) => a - b);
  return granted.flatMap((start, i) =>
    i + 1 < granted.length ? linesBetween(start, granted[i + 1]!, spacing) : start,
  );
}

/** The narrower of the gaps beside each line. */
export function gapsOf(lines: readonly number[]): number[] {
  return lines.map((at, i) => Math.min(at - (lines[i - 1] ?? -Infinity), (lines[i + 1] ?? Infinity) - at));
}
