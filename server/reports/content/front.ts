import { combinationKind, generateCombinations, kindName, projectBasis } from '../../engine/inputs.ts';
import { formatCombination, formatNumber } from '../../engine/results.ts';
import type { Sheet } from '../pdf/sheet.ts';
import { drawTable } from '../pdf/table.ts';
import { reviewCell, statusCell, utilisationCell } from './cells.ts';
import type { ReportData } from './data.ts';
import { describer, valueName } from './fields.ts';
import { nameOf } from './member.ts';
import { say } from './words.ts';

const COMBINATION_COLUMNS = 3;
const BRIEF_COMBINATIONS = 12;
const describeBasis = describer(projectBasis);

export function drawPreamble(sheet: Sheet, { language, members }: ReportData): void {
  const hasModel = members.some(({ input, building }) => building ?? input.fromBuilding);
  sheet.paragraph(say(language, hasModel ? 'scope.building' : 'scope'));
  sheet.paragraph(say(language, 'units'));
}

export function drawSummary(sheet: Sheet, { language, members }: ReportData): void {
  const words = (['kind', 'storey', 'revision', 'utilisation', 'result', 'review'] as const).map((word) =>
    say(language, word),
  );
  drawTable(sheet, {
    stretch: true,
    header: [say(language, 'member'), ...words],
    rows: members.map((each) => {
      const {
        input: { member },
        revision,
        verification,
        reviewState,
      } = each;
      return [
        nameOf(each, language),
        kindName(member.kind, language),
        ('storey' in member && member.storey) || '',
        { text: String(revision?.number ?? ''), isNumber: true },
        utilisationCell(verification?.loadUtilisation, language),
        statusCell(verification?.status ?? 'unverified', language),
        reviewCell(reviewState, language),
      ];
    }),
  });
}

/** In brief, it lists only the first few combinations of each kind. */
export function drawActions(
  sheet: Sheet,
  { language, basis }: Pick<ReportData, 'language' | 'basis'>,
  isBrief = false,
): void {
  for (const list of describeBasis({ loadCases: basis.loadCases }, language).lists) {
    sheet.heading(say(language, 'load-cases'), 3);
    drawTable(sheet, list);
  }
  const combinations = generateCombinations(basis);
  const own = new Set(basis.combinations.map(({ name }) => name));
  if (basis.usualBuilding) sheet.paragraph(say(language, 'usual-building'));
  for (const kind of combinationKind.options) {
    const names = combinations
      .filter((combination) => combination.kind === kind)
      .map((combination) => {
        if (!own.has(combination.name)) return formatCombination(combination.name, language);
        const terms = Object.entries(combination.factors).map(
          ([name, factor]) => `${formatNumber(factor, language)}·${name}`,
        );
        return `${combination.name} = ${terms.join(' + ')}`;
      });
    if (names.length === 0) continue;
    sheet.heading(
      `${say(language, 'combinations')}: ${valueName(combinationKind, kind, language)} (${names.length})`,
      3,
      25,
    );
    if (isBrief && names.length > BRIEF_COMBINATIONS) {
      const { length: count } = names.splice(BRIEF_COMBINATIONS - 1);
      names.push(say(language, 'more-combinations', { count }));
    }
    const rows = Array.from({ length: Math.ceil(names.length / COMBINATION_COLUMNS) }, (_, row) =>
      Array.from(
        { length: COMBINATION_COLUMNS },
        (_, column) => names[row * COMBINATION_COLUMNS + column] ?? '',
      ),
    );
    drawTable(sheet, { rows, stretch: true });
  }
}
