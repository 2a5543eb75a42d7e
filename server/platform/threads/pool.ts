import type { MessagePort } from 'node:worker_threads';
import { Piscina } from 'piscina';
import { InputError } from '../../engine/inputs.ts';
import { AppError } from '../errors.ts';
import type { Lane } from '../lane.ts';
import type { ThreadReply, ThreadRequest } from './entry.ts';
import { type Claim, FairQueue, SPARE_PLACES } from '../fair-queue.ts';
import type { ThreadTask } from './task.ts';

/** `quick` is for writes and their verification, and `read` for what a request asks to see. */
type ThreadLaneName = Lane | 'read';

/** A request's or a job's `threads` fills in the claim by itself. */
export interface RunOptions extends Partial<Claim> {
  /** `read` for a request, and otherwise `quick`. */
  lane?: ThreadLaneName;
  /** Counted from when a thread starts the task, which is then killed. 60 s by default. */
  timeoutMs?: number;
  /** Those in the input, through which the task can send something before it ends. */
  ports?: MessagePort[];
}

export class ThreadTimeout extends AppError {
  constructor(timeoutMs: number) {
    const seconds = Math.ceil(timeoutMs / 1000);
    super('LIMIT_EXCEEDED', {
      en: `The calculation was stopped after ${seconds} s.`,
      pt: `O cálculo foi interrompido após ${seconds} s.`,
    });
  }
}

const ENTRY = new URL(import.meta.url.endsWith('.ts') ? 'source-entry.js' : 'entry.js', import.meta.url).href;
const IDLE_MS = 300_000;
const HEAP_LIMIT_MB = 2048;
/** The engine makes much short-lived garbage. */
const YOUNG_HEAP_MB = 96;
/** A run leaves the processor to a preview, and both leave it to an edit. Only Linux lowers one thread alone. */
const NICENESS_STEP = process.platform === 'linux' ? 5 : 0;
/** A cancelled task gets this long to end by itself, since replacing its thread costs more. */
const GRACE_MS = 250;

/** One thread, which piscina starts on demand and replaces when it crashes or is killed. */
function createThread(niceIncrement: number): Piscina<ThreadRequest, ThreadReply> {
  const thread = new Piscina<ThreadRequest, ThreadReply>({
    filename: ENTRY,
    minThreads: 0,
    maxThreads: 1,
    idleTimeout: IDLE_MS,
    execArgv: [],
    recordTiming: false,
    niceIncrement,
    resourceLimits: { maxOldGenerationSizeMb: HEAP_LIMIT_MB, maxYoungGenerationSizeMb: YOUNG_HEAP_MB },
  });
  // A crash also rejects the task that was running.
  thread.on('error', () => {});
  return thread;
}

type Thread = ReturnType<typeof createThread>;

/** Hands out whole threads, so that a time limit counts neither the wait for one nor its start-up. */
class ThreadLane {
  readonly all: Thread[];
  private readonly busy = new Set<Thread>();
  readonly queue: FairQueue;

  constructor(size: number, niceness = 0) {
    this.all = Array.from({ length: size + SPARE_PLACES }, () => createThread(niceness));
    this.queue = new FairQueue(size);
  }

  use<T>(claim: Claim, work: (thread: Thread) => Promise<T>): Promise<T> {
    return this.queue.use(claim, async () => {
      // The first ones are the likeliest to be warm. There is a thread for each place.
      const thread = this.all.find((each) => !this.busy.has(each))!;
      this.busy.add(thread);
      try {
        return await work(thread);
      } finally {
        this.busy.delete(thread);
      }
    });
  }
}

async function callWithin(
  thread: Thread,
  request: ThreadRequest,
  { timeoutMs = 60_000, signal, ports }: RunOptions,
): Promise<ThreadReply> {
  signal?.throwIfAborted();
  const stop = new AbortController();
  const cancel = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => stop.abort(signal?.reason), GRACE_MS);
  };
  let timer = setTimeout(() => stop.abort(new ThreadTimeout(timeoutMs)), timeoutMs);
  signal?.addEventListener('abort', cancel);
  try {
    return await thread.run(request, { signal: stop.signal, transferList: ports });
  } catch (error) {
    stop.signal.throwIfAborted();
    throw error;
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', cancel);
  }
}

/** Keeps calculation off the event loop. */
export class Threads {
  private readonly lanes: Record<ThreadLaneName, ThreadLane>;
  private closed = false;
  private warmer?: NodeJS.Timeout;

  constructor(size: number) {
    const half = Math.max(2, Math.ceil(size / 2));
    this.lanes = {
      bulk: new ThreadLane(size, 2 * NICENESS_STEP),
      read: new ThreadLane(half, NICENESS_STEP),
      quick: new ThreadLane(half),
    };
  }

  /**
   * Keeps this task loaded in two quick threads: one for a large write, and one for an edit beside it.
   * Loading the engine takes longer than all the rest of an edit.
   */
  keepWarm({ moduleUrl, exportName }: ThreadTask<never, unknown>): void {
    const warm = (): void => {
      // A failure shows again in the first real task, which has someone to report it to.
      for (const thread of this.lanes.quick.all.slice(0, 2))
        thread.run({ moduleUrl, exportName }).catch(() => {});
    };
    warm();
    this.warmer ??= setInterval(warm, IDLE_MS / 2).unref();
  }

  waitingRequests(): number {
    return Object.values(this.lanes).reduce((sum, { queue }) => sum + queue.waitingRequests, 0);
  }

  /** Rejects with the task's own error, with ThreadTimeout, with BUSY, or with the signal's reason. */
  async run<Input, Output>(
    { moduleUrl, exportName }: ThreadTask<Input, Output>,
    input: Input,
    options: RunOptions = {},
  ): Promise<Output> {
    const { lane = 'quick', owner = '', request = '', isNeverRefused, signal } = options;
    const reply = await this.lanes[lane].use({ owner, request, isNeverRefused, signal }, async (thread) => {
      if (this.closed) throw new Error('The threads have been stopped.');
      await thread.run({ moduleUrl, exportName });
      return callWithin(thread, { moduleUrl, exportName, call: { input } }, options);
    });
    if ('problems' in reply) throw new InputError(reply.problems);
    if ('refusal' in reply)
      throw new AppError(reply.refusal.code, reply.refusal.messages, reply.refusal.options);
    return reply.output as Output;
  }

  async close(): Promise<void> {
    this.closed = true;
    clearInterval(this.warmer);
    await Promise.all(
      Object.values(this.lanes).flatMap((lane) => lane.all.map((thread) => thread.destroy())),
    );
  }
}

export type SharedThreads = Pick<Threads, keyof Threads>;

/** The same threads, for one caller. A task's own options come before the caller's. */
export function threadsWith(threads: SharedThreads, defaults: () => RunOptions): SharedThreads {
  return {
    run: (task, input, options) => threads.run(task, input, { ...defaults(), ...options }),
    keepWarm: (task) => threads.keepWarm(task),
    waitingRequests: () => threads.waitingRequests(),
    close: () => threads.close(),
  };
}
