import { expect, it } from 'vitest';
import { sharedLookup } from '../../server/platform/database/shared-lookup.ts';

const db = {} as never;

it('shares a statement between those who ask together, and never answers from one that was sent earlier', async () => {
  const sent: string[][] = [];
  const [first, firstSent] = [{ release() {} }, { tell() {} }];
  const isSent = new Promise<void>((resolve) => (firstSent.tell = resolve));
  const find = sharedLookup(
    async (_db, keys) => {
      const version = sent.push(keys);
      firstSent.tell();
      if (version === 1) await new Promise<void>((resolve) => (first.release = resolve));
      return keys.filter((key) => key !== 'gone').map((key) => ({ key, version }));
    },
    ({ key }) => key,
  );
  const together = Promise.all(['a', 'a', 'gone'].map((key) => find(db, key)));
  await isSent;
  expect(await find(db, 'a')).toEqual({ key: 'a', version: 2 });
  first.release();
  const [one, other, gone] = await together;
  expect([one, other, gone]).toEqual([{ key: 'a', version: 1 }, { key: 'a', version: 1 }, undefined]);
  expect(one).not.toBe(other);
  expect(sent).toEqual([['a', 'gone'], ['a']]);
});
