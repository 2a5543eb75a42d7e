import { generateCombinations, restrictedTo, signatureOf } from '../actions/generate.ts';
import type { Combination } from '../actions/fields.ts';
import type { Findings } from '../building/checks/findings.ts';
import { buildingKind } from '../building/checks/kind.ts';
import { doubtChecks, unmarked } from '../building/members/variants.ts';
import { text } from '../building/texts.ts';
import { buildingInputOf, openAnalysis, resolveBuilding } from './building.ts';
import { compareForces, type Comparison, comparisonsIn, comparisonTable } from './comparison.ts';
import { combinationsOf, contextOf, isFramed, type MemberInput, resolveMember } from './resolve.ts';
import type { Member, Project } from './schema.ts';
import { kindOf } from './kinds.ts';
import type { SteelQuantity } from '../members/kind.ts';
import type { Analysis, Design } from '../core/analysis.ts';
import { errorVerdict, type Verdict, verdictOf } from '../core/verdict.ts';

export interface MemberResult extends Verdict {
  name: string;
  kind: Member['kind'];
}

export interface ProjectResult {
  combinations: Combination[];
  members: MemberResult[];
  /** The building's own checks, where the project has one. */
  building?: Verdict;
  /** The model's forces beside the imported ones, foundation loads first. */
  comparison?: Comparison[];
}

/** A member's input, or the building's own. */
export type AnyInput = MemberInput | MemberInput<Findings>;

const isBuilding = (input: AnyInput): input is MemberInput<Findings> => input.member.kind === 'building';

function verifyMember(input: MemberInput): Verdict {
  const { member, fromBuilding, checkedElsewhere } = input;
  const doubts = doubtChecks(fromBuilding?.doubts ?? []);
  if (fromBuilding && isFramed(member)) {
    const isBare = (member.kind === 'column' ? member.bars : member.layers).length === 0;
    if (isBare) return verdictOf([...doubts, ...doubtChecks([text('building.doubt.no-bars')])]);
    if (!fromBuilding.others) return verdictOf(doubts);
  }
  const [kind, context] = [kindOf(member), contextOf(input)];
  const checks = kind.verify(context);
  return verdictOf(
    fromBuilding ? [...doubts, ...checks.map(unmarked)] : checks,
    checkedElsewhere,
    kind.limits?.(context),
  );
}

/** Never throws: a fault in the calculation becomes an `error` check. */
export function verifyInput(input: AnyInput): Verdict {
  try {
    return isBuilding(input)
      ? verdictOf(buildingKind.verify(input), [], buildingKind.limits?.(input))
      : verifyMember(input);
  } catch (error) {
    return errorVerdict(error);
  }
}

export function analyseInput(input: AnyInput): Analysis {
  if (isBuilding(input)) return buildingKind.analyse(input);
  const analysis = kindOf(input.member).analyse(contextOf(input));
  const imported = input.fromBuilding?.imported;
  if (!imported) return analysis;
  return {
    ...analysis,
    tables: [comparisonTable(comparisonsIn(input), imported.thresholdPercent), ...analysis.tables],
  };
}

/** Null for a kind of member that has no design. */
export function designInput(input: MemberInput): Design | null {
  return kindOf(input.member).design?.(contextOf(input)) ?? null;
}

export function steelOf(input: MemberInput): SteelQuantity[] {
  return kindOf(input.member).steel?.(contextOf(input)) ?? [];
}

/**
 * A member is combined over its own load cases, so its `1.4G + 1.4Q` may be the project's
 * `1.4G + 1.4G2 + 1.4Q`. This gives the project's name for each of the member's combinations.
 */
function projectNames(input: MemberInput, ofProject: readonly Combination[]): Map<string, string> {
  const used = new Set(input.loadCases.map(({ name }) => name));
  const listed = new Set(ofProject.map(({ name }) => name));
  const bySignature = new Map(
    ofProject.toReversed().map((each) => [signatureOf(restrictedTo(used, each)), each.name]),
  );
  const unlisted = combinationsOf(input).filter(({ name }) => !listed.has(name));
  return new Map(unlisted.map((each) => [each.name, bySignature.get(signatureOf(each)) ?? each.name]));
}

/** Analyses a parsed project's building, if any, and verifies every member. Each check names one of the listed combinations. */
export function verifyProject(project: Project): ProjectResult {
  const combinations = generateCombinations(project);
  const model = buildingInputOf(project);
  const analysis = model && openAnalysis(model);
  const [findings, placements] = [analysis?.findings, new Map(analysis?.placements())];
  const namesByLoadCases = new Map<string, Map<string, string>>();
  const members = project.members.map((member) => {
    const input = resolveMember(project, member, placements.get(member.name));
    const key = JSON.stringify(input.loadCases.map(({ name }) => name));
    const names = namesByLoadCases.get(key) ?? projectNames(input, combinations);
    namesByLoadCases.set(key, names);
    const verdict = verifyInput(input);
    const checks = verdict.checks.map((check) => ({
      ...check,
      combination: names.get(check.combination ?? '') ?? check.combination,
    }));
    return { name: member.name, kind: member.kind, ...verdict, checks };
  });
  if (!findings) return { combinations, members };
  const building = verifyInput(resolveBuilding(project, findings));
  return { combinations, members, building, comparison: compareForces(project, placements) };
}
