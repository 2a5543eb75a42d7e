import type { JobContext } from '../platform/queue/job.ts';
import type { HashedPlacement } from './tasks.ts';

/** Placements count for nothing until members name them, so they are stored without the lock. */
export async function storePlacements(
  { pool }: JobContext,
  projectId: string,
  placements: HashedPlacement[],
): Promise<void> {
  // One buffer, since an array of them would be sent in hexadecimal.
  let end = 0;
  const starts = placements.map(({ data }) => (end += data.length) - data.length + 1);
  await pool.query(
    `INSERT INTO placements (project_id, hash, data)
     SELECT $1::uuid, hash, substring($2::bytea FROM start FOR length)
     FROM unnest($3::text[], $4::int[], $5::int[]) AS given (hash, start, length)
     ORDER BY hash ON CONFLICT DO NOTHING`,
    [
      projectId,
      Buffer.concat(placements.map(({ data }) => data)),
      placements.map(({ hash }) => hash),
      starts,
      placements.map(({ data }) => data.length),
    ],
  );
}
