import { describe, expect, it } from 'vitest';
import { buildingLimits } from '../../../server/engine/building/fields.ts';
import { parseProject } from '../../../server/engine/project/parse.ts';
import {
  analysed,
  column,
  gridFloor,
  LOAD_CASES,
  named,
  project,
  rectangle,
  sample,
  storeys,
  total,
  uniform,
  words,
} from './support.ts';

function withColumns(section, more) {
  const json = sample(more);
  for (const member of json.members.filter(({ kind }) => kind === 'column')) member.section = section;
  return json;
}
const windRow = (building, name = 'P1-1') =>
  building.placements.get(name).forces.ultimate.find(({ loadCase }) => loadCase === 'WY');

it('a sound building passes every check, with steps, and lists its limits', () => {
  const building = analysed(sample());
  const { status, checks, limits } = building.verdict();
  expect(status).toBe('pass');
  expect(checks.every(({ steps }) => steps.length > 0)).toBe(true);
  expect(words(limits)).toContain('one sense only');
  expect(building.check('building.drift')).toMatchObject({
    demand: expect.closeTo(0.3 * 7.717, 2),
    capacity: 12_000 / 1700,
  });
  expect(windRow(building).base).toEqual(building.column('P1-1', 'WY', 'ultimate').base);
});

describe('stability', () => {
  it('a sway frame’s members take P-Δ, even in the plain model', () => {
    const building = analysed(sample({ count: 8 }));
    const gammaZ = building.check('building.gamma-z').demand;
    expect(gammaZ).toBeGreaterThan(1.1);
    expect(building.check('building.second-order').demand).toBeCloseTo(gammaZ, 1.7);
    expect(windRow(building).n / building.column('P1-1', 'WY', 'ultimate').n).toBeGreaterThan(1.1);
  });

  it('above 1.3 γz fails, and every member says so', () => {
    const building = analysed(withColumns(rectangle(20, 20), { count: 7 }));
    expect(building.check('building.gamma-z').status).toBe('fail');
    for (const { doubts } of building.placements.values())
      expect(words(doubts)).toContain('fails its own check: Coefficient γz');
  });

  it('past its critical load a structure has no forces', () => {
    const building = analysed(withColumns(rectangle(14, 14), { count: 6 }));
    expect(building.check('building.critical-load').status).toBe('fail');
    expect(words(building.faults)).toContain('buckles');
    expect(building.cases).toEqual([]);
  });

  it('γz does not apply under four storeys', () => {
    expect(analysed(sample({ count: 3 })).check('building.gamma-z').status).toBe('not-applicable');
  });

  it('a stiff tower does not hide a flexible one', () => {
    const flexible = sample({ count: 8 });
    const stiff = storeys(8).flatMap(({ name }) =>
      gridFloor(name, [30, 33], [0, 3], 'B').map((each) =>
        each.kind === 'column' ? { ...each, section: rectangle(90, 90) } : each,
      ),
    );
    const loads = flexible.building.storeyLoads.flatMap((load) => [load, { ...load, atM: [31, 1] }]);
    const both = {
      ...flexible,
      members: [...flexible.members, ...stiff],
      building: { ...flexible.building, storeyLoads: loads },
    };
    expect(analysed(both).check('building.gamma-z').demand).toBeCloseTo(
      analysed(flexible).check('building.gamma-z').demand,
      4,
    );
  });
});

describe('wind', () => {
  const wind = (more) => ({
    v0: 40,
    category: 'II',
    s1: 1,
    s3: 1,
    directions: [
      { loadCase: 'WX', angleDeg: 0, ca: 1.2, ...more },
      { loadCase: 'WY', angleDeg: 90 },
    ],
  });

  it('a floor takes half of the storey above it and half below', () => {
    const building = analysed(sample({ storeyLoads: [], wind: wind({ widthM: 10 }) }));
    const force = (z, height) => 1.2 * 0.613e-3 * (40 * (z / 10) ** 0.085) ** 2 * 10 * height;
    const { storeys: floors } = building.wind[0];
    expect(floors.map(({ forceKn }) => forceKn)).toEqual(
      [force(5, 3), force(6, 3), force(9, 3), force(12, 1.5)].map((each) => expect.closeTo(each, 3)),
    );
    expect(building.under('WX').storeys[0].vx).toBeCloseTo(total(floors, 'forceKn'), 2);
    expect(building.wind[1].storeys[0].widthM).toBe(9);
  });

  it('the full model reverses it and moves it off centre, unless the project does', () => {
    const { forces, reversible } = analysed(
      sample({ model: 'full', storeyLoads: [], wind: wind({ eccentricity: 0.1 }) }),
    ).placements.get('P1-1');
    expect(forces.twist.map(({ loadCase }) => loadCase)).toEqual(['WY']);
    expect(reversible).toEqual(['WX', 'WY']);
  });

  it('says when the static method is not enough', () => {
    const tall = (more) =>
      analysed(withColumns(rectangle(80, 80), { count: 22, ...more })).check('building.static-wind').status;
    expect([tall(), tall({ periodS: 0.9 })]).toEqual(['not-checked', 'pass']);
    expect(tall({ dynamicWind: true })).toBe('not-applicable');
  });

  it('a wind case with no load, or no wind at all, leaves the building incomplete', () => {
    expect(words(analysed(sample({ storeyLoads: [] })).gaps)).toContain('Wind case WX puts no load');
    expect(analysed(project(gridFloor('1', [0, 5], [0, 6]))).verdict().status).toBe('incomplete');
  });
});

it('the out-of-plumb joins a weak wind, and acts alone where there is none', () => {
  const json = sample();
  json.loadCases = LOAD_CASES.slice(0, 3);
  json.building.storeyLoads = [{ storey: '4', loadCase: 'WX', fx: 3 }];
  const { plumb, placements, column: forces } = analysed(json);
  const share = Math.sqrt((1 + 1 / 6) / 2);
  expect(plumb).toMatchObject([
    { loadCase: 'WX', isApplied: true, theta: expect.closeTo(share / (100 * Math.sqrt(12)), 6) },
    { loadCase: null, angleDeg: 90, theta: expect.closeTo(share / 300, 6) },
  ]);
  expect(placements.get('P1-1').forces.ultimate[2].base.my).toBeGreaterThan(
    2 * forces('P1-1', 'WX', 'ultimate').base.my,
  );
  expect(placements.get('P1-1').forces.plumb).toHaveLength(1);
});

it('a heavy live load must be patterned, on its own storey', () => {
  const heavy = (more) => {
    const json = sample(more);
    named(json.members, 'L1-2').loads.push(uniform('Q', 4));
    return analysed(json);
  };
  expect(heavy().check('building.live-load').status).toBe('not-checked');
  expect(['V1-1', 'V1-2'].map((name) => heavy().placements.get(name).doubts.length)).toEqual([0, 1]);
  expect(heavy({ livePatterned: true }).verdict().status).toBe('pass');
});

it('what an import left out keeps it incomplete until accepted', () => {
  const status = (accepted) =>
    analysed(sample({ leftOut: [{ what: 'Stairs', count: 4, accepted }] })).verdict().status;
  expect([status(false), status(true)]).toEqual(['incomplete', 'pass']);
});

describe('bad input names its field', () => {
  it.each([
    [(json) => delete json.building, 'members[0].place: needs the project to have a building'],
    [(json) => (json.members[0].storey = '9'), 'members[0].storey: the building has no storey "9"'],
    [(json) => delete json.members[0].place, 'members[0].lengthM: is required'],
    [(json) => (json.members[6].place.endM = [0, 0]), 'members[6].place: gives a length of 0 m'],
    [
      (json) => (json.building.storeys[2].levelM = 5),
      'building.storeys[2].levelM: must be at least 0.1 m above',
    ],
    [(json) => (json.building.storeyLoads[0].loadCase = 'Z'), 'building.storeyLoads[0].loadCase'],
    [
      (json) =>
        (json.building.wind = { v0: 30, category: 'I', directions: [{ loadCase: 'G', angleDeg: 0 }] }),
      '"G" is not a wind load case',
    ],
    [
      (json) =>
        (json.members = Array.from({ length: buildingLimits.membersOnStorey + 1 }, (_, i) =>
          column(`P${i}`, '1', [i, 0]),
        )),
      'building: has 3001 members on one storey',
    ],
  ])('%#', (spoil, message) => {
    const json = sample();
    spoil(json);
    expect(() => parseProject(json)).toThrow(message);
  });
});
