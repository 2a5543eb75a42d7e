import { strFromU8, unzipSync } from 'fflate';
import Papa from 'papaparse';
import { beforeAll, expect, test } from 'vitest';
import { boxOf } from '../../server/engine/drafting/pen.ts';
import { Sheet } from '../../server/reports/pdf/sheet.ts';
import { beam, column, drawn } from '../engine/drafting/support.ts';
import { readPdf } from '../reports/read-pdf.ts';
import { useApp } from '../support/app.ts';
import { verifiedProject, wall } from '../support/projects.ts';
import { slab } from '../support/slabs.ts';
import { bytesOf } from '../upgrade/released.ts';

const app = useApp();
let owner, project;

beforeAll(async () => {
  owner = await app.signUp('Owner');
  project = await verifiedProject(app, owner, [
    beam(),
    column({ name: 'P/1', storey: 'Roof' }),
    slab(),
    wall('M1'),
  ]);
});

const file = async (name, format) =>
  owner.fetch(`/api/members/${(await project.member(name)).id}/drawing.${format}?language=en`);

test('each schedule weighs what the export of steel says', async () => {
  const csv = await (await owner.fetch(`/api/projects/${project.id}/steel.csv?language=en`)).text();
  const { data } = Papa.parse<any>(csv, { header: true, dynamicTyping: true });
  for (const name of ['V1', 'P/1', 'L1']) {
    const { drawing } = await project.member(name, 'drawing { massKg bars { count diameterMm lengthCm } }');
    const exported = data
      .filter((row) => row.Member === name)
      .reduce((sum, row) => sum + row['Mass (kg)'], 0);
    const cut = drawing.bars.reduce(
      (sum, { count, diameterMm, lengthCm }) =>
        sum + (count * lengthCm * 7850 * Math.PI * diameterMm ** 2) / 4e8,
      0,
    );
    expect(exported).toBeGreaterThan(10);
    expect([drawing.massKg, cut]).toEqual([expect.closeTo(exported, 2), expect.closeTo(exported, 2)]);
  }
});

test('all sheets come as one PDF or as a zip of DXF, each with its own stamp', async () => {
  await project.approve(project.reviewer, 'L1', 'Seen');
  const set = `/api/projects/${project.id}/drawings`;
  const { pages, bookmarks } = await readPdf(await bytesOf(owner, `${set}.pdf?language=en`));
  expect(bookmarks).toEqual(['L1', 'P/1', 'V1'].map((title, index) => ({ title, page: index + 1 })));
  expect(pages.map(({ text }) => text.includes('NOT APPROVED'))).toEqual([false, true, true]);

  const files = unzipSync(new Uint8Array(await bytesOf(owner, `${set}.zip?language=en&storey=Roof`)));
  expect(Object.keys(files)).toEqual(['P-1.dxf']);
  expect(strFromU8(files['P-1.dxf'])).toContain('NOT APPROVED');
  expect((await owner.fetch(`${set}.zip?storey=Cellar`)).status).toBe(409);
});

test('the stamp goes with the approval, and comes back with an edit', async () => {
  const stamp = async () => /^(NOT )?APPROVED$/m.exec(await (await file('V1', 'dxf')).text())?.[0];
  expect(await stamp()).toBe('NOT APPROVED');
  await project.approve(project.reviewer, 'V1');
  expect(await stamp()).toBe('APPROVED');
  await project.edit(beam({ stirrups: { diameterMm: 6.3, spacingCm: 18 } }));
  expect(await stamp()).toBe('NOT APPROVED');
});

test('a download has a safe name, and a kind with no drawing says so', async () => {
  const pdf = await file('P/1', 'pdf');
  expect(pdf.headers.get('content-disposition')).toBe('attachment; filename=P-1.pdf');
  expect(await pdf.text()).toMatch(/^%PDF/);
  expect((await file('M1', 'pdf')).status).toBe(409);
  expect(await project.member('M1', 'drawing { massKg }')).toEqual({ drawing: null });
});

test('the room kept for each text holds it in the PDF’s font', () => {
  const sheet = new Sheet('', 'pt');
  const labels = [beam(), column(), slab()].flatMap((member) =>
    drawn(member, { language: 'pt' }).views.flatMap((view) => view.labels),
  );
  const room = (label) => boxOf({ ...label, vertical: false }).right - label.at[0];
  expect(
    labels.filter((label) => sheet.widthOf(label.text, { size: label.size }) > room(label) + 0.01),
  ).toEqual([]);
});
