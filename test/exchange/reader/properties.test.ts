import fc from 'fast-check';
import { expect, test } from 'vitest';
import { located } from '../../../server/exchange/findings.ts';
import { exchangeTexts, render } from '../../../server/exchange/texts/catalogue.ts';
import { columnForces, officeSheet, read, sapHeading, sapRows } from '../support/project.ts';
import { rawRow, rawWorkbook } from '../support/workbook.ts';

const runs = { seed: 6118, numRuns: 300 };
const sapText = [...sapHeading, ...sapRows].join('\n');
const schedule =
  'Pilar;fck;Aço;Seção (cm);L (m);Cobrimento (cm);nx;ny;Bitola (mm);Estribo (mm);Espaçamento (cm)\nP9;30;CA50;20x50;2,8;3;2;3;16;5;15';
const sheetXml = officeSheet.map((line) => rawRow(line.split(';'))).join('');

const debris = fc.oneof(
  fc.constantFrom(
    '',
    ',',
    ';',
    '"',
    '\n',
    '\t',
    '.',
    '-',
    'e9',
    '\0',
    '<',
    '>',
    '&',
    'Max',
    '__proto__',
    '/',
    'x',
  ),
  fc.string({ unit: 'binary', maxLength: 6 }),
);
const edits = fc.array(fc.tuple(fc.nat(100_000), fc.nat(12), debris), { minLength: 1, maxLength: 4 });

function mangle(original: Uint8Array | string, changes: [number, number, string][]) {
  return changes.reduce((bytes, [position, removed, added]) => {
    const at = position % (bytes.length + 1);
    return Buffer.concat([bytes.subarray(0, at), Buffer.from(added), bytes.subarray(at + removed)]);
  }, Buffer.from(original));
}

function expectResultOrReason(plan: ReturnType<typeof read>) {
  expect(plan.isReady).toBe(plan.problems.length + plan.questions.length === 0);
  if (!plan.isReady) expect(plan.members).toEqual([]);
  expect(JSON.stringify(plan.members)).not.toContain('null');
  for (const finding of plan.findings) {
    expect(exchangeTexts).toHaveProperty([finding.cause.key]);
    expect(render(located(finding), 'pt')).not.toMatch(/\{[a-zA-Z]{4,}\}|\p{Cc}/u);
  }
}

const lenient = {
  unknownLoadCases: 'design',
  repeatedRows: 'separate',
  envelopeRows: 'corners',
  partialStations: 'accept',
  spanMoments: 'loads',
};

test.each([
  ['SAP2000', sapText],
  ['office', officeSheet.join('\n')],
  ['schedule', schedule],
])('a mangled %s table gives a result or a reason', (_, table) => {
  fc.assert(
    fc.property(edits, fc.boolean(), (changes, answers) =>
      expectResultOrReason(read(mangle(table, changes), answers ? lenient : {})),
    ),
    runs,
  );
});

test('a workbook with mangled XML gives a result or a reason', () => {
  fc.assert(
    fc.property(edits, (changes) =>
      expectResultOrReason(read(rawWorkbook(mangle(sheetXml, changes).toString()))),
    ),
    runs,
  );
});

test('a workbook with changed bytes gives the same forces or a reason', () => {
  const workbook = rawWorkbook(sheetXml);
  fc.assert(
    fc.property(fc.nat(workbook.length - 1), fc.nat(255), (at, byte) => {
      const plan = read(workbook.with(at, byte));
      expectResultOrReason(plan);
      if (plan.isReady) expect(plan.forces).toEqual(columnForces);
    }),
    runs,
  );
});

test('the order of rows and columns never matters', () => {
  const order = fc.shuffledSubarray([0, 1, 2, 3, 4, 5, 6, 7], { minLength: 8 });
  fc.assert(
    fc.property(fc.shuffledSubarray(sapRows, { minLength: sapRows.length }), order, (rows, columns) => {
      const table = [...sapHeading.slice(1), ...rows].map((line) =>
        columns.map((index) => line.split(',')[index]).join(','),
      );
      expect(read(table).forces).toEqual(columnForces);
    }),
    { ...runs, numRuns: 60 },
  );
});

test('a number in any locale is read as written, or asked about', () => {
  const thousandths = fc.integer({ min: 1, max: 99_999_999 });
  const digits = fc.integer({ min: 0, max: 3 });
  fc.assert(
    fc.property(
      thousandths,
      digits,
      fc.constantFrom('pt-BR', 'en-US', 'fr-FR', 'de-CH'),
      fc.boolean(),
      (whole, decimals, locale, useGrouping) => {
        const value = whole / 10 ** decimals;
        fc.pre(value < 1e7);
        const written = value
          .toLocaleString(locale, { useGrouping, minimumFractionDigits: decimals })
          .replace('’', "'");
        const plan = read([officeSheet[0], `P7;G;${written};0;0;0;0`]);
        if (plan.isReady) expect(plan.forces[0].n).toBe(value);
        else expect(plan.asks).toEqual(['decimal']);
      },
    ),
    runs,
  );
});

test('both languages of a message take the same parameters', () => {
  const parameters = (message: string) => [...new Set(message.match(/\{\w+\}/g))].sort();
  for (const { en, pt } of Object.values(exchangeTexts).filter(({ en }) => en !== '{en}'))
    expect(parameters(pt)).toEqual(parameters(en));
});
