import { randomUUID } from 'node:crypto';
import { AxeBuilder } from '@axe-core/playwright';
import type { Browser, BrowserContextOptions, Locator, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, inject } from 'vitest';
import { Client } from '../../support/client.ts';
import { invitationToken, inviteNewcomer } from '../../support/invitations.ts';
import { cleanUp, startServer } from '../../support/process.ts';
import { launchBrowser, openProfile } from './browser.ts';

/** Refused requests and dropped connections, which tests bring about on purpose and the browser always logs. */
const EXPECTED_NOISE = /Failed to load resource|WebSocket connection/;

/** A real `estribo serve` with the built web app, and a browser, for the tests of one file. */
export class Site {
  url!: string;
  browser!: Browser;
  /** Uncaught errors, missing messages and policy violations in any page. They fail the test. */
  readonly faults: string[] = [];
  private readonly accounts = new Map<string, Client>();
  /** Keeps this file's addresses apart from those of the others on the server. */
  private readonly prefix = `${randomUUID().slice(0, 4)}.`;

  /** A new account that is in no project. Only an invitation makes one, so it passes through one. */
  async newOwner() {
    const { url, headers } = inject('administrator');
    const administrator = new Client(url, headers);
    const { createProject } = await administrator.query(
      'mutation { createProject(name: "Lobby", exposureClass: "II") { id } }',
    );
    const owner = await inviteNewcomer(administrator, createProject.id, 'Owner', this.prefix);
    await administrator.query(
      'mutation ($id: ID!, $userId: ID!) { removePerson(projectId: $id, userId: $userId) }',
      { id: createProject.id, userId: owner.userId },
    );
    return owner;
  }

  async open(path: string, client?: Client, options: BrowserContextOptions = {}) {
    const page = await openProfile(this.browser, this.url, client, options);
    page.on('pageerror', (error) => this.faults.push(error.message));
    page.on('console', (message) => {
      if (message.type() === 'error' && !EXPECTED_NOISE.test(message.text()))
        this.faults.push(message.text());
    });
    await page.goto(path);
    return page;
  }

  /** Gives a role in the owner's project to the account named after that role. */
  async invite(owner: Client, projectId: string, name: 'Designer' | 'Reviewer' | 'Viewer') {
    const known = this.accounts.get(name);
    if (known) {
      await known.query('mutation ($token: String!) { acceptInvitation(token: $token) { projectId } }', {
        token: await invitationToken(owner, projectId, name),
      });
      return known;
    }
    const client = await inviteNewcomer(owner, projectId, name, this.prefix);
    this.accounts.set(name, client);
    return client;
  }
}

/** The server that the files share. */
export function useSite() {
  const site = new Site();
  beforeAll(async () => {
    site.url = inject('administrator').url;
    site.browser = await launchBrowser();
  });
  afterEach(async () => {
    await Promise.all(site.browser.contexts().map((context) => context.close()));
    expect(site.faults.splice(0)).toEqual([]);
  });
  afterAll(() => site.browser?.close());
  return site;
}

/** A server of the file's own, with no account yet. */
export function useNewSite() {
  const site = useSite() as Site & { server: Awaited<ReturnType<typeof startServer>> };
  beforeAll(async () => {
    site.server = await startServer();
    site.url = site.server.url;
  });
  afterAll(cleanUp);
  return site;
}

/** Waits until nothing on the page is still loading. */
export async function settled(page: Page) {
  await page.getByRole('heading', { level: 1 }).waitFor();
  await page.waitForFunction(() => !document.querySelector('[aria-busy=true]'));
}

export async function expectAccessible(page: Page) {
  await settled(page);
  // No page has a frame, which is all that the slower mode is for.
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ resultTypes: ['violations'] })
    .analyze();
  const serious = violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${id}: ${nodes[0]?.html} ${nodes[0]?.failureSummary}`);
  expect(serious, page.url()).toEqual([]);
}

export const button = (scope: Page | Locator, name: string) =>
  scope.getByRole('button', { name, exact: true });

/** Presses a button of the open dialog. */
export const confirm = (page: Page, name: string) => button(page.getByRole('dialog'), name).click();
