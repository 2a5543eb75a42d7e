import { parseProject } from '../../server/engine/project/parse.ts';
import { contextOf, resolveMember } from '../../server/engine/project/resolve.ts';
import { analyseInput, designInput, verifyInput } from '../../server/engine/project/verify.ts';
import { towerBeam, towerFile } from '../support/tower.ts';
import { processorMs } from './measure.ts';

function measure(task: string, run: (input) => unknown, count: number, options = {}) {
  const members = Array.from({ length: count }, (_, index) => towerBeam(index, options));
  const project = parseProject(towerFile(members));
  const inputs = project.members.map((member) => resolveMember(project, member));
  const combinations = contextOf(inputs[0]!).combinations.length;
  const ms = processorMs(() => inputs.forEach((input) => run(input)));
  return { task, beams: count, combinations, 'ms each': +(ms / count).toFixed(2) };
}

console.log('The aim for a beam of 1 to 3 spans from loads is 4 ms, warm-up included.');
console.table([
  measure('verify, 1 to 3 spans, from loads', verifyInput, 3000),
  measure('verify, 1 to 3 spans, from stations with N, My and T', verifyInput, 1000, { fromStations: true }),
  measure('verify, 10 spans', verifyInput, 10, { spans: 10 }),
  measure('verify, 30 spans', verifyInput, 3, { spans: 30 }),
  measure('figures and tables, 3 spans', analyseInput, 10, { spans: 3 }),
  measure('design, 3 spans', designInput, 3, { spans: 3 }),
]);
