import { availableParallelism } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { defineConfig, type Plugin } from 'vitest/config';

const withoutDatabase = ['test/{engine,reference,web}/**/*.test.{ts,tsx}', 'test/cli/{check,study}*.test.ts'];
const inBrowser = ['test/e2e/**/*.test.ts'];
const withMocks = ['test/engine/**/solver-gives-up.test.ts'];
const build = 'test/support/build.ts';
const inRoot = (folder: string): string => fileURLToPath(new URL(folder, import.meta.url));

/** Server tests run the built server: from the source, each of its threads would first compile the engine. */
const fromBuild: Plugin = {
  name: 'from-build',
  enforce: 'pre',
  resolveId(id, importer) {
    const file = importer && id.startsWith('.') ? path.resolve(path.dirname(importer), id) : '';
    if (!file.startsWith(inRoot('server/'))) return null;
    return file.replace(inRoot('server/'), inRoot('dist/')).replace(/\.ts$/, '.js');
  },
};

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
    projects: [
      { extends: true, test: { name: 'unit', include: withoutDatabase, exclude: withMocks } },
      { extends: true, test: { name: 'mocked', include: withMocks, isolate: true } },
      {
        extends: true,
        plugins: [fromBuild],
        test: {
          name: 'server',
          include: ['test/**/*.test.ts'],
          exclude: [...withoutDatabase, ...inBrowser],
          globalSetup: [build, 'test/support/global-setup.ts'],
        },
      },
      {
        extends: true,
        test: {
          name: 'browser',
          include: inBrowser,
          testTimeout: 180_000,
          globalSetup: [build, 'test/e2e/support/global-setup.ts'],
        },
      },
    ],
  },
});
