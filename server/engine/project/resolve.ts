import { generateCombinations, restrictedTo } from '../actions/generate.ts';
import { byName } from '../actions/naming.ts';
import type { Combination, LoadCase } from '../actions/fields.ts';
import type { MemberContext, Resolved } from '../members/kind.ts';
import type { Edition, ExposureClass } from '../core/fields.ts';
import { loadCaseReferences } from '../actions/references.ts';
import { type Subject, subjects } from '../core/check.ts';
import {
  doubtsIn,
  type FramedMember,
  type FromBuilding,
  placedMember,
} from '../building/members/placed-member.ts';
import { withField } from '../building/members/placed-slab.ts';
import { withVariants } from '../building/members/variants.ts';
import { isOffItsStorey, isPlaced } from '../building/placed.ts';
import type { Placement } from '../building/results/placements.ts';
import { kindOf, type WholeMember, wholeMember } from './kinds.ts';
import type { Member, ProjectBasis } from './schema.ts';

/** A member with what it uses of its project, and no more. Plain JSON: equal inputs give equal verdicts. */
export interface MemberInput<Verified = Resolved<WholeMember>> {
  member: Verified;
  edition: Edition;
  exposureClass: ExposureClass;
  usualBuilding: boolean;
  loadCases: LoadCase[];
  /** The user's own combinations that bear on the member. */
  combinations: Combination[];
  /** Those of the project's that can touch the member. Never empty, so that other members' hashes stay. */
  checkedElsewhere?: Subject[];
  /** Only in a placed member. */
  fromBuilding?: FromBuilding;
}

function fromLibrary<Entry extends { name: string }>(entries: Entry[], name: string): Entry {
  const entry = entries.find((each) => each.name === name);
  if (!entry) throw new Error(`The library has no "${name}"`);
  return entry;
}

export function withLibraryValues(basis: ProjectBasis, definition: Member): Resolved<WholeMember> {
  const { library } = basis;
  const member = wholeMember(basis, definition);
  if (!('concrete' in member)) return member;
  const concrete =
    typeof member.concrete === 'string'
      ? fromLibrary(library.concretes, member.concrete).concrete
      : member.concrete;
  if (!('section' in member)) return { ...member, concrete };
  const { section } = member;
  return {
    ...member,
    concrete,
    section: typeof section === 'string' ? fromLibrary(library.sections, section).section : section,
  };
}

export const isFramed = (member: Resolved<WholeMember>): member is FramedMember =>
  member.kind === 'column' || member.kind === 'beam';

const OFF_ITS_STOREY = { isOffItsStorey: true };

type Loaded = Pick<MemberInput, 'member' | 'fromBuilding'> & { used: Set<string> };

function withOwnLoads(basis: ProjectBasis, definition: Member): Loaded {
  const stated = withLibraryValues(basis, definition);
  const { member = stated, used: implied = [] } =
    kindOf(stated).withLoadCases?.(stated, basis.loadCases) ?? {};
  return { member, used: new Set([...loadCaseReferences(definition).map(({ name }) => name), ...implied]) };
}

function withPlacement(basis: ProjectBasis, definition: Member, placement: Placement | undefined): Loaded {
  const stated = withLibraryValues(basis, definition);
  if (stated.kind === 'slab' && placement?.kind === 'slab') {
    const { member, used } = withOwnLoads(basis, definition);
    const { doubts, geometry, forces, reversible } = placement;
    for (const { loadCase } of forces.ultimate) used.add(loadCase);
    return { member, used, fromBuilding: { doubts, slab: { geometry, forces, reversible } } };
  }
  if (!isFramed(stated))
    return { ...withOwnLoads(basis, definition), fromBuilding: { doubts: doubtsIn(placement) } };
  const cambersMm = definition.kind === 'beam' ? definition.deflection?.cambersMm : undefined;
  const placed = placedMember(stated, placement, {
    thresholdPercent: basis.building?.thresholdPercent,
    cambersMm,
  });
  const rows = [...(placed.member.forces ?? []), ...(placed.fromBuilding.imported?.forces ?? [])];
  return { ...placed, used: new Set(rows.map(({ loadCase }) => loadCase)) };
}

/**
 * The basis and the member must have been parsed, the member against this basis. A placed member with no `placement`
 * has no forces, and says that it waits for the analysis.
 */
export function resolveMember(basis: ProjectBasis, definition: Member, placement?: Placement): MemberInput {
  const { member, used, fromBuilding } = isPlaced(definition, basis.building)
    ? withPlacement(basis, definition, placement)
    : withOwnLoads(basis, definition);
  const touching = kindOf(member).subjects?.(member) ?? subjects;
  const checkedElsewhere = subjects.filter(
    (each) => basis.checkedElsewhere?.includes(each) && touching.includes(each),
  );
  return {
    ...(checkedElsewhere.length > 0 && { checkedElsewhere }),
    ...(fromBuilding && { fromBuilding }),
    member: isOffItsStorey(definition, basis.building) ? { ...member, ...OFF_ITS_STOREY } : member,
    edition: basis.edition,
    exposureClass: ('exposureClass' in member ? member.exposureClass : undefined) ?? basis.exposureClass,
    usualBuilding: basis.usualBuilding,
    loadCases: basis.loadCases.filter(({ name }) => used.has(name)).sort(byName),
    combinations: basis.combinations
      .map((combination) => restrictedTo(used, combination))
      .filter(({ factors }) => Object.keys(factors).length > 0)
      .sort(byName),
  };
}

const REMEMBERED_RULE_SETS = 32;
const generatedByRules = new Map<string, Combination[]>();

/** Most members of a building share their load cases, so the list is made once for all of them. */
export function combinationsOf({ loadCases, usualBuilding, combinations }: MemberInput): Combination[] {
  const rules = { loadCases, usualBuilding, combinations };
  const key = JSON.stringify(rules);
  let generated = generatedByRules.get(key);
  if (!generated) {
    if (generatedByRules.size >= REMEMBERED_RULE_SETS) generatedByRules.clear();
    generated = generateCombinations(rules);
    generatedByRules.set(key, generated);
  }
  return generated;
}

export function contextOf(input: MemberInput): MemberContext<WholeMember> {
  const { member, edition, exposureClass, loadCases, fromBuilding } = input;
  const combinations = combinationsOf(input);
  const shared = { edition, exposureClass, loadCases, combinations, member };
  if (fromBuilding?.others && isFramed(member)) return withVariants({ ...shared, member }, fromBuilding);
  if (fromBuilding?.slab && member.kind === 'slab')
    return withField({ ...shared, member }, fromBuilding.slab);
  return { ...shared, combinations: [...combinations] };
}
