import { describe, expect, it } from 'vitest';
import { EMPTY_DRAFT, withLayouts } from '../../../web/features/plan/editor/draft.ts';
import { cornerGrips, moved } from '../../../web/features/plan/editor/moving.ts';
import { opened, outlined, rectangleOn, usualLayouts } from '../../../web/features/plan/editor/placing.ts';
import { requestOf } from '../../../web/features/plan/editor/saving.ts';
import { shapesOf } from '../../../web/features/plan/geometry/shapes.ts';
import { beam, box, gridFloor, LOAD_CASES, named, slab, storeys } from '../../engine/building/support.ts';

// V1 and V2 run along x, and V3, V4 and V5 along y at 0, 5 and 9 m.
const floors = shapesOf(
  ['1', '2'].flatMap((storey) => gridFloor(storey, [0, 5, 9], [0, 6])),
  storeys(2),
);
const floor = floors.filter(({ storey }) => storey === '1');
const whole = (name) => ({ shape: named(floor, name), at: named(floor, name).centre });
const namesOf = (layouts) => layouts.map(({ name }) => name);

describe('a drag', () => {
  it('moves a column alone, or with those above it', () => {
    expect(moved(whole('P2-1'), [5.5, 0], floor)).toMatchObject([
      { name: 'P2-1', place: { xM: 5.5, yM: 0 } },
    ]);
    expect(namesOf(moved(whole('P2-1'), [5.5, 0], floors))).toEqual(['P2-1', 'P2-2']);
  });

  it('slides a beam sideways, with the slabs on both sides', () => {
    expect(moved(whole('V4-1'), [4, 1], floor)).toMatchObject([
      { name: 'V4-1', place: { startM: [4, 0], endM: [4, 6] } },
      { name: 'L1-1', outlineM: box(0, 0, 4, 6) },
      { name: 'L2-1', outlineM: box(4, 0, 9, 6) },
    ]);
  });

  it('stretches the beams that end on it', () => {
    const changed = moved(whole('V5-1'), [10, 3], floor);
    expect(namesOf(changed)).toEqual(['V5-1', 'V1-1', 'V2-1', 'L2-1']);
    expect(changed[1].place).toEqual({ startM: [0, 0], endM: [10, 0] });
  });

  it('does not pull a beam back off its column', () => {
    expect(namesOf(moved(whole('V5-1'), [8, 3], floor))).toEqual(['V5-1', 'L2-1']);
  });

  it('takes the bars out of what it reshaped, only when that is asked for', () => {
    const plan = {
      basis: { version: 1, loadCases: LOAD_CASES, building: { storeys: storeys(1) } },
      members: floor.map(({ name, layout }) => ({ id: name, revisionNumber: 1, layout })),
    };
    const thicker = { ...named(floor, 'L1-1').layout, thicknessCm: 15 };
    const layouts = [...moved(whole('V5-1'), [8, 3], floor), thicker];
    const draft = withLayouts(
      plan,
      EMPTY_DRAFT,
      layouts.map((layout) => [layout.name, layout]),
    );
    const barsIn = (drops) => requestOf(plan, draft, drops).changed.map(({ changes }) => changes.layers);
    expect([barsIn(false), barsIn(true)]).toEqual([Array(3).fill(undefined), [[], [], undefined]]);
  });

  it('leaves a beam’s loads where they stand when its start moves', () => {
    const loads = [{ type: 'point', atM: 2 }, { type: 'uniform', fromM: 1, toM: 3 }, { type: 'uniform' }];
    const shapes = shapesOf([beam('V', '1', [0, 0], [5, 0], { loads })], storeys(1));
    expect(moved(cornerGrips(shapes[0])[0], [-1, 0], shapes)[0].loads).toEqual([
      { type: 'point', atM: 3 },
      { type: 'uniform', fromM: 2, toM: 4 },
      { type: 'uniform' },
    ]);
  });

  it('is refused where a slab or a beam would collapse or turn inside out', () => {
    expect(moved(whole('V4-1'), [9, 3], floor)).toBeNull();
    expect(moved(whole('V4-1'), [10, 3], floor)).toBeNull();
    expect(moved(cornerGrips(named(floor, 'L1-1'))[0], [6, 3], floor)).toBeNull();
    expect(moved(cornerGrips(named(floor, 'V1-1'))[0], [9, 0], floor)).toBeNull();
  });
});

it('outlines a slab beside others, but not over one or across itself', () => {
  const draw = (corners) => outlined(usualLayouts('G', 'Q').outline, corners, floor);
  expect(draw(box(9, 0, 11, 6).toReversed()).outlineM).toEqual(box(9, 0, 11, 6));
  expect([box(5, 0, 9, 6), box(8, 1, 11, 2), box(-1, -1, 12, 8)].map(draw)).toEqual(
    Array(3).fill('occupied'),
  );
  expect(
    draw([
      [10, 0],
      [14, 3],
      [14, 0],
      [10, 2],
    ]),
  ).toBe('tangled');
});

it('cuts an opening only wholly inside one slab, and clear of the others', () => {
  const shapes = shapesOf([slab('L', '1', box(0, 0, 6, 6), { openingsM: [box(1, 1, 2, 2)] })], storeys(1));
  expect(opened(rectangleOn([4, 5], [3, 3]), shapes).openingsM).toEqual([box(1, 1, 2, 2), box(3, 3, 4, 5)]);
  const refused = [
    box(5, 5, 7, 7),
    box(5, 3, 6, 4),
    box(1.5, 1.5, 3, 3),
    box(0.5, 0.5, 3, 3),
    box(8, 8, 9, 9),
  ];
  expect(refused.map((ring) => opened(ring, shapes))).toEqual(Array(5).fill('outside'));
});
