import { describe, expect, it } from 'vitest';
import { locatorOf, valueAt } from '../../../server/engine/plate/mesh/locator.ts';
import { contextOf } from '../../../server/engine/project/resolve.ts';
import { analyseInput, designInput, verifyInput } from '../../../server/engine/project/verify.ts';
import { mesh } from '../../support/slabs.ts';
import {
  analysed,
  beam,
  box,
  column,
  gridFloor,
  project,
  rectangle,
  sample,
  slab,
  total,
  uniform,
  words,
} from './support.ts';

const full = (members) => analysed(project(members, { model: 'full' }));
const rowOf = (result, name, loadCase = 'G') =>
  result.placements.get(name).forces.service.find((row) => row.loadCase === loadCase);

/** mx of a slab under G, in kN·m/m. */
function momentIn(result, name) {
  const locator = locatorOf(result.geometry(name));
  const values = rowOf(result, name).moments.filter((_, i) => i % 3 === 0);
  return (x, y) => valueAt(locator.near([x, y]), values) / 100;
}

const acrossCut = (moment, x, from, to) =>
  Array.from(
    { length: 240 },
    (_, i) => (moment(x, from + ((i + 0.5) * (to - from)) / 240) * (to - from)) / 240,
  ).reduce((a, b) => a + b);
const statusesOf = (input, id) =>
  verifyInput(input)
    .checks.filter((check) => check.id === id)
    .map(({ status }) => status);

const SQUARE = { section: rectangle(40, 40) };
const flatSlab = (more = {}, lines = [0, 6, 12]) => [
  ...lines.flatMap((y, j) => lines.map((x, i) => column(`P${i}${j}`, '1', [x, y], SQUARE))),
  slab('L', '1', box(-0.2, -0.2, lines.at(-1) + 0.2, lines.at(-1) + 0.2), { thicknessCm: 22, ...more }),
];

describe('in the plain model', () => {
  it('a lone panel is a plate on pinned edges', () => {
    const result = analysed(project(gridFloor('1', [0, 4], [0, 6])));
    // Bares's case 1 at λ = 1.5: μx = 7.84, under 4 kN/m².
    expect(momentIn(result, 'L1-1')(2, 3) / (0.0784 * 4 * 16)).toBeCloseTo(1, 1.4);
  });

  it('two equal panels clamp each other', () => {
    const result = analysed(project(gridFloor('1', [0, 5, 10], [0, 5])));
    // Case 2B at λ = 1: μ′x = 8.39.
    expect(momentIn(result, 'L1-1')(5, 2.5) / (-0.0839 * 4 * 25)).toBeCloseTo(1, 1.4);
  });
});

describe('in the full model', () => {
  it.each([
    ['rigid', {}],
    ['hinged', { hingedStart: true, hingedEnd: true }],
  ])('the plate and its %s beams together carry the moment that statics asks', (_, place) => {
    const members = gridFloor('1', [0, 6], [0, 4]).map((each) => {
      if (each.kind === 'column') return { ...each, place: { ...each.place, rotationDeg: 0 } };
      return each.kind === 'beam'
        ? { ...each, section: rectangle(20, 30), place: { ...each.place, ...place } }
        : each;
    });
    const result = full(members);
    const inBeams = 2 * result.station('V1-1', 3, 'G').mx;
    const inPlate = acrossCut(momentIn(result, 'L1-1'), 3, 0, 4);
    const fromColumns = 2 * Math.abs(result.column('P1-1', 'G').top.my);
    const free = ((4 * 4 + 2 * (5 + 1.5)) * 36) / 8;
    expect(inPlate).toBeGreaterThan(0.2 * inBeams);
    expect((inBeams + inPlate + fromColumns) / free).toBeCloseTo(1, 1.7);
  });

  it('the loads reach the foundations, wherever the outline lies on the beams', () => {
    const moments = [-0.1, 0, 0.1, 0.13].map((inset) => {
      const loads = [
        uniform('G', 1),
        { ...uniform('Q', 2), zoneM: box(1, 1, 3, 2.5) },
        { loadCase: 'Q', type: 'wall', value: 5, startM: [1, 1], endM: [4, 5] },
        { loadCase: 'Q', type: 'point', value: 7, atM: [2.2, 4.1] },
      ];
      const members = gridFloor('1', [0, 5], [0, 6]).filter(({ kind }) => kind !== 'slab');
      const result = full([...members, slab('L', '1', box(inset, inset, 5 - inset, 6 - inset), { loads })]);
      expect(total(result.under('Q').columns, 'n')).toBeCloseTo(6 + 25 + 7, 2);
      expect(result.check('building.equilibrium').status).toBe('pass');
      return momentIn(result, 'L')(2.5, 3);
    });
    for (const moment of moments) expect(moment / moments[1]).toBeCloseTo(1, 0.7);
  });

  it('turning the plan changes no force', () => {
    const turn = ([x, y]) => [0.8 * x - 0.6 * y, 0.6 * x + 0.8 * y];
    const members = gridFloor('1', [0, 5, 9], [0, 6]);
    const turned = members.map((each) => {
      const { place } = each;
      if (each.kind === 'slab') return { ...each, outlineM: each.outlineM.map(turn) };
      if (each.kind === 'beam')
        return { ...each, place: { startM: turn(place.startM), endM: turn(place.endM) } };
      const [xM, yM] = turn([place.xM, place.yM]);
      return {
        ...each,
        place: { xM, yM, rotationDeg: place.rotationDeg + (180 * Math.atan2(3, 4)) / Math.PI },
      };
    });
    const [a, b] = [full(members), full(turned)];
    expect(b.column('P2-1', 'G').n).toBeCloseTo(a.column('P2-1', 'G').n, 1);
    expect(b.station('V1-1', 5, 'G').mx).toBeCloseTo(a.station('V1-1', 5, 'G').mx, 1);
  });

  it('slabs on one another are named, and joists load only the beams across them', () => {
    const members = gridFloor('1', [0, 5], [0, 6]);
    expect(words(full([...members, slab('L9', '1', box(0, 0, 5, 3))]).faults)).toMatch(
      /Slab L9 overlaps another/,
    );
    const joists = { direction: 'x', weightKnPerM2: 2 };
    const result = full(members.map((each) => (each.kind === 'slab' ? { ...each, joists } : each)));
    expect(result.loadOn('V1-1', 'Q')).toBeCloseTo(0, 2);
    expect(result.loadOn('V3-1', 'Q')).toBeCloseTo(30, -0.5);
    expect(verifyInput(result.input('L1-1')).status).toBe('incomplete');
  });

  it('a balcony needs top bars, and its beam is verified in torsion', () => {
    const members = [
      column('P1', '1', [0, 0]),
      column('P2', '1', [4, 0]),
      beam('V', '1', [0, 0], [4, 0]),
      slab('L', '1', box(0, 0, 4, 1.5)),
    ];
    const result = full(members);
    expect(result.geometry('V').compatibilityTorsion).toBe(false);
    expect(statusesOf(result.input('L', { layers: mesh('bottom', 10, 10) }), 'slab.bending')).toContain(
      'fail',
    );
  });
});

describe('a flat slab', () => {
  const result = full(flatSlab());

  it('hands each column the force that it then carries', () => {
    const { columns } = result.geometry('L');
    const { heads } = rowOf(result, 'L', 'Q');
    expect(columns.map(({ punching }) => punching.surroundings.freeSides.length).sort()).toEqual([
      0, 1, 1, 1, 1, 2, 2, 2, 2,
    ]);
    columns.forEach(({ name }, i) => {
      const { n, top } = result.column(name, 'Q');
      expect([heads[i].n, heads[i].mx, heads[i].my]).toEqual(
        [n, top.mx, top.my].map((value) => expect.closeTo(value, 1)),
      );
    });
  });

  it('finds one free side at an edge column, however it is turned', () => {
    const turned = flatSlab({ outlineM: box(-0.3, -0.3, 10.3, 10.3) }, [0, 5, 10]).map((each) =>
      each.name === 'P10' ? column('P10', '1', [5, 0, 40], { section: rectangle(20, 50) }) : each,
    );
    const { punching } = full(turned)
      .geometry('L')
      .columns.find(({ name }) => name === 'P10');
    expect(punching.surroundings.freeSides).toEqual(['-y']);
  });

  it('cannot pass without punching at every column', () => {
    const input = result.input('L', { layers: [...mesh('bottom', 12.5, 10), ...mesh('top', 10, 20)] });
    expect(statusesOf(input, 'punching.strut')).toHaveLength(9);
    expect(statusesOf(input, 'punching.perimeter')).toContain('fail');
    expect(
      statusesOf(result.input('L', { thicknessCm: 15, layers: mesh('top', 10, 20) }), 'slab.thickness'),
    ).toEqual(['fail']);
  });

  it('is designed to a pass, with its punching steel', () => {
    const [{ changes }] = designInput(result.input('L')).proposals;
    expect(changes.columnHeads).toHaveLength(9);
    expect(verifyInput(result.input('L', changes)).status).toBe('pass');
    expect(analyseInput(result.input('L', changes)).figures.map(({ id }) => id)).toContain('contours');
  });

  it('is designed too where its outline runs through the centres of the columns', () => {
    const small = full(flatSlab({ outlineM: box(0, 0, 5, 5) }, [0, 5]));
    const [{ changes }] = designInput(small.input('L')).proposals;
    expect(verifyInput(small.input('L', changes)).status).toBe('pass');
  });
});

it.each(['plain', 'full'])('the slabs of the %s sample are designed to a pass', (model) => {
  const result = analysed(sample({ model }));
  for (const name of ['L1-1', 'L2-4']) {
    expect(verifyInput(result.input(name)).status).toBe('incomplete');
    const { proposals } = designInput(result.input(name));
    expect(proposals.length).toBeGreaterThan(0);
    for (const { changes } of proposals) expect(verifyInput(result.input(name, changes)).status).toBe('pass');
  }
  const { cases } = contextOf(result.input('L1-1')).member.field;
  expect(cases.some(({ loadCase }) => loadCase === 'WY')).toBe(model === 'full');
});
