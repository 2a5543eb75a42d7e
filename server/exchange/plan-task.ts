import { threadTask } from '../platform/threads/task.ts';
import type { PlanOptions } from './plan.ts';
import { planFile } from './readers.ts';
import type { ImportTarget } from './reading/target.ts';

export const planTask = threadTask(
  import.meta.url,
  'planTask',
  ({ bytes, target, options }: { bytes: Uint8Array; target: ImportTarget; options: PlanOptions }) =>
    planFile(bytes, target, options),
);
