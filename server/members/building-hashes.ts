import { createHash } from 'node:crypto';
import {
  byName,
  isPlaced,
  type Member,
  type ProjectBasis,
  resolveMember,
  restrictedTo,
} from '../engine/inputs.ts';
import { buildingInputOf, type Placement } from '../engine/calculations.ts';
import { hashOf, withoutTags, inputHasher, inputHashOf } from './hash.ts';

export interface Hashes {
  /** Of a loose member's input. A placed member's input is this together with its placement. */
  inputHash: string;
  /** Of what the analysis reads of it. Null for a loose member. */
  frameHash: string | null;
}

/** Of what the analysis and the building's own checks read of the basis. */
export function basisFrameHash(basis: ProjectBasis): string | null {
  const input = buildingInputOf({ ...basis, members: [] });
  return input && hashOf([input, basis.edition]);
}

/**
 * Hashes members with no need of their forces, so that a change of bars reads nothing else of the building. The load
 * cases that the analysis gives it count in its placement's hash, which leaves here only those of imported forces.
 */
export function memberHasher(basis: ProjectBasis): (member: Member) => Hashes {
  const ofLoose = inputHasher(basis);
  const withoutCombinations = { ...basis, combinations: [] };
  const byCases = new Map<string, string>();

  function importedCasesHash({ forces = [] }: Member): string | undefined {
    const given = basis.loadCases
      .filter(({ name }) => forces.some(({ loadCase }) => loadCase === name))
      .sort(byName);
    if (given.length === 0) return undefined;
    const key = JSON.stringify(given);
    if (!byCases.has(key)) {
      const analysed = basis.loadCases.filter(({ action }) => action !== 'design');
      const used = new Set([...analysed, ...given].map(({ name }) => name));
      const combinations = basis.combinations.map((each) => restrictedTo(used, each));
      const bearing = combinations.filter(({ factors }) => Object.keys(factors).length > 0);
      byCases.set(key, hashOf([given, bearing.sort(byName)]));
    }
    return byCases.get(key);
  }

  return (member) => {
    if (!isPlaced(member, basis.building)) return { inputHash: ofLoose(member), frameHash: null };
    const { columns, beams, slabs } = buildingInputOf({ ...withoutCombinations, members: [member] })!;
    const inputHash = hashOf({
      definition: withoutTags(member),
      resolved: inputHashOf({ ...resolveMember(withoutCombinations, member), loadCases: [] }),
      // Which of these touch it can depend on its forces.
      checkedElsewhere: basis.checkedElsewhere?.toSorted() ?? [],
      designCases: importedCasesHash(member),
      thresholdPercent: member.forces?.length ? basis.building?.thresholdPercent : undefined,
    });
    return { inputHash, frameHash: hashOf([columns, beams, slabs]) };
  };
}

/**
 * Forces mean nothing without the rules that combine them, which a placed member's own hash leaves out. Only the load
 * cases that its placement uses count, so that a change to another outdates nothing. `json` is the placement's.
 */
export function placementHasher(
  basis: ProjectBasis,
): (member: Member, placement: Placement, json: string) => string {
  const withoutCombinations = { ...basis, combinations: [] };
  const rulesByCases = new Map<string, string>();
  return (given, placement, json) => {
    const member = { ...given, forces: undefined } as Member;
    const key = JSON.stringify(resolveMember(withoutCombinations, member, placement).loadCases);
    if (!rulesByCases.has(key)) {
      const { edition, usualBuilding, loadCases, combinations } = resolveMember(basis, member, placement);
      rulesByCases.set(key, hashOf([edition, usualBuilding, loadCases, combinations]));
    }
    return createHash('sha256').update(rulesByCases.get(key)!).update(json).digest('base64url');
  };
}

type Whole = Parameters<typeof buildingInputOf>[0];

/** Whether a change to a whole project starts an analysis. Throws `InputError` if it makes the building too large. */
export function startsAnalysis(before: Whole, after: Whole): boolean {
  const [was, is] = [before, after].map((each) => hashOf([buildingInputOf(each), each.edition]));
  return was !== is;
}
