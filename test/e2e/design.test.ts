import { expect, it } from 'vitest';
import { gridFloor, project, storeys } from '../engine/building/support.ts';
import { createProject, memberNamed } from './support/projects.ts';
import { button, confirm, expectAccessible, useSite } from './support/site.ts';

const site = useSite();

it('takes a building from its geometry to analysed, reinforced, verified and approved', async () => {
  const owner = await site.newOwner();
  const members = ['1', '2'].flatMap((storey) => gridFloor(storey, [0, 4], [0, 4]));
  const projectId = await createProject(owner, project(members, { storeys: storeys(2), model: 'full' }));
  const reviewer = await site.invite(owner, projectId, 'Reviewer');

  const page = await site.open(`/project/?project=${projectId}`, owner);
  await page.getByRole('link', { name: 'Design', exact: true }).click();
  await button(page, 'Design all').click();
  await page.getByLabel('The same bars for like members').selectOption({ label: 'On all like floors' });
  await confirm(page, 'Start');
  await page.getByText('Every member is solved').waitFor({ timeout: 120_000 });
  await page.getByRole('row', { name: /^Total 18 18 0 [1-9]/ }).waitFor();
  await page.getByText('All', { exact: true }).click();
  await page.getByRole('row', { name: /^P1-1 Passes \d+ Ø/ }).waitFor();
  await expectAccessible(page);
  expect((await memberNamed(owner, projectId, 'P1-1')).revisionNumber).toBe(1);

  await button(page, 'Apply').click();
  await confirm(page, 'Apply');
  await page.getByRole('link', { name: 'See the results' }).click();
  await page.getByRole('link', { name: /^18 Pass/ }).waitFor({ timeout: 120_000 });

  const queue = await site.open(`/project/review/?project=${projectId}`, reviewer);
  await queue.getByRole('button', { name: /^Approve passing \(1[89]\)/ }).click();
  await queue
    .getByRole('dialog')
    .getByRole('button', { name: /^Approve 1[89] members/ })
    .click();
  await queue.getByText(/1[89] members approved/).waitFor();
  expect(await memberNamed(owner, projectId, 'P1-1')).toMatchObject({
    revisionNumber: 2,
    status: 'PASS',
    reviewState: 'APPROVED',
    definition: { lap: { lengthCm: expect.any(Number) } },
  });
});
