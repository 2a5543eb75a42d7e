import {
  type BeamMember,
  type ColumnMember,
  type ProjectBasis,
  withLibraryValues,
} from '../../engine/inputs.ts';
import type { Resolved } from '../../engine/calculations.ts';
import type { Table } from '../reading/table.ts';
import { text } from '../texts/catalogue.ts';
import { type ColumnCase, columnCase } from './column.ts';
import { variantOf } from './find-load-case.ts';
import type { LoadedMember } from './rows.ts';
import type { ForceSet } from './sets.ts';
import { lengthOf, offsetWidths } from './stations.ts';

type BeamForces = NonNullable<BeamMember['forces']>[number];

export interface Merge {
  sets: ForceSet[];
  /** Whether the forces that the member has under this load case give way. */
  isReplaced: (loadCase: string) => boolean;
  table: Table;
  basis: ProjectBasis;
}

/** Each load case keeps its place, so that importing the same forces again changes nothing. */
function merged<Entry extends { loadCase: string }>(
  stored: Entry[],
  imported: Entry[],
  { isReplaced }: Merge,
): Entry[] {
  const pending = new Map(imported.map((entry) => [entry.loadCase, entry]));
  const kept = stored.flatMap((entry) => {
    const replacement = pending.get(entry.loadCase);
    pending.delete(entry.loadCase);
    return replacement ?? (isReplaced(entry.loadCase) ? [] : entry);
  });
  return [...kept, ...pending.values()];
}

function mergeColumn(member: ColumnMember, merge: Merge): ColumnMember {
  const { section } = withLibraryValues(merge.basis, member) as Resolved<ColumnMember>;
  const cases = merge.sets.map(({ loadCase, named, rows }): ColumnCase => {
    const subject = { member, loadCase, table: merge.table };
    const shared = (member.loads ?? []).filter((load) => loadCase !== named && load.loadCase === named.name);
    if (shared.length === 0) return columnCase(rows, subject, section);
    // The loads that the column has under a load case also act in each of its variants.
    const loads = shared.map((load) => ({ ...load, loadCase: loadCase.name }));
    return { loads, ...columnCase(rows, { ...subject, member: { ...member, loads } }, section) };
  });
  const forces = merged(
    member.forces,
    cases.map((each) => each.forces),
    merge,
  );
  const reloaded = new Set(cases.filter(({ loads }) => loads).map((each) => each.forces.loadCase));
  const isDroppedVariant = (loadCase: string): boolean =>
    variantOf(loadCase) !== undefined &&
    merge.isReplaced(loadCase) &&
    !forces.some((each) => each.loadCase === loadCase);
  const ownLoads = (member.loads ?? []).filter(
    ({ loadCase }) => !reloaded.has(loadCase) && !isDroppedVariant(loadCase),
  );
  const loads = [...ownLoads, ...cases.flatMap((each) => each.loads ?? [])];
  return member.loads || loads.length > 0 ? { ...member, forces, loads } : { ...member, forces };
}

function beamForces({ loadCase, rows }: ForceSet, beam: BeamMember, table: Table): BeamForces {
  const length = lengthOf(beam);
  const extras = (['t', 'n', 'my'] as const).filter((component) => rows.some((row) => row[component] !== 0));
  const stations = rows.map((row) => ({
    atM: Math.min(Math.max(row.at, 0), length),
    mx: row.mx,
    // Without it the engine leaves shear unchecked, where a zero would pass.
    ...(table.has('v') && { v: row.v }),
    ...Object.fromEntries(extras.map((component) => [component, row[component]])),
  }));
  return { loadCase: loadCase.name, stations, ...(rows[0].bound && { envelope: true }) };
}

/** Another program's forces already hold the loads that caused them. */
function mergeBeam(member: BeamMember, merge: Merge): BeamMember {
  const { sets, table } = merge;
  const place = { row: sets[0]?.rows[0].row };
  const imported = new Set(sets.map(({ loadCase }) => loadCase.name));
  const doubled = member.loads.find(({ loadCase }) => imported.has(loadCase));
  if (doubled && !table.answers.beamLoads) {
    const cause = text('forces.beam-has-loads', { member: member.name, loadCase: doubled.loadCase });
    table.findings.ask('beamLoads', cause, place);
  }
  if (member.selfWeight === true)
    table.findings.warn(text('forces.self-weight-adds', { member: member.name }), place);
  const [first = 0, last = 0] = [sets[0]?.rows[0].at, sets[0]?.rows.at(-1)?.at];
  const supportWidthsCm = !member.place && sets[0] && offsetWidths(member, first, last);
  return {
    ...member,
    ...(supportWidthsCm && { supportWidthsCm }),
    loads: member.loads.filter(({ loadCase }) => !imported.has(loadCase)),
    forces: merged(
      member.forces ?? [],
      sets.map((set) => beamForces(set, member, table)),
      merge,
    ),
  };
}

export function withForces(member: LoadedMember, merge: Merge): LoadedMember {
  if (member.kind === 'column') return mergeColumn(member, merge);
  if (member.kind === 'beam') return mergeBeam(member, merge);
  const imported = merge.sets.map(({ loadCase, rows: [{ n, mx, my }] }) => ({
    loadCase: loadCase.name,
    n,
    mx,
    my,
  }));
  return { ...member, forces: merged(member.forces, imported, merge) };
}
