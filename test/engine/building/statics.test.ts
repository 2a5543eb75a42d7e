import { describe, expect, it } from 'vitest';
import { analysedOf } from '../../../server/engine/members/slab/model/analysed.ts';
import { valueAt } from '../../../server/engine/plate/mesh/locator.ts';
import { contextOf } from '../../../server/engine/project/resolve.ts';
import { analysed, beam, box, column, gridFloor, named, project, rectangle, slab } from './support.ts';

const TOP_X = { face: 'top', direction: 'x' };
const on = (model, members) => analysed(project(members, { model }));
const frame = (xs, ys) => gridFloor('1', xs, ys).filter(({ kind }) => kind !== 'slab');
/** Its own weight, 1 kN/m² of finishes and 2 of live load. */
const designLoad = (thicknessCm) => 1.4 * (thicknessCm / 4 + 3);

function plateOf(result, name = 'L') {
  const context = contextOf(result.input(name));
  return analysedOf(context, context.member.field);
}

/** The largest moment that top bars along x are verified for. */
function hogging(plate, isAmong = () => true) {
  const moments = plate.ultimateAt.design(TOP_X);
  return Math.max(...plate.sites('x').map(({ at, index }) => (isAmong(at) ? moments[index] : 0)));
}

/** Of values at the nodes, along a line of constant x. What is off the verified cells adds nothing. */
function integral({ locator }, values, x, from, to) {
  const step = (to - from) / 1000;
  return Array.from({ length: 1000 }, (_, i) => locator.at([x, from + (i + 0.5) * step])).reduce(
    (sum, blend) => sum + (blend ? valueAt(blend, values) * step : 0),
    0,
  );
}

function expectWithin(ratio, least, most) {
  expect(ratio).toBeGreaterThan(least);
  expect(ratio).toBeLessThan(most);
}

describe('a band beam as deep as its slab', () => {
  it.each([44, 100])('carries the free moment with the verified slab, %i cm wide', (widthCm) => {
    const edge = widthCm / 200;
    const result = on('full', [
      ...[0, 6].flatMap((x) =>
        [0, 4].map((y) => column(`P${x}${y}`, '1', [x, y], { section: rectangle(30, 30) })),
      ),
      ...[0, 4].map((y) => beam(`V${y}`, '1', [0, y], [6, y], { section: rectangle(widthCm, 20) })),
      slab('L', '1', box(0, -edge, 6, 4 + edge), { thicknessCm: 20 }),
    ]);
    const plate = plateOf(result);
    const mx = plate.field.cases
      .find(({ loadCase }) => loadCase === 'Q')
      .moments.filter((_, i) => i % 3 === 0);
    const inBeams = 2 * result.station('V0', 3, 'Q', 'ultimate').mx;
    const inColumns = 2 * Math.abs(result.column('P00', 'Q', 'ultimate').top.my);
    const free = (2 * (4 + 2 * edge) * 6 ** 2) / 8;
    expectWithin((inBeams + integral(plate, mx, 3, -edge, 4 + edge) + inColumns) / free, 0.98, 1.02);
  });
});

describe('a slab drawn to the faces of its beams', () => {
  it.each(['plain', 'full'])('loads them as one drawn to the axes does, in the %s model', (model) => {
    const [axes, faces] = [0, 0.1].map((inset) => {
      const slabs = [0, 5].map((x) => slab(`L${x}`, '1', box(x + inset, inset, x + 5 - inset, 6 - inset)));
      const { stations } = named(
        on(model, [...frame([0, 5, 10], [0, 6]), ...slabs]).under('Q').beams,
        'V4-1',
      );
      const moments = stations.map(({ mx }) => mx);
      return Math.max(...moments) - Math.min(...moments);
    });
    // The load over the beams themselves is not drawn.
    expectWithin(faces / axes, 0.94, 1.01);
  });

  it('has no free side where the mesh cuts a corner at a column', () => {
    const long = { section: rectangle(20, 100) };
    const members = frame([0, 3.6], [0, 4.65]).map((each) => ({
      ...each,
      ...(each.kind === 'column' ? long : { section: rectangle(14, 40) }),
    }));
    const { borders } = on('plain', [...members, slab('L', '1', box(0.07, 0.07, 3.53, 4.58))]).geometry('L');
    expect(new Set(borders.map(({ support }) => support))).toEqual(new Set(['beam']));
  });
});

describe('the hogging moment that is verified', () => {
  it.each([
    [0, 1],
    [2, 3],
  ])('is q·l²/2 in a narrow canopy from y = %d to %d', (from, to) => {
    const canopy = slab('L', '1', box(5, from, 6.2, to), { thicknessCm: 20 });
    const plate = plateOf(on('full', [...frame([0, 5], [0, 6]), canopy]));
    expectWithin(hogging(plate) / ((designLoad(20) * 1.2 ** 2) / 2), 0.99, 1.06);
  });

  it('is γn·q·l²/2 in a balcony drawn as part of the slab behind it', () => {
    const outline = [
      [0, 0],
      [5, 0],
      [5, 2],
      [6.5, 2],
      [6.5, 4],
      [5, 4],
      [5, 6],
      [0, 6],
    ];
    const plate = plateOf(on('full', [...frame([0, 5], [0, 6]), slab('L', '1', outline)]));
    expectWithin(hogging(plate, ([x]) => x > 5) / ((1.35 * designLoad(12) * 1.5 ** 2) / 2), 0.99, 1.15);
  });

  it('is q·l²/8 in a walkway over two spans', () => {
    const supports = [0, 4, 8].flatMap((x) => [
      ...[-1, 2.2].map((y) => column(`P${x}/${y}`, '1', [x, y])),
      beam(`V${x}`, '1', [x, -1], [x, 2.2]),
    ]);
    const plate = plateOf(on('plain', [...supports, slab('L', '1', box(0, 0, 8, 1.2), { thicknessCm: 20 })]));
    expectWithin(hogging(plate) / ((designLoad(20) * 4 ** 2) / 8), 0.99, 1.06);
  });

  it('is the mean along the face of a flat slab’s column, and not that of a line further out', () => {
    const columns = [0, 6, 12].flatMap((x) =>
      [0, 6, 12].map((y) => column(`P${x}/${y}`, '1', [x, y], { section: rectangle(40, 40) })),
    );
    const plate = plateOf(
      on('full', [...columns, slab('L', '1', box(-0.2, -0.2, 12.2, 12.2), { thicknessCm: 22 })]),
    );
    const atFace = integral(plate, plate.ultimate[0].envelope.of(TOP_X).design, 6.2001, 5.3, 6.7) / 1.4;
    expectWithin(hogging(plate) / atFace, 0.94, 1.05);
  });
});
