import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { sectionFinder } from '../../../server/engine/building/geometry/sections.ts';
import { clearStretches, layOutLabels } from '../../../web/features/plan/drawing/label-layout.ts';
import { fitted, planPointAt, zoomed } from '../../../web/features/plan/drawing/viewport.ts';
import { bayAt, baysOf } from '../../../web/features/plan/geometry/bays.ts';
import { deformationOf, deformedStrokes, sagsOf } from '../../../web/features/plan/geometry/deformation.ts';
import { gridLines, inferredGrid, positionsFrom } from '../../../web/features/plan/geometry/grid.ts';
import { loadPath } from '../../../web/features/plan/geometry/load-path.ts';
import { crestsOf, momentStrokes, peaksOf } from '../../../web/features/plan/geometry/moments.ts';
import { boxesMeet, boxOf, signedArea } from '../../../web/features/plan/geometry/plane.ts';
import { shapesOf } from '../../../web/features/plan/geometry/shapes.ts';
import { snap } from '../../../web/features/plan/geometry/snapping.ts';
import { parseNumber } from '../../../web/lib/format/numbers.ts';
import { beam, box, column, gridFloor, slab, storeys } from '../../engine/building/support.ts';

const drawn = (members, library?) => shapesOf(members, storeys(4), library);
const beams = (...lines) => lines.map(([from, to], index) => beam(`V${index}`, '1', from, to));
const closed = (ring) => beams(...ring.map((from, index) => [from, ring[(index + 1) % ring.length]]));
const areas = (members) =>
  baysOf(drawn(members))
    .map(signedArea)
    .sort((a, b) => a - b);
const near = (values) =>
  Object.fromEntries(Object.entries(values).map(([key, value]) => [key, expect.closeTo(value, 6)]));

describe('shapes', () => {
  it('turns a column about its centroid, and stands it on the floor below', () => {
    const [shape] = drawn([column('P', '2', [5, 6, 90])]);
    expect(shape.box).toEqual(near({ left: 4.8, right: 5.2, bottom: 5.875, top: 6.125 }));
    expect(shape).toMatchObject({ bottomM: 3, topM: 6, sizeCm: [25, 40] });
  });

  it('puts an L from the library where the analysis has it', () => {
    const section = {
      shape: 'ell',
      widthCm: 80,
      heightCm: 50,
      webWidthCm: 20,
      flangeThicknessCm: 15,
    } as const;
    const [shape] = drawn([column('P', '1', [0, 0], { section: 'L' })], {
      sections: [{ name: 'L', section }],
    });
    expect(shape.box).toEqual(near(boxOf(sectionFinder()(section).cells.flat())));
  });

  it('draws a tee by its web, hanging from the floor, and leaves out what has no place', () => {
    const section = { shape: 'tee', widthCm: 20, heightCm: 60, flangeWidthCm: 90, flangeThicknessCm: 10 };
    const shapes = drawn([
      beam('V', '1', [0, 0], [4, 0], { section }),
      column('P', 'Attic', [0, 0]),
      column('Q', '1', [NaN, 0]),
    ]);
    expect(shapes).toMatchObject([{ box: near({ bottom: -0.1, top: 0.1 }), bottomM: 2.4, topM: 3 }]);
  });
});

describe('bays', () => {
  it('are the cells of any grid of beams, however it is turned', () => {
    const spacings = fc.array(fc.integer({ min: 10, max: 80 }), { minLength: 1, maxLength: 4 });
    const property = fc.property(
      spacings,
      spacings,
      fc.integer({ min: 0, max: 359 }),
      (across, up, degrees) => {
        const [xs, ys] = [across, up].map((list) =>
          list.reduce((sums, each) => [...sums, sums.at(-1) + each / 10], [0]),
        );
        const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
        const at = (x, y) => [x * cos - y * sin, x * sin + y * cos].map((value) => Number(value.toFixed(3)));
        const lines = [
          ...xs.map((x) => [at(x, 0), at(x, ys.at(-1))]),
          ...ys.map((y) => [at(0, y), at(xs.at(-1), y)]),
        ];
        const expected = across.flatMap((a) => up.map((b) => (a * b) / 100)).sort((a, b) => a - b);
        expect(areas(beams(...lines))).toEqual(expected.map((area) => expect.closeTo(area, 1)));
      },
    );
    fc.assert(property, { seed: 17, numRuns: 40 });
  });

  it('may be concave, and ignore a stub and a beam drawn in pieces', () => {
    const ell = [
      [0, 0],
      [3, 0],
      [6, 0],
      [6, 2],
      [2, 2],
      [2, 5],
      [0, 5],
    ];
    const bays = baysOf(drawn([...closed(ell), beam('Stub', '1', [0, 1], [1, 1])]));
    expect(bays.map((bay) => [bay.length, signedArea(bay)])).toEqual([[6, 18]]);
    expect([bayAt(bays, [1, 4]), bayAt(bays, [4, 4])]).toEqual([bays[0], undefined]);
  });

  it('are closed by a beam that ends at a face, and not by one that stops short', () => {
    const across = (short) => [...closed(box(0, 0, 6, 4)), beam('X', '1', [2, 0.1], [2, 3.9 - short])];
    expect([areas(across(0)), areas(across(0.2))]).toEqual([[8, 16], [24]]);
    const corners = box(0, 0, 6, 4).map((point, index) => column(`P${index}`, '1', point));
    const between = beams(
      [
        [0.125, 0],
        [5.875, 0],
      ],
      [
        [0.125, 4],
        [5.875, 4],
      ],
      [
        [0, 0.2],
        [0, 3.8],
      ],
      [
        [6, 0.2],
        [6, 3.8],
      ],
    );
    expect([areas([...corners, ...between]), areas(between)]).toEqual([[24], []]);
  });
});

describe('snapping', () => {
  const surroundings = {
    shapes: drawn([column('P', '1', [0.1, 0.1]), beam('V', '1', [0, 2], [8, 2])]),
    grid: [...gridLines('x', [0, 5]), ...gridLines('y', [0])],
  };

  it.each([
    ['a column before a nearer crossing', [0, 0], [0.1, 0.1], 'point'],
    ['the end of a beam', [8.1, 2.1], [8, 2], 'point'],
    ['two grid lines', [4.9, -0.1], [5, 0], 'crossing'],
    ['a grid line and a beam', [5.1, 1.9], [5, 2], 'crossing'],
    ['a beam, in steps along it', [3.33, 2.1], [3.35, 2], 'line'],
    ['nothing, in steps', [3.33, 1.02], [3.35, 1], 'step'],
  ])('catches %s', (_, pointer, point, to) => {
    expect(snap(pointer, 0.2, surroundings)).toEqual({ point, to });
  });

  it('keeps a beam square to its start', () => {
    expect(snap([3.1, 1.9], 0.2, { ...surroundings, from: [3.217, 0] }).point).toEqual([3.217, 2]);
  });
});

describe('grids', () => {
  const read = (text) => positionsFrom(1, text, (word) => parseNumber(word, 'pt-BR'));

  it('reads spacings with repeats, and refuses anything else', () => {
    expect(read(' 5; 2*4,5 0.1')).toEqual([1, 6, 10.5, 15, 15.1]);
    expect(['5 x', '-3', '0', '3*', '99*1 1'].map(read)).toEqual([null, null, null, null, null]);
  });

  it('are inferred from where most columns stand', () => {
    const grid = inferredGrid(drawn([column('Off', '2', [5.1, 0]), ...gridFloor('1', [0, 5], [0, 6])]));
    expect(grid.map(({ name, atM }) => `${name} ${atM}`)).toEqual(['1 0', '2 5', 'A 0', 'B 6']);
  });
});

describe('the load path', () => {
  const names = (members, name) => {
    const shapes = drawn(members);
    return loadPath(
      shapes.find((shape) => shape.name === name),
      shapes,
    ).map((shape) => shape.name);
  };
  const floors = (...list) => list.flatMap((storey) => gridFloor(storey, [0, 5, 9], [0, 6]));

  it('is the stack of a column', () => {
    expect(names(floors('1', '2', '3'), 'P2-2')).toEqual(['P2-3', 'P2-2', 'P2-1']);
  });

  it('goes through a transfer beam to the nearest column on each side', () => {
    expect(names([...floors('1', '2'), column('T', '3', [7, 0])], 'T')).toEqual([
      'T',
      'V1-2',
      'P2-2',
      'P3-2',
      'P2-1',
      'P3-1',
    ]);
  });

  it('goes from beam to beam, and ends at a slab', () => {
    const members = [
      ...floors('1'),
      beam('S', '1', [2, 0], [2, 6]),
      column('T', '2', [2, 3]),
      column('U', '2', [7, 3]),
    ];
    expect(names(members, 'T').sort()).toEqual(['P1-1', 'P2-1', 'P4-1', 'P5-1', 'S', 'T', 'V1-1', 'V2-1']);
    expect(names([...members, slab('Far', '1', box(20, 0, 24, 4))], 'U')).toEqual(['U', 'L2-1']);
  });
});

it('hangs a sagging moment below its beam, and finds the peak of each stretch', () => {
  const stations = [-20, -5, 10, 40, 0, -30].map((value, atM) => ({ atM, value }));
  expect(peaksOf(stations).map(({ value }) => value)).toEqual([-20, 40, -30]);
  const strokes = momentStrokes(drawn([beam('V', '1', [0, 0], [5, 0])]), new Map([['V', stations]]));
  expect([strokes[0].to[2], strokes[3].to[2]]).toEqual([expect.closeTo(3.4), expect.closeTo(2.2)]);
});

it('magnifies displacements by a round number, and leaves a still frame alone', () => {
  const pointsM = [0, 10].map((z) => [0, 0, z]);
  const swayed = (x, y) =>
    deformationOf(
      [
        {
          member: 'P',
          pointsM,
          displacementsMm: [
            [0, 0, 0],
            [x, y, 0],
          ],
        },
      ],
      10,
    );
  expect(swayed(3, 4)).toMatchObject({ magnification: 100, largestMm: 5 });
  expect(deformedStrokes(swayed(3, 4), [{ name: 'P' }])).toEqual([
    { member: 'P', from: [0, 0, 0], to: [expect.closeTo(0.3), 0.4, 10] },
  ]);
  expect(deformedStrokes(swayed(0, 0), [{ name: 'P' }])[0].to).toEqual([0, 0, 10]);
});

it('lays the sag of beams flat in plan, with a value in each span, unless they sway more', () => {
  const shapes = shapesOf([beam('V', '1', [0, 0], [4, 0])], storeys(1));
  const sagging = (x) => {
    const pointsM = [0, 1, 2, 3, 4].map((at) => [at, 0, 3]);
    const displacementsMm = [0, -2, -1, -3, 0].map((z) => [x, 0, z]);
    return sagsOf(deformationOf([{ member: 'V', pointsM, displacementsMm }], 10), shapes);
  };
  expect(crestsOf(sagging(1).get('V'))).toEqual([
    { atM: 1, value: 2 },
    { atM: 3, value: 3 },
  ]);
  expect(sagging(5)).toBeUndefined();
});

describe('labels', () => {
  function labelsOf(layouts, scale, isAlarming = (_name) => false) {
    const shapes = shapesOf(layouts, storeys(1));
    const extent = boxOf(shapes.flatMap(({ rings }) => rings[0]));
    const stretches = new Map(
      shapes.filter(({ axis }) => axis).map((each) => [each, clearStretches(each, shapes)]),
    );
    const wordingOf = ({ name }) => ({ name, size: '20×50', note: '0.98', isAlarming: isAlarming(name) });
    return { shapes, extent, labels: layOutLabels({ shapes, stretches, extent, scale }, wordingOf) };
  }

  it('name every member of a roomy floor', () => {
    const { shapes, labels } = labelsOf(gridFloor('1', [0, 5, 9], [0, 6]), 40);
    expect(labels).toHaveLength(shapes.length);
  });

  it('never lie on each other or on the frame, nor run off the sheet', () => {
    const lines = fc.uniqueArray(fc.integer({ min: 0, max: 14 }), { minLength: 2, maxLength: 5 });
    const sorted = (list) => list.toSorted((a, b) => a - b);
    const property = fc.property(
      lines,
      lines,
      fc.integer({ min: 9, max: 90 }),
      fc.nat(12),
      (xs, ys, scale, long) => {
        const { shapes, extent, labels } = labelsOf(
          gridFloor('1', sorted(xs), sorted(ys), 'X'.repeat(long)),
          scale,
        );
        const boxes = labels.map(({ ring }) => boxOf(ring));
        const frame = shapes.filter(({ kind }) => kind !== 'slab').map((each) => each.box);
        return boxes.every(
          (one, index) =>
            (one.right - extent.right) * scale < 64 &&
            ![...frame, ...boxes.slice(0, index)].some((other) => boxesMeet(one, other, -1e-9)),
        );
      },
    );
    fc.assert(property, { seed: 1, numRuns: 40 });
  });

  it('give a failing member the first choice', () => {
    const row = [0, 0.5, 1, 1.5, 2, 2.5, 3].map((x, index) => column(`Column ${index}`, '1', [x, 0]));
    const named = (isAlarming?) => labelsOf(row, 20, isAlarming).labels.map(({ shape }) => shape.name);
    expect(named()).not.toContain('Column 3');
    expect(named((name) => name === 'Column 3')).toContain('Column 3');
  });
});

it('zooms about the pointer', () => {
  const view = fitted({ left: 0, bottom: 0, right: 30, top: 20 }, 800, 600);
  const [x, y] = planPointAt(view, [200, 150]);
  expect(planPointAt(zoomed(view, 3, [200, 150]), [200, 150])).toEqual([
    expect.closeTo(x),
    expect.closeTo(y),
  ]);
});
