import fc from 'fast-check';
import { expect, it } from 'vitest';
import { render } from '../../../../server/engine/project/language.ts';
import { analyseInput, verifyInput } from '../../../../server/engine/project/verify.ts';
import { beams } from './arbitrary.ts';
import { continuous, inputOf, verdictFor } from './support.ts';

function mirrored(beam) {
  const length = beam.spansM.reduce((sum, span) => sum + span);
  const from = (x) => Math.max(0, length - x);
  const flipped = (item) => {
    if ('atM' in item)
      return { ...item, atM: from(item.atM), value: item.type === 'moment' ? -item.value : item.value };
    if (!('fromM' in item)) return item;
    const values = 'endValue' in item ? { value: item.endValue, endValue: item.value } : {};
    return { ...item, ...values, fromM: from(item.toM), toM: from(item.fromM) };
  };
  const [spansM, supports] = [beam.spansM.toReversed(), beam.supports.toReversed()];
  return { ...beam, spansM, supports, layers: beam.layers.map(flipped), loads: beam.loads.map(flipped) };
}

const largest = ({ checks }, id) =>
  Math.max(...checks.filter((check) => check.id === id).map(({ utilisation }) => utilisation));

it('answers the same for a beam and its mirror image', () => {
  const property = fc.property(beams, (beam) => {
    const [one, other] = [verdictFor(beam), verdictFor(mirrored(beam))];
    expect(one.checks.filter(({ status }) => status === 'error')).toEqual([]);
    for (const id of ['beam.bending', 'beam.shear', 'beam.crack-width', 'beam.deflection']) {
      expect(largest(other, id), id).toBeCloseTo(largest(one, id), 4);
    }
  });
  fc.assert(property, { seed: 5, numRuns: 30 });
});

function textsIn(value): any[] {
  if (typeof value !== 'object' || value === null) return [];
  return typeof value.key === 'string' && !('title' in value)
    ? [value]
    : Object.values(value).flatMap(textsIn);
}

it('draws finite figures and words every text in both languages', () => {
  const property = fc.property(beams, (beam) => {
    const input = inputOf(beam);
    const [{ checks }, analysis] = [verifyInput(input), analyseInput(input)];
    const points = analysis.figures.flatMap(({ series }) => series.flatMap(({ paths }) => paths.flat()));
    expect(points.filter(({ x, y }) => !Number.isFinite(x + y))).toEqual([]);
    const texts = [...textsIn([checks, analysis]), ...checks.map(({ id }) => ({ key: id }))];
    const rendered = texts.flatMap((text) => [render(text, 'en'), render(text, 'pt')]);
    expect(rendered.filter((words) => /\{\w+\}|beam\.\w/.test(words))).toEqual([]);
  });
  fc.assert(property, { seed: 7, numRuns: 15 });
});

it('shows the elevation, the envelopes, the deflected shape, the sections and the reactions', () => {
  const { figures, tables } = analyseInput(inputOf(continuous(5, 5)));
  const sections = ['sagging', 'hogging'].flatMap((sense) => [`section-${sense}`, `strains-${sense}`]);
  expect(figures.map(({ id }) => id)).toEqual(['elevation', 'moments', 'shears', 'deflections', ...sections]);
  const reactions = tables.find(({ id }) => id === 'reactions')!.rows.filter(([support]) => support === 2);
  expect(reactions.map((row) => row[3])).toEqual([
    expect.closeTo(1.25 * 28 * 5, 8),
    expect.closeTo(1.25 * 15 * 5, 8),
  ]);
});

it.each([
  ['no bars', { layers: [] }],
  ['no loads', { loads: [] }],
  ['a round section', { section: { shape: 'circle', diameterCm: 50 } }],
])('still draws a beam with %s', (_name, beam) => {
  expect(analyseInput(inputOf(beam)).figures.length).toBeGreaterThan(0);
});
