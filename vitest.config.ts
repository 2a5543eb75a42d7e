import { availableParallelism } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { defineConfig, type Plugin } from 'vitest/config';
import { LESS_INLINING } from './server/platform/threads/inlining.ts';

const withoutDatabase = ['test/{engine,reference,web}/**/*.test.{ts,tsx}', 'test/cli/{check,study}*.test.ts'];
const inBrowser = ['test/e2e/**/*.test.ts'];
/** A project apart, so that they start early: they mostly wait for leases to lapse, and would idle a core at the end. */
const withFaults = ['test/faults/*.test.ts'];
const withMocks = ['test/engine/**/solver-gives-up.test.ts'];
const inRoot = (folder: string): string => fileURLToPath(new URL(folder, import.meta.url));

const fromBuild: Plugin = {
  name: 'from-build',
  enforce: 'pre',
  resolveId(id, importer) {
    const file = importer && id.startsWith('.') ? path.resolve(path.dirname(importer), id) : '';
    if (!file.startsWith(inRoot('server/'))) return null;
    return file.replace(inRoot('server/'), inRoot('dist/')).replace(/\.ts$/, '.js');
  },
};

/** Node loads the build by itself. Through vitest the engine is much slower, and each thread would compile it. */
function onBuild(test: object, ...setups: string[]) {
  const external = [new RegExp(inRoot('dist/').replace(/\W/g, '\\$&'))];
  return {
    extends: true as const,
    plugins: [fromBuild],
    test: { ...test, server: { deps: { external } }, globalSetup: ['test/support/build.ts', ...setups] },
  };
}

export default defineConfig({
  resolve: {
    alias: [
      // Otherwise tests load the ES build of graphql, and type-graphql the CommonJS one.
      { find: /^graphql$/, replacement: 'graphql/index.js' },
      { find: /^@\//, replacement: inRoot('web/') },
    ],
  },
  test: {
    testTimeout: 60_000,
    hookTimeout: 120_000,
    // Loading the modules again for each file took a third of the time.
    isolate: false,
    maxWorkers: Math.min(availableParallelism(), 4),
    // As the server's threads: the engine makes much short-lived garbage.
    execArgv: ['--max-semi-space-size=32', LESS_INLINING],
    projects: [
      onBuild({ name: 'unit', include: withoutDatabase, exclude: withMocks }),
      { extends: true, test: { name: 'mocked', include: withMocks, isolate: true } },
      onBuild({ name: 'faults', include: withFaults }, 'test/support/global-setup.ts'),
      onBuild(
        {
          name: 'server',
          include: ['test/**/*.test.ts'],
          exclude: [...withoutDatabase, ...inBrowser, ...withFaults],
        },
        'test/support/global-setup.ts',
      ),
      onBuild(
        { name: 'browser', include: inBrowser, testTimeout: 180_000 },
        'test/e2e/support/global-setup.ts',
      ),
    ],
  },
});
