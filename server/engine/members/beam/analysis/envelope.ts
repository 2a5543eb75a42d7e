import { type Cubic, type Diagram, evaluate, type Piece, turningPoints, valueAt, ZERO } from './diagram.ts';
import type { Extreme, Sign, Superposition } from './superposition.ts';

export type { Sign };

export interface Position {
  x: number;
  piece: Piece;
}

/** A combination this close to the envelope at a sampled peak may overtake it nearby. */
const CONTENDER = 0.98;

/** The limits of one effect over some combinations and every pattern of live load. */
export class Envelope {
  private readonly known = new Map<Position, [Extreme, Extreme]>();
  private readonly effects: number[];

  /** There is one diagram for each part. */
  constructor(
    private readonly superposition: Superposition,
    private readonly diagrams: readonly Diagram[],
  ) {
    this.effects = diagrams.map(() => NaN);
  }

  /** The largest value of `sign` × the effect, so the hogging moment is `extreme(position, -1)`. */
  extreme(position: Position, sign: Sign): Extreme {
    return this.extremes(position)[sign > 0 ? 0 : 1];
  }

  /** The larger of the two directions. */
  magnitude(position: Position): Extreme {
    const both = this.extremes(position);
    return both[both[0].value >= both[1].value ? 0 : 1];
  }

  /** The places between the given ones where the envelope peaks. They must be in order, within one piece. */
  peaksAmong(positions: readonly Position[], sign: Sign): Position[] {
    const peaks: Position[] = [];
    let before = -Infinity;
    let value = this.extreme(positions[0]!, sign).value;
    for (let index = 0; index < positions.length; index++) {
      const after =
        index + 1 < positions.length ? this.extreme(positions[index + 1]!, sign).value : -Infinity;
      const peak = value > 0 && value > before && value >= after && this.peakNear(positions[index]!, sign);
      if (peak) peaks.push(peak);
      before = value;
      value = after;
    }
    return peaks;
  }

  private extremes(position: Position): [Extreme, Extreme] {
    let both = this.known.get(position);
    if (!both) this.known.set(position, (both = this.superposition.extremes(this.effectsAt(position))));
    return both;
  }

  private effectsAt({ x, piece }: Position): number[] {
    const { effects, diagrams } = this;
    const { acting } = this.superposition;
    for (let each = 0; each < acting.length; each++)
      effects[acting[each]!] = valueAt(diagrams[acting[each]!]!, piece, x);
    return effects;
  }

  /** The exact top of each contending curve; the highest is the envelope's. Null when that is the position itself. */
  private peakNear(position: Position, sign: Sign): Position | null {
    const { superposition } = this;
    const { piece } = position;
    const sampled = this.extreme(position, sign).value;
    const effects = this.effectsAt(position);
    const cubics = this.diagrams.map((diagram) => diagram[piece.index] ?? ZERO);
    const terms = [0, 1, 2, 3].map((power) => cubics.map((cubic) => cubic[power]!));
    let top = position.x;
    let highest = sampled * (1 + 1e-12);
    for (const combination of superposition.reaching(effects, sign, CONTENDER * sampled)) {
      const term = (power: number): number => superposition.total(combination, terms[power]!, effects, sign);
      const cubic: Cubic = [term(0), term(1), term(2), term(3)];
      for (const x of turningPoints(cubic, piece)) {
        const value = sign * evaluate(cubic, x - piece.from);
        if (value > highest) [top, highest] = [x, value];
      }
    }
    return top === position.x ? null : { x: top, piece };
  }
}
