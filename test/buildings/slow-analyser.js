import { analyseTask } from '../../dist/buildings/tasks.js';
import { threadTask } from '../../dist/platform/threads/task.js';

export const hanging = threadTask(import.meta.url, 'hanging', (source) => {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
  return analyseTask.run(source);
});

export const crashing = threadTask(import.meta.url, 'crashing', () => process.exit(1));

export const hangingAfterFirst = threadTask(import.meta.url, 'hangingAfterFirst', (source) => {
  analyseTask.run(source);
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
});
