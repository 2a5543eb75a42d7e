// The plan and the 3D view of a building of 5,054 members, 361 to a storey.
import type { Page } from 'playwright-core';
import { beam, gridFloor, project, rectangle, storeys } from '../../engine/building/support.ts';
import { percentile } from '../measure.ts';

const lines = Array.from({ length: 10 }, (_, index) => 5 * index);
const levels = storeys(14);

/** With a beam for each bay's side, as a model that was imported has them. */
function floor(storey: string) {
  const others = gridFloor(storey, lines, lines).filter(({ kind }) => kind !== 'beam');
  const sides = lines.flatMap((at) =>
    lines.slice(1).flatMap((to) => [
      [
        [to - 5, at],
        [to, at],
      ],
      [
        [at, to - 5],
        [at, to],
      ],
    ]),
  );
  return [
    ...others.map((each) => (each.kind === 'column' ? { ...each, section: rectangle(50, 50) } : each)),
    ...sides.map(([from, to], index) => beam(`V${index + 1}-${storey}`, storey, from, to)),
  ];
}

export const largeBuilding = () =>
  project(
    levels.flatMap(({ name }) => floor(name)),
    { storeys: levels },
  );

/** Runs in the page, and times from an act until the frame after the one in which `done` holds. */
const timed = (act: string, done = 'true') => `(async () => {
  const $ = (selector) => document.querySelector(selector);
  const press = (text) => [...document.querySelectorAll('main button')].find((each) => each.innerText.trim().split(/\\s/)[0] === text).click();
  const choose = (value) => { const select = $('option[value=' + value + ']').parentElement; select.value = value; select.dispatchEvent(new Event('change', { bubbles: true })); };
  const frame = () => new Promise(requestAnimationFrame);
  const start = performance.now();
  ${act};
  do await frame(); while (!(${done}));
  await frame();
  return performance.now() - start;
})()`;

export async function planFigures(page: Page, id: string) {
  const figures: Record<string, { ms: number; 'main thread ms'?: number }> = {};
  // With no GPU the picture is drawn by the processor. The page's own thread does not count that.
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const busyMs = async () =>
    1000 *
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration')!.value;
  async function time(name: string, ...steps: [act: string, done?: string][]) {
    const [times, busy]: number[][] = [[], []];
    for (const step of steps) {
      const before = await busyMs();
      times.push(await page.evaluate(timed(...step)));
      busy.push((await busyMs()) - before);
    }
    figures[name] = {
      ms: Math.round(percentile(times, 50)),
      'main thread ms': Math.round(percentile(busy, 50)),
    };
  }
  const thrice = (step: (index: number) => [string, string?]) => [2, 3, 4].map(step);
  const colourings = ['review', 'result', 'utilisation'].map((value): [string, string] => [
    `choose('${value}')`,
    `$('option[value=${value}]').selected && location.search.includes('${value}')`,
  ]);

  const start = performance.now();
  await page.goto(`/project/?project=${id}`);
  await page.waitForFunction(() => document.querySelector('[data-index="360"]'));
  figures['Plan: first load'] = { ms: Math.round(performance.now() - start) };
  await time(
    'Plan: another storey',
    ...thrice((name) => [`press('${name}')`, `$('[aria-label="Plan of storey ${name}"]')`]),
  );
  await time('Plan: another colouring', ...colourings);
  await time(
    'Plan: a member’s checks',
    ...thrice((index) => [
      `const member = $('[data-index="${300 + index}"]'); member.dispatchEvent(new MouseEvent('click', { bubbles: true }))`,
      `$('aside h2')?.innerText === member.textContent.split(' ')[0]`,
    ]),
  );
  await time('Plan: a step of zoom, with labels', ...thrice(() => [`$('[aria-label="Zoom in"]').click()`]));
  await time('Plan: moments', [`choose('moments')`, `$('[class*=moments] path')`]);
  await time('Plan: deformed shape', [
    `choose('deformed')`,
    `document.body.textContent.includes('laid flat')`,
  ]);

  await page.evaluate(timed(`choose('none')`));
  await time('3D: opening', [`press('3D')`, `$('canvas')?.style.width`]);
  await time('3D: another colouring', ...colourings);
  await time(
    '3D: a step of orbit',
    ...thrice(() => [
      `$('canvas').dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowLeft', bubbles: true }))`,
    ]),
  );
  await time('3D: a member’s checks', [
    `const before = $('aside h2').innerText; const { left, top, width, height } = $('canvas').getBoundingClientRect();
     const at = { bubbles: true, clientX: left + width / 2, clientY: top + height / 2 };
     $('canvas').dispatchEvent(new PointerEvent('pointerdown', { ...at, pointerId: 1 })); $('canvas').dispatchEvent(new MouseEvent('click', at))`,
    `$('aside h2') && $('aside h2').innerText !== before`,
  ]);
  return figures;
}
