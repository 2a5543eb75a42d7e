import type { Member, ProjectBasis } from '../../engine/inputs.ts';
import { setArchived } from '../../editing/archive.ts';
import { type Draft, saveDrafts } from '../../editing/drafts.ts';
import { approvedInBuilding } from '../../editing/foresee.ts';
import { planUpsert } from '../../editing/upsert.ts';
import { batchesOf } from '../../members/batches.ts';
import { storedMembers } from '../../members/definitions.ts';
import { authorise } from '../../platform/access.ts';
import { recordAudit } from '../../platform/audit.ts';
import { type Actor, createContext } from '../../platform/context.ts';
import type { Transaction } from '../../platform/database/client.ts';
import type { TableImport } from '../../platform/database/generated/client.ts';
import type { Job, JobContext } from '../../platform/queue/job.ts';
import { replaceBasis } from '../../editing/basis.ts';
import { loadBasis } from '../../projects/basis/store.ts';
import { changeProject, type ProjectChange } from '../../projects/change.ts';
import type { ModelReading } from '../models/plan.ts';
import { orFail, projectMoved } from './failure.ts';
import { basisAfter, type MemberChange, type Preview } from './preview-task.ts';
import { inputsHashOf, previewOf, readBatches, type ReadingKey, reportProgress } from './store.ts';

interface Application extends ReadingKey {
  actor: Actor;
}

/** Comparing and hashing the members; storing them is the rest. */
const SHARE_OF_DRAFTS = 0.6;

async function previewedApprovals(tx: Transaction, importId: string): Promise<Set<string>> {
  const names = new Set<string>();
  for await (const changes of readBatches<MemberChange>(tx, importId, 'changes')) {
    for (const { name, outdatesApproval } of changes) if (outdatesApproval) names.add(name);
  }
  return names;
}

/**
 * A model's old members need not stand in its new storeys. So those that it lacks are archived before the basis
 * changes, and those that it revises are set aside until their new revisions bring them back.
 */
async function clearTheWay(
  change: ProjectChange,
  { drawing, removed, building }: ModelReading,
): Promise<void> {
  const { tx, project } = change;
  for (const names of batchesOf(removed))
    await setArchived(change, await storedMembers(tx, project.id, { names }), true);
  if (!building) return;
  const names = drawing
    .filter((each) => each.change === 'moved' || each.change === 'changed')
    .map(({ name }) => name);
  await tx.member.updateMany({
    where: { projectId: project.id, name: { in: names } },
    data: { archivedAt: new Date() },
  });
}

async function extendBasis(change: ProjectChange, preview: Preview): Promise<ProjectBasis> {
  const basis = basisAfter(await loadBasis(change.tx, change.project), preview);
  if (preview.model) await clearTheWay(change, preview.model);
  await replaceBasis(change, basis);
  return basis;
}

async function rememberMapping(
  { tx, project }: ProjectChange,
  { signature, mapping }: Preview,
): Promise<void> {
  if (Object.keys(mapping).length === 0) return;
  const key = { projectId: project.id, signature };
  await tx.importMapping.upsert({
    where: { projectId_signature: key },
    create: { ...key, mapping },
    update: { mapping },
  });
}

async function write(
  change: ProjectChange,
  row: TableImport,
  preview: Preview,
  context: JobContext,
): Promise<void> {
  const { tx, project } = change;
  if ((await inputsHashOf(tx, project)) !== row.inputsHash) throw projectMoved();
  const previewed = await previewedApprovals(tx, row.id);
  const unforeseen = (await approvedInBuilding(tx, project.id)).filter((name) => !previewed.has(name));
  const basis = await extendBasis(change, preview);
  const { addedCount: added, changedCount: changed, rowCount: rows, layout } = preview;

  const drafts: Draft[] = [];
  for await (const members of readBatches<Member>(tx, row.id, 'members')) {
    context.signal.throwIfAborted();
    const plan = await planUpsert(change, project.id, basis, members);
    // An approval given since the preview would be outdated without the importer's knowing.
    if (plan.outdatedApprovals.some((name) => !previewed.has(name))) throw projectMoved();
    drafts.push(...plan.drafts);
    reportProgress(context, row, 'applying', (SHARE_OF_DRAFTS * drafts.length) / (added + changed));
  }
  await saveDrafts(change, drafts, row.fileName || null);
  const stillApproved = new Set(await approvedInBuilding(tx, project.id));
  if (unforeseen.some((name) => !stillApproved.has(name))) throw projectMoved();
  await rememberMapping(change, preview);
  const { removed = [], building } = preview.model ?? {};
  if (drafts.length + removed.length === 0 && !building) return;
  await recordAudit(tx, change.context, {
    projectId: project.id,
    action: 'import.applied',
    subject: row.fileName,
    subjectId: row.id,
    details: {
      layout,
      rows,
      added,
      changed,
      ...(preview.model && { removed: removed.length }),
      answers: row.answers,
    },
  });
}

/** One transaction writes the members and marks the import, so a job that runs again finds it done or untouched. */
async function apply({ actor, ...key }: Application, jobContext: JobContext): Promise<void> {
  const where = { ...key, state: 'applying' as const };
  const row = await jobContext.db.tableImport.findFirst({ where });
  const preview = row && previewOf(row);
  if (!preview) return;
  const context = createContext(jobContext, { actor });
  await authorise(context, row.projectId, 'design');
  await changeProject(context, row.projectId, async (change) => {
    const { tx } = change;
    if ((await tx.tableImport.count({ where })) === 0) return;
    await write(change, row, preview, jobContext);
    await tx.tableImportPart.deleteMany({ where: { importId: row.id, kind: { not: 'changes' } } });
    await tx.tableImport.update({ where, data: { state: 'applied', progress: 1 } });
  });
}

export const applyJob: Job<Application> = {
  name: 'import-apply',
  lane: 'bulk',
  maxAttempts: 6,
  run: (application, context) => orFail(context, application, 'applying', () => apply(application, context)),
};
