import { isCombined } from './combination.ts';
import type { LoadCase } from './fields.ts';
import { byName } from './naming.ts';
import { loadCaseReferences } from './references.ts';
import { text } from '../core/input-texts.ts';
import type { Problem } from '../core/problem.ts';

interface Weighing {
  selfWeight?: boolean;
  selfWeightCase?: string;
  forces?: readonly unknown[];
}

/** Design cases are used as they are, and another program's forces already hold the self-weight. */
function carriesSelfWeight(member: Weighing, loadCases: readonly LoadCase[]): boolean {
  const named = new Set(loadCaseReferences(member).map(({ name }) => name));
  const hasCharacteristicLoad = loadCases.some(({ name, action }) => named.has(name) && !isCombined(action));
  if (member.selfWeight === false || (named.size > 0 && !hasCharacteristicLoad)) return false;
  const isAskedFor = member.selfWeight === true || member.selfWeightCase !== undefined;
  return isAskedFor || (hasCharacteristicLoad && !member.forces?.length);
}

/** The named case; else the first permanent one by name, preferring those that already load the member. */
function selfWeightCaseOf(member: Weighing, loadCases: readonly LoadCase[]): string | undefined {
  const permanents = loadCases.filter(({ action }) => action === 'permanent').sort(byName);
  if (member.selfWeightCase !== undefined)
    return permanents.find(({ name }) => name === member.selfWeightCase)?.name;
  const named = new Set(loadCaseReferences(member).map(({ name }) => name));
  return (permanents.find(({ name }) => named.has(name)) ?? permanents[0])?.name;
}

export function selfWeightProblems(member: Weighing, loadCases: readonly LoadCase[]): Problem[] {
  if (selfWeightCaseOf(member, loadCases)) return [];
  const cause = text('input.self-weight-case');
  if (member.selfWeightCase !== undefined) return [{ path: ['selfWeightCase'], cause }];
  return carriesSelfWeight(member, loadCases) ? [{ path: ['selfWeight'], cause }] : [];
}

/** Afterwards `selfWeightCase` is present exactly when the member carries its own weight. */
export function withSelfWeightCase<M extends Weighing>(
  member: M,
  loadCases: readonly LoadCase[],
): { member: M; used: string[] } {
  const selfWeightCase = carriesSelfWeight(member, loadCases) && selfWeightCaseOf(member, loadCases);
  if (selfWeightCase)
    return { member: Object.assign({}, member, { selfWeightCase }), used: [selfWeightCase] };
  const { selfWeightCase: _named, ...rest } = member;
  return { member: rest as M, used: [] };
}
