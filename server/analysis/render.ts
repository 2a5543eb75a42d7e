import { type Language, render, type Text } from '../engine/results.ts';
import type * as engine from '../engine/results.ts';
import type { Analysis, Design, Figure, Table } from './types.ts';

function renderOptional(text: Text | undefined, language: Language): string | null {
  return text ? render(text, language) : null;
}

export function renderFigure(figure: engine.Figure, language: Language): Figure {
  const renderPoint = (point: engine.FigurePoint): object =>
    point.label ? { ...point, label: render(point.label, language) } : point;
  return {
    id: figure.id,
    kind: figure.kind,
    title: render(figure.title, language),
    xLabel: renderOptional(figure.xLabel, language),
    yLabel: renderOptional(figure.yLabel, language),
    yDown: figure.yDown ?? false,
    along: figure.along ?? null,
    checkIds: figure.checkIds ?? [],
    series: figure.series.map(({ mark, role, label, paths }) => ({
      mark,
      role,
      label: renderOptional(label, language),
      paths: paths.map((path) => path.map(renderPoint)),
    })),
  };
}

export function renderTable({ id, title, columns, rows, note }: engine.Table, language: Language): Table {
  const renderCell = (cell: engine.Cell): number | string | null =>
    cell === null || typeof cell === 'number' ? cell : render(cell, language);
  return {
    id,
    title: render(title, language),
    columns: columns.map((each) => ({
      key: each.key,
      title: render(each.title, language),
      unit: each.unit ?? null,
    })),
    rows: rows.map((row) => row.map(renderCell)),
    note: renderOptional(note, language),
  };
}

export function renderAnalysis({ figures, tables }: engine.Analysis, language: Language): Analysis {
  return {
    figures: figures.map((figure) => renderFigure(figure, language)),
    tables: tables.map((table) => renderTable(table, language)),
  };
}

export function renderDesign(
  { proposals, obstacles, tables, steps }: engine.Design,
  language: Language,
): Design {
  return {
    proposals: proposals.map(({ summary, changes, ...proposal }) => ({
      ...proposal,
      summary: render(summary, language),
      // JSON would drop an undefined, and adopting would then keep the field that the proposal removes.
      changes: Object.fromEntries(Object.entries(changes).map(([key, value]) => [key, value ?? null])),
    })),
    obstacles: obstacles.map((obstacle) => render(obstacle, language)),
    tables: tables.map((table) => renderTable(table, language)),
    steps,
  };
}
