import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { formula, localiseTex } from '../../../server/engine/core/formula.ts';
import { formatNumber, formatUtilisation, literal, renderFrom } from '../../../server/engine/core/text.ts';

function stepOf(expression, values) {
  const inputs = Object.fromEntries(Object.keys(values).map((name) => [name, name]));
  const steps = [];
  formula({ label: literal('x'), symbol: 'x', unit: '', expression, inputs })(values, steps);
  return steps[0];
}

describe('a formula', () => {
  it.each([
    ['a - (b - c)', 7, 'a - \\left(b - c\\right)'],
    ['(a + b) * c', 22, '\\left(a + b\\right) \\cdot c'],
    ['a / (b + c) * 5', 8, '\\frac{a}{b + c} \\cdot 5'],
    ['(a / c) ** c', 16, '{\\left(\\frac{a}{c}\\right)}^{c}'],
    ['a * b ** c', 72, 'a \\cdot {b}^{c}'],
    ['c ** c ** b', 256, '{c}^{{c}^{b}}'],
    ['a + -b', 5, 'a + \\left(-b\\right)'],
    [
      'min(sqrt(a * c), b) * cot(45)',
      3,
      '\\min\\left(\\sqrt{a \\cdot c};\\ b\\right) \\cdot \\cot\\left(45\\right)',
    ],
  ])('computes and typesets %s', (expression, result, tex) => {
    const step = stepOf(expression, { a: 8, b: 3, c: 2 });
    expect(step.result).toBeCloseTo(result, 10);
    expect(step.formula).toBe(tex);
  });

  it('puts the numbers in, negative ones in brackets', () => {
    expect(stepOf('a * b', { a: 1.4, b: -2 }).substituted).toBe('1.4 \\cdot \\left(-2\\right)');
    expect(localiseTex('1.4 \\cdot 0.85', 'pt')).toBe('1{,}4 \\cdot 0{,}85');
  });

  it.each(['a + z', 'a % 2', 'floor(a)', 'constructor(a)', 'a +', '-a ** 2'])(
    'refuses %s when it is defined',
    (expression) => {
      expect(() => stepOf(expression, { a: 1 })).toThrow('Bad formula');
    },
  );
});

describe('numbers in texts', () => {
  it.each([
    [320.4341, '320.43'],
    [402374.7, '402375'],
    [0.0000123456, '0.000012346'],
    [100, '100'],
    [-1e-14, '0'],
  ])('prints %d as %s', (value, printed) => {
    expect(formatNumber(value)).toBe(printed);
  });

  it('rounds as the platform does, halves included', () => {
    const digits = fc.oneof(
      fc.integer({ min: -999_999, max: 999_999 }),
      fc.double({ min: -1e6, max: 1e6, noNaN: true }),
    );
    const platform = new Intl.NumberFormat('en', { useGrouping: false, maximumSignificantDigits: 5 });
    fc.assert(
      fc.property(digits, fc.integer({ min: 1, max: 9 }), (whole, power) => {
        const value = whole / 10 ** power;
        fc.pre(Math.abs(value) > 1e-10);
        expect(formatNumber(value)).toBe(platform.format(Number(value.toPrecision(5))));
      }),
      { seed: 1, numRuns: 400 },
    );
  });

  it('never prints a failing utilisation as 1.000', () => {
    expect([1, 1.0001].map((value) => formatUtilisation(value, 'pt'))).toEqual(['1,000', '1,001']);
  });

  it('leaves braces in a user’s words alone', () => {
    const catalogue = { k: { en: '{a} {b}', pt: '{b} {a}' } };
    expect(renderFrom(catalogue, { key: 'k', params: { a: '{b}', b: 1.5 } }, 'pt')).toBe('1,5 {b}');
  });
});
