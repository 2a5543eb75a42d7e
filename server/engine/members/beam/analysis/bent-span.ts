import { ByNumbers } from './by-numbers.ts';
import { BentLine } from './curvature.ts';
import { type Cubic, peakOf, weightedCubic } from './diagram.ts';
import type { BeamForces } from './forces.ts';
import type { Span } from './layout.ts';
import type { Sign } from './superposition.ts';

/** Branson's section: a cantilever's largest moment, or a span's largest in the sense in which it bends. */
export interface CriticalSection {
  x: number;
  sign: Sign;
  moment: number;
}

/** How a span bends under one set of weights on the parts, whatever its rigidity. */
export interface BentSpan {
  line: BentLine;
  critical: CriticalSection;
}

export type SpanBender = (span: Span, weights: readonly number[]) => BentSpan;

/** It remembers its answers, which loadings share, and so do the trials of a design. */
export function spanBender({ layout, pieces, parts }: BeamForces): SpanBender {
  const diagrams = parts.map(({ response }) => response.mx);
  const spans = layout.spans.map((span) => ({
    own: pieces.filter((piece) => piece.span === span),
    known: new ByNumbers<BentSpan>(),
  }));
  return (span, weights) => {
    const { own, known } = spans[span.index]!;
    return known.get(weights, () => {
      const moments: Cubic[] = [];
      for (const piece of own) moments[piece.index] = weightedCubic(diagrams, weights, piece);
      const line = new BentLine(moments, span, own);
      const sags = span.isCantilever
        ? peakOf(moments, own, 1).value > peakOf(moments, own, -1).value
        : line.at(span.left.x + span.lengthM / 2) >= 0;
      const sign = sags ? 1 : -1;
      const { x, value } = peakOf(moments, own, sign);
      return { line, critical: { x, sign, moment: Math.max(0, value) } };
    });
  };
}
