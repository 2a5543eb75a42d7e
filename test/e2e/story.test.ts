import { readFile } from 'node:fs/promises';
import type { Page } from 'playwright-core';
import { expect, it } from 'vitest';
import { PASSWORD } from '../support/client.ts';
import { button, confirm, expectAccessible, useSite } from './support/site.ts';

const site = useSite();

const SCHEDULE = `Column;Storey;fck (MPa);Steel;Width (cm);Height (cm);Length (m);Cover (cm);Bars along x;Bars along y;Bar diameter (mm);Stirrup diameter (mm);Stirrup spacing (cm);Cross ties
P1;Ground;30;CA-50;20;50;2,9;3;2;4;12,5;6,3;15;2
P2;Ground;30;CA-50;20;50;2,9;3;2;4;12,5;6,3;15;2`;

/** P1 is too weak in C30 and strong enough in C50. P2 passes. */
const FORCES = `Column;Case;N (kN);Mx top (kN.m);My top (kN.m);Mx base (kN.m);My base (kN.m)
P1;G;1000;-12,5;4;15;-5
P1;Q;300;-4,5;1,5;6;-2
P2;G;400;-12,5;4;15;-5
P2;Q;100;-4,5;1,5;6;-2`;

const go = (page: Page, name: string | RegExp) =>
  page.getByRole('navigation').getByRole('link', { name }).click();
const reviewOf = (page: Page) => page.getByRole('region', { name: 'Review', exact: true });

async function createProject(page: Page) {
  await button(page, 'New project').click();
  await page.getByLabel('Name').fill('Warehouse');
  await confirm(page, 'Create project');
  await page.getByRole('link', { name: 'Define load cases' }).click();
  for (const [name, action] of Object.entries({ G: 'Permanent', Q: 'Live' })) {
    await button(page, 'New load case').first().click();
    await page.getByRole('dialog').getByLabel('Name').fill(name);
    await page.getByRole('dialog').getByLabel('Action').selectOption(action);
    await confirm(page, 'Save');
    await button(page, `Edit ${name}`).waitFor();
  }
}

async function importTable(page: Page, name: string, text: string) {
  await go(page, 'Overview');
  await page.getByRole('heading', { name: 'Overview' }).waitFor();
  await go(page, 'Import');
  await page.locator('[type=file]').setInputFiles({ name, mimeType: 'text/csv', buffer: Buffer.from(text) });
  await button(page, 'Apply the import').click();
  await page.getByText('Imported', { exact: true }).waitFor();
}

async function inviteReviewer(owner: Page) {
  await go(owner, 'People');
  await button(owner, 'Invite').click();
  await confirm(owner, 'Create link');
  const page = await site.open(await owner.getByLabel('Invitation link').inputValue());
  await confirm(owner, 'Close');
  await page.getByLabel('Name').fill('Reviewer');
  await page.getByLabel('Email').fill('reviewer@example.test');
  await page.getByLabel('Password').fill(PASSWORD);
  await button(page, 'Create account').click();
  return page;
}

it('takes two people from an import to the report of an issue', async () => {
  const designer = await site.open('/', await site.newOwner());

  // Import and verify.
  await createProject(designer);
  await importTable(designer, 'columns.csv', SCHEDULE);
  await importTable(designer, 'forces.csv', FORCES);
  await go(designer, 'Overview');
  await button(designer, 'Verify').click();
  await designer.getByRole('link', { name: /^P1 · .* Fails/ }).waitFor();
  await designer.getByRole('link', { name: /^P2 · .* Passes/ }).waitFor();

  // The reviewer comments on the failing check, and requests changes.
  const reviewer = await inviteReviewer(designer);
  await reviewer.getByRole('link', { name: /^P1 · / }).click();
  await reviewer.getByRole('button', { name: /Fails/ }).first().click();
  const comment = reviewer.getByLabel('Comment on this check');
  await comment.pressSequentially('@ow');
  await button(reviewer, 'Mention Owner').waitFor();
  await comment.press('Enter');
  await comment.pressSequentially('is C30 enough?');
  await button(reviewer, 'Comment').click();
  await reviewer.getByRole('article').waitFor();
  await button(reviewer, 'Request changes').click();
  await reviewer.getByLabel('What should change').fill('Use a stronger concrete.');
  await confirm(reviewer, 'Request changes');

  // The designer hears of both, and fixes it while the reviewer watches.
  await designer.getByRole('link', { name: 'Inbox, 2 unread' }).click();
  await designer.getByText('@Owner is C30 enough?').waitFor();
  await expectAccessible(designer);
  await designer.getByRole('link', { name: 'Reviewer mentioned you on P1' }).click();
  await designer.getByText('Reviewer is here').waitFor();
  await expectAccessible(designer);
  await button(designer, 'Resolve').click();
  await designer.getByRole('link', { name: 'Edit', exact: true }).click();
  await reviewer.getByText('Owner is editing').waitFor();
  await designer.getByLabel('fck').fill('50');
  await button(designer, 'Save').click();
  await reviewOf(designer).getByText('someone else must approve it').waitFor();

  // Approve.
  await reviewOf(reviewer).getByText('Revised on request').waitFor();
  await button(reviewer, 'I have seen the new result').click();
  await button(reviewer, 'Approve').click();
  await reviewOf(designer).getByText('approved revision').waitFor();

  // A shared load case changes, and the approval goes out of date on the reviewer's open page.
  await go(designer, 'Load cases');
  await button(designer, 'Edit Q').click();
  await designer.getByLabel('Occupancy').selectOption('Residential');
  await designer.getByText('One approval becomes outdated').waitFor();
  await confirm(designer, 'Save');
  await reviewOf(reviewer).getByText('Approval outdated').waitFor();
  await reviewOf(reviewer)
    .getByText(/Load case Q › Occupancy: .* → Residential/)
    .waitFor();
  await reviewer.getByRole('link', { name: 'See what changed' }).click();
  await reviewer.getByRole('row', { name: /Load case Q/ }).waitFor();
  await expectAccessible(reviewer);

  // Approve again, with the rest.
  await go(reviewer, /Review queue/);
  await button(reviewer, 'Approve passing (2)').click();
  await confirm(reviewer, 'Approve 2 members');
  await reviewer.getByText('Nothing is waiting').waitFor();

  // Issue, and download the report.
  await go(designer, 'Issues');
  await button(designer, 'New issue').click();
  await designer.getByText('Every member is approved.').waitFor();
  await designer.getByLabel('Name').fill('R00');
  await confirm(designer, 'Issue');
  await designer.getByText('2 of 2 approved').waitFor();
  await button(designer, 'Calculation report').click();
  const [download] = await Promise.all([
    designer.waitForEvent('download'),
    confirm(designer, 'Download PDF'),
  ]);

  const pdf = (await readFile(await download.path())).toString('latin1');
  expect(download.suggestedFilename()).toMatch(/Warehouse.*\.pdf$/);
  expect(pdf).toMatch(/^%PDF-/);
  expect(pdf.match(/\/Type \/Page\b/g)!.length).toBeGreaterThan(2);
});
