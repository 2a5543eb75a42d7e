import type { ProjectBasis } from '../../engine/inputs.ts';
import type { Verdict } from '../../engine/results.ts';
import { type AnyInput, verifyInput } from '../../engine/calculations.ts';
import { resolveStored, type StoredDefinition } from '../../members/packed.ts';
import { threadTask } from '../../platform/threads/task.ts';
import { type EncodedResults, type PendingMember, ResultRows } from './rows.ts';

export interface Batch {
  basis: ProjectBasis;
  members: PendingMember[];
  /** Shared memory that holds the index of the member in hand, which is all that a dead thread leaves. */
  progress: Int32Array;
}

/** A thread stops taking members after this, so that a task's time limit is in effect that of one member. */
const SLICE_MS = 500;

function inputOf(basis: ProjectBasis, { definition, placement }: PendingMember): AnyInput {
  return resolveStored(basis, JSON.parse(definition) as StoredDefinition, placement);
}

/** Verifies the first members of the batch, at least one. */
export function verifySlice(
  { basis, members, progress }: Batch,
  verify: (input: AnyInput) => Verdict = verifyInput,
): EncodedResults {
  const sliceEnds = performance.now() + SLICE_MS;
  const rows = new ResultRows();
  for (const member of members) {
    Atomics.store(progress, 0, rows.count);
    rows.add(member, verify(inputOf(basis, member)));
    if (performance.now() > sliceEnds) break;
  }
  return rows.encoded();
}

export const verifyBatch = threadTask(import.meta.url, 'verifyBatch', (batch: Batch) => verifySlice(batch));
