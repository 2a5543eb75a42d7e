import { readFileSync } from 'node:fs';
import { withConnection } from '../../../server/platform/database/connection.ts';

// These read Linux's /proc.

const TICKS_PER_SECOND = 100;

function readProcess(pid: number | string, file: string) {
  try {
    return readFileSync(`/proc/${pid}/${file}`, 'utf8');
  } catch {
    return '';
  }
}

function familyOf(pid: number) {
  return [pid, ...readProcess(pid, `task/${pid}/children`).split(' ').filter(Boolean)];
}

/** Postgres' processes together, with shared pages counted once. */
export function postgresMemoryMb(pid: number) {
  const kilobytes = familyOf(pid).map((each) => /Pss:\s+(\d+)/.exec(readProcess(each, 'smaps_rollup'))?.[1]);
  return kilobytes.reduce((sum, each) => sum + Number(each ?? 0), 0) / 1024;
}

/** Totals so far. Processor time includes the backends that have ended. */
export async function postgresWork({ pid, url }: { pid: number; url: string }) {
  const { rows } = await withConnection(url, (client) =>
    client.query(`
      SELECT (SELECT count(*) FROM check_results)::int + (SELECT count(*) FROM verifications)::int AS rows,
             (pg_current_wal_insert_lsn() - '0/0')::float8 AS "walBytes",
             pg_database_size(current_database())::float8 AS "storedBytes"`),
  );
  const ticks = familyOf(pid).flatMap((each) => readProcess(each, 'stat').split(' ').slice(13, 17));
  return { ...rows[0], seconds: ticks.reduce((sum, each) => sum + Number(each), 0) / TICKS_PER_SECOND };
}
