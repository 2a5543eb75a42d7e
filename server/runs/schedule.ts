import { batchesOf } from '../members/batches.ts';
import type { Database } from '../platform/database/client.ts';
import type { Run, RunChunk } from '../platform/database/generated/client.ts';
import { enqueue, enqueueMany } from '../platform/queue/job.ts';
import type { ProjectChange } from '../projects/change.ts';
import { announce } from '../projects/events.ts';
import { chunkJob, editJob } from './jobs.ts';

/** A change to more members than this becomes a run, with progress and cancel. */
export const LARGEST_EDIT = 10;

/** Small enough to share out and to show progress, large enough that the queue costs little beside the engine. */
function chunkSizeFor(members: number): number {
  return Math.min(100, Math.max(10, Math.ceil(members / 20)));
}

/** The position of the chunk that holds a run's members while they await the building's analysis. */
const HELD = -1;

async function addChunks({ tx }: ProjectChange, runId: string, ids: string[], first: number): Promise<void> {
  const chunks = batchesOf(ids, chunkSizeFor(ids.length)).map((memberIds, index) => ({
    runId,
    position: first + index,
    memberIds,
  }));
  await tx.runChunk.createMany({ data: chunks });
  // The first chunk has priority 0, the next two 1, the next four 2: a run does not wait for another's long tail.
  for (let priority = 0; 2 ** priority <= chunks.length; priority++) {
    await enqueueMany(
      tx,
      chunkJob,
      chunks.slice(2 ** priority - 1, 2 ** (priority + 1) - 1).map(({ position }) => ({ runId, position })),
      { priority },
    );
  }
}

interface RunOptions {
  total?: number;
  startedById?: string;
  /** Besides the pending ones: those that await the building's analysis. */
  heldIds?: string[];
}

export async function createRun(
  change: ProjectChange,
  pendingIds: string[],
  { total = pendingIds.length, startedById, heldIds = [] }: RunOptions = {},
): Promise<Run> {
  const { tx, project } = change;
  const done = total - pendingIds.length - heldIds.length;
  const finished = done === total && { state: 'completed' as const, finishedAt: new Date() };
  const run = await tx.run.create({ data: { projectId: project.id, total, done, startedById, ...finished } });
  const runId = run.id;
  await addChunks(change, runId, pendingIds, 0);
  if (heldIds.length > 0) await tx.runChunk.create({ data: { runId, position: HELD, memberIds: heldIds } });
  await announce(change, 'run', { runId });
  return run;
}

export function heldChunks({ tx, project }: ProjectChange): Promise<(RunChunk & { run: Run })[]> {
  const where = { position: HELD, run: { projectId: project.id } };
  return tx.runChunk.findMany({ where, include: { run: true } });
}

/** Lets the runs that waited for the analysis go on. Returns the members that they will verify. */
export async function releaseRuns(change: ProjectChange): Promise<Set<string>> {
  const chunks = await heldChunks(change);
  for (const { run, memberIds } of chunks) {
    await change.tx.runChunk.deleteMany({ where: { runId: run.id, position: HELD } });
    // No earlier chunk of the run has a position as high as its total.
    await addChunks(change, run.id, memberIds, run.total);
  }
  return new Set(chunks.flatMap(({ memberIds }) => memberIds));
}

/** A line for each person, so that one person's many edits leave slots for the others'. */
const lineOf = (ownerId: string): string => `edits:${ownerId}`;

/** Verifies members whose input has changed, if and when the change commits. */
export async function scheduleVerification(change: ProjectChange, memberIds: string[]): Promise<void> {
  const { tx, context, project } = change;
  const line = lineOf(context.actor?.userId ?? project.id);
  if (memberIds.length > LARGEST_EDIT) await createRun(change, memberIds);
  else if (memberIds.length > 0) await enqueue(tx, editJob, { projectId: project.id, memberIds }, { line });
}

/** A member that a person has opened does not wait for its turn in a run. */
export async function verifyAheadOfRun(db: Database, memberId: string, userId: string): Promise<void> {
  const [waiting] = await db.$queryRaw<{ projectId: string }[]>`
    SELECT project_id AS "projectId" FROM members m
    WHERE id = ${memberId}::uuid AND verification_id IS NULL AND NOT awaits_analysis AND EXISTS (
      SELECT FROM run_chunks JOIN runs ON runs.id = run_id
      WHERE runs.project_id = m.project_id AND m.id = ANY(member_ids))`;
  if (waiting) await enqueue(db, editJob, { ...waiting, memberIds: [memberId] }, { line: lineOf(userId) });
}
