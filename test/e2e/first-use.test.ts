import { expect, it } from 'vitest';
import { Client, PASSWORD } from '../support/client.ts';
import { expectAccessible, useNewSite } from './support/site.ts';

const site = useNewSite();

it('takes a new installation from its first account to an approval that the API reports', async () => {
  const page = await site.open('/');
  await page.getByText('Open the set-up link').waitFor();

  await page.goto(site.server.setupLink!);
  await page.getByLabel('Name').fill('Owner');
  await page.getByLabel('Email').fill('owner@example.test');
  await page.getByLabel('Password').fill(PASSWORD);
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Create account' }).click();

  await page.getByText('No projects yet').waitFor();
  await page.getByRole('button', { name: 'Example members' }).click();
  await page.getByRole('link', { name: /^P106 · – · To verify/ }).waitFor();
  await page.getByRole('button', { name: 'Verify', exact: true }).click();
  await page.getByRole('link', { name: '0 To verify', exact: true }).waitFor({ timeout: 120_000 });
  await page.getByRole('link', { name: /^[1-9]\d* Fails$/ }).waitFor();

  const cell = page.getByRole('link', { name: /^P\d+ · .* · Passes/ }).first();
  const [name, utilisation] = (await cell.getAttribute('aria-label'))!.split(' · ');
  await cell.click();
  await page.getByRole('heading', { level: 1, name }).waitFor();
  const check = page
    .getByRole('group', { name: /Ultimate/ })
    .getByRole('listitem')
    .first();
  await check.locator('button').first().click();
  await check.locator('.katex').first().waitFor();

  await page.getByRole('button', { name: 'Approve', exact: true }).click();
  await page.getByText('approved revision 1').waitFor();

  const client = await new Client(site.server.url).signIn('owner@example.test');
  const { member } = await client.query(
    'query ($id: ID!) { member(id: $id) { name status loadUtilisation reviewState } }',
    {
      id: new URL(page.url()).searchParams.get('member'),
    },
  );
  expect(member).toMatchObject({ name, status: 'PASS', reviewState: 'APPROVED' });
  expect(member.loadUtilisation).toBeCloseTo(Number(utilisation), 2);
});
