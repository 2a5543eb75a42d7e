import { describe, expect, it } from 'vitest';
import { analyseInput, designInput } from '../../../../server/engine/project/verify.ts';
import { fibreResistance, fibreSection } from './fibre-column.ts';
import {
  checkFor,
  design,
  grid,
  inputOf,
  rectangle,
  relativeError,
  stepResults,
  verdictFor,
} from './support.ts';

const along = (length) => Array.from({ length: length / 20 }, (_, i) => 10 + 20 * i);
const wall = {
  section: rectangle(20, 240),
  concrete: { fck: 30 },
  lengthM: 3.5,
  bars: grid([5, 15], along(240), 16),
  stirrups: { diameterMm: 8, spacingCm: 15, crossTies: 12 },
};
const strips = (changes) => checkFor('wall', { ...wall, ...changes });

/** The κ method by iteration, where the engine solves it directly. */
function totalMoment(N, M1, le, h = 0.2) {
  let total = M1;
  for (let i = 0; i < 200; i++)
    total = (total + M1 / (1 - (12 * (le / h) ** 2) / (120 * 32 * (1 + (5 * total) / (h * N))))) / 2;
  return total;
}

it('gives the end strip its share of N and of the moment in the plane', () => {
  const check = strips({ forces: [design(4000, [1500, 1500])] });
  const N = 4000 / 4 + (1500 * 0.9 * 0.6) / (2.4 ** 3 / 12);
  expect(stepResults(check, 'N_i')[0]).toBeCloseTo(N, 6);
  expect(stepResults(check, 'M_{Sd}')[0]).toBeCloseTo(totalMoment(N, 0.6 * 0.021 * N, 3.5), 4);
  expect(check.status).toBe('pass');
});

it('gives each strip its share of the moment across the wall', () => {
  const check = strips({ forces: [design(2000, [0, 0], [80, 80])] });
  expect(stepResults(check, 'M_{Sd}')[0]).toBeCloseTo(totalMoment(500, 20, 3.5), 4);
});

describe('the worst strip by 15.9.3, worked apart from the engine', () => {
  // Four strips of 60 cm, each with N = 3000/4 + 1000·y·0.6/(2.4³/12) and a quarter of the moments across the wall.
  const axialForces = [281.25, 593.75, 906.25, 1218.75];
  const section = fibreSection({
    widthCm: 60,
    heightCm: 20,
    fck: 30,
    bars: grid([10, 30, 50], [5, 15], 16),
    grid: 40,
  });
  const capacities = axialForces.map((N) => fibreResistance(section, N, 1, 0));
  // ν is at most 0.474, so 1/r = 0.005/h.
  const byCurvature = (N, M1, le) => M1 + ((N * le ** 2) / 10) * 0.025;

  it.each([
    ['general', totalMoment, 0.75, 1218.75],
    ['curvature', byCurvature, 0.75, 1218.75],
    // In double curvature nothing is amplified, and the least compressed strip has the least resistance.
    ['general', totalMoment, -1, 281.25],
  ])('in a column by the %s method (%#)', (method, total, ratio, governing) => {
    const [MA, alphaB] = [50, Math.max(0.6 + 0.4 * ratio, 0.4)];
    const ratios = axialForces.map((N, i) => Math.max(MA, total(N, alphaB * MA, 3.5)) / capacities[i]);
    const check = strips({ forces: [design(3000, [1000, 1000], [4 * MA, 4 * MA * ratio])], method });
    expect(stepResults(check, 'N_i')[0]).toBeCloseTo(governing, 6);
    expect(relativeError(check.utilisation, Math.max(...ratios))).toBeLessThan(0.003);
  });
});

it('fails a wall whose end buckles though the whole section holds', () => {
  const changes = { ...wall, forces: [design(4000, [2700, 2700])] };
  expect(checkFor('resistance', changes).status).toBe('pass');
  expect(checkFor('wall', changes).status).toBe('fail');
});

it('is the same when the wall is turned', () => {
  const turned = {
    section: rectangle(240, 20),
    bars: grid(along(240), [5, 15], 16),
    forces: [design(4000, [30, 10], [1500, 900])],
  };
  expect(strips(turned).utilisation).toBeCloseTo(
    strips({ forces: [design(4000, [1500, 900], [30, 10])] }).utilisation,
    9,
  );
});

const polygon = (...corners) => ({
  shape: 'polygon',
  outlineCm: corners.flatMap((x, i) => (i % 2 ? [] : [[x, corners[i + 1]]])),
});

it('knows a wall that is drawn askew', () => {
  // 20 × 115 cm at 45°, in a box of 95.5 cm.
  const turned = ([u, v]) => [Math.SQRT1_2 * (u - v + 20), Math.SQRT1_2 * (u + v)];
  const bars = grid([5, 40, 75, 110], [5, 15], 16);
  const askew = strips({
    section: polygon(
      ...[
        [0, 0],
        [115, 0],
        [115, 20],
        [0, 20],
      ].flatMap(turned),
    ),
    bars: bars.map(({ xCm, yCm, diameterMm }) => {
      const [x, y] = turned([xCm, yCm]);
      return { xCm: x, yCm: y, diameterMm };
    }),
    forces: [design(2000)],
  });
  expect(stepResults(askew, 'M_{Sd}')[0]).toBeCloseTo(totalMoment(1000, 0.6 * 21, 3.5), 4);
});

it('verifies the leaf between two stocky columns', () => {
  const section = polygon(
    0,
    0,
    50,
    0,
    50,
    15,
    290,
    15,
    290,
    0,
    340,
    0,
    340,
    50,
    290,
    50,
    290,
    35,
    50,
    35,
    50,
    50,
    0,
    50,
  );
  const bars = grid(along(340), [20, 30], 16);
  const N = (9000 * 60 * 20) / (240 * 20 + 2 * 50 * 50);
  const check = strips({ section, bars, forces: [design(9000)] });
  expect(stepResults(check, 'M_{Sd}')[0]).toBeCloseTo(totalMoment(N, 0.6 * 0.021 * N, 3.5), 4);
});

it('draws the strips, with the one that fails apart', () => {
  const { figures } = analyseInput(inputOf({ ...wall, forces: [design(4000, [2700, 2700])] }));
  const { series } = figures.find(({ id }) => id === 'strips');
  const spans = (wanted) =>
    series.find(({ role }) => role === wanted).paths.map((path) => Math.max(...path.map(({ y }) => y)));
  expect([spans('demand').toSorted((a, b) => a - b), spans('failure')]).toEqual([[60, 120, 180], [240]]);
});

it('waives a stocky wall, and passes none beyond the method', () => {
  expect(strips({ lengthM: 2, forces: [design(1000)] }).status).toBe('not-applicable');
  expect(strips({ lengthM: 5.5, forces: [design(1000)] }).status).toBe('not-checked');
});

const core = {
  ...wall,
  section: {
    shape: 'polygon',
    outlineCm: [
      [0, 0],
      [240, 0],
      [240, 200],
      [220, 200],
      [220, 20],
      [20, 20],
      [20, 200],
      [0, 200],
    ],
  },
  bars: [...grid(along(240), [5, 15], 16), ...grid([5, 15, 225, 235], along(200).slice(1), 16)],
  forces: [design(9000, [2500, 2500])],
};

it('takes the legs of a U as held along one edge, and its back along both', () => {
  const check = checkFor('wall', core);
  expect(stepResults(check, '\\ell_{ei}')[0]).toBeCloseTo(3.5 / (1 + (3.5 / 2 / 3) ** 2), 9);
  // The back, with ℓe = b/2, is stocky: so the tip of a leg governs even when the back is the more compressed.
  expect(checkFor('wall', { ...core, forces: [design(9000, [-2500, -2500])] }).place.params.x).not.toBe(120);
  expect(check.place.params.y).toBe(175);
});

it('is designed to a pass', () => {
  const changes = { ...wall, bars: [], forces: [design(4000, [2200, 2200])] };
  const [{ changes: proposed }] = designInput(inputOf(changes)).proposals;
  expect(verdictFor({ ...changes, ...proposed }).status).toBe('pass');
});

it.each([2, 3])('is designed with chamfers of %s cm', (c) => {
  const section = polygon(c, 0, 120 - c, 0, 120, c, 120, 20 - c, 120 - c, 20, c, 20, 0, 20 - c, 0, c);
  const changes = { ...wall, section, bars: [], forces: [design(1000)] };
  const [{ changes: proposed }] = designInput(inputOf(changes)).proposals;
  expect(verdictFor({ ...changes, ...proposed }).status).toBe('pass');
});
