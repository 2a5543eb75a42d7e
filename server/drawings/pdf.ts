import { buffer } from 'node:stream/consumers';
import type { Drawing, Label } from '../engine/results.ts';
import { breakable, Sheet } from '../reports/pdf/sheet.ts';
import { inks } from './inks.ts';

const POINTS_PER_MM = 72 / 25.4;
const MARGIN_MM = 6;
/** A4 to A0, in mm. */
const PAPERS = [297, 420, 594, 841, 1189].map((long, index, all) => [long, all[index - 1] ?? 210] as const);

/** The smallest that holds the drawing at its true scale, lying or standing; past A0, a roll cut to size. */
function paperFor({ width, height }: Drawing): readonly [number, number] {
  const needed = [width + 2 * MARGIN_MM, height + 2 * MARGIN_MM] as const;
  const papers = PAPERS.flatMap(([long, short]) => [[long, short] as const, [short, long] as const]);
  return papers.find(([across, down]) => across >= needed[0] && down >= needed[1]) ?? needed;
}

function write(sheet: Sheet, { ink, text, at: [x, y], size, width, vertical }: Label): void {
  const style = { size, colour: inks[ink].colour };
  sheet.doc.save().translate(x, y).scale(1, -1);
  if (vertical) sheet.doc.rotate(-90);
  sheet.doc.scale(Math.min(1, width / (sheet.widthOf(text, style) || width || 1)), 1);
  sheet.put(text, 0, 0, style);
  sheet.doc.restore();
}

function plot(sheet: Sheet, drawing: Drawing, [width, height]: readonly [number, number]): void {
  const { doc } = sheet;
  doc.scale(POINTS_PER_MM);
  doc.translate((width - drawing.width) / 2, (height + drawing.height) / 2).scale(1, -1);
  doc.lineJoin('round');
  for (const { strokes, dots, labels } of drawing.views) {
    for (const { ink, points, closed } of strokes) {
      const { weight, colour, isDashed } = inks[ink];
      if (isDashed) doc.dash(1.5, { space: 1 });
      doc.lineWidth(weight).strokeColor(colour);
      points.forEach(([x, y], index) => (index === 0 ? doc.moveTo(x, y) : doc.lineTo(x, y)));
      if (closed) doc.closePath();
      doc.stroke();
      if (isDashed) doc.undash();
    }
    for (const { at, radius } of dots) doc.circle(...at, radius).fill(inks.bars.colour);
    for (const label of labels) write(sheet, label);
  }
}

/**
 * A page and a bookmark for each drawing, on its own size of paper. They are taken one at a time, so that only the
 * file grows. `remark` is asked for at the end, and gets a last page if it says anything.
 */
export function drawingsPdf(
  title: string,
  drawings: Iterable<Drawing>,
  language: string,
  remark?: () => string,
): Promise<Uint8Array> {
  let sheet: Sheet | undefined;
  function newPage(size: 'A4' | [number, number]): Sheet {
    sheet?.doc.flushPages();
    sheet?.doc.addPage({ ...sheet.doc.options, size });
    return (sheet ??= new Sheet(title, language, size));
  }
  for (const drawing of drawings) {
    const paper = paperFor(drawing);
    const page = newPage([paper[0] * POINTS_PER_MM, paper[1] * POINTS_PER_MM]);
    page.doc.outline.addItem(drawing.title);
    plot(page, drawing, paper);
  }
  const said = remark?.() ?? '';
  if (said || !sheet) newPage('A4').doc.font('text').fontSize(10).text(breakable(said));
  sheet!.doc.end();
  return buffer(sheet!.doc);
}
