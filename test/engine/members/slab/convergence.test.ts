import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { loneField } from '../../../../server/engine/members/slab/analysis/lone.ts';
import { contextOf } from '../../../../server/engine/project/resolve.ts';
import {
  beamFloor,
  beamFloors,
  changeInFloor,
  changeInLoneSlab,
  flatFloor,
  pairs,
  peaksOf,
  ringFloor,
  slabsIn,
} from '../../../support/mesh-size.ts';
import { slab as placedSlab } from '../../building/support.ts';
import { inputOf, rectangle, slab } from '../../../support/slabs.ts';

const [P, F, O] = ['pinned', 'fixed', 'free'];
const ELL = pairs(0, 0, 6, 0, 6, 3, 3, 3, 3, 6, 0, 6);
const TRAPEZOID = pairs(0, 0, 6, 0, 5, 4, 1.5, 4);
const RIBS = { widthCm: 12, spacingCm: 60, toppingCm: 5 };
const polygon = (sides) =>
  Array.from({ length: sides }, (_, i) =>
    [Math.cos, Math.sin].map((of) => 3 * of((2 * Math.PI * i) / sides)),
  );
const pinned = (outlineM) => ({ outlineM, edges: outlineM.map(() => P) });

describe('halving the mesh moves no design moment by 3%', () => {
  it.each([
    ['an L on pinned edges', pinned(ELL)],
    ['an L with a free notch', { outlineM: ELL, edges: [F, P, O, P, P, F] }],
    [
      'a large opening',
      { outlineM: rectangle(6, 7), edges: [F, F, F, F], openingsM: [rectangle(2.5, 3, [0.8, 1.3])] },
    ],
    ['obtuse pinned corners', pinned(TRAPEZOID)],
    ['a chamfer', pinned(pairs(0, 0, 5, 0, 5, 3, 3.5, 4.5, 0, 4.5))],
    ['fixed skew edges', { outlineM: TRAPEZOID, edges: [P, F, P, F] }],
    ['a support that ends', { outlineM: pairs(0, 0, 3, 0, 5, 0, 5, 4, 0, 4), edges: [P, O, P, P, P] }],
    [
      'a fixed side a little askew',
      { outlineM: pairs(0, 0, 5.65, 0, 5.09, 6.8, 1.13, 6.8), edges: [P, F, P, P], thicknessCm: 15 },
    ],
    ['a corner of 88°', { outlineM: pairs(0, 0, 4.5, 0, 4.725, 6.75, 0.9, 6.75), edges: [F, P, P, P] }],
    [
      'a fixed chamfer',
      { outlineM: pairs(0, 0, 3.25, 0, 3.25, 3.28, 1.63, 5.05, 0, 5.05), edges: [P, P, F, P, F] },
    ],
    [
      'a solid zone that runs past its free side',
      {
        outlineM: rectangle(6, 6),
        edges: [O, P, P, P],
        thicknessCm: 26,
        ribs: { ...RIBS, solidZonesM: [rectangle(2.07, 2.5, [-0.5, -1])] },
      },
    ],
    ['a point load', { loads: [{ loadCase: 'G', type: 'point', value: 30, atM: [1.7, 2.1] }] }],
  ])('in a lone slab with %s', (_, more) => {
    expect(changeInLoneSlab(more)).toBeLessThan(0.03);
  });

  const bay = { xs: [0, 5], ys: [0, 4] };

  it.each([
    ['an opening', 'full', beamFloor({ ...bay, openingsM: [rectangle(2, 1.8, [2, 1.2])] })],
    ['a re-entrant corner', 'full', ringFloor(ELL)],
    ['corners out of square, in the plain model', 'plain', ringFloor(TRAPEZOID)],
    ['wide beams', 'full', beamFloor({ ...bay, beamsX: [60, 30] })],
    ['a slab drawn to the faces, in the plain model', 'plain', beamFloor({ ...bay, drawnTo: 'inner' })],
    [
      'long columns, which a slab overhangs',
      'full',
      beamFloor({ ...bay, columns: [20, 100], drawnTo: 'outer' }),
    ],
    [
      'a balcony on a wide beam',
      'full',
      [
        ...beamFloor({ ...bay, columns: [20, 20], beamsY: [60, 30] }),
        placedSlab('B', '1', rectangle(1.4, 4, [-1.4, 0])),
      ],
    ],
    ['no beams', 'full', flatFloor({ ...bay, columns: [25, 60], overhang: 0.6 })],
  ])('in a floor with %s', (_, model, members) => {
    expect(changeInFloor(members, model)).toBeLessThan(0.03);
  });

  it('in any floor on beams', () => {
    const settles = (members) => changeInFloor(members, 'full') < 0.03;
    fc.assert(fc.property(beamFloors, settles), { seed: 6118, numRuns: 4, endOnFailure: true });
  });
});

it('a pinned polygon of many sides bends as the circle does, with no hogging at its corners', () => {
  const context = contextOf(inputOf(slab(pinned(polygon(24)))));
  const [bottom, , top] = peaksOf(context, loneField(context.member, 26_838)).map(({ moment }) => moment);
  // (3 + ν)·p·a²/16, where a² is 8.9 for the same area.
  expect(bottom / ((3.2 * 8.4 * 8.9) / 16)).toBeCloseTo(1, 1.4);
  expect(top).toBeLessThan(0.05 * bottom);
});

it('averaging leaves a flat slab more hogging than the strips of 14.7.8 take', () => {
  const lines = [0, 6, 12];
  const [context] = slabsIn(flatFloor({ xs: lines, ys: lines }), 'full');
  // Two spans on pinned ends, which no fixity of the edge columns exceeds. A strip of ℓ/4 takes 37.5% of it.
  const atAxis = (1.4 * (5.5 + 1 + 2) * 6 ** 2) / 8;
  expect(peaksOf(context)[2].moment).toBeGreaterThan(1.5 * atAxis);
});

it('a side that kinks by 2 mm at a column has about the hogging of a straight one', () => {
  const [straight, kinked] = [0, -0.002].map((y) => {
    const [context] = slabsIn(ringFloor(pairs(0, 0, 4, y, 8, 0, 8, 4, 0, 4)), 'plain');
    return peaksOf(context)[3].moment;
  });
  expect(Math.abs(kinked / straight - 1)).toBeLessThan(0.2);
});
