import { readFile } from 'node:fs/promises';
import { beforeAll, expect, it } from 'vitest';
import type { Client } from '../support/client.ts';
import { createProject, projectOf } from './support/projects.ts';
import { button, confirm, expectAccessible, useSite } from './support/site.ts';

const site = useSite();
let owner: Client;
let path: string;

beforeAll(async () => {
  owner = await site.newOwner();
  path = `/project/studies/?project=${await createProject(owner, projectOf([]))}`;
});

it('runs a study from the form, with decimal commas, plots it and exports it', async () => {
  const page = await site.open(path, owner, { locale: 'pt-BR' });
  await button(page, 'Novo estudo').click();
  await page.getByLabel('Nome').fill('Pilares do átrio');
  await page.getByLabel('Força normal ν').fill('0,4; x');
  await page.getByText('“x” não é um número').waitFor();
  await page.getByLabel('Força normal ν').fill('0,4; 0,75');
  await page.getByText('324 casos').waitFor();
  await expectAccessible(page);
  await confirm(page, 'Calcular o estudo');

  await page.getByText('Concluído: 324 casos').waitFor();
  await page.getByRole('figure').nth(2).waitFor();
  await expectAccessible(page);
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'CSV').click()]);
  const lines = (await readFile(await download.path(), 'utf8')).trim().split('\n');
  expect(lines).toHaveLength(1 + 324);
  expect(lines.at(-1)).toContain(';0,75;');
});

it('names the field at fault in a study file', async () => {
  const study = JSON.parse(await readFile('examples/slender-columns.study.json', 'utf8'));
  const buffer = Buffer.from(JSON.stringify({ ...study, slenderness: [90, 250] }));
  const page = await site.open(path, owner);
  await button(page, 'From a file').click();
  await page
    .getByLabel('Study file')
    .setInputFiles({ name: 'a.study.json', mimeType: 'application/json', buffer });
  await confirm(page, 'Run the study');
  expect(await page.getByRole('dialog').getByRole('alert').innerText()).toMatch(
    /slenderness\[1\].*at most 200/s,
  );
});
