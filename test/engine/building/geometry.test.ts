import { describe, expect, it } from 'vitest';
import { sectionFinder } from '../../../server/engine/building/geometry/sections.ts';
import { stationsOf } from '../../../server/engine/building/results/stations.ts';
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
const replaced = (members, member) => members.map((each) => (each.name === member.name ? member : each));
const point = (value, atM) => ({ selfWeight: false, loads: [{ loadCase: 'Q', type: 'point', value, atM }] });

describe('a fault is named, with its place, and gives no forces', () => {
  const pin = { place: { springs: { rotationalKnmPerRad: 0 } } };
  it.each([
    [[beam('X', '1', [10, 10], [14, 10])], 'X reaches no foundation, at storey 1 (10; 10).'],
    [[column('X', '2', [2, 3])], 'X reaches no foundation, at storey 2 (2; 3).'],
    [[slab('X', '1', box(10, 10, 14, 14))], 'Slab X rests on no beam or column, at storey 1 (12; 12).'],
    [[column('X', '1', [10, 10], pin)], 'Nothing stops X from moving at storey 1 (10; 10)'],
    [
      [beam('X', '1', [5, 0], [8, 0], { place: { hingedStart: true } })],
      'Nothing stops X from moving at storey 1 (8; 0)',
    ],
    [[column('X', '1', [0.05, 0])], 'X and P1-1 take the same space'],
    [[beam('X', '1', [1, 0], [4, 0])], 'X and V1-1 take the same space'],
    [
      [
        slab('X', '1', box(5, 0, 6, 6), {
          openingsM: [box(5.2, 1, 5.8, 3)],
          loads: [{ ...uniform('G', 9), zoneM: box(5.3, 1.5, 5.7, 2) }],
        }),
      ],
      'A load of X lies outside it',
    ],
  ])('%#', (more, message) => {
    const building = analysed(project([...bay(), ...more], { storeys: storeys(2) }));
    expect(words(building.faults)).toContain(message);
    expect(building.cases).toEqual([]);
    expect(building.verdict().status).toBe('fail');
    expect(words(building.placements.get('P1-1').doubts)).toContain('The building gives no forces.');
  });
});

describe.each(['plain', 'full'])('in the %s model', (model) => {
  const of = (members, more, loadCases) => analysed(project(members, { model, ...more }, loadCases));

  it.each([0.03, 0.155])('a beam %s m short of a column’s axis is joined to it', (short) => {
    const building = of(
      replaced(bay(), beam('V1-1', '1', [0, 0], [5 - short, 0], { loads: [uniform('G', 5)] })),
    );
    expect(building.gaps).toEqual([]);
    expect(building.geometry('V1-1').supportKinds).toEqual(['column', 'column']);
    expect(building.column('P2-1', 'G').top.my / of(bay()).column('P2-1', 'G').top.my).toBeCloseTo(1, 1);
    expect(building.check('building.equilibrium').status).toBe('pass');
  });

  it('a wider gap is reported, until it is accepted', () => {
    const members = replaced(bay(), beam('V1-1', '1', [0, 0], [4.695, 0]));
    expect(words(of(members).gaps)).toContain('V1-1 stops 18 cm short of P2-1');
    expect(of(members).placements.get('P1-1').doubts).toHaveLength(1);
    expect(of(members, { acceptedGaps: ['V1-1'] }).gaps).toEqual([]);
    expect(words(of(replaced(bay(), slab('L1-1', '1', box(0, 0, 4.7, 6)))).gaps)).toContain(
      'L1-1 stops 20 cm short of V4-1',
    );
  });

  it('an overhang is a cantilever whose root turns', () => {
    const building = of(replaced(bay(), beam('V1-1', '1', [0, 0], [7, 0], point(10, 7))));
    expect(building.geometry('V1-1')).toMatchObject({
      spansM: [5, 2],
      supports: ['fixed', { rotationalKnmPerRad: expect.any(Number) }, 'free'],
    });
    expect(building.station('V1-1', 6, 'Q')).toMatchObject({ mx: -10, v: 10 });
  });

  it('a beam on beams sinks with them, and they carry it', () => {
    const building = of([...bay().slice(0, -1), beam('X', '1', [2, 0], [2, 6], point(40, 3))]);
    expect(building.geometry('X')).toMatchObject({
      supportKinds: ['beam', 'beam'],
      supportWidthsCm: [20, 20],
      supports: [{ verticalKnPerM: expect.any(Number) }, {}],
    });
    expect(building.geometry('V1-1')).toMatchObject({
      spansM: [5],
      carriedBeams: [{ atM: 2, heightCm: 50 }],
      compatibilityTorsion: true,
    });
    expect(building.loadOn('V1-1', 'Q')).toBeCloseTo(20, 0);
  });

  it('a cantilever off a beam, and a canopy, need that beam’s torsion', () => {
    const frame = bay().slice(0, -1);
    for (const more of [
      beam('X', '1', [2.5, 0], [2.5, -2], point(10, 2)),
      slab('X', '1', box(0, -2, 5, 0), { loads: [uniform('Q', 2)] }),
    ]) {
      const building = of([...frame, more]);
      expect(building.geometry('V1-1').compatibilityTorsion).toBe(false);
      expect(building.geometry('V2-1').compatibilityTorsion).toBe(true);
      expect(Math.abs(building.station('V1-1', 0, 'Q').t)).toBeCloseTo(10, 1);
    }
  });

  it('a column on a beam loads it, at both of its stiffnesses', () => {
    const upper = [
      column('X', '2', [2.5, 0]),
      column('Y', '2', [0, 0]),
      beam('Z', '2', [0, 0], [2.5, 0], point(100, 2.5)),
    ];
    const building = of([...bay().slice(0, -1), ...upper], { storeys: storeys(2) });
    expect(building.loadOn('V1-1', 'Q')).toBeCloseTo(building.column('X', 'Q').n, 2);
    const { stiff, ultimate } = building.placements.get('V1-1').forces;
    const sagging = (rows) => Math.max(...stationsOf(rows[1]).map(({ mx }) => mx));
    expect(sagging(stiff)).toBeGreaterThan(sagging(ultimate));
    expect(building.placements.get('V2-1').forces.stiff).toEqual([]);
  });

  it('a column that nothing holds in one direction has the longer length in it', () => {
    const lower = bay().filter(({ name }) => /^(P|V[12])/.test(name));
    const building = of([...lower, ...bay('2')], { storeys: storeys(2) });
    // ℓ0 + h: 6 − 0.5 + 0.4 across the beams, and 3 − 0.5 + 0.25 along them.
    for (const name of ['P1-1', 'P1-2'])
      expect(building.geometry(name).effectiveLengthM).toEqual({ mx: 5.9, my: 2.75 });
    expect(of(lower).geometry('P1-1')).toMatchObject({
      support: 'cantilever',
      heldAtTop: 'my',
      effectiveLengthM: { mx: 6, my: 2.75 },
    });
  });

  it('a floor split by a joint is two diaphragms', () => {
    const members = [...bay(), ...gridFloor('1', [5.42, 10], [0, 6], 'B')];
    const building = of(
      members,
      { storeyLoads: [{ storey: '1', loadCase: 'WX', fx: 50, atM: [2, 3] }] },
      LOAD_CASES.slice(0, 3),
    );
    expect(building.gaps).toEqual([]);
    expect(building.column('P1-1', 'WX').swayMm.x).toBeGreaterThan(0.5);
    expect(building.column('BP1-1', 'WX').swayMm.x).toBe(0);
  });

  it('a beam meets both legs of a core', () => {
    const outlineCm = [
      [0, 0],
      [200, 0],
      [200, 200],
      [180, 200],
      [180, 20],
      [20, 20],
      [20, 200],
      [0, 200],
    ];
    const building = of([
      column('C', '1', [1, 0.74], { section: { shape: 'polygon', outlineCm } }),
      beam('X', '1', [0.1, 1.9], [1.9, 1.9], point(10, 0.9)),
    ]);
    expect(building.geometry('X')).toMatchObject({ spansM: [1.8], supportWidthsCm: [20, 20] });
    expect(building.column('C', 'Q').base.mx).toBeCloseTo(10 * (1.9 - 0.74), 2);
  });

  it('a hinged beam is simply supported, and a spring lets the base turn', () => {
    const hinged = beam('V1-1', '1', [0, 0], [5, 0], {
      loads: [uniform('Q', 8)],
      place: { hingedStart: true, hingedEnd: true },
    });
    expect(of(replaced(bay().slice(0, -1), hinged)).station('V1-1', 2.5, 'Q').mx).toBeCloseTo(25, 3);
    const sway = (place) =>
      of([column('P', '1', [0, 0], { place })], {
        storeyLoads: [{ storey: '1', loadCase: 'Q', fx: 10 }],
      }).column('P', 'Q').swayMm.x;
    expect(sway({ springs: { rotationalKnmPerRad: 9000 } }) - sway({})).toBeCloseTo(
      (1000 * 10 * 9) / 9000,
      3,
    );
  });
});

describe('slabs load their nearest supports', () => {
  const onSlab = (more) => analysed(project(replaced(bay(), slab('L1-1', '1', box(0, 0, 5, 6), more))));
  const shares = (building) =>
    ['V1-1', 'V2-1', 'V3-1', 'V4-1'].map((name) => Number(building.loadOn(name, 'Q').toFixed(2)));

  it('by triangles and trapezoids, less the openings', () => {
    expect(shares(onSlab({}))).toEqual([12.5, 12.5, 17.5, 17.5]);
    expect(shares(onSlab({ openingsM: [box(0.5, 2.5, 1.5, 3.5)] }))).toEqual([12.5, 12.5, 15.5, 17.5]);
  });

  it('with walls and points', () => {
    const wall = { loadCase: 'Q', type: 'wall', value: 4, startM: [1, 0], endM: [1, 6] };
    expect(shares(onSlab({ loads: [wall] }))).toEqual([4, 4, 16, 0]);
    expect(shares(onSlab({ loads: [{ loadCase: 'Q', type: 'point', value: 10, atM: [2.5, 3] }] }))).toEqual([
      0, 0, 5, 5,
    ]);
  });

  it('one way, on joists', () => {
    expect(shares(onSlab({ joists: { direction: 'x', weightKnPerM2: 2 } }))).toEqual([0, 0, 30, 30]);
  });

  it('in an L, where the inner corner takes a fan', () => {
    const outline = [
      [0, 0],
      [8, 0],
      [8, 4],
      [4, 4],
      [4, 8],
      [0, 8],
    ];
    const members = outline.flatMap((at, i) => [
      column(`P${i}`, '1', at),
      beam(`V${i}`, '1', at, outline[(i + 1) % 6]),
    ]);
    const building = analysed(project([...members, slab('L', '1', outline)]));
    expect(total(building.under('Q').reactions, 'fz')).toBeCloseTo(96, 2);
    // 6 m² beside the leg; in the corner, under the diagonal and the parabola y = 2 + (4 − x)²/8, which meet at c.
    const c = 8 - 4 * Math.SQRT2;
    expect(building.loadOn('V0', 'Q') / 2).toBeCloseTo(6 + c ** 2 / 2 + 2 * (4 - c) + (4 - c) ** 3 / 24, 1);
  });

  it('a flat slab loads its columns, and leaves the building in doubt', () => {
    const building = analysed(project(bay().filter(({ kind }) => kind !== 'beam')));
    expect(building.column('P1-1', 'Q').n).toBeCloseTo(15, 3);
    expect(words(building.gaps)).toContain('bears directly on');
  });
});

it('the full model has no false moments from the columns’ shortening', () => {
  const hogging = (model, storey) => {
    const json = sample({ count: 12, model });
    for (const member of json.members.filter(({ kind }) => kind === 'column'))
      member.section = /^P[25]/.test(member.name) ? rectangle(30, 30) : rectangle(70, 70);
    return named(analysed(json).under('G').beams, `V1-${storey}`).stations[0].mx;
  };
  expect(hogging('plain', 11) / hogging('plain', 2)).toBeGreaterThan(1.4);
  expect(hogging('full', 11) / hogging('full', 2)).toBeCloseTo(1, 1);
});

it('torsion constants agree with the theory of elasticity', () => {
  const torsion = (shape) => 1e8 * sectionFinder()(shape).torsion;
  expect(torsion(rectangle(30, 30)) / 30 ** 4).toBeCloseTo(0.141, 3);
  expect(torsion(rectangle(20, 60)) / (60 * 20 ** 3)).toBeCloseTo(0.263, 3);
  expect(torsion({ shape: 'circle', diameterCm: 40 })).toBeCloseTo((Math.PI * 40 ** 4) / 32, 3);
  expect(
    torsion({ shape: 'polygon', outlineCm: box(0, 0, 220, 220), holesCm: [box(20, 20, 200, 200)] }) /
      (200 ** 3 * 20),
  ).toBeCloseTo(1, 1);
});
