import { type Comparison, comparisonTable, thresholdOf } from '../../../engine/calculations.ts';
import { grouped, sumOf } from '../../../engine/geometry.ts';
import { isPlaced, kindName } from '../../../engine/inputs.ts';
import { formatNumber, render, text } from '../../../engine/results.ts';
import { drawTable, type TableCell } from '../../pdf/table.ts';
import { numberCell, statusCell } from '../cells.ts';
import { drawResultTable } from '../member.ts';
import { say } from '../words.ts';
import { drawListed, namesOf, type Writing } from './lists.ts';

const FLAGS = ['lower', 'opposite', 'missing', 'higher'] as const;
const WORST_ROWS = 15;

/** By the size of the difference. A force that the designer took as larger errs on the safe side, so it comes last. */
export function byGravity(a: Comparison, b: Comparison): number {
  const gap = ({ service, imported }: Comparison): number => Math.abs((imported ?? 0) - service);
  return Number(a.flag === 'higher') - Number(b.flag === 'higher') || gap(b) - gap(a);
}

/** The whole weight and the whole live load: what shows first that the two models are not of the same building. */
function drawFoundationTotals({ sheet, language, basis, compared }: Writing): void {
  const loads = compared.flatMap(({ foundationLoads }) => foundationLoads);
  const rows = basis.loadCases.flatMap(({ name, action }) => {
    const own = loads.filter(({ loadCase, imported }) => loadCase === name && imported !== null);
    if (own.length === 0 || (action !== 'permanent' && action !== 'live')) return [];
    const [model, given] = [sumOf(own, ({ service }) => service), sumOf(own, ({ imported }) => imported!)];
    const percent = model === 0 ? null : Math.round((1000 * (given - model)) / model) / 10;
    const numbers = [own.length, Math.round(model), Math.round(given), percent];
    return [[name, ...numbers.map((each) => numberCell(each, language))]];
  });
  if (rows.length === 0) return;
  sheet.heading(say(language, 'comparison.totals'), 3, 40);
  const headings = (['case', 'columns', 'model', 'given', 'percent'] as const).map((word) =>
    say(language, `comparison.${word}`),
  );
  drawTable(sheet, { header: headings, rows });
}

export function drawComparison(writing: Writing): void {
  const { sheet, language, basis, members, subjects, compared } = writing;
  if (compared.length === 0)
    return sheet.paragraph(say(language, 'comparison.none'), statusCell('not-checked', language));
  const framed = members.filter(({ outline }) => outline.place && isPlaced(outline, basis.building));
  const threshold = thresholdOf(basis);
  const flagged = compared.filter(({ worst }) => worst);
  const counts = { count: compared.length, total: framed.length, flagged: flagged.length, threshold };
  sheet.paragraph(say(language, 'comparison.counts', counts));

  const countCell = (count: number): TableCell => ({ text: formatNumber(count, language), isNumber: true });
  drawTable(sheet, {
    stretch: true,
    header: [
      ...(['kind', 'members', 'comparison.forces'] as const).map((word) => say(language, word)),
      ...FLAGS.map((flag) => render(text(`building.flag.${flag}`), language)),
    ],
    rows: [...grouped(compared, ({ kind }) => kind)].map(([kind, group]) => {
      const flags = group.flatMap((each) => each.flags);
      const tallies = FLAGS.map((flag) => flags.filter((each) => each === flag).length);
      return [
        kindName(kind, language),
        ...[group.length, sumOf(group, ({ count }) => count), ...tallies].map(countCell),
      ];
    }),
  });
  drawFoundationTotals(writing);
  if (flagged.length === 0) return;

  const worst = flagged.map((each) => each.worst!).sort(byGravity);
  const table = comparisonTable(worst.slice(0, WORST_ROWS), threshold);
  const title = say(language, 'comparison.worst', { count: table.rows.length, total: worst.length });
  drawResultTable(sheet, { ...table, title: { key: 'literal', params: { value: title } } }, language);
  const listed = FLAGS.flatMap((flag) => {
    const names = new Set(flagged.filter(({ flags }) => flags.includes(flag)).map(({ name }) => name));
    if (names.size === 0) return [];
    const some = subjects.filter(({ name, kind }) => kind !== 'building' && names.has(name));
    return { cells: [render(text(`building.flag.${flag}`), language)], names: namesOf(writing, some) };
  });
  drawListed(writing, [1, 4], listed, ['comparison.difference', 'members']);
}
