import { type Cubic, type Diagram, type Piece, ZERO } from './diagram.ts';
import type { Span } from './layout.ts';

const firstIntegral = (cubic: Cubic, s: number): number =>
  s * (cubic[0] + s * (cubic[1] / 2 + s * (cubic[2] / 3 + (s * cubic[3]) / 4)));
const secondIntegral = (cubic: Cubic, s: number): number =>
  s * s * (cubic[0] / 2 + s * (cubic[1] / 6 + s * (cubic[2] / 12 + (s * cubic[3]) / 20)));

interface PieceStart {
  from: number;
  w: number;
  slope: number;
  cubic: Cubic;
}

/** The line of a span with EI = 1, measured downward from its chord, or from a cantilever's root tangent. */
export class BentLine {
  private readonly starts: PieceStart[] = [];
  private readonly tilt: number;
  private readonly datum: number;

  /** Integrates w″ = −M exactly over the pieces of the span. */
  constructor(moments: Diagram, span: Span, pieces: readonly Piece[]) {
    let w = 0;
    let slope = 0;
    for (const { index, from, to } of pieces) {
      const cubic = moments[index] ?? ZERO;
      this.starts.push({ from, w, slope, cubic });
      w += slope * (to - from) - secondIntegral(cubic, to - from);
      slope -= firstIntegral(cubic, to - from);
    }
    const hangsFromRight = span.isCantilever && span.left.vertical === 0;
    const chordTilt = span.isCantilever ? 0 : w / span.lengthM;
    this.tilt = hangsFromRight ? slope : chordTilt;
    this.datum = hangsFromRight ? w - slope * span.lengthM : 0;
  }

  at(x: number): number {
    const { from, w, slope, cubic } = this.startOf(x);
    const s = x - from;
    return w + slope * s - secondIntegral(cubic, s) - this.datum - this.tilt * (x - this.starts[0]!.from);
  }

  /** Clockwise. */
  slopeAt(x: number): number {
    const { from, slope, cubic } = this.startOf(x);
    return slope - firstIntegral(cubic, x - from) - this.tilt;
  }

  private startOf(x: number): PieceStart {
    let index = this.starts.length - 1;
    while (index > 0 && this.starts[index]!.from > x) index--;
    return this.starts[index]!;
  }
}
