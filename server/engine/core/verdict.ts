import type { Check, CheckHeading, Subject } from './check.ts';
import { stopped } from './rule.ts';
import type { Text } from './text.ts';

export type MemberStatus = 'pass' | 'fail' | 'incomplete';

export interface Verdict {
  status: MemberStatus;
  /** The largest utilisation of any check. */
  utilisation: number | null;
  /** The same without the detailing rules, which often stand at their limit by choice. */
  loadUtilisation: number | null;
  checks: Check[];
  /** The subjects that lack data here, and that the project says it covers elsewhere. */
  checkedElsewhere: Subject[];
  /** What bears on the member and has no rule. */
  limits: Text[];
}

function statusOf(checks: readonly Check[]): MemberStatus {
  const has = (status: Check['status']): boolean =>
    checks.some((check) => check.status === status && !check.checkedElsewhere);
  if (has('fail')) return 'fail';
  return has('not-checked') || has('error') || !has('pass') ? 'incomplete' : 'pass';
}

function largestUtilisation(checks: readonly Check[]): number | null {
  const values = checks.map((check) => check.utilisation).filter((value) => value !== null);
  return values.length > 0 ? Math.max(...values) : null;
}

/** A subject that is checked elsewhere excuses missing data, and never a breach or an error. */
export function verdictOf(made: Check[], elsewhere: readonly Subject[] = [], limits: Text[] = []): Verdict {
  const isCovered = ({ status, subject }: Check): boolean =>
    status === 'not-checked' && subject !== undefined && elsewhere.includes(subject);
  const checks = made.map((check) => (isCovered(check) ? { ...check, checkedElsewhere: true } : check));
  return {
    status: statusOf(checks),
    utilisation: largestUtilisation(checks),
    loadUtilisation: largestUtilisation(checks.filter((check) => check.category !== 'detailing')),
    checks,
    checkedElsewhere: elsewhere.filter((each) =>
      made.some((check) => check.subject === each && isCovered(check)),
    ),
    limits,
  };
}

const calculation: CheckHeading = { id: 'member.calculation', category: 'ultimate', clause: '', unit: '' };

/** The verdict for a member whose calculation crashed or was cut off. */
export function errorVerdict(error: unknown): Verdict {
  return verdictOf([stopped(calculation, error)]);
}
