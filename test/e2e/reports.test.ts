import { readFile } from 'node:fs/promises';
import { expect, it } from 'vitest';
import { readPdf } from '../reports/read-pdf.ts';
import { newProject } from '../support/projects.ts';
import { button, confirm, useSite } from './support/site.ts';

const site = useSite();

it('fills in the cover, and downloads a summary that has it', async () => {
  const owner = await site.newOwner();
  const { id } = await newProject(owner);
  const settings = await site.open(`/project/settings/?project=${id}`, owner);
  await settings.getByLabel('Client').fill('The client');
  await settings.getByLabel('Time zone').selectOption('America/Sao_Paulo');
  await button(settings, 'Add engineer').click();
  await settings.getByRole('textbox', { name: 'Engineer' }).fill('Designer');
  await settings.getByRole('textbox', { name: 'CREA' }).fill('SP 123');
  await button(settings, 'Update cover').click();
  await settings.getByText('Cover updated').waitFor();

  const page = await site.open(`/project/downloads/?project=${id}`, owner);
  await button(page, 'Calculation report').click();
  expect(await button(page, 'Standard').getAttribute('aria-pressed')).toBe('true');
  await button(page, 'Summary').click();
  const [download] = await Promise.all([page.waitForEvent('download'), confirm(page, 'Download PDF')]);
  expect(download.suggestedFilename()).toMatch(/summary\.pdf$/);
  const { pages } = await readPdf(await readFile(await download.path()));
  expect(pages[0].text).toMatch(/The client.*America\/Sao_Paulo.*Designer CREA SP 123/);
});
