import { Session } from 'node:inspector/promises';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { outlineOf } from '../../server/engine/section/geometry/outline.ts';
import { useApp } from '../support/app.ts';
import type { Client } from '../support/client.ts';
import { intricateColumn, longArchive, withOwnCombinations } from '../support/extremes.ts';
import { newProjectFrom, operations } from '../support/projects.ts';
import { tower, towerColumn, towerFile } from '../support/tower.ts';

const app = useApp({ worker: false });
let owner: Client;
beforeAll(async () => void (owner = await app.signUp()));

const UPSERT = `mutation ($id: ID!, $definitions: [JSON!]!) {
  upsertMembers(projectId: $id, definitions: $definitions) { added }
}`;

/** Counts the calls of a function in this thread, from now on. */
async function countCalls({ name }: { name: string }) {
  const session = new Session();
  session.connect();
  onTestFinished(() => session.disconnect());
  await session.post('Profiler.enable');
  await session.post('Profiler.startPreciseCoverage', { callCount: true });
  return async () => {
    const { result } = await session.post('Profiler.takePreciseCoverage');
    const named = result.flatMap((script) => script.functions).filter((each) => each.functionName === name);
    return named.reduce((sum, { ranges }) => sum + ranges[0]!.count, 0);
  };
}

test('members are validated outside the server’s own thread, whatever the write', async () => {
  const newCalls = await countCalls(outlineOf);
  const project = await newProjectFrom(owner, towerFile([towerColumn(0)]));
  await project.edit(intricateColumn(0));
  await owner.query(UPSERT, { id: project.id, definitions: [intricateColumn(1)] });
  await project.editBasis({ exposureClass: 'III' });

  const inHole = { ...intricateColumn(2), bars: [{ xCm: 150, yCm: 175, diameterMm: 25 }] };
  const { extensions } = await owner.error(UPSERT, { id: project.id, definitions: [inHole] });
  expect(extensions.problems).toMatchObject([{ field: 'definitions[0].bars[0]' }]);
  expect(await newCalls()).toBe(0);
  outlineOf({ shape: 'rectangle', widthCm: 20, heightCm: 50 });
  expect(await newCalls()).toBe(1);
});

test('a problem far down a long list is named by its place, and nothing is saved', async () => {
  const project = await newProjectFrom(owner, towerFile([]));
  const definitions = tower(600).members.map((each, index) =>
    index === 590 ? { ...each, steel: 'x' } : each,
  );
  const { extensions } = await owner.error(UPSERT, { id: project.id, definitions });
  expect(extensions.problems).toMatchObject([{ field: 'definitions[590].steel' }]);
  expect(await app.db.member.count({ where: { projectId: project.id } })).toBe(0);
});

test('JSON too deep to reach a thread is bad input', async () => {
  const { id } = await newProjectFrom(owner, towerFile([]));
  const deep = `{"library": ${'['.repeat(50_000)}${']'.repeat(50_000)}}`;
  for (const [query, variable] of [
    [UPSERT, `"definitions": [${deep}]`],
    [operations.updateBasis, `"base": 1, "basis": ${deep}`],
  ]) {
    const response = await owner.fetch('/graphql', {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: `{"query": ${JSON.stringify(query)}, "variables": {"id": "${id}", ${variable}}}`,
    });
    expect(await response.json()).toMatchObject({ errors: [{ extensions: { code: 'BAD_USER_INPUT' } }] });
  }
});

test('9,900 own combinations move every member’s input', async () => {
  const project = await newProjectFrom(owner, tower(600));
  const hashes = async () =>
    (await app.db.member.findMany({ where: { projectId: project.id } })).map(({ inputHash }) => inputHash);
  const before = await hashes();
  expect(await project.editBasis(withOwnCombinations(9900))).toMatchObject({ basisVersion: 2 });
  expect(new Set([...before, ...(await hashes())]).size).toBe(1200);
  expect(await app.db.combination.count({ where: { projectId: project.id, isOwn: true } })).toBe(9900);
});

test('a long history is restored whole, and nobody sees a part of it', async () => {
  const file = { ...tower(40), name: 'Long history' };
  let isOver = false;
  const restored = owner
    .fetch('/api/projects/restore', { method: 'POST', body: longArchive(file, 70).bytes })
    .finally(() => (isOver = true));
  const count = () => app.db.revision.count({ where: { member: { project: { name: file.name } } } });
  const seen = new Set<number>();
  while (!isOver) seen.add(await count());
  expect((await restored).status).toBe(201);
  expect([...seen.add(await count())]).toEqual([0, 40 * 71]);
});
