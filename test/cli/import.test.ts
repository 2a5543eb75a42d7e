import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { checkCommand } from '../../server/cli/check.ts';
import { importCommand } from '../../server/cli/import.ts';
import { etabsWorkbook } from '../exchange/support/etabs.ts';
import { run } from './support/run.ts';

const folder = mkdtempSync(join(tmpdir(), 'estribo-import-'));
afterAll(() => rmSync(folder, { recursive: true }));

test.each(['en', 'pt'])('a workbook and its filled grid make a project file, in %s', async (language) => {
  const [model, out, grid] = ['tower.xlsx', `${language}.json`, `${language}.csv`].map((name) =>
    join(folder, name),
  );
  writeFileSync(model, await etabsWorkbook());
  const start = (...flags: string[]) =>
    run(importCommand(), [model, '--out', out, '--language', language, ...flags]);

  const asked = await start('--ask', grid);
  expect(asked.code).toBe(2);
  const group = `"${language === 'pt' ? 'pilar' : 'column'} C30x50" (C1-L1, C1-L2)`;
  for (const part of ['--details FILE', '--exposure-class', group]) expect(asked.err).toContain(part);
  expect(existsSync(out)).toBe(false);

  const values = ['CA-50', 'pinned', 'CA-50', 'pinned', 'CA-50', 'fixed + fixed', 'design'];
  writeFileSync(
    grid,
    readFileSync(grid, 'utf8').replace(/\?/g, () => values.shift()),
  );
  const answers = ['--details', grid, '--partial-stations', 'accept'];
  expect(await start(...answers)).toMatchObject({
    code: 2,
    err: expect.stringContaining('--exposure-class'),
  });
  expect(await start(...answers, '--exposure-class', 'II')).toMatchObject({ code: 0 });
  const written = readFileSync(out, 'utf8');
  expect(JSON.parse(written)).toMatchObject({ name: 'tower', exposureClass: 'II' });

  // They have no bars yet.
  const { members } = JSON.parse((await run(checkCommand(), [out, '--json'])).out);
  expect(members.map(({ status }) => status === 'pass')).toEqual([false, false, false, false]);

  expect((await start(...answers, '--exposure-class', 'I')).err).toContain('--overwrite');
  expect(await start(...answers, '--into', out)).toMatchObject({ code: 0 });
  expect(readFileSync(out, 'utf8')).toBe(written);
});
