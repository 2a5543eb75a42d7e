import {
  asDefined,
  byName,
  isCombined,
  type LoadCase,
  type Member,
  parseBasis,
  type ProjectBasis,
} from '../../engine/inputs.ts';
import { grouped } from '../../engine/geometry.ts';
import type { Layout } from '../reading/layout.ts';
import type { Mapping } from '../reading/options.ts';
import type { Table } from '../reading/table.ts';
import { type Imported, type ImportTarget, NOTHING, validated, validMember } from '../reading/target.ts';
import { text } from '../texts/catalogue.ts';
import { LoadCaseFinder, variantOf } from './find-load-case.ts';
import { withForces } from './merge.ts';
import {
  type ForceTable,
  hasStations,
  type LoadedMember,
  readForceRows,
  type RowsByCase,
  type RowsByMember,
} from './rows.ts';
import { forceSets } from './sets.ts';
import { checkCompression, settleSigns } from './signs.ts';
import { checkStations } from './stations.ts';

/** By member, the load cases that earlier sheets of the same import gave it. */
export type GivenCases = Map<string, Set<string>>;

const LISTED_NAMES = 8;

const firstRowOf = (byCase: RowsByCase): number => [...byCase.values()][0]?.[0]?.row ?? 0;

function listed(names: string[]): string {
  return names.slice(0, LISTED_NAMES).join(', ') + (names.length > LISTED_NAMES ? ', …' : '');
}

export function hasKeyColumns(table: Table): boolean {
  if (table.has('barNodeCase')) return true;
  const hasMember = table.has('member') || table.has('uniqueName');
  if (!hasMember) table.reportMissing('member');
  if (!table.has('loadCase')) table.reportMissing('loadCase');
  return hasMember && table.has('loadCase');
}

/**
 * A program reports every load case for every member, so there a gap means rows that were lost. An office lists the
 * combinations that govern each member, but leaves out neither a single load nor what all the others have.
 */
function checkGaps({ table, layout }: ForceTable, byMember: RowsByMember): void {
  const isComplete = ['sap2000', 'etabs', 'robot'].includes(layout.name);
  for (const ofKind of grouped([...byMember], ([{ kind }]) => kind).values()) {
    const uses = grouped(
      ofKind.flatMap(([, byCase]) => [...byCase.keys()]),
      (loadCase) => loadCase,
    );
    for (const [member, byCase] of ofKind) {
      const gaps = [...uses.keys()].filter((loadCase) => !byCase.has(loadCase));
      if (gaps.length === 0) continue;
      const isLost = (loadCase: LoadCase): boolean =>
        (!isCombined(loadCase.action) || uses.get(loadCase)!.length >= Math.max(2, ofKind.length - 1)) &&
        !member.forces?.some((stored) => stored.loadCase === loadCase.name);
      const cause = text('forces.gaps', {
        member: member.name,
        loadCases: listed(gaps.map(({ name }) => name)),
      });
      const place = { row: firstRowOf(byCase) };
      if (!table.answers.missingLoadCases && (isComplete || gaps.some(isLost)))
        table.findings.ask('missingLoadCases', cause, place);
      else table.findings.warn(cause, place);
    }
  }
}

/** Forces that the table does not mention stay unless the user says otherwise, and never silently. */
function replacedCases(
  member: LoadedMember,
  byCase: RowsByCase,
  table: Table,
  given: GivenCases,
): (name: string) => boolean {
  const earlier = given.get(member.name) ?? new Set();
  const isEarlier = (name: string): boolean => earlier.has(variantOf(name) ?? name);
  const actions = new Map([...byCase.keys()].map(({ name, action }) => [name, action]));
  for (const loadCase of [...actions.keys()].filter(isEarlier)) {
    const cause = text('forces.in-two-sheets', { member: member.name, loadCase });
    table.findings.problem(cause, { row: firstRowOf(byCase), option: 'sheet' });
  }
  given.set(member.name, new Set([...earlier, ...actions.keys()]));
  // The variants that an earlier table made of a combination go with it.
  const isGiven = (name: string): boolean =>
    actions.has(name) || isCombined(actions.get(variantOf(name) ?? '') ?? 'permanent');
  const others = (member.forces ?? [])
    .map(({ loadCase }) => loadCase)
    .filter((name) => !isGiven(name) && !isEarlier(name));
  const removes = table.answers.missingLoadCases === 'remove';
  if (others.length > 0) {
    const params = { member: member.name, loadCases: listed(others) };
    table.findings.warn(text(removes ? 'forces.others-removed' : 'forces.others-kept', params));
  }
  return removes ? (name) => !isEarlier(name) : isGiven;
}

function warnOfUnusedCases({ loadCases }: ProjectBasis, members: Member[], table: Table): void {
  const used = new Set(members.flatMap(({ forces = [] }) => forces.map(({ loadCase }) => loadCase)));
  const unused = loadCases.filter(({ name, action }) => !isCombined(action) && !used.has(name));
  const combines = loadCases.some(({ name, action }) => !isCombined(action) && used.has(name));
  if (combines && unused.length > 0) {
    table.findings.warn(
      text('forces.unused-load-cases', { loadCases: listed(unused.map(({ name }) => name)) }),
    );
  }
}

function assemble(
  source: ForceTable,
  byMember: RowsByMember,
  basis: ProjectBasis,
  given: GivenCases,
): Imported {
  const { table, loadCases } = source;
  const { findings } = table;
  const position = new Map(basis.loadCases.map((loadCase, index) => [loadCase, index]));
  const inProjectOrder = (a: LoadCase, b: LoadCase): number =>
    (position.get(a) ?? position.size) - (position.get(b) ?? position.size) || byName(a, b);

  const drafts = [...byMember].map(([member, byCase]) => {
    const sets = [...byCase]
      .sort(([a], [b]) => inProjectOrder(a, b))
      .flatMap(([loadCase, rows]) => forceSets(rows, { member, loadCase, table }, loadCases));
    const clash = sets.find(({ loadCase, named }) => loadCase !== named && byCase.has(loadCase));
    if (clash) findings.problem(text('forces.variant-taken', { loadCase: clash.loadCase.name }));
    const isReplaced = replacedCases(member, byCase, table, given);
    return { member: withForces(member, { sets, isReplaced, table, basis }), row: firstRowOf(byCase) };
  });
  if (findings.blockers > 0) return NOTHING;

  const newLoadCases = loadCases.added.toSorted(byName);
  const extend = (): ProjectBasis =>
    parseBasis({ ...basis, loadCases: [...basis.loadCases, ...newLoadCases] });
  const extended =
    newLoadCases.length === 0
      ? basis
      : validated(extend, findings, listed(newLoadCases.map(({ name }) => name)));
  if (!extended) return NOTHING;
  const members = drafts.flatMap(({ member, row }) => validMember(member, extended, findings, row) ?? []);
  warnOfUnusedCases(basis, members, table);
  return { members, newLoadCases };
}

export function readForces(
  table: Table,
  layout: Layout,
  mapping: Mapping,
  target: ImportTarget,
  given: GivenCases,
): Imported {
  if (!hasKeyColumns(table)) return NOTHING;
  const source = {
    table,
    layout,
    mapping,
    loadCases: new LoadCaseFinder(target.basis.loadCases, table, layout),
  };
  const byMember = readForceRows(source, target);
  checkCompression(source, byMember);
  source.loadCases.refuseLoadsAlone(new Set([...byMember.values()].flatMap((byCase) => [...byCase.keys()])));
  if (byMember.size === 0 && table.findings.blockers === 0) table.findings.problem(text('forces.none-read'));
  // With a unit or a row in doubt, faults found from here on would be false ones.
  if (table.findings.blockers > 0) return NOTHING;
  checkGaps(source, byMember);
  for (const [member, byCase] of byMember) {
    if (member.kind !== 'section' && hasStations(member, table) && !checkStations(member, byCase, table))
      byMember.delete(member);
  }
  settleSigns(source, byMember, target.basis);
  const imported = assemble(source, byMember, target.basis, given);
  const stored = new Map(target.members.map((member) => [member.name, member]));
  return {
    ...imported,
    members: imported.members.map((member) => asDefined(member, stored.get(member.name))),
  };
}
