import { expect, it } from 'vitest';
import { catalogues } from '../../../server/engine/project/language.ts';

const entries = catalogues.flatMap((catalogue) => Object.entries(catalogue));
const parametersOf = (template) => [...new Set(template.match(/\{\w+\}/g))].sort();

it('no two catalogues have the same key', () => {
  const keys = entries.map(([key]) => key);
  expect(keys.filter((key, index) => keys.indexOf(key) !== index)).toEqual([]);
});

it('every text takes the same parameters in both languages', () => {
  // But for the one that is given a wording in each.
  for (const [key, { en, pt }] of entries.filter(([, { en }]) => en !== '{en}'))
    expect(parametersOf(pt), key).toEqual(parametersOf(en));
});
