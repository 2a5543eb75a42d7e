// Adds members to the first release's database as that release stored them, with results that today's engine repeats.
import { randomUUID } from 'node:crypto';
import path from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { parseMember } from '../../server/engine/project/parse.ts';
import { resolveMember } from '../../server/engine/project/resolve.ts';
import { verifyInput } from '../../server/engine/project/verify.ts';
import { hashOf } from '../../server/members/hash.ts';
import { restore } from '../../server/platform/database/backup/restore.ts';
import { resultHashOf } from '../../server/runs/results/rows.ts';
import { readPdf } from '../reports/read-pdf.ts';
import { startTestApp, type TestApp } from '../support/app.ts';
import { Client } from '../support/client.ts';
import { createTestDatabase, sql } from '../support/database.ts';
import { bytesOf, readJson, RELEASED } from './released.ts';

const kept = (file: string) => path.join(RELEASED, 'installations/0001_initial', file);
const answers = readJson(kept('answers.json'));
const projectId = answers.variables.id;
let app: TestApp;
let owner: Client;
let url: string;
let stored;

const insert = (table: string, row: object) =>
  sql(
    url,
    `INSERT INTO ${table} (${Object.keys(row).join()}) SELECT ${Object.keys(row).join()} FROM json_populate_record(NULL::${table}, $1)`,
    [row],
  );

/** The owner's tagged wall, approved by the reviewer. `story` says what else happened before that. */
async function approvedWall(name: string, story: { moved?: boolean; reviewerChangedBasis?: boolean } = {}) {
  const { basis, basis_version, engine_version, ownerId, reviewerId } = stored;
  const forces = [{ loadCase: 'G', stabilising: 100, overturning: 10 }];
  const definition = parseMember({ name, kind: 'rigid-body', tags: ['east'], forces }, basis);
  const input = resolveMember(basis, definition);
  const [id, revision_id, verification_id, review_id] = [
    randomUUID(),
    randomUUID(),
    randomUUID(),
    randomUUID(),
  ];
  const resultHash = resultHashOf(verifyInput(input));
  const input_hash = hashOf(input);
  await sql(
    url,
    `WITH member AS (
       INSERT INTO members (id, project_id, name, sort_name, kind, tags, revision_id, revision_number, input_hash, version)
       VALUES ($1, $2, $3, $3, 'rigid-body', '{east}', $4, 1, $5, 1))
     INSERT INTO revisions (id, member_id, number, definition, author_id, created_at) VALUES ($4, $1, 1, $6, $7, '2020-01-01')`,
    [id, projectId, name, revision_id, input_hash, definition, ownerId],
  );
  const result_hash = story.moved ? 'another' : resultHash;
  const verified = {
    project_id: projectId,
    member_id: id,
    revision_id,
    engine_version,
    result_hash,
    status: 'pass',
    utilisation: 0.1,
  };
  await insert('verifications', { ...verified, id: verification_id, input_hash, basis_version });
  if (story.reviewerChangedBasis) {
    await insert('verifications', { ...verified, id: randomUUID(), input_hash: 'earlier', basis_version: 1 });
  }
  await insert('reviews', {
    id: review_id,
    member_id: id,
    revision_id,
    verification_id,
    decision: 'approved',
    author_id: reviewerId,
  });
  await sql(
    url,
    `UPDATE members SET verification_id = $2, status = 'pass', review_id = $3, review_state = 'approved' WHERE id = $1`,
    [id, verification_id, review_id],
  );
}

beforeAll(async () => {
  url = await createTestDatabase({ migrated: false });
  await restore(url, kept('database.backup'));
  await sql(url, 'UPDATE projects SET basis_version = basis_version + 1');
  [stored] = await sql(
    url,
    `SELECT basis, basis_version, engine_version, author_id AS "ownerId",
            (SELECT user_id FROM memberships WHERE role = 'reviewer') AS "reviewerId"
     FROM projects JOIN basis_revisions ON number = basis_version - 1`,
  );
  const { basis, basis_version: number, reviewerId: author_id } = stored;
  await insert('basis_revisions', { project_id: projectId, number, basis, author_id });
  await approvedWall('Same');
  await approvedWall('Moved', { moved: true });
  await approvedWall('Helped', { reviewerChangedBasis: true });
  app = await startTestApp({ databaseUrl: url });
  owner = await new Client(app.url).signIn(answers.email, answers.password);
  await app.jobsDone();
});
afterAll(() => app?.stop());

async function member(name: string) {
  const fields = 'id reviewState authors { id } review { isSelfApproval }';
  return (await owner.query(`{ project(id: "${projectId}") { member(name: "${name}") { ${fields} } } }`))
    .project.member;
}

test('an approval whose hash included tags holds where the result has not moved, also through another tag', async () => {
  expect((await member('Moved')).reviewState).toBe('OUTDATED');
  const { id, reviewState } = await member('Same');
  expect(reviewState).toBe('APPROVED');
  const edit = async (baseRevision: number, change: string) => {
    await owner.query(
      `mutation { editMembers(members: [{ id: "${id}", baseRevision: ${baseRevision} }], ${change}) { id } }`,
    );
    await app.jobsDone();
    return (await member('Same')).reviewState;
  };
  expect(await edit(1, 'addTags: ["west"]')).toBe('APPROVED');
  expect(await edit(2, 'changes: { storey: "Roof" }')).toBe('OUTDATED');
});

test('authors are worked out from history, the basis included', async () => {
  const { ownerId, reviewerId } = stored;
  expect(await member('Moved')).toMatchObject({
    authors: [{ id: ownerId }],
    review: { isSelfApproval: false },
  });
  const helped = await member('Helped');
  expect(helped).toMatchObject({ reviewState: 'APPROVED', review: { isSelfApproval: true } });
  expect(helped.authors.map(({ id }) => id).sort()).toEqual([ownerId, reviewerId].sort());
});

test('an issue keeps the document that it had, and any other says that it is a reprint', async () => {
  const { id: issueId } = await app.db.issue.findFirstOrThrow();
  const original = await app.db.report.findFirstOrThrow({ where: { issueId } });
  async function volumeIn(language: string) {
    const start = `mutation { startReport(projectId: "${projectId}", issueId: "${issueId}", language: ${language}) {
      volumes { url sha256 isReprint } } }`;
    await owner.query(start);
    await app.jobsDone();
    return (await owner.query(start)).startReport.volumes[0];
  }
  expect(original.language).toBe('en');
  expect(await volumeIn('EN')).toEqual({ ...answers.report, isReprint: false });

  const reprint = await volumeIn('PT');
  const { text } = await readPdf(await bytesOf(owner, reprint.url).then((bytes) => new Uint8Array(bytes)));
  expect(reprint.isReprint).toBe(true);
  const cover = text.slice(0, 1000);
  expect(cover).toContain('Reimpressão posterior');
  expect(cover).toContain(`Versão do motor de cálculo ${stored.engine_version}`);
});
