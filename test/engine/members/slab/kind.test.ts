import { describe, expect, it } from 'vitest';
import { analyseInput, designInput, steelOf } from '../../../../server/engine/project/verify.ts';
import { signedArea } from '../../../../server/engine/section/geometry/plane.ts';
import { inputOf, mesh, rectangle, slab, uniform, verified } from '../../../support/slabs.ts';

const [P, F, O] = ['pinned', 'fixed', 'free'];
const ECS = 26_838;
const oneWay = { outlineM: rectangle(4, 1), edges: [O, P, O, P] };
const balcony = {
  outlineM: rectangle(1.5, 4),
  edges: [O, O, O, F],
  layers: [...mesh('top', 10, 15), ...mesh('bottom', 6.3, 15)],
};
const stubs = Array.from({ length: 40 }, (_, i) => ({
  ...mesh('top', 8, 15)[1],
  zoneM: rectangle(1.5, 0.1, [0, i / 10]),
}));
const ribbed = { thicknessCm: 25, ribs: { widthCm: 10, spacingCm: 60, toppingCm: 5 } };
const wideRibs = { thicknessCm: 30, ribs: { widthCm: 12, spacingCm: 80, toppingCm: 5 } };
const wall = { loadCase: 'G', type: 'wall', value: 5, startM: [2, 0], endM: [2, 5] };
const ratio = (found, expected) => expect(Math.abs(found / expected - 1));

describe('a narrow strip agrees with the beam by hand', () => {
  const result = verified(slab(oneWay));
  const area = (100 * Math.PI * 0.16) / 15;

  it('in bending', () => {
    const { demand, capacity } = result.worst('slab.bending');
    const force = area * 43.478;
    ratio(demand, (8.4 * 16) / 8).toBeLessThan(0.01);
    ratio(capacity, (force * (9 - force / (2 * 100 * 1.8214))) / 100).toBeLessThan(0.01);
  });

  it('in shear, at d from the support', () => {
    const { demand, capacity } = result.worst('slab.shear');
    ratio(demand, 8.4 * (2 - 0.08)).toBeLessThan(0.03);
    ratio(capacity, 0.25 * 1.448 * 1.51 * (1.2 + (40 * area) / 900) * 90).toBeLessThan(0.01);
  });

  it('in cracked long-term deflection', () => {
    const given = { ...oneWay, loads: [uniform('G', 3)], layers: mesh('bottom', 8, 15) };
    const [modular, gross, cracking] = [210_000 / ECS, 14_400, (1.5 * 0.2896 * 2400) / 100];
    const x = (modular * area * (Math.sqrt(1 + (200 * 9) / (modular * area)) - 1)) / 100;
    const share = (cracking / 12) ** 3;
    const inertia = share * gross + (1 - share) * ((100 * x ** 3) / 3 + modular * area * (9 - x) ** 2);
    const immediate = (1000 * 5 * 6 * 4 ** 4) / (384 * ((ECS * inertia) / 1e5));
    const { demand, capacity } = verified(slab(given)).worst('slab.deflection');
    ratio(demand, immediate * (1 + 2 - 0.677)).toBeLessThan(0.03);
    expect(capacity).toBeCloseTo(16);
  });
});

it('a sound slab passes, with bending on both faces both ways', () => {
  const result = verified(slab({ outlineM: rectangle(4, 4) }));
  expect(result.status).toBe('pass');
  // A pinned square twists by 0.0371·p·a² at its corners.
  const [, , top] = result.all('slab.bending');
  ratio(top.demand, 0.0371 * 8.4 * 16).toBeLessThan(0.02);
});

it.each([
  ['slab.bending', { layers: [...mesh('bottom', 6.3, 20), ...mesh('top', 8, 20)] }],
  ['slab.bending', { edges: [F, F, F, F], layers: mesh('bottom', 10, 10) }],
  [
    'slab.bending',
    { layers: [...mesh('bottom', 10, 10, { zoneM: rectangle(2, 3, [1, 1]) }), ...mesh('top', 8, 20)] },
  ],
  ['slab.bending', { ...balcony, outlineM: rectangle(0.4, 4), layers: mesh('bottom', 8, 15) }],
  ['slab.ductility', { layers: mesh('bottom', 12.5, 6), loads: [uniform('G', 15)] }],
  ['slab.shear', { outlineM: rectangle(1, 3), loads: [uniform('G', 130)] }],
  ['slab.crack-width', { crackLimitMm: 0.05, loads: [uniform('G', 3)] }],
  ['slab.deflection', { outlineM: rectangle(6, 8) }],
  ['slab.wall-deflection', { outlineM: rectangle(5.3, 6.5), loads: [uniform('G', 2), wall] }],
  ['slab.minimum-steel', { layers: mesh('bottom', 5, 20) }],
  ['slab.minimum-steel', { ...oneWay, layers: mesh('bottom', 10, 10).slice(0, 1) }],
  ['slab.minimum-steel', { castWithSupports: true, layers: mesh('bottom', 8, 15) }],
  ['slab.minimum-steel', { ...balcony, layers: [mesh('top', 10, 15)[0], ...stubs] }],
  ['slab.bar-spacing', { layers: mesh('bottom', 10, 21) }],
  ['slab.bar-diameter', { layers: mesh('bottom', 16, 20) }],
  ['slab.bar-gap', { layers: mesh('bottom', 6.3, 2.5) }],
  ['slab.cover', { layers: mesh('bottom', 8, 15, { offsetCm: 2 }) }],
  ['slab.thickness', { ...balcony, thicknessCm: 9 }],
  ['slab.cantilever-steel', { ...balcony, layers: mesh('top', 10, 15) }],
  ['slab.ribs', { ...ribbed, ribs: { ...ribbed.ribs, toppingCm: 3 } }],
  ['slab.topping', { ...wideRibs, layers: mesh('bottom', 12.5, 80), loads: [{ ...wall, value: 8 }] }],
  ['slab.rib-stirrups', { ...wideRibs, ribStirrups: { diameterMm: 5, spacingCm: 20 } }],
  ['slab.rib-stirrups', { ...wideRibs, thicknessCm: 50, ribStirrups: { diameterMm: 8, spacingCm: 21 } }],
  ['slab.support', { edges: [P, O, O, O] }],
  ['punching.perimeter', { loads: [{ loadCase: 'G', type: 'point', value: 70, atM: [2, 2] }] }],
])('%s fails (%#)', (id, more) => {
  expect(verified(slab(more)).having('fail')).toContain(id);
});

describe('across one-way ribs', () => {
  const ribs = { direction: 'x', widthCm: 10, spacingCm: 50, toppingCm: 5 };
  const along = [mesh('bottom', 12.5, 50)[0], mesh('top', 8, 15)[0]];
  const oneWayRibs = (more) =>
    slab({ thicknessCm: 40, ribs, layers: along, castWithSupports: false, edges: [O, P, O, P], ...more });
  const noWeight = (...loads) => ({ selfWeight: false, loads });

  it('ribs between supports ask nothing of the topping', () => {
    const result = verified(oneWayRibs({ edges: [P, P, P, P], openingsM: [rectangle(0.4, 0.4, [2, 2])] }));
    expect([result.status, result.all('slab.topping')]).toEqual(['pass', []]);
  });

  it('ribs that run the wrong way hang on the topping', () => {
    const strip = { outlineM: rectangle(4, 0.8), edges: [P, O, P, O], ...noWeight(uniform('G', 8)) };
    const result = verified(oneWayRibs(strip));
    expect([result.status, result.having('not-checked')]).toEqual(['incomplete', ['slab.topping']]);
    ratio(result.worst('slab.topping').note.params.moment, (1.4 * 8 * 0.8 ** 2) / 8).toBeLessThan(0.02);
  });

  it('so do those that an opening cuts', () => {
    const result = verified(oneWayRibs({ openingsM: [rectangle(0.5, 1.5, [1.75, 1.75])] }));
    expect(result.having('not-checked')).toEqual(['slab.topping']);
  });

  it('a solid band is verified', () => {
    // It spans 5 m, and its 0.8 m carry the whole metre.
    const band = oneWayRibs({
      outlineM: rectangle(1, 5),
      edges: [P, O, P, O],
      ribs: { ...ribs, solidZonesM: [rectangle(0.8, 5, [0.1, 0])] },
      ...noWeight(uniform('G', 20)),
    });
    const result = verified(band);
    expect(result.having('fail')).toContain('slab.bending');
    ratio(result.worst('slab.bending').demand, (1.4 * 20 * 25) / 8 / 0.8).toBeLessThan(0.03);
    const least = result.all('slab.minimum-steel').find(({ capacity }) => capacity === 0);
    expect(least.demand).toBeCloseTo(0.0015 * 4000, 9);
  });

  it('a band that carries the ribs is designed, with bottom bars that keep within it', () => {
    const solid = rectangle(1, 5, [3, 0]);
    const given = oneWayRibs({ edges: [P, O, P, P], ribs: { ...ribs, solidZonesM: [solid] } });
    const [{ changes }] = designInput(inputOf(given)).proposals;
    const across = changes.layers.filter(({ face, direction }) => face === 'bottom' && direction === 'y');
    expect(across.map(({ zoneM }) => zoneM)).toEqual([solid]);
    expect(verified({ ...given, ...changes }).status).toBe('pass');
  });
});

describe('a pinned slab with no top bars', () => {
  const square = { outlineM: rectangle(4, 4), castWithSupports: false };

  it('passes if it needs no twisting moments', () => {
    const result = verified(slab({ ...square, layers: mesh('bottom', 8, 15) }));
    expect(result.status).toBe('pass');
    // A square grillage with no torsion has 0.0772·p·a², and the plate 0.0442·p·a².
    ratio(result.worst('slab.twisting').demand, 0.0772 * 8.4 * 16).toBeLessThan(0.02);
    ratio(result.all('slab.bending')[0].demand, 0.0442 * 8.4 * 16).toBeLessThan(0.05);
  });

  it('is left open if it needs them', () => {
    const result = verified(slab({ ...square, layers: mesh('bottom', 6.3, 15) }));
    expect([result.status, result.having('not-checked')]).toEqual(['incomplete', ['slab.bending']]);
  });

  it('is left open until it is said not to be cast with its supports', () => {
    const result = verified(slab({ layers: mesh('bottom', 10, 15) }));
    expect(result.having('not-checked')).toEqual(['slab.minimum-steel']);
  });

  it('may not rely on bottom bars that stop short, and is designed with none', () => {
    const [short] = mesh('bottom', 8, 15, { zoneM: rectangle(3.4, 4, [0.3, 0]) });
    const given = (layers) => slab({ ...square, neglectTwisting: true, layers: [...layers, short] });
    const weak = [mesh('bottom', 6.3, 15)[0], mesh('bottom', 8, 15)[1]];
    expect(verified(given(weak)).having('fail')).toEqual(['slab.curtailment']);
    expect(verified(given(mesh('bottom', 8, 15))).status).toBe('pass');
    const { proposals } = designInput(inputOf({ ...given([]), outlineM: rectangle(5, 5), thicknessCm: 14 }));
    expect(proposals[0].changes.layers.filter(({ zoneM }) => zoneM)).toEqual([]);
  });
});

it.each([
  ['no bars', { layers: [] }],
  ['no loads', { loads: [] }],
  ['only factored loads', { loads: [uniform('D', 8)] }],
  ['neither edges nor a building', { edges: undefined }],
  ['joists', { joists: { direction: 'x', weightKnPerM2: 2 } }],
])('is incomplete with %s', (_, more) => {
  expect(verified(slab(more)).status).toBe('incomplete');
});

it('a thin cantilever takes γn, and twice its length as its span', () => {
  const result = verified(slab(balcony));
  const root = Math.max(...result.all('slab.bending').map(({ demand }) => demand));
  ratio(root, (1.35 * 8.4 * 1.5 ** 2) / 2).toBeLessThan(0.03);
  expect(result.worst('slab.deflection').capacity).toBeCloseTo(12);
  expect(result.status).toBe('pass');
});

it('ribs far apart are beams in shear, and their topping spans between them', () => {
  const layers = [{ face: 'bottom', direction: 'x', diameterMm: 16, spacingCm: 80, offsetCm: 4 }];
  const given = {
    ...oneWay,
    ...wideRibs,
    ribs: { ...wideRibs.ribs, direction: 'x' },
    layers,
    castWithSupports: false,
  };
  expect(verified(slab(given)).having('not-checked')).toEqual(['slab.shear']);
  const result = verified(slab({ ...given, ribStirrups: { diameterMm: 5, spacingCm: 15 } }));
  // In a slab of 30 cm, fywd is 388.75 MPa (19.4.2).
  const ofRib = 0.6 * 0.1448 * 12 * 26 + ((2 * 0.19635) / 15) * 0.9 * 26 * 38.875;
  ratio(result.worst('slab.shear').capacity, ofRib / 0.8).toBeLessThan(0.001);
  ratio(result.worst('slab.topping').demand, (1.4 * 4.25 * 0.71 ** 2) / 12).toBeLessThan(0.001);
  expect(result.status).toBe('pass');
});

it('one-way ribs carry their own weight as T beams', () => {
  const ribs = { ...ribbed.ribs, direction: 'x' };
  const layers = [{ face: 'bottom', direction: 'x', diameterMm: 12.5, spacingCm: 60, offsetCm: 3 }];
  const result = verified(slab({ ...oneWay, ...ribbed, ribs, layers }));
  const load = 1.4 * (3 + 0.25 * (5 + 20 / 6));
  ratio(result.worst('slab.bending').demand, 2 * load).toBeLessThan(0.01);
  const web = 100 / 6;
  ratio(
    result.worst('slab.shear').capacity,
    0.25 * 1.448 * 1.38 * (1.2 + (40 * 2.045) / (web * 22)) * web * 2.2,
  ).toBeLessThan(0.01);
});

it.each([
  ['fixed edges and a wall', { edges: [F, F, P, P], loads: [uniform('G', 1), uniform('Q', 2), wall] }],
  ['a balcony', balcony],
  ['a strip', oneWay],
  ['ribs', { ...ribbed, outlineM: rectangle(6, 6) }],
  ['ribs far apart, and a wall', { ...wideRibs, outlineM: rectangle(6, 6), loads: [uniform('Q', 2), wall] }],
  ['a span that needs a camber', { outlineM: rectangle(5.6, 7) }],
])('is designed to a pass with %s', (_, more) => {
  const member = slab({ ...more, layers: [] });
  const { proposals, obstacles } = designInput(inputOf(member));
  expect(obstacles).toEqual([]);
  const [{ changes, steelKg }] = proposals;
  expect(verified({ ...member, ...changes }).status).toBe('pass');
  for (const { zoneM, direction } of changes.layers.filter((layer) => layer.zoneM)) {
    const axis = direction === 'x' ? 0 : 1;
    expect(zoneM[2][axis] - zoneM[0][axis]).toBeGreaterThan(0.25);
  }
  const schedule = steelOf(inputOf({ ...member, ...changes }));
  expect(schedule.reduce((sum, { massKg }) => sum + massKg, 0)).toBeCloseTo(steelKg);
});

it('says what stands in the way of a design', () => {
  const { proposals, obstacles } = designInput(
    inputOf(slab({ thicknessCm: 7.5, outlineM: rectangle(2, 2) })),
  );
  expect([proposals, obstacles[0].params.check.key]).toEqual([[], 'slab.thickness']);
});

it('counts the steel within the outline and outside the openings', () => {
  const layers = [mesh('bottom', 10, 10)[0], { ...mesh('top', 8, 20)[0], zoneM: rectangle(3, 9, [-1, -1]) }];
  const found = steelOf(inputOf(slab({ layers, openingsM: [rectangle(2, 1, [1, 1])] })));
  // 20 and 5 ends stop 2 cm short of the opening.
  expect(found.map(({ lengthM }) => lengthM)).toEqual([expect.closeTo(180 - 0.4), expect.closeTo(45 - 0.1)]);
});

it('plots bands that nest, and the part that fails', () => {
  const { figures } = analyseInput(
    inputOf(slab({ layers: [...mesh('bottom', 6.3, 20), ...mesh('top', 8, 20)] })),
  );
  const areas = figures
    .find(({ id }) => id === 'utilisation')
    .series.filter(({ role }) => role.startsWith('level-'))
    .map(({ paths }) => paths.reduce((sum, path) => sum + signedArea(path.map(({ x, y }) => [x, y])), 0));
  expect(areas).toHaveLength(6);
  expect(areas).toEqual(areas.toSorted((a, b) => b - a));
  expect([areas[0] > 19, areas[5] > 1]).toEqual([true, true]);
});

it.each([
  ['edges', { edges: [P, P, P] }],
  ['ribStirrups', { ribStirrups: { diameterMm: 5, spacingCm: 15 } }],
  [
    'outlineM',
    {
      outlineM: [
        [0, 0],
        [4, 5],
        [4, 0],
        [0, 4],
      ],
    },
  ],
  ['outlineM', { outlineM: rectangle(400, 500) }],
  ['openingsM[0]', { openingsM: [rectangle(2, 2, [3, 1])] }],
  ['loads[0]', { loads: [{ ...wall, endM: [2, 6] }] }],
  [
    'loads[0].atM',
    {
      openingsM: [rectangle(1, 1, [1, 1])],
      loads: [{ loadCase: 'G', type: 'point', value: 1, atM: [1.5, 1.5] }],
    },
  ],
  ['layers[0].offsetCm', { layers: mesh('top', 8, 10, { offsetCm: 12 }) }],
  ['layers[0].zoneM', { layers: mesh('top', 8, 10, { zoneM: rectangle(1, 1, [9, 9]) }) }],
])('refuses a wrong %s (%#)', (path, more) => {
  expect(() => inputOf(slab(more))).toThrow(`${path}:`);
});

it('says that a lone slab loads nothing, and names a load case that only lifts it', () => {
  const said = (loads) => JSON.stringify(verified(slab({ loads })).limits);
  expect(said([uniform('G', 1)])).toContain('slab.limit.alone');
  expect(said([uniform('G', 1)])).not.toContain('slab.limit.upward');
  expect(said([uniform('G', 1), uniform('Q', -2)])).toContain('"slab.limit.upward","params":{"name":"Q"}');
});

it('does not pass under loads of flipped sign, unless they are meant', () => {
  const loads = [uniform('G', -1), { ...wall, value: 1 }, uniform('Q', 2)];
  expect(verified(slab({ loads })).having('not-checked')).toEqual(['slab.loads']);
  expect(verified(slab({ loads, actsUpward: true })).status).toBe('pass');
});

it('joists pass once the project covers them elsewhere', () => {
  const member = slab({ joists: { direction: 'x', weightKnPerM2: 2 } });
  expect(verified(member, { checkedElsewhere: ['precast-joists'] }).status).toBe('pass');
});
