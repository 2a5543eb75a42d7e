import { once } from 'node:events';
import { pathToFileURL } from 'node:url';
import { setFlagsFromString } from 'node:v8';
import { Worker } from 'node:worker_threads';
import { packagePath } from '../../../server/platform/paths.ts';
import { LESS_INLINING } from '../../../server/platform/threads/inlining.ts';
import { elapsedMs } from '../measure.ts';

setFlagsFromString(LESS_INLINING);

const THREAD = `
  const { parentPort, workerData } = require('node:worker_threads');
  const modules = ['project/parse.js', 'project/resolve.js', 'project/verify.js'].map((file) => import(workerData.engine + file));
  Promise.all(modules).then(([{ parseProject }, { resolveMember }, { verifyInput }]) => {
    const project = parseProject(workerData.file);
    parentPort.once('message', () => {
      for (const member of project.members) verifyInput(resolveMember(project, member));
      parentPort.postMessage('done');
    });
    parentPort.postMessage('ready');
  });`;

/** Seconds for the built engine to verify the members, shared among threads, with no queue and nothing stored. */
export async function engineAlone(file: { members: object[] }, threads: number) {
  const engine = `${pathToFileURL(packagePath('dist/engine')).href}/`;
  const workers = Array.from({ length: threads }, (_, share) => {
    const members = file.members.filter((_member, index) => index % threads === share);
    return new Worker(THREAD, {
      eval: true,
      resourceLimits: { maxYoungGenerationSizeMb: 96 },
      execArgv: [],
      workerData: { engine, file: { ...file, members } },
    });
  });
  const allAnswer = () => Promise.all(workers.map((worker) => once(worker, 'message')));
  await allAnswer();
  for (const worker of workers) worker.postMessage('start');
  return (await elapsedMs(allAnswer)) / 1000;
}
