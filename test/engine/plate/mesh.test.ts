import fc from 'fast-check';
import { expect, it } from 'vitest';
import { elementOf, solidRigidity } from '../../../server/engine/plate/element.ts';
import { nodalLoader } from '../../../server/engine/plate/loads.ts';
import { cornersOf } from '../../../server/engine/plate/mesh/locator.ts';
import { meshOf } from '../../../server/engine/plate/mesh/mesh.ts';
import { edgesOf, signedArea } from '../../../server/engine/section/geometry/plane.ts';
import { rectangle } from '../../support/slabs.ts';

const planOf = (outline, more = {}) => ({
  regions: [{ outline, openings: [] }],
  lines: [],
  points: [],
  hints: [],
  corners: [],
  sizeM: 0.5,
  ...more,
});
const sum = (values) => values.reduce((a, b) => a + b, 0);

it('covers any star-shaped outline around an opening, and follows a line across it', () => {
  const radii = fc.array(fc.integer({ min: 15, max: 60 }), { minLength: 5, maxLength: 14 });
  fc.assert(
    fc.property(radii, fc.integer({ min: 0, max: 62 }), (lengths, tenths) => {
      const polar = (radius, angle) => [radius * Math.cos(angle), radius * Math.sin(angle)];
      const outline = lengths.map((length, i) => polar(length / 10, (2 * Math.PI * i) / lengths.length));
      const regions = [{ outline, openings: [rectangle(0.6, 0.4, [-0.3, -0.2])] }];
      const mesh = meshOf(
        planOf(outline, {
          regions,
          corners: outline.slice(3).map((at) => ({ at, cellM: 0.06 })),
          lines: [[polar(0.5, tenths / 10), polar(1.1, tenths / 10 + 0.4)]],
        }),
      );
      const areas = mesh.cells.map((cell) => signedArea(cornersOf(mesh, cell)));
      expect(Math.min(...areas)).toBeGreaterThan(1e-6);
      expect(sum(areas)).toBeCloseTo(signedArea(outline) - 0.24, 2);
      const sides = new Set(mesh.cells.flatMap((cell) => cell.map((node, i) => `${node} ${cell.at(i - 1)}`)));
      mesh.chains[0].slice(1).forEach((node, i) => expect(sides).toContain(`${node} ${mesh.chains[0][i]}`));
    }),
    { seed: 6118, numRuns: 40 },
  );
});

it.each([
  [
    'triangle',
    [
      [0, 0],
      [1, 0.2],
      [0.3, 0.9],
    ],
  ],
  [
    'rectangle',
    [
      [0, 0],
      [0.8, 0.6],
      [0.5, 1],
      [-0.3, 0.4],
    ],
  ],
])('a %s gives constant curvatures their exact moments and energy', (_, corners) => {
  const { stiffness, moments } = elementOf(corners, solidRigidity(11_520, 10));
  // w = x² + 3xy − 2y² + x + 5, with D = 1000.
  const moves = corners.flatMap(([x, y]) => [
    x * x + 3 * x * y - 2 * y * y + x + 5,
    2 * x + 3 * y + 1,
    3 * x - 4 * y,
  ]);
  const times = (matrix) =>
    moves.map((_, row) => sum(moves.map((move, j) => matrix[row * moves.length + j] * move)));
  expect(times(moments)).toEqual(
    corners.flatMap(() => [-1200, 3600, -2400].map((value) => expect.closeTo(value, 6))),
  );
  const work = 1200 * 2 + 3600 * 4 + 2400 * 6;
  expect(sum(times(stiffness).map((force, i) => force * moves[i]))).toBeCloseTo(
    work * signedArea(corners),
    5,
  );
});

it.each([
  [
    {
      type: 'area',
      ring: [
        [1.1, 1.1],
        [2.9, 1.1],
        [1.1, 2.3],
      ],
    },
    1.08,
    1.7,
  ],
  [{ type: 'area', ring: rectangle(2, 1, [3, 0.3]) }, 1, 3.5],
  [
    {
      type: 'line',
      line: [
        [0.2, 0],
        [3.2, 4],
      ],
    },
    5,
    1.7,
  ],
  [{ type: 'point', at: [1.23, 2.1], sizeM: 0.1 }, 1, 1.23],
])('a load keeps its sum and its centre: %j', (load, total, centre) => {
  const mesh = meshOf(planOf(rectangle(4, 4)));
  const found = [0, 0];
  nodalLoader(mesh)([{ ...load, loadCase: 'G', value: 1 }], (node, force) => {
    found[0] += force;
    found[1] += force * mesh.nodes[node][0];
  });
  expect(found).toEqual([expect.closeTo(total, 9), expect.closeTo(total * centre, 9)]);
});

it('keeps a large floor small when no two of its columns are in line', () => {
  const heads = Array.from({ length: 36 }, (_, i) =>
    rectangle(0.4, 0.4, [
      2 + 7 * (i % 6) + 0.53 * Math.floor(i / 6),
      2 + 7 * Math.floor(i / 6) + 0.47 * (i % 6),
    ]),
  );
  const lines = heads.flatMap(edgesOf);
  const islands = heads.map((ring) => ({ ring, cellM: 0.15 }));
  const mesh = meshOf(planOf(rectangle(42, 42), { islands, lines, sizeM: 0.65 }));
  const areas = mesh.cells.map((cell) => signedArea(cornersOf(mesh, cell)));
  expect(mesh.nodes.length).toBeLessThan(20_000);
  expect(sum(areas)).toBeCloseTo(42 * 42, 6);
  // Two pieces at least along each face.
  expect(Math.min(...mesh.chains.map((chain) => chain.length))).toBeGreaterThan(2);
});
