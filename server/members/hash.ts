import { createHash, type Hash } from 'node:crypto';
import { type Member, type MemberInput, type ProjectBasis, resolveMember } from '../engine/inputs.ts';

function withSortedKeys(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** Equal for equal values, whatever the order of their keys. */
export function canonicalJson(value: unknown): string {
  return JSON.stringify(value, withSortedKeys);
}

/** Stored hashes are compared with new ones, so a change here outdates every approval. */
export function hashOf(value: unknown): string {
  return createHash('sha256').update(canonicalJson(value)).digest('base64url');
}

/** Tags are for finding members, and a digest for the next import. The name and the storey say which member it is. */
export function withoutTags(member: object): object {
  return { ...member, tags: undefined, sourceDigest: undefined };
}

export function inputHashOf(input: MemberInput<object>): string {
  return hashOf({ ...input, member: withoutTags(input.member) });
}

/**
 * Gives `inputHashOf(resolveMember(basis, member))` for many members. The project's own combinations can be
 * megabytes, and members with the same load cases have the same. They come near the start of the canonical
 * text, so the hash is taken that far once, and each member goes on from a copy of it.
 */
export function inputHasher(basis: ProjectBasis): (member: Member) => string {
  const withoutCombinations = { ...basis, combinations: [] };
  const started = new Map<string, Hash>();
  const openingOf = (input: MemberInput): string =>
    canonicalJson(Object.fromEntries(Object.entries(input).filter(([key]) => key <= 'combinations'))).slice(
      0,
      -1,
    );
  return (member) => {
    const input = resolveMember(withoutCombinations, member);
    const opening = openingOf(input);
    const key = JSON.stringify([opening, input.loadCases.map(({ name }) => name)]);
    const hash = started.get(key) ?? createHash('sha256').update(openingOf(resolveMember(basis, member)));
    started.set(key, hash);
    const rest = canonicalJson({ ...input, member: withoutTags(input.member) }).slice(opening.length);
    return hash.copy().update(rest).digest('base64url');
  };
}

export function differInTagsAlone(before: object, after: object): boolean {
  return canonicalJson(withoutTags(before)) === canonicalJson(withoutTags(after));
}
