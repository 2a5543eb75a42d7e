import { authorise } from '../platform/access.ts';
import type { Context } from '../platform/context.ts';
import type { Member } from '../platform/database/generated/client.ts';
import { badInput, notFound } from '../platform/errors.ts';
import { loadBasis } from '../projects/basis/store.ts';
import { changeProject, type ProjectChange } from '../projects/change.ts';
import { parseOptionalNote, parseRecord } from '../projects/fields.ts';
import { authoriseMembers, noSuchRevision } from '../members/access.ts';
import { inheritAuthors } from '../members/authors.ts';
import { mapGently, readInBatches } from '../members/batches.ts';
import { type Definition, definitionOf, type StoredMember, storedMembers } from '../members/definitions.ts';
import { findRevision } from '../members/loaders.ts';
import { draftOf, isUnchanged, saveDrafts } from './drafts.ts';
import { prepareMembers } from '../members/parse.ts';
import { refuseStaleWrite, refuseTakenNames } from './refusals.ts';

/** A member, and the revision that a write to it started from. */
export interface Base {
  id: string;
  baseRevision: number;
}

export interface BulkEdit {
  /** Top-level keys replace those of each member; null removes one. */
  changes?: unknown;
  addTags?: string[] | null;
  removeTags?: string[] | null;
}

export interface Copy {
  id: string;
  name: string;
  storey?: string | null;
}

type Message = string | null | undefined;

function inOrder<Row extends { id: string }>(ids: string[], rows: Row[]): Row[] {
  const byId = new Map(rows.map((row) => [row.id, row]));
  return ids.flatMap((id) => byId.get(id) ?? []);
}

/** As this change leaves them, in the order asked for. */
export async function changedMembers({ tx }: ProjectChange, ids: string[]): Promise<Member[]> {
  return inOrder(
    ids,
    await readInBatches(ids, (batch) => tx.member.findMany({ where: { id: { in: batch } } })),
  );
}

async function membersToChange({ tx, project }: ProjectChange, ids: string[]): Promise<StoredMember[]> {
  return inOrder(ids, await storedMembers(tx, project.id, { ids }));
}

function only([member]: Member[]): Member {
  if (!member) throw notFound();
  return member;
}

export async function createMember(
  context: Context,
  projectId: string,
  json: unknown,
  message: Message,
): Promise<Member> {
  await authorise(context, projectId, 'design');
  return changeProject(context, projectId, async (change) => {
    const basis = await loadBasis(change.tx, change.project);
    const drafts = (await prepareMembers(change.threads, basis, [json], 'parse')).map((each) =>
      draftOf(each),
    );
    await refuseTakenNames(change, drafts);
    await saveDrafts(change, drafts, parseOptionalNote('message', message));
    return only(
      await changedMembers(
        change,
        drafts.map(({ memberId }) => memberId),
      ),
    );
  });
}

/** Gives each member a new revision, or none of them. An edit that changes nothing makes no revision. */
async function revise(
  context: Context,
  bases: Base[],
  edit: (definition: Definition) => unknown,
  message: Message,
): Promise<Member[]> {
  const ids = bases.map(({ id }) => id);
  const projectId = await authoriseMembers(context, ids, 'design', 'members');
  if (new Set(ids).size < ids.length) {
    throw badInput(['members'], { en: 'A member is listed twice.', pt: 'Um elemento aparece duas vezes.' });
  }
  return changeProject(context, projectId, async (change) => {
    const members = await membersToChange(change, ids);
    for (const [index, member] of members.entries()) {
      await refuseStaleWrite(change, member, bases[index]?.baseRevision ?? 0);
    }
    const basis = await loadBasis(change.tx, change.project);
    const edited = await mapGently(members, ({ definition }) => edit(definition));
    const prepared = await prepareMembers(change.threads, basis, edited, 'parse');
    const drafts = await mapGently(prepared, (each, index) => {
      const member = members[index];
      return member && !isUnchanged(member, each.definition) ? [draftOf(each, member)] : [];
    });
    await refuseTakenNames(change, drafts.flat());
    await saveDrafts(change, drafts.flat(), parseOptionalNote('message', message));
    return changedMembers(change, ids);
  });
}

export async function updateMember(
  context: Context,
  base: Base,
  json: unknown,
  message: Message,
): Promise<Member> {
  return only(await revise(context, [base], () => json, message));
}

function withEdit(definition: Definition, { changes, addTags, removeTags }: BulkEdit): unknown {
  const edited: Record<string, unknown> = { ...definition, ...parseRecord('changes', changes ?? {}) };
  const before: unknown[] = Array.isArray(edited.tags) ? edited.tags : [];
  const added = (addTags ?? []).map((tag) => tag.trim().normalize());
  const tags = new Set([...before, ...added]);
  for (const tag of removeTags ?? []) tags.delete(tag);
  const isRetagged = tags.size !== before.length || before.some((tag) => !tags.has(tag));
  if (isRetagged) edited.tags = tags.size > 0 ? [...tags] : null;
  return Object.fromEntries(Object.entries(edited).filter(([, value]) => value !== null));
}

export function editMembers(
  context: Context,
  bases: Base[],
  edit: BulkEdit,
  message: Message,
): Promise<Member[]> {
  return revise(context, bases, (definition) => withEdit(definition, edit), message);
}

export async function restoreRevision(context: Context, base: Base, number: number): Promise<Member> {
  await authoriseMembers(context, [base.id], 'design');
  const revision = await findRevision(context, base.id, number);
  if (!revision) throw noSuchRevision('revision', number);
  const message = { en: `Restores revision ${number}`, pt: `Restaura a revisão ${number}` };
  return updateMember(context, base, definitionOf(revision), message[context.language]);
}

export async function duplicateMembers(context: Context, copies: Copy[]): Promise<Member[]> {
  const ids = copies.map(({ id }) => id);
  const projectId = await authoriseMembers(context, ids, 'design', 'copies');
  return changeProject(context, projectId, async (change) => {
    const originals = await membersToChange(change, ids);
    const basis = await loadBasis(change.tx, change.project);
    const list = copies.map(({ name, storey }, index) => {
      const original = originals[index]?.definition;
      // A copy is not the member that a model's next revision, or its forces, should match.
      return {
        ...original,
        name,
        storey: storey ?? original?.storey,
        sourceId: undefined,
        sourceDigest: undefined,
      };
    });
    const pathOf = (index: number): [string, number] => ['copies', index];
    const prepared = await prepareMembers(change.threads, basis, list, 'parse', pathOf);
    const drafts = prepared.map((each) => draftOf(each));
    await refuseTakenNames(change, drafts, pathOf);
    await saveDrafts(change, drafts, null);
    const copyIds = drafts.map(({ memberId }) => memberId);
    await inheritAuthors(change, copyIds, ids);
    return changedMembers(change, copyIds);
  });
}
