import { expect, it } from 'vitest';
import { HOUSE, housePlan, houseWith } from '../exchange/support/models.ts';
import { editMember, memberNamed, projectOf, section, verifiedProject } from './support/projects.ts';
import { button, expectAccessible, useSite } from './support/site.ts';

const site = useSite();

it('draws a TQS folder, takes its omissions’ acceptance, and shows what the next revision does', async () => {
  const owner = await site.newOwner();
  const project = await verifiedProject(owner, projectOf([section('S1', 40)]));
  const page = await site.open(`/project/import/?project=${project}`, owner);
  const chooser = page.waitForEvent('filechooser');
  await button(page, 'Choose a TQS folder').click();
  await (await chooser).setFiles(HOUSE);

  const plan = page.getByRole('img', { name: 'Plan of storey 1' });
  await plan.waitFor();
  expect(await plan.locator('title', { hasText: ': Read' }).count()).toBe(7);
  await page
    .getByLabel('Show')
    .selectOption({ label: 'Changed to fit: beams split at a bend, a hinge or a change of section' });
  await plan.locator('title', { hasText: 'V2-1: Read' }).waitFor({ state: 'attached' });
  expect(await plan.locator('title', { hasText: 'Changed to fit' }).count()).toBe(2);
  await page.getByRole('row', { name: /Left out.*wind.*To accept/ }).waitFor();
  await expectAccessible(page);
  await page.getByRole('checkbox', { name: /I accept/ }).click();
  await page.getByRole('row', { name: /Left out.*wind.*Accepted/ }).waitFor();
  await button(page, 'Apply the import').click();
  await button(page, 'Import another').click();
  expect((await memberNamed(owner, project, 'P2-2')).definition.concrete.fck).toBe(40);

  await editMember(owner, project, 'P4-1', { place: { xM: 0, yM: 3.95 } });
  const next = housePlan
    .replace('V3   S1 20.0/50.0', "V3   S1 'W 150'")
    .replace(/.*V4 .*\n/g, '')
    .replace('BASE 10.000000,30.000000', 'BASE 10.000000,20.000000');
  await page
    .locator('[type=file]')
    .setInputFiles({ name: 'house.zip', mimeType: 'application/zip', buffer: Buffer.from(houseWith(next)) });
  await page.getByRole('row', { name: /V4-1.*Removed/ }).waitFor();
  await plan.waitFor();
  expect(await plan.locator('title', { hasText: /Moved|Removed/ }).allTextContents()).toEqual([
    'V3-1: Removed',
    'V4-1: Removed',
    'P4-1: Moved',
  ]);
  await page.getByText(/The file wins/).waitFor();
  await page.getByText(/^P4-1: Place/).waitFor();
  await page.getByLabel('Show').selectOption('file');
  await plan.locator('title', { hasText: /V3: members with no section/ }).waitFor({ state: 'attached' });
  await page.getByLabel('Where the project differs from the file').selectOption('keep');
  await page.getByText(/The edits stay, and differ/).waitFor();
  await expectAccessible(page);
});
