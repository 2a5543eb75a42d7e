import { expect, it } from 'vitest';
import { loadCases, mesh, rectangle, slab } from '../support/slabs.ts';
import { memberNamed, projectOf, verifiedProject } from './support/projects.ts';
import { useSite } from './support/site.ts';

const site = useSite();

it('draws a slab’s contours, with the part that fails, and proposes its bars', async () => {
  const owner = await site.newOwner();
  const layers = [...mesh('bottom', 6.3, 20), ...mesh('top', 8, 20)];
  const members = [slab({ layers, openingsM: [rectangle(0.8, 0.8, [2.4, 3])] })];
  const project = await verifiedProject(owner, { ...projectOf(members), loadCases });
  const { id } = await memberNamed(owner, project, 'L1');
  const open = (tab) => site.open(`/project/member/?project=${project}&member=${id}&tab=${tab}`, owner);

  const page = await open('figures');
  await page.getByText('Utilisation in bending').first().waitFor();
  const fillOf = (role) =>
    page
      .locator(`path[data-role="${role}"]`)
      .first()
      .evaluate((path) => getComputedStyle(path).fill);
  const fills = await Promise.all(['level-1', 'level-3', 'level-5', 'level-over'].map(fillOf));
  expect(new Set([...fills, 'none']).size).toBe(5);

  await (
    await open('design')
  )
    .getByText(/Bottom bars along x: φ/)
    .first()
    .waitFor({ timeout: 120_000 });
});
