import { readFileSync } from 'node:fs';
import { designSeries } from '../../server/engine/project/design/design.ts';
import { seriesOf } from '../../server/engine/project/design/series.ts';
import { analysed } from '../engine/building/support.ts';
import { figure, processorMs } from './measure.ts';
import { thirtyStoreys } from './thirty-storeys.ts';

const KINDS = ['column', 'beam', 'slab'];
const THREADS = 2;

/** Designs one in every `step` of a kind's places in plan, on all their floors. */
function measure({ parsed: basis, placements }, kind: string, groupStoreys: number, step = 1) {
  const chosen = new Set<string>(basis.members.filter((each) => each.kind === kind).map(({ name }) => name));
  const request = { basis, placements, chosen, options: { groupStoreys } };
  const series = seriesOf(basis, chosen).filter((_, index) => index % step === 0);
  const ms = processorMs(() => series.map((members) => designSeries({ ...request, members })));
  const designed = series.flat().length;
  return { kind, members: chosen.size, designed, groupStoreys, 'ms each': Math.round(ms / designed) };
}

const example = analysed(JSON.parse(readFileSync('examples/twelve-storeys.estribo.json', 'utf8')));
console.log('The twelve-storey example. The aim for a beam is 40 ms.');
console.table([1, 4].flatMap((group) => KINDS.map((kind) => measure(example, kind, group))));

const tall = analysed(thirtyStoreys());
const rows = KINDS.map((kind) => measure(tall, kind, 1, 3));
const members = rows.reduce((sum, row) => sum + row.members, 0);
const seconds = rows.reduce((sum, row) => sum + row.members * row['ms each'], 0) / 1000 / THREADS;
console.log('Thirty storeys, from a third of their members.');
console.table(rows);
console.table([
  figure(`all ${members} members on ${THREADS} threads, extrapolated (s)`, seconds, 180),
  figure('5,000 such members (s)', (seconds * 5000) / members, 180),
]);
