import { readFile } from 'node:fs/promises';
import { beforeAll, describe, expect, it } from 'vitest';
import type { Client } from '../support/client.ts';
import { createProject, projectOf, tower, verifiedExample } from './support/projects.ts';
import { button, confirm, expectAccessible, settled, useSite } from './support/site.ts';

const site = useSite();
let owner: Client;
let id: string;

beforeAll(async () => {
  owner = await site.newOwner();
  id = await verifiedExample(owner);
});

describe('with the example building', () => {
  it.each([
    ['a desktop in English', { locale: 'en-GB' }],
    ['a tablet in Portuguese', { locale: 'pt-BR', viewport: { width: 820, height: 1180 }, hasTouch: true }],
  ])(
    'every page fits %s, asks no other host for anything, and has no serious axe finding',
    async (name, options) => {
      const { createIssue } = await owner.query(
        'mutation ($id: ID!, $name: String!) { createIssue(projectId: $id, name: $name) { id } }',
        { id, name },
      );
      const inProject = [
        '',
        'members/',
        'review/',
        'studies/',
        'issues/',
        'downloads/',
        'people/',
        'audit/',
        'settings/',
      ];
      const paths = [
        '/',
        '/inbox/',
        '/account/',
        `/project/issue/?project=${id}&issue=${createIssue.id}`,
        ...inProject.map((page) => `/project/${page}?project=${id}`),
      ];
      const page = await site.open('/no-such-page/', owner, options);
      const origins = new Set<string>();
      page.on('request', (request) => origins.add(new URL(request.url()).origin));
      await expectAccessible(page);

      for (const path of paths) {
        await page.goto(path);
        await expectAccessible(page);
        expect(await page.locator('main [role=alert]').allInnerTexts(), path).toEqual([]);
        expect(
          await page.evaluate('document.documentElement.scrollWidth - innerWidth'),
          path,
        ).toBeLessThanOrEqual(0);
      }
      expect([...origins]).toEqual([site.url]);
    },
  );

  it('changes language at once, and remembers it', async () => {
    const page = await site.open(`/project/?project=${id}`, owner);
    await button(page, 'PT').click();
    await page.getByRole('link', { name: /^P101 · \d,\d\d/ }).waitFor();
    await page.reload();
    await settled(page);
    expect(await page.title()).toBe('Visão geral · Estribo');
  });

  it('downloads the project file, and makes a new project of it unless it is wrong', async () => {
    const page = await site.open(`/project/downloads/?project=${id}`, owner);
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      button(page, 'Project file (JSON)').click(),
    ]);
    const buffer = await readFile(await download.path());

    await page.goto('/');
    await button(page, 'From a file').click();
    const choose = (bytes: Buffer) =>
      page
        .getByLabel('Project file or archive')
        .setInputFiles({ name: download.suggestedFilename(), mimeType: 'application/json', buffer: bytes });
    await choose(Buffer.from(buffer.toString().replace(/"fck": ?30/, '"fck": 250')));
    await confirm(page, 'Create project');
    await page.getByText(/fck: must be at most 90/).waitFor();
    await choose(buffer);
    await page.getByLabel('Name').fill('A copy');
    await confirm(page, 'Create project');
    await page
      .getByRole('link', { name: `${JSON.parse(buffer.toString()).members.length} To verify` })
      .waitFor();
    expect(page.url()).not.toContain(id);
  });
});

describe('with 10,000 members', () => {
  let large: string;

  beforeAll(async () => {
    large = await createProject(owner, projectOf(tower(10_000)));
  });

  it('the table draws only the rows in view, and keeps search, filter and sort in the address', async () => {
    const page = await site.open(`/project/members/?project=${large}`, owner);
    await page.getByText('10,000 members').waitFor();
    await page.getByRole('link', { name: 'S1', exact: true }).hover();
    await page.mouse.wheel(0, 1e6);
    await page.getByRole('link', { name: 'S10000' }).waitFor();
    expect(await page.getByRole('row').count()).toBeLessThan(60);

    await page.getByRole('combobox', { name: 'Storey' }).selectOption('Level 2');
    await page.getByRole('searchbox').pressSequentially('s49');
    await button(page, 'Member').click();
    await page.waitForURL(/sort=-name/);
    await page.reload();
    await page.getByText('10 members').waitFor();
    expect((await page.getByRole('rowheader').allInnerTexts()).slice(0, 2)).toEqual(['S499', 'S498']);
  });

  it('a run shows its progress and can be cancelled', async () => {
    const page = await site.open(`/project/?project=${large}`, owner);
    await page.getByText('Verify', { exact: true }).click();
    await page.getByText(/Verifying [1-9][\d,]* of 10,000/).waitFor();
    await page.getByText('Cancel run').dispatchEvent('click');
    await page.getByText(/Cancelled after/).waitFor();

    const { project } = await owner.query(
      'query ($large: ID!) { project(id: $large) { latestRun { state } } }',
      { large },
    );
    expect(project.latestRun.state).toBe('CANCELLED');
  });
});
