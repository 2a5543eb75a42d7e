import type { Text } from '../core/text.ts';
import { boundsOf, type Edge, type Point } from '../section/geometry/plane.ts';

/** All lengths here are millimetres of paper, with y upward. */
export type Box = ReturnType<typeof boundsOf>;

/** What a line or a text means. Each renderer chooses its colour, and DXF makes it a layer. */
export type Ink = 'concrete' | 'bars' | 'stirrups' | 'dimensions' | 'axes' | 'text' | 'frame' | 'stamp';

export interface Stroke {
  ink: Ink;
  points: Point[];
  closed: boolean;
}

/** A bar seen from its end. */
export interface Dot {
  at: Point;
  radius: number;
}

/** One line of text, with no control characters. */
export interface Label {
  ink: Ink;
  text: string;
  /** Where its baseline starts. */
  at: Point;
  /** The font's size. */
  size: number;
  /** The room kept for it. A renderer whose font is wider narrows it to this. */
  width: number;
  /** Reads upward. */
  vertical: boolean;
}

export interface Marks {
  strokes: Stroke[];
  dots: Dot[];
  labels: Label[];
}

export type Say = (text: Text) => string;

export const TEXT_SIZE = 3;
export const SMALL_SIZE = 2.5;
const [ASCENT, DESCENT] = [0.8, 0.25];

/** In ems: no less than those of the usual sans-serif fonts. */
const LETTER_WIDTHS: [RegExp, number][] = [
  [/[ .,:;'|/ijlíI·]/, 0.32],
  [/[()\-frt]/, 0.39],
  [/[mwMW%@]/, 0.95],
  [/[\da-zà-ÿ]/, 0.58],
  [/[ -~À-ß×]/, 0.78],
];

export function widthOf(text: string, size: number): number {
  let ems = 0;
  for (const letter of text) ems += LETTER_WIDTHS.find(([letters]) => letters.test(letter))?.[1] ?? 1.1;
  return ems * size;
}

export function boxOf({ at: [x, y], size, width, vertical }: Label): Box {
  return vertical
    ? { left: x - ASCENT * size, right: x + DESCENT * size, bottom: y, top: y + width }
    : { left: x, right: x + width, bottom: y - DESCENT * size, top: y + ASCENT * size };
}

export const cornersOf = ({ left, bottom, right, top }: Box): Point[] => [
  [left, bottom],
  [right, bottom],
  [right, top],
  [left, top],
];

const [GAP_ACROSS, GAP_UP] = [0.5, 0.1];

const touch = (a: Box, b: Box): boolean =>
  a.left < b.right + GAP_ACROSS &&
  b.left < a.right + GAP_ACROSS &&
  a.bottom < b.top + GAP_UP &&
  b.bottom < a.top + GAP_UP;

/** Whether any of the line is inside the box. */
export function crosses([from, to]: Edge, box: Box): boolean {
  let [enter, leave] = [0, 1];
  for (const [axis, least, most] of [
    [0, box.left, box.right],
    [1, box.bottom, box.top],
  ] as const) {
    const run = to[axis] - from[axis];
    if (run === 0 && (from[axis] <= least || from[axis] >= most)) return false;
    if (run === 0) continue;
    const [a, b] = [(least - from[axis]) / run, (most - from[axis]) / run];
    [enter, leave] = [Math.max(enter, Math.min(a, b)), Math.min(leave, Math.max(a, b))];
  }
  return enter < leave;
}

export const linesOf = ({ points, closed }: Stroke): Edge[] =>
  points.flatMap((point, index): Edge[] => (index > 0 || closed ? [[points.at(index - 1)!, point]] : []));

export interface Writing {
  ink?: Ink;
  size?: number;
  /** The share of the text that lies before the point: 0 starts there, 0.5 is centred, 1 ends there. */
  anchor?: number;
  vertical?: boolean;
  /** The step by which it moves until it is clear of the texts written before. */
  dodge?: Point;
}

/** Draws one view. No text that it writes lies on another. */
export class Pen implements Marks {
  readonly strokes: Stroke[] = [];
  readonly dots: Dot[] = [];
  readonly labels: Label[] = [];
  private readonly taken: Box[] = [];
  readonly id: string;
  readonly say: Say;

  constructor(id: string, say: Say) {
    this.id = id;
    this.say = say;
  }

  line(ink: Ink, ...points: Point[]): void {
    this.strokes.push({ ink, points, closed: false });
  }

  ring(ink: Ink, points: readonly Point[]): void {
    this.strokes.push({ ink, points: [...points], closed: true });
  }

  dot(at: Point, radius: number): void {
    this.dots.push({ at, radius });
  }

  widthOf(text: Text, size = TEXT_SIZE): number {
    return widthOf(this.say(text), size);
  }

  /** As it would be written there, before any dodging. */
  labelAt(content: Text | string, [x, y]: Point, writing: Writing = {}): Label {
    const { ink = 'text', size = TEXT_SIZE, anchor = 0, vertical = false } = writing;
    const text = (typeof content === 'string' ? content : this.say(content)).replace(/[\p{C}\s]/gu, ' ');
    const width = widthOf(text, size);
    return {
      ink,
      text,
      size,
      width,
      vertical,
      at: vertical ? [x, y - anchor * width] : [x - anchor * width, y],
    };
  }

  /** Of all that is drawn so far, lines as well as texts. */
  isClear(box: Box): boolean {
    return (
      !this.taken.some((other) => touch(box, other)) &&
      !this.strokes.some((stroke) => linesOf(stroke).some((line) => crosses(line, box)))
    );
  }

  crossesText(line: Edge): boolean {
    return this.taken.some((box) => crosses(line, box));
  }

  write(content: Text | string, at: Point, writing: Writing = {}): Box {
    const first = this.labelAt(content, at, writing);
    const [dx, dy] = writing.dodge ?? (first.vertical ? [-1, 0] : [0, 1]);
    for (let step = 0; ; step++) {
      const label: Label = { ...first, at: [first.at[0] + step * dx, first.at[1] + step * dy] };
      const box = boxOf(label);
      if (this.taken.some((other) => touch(box, other))) continue;
      this.labels.push(label);
      this.taken.push(box);
      return box;
    }
  }

  /** Breaks a text into lines downward from a baseline, and returns the next baseline. */
  paragraph(content: Text | string, [x, y]: Point, width: number, writing: Writing = {}): number {
    const { size = TEXT_SIZE } = writing;
    const lines = [''];
    const whole = typeof content === 'string' ? content : this.say(content);
    for (const word of whole.split(/(?<= )/)) {
      for (const piece of widthOf(word, size) > width ? word : [word]) {
        if (widthOf(lines.at(-1) + piece.trimEnd(), size) > width) lines.push('');
        lines[lines.length - 1] += piece;
      }
    }
    const pitch = 1.4 * size;
    lines.forEach((line, index) => this.write(line.trimEnd(), [x, y - index * pitch], writing));
    return y - lines.length * pitch;
  }

  get bounds(): Box {
    return boundsOf([...this.strokes.flatMap(({ points }) => points), ...this.taken.flatMap(cornersOf)]);
  }
}
