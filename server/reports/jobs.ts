import { createHash } from 'node:crypto';
import type { Language } from '../engine/results.ts';
import type { Job, JobContext } from '../platform/queue/job.ts';
import { loadBasis } from '../projects/basis/store.ts';
import { isReprint } from './content/cover.ts';
import type { ReportData, ReportDetail } from './content/data.ts';
import { opinionOf } from './gather-opinion.ts';
import { type Entry, reportedMembers, signatureOf } from './gather.ts';
import { writeReport } from './task.ts';

interface VolumeKey {
  reportId: string;
  number: number;
}

const VOLUME_TIMEOUT_MS = 600_000;

/** A job may run twice, and only the first PDF counts. */
const unwritten = (key: VolumeKey): VolumeKey & { size: null } => ({ ...key, size: null });

async function writeVolume(key: VolumeKey, context: JobContext): Promise<void> {
  const { db, threads, signal } = context;
  const volume = await db.reportVolume.findFirst({
    where: unwritten(key),
    include: {
      report: { include: { issue: { include: { author: true } }, _count: { select: { volumes: true } } } },
    },
  });
  if (!volume) return;
  const { report } = volume;
  const { issue } = report;
  const basis = await loadBasis(db, { id: report.projectId, basisVersion: report.basisVersion });
  const [detail, asOf] = [report.detail as ReportDetail, issue?.createdAt ?? report.createdAt];
  const entriesOf = ({ entries }: { entries: unknown }): Entry[] => entries as Entry[];
  const allEntries = async (): Promise<Entry[]> =>
    (
      await db.reportVolume.findMany({
        where: { reportId: report.id },
        select: { entries: true },
        orderBy: { number: 'asc' },
      })
    ).flatMap(entriesOf);
  const hasOpinion = detail !== 'full' && key.number === 1;
  const content: ReportData = {
    detail,
    settings: basis.report,
    opinion: hasOpinion
      ? await opinionOf(context, { ...report, asOf }, basis, await allEntries())
      : undefined,
    language: report.language as Language,
    projectName: report.projectName,
    asOf,
    issue: issue && { ...signatureOf(issue), name: issue.name, note: issue.note },
    volume: { number: key.number, count: report._count.volumes },
    basis,
    members: detail === 'summary' ? [] : await reportedMembers(db, basis, entriesOf(volume)),
  };
  const pdf = await threads.run(writeReport, content, { lane: 'bulk', timeoutMs: VOLUME_TIMEOUT_MS, signal });
  const sha256 = createHash('sha256').update(pdf).digest('hex');
  await db.reportVolume.updateMany({
    where: unwritten(key),
    data: {
      pdf: new Uint8Array(pdf),
      size: pdf.length,
      sha256,
      isReprint: isReprint(content),
      failed: false,
    },
  });
}

export const volumeJob: Job<VolumeKey> = {
  name: 'write-report-volume',
  lane: 'bulk',
  maxAttempts: 3,
  async run(key, context) {
    try {
      await writeVolume(key, context);
    } catch (error) {
      if (context.isLastAttempt)
        await context.db.reportVolume.updateMany({ where: unwritten(key), data: { failed: true } });
      throw error;
    }
  },
};
