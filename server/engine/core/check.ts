import type { Step } from './formula.ts';
import { worstOf } from './select.ts';
import type { Text } from './text.ts';
import { text } from './texts.ts';

export type CheckStatus = 'pass' | 'fail' | 'not-applicable' | 'not-checked' | 'error';
export type CheckCategory = 'ultimate' | 'service' | 'detailing';

export const subjects = [
  'anchorage',
  'laps',
  'hanger-steel',
  'flange-steel',
  'lateral-stability',
  'cross-ties',
  'prestress-transfer',
  'precast-joists',
] as const;
export type Subject = (typeof subjects)[number];

export const subjectName = (subject: Subject): Text => text(`subject.${subject}`);

/** What a check is. Its `id` is also the key of its title. */
export interface CheckHeading {
  id: string;
  category: CheckCategory;
  clause: string;
  unit: string;
  /** Lets a project say that it covers, elsewhere, what this check lacks the data for. */
  subject?: Subject;
}

/** Two values whose ratio is a check's utilisation. */
export interface Governing {
  /** What they measure. */
  label: Text;
  demand: number;
  capacity: number;
  unit: string;
}

export interface Check extends CheckHeading {
  status: CheckStatus;
  utilisation: number | null;
  demand: number | null;
  capacity: number | null;
  /** Present when the utilisation is not demand / capacity. */
  governing?: Governing;
  /** On a `not-checked` whose subject the project covers, so that it leaves the member complete. */
  checkedElsewhere?: boolean;
  /** The name of the governing combination. */
  combination: string | null;
  place: Text | null;
  /** Why it was not checked, what ended it, or how to read it. */
  note: Text | null;
  /** Something that the verdict does not count but a reviewer should know. */
  warning: Text | null;
  steps: Step[];
}

export type CheckDetails = Partial<Pick<Check, 'combination' | 'place' | 'note' | 'warning' | 'steps'>>;

interface Comparison extends CheckDetails {
  /** For a lower limit, the demand is what the rule asks and the capacity is what the member provides. */
  demand: number;
  capacity: number;
  /** Defaults to demand / capacity. Any other needs its `governing` pair. */
  utilisation?: number;
  governing?: Governing | undefined;
}

/** Stands for "no capacity at all", since JSON and SQL sorting have no use for infinity. */
export const MAX_UTILISATION = 999;

/** Binary noise only: a spacing of exactly the limit must not fail by one unit in the last place. */
const ROUNDING_NOISE = 1e-12;

function blank(heading: CheckHeading, status: CheckStatus, details: CheckDetails): Check {
  const check: Check = {
    id: heading.id,
    status,
    utilisation: null,
    demand: null,
    capacity: null,
    unit: heading.unit,
    clause: heading.clause,
    category: heading.category,
    combination: details.combination ?? null,
    place: details.place ?? null,
    note: details.note ?? null,
    warning: details.warning ?? null,
    steps: details.steps ?? [],
  };
  if (heading.subject) check.subject = heading.subject;
  return check;
}

function ratio(demand: number, capacity: number): number {
  if (capacity > 0) return demand / capacity;
  return demand === 0 && capacity === 0 ? 0 : Infinity;
}

const finiteOrNull = (value: number | undefined): number | null =>
  value !== undefined && Number.isFinite(value) ? value : null;

function measured(check: Check, utilisation: number, known: Partial<Comparison>): Check {
  check.utilisation = utilisation;
  check.demand = finiteOrNull(known.demand);
  check.capacity = finiteOrNull(known.capacity);
  if (known.governing) check.governing = known.governing;
  return check;
}

/** The only way to a pass. NaN or a negative utilisation is an error. */
export function compared(heading: CheckHeading, comparison: Comparison): Check {
  const { demand, capacity, utilisation: exact = ratio(demand, capacity) } = comparison;
  if (Number.isNaN(demand) || Number.isNaN(capacity) || !(exact >= 0)) {
    return blank(heading, 'error', { ...comparison, note: text('check.not-a-number') });
  }
  const utilisation = Math.abs(exact - 1) < ROUNDING_NOISE ? 1 : Math.min(exact, MAX_UTILISATION);
  return measured(blank(heading, utilisation <= 1 ? 'pass' : 'fail', comparison), utilisation, comparison);
}

/** A failure whatever the numbers say, such as instability. Its utilisation is always above 1. */
export function failed(heading: CheckHeading, note: Text, known: Partial<Comparison> = {}): Check {
  const { utilisation = NaN } = known;
  const shown = utilisation > 1 ? Math.min(utilisation, MAX_UTILISATION) : MAX_UTILISATION;
  return measured(blank(heading, 'fail', { ...known, note }), shown, known);
}

export function notChecked(heading: CheckHeading, why: Text, details: CheckDetails = {}): Check {
  return blank(heading, 'not-checked', { ...details, note: why });
}

export function notApplicable(heading: CheckHeading, why: Text, details: CheckDetails = {}): Check {
  return blank(heading, 'not-applicable', { ...details, note: why });
}

export function errored(heading: CheckHeading, why: Text, details: CheckDetails = {}): Check {
  return blank(heading, 'error', { ...details, note: why });
}

/** A check that was not made ranks between every pass and every failure. */
export const rankOf = ({ status, utilisation }: Check): number =>
  status === 'not-applicable' ? -1 : (utilisation ?? 1 + 10 * ROUNDING_NOISE);

/** There must be one at least. */
export const worstCheck = (checks: Iterable<Check>): Check => worstOf(checks, rankOf)!;

/** The pair to show beside the utilisation. */
export function shownPair(check: Check): Pick<Check, 'demand' | 'capacity' | 'unit'> {
  return check.governing ?? check;
}

export function withoutForces(heading: CheckHeading): Check {
  return notChecked(heading, text('check.no-forces'));
}
