import fc from 'fast-check';
import { expect, it } from 'vitest';
import { combined, combiner, packedMoments } from '../../../../server/engine/members/slab/model/envelope.ts';

const NAMES = [...'ABCDEFGHI', 'constructor'];
const LENGTH = 3;
const anyValue = fc.double({ min: -100, max: 100 });
const anyCases = fc.shuffledSubarray(NAMES).chain((names) =>
  fc.tuple(
    ...names.map((name) =>
      fc.record({
        loadCase: fc.constant(name),
        moments: fc.array(anyValue, { minLength: LENGTH, maxLength: LENGTH }),
        deflectionsMm: fc.constant([]),
      }),
    ),
  ),
);
const anyCombination = fc
  .array(fc.tuple(fc.constantFrom(...NAMES), fc.constantFrom(-1.4, 0, 0.84, 1)), {
    maxLength: 20,
    size: 'max',
  })
  .map((terms) => ({ name: '', kind: 'rare' as const, factors: Object.fromEntries(terms) }));

it('sums many combinations to the last bit as it sums each alone, a NaN included', () => {
  fc.assert(
    fc.property(anyCases, fc.array(anyCombination, { minLength: 1 }), (cases, combinations) => {
      const momentsUnder = combiner(cases, combinations, packedMoments, LENGTH);
      combinations.forEach((combination, index) =>
        expect(momentsUnder(index)).toEqual(
          combined(cases, combination, ({ moments }) => moments, new Float64Array(LENGTH)),
        ),
      );
    }),
    { seed: 1, numRuns: 200 },
  );
});
