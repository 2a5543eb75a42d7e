import { duplicateNames, type ProjectBasis, within } from '../engine/inputs.ts';
import { authorise } from '../platform/access.ts';
import type { Context } from '../platform/context.ts';
import { badInput } from '../platform/errors.ts';
import { loadBasis } from '../projects/basis/store.ts';
import { changeProject, type Workspace } from '../projects/change.ts';
import { parseOptionalNote } from '../projects/fields.ts';
import { loadProject } from '../projects/loaders.ts';
import { type Definition, storedMembers } from '../members/definitions.ts';
import { saveDrafts } from './drafts.ts';
import { foreseeAnalysis } from './foresee.ts';
import { prepareMembers, refuseProblems } from '../members/parse.ts';
import { refuseStaleDrafts } from './refusals.ts';
import { type Plan, planUpsert } from './upsert.ts';

export interface BulkOptions {
  projectId: string;
  dryRun: boolean;
  message?: string | null;
}

/** A member by name, and the revision of it that the write started from, if the caller says. */
export interface NamedBase {
  name: string;
  baseRevision?: number | null;
}

export interface MemberForces extends NamedBase {
  forces: unknown[];
}

const nameOf = ({ name }: NamedBase): string => name.trim().normalize();

async function upsert(
  context: Context,
  { projectId, dryRun, message }: BulkOptions,
  bases: NamedBase[],
  read: (workspace: Workspace, basis: ProjectBasis) => Promise<Definition[]>,
): Promise<Plan> {
  await authorise(context, projectId, 'design');
  const note = parseOptionalNote('message', message);
  const baseOf = new Map(
    bases.flatMap((base) =>
      typeof base.baseRevision === 'number' ? [[nameOf(base), base.baseRevision]] : [],
    ),
  );
  const planWith = async (workspace: Workspace, basis: ProjectBasis): Promise<Plan> => {
    const plan = await planUpsert(workspace, projectId, basis, await read(workspace, basis));
    await refuseStaleDrafts(workspace.tx, projectId, plan.drafts, baseOf);
    const throughForces = await foreseeAnalysis(workspace.tx, projectId, basis, plan.drafts);
    return { ...plan, outdatedApprovals: [...new Set([...plan.outdatedApprovals, ...throughForces])] };
  };
  if (dryRun)
    return planWith(
      { tx: context.db, threads: context.threads },
      await loadBasis(context.db, await loadProject(context, projectId)),
    );
  return changeProject(context, projectId, async (change) => {
    const plan = await planWith(change, await loadBasis(change.tx, change.project));
    await saveDrafts(change, plan.drafts, note);
    return plan;
  });
}

/** A misspelt name would otherwise leave its member unguarded. */
function refuseStrayBases(bases: NamedBase[], definitions: Definition[]): void {
  const names = new Set(definitions.map(({ name }) => name));
  const index = bases.findIndex((base) => !names.delete(nameOf(base)));
  if (index < 0) return;
  throw badInput(['baseRevisions', index, 'name'], {
    en: 'No definition has this name, or it is listed twice.',
    pt: 'Nenhuma definição tem este nome, ou ele aparece duas vezes.',
  });
}

export function upsertDefinitions(
  context: Context,
  list: unknown[],
  options: BulkOptions,
  bases: NamedBase[] = [],
): Promise<Plan> {
  return upsert(context, options, bases, async ({ threads }, basis) => {
    const parsed = await prepareMembers(threads, basis, list, 'parse', (index) => ['definitions', index]);
    const definitions = parsed.map(({ definition }) => definition);
    refuseProblems(within(['definitions'], duplicateNames(definitions)));
    refuseStrayBases(bases, definitions);
    return definitions;
  });
}

/** The given rows replace those of their load cases. The order stays, so that a retry is no change. */
function withForces(stored: Definition, given: Definition): Definition {
  const rows = [...(stored.forces ?? []), ...(given.forces ?? [])];
  const byLoadCase = new Map(rows.map((row) => [row.loadCase, row]));
  return byLoadCase.size === 0 ? stored : ({ ...stored, forces: [...byLoadCase.values()] } as Definition);
}

export function upsertForces(context: Context, members: MemberForces[], options: BulkOptions): Promise<Plan> {
  return upsert(context, options, members, async ({ tx, threads }, basis) => {
    const names = members.map(nameOf);
    const found = await storedMembers(tx, options.projectId, { names });
    const byName = new Map(
      found.filter((each) => !each.isArchived).map((each) => [each.name, each.definition]),
    );
    const definitionAt = (index: number): Definition => {
      const name = names[index] ?? '';
      const definition = byName.get(name);
      if (definition) return definition;
      throw badInput(['members', index, 'name'], {
        en: `The project has no member "${name}".`,
        pt: `O projeto não tem o elemento "${name}".`,
      });
    };
    // Parsed with the given rows alone, so that a problem's path leads into the request.
    const given = await prepareMembers(
      threads,
      basis,
      members.map(({ forces }, index) => ({ ...definitionAt(index), forces })),
      'parse',
      (index) => ['members', index],
    );
    return given.map(({ definition }, index) => withForces(definitionAt(index), definition));
  });
}
