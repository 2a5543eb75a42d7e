import { minus, times, type Vector } from '../frame/model.ts';
import { axisOf, directionOf, distanceAlong } from '../geometry/polygons.ts';
import { sectionFinder } from '../geometry/sections.ts';
import type { BuildingInput } from '../input.ts';
import type { CaseResult, FrameResult } from './cases.ts';
import { rounded } from './forces.ts';
import type { Station } from './stations.ts';

/** Points along a bar of the frame, from node to node, and how far each moves. */
export interface DeformedBar {
  member: string;
  pointsM: Vector[];
  displacementsMm: Vector[];
}

type Bar = FrameResult['bars'][number];
type Solved = Pick<CaseResult, 'columns' | 'beams' | 'displacementsMm'>;

/** In 1/m, pointing to the inside of the bend, at a distance from the bar's start. */
type Curvature = (x: number) => Vector;

const PIECES = 8;
const STEPS = 32;
/** In m. A node that is further off its bar's axis is joined to it by an arm. */
const OFF_AXIS = 0.01;

const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const plus = (a: Vector, b: Vector, factor: number): Vector => minus(a, times(b, -factor));

/** The cubic that has the moments and the shears of the stations on each side. */
function momentAt(stations: readonly Station[], x: number): number {
  const next = stations.findIndex(({ atM }) => atM > x);
  const [a, b] = [stations[next - 1], stations[next]];
  if (!a || !b) return 0;
  const length = b.atM - a.atM;
  const t = (x - a.atM) / length;
  const slope = (b.mx - a.mx) / length;
  const bulge = t * (1 - t) * ((1 - t) * ((a.v ?? slope) - slope) - t * ((b.v ?? slope) - slope));
  return a.mx + length * (t * slope + bulge);
}

function curvatureFinder(input: BuildingInput, solved: Solved): (bar: Bar, length: number) => Curvature {
  const sectionOf = sectionFinder();
  const byName = <Each extends { name: string }>(list: readonly Each[]): Map<string, Each> =>
    new Map(list.map((each) => [each.name, each]));
  const [beams, columns] = [byName(input.beams), byName(input.columns)];
  const [beamForces, columnForces] = [byName(solved.beams), byName(solved.columns)];
  return ({ member, startM }, length) => {
    const [beam, stations] = [beams.get(member), beamForces.get(member)?.stations];
    if (beam && stations) {
      const rigidity = 1000 * beam.ecsMPa * sectionOf(beam.section).ix;
      const from = distanceAlong(axisOf(beam.place.startM, beam.place.endM), [startM[0], startM[1]]);
      return (x) => [0, 0, momentAt(stations, from + x) / rigidity];
    }
    const [column, forces] = [columns.get(member), columnForces.get(member)];
    if (!column || !forces) return () => [0, 0, 0];
    const { ix, iy, ixy } = sectionOf(column.section);
    const [cos, sin] = directionOf(column.place.rotationDeg ?? 0);
    const divisor = 1000 * column.ecsMPa * (ix * iy - ixy * ixy);
    return (x) => {
      const at = (key: 'mx' | 'my'): number =>
        forces.base[key] + ((forces.top[key] - forces.base[key]) * x) / length;
      const toX = (at('my') * ix - at('mx') * ixy) / divisor;
      const toY = (at('mx') * iy - at('my') * ixy) / divisor;
      return [toX * cos - toY * sin, toX * sin + toY * cos, 0];
    };
  };
}

/**
 * The elastic lines of one load case at service stiffness: M/EI integrated twice between the displaced nodes, with none
 * in a rigid joint. It is for drawing, and takes a column's moments as straight between its ends.
 */
export function deformedShape(
  input: BuildingInput,
  { nodes, bars }: FrameResult,
  solved: Solved,
): DeformedBar[] {
  const curvatureOf = curvatureFinder(input, solved);
  const moveOf = (node: number): Vector =>
    solved.displacementsMm.slice(3 * node, 3 * node + 3) as unknown as Vector;
  return bars.map((bar) => {
    const chord = minus(bar.endM, bar.startM);
    const length = Math.hypot(...chord);
    const along = times(chord, 1 / length);
    const [start, end] = bar.nodes.map((node) => ({ at: nodes[node]!.atM, move: moveOf(node) }));
    const [from = 0, to = 0] = [start!, end!].map(({ at }) => dot(minus(at, bar.startM), along));
    const curvature = curvatureOf(bar, length);
    const kinks = Array.from({ length: STEPS }, (_, step) => {
      const x = ((step + 0.5) * length) / STEPS;
      return { share: (x - from) / (to - from), angle: times(curvature(x), length / STEPS) };
    });
    const line = Array.from({ length: PIECES + 1 }, (_, piece) => {
      const t = piece / PIECES;
      const move = kinks.reduce(
        (sum, { share, angle }) =>
          plus(sum, angle, -1000 * (to - from) * Math.min(t, share) * (1 - Math.max(t, share))),
        plus(start!.move, minus(end!.move, start!.move), t),
      );
      return { at: plus(bar.startM, along, from + t * (to - from)), move };
    });
    const armTo = (node: (typeof line)[number], index: number): typeof line =>
      Math.hypot(...minus(node.at, line.at(index)!.at)) > OFF_AXIS ? [node] : [];
    const points = [...armTo(start!, 0), ...line, ...armTo(end!, -1)];
    const short = ([x, y, z]: Vector): Vector => [rounded(x), rounded(y), rounded(z)];
    return {
      member: bar.member,
      pointsM: points.map(({ at }) => short(at)),
      displacementsMm: points.map(({ move }) => short(move)),
    };
  });
}
