// Makes a checkout ready to run, doing only what is missing or out of date: npm run build [-- STEP...]
// It imports nothing from node_modules, which it may have to install.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { chosenSteps, generatePrismaClient, root, run, runTool } from './lib/run.js';

process.chdir(root);

const STAMPS = 'node_modules/.cache/estribo';
const NOT_SOURCE = /^(\.next.*|out|next-env\.d\.ts|.*\.tsbuildinfo|node_modules)$/;

/** esbuild leaves an import's `.ts` as it is. */
const RELATIVE_IMPORT = /((?:from |import |import\()"\.[^"]*)\.ts"/g;

const readJson = (file) => JSON.parse(fs.readFileSync(file, 'utf8'));

function isInstalled([name, version]) {
  const manifest = `node_modules/${name}/package.json`;
  return fs.existsSync(manifest) && readJson(manifest).version === version;
}

function install() {
  const { dependencies, devDependencies } = readJson('package.json');
  if (Object.entries({ ...dependencies, ...devDependencies }).every(isInstalled)) return;
  console.error('Installing dependencies…');
  const command = fs.existsSync('node_modules') ? 'install' : 'ci';
  const flags = ['--ignore-scripts', '--include=dev', '--no-audit', '--no-fund', '--loglevel=error'];
  run('npm', [command, ...flags], { shell: process.platform === 'win32' });
}

function filesIn(source) {
  if (!fs.statSync(source).isDirectory()) return [source];
  const names = fs.readdirSync(source).filter((name) => !NOT_SOURCE.test(name));
  return names.sort().flatMap((name) => filesIn(path.join(source, name)));
}

function fingerprint(sources) {
  const hash = createHash('sha256');
  for (const file of ['package-lock.json', ...sources].flatMap(filesIn)) {
    hash.update(file).update(fs.readFileSync(file));
  }
  return hash.digest('hex');
}

const steps = {
  client: {
    title: 'the database client',
    sources: ['prisma/schema'],
    output: 'server/platform/database/generated/client.ts',
    build: generatePrismaClient,
  },
  server: {
    title: 'the server',
    sources: ['server', 'tsconfig.json', 'scripts/build.js'],
    output: 'dist/cli/main.js',
    async build() {
      const esbuild = await import('esbuild');
      const { outputFiles } = await esbuild.build({
        entryPoints: ['server/**/*.ts'],
        outdir: 'dist',
        platform: 'node',
        target: 'node20',
        charset: 'utf8',
        write: false,
      });
      fs.rmSync('dist', { recursive: true, force: true });
      for (const file of outputFiles) {
        fs.mkdirSync(path.dirname(file.path), { recursive: true });
        fs.writeFileSync(file.path, file.text.replace(RELATIVE_IMPORT, '$1.js"'));
      }
      fs.chmodSync(this.output, 0o755);
    },
  },
  declarations: {
    title: 'the library’s types',
    sources: ['server', 'tsconfig.json'],
    output: 'dist/engine/index.d.ts',
    isForPackage: true,
    build: () => runTool('typescript', 'tsc', ['--noCheck', '--emitDeclarationOnly']),
  },
  explorer: {
    title: 'the GraphQL explorer',
    sources: ['explorer'],
    output: 'dist/explorer/index.html',
    async build() {
      const esbuild = await import('esbuild');
      await esbuild.build({
        entryPoints: ['explorer/main.js', 'explorer/index.html'],
        outdir: 'dist/explorer',
        loader: { '.html': 'copy' },
        bundle: true,
        minify: true,
        logLevel: 'error',
      });
    },
  },
  web: {
    title: 'the web app',
    sources: ['web'],
    output: 'web/out/index.html',
    build: () => runTool('next', 'next', ['build', 'web']),
  },
};

install();
for (const name of chosenSteps(steps)) {
  const step = steps[name];
  if (step.isForPackage && !process.argv.includes('--package')) continue;
  const stamp = path.join(STAMPS, name);
  const isBuilt = fs.existsSync(step.output) && fs.existsSync(stamp);
  const current = fingerprint(step.sources);
  if (isBuilt && fs.readFileSync(stamp, 'utf8') === current) continue;
  console.error(`Building ${step.title}…`);
  fs.rmSync(stamp, { force: true });
  await step.build();
  fs.mkdirSync(STAMPS, { recursive: true });
  fs.writeFileSync(stamp, current);
}
