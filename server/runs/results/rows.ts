import { randomUUID } from 'node:crypto';
import type { Verdict } from '../../engine/results.ts';
import { hashOf } from '../../members/hash.ts';
import { CheckSplitter, type Forms, hexadecimal } from './forms.ts';

export interface PendingMember {
  memberId: string;
  revisionId: string;
  /** As JSON text, which only the thread parses. */
  definition: string;
  inputHash: string;
  /** Empty for a loose member. */
  placementHash: string;
  placement: Uint8Array | null;
}

/** Rows as text, which is cheap to pass out of a thread. */
export interface EncodedResults {
  count: number;
  /** A JSON array. */
  verifications: string;
  /** An SQL array for each of `CHECK_COLUMNS`. */
  checks: string[];
  checkForms: Forms;
  stepForms: Forms;
}

/** Finer than anything shown, and coarse enough that reordered arithmetic does not count as a moved result. */
const COMPARED_DIGITS = 6;

export function resultHashOf({ status, checks }: Verdict): string {
  const outcomes = checks.map((check) => {
    const values = [check.utilisation, check.demand, check.capacity];
    return [check.id, check.status, ...values.map((value) => value?.toPrecision(COMPARED_DIGITS))].join();
  });
  return hashOf([status, ...outcomes.sort()].join('\n'));
}

const CHECK_COLUMNS = [
  'verification',
  'position',
  'form',
  'stepForm',
  'utilisation',
  'demand',
  'capacity',
  'status',
  'numbers',
  'stepNumbers',
] as const;

type CheckRow = Record<(typeof CHECK_COLUMNS)[number], string | number>;

const orNull = (value: number | null): number | string => (Number.isFinite(value) ? value! : 'NULL');

/** Takes each verdict as it comes, so that its steps are garbage while they are still young. */
export class ResultRows {
  private readonly splitter = new CheckSplitter();
  private readonly verifications: object[] = [];
  private readonly checks: CheckRow[] = [];

  get count(): number {
    return this.verifications.length;
  }

  add({ memberId, revisionId, inputHash, placementHash }: PendingMember, verdict: Verdict): this {
    const { checks, ...outcome } = verdict;
    const key = { id: randomUUID(), memberId, revisionId, inputHash, placementHash };
    const verification = this.verifications.push({ ...key, ...outcome, resultHash: resultHashOf(verdict) });
    for (const [position, check] of checks.entries()) {
      const { form, stepForm, numbers, stepNumbers } = this.splitter.split(check);
      this.checks.push({
        verification,
        position,
        form,
        stepForm,
        utilisation: orNull(check.utilisation),
        demand: orNull(check.demand),
        capacity: orNull(check.capacity),
        status: check.status,
        numbers: `"${numbers}"`,
        stepNumbers: `"${stepNumbers}"`,
      });
    }
    return this;
  }

  encoded(): EncodedResults {
    return {
      count: this.count,
      verifications: JSON.stringify(this.verifications),
      checks: CHECK_COLUMNS.map((column) => {
        const array = `{${this.checks.map((row) => row[column]).join()}}`;
        return column === 'numbers' || column === 'stepNumbers' ? hexadecimal(array) : array;
      }),
      checkForms: this.splitter.checkForms.forms,
      stepForms: this.splitter.stepForms.forms,
    };
  }
}
