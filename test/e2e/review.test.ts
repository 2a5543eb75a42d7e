import type { WebSocketRoute } from 'playwright-core';
import { beforeAll, describe, expect, it } from 'vitest';
import type { Client } from '../support/client.ts';
import { bytesOf, digestOf } from '../upgrade/released.ts';
import { bending, editMember, memberNamed, projectOf, section, verifiedProject } from './support/projects.ts';
import { button, confirm, useSite } from './support/site.ts';

const site = useSite();
let owner: Client;

beforeAll(async () => {
  owner = await site.newOwner();
});

/** S1 and S2 pass, S3 fails. The owner made them all, and the reviewer is about to look. */
async function underReview() {
  const id = await verifiedProject(
    owner,
    projectOf([section('S1', 20), section('S2', 45), section('S3', 70)]),
  );
  const reviewer = await site.invite(owner, id, 'Reviewer');
  const stateOf = async (name: string) => (await memberNamed(owner, id, name)).reviewState;
  const pathOf = async (name: string) =>
    `/project/member/?project=${id}&member=${(await memberNamed(owner, id, name)).id}`;
  return { id, reviewer, stateOf, pathOf };
}

describe('the review queue', () => {
  it('goes from the worst member down, by keyboard', async () => {
    const { id, reviewer, stateOf } = await underReview();
    const page = await site.open(`/project/review/?project=${id}`, reviewer);
    const arrivedAt = async (name: string) => {
      await page.getByRole('heading', { level: 2, name }).waitFor();
      await button(page, 'Request changes').click({ trial: true });
    };

    await arrivedAt('S3');
    await page.keyboard.press('j');
    await arrivedAt('S2');
    await page.keyboard.press('k');
    await arrivedAt('S3');
    await page.keyboard.press('a');
    await page.getByLabel('Justification').pressSequentially('A prop stays in place');
    await confirm(page, 'Approve with exception');
    await arrivedAt('S2');
    await page.keyboard.press('r');
    await page.getByLabel('What should change').fill('Add stirrups');
    await confirm(page, 'Request changes');
    await arrivedAt('S1');
    await page.keyboard.press('a');

    await page.getByText('Nothing is waiting').waitFor();
    expect(await Promise.all(['S1', 'S2', 'S3'].map(stateOf))).toEqual([
      'APPROVED',
      'CHANGES_REQUESTED',
      'APPROVED_WITH_EXCEPTION',
    ]);
  });
});

describe('an edit that lands during a review', () => {
  it('is left out of a bulk approval', async () => {
    const { id, reviewer, stateOf } = await underReview();
    const page = await site.open(`/project/members/?project=${id}`, reviewer);
    await page.getByLabel('Select all listed members').check();
    await editMember(owner, id, 'S1', bending(25));
    await button(page, 'Approve').click();
    await button(page, 'Approve 2 members').click();

    await page
      .getByRole('status')
      .filter({ hasText: 'changed since you saw them' })
      .getByText('S1')
      .waitFor();
    expect(await Promise.all(['S1', 'S2', 'S3'].map(stateOf))).toEqual([
      'UNREVIEWED',
      'APPROVED',
      'UNREVIEWED',
    ]);
  });

  it('cannot be approved until the reviewer has acknowledged it', async () => {
    const { id, reviewer, stateOf, pathOf } = await underReview();
    const page = await site.open(await pathOf('S1'), reviewer);
    await button(page, 'Approve').click({ trial: true });
    await editMember(owner, id, 'S1', bending(25));

    await page.getByText('changed while you had it open').waitFor();
    expect(await button(page, 'Approve').isDisabled()).toBe(true);
    await button(page, 'I have seen the new result').click();
    await button(page, 'Approve').click();
    await expect.poll(() => stateOf('S1'), { timeout: 10_000 }).toBe('APPROVED');
  });

  it('makes an open justification fail, and keeps its text', async () => {
    const { id, reviewer, stateOf, pathOf } = await underReview();
    const page = await site.open(await pathOf('S3'), reviewer);
    await button(page, 'Approve with exception').click();
    await page.getByLabel('Justification').fill('A prop stays in place');
    await editMember(owner, id, 'S3', bending(200));
    await confirm(page, 'Approve with exception');

    await page.getByRole('dialog').getByRole('alert').waitFor();
    expect(await page.getByLabel('Justification').inputValue()).toBe('A prop stays in place');
    expect(await stateOf('S3')).toBe('UNREVIEWED');
  });
});

describe('a member’s history', () => {
  it('compares two revisions, and restores the first as a third', async () => {
    const { id, pathOf } = await underReview();
    await editMember(owner, id, 'S1', bending(60));
    const page = await site.open(`${await pathOf('S1')}&tab=changes`, owner);

    expect(await page.locator('del').innerText()).toMatch(/^20\skN·m$/);
    expect(await page.locator('ins').innerText()).toMatch(/^60\skN·m$/);
    await page
      .getByRole('row')
      .filter({ hasText: /Passes.*Fails/ })
      .waitFor();

    await button(page, 'Restore revision 1').click();
    await confirm(page, 'Restore');
    await page.getByText('Revision 2 → 3').waitFor();
    expect(await memberNamed(owner, id, 'S1')).toMatchObject({ revisionNumber: 3, definition: bending(20) });
  });
});

describe('an open page', () => {
  it('catches up after its connection was dropped', async () => {
    const { id, reviewer } = await underReview();
    const page = await site.open('/inbox/', reviewer);
    const sockets: WebSocketRoute[] = [];
    let online = true;
    await page.routeWebSocket(/graphql/, (socket) => {
      if (online) sockets.push(socket, socket.connectToServer());
      else void socket.close({ code: 1001 });
    });
    await page.goto(`/project/?project=${id}`);
    await page.getByRole('link', { name: /^S1 · .* Passes/ }).waitFor();

    online = false;
    await Promise.all(sockets.map((socket) => socket.close({ code: 1001 })));
    await page.getByText('Reconnecting').waitFor();
    await editMember(owner, id, 'S1', bending(90));
    online = true;

    await page.getByRole('link', { name: /^S1 · .* Fails/ }).waitFor();
    expect(await page.getByText('Reconnecting').count()).toBe(0);
  });

  it('asks again for a change that it failed to fetch', async () => {
    const { id, reviewer, pathOf } = await underReview();
    const page = await site.open(await pathOf('S1'), reviewer);
    await button(page, 'Approve').click({ trial: true });

    await page.route('/graphql', (route) => route.abort());
    await Promise.all([page.waitForEvent('requestfailed'), editMember(owner, id, 'S1', bending(90))]);
    await page.waitForTimeout(1_000);
    expect(await button(page, 'Approve').count()).toBe(1);
    await page.unroute('/graphql');
    await button(page, 'Approve with exception').waitFor();
  });

  it('shows a comment as text, and keeps an unsent one over a reload', async () => {
    const { reviewer, pathOf } = await underReview();
    const page = await site.open(`${await pathOf('S1')}&tab=comments`, reviewer);
    await page.getByLabel('Comment on this member').fill('<b>Mx</b> < 20?');
    await page.reload();
    await button(page, 'Comment').click();

    await page.getByRole('article').getByText('<b>Mx</b> < 20?').waitFor();
    await expect.poll(() => page.getByLabel('Comment on this member').inputValue()).toBe('');
    await button(page, 'Resolve').click();
    await page.getByText('Resolved by Reviewer').waitFor();
    await button(page, 'Reopen').click();
    await page.getByLabel('Write a reply').waitFor();
  });
});

describe('a mention', () => {
  it('notifies even when it is sent before the people have loaded', async () => {
    const { reviewer, pathOf } = await underReview();
    const page = await site.open('/', reviewer);
    let answer!: () => void;
    const held = new Promise<void>((resolve) => (answer = resolve));
    await page.route('**/graphql', async (route) => {
      if (route.request().postDataJSON().operationName === 'People') await held;
      await route.continue();
    });
    await page.goto(`${await pathOf('S1')}&tab=comments`);
    await page.getByText('Authors: Owner').waitFor();
    await page.getByLabel('Comment on this member').fill('@Owner, sent early');
    await button(page, 'Comment').click();
    answer();
    await page.getByRole('article').waitFor();
    const { inbox } = await owner.query('{ inbox(first: 1) { nodes { kind comment { body } } } }');
    expect(inbox.nodes).toEqual([{ kind: 'MENTION', comment: { body: '@Owner, sent early' } }]);
  });
});

describe('an issue’s report', () => {
  it('shows the SHA-256 of its file', async () => {
    const { id } = await underReview();
    const { createIssue } = await owner.query(
      `mutation { createIssue(projectId: "${id}", name: "R0") { id } }`,
    );
    const page = await site.open(`/project/issue/?project=${id}&issue=${createIssue.id}`, owner);
    await button(page, 'Calculation report').click();
    const shown = await page.getByText(/^SHA-256 /).textContent();
    const { startReport } = await owner.query(
      `mutation { startReport(projectId: "${id}", issueId: "${createIssue.id}", detail: STANDARD) { volumes { url } } }`,
    );
    expect(shown).toBe(`SHA-256 ${digestOf(await bytesOf(owner, startReport.volumes[0].url))}`);
  });
});
