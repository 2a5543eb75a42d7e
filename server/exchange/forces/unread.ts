import { symbolOf } from '../reading/axes.ts';
import { fieldRules } from '../reading/fields.ts';
import { type Column, columnName } from '../reading/header.ts';
import { readingsOf } from '../reading/numbers.ts';
import type { Mapping } from '../reading/options.ts';
import type { Table } from '../reading/table.ts';
import { isUnit, unitFactor } from '../reading/units.ts';
import type { Cell, Row } from '../tables/sheet.ts';
import { text } from '../texts/catalogue.ts';

const NOT_FORCES = /^$|^(id|index|indice|item|row|linha|node|no|joint|unnamed\d*)$|station|name$|id$/;

/** `Mt`, `Vsd`, `Mx2`, `Torsor`, `Esforço normal` */
const LIKE_FORCE =
  /^(?!n[xy]$)(?:[nmvtqf](?:[xyzt123]|[es]?d|k){1,3}(?:top\w*|base|bot\w*|sup|inf|m[ai][xn])?|[mv])$|moment|fletor|bending|tors[aio]|torc|torque|shear|cortante|axial|normal|^forc|esforco/;

const hasForceUnit = ({ units }: Column): boolean =>
  units.some((unit) => unitFactor(unit, 'force') ?? unitFactor(unit, 'moment'));

function mayHoldForces(column: Column): boolean {
  const { field, heading, units } = column;
  if (field) return fieldRules[field].dimension === 'force' || fieldRules[field].dimension === 'moment';
  if (hasForceUnit(column)) return true;
  if (units.some(isUnit)) return false;
  return symbolOf(heading.name) !== undefined || !NOT_FORCES.test(heading.name);
}

function isNonZero(cell: Cell): boolean {
  if (typeof cell === 'number') return cell !== 0;
  const { point, comma } = readingsOf(cell);
  return Boolean(point || comma);
}

/** Tells, once for each column and kind of member, of numbers that nothing reads. It asks where they look like forces. */
export class UnreadColumns {
  private readonly watched = new Map<string, Set<Column>>();

  constructor(
    private readonly table: Table,
    private readonly mapping: Mapping,
  ) {}

  look(row: Row, kind: 'beam' | 'column' | 'section', read: readonly string[]): void {
    const { header, findings, answers } = this.table;
    const columns =
      this.watched.get(kind) ??
      new Set(header.columns.filter((column) => mayHoldForces(column) && !read.includes(column.field ?? '')));
    this.watched.set(kind, columns);
    for (const column of columns) {
      if (!isNonZero(row.cells[column.index] ?? '')) continue;
      columns.delete(column);
      const cause = column.field
        ? text(`forces.no-use.${kind}`, { field: text(`field.${column.field}`) })
        : text('forces.unread-column');
      const place = { row: row.number, column: columnName(column) };
      const { name } = column.heading;
      const isForce = !column.field && (hasForceUnit(column) || symbolOf(name) || LIKE_FORCE.test(name));
      // Whoever says that the table has no column for a force has answered.
      const isAnswered = answers.unreadColumns ?? Object.values(this.mapping).includes(null);
      if (isForce && !isAnswered) findings.ask('unreadColumns', cause, place);
      else findings.announce(cause, place);
    }
  }
}
