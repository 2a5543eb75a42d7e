import { inputLimits, type Member } from '../../engine/inputs.ts';
import type { Text } from '../../engine/results.ts';
import { excerpt, Findings, Unreadable } from '../findings.ts';
import {
  type DetailField,
  type Details,
  EVERY_GROUP,
  type Grid,
  type GridRow,
  groupText,
  type Values,
} from '../reading/details.ts';
import { type Field, folded } from '../reading/fields.ts';
import { type ImportTarget, validMember } from '../reading/target.ts';
import { indexLibrary, KINDS, type ScheduledMember, scheduledMember } from '../schedule/member.ts';
import { BadRow, ScheduleRow } from '../schedule/row.ts';
import { text } from '../texts/catalogue.ts';

type Kind = ScheduledMember['kind'];

/** A member as far as a file tells it. Any reader may make these, and `completeMembers` asks for the rest. */
export interface MemberDraft {
  name: string;
  /** Like members share it, and are asked about once. */
  group: string;
  values: Values;
}

const LISTED_NAMES = 5;
const SKIP = ['skip', 'ignorar'];

const COMMON: DetailField[] = ['kind', 'fck', 'steel', 'width', 'height'];
const STIRRUPS: DetailField[] = ['cover', 'stirrupDiameter', 'stirrupSpacing'];
const BARS: DetailField[] = ['diameter', 'barsX', 'barsY', 'barsAround', 'barDiameter'];
const LAYERS: DetailField[] = ['bottomBars', 'bottomDiameter', 'topBars', 'topDiameter'];
const FIELDS: Record<Kind, DetailField[]> = {
  column: [...COMMON, 'length', 'supports', ...STIRRUPS, ...BARS, 'crossTies'],
  beam: [...COMMON, 'length', 'supports', 'supportWidths', ...STIRRUPS, ...LAYERS],
  section: [...COMMON, 'cover', 'stirrupDiameter', ...BARS],
};
/** In the order of the grid. */
export const draftFields = [...new Set([...FIELDS.column, ...FIELDS.beam])];

class DraftRow extends ScheduleRow {
  override readonly needsBars = false;

  constructor(
    private readonly values: Partial<Record<Field, string>>,
    private readonly findings: Findings,
  ) {
    super();
  }

  refuse(field: Field, cause: Text): never {
    this.findings.problem(text('details.at', { field: text(`field.${field}`), cause }));
    throw new BadRow();
  }

  /** Its only warning is of a cover with no bars, which the row for every group may well give. */
  warn(): void {}

  text(field: Field): string | undefined {
    return this.values[field];
  }

  number(field: Field, part = this.text(field)): number | undefined {
    if (part === undefined) return undefined;
    const written = part.trim().replace(',', '.');
    if (/^\d*\.?\d+$/.test(written)) return Number(written);
    return this.refuse(field, text('number.unreadable', { written: excerpt(part) }));
  }
}

function kindOf({ kind = '' }: Values): Kind | undefined {
  return (Object.keys(KINDS) as Kind[]).find((each) =>
    KINDS[each].some((word) => folded(word) === folded(kind)),
  );
}

const SIZES: DetailField[] = ['width', 'height', 'diameter', 'section'];
const RIVALS: DetailField[][][] = [
  [['width', 'height'], ['diameter'], ['section']],
  [['fck'], ['concrete']],
];

/** A later layer wins, also over another way to say the same, as a diameter does over a width. */
function layered(...layers: Values[]): Values {
  return layers.reduce((below, above) => {
    const isGiven = (way: DetailField[]): boolean => way.some((field) => field in above);
    const outdone = RIVALS.flatMap((ways) =>
      ways.some(isGiven) ? ways.filter((way) => !isGiven(way)).flat() : [],
    );
    const kept = Object.entries(below).filter(([field]) => !outdone.includes(field as DetailField));
    return { ...Object.fromEntries(kept), ...above };
  });
}

/** Reinforcement may wait, since a member without it never passes. Nothing else has a default. */
function missingIn(values: Values): DetailField[] {
  const kind = kindOf(values);
  const needed: DetailField[] = ['kind', 'steel'];
  if (!values.concrete) needed.push('fck');
  if (!SIZES.slice(2).some((field) => values[field])) needed.push('width', 'height');
  if (kind === 'beam' || kind === 'column') needed.push('length', 'supports');
  return needed.filter((field) => values[field] === undefined);
}

function shared(values: Values[]): Values {
  const entries = Object.entries(values[0] ?? {}).map(([field, value]) => {
    const isSame = values.every((other) => other[field as DetailField] === value);
    return [field, isSame ? value : '…'];
  });
  return Object.fromEntries(entries) as Values;
}

/** The file comes before the row for every group, a group's own row before the file, and a member's before all. */
export function completeMembers(
  drafts: MemberDraft[],
  details: Details,
  { basis, members: stored }: ImportTarget,
  findings: Findings,
): { members: Member[]; grid: Grid } {
  if (stored.length + drafts.length > inputLimits.members)
    throw new Unreadable(text('schedule.too-many', { limit: inputLimits.members }));
  const groups = new Map<string, MemberDraft[]>();
  for (const draft of drafts) if (!groups.get(draft.group)?.push(draft)) groups.set(draft.group, [draft]);
  const library = indexLibrary(basis);
  const members: Member[] = [];

  function build(name: string, values: Values, faults: Findings): void {
    const row = new DraftRow(values, faults);
    try {
      const identity = { name, kind: row.choice('kind', KINDS, values.kind ?? '') };
      const member = validMember(scheduledMember(row, identity, undefined, library), basis, faults);
      if (member) members.push(member);
    } catch (error) {
      if (!(error instanceof BadRow)) throw error;
    }
  }

  const rows = [...groups].map(([group, like]): GridRow => {
    const given = details.of(group);
    const inherited = like.map(({ values }) => layered(details.of(EVERY_GROUP), values));
    const missing = new Set<DetailField>();
    const faults = new Findings();
    for (const [index, { name }] of like.entries()) {
      const values = layered(inherited[index] ?? {}, given, details.of(name));
      if (SKIP.includes(folded(values.kind ?? ''))) continue;
      const lacks = missingIn(values);
      for (const field of lacks) missing.add(field);
      if (lacks.length === 0 && faults.blockers === 0) build(name, values, faults);
    }
    for (const { cause } of faults.list())
      findings.ask('details', text('details.in-group', { group: groupText(group), cause }));
    const kind = kindOf({ ...inherited[0], ...given });
    return {
      group,
      names: like.slice(0, LISTED_NAMES).map(({ name }) => excerpt(name)),
      count: like.length,
      given,
      inherited: shared(inherited),
      fields: kind ? FIELDS[kind] : draftFields,
      missing: [...missing],
    };
  });
  return { members, grid: { name: 'members', rows } };
}
