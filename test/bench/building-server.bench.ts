// Thirty storeys through the built server: designed, then analysed and verified with their bars, then edited.
// STOREYS=4 npm run bench -- building-server tries a lower one.
import { setTimeout as sleep } from 'node:timers/promises';
import { rectangle } from '../engine/building/support.ts';
import { cleanUp, startServer } from '../support/process.ts';
import { newProjectFrom } from '../support/projects.ts';
import { elapsedMs, figure, peakMemoryMb, percentile } from './measure.ts';
import { thirtyStoreys } from './thirty-storeys.ts';
import type { Project } from './tower/clients.ts';
import { postgresWork } from './tower/postgres.ts';

const bare = thirtyStoreys(Number(process.env.STOREYS ?? 30));
const env = { ESTRIBO_THREADS: '2' };
const figures: object[] = [];
const add = (...row: Parameters<typeof figure>) => figures.push(figure(...row));
const seconds = async (work: () => Promise<unknown>) => (await elapsedMs(work)) / 1000;

async function until(holds: () => Promise<unknown>, restMs: number) {
  while (!(await holds())) await sleep(restMs);
}

function allVerified({ read }: Project) {
  return until(async () => {
    const { counts, building } = await read('counts { unverified } building { analysis { state } }');
    if (building.analysis.state === 'FAILED') throw new Error('The analysis failed.');
    return counts.unverified === 0;
  }, 200);
}

/** The project file with the bars that Design all gives it. */
async function designed() {
  const server = await startServer({ env });
  const owner = await server.claim();
  const project = await newProjectFrom(owner, bare);
  await allVerified(project);
  async function designAll() {
    const { id } = (await owner.query(`mutation { it: startDesign(projectId: "${project.id}") { id } }`)).it;
    await until(
      async () => (await owner.query(`{ it: designRun(id: "${id}") { finishedAt } }`)).it.finishedAt,
      500,
    );
    await owner.query(`mutation { applyDesign(id: "${id}") { id } }`);
  }
  add(`Design all of ${bare.members.length} members, started to applied, s`, await seconds(designAll), 180);
  add('Peak memory of the server meanwhile, MB', peakMemoryMb(server.child.pid), 1500);
  const file = (await (await owner.fetch(`/api/projects/${project.id}/project.json`)).json()) as object;
  await server.stop();
  return file;
}

try {
  const file = await designed();
  const server = await startServer({ env });
  const owner = await server.claim();
  const before = await postgresWork(server.postgres());
  let project!: Project;
  const whole = await seconds(async () => allVerified((project = await newProjectFrom(owner, file))));
  const { storedBytes } = await postgresWork(server.postgres());
  add('With those bars, from the file to analysed, verified and stored, s', whole, 30);
  add(
    'Stored per member, its forces included, kB',
    (storedBytes - before.storedBytes) / bare.members.length / 1000,
  );

  async function editToResult(name: string, changed: (definition) => object) {
    const { definition } = await project.member(name, 'definition');
    return seconds(async () => {
      await project.edit({ ...definition, ...changed(definition) });
      await until(async () => (await project.member(name, 'status')).status, 25);
    });
  }

  const bars: number[] = [];
  const closerStirrups = ({ stirrups }) => ({ stirrups: { ...stirrups, spacingCm: stirrups.spacingCm - 1 } });
  for (const name of ['P1-1', 'P2-2', 'P9-2']) bars.push(await editToResult(name, closerStirrups));
  const closerLayers = ({ layers }) => ({
    layers: layers.map((each) => ({ ...each, offsetCm: each.offsetCm + 0.1 })),
  });
  for (const name of ['V2-2', 'L8-2']) bars.push(await editToResult(name, closerLayers));
  add('A change of bars to its result, slowest of five, s', percentile(bars, 100), 1);

  const own = await editToResult('P9-2', ({ section }) => ({
    section: rectangle(section.widthCm + 5, section.heightCm + 5),
  }));
  add('One column resized, to its new result, s', own, 3);
  add('The same, to the whole building’s, s', own + (await seconds(() => allVerified(project))), 20);
  add('Peak memory of the server, MB', peakMemoryMb(server.child.pid), 1500);

  console.table(figures);
  console.log((await project.read('counts { pass fail incomplete }')).counts);
} finally {
  await cleanUp();
}
