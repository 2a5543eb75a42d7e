import type { BeamMember } from '../fields.ts';

/** A support, or the tip of a cantilever. Stiffnesses are in kN/m and kN·m/rad; Infinity is rigid. */
export interface BeamNode {
  /** Its place in `Layout.nodes`. */
  index: number;
  /** Its place in the member's `supports`, from 1. */
  number: number;
  x: number;
  vertical: number;
  rotational: number;
  widthM: number;
  /** The span of the beam that it sinks with, or zero. */
  carryingSpanM: number;
}

/** From one support to the next, or to a tip. A free joint between two supports does not end a span. */
export interface Span {
  index: number;
  left: BeamNode;
  right: BeamNode;
  lengthM: number;
  isCantilever: boolean;
}

export interface Layout {
  lengthM: number;
  nodes: BeamNode[];
  spans: Span[];
}

/** To the micrometre, so that a load at 0.1 + 0.2 m stands on a support at 0.3 m. */
export function snap(x: number): number {
  return Math.round(x * 1e6) / 1e6;
}

export function isSupport(node: BeamNode): boolean {
  return node.vertical > 0;
}

function stiffnessOf(support: BeamMember['supports'][number]): Pick<BeamNode, 'vertical' | 'rotational'> {
  if (support === 'free') return { vertical: 0, rotational: 0 };
  if (support === 'pinned') return { vertical: Infinity, rotational: 0 };
  if (support === 'fixed') return { vertical: Infinity, rotational: Infinity };
  return { vertical: support.verticalKnPerM ?? Infinity, rotational: support.rotationalKnmPerRad ?? 0 };
}

export function layoutOf(beam: Pick<BeamMember, 'spansM' | 'supports' | 'supportWidthsCm'>): Layout {
  const nodes: BeamNode[] = [];
  const spans: Span[] = [];
  let x = 0;
  beam.supports.forEach((support: BeamMember['supports'][number], position) => {
    x += beam.spansM[position - 1] ?? 0;
    const isEnd = position === 0 || position === beam.spansM.length;
    if (support === 'free' && !isEnd) return;
    const widthM = support === 'free' ? 0 : (beam.supportWidthsCm?.[position] ?? 0) / 100;
    const carryingSpanM = typeof support === 'object' ? (support.carryingSpanM ?? 0) : 0;
    const right = {
      index: nodes.length,
      number: position + 1,
      x: snap(x),
      widthM,
      carryingSpanM,
      ...stiffnessOf(support),
    };
    const left = nodes.at(-1);
    nodes.push(right);
    if (!left) return;
    const isCantilever = !isSupport(left) || !isSupport(right);
    spans.push({ index: spans.length, left, right, lengthM: snap(right.x - left.x), isCantilever });
  });
  return { lengthM: snap(x), nodes, spans };
}

export function isMechanism({ nodes }: Layout): boolean {
  const supports = nodes.filter(isSupport);
  return supports.length < 2 && !supports.some(({ rotational }) => rotational > 0);
}

/** The span that holds a position; the left one at a support. */
export function spanAt({ spans }: Layout, x: number): Span {
  const span = spans.find(({ right }) => x <= right.x) ?? spans.at(-1);
  if (!span) throw new Error('A beam needs a span');
  return span;
}

export function spansBeside({ spans }: Layout, node: BeamNode): Span[] {
  return spans.filter(({ left, right }) => left === node || right === node);
}

/** A support over which the beam is continuous from one supported span to another. */
export function isInterior(layout: Layout, node: BeamNode): boolean {
  return spansBeside(layout, node).filter((span) => !span.isCantilever).length === 2;
}

/** The stretch that something with optional ends covers. */
export function extentOf(
  item: { fromM?: number; toM?: number },
  lengthM: number,
): [from: number, to: number] {
  return [snap(item.fromM ?? 0), snap(item.toM ?? lengthM)];
}
