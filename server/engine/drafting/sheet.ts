import type { Text } from '../core/text.ts';
import type { Verdict } from '../core/verdict.ts';
import type { Point } from '../section/geometry/plane.ts';
import { type CutBar, totalMassKg } from './cut-bars.ts';
import { type Box, cornersOf, type Marks, Pen, type Say, SMALL_SIZE } from './pen.ts';
import { scheduleViews } from './schedule.ts';
import { text } from './texts.ts';

export interface Located {
  view: Pen;
  box: Box;
  /** From and to, along the member. */
  stretchM?: [number, number];
}

/** What a kind of member draws. */
export interface Draft {
  views: Pen[];
  bars: CutBar[];
  /** Its size and materials, in a line. */
  facts: Text;
  notes: Text[];
  /** Where a check's place is, in each view that shows it. */
  locate: (place: Text) => Located[];
}

export interface TitleBlock {
  project?: string;
  member: string;
  storey?: string;
  revision?: number;
  /** Null while it is not verified. */
  result: Verdict['status'] | null;
  approval: 'none' | 'approved' | 'with-exception';
}

export interface View extends Marks {
  /** Such as `elevation`, `plan`, `section`, `bending`, `schedule` or `title`. It may repeat. */
  id: string;
  box: Box;
}

/** One sheet in one language, in millimetres of paper from its bottom left. */
export interface Drawing {
  title: string;
  width: number;
  height: number;
  views: View[];
  bars: CutBar[];
  massKg: number;
  isApproved: boolean;
  /** Where the places that were asked for are. */
  spots: ({ place: string } & Omit<Located, 'view'>)[];
}

const GAP = 9;
const MARGIN = 6;
/** What A4 and A3 leave when they lie on their side. */
const USUAL_WIDTHS = [265, 388];
const STAMP_WIDTH = 92;
const STOCK_LENGTH_CM = 1200;

function notesView(say: Say, { notes, bars }: Draft): Pen {
  const pen = new Pen('notes', say);
  const long = bars.filter(
    ({ shape, lengthCm }) => (shape.form === 'varying' ? shape.longestCm : lengthCm) > STOCK_LENGTH_CM,
  );
  const all = [
    text('drawing.note.units'),
    ...(bars.length === 0 ? [text('drawing.note.no-bars')] : []),
    ...(long.length > 0
      ? [text('drawing.note.long', { marks: long.map(({ mark }) => `N${mark}`).join(', ') })]
      : []),
    ...notes,
  ];
  pen.write(text('drawing.notes'), [0, 0], { size: 3.5 });
  all.reduce((y, note, index) => {
    pen.write(`${index + 1}.`, [4, y], { size: SMALL_SIZE, anchor: 1 });
    return pen.paragraph(note, [5.5, y], 88, { size: SMALL_SIZE }) - 0.6;
  }, -5);
  return pen;
}

function titleView(say: Say, block: TitleBlock, facts: Text, width: number): Pen {
  const pen = new Pen('title', say);
  const { project, member, storey, revision, result, approval } = block;
  const split = width - STAMP_WIDTH;
  const level = storey && /^\d+$/.test(storey) ? say(text('drawing.storey', { storey })) : storey;
  const where = [project, level, revision && say(text('drawing.revision', { revision }))].filter(Boolean);
  let left = pen.paragraph(member, [3, -7], split - 6, { size: 5.5 }) + 2;
  left = pen.paragraph(facts, [3, left], split - 6);
  if (where.length > 0) left = pen.paragraph(where.join(' · '), [3, left], split - 6);

  const ink = approval === 'none' ? 'stamp' : 'text';
  const room = STAMP_WIDTH - 8;
  let right = pen.paragraph(text(`drawing.stamp.${approval}`), [split + 4, -7], room, { ink, size: 5 }) + 1.5;
  if (approval === 'none')
    right = pen.paragraph(text('drawing.stamp.not-for-site'), [split + 4, right], room, { ink });
  right = pen.paragraph(text(`drawing.result.${result ?? 'none'}`), [split + 4, right], room, { ink });

  const bottom = Math.min(left, right) + 1;
  pen.ring('frame', cornersOf({ left: 0, top: 0, right: split - 1, bottom }));
  pen.ring(approval === 'none' ? 'stamp' : 'frame', cornersOf({ left: split, top: 0, right: width, bottom }));
  return pen;
}

/** Puts each view as high as it goes, then as far left, clear of those before it. The result is the shift of each. */
function packed(views: readonly Pen[], width: number): { shifts: Map<Pen, Point>; bottom: number } {
  const placed: Box[] = [];
  const shifts = new Map<Pen, Point>();
  for (const view of views) {
    const own = view.bounds;
    const lefts = [0, ...placed.map(({ right }) => right + GAP)].sort((a, b) => a - b);
    // Never above the view before it, so that they read in order.
    const ceiling = placed.at(-1)?.top ?? 0;
    const tops = [ceiling, ...placed.map(({ bottom }) => bottom - GAP).filter((top) => top < ceiling)];
    const boxes = tops
      .sort((a, b) => b - a)
      .flatMap((top) =>
        lefts.map((left) => ({
          left,
          top,
          right: left + own.right - own.left,
          bottom: top - own.top + own.bottom,
        })),
      );
    const isClear = (box: Box): boolean =>
      placed.every(
        (other) =>
          Math.max(other.left - box.right, box.left - other.right, other.bottom - box.top) >= GAP - 1e-6,
      );
    const box = boxes.find((each) => each.right <= width + 1e-6 && isClear(each))!;
    placed.push(box);
    shifts.set(view, [box.left - own.left, box.top - own.top]);
  }
  return { shifts, bottom: Math.min(...placed.map(({ bottom }) => bottom)) };
}

function hundredths(value: number): number {
  if (!Number.isFinite(value)) throw new Error('A drawing has a point that is not a number');
  return Math.round(100 * value) / 100 + 0;
}

const moved = ([x, y]: Point, [dx, dy]: Point): Point => [hundredths(x + dx), hundredths(y + dy)];

function movedBox(box: Box, shift: Point): Box {
  const [[left, bottom], [right, top]] = [
    moved([box.left, box.bottom], shift),
    moved([box.right, box.top], shift),
  ];
  return { left, bottom, right, top };
}

export function sheetOf(draft: Draft, block: TitleBlock, say: Say, places: readonly Text[]): Drawing {
  const views = [...draft.views, ...scheduleViews(say, draft.bars), notesView(say, draft)];
  const widest = Math.max(...views.map(({ bounds }) => bounds.right - bounds.left));
  const width = USUAL_WIDTHS.find((each) => each >= widest) ?? Math.ceil(widest);
  const { shifts, bottom } = packed(views, width);
  const title = titleView(say, block, draft.facts, width);
  shifts.set(title, [0, bottom - GAP]);
  const depth = GAP - bottom - title.bounds.bottom;
  const shiftOf = (view: Pen): Point => moved(shifts.get(view)!, [MARGIN, MARGIN + depth]);
  const named = new Map(places.map((place) => [say(place), place]));
  return {
    title: block.member,
    width: width + 2 * MARGIN,
    height: hundredths(depth + 2 * MARGIN),
    views: [...views, title].map((view) => {
      const shift = shiftOf(view);
      return {
        id: view.id,
        box: movedBox(view.bounds, shift),
        strokes: view.strokes.map((each) => ({
          ...each,
          points: each.points.map((point) => moved(point, shift)),
        })),
        dots: view.dots.map(({ at, radius }) => ({ at: moved(at, shift), radius: hundredths(radius) })),
        labels: view.labels.map((each) => ({
          ...each,
          at: moved(each.at, shift),
          width: hundredths(each.width),
        })),
      };
    }),
    bars: draft.bars,
    massKg: totalMassKg(draft.bars),
    isApproved: block.approval !== 'none',
    spots: [...named].flatMap(([name, place]) =>
      draft
        .locate(place)
        .map(({ view, box, ...rest }) => ({ ...rest, place: name, box: movedBox(box, shiftOf(view)) })),
    ),
  };
}

/** A number among the parameters of a check's place, or of a place within it. */
export function numberIn({ params = {} }: Text, name: string): number | undefined {
  const own = params[name];
  if (typeof own === 'number') return own;
  return Object.values(params)
    .map((each) => (typeof each === 'object' ? numberIn(each, name) : undefined))
    .find((each) => each !== undefined);
}
