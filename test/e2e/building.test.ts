import { expect, it } from 'vitest';
import { approveOne, definitionIn, twoFrames } from '../buildings/support.ts';
import { newProjectFrom } from '../support/projects.ts';
import { button, confirm, expectAccessible, useSite } from './support/site.ts';

const site = useSite();

it('shows the building, follows an edit of its loads, and approves again what that moved', async () => {
  const owner = await site.newOwner();
  const file = twoFrames();
  const none = { mx: 0, my: 0 };
  definitionIn(file, 'BP1-1').forces = [{ loadCase: 'G', n: 20, base: none, top: none }];
  const project = await newProjectFrom(owner, file);
  const reviewer = await site.invite(owner, project.id, 'Reviewer');
  const own = async () => (await project.read('building { member { id reviewState } }')).building.member;

  const page = await site.open(`/project/member/?project=${project.id}&member=${(await own()).id}`, reviewer);
  await page.getByRole('heading', { name: 'Building', level: 1 }).waitFor();
  await page.getByText('Balance of loads and reactions').first().waitFor();
  await expectAccessible(page);
  await page.getByRole('tab', { name: 'Storeys' }).click();
  // Eight columns of 53.5 kN each.
  await page.getByRole('cell', { name: '428' }).waitFor();
  await page.getByRole('tab', { name: 'Foundations' }).click();
  await page.getByRole('cell', { name: 'AP1-1' }).first().waitFor();
  await page.getByRole('tab', { name: 'Comparison' }).click();
  await expect
    .poll(() => page.getByRole('row').nth(1).innerText(), { timeout: 30_000 })
    .toMatch(/BP1-1.*5[34]\.\d.*20\.0.*Lower/s);
  await expectAccessible(page);

  await expect.poll(async () => (await project.member('AP1-1')).status, { timeout: 30_000 }).toBe('PASS');
  await approveOne(reviewer, (await project.member('AP1-1')).verificationId);
  const beam = await project.member('AV1-1');
  const editor = await site.open(`/project/edit-member/?project=${project.id}&member=${beam.id}`, owner, {
    locale: 'pt-BR',
  });
  await button(editor, 'Carga usual').click();
  const dialog = editor.getByRole('dialog');
  await dialog.getByLabel('Uso ou material').selectOption('Bloco cerâmico vazado, 14 cm, revestido');
  await dialog.getByLabel('Altura da parede').fill('2,5');
  await dialog.getByLabel('Caso de carga').selectOption('G');
  await confirm(editor, 'Adicionar a carga');
  await editor.getByRole('button', { name: /^Salvar/ }).click();
  await expect
    .poll(async () => (await project.member('AV1-1')).definition.loads[1]?.value, { timeout: 30_000 })
    .toBe(4.75);

  await page.goto(`/project/review/?project=${project.id}`);
  await button(page, 'Review together').click();
  await page.getByRole('dialog').getByRole('cell', { name: 'AP1-1' }).waitFor();
  await editor.goto(`/project/member/?project=${project.id}&member=${(await project.member('AP1-1')).id}`);
  await editor.getByText('No edifício, AV1-1').waitFor();
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^Approve/ })
    .click();
  await expect
    .poll(async () => (await project.member('AP1-1')).reviewState, { timeout: 30_000 })
    .toBe('APPROVED');

  await editor.goto(`/project/building/?project=${project.id}`);
  await editor.getByRole('link', { name: 'Pavimentos e vento' }).click();
  await button(editor.getByRole('region', { name: 'Edifício' }), 'Editar').click();
  await dialog.getByLabel(/Nível/).first().fill('3,2');
  await dialog.getByRole('button', { name: /^Salvar/ }).click();
  await expect
    .poll(async () => (await project.read('basis')).basis.building.storeys[0].levelM, { timeout: 30_000 })
    .toBe(3.2);
  await editor.goto(`/project/building/?project=${project.id}&tab=changes`);
  await editor.getByText('Modelo simples, analisado').waitFor();
}, 180_000);
