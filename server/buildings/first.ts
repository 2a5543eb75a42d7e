import { MessageChannel, type MessagePort } from 'node:worker_threads';
import type { Transaction } from '../platform/database/client.ts';
import type { JobContext } from '../platform/queue/job.ts';
import { lockProject } from '../projects/change.ts';
import { adoptEarly } from '../runs/follow-building.ts';
import { LARGEST_EDIT } from '../runs/schedule.ts';
import { storePlacements } from './store-placements.ts';
import type { HashedPlacement } from './tasks.ts';

/** A smaller building is whole in a moment. */
const LEAST_MEMBERS = 200;

/** The placed members that someone has open, and then those that were last edited and have had no result since. */
export async function awaitedNames(tx: Transaction, projectId: string): Promise<string[]> {
  const where = { projectId, archivedAt: null, awaitsAnalysis: true };
  if ((await tx.member.count({ where })) < LEAST_MEMBERS) return [];
  const rows = await tx.$queryRaw<{ name: string }[]>`
    SELECT name FROM (
      SELECT m.name, r.created_at, m.id IN (SELECT member_id FROM presences WHERE expires_at > now()) AS is_open,
             CASE WHEN r.number > 1 THEN (SELECT true FROM verifications WHERE revision_id = r.id LIMIT 1) IS NULL
             END AS is_edited
      FROM members m JOIN revisions r ON r.id = coalesce(m.input_revision_id, m.revision_id)
      WHERE m.project_id = ${projectId}::uuid AND m.archived_at IS NULL AND m.frame_hash IS NOT NULL
    ) placed WHERE is_open OR is_edited
    ORDER BY is_open DESC, created_at DESC LIMIT ${LARGEST_EDIT}`;
  return rows.map(({ name }) => name);
}

async function adopt(
  context: JobContext,
  { id, projectId }: { id: string; projectId: string },
  placements: HashedPlacement[],
): Promise<void> {
  await storePlacements(context, projectId, placements);
  await lockProject({ ...context, actor: null }, projectId, async (change) => {
    const analysis = await change.tx.buildingAnalysis.findFirst({ where: { id, finishedAt: null } });
    if (analysis) await adoptEarly(change, placements, analysis.authorIds);
  });
}

/** Gives members the placements that a thread sends ahead. `close` waits for any that are being stored. */
export function receiveFirst(
  context: JobContext,
  analysis: { id: string; projectId: string },
): { port: MessagePort; close: () => Promise<void> } {
  const { port1: receiver, port2: port } = new MessageChannel();
  let adopted: Promise<void> | undefined;
  receiver.once('message', (placements: HashedPlacement[]) => {
    // The whole analysis will bring the same.
    adopted = adopt(context, analysis, placements).catch((error: unknown) =>
      context.log.warn({ err: error }, 'the first members’ forces could not be stored'),
    );
  });
  return {
    port,
    async close() {
      receiver.close();
      await adopted;
    },
  };
}
