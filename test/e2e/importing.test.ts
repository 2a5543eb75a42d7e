import { beforeAll, expect, it } from 'vitest';
import { etabsWorkbook } from '../exchange/support/etabs.ts';
import { memberNamed, projectOf, section, verifiedProject } from './support/projects.ts';
import { button, expectAccessible, useSite } from './support/site.ts';

const site = useSite();
let owner;

beforeAll(async () => {
  owner = await site.newOwner();
});

async function open() {
  const project = await verifiedProject(owner, projectOf([section('S1', 40)]));
  const page = await site.open(`/project/import/?project=${project}`, owner);
  return { project, page, member: (name = 'S1') => memberNamed(owner, project, name) };
}

async function paste(page, ...rows) {
  await page.getByRole('textbox').fill(rows.map((row) => row.join('\t')).join('\n'));
  await button(page, 'Read the cells').click();
}

async function apply(page) {
  await button(page, 'Apply the import').click();
  await page.getByText('Imported', { exact: true }).waitFor();
}

it('previews a file with the approval that it outdates, and changes nothing until it is applied', async () => {
  const { project, page, member } = await open();
  const reviewer = await site.invite(owner, project, 'Reviewer');
  await reviewer.query('mutation ($id: ID!) { approve(verificationId: $id) { id } }', {
    id: (await member()).verificationId,
  });
  const buffer = Buffer.from('Elemento;Caso;N (kN);Mx (kN.m);My (kN.m)\nS1;Q;10;45,5;0\n');
  await page.locator('[type=file]').setInputFiles({ name: 'esforços.csv', mimeType: 'text/csv', buffer });
  await page.getByRole('row', { name: /S1.*Becomes outdated/ }).waitFor();
  await expectAccessible(page);
  expect((await member()).revisionNumber).toBe(1);

  await apply(page);
  expect(await member()).toMatchObject({
    reviewState: 'OUTDATED',
    definition: { forces: [{ n: 10, mx: 45.5 }] },
  });
});

it('asks for the columns, the units and the sign, and guesses none', async () => {
  const { page, member } = await open();
  await paste(page, ['Frame', 'Case', 'Thrust', 'Mx', 'My'], ['S1', 'Q', '-10', '2', '0']);
  await page.getByLabel('Read column C as').selectOption('n');
  const questions = page.getByRole('region', { name: 'Questions' });
  for (const answer of ['tf', 'tf.m', 'negative']) {
    const question = questions.locator(`select:has(option[value="${answer}"]):enabled`);
    expect(await question.inputValue()).toBe('');
    expect(await button(page, 'Apply the import').isDisabled()).toBe(true);
    await question.selectOption(answer);
    await expect.poll(() => question.inputValue(), { timeout: 20_000 }).toBe(answer);
  }
  await page.reload();
  await page.getByRole('region', { name: 'What will change' }).waitFor();
  await expectAccessible(page);

  await apply(page);
  expect((await member()).definition.forces[0]).toMatchObject({
    n: expect.closeTo(98.0665, 4),
    mx: expect.closeTo(19.6133, 4),
  });
});

it('names the row and column of a bad cell, and offers nothing to apply', async () => {
  const { page } = await open();
  await paste(
    page,
    ['Member', 'Case', 'N (kN)', 'Mx (kN.m)', 'My (kN.m)'],
    ['S1', 'Q', '<b>ten</b>', '2', '0'],
  );
  await page.getByText(/row 2, column C.*<b>ten<\/b>/i).waitFor();
  expect(await button(page, 'Apply the import').isDisabled()).toBe(true);
  await button(page, 'Discard').click();
  await page.getByText('From a file').waitFor();
});

it('imports its own schedule template', async () => {
  const file = { ...projectOf([]), loadCases: [{ name: 'G', action: 'permanent' }] };
  const page = await site.open(`/project/import/?project=${await verifiedProject(owner, file)}`, owner);
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('link', { name: 'Member schedule' }).click(),
  ]);
  await page.locator('[type=file]').setInputFiles(await download.path());
  await page
    .getByRole('row', { name: /Column.*New/ })
    .first()
    .waitFor();
  await apply(page);
  await page.getByRole('link', { name: 'See the members' }).waitFor();
});

it('starts a project from a workbook of forces, with the rest pasted into a grid', async () => {
  const project = await verifiedProject(owner, { ...projectOf([]), loadCases: [] });
  const page = await site.open(`/project/import/?project=${project}`, owner);
  const file = { name: 'tower.xlsx', mimeType: 'application/octet-stream', buffer: await etabsWorkbook() };
  await page.locator('[type=file]').setInputFiles(file);
  await page.getByLabel('Unknown members').selectOption('create');
  await page.getByLabel('All: Steel').fill('CA-50');
  await page.getByLabel('Comb1: Action').fill('design');
  await page.getByLabel('column C30x50: Supports').evaluate((input) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', 'pinned\t3\t6,3\t15\r\npinned\r\nfixed + fixed\r\n');
    input.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  });
  await expectAccessible(page);
  await button(page, 'Use these values').click();
  await page.getByLabel('Stations that do not cover the member').selectOption('accept');
  await page.getByRole('row', { name: /B1.*New/ }).waitFor();

  await apply(page);
  expect((await memberNamed(owner, project, 'C1-L2')).definition).toMatchObject({
    section: { widthCm: 30, heightCm: 50 },
    stirrups: { diameterMm: 6.3, spacingCm: 15 },
    forces: [{ n: 400 }, { n: 400 }],
  });
});
