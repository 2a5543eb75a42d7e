import { expect, test } from 'vitest';
import { useSite } from './support/site.ts';

const site = useSite();

test('the explorer runs a query as the signed-in person, with nothing from elsewhere', async () => {
  const owner = await site.newOwner();
  await owner.query('mutation { createProject(name: "Tower", exposureClass: "II") { id } }');
  const page = await site.open('about:blank', owner);
  const problems: string[] = [];
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  page.on('request', (request) => !request.url().startsWith(site.url) && problems.push(request.url()));

  await page.goto('/graphql');
  await page.getByRole('button', { name: /Execute query/ }).click();
  await page.getByRole('region', { name: 'Result Window' }).getByText('"Tower"').waitFor();
  await page.getByRole('button', { name: /Show Documentation/ }).click();
  await page.getByRole('link', { name: 'Mutation', exact: true }).first().waitFor();
  expect(problems).toEqual([]);
});
