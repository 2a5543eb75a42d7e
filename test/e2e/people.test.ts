import type { Page } from 'playwright-core';
import { beforeAll, expect, it } from 'vitest';
import { Client, PASSWORD } from '../support/client.ts';
import { memberNamed, projectOf, section, verifiedProject } from './support/projects.ts';
import { button, confirm, expectAccessible, useNewSite } from './support/site.ts';

const site = useNewSite();
let owner: Client;
let id: string;

beforeAll(async () => {
  owner = await site.server.claim();
  id = await verifiedProject(owner, projectOf([section('S1', 20)]));
});

async function signIn(page: Page, email: string, password: string) {
  await page.getByLabel('Email').fill(email);
  await page.getByLabel('Password').fill(password);
  await button(page, 'Sign in').click();
}

it('sends a stranger to sign in, and then on to the page asked for', async () => {
  const page = await site.open(`/project/members/?project=${id}&status=PASS`);
  await signIn(page, owner.email, 'not the password');
  await page.getByText('The email or the password is wrong.').waitFor();
  await expectAccessible(page);
  await signIn(page, owner.email, PASSWORD);

  await page.getByRole('link', { name: 'S1' }).waitFor();
  expect(page.url()).toContain('status=PASS');
});

it('changes what an open page offers with the role, and closes it on removal', async () => {
  const guest = await site.open(`/project/members/?project=${id}`, await site.invite(owner, id, 'Viewer'));
  await guest.getByRole('link', { name: 'S1' }).waitFor();
  expect(await guest.getByRole('link', { name: 'Import' }).count()).toBe(0);

  const page = await site.open(`/project/people/?project=${id}`, owner);
  await page.getByLabel('Role of Viewer').selectOption('Designer');
  await guest.getByRole('link', { name: 'Import' }).waitFor();

  await button(page.getByRole('row', { name: /viewer@/ }), 'Remove').click();
  await confirm(page, 'Remove');
  await guest.getByText('you have no access').waitFor();
  expect(await guest.getByRole('link', { name: 'S1' }).count()).toBe(0);
});

it('lets an administrator reset a password, and its holder change it', async () => {
  const designer = await site.invite(owner, id, 'Designer');
  const page = await site.open('/account/', owner);
  await button(page.getByRole('row', { name: /designer@/ }), 'Reset password').click();
  await confirm(page, 'Create link');

  const guest = await site.open(await page.getByLabel('Reset link').inputValue());
  await guest.getByLabel('New password').fill('the second password');
  await button(guest, 'Save and sign in').click();
  await guest.getByRole('link', { name: 'Designer' }).click();
  await guest.getByLabel('Current password').fill('the second password');
  await guest.getByLabel('New password').fill('the third password');
  await button(guest, 'Change password').click();
  await guest.getByText('Password changed').waitFor();

  const { userId } = await new Client(site.server.url).signIn(designer.email, 'the third password');
  expect(userId).toBe(designer.userId);
});

it('keeps the page and what was typed when the session ends', async () => {
  const reviewer = await site.invite(owner, id, 'Reviewer');
  const member = await memberNamed(owner, id, 'S1');
  const page = await site.open(`/project/member/?project=${id}&member=${member.id}&tab=comments`, reviewer);
  await page.getByLabel('Comment on this member').fill('Half a thought');
  await reviewer.post('/api/auth/sign-out', {});

  await page.getByRole('dialog', { name: 'Your session has ended' }).waitFor();
  await signIn(page, reviewer.email, PASSWORD);
  await button(page, 'Comment').click();
  expect(await page.getByRole('article').innerText()).toContain('Half a thought');
});

it('shows a token once, and revokes it', async () => {
  const page = await site.open(`/project/settings/?project=${id}`, owner);
  await button(page, 'New token').click();
  await page.getByRole('dialog').getByLabel('Name').fill('Drawings');
  await confirm(page, 'Create token');
  const secret = await page.getByLabel('Token', { exact: true }).inputValue();
  const program = new Client(site.server.url, { authorization: `Bearer ${secret}` });
  expect(await memberNamed(program, id, 'S1')).toMatchObject({ status: 'PASS' });

  await confirm(page, 'Close');
  await button(page, 'Revoke').click();
  await confirm(page, 'Revoke');
  await page.getByText('No tokens').waitFor();
  await expect(memberNamed(program, id, 'S1')).rejects.toThrow('UNAUTHENTICATED');
});
