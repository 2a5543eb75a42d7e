import { isApproved } from '../../members/state.ts';
import type { Prisma } from '../../platform/database/client.ts';
import type { TableImport } from '../../platform/database/generated/client.ts';
import type { Job, JobContext } from '../../platform/queue/job.ts';
import { refuseOverload } from '../overload.ts';
import type { Answers, Mapping } from '../reading/options.ts';
import { definitionBatches, inSnapshot, type Snapshot } from '../snapshot.ts';
import { LARGE_TASK } from '../transfer.ts';
import { orFail } from './failure.ts';
import { type PreviewInput, previewTask } from './preview-task.ts';
import { inputsHashOf, type ReadingKey, readParts, reportProgress, writeParts } from './store.ts';

const PROGRESS_MS = 300;
/** Reading the rows is most of the work; making members of them is the rest. */
const SHARE_OF_ROWS = 0.8;

async function inputOf(snapshot: Snapshot, row: TableImport): Promise<PreviewInput> {
  const { tx, basis } = snapshot;
  const { projectId } = row;
  const parts: Buffer[] = [];
  for await (const part of readParts(tx, row.id, 'file')) parts.push(part);
  const members = await tx.member.findMany({
    where: { projectId, archivedAt: null, kind: { not: 'building' } },
    select: { id: true, name: true, reviewState: true },
  });
  const remembered = await tx.importMapping.findMany({ where: { projectId } });
  return {
    bytes: Buffer.concat(parts),
    basis,
    definitions: await definitionBatches(snapshot),
    states: members.map(({ id, name, reviewState }) => ({ id, name, isApproved: isApproved(reviewState) })),
    options: {
      answers: row.answers as Answers,
      mapping: row.mapping as Mapping,
      rememberedMappings: new Map(
        remembered.map(({ signature, mapping }) => [signature, mapping as Mapping]),
      ),
    },
    progress: new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)),
  };
}

async function makePreview(key: ReadingKey, context: JobContext): Promise<void> {
  const { db, threads, signal } = context;
  const where = { ...key, state: 'reading' as const };
  const row = await db.tableImport.findFirst({ where });
  if (!row) return;
  const { input, inputsHash } = await inSnapshot(db, row.projectId, async (snapshot) => ({
    input: await inputOf(snapshot, row),
    inputsHash: await inputsHashOf(snapshot.tx, snapshot.project),
  }));

  const report = (): void =>
    reportProgress(context, key, 'reading', (SHARE_OF_ROWS * Atomics.load(input.progress, 0)) / 1000);
  const timer = setInterval(report, PROGRESS_MS);
  const { preview, members, changes } = await threads
    .run(previewTask, input, { ...LARGE_TASK, signal })
    .catch(refuseOverload)
    .finally(() => clearInterval(timer));

  await db.$transaction(async (tx) => {
    const state = preview.isReady ? 'ready' : 'needs_input';
    const json = preview as unknown as Prisma.InputJsonObject;
    const { count } = await tx.tableImport.updateMany({
      where,
      data: { state, progress: 1, preview: json, inputsHash },
    });
    if (count === 0) return;
    await writeParts(tx, key.id, 'members', members);
    await writeParts(tx, key.id, 'changes', changes);
  });
}

export const previewJob: Job<ReadingKey> = {
  name: 'import-preview',
  lane: 'bulk',
  maxAttempts: 4,
  run: (key, context) => orFail(context, key, 'reading', () => makePreview(key, context)),
};
