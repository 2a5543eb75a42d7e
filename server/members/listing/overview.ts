import type { Context } from '../../platform/context.ts';
import { Prisma } from '../../platform/database/client.ts';
import { listLoader } from '../../platform/graphql/loaders.ts';
import type { MemberStatus } from '../../engine/results.ts';
import type { ReviewState } from '../types.ts';
import { sharedRows } from './shared-rows.ts';
import { type MapMember, MemberCounts, type Storey } from './types.ts';

export interface Tally {
  status: MemberStatus | null;
  reviewState: ReviewState;
  count: number;
}

interface Label {
  projectId: string;
  name: string;
}

const STATE_COUNTS: Record<ReviewState, keyof MemberCounts> = {
  unreviewed: 'unreviewed',
  approved: 'approved',
  approved_with_exception: 'approvedWithException',
  changes_requested: 'changesRequested',
  revised: 'revised',
  outdated: 'outdated',
};

export function countsOf(tallies: Tally[]): MemberCounts {
  const counts = new MemberCounts();
  for (const { status, reviewState, count } of tallies) {
    counts.total += count;
    counts[status ?? 'unverified'] += count;
    counts[STATE_COUNTS[reviewState]] += count;
  }
  return counts;
}

const loadTalliesAt = listLoader(
  async ({ pool }, keys) => {
    const [ids, versions] = [0, 1].map((part) => keys.map((key) => key.split(' ')[part]));
    return sharedRows<Tally & { key: string }>(
      pool,
      versions!.map(Number),
      Prisma.sql`
        SELECT key, tally.* FROM unnest(${keys}::text[], ${ids}::uuid[]) AS project (key, id), LATERAL (
          SELECT status::text, review_state::text AS "reviewState", count(*)::int FROM members
          WHERE project_id = project.id AND archived_at IS NULL AND kind <> 'building'
          GROUP BY members.status, review_state) tally`,
    );
  },
  ({ key }) => key,
);

export function loadTallies(
  context: Context,
  { id, version }: { id: string; version: number },
): Promise<Tally[]> {
  return loadTalliesAt(context, `${id} ${version}`);
}

export const loadStoreys = listLoader(
  ({ db }, ids) => db.$queryRaw<Label[]>`
    SELECT project_id AS "projectId", storey AS name FROM members
    WHERE project_id = ANY(${ids}::uuid[]) AND archived_at IS NULL AND storey IS NOT NULL
    GROUP BY project_id, storey ORDER BY min(position)`,
  (storey) => storey.projectId,
);

export const loadTags = listLoader(
  ({ db }, ids) => db.$queryRaw<Label[]>`
    SELECT DISTINCT project_id AS "projectId", unnest(tags) AS name FROM members
    WHERE project_id = ANY(${ids}::uuid[]) AND archived_at IS NULL ORDER BY name`,
  (tag) => tag.projectId,
);

/** Postgres builds the whole value, which is far cheaper than ten thousand rows through Prisma. */
export async function storeyMap({ pool }: Context, projectId: string): Promise<Storey[]> {
  const { rows } = await pool.query<{ name: string | null; members: MapMember[] }>(
    `SELECT storey AS name, json_agg(json_build_object(
       'id', id, 'name', name, 'kind', kind, 'status', status, 'loadUtilisation', load_utilisation,
       'reviewState', review_state) ORDER BY sort_name, id) AS members
     FROM members WHERE project_id = $1 AND archived_at IS NULL AND kind <> 'building'
     GROUP BY storey ORDER BY storey IS NULL, min(position)`,
    [projectId],
  );
  return rows;
}
