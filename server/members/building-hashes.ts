import {
  byName,
  isPlaced,
  type Member,
  type ProjectBasis,
  resolveMember,
  restrictedTo,
} from '../engine/inputs.ts';
import { buildingInputOf } from '../engine/calculations.ts';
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
 * cases that the analysis reads count in a placement's hash, which leaves here only those of imported design forces.
 */
export function memberHasher(basis: ProjectBasis): (member: Member) => Hashes {
  const ofLoose = inputHasher(basis);
  const withoutCombinations = { ...basis, combinations: [] };
  const byCases = new Map<string, string>();

  function designCasesHash({ forces = [] }: Member): string | undefined {
    const given = basis.loadCases
      .filter(({ name, action }) => action === 'design' && forces.some(({ loadCase }) => loadCase === name))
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
      designCases: designCasesHash(member),
      thresholdPercent: member.forces?.length ? basis.building?.thresholdPercent : undefined,
    });
    return { inputHash, frameHash: hashOf([columns, beams, slabs]) };
  };
}
