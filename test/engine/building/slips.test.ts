import { describe, expect, it } from 'vitest';
import { render } from '../../../server/engine/project/language.ts';
import { designInput, verifyInput } from '../../../server/engine/project/verify.ts';
import { mesh } from '../../support/slabs.ts';
import {
  analysed,
  beam,
  box,
  column,
  gridFloor,
  LOAD_CASES,
  named,
  project,
  rectangle,
  sample,
  slab,
  storeys,
  total,
  uniform,
  words,
} from './support.ts';

const bay = (storey = '1') => gridFloor(storey, [0, 5], [0, 6]);
const twoStoreys = (members, more = {}) => analysed(project(members, { storeys: storeys(2), ...more }));
const portal = () => [column('A', '1', [0, 0]), column('B', '1', [5, 0]), beam('V', '1', [0, 0], [5, 0])];

describe('a foundation above the base', () => {
  const lifts = (place) => [column('low', '1', [0, 0]), column('high', '2', [0, 0], { place })];

  it('does not take the load of the column under it', () => {
    // 25 kN/m³ × 0.1 m² × 6 m.
    expect(twoStoreys(lifts({ baseLevelM: 3 })).column('low', 'G').n).toBeCloseTo(15, 3);
    expect(words(twoStoreys(lifts({ baseLevelM: -1 })).faults)).toContain('take the same space');
  });

  it('nor of a stub under a storey at level 0', () => {
    const members = [column('stub', '0', [0, 0], { place: { baseLevelM: -1 } }), column('P', '1', [0, 0])];
    const building = analysed(project(members, { storeys: [{ name: '0', levelM: 0 }, ...storeys(1)] }));
    expect(building.column('stub', 'G').n).toBeCloseTo(10, 3);
  });

  it.each([{ foundation: true }, { place: { baseLevelM: 0 } }])('is reported on a beam (%o)', (more) => {
    const members = [...portal(), column('C', '2', [2, 0], more)];
    expect(words(twoStoreys(members).gaps)).toMatch(/^C stands on a foundation.* not joined to V/);
    expect(twoStoreys(members, { acceptedGaps: ['C'] }).gaps).toEqual([]);
  });
});

it('a column that a beam or a slab passes by is reported', () => {
  expect(words(analysed(project([...portal(), column('C', '1', [2, 0.33])])).gaps)).toContain(
    'V stops 3 cm short of C',
  );
  const corners = box(0, 0, 5, 5).map((at, i) => column(`P${i}`, '1', at));
  const members = [...corners, column('C', '1', [2.5, 5.3]), slab('L', '1', box(0, 0, 5, 5))];
  expect(words(analysed(project(members, { model: 'full' })).gaps)).toContain('L stops 10 cm short of C');
});

it('weights with a flipped sign leave the members in doubt, until accepted', () => {
  const members = bay();
  named(members, 'L1-1').loads = [uniform('G', -1), uniform('Q', -2)];
  const building = analysed(project(members));
  expect(words(building.gaps)).toContain('The loads of G on L1-1 are negative');
  expect(building.placements.get('P1-1').doubts).toHaveLength(1);
  expect(analysed(project(members, { acceptedGaps: ['L1-1'] })).gaps).toEqual([]);
});

it('so does one flipped load among sound ones', () => {
  const members = bay();
  named(members, 'V1-1').loads.push({ loadCase: 'G', type: 'point', atM: 2, value: -3 });
  expect(words(analysed(project(members)).gaps)).toMatch(/^A load of G on V1-1 is negative/);
  expect(analysed(project(members, { acceptedGaps: ['V1-1'] })).gaps).toEqual([]);
});

it('joists that have lost the beam at one end are reported', () => {
  const members = bay();
  named(members, 'L1-1').joists = { direction: 'x', weightKnPerM2: 2 };
  expect(analysed(project(members)).gaps).toEqual([]);
  const fewer = members.filter(({ name }) => name !== 'V4-1');
  expect(words(analysed(project(fewer)).gaps)).toMatch(/^The joists of L1-1 rest on one line only/);
  expect(analysed(project(fewer, { acceptedGaps: ['L1-1'] })).gaps).toEqual([]);
});

it('an empty top storey leaves the members in doubt, until accepted', () => {
  const building = twoStoreys(bay());
  expect(words(building.gaps)).toMatch(/^Storey 2 has no placed member/);
  expect(building.placements.get('P1-1').doubts).toHaveLength(1);
  expect(twoStoreys(bay(), { acceptedGaps: ['2'] }).gaps).toEqual([]);
  const ground = { name: '0', levelM: 0 };
  expect(analysed(project(bay(), { storeys: [ground, ...storeys(1)] })).gaps).toEqual([]);
});

it('a building is incomplete with no live load, or with wind along one axis only', () => {
  const open = (json) =>
    words(
      analysed(json)
        .verdict()
        .checks.filter(({ status }) => status === 'not-checked')
        .map(({ note }) => note),
    );
  const [empty, oneWay] = [sample(), sample()];
  for (const member of empty.members) if (member.kind === 'slab') member.loads = [uniform('G', 1)];
  expect(open(empty)).toContain('no placed member has loads in Q');
  oneWay.loadCases = LOAD_CASES.slice(0, 3);
  oneWay.building.storeyLoads = oneWay.building.storeyLoads.filter(({ loadCase }) => loadCase === 'WX');
  expect(open(oneWay)).toContain('No wind acts along the axis at 90°');

  const patchy = sample({ count: 3 });
  for (const member of patchy.members)
    if (member.kind === 'slab' && member.storey !== '1') member.loads = [uniform('G', 1)];
  patchy.building.storeyLoads = patchy.building.storeyLoads.filter(({ storey }) => storey !== '3');
  const notes = open(patchy);
  expect(notes).toContain('have no live load: 2.');
  expect(notes).toContain('No wind acts on the roof over P1-3');
  const weightOnly = project([...portal(), slab('L', '1', box(0, 0, 5, 1), { loads: [] })], {}, [
    LOAD_CASES[0],
  ]);
  expect(open(weightOnly)).toContain('have no live load: 1.');
});

it('a canopy does not hold its one row of columns across it', () => {
  const building = analysed(project([...portal(), slab('L', '1', box(0, 0, 5, 1.5))]));
  expect(building.geometry('A').effectiveLengthM).toEqual({ mx: 6, my: 2.75 });
});

it.each(['plain', 'full'])('a landing on the middle of a beam is carried in the %s model', (model) => {
  const building = analysed(project([...portal(), slab('L', '1', box(2, 0, 3, 1))], { model }));
  expect(total(building.under('Q').columns, 'n')).toBeCloseTo(2, 2);
  expect(building.placements.get('L').kind).toBe('slab');
});

it('in the plain model a beam that is drawn to the centroid of a U is clamped there', () => {
  const outlineCm = [
    [0, 0],
    [120, 0],
    [120, 120],
    [100, 120],
    [100, 20],
    [20, 20],
    [20, 120],
    [0, 120],
  ];
  const loads = [uniform('Q', 10)];
  const building = analysed(
    project([
      column('U', '1', [0, 0], { section: { shape: 'polygon', outlineCm } }),
      beam('leg', '1', [0, 0], [2, 0], { loads }),
      beam('mouth', '1', [0, 0], [0, 3], { loads }),
    ]),
  );
  expect([...building.faults, ...building.gaps]).toEqual([]);
  // qℓ²/2.
  expect([building.station('leg', 0, 'Q').mx, building.station('mouth', 0, 'Q').mx]).toEqual([-20, -45]);
});

describe('a flat slab', () => {
  const floor = (storey, xs, loads) => [
    ...[0, 5].flatMap((y) =>
      xs.map((x) => column(`P${x}-${y}-${storey}`, storey, [x, y], { section: rectangle(40, 40) })),
    ),
    slab(`L${storey}`, storey, box(-0.2, -0.2, xs.at(-1) + 0.2, 5.2), { thicknessCm: 22, loads }),
  ];

  it.each([uniform('Q', 6), { ...uniform('Q', 6), zoneM: box(0, 0, 5, 5) }])(
    'of two bays needs patterns of a heavy live load (%#)',
    (load) => {
      const building = analysed(project(floor('1', [0, 5, 10], [load]), { model: 'full' }));
      expect(building.check('building.live-load').status).toBe('not-checked');
    },
  );

  it.each([
    ['an opening over its centre', { openingsM: [box(-0.1, -0.5, 1.3, 0.5)] }],
    [
      'a notch beside it',
      {
        outlineM: [
          [-2, -2],
          [7, -2],
          [7, 7],
          [-2, 7],
          [-2, 0.9],
          [-0.3, 0.9],
          [-0.3, 0.3],
          [-2, 0.3],
        ],
      },
    ],
  ])('has a shorter contour at a column with %s', (_, changes) => {
    const members = floor('1', [0, 5], []);
    Object.assign(members.at(-1), { outlineM: box(-2, -2, 7, 7) }, changes);
    const input = analysed(project(members, { model: 'full' })).input('L1', {
      layers: mesh('top', 12.5, 10),
    });
    const { steps } = verifyInput(input).checks.find(
      ({ id, place }) => id === 'punching.strut' && words([place]).includes('P0-0'),
    );
    // Of 160 cm. The opening shades a whole face or more, and the notch from 18.4° to 81.5° off the y axis.
    const shaded = changes.openingsM ? 40 : 20 * (2 - 0.3 / 0.9 - 0.3 / 2);
    expect(steps.find(({ symbol }) => symbol === 'u').result).toBeLessThan(160 - shaded + 0.5);
  });

  it('that alone braces its building needs punching steel, unless it says that it does not', () => {
    const members = ['1', '2'].flatMap((storey) => floor(storey, [0, 5], [uniform('Q', 2)]));
    const building = twoStoreys(members, { model: 'full' });
    const layers = [...mesh('bottom', 12.5, 10), ...mesh('top', 12.5, 10)];
    const stability = (changes) =>
      verifyInput(building.input('L1', changes)).checks.filter(({ id }) => id === 'punching.stability');
    const [open] = stability({ layers });
    expect(open.status).toBe('not-checked');
    expect(render(open.note, 'en')).toContain('“Global stability relies on the slab” (bracesBuilding)');
    expect(stability({ layers, bracesBuilding: false })).toEqual([]);
    const [{ changes }] = designInput(building.input('L1')).proposals;
    expect(stability(changes).map(({ status }) => status)).toEqual(['pass', 'pass', 'pass', 'pass']);
  });
});
