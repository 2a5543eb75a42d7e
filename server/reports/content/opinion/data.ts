import type { Comparison } from '../../../engine/calculations.ts';
import type { Check } from '../../../engine/results.ts';
import type { Member, ProjectBasis } from '../../../engine/inputs.ts';
import type { ReviewState } from '../../../platform/database/generated/enums.ts';
import type { ReportedMember, ReportedReview, ReportedVerdict, Signature } from '../data.ts';

const OUTLINE_KEYS = [
  'name',
  'kind',
  'storey',
  'concrete',
  'steel',
  'section',
  'place',
  'outlineM',
  'openingsM',
  'edges',
] as const;

type ValueIn<Each, Key> = Each extends unknown ? (Key extends keyof Each ? Each[Key] : never) : never;

/** What it is made of and where it stands. */
export type MemberOutline = Pick<Member, 'name' | 'kind'> & {
  [Key in (typeof OUTLINE_KEYS)[number]]?: ValueIn<Member, Key>;
};

export function memberOutlineOf(definition: Member): MemberOutline {
  const kept = Object.entries(definition).filter(([key]) => OUTLINE_KEYS.some((each) => each === key));
  return Object.fromEntries(kept) as MemberOutline;
}

export type BriefCheck = Omit<Check, 'steps'>;

/** A member as the opinion needs it, light enough for a whole project to be held at once. */
export interface BriefMember {
  outline: MemberOutline;
  /** It may leave out the checks that passed or did not apply, if they have no warning. */
  verification: (Omit<ReportedVerdict, 'checks'> & { checks: BriefCheck[] }) | null;
  reviewState: ReviewState;
  review: ReportedReview | null;
}

export interface Remark extends Signature {
  text: string;
  /** Where the reply is a new revision of the member. */
  revisionNumber?: number;
}

/** A thread of comments, or a request for changes. */
export interface Finding {
  source: 'thread' | 'request';
  member: { name: string; kind: string; isArchived: boolean };
  checkId: string | null;
  revisionNumber: number;
  /** The first is the finding, and the rest are its replies. */
  remarks: Remark[];
  closure: Signature | null;
}

/** A placed member that also has the designer's forces. */
export interface ComparedMember extends Pick<Member, 'name' | 'kind'> {
  /** Of the forces that were compared. */
  count: number;
  /** One for each force that differs. */
  flags: NonNullable<Comparison['flag']>[];
  worst: Comparison | undefined;
  /** N in each load case, if it stands on a foundation. */
  foundationLoads: Comparison[];
}

/** What the opinion says of the whole project, whatever the volume holds. */
export interface Opinion {
  basis: ProjectBasis;
  members: BriefMember[];
  building: ReportedMember | null;
  compared: ComparedMember[];
  findings: Finding[];
  /** In step with the building's `leftOut`. Null where it is not accepted, or nobody is on record. */
  acceptances: (Signature | null)[];
}
