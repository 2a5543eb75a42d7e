import { analyseBuilding, buildingInputOf, placementsIn } from '../../server/engine/project/building.ts';
import { parseProject } from '../../server/engine/project/parse.ts';
import { resolveMember } from '../../server/engine/project/resolve.ts';
import { designInput, verifyInput } from '../../server/engine/project/verify.ts';
import { LOAD_CASES, project, uniform } from '../engine/building/support.ts';
import { inputOf, rectangle as outline, slab } from '../support/slabs.ts';
import { figure, processorMs } from './measure.ts';
import { floorOf, thirtyStoreys } from './thirty-storeys.ts';

const best = (work: () => unknown) =>
  Math.min(processorMs(work), processorMs(work), processorMs(work)) / 1000;
const gravity = [
  ...LOAD_CASES.slice(0, 2),
  ...['G2', 'G3'].map((name) => ({ name, action: 'permanent' })),
  ...['Q2', 'Q3'].map((name) => ({ name, action: 'live' })),
];
const loads = gravity.map(({ name }) => uniform(name, 0.5));

const floor = buildingInputOf(parseProject(project(floorOf('1', 40, { loads }), { model: 'full' }, gravity)));
const lone = inputOf(slab({ outlineM: outline(30, 20), thicknessCm: 70, loads }), { loadCases: gravity });
const building = parseProject(thirtyStoreys());
const analysis = analyseBuilding(buildingInputOf(building));
const placements = placementsIn(analysis);
const slabs = building.members.filter(({ kind, storey }) => kind === 'slab' && Number(storey) % 6 === 5);
const placed = (member) => resolveMember(building, member, placements.get(member.name));
const designed = slabs.map((member) => ({ ...member, ...designInput(placed(member)).proposals[0].changes }));
const msEach = (members, work) =>
  (1000 * best(() => members.forEach((each) => work(placed(each))))) / members.length;

console.table([
  figure(
    'A 600 m² floor with its beams, six load cases, s',
    best(() => analyseBuilding(floor)),
    0.5,
  ),
  figure(
    'A lone 600 m² slab, six load cases, analysed and verified, s',
    best(() => verifyInput(lone)),
    0.5,
  ),
  figure(
    'Thirty such floors under wind, s',
    processorMs(() => analyseBuilding(buildingInputOf(building))) / 1000,
    10,
  ),
  figure(
    'One of their slabs: its placement as JSON, kB',
    JSON.stringify(placements.get('L8-5')).length / 1024,
  ),
  figure('Verifying one, with bars in zones, ms', msEach(designed, verifyInput), 5),
  figure('Designing one, both proposals, ms', msEach(slabs, designInput), 50),
  figure('Verifying a lone 4 × 5 m slab, ms', 1000 * best(() => verifyInput(inputOf(slab())))),
]);
