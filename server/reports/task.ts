import { DEFAULT_TIME_ZONE } from '../engine/inputs.ts';
import { threadTask } from '../platform/threads/task.ts';
import { drawCover } from './content/cover.ts';
import type { ReportData } from './content/data.ts';
import { drawActions, drawPreamble, drawSummary } from './content/front.ts';
import { drawMemberSheet } from './content/member-sheet.ts';
import { drawMember, nameOf } from './content/member.ts';
import { drawOpinion } from './content/opinion/opinion.ts';
import { formatDate, say } from './content/words.ts';
import { Contents } from './pdf/contents.ts';
import { Sheet } from './pdf/sheet.ts';

/** A member's sheet follows on where the one before it leaves this much of a page. */
const SHEET_ROOM = 420;

function drawBody(sheet: Sheet, contents: Contents, report: ReportData): void {
  const { language, detail, opinion, members, volume } = report;
  if (opinion) drawOpinion(sheet, contents, opinion, report);
  else drawPreamble(sheet, report);
  if (detail === 'summary') return;
  if (volume) {
    contents.section(say(language, 'summary'), 120);
    drawSummary(sheet, report);
  }
  if (detail === 'full') {
    if (volume) contents.section(say(language, 'actions'), 100);
    drawActions(sheet, report);
  }
  members.forEach((member, index) => {
    if (detail === 'full' || index === 0) sheet.doc.addPage();
    else if (!sheet.reserve(SHEET_ROOM)) sheet.y += 10;
    if (volume && index === 0) contents.mark(say(language, 'members'));
    contents.member(nameOf(member, language));
    (detail === 'full' ? drawMember : drawMemberSheet)(sheet, member, report);
  });
}

async function reportPdf(report: ReportData): Promise<Uint8Array> {
  const { language, projectName, issue, asOf, volume, settings, file } = report;
  const title = [say(language, 'title'), projectName, issue?.name].filter(Boolean).join(' · ');
  const sheet = new Sheet(title, language);
  const contents = new Contents(sheet);
  drawCover(sheet, report);
  if (volume) {
    sheet.doc.addPage().outline.addItem(say(language, 'contents'));
    sheet.heading(say(language, 'contents'), 1);
    contents.leaveRoom(report.detail === 'summary' ? 0 : report.members.length);
    drawBody(sheet, contents, report);
    contents.draw();
  } else drawBody(sheet, contents, report);
  const stamp = [
    'Estribo',
    `${formatDate(asOf, report)} ${settings?.timeZone ?? DEFAULT_TIME_ZONE}`,
    file && say(language, 'not-approved'),
  ];
  return sheet.finish((page, count) =>
    volume && page === 0
      ? null
      : {
          head: [title, contents.membersOn(page)],
          foot: [stamp.filter(Boolean).join(' · '), say(language, 'page', { page: page + 1, count })],
        },
  );
}

export const writeReport = threadTask(import.meta.url, 'writeReport', reportPdf);
