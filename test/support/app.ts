import 'reflect-metadata';
import { hashPassword } from 'better-auth/crypto';
import pg from 'pg';
import { afterAll, beforeAll, vi } from 'vitest';
import { insertUser } from '../../server/accounts/invitations/joining.ts';
import { startApplication } from '../../server/app/application.ts';
import { features } from '../../server/app/features.ts';
import { type Environment, readConfig } from '../../server/platform/config.ts';
import type { Role } from '../../server/platform/database/generated/enums.ts';
import type { Feature } from '../../server/platform/feature.ts';
import { createLog, type Log } from '../../server/platform/log.ts';
import { Threads, threadsWith } from '../../server/platform/threads/pool.ts';
import { Client, PASSWORD } from './client.ts';
import { createTestDatabase } from './database.ts';

interface Options {
  worker?: boolean;
  /** To start a second server on the data of another. */
  databaseUrl?: string;
  environment?: Environment;
  extraFeatures?: Feature[];
  log?: Log;
}

let passwordHash: Promise<string> | undefined;
let accounts = 0;
/** Handed from one app to the next, since a new thread must load and warm the engine. */
let spareThreads: Threads | undefined;

/** The whole application in this process, on a database and a loopback port of its own. */
export async function startTestApp(options: Options = {}) {
  const databaseUrl = options.databaseUrl ?? (await createTestDatabase());
  const application = await startApplication({
    config: readConfig({
      DATABASE_URL: databaseUrl,
      PORT: '0',
      ESTRIBO_THREADS: '1',
      ...options.environment,
    }),
    log: options.log ?? createLog('error'),
    features: [...features, ...(options.extraFeatures ?? [])],
    http: true,
    worker: options.worker ?? true,
  });
  const { dependencies } = application;
  const { db, pool, threads } = dependencies;
  if (!options.environment && !options.extraFeatures) {
    const lent = spareThreads ?? new Threads(1);
    spareThreads = undefined;
    async function close() {
      await Promise.all([threads.close(), spareThreads?.close()]);
      spareThreads = lent;
    }
    dependencies.threads = { ...threadsWith(lent, () => ({})), close };
  }
  const url = application.url!;

  /** A signed-in client with a new account. */
  async function signUp(name = 'Owner', { isAdministrator = false } = {}) {
    const email = `${name.toLowerCase().replace(/[^a-z]+/g, '')}${++accounts}@example.test`;
    await insertUser(db, { name, email, isAdministrator }, await (passwordHash ??= hashPassword(PASSWORD)));
    return new Client(url).signIn(email);
  }

  return {
    url,
    databaseUrl,
    dependencies,
    db,
    stop: () => application.stop(),
    stranger: new Client(url),
    withToken: (secret: string) => new Client(url, { authorization: `Bearer ${secret}` }),
    signUp,

    /** A signed-in client with a new account and a role in the project. */
    async join(projectId: string, role: Role) {
      const client = await signUp(role[0]!.toUpperCase() + role.slice(1));
      await db.membership.create({ data: { projectId, role, userId: client.userId } });
      return client;
    },

    /** Waits until no job is due or running. A job that threw fails the test with its error. */
    async jobsDone(timeout = 50_000) {
      const due = `SELECT task_identifier, last_error FROM graphile_worker.jobs
                   WHERE run_at <= now() OR last_error IS NOT NULL`;
      const settled = async () => {
        const { rows } = await pool.query(due);
        const failed = rows.find((job) => job.last_error);
        if (failed) throw new Error(`Job ${failed.task_identifier} failed: ${failed.last_error}`);
        return rows.length === 0;
      };
      await vi.waitUntil(settled, { timeout, interval: 25 });
    },

    /** How many SQL statements this process sends during `work`, the queue's own polling aside. */
    async countStatements(work: () => Promise<unknown>) {
      const spy = vi.spyOn(pg.Client.prototype, 'query');
      try {
        await work();
        const texts = spy.mock.calls.map(([query]: any[]) => String(query.text ?? query));
        return texts.filter((text) => !text.includes('graphile_worker')).length;
      } finally {
        spy.mockRestore();
      }
    },
  };
}

export type TestApp = Awaited<ReturnType<typeof startTestApp>>;

/** An application for all the tests of a file. Its fields exist from `beforeAll` on. */
export function useApp(options: Options = {}) {
  const app = {} as TestApp;
  beforeAll(async () => void Object.assign(app, await startTestApp(options)));
  afterAll(() => app.stop?.());
  return app;
}
