// Runs the benchmarks of test/bench one after another, or only those named: npm run bench [-- NAME...]
import { readdirSync } from 'node:fs';
import { chosenSteps, root, run } from './lib/run.js';

const SUFFIX = '.bench.ts';

const HOOK = new URL('lib/from-build.js', import.meta.url).href;
const FROM_BUILD = `data:text/javascript,import { register } from 'node:module'; register(${JSON.stringify(HOOK)})`;

const files = readdirSync(`${root}/test/bench`).filter((file) => file.endsWith(SUFFIX));
const benchmarks = Object.fromEntries(files.map((file) => [file.slice(0, -SUFFIX.length), file]));

for (const name of chosenSteps(benchmarks)) {
  console.log(`\n== ${name}`);
  run(process.execPath, ['--import', 'tsx', '--import', FROM_BUILD, `test/bench/${benchmarks[name]}`]);
}
