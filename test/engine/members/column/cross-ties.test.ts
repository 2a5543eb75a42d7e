import { describe, expect, it } from 'vitest';
import { checkFor, english, grid, verdictFor } from './support.ts';

const statusesOf = (core, counts) =>
  counts.map((crossTies) => checkFor('cross-ties', tied(core, crossTies)).status);
// A 5 mm tie reaches 10 cm, so each of these bars needs a hook of its own.
const tied = (core, crossTies) => ({ ...core, stirrups: { diameterMm: 5, spacingCm: 15, crossTies } });

const square = (from, to) => [
  [from, from],
  [to, from],
  [to, to],
  [from, to],
];

describe('a box', () => {
  const section = { shape: 'polygon', outlineCm: square(0, 120), holesCm: [square(20, 100)] };
  const onWalls = (along, depth) => [
    ...grid(along, [depth, 120 - depth], 16),
    ...grid([depth, 120 - depth], along, 16),
  ];
  const corners = [...grid([4, 116], [4, 116], 16), ...grid([16, 104], [16, 104], 16)];
  const boxWith = (inner) => ({
    section,
    bars: [...corners, ...onWalls([45, 75], 4), ...onWalls(inner, 16)],
  });

  it('needs a tie for each bar of its outer face, since none crosses the void', () => {
    expect(statusesOf(boxWith([]), [4, 7])).toEqual(['fail', 'fail']);
  });

  it('needs its inner bars held too', () => {
    // Eight outside, and sixteen inside.
    expect(statusesOf(boxWith([30, 45, 75, 90]), [15, 20])).toEqual(['fail', 'pass']);
  });
});

describe('an L', () => {
  const section = { shape: 'ell', widthCm: 120, heightCm: 120, webWidthCm: 20, flangeThicknessCm: 20 };
  const onLegs = (along, depth) => [...grid(along, [depth], 16), ...grid([depth], along, 16)];
  const corners = [...grid([4], [4], 16), ...grid([16], [16], 16), ...onLegs([116], 4), ...onLegs([116], 16)];
  const ellWith = (inner) => ({
    section,
    bars: [...corners, ...onLegs([40, 65, 90], 4), ...onLegs(inner, 16)],
  });

  it('passes with a tie for each pair of bars that face each other', () => {
    expect(statusesOf(ellWith([40, 65, 90]), [6, 7])).toEqual(['fail', 'pass']);
  });

  it('is in doubt where only skew ties could be enough', () => {
    const staggered = ellWith([52, 78, 103]);
    expect(statusesOf(staggered, [6, 7, 12, 13])).toEqual(['fail', 'not-checked', 'not-checked', 'pass']);
    expect(english(checkFor('cross-ties', tied(staggered, 7)).note)).toContain('square to the faces take 13');
  });

  it('may leave that doubt to the drawings', () => {
    const { checkedElsewhere } = verdictFor(tied(ellWith([52, 78, 103]), 7), {
      checkedElsewhere: ['cross-ties'],
    });
    expect(checkedElsewhere).toEqual(['cross-ties']);
  });
});
