import { asLoose, type LoadCase, type Member, type WholeMember } from '../../engine/inputs.ts';
import type { ImportTarget } from '../reading/target.ts';
import { excerpt } from '../findings.ts';
import type { Layout } from '../reading/layout.ts';
import { type Mapping, reversedFields, reversibleFields } from '../reading/options.ts';
import type { Table } from '../reading/table.ts';
import type { Row } from '../tables/sheet.ts';
import { text } from '../texts/catalogue.ts';
import type { Bound, LoadCaseFinder } from './find-load-case.ts';
import { MemberFinder } from './find-member.ts';
import { keyOf, MergedNames, stationOf } from './places.ts';
import { lengthOf } from './stations.ts';
import { UnreadColumns } from './unread.ts';

export const endComponents = ['n', 'mxBase', 'myBase', 'mxTop', 'myTop'] as const;
export const sectionComponents = ['n', 'mx', 'my'] as const;
export const beamComponents = ['mx', 'v', 't', 'n', 'my'] as const;
const columnEnds = [...endComponents, 'v', 'vx', 't'] as const;
const columnStations = [...sectionComponents, 'v', 'vx', 't'] as const;
export type Component = (typeof reversibleFields)[number];

/** In kN and m, with the project's signs, and `v` and `vx` the slopes of `mx` and `my`. A component that the member has no use for is zero. */
export interface ForceRow extends Record<Component, number> {
  row: number;
  bound: Bound | undefined;
  step: string;
  /** From the member's start. In a table by nodes it is the node's number at first. */
  at: number;
  meshElement: string;
}

export type RowsByCase = Map<LoadCase, ForceRow[]>;
export type LoadedMember = Extract<WholeMember, { kind: 'beam' | 'column' | 'section' }>;
export type RowsByMember = Map<LoadedMember, RowsByCase>;

export interface ForceTable {
  table: Table;
  layout: Layout;
  mapping: Mapping;
  loadCases: LoadCaseFinder;
}

/** Whether a member's rows are points along it, and not whole sets of forces. */
export function hasStations({ kind }: Pick<Member, 'kind'>, table: Table): boolean {
  if (kind === 'beam') return true;
  const givesEnds = endComponents.some((component) => component !== 'n' && table.has(component));
  return kind === 'column' && !givesEnds && (table.has('station') || table.has('barNodeCase'));
}

export function componentsOf(member: Pick<Member, 'kind'>, table: Table): readonly Component[] {
  if (member.kind === 'beam') return beamComponents;
  return member.kind === 'column' && !hasStations(member, table) ? endComponents : sectionComponents;
}

function componentsRead(member: LoadedMember, table: Table): readonly Component[] {
  if (member.kind !== 'column') return componentsOf(member, table);
  return hasStations(member, table) ? columnStations : columnEnds;
}

function takesForces(member: Member): member is LoadedMember {
  return member.kind === 'beam' || member.kind === 'column' || member.kind === 'section';
}

/** An absent moment is zero only if the user says so. */
function requireColumns(member: Member, { table, mapping }: ForceTable): void {
  const components = member.kind === 'beam' ? (['mx', 'v'] as const) : componentsOf(member, table);
  for (const field of components)
    if (!table.has(field) && mapping[field] !== null) table.reportMissing(field);
  if (member.kind === 'beam' && !table.has('station') && !table.has('barNodeCase'))
    table.reportMissing('station');
}

/** Whether each component is taken with the opposite sign. */
function reversals({ table, layout }: ForceTable): Record<Component, boolean> {
  const asked = reversedFields(table.answers);
  for (const field of asked.filter((name) => !reversibleFields.some((each) => each === name))) {
    const cause = text('forces.bad-reverse', { field: excerpt(field), fields: reversibleFields.join(', ') });
    table.findings.ask('reverse', cause);
  }
  const isUsual = (field: Component): boolean =>
    field === 'n'
      ? (table.answers.compression ?? layout.compression) === 'negative'
      : layout.reversed.includes(field);
  const isAsked = (field: Component): boolean =>
    asked.includes(field) || asked.includes(field.replace(/Top|Base/, ''));
  const entries = reversibleFields.map((field) => [field, isUsual(field) !== isAsked(field)]);
  return Object.fromEntries(entries) as Record<Component, boolean>;
}

function forcesIn(
  row: Row,
  member: LoadedMember,
  table: Table,
  isReversed: Record<Component, boolean>,
): Record<Component, number> {
  const forces = { n: 0, mx: 0, my: 0, v: 0, vx: 0, t: 0, mxBase: 0, myBase: 0, mxTop: 0, myTop: 0 };
  for (const component of componentsRead(member, table)) {
    // A column's shear also follows from its moments, so a sheet may leave it blank.
    const isOptional =
      member.kind === 'column' && (component === 'v' || component === 'vx' || component === 't');
    if (!table.has(component) || (isOptional && table.cell(row, component) === '')) continue;
    const value = table.number(row, component);
    // Subtracting from zero never gives -0.
    forces[component] = isReversed[component] ? 0 - value : value;
  }
  return forces;
}

/** With `most`, it stops once it has read that many rows, or has passed that many and found a fault. */
export function readForceRows(source: ForceTable, target: ImportTarget, most = Infinity): RowsByMember {
  const members = target.members.map((member) => asLoose(target.basis, member));
  const { table, loadCases } = source;
  const finder = new MemberFinder(members, table);
  const names = new MergedNames(table);
  const unread = new UnreadColumns(table, source.mapping);
  const isReversed = reversals(source);
  const byMember: RowsByMember = new Map();
  const kinds = new Set<Member['kind']>();
  let count = 0;
  const visit = (row: Row): void => {
    const key = names.fill(row) ? keyOf(row, table) : undefined;
    const member = key && finder.find(row, key.member);
    const found = member && loadCases.find(row, key.loadCase);
    if (!found) return;
    if (!takesForces(member)) {
      table.findings.problem(text('forces.other-kind', { member: member.name }), { row: row.number });
      return;
    }
    if (!kinds.has(member.kind)) requireColumns(member, source);
    kinds.add(member.kind);
    unread.look(row, member.kind, componentsRead(member, table));

    const byCase = byMember.get(member) ?? new Map<LoadCase, ForceRow[]>();
    const rows = byCase.get(found.loadCase) ?? [];
    byMember.set(member, byCase.set(found.loadCase, rows));
    const isAlong = member.kind !== 'section' && hasStations(member, table);
    count++;
    rows.push({
      row: row.number,
      bound: found.bound,
      step: found.step,
      at: isAlong ? stationOf(row, key, lengthOf(member), table) : 0,
      meshElement: table.text(row, 'meshElement'),
      ...forcesIn(row, member, table, isReversed),
    });
  };
  const isEnough = (): boolean => (table.findings.blockers > 0 ? table.rowCount : count) >= most;
  table.eachRow(visit, (remark) => names.note(remark), isEnough);
  return byMember;
}
