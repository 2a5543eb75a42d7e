import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { importCommand } from '../../server/cli/import.ts';
import { FRAME, HOUSE } from '../exchange/support/models.ts';
import { run } from './support/run.ts';

const folder = mkdtempSync(join(tmpdir(), 'estribo-model-'));
afterAll(() => rmSync(folder, { recursive: true }));

test.each([
  [HOUSE, 20],
  [`${HOUSE}/Piso/Piso.LDF`, 20],
  [FRAME, 12],
])('%s makes a project file with nothing typed, and leaves it alone the next time', async (model, count) => {
  const out = join(folder, `${model.length}.json`);
  const first = await run(importCommand(), [model, '--out', out]);
  expect(first).toMatchObject({
    code: 0,
    out: expect.stringContaining('to accept, assumed: the file gives no exposure class: II'),
  });
  const written = readFileSync(out, 'utf8');
  expect(JSON.parse(written).members).toHaveLength(count);

  const again = await run(importCommand(), [model, '--into', out, '--out', out]);
  expect(again.out).toContain('members added: 0; changed: 0');
  expect(readFileSync(out, 'utf8')).toBe(written);

  await run(importCommand(), [model, '--into', out, '--out', out, '--left-out', 'accept']);
  expect(
    new Set(JSON.parse(readFileSync(out, 'utf8')).building.leftOut.map(({ accepted }) => accepted)),
  ).toEqual(new Set([true]));
  const accepted = readFileSync(out, 'utf8');
  await run(importCommand(), [model, '--into', out, '--out', out]);
  expect(readFileSync(out, 'utf8')).toBe(accepted);
});

test('a folder with no plan is refused', async () => {
  const out = join(folder, 'none.json');
  expect(await run(importCommand(), [`${HOUSE}/ESPACIAL`, '--out', out])).toMatchObject({
    code: 2,
    err: expect.stringContaining('no TQS floor plan'),
  });
  expect(existsSync(out)).toBe(false);
});
