import 'reflect-metadata';
import { request } from 'node:http';
import { beforeAll, describe, expect, test } from 'vitest';
import { applyJob } from '../../server/exchange/imports/apply-job.ts';
import { exchangeLimits } from '../../server/exchange/limits.ts';
import { useApp } from '../support/app.ts';
import type { Client } from '../support/client.ts';
import {
  APPLY,
  apply,
  approve,
  CREATE,
  createProject,
  memberNamed,
  paste,
  PREVIEW,
  settled,
  startRun,
  stateOf,
  upload,
} from './support/imports.ts';
import { column, columnForces, officeSheet } from './support/project.ts';

const app = useApp();
let owner: Client;
beforeAll(async () => void (owner = await app.signUp('Owner')));

const revisions = (projectId: string) => app.db.revision.count({ where: { member: { projectId } } });

async function verifiedProject() {
  const projectId = await createProject(owner, [column('P7'), column('P8')]);
  await startRun(owner, projectId);
  await app.jobsDone();
  return { projectId, reviewer: await app.join(projectId, 'reviewer') };
}

test('a preview writes nothing, applying writes it, and the same file again changes nothing', async () => {
  const { projectId, reviewer } = await verifiedProject();
  await approve(reviewer, projectId, 'P7');
  const table = officeSheet.toSpliced(1, 0, 'P8;G;10;0;0;0;0');
  const first = await paste(owner, projectId, table, { missingLoadCases: 'keep' });
  expect(first).toMatchObject({
    state: 'READY',
    preview: {
      layout: 'office',
      rowCount: 3,
      changedCount: 2,
      outdatedApprovalCount: 1,
      changes: [
        {
          name: 'P7',
          added: false,
          fields: ['forces'],
          loadCases: ['G', 'Vento 90°'],
          outdatesApproval: true,
        },
        { name: 'P8', outdatesApproval: false },
      ],
    },
  });
  expect(await revisions(projectId)).toBe(2);

  expect(await apply(owner, first)).toMatchObject({ state: 'APPLIED', progress: 1 });
  await app.jobsDone();
  expect(await memberNamed(owner, projectId, 'P7')).toMatchObject({
    definition: { forces: columnForces },
    reviewState: 'OUTDATED',
    verificationId: expect.any(String),
  });

  await apply(owner, first);
  const again = await paste(owner, projectId, table, { missingLoadCases: 'keep' });
  expect(again.preview).toMatchObject({ changedCount: 0, unchangedCount: 2 });
  await apply(owner, again);
  expect(await revisions(projectId)).toBe(4);
  expect(await app.db.auditEntry.count({ where: { projectId, action: 'import.applied' } })).toBe(1);
});

test('questions are answered, and a mapping is remembered by the project', async () => {
  const projectId = await createProject(owner);
  const table = ['Id;Hipótese;Axil;Mx (kNm);My (kNm)', 'S2;C1;-50;8;0'];
  const { id, preview } = await paste(owner, projectId, table);
  expect(preview.problems[0]).toMatchObject({ row: 1, message: expect.stringContaining('Member') });
  expect((await owner.error(APPLY, { id, previewId: preview.id })).extensions.code).toBe('CONFLICT');

  const mapping = [
    { field: 'member', column: 'A' },
    { field: 'loadCase', column: 'B' },
    { field: 'n', heading: 'axil' },
  ];
  await owner.query(PREVIEW, { id, mapping });
  const asked = await settled(owner, id);
  expect(asked.preview.questions.map(({ name }) => name)).toEqual([
    'forceUnit',
    'unknownLoadCases',
    'compression',
  ]);

  const answers = { forceUnit: 'tf', unknownLoadCases: 'design', compression: 'negative' };
  await owner.query(PREVIEW, {
    id,
    answers: Object.entries(answers).map(([name, value]) => ({ name, value })),
  });
  const ready = await settled(owner, id);
  expect(ready).toMatchObject({ mapping, preview: { newLoadCases: ['C1'] } });
  expect((await owner.error(APPLY, { id, previewId: asked.preview.id })).message).toContain('newer preview');
  await apply(owner, ready);
  expect((await memberNamed(owner, projectId, 'S2')).definition.forces).toEqual([
    { loadCase: 'C1', n: 490.3325, mx: 8, my: 0 },
  ]);

  const next = await paste(owner, projectId, table);
  expect(next).toMatchObject({
    mapping,
    preview: {
      mappingRemembered: true,
      problems: [],
      questions: [{ name: 'forceUnit' }, { name: 'compression' }],
    },
  });
  expect((await paste(owner, await createProject(owner), table)).preview.mappingRemembered).toBe(false);
});

test.each(['members.xlsx?language=pt', 'members.csv?language=pt', 'members.csv?language=en'])(
  'the template %s imports',
  async (file) => {
    const projectId = await createProject(owner, [], {
      loadCases: ['G', 'Q'].map((name) => ({ name, action: 'permanent' })),
    });
    for (const [name, counts] of [
      [file, { addedCount: 3 }],
      [file.replace('members', 'forces'), { changedCount: 1 }],
    ] as const) {
      const bytes = await (
        await owner.fetch(`/api/templates/${name}`)
      )
        .arrayBuffer()
        .then((data) => new Uint8Array(data));
      const { id } = (await (
        await upload(owner, `/api/projects/${projectId}/imports?fileName=x`, bytes)
      ).json()) as { id: string };
      const state = await settled(owner, id);
      expect(state.preview).toMatchObject({ ...counts, problems: [], questions: [], warnings: [] });
      expect((await apply(owner, state)).state).toBe('APPLIED');
    }
    expect((await memberNamed(owner, projectId, 'P1')).definition).toMatchObject({
      bars: { length: 8 },
      forces: [{ n: 640 }, { n: 180 }],
    });
  },
);

describe('a project that moves under a preview', () => {
  test('is refused until the preview is made again', async () => {
    const projectId = await createProject(owner);
    const stale = await paste(owner, projectId, officeSheet);
    await apply(owner, await paste(owner, projectId, ['Pilar;fck', 'P7;50']));
    expect((await owner.error(APPLY, { id: stale.id, previewId: stale.preview.id })).extensions.code).toBe(
      'CONFLICT',
    );
    await owner.query(PREVIEW, { id: stale.id });
    await apply(owner, await settled(owner, stale.id));
    expect((await memberNamed(owner, projectId, 'P7')).definition).toMatchObject({
      concrete: { fck: 50 },
      forces: columnForces,
    });
  });

  test('lets only one of two racing imports in', async () => {
    const projectId = await createProject(owner);
    const both = [
      await paste(owner, projectId, officeSheet),
      await paste(owner, projectId, ['Pilar;fck', 'P7;50']),
    ];
    await Promise.all(both.map(({ id, preview }) => owner.send(APPLY, { id, previewId: preview.id })));
    const states = await Promise.all(both.map(({ id }) => settled(owner, id)));
    expect(states.filter(({ state }) => state === 'APPLIED')).toHaveLength(1);
    expect((await memberNamed(owner, projectId, 'P7')).revisionNumber).toBe(2);
  });

  test('writes nothing, new load cases included, if it would outdate an approval that it did not show', async () => {
    const { projectId, reviewer } = await verifiedProject();
    const state = await paste(owner, projectId, [officeSheet[0], 'P8;C9;1;0;0;0;0', 'P7;C9;1;0;0;0;0'], {
      unknownLoadCases: 'design',
    });
    await approve(reviewer, projectId, 'P7');
    expect(await apply(owner, state)).toMatchObject({
      state: 'FAILED',
      failure: expect.stringContaining('Nothing was imported'),
    });
    expect(await revisions(projectId)).toBe(2);
    expect(await app.db.loadCase.count({ where: { projectId, name: 'C9' } })).toBe(0);
  });
});

test('an interrupted job leaves nothing, and its repeats write once', async () => {
  const projectId = await createProject(owner);
  const { id, preview } = await paste(owner, projectId, officeSheet);
  await app.db.tableImport.update({ where: { id }, data: { state: 'applying' } });
  const payload = { id, previewId: preview.id, actor: { userId: owner.userId, isAdministrator: false } };
  const run = (signal: AbortSignal) =>
    applyJob.run(payload, { ...app.dependencies, signal, attempt: 1, isLastAttempt: false });

  await expect(run(AbortSignal.abort())).rejects.toThrow();
  expect(await revisions(projectId)).toBe(3);
  await Promise.all([1, 2].map(() => run(new AbortController().signal)));
  expect(await revisions(projectId)).toBe(4);
  expect((await stateOf(owner, id)).state).toBe('APPLIED');
});

test('only designers and owners of the project import', async () => {
  const projectId = await createProject(owner);
  const { id, preview } = await paste(await app.join(projectId, 'designer'), projectId, officeSheet);
  const refused = [
    [await app.join(projectId, 'reviewer'), 'FORBIDDEN', 403],
    [await app.signUp('Outsider'), 'NOT_FOUND', 404],
    [app.stranger, 'UNAUTHENTICATED', 401],
  ] as const;
  const operations = [
    CREATE,
    PREVIEW,
    APPLY,
    'query ($id: ID!) { tableImport(id: $id) { id } }',
    'mutation ($id: ID!) { discardImport(id: $id) }',
  ];
  for (const [client, code, status] of refused) {
    for (const operation of operations) {
      expect(
        (await client.error(operation, { id, projectId, previewId: preview.id, text: 'x' })).extensions.code,
      ).toBe(code);
    }
    expect((await upload(client, `/api/projects/${projectId}/imports`, 'x')).status).toBe(status);
  }
  await owner.query(operations[4], { id });
  expect(await app.db.tableImportPart.count({ where: { importId: id } })).toBe(0);
});

test('bad arguments name their field, and a binary file gets a reason', async () => {
  const projectId = await createProject(owner);
  const fieldOf = async (variables: object) =>
    (await owner.error(CREATE, { projectId, ...variables })).extensions.problems[0].field;
  expect(await fieldOf({ text: 'x', answers: [{ name: 'compression', value: 'up' }] })).toBe(
    'answers[0].value',
  );
  expect(await fieldOf({ text: 'x', answers: [{ name: '__proto__', value: 'x' }] })).toBe('answers[0].name');
  expect(await fieldOf({ base64: '***' })).toBe('base64');
  const noise = Buffer.from(Array.from({ length: 4000 }, (_, index) => (index * index * 31 + index) % 251));
  const { createImport } = await owner.query(CREATE, { projectId, base64: noise.toString('base64') });
  expect((await settled(owner, createImport.id)).state).toBe('NEEDS_INPUT');
});

test('an upload past the limit is refused before its body is sent', async () => {
  const projectId = await createProject(owner);
  const headers = { ...owner.headers, 'content-length': exchangeLimits.tableBytes + 1 };
  const status = await new Promise((resolve) => {
    const sending = request(
      `${app.url}/api/projects/${projectId}/imports`,
      { method: 'POST', headers },
      (response) => {
        resolve(response.statusCode);
        sending.destroy();
      },
    );
    sending.flushHeaders();
  });
  expect(status).toBe(413);
});
