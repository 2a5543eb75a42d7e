// A tower of 2,000 columns and 3,000 beams, through the built server and its embedded Postgres.
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { packagePath } from '../../server/platform/paths.ts';
import { cleanUp, startServer } from '../support/process.ts';
import { newProjectFrom } from '../support/projects.ts';
import { tower } from '../support/tower.ts';
import { figure, peakMemoryMb, percentile } from './measure.ts';
import { editTimes, pageTimes, timedRun } from './tower/clients.ts';
import { engineAlone } from './tower/engine-alone.ts';
import { postgresMemoryMb, postgresWork } from './tower/postgres.ts';

const MEMBERS = 5000;
const EDITS = 10;
const file = tower(MEMBERS);
const figures: object[] = [];
const add = (...row: Parameters<typeof figure>) => figures.push(figure(...row));

try {
  const engineBefore = await engineAlone(file, 2);
  const env = { ESTRIBO_THREADS: '2' };
  const server = await startServer({ env });
  const owner = await server.claim();
  const project = await newProjectFrom(owner, file);

  const before = await postgresWork(server.postgres());
  const { seconds } = await timedRun(owner, project);
  const after = await postgresWork(server.postgres());
  // The speed of a shared machine drifts, so the engine is timed on both sides of the run.
  const engineSeconds = (engineBefore + (await engineAlone(file, 2))) / 2;
  const perMember = (key: string) => (after[key] - before[key]) / MEMBERS;
  add('Run started to all results stored, s', seconds, 15);
  add('The engine alone on two threads, s', engineSeconds);
  add('The run over the engine alone', seconds / engineSeconds, 1.25);
  add('Peak memory of the server, MB', peakMemoryMb(server.child.pid), 1000);
  add('Memory of Postgres, MB', postgresMemoryMb(server.postgres().pid));
  add('Rows written per member', perMember('rows'));
  add('Stored per member, kB', perMember('storedBytes') / 1000, 6);
  add('WAL per member, kB', perMember('walBytes') / 1000);
  add('Postgres processor time per member, ms', perMember('seconds') * 1000);

  const repeated = await timedRun(owner, project);
  add('A repeated run, s', repeated.seconds);
  add('Members that it computed', repeated.computed, 0);

  const slowestEdit = async () => Math.max(...(await editTimes(owner, project, EDITS)));
  const pages = (restMs: number, until: Promise<unknown> = sleep(10_000)) =>
    pageTimes(owner, project.id, restMs, until);
  add('Slowest edit to its result on another screen, ms', await slowestEdit(), 1000);
  add('A page, 50 clients resting 1 s, p95 ms', percentile(await pages(1000), 95), 100);
  const flatOut = await pages(0);
  add('A page, 50 clients that never rest, p95 ms', percentile(flatOut, 95), 100);
  add('Pages a second, when they never rest', flatOut.length / 10, 600);
  const unshared = await pageTimes(owner, project.id, 0, sleep(10_000), true);
  add('The same when no two ask for the same list', unshared.length / 10);
  add('Their p95, ms', percentile(unshared, 95));

  const run = timedRun(owner, await newProjectFrom(owner, file));
  add('Slowest edit during a run, ms', await slowestEdit(), 1000);
  add('A page during a run, 50 clients resting 1 s, p95 ms', percentile(await pages(1000, run), 95), 300);

  const study = JSON.parse(readFileSync(packagePath('examples/slender-columns.study.json'), 'utf8'));
  await owner.query(
    'mutation ($id: ID!, $study: JSON!) { startStudy(projectId: $id, definition: $study) { id } }',
    { id: project.id, study: { ...study, creep: [0, 0.5, 1, 1.5, 2, 2.5] } },
  );
  add('Slowest edit during a study, ms', await slowestEdit(), 1000);
  if ((await project.read('studies { nodes { finishedAt } }')).studies.nodes[0].finishedAt) {
    throw new Error('The study ended before the edits did.');
  }

  console.table(figures);
  console.log((await project.read('counts { pass fail incomplete }')).counts);
} finally {
  await cleanUp();
}
