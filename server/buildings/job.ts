import { ENGINE_VERSION } from '../engine/results.ts';
import { definitionBatches } from '../exchange/snapshot.ts';
import { batchesOf } from '../members/batches.ts';
import type { Prisma } from '../platform/database/client.ts';
import { AppError, type Message } from '../platform/errors.ts';
import type { Job, JobContext } from '../platform/queue/job.ts';
import { lockProject, type ProjectChange } from '../projects/change.ts';
import { announce } from '../projects/events.ts';
import { inSnapshot } from '../projects/snapshot.ts';
import { analysisJobName } from '../runs/analysis-queue.ts';
import { adoptAnalysis } from '../runs/follow-building.ts';
import { endRun } from '../runs/jobs.ts';
import { heldChunks } from '../runs/schedule.ts';
import { awaitedNames, receiveFirst } from './first.ts';
import { storePlacements } from './store-placements.ts';
import { analyseTask, type PackedAnalysis } from './tasks.ts';

interface Key {
  id: string;
  projectId: string;
}

/** What a test may replace. */
export interface Analyser {
  version: string;
  task: typeof analyseTask;
}

const TIMEOUT_MS = 20 * 60_000;
const WATCH_MS = 500;
const PLACEMENTS_PER_BATCH = 200;
/** The solver gives no sign until it ends. */
const PROGRESS = { solving: 0.1, storing: 0.8 };

const BROKE: Message = {
  en: 'The analysis stopped with an internal error, which the server’s log holds.',
  pt: 'A análise parou por um erro interno, que está no registro do servidor.',
};

/** An edit that moves the input deletes an unfinished analysis, so one that is still there is of the present building. */
const unfinished = (id: string): Prisma.BuildingAnalysisWhereInput => ({ id, finishedAt: null });

/** The runs that wait for it end with it. Returns false if it had already ended. */
export async function endAnalysis(change: ProjectChange, id: string, failure?: Message): Promise<boolean> {
  const state = failure ? 'failed' : 'cancelled';
  const data = { state, failure, finishedAt: new Date() } as const;
  const { count } = await change.tx.buildingAnalysis.updateMany({ where: unfinished(id), data });
  if (count === 0) return false;
  for (const { runId } of await heldChunks(change)) await endRun(change, runId, state);
  await announce(change, 'building');
  return true;
}

async function advance({ db }: JobContext, { id, projectId }: Key, progress: number): Promise<boolean> {
  const data = { state: 'running', progress } as const;
  const { count } = await db.buildingAnalysis.updateMany({ where: unfinished(id), data });
  const project = await db.project.findUniqueOrThrow({ where: { id: projectId } });
  if (count > 0) await announce({ tx: db, project }, 'building');
  return count > 0;
}

/** Null if it was cancelled or overtaken meanwhile, which frees its thread. */
async function compute(context: JobContext, key: Key, { task }: Analyser): Promise<PackedAnalysis | null> {
  const { db, threads, log } = context;
  const where = unfinished(key.id);
  const source = await inSnapshot(db, key.projectId, async (snapshot) => {
    if ((await snapshot.tx.buildingAnalysis.count({ where })) === 0) return null;
    const names = await awaitedNames(snapshot.tx, key.projectId);
    return { basis: snapshot.basis, batches: await definitionBatches(snapshot), names };
  });
  if (!source || !(await advance(context, key, PROGRESS.solving))) return null;
  const unwanted = new AbortController();
  const watch = setInterval(() => {
    db.buildingAnalysis.count({ where }).then(
      (count) => count === 0 && unwanted.abort(),
      (error: unknown) => log.warn({ err: error }, 'an analysis could not be looked up'),
    );
  }, WATCH_MS);
  const { names, ...building } = source;
  const early = names.length > 0 ? receiveFirst(context, key) : undefined;
  try {
    const signal = AbortSignal.any([context.signal, unwanted.signal]);
    const first = early && { names, port: early.port };
    const ports = early && [early.port];
    return await threads.run(
      task,
      { ...building, first },
      { lane: 'bulk', timeoutMs: TIMEOUT_MS, signal, ports },
    );
  } catch (error) {
    if (context.signal.aborted) throw error;
    // The engine is pure, so another try would end the same way.
    if (!unwanted.signal.aborted) await fail(context, key, error);
    return null;
  } finally {
    clearInterval(watch);
    await early?.close();
  }
}

async function fail(context: JobContext, { id, projectId }: Key, error: unknown): Promise<void> {
  context.log.error({ err: error, projectId }, 'the analysis of a building failed');
  const failure = error instanceof AppError ? error.messages : BROKE;
  await lockProject({ ...context, actor: null }, projectId, (change) => endAnalysis(change, id, failure));
}

/** Members still name the placements of the last analysis, which a verification under way may be about to name too. */
async function forgetPlacements({ tx, project }: ProjectChange, kept: string[]): Promise<void> {
  await tx.$executeRaw`
    DELETE FROM placements WHERE project_id = ${project.id}::uuid AND hash IN (
      SELECT hash FROM placements WHERE project_id = ${project.id}::uuid
      EXCEPT SELECT unnest(${kept}::text[])
      EXCEPT SELECT placement_hash FROM members WHERE project_id = ${project.id}::uuid
      EXCEPT SELECT placement_hash FROM verifications WHERE project_id = ${project.id}::uuid)`;
}

async function complete(change: ProjectChange, id: string, result: PackedAnalysis): Promise<void> {
  const { tx, project } = change;
  const analysis = await tx.buildingAnalysis.findFirst({ where: unfinished(id) });
  if (!analysis) return;
  const { summary, frame, cases, placements } = result;
  await tx.buildingAnalysis.deleteMany({ where: { projectId: project.id, id: { not: id } } });
  await tx.$executeRaw`
    UPDATE building_analyses
    SET state = 'completed', progress = 1, finished_at = clock_timestamp(), frame = ${frame},
        summary = ${JSON.stringify(summary)}::json,
        placement_hashes = ${JSON.stringify(placements.map(({ name, hash }) => [name, hash]))}::json
    WHERE id = ${id}::uuid`;
  for (const each of cases) await tx.analysisCase.createMany({ data: { ...each, analysisId: id } });
  await forgetPlacements(
    change,
    placements.map(({ hash }) => hash),
  );
  await adoptAnalysis(change, analysis);
}

async function store(context: JobContext, key: Key, result: PackedAnalysis): Promise<void> {
  const { projectId } = key;
  const batches = batchesOf(result.placements, PLACEMENTS_PER_BATCH);
  for (const [index, batch] of batches.entries()) {
    const progress = PROGRESS.storing + ((1 - PROGRESS.storing) * index) / batches.length;
    if (!(await advance(context, key, progress))) return;
    await storePlacements(context, projectId, batch);
  }
  await lockProject({ ...context, actor: null }, projectId, (change) => complete(change, key.id, result));
}

export async function runAnalysis(
  id: string,
  context: JobContext,
  analyser: Analyser = { version: ENGINE_VERSION, task: analyseTask },
): Promise<void> {
  const select = { id: true, projectId: true, engineVersion: true };
  const row = await context.db.buildingAnalysis.findFirst({ where: unfinished(id), select });
  if (!row) return;
  try {
    if (row.engineVersion !== analyser.version) {
      throw new Error(
        `The project is on engine ${row.engineVersion}, and this worker has ${analyser.version}.`,
      );
    }
    const result = await compute(context, row, analyser);
    if (result) await store(context, row, result);
  } catch (error) {
    if (context.isLastAttempt) await fail(context, row, error);
    throw error;
  }
}

export const analysisJob: Job<{ analysisId: string }> = {
  ...analysisJobName,
  lane: 'bulk',
  run: ({ analysisId }, context) => runAnalysis(analysisId, context),
};
