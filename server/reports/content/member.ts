import { kindName, member as memberSchema, projectBasis } from '../../engine/inputs.ts';
import {
  type Analysis,
  type Cell,
  ENGINE_VERSION,
  type Language,
  render,
  type Table,
} from '../../engine/results.ts';
import { analyseInput } from '../../engine/calculations.ts';
import { drawFigures, FIGURE_HEIGHT } from '../pdf/figure.ts';
import { colours, type Sheet } from '../pdf/sheet.ts';
import { drawTable, type TableCell } from '../pdf/table.ts';
import { labelCell, numberCell, reviewCell, statusCell, utilisationCell } from './cells.ts';
import { drawCalculations, drawCheckTable, drawUnchecked } from './checks.ts';
import type { Locale, ReportedMember } from './data.ts';
import { type Described, describer } from './fields.ts';
import { formatDate, say } from './words.ts';

const HASH_DIGITS = 12;
const describeMember = describer(memberSchema);
const describeBuilding = describer(projectBasis.shape.building);

export function nameOf({ input: { member }, building }: ReportedMember, language: Language): string {
  return building ? kindName(member.kind, language) : member.name;
}

export function headingOf(member: ReportedMember, language: Language): string {
  const name = nameOf(member, language);
  return member.building ? name : `${name} · ${kindName(member.input.member.kind, language)}`;
}

export function revisedBy(revision: NonNullable<ReportedMember['revision']>, locale: Locale): string {
  const { number, authorName: author, createdAt } = revision;
  return say(locale.language, 'revised-by', { number, author, date: formatDate(createdAt, locale) });
}

export function describedInputs(
  { input, building }: ReportedMember,
  language: Language,
  without: string[] = [],
): Described {
  if (building) return describeBuilding({ ...building, sourceDigest: undefined }, language);
  const kept = Object.entries(input.member).filter(
    ([key]) => !['name', 'sourceDigest', ...without].includes(key),
  );
  return describeMember(Object.fromEntries(kept), language);
}

function drawStanding(
  sheet: Sheet,
  { revision, authorNames, verification, reviewState }: ReportedMember,
  locale: Locale,
): void {
  const { language } = locale;
  const verified =
    verification &&
    say(language, 'verified-by', {
      date: formatDate(verification.createdAt, locale),
      engine: verification.engineVersion,
      hash: verification.inputHash.slice(0, HASH_DIGITS),
    });
  const rows = [
    ['result', statusCell(verification?.status ?? 'unverified', language)],
    ['utilisation', utilisationCell(verification?.loadUtilisation, language).text],
    ['revision', revision ? revisedBy(revision, locale) : ''],
    ['authors', authorNames.join(', ') || (revision?.authorName ?? '')],
    ['verification', verified ?? ''],
    ['review', reviewCell(reviewState, language)],
  ] as const;
  drawTable(sheet, {
    rows: rows.flatMap(([word, value]) => (value ? [[labelCell(say(language, word)), value]] : [])),
  });
}

export function drawReview(sheet: Sheet, { review, reviewState }: ReportedMember, locale: Locale): void {
  const { language } = locale;
  if (!review) return;
  const sentences = [
    say(language, 'decided', {
      decision: say(language, `state.${review.decision}`),
      author: review.authorName,
      date: formatDate(review.createdAt, locale),
      number: review.revisionNumber,
    }),
    review.isSelfApproval && say(language, 'self-approved'),
    review.decision !== reviewState && say(language, 'superseded'),
  ];
  sheet.paragraph(sentences.filter(Boolean).join(' '));
  if (review.note) sheet.paragraph(say(language, 'note', { text: review.note }));
}

function drawInputs(sheet: Sheet, member: ReportedMember, language: Language): void {
  const { pairs, lists } = describedInputs(member, language);
  const half = Math.ceil(pairs.length / 2);
  const cells = ([label, value]: [string, string] = ['', '']) => [labelCell(label), value] as const;
  sheet.heading(say(language, 'inputs'), 2);
  drawTable(sheet, {
    stretch: true,
    rows: pairs.slice(0, half).map((pair, index) => [...cells(pair), ...cells(pairs[half + index])]),
  });
  for (const list of lists) {
    sheet.heading(list.title, 3, 30);
    drawTable(sheet, list);
  }
}

export function drawResultTable(
  sheet: Sheet,
  { title, columns, rows, note }: Table,
  language: Language,
): void {
  if (rows.length === 0) return;
  sheet.heading(render(title, language), 3, 40);
  const cellOf = (cell: Cell, index: number): string | TableCell => {
    if (cell !== null && typeof cell !== 'number') return render(cell, language);
    return /utilisation$/i.test(columns[index]?.key ?? '')
      ? utilisationCell(cell, language)
      : numberCell(cell, language);
  };
  const isFilled = (_: unknown, index: number): boolean => rows.some((row) => row[index] !== null);
  drawTable(sheet, {
    header: columns
      .filter(isFilled)
      .map((column) => render(column.title, language) + (column.unit ? ` (${column.unit})` : '')),
    rows: rows.map((row) => row.map(cellOf).filter(isFilled)),
  });
  if (note) sheet.paragraph(render(note, language), { size: 7.5, colour: colours.muted });
}

/** The analysis, or why there is none. It is computed afresh, so it must come from the engine that gave the verdict. */
export function analysisOf({ input, verification }: ReportedMember, language: Language): Analysis | string {
  const engine = verification?.engineVersion ?? ENGINE_VERSION;
  if (engine !== ENGINE_VERSION) return say(language, 'diagrams-other-engine', { engine });
  try {
    return analyseInput(input);
  } catch {
    return say(language, 'diagrams-failed');
  }
}

function drawAnalysis(sheet: Sheet, member: ReportedMember, language: Language): void {
  const analysis = analysisOf(member, language);
  sheet.heading(say(language, 'diagrams'), 2, FIGURE_HEIGHT);
  if (typeof analysis === 'string') return sheet.paragraph(analysis);
  drawFigures(sheet, analysis.figures, language);
  for (const table of analysis.tables) drawResultTable(sheet, table, language);
}

export function drawMember(sheet: Sheet, member: ReportedMember, locale: Locale): void {
  const { language } = locale;
  sheet.heading(headingOf(member, language), 1);
  drawStanding(sheet, member, locale);
  drawReview(sheet, member, locale);
  drawInputs(sheet, member, language);
  if (!member.verification) return;
  const { checks } = member.verification;
  sheet.heading(say(language, 'checks'), 2);
  drawCheckTable(sheet, checks, language);
  drawUnchecked(sheet, member.verification, language);
  drawAnalysis(sheet, member, language);
  drawCalculations(sheet, checks, language, member.input.combinations);
}
