import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { parseProject, verifyProject } from '../../../../server/engine/index.ts';
import { fibreResistance, fibreSection, fibreTotals } from './fibre-column.ts';
import {
  checkFor,
  design,
  english,
  grid,
  lengthFor,
  plainColumn,
  rectangle,
  relativeError,
  verdictFor,
} from './support.ts';

const plainSection = fibreSection({ ...plainColumn.section, fck: 30, bars: plainColumn.bars, grid: 40 });

// The expected figures were computed separately, for the 2026 edition.
const file = JSON.parse(readFileSync('test/fixtures/members/columns.estribo.json', 'utf8'));
const { members } = verifyProject(parseProject(file));
const memberOf = (name: string) => members.find((each) => each.name === name)!;
const checkOf = (name: string, id: string) =>
  memberOf(name).checks.find((each) => each.id === `column.${id}`)!;

function changed(name: string, changes: object, project = {}) {
  const member = { ...file.members.find((each: { name: string }) => each.name === name), ...changes };
  return verifyProject(parseProject({ ...file, ...project, members: [member] })).members[0]!;
}

it.each([
  ['no cross ties stated', 'incomplete'],
  ['crossTies 0', 'fail'],
  ['creep 0 at lambda 121', 'fail'],
  ['creep 2', 'fail'],
  ['11 bars a face, 3 cross ties', 'pass'],
  ['C20 in class IV', 'fail'],
  ['short column shear', 'fail'],
  ['tension column, no warning', 'fail'],
  ['wall 25x150, 5 mm ties', 'fail'],
  ['6% steel', 'pass'],
  ['cantilever, le left out', 'fail'],
  ['cantilever, le = L', 'fail'],
  ['stiffness', 'fail'],
  ['general', 'pass'],
  ['C35 class II, 25 mm cover', 'pass'],
])('%s: %s', (name, status) => {
  expect(memberOf(name).status).toBe(status);
});

it.each([
  ['short column shear', 'shear', 622, 190, 0],
  ['tension column, no warning', 'shear', 98, 55, 0],
  ['wall 25x150, 5 mm ties', 'wall-steel', 7.85, 0.98, 2],
  ['C20 in class IV', 'concrete-class', 40, 20, 0],
])('%s: %s asks for %d and has %d', (name, id, demand, capacity, digits) => {
  expect(checkOf(name, id)).toMatchObject({
    status: 'fail',
    demand: expect.closeTo(demand, digits),
    capacity: expect.closeTo(capacity, digits),
  });
});

it('names the field that settles unstated cross ties, and how many are needed', () => {
  const { status, subject, note } = checkOf('no cross ties stated', 'cross-ties');
  expect([status, subject]).toEqual(['not-checked', 'cross-ties']);
  expect(english(note)).toMatch(/\(stirrups.crossTies\).*: \d/);
});

it('states what a crowded or thinly tied column’s pass leaves out', () => {
  // 39.27 cm² of the 50 allowed leaves room for 27% more.
  expect(memberOf('6% steel').limits.map(english).join()).toContain('more than 27%');
  expect(memberOf('11 bars a face, 3 cross ties').limits.map(english).join()).toContain('takes 7');
});

describe('creep above λ = 90', () => {
  it('buckles at 63% of the load with φ = 2, and shows that pair', () => {
    expect(checkOf('creep 2', 'resistance').governing).toMatchObject({
      demand: 1,
      capacity: expect.closeTo(0.63, 1),
    });
  });

  it.each([0, 0.2])('leaves a light column incomplete with φ = %d', (creep) => {
    const light = { lengthM: lengthFor(100), forces: [design(100)], creep };
    expect([verdictFor(light).status, checkFor('creep', light).status]).toEqual([
      'incomplete',
      'not-checked',
    ]);
    expect(verdictFor({ ...light, creep: 2 }).status).toBe('pass');
  });
});

describe('a cantilever', () => {
  it('is verified at twice its length when both its effective lengths are shorter', () => {
    expect(memberOf('cantilever, le = L').loadUtilisation).toBeCloseTo(1.09, 2);
  });

  it('is asked about one short length, unless its top is held in that plane', () => {
    const statusWith = (more: object) =>
      changed('cantilever, le left out', { effectiveLengthM: { mx: 3.8 }, ...more }).status;
    expect([{}, { heldAtTop: 'mx' }, { heldAtTop: 'my' }].map(statusWith)).toEqual([
      'incomplete',
      'pass',
      'fail',
    ]);
  });

  it('has αb = 1 from 2026', () => {
    expect(checkOf('stiffness', 'resistance').utilisation).toBeCloseTo(1.06, 2);
    expect(changed('stiffness', {}, { edition: '2014' }).checks[0]!.utilisation).toBeCloseTo(0.99, 2);
  });
});

it('confirms the standard column by the General Method outside rectangles', () => {
  const bars = [...grid([5, 35], [20], 20), ...grid([12.5, 27.5], [7, 33], 20)];
  const round = { section: { shape: 'circle', diameterCm: 40 }, bars };
  const { utilisation } = checkFor('biaxial', { ...round, method: 'curvature' });
  expect(utilisation).toBe(verdictFor(round).loadUtilisation);
});

it('grants 5 mm of cover once, and none against the soil', () => {
  const demand = (changes: object) => checkFor('cover', { concrete: { fck: 25 }, ...changes }).demand;
  const higher = { concrete: { fck: 30 } };
  expect(
    [
      {},
      higher,
      { strictControl: true },
      { ...higher, strictControl: true },
      { ...higher, soilContact: true },
    ].map(demand),
  ).toEqual([30, 25, 25, 25, 45]);
});

describe('laps', () => {
  // C30, φ20: fbd = 2.25 × 1.448 MPa, so ℓb = 66.7 cm.
  const forces = [design(1000)];
  const laps = (changes: object) =>
    verdictFor({ forces, ...changes }).checks.filter(({ id }) => id === 'column.lap');

  it('shows the length needed when none is stated', () => {
    expect(english(laps({})[0]!.note)).toContain('needs 67 cm');
  });

  it('fails a short lap, and asks for the ties of a long enough one', () => {
    expect(laps({ lap: { lengthCm: 60 } })[0]).toMatchObject({
      status: 'fail',
      demand: expect.closeTo(66.7, 1),
    });
    expect(laps({ lap: { lengthCm: 70 } }).map(({ status }) => status)).toEqual([
      'pass',
      'pass',
      'not-checked',
    ]);
    // 3.14 cm² in two thirds of 70 cm, by legs of 0.312 cm².
    expect(laps({ lap: { lengthCm: 70, tieSpacingCm: 5 } })[2]).toMatchObject({
      status: 'fail',
      capacity: expect.closeTo(4.63, 2),
    });
  });

  it('doubles the length of bars that yield in tension', () => {
    const nearYield = [design(-0.999 * 6 * Math.PI * (50 / 1.15))];
    expect(laps({ forces: nearYield, lap: { lengthCm: 70 } })[0]!.demand).toBeCloseTo(133.3, 0);
  });

  it('takes the combination that stretches a bar most, which has neither the most nor the least force', () => {
    const loadCases = ['A', 'B', 'C'].map((name) => ({ name, action: 'design' }));
    const bending = fibreResistance(plainSection, 0, 1, 0);
    const rows = [
      design(1800, [40, 0], [0, 0], 'A'),
      design(-0.6 * 6 * Math.PI * (50 / 1.15), [0, 0], [0, 0], 'B'),
      // The laps are at the base, so the larger moment at the top does not count.
      design(0, [0.8 * bending, 0.95 * bending], [0, 0], 'C'),
    ];
    const needed = (count) =>
      checkFor('lap', { forces: rows.slice(0, count), lap: { lengthCm: 70 } }, { loadCases }).demand;
    // ℓb in compression; then 2·ℓb at 60% and at 80% of fyd.
    [1, 2 * 0.6, 2 * 0.8].forEach((times, index) =>
      expect(relativeError(needed(index + 1), times * 66.71)).toBeLessThan(0.003),
    );
  });

  it('holds the 8% at the lap, and refuses bars above 32 mm', () => {
    const crowded = (percent: number) =>
      changed('6% steel', { lap: { lengthCm: 90, percent, tieSpacingCm: 3 } }).status;
    expect([100, 25].map(crowded)).toEqual(['fail', 'pass']);
    const thick = { section: rectangle(40, 40), bars: grid([7, 33], [7, 33], 40), lap: { lengthCm: 200 } };
    expect(laps(thick).map(({ status }) => status)).toEqual(['fail']);
  });
});

it('does not let a γf3 above the standard’s make a column pass', () => {
  const slender = { lengthM: 5, forces: [design(1350, [0, 0], [25, 25])] };
  const statusWith = (gammaF3) => verdictFor({ ...slender, gammaF3 }).status;
  expect(checkFor('minimum-moment', { ...slender, gammaF3: 1.4 }).status).toBe('pass');
  expect([statusWith(1.1), statusWith(1.4)]).toEqual(['fail', 'fail']);
});

it('gives the resistance at the stated γf3, and gamma-f3 at 1.1, as fibres do', () => {
  const slender = { lengthM: 5, gammaF3: 1.4, forces: [design(700, [0, 0], [35, 35])] };
  const capacity = fibreResistance(plainSection, 700, 0, 1);
  for (const [id, gammaF3] of [
    ['resistance', 1.4],
    ['gamma-f3', 1.1],
  ] as const) {
    const totals = fibreTotals(plainSection, { n: 700, firstOrder: () => [0, 35], lengths: [5, 5], gammaF3 });
    expect(relativeError(checkFor(id, slender).utilisation, totals[20][1] / capacity)).toBeLessThan(0.005);
  }
  expect(checkFor('gamma-f3', slender).demand).toBeGreaterThan(1.05 * checkFor('resistance', slender).demand);
});

it('lists a sustained share below the usual one, where it shrinks the creep', () => {
  const limitsWith = (changes) =>
    verdictFor({ creep: 2, sustainedFraction: 0, ...changes })
      .limits.map(english)
      .join();
  expect(limitsWith({ method: 'curvature' })).toContain('takes only 0 of the factored forces');
  expect(limitsWith({ method: 'curvature', sustainedFraction: 0.8 })).not.toContain('takes only');
  expect(limitsWith({})).not.toContain('takes only');
});
