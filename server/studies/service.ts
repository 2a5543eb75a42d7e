import { type Analysis, ENGINE_VERSION, type Language } from '../engine/results.ts';
import { caseCount } from '../engine/studies.ts';
import type { TableFormat } from '../exchange/tables/write.ts';
import { type Download, LARGE_TASK } from '../exchange/transfer.ts';
import {
  authorise,
  authorised,
  authorisedTransaction,
  type Permission,
  requireActor,
} from '../platform/access.ts';
import { recordAudit } from '../platform/audit.ts';
import type { Context } from '../platform/context.ts';
import type { Study } from '../platform/database/generated/client.ts';
import { AppError } from '../platform/errors.ts';
import { newestFirst, type Page, type PageArgs } from '../platform/graphql/pagination.ts';
import { enqueueMany } from '../platform/queue/job.ts';
import { changeProject } from '../projects/change.ts';
import { jsonText } from '../projects/fields.ts';
import { chunkJob, endStudy } from './jobs.ts';
import { analyseCases, parseStudyTask, tabulateCases } from './tasks.ts';

const CASES_PER_CHUNK = 500;
/** After verification runs and reports. */
const PRIORITY = 30;

export async function startStudy(context: Context, projectId: string, json: unknown): Promise<Study> {
  await authorise(context, projectId, 'run');
  const definition = await context.threads.run(parseStudyTask, jsonText(json, ['definition']), {
    lane: 'quick',
  });
  const { name } = definition;
  const total = caseCount(definition);
  return changeProject(context, projectId, async ({ tx }) => {
    const study = await tx.study.create({
      data: { projectId, name, definition, total, engineVersion: ENGINE_VERSION },
    });
    const chunks = Array.from({ length: Math.ceil(total / CASES_PER_CHUNK) }, (_, index) => ({
      studyId: study.id,
      from: index * CASES_PER_CHUNK,
      to: Math.min(total, (index + 1) * CASES_PER_CHUNK),
    }));
    await enqueueMany(tx, chunkJob, chunks, { priority: PRIORITY });
    await recordAudit(tx, context, {
      projectId,
      action: 'study.started',
      subject: name,
      subjectId: study.id,
    });
    return study;
  });
}

export async function getStudy(
  context: Context,
  id: string,
  permission: Permission = 'read',
): Promise<Study> {
  requireActor(context);
  return authorised(context, await context.db.study.findUnique({ where: { id } }), permission);
}

export async function cancelStudy(context: Context, id: string): Promise<Study> {
  const { projectId, name } = await getStudy(context, id, 'run');
  return authorisedTransaction(context, projectId, async (tx) => {
    if (await endStudy(tx, id, 'cancelled')) {
      await recordAudit(tx, context, { projectId, action: 'study.cancelled', subject: name, subjectId: id });
    }
    return tx.study.findUniqueOrThrow({ where: { id } });
  });
}

export function listStudies({ db }: Context, projectId: string, page: PageArgs): Promise<Page<Study>> {
  return newestFirst(
    page,
    ({ id, ...query }) => db.study.findMany({ where: { projectId, id }, ...query }),
    () => db.study.count({ where: { projectId } }),
  );
}

async function storedChunks({ db }: Context, studyId: string): Promise<string[]> {
  const rows = await db.$queryRaw<{ cases: string }[]>`
    SELECT cases::text FROM study_chunks WHERE study_id = ${studyId}::uuid ORDER BY first_case`;
  return rows.map(({ cases }) => cases);
}

/** Null until every case is in, since counts over a part of the grid would mislead. */
export async function analyseStudy(
  context: Context,
  study: Pick<Study, 'id' | 'state'>,
): Promise<Analysis | null> {
  if (study.state !== 'completed') return null;
  return context.threads.run(analyseCases, await storedChunks(context, study.id));
}

export async function exportStudy(
  context: Context,
  id: string,
  format: TableFormat,
  language: Language,
): Promise<Download> {
  const { name, state } = await getStudy(context, id);
  if (state !== 'completed') {
    throw new AppError('CONFLICT', {
      en: 'The study has not been completed.',
      pt: 'O estudo não foi concluído.',
    });
  }
  const input = { chunks: await storedChunks(context, id), format, language };
  const bytes = await context.threads.run(tabulateCases, input, LARGE_TASK);
  return { fileName: `${name}.${format}`, bytes };
}
