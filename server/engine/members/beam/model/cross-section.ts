import { type Outline, outlineOf } from '../../../section/geometry/outline.ts';
import type { Shape } from '../../../section/fields.ts';
import { ByNumbers } from '../analysis/by-numbers.ts';
import type { Sign } from '../analysis/envelope.ts';
import { type Layout, type Span, spansBeside } from '../analysis/layout.ts';
import { memoised } from '../../../core/select.ts';

export type BeamShape = Extract<Shape, { shape: 'rectangle' | 'tee' }>;

/** The gross concrete, in cm. A rectangle is a T whose flange is as wide as its web. */
export interface CrossSection {
  outline: Outline;
  isTee: boolean;
  bw: number;
  h: number;
  bf: number;
  hf: number;
  area: number;
  /** Above the bottom face. */
  centroid: number;
  inertia: number;
}

export function isBeamShape(shape: Shape): shape is BeamShape {
  return shape.shape === 'rectangle' || shape.shape === 'tee';
}

const MOST_REMEMBERED = 256;
const known = new ByNumbers<CrossSection>(MOST_REMEMBERED);

export function crossSectionOf(shape: BeamShape): CrossSection {
  const { widthCm: bw, heightCm: h } = shape;
  const [bf, hf] = shape.shape === 'tee' ? [shape.flangeWidthCm, shape.flangeThicknessCm] : [bw, 0];
  return known.get([bw, h, bf, hf], () => {
    const outline = outlineOf(shape);
    const { areaCm2: area, centroidCm, ixCm4: inertia } = outline;
    return { outline, isTee: bf > bw, bw, h, bf, hf, area, centroid: centroidCm.y, inertia };
  });
}

/** 14.6.2.2, in cm: a tenth of the distance between the points of zero moment, on each side of the web. */
function effectiveFlange({ bw }: CrossSection, layout: Layout, span: Span): number {
  const heldEnds = [span.left, span.right].filter(
    (node) => node.rotational > 0 || spansBeside(layout, node).length > 1,
  );
  const share = span.isCantilever ? 2 : ([1, 0.75, 0.6][heldEnds.length] ?? 1);
  return bw + 20 * share * span.lengthM;
}

/** The section at each position, with its flange cut to the span's effective width; the narrower over a support. */
export function effectiveSections(section: CrossSection, layout: Layout): (x: number) => CrossSection {
  const { bw: widthCm, h: heightCm, hf: flangeThicknessCm, bf } = section;
  const widths = layout.spans.map((span) => ({ span, width: effectiveFlange(section, layout, span) }));
  if (widths.every(({ width }) => width >= bf)) return () => section;
  const cutTo = memoised((flangeWidthCm: number) =>
    crossSectionOf({ shape: 'tee', widthCm, heightCm, flangeWidthCm, flangeThicknessCm }),
  );
  return (x) => {
    const at = Math.min(Math.max(x, 0), layout.lengthM);
    let least = bf;
    for (const { span, width } of widths)
      if (span.left.x <= at && at <= span.right.x) least = Math.min(least, width);
    return cutTo(least);
  };
}

/** The width of the face that a moment of this sign compresses. */
export function compressedWidth({ bw, bf }: CrossSection, sign: Sign): number {
  return sign > 0 ? bf : bw;
}

/** From the centroid to the face that a moment of this sign stretches. */
export function tensionFibre({ h, centroid }: CrossSection, sign: Sign): number {
  return sign > 0 ? centroid : h - centroid;
}

export interface SteelLevel {
  areaCm2: number;
  /** Above the bottom face. */
  yCm: number;
}

/** From the face that a moment of this sign compresses. */
export function depthOf({ yCm }: SteelLevel, { h }: CrossSection, sign: Sign): number {
  return sign > 0 ? h - yCm : yCm;
}
