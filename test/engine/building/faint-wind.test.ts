import { expect, it } from 'vitest';
import { analysed, gridFloor, LOAD_CASES, project, sample, words } from './support.ts';

function open(json) {
  const { checks } = analysed(json).verdict();
  return words(checks.filter(({ status }) => status === 'not-checked').map(({ note }) => note));
}

/** The sample with `fy` on each storey in WY. */
function pushed(fy, more = {}) {
  const json = sample(more);
  for (const load of json.building.storeyLoads) if (load.loadCase === 'WY') load.fy = fy;
  return json;
}

function windy(stated, site = {}) {
  const directions = [
    { loadCase: 'WX', angleDeg: 0, ...stated },
    { loadCase: 'WY', angleDeg: 90, sheltered: stated.sheltered },
  ];
  return sample({ storeyLoads: [], wind: { v0: 35, category: 'IV', directions, ...site } });
}

it('a token load does not stand for the wind on its axis, unless it is confirmed', () => {
  // At 30 m/s in category V, q = 0.613 × (0.74 × 30)² = 302 Pa up to 10 m, and 319 Pa at 12 m. With Ca = 1.27 on 9 m,
  // the block's moment is 11.4 × (0.302 × 3 × 18 + 0.319 × 1.5 × 12) = 252 kN·m: a third is 2.8 kN on each floor.
  expect(open(pushed(2.9))).toBe('');
  expect(open(pushed(2.7))).toMatch(/^The loads of WY overturn.*shelteredCases\.$/);
  const confirmed = analysed(pushed(0.1, { shelteredCases: ['WY'] })).verdict();
  expect(confirmed.status).toBe('pass');
  expect(words(confirmed.limits)).toMatch(/as light as given.*: WY\./);
});

it('is weighed against the site’s own wind, where the project gives it', () => {
  const json = pushed(5, { wind: { v0: 45, category: 'II', directions: [{ loadCase: 'WX', angleDeg: 0 }] } });
  expect(open(json)).toContain('The loads of WY');
});

it('a light case may go with a wind, but not stand for its opposite', () => {
  const withLight = (fx) => {
    const json = { ...sample(), loadCases: [...LOAD_CASES, { name: 'Sign', action: 'wind' }] };
    json.building.storeyLoads.push({ storey: '4', loadCase: 'Sign', fx, fy: 0, atM: [4.5, 3] });
    return json;
  };
  expect(open(withLight(1))).toBe('');
  expect(open(withLight(-1))).toContain('The loads of Sign');
});

it('each tower needs its own wind', () => {
  const members = [...gridFloor('1', [0, 5], [0, 6]), ...gridFloor('1', [20, 25], [0, 6], 'B')];
  const towers = (fy) => {
    const storeyLoads = [2.5, 22.5].flatMap((x, index) => [
      { storey: '1', loadCase: 'WX', fx: 20, atM: [x, 3] },
      { storey: '1', loadCase: 'WY', fy: index === 0 ? 20 : fy, atM: [x, 3] },
    ]);
    return project(members, { storeyLoads }, LOAD_CASES);
  };
  expect(open(towers(20))).toBe('');
  expect(open(towers(0))).toContain('The loads of WY');
});

it('a stated Ca, width or speed that is too low is doubted, unless it is sheltered', () => {
  for (const slip of [{ ca: 0.12 }, { widthM: 0.6 }])
    expect(open(windy(slip))).toContain('widthM of WX give under');
  expect(open(windy({}, { v0: 25 }))).toContain('v0 is under 30 m/s');
  for (const meant of [{ ca: 0.6 }, { ca: 0.12, sheltered: true }]) expect(open(windy(meant))).toBe('');
  expect(open(windy({ sheltered: true }, { v0: 25 }))).toBe('');
});

it('a tower’s own width is not doubted for its podium', () => {
  const json = windy({ widthM: 6 });
  json.members = [
    ...gridFloor('1', [0, 5, 9], [0, 6, 12, 18, 24]),
    ...json.members.filter(({ storey }) => storey !== '1'),
  ];
  expect(open(json)).toBe('');
});
