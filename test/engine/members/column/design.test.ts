import { describe, expect, it } from 'vitest';
import { tieLayoutOf } from '../../../../server/engine/members/column/tie-layout.ts';
import { designInput } from '../../../../server/engine/project/verify.ts';
import { design, english, grid, inputOf, lengthFor, modelFor, rectangle, verdictFor } from './support.ts';

const designFor = (changes: Record<string, unknown>) =>
  designInput(inputOf({ bars: [], stirrups: undefined, ...changes }))!;

const forces = [
  design(600, [30, -20], [10, 5], 'G'),
  design(200, [10, -5], [4, 2], 'Q'),
  design(-40, [50, -40], [0, 0], 'W0'),
];

describe('every proposal passes once adopted, the lightest first', () => {
  const octagon = [0, 1, 2, 3, 4, 5, 6, 7].map((i) => [
    [12, 28, 40, 40, 28, 12, 0, 0][i],
    [0, 0, 12, 28, 40, 40, 28, 12][i],
  ]);
  const oval = Array.from({ length: 36 }, (_, i) => [
    30 + 30 * Math.cos((i * Math.PI) / 18),
    20 + 20 * Math.sin((i * Math.PI) / 18),
  ]);

  it.each<[string, Record<string, unknown>]>([
    ['rectangle', {}],
    ['rectangle by curvature', { method: 'curvature' }],
    ['slender rectangle with creep', { section: rectangle(25, 50), lengthM: lengthFor(95, 25), creep: 2 }],
    [
      'short rectangle in shear',
      { lengthM: 1, section: rectangle(30, 50), forces: [design(900, [220, -220])] },
    ],
    ['wall', { lengthM: 2, section: rectangle(20, 105), forces: [design(4300)] }],
    ['twisted rectangle', { section: rectangle(30, 50), forces: [{ ...design(900, [80, -60]), t: 30 }] }],
    ['rectangle with laps', { lap: { lengthCm: 20 } }],
    ['circle', { section: { shape: 'circle', diameterCm: 35 } }],
    ['L', { section: { shape: 'ell', widthCm: 45, heightCm: 45, webWidthCm: 20, flangeThicknessCm: 20 } }],
    [
      'long L',
      { section: { shape: 'ell', widthCm: 95, heightCm: 80, webWidthCm: 20, flangeThicknessCm: 20 } },
    ],
    ['T', { section: { shape: 'tee', widthCm: 20, heightCm: 45, flangeWidthCm: 50, flangeThicknessCm: 20 } }],
    ['octagon', { section: { shape: 'polygon', outlineCm: octagon } }],
    ['oval', { section: { shape: 'polygon', outlineCm: oval } }],
  ])('%s', (_, changes) => {
    const { proposals, obstacles } = designFor({ forces, ...changes });
    expect(obstacles).toEqual([]);
    expect(proposals.length).toBeGreaterThan(1);
    expect(proposals).toEqual(proposals.toSorted((a, b) => a.steelKg - b.steelKg));
    for (const proposal of proposals) {
      const verdict = verdictFor({ forces, ...changes, ...proposal.changes });
      expect(verdict).toMatchObject({ status: 'pass', loadUtilisation: proposal.loadUtilisation });
      const { column, member } = modelFor({ forces, ...changes, ...proposal.changes });
      expect(tieLayoutOf(column.geometry, member.stirrups).unheld).toEqual([]);
    }
  });
});

it('says how many cross ties it takes where the bars do not face each other', () => {
  const limitsWith = (heights, crossTies) =>
    verdictFor({
      section: rectangle(20, 90),
      bars: [...grid([5], [5, 32, 58, 85], 16), ...grid([15], [5, ...heights, 85], 16)],
      stirrups: { diameterMm: 5, spacingCm: 15, crossTies },
    })
      .limits.map(english)
      .join();
  expect(limitsWith([24, 66], 2)).toContain('Ties square to the faces take 4');
  expect(limitsWith([24, 66], 4)).not.toContain('square to the faces');
  expect(limitsWith([32, 58], 2)).not.toContain('square to the faces');
});

it('leaves no lighter symmetric arrangement that passes', () => {
  const member = { section: rectangle(25, 40), forces: [design(1300, [110, -60], [25, 25])] };
  const lightest = designFor(member).proposals[0]!;
  const barsKg = (count: number, diameter: number) => (count * 3 * 7850 * Math.PI * diameter ** 2) / 4e6;
  const spread = (count: number, depth: number, side: number) =>
    Array.from({ length: count }, (_, i) => depth + ((side - 2 * depth) * i) / (count - 1));
  // No ties weigh more than 9 kg here, so these are lighter whatever their ties.
  let tried = 0;
  for (const diameter of [10, 12.5, 16, 20]) {
    for (const across of [2, 3, 4]) {
      for (const along of [2, 3, 4, 5, 6, 7]) {
        const depth = 3.5 + diameter / 20;
        const [xs, ys] = [spread(across, depth, 25), spread(along, depth, 40)];
        const bars = [
          ...grid(xs, [depth, 40 - depth], diameter),
          ...grid([depth, 25 - depth], ys.slice(1, -1), diameter),
        ];
        if (barsKg(bars.length, diameter) + 9 >= lightest.steelKg) continue;
        tried++;
        expect(verdictFor({ ...member, bars, stirrups: { diameterMm: 5, spacingCm: 12 } }).status).toBe(
          'fail',
        );
      }
    }
  }
  expect(tried).toBeGreaterThan(10);
});

it.each<[Record<string, unknown>, string]>([
  [{ forces: [design(3500, [400, 400])] }, '“Resistance and stability” fails'],
  [{ lengthM: lengthFor(100), forces: [design(100)] }, 'creep is required'],
  [{ forces: [] }, 'no forces'],
  [{ section: rectangle(14, 24), forces: [design(50)] }, '“Least area” fails'],
  [{ section: rectangle(14, 40), exposureClass: 'IV', forces: [design(50)] }, 'No arrangement of bars fits'],
])('says what stands in the way (%#)', (changes, expected) => {
  const { proposals, obstacles } = designFor(changes);
  expect(proposals).toEqual([]);
  expect(obstacles.map(english).join(' ')).toContain(expected);
});
