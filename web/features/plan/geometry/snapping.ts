import type { GridLine } from './grid';
import {
  distance,
  distanceAlong,
  distanceToSegment,
  intersection,
  leastBy,
  pointOn,
  toMillimetre,
  type Point,
  type Segment,
} from './plane';
import type { Shape } from './shapes';

export interface Snap {
  point: Point;
  /** What it caught. */
  to: 'point' | 'crossing' | 'line' | 'step';
}

/** Away from everything, a point falls on a multiple of this. */
const STEP_M = 0.05;
const FAR_M = 20_000;

const stepped = (metres: number): number => Math.round(metres / STEP_M) * STEP_M;

function lineAt(axis: GridLine['axis'], atM: number): Segment {
  return axis === 'x'
    ? [
        [atM, -FAR_M],
        [atM, FAR_M],
      ]
    : [
        [-FAR_M, atM],
        [FAR_M, atM],
      ];
}

interface Surroundings {
  shapes: readonly Shape[];
  grid: readonly GridLine[];
  /** The start of the beam being drawn, from which it runs square. */
  from?: Point | null;
  /** The first corner of the outline being drawn, at which it closes. */
  first?: Point;
}

/** Within `reachM`: a column's centre, a beam's end or a slab's corner, else a crossing of grid lines and beams, else one of those. */
export function snap(pointer: Point, reachM: number, { shapes, grid, from, first }: Surroundings): Snap {
  const nearest = (points: Point[], within: number): Point | undefined =>
    leastBy(
      points.filter((point) => distance(point, pointer) <= within),
      (point) => distance(point, pointer),
    );

  const point = nearest(
    [
      ...(first ? [first] : []),
      ...shapes.flatMap(({ kind, axis, centre, rings }) =>
        kind === 'column' ? [centre] : (axis ?? rings[0]!),
      ),
    ],
    reachM,
  );
  if (point) return { point: toMillimetre(point), to: 'point' };

  const lines = [
    ...shapes.flatMap(({ axis }) => (axis ? [axis] : [])),
    ...grid.map(({ axis, atM }) => lineAt(axis, atM)),
    ...[from, first].flatMap((each) => (each ? [lineAt('x', each[0]), lineAt('y', each[1])] : [])),
  ].filter((line) => distanceToSegment(pointer, line) <= reachM);
  const crossings = lines.flatMap((line, index) =>
    lines.slice(index + 1).map((other) => intersection(line, other)),
  );
  const crossed = nearest(
    crossings.filter((each) => each !== null),
    1.5 * reachM,
  );
  if (crossed) return { point: toMillimetre(crossed), to: 'crossing' };

  const line = leastBy(lines, (each) => distanceToSegment(pointer, each));
  if (line) return { point: toMillimetre(pointOn(line, stepped(distanceAlong(line, pointer)))), to: 'line' };
  return { point: toMillimetre([stepped(pointer[0]), stepped(pointer[1])]), to: 'step' };
}
