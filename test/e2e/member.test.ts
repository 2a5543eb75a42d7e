import { beforeAll, expect, it } from 'vitest';
import { beam } from '../engine/drafting/support.ts';
import { loadCases } from '../support/slabs.ts';
import {
  editMember,
  memberNamed,
  projectOf,
  section,
  verifiedExample,
  verifiedProject,
} from './support/projects.ts';
import { button, expectAccessible, useSite } from './support/site.ts';

const site = useSite();
let owner, example;

beforeAll(async () => {
  owner = await site.newOwner();
  example = await verifiedExample(owner);
});

async function openMember(project, name, more = '', options = {}) {
  const { id } = await memberNamed(owner, project, name);
  return site.open(`/project/member/?project=${project}&member=${id}${more}`, owner, options);
}

const verdict = (page) => page.getByRole('region', { name: 'Verdict' });

it('shows a failing check first, with its combination and typeset steps, in kN or tf', async () => {
  const page = await openMember(await verifiedProject(owner, projectOf([section('S1', 70)])), 'S1');
  await verdict(page).getByText('One check fails').waitFor();
  const check = page.getByRole('group', { name: 'Failing' }).getByRole('button');
  expect(await check.innerText()).toMatch(/1\.4Q[\s\S]*17\.2\.2[\s\S]*98 \/ 7\d.*kN·m/);

  await check.click();
  await page.locator('.katex-html').first().waitFor();
  expect(await page.locator('.katex-error').count()).toBe(0);
  await expectAccessible(page);

  await button(page, 'tf').click();
  await page
    .getByText(/9\.993 \/ .*tf·m/)
    .first()
    .waitFor();
});

it('says what was not checked, and why', async () => {
  const page = await openMember(
    await verifiedProject(owner, projectOf([{ ...section('S1', 0), forces: [] }])),
    'S1',
  );
  await verdict(page)
    .getByText(/^Incomplete/)
    .waitFor();
  expect(await page.getByRole('group', { name: 'Not checked' }).innerText()).toMatch(/forces/);
});

it('follows another person’s edit without a reload', async () => {
  const project = await verifiedProject(owner, projectOf([section('S1', 40)]));
  const page = await openMember(project, 'S1');
  await verdict(page).getByText(/pass/).waitFor();
  await editMember(owner, project, 'S1', { forces: section('S1', 70).forces });
  await verdict(page).getByText('One check fails').waitFor();
});

it('marks a result as outdated, and gives no verdict, until the new one arrives', async () => {
  const page = await openMember(await verifiedProject(owner, projectOf([section('S1', 40)])), 'S1');
  await verdict(page).waitFor();
  // The server verifies an edit too quickly to be caught waiting, so its answer is held in that state.
  await page.route('**/graphql', async (route) => {
    if (route.request().postDataJSON()?.operationName !== 'MemberPage') return route.fallback();
    const { data } = await (await route.fetch()).json();
    return route.fulfill({
      json: { data: { member: { ...data.member, status: null, verificationId: null } } },
    });
  });
  await page.reload();
  await page.getByText('Outdated: this is an earlier result, of revision 1.').waitFor();
  expect(await verdict(page).count()).toBe(0);
  expect(await page.getByRole('button', { name: 'Approve', exact: true, disabled: false }).count()).toBe(0);
  await expectAccessible(page);
});

it.each(['P101', 'V101', 'S101'])(
  'typesets every step and draws every tab of %s accessibly',
  async (name) => {
    const page = await openMember(example, name);
    await verdict(page).waitFor();
    await page
      .locator('[role=tabpanel] [aria-expanded=false]')
      .evaluateAll((rows) => rows.forEach((row) => row.click()));
    await page.locator('.katex-html').first().waitFor();
    expect(await page.locator('.katex-error').allInnerTexts()).toEqual([]);

    for (const tab of ['Inputs', 'Combinations', 'Diagrams']) {
      await page.getByRole('tab', { name: tab }).click();
      await expectAccessible(page);
    }
    const paths = await page
      .locator('[role=tabpanel] figure path')
      .evaluateAll((all) => all.map((path) => path.getAttribute('d')));
    expect(paths.length).toBeGreaterThan(3);
    expect(paths.join()).not.toMatch(/NaN|Infinity/);
  },
);

it('leads with the drawing, folds a rule’s places, and lights the place of a row', async () => {
  const member = beam({
    spansM: [4, 5, 3],
    supports: Array(4).fill('pinned'),
    supportWidthsCm: [30, 30, 30, 30],
  });
  const project = await verifiedProject(owner, { ...projectOf([member]), exposureClass: 'II', loadCases });
  const page = await openMember(project, 'V1', '', { locale: 'pt-BR' });
  const drawing = page.getByRole('region', { name: 'Desenho de armação' });
  await drawing.getByText('3 N1 Ø16 C=1264').waitFor();

  const group = page.getByRole('group', { name: 'Estados-limites últimos' });
  await group.getByText(/1,4G/).first().waitFor();
  const rows = group.getByRole('listitem');
  const folded = await rows.count();
  await group
    .getByRole('button', { name: /^Mais \d+ locais/ })
    .first()
    .click();
  expect(await rows.count()).toBeGreaterThan(folded + 1);

  const litAt = async (span: string) => {
    await rows.filter({ hasText: span }).first().getByRole('button').first().focus();
    await drawing.getByText(span).waitFor();
    await drawing.getByRole('figure').locator('rect').waitFor();
    return drawing.locator('rect').evaluateAll((all) => all.map((each) => Number(each.getAttribute('x'))));
  };
  const [first, third] = [await litAt('Vão 1'), await litAt('Vão 3')];
  // On the drawing, and on the diagram.
  expect(first.map((x, index) => x < third[index])).toEqual([true, true]);
  await rows
    .filter({ hasText: /cortante/i })
    .first()
    .getByRole('button')
    .first()
    .focus();
  await drawing.getByText('V (kN)').waitFor();

  await button(drawing, 'Prancha inteira').click();
  await page.getByText('NÃO APROVADO', { exact: true }).waitFor();
  await expectAccessible(page);
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'DXF').click()]);
  expect(download.suggestedFilename()).toBe('V1.dxf');
});

it.each(['figures', 'design'])('keeps the tables of a beam’s %s inside their cards', async (tab) => {
  const page = await openMember(example, 'V101', `&tab=${tab}`, { locale: 'pt-BR' });
  const tables = page.locator('[role=tabpanel] table');
  await tables.first().waitFor();
  const overflows = await tables.evaluateAll((all) =>
    all.map((table) => table.offsetWidth - table.parentElement!.clientWidth),
  );
  expect(Math.max(...overflows)).toBeLessThanOrEqual(1);
});

it('reads a chart from the keyboard, and hides a series from its legend', async () => {
  const page = await openMember(example, 'P101', '&tab=figures');
  const figure = page.getByRole('figure').filter({ hasText: 'N–M resistance' });
  await figure.getByRole('img').press('ArrowRight');
  await figure.getByText(/^N \(kN\): /).waitFor();

  const points = figure.getByRole('img').locator('[data-mark=points]');
  expect(await points.count()).toBe(1);
  await button(figure, 'Combinations').click();
  expect(await points.count()).toBe(0);
});

it('adopts a design with one click, as a revision that passes', async () => {
  const { definition } = await memberNamed(owner, example, 'P102');
  await editMember(owner, example, 'P102', {
    bars: definition.bars.map((bar) => ({ ...bar, diameterMm: 5 })),
  });
  const page = await openMember(example, 'P102', '&tab=design');
  await verdict(page).getByText(/fail/).waitFor();
  await expectAccessible(page);

  await button(page, 'Adopt').first().click();
  await verdict(page)
    .getByText(/^All \d+ checks pass/)
    .waitFor();
  expect(await memberNamed(owner, example, 'P102')).toMatchObject({ revisionNumber: 3, status: 'PASS' });
});

it('draws a section’s tendons, and adopts the area that passes', async () => {
  const strand = {
    xCm: 10,
    yCm: 15,
    areaCm2: 1,
    grade: 'CP-190 RB',
    stressMPa: 1100,
    initialStressMPa: 1300,
  };
  const prestressed = {
    ...section('S1', 100),
    concrete: { fck: 35 },
    bars: [],
    tendons: [strand],
    prestress: { system: 'post-tensioned', transfer: { fck: 30 } },
  };
  const page = await openMember(await verifiedProject(owner, projectOf([prestressed])), 'S1', '&tab=design');
  await verdict(page).getByText(/fail/).waitFor();
  await page.getByText('Tendons', { exact: true }).first().waitFor();

  await button(page, 'Adopt').click();
  await verdict(page)
    .getByText(/^All \d+ checks pass/)
    .waitFor();
});

it('fits a tablet, in Portuguese', async () => {
  const page = await openMember(example, 'V101', '', {
    locale: 'pt-BR',
    viewport: { width: 820, height: 1180 },
  });
  await page.getByText('Estados-limites últimos').waitFor();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(820);
});
