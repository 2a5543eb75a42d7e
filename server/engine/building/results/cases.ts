import type { BaseForces } from '../../members/column/base-forces.ts';
import type { Point } from '../../section/geometry/plane.ts';
import { FREEDOMS, type Vector } from '../frame/model.ts';
import type { Response } from '../frame/solver.ts';
import type { Model } from '../geometry/model.ts';
import { type Column, isBeam } from '../geometry/parts.ts';
import { pointOn } from '../geometry/polygons.ts';
import { type ColumnForces, columnForces, rounded } from './forces.ts';
import { swayOf } from './stability.ts';
import { beamStations, type Station } from './stations.ts';

/** For drawings. A bar's ends differ from its nodes by its rigid arms. */
export interface FrameResult {
  nodes: { atM: Vector; diaphragm: number | null; isSupport: boolean }[];
  bars: {
    member: string;
    kind: 'beam' | 'column';
    nodes: readonly [number, number];
    startM: Vector;
    endM: Vector;
  }[];
}

/** What a foundation puts on its column, in plan axes with z up. */
export interface Reaction {
  column: string;
  fx: number;
  fy: number;
  fz: number;
  mx: number;
  my: number;
  mz: number;
}

export interface StoreyForces {
  name: string;
  /** The sums over its columns' bases. The shears point the way that the storey is pushed. */
  n: number;
  vx: number;
  vy: number;
  /** The mean over its columns' tops. */
  swayMm: { x: number; y: number };
}

/** One load case at one stiffness, to first order. */
export interface CaseResult {
  loadCase: string;
  stiffness: 'service' | 'ultimate';
  columns: ({ name: string; swayMm: { x: number; y: number } } & ColumnForces)[];
  beams: { name: string; stations: Station[] }[];
  /** x, y and z of each node in turn. */
  displacementsMm: number[];
  reactions: Reaction[];
  storeys: StoreyForces[];
}

const toMm = (metres: number): number => rounded(1000 * metres, 1e4);

export function frameResult({ frame, owners }: Model): FrameResult {
  const point = ([x, y, z]: Vector): Vector => [rounded(x), rounded(y), rounded(z)];
  return {
    nodes: frame.nodes.map(({ at, diaphragm = null, springs }) => ({
      atM: point(at),
      diaphragm,
      isSupport: springs !== undefined,
    })),
    bars: frame.bars.map(({ nodes, ends }, bar) => ({
      member: owners[bar]!.input.name,
      kind: isBeam(owners[bar]!) ? 'beam' : 'column',
      nodes,
      startM: point(ends[0]),
      endM: point(ends[1]),
    })),
  };
}

/** In the axes of its section. */
export function baseForcesOf({ bar }: Column, response: Response): BaseForces {
  const { n, mx, my, vx, vy } = response.at(bar, 0);
  return { n: rounded(n), mx: rounded(mx), my: rounded(my), hx: rounded(-vx), hy: rounded(-vy) };
}

const topSway = ({ top }: Column, response: Response): Point => swayOf(response, top);

function storeyForces(name: string, columns: readonly Column[], response: Response): StoreyForces {
  let [n, vx, vy, x, y] = [0, 0, 0, 0, 0];
  for (const column of columns) {
    const base = response.at(column.bar, 0);
    const shear = pointOn({ origin: [0, 0], along: column.axis.along }, -base.vx, -base.vy);
    const sway = topSway(column, response);
    n += base.n;
    vx += shear[0];
    vy += shear[1];
    x += sway[0] / columns.length;
    y += sway[1] / columns.length;
  }
  return { name, n: rounded(n), vx: rounded(vx), vy: rounded(vy), swayMm: { x: toMm(x), y: toMm(y) } };
}

export function caseResult(
  model: Model,
  loadCase: string,
  stiffness: CaseResult['stiffness'],
  response: Response,
): CaseResult {
  const { columns, beams, joints, floors } = model;
  const displacementsMm: number[] = [];
  for (let at = 0; at < response.moves.length; at += FREEDOMS) {
    for (let axis = 0; axis < 3; axis++) displacementsMm.push(toMm(response.moves[at + axis]!));
  }
  return {
    loadCase,
    stiffness,
    columns: columns.map((column) => {
      const [x, y] = topSway(column, response);
      const { n, base, top, t } = columnForces(column, response);
      return { name: column.input.name, n, base, top, t, swayMm: { x: toMm(x), y: toMm(y) } };
    }),
    beams: beams.map((beam) => ({ name: beam.input.name, stations: beamStations(beam, response) })),
    displacementsMm,
    reactions: [...response.reactions()].map(([node, values]) => {
      const [fx = 0, fy = 0, fz = 0, mx = 0, my = 0, mz = 0] = values.map((each) => rounded(each));
      return { column: joints[node]!.above[0]!.input.name, fx, fy, fz, mx, my, mz };
    }),
    storeys: floors.map(({ name, columns: own }) => storeyForces(name, own, response)),
  };
}
