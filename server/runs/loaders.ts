import type { Check, Step } from '../engine/results.ts';
import type { Context } from '../platform/context.ts';
import { Prisma, readRows } from '../platform/database/client.ts';
import { listLoader, rowLoader } from '../platform/graphql/loaders.ts';

/** A stored check is read without its steps, which are most of its size. */
export type StoredCheck = Omit<Check, 'steps'> & { verificationId: string; position: number };

export const loadRun = rowLoader(({ db }, ids) => db.run.findMany({ where: { id: { in: ids } } }));

export const loadLatestRunIds = listLoader(
  ({ db }, ids) => db.$queryRaw<{ projectId: string; id: string }[]>`
    SELECT DISTINCT ON (project_id) project_id AS "projectId", id FROM runs WHERE project_id = ANY(${ids}::uuid[])
    ORDER BY project_id, finished_at IS NULL DESC, created_at DESC`,
  (run) => run.projectId,
);

export const loadVerification = rowLoader(({ db }, ids) =>
  db.verification.findMany({ where: { id: { in: ids } } }),
);

/** Newest first. */
export const loadVerificationsOf = listLoader(
  ({ db }, ids) =>
    db.verification.findMany({
      where: { memberId: { in: ids } },
      orderBy: [{ createdAt: 'desc' }, { id: 'asc' }],
    }),
  (verification) => verification.memberId,
);

export const loadChecks = listLoader(
  ({ pool }, ids) =>
    readRows<StoredCheck>(
      pool,
      Prisma.sql`
    SELECT verification_id AS "verificationId", position, check_id AS id, category, status, utilisation,
           demand, capacity, unit, clause, combination, place, note, warning, governing, subject,
           checked_elsewhere AS "checkedElsewhere"
    FROM checks WHERE verification_id = ANY(${ids}::uuid[]) ORDER BY verification_id, position`,
    ),
  (check) => check.verificationId,
);

const loadStepLists = listLoader(
  ({ pool }, keys) =>
    readRows<{ key: string; steps: Step[] }>(
      pool,
      Prisma.sql`
    SELECT key, steps FROM unnest(${keys}::text[]) AS key
    JOIN checks ON verification_id = split_part(key, ' ', 1)::uuid AND position = split_part(key, ' ', 2)::int`,
    ),
  (row) => row.key,
);

export async function loadSteps(
  context: Context,
  { verificationId, position }: StoredCheck,
): Promise<Step[]> {
  const [row] = await loadStepLists(context, `${verificationId} ${position}`);
  return row?.steps ?? [];
}
