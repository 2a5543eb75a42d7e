import { beforeAll, expect, it } from 'vitest';
import { createProject, projectOf, section } from './support/projects.ts';
import { button, confirm, expectAccessible, useSite } from './support/site.ts';

const site = useSite();
let owner;

beforeAll(async () => {
  owner = await site.newOwner();
});

async function open(path, members = [section('S1', 40)]) {
  const id = await createProject(owner, projectOf(members));
  const page = await site.open(`/project/${path}/?project=${id}`, owner);
  const basis = async () =>
    (await owner.query('query ($id: ID!) { project(id: $id) { basis } }', { id })).project.basis;
  const dialog = page.getByRole('dialog');
  const field = (label) => dialog.getByLabel(label, { exact: true });
  async function save() {
    await confirm(page, 'Save');
    await dialog.waitFor({ state: 'detached' });
  }
  return { id, page, basis, dialog, field, save };
}

it('adds a load case, refusing a repeated name at its field', async () => {
  const { page, basis, dialog, field, save } = await open('load-cases');
  await button(page, 'New load case').click();
  await field('Name').fill('Q');
  await dialog.locator('[aria-invalid=true]').waitFor();
  await field('Name').fill('W');
  await field('Action').selectOption('wind');
  await dialog.getByText('Factors in place of the standard’s').click();
  await field('ψ0').fill('0,5');
  await dialog.getByText('No member is affected.').waitFor();
  await expectAccessible(page);
  await save();
  expect((await basis()).loadCases[1]).toEqual({ name: 'W', action: 'wind', psi0: 0.5 });
});

it('will not remove a load case that a member uses, and names the member', async () => {
  const { page, dialog } = await open('load-cases');
  await button(page, 'Remove Q').click();
  await dialog.getByText(/^S1/).waitFor();
  expect(await button(dialog, 'Remove').isDisabled()).toBe(true);
});

it('keeps what was typed when someone else changes the same load case', async () => {
  const { id, page, basis, dialog, field, save } = await open('load-cases');
  await button(page, 'Edit Q').click();
  await field('Occupancy').selectOption('storage');
  const theirs = [
    { name: 'G', action: 'permanent' },
    { name: 'Q', action: 'live', occupancy: 'residential', gamma: 1.5 },
  ];
  await owner.query(
    'mutation ($id: ID!, $basis: JSON!) { updateBasis(projectId: $id, baseVersion: 1, basis: $basis) { id } }',
    {
      id,
      basis: { loadCases: theirs },
    },
  );
  await button(dialog, 'Keep my changes on top').click();
  await save();
  expect((await basis()).loadCases).toEqual([theirs[0], { ...theirs[1], occupancy: 'storage' }]);
});

it('changes the edition, the exposure class and the usual-building option', async () => {
  const { page, basis, dialog, field, save } = await open('load-cases');
  await button(page.getByRole('region', { name: 'Standard and environment' }), 'Edit').click();
  await field('Edition of NBR 6118').selectOption('2014');
  await field('Exposure class').selectOption('III');
  await dialog.getByRole('checkbox').check();
  await dialog.getByText('One member is affected.').waitFor();
  await save();
  expect(await basis()).toMatchObject({ edition: '2014', exposureClass: 'III', usualBuilding: true });
});

it('adds a section to the library and leaves its concretes', async () => {
  const { page, basis, field, save } = await open('library');
  await button(page, 'New section').click();
  await field('Name').fill('T1');
  await field('Shape').selectOption('tee');
  await field('Flange width').fill('92,5');
  await expectAccessible(page);
  await save();
  expect((await basis()).library).toEqual({
    concretes: [{ name: 'C30', concrete: { fck: 30 } }],
    sections: [
      {
        name: 'T1',
        section: { shape: 'tee', widthCm: 20, heightCm: 50, flangeWidthCm: 92.5, flangeThicknessCm: 10 },
      },
    ],
  });
});

it('lists a combination of the project’s own beside the generated ones', async () => {
  const { page, field, save } = await open('combinations');
  await page.getByRole('tab', { name: 'The project’s own' }).click();
  await button(page, 'New combination').click();
  await field('Name').fill('Crowd');
  await field('Q').fill('1,75');
  await save();
  await page.getByRole('tab', { name: 'All' }).click();
  await page.getByRole('row', { name: 'Crowd (own) Ultimate, normal 1.75' }).waitFor();
  await page.getByRole('row', { name: /^1\.4Q Ultimate, normal/ }).waitFor();
  await expectAccessible(page);
});

it('tabulates the loads on the foundations', async () => {
  const column = {
    ...section('P1', 0),
    kind: 'column',
    lengthM: 3,
    foundation: true,
    forces: [{ loadCase: 'Q', n: 321 }],
  };
  const { page } = await open('combinations', [column]);
  await page.getByRole('tab', { name: 'Foundation loads' }).click();
  await page
    .getByRole('row', { name: /P1.*321/ })
    .first()
    .waitFor();
  await expectAccessible(page);
});
