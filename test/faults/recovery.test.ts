import pg from 'pg';
import { afterAll, test, vi } from 'vitest';
import { allVerified, memberNamed } from '../e2e/support/projects.ts';
import * as imports from '../exchange/support/imports.ts';
import { columnForces, officeSheet } from '../exchange/support/project.ts';
import { sql } from '../support/database.ts';
import { cleanUp } from '../support/process.ts';
import { newProjectFrom } from '../support/projects.ts';
import { tower } from '../support/tower.ts';
import { faults } from './faults.ts';

afterAll(cleanUp);

const file = tower(60);
const edited = { ...file.members[0]!, lengthM: 3.5 };
const RESUMES = { timeout: 90_000, interval: 200 };

const WAITING = `
  SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'`;

const RESULTS = `
  SELECT m.name, m.status, to_jsonb(c) - 'verification_id' AS check
  FROM members m JOIN checks c ON c.verification_id = m.verification_id
  WHERE m.project_id = $1 ORDER BY m.position, c.position`;

async function openTransaction(url: string) {
  const holder = new pg.Client(url).on('error', () => {});
  await holder.connect();
  await holder.query('BEGIN');
  return holder;
}

test.concurrent.for(Object.keys(faults))(
  '%s in the middle of a run and an import loses nothing and doubles nothing',
  { timeout: 240_000 },
  async (fault, { expect }) => {
    const installation = await faults[fault]!();
    const query = (text: string, ...values: unknown[]) => sql(installation.databaseUrl(), text, values);
    const owner = await installation.server.claim();
    const project = await newProjectFrom(owner, file);
    const importedId = await imports.createProject(owner);
    const pasted = await imports.paste(owner, importedId, officeSheet);
    const run = async () => (await project.read('runs { nodes { state done total } }')).runs.nodes;

    // Storing a result needs its revision, so holding one stops the run inside that chunk.
    const holder = await openTransaction(installation.databaseUrl());
    const { id: held } = await project.member('V18');
    await holder.query('SELECT FROM revisions WHERE member_id = $1 FOR UPDATE', [held]);
    await project.startRun();
    await expect.poll(run, RESUMES).toEqual([{ state: 'RUNNING', done: 50, total: 60 }]);
    await project.edit(edited);

    // The audit log is written last, so holding it stops the import with its revisions written.
    await holder.query('LOCK audit_entries');
    await owner.query(imports.APPLY, { id: pasted.id, previewId: pasted.preview.id });
    await expect.poll(() => query(WAITING), RESUMES).toHaveLength(2);

    await installation.strike();
    await holder.end();
    await installation.mend?.();
    owner.url = installation.server.url;

    await vi.waitFor(async () => {
      expect(await run()).toEqual([{ state: 'COMPLETED', done: 60, total: 60 }]);
      expect((await imports.stateOf(owner, pasted.id)).state).toBe('APPLIED');
    }, RESUMES);
    await allVerified(owner, project.id);

    expect(await project.member('P1')).toMatchObject({ revisionNumber: 2, definition: { lengthM: 3.5 } });
    const imported = await memberNamed(owner, importedId, 'P7');
    expect([imported.revisionNumber, imported.definition.forces]).toEqual([2, columnForces]);
    const stored = await query('SELECT FROM verifications WHERE project_id = $1', project.id);
    expect(stored).toHaveLength(60 + 1);

    const undisturbed = await newProjectFrom(owner, { ...file, members: file.members.with(0, edited) });
    await undisturbed.startRun();
    await allVerified(owner, undisturbed.id);
    const expected = await query(RESULTS, undisturbed.id);
    expect(expected.length).toBeGreaterThan(600);
    expect(await query(RESULTS, project.id)).toEqual(expected);
  },
);
