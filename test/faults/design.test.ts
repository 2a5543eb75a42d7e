import pg from 'pg';
import { afterEach, expect, test } from 'vitest';
import { sql } from '../support/database.ts';
import { cleanUp } from '../support/process.ts';
import { newProjectFrom } from '../support/projects.ts';
import { towerBeam, towerFile } from '../support/tower.ts';
import { faults } from './faults.ts';

afterEach(cleanUp);

const RESUMES = { timeout: 60_000, interval: 200 };
const BLOCKED = `SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'`;
const FIELDS = 'state done total totals { members solved afterKg } members { nodes { name status changes } }';

test('kill -9 of a worker that is storing a design loses no member and counts none twice', async () => {
  const installation = await faults['kill -9 of a worker']!();
  const url = installation.databaseUrl();
  const owner = await installation.server.claim();
  const beams = Array.from({ length: 12 }, (_, index) => towerBeam(index, { spans: 1 }));
  const project = await newProjectFrom(owner, towerFile(beams));
  const start = async () =>
    (await owner.query(`mutation { it: startDesign(projectId: "${project.id}") { id } }`)).it.id;
  const read = async (id: string) => (await owner.query(`{ it: designRun(id: "${id}") { ${FIELDS} } }`)).it;

  // The second part stops when it has written its members and is counting them.
  await sql(
    url,
    `CREATE FUNCTION held() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN PERFORM pg_advisory_xact_lock(18); RETURN NEW; END';
     CREATE TRIGGER held BEFORE UPDATE ON design_runs FOR EACH ROW WHEN (NEW.done = NEW.total) EXECUTE FUNCTION held()`,
  );
  const holder = new pg.Client(url);
  await holder.connect();
  await holder.query('SELECT pg_advisory_lock(18)');
  const id = await start();
  await expect.poll(() => sql(url, `${BLOCKED} AND wait_event = 'advisory'`), RESUMES).toHaveLength(1);
  await installation.strike();
  await holder.end();
  const struck = await read(id);
  expect(struck).toMatchObject({ state: 'RUNNING', done: struck.members.nodes.length });
  expect(struck.done).toBeLessThan(12);

  await installation.mend!();
  const undisturbed = await start();
  for (const each of [id, undisturbed])
    await expect.poll(() => read(each), RESUMES).toMatchObject({ state: 'COMPLETED', done: 12 });
  expect(await read(id)).toEqual(await read(undisturbed));
}, 180_000);
