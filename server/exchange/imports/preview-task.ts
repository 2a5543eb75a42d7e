import { isDeepStrictEqual } from 'node:util';
import { isPlaced, type LoadCase, type Member, type ProjectBasis } from '../../engine/inputs.ts';
import { startsAnalysis } from '../../members/building-hashes.ts';
import { differInTagsAlone } from '../../members/hash.ts';
import { threadTask } from '../../platform/threads/task.ts';
import { parseBatches, toBatches } from '../files/batches.ts';
import type { PlanOptions, Reading } from '../plan.ts';
import { planFile } from '../readers.ts';

export interface MemberChange {
  name: string;
  memberId: string | null;
  kind: string;
  storey: string | null;
  added: boolean;
  /** A model's next revision lacks it. */
  removed?: boolean;
  /** The top-level keys that differ. */
  fields: string[];
  /** Those whose forces differ. */
  loadCases: string[];
  outdatesApproval: boolean;
}

export interface Preview extends Reading {
  addedCount: number;
  changedCount: number;
  outdatedApprovalCount: number;
  newLoadCases: LoadCase[];
}

export interface PreviewInput {
  bytes: Uint8Array;
  basis: ProjectBasis;
  definitions: string[];
  states: { id: string; name: string; isApproved: boolean }[];
  options: Omit<PlanOptions, 'onProgress'>;
  /** Shared with the job, which reads from it the thousandths of the file that are read. */
  progress: Int32Array;
}

export interface PreviewOutput {
  preview: Preview;
  /** JSON arrays. */
  members: string[];
  changes: string[];
}

function differingKeys(before: Iterable<[string, unknown]>, after: Iterable<[string, unknown]>): string[] {
  const [old, fresh] = [new Map(before), new Map(after)];
  return [...new Set([...fresh.keys(), ...old.keys()])].filter(
    (key) => !isDeepStrictEqual(old.get(key), fresh.get(key)),
  );
}

function forcesByCase(member: Member | undefined): [string, unknown][] {
  return (member?.forces ?? []).map((entry) => [entry.loadCase, entry]);
}

export function basisAfter(
  before: ProjectBasis,
  { newLoadCases, model }: Pick<Preview, 'newLoadCases' | 'model'>,
): ProjectBasis {
  const loadCases = [...before.loadCases, ...newLoadCases];
  return { ...before, loadCases, ...(model?.building && { building: model.building }) };
}

async function makePreview({
  bytes,
  basis,
  definitions,
  states,
  options,
  progress,
}: PreviewInput): Promise<PreviewOutput> {
  const stored = parseBatches<Member>(definitions);
  const onProgress = (fraction: number): void => void Atomics.store(progress, 0, fraction * 1000);
  const { members, ...reading } = await planFile(
    bytes,
    { basis, members: stored },
    { ...options, onProgress },
  );

  const storedByName = new Map(stored.map((member) => [member.name, member]));
  const stateByName = new Map(states.map((state) => [state.name, state]));
  const changes = members.map((member): MemberChange => {
    const before = storedByName.get(member.name);
    const state = stateByName.get(member.name);
    return {
      name: member.name,
      memberId: state?.id ?? null,
      kind: member.kind,
      storey: member.storey ?? null,
      added: !before,
      fields: before
        ? differingKeys(Object.entries(before), Object.entries(member)).filter(
            (key) => key !== 'sourceDigest',
          )
        : [],
      loadCases: differingKeys(forcesByCase(before), forcesByCase(member)),
      outdatesApproval: (state?.isApproved ?? false) && !(before && differInTagsAlone(before, member)),
    };
  });
  const addedCount = changes.filter(({ added }) => added).length;
  const changedCount = changes.length - addedCount;
  const unrevised = (name: string): MemberChange => {
    const { kind = '', storey = null } = storedByName.get(name) ?? {};
    const { id: memberId = null, isApproved: outdatesApproval = false } = stateByName.get(name) ?? {};
    return { name, memberId, kind, storey, added: false, fields: [], loadCases: [], outdatesApproval };
  };
  for (const name of reading.model?.removed ?? []) changes.push({ ...unrevised(name), removed: true });

  const listed = new Set(changes.map(({ name }) => name));
  const kept = stored.filter(({ name }) => !listed.has(name));
  const after = { ...basisAfter(basis, reading), members: [...kept, ...members] };
  // Those that stay as they are lose their approvals too, when the building is analysed again.
  if (reading.isReady && startsAnalysis({ ...basis, members: stored }, after)) {
    const placed = kept
      .filter((member) => isPlaced(member, basis.building))
      .map(({ name }) => unrevised(name));
    changes.push(...placed.filter(({ outdatesApproval }) => outdatesApproval));
  }
  changes.sort((a, b) => Number(b.outdatesApproval) - Number(a.outdatesApproval));

  const outdatedApprovalCount = changes.filter(({ outdatesApproval }) => outdatesApproval).length;
  return {
    preview: { ...reading, addedCount, changedCount, outdatedApprovalCount },
    members: toBatches(members),
    changes: toBatches(changes),
  };
}

export const previewTask = threadTask(import.meta.url, 'previewTask', makePreview);
