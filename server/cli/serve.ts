import path from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { Command } from 'commander';
import type { Application, ApplicationOptions } from '../app/application.ts';
import { OperatorError } from '../platform/operator-error.ts';
import { LESS_INLINING } from '../platform/threads/inlining.ts';
import { dataOption, type Flags, loadSettings } from './settings.ts';

/** Under the 30 s after which Kubernetes and the compose file kill. Unfinished jobs pass to another worker. */
const STOP_LIMIT_MS = 25_000;
const PARENT_CHECK_MS = 200;
const FIRST_PARENT = process.ppid;

/** Stays subscribed, since npm and a terminal each pass on the same Ctrl+C. */
function stopSignal(): Promise<string> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, resolve);
    // npm and npx pass a signal only to the shell between them and us, which dies without passing it on.
    if (['start', 'npx'].includes(process.env.npm_lifecycle_event ?? '')) {
      setInterval(() => process.ppid !== FIRST_PARENT && resolve('npm ended'), PARENT_CHECK_MS);
    }
  });
}

async function runUntilStopped(
  options: Omit<ApplicationOptions, 'features'>,
  announce: (application: Application) => Promise<void> | void,
): Promise<never> {
  const { log } = options;
  // graphql-js checks for duplicate copies of itself on every type test unless told otherwise.
  process.env.NODE_ENV ??= 'production';
  // Where memory is plentiful, V8 lets each thread's heap grow fourfold between collections.
  setFlagsFromString('--heap-growing-percent=60');
  setFlagsFromString(LESS_INLINING);
  const { features } = await import('../app/features.ts');
  const { startApplication } = await import('../app/application.ts');
  const { verifyBatch } = await import('../runs/results/engine-task.ts');
  process.on('unhandledRejection', (error) => log.error({ err: error }, 'unhandled rejection'));

  const application = await startApplication({ ...options, features });
  const stopping = stopSignal();
  application.dependencies.threads.keepWarm(verifyBatch);
  await announce(application);
  log.info({ signal: await stopping }, 'stopping');
  setTimeout(() => {
    log.error('could not drain in time');
    process.exit(1);
  }, STOP_LIMIT_MS);
  await application.stop();
  log.info('stopped');
  process.exit(0);
}

async function announceServer({ url, dependencies: { config, db } }: Application): Promise<void> {
  const { setupPath } = await import('../accounts/invitations/setup.ts');
  const address = config.publicUrl ?? url;
  const setup = await setupPath(db);
  const lines = [
    `Estribo is running at ${address}`,
    config.databaseUrl ? '' : `Its data is in ${path.resolve(config.dataFolder)}`,
    setup ? `Create the first account: ${address}${setup}` : '',
  ];
  console.log(lines.filter(Boolean).join('\n'));
}

export function serveCommand(): Command {
  return new Command('serve')
    .description(
      'serve the web app and GraphQL, with a worker; Postgres is embedded unless DATABASE_URL is set',
    )
    .option('--port <n>', 'port to listen on; 0 picks a free one (default: 3000)')
    .option('--host <host>', 'address to listen on (default: 127.0.0.1)')
    .addOption(dataOption())
    .option('--no-worker', 'leave runs and other jobs to `estribo worker` processes')
    .action((flags: Flags & { worker: boolean }) =>
      runUntilStopped({ ...loadSettings(flags), http: true, worker: flags.worker }, announceServer),
    );
}

export function workerCommand(): Command {
  return new Command('worker').description('run one more worker on DATABASE_URL').action(() => {
    const { config, log } = loadSettings({});
    if (!config.databaseUrl) throw new OperatorError('A worker needs DATABASE_URL.', 2);
    return runUntilStopped({ config, log, http: false, worker: true }, () =>
      console.log(`Estribo worker is running (threads: ${config.threads})`),
    );
  });
}
