import { grouped } from '../../../engine/geometry.ts';
import type { Language } from '../../../engine/results.ts';
import { kindName } from '../../../engine/inputs.ts';
import { colours, type Sheet } from '../../pdf/sheet.ts';
import { drawTable, type TableCell } from '../../pdf/table.ts';
import type { Locale, ReportedMember } from '../data.ts';
import { say, type Word } from '../words.ts';
import type { BriefMember, Opinion } from './data.ts';

/** A member, or the building's own checks. */
export type Subject = Omit<BriefMember, 'outline'> & { name: string; kind: string };

/** What every part of the opinion is drawn from. */
export interface Writing extends Opinion, Locale {
  sheet: Sheet;
  /** The building first. */
  subjects: Subject[];
}

/** A table's row is never split, so a longer list goes on in the next one. */
const NAMES_PER_ROW = 60;
const FEW = 4;

export function subjectsOf({ members, building }: Opinion, language: Language): Subject[] {
  const whole = (row: ReportedMember): Subject => ({
    ...row,
    kind: 'building',
    name: kindName('building', language),
  });
  return [
    ...(building ? [whole(building)] : []),
    ...members.map(({ outline: { name, kind }, ...rest }) => ({ ...rest, name, kind })),
  ];
}

export const statusOf = ({
  verification,
}: Pick<Subject, 'verification'>): 'pass' | 'fail' | 'incomplete' | 'unverified' =>
  verification?.status ?? 'unverified';

/** Each by name, or "all" for a whole kind, with the few that are excepted. */
export function namesOf({ subjects, language }: Writing, some: readonly Subject[]): string[] {
  return [...grouped(new Set(some), ({ kind }) => kind)].flatMap(([kind, ofKind]) => {
    const meant = new Set(ofKind);
    const rest = subjects.filter((each) => each.kind === kind && !meant.has(each)).map(({ name }) => name);
    const all = { kind: kindName(kind, language), count: ofKind.length + rest.length };
    if (ofKind.length <= FEW * (rest.length + 1) || rest.length > NAMES_PER_ROW)
      return ofKind.map(({ name }) => name);
    return rest.length === 0
      ? say(language, 'all-of-kind', all)
      : say(language, 'all-but', { ...all, names: rest.join(', ') });
  });
}

export interface Listed {
  cells: (string | TableCell)[];
  names: string[];
}

export function drawNone({ sheet, language }: Writing): void {
  sheet.paragraph(say(language, 'none'), { colour: colours.muted });
}

/** A table whose last column names members. */
export function drawListed(writing: Writing, shares: number[], listed: Listed[], header?: Word[]): void {
  if (listed.length === 0) return drawNone(writing);
  const rows = listed.flatMap(({ cells, names }) =>
    Array.from({ length: Math.max(1, Math.ceil(names.length / NAMES_PER_ROW)) }, (_, part) => [
      ...(part === 0 ? cells : cells.map(() => '')),
      names.slice(part * NAMES_PER_ROW, (part + 1) * NAMES_PER_ROW).join(', '),
    ]),
  );
  drawTable(writing.sheet, { header: header?.map((word) => say(writing.language, word)), rows, shares });
}
