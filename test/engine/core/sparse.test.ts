import fc from 'fast-check';
import { expect, it } from 'vitest';
import { SparseFactor } from '../../../server/engine/core/sparse/factor.ts';
import { SparseMatrix } from '../../../server/engine/core/sparse/matrix.ts';

const spring = (k) => [k, -k, -k, k];

/** Unit springs in a row, from the ground at the first unknown. */
function chain(size, { isGrounded = true, shift = 0 } = {}) {
  const matrix = new SparseMatrix(size);
  for (let i = isGrounded ? 0 : 1; i < size; i++) matrix.add([i - 1, i], spring(1));
  for (let i = 0; i < size; i++) matrix.add([i], [-shift]);
  return matrix;
}

const SIZE = 40;
const entry = fc.integer({ min: -9, max: 9 });
const anyMatrix = fc
  .array(fc.array(fc.tuple(fc.integer({ min: -1, max: SIZE - 1 }), entry), { maxLength: 9 }), {
    maxLength: 60,
    size: 'max',
  })
  .map((blocks) => {
    const matrix = new SparseMatrix(SIZE);
    for (const block of blocks) {
      matrix.add(
        block.map(([unknown]) => unknown),
        block.flatMap(([, a]) => block.map(([, b]) => a * b)),
      );
    }
    for (let i = 0; i < SIZE; i++) matrix.add([i], [1]);
    return matrix;
  });
const anyVector = fc
  .array(entry, { minLength: SIZE, maxLength: SIZE })
  .map((values) => new Float64Array(values));
const largestGap = (a, b) => Math.max(0, ...a.map((value, i) => Math.abs(value - b[i])));

it('finds the displacements that caused the loads, with or without condensing', () => {
  const anyKept = fc.uniqueArray(fc.nat(SIZE - 1), { maxLength: 12 });
  fc.assert(
    fc.property(anyMatrix, anyVector, anyKept, (matrix, expected, kept) => {
      const loads = matrix.multiply(expected);
      const factor = new SparseFactor(matrix, kept);
      const outer = new SparseMatrix(kept.length);
      outer.add([...kept.keys()], factor.condensed);
      const reduced = factor.reduce(loads);
      const found = factor.recover(reduced, new SparseFactor(outer).solve(reduced.slice(SIZE - kept.length)));
      expect(factor.isPositiveDefinite).toBe(true);
      expect(largestGap(found, expected)).toBeLessThan(1e-8);
    }),
    { seed: 1, numRuns: 150 },
  );
});

it('condenses springs in series to the inverse of their summed flexibilities', () => {
  expect(new SparseFactor(chain(50), [49]).condensed[0]).toBeCloseTo(1 / 50, 12);
});

it('names one unknown for each mechanism', () => {
  expect(new SparseFactor(chain(30, { isGrounded: false })).loose).toHaveLength(1);
  expect(new SparseFactor(new SparseMatrix(2)).loose.toSorted()).toEqual([0, 1]);
});

it('counts the eigenvalues below a shift', () => {
  const eigenvalue = (k) => 2 - 2 * Math.cos(((2 * k - 1) * Math.PI) / (2 * 30 + 1));
  for (const k of [1, 2, 7]) {
    expect(new SparseFactor(chain(30, { shift: eigenvalue(k) * 0.999 })).negative).toHaveLength(k - 1);
    expect(new SparseFactor(chain(30, { shift: eigenvalue(k) * 1.001 })).negative).toHaveLength(k);
  }
});

it('does not call a matrix with a NaN positive definite', () => {
  const matrix = chain(5);
  matrix.add([2, 3], spring(NaN));
  expect(new SparseFactor(matrix).isPositiveDefinite).toBe(false);
});
