import type { Text } from '../core/text.ts';
import type { Bar } from '../section/fields.ts';
import type { Outline } from '../section/geometry/outline.ts';
import { boundsOf, distance, type Edge, edgesOf, type Point, type Ring } from '../section/geometry/plane.ts';
import { type CutBar, roundOverlapCm, tenths, tieHookCm } from './cut-bars.ts';
import { Pen, type Say, SMALL_SIZE } from './pen.ts';
import { text } from './texts.ts';

export interface Scale {
  /** 50 for 1:50. */
  ratio: number;
  /** Millimetres of paper for a centimetre of the member. */
  mm: number;
}

const RATIOS = [20, 25, 50, 75, 100, 200, 500, 1000, 2000, 5000];

/** The usual scale, or the first smaller one at which the length fits the room. */
export function scaleFor(usual: number, lengthCm: number, roomMm: number): Scale {
  const fitting = RATIOS.find((each) => each >= usual && (10 * lengthCm) / each <= roomMm);
  const ratio = fitting ?? 1000 * Math.ceil(lengthCm / (100 * roomMm));
  return { ratio, mm: 10 / ratio };
}

export const figure = (value: number): Text => text('drawing.number', { value: tenths(value) });

export const marked = (count: number, { mark }: CutBar): Text => text('drawing.marked', { count, mark });

export const cutLength = ({ shape, lengthCm }: CutBar): Text =>
  shape.form === 'varying'
    ? text('drawing.range', { from: shape.shortestCm, to: shape.longestCm })
    : figure(lengthCm);

/** "12 N3 Ø8 c/15 C=412" */
export function callout(count: number, bar: CutBar, spacing?: number): Text {
  const shared = { bars: marked(count, bar), diameter: bar.diameterMm, length: cutLength(bar) };
  return spacing ? text('drawing.spaced-bars', { ...shared, spacing }) : text('drawing.bars', shared);
}

export const joined = (texts: readonly Text[]): Text =>
  texts.reduce((first, second) => text('drawing.plus', { first, second }));

/** A level or upright line between two ticks. Its label goes above it, or to its left; with `under`, opposite. */
export function dimension(pen: Pen, [from, to]: Edge, label: Text | null, under = false): void {
  pen.line('dimensions', from, to);
  for (const [x, y] of [from, to]) pen.line('dimensions', [x - 0.6, y - 0.6], [x + 0.6, y + 0.6]);
  if (!label) return;
  const [x, y] = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
  const vertical = Math.abs(to[1] - from[1]) > Math.abs(to[0] - from[0]);
  // One that is longer than its line stands clear of the ticks.
  const lift = pen.widthOf(label, SMALL_SIZE) + 1.2 > distance(from, to) ? 0.4 : 0;
  const [away, step] = under ? [-2.8, -1] : [0.9 + lift, 1];
  pen.write(label, vertical ? [x - away, y] : [x, y + away], {
    size: SMALL_SIZE,
    anchor: 0.5,
    vertical,
    dodge: vertical ? [-step, 0] : [0, step],
  });
}

/** Names a view, over all that it holds so far. */
export function caption(pen: Pen, title: Text, { ratio }: Scale): Pen {
  const { left, top } = pen.bounds;
  const { right } = pen.write(title, [left, top + 3], { size: 3.5 });
  pen.write(`1:${ratio}`, [right + 2, top + 3], { size: SMALL_SIZE });
  return pen;
}

/** The two tails meet at the highest corner on the left, and point into the concrete. */
function drawHoop(pen: Pen, ring: Ring, tailMm: number): void {
  pen.ring('stirrups', ring);
  const [x, y] = ring.reduce((best, each) => (each[1] - each[0] > best[1] - best[0] ? each : best));
  const tail = tailMm / Math.SQRT2;
  pen.line('stirrups', [x + 0.9, y], [x + 0.9 + tail, y - tail]);
  pen.line('stirrups', [x, y - 0.9], [x + tail, y - 0.9 - tail]);
}

function drawTie(pen: Pen, [from, to]: Edge, tailMm: number): void {
  const length = distance(from, to) || 1;
  const [ux, uy] = [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
  const tail = tailMm / Math.SQRT2;
  const hook = ([x, y]: Point, way: number): Point => [
    x + tail * (way * ux - uy),
    y + tail * (way * uy + ux),
  ];
  pen.line('stirrups', hook(from, 1), from, to, hook(to, -1));
}

/** A cut through a member, in cm from the bottom left of its outline. */
export interface Cut {
  outline: Outline;
  bars: readonly Pick<Bar, 'xCm' | 'yCm' | 'diameterMm'>[];
  hoops: Ring[];
  ties: Edge[];
  /** Written beside the section, with a leader to their level. */
  callouts: { yCm: number; label: Text }[];
}

export const sectionScale = ({ widthCm, heightCm }: Outline): Scale =>
  scaleFor(20, Math.max(widthCm, heightCm), 110);

export function sectionView(say: Say, title: Text, { outline, bars, hoops, ties, callouts }: Cut): Pen {
  const pen = new Pen('section', say);
  const scale = sectionScale(outline);
  const onPaper = ([x, y]: Point): Point => [x * scale.mm, y * scale.mm];
  const [width, height] = onPaper([outline.widthCm, outline.heightCm]);
  for (const ring of outline.rings) pen.ring('concrete', ring.map(onPaper));
  for (const ring of hoops) drawHoop(pen, ring.map(onPaper), 5 * scale.mm);
  for (const [from, to] of ties) drawTie(pen, [onPaper(from), onPaper(to)], 4 * scale.mm);
  for (const { xCm, yCm, diameterMm } of bars)
    pen.dot(onPaper([xCm, yCm]), Math.max(0.3, (diameterMm / 20) * scale.mm));
  // prettier-ignore
  dimension(pen, [[0, -3], [width, -3]], figure(outline.widthCm), true);
  // prettier-ignore
  dimension(pen, [[-3, 0], [-3, height]], figure(outline.heightCm));
  for (const { yCm, label } of callouts.toSorted((a, b) => a.yCm - b.yCm)) {
    const y = yCm * scale.mm;
    const { bottom, top } = pen.write(label, [width + 5, y - 0.7], { size: SMALL_SIZE });
    pen.line('dimensions', [width + 0.6, y], [width + 4.4, (bottom + top) / 2]);
  }
  return caption(pen, title, scale);
}

function labelSides(pen: Pen, ringCm: Ring, mm: number): void {
  const sides = edgesOf(ringCm);
  const isBox = sides.length === 4 && sides.every(([a, b]) => a[0] === b[0] || a[1] === b[1]);
  for (const [from, to] of isBox ? sides.slice(0, 2) : sides) {
    const length = distance(from, to);
    if (length === 0) continue;
    const [nx, ny] = [(to[1] - from[1]) / length, (from[0] - to[0]) / length];
    const [x, y] = [((from[0] + to[0]) * mm) / 2, ((from[1] + to[1]) * mm) / 2];
    pen.write(figure(length), [x + nx, y + 2 * ny - 0.8], {
      size: SMALL_SIZE,
      anchor: (1 - nx) / 2,
      dodge: [nx, ny],
    });
  }
}

/** Each stirrup and cross tie drawn alone, with its sides, its hooks and its cut length. */
export function bendingViews(say: Say, bars: readonly CutBar[], { mm }: Scale): Pen[] {
  return bars.flatMap((bar) => {
    const { shape, diameterMm } = bar;
    const pen = new Pen('bending', say);
    const hook = tieHookCm(diameterMm);
    const remarks = [text('drawing.hooks', { hook })];
    if (shape.form === 'hoop') {
      const ring = shape.ringCm.map(([x, y]): Point => [x * mm, y * mm]);
      drawHoop(pen, ring, hook * mm);
      const round = { diameter: boundsOf(shape.ringCm).right, overlap: roundOverlapCm(diameterMm) };
      if (shape.isRound) remarks.push(text('drawing.round', round));
      else labelSides(pen, shape.ringCm, mm);
    } else if (shape.form === 'tie') {
      const height = shape.straightCm * mm;
      // prettier-ignore
      drawTie(pen, [[0, 0], [0, height]], hook * mm);
      pen.write(figure(shape.straightCm), [1, height / 2 - 0.8], { size: SMALL_SIZE });
    } else return [];
    const { left, bottom } = pen.bounds;
    pen.write(callout(bar.count, bar), [left, bottom - 4]);
    remarks.forEach((remark, index) =>
      pen.write(remark, [left, bottom - 7.5 - 3.3 * index], { size: SMALL_SIZE }),
    );
    return pen;
  });
}
