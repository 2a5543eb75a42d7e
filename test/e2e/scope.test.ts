import { expect, it } from 'vitest';
import { design, plainColumn } from '../engine/members/column/support.ts';
import { allVerified, memberNamed, projectOf, verifiedProject } from './support/projects.ts';
import { button, expectAccessible, useSite } from './support/site.ts';

const site = useSite();

it('passes a column once its cross ties are checked elsewhere, and says so beside the result', async () => {
  const owner = await site.newOwner();
  const stirrups = { diameterMm: 6.3, spacingCm: 20 };
  const column = { ...plainColumn, stirrups, forces: [design(1000, [2, 2], [0, 0], 'Q')] };
  const id = await verifiedProject(owner, projectOf([column]));
  expect((await memberNamed(owner, id, 'P1')).status).toBe('INCOMPLETE');

  const settings = await site.open(`/project/settings/?project=${id}`, owner);
  await settings.getByLabel('Cross ties').check();
  await settings.getByText('One member is affected.').waitFor();
  await expectAccessible(settings);
  await button(settings, 'Apply to the members').click();
  await settings.getByText('Subjects saved').waitFor();
  await allVerified(owner, id);

  const member = await memberNamed(owner, id, 'P1');
  expect(member.status).toBe('PASS');
  const page = await site.open(`/project/member/?project=${id}&member=${member.id}`, owner);
  await page
    .getByRole('group', { name: 'Checked elsewhere' })
    .getByText('Cross ties', { exact: true })
    .waitFor();
  await page.getByText('3 limits of what was checked').waitFor();
  expect(await page.getByText('by the project’s setting: Cross ties.').count()).toBe(2);
  expect(await page.getByRole('button', { name: /Resistance and stability/ }).innerText()).toMatch(
    /axial compression.*1400\s\/\s\d+\skN\s/s,
  );
  await expectAccessible(page);
});
