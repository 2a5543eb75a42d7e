import { type Diagram, evaluate, type Piece, turningPoints } from './diagram.ts';
import type { Extreme, Extremes, Sign, Superposition } from './superposition.ts';

export type { Sign };

export interface Position {
  x: number;
  piece: Piece;
}

/** A combination this close to the envelope at a sampled peak may overtake it nearby. */
const CONTENDER = 0.98;

/** The limits of one effect over some combinations and every pattern of live load. */
export class Envelope {
  private readonly known = new Map<Position, Extremes>();

  /** There is one diagram for each part. */
  constructor(
    private readonly superposition: Superposition,
    private readonly diagrams: readonly Diagram[],
  ) {}

  /** The largest value of `sign` × the effect, so the hogging moment is `extreme(position, -1)`. */
  extreme(position: Position, sign: Sign): Extreme {
    const { up, down } = this.extremes(position);
    return sign > 0 ? up : down;
  }

  /** The larger of the two directions. */
  magnitude(position: Position): Extreme {
    const { up, down } = this.extremes(position);
    return up.value >= down.value ? up : down;
  }

  /** The places between the given ones where the envelope peaks. They must be in order, within one piece. */
  peaksAmong(positions: readonly Position[], sign: Sign): Position[] {
    const peaks: Position[] = [];
    let before = -Infinity;
    let value = this.extreme(positions[0]!, sign).value;
    for (let index = 0; index < positions.length; index++) {
      const after =
        index + 1 < positions.length ? this.extreme(positions[index + 1]!, sign).value : -Infinity;
      const peak =
        value > 0 && value > before && value >= after && this.peakNear(positions[index]!, sign, value);
      if (peak) peaks.push(peak);
      before = value;
      value = after;
    }
    return peaks;
  }

  private extremes(position: Position): Extremes {
    let both = this.known.get(position);
    if (!both) {
      both = this.superposition.extremesAt(this.diagrams, position.piece, position.x);
      this.known.set(position, both);
    }
    return both;
  }

  /** The exact top of each contending curve; the highest is the envelope's. Null when that is the position itself. */
  private peakNear({ x: at, piece }: Position, sign: Sign, sampled: number): Position | null {
    let top = at;
    let highest = sampled * (1 + 1e-12);
    for (const cubic of this.superposition.curvesReaching(
      this.diagrams,
      piece,
      at,
      sign,
      CONTENDER * sampled,
    )) {
      for (const x of turningPoints(cubic, piece)) {
        const value = sign * evaluate(cubic, x - piece.from);
        if (!(value > highest)) continue;
        top = x;
        highest = value;
      }
    }
    return top === at ? null : { x: top, piece };
  }
}
