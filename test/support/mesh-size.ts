// What halving the mesh does to a slab's design moments, and seeded slabs and floors to try it on.
import fc from 'fast-check';
import { loneField } from '../../server/engine/members/slab/analysis/lone.ts';
import { analysedOf } from '../../server/engine/members/slab/model/analysed.ts';
import { analyseBuilding, buildingInputOf, placementsIn } from '../../server/engine/project/building.ts';
import { parseProject } from '../../server/engine/project/parse.ts';
import { contextOf, resolveMember } from '../../server/engine/project/resolve.ts';
import { beam, box, column, project, rectangle, slab, uniform } from '../engine/building/support.ts';
import { inputOf, slab as loneSlab } from './slabs.ts';

/** Two thirds of 0.8·W0·fctk,sup in C30 (17.3.5.2.1, Table 19.1). A smaller moment gets the same bars. */
const leastMoment = ({ outline, fibreCm }) => (0.67 * 0.8 * 3.765 * outline.ixCm4) / fibreCm / 1000;

/** The largest design moment of each lay: where the slab is solid, and then in its ribs. */
export function peaksOf(context, field = context.member.field) {
  const { lays, sites, strips, ultimateAt } = analysedOf(context, field);
  return [false, true].slice(0, context.member.ribs ? 2 : 1).flatMap((isRibbed) =>
    lays.map((lay) => ({
      moment: ultimateAt
        .design(lay)
        .filter((_, site) => sites(lay.direction)[site].isRibbed === isRibbed)
        .reduce((most, moment) => Math.max(most, moment), 0),
      least: leastMoment(strips(lay.face, isRibbed, [])),
    })),
  );
}

/** The largest, as a share. */
function changeOf(peaksAt) {
  const [coarse, fine] = [1, 2].map(peaksAt);
  return Math.max(
    ...coarse.map(({ moment, least }, i) => Math.abs(fine[i].moment - moment) / Math.max(moment, least)),
  );
}

export function changeInLoneSlab(more) {
  const context = contextOf(inputOf(loneSlab(more)));
  return changeOf((refinement) => peaksOf(context, loneField(context.member, 26_838, refinement)));
}

/** The context of each slab of a floor. */
export function slabsIn(members, model, refinement = 1) {
  const parsed = parseProject(project(members, { model }));
  const placements = placementsIn(analyseBuilding(buildingInputOf(parsed), refinement));
  return parsed.members
    .filter(({ kind }) => kind === 'slab')
    .map((member) => contextOf(resolveMember(parsed, member, placements.get(member.name))));
}

export const changeInFloor = (members, model) =>
  changeOf((refinement) => slabsIn(members, model, refinement).flatMap((context) => peaksOf(context)));

/** Each slab is drawn to its beams' `axes`, their `inner` faces, or at the floor's edge their `outer` ones. */
export function beamFloor({
  xs,
  ys,
  columns = [25, 40],
  beamsX = [20, 50],
  beamsY = beamsX,
  drawnTo = 'axes',
  ...more
}) {
  const side = (lines, i, inward, [widthCm]) => {
    const isEdge = i === 0 || i === lines.length - 1;
    const faces = { axes: 0, inner: 1, outer: isEdge ? -1 : 0 }[drawnTo];
    return lines[i] + (inward * faces * widthCm) / 200;
  };
  const walled = ([width, height]) => ({ section: rectangle(width, height), loads: [uniform('G', 5)] });
  return [
    ...ys.flatMap((y, j) =>
      xs.map((x, i) => column(`P${i}-${j}`, '1', [x, y, 90 * (j % 2)], { section: rectangle(...columns) })),
    ),
    ...ys.map((y, j) => beam(`X${j}`, '1', [xs[0], y], [xs.at(-1), y], walled(beamsX))),
    ...xs.map((x, i) => beam(`Y${i}`, '1', [x, ys[0]], [x, ys.at(-1)], walled(beamsY))),
    ...ys.slice(1).flatMap((_, j) =>
      xs.slice(1).map((_, i) => {
        const outline = box(
          side(xs, i, 1, beamsY),
          side(ys, j, 1, beamsX),
          side(xs, i + 1, -1, beamsY),
          side(ys, j + 1, -1, beamsX),
        );
        return slab(
          `L${i}-${j}`,
          '1',
          outline,
          i + j === 0 ? more : { thicknessCm: more.thicknessCm ?? 12, ribs: more.ribs },
        );
      }),
    ),
  ];
}

/** `drift` takes each row and file of columns out of line. */
export function flatFloor({ xs, ys, columns = [40, 40], overhang = 0.2, drift = 0, ...more }) {
  const place = (i, j) => [xs[i] + drift * j, ys[j] + drift * i];
  const [right, top] = place(xs.length - 1, ys.length - 1);
  return [
    ...ys.flatMap((_, j) =>
      xs.map((_, i) => column(`P${i}-${j}`, '1', place(i, j), { section: rectangle(...columns) })),
    ),
    slab('L', '1', box(-overhang, -overhang, right + overhang, top + overhang), { thicknessCm: 22, ...more }),
  ];
}

/** One slab, with a column at each corner and a beam under each side. */
export const ringFloor = (corners, more = {}) => [
  ...corners.flatMap((at, i) => [
    column(`P${i}`, '1', at),
    beam(`V${i}`, '1', at, corners[(i + 1) % corners.length]),
  ]),
  slab('L', '1', corners, more),
];

const steps = (least, most) => fc.integer({ min: 20 * least, max: 20 * most }).map((count) => count / 20);
const oneOf = (...values) => fc.constantFrom(...values);
const sizes = (text) => oneOf(...text.split(' ').map((size) => size.split('x').map(Number)));
const lines = (least, most, minLength = 1, maxLength = 2) =>
  fc
    .array(steps(least, most), { minLength, maxLength })
    .map((spans) => spans.reduce((all, span) => [...all, all.at(-1) + span], [0]));
export const pairs = (...values) => values.flatMap((x, i) => (i % 2 === 0 ? [[x, values[i + 1]]] : []));

const outlines = fc
  .tuple(
    oneOf('box', 'ell', 'trapezoid', 'chamfer'),
    steps(3, 7),
    steps(3, 7),
    steps(0.4, 0.8),
    steps(0.4, 0.8),
  )
  .map(([shape, w, h, a, b]) =>
    pairs(
      ...{
        box: [0, 0, w, 0, w, h, 0, h],
        ell: [0, 0, w, 0, w, b * h, a * w, b * h, a * w, h, 0, h],
        trapezoid: [0, 0, w, 0, (0.4 + a) * w, h, (b - 0.6) * w, h],
        chamfer: [0, 0, w, 0, w, b * h, a * w, h, 0, h],
      }[shape],
    ),
  );

export const loneSlabs = fc
  .tuple(
    outlines,
    fc.array(oneOf('pinned', 'pinned', 'fixed'), { minLength: 6, maxLength: 6 }),
    fc.nat(11),
    oneOf(10, 12, 15),
  )
  .map(([outlineM, edges, free, thicknessCm]) => ({
    outlineM,
    thicknessCm,
    edges: outlineM.map((_, i) => (i === free ? 'free' : edges[i])),
  }));

const BEAMS = sizes('14x40 15x50 20x50 20x60 25x60 30x40 60x30');

export const beamFloors = fc
  .record({
    xs: lines(2.5, 6.5),
    ys: lines(2.5, 6.5),
    columns: sizes('20x20 20x50 25x40 30x70 50x50 20x100'),
    beamsX: BEAMS,
    beamsY: BEAMS,
    drawnTo: oneOf('axes', 'axes', 'inner', 'outer'),
    thicknessCm: oneOf(10, 12, 15),
    extra: oneOf('none', 'none', 'opening', 'wall', 'balcony', 'beam on beams'),
  })
  .map(({ extra, ...floor }) => {
    const { xs, ys, drawnTo } = floor;
    const wall = {
      loadCase: 'G',
      type: 'wall',
      value: 6,
      startM: [0.4, 0.4 * ys[1]],
      endM: [0.8 * xs[1], 0.4 * ys[1]],
    };
    const members = beamFloor({
      ...floor,
      ...(extra === 'opening' && { openingsM: [box(0.3 * xs[1], 0.4 * ys[1], 0.6 * xs[1], 0.7 * ys[1])] }),
      ...(extra === 'wall' && { loads: [uniform('G', 1), uniform('Q', 2), wall] }),
    });
    if (extra === 'balcony' && drawnTo === 'axes')
      return [...members, slab('B', '1', box(-1.4, 0, 0, ys[1]))];
    return extra === 'beam on beams' && xs.length > 2
      ? members.filter(({ name }) => !name.startsWith('P1-'))
      : members;
  });

export const ringFloors = outlines.map((corners) => ringFloor(corners));

const flat = {
  columns: sizes('30x30 40x40 25x60'),
  overhang: oneOf(0.3, 0.6, 1.2),
  thicknessCm: oneOf(18, 22),
};
export const flatFloors = fc.record({ xs: lines(4, 7), ys: lines(4, 7), ...flat }).map(flatFloor);
export const crowdedFloors = fc
  .record({ xs: lines(4, 6, 4, 4), ys: lines(4, 6, 4, 4), drift: steps(0.4, 0.6), ...flat })
  .map(flatFloor);

const ribbing = (...directions) =>
  fc.record({
    thicknessCm: oneOf(21, 26, 30),
    ribs: fc.record({
      widthCm: oneOf(9, 12),
      spacingCm: oneOf(50, 60),
      toppingCm: fc.constant(5),
      direction: oneOf(...directions),
    }),
  });
const merged = (...parts) => fc.tuple(...parts).map((each) => Object.assign({}, ...each));

export const ribbedSlabs = merged(loneSlabs, ribbing('both'));
export const ribbedFloors = merged(
  fc.record({ xs: lines(4, 8), ys: lines(4, 8), beamsX: sizes('20x60 25x70 40x50') }),
  ribbing('both', 'both', 'x'),
).map(beamFloor);

/** Ribbed, but for `solid` metres each way from every column. */
export function waffleFloor({ solid, ribs, ...floor }) {
  const { xs, ys, overhang } = floor;
  const around = (all, at) => [Math.max(-overhang, at - solid), Math.min(all.at(-1) + overhang, at + solid)];
  const solidZonesM = xs.flatMap((x) =>
    ys.map((y) => {
      const [[left, right], [bottom, top]] = [around(xs, x), around(ys, y)];
      return box(left, bottom, right, top);
    }),
  );
  return flatFloor({ ...floor, ribs: { ...ribs, solidZonesM } });
}

export const waffleFloors = merged(
  fc.record({ xs: lines(5, 8), ys: lines(5, 8), ...flat, solid: steps(0.8, 1.5) }),
  ribbing('both'),
).map(waffleFloor);

/** Of 1,200 to 2,300 m², where cells grow. */
export const largeFloors = fc
  .record({ xs: lines(7, 9.5, 5, 5), ys: lines(7, 9.5, 5, 5), isFlat: fc.boolean() })
  .map(({ isFlat, ...grid }) =>
    isFlat
      ? flatFloor({ ...grid, columns: [60, 60], overhang: 0.6, thicknessCm: 28 })
      : beamFloor({ ...grid, columns: [50, 50], beamsX: [25, 70], thicknessCm: 18 }),
  );

export const loadedSlabs = fc
  .tuple(loneSlabs, oneOf('opening', 'wall', 'point'), steps(0.6, 0.9), steps(0.4, 0.7))
  .map(([shape, extra, x, y]) => {
    const load = {
      wall: { type: 'wall', value: 6, startM: [x, y], endM: [2.2, y] },
      point: { type: 'point', value: 20, atM: [x, y] },
    }[extra];
    return load
      ? { ...shape, loads: [uniform('G', 1), uniform('Q', 2), { loadCase: 'G', ...load }] }
      : { ...shape, openingsM: [box(x, y, x + 0.7, y + 0.4)] };
  });

export const pointLoadedFloors = fc
  .record({ xs: lines(4, 6.5, 1, 1), ys: lines(4, 6.5), atM: fc.tuple(steps(0.5, 3.5), steps(0.5, 3.5)) })
  .map(({ atM, ...grid }) =>
    beamFloor({
      ...grid,
      loads: [uniform('G', 1), uniform('Q', 2), { loadCase: 'G', type: 'point', value: 30, atM }],
    }),
  );
