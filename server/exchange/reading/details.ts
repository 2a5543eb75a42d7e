import type { Text } from '../../engine/results.ts';
import { excerpt, type Findings } from '../findings.ts';
import { delimitedSheet } from '../tables/delimited.ts';
import type { Row } from '../tables/sheet.ts';
import { text } from '../texts/catalogue.ts';
import { fieldRules, fields, folded, scheduleFields } from './fields.ts';
import { fieldsOf, headingOf } from './headings.ts';
import { looseName } from './name-index.ts';
import { tidy } from './numbers.ts';
import { unitFactor } from './units.ts';

/** The row that fills whatever no other does. */
export const EVERY_GROUP = '*';

const KINDS_IN_PORTUGUESE = new Map(Object.entries({ column: 'pilar', beam: 'viga', member: 'elemento' }));

/** `pilar 2,8 m` for the group `column 2.8 m`. The answer may have either. */
function inPortuguese(group: string): string {
  const [first = '', ...rest] = group.split(' ');
  const kind = KINDS_IN_PORTUGUESE.get(first);
  return kind ? [kind, ...rest].join(' ').replace(/(\d)\.(?=\d+ m\b)/, '$1,') : group;
}

export const groupText = (group: string): Text =>
  text('details.group-name', { en: group, pt: inPortuguese(group) });

export type DetailField = keyof typeof scheduleFields | 'action';
/** As a schedule's cells, with decimal points and in the units of the project file. */
export type Values = Partial<Record<DetailField, string>>;

export interface GridRow {
  group: string;
  /** The first few. */
  names: string[];
  count: number;
  /** What the person gave for this row. */
  given: Values;
  /** What holds without that: from the file, or from the row for every group. */
  inherited: Values;
  /** The fields that mean something for this row, and those of them that still stop the import. */
  fields: DetailField[];
  missing: DetailField[];
}

/** What a file leaves unsaid about the members or the load cases that it creates. */
export interface Grid {
  name: 'members' | 'loadCases';
  rows: GridRow[];
}

interface DetailColumn {
  field: DetailField;
  factor: number;
}

function columnOf(written: string, findings: Findings): DetailColumn | undefined {
  const heading = headingOf(written);
  if (['action', 'acao'].includes(heading.name)) return { field: 'action', factor: 1 };
  const field = fields.find((name) => folded(name) === heading.name) ?? fieldsOf([heading])[0];
  if (field && field in scheduleFields) {
    const { dimension = 'section' } = fieldRules[field];
    const factor = heading.unit === undefined ? 1 : unitFactor(heading.unit, dimension);
    if (factor !== undefined) return { field: field as DetailField, factor };
  }
  if (written !== '') findings.ask('details', text('details.bad-heading', { heading: excerpt(written) }));
  return undefined;
}

/** No size or strength here needs a mark for thousands, so a comma is a decimal mark. */
function plainValue(cell: string, { field, factor }: DetailColumn): string {
  const isMeasured = field !== 'action' && (fieldRules[field].dimension || factor !== 1);
  if (!isMeasured) return excerpt(cell);
  return excerpt(cell).replace(/\d*[.,]?\d+/g, (number) =>
    String(tidy(Number(number.replace(',', '.')) * factor)),
  );
}

/** The answer `details`: a table with a group, a member or a load case in its first column. */
export class Details {
  private readonly rows = new Map<string, { name: string; values: Values; isUsed: boolean }>();

  constructor(table: string | undefined, findings: Findings) {
    let columns: (DetailColumn | undefined)[] | undefined;
    const visit = ({ cells }: Row): boolean => {
      const [name = '', ...values] = cells.map(String);
      if (name.startsWith('sep=')) return true;
      if (!columns) columns = values.map((heading) => columnOf(heading, findings));
      else this.add(name, values, columns, findings);
      return true;
    };
    if (table) delimitedSheet(table).eachRow(visit);
  }

  of(name: string): Values {
    const row = this.rows.get(looseName(name)) ?? this.rows.get(looseName(inPortuguese(name)));
    if (row) row.isUsed = true;
    return row?.values ?? {};
  }

  /** Rows with values that nothing has asked for, as a misspelt name would be. */
  unused(): string[] {
    return [...this.rows.values()]
      .filter(({ name, values, isUsed }) => !isUsed && name !== EVERY_GROUP && Object.keys(values).length > 0)
      .map(({ name }) => name);
  }

  private add(
    name: string,
    cells: string[],
    columns: (DetailColumn | undefined)[],
    findings: Findings,
  ): void {
    const row = this.rows.get(looseName(name)) ?? { name, values: {}, isUsed: false };
    this.rows.set(looseName(name), row);
    for (const [index, cell] of cells.entries()) {
      const column = columns[index];
      if (cell === '' || cell === '?') continue;
      const value = column && plainValue(cell, column);
      if (column && (row.values[column.field] ?? value) === value) row.values[column.field] = value;
      else
        findings.ask('details', text('details.stray-value', { group: excerpt(name), value: excerpt(cell) }));
    }
  }
}
