// The table and the map of 10,000 verified members, and the plan of 5,000, in a headless browser with no GPU.
import type { Page } from 'playwright-core';
import { launchBrowser, openProfile } from '../e2e/support/browser.ts';
import { bending, editMember, projectOf, tower, verifiedProject } from '../e2e/support/projects.ts';
import { cleanUp, startServer } from '../support/process.ts';
import { largeBuilding, planFigures } from './web/plan.ts';

const MEMBERS = 10_000;

/** Scrolls three rows a frame, and gives the time between frames. */
const SCROLL = `(async () => {
  const scroller = document.querySelector('table').parentElement;
  const frames = [];
  for (let last = await new Promise(requestAnimationFrame); frames.length < 300; ) {
    scroller.scrollTop += 108;
    const now = await new Promise(requestAnimationFrame);
    frames.push(now - last);
    last = now;
  }
  return frames.sort((a, b) => a - b);
})()`;

const figures: Record<string, { ms: number }> = {};

/** From the start of `act` until the page holds something that matches `selector`. */
async function time(name: string, page: Page, act: () => Promise<unknown>, selector: string) {
  const start = performance.now();
  await Promise.all([act(), page.waitForFunction((wanted) => document.querySelector(wanted), selector)]);
  figures[name] = { ms: Math.round(performance.now() - start) };
}

const [server, browser] = await Promise.all([startServer(), launchBrowser()]);
try {
  const owner = await server.claim();
  const id = await verifiedProject(owner, projectOf(tower(MEMBERS)));
  const page = await openProfile(browser, server.url, owner);
  const firstRow = (name: string) => `[aria-rowindex="2"] [title="${name}"]`;

  await time('Table: first load', page, () => page.goto(`/project/members/?project=${id}`), firstRow('S1'));
  await time('Table: sort', page, () => page.click('[aria-sort] button'), firstRow(`S${MEMBERS}`));
  await time('Table: search', page, () => page.fill('[type=search]', 's4999'), firstRow('S4999'));
  await time('Table: clear the search', page, () => page.fill('[type=search]', ''), firstRow(`S${MEMBERS}`));
  const frames: number[] = await page.evaluate(SCROLL);
  figures['Table: median frame while scrolling'] = { ms: Math.round(frames[150]!) };
  figures['Table: 95th percentile frame'] = { ms: Math.round(frames[285]!) };

  await time('Map: from the table', page, () => page.click('nav a'), '[title^="S1 "]');
  await time(
    'Map: an edit shows its result',
    page,
    () => editMember(owner, id, 'S1', bending(90)),
    '[title^="S1 "][title*="Fails"]',
  );
  Object.assign(figures, await planFigures(page, await verifiedProject(owner, largeBuilding())));
  console.table(figures);
} finally {
  await browser.close();
  await cleanUp();
}
