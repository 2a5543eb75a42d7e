import type { Block } from '../../core/sparse/matrix.ts';
import type { BarLoad } from '../frame/loading.ts';
import { hermite, type Rail } from './ties.ts';

/** In kN·m². */
export interface RailRigidity {
  bending: number;
  torsion: number;
}

const GAUSS = [0.5 - Math.sqrt(1 / 12), 0.5 + Math.sqrt(1 / 12)];

const breaksOf = ({ stations, length }: Rail): number[] => [0, ...stations, length];

/** The bar between clamped ends, piece by piece. */
export function railBlocks(rail: Rail, { bending, torsion }: RailRigidity): Block[] {
  const breaks = breaksOf(rail);
  return breaks.slice(1).flatMap((end, i) => {
    const l = end - breaks[i]!;
    const [[w0, s0, t0], [w1, s1, t1]] = [rail.unknowns[i], rail.unknowns[i + 1]] as [
      [number, number, number],
      [number, number, number],
    ];
    const [a, b, c, t] = [(12 * bending) / l ** 3, (6 * bending) / l ** 2, (2 * bending) / l, torsion / l];
    return [
      {
        unknowns: [w0, s0, w1, s1],
        values: new Float64Array([a, b, -a, b, b, 2 * c, -b, c, -a, -b, a, -b, b, c, -b, 2 * c]),
      },
      { unknowns: [t0, t1], values: Float64Array.of(t, -t, -t, t) },
    ];
  });
}

/** Adds a bar's own loads to the floor's, so that the plate follows the beam and shares them. */
export function addRailLoads(rail: Rail, loads: readonly BarLoad[], forces: Float64Array): void {
  const breaks = breaksOf(rail);
  const addPoint = (action: BarLoad['action'], piece: number, at: number, value: number): void => {
    const [start, end] = [rail.unknowns[piece]!, rail.unknowns[piece + 1]!];
    const length = breaks[piece + 1]! - breaks[piece]!;
    const share = (at - breaks[piece]!) / length;
    const [unknowns, weights] =
      action === 'torque'
        ? [
            [start[2]!, end[2]!],
            [1 - share, share],
          ]
        : [[start[0]!, start[1]!, end[0]!, end[1]!], hermite(share, length)[action === 'y' ? 0 : 1]];
    unknowns.forEach((unknown, i) => {
      if (unknown >= 0) forces[unknown]! -= weights[i]! * value;
    });
  };
  for (const load of loads) {
    if ('at' in load) {
      addPoint(load.action, rail.stations.filter((station) => station < load.at).length, load.at, load.value);
      continue;
    }
    for (let piece = 0; piece + 1 < breaks.length; piece++) {
      const [from, to] = [Math.max(load.from, breaks[piece]!), Math.min(load.to, breaks[piece + 1]!)];
      for (const share of to > from ? GAUSS : []) {
        const at = from + share * (to - from);
        const value = load.start + ((load.end - load.start) * (at - load.from)) / (load.to - load.from);
        addPoint(load.action, piece, at, (value * (to - from)) / 2);
      }
    }
  }
}
