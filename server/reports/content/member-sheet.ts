import { grouped, groupsOf } from '../../engine/geometry.ts';
import { type Check, type Figure, formatNumber, type Language, render } from '../../engine/results.ts';
import { drawFigures } from '../pdf/figure.ts';
import { colours, type Sheet } from '../pdf/sheet.ts';
import { drawTable } from '../pdf/table.ts';
import { reviewCell, statusCell, utilisationCell } from './cells.ts';
import { drawCheckTable, drawUnchecked } from './checks.ts';
import type { Locale, ReportedMember } from './data.ts';
import type { Described } from './fields.ts';
import { analysisOf, describedInputs, drawResultTable, drawReview, headingOf, revisedBy } from './member.ts';
import { say } from './words.ts';

const SMALL = 6.5;
const MOST_ROWS = 8;
const NARROW_COLUMNS = 5;
const PLOT_HEIGHT = { long: 88, paired: 140 };

/** Of a rule's places that pass, only the worst. Whatever failed, was not checked or has a warning always stays. */
export function governingChecks(checks: Check[]): Check[] {
  return groupsOf(checks, ({ id }) => id).flatMap((places) => {
    const worst = places.reduce((a, b) => ((b.utilisation ?? -1) > (a.utilisation ?? -1) ? b : a));
    return places.filter(
      (check) =>
        check.warning ?? (check.status === 'pass' ? check === worst : check.status !== 'not-applicable'),
    );
  });
}

function drawStanding(sheet: Sheet, member: ReportedMember, locale: Locale): void {
  const { language } = locale;
  const { verification, reviewState, authorNames } = member;
  const header = (['result', 'utilisation', 'review', 'revision', 'authors'] as const).map((word) =>
    say(language, word),
  );
  const row = [
    statusCell(verification?.status ?? 'unverified', language),
    utilisationCell(verification?.loadUtilisation, language).text,
    reviewCell(reviewState, language),
    ...(member.revision
      ? [revisedBy(member.revision, locale), authorNames.join(', ') || member.revision.authorName]
      : []),
  ];
  drawTable(sheet, { header: header.slice(0, row.length), rows: [row], stretch: true });
}

function barsOf({ input: { member } }: ReportedMember, language: Language): string | undefined {
  if (member.kind !== 'column' && member.kind !== 'section') return undefined;
  return [...grouped(member.bars, ({ diameterMm }) => diameterMm)]
    .map(([diameter, { length }]) => `${length} Ø${formatNumber(diameter, language)} mm`)
    .join(' + ');
}

/** Narrow ones go side by side. */
function drawLists(sheet: Sheet, lists: Described['lists']): void {
  let [top, bottom, indent] = [sheet.y, sheet.y, 0];
  for (const list of lists) {
    const isNarrow = (list.header?.length ?? 0) <= NARROW_COLUMNS;
    if (indent === 0 || !isNarrow || indent > sheet.width / 2) {
      sheet.y = bottom;
      sheet.reserve((MOST_ROWS + 3) * 2 * SMALL);
      [top, bottom, indent] = [sheet.y, sheet.y, 0];
    }
    sheet.y = top;
    sheet.paragraph(list.title, { font: 'bold', size: 7, indent });
    sheet.y -= 2;
    const shares = indent > 0 ? list.header?.map(() => 1) : undefined;
    indent += drawTable(sheet, { ...list, size: SMALL, indent, shares }) + 14;
    bottom = Math.max(bottom, sheet.y - 3);
  }
  sheet.y = bottom;
}

function drawInputs(sheet: Sheet, member: ReportedMember, language: Language): void {
  const bars = barsOf(member, language);
  // A placed member's forces are the model's, and no input of its own.
  const without = [...(bars === undefined ? [] : ['bars']), ...(member.input.fromBuilding ? ['forces'] : [])];
  const { pairs, lists } = describedInputs(member, language, without);
  if (bars) pairs.push([say(language, 'bars'), bars]);
  const stated = pairs.filter(([label]) => label !== say(language, 'kind'));
  sheet.paragraph(stated.map(([label, value]) => `${label}: ${value}`).join('  ·  '), { size: 7 });
  const long = lists.filter(({ rows }) => rows.length > MOST_ROWS);
  drawLists(
    sheet,
    lists.filter((each) => !long.includes(each)),
  );
  if (long.length === 0) return;
  const titles = long.map(({ title, rows }) => `${title} (${rows.length})`).join('; ');
  sheet.paragraph(say(language, 'in-full-report', { titles }), { size: 7, colour: colours.muted });
}

/** Its drawing, and the diagram that says most. */
function leadingFigures([drawing, ...rest]: Figure[]): Figure[] {
  return [drawing, rest.find(({ id }) => id.startsWith('utilisation')) ?? rest[0]].filter(
    (each) => each !== undefined,
  );
}

/** About a page. */
export function drawMemberSheet(sheet: Sheet, member: ReportedMember, locale: Locale): void {
  const { language } = locale;
  sheet.heading(headingOf(member, language), 1);
  drawStanding(sheet, member, locale);
  drawReview(sheet, member, locale);
  if (!member.building) drawInputs(sheet, member, language);
  if (!member.verification) return;
  const analysis = analysisOf(member, language);
  if (typeof analysis === 'string') sheet.paragraph(analysis, { size: 7 });
  else drawFigures(sheet, leadingFigures(analysis.figures), language, PLOT_HEIGHT);
  const { checks } = member.verification;
  const shown = governingChecks(checks);
  drawCheckTable(sheet, shown, language, SMALL);
  if (shown.length < checks.length) {
    const counts = { count: shown.length, total: checks.length };
    sheet.paragraph(say(language, 'governing-only', counts), { size: SMALL, colour: colours.muted });
  }
  for (const { id, status, note } of shown) {
    if (status !== 'fail' || !note) continue;
    sheet.paragraph(`${render({ key: id }, language)}. ${render(note, language)}`, {
      size: 7,
      colour: colours.fail,
    });
  }
  drawUnchecked(sheet, member.verification, language, SMALL);
  if (!member.building || typeof analysis === 'string') return;
  for (const table of analysis.tables) drawResultTable(sheet, table, language);
}
