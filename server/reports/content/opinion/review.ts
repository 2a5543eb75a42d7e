import { groupsOf } from '../../../engine/geometry.ts';
import { render } from '../../../engine/results.ts';
import { kindName } from '../../../engine/inputs.ts';
import { colours } from '../../pdf/sheet.ts';
import { drawTable, type TableCell } from '../../pdf/table.ts';
import { labelCell, reviewCell, statusCell } from '../cells.ts';
import type { Signature } from '../data.ts';
import { formatDate, say } from '../words.ts';
import type { Finding } from './data.ts';
import { drawListed, drawNone, namesOf, statusOf, type Writing } from './lists.ts';

const INDENT = 12;
const signed = ({ authorName, createdAt }: Signature, writing: Writing): string =>
  [authorName, formatDate(createdAt, writing)].filter(Boolean).join(', ');

/** Paragraphs and not a table, since a comment may be longer than a page. */
function drawFinding(writing: Writing, finding: Finding, index: number): void {
  const { sheet, language } = writing;
  const { member, source, checkId, revisionNumber, remarks, closure } = finding;
  const title = [
    `${index + 1}. ${member.kind === 'building' ? kindName(member.kind, language) : member.name}` +
      (member.isArchived ? ` (${say(language, 'finding.archived')})` : ''),
    checkId && render({ key: checkId }, language),
    say(language, `finding.${source}`, { number: revisionNumber }),
  ];
  sheet.heading(title.filter(Boolean).join(' · '), 3, 36);
  for (const [position, remark] of remarks.entries()) {
    const { text, revisionNumber: number } = remark;
    const indent = position === 0 ? 0 : INDENT;
    sheet.reserve(24);
    sheet.paragraph(signed(remark, writing), { size: 7, colour: colours.muted, indent });
    sheet.y -= 3;
    sheet.paragraph(number ? say(language, 'finding.revised', { number, text }) : text, { size: 8, indent });
  }
  sheet.paragraph(
    closure
      ? `${say(language, `finding.closed.${source}`)} · ${signed(closure, writing)}`
      : say(language, 'finding.open'),
    { font: 'bold', size: 7.5, colour: closure ? colours.pass : colours.warning },
  );
  sheet.rule(sheet.y);
}

export function drawFindings(writing: Writing): void {
  if (writing.findings.length === 0) drawNone(writing);
  writing.findings.forEach((finding, index) => drawFinding(writing, finding, index));
}

export function drawExceptions(writing: Writing): void {
  const { sheet, language, subjects } = writing;
  const excepted = subjects.filter(({ reviewState }) => reviewState === 'approved_with_exception');
  if (excepted.length === 0) drawNone(writing);
  const alike = groupsOf(excepted, (each) =>
    JSON.stringify([statusOf(each), each.review?.note, each.review && signed(each.review, writing)]),
  );
  for (const group of alike) {
    const [first] = group;
    if (!first?.review) continue;
    const status = statusCell(statusOf(first), language);
    sheet.reserve(40);
    sheet.paragraph(`${namesOf(writing, group).join(', ')} · ${status.text}`, status);
    sheet.paragraph(`${say(language, 'justification')}: ${first.review.note ?? ''}`, { size: 8 });
    sheet.paragraph(signed(first.review, writing), { size: 7, colour: colours.muted });
    sheet.y += 4;
  }
}

export function drawApprovals(writing: Writing): void {
  const { language, subjects } = writing;
  const alike = groupsOf(subjects, ({ reviewState, review }) =>
    JSON.stringify(
      reviewState === 'unreviewed' ? [] : [reviewState, review?.authorName, review?.isSelfApproval],
    ),
  );
  const listed = alike.map((group) => {
    const { reviewState, review } = group[0]!;
    const who =
      reviewState === 'unreviewed'
        ? []
        : [review?.authorName, review?.isSelfApproval && say(language, 'self-approved')];
    return {
      cells: [reviewCell(reviewState, language), who.filter(Boolean).join('. ')],
      names: namesOf(writing, group),
    };
  });
  drawListed(writing, [1, 1, 2], listed, ['review', 'reviewer', 'members']);
}

export function drawLeftOut(writing: Writing): void {
  const { sheet, language, basis, acceptances } = writing;
  const acceptance = (isAccepted: boolean, by?: Signature | null): string | TableCell => {
    if (!isAccepted) return { text: say(language, 'left-out.open'), font: 'bold', colour: colours.warning };
    return by
      ? say(language, 'left-out.by', { author: by.authorName, date: formatDate(by.createdAt, writing) })
      : labelCell(say(language, 'left-out.unsigned'));
  };
  drawTable(sheet, {
    shares: [4, 1, 3],
    header: (['what', 'count', 'acceptance'] as const).map((word) => say(language, `left-out.${word}`)),
    rows: (basis.building?.leftOut ?? []).map(
      ({ what, whatPt = what, count = 1, accepted = false }, index) => [
        language === 'pt' ? whatPt : what,
        { text: String(count), isNumber: true },
        acceptance(accepted, acceptances[index]),
      ],
    ),
  });
}
