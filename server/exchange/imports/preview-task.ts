import { isDeepStrictEqual } from 'node:util';
import type { LoadCase, Member, ProjectBasis } from '../../engine/inputs.ts';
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
  for (const name of reading.model?.removed ?? []) {
    const { kind = '', storey = null } = storedByName.get(name) ?? {};
    const { id: memberId = null, isApproved: outdatesApproval = false } = stateByName.get(name) ?? {};
    changes.push({
      name,
      memberId,
      kind,
      storey,
      added: false,
      removed: true,
      fields: [],
      loadCases: [],
      outdatesApproval,
    });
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
