import { grouped, groupsOf } from '../../../engine/geometry.ts';
import {
  formatNumber,
  formatUtilisation,
  type Language,
  render,
  shownPair,
  subjectName,
} from '../../../engine/results.ts';
import { colours } from '../../pdf/sheet.ts';
import { say } from '../words.ts';
import type { BriefCheck } from './data.ts';
import { drawListed, drawNone, type Listed, namesOf, type Subject, type Writing } from './lists.ts';

interface Found {
  subject: Subject;
  check: BriefCheck;
}

function checksWhere({ subjects }: Writing, holds: (check: BriefCheck) => boolean): Found[] {
  return subjects.flatMap((subject) =>
    (subject.verification?.checks ?? []).filter(holds).map((check) => ({ subject, check })),
  );
}

const titleOf = ({ id, clause }: BriefCheck, language: Language): string =>
  render({ key: id }, language) + (clause && ` (${clause})`);

/** One row for each thing that is said, with all the members that it is said of. */
function bySaying(writing: Writing, said: { subject: Subject; text: string }[]): Listed[] {
  return [...grouped(said, ({ text }) => text)].map(([text, group]) => ({
    cells: [text],
    names: namesOf(
      writing,
      group.map(({ subject }) => subject),
    ),
  }));
}

function detailOf(check: BriefCheck, language: Language): string {
  const { demand, capacity, unit } = shownPair({ ...check, steps: [] });
  const pair =
    demand !== null &&
    capacity !== null &&
    `${say(language, 'demand')} ${formatNumber(demand, language)}, ${say(language, 'capacity').toLowerCase()} ${formatNumber(capacity, language)} ${unit}`;
  const parts = [
    check.place && render(check.place, language),
    pair,
    check.note && render(check.note, language),
  ];
  return parts.flatMap((part) => (part ? part.trim().replace(/\.?$/, '.') : [])).join(' ');
}

export function drawFailures(writing: Writing): void {
  const { sheet, language } = writing;
  const failed = checksWhere(writing, ({ status }) => status === 'fail').sort(
    (a, b) => (b.check.utilisation ?? 0) - (a.check.utilisation ?? 0),
  );
  const listed = groupsOf(failed, ({ check }) => check.id).map((group): Listed => {
    const { subject, check } = group[0]!;
    return {
      cells: [
        { text: titleOf(check, language), font: 'bold', colour: colours.fail },
        say(language, 'failures.worst', { member: subject.name, detail: detailOf(check, language) }),
      ],
      names: [...grouped(group, (each) => each.subject)].map(
        ([{ name }, [worst]]) => `${name}\u00a0(${formatUtilisation(worst!.check.utilisation, language)})`,
      ),
    };
  });
  drawListed(writing, [1, 1.5, 1.5], listed, ['check', 'result', 'members-utilisation']);
  const warned = checksWhere(writing, ({ warning }) => warning !== null).map(({ subject, check }) => ({
    subject,
    text: `${titleOf(check, language)}. ${render(check.warning!, language)}`,
  }));
  if (warned.length === 0) return;
  sheet.heading(say(language, 'warnings'), 3, 30);
  drawListed(writing, [2, 1], bySaying(writing, warned), ['check', 'members']);
}

export function drawElsewhere(writing: Writing): void {
  const { sheet, language, basis, subjects } = writing;
  const stated = basis.checkedElsewhere ?? [];
  if (stated.length === 0) return drawNone(writing);
  sheet.paragraph(say(language, 'elsewhere.relied'));
  const listed = stated.map((each) => ({
    cells: [render(subjectName(each), language)],
    names: namesOf(
      writing,
      subjects.filter(({ verification }) => verification?.checkedElsewhere.includes(each)),
    ),
  }));
  drawListed(writing, [1, 1], listed, ['check', 'members']);
}

export function drawNotChecked(writing: Writing): void {
  const { sheet, language, subjects, building } = writing;
  const open = checksWhere(
    writing,
    ({ status, checkedElsewhere }) => (status === 'not-checked' || status === 'error') && !checkedElsewhere,
  );
  const explained = new Set(open.map(({ subject }) => subject));
  const unchecked = [
    ...subjects.flatMap((subject) => {
      if (!subject.verification) return { subject, text: say(language, 'unchecked.unverified') };
      const isSilent = subject.verification.status === 'incomplete' && !explained.has(subject);
      return isSilent ? { subject, text: say(language, 'unchecked.no-pass') } : [];
    }),
    ...open.map(({ subject, check }) => {
      const error = check.status === 'error' ? `${say(language, 'status.error')}: ` : '';
      return {
        subject,
        text: `${error}${titleOf(check, language)}. ${check.note ? render(check.note, language) : ''}`,
      };
    }),
  ];
  sheet.heading(say(language, 'unchecked.checks'), 3, 30);
  drawListed(writing, [2, 1], bySaying(writing, unchecked), ['check', 'members']);

  const limits = subjects.flatMap((subject) => {
    const stated = subject.verification?.limits;
    const texts =
      stated === null
        ? [say(language, 'limits-unlisted-brief')]
        : stated?.map((limit) => render(limit, language));
    return (texts ?? []).map((text) => ({ subject, text }));
  });
  sheet.heading(say(language, 'unchecked.limits'), 3, 30);
  if (!building) sheet.paragraph(say(language, 'scope'));
  if (building || limits.length > 0) {
    const inOrder = limits.toSorted((a, b) => a.text.localeCompare(b.text, language));
    drawListed(writing, [2, 1], bySaying(writing, inOrder), ['limit', 'members']);
  }
}
