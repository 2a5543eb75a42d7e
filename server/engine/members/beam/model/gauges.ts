import { isSupport, type Span } from '../analysis/layout.ts';
import type { Line } from './deflected-line.ts';

/** What a span's deflection is measured from, and the length that sets its limit. */
export interface Gauge extends Pick<Span, 'lengthM' | 'isCantilever'> {
  isFromSupports: boolean;
}

/** With the give of its supports. On a longer beam it may sink as far as that one may. */
export function wholeGauge({ left, right, lengthM, isCantilever }: Span): Gauge {
  const carrying = Math.max(left.carryingSpanM, right.carryingSpanM);
  return carrying > (isCantilever ? 2 : 1) * lengthM
    ? { lengthM: carrying, isCantilever: false, isFromSupports: false }
    : { lengthM, isCantilever, isFromSupports: false };
}

/** A span on a longer beam also keeps its own limit, measured from its supports (13.3). */
export function gaugesOf(span: Span): Gauge[] {
  const { lengthM, isCantilever } = span;
  const whole = wholeGauge(span);
  return whole.lengthM === lengthM ? [whole] : [whole, { lengthM, isCantilever, isFromSupports: true }];
}

export function gauged(
  line: Line,
  { left, right, lengthM, isCantilever }: Span,
  { isFromSupports }: Gauge,
): Line {
  if (!isFromSupports) return line;
  const start = line((isSupport(left) ? left : right).x);
  const end = isCantilever ? start : line(right.x);
  return (x) => line(x) - start - ((end - start) * (x - left.x)) / lengthM;
}
