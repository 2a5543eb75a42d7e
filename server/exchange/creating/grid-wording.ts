import { action, type Description, descriptions } from '../../engine/inputs.ts';
import type { Language } from '../../engine/results.ts';
import { type DetailField, EVERY_GROUP, type Grid, groupText } from '../reading/details.ts';
import { headingWithUnit } from '../schedule/templates.ts';
import type { OutputTable } from '../tables/write.ts';
import { render, text } from '../texts/catalogue.ts';
import { draftFields } from './drafts.ts';

const CHOICES: Partial<Record<DetailField, Record<Language, string[]>>> = {
  kind: { en: ['column', 'beam', 'section', 'skip'], pt: ['pilar', 'viga', 'seção', 'ignorar'] },
  steel: { en: ['CA-50', 'CA-60', 'CA-25'], pt: ['CA-50', 'CA-60', 'CA-25'] },
  supports: {
    en: ['pinned', 'cantilever', 'pinned + pinned', 'fixed + fixed', 'fixed + pinned', 'fixed + free'],
    pt: ['biapoiado', 'balanço', 'apoio + apoio', 'engaste + engaste', 'engaste + apoio', 'engaste + livre'],
  },
};

export function fieldsOfGrids(grids: Grid[]): DetailField[] {
  const used = new Set(
    grids.flatMap(({ rows }) => rows.flatMap(({ fields, given }) => [...fields, ...Object.keys(given)])),
  );
  return [...draftFields, 'action' as const].filter((field) => used.has(field));
}

export function labelOf(field: DetailField, language: Language): string {
  return field === 'action' ? render(text('details.action'), language) : headingWithUnit(field, language);
}

export function choicesOf(field: DetailField, language: Language): { value: string; label: string }[] {
  if (field !== 'action') return (CHOICES[field]?.[language] ?? []).map((value) => ({ value, label: value }));
  const names = (descriptions.get(action) as Description).options;
  return [
    ...action.options.map((value) => ({
      value,
      label: names?.[value]?.[language === 'en' ? 0 : 1] ?? value,
    })),
    { value: 'skip', label: render(text('choice.unknownLoadCases.skip'), language) },
  ];
}

/** A value from the file, as a person would type it. */
export function shownValue(field: DetailField, value: string | undefined, language: Language): string | null {
  if (value === undefined || language === 'en') return value ?? null;
  if (/^[\d.]+$/.test(value)) return value.replace('.', ',');
  return CHOICES[field]?.pt[CHOICES[field].en.indexOf(value)] ?? value;
}

/** The answer `details` as far as it goes, with a `?` for each value that is missing. */
export function detailsTable(grids: Grid[], language: Language): OutputTable {
  const fields = fieldsOfGrids(grids);
  const rows = grids.flatMap((grid, index) =>
    grid.rows.filter(({ group }) => index === 0 || group !== EVERY_GROUP),
  );
  return {
    name: render(text('option.details'), language),
    headings: [render(text('details.group'), language), ...fields.map((field) => labelOf(field, language))],
    rows: rows.map(({ group, given, missing }) => [
      render(groupText(group), language),
      ...fields.map((field) => given[field] ?? (missing.includes(field) ? '?' : null)),
    ]),
  };
}
