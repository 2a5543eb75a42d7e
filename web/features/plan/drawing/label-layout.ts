import {
  boxesMeet,
  boxOf,
  distance,
  edgesOf,
  encloses,
  pointOn,
  type Box,
  type Point,
  type Ring,
  type Segment,
} from '../geometry/plane';
import { contactsOf, type Shape } from '../geometry/shapes';

export interface Wording {
  name: string;
  size: string;
  note: string;
  /** It chooses its place before the others. */
  isAlarming?: boolean;
}

export type Part = 'name' | 'size' | 'note';

export interface Label {
  shape: Shape;
  lines: Part[][];
  /** It runs along this, with `at` level with its middle. */
  direction: Segment;
  at: Point;
  anchor: 'start' | 'middle' | 'end';
  /** The room that it takes, in m. */
  ring: Ring;
}

type Spot = Pick<Label, 'direction' | 'at' | 'anchor'>;

export const LINE_PIXELS = 12.5;
/** Below these, in pixels to the metre, a plan is clearer without. */
export const LEAST_SCALE = { columnSize: 55, column: 17, any: 9 };
/** How far a label may stand out of the building, in pixels: short of the dimensions, and of the frame's edges. */
const OVERHANG = { left: 32, top: 32, right: 60, bottom: 52 };
const STRETCHES_TRIED = 4;
/** In pixels. The names of shorter stretches would fill their bays. */
const SHORTEST_NAMED = 80;
const LEVEL: Segment = [
  [0, 0],
  [1, 0],
];

/** In pixels, and no less than the plan's font takes. */
const LETTERS: [RegExp, number][] = [
  [/[ .,:;'|ijlI]/, 3.3],
  [/[mwMW@%]/, 11],
  [/[\d\p{Ll}×=?-]/u, 7.2],
  [/[ -ſ]/, 8.2],
];

const widthOf = (text: string): number =>
  [...text].reduce((sum, letter) => sum + (LETTERS.find(([like]) => like.test(letter))?.[1] ?? 11), 0);

export const textOf = (wording: Wording, line: readonly Part[]): string =>
  line.map((part) => wording[part]).join(' ');

/** The same line, running the way that its text is read: from the bottom or the right of the sheet. */
export function asRead([from, to]: Segment): Segment {
  return (Math.abs(to[0] - from[0]) < 1e-6 ? to[1] > from[1] : to[0] > from[0]) ? [from, to] : [to, from];
}

/** The stretches of a beam that nothing crosses, the longest first. */
export function clearStretches(beam: Shape, shapes: readonly Shape[]): Segment[] {
  const axis = beam.axis!;
  const stops = [0, ...contactsOf(beam, shapes).map(({ atM }) => atM), distance(...axis)];
  return stops
    .slice(1)
    .map((stop, index): Segment => [pointOn(axis, stops[index]!), pointOn(axis, stop)])
    .sort((a, b) => Math.round(100 * (distance(...b) - distance(...a))));
}

/** From the fullest to the barest. */
function wordings({ kind }: Shape, { note, isAlarming }: Wording, scale: number): Part[][][] {
  if (kind === 'beam') return [[['name', 'size', 'note']], [['name', 'note']], [['name']]];
  if (kind === 'slab')
    return [
      [['name'], ['size', 'note']],
      [['name', 'size', 'note']],
      [['name'], ['note']],
      [['name', 'note']],
      [['name']],
    ];
  const sized: Part[][][] = scale > LEAST_SCALE.columnSize || !note ? [[['name'], ['note', 'size']]] : [];
  return scale < LEAST_SCALE.column && !isAlarming ? [] : [...sized, [['name'], ['note']], [['name']]];
}

/** Where a label of this size may stand, the best first. `pixel` is in m. */
function spotsOf(shape: Shape, [width, height]: Point, pixel: number, stretches: readonly Segment[]): Spot[] {
  const { box, centre, sizeCm } = shape;
  if (shape.kind === 'beam') {
    const roomy = stretches.slice(0, STRETCHES_TRIED).filter((each) => distance(...each) > width);
    return [1, -1].flatMap((side) =>
      roomy.map(asRead).map((direction): Spot => {
        const away = side * (sizeCm[0]! / 200 + height / 2 + 1.5 * pixel);
        return { direction, anchor: 'middle', at: pointOn(direction, distance(...direction) / 2, away) };
      }),
    );
  }
  if (shape.kind === 'slab') {
    const [across, up] = [box.right - box.left, box.top - box.bottom];
    const shares = [0, 0.12, -0.12, 0.25, -0.25, 0.38, -0.38];
    return shares.flatMap((x) =>
      shares.map((y): Spot => ({
        direction: LEVEL,
        anchor: 'middle',
        at: [centre[0] + x * across, centre[1] + y * up],
      })),
    );
  }
  return [3, 9].flatMap((gap) =>
    [1, -1].flatMap((x) =>
      [-1, 1].map((y): Spot => ({
        direction: LEVEL,
        anchor: x > 0 ? 'start' : 'end',
        at: [
          (x > 0 ? box.right : box.left) + x * gap * pixel,
          (y > 0 ? box.top : box.bottom) + y * (height / 2 + (gap - 1) * pixel),
        ],
      })),
    ),
  );
}

function ringAt({ direction: [from, to], at, anchor }: Spot, [width, height]: Point): Ring {
  const line: Segment = [at, [at[0] + to[0] - from[0], at[1] + to[1] - from[1]]];
  const left = -width * { start: 0, middle: 0.5, end: 1 }[anchor];
  return [
    pointOn(line, left, -height / 2),
    pointOn(line, left + width, -height / 2),
    pointOn(line, left + width, height / 2),
    pointOn(line, left, height / 2),
  ];
}

/** Convex rings are apart if one of their sides runs between them. A concave one counts for more than it is. */
function areApart(one: Ring, other: Ring): boolean {
  return [...edgesOf(one), ...edgesOf(other)].some(([from, to]) => {
    const across = (ring: Ring): number[] =>
      ring.map(([x, y]) => x * (from[1] - to[1]) + y * (to[0] - from[0]));
    const [a, b] = [across(one), across(other)];
    return Math.max(...a) <= Math.min(...b) || Math.max(...b) <= Math.min(...a);
  });
}

interface Sheet {
  shapes: readonly Shape[];
  /** Of each beam, by `clearStretches`. */
  stretches: ReadonlyMap<Shape, readonly Segment[]>;
  extent: Box;
  scale: number;
  /** What else is drawn, and must be kept clear. */
  obstacles?: readonly Ring[];
}

/**
 * Each label says as much as it can, in the best place that is clear of the frame and of the labels before it. One
 * that has no such place is left out.
 */
export function layOutLabels(
  { shapes, stretches, extent, scale, obstacles = [] }: Sheet,
  wordingOf: (shape: Shape) => Wording,
): Label[] {
  const pixel = 1 / scale;
  const roomyOf = (shape: Shape, { isAlarming }: Wording): Segment[] =>
    stretches.get(shape)?.filter((each) => isAlarming || distance(...each) * scale >= SHORTEST_NAMED) ?? [];
  const isOnSheet = ({ left, right, bottom, top }: Box): boolean =>
    left >= extent.left - OVERHANG.left * pixel &&
    right <= extent.right + OVERHANG.right * pixel &&
    bottom >= extent.bottom - OVERHANG.bottom * pixel &&
    top <= extent.top + OVERHANG.top * pixel;
  const frame = shapes.filter(({ kind }) => kind !== 'slab').map(({ rings }) => rings[0]!);
  const taken = [...frame, ...obstacles].map((ring) => ({ ring, box: boxOf(ring) }));

  function isClear({ kind, rings: [outline, ...holes] }: Shape, ring: Ring): boolean {
    const box = boxOf(ring);
    const isAtHome =
      kind !== 'slab' ||
      (ring.every((corner) => encloses(outline!, corner)) && holes.every((hole) => areApart(hole, ring)));
    return (
      isAtHome &&
      isOnSheet(box) &&
      taken.every((other) => !boxesMeet(box, other.box, 0) || areApart(ring, other.ring))
    );
  }

  function labelOf(shape: Shape, wording: Wording): Label | undefined {
    for (const all of wordings(shape, wording, scale)) {
      const lines = all
        .map((line) => line.filter((part) => wording[part]))
        .filter(({ length }) => length > 0);
      const width = Math.max(...lines.map((line) => widthOf(textOf(wording, line))));
      const size: Point = [(width + 2) * pixel, lines.length * LINE_PIXELS * pixel];
      const spot = spotsOf(shape, size, pixel, roomyOf(shape, wording)).find((each) =>
        isClear(shape, ringAt(each, size)),
      );
      if (spot) return { ...spot, shape, lines, ring: ringAt(spot, size) };
    }
    return undefined;
  }

  const rank = ({ kind }: Shape, { isAlarming }: Wording): number =>
    ['column', 'beam', 'slab'].indexOf(kind) - (isAlarming ? 3 : 0);
  return shapes
    .map((shape) => [shape, wordingOf(shape)] as const)
    .filter(([, { name }]) => name)
    .sort((a, b) => rank(...a) - rank(...b))
    .flatMap(([shape, wording]) => {
      const label = labelOf(shape, wording);
      if (label) taken.push({ ring: label.ring, box: boxOf(label.ring) });
      return label ?? [];
    });
}
