import { setArchived } from '../editing/archive.ts';
import { editBasis } from '../editing/basis.ts';
import { type Draft, draftOf, isUnchanged, saveDrafts } from '../editing/drafts.ts';
import { refuseStaleWrite, refuseTakenNames } from '../editing/refusals.ts';
import type { Path, ProjectBasis } from '../engine/inputs.ts';
import { authoriseMembers } from '../members/access.ts';
import { inheritAuthors } from '../members/authors.ts';
import { mapGently } from '../members/batches.ts';
import { type StoredMember, storedMembers } from '../members/definitions.ts';
import { prepareMembers } from '../members/parse.ts';
import { authorise } from '../platform/access.ts';
import type { Context } from '../platform/context.ts';
import { AppError, badInput, notFound } from '../platform/errors.ts';
import { loadBasis } from '../projects/basis/store.ts';
import { changeProject, type ProjectChange } from '../projects/change.ts';
import { parseOptionalNote, parseRecord } from '../projects/fields.ts';
import type { PlanEditArgs, PlanEditResult } from './types.ts';

type Find = (id: string) => StoredMember;

/** These describe the original where it stands, and would be false of a copy. */
const NOT_COPIED = { forces: null, sourceId: null, sourceDigest: null, columnHeads: null, foundation: null };

/** Thrown to roll a dry run back. */
class DryRun extends Error {
  readonly result: PlanEditResult;

  constructor(result: PlanEditResult) {
    super('dry run');
    this.result = result;
  }
}

function merged(...layers: object[]): object {
  return Object.fromEntries(
    Object.entries(Object.assign({}, ...layers) as object).filter(([, value]) => value !== null),
  );
}

function idsIn({ added, changed, removed }: PlanEditArgs): string[] {
  return [...added.flatMap(({ copyOf }) => copyOf ?? []), ...[...changed, ...removed].map(({ id }) => id)];
}

function approvedMembers({ tx, project }: ProjectChange): Promise<{ id: string; name: string }[]> {
  return tx.member.findMany({
    where: {
      projectId: project.id,
      archivedAt: null,
      reviewState: { in: ['approved', 'approved_with_exception'] },
    },
    select: { id: true, name: true },
    orderBy: { sortName: 'asc' },
  });
}

async function revisedDrafts(
  change: ProjectChange,
  basis: ProjectBasis,
  { changed }: PlanEditArgs,
  find: Find,
): Promise<Draft[]> {
  const list = await mapGently(changed, ({ id, changes }) =>
    merged(find(id).definition, parseRecord('changes', changes)),
  );
  const pathOf = (index: number): Path => ['changed', index];
  const prepared = await prepareMembers(change.threads, basis, list, 'parse', pathOf);
  const drafts = await mapGently(prepared, (each, index) => draftOf(each, find(changed[index]!.id)));
  await refuseTakenNames(change, drafts, pathOf);
  return drafts.filter(({ memberId, definition }) => !isUnchanged(find(memberId), definition));
}

async function newDrafts(
  change: ProjectChange,
  basis: ProjectBasis,
  { added }: PlanEditArgs,
  find: Find,
): Promise<Draft[]> {
  const list = await mapGently(added, ({ copyOf, definition }) =>
    merged(...(copyOf ? [find(copyOf).definition, NOT_COPIED] : []), parseRecord('definition', definition)),
  );
  const prepared = await prepareMembers(change.threads, basis, list, 'parse', (index) => ['added', index]);
  return prepared.map((each) => draftOf(each));
}

async function apply(change: ProjectChange, edit: PlanEditArgs): Promise<PlanEditResult> {
  const { tx, project } = change;
  const stored = new Map(
    (await storedMembers(tx, project.id, { ids: idsIn(edit) })).map((each) => [each.id, each]),
  );
  const find: Find = (id) => {
    const member = stored.get(id.toLowerCase());
    if (!member) throw notFound();
    return member;
  };
  const bases = [...edit.changed, ...edit.removed];
  if (new Set(bases.map(({ id }) => find(id))).size < bases.length) {
    throw badInput(['changed'], { en: 'A member is listed twice.', pt: 'Um elemento aparece duas vezes.' });
  }
  for (const { id, baseRevision } of bases) await refuseStaleWrite(change, find(id), baseRevision);
  const approved = await approvedMembers(change);

  // A storey can go only after its members, and must be there before new ones.
  const removed = edit.removed.map(({ id }) => find(id));
  if (removed.length > 0) await setArchived(change, removed, true);
  if (edit.basis) await editBasis(change, edit.basis.baseVersion, parseRecord('changes', edit.basis.changes));
  const basis = await loadBasis(tx, project);
  const revised = await revisedDrafts(change, basis, edit, find);
  const added = await newDrafts(change, basis, edit, find);
  await refuseTakenNames(change, [...revised, ...added], (index) => ['added', index - revised.length]);
  await saveDrafts(change, [...revised, ...added], parseOptionalNote('message', edit.message));
  const copies = edit.added.flatMap(({ copyOf }, index) =>
    copyOf ? [{ copyOf, id: added[index]!.memberId }] : [],
  );
  await inheritAuthors(
    change,
    copies.map(({ id }) => id),
    copies.map(({ copyOf }) => copyOf),
  );

  const kept = new Set((await approvedMembers(change)).map(({ id }) => id));
  return {
    added: added.map(({ definition }) => definition.name),
    changed: revised.map(({ definition }) => definition.name),
    removed: removed.map(({ name }) => name),
    outdatedApprovals: approved.filter(({ id }) => !kept.has(id)).map(({ name }) => name),
  };
}

function refuseUnforeseen({ outdatedApprovals }: PlanEditResult, foreseen: ReadonlySet<string>): void {
  const name = outdatedApprovals.find((each) => !foreseen.has(each));
  if (name === undefined) return;
  throw new AppError('CONFLICT', {
    en: `This would also outdate the approval of "${name}", which the preview did not list. Nothing was saved.`,
    pt: `Isto também desatualizaria a aprovação de "${name}", que a prévia não listava. Nada foi salvo.`,
  });
}

/** A dry run is the write itself, rolled back, so it cannot tell a different story. */
export async function editPlan(context: Context, edit: PlanEditArgs): Promise<PlanEditResult> {
  await authorise(context, edit.projectId, 'design');
  const ids = [...new Set(idsIn(edit))];
  if (ids.length > 0) await authoriseMembers(context, ids, 'design');
  try {
    return await changeProject(context, edit.projectId, async (change) => {
      const result = await apply(change, edit);
      if (edit.mayOutdate) refuseUnforeseen(result, new Set(edit.mayOutdate));
      if (edit.dryRun) throw new DryRun(result);
      return result;
    });
  } catch (error) {
    if (error instanceof DryRun) return error.result;
    throw error;
  }
}
