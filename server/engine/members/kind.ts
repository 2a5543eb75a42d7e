import type { Combination, LoadCase } from '../actions/fields.ts';
import type { Edition, ExposureClass } from '../core/fields.ts';
import type { Problem } from '../core/problem.ts';
import type { ConcreteInput } from '../code/materials/fields.ts';
import type { Analysis, Design } from '../core/analysis.ts';
import type { Check, Subject } from '../core/check.ts';
import type { SteelQuantity } from '../drafting/cut-bars.ts';
import type { Say } from '../drafting/pen.ts';
import type { Draft } from '../drafting/sheet.ts';
import type { Catalogue, Text } from '../core/text.ts';
import type { Bar, Shape } from '../section/fields.ts';

export type { SteelQuantity };

/** A member with library names replaced by their values. */
export type Resolved<M> = M extends { concrete: unknown; section: unknown }
  ? Omit<M, 'concrete' | 'section'> & { concrete: ConcreteInput; section: Shape }
  : M extends { concrete: unknown }
    ? Omit<M, 'concrete'> & { concrete: ConcreteInput }
    : M;

/** All that the calculation of one member may read. */
export interface MemberContext<M> {
  member: Resolved<M>;
  edition: Edition;
  /** The member's own, or else the project's. */
  exposureClass: ExposureClass;
  /** Only those that the member uses. */
  loadCases: LoadCase[];
  /** Of every kind, over those load cases. */
  combinations: Combination[];
}

/** Given when many members are designed at once. Only the best proposal is then wanted, with no tables. */
export interface DesignBrief<M = unknown> {
  /** Like members that are to have the same bars, for a kind whose forces cannot be joined in one context. */
  others?: MemberContext<M>[];
  /** The changes that solved a like member, from which the search may start. */
  like?: Record<string, unknown>;
  /** For a lift of a column: the bars of the lift above, in this section's coordinates. Empty at the top. */
  above?: Bar[];
}

export interface MemberKind<M, Fields = unknown> {
  /** Its entry in the project file. */
  fields: Fields;
  texts: Catalogue[];
  /** What the schema cannot see, such as a bar outside the concrete. Paths start at the member. */
  problems: (member: Resolved<M>) => Problem[];
  /** For a kind that takes a load case which it does not name, as a beam does for its self-weight. */
  withLoadCases?: (member: Resolved<M>, loadCases: LoadCase[]) => { member: Resolved<M>; used: string[] };
  loadCaseProblems?: (member: M, loadCases: LoadCase[]) => Problem[];
  verify: (context: MemberContext<M>) => Check[];
  /** What bears on this member and has no rule here. Each shows on the member, its approval and its report. */
  limits?: (context: MemberContext<M>) => Text[];
  /** Those that a `not-checked` of this member can carry; by default all. Others do not enter its input. */
  subjects?: (member: Resolved<M>) => readonly Subject[];
  analyse: (context: MemberContext<M>) => Analysis;
  design?: (context: MemberContext<M>, brief?: DesignBrief<M>) => Design;
  /** Its design is left out of a design of all members. */
  isDesignedByName?: true;
  /** The mass of the reinforcement by bar diameter. */
  steel?: (context: MemberContext<M>) => SteelQuantity[];
  /** Its reinforcement drawing, from the same cut bars as `steel`. */
  draw?: (context: MemberContext<M>, say: Say) => Draft | null;
}
