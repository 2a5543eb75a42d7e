import { colours, type Sheet, type TextStyle } from './sheet.ts';

interface Entry {
  title: string;
  page: number;
  /** The name of its place in the file. */
  destination: string;
  isAtTop: boolean;
}

const LINE = { section: 16, member: 12 };
const MEMBER_COLUMNS = 4;
/** What fits under the longest list of sections. */
const MEMBERS_PER_PAGE = 144;
const GUTTER = 16;

/** Keeps where each part begins, for the bookmarks, the running heads and the page of contents. */
export class Contents {
  private readonly sections: Entry[] = [];
  private readonly members: Entry[] = [];
  private start = { page: 0, top: 0 };
  private folder: PDFKit.PDFOutline;
  private readonly sheet: Sheet;

  constructor(sheet: Sheet) {
    this.sheet = sheet;
    this.folder = sheet.doc.outline;
  }

  private entry(title: string): Entry {
    const { doc, y, pageIndex: page } = this.sheet;
    const isAtTop = y <= doc.page.margins.top;
    const destination = `part-${this.sections.length + this.members.length}`;
    doc.addNamedDestination(destination, 'XYZ', 0, Math.max(0, y - 40), 0);
    return { title, page, destination, isAtTop };
  }

  /** Notes a part that begins here. The members that follow are filed under it. */
  mark(title: string): void {
    this.sections.push(this.entry(title));
    this.folder = this.sheet.doc.outline.addItem(title);
  }

  /** The same, with its heading. */
  section(title: string, follows?: number): void {
    this.sheet.heading(title, 2, follows);
    this.mark(title);
  }

  member(title: string): void {
    this.members.push(this.entry(title));
    this.folder.addItem(title);
  }

  /** With the one that runs on from the page before. */
  membersOn(page: number): string {
    const starting = this.members.filter((each) => each.page === page);
    const before = starting[0]?.isAtTop ? [] : this.members.filter((each) => each.page < page).slice(-1);
    return [...before, ...starting].map(({ title }) => title).join(', ');
  }

  private drawLine(
    { title, page, destination }: Entry,
    x: number,
    y: number,
    width: number,
    style: TextStyle,
  ): void {
    const { sheet } = this;
    const number = String(page + 1);
    const numberAt = x + width - sheet.widthOf(number, style);
    const text = sheet.fitted(title, numberAt - x - 8, style);
    sheet.put(text, x, y, style);
    sheet.put(number, numberAt, y, style);
    sheet.doc.moveTo(x + sheet.widthOf(text, style) + 3, y).lineTo(numberAt - 3, y);
    sheet.doc.lineWidth(0.5).dash(0.5, { space: 2 }).stroke(colours.muted).undash();
    sheet.doc.goTo(x, y - 9, width, 11, destination);
  }

  /** Leaves the pages that `draw` will fill, starting with the present one. */
  leaveRoom(memberCount: number): void {
    const { sheet } = this;
    this.start = { page: sheet.pageIndex, top: sheet.y };
    const pages = Math.max(1, Math.ceil(memberCount / MEMBERS_PER_PAGE));
    for (let page = 0; page < pages; page++) sheet.doc.addPage();
  }

  draw(): void {
    const { sheet, sections, members } = this;
    const { page, top } = this.start;
    sheet.doc.switchToPage(page);
    sections.forEach((entry, index) =>
      this.drawLine(entry, sheet.left, top + (index + 1) * LINE.section, sheet.width, { size: 9.5 }),
    );
    const pitch = (sheet.width + GUTTER) / MEMBER_COLUMNS;
    for (let part = 0; part * MEMBERS_PER_PAGE < members.length; part++) {
      sheet.doc.switchToPage(page + part);
      const entries = members.slice(part * MEMBERS_PER_PAGE, (part + 1) * MEMBERS_PER_PAGE);
      const rows = Math.ceil(entries.length / MEMBER_COLUMNS);
      const first = part === 0 ? top + (sections.length + 1.2) * LINE.section : top;
      entries.forEach((entry, index) => {
        const [x, y] = [sheet.left + Math.floor(index / rows) * pitch, first + (index % rows) * LINE.member];
        this.drawLine(entry, x, y, pitch - GUTTER, { size: 8 });
      });
    }
  }
}
