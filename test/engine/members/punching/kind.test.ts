import { describe, expect, it } from 'vitest';
import { analyseInput, designInput, steelOf } from '../../../../server/engine/project/verify.ts';
import { inputOf, mesh, rectangle, verified } from '../../../support/slabs.ts';

const [c1, c2, d] = [40, 30, 16];
const { PI } = Math;

const connection = (more = {}, forces = {}) => ({
  ...{
    name: 'P',
    kind: 'punching',
    concrete: { fck: 30 },
    steel: 'CA-50',
    location: 'interior',
    thicknessCm: 20,
  },
  section: { shape: 'rectangle', widthCm: c1, heightCm: c2 },
  layers: mesh('top', 12.5, 10, { offsetCm: 4 }),
  collapseBars: { diameterMm: 20, countX: 3, countY: 3 },
  forces: [{ loadCase: 'D', n: 300, ...forces }],
  ...more,
});
const stress = (...given) => verified(connection(...given)).worst('punching.perimeter').demand;
const studs = { type: 'studs', diameterMm: 10, perRing: 12, rings: 4, firstCm: 8, spacingCm: 12 };

describe('the stress on C′ follows the closed forms', () => {
  const modulus = (a, b) => (a * a) / 2 + a * b + 4 * b * d + 16 * d * d + 2 * PI * d * a;
  const u = 2 * (c1 + c2) + 4 * PI * d;

  it('at an interior column with both moments', () => {
    const expected =
      3000 / u + (1000 * (0.6 + 0.1 / 3) * 20) / modulus(c1, c2) + (1000 * 0.525 * 10) / modulus(c2, c1);
    expect(stress({}, { my: -20, mx: 10 })).toBeCloseTo(expected / d, 3);
  });

  it('at a circular one, with their resultant', () => {
    const expected = 3000 / (PI * 104) + (1000 * 0.6 * 50) / 104 ** 2;
    expect(stress({ section: { shape: 'circle', diameterCm: 40 } }, { mx: 30, my: 40 })).toBeCloseTo(
      expected / d,
      3,
    );
  });

  const reduced = 2 * 20 + c2 + 2 * PI * d;
  const eccentricity = (c1 * 20 - 20 ** 2 + (c1 * c2) / 2 + 2 * c2 * d + 8 * d * d + PI * d * c1) / reduced;
  const normal = (c1 * c1) / 2 + (c1 * c2) / 2 + 2 * c2 * d + 8 * d * d + PI * d * c1;
  const edge = { location: 'edge', freeEdges: ['-x'] };

  it('at an edge, where the contour’s eccentricity takes up some of the moment', () => {
    const along = (c2 * c2) / 4 + c1 * c2 + 4 * c1 * d + 8 * d * d + PI * d * c2;
    const expected =
      3000 / reduced +
      (1000 * (0.6 + 0.1 / 3) * (150 - 3 * eccentricity)) / normal +
      (1000 * 0.45 * 10) / along;
    expect(stress(edge, { my: 150, mx: 10 })).toBeCloseTo(expected / d, 3);
  });

  it('but none of a moment that turns outward', () => {
    expect(stress(edge, { my: 40 })).toBeCloseTo(3000 / reduced / d, 4);
    expect(stress(edge, { my: -40 })).toBeCloseTo(
      (3000 / reduced + (1000 * (0.6 + 0.1 / 3) * 40) / normal) / d,
      3,
    );
  });

  it('with the worst side where none is given', () => {
    const each = ['-x', '-y'].map((side) =>
      stress({ location: 'edge', freeEdges: [side] }, { my: 40, mx: 5 }),
    );
    expect(stress({ location: 'edge' }, { my: -40, mx: 5 })).toBeCloseTo(Math.max(...each), 6);
  });

  it('and with no side given, a moment against that of the weight turns outward', () => {
    const forces = [
      { loadCase: 'G', n: 50, my: 1 },
      { loadCase: 'D', n: 300, my: -40 },
    ];
    const atCorner = 40 / 2 + 30 / 2 + PI * d;
    const modulus = (c1 * c1) / 4 + (c1 * c2) / 2 + 2 * c2 * d + 4 * d * d + (PI * d * c1) / 2;
    expect(stress({ location: 'corner', forces })).toBeCloseTo(
      (3000 / atCorner + (1000 * (0.6 + 0.1 / 3) * 40) / modulus) / d,
      3,
    );
  });

  it('less what an opening within 8d shades', () => {
    const at = (x) => stress({ openingsCm: [rectangle(30, 40, [x, -20])] });
    expect(at(100)).toBeCloseTo(3000 / (u - (2 * 52 * 20) / 100) / d, 4);
    expect(at(149)).toBeCloseTo(3000 / u / d, 4);
  });

  it('around the hull of an L', () => {
    const section = { shape: 'ell', widthCm: 60, heightCm: 50, webWidthCm: 20, flangeThicknessCm: 20 };
    expect(stress({ section })).toBeCloseTo(3000 / (60 + 50 + 20 + 20 + 50 + 4 * PI * d) / d, 4);
  });
});

it('a sound connection passes, and an overloaded one does not', () => {
  expect(verified(connection()).status).toBe('pass');
  expect(verified(connection({}, { n: 450 })).having('fail')).toEqual(['punching.perimeter']);
});

it('studs give τRd3, and then C″ and their layout are verified', () => {
  const result = verified(connection({ reinforcement: studs }, { n: 500 }));
  const u = 140 + 4 * PI * d;
  const concrete = 0.1 * 2 * Math.cbrt(((100 * 12.272) / 1600) * 30);
  expect(result.worst('punching.perimeter').capacity).toBeCloseTo(
    concrete + (2 * 12 * 0.7854 * 333.75) / (u * d),
    3,
  );
  // Twelve lines serve 384 cm of the last ring's 416.
  expect(result.worst('punching.outer').demand).toBeCloseTo(5000 / (384 + 4 * PI * d) / d, 4);
  expect(result.status).toBe('pass');
  for (const wrong of [
    { firstCm: 9 },
    { spacingCm: 13 },
    { perRing: 8 },
    { type: 'stirrups', diameterMm: 12.5 },
  ])
    expect(verified(connection({ reinforcement: { ...studs, ...wrong } })).having('fail')).toEqual([
      'punching.layout',
    ]);
});

it('asks for the bars against collapse, and fails too few', () => {
  const needed = (10 * 1.5 * 300) / 434.78;
  expect(verified(connection({ collapseBars: undefined })).having('not-checked')).toEqual([
    'punching.collapse',
  ]);
  expect(
    verified(connection({ collapseBars: { diameterMm: 10, countX: 2, countY: 2 } })).worst(
      'punching.collapse',
    ),
  ).toMatchObject({
    status: 'fail',
    demand: expect.closeTo(needed, 2),
    capacity: expect.closeTo(2 * PI, 3),
  });
  expect(verified(connection({}, { loadCase: 'G' })).worst('punching.collapse').demand).toBeCloseTo(
    1.2 * needed,
    2,
  );
});

it.each([
  ['no forces', { forces: [] }, {}],
  ['no bars', { layers: [] }, {}],
  ['top bars one way only', { layers: mesh('top', 12.5, 10, { offsetCm: 4 }).slice(1) }, {}],
  ['an uplift with no bottom bars', {}, { n: -100 }],
  ['no reinforcement in a slab that braces the building', { bracesBuilding: true }, {}],
  ['a slab of 15 cm', { thicknessCm: 15 }, { n: 100 }],
])('does not pass with %s', (_, more, forces) => {
  expect(verified(connection(more, forces)).status).not.toBe('pass');
});

it.each(['interior', 'edge', 'corner'])('designs an %s connection to a pass', (location) => {
  const member = connection(
    { location, collapseBars: undefined },
    { n: { interior: 550, edge: 280, corner: 135 }[location] },
  );
  const { proposals } = designInput(inputOf(member));
  expect(proposals[0].changes.reinforcement.type).toBe('studs');
  for (const { changes, steelKg } of proposals) {
    const designed = { ...member, ...changes };
    expect(verified(designed).status).toBe('pass');
    expect(steelOf(inputOf(designed)).reduce((sum, { massKg }) => sum + massKg, 0)).toBeCloseTo(steelKg);
    expect(analyseInput(inputOf(designed)).figures[0].series.at(-1).paths).toHaveLength(
      changes.reinforcement.rings,
    );
  }
});

it('has no design where the struts crush, and refuses sides that do not fit', () => {
  expect(designInput(inputOf(connection({}, { n: 1300 })))).toMatchObject({
    proposals: [],
    obstacles: expect.arrayContaining([expect.anything()]),
  });
  expect(() => inputOf(connection({ location: 'corner', freeEdges: ['-x', '+x'] }))).toThrow(/freeEdges/);
});

it('does not pass under a force of flipped sign, unless it is meant', () => {
  const layers = mesh('bottom', 12.5, 10, { offsetCm: 4 });
  expect(verified(connection({ layers }, { n: -300 })).having('not-checked')).toEqual(['punching.sense']);
  expect(verified(connection({ layers, actsUpward: true }, { n: -300 })).status).toBe('pass');
});

it('does not pass when only its live load has a flipped sign', () => {
  const forces = [
    { loadCase: 'G', n: 200 },
    { loadCase: 'Q', n: -100 },
  ];
  expect(verified(connection({ forces })).having('not-checked')).toEqual(['punching.sense']);
});

it('says that a wall’s ends have no rule', () => {
  const limitsAt = (widthCm) =>
    verified(connection({ section: { shape: 'rectangle', widthCm, heightCm: 20 } })).limits.map(
      ({ key }) => key,
    );
  expect(limitsAt(100)).not.toContain('punching.limit.wall');
  expect(limitsAt(200)).toContain('punching.limit.wall');
});
