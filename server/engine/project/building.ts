import { restrictedTo } from '../actions/generate.ts';
import { byName } from '../actions/naming.ts';
import type { BuildingAnalysis } from '../building/analyse.ts';
import type { Findings } from '../building/checks/findings.ts';
import type { BuildingInput, Placed } from '../building/input.ts';
import { isPlaced } from '../building/placed.ts';
import { sizeProblems } from '../building/problems.ts';
import type { Placement } from '../building/results/placements.ts';
import { moduli } from '../code/materials/concrete.ts';
import { InputError } from './input-error.ts';
import { type MemberInput, withLibraryValues } from './resolve.ts';
import type { Member, ProjectBasis } from './schema.ts';

export {
  analyseBuilding,
  type BuildingAnalysis,
  openAnalysis,
  type OpenAnalysis,
} from '../building/analyse.ts';
export type { BuildingInput, Placement };

export type Placements = ReadonlyMap<string, Placement>;

export const placementsIn = (analysis: BuildingAnalysis | null): Placements => new Map(analysis?.placements);

/**
 * What the analysis uses of a parsed project, and no more: no reinforcement, tags or imported forces, and no trace of
 * the members' order. Null without a building. Throws `InputError` past the limits of size.
 */
export function buildingInputOf(
  project: ProjectBasis & { members: readonly Member[] },
): BuildingInput | null {
  if (!project.building) return null;
  const loadCases = project.loadCases.filter(({ action }) => action !== 'design');
  const firstPermanent = loadCases.find(({ action }) => action === 'permanent')?.name;
  const {
    thresholdPercent: _threshold,
    grid: _grid,
    sourceDigest: _digest,
    selfWeightCase: usualCase = firstPermanent,
    ...building
  } = project.building;
  const placed = project.members.filter((member) => isPlaced(member, project.building)).sort(byName);
  const tooLarge = sizeProblems(placed, loadCases);
  if (tooLarge.length > 0) throw new InputError(tooLarge);
  const used = new Set(loadCases.map(({ name }) => name));
  const input: BuildingInput = {
    building,
    loadCases: loadCases.toSorted(byName),
    combinations: project.combinations
      .map((combination) => restrictedTo(used, combination))
      .filter(({ factors }) => Object.keys(factors).length > 0)
      .sort(byName),
    usualBuilding: project.usualBuilding,
    columns: [],
    beams: [],
    slabs: [],
  };
  for (const definition of placed) {
    const member = withLibraryValues(project, definition);
    if (member.kind !== 'column' && member.kind !== 'beam' && member.kind !== 'slab') continue;
    const selfWeightCase =
      member.kind === 'column'
        ? usualCase
        : member.selfWeight !== false && (member.selfWeightCase ?? usualCase);
    const shared: Placed = {
      name: member.name,
      storey: member.storey!,
      ecsMPa: moduli(member.concrete, project.edition).ecs,
    };
    if (selfWeightCase) shared.selfWeightCase = selfWeightCase;
    if (member.kind === 'column') {
      const { section, place, foundation = false, loads = [] } = member;
      input.columns.push(Object.assign(shared, { section, place: place!, foundation, loads }));
    } else if (member.kind === 'beam') {
      input.beams.push(
        Object.assign(shared, { section: member.section, place: member.place!, loads: member.loads }),
      );
    } else {
      const { outlineM, openingsM, thicknessCm, ribs, joists, loads, neglectTwisting } = member;
      input.slabs.push(
        Object.assign(shared, {
          outlineM,
          thicknessCm,
          loads,
          ...(openingsM && { openingsM }),
          ...(ribs && { ribs }),
          ...(joists && { joists }),
          ...(neglectTwisting && { neglectTwisting }),
        }),
      );
    }
  }
  return input;
}

/** The input of the building's own checks, for `verifyInput` and `analyseInput`. */
export function resolveBuilding(
  { edition, exposureClass, usualBuilding }: ProjectBasis,
  findings: Findings,
): MemberInput<Findings> {
  return { member: findings, edition, exposureClass, usualBuilding, loadCases: [], combinations: [] };
}
