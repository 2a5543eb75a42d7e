import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { restore } from '../../server/platform/database/backup/restore.ts';
import { migrate } from '../../server/platform/database/migrate.ts';
import { createTestDatabase, sql } from '../support/database.ts';
import { RELEASED } from './released.ts';

const EVERY_CHECK = 'SELECT c::text FROM checks c ORDER BY verification_id, position';
const COLUMNS = `
  SELECT column_name, data_type FROM information_schema.columns WHERE table_name = 'checks' ORDER BY ordinal_position`;

test('an office’s SQL on the checks table reads the same text, through its own grants and views too', async () => {
  const url = await createTestDatabase({ migrated: false });
  await restore(url, `${RELEASED}/installations/0002_changes/database.backup`);
  const role = `reader_${randomUUID().slice(0, 8)}`;
  await sql(
    url,
    `INSERT INTO checks (verification_id, position, check_id, category, status, unit, clause, note, steps)
     SELECT id, 999, 'x', 'ultimate', 'error', '%', '', '{"key": "5 %s %"}', '[{"unit": "%1$s"}]' FROM verifications;
     CREATE ROLE ${role}; GRANT SELECT ON checks TO ${role};
     CREATE VIEW worst WITH (security_barrier) AS SELECT check_id, max(utilisation) FROM checks GROUP BY check_id`,
  );
  const read = () =>
    Promise.all([EVERY_CHECK, COLUMNS, 'SELECT * FROM worst ORDER BY 1'].map((query) => sql(url, query)));
  const before = await read();
  expect(before[0]!.length).toBeGreaterThan(100);

  await migrate(url);
  expect(await read()).toEqual(before);
  expect(await sql(url, `SELECT has_table_privilege('${role}', 'checks', 'SELECT') AS reads`)).toEqual([
    { reads: true },
  ]);
});
