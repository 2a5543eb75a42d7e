import { formatPath, type Path, type ProjectBasis } from '../engine/inputs.ts';
import type { Definition } from './definitions.ts';
import { differences } from './differences.ts';
import { isMemberInput, resolveStored } from './packed.ts';

export type ChangeSource =
  'MEMBER' | 'LOAD_CASE' | 'COMBINATION' | 'CONCRETE' | 'SECTION' | 'PROJECT' | 'ENGINE' | 'BUILDING';

export interface Change {
  source: ChangeSource;
  /** The load case, combination, library entry or, in the building, the member. */
  subject: string | null;
  /** From the member, or from the subject. Empty when the subject itself came or went. */
  path: Path;
  field: string;
  before: unknown;
  after: unknown;
}

/** A member's input as it stood at some time. */
export interface InputState {
  definition: Definition;
  basis: ProjectBasis;
}

function changesIn(source: ChangeSource, earlier: unknown, later: unknown, skippedSteps = 0): Change[] {
  return differences(earlier, later).map(({ path: whole, item, before, after }) => {
    const path = whole.slice(skippedSteps);
    return { source, subject: item ?? null, path, field: formatPath(path), before, after };
  });
}

export function changeOf(source: ChangeSource, field: string, before: unknown, after: unknown): Change {
  return { source, subject: null, path: [field], field, before, after };
}

export function memberChanges(before: Definition, after: Definition): Change[] {
  return changesIn('MEMBER', before, after);
}

/** An edit of one member, as the others in its building see it. Null stands for a member that is not there. */
export function buildingChanges(before: Definition | null, after: Definition | null): Change[] {
  const subject = (after ?? before)?.name ?? null;
  const changes =
    before && after
      ? memberChanges(before, after)
      : [
          {
            path: [],
            field: '',
            before: before && { kind: before.kind },
            after: after && { kind: after.kind },
          },
        ];
  return changes.map((change) => ({ ...change, source: 'BUILDING', subject }));
}

function settingsOf(basis: ProjectBasis): object {
  return { ...basis, loadCases: undefined, combinations: undefined, library: undefined };
}

export function basisChanges(before: ProjectBasis, after: ProjectBasis): Change[] {
  return [
    ...changesIn('PROJECT', settingsOf(before), settingsOf(after)),
    ...changesIn('LOAD_CASE', before.loadCases, after.loadCases, 1),
    ...changesIn('COMBINATION', before.combinations, after.combinations, 1),
    ...changesIn('CONCRETE', before.library.concretes, after.library.concretes, 2),
    ...changesIn('SECTION', before.library.sections, after.library.sections, 2),
  ];
}

function usedBy({ basis, definition }: InputState): (change: Change) => boolean {
  const input = resolveStored(basis, definition, null);
  if (!isMemberInput(input)) return () => false;
  const { loadCases, checkedElsewhere, fromBuilding } = input;
  // With no placement, a placed member's input lacks its imported forces too.
  const imported = ('forces' in definition && definition.forces) || [];
  const caseNames = new Set<string | null>([
    ...loadCases.map(({ name }) => name),
    ...imported.map(({ loadCase }) => loadCase),
  ]);
  const combinationNames = new Set<string | null>(
    basis.combinations
      .filter(({ factors }) =>
        Object.entries(factors).some(([name, factor]) => factor && caseNames.has(name)),
      )
      .map(({ name }) => name),
  );
  return ({ source, subject, field }) => {
    if (source === 'PROJECT' && field.startsWith('building')) return fromBuilding !== undefined;
    if (source === 'LOAD_CASE') return caseNames.has(subject);
    if (source === 'COMBINATION') return combinationNames.has(subject);
    if (source === 'CONCRETE') return 'concrete' in definition && definition.concrete === subject;
    if (source === 'SECTION') return 'section' in definition && definition.section === subject;
    if (field.startsWith('report')) return false;
    if (field.startsWith('checkedElsewhere')) return (checkedElsewhere ?? fromBuilding) !== undefined;
    return field !== 'exposureClass' || !('exposureClass' in definition);
  };
}

/** The member's own changes, and those of the basis that bear on it. */
export function inputChanges(before: InputState, after: InputState): Change[] {
  const own = memberChanges(before.definition, after.definition);
  if (before.basis === after.basis) return own;
  const [wasUsed, isUsed] = [usedBy(before), usedBy(after)];
  return [...own, ...basisChanges(before.basis, after.basis).filter((each) => wasUsed(each) || isUsed(each))];
}
