import { generateCombinations } from '../actions/generate.ts';
import { once } from '../core/select.ts';
import type { Text } from '../core/text.ts';
import type { Findings } from './checks/findings.ts';
import { doubtsOf } from './checks/kind.ts';
import { Floors } from './floors/floors.ts';
import { Structure } from './frame/structure.ts';
import { type Model, modelOf } from './geometry/model.ts';
import type { Floor } from './geometry/parts.ts';
import { type BuildingInput, type Fault, faultAt, faultOfAll } from './input.ts';
import { loadsOf } from './loads/all.ts';
import { type CaseResult, type FrameResult, frameResult } from './results/cases.ts';
import { shelteredCasesOf } from './results/faint-wind.ts';
import { omissionsOf } from './results/omissions.ts';
import { geometriesOf, type MemberGeometry, type Placement, placementsOf } from './results/placements.ts';
import { SlabReader } from './results/slabs.ts';
import { isLoaded, solveBuilding } from './solve.ts';
import { floorStiffness, Solvers } from './stiffness.ts';
import { text } from './texts.ts';

/** Plain JSON, rounded. With any fault, `cases` is empty and every placement is `unloaded`. */
export interface BuildingAnalysis {
  model: 'full' | 'plain';
  faults: Fault[];
  gaps: Fault[];
  frame: FrameResult;
  cases: CaseResult[];
  /** For the building's own checks. Wind, out-of-plumb, stability and drift are in its `behaviour`. */
  findings: Findings;
  /** One for each placed member, by name. */
  placements: [name: string, placement: Placement][];
}

/** A solved building, of which only what is asked for is written out. It holds the factorisations. */
export interface OpenAnalysis extends Pick<BuildingAnalysis, 'model' | 'faults' | 'gaps' | 'findings'> {
  frame: () => FrameResult;
  cases: () => CaseResult[];
  geometries: () => MemberGeometry[];
  placements: (isWanted?: (name: string) => boolean) => BuildingAnalysis['placements'];
}

export const BUILDING_NAME = '(building)';
/** Enough to mend, and few enough to read. */
const MOST_FAULTS = 100;

function mechanisms({ joints }: Model, nodes: readonly number[]): Fault[] {
  return [...new Set(nodes)].map((node) => {
    const { at, beams, below, above } = joints[node]!;
    return faultAt('building.fault.mechanism', (below ?? beams[0] ?? above[0]!).input, at);
  });
}

function limitsOf(model: Model, isOneWay: boolean, idle: readonly string[]): Text[] {
  const { isPlain, input, floors } = model;
  const { loadCases, building } = input;
  const imposed = loadCases.filter(({ action }) =>
    ['temperature', 'shrinkage', 'settlement', 'prestress'].includes(action),
  );
  const isCentred = building.wind?.directions.every(({ eccentricity }) => !eccentricity);
  const sheltered = shelteredCasesOf(model);
  return [
    text(isPlain ? 'building.limit.plain' : 'building.limit.full'),
    ...(floors.some(({ slabs }) => slabs.length > 0)
      ? [text(isPlain ? 'building.limit.slabs' : 'building.limit.plates')]
      : []),
    ...(isPlain && isOneWay ? [text('building.limit.one-sense')] : []),
    ...(isPlain && isCentred ? [text('building.limit.centred')] : []),
    ...(sheltered.length > 0 ? [text('building.limit.sheltered', { names: sheltered.join(', ') })] : []),
    ...(building.dynamicWind ? [text('building.note.dynamic-covered')] : []),
    ...(imposed.length > 0
      ? [text('building.limit.imposed', { names: imposed.map(({ name }) => name).join(', ') })]
      : []),
    ...(idle.length > 0 ? [text('building.limit.idle', { names: idle.join(', ') })] : []),
    text('building.limit.general'),
  ];
}

/** Undefined once the model has a fault. */
function solved(
  model: Model,
  refinement: number,
): (ReturnType<typeof solveBuilding> & { plates: Floors; idle: string[] }) | undefined {
  if (model.faults.length > 0) return undefined;
  const structure = new Structure(model.frame);
  const plates = new Floors(model, refinement);
  const { cases, wind } = loadsOf(model, structure, new Set(plates.working.flatMap(({ slabs }) => slabs)));
  const floors = plates.working.length > 0 ? plates : undefined;
  model.faults.push(...plates.faults(floorStiffness({ isUltimate: true })));
  if (model.faults.length > 0) return undefined;
  const cracked = new Solvers(model, structure, { isUltimate: true }, floors);
  model.faults.push(...mechanisms(model, cracked.solver().looseNodes.slice(0, MOST_FAULTS)));
  if (model.faults.length > 0) return undefined;
  const combinations = generateCombinations(model.input);
  const idle = cases.filter((each) => !isLoaded(each)).map(({ name }) => name);
  const solution = solveBuilding({ model, structure, cases, wind, cracked, floors, combinations });
  const omissions = omissionsOf(model, cases);
  if (omissions) solution.behaviour.omissions = omissions;
  for (const each of solution.behaviour.wind)
    if (omissions?.faintWinds?.includes(each.loadCase)) each.isFaint = true;
  return { ...solution, plates, idle };
}

/** Pure: the same input gives the same result. `refinement` divides the size of the floors' cells. */
export function openAnalysis(input: BuildingInput, refinement = 1): OpenAnalysis {
  const model = modelOf(input);
  const { behaviour = null, forces, isOneWay = false, plates, idle = [] } = solved(model, refinement) ?? {};
  const [faults, gaps] = [model.faults.slice(0, MOST_FAULTS), model.gaps.slice(0, MOST_FAULTS)];
  const { periodS, dynamicWind, livePatterned, leftOut } = input.building;
  const findings: Findings = {
    kind: 'building',
    name: BUILDING_NAME,
    ...(periodS !== undefined && { periodS }),
    ...(dynamicWind && { dynamicWind }),
    ...(livePatterned && { livePatterned }),
    ...(leftOut && { leftOut }),
    faults: faults.map(({ cause }) => cause),
    gaps: gaps.map(({ cause }) => cause),
    limits: limitsOf(model, isOneWay, idle),
    behaviour,
  };
  const head = {
    model: model.isPlain ? 'plain' : 'full',
    faults,
    gaps,
    findings,
    frame: () => frameResult(model),
  } as const;
  if (forces && plates) {
    const slabs = new SlabReader(plates, floorStiffness({ isUltimate: false }));
    const doubts = once(() => doubtsOf(findings));
    const solution = { ...forces, slabs, doubtsOn: ({ name }: Floor) => doubts()(name) };
    return {
      ...head,
      cases: forces.results,
      geometries: () => geometriesOf(model, solution),
      placements: (isWanted = () => true) => placementsOf(model, solution, isWanted),
    };
  }
  if (behaviour?.critical)
    faults.push(faultOfAll(text('building.fault.unstable', { factor: behaviour.critical.factor })));
  const unloaded = ({ name }: { name: string }): [string, Placement] => {
    const { cause } = faults.find(({ members }) => members.includes(name)) ?? faults[0]!;
    return [name, { kind: 'unloaded', doubts: [text('building.doubt.no-forces', { cause })] }];
  };
  const members = [...input.columns, ...input.beams, ...input.slabs];
  return {
    ...head,
    cases: () => [],
    geometries: () => [],
    placements: (isWanted = () => true) => members.filter(({ name }) => isWanted(name)).map(unloaded),
  };
}

/** All of it, written out. */
export function analyseBuilding(input: BuildingInput, refinement = 1): BuildingAnalysis {
  const { model, faults, gaps, findings, frame, cases, placements } = openAnalysis(input, refinement);
  return { model, faults, gaps, findings, frame: frame(), cases: cases(), placements: placements() };
}
