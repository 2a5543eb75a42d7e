import { grouped } from '../../../engine/geometry.ts';
import { formatUtilisation } from '../../../engine/results.ts';
import { kindName } from '../../../engine/inputs.ts';
import type { Contents } from '../../pdf/contents.ts';
import { colours, type Sheet } from '../../pdf/sheet.ts';
import { drawTable, type TableCell } from '../../pdf/table.ts';
import { labelCell, reviewCell, statusCell } from '../cells.ts';
import type { Locale } from '../data.ts';
import { say, type Word } from '../words.ts';
import { drawComparison } from './comparison.ts';
import type { BriefMember, Opinion } from './data.ts';
import { statusOf, subjectsOf, type Writing } from './lists.ts';
import { drawCriteria, drawModel, drawStability } from './model.ts';
import { drawPlans } from './plans.ts';
import { drawElsewhere, drawFailures, drawNotChecked } from './results.ts';
import { drawApprovals, drawExceptions, drawFindings, drawLeftOut } from './review.ts';

const STATUSES = ['pass', 'fail', 'incomplete', 'unverified'] as const;

function drawConclusion(writing: Writing): void {
  const { sheet, language, basis, subjects, members, building, findings, compared } = writing;
  const statuses = new Set(subjects.map(statusOf));
  const status = statuses.has('fail')
    ? 'fail'
    : subjects.every((each) => statusOf(each) === 'pass')
      ? 'pass'
      : 'incomplete';
  if (subjects.length === 0) return sheet.paragraph(say(language, 'conclusion.empty'));
  const style = { ...statusCell(status, language), size: 9.5 };
  sheet.paragraph(say(language, `conclusion.${status}`, { edition: basis.edition }), style);
  const share = (count: number, total: number, sound: number, colour = colours.warning): TableCell => ({
    text: say(language, 'count-of', { count, total }),
    ...(count !== sound && { font: 'bold', colour }),
  });
  const having = (...wanted: string[]): number =>
    members.filter((each) => wanted.includes(statusOf(each))).length;
  const approved = members.filter(({ reviewState }) => reviewState.startsWith('approved')).length;
  const facts: [Word, TableCell][] = [
    ['fact.failing', share(having('fail'), members.length, 0, colours.fail)],
    ['fact.open', share(having('incomplete', 'unverified'), members.length, 0)],
    ['fact.approved', share(approved, members.length, members.length)],
    ['fact.findings', share(findings.filter(({ closure }) => !closure).length, findings.length, 0)],
  ];
  if (compared.length > 0)
    facts.push(['fact.differing', share(compared.filter(({ worst }) => worst).length, compared.length, 0)]);
  if (building) {
    const own = statusCell(statusOf(building), language);
    facts.push([
      'fact.building',
      { ...own, text: `${own.text} · ${reviewCell(building.reviewState, language).text}` },
    ]);
  } else facts.push(['stability', statusCell('not-checked', language)]);
  drawTable(sheet, { rows: facts.map(([word, cell]) => [labelCell(say(language, word)), cell]) });
}

function drawScope({ sheet, language, members }: Writing): void {
  const utilisationOf = ({ verification }: BriefMember): number => verification?.loadUtilisation ?? -1;
  const row = (label: string, group: BriefMember[]): (string | TableCell)[] => {
    const worst = group.reduce((a, b) => (utilisationOf(b) > utilisationOf(a) ? b : a));
    const counts = [group, ...STATUSES.map((status) => group.filter((each) => statusOf(each) === status))];
    return [
      label,
      ...counts.map(({ length }) => ({ text: String(length), isNumber: true })),
      utilisationOf(worst) < 0
        ? ''
        : `${worst.outline.name} (${formatUtilisation(utilisationOf(worst), language)})`,
    ];
  };
  const header: Word[] = [
    'kind',
    'members',
    ...STATUSES.map((status) => `status.${status}` as const),
    'most-utilised',
  ];
  const kinds = [...grouped(members, ({ outline }) => outline.kind)];
  const rows = kinds.map(([kind, group]) => row(kindName(kind, language), group));
  if (kinds.length > 1) rows.push(row(say(language, 'total'), members));
  sheet.paragraph(say(language, 'scope.opinion'));
  drawTable(sheet, { stretch: true, header: header.map((word) => say(language, word)), rows });
}

/** The independent reviewer's opinion on the whole project. */
export function drawOpinion(sheet: Sheet, contents: Contents, opinion: Opinion, locale: Locale): void {
  const { language, settings } = locale;
  const writing = { ...opinion, sheet, language, settings, subjects: subjectsOf(opinion, language) };
  const hasPlans = opinion.basis.building !== undefined;
  const sections: [title: Word, draw: (writing: Writing) => void, follows?: number][] = [
    ['conclusion', drawConclusion],
    ['scope-heading', drawScope],
    ['criteria', drawCriteria],
    ['model', drawModel],
    ['stability', drawStability],
    ['comparison', drawComparison],
    ['plans', drawPlans, hasPlans ? 350 : 90],
    ['failures', drawFailures],
    ['findings', drawFindings],
    ['exceptions', drawExceptions],
    ['approvals', drawApprovals],
    ['left-out', drawLeftOut],
    ['elsewhere', drawElsewhere],
    ['not-checked-heading', drawNotChecked, 90],
  ];
  const hasOmissions = (opinion.basis.building?.leftOut ?? []).length > 0;
  sections
    .filter(([word]) => (word !== 'left-out' || hasOmissions) && (word !== 'comparison' || hasPlans))
    .forEach(([word, draw, follows], index) => {
      contents.section(`${index + 1}. ${say(language, word)}`, follows);
      draw(writing);
    });
}
