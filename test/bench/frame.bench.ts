import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { Structure } from '../../server/engine/building/frame/structure.ts';
import { modelOf } from '../../server/engine/building/geometry/model.ts';
import { loadsOf } from '../../server/engine/building/loads/all.ts';
import { caseResult } from '../../server/engine/building/results/cases.ts';
import { Solvers } from '../../server/engine/building/stiffness.ts';
import { analyseBuilding, buildingInputOf } from '../../server/engine/project/building.ts';
import { parseProject } from '../../server/engine/project/parse.ts';
import {
  beam,
  gridFloor,
  LOAD_CASES,
  project,
  rectangle,
  storeys,
  uniform,
} from '../engine/building/support.ts';
import { figure, processorMs } from './measure.ts';

const LINES = Array.from({ length: 8 }, (_, i) => 5 * i);
// None opposes another, so each of the twelve cases is solved.
const winds = Array.from({ length: 8 }, (_, i) => ({ loadCase: `W${i}`, angleDeg: 22.5 * i }));
const loadCases = [
  ...LOAD_CASES.slice(0, 2),
  { name: 'G2', action: 'permanent' },
  { name: 'Q2', action: 'live' },
  ...winds.map(({ loadCase: name }) => ({ name, action: 'wind' })),
];

/** 64 columns, 112 beams and 49 slabs on each storey. */
function tower(count: number, model: string) {
  const members = storeys(count).flatMap(({ name }) => {
    const floor = gridFloor(name, LINES, LINES).filter(({ kind }) => kind !== 'beam');
    const spans = LINES.flatMap((at) =>
      LINES.slice(1).flatMap((to) => [
        [
          [to - 5, at],
          [to, at],
        ],
        [
          [at, to - 5],
          [at, to],
        ],
      ]),
    );
    return [
      ...floor.map((each) => (each.kind === 'column' ? { ...each, section: rectangle(80, 80) } : each)),
      ...spans.map(([start, end], i) =>
        beam(`V${i}-${name}`, name, start, end, {
          section: rectangle(30, 80),
          loads: [uniform('G2', 5), uniform('Q2', 1)],
        }),
      ),
    ];
  });
  const wind = { v0: 35, category: 'IV', directions: winds };
  return buildingInputOf(parseProject(project(members, { storeys: storeys(count), model, wind }, loadCases)));
}

/** From the geometry to every member's forces, at one stiffness. It returns all that it made. */
function frame(input) {
  const model = modelOf(input);
  const structure = new Structure(model.frame);
  const solvers = new Solvers(model, structure, { isUltimate: true });
  const results = loadsOf(model, structure).cases.map((each) =>
    caseResult(model, each.name, 'ultimate', solvers.solve(each.all, each)),
  );
  return { solvers, results };
}

setFlagsFromString('--expose-gc');
const collect = runInNewContext('gc');

function heldMb() {
  // The second pass waits for the buffers that the first one freed.
  collect();
  collect();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 2 ** 20;
}

const STOREYS = [16, 32, 64];
const inputs = STOREYS.map((count) => tower(count, 'plain'));

// The sizes take turns, so that all meet the same compiled code and the same heap.
const rounds = Array.from({ length: 5 }, () => inputs.map((input) => processorMs(() => frame(input))));

const [half, aim, double] = inputs.map((input, size) => {
  const before = heldMb();
  const kept = frame(input);
  const [ms, mb] = [Math.min(...rounds.map((times) => times[size])), heldMb() - before];
  return { count: STOREYS[size], columns: kept.results[0].columns.length, ms, mb };
});
const whole = (input) => processorMs(() => analyseBuilding(input)) / 1000;

console.table(
  [half, aim, double].map(({ count, columns, ms, mb }) => ({
    storeys: count,
    columns,
    ms: Math.round(ms),
    'ms a storey': Math.round(ms / count),
    MB: Math.round(mb),
    'MB a storey': Number((mb / count).toFixed(2)),
  })),
);
console.table([
  figure('Frame of 2,048 columns and 3,584 beams, 12 load cases, s', aim.ms / 1000, 1),
  figure('Time a storey, at 64 storeys over that at 16', double.ms / half.ms / 4, 1),
  figure('Memory a storey, likewise', double.mb / half.mb / 4, 1),
  figure('Whole analysis with its 1,568 slabs, plain model, s', whole(tower(32, 'plain'))),
  figure('Whole analysis, full model, s', whole(tower(32, 'full'))),
]);
