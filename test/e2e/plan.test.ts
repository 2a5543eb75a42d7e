import type { Page } from 'playwright-core';
import { beforeAll, expect, it } from 'vitest';
import { box, sample } from '../engine/building/support.ts';
import type { Client } from '../support/client.ts';
import { allVerified, editMember, memberNamed, verifiedProject } from './support/projects.ts';
import { button, confirm, expectAccessible, useSite } from './support/site.ts';

const site = useSite();
let owner: Client;
let id: string;

beforeAll(async () => {
  owner = await site.newOwner();
  id = await verifiedProject(owner, sample());
});

const sheet = (page: Page) => page.locator('svg[aria-label^="Plan of storey"]');
const drawn = (page: Page, name: string) =>
  sheet(page).getByRole('button', { name: new RegExp(`^${name}\\b`) });
const choose = (page: Page, name: string, label: string) =>
  page.getByRole('combobox', { name, exact: true }).selectOption({ label });

/** A few pixels off, as a hand would. */
async function pixelAt(page: Page, x: number, y: number) {
  const [left, top] = await page.locator('[data-scale]').evaluate(
    (layer: SVGGElement, point) => {
      const [{ e, f }, scale] = [layer.getScreenCTM()!, Number(layer.dataset.scale)];
      return [e + point[0] * scale, f - point[1] * scale];
    },
    [x, y],
  );
  return [left + 3, top - 2] as const;
}

const clickAt = async (page: Page, x: number, y: number) => page.mouse.click(...(await pixelAt(page, x, y)));

it('a reviewer reaches a member by keyboard, comments on it and decides, without leaving the plan', async () => {
  const page = await site.open(`/project/?project=${id}`, await site.invite(owner, id, 'Reviewer'));
  await drawn(page, 'P1-1').focus();
  await expectAccessible(page);
  expect(await page.getByRole('link', { name: 'Edit plan' }).count()).toBe(0);
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('Enter');

  const panel = page.getByRole('complementary', { name: 'V3-1' });
  await button(panel, 'Request changes').click();
  await page.getByRole('dialog').getByRole('textbox').fill('It has no bars.');
  await confirm(page, 'Request changes');
  await sheet(page)
    .getByRole('button', { name: /^V3-1 .*Changes requested/ })
    .waitFor();

  const { id: memberId } = await memberNamed(owner, id, 'L1-1');
  await owner.query(
    'mutation ($memberId: ID!) { startThread(memberId: $memberId, body: "Why 12 cm?") { id } }',
    { memberId },
  );
  await sheet(page)
    .getByRole('button', { name: /^L1-1 .*1 open comment/ })
    .waitFor();
  await choose(page, 'Colour', 'Review');
  await page.getByRole('list', { name: 'Legend' }).getByText('Changes requested 1').waitFor();
  await expectAccessible(page);
});

it('shows the loads, moments and load path of the frame in docs/validation/building.md', async () => {
  const page = await site.open(`/project/?project=${id}&show=loads`, owner);
  await sheet(page).getByText('1 kN/m²').first().waitFor();
  await choose(page, 'Load case', 'WY');
  await page.getByText('this floor: 0.0 kN along x, 20.0 kN along y').waitFor();
  await choose(page, 'Load case', 'G');
  await choose(page, 'Show', 'Moments');
  await sheet(page).getByText('-16.9', { exact: true }).first().waitFor();

  await button(page, 'Table').click();
  await page
    .getByRole('row', { name: /^P1-1 .*N 307.6/ })
    .getByRole('button')
    .click();
  await button(page, 'Load path').click();
  const path = page.getByRole('region', { name: 'Load path' });
  await path.getByRole('row', { name: /^P1-1 1 307.6/ }).waitFor();
  expect(await path.getByRole('rowheader').allInnerTexts()).toEqual(['P1-4', 'P1-3', 'P1-2', 'P1-1']);
  await expectAccessible(page);
});

it('draws the building in 3D, where a click picks a member', async () => {
  const page = await site.open(`/project/?project=${id}&view=3d&loadCase=WY`, owner);
  const canvas = page.getByRole('img', { name: /^The building in 3D/ });
  await canvas.click();
  await page
    .getByRole('complementary', { name: /^[PVL]\d-\d$/ })
    .getByRole('heading', { name: /^[PVL]\d-\d$/ })
    .waitFor();
  await choose(page, 'Show', 'Deformed shape');
  await page.getByText(/Displacements × \d+; .* largest is \d/).waitFor();
  await expectAccessible(page);
});

it('keeps a draft through a reload, a link and a refusal, and shows what it changed since an issue', async () => {
  await owner.query('mutation ($id: ID!) { createIssue(projectId: $id, name: "R00") { id } }', { id });
  const reviewer = await site.invite(owner, id, 'Reviewer');
  const { verificationId } = await memberNamed(owner, id, 'P2-1');
  await reviewer.query(
    'mutation ($verificationId: ID!) { approve(verificationId: $verificationId, justification: "Seen") { id } }',
    { verificationId },
  );

  const page = await site.open(`/project/?project=${id}&edit=plan&selected=P1-1`, owner);
  const asked: string[] = [];
  page.on('dialog', (dialog) => {
    asked.push(dialog.type());
    void (dialog.type() === 'confirm' ? dialog.dismiss() : dialog.accept());
  });
  await page.getByLabel('Width').fill('30');
  await button(page, 'Apply').click();
  await page.getByRole('link', { name: 'Members', exact: true }).click();
  await page.reload();
  await page.getByText('1 unsaved change').waitFor();
  expect(asked).toEqual(['confirm', 'beforeunload']);

  await editMember(owner, id, 'P1-1', { tags: ['corner'] });
  await button(page, 'Preview and save').click();
  await page.getByText(/"P1-1" is now at revision 2/).waitFor();
  await confirm(page, 'Cancel');
  await button(page, 'Keep mine').click();
  await button(page, 'Preview and save').click();
  await page.getByRole('dialog').getByText('1 approval goes out of date').waitFor();
  await expectAccessible(page);
  await confirm(page, 'Save');

  await choose(page, 'Colour', 'Since an issue');
  await sheet(page)
    .getByRole('button', { name: /^P1-1 .*Changed/ })
    .waitFor();
  expect((await memberNamed(owner, id, 'P1-1')).definition).toMatchObject({
    tags: ['corner'],
    section: { widthCm: 30 },
  });
});

it('builds a four-storey building from nothing, and verifies it', async () => {
  const { createProject } = await owner.query(
    'mutation { createProject(name: "Drawn", exposureClass: "II") { id } }',
  );
  const page = await site.open(`/project/?project=${createProject.id}`, owner);
  await page.getByRole('link', { name: 'Draw a building' }).click();
  await button(page, 'Grid lines').click();
  await page.getByLabel('Spacings along x').fill('5 4');
  await page.getByLabel('Spacings along y').fill('6');
  await confirm(page, 'Apply');

  await button(page, 'Column').click();
  for (const [x, y] of [
    [0, 0],
    [5, 0],
    [9, 0],
    [0, 6],
    [5, 6],
    [2, 2],
  ])
    await clickAt(page, x, y);
  await page.keyboard.press('Control+z');
  await page.getByLabel('x', { exact: true }).fill('9');
  await page.getByLabel('y', { exact: true }).fill('6');
  await button(page, 'Place column').click();

  await button(page, 'Beam').click();
  for (const [x, y] of [0, 6].flatMap((at) => [
    [0, at],
    [9, at],
  ]))
    await clickAt(page, x, y);
  await page.keyboard.press('l');
  await clickAt(page, 2, 3);
  await page.getByText('Beams do not close a bay').waitFor();
  await page.keyboard.press('v');
  for (const [x, y] of [0, 5, 9].flatMap((at) => [
    [at, 0],
    [at, 6],
  ]))
    await clickAt(page, x, y);
  await button(page, 'Slab').click();
  await clickAt(page, 2, 3);
  await button(page, 'Outline').click();
  for (const [x, y] of [...box(5, 0, 9, 6), [5, 0]]) await clickAt(page, x, y);
  await button(page, 'Opening').click();
  for (const [x, y] of [
    [1, 1],
    [2, 3],
  ]) {
    await page.getByLabel('x', { exact: true }).fill(String(x));
    await page.getByLabel('y', { exact: true }).fill(String(y));
    await button(page, 'Add corner').click();
  }

  await button(page, 'Select').click();
  await drawn(page, 'V4-1').click();
  await page.mouse.move(...(await pixelAt(page, 5, 2)));
  await page.mouse.down();
  await page.mouse.move(...(await pixelAt(page, 4, 2)), { steps: 3 });
  await page.mouse.up();
  await expect.poll(async () => Number(await page.getByLabel('End x').inputValue())).toBeCloseTo(4, 1);
  await expectAccessible(page);

  await button(page, 'Copy storey').click();
  await page.getByLabel('New storeys').fill('3');
  await confirm(page, 'Copy');
  await button(page, 'Preview and save').click();
  await page.getByRole('dialog').getByText('52 added').waitFor();
  await confirm(page, 'Save');
  await drawn(page, 'P6-4').waitFor();
  await allVerified(owner, createProject.id);
  await sheet(page)
    .getByRole('button', { name: /^P6-4 .*Incomplete/ })
    .waitFor();

  const { project } = await owner.query(
    `query ($id: ID!) { project(id: $id) { building { analysis { results {
      faults { message } gaps { message } cases(loadCase: "Q", stiffness: SERVICE) { storeys { n } } } } } } }`,
    { id: createProject.id },
  );
  // 2 kN/m² on 9 × 6 m, less an opening of 2 m², is 104 kN a floor.
  expect(project.building.analysis.results).toEqual({
    faults: [],
    gaps: [],
    cases: [{ storeys: [416, 312, 208, 104].map((n) => ({ n: expect.closeTo(n, 0) })) }],
  });
});
