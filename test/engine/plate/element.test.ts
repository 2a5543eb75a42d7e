import fc from 'fast-check';
import { expect, it } from 'vitest';
import { elementOf } from '../../../server/engine/plate/element.ts';
import { rectangle, rotated } from '../../../server/engine/plate/geometry.ts';

const rigidity = { x: 3, y: 2, coupling: 0.5, twist: 1 };
const tenths = (least, most) => fc.integer({ min: 10 * least, max: 10 * most }).map((count) => count / 10);

it('a rectangle gives the moments of any cubic at its corners, however it is turned', () => {
  const factors = fc.array(tenths(-1, 1), { minLength: 5, maxLength: 5 });
  const isExact = ([a, b, c, d, e], width, depth, angle) => {
    const corners = rectangle(0, 0, width, depth).map((corner) => rotated(corner, angle));
    const movements = corners.flatMap(([x, y]) => [
      a * x ** 3 + b * x * x * y + c * x * y * y + d * y ** 3 + e * x * y,
      3 * a * x * x + 2 * b * x * y + c * y * y + e * y,
      b * x * x + 2 * c * x * y + 3 * d * y * y + e * x,
    ]);
    const { moments } = elementOf(corners, rigidity);
    corners
      .flatMap(([x, y]) => {
        const [xx, yy, xy] = [6 * a * x + 2 * b * y, 2 * c * x + 6 * d * y, 2 * b * x + 2 * c * y + e];
        return [-3 * xx - 0.5 * yy, -0.5 * xx - 2 * yy, -2 * xy];
      })
      .forEach((exact, row) => {
        const found = movements.reduce((sum, value, k) => sum + moments[12 * row + k] * value, 0);
        expect(found).toBeCloseTo(exact, 9);
      });
  };
  fc.assert(fc.property(factors, tenths(0.1, 1), tenths(0.1, 1), tenths(0, 3), isExact), { seed: 6118 });
});
