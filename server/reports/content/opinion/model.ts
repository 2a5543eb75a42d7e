import { grouped } from '../../../engine/geometry.ts';
import { isPlaced, projectBasis } from '../../../engine/inputs.ts';
import { formatNumber, render, type Table } from '../../../engine/results.ts';
import { drawTable } from '../../pdf/table.ts';
import { labelCell, statusCell } from '../cells.ts';
import { drawCheckTable, titleOf } from '../checks.ts';
import { describer, fieldName, valueName } from '../fields.ts';
import { drawActions } from '../front.ts';
import { governingChecks } from '../member-sheet.ts';
import { analysisOf, drawResultTable } from '../member.ts';
import { say } from '../words.ts';
import type { MemberOutline } from './data.ts';
import { type Writing } from './lists.ts';

const WORST_COMBINATIONS = 6;
const describeBuilding = describer(projectBasis.shape.building);

export function drawCriteria({ sheet, language, basis, members }: Writing): void {
  const tally = (nameOf: (outline: MemberOutline) => string | undefined): string =>
    [...grouped(members, ({ outline }) => nameOf(outline))]
      .flatMap(([name, group]) => (name ? `${name} (${group.length})` : []))
      .join('; ');
  const concreteName = ({ concrete }: MemberOutline): string | undefined => {
    const stated = basis.library.concretes.find(({ name }) => name === concrete)?.concrete ?? concrete;
    return typeof stated === 'object' ? `fck ${formatNumber(stated.fck, language)} MPa` : undefined;
  };
  const { exposureClass } = projectBasis.shape;
  const facts = [
    [say(language, 'standard'), `ABNT NBR 6118:${basis.edition}`],
    [fieldName(exposureClass, language), valueName(exposureClass, basis.exposureClass, language)],
    [say(language, 'concretes'), tally(concreteName)],
    [say(language, 'steels'), tally(({ steel }) => (typeof steel === 'string' ? steel : undefined))],
  ];
  drawTable(sheet, {
    rows: facts.flatMap(([label = '', value]) => (value ? [[labelCell(label), value]] : [])),
  });
  sheet.paragraph(say(language, 'units'));
  drawActions(sheet, { language, basis }, true);
}

export function drawModel({ sheet, language, basis, members, building }: Writing): void {
  const placed = members.filter(({ outline }) => isPlaced(outline, basis.building)).length;
  if (basis.building) sheet.paragraph(say(language, 'model.placed', { count: placed }));
  if (placed < members.length)
    sheet.paragraph(say(language, 'model.loose', { count: members.length - placed }));
  if (!basis.building) return;
  for (const limit of building?.verification?.limits ?? []) sheet.paragraph(render(limit, language));
  const { storeys, grid: _grid, leftOut: _leftOut, sourceDigest: _digest, ...choices } = basis.building;
  const { pairs, lists } = describeBuilding({ model: 'full', ...choices }, language);
  const levels = storeys.map(({ name, levelM }) => `${name}: ${formatNumber(levelM, language)} m`).join('; ');
  const facts = [...pairs, [say(language, 'levels'), levels] as const];
  drawTable(sheet, { shares: [1, 2], rows: facts.map(([label, value]) => [labelCell(label), value]) });
  for (const list of lists) {
    sheet.heading(list.title, 3, 30);
    drawTable(sheet, list);
  }
}

export function drawStability({ sheet, language, building }: Writing): void {
  if (!building?.verification) {
    const why = say(language, building ? 'unchecked.unverified' : 'stability.none');
    return sheet.paragraph(why, statusCell('not-checked', language));
  }
  const checks = governingChecks(building.verification.checks).filter(({ id }) => id !== 'building.left-out');
  drawCheckTable(sheet, checks, language);
  for (const check of checks) {
    if (check.note)
      sheet.paragraph(`${titleOf(check, language)}. ${render(check.note, language)}`, { size: 7.5 });
  }
  const analysis = analysisOf(building, language);
  if (typeof analysis === 'string') return sheet.paragraph(analysis);
  const gammaZ = (row: Table['rows'][number]): number => Number(row.at(-1) ?? Infinity);
  for (const table of analysis.tables) {
    if (table.id === 'building-drift') drawResultTable(sheet, table, language);
    if (table.id !== 'building-stability') continue;
    const rows = table.rows.toSorted((a, b) => gammaZ(b) - gammaZ(a)).slice(0, WORST_COMBINATIONS);
    drawResultTable(sheet, { ...table, rows }, language);
    const counts = { count: rows.length, total: table.rows.length };
    if (counts.count < counts.total) sheet.paragraph(say(language, 'stability.worst', counts), { size: 7.5 });
  }
}
