import type { ProjectBasis } from '../../engine/inputs.ts';
import { ENGINE_VERSION, errorVerdict } from '../../engine/results.ts';
import type { Lane } from '../../platform/lane.ts';
import type { JobContext } from '../../platform/queue/job.ts';
import type { ThreadTask } from '../../platform/threads/task.ts';
import { loadBasis } from '../../projects/basis/store.ts';
import { type Batch, verifyBatch } from './engine-task.ts';
import { type EncodedResults, type PendingMember, ResultRows } from './rows.ts';
import { pendingMembers, storeResults } from './store.ts';

export interface Engine {
  version: string;
  task: ThreadTask<Batch, EncodedResults>;
  /** For one member. */
  timeoutMs: number;
}

export const installedEngine: Engine = { version: ENGINE_VERSION, task: verifyBatch, timeoutMs: 60_000 };

export interface ComputeOptions {
  engine: Engine;
  lane: Lane;
  retryInterrupted: boolean;
  /** Asked between slices, so that a cancelled run frees its threads. */
  isWanted?: () => Promise<boolean>;
}

interface Attempt {
  results: EncodedResults;
  interrupted: boolean;
  remaining: PendingMember[];
}

const NOT_STARTED = -1;

/** Either the first members' results, or an `error` for the one that crashed or hung the thread. */
async function attempt(
  { threads, signal, log }: JobContext,
  { basis, members }: { basis: ProjectBasis; members: PendingMember[] },
  { engine: { task, timeoutMs }, lane }: ComputeOptions,
): Promise<Attempt> {
  const progress = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)).fill(NOT_STARTED);
  try {
    const results = await threads.run(task, { basis, members, progress }, { lane, timeoutMs, signal });
    return { results, interrupted: false, remaining: members.slice(results.count) };
  } catch (error) {
    const member = members[Atomics.load(progress, 0)];
    if (!member || signal.aborted) throw error;
    log.warn({ err: error, memberId: member.memberId }, 'a member stopped the engine');
    const results = new ResultRows().add(member, errorVerdict(error)).encoded();
    return { results, interrupted: true, remaining: members.filter((each) => each !== member) };
  }
}

/** Stores a verification for each of the members that lacks one, and returns how many did. */
export async function computeMembers(
  context: JobContext,
  ids: string[],
  options: ComputeOptions,
): Promise<number> {
  const pending = await pendingMembers(context.pool, ids, options.retryInterrupted);
  const [conditions] = pending;
  if (!conditions) return 0;
  const { projectId, basisVersion, engineVersion } = conditions;
  if (engineVersion !== options.engine.version) {
    throw new Error(
      `The project is on engine ${engineVersion}, and this worker has ${options.engine.version}.`,
    );
  }
  const basis = await loadBasis(context.db, { id: projectId, basisVersion });
  let members: PendingMember[] = pending;
  while (members.length > 0) {
    const { results, interrupted, remaining } = await attempt(context, { basis, members }, options);
    await storeResults(context.pool, conditions, results, interrupted);
    members = remaining;
    if (members.length > 0 && (await options.isWanted?.()) === false) break;
  }
  return pending.length;
}
