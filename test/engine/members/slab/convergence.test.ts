import { describe, expect, it } from 'vitest';
import { loneField } from '../../../../server/engine/members/slab/analysis/lone.ts';
import { analysedOf } from '../../../../server/engine/members/slab/model/analysed.ts';
import {
  analyseBuilding,
  buildingInputOf,
  placementsIn,
} from '../../../../server/engine/project/building.ts';
import { parseProject } from '../../../../server/engine/project/parse.ts';
import { contextOf, resolveMember } from '../../../../server/engine/project/resolve.ts';
import { inputOf, rectangle, slab } from '../../../support/slabs.ts';
import * as frame from '../../building/support.ts';

const [P, F, O] = ['pinned', 'fixed', 'free'];
const pairs = (...values) => values.flatMap((x, i) => (i % 2 === 0 ? [[x, values[i + 1]]] : []));
const ELL = pairs(0, 0, 6, 0, 6, 3, 3, 3, 3, 6, 0, 6);
const TRAPEZOID = pairs(0, 0, 6, 0, 5, 4, 1.5, 4);
const polygon = (sides) =>
  Array.from({ length: sides }, (_, i) =>
    [Math.cos, Math.sin].map((of) => 3 * of((2 * Math.PI * i) / sides)),
  );
const pinned = (outlineM) => ({ outlineM, edges: outlineM.map(() => P) });

/** The largest design moment of each lay. */
function momentsOf(context, field = context.member.field) {
  const analysed = analysedOf(context, field);
  return analysed.lays.map((lay) => Math.max(...analysed.ultimateAt.design(lay)));
}

/** A moment under a quarter of the slab's largest needs no bars of its own, and is measured against that quarter. */
function largestChange([coarse, fine]) {
  const least = Math.max(...coarse) / 4;
  return Math.max(...coarse.map((moment, i) => Math.abs(fine[i] - moment) / Math.max(moment, least)));
}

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
    ['a point load', { loads: [{ loadCase: 'G', type: 'point', value: 30, atM: [1.7, 2.1] }] }],
  ])('in a lone slab with %s', (_, more) => {
    const context = contextOf(inputOf(slab(more)));
    const moments = [1, 2].map((refinement) =>
      momentsOf(context, loneField(context.member, 26_838, refinement)),
    );
    expect(largestChange(moments)).toBeLessThan(0.03);
  });

  const onBeams = (corners, more = {}) => [
    ...corners.flatMap((at, i) => [
      frame.column(`P${i}`, '1', at),
      frame.beam(`V${i}`, '1', at, corners[(i + 1) % corners.length]),
    ]),
    frame.slab('L', '1', corners, more),
  ];
  const lines = [0, 6, 12];
  const flat = [
    ...lines.flatMap((y) =>
      lines.map((x) => frame.column(`P${x}-${y}`, '1', [x, y], { section: frame.rectangle(40, 40) })),
    ),
    frame.slab('L', '1', frame.box(-0.2, -0.2, 12.2, 12.2), {
      thicknessCm: 22,
      openingsM: [frame.box(7, 7, 9, 9)],
    }),
  ];

  it.each([
    ['corner columns among beams', 'full', onBeams(rectangle(5, 6))],
    ['an opening', 'full', onBeams(rectangle(6, 5), { openingsM: [frame.box(2, 1.5, 4, 3.3)] })],
    ['a re-entrant corner', 'full', onBeams(ELL)],
    ['a re-entrant corner, in the plain model', 'plain', onBeams(ELL)],
    ['obtuse corners', 'full', onBeams(TRAPEZOID)],
    ['no beams, and an opening', 'full', flat],
  ])('in a floor with %s', (_, model, members) => {
    const parsed = parseProject(frame.project(members, { model }));
    const moments = [1, 2].map((refinement) => {
      const placement = placementsIn(analyseBuilding(buildingInputOf(parsed), refinement)).get('L');
      return momentsOf(contextOf(resolveMember(parsed, parsed.members.at(-1), placement)));
    });
    expect(largestChange(moments)).toBeLessThan(0.03);
  });
});

it('a pinned polygon of many sides bends as the circle does, with no hogging at its corners', () => {
  const context = contextOf(inputOf(slab(pinned(polygon(24)))));
  const [bottom, , top] = momentsOf(context, loneField(context.member, 26_838));
  // (3 + ν)·p·a²/16, where a² is 8.9 for the same area.
  expect(bottom / ((3.2 * 8.4 * 8.9) / 16)).toBeCloseTo(1, 1.4);
  expect(top).toBeLessThan(0.05 * bottom);
});
