import { beforeAll, expect, test } from 'vitest';
import { runAnalysis } from '../../server/buildings/job.ts';
import { ENGINE_VERSION } from '../../server/engine/version.ts';
import { editJob, runChunk } from '../../server/runs/jobs.ts';
import { useApp } from '../support/app.ts';
import type { Client } from '../support/client.ts';
import { newProjectFrom } from '../support/projects.ts';
import {
  gridFloor,
  LOAD_CASES,
  project as projectOf,
  rectangle,
  storeys,
} from '../engine/building/support.ts';
import { crashing, hanging, hangingAfterFirst } from './slow-analyser.js';
import { twoFrames, withWall } from './support.ts';

// With no worker, each job runs when the test says.
const app = useApp({ worker: false });
const file = twoFrames();
let owner: Client;
beforeAll(async () => void (owner = await app.signUp()));

const jobContext = (more = {}) => ({
  ...app.dependencies,
  log: app.dependencies.log.child({}, { level: 'silent' }),
  signal: new AbortController().signal,
  attempt: 1,
  isLastAttempt: false,
  ...more,
});
const runWith = (id: string, task: any) => runAnalysis(id, jobContext(), { version: ENGINE_VERSION, task });

async function queued(json: object = file) {
  const project = await newProjectFrom(owner, json);
  const analysis = async () =>
    (await project.read('building { analysis { id state progress failure results { model } } }')).building
      .analysis;
  const call = (name: string) => owner.query(`mutation { ${name}(projectId: "${project.id}") { state } }`);
  const runs = async () => (await project.read('runs { nodes { state done total } }')).runs.nodes;
  const waiting = () => app.db.member.count({ where: { projectId: project.id, awaitsAnalysis: true } });
  async function verify() {
    for (const chunk of await app.db.runChunk.findMany({
      where: { run: { projectId: project.id }, position: { gte: 0 } },
    })) {
      await runChunk(chunk, jobContext());
    }
  }
  return { ...project, analysis, call, runs, waiting, verify };
}

test('an analysis that an edit overtakes after it was computed is never stored', async () => {
  const project = await queued();
  const first = await project.analysis();
  const threads = {
    async run(...call: [any, any, any]) {
      const result = await app.dependencies.threads.run(...call);
      await project.edit(withWall(file, 30));
      return result;
    },
  };
  await runAnalysis(first.id, jobContext({ threads }));
  const second = await project.analysis();
  expect(second).toMatchObject({ state: 'QUEUED', results: null });
  expect(await project.waiting()).toBe(19);

  await Promise.all([runAnalysis(second.id, jobContext()), runAnalysis(second.id, jobContext())]);
  expect(await project.waiting()).toBe(0);
  expect(await project.runs()).toEqual([{ state: 'QUEUED', done: 0, total: 18 }]);
});

test('verifications that were queued before an edit leave no old forces current', async () => {
  const project = await queued();
  await runAnalysis((await project.analysis()).id, jobContext());
  await project.edit(withWall(file, 30));
  await project.verify();
  expect((await project.read('counts { unverified }')).counts.unverified).toBe(18);
});

test('an edit that is undone before its analysis ends needs none', async () => {
  const project = await queued();
  const { id } = await project.analysis();
  await runAnalysis(id, jobContext());
  await project.verify();
  await project.edit(withWall(file, 30));
  await project.edit(withWall(file, 5));
  expect(await project.analysis()).toMatchObject({ id, state: 'COMPLETED' });
  // The edited beam has a new revision.
  expect((await project.read('counts { unverified }')).counts.unverified).toBe(1);
});

test('forces that nothing was verified with are forgotten', async () => {
  const project = await queued();
  const counts: number[] = [];
  for (const value of [10, 20, 30]) {
    await project.edit(withWall(file, value));
    await runAnalysis((await project.analysis()).id, jobContext());
    counts.push(await app.db.placement.count({ where: { projectId: project.id } }));
  }
  expect(counts[1]).toBeGreaterThan(counts[0]!);
  expect(counts[2]).toBe(counts[1]);
});

test('cancelling stops the thread and the run that waits; a new run starts both again', async () => {
  const project = await queued();
  const { id } = await project.analysis();
  expect(await project.startRun()).toMatchObject({ state: 'QUEUED', total: 18, done: 0 });
  const job = runWith(id, hanging);
  await expect.poll(project.analysis, { timeout: 20_000 }).toMatchObject({ state: 'RUNNING', progress: 0.1 });
  await project.call('cancelAnalysis');
  await job;
  expect(await project.analysis()).toMatchObject({ state: 'CANCELLED', results: null });
  expect(await project.waiting()).toBe(19);

  await project.startRun();
  await runAnalysis(id, jobContext());
  await project.verify();
  expect(await project.runs()).toEqual([
    { state: 'COMPLETED', done: 18, total: 18 },
    { state: 'CANCELLED', done: 0, total: 18 },
  ]);
  expect((await project.read('counts { unverified }')).counts.unverified).toBe(0);
});

test('a thread that dies fails the analysis with a reason, and it can be started again', async () => {
  const project = await queued();
  const { id } = await project.analysis();
  await runWith(id, crashing);
  expect(await project.analysis()).toMatchObject({ state: 'FAILED', failure: expect.any(String) });
  expect(await project.call('analyseBuilding')).toEqual({ analyseBuilding: { state: 'QUEUED' } });
  await runAnalysis(id, jobContext());
  expect(await project.analysis()).toMatchObject({ state: 'COMPLETED', progress: 1, failure: null });
});

test('in a large building, what was edited and what is open go first, with the forces that the rest will have', async () => {
  const lines = [0, 4, 8, 12, 16];
  const members = storeys(6)
    .flatMap(({ name }) => gridFloor(name, lines, lines))
    .filter(({ kind }) => kind !== 'slab');
  const project = await queued(projectOf(members, { storeys: storeys(6) }, LOAD_CASES.slice(0, 2)));
  const [edited, open, openedLater] = await Promise.all(
    members.slice(0, 3).map(({ name }) => project.member(name)),
  );
  const look = ({ id }) => owner.query(`mutation { markPresence(memberId: "${id}", editing: false) }`);
  const placed = () =>
    app.db.member.findMany({
      where: { id: { in: [edited.id, open.id] }, awaitsAnalysis: false },
      select: { placementHash: true },
      orderBy: { position: 'asc' },
    });
  async function verifiedAhead() {
    const { rows } = await app.dependencies.pool.query(
      `SELECT payload FROM graphile_worker._private_jobs WHERE payload ->> 'projectId' = $1`,
      [project.id],
    );
    for (const { payload } of rows) await editJob.run(payload, jobContext());
    const { members } = await project.read('members(filter: { verified: true }) { nodes { id } }');
    return members.nodes.map(({ id }) => id);
  }
  await project.edit({ ...edited.definition, section: rectangle(30, 50) });
  await look(open);

  const { id } = await project.analysis();
  const job = runWith(id, hangingAfterFirst);
  await expect.poll(placed, { timeout: 30_000 }).toHaveLength(2);
  const early = await placed();
  expect(await project.waiting()).toBe(members.length - 1);
  expect(await verifiedAhead()).toEqual([edited.id, open.id]);
  await project.call('cancelAnalysis');
  await job;

  await project.call('analyseBuilding');
  await app.db.presence.deleteMany();
  await runAnalysis(id, jobContext());
  expect(await placed()).toEqual(early);
  await look(openedLater);
  expect(await verifiedAhead()).toEqual([edited.id, open.id, openedLater.id]);
});
