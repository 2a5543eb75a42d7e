import { actingStress, CIRCLE_SHARE, momentAtEdge, shareByShear } from '../../code/punching.ts';
import { stated, type Step } from '../../core/formula.ts';
import { memoised, worstOf } from '../../core/select.ts';
import type { Point } from '../../section/geometry/plane.ts';
import type { Forces } from '../../section/solver/state.ts';
import { dot } from '../geometry.ts';
import { text } from '../texts.ts';
import {
  type CriticalContour,
  firstMoment,
  inwardOf,
  lengthOf,
  plasticModulus,
  type Surroundings,
  widthAlong,
} from './contours.ts';

export interface Stressed {
  column: Surroundings;
  contour: CriticalContour;
  d: number;
  /** The share of the contour that counts, where radial lines of reinforcement are far apart. */
  effective: number;
  /** With the free sides unknown: a moment whose two parts are taken to turn into the slab. */
  turningIn: Point | null;
}

interface Term {
  k: number;
  m: number;
  wp: number;
}

const [X, Y] = [inwardOf['-x'], inwardOf['-y']];

/** Towards where the moments put the load. */
export const turningOf = ({ n, mx, my }: Forces): Point => (n < 0 ? [-my, -mx] : [my, mx]);

/** τSd of 19.5.2 on one contour, for any forces. */
export function stressOn(stressed: Stressed): (forces: Forces, steps?: Step[]) => number {
  const { column, contour, d, effective, turningIn } = stressed;
  const length = lengthOf(contour.reduced);
  const u = effective * length;
  const isCircle = column.radius > 0;
  const modulus = memoised((heading: Point) => effective * plasticModulus(contour.whole, heading));
  const eccentricity = memoised((heading: Point) => firstMoment(contour.reduced, heading) / length);
  const across = (heading: Point): Point => (heading[0] === 0 ? X : Y);
  const termOf = (heading: Point, m: number, halved = 1): Term => {
    const ratio = widthAlong(column, heading) / (halved * widthAlong(column, across(heading)));
    return { k: isCircle ? CIRCLE_SHARE : shareByShear(ratio), m: Math.abs(m), wp: modulus(heading) };
  };

  const interior = (moment: Point): Term[] => {
    if (!isCircle) return [termOf(X, moment[0]), termOf(Y, moment[1])];
    const resultant = termOf(X, Math.hypot(...moment));
    return [{ ...resultant, wp: Math.min(resultant.wp, modulus(Y)) }];
  };
  const atEdge = (inward: Point, f: number, moment: Point, steps?: Step[]): Term[] => {
    const m = (turningIn && dot(turningIn, inward) < 0 ? -1 : 1) * dot(moment, inward);
    const label = text('punching.step.eccentricity');
    // A moment that turns outward gains nothing from the contour's eccentricity.
    const e = m > 0 ? stated({ label, symbol: 'e^*', unit: 'cm' }, eccentricity(inward), steps) : 0;
    const normal = termOf(inward, m > 0 ? momentAtEdge({ m, f, e }, steps) : m);
    // A corner is verified once for each free edge, with the moment normal to it (19.5.2.4).
    if (column.freeSides.some((side) => dot(inwardOf[side], inward) === 0)) return [normal];
    return [normal, termOf(across(inward), dot(moment, across(inward)), 2)];
  };

  return (forces, steps) => {
    if (!(u > 0)) return Infinity;
    const f = stated(
      { label: text('punching.step.force'), symbol: 'F_{Sd}', unit: 'kN' },
      Math.abs(forces.n),
      steps,
    );
    const moment = turningOf(forces);
    stated({ label: text('punching.step.perimeter'), symbol: 'u', unit: 'cm', clause: '19.5.2' }, u, steps);
    const stressWith = (inward?: Point, shown?: Step[]): number => {
      const terms = (inward ? atEdge(inward, f, moment, shown) : interior(moment)).filter(({ m }) => m !== 0);
      const values = { f, u, d, k1: 0, m1: 0, wp1: 0, k2: 0, m2: 0, wp2: 0 };
      terms.forEach(({ k, m, wp }, i) => {
        const index = i === 0 ? 1 : 2;
        const share = {
          label: text('punching.step.share'),
          symbol: `K_${index}`,
          unit: '',
          clause: '19.5.2.2',
        };
        const label = text('punching.step.modulus');
        values[`k${index}`] = stated(share, k, shown);
        values[`m${index}`] = m;
        values[`wp${index}`] = stated(
          { label, symbol: `W_{p${index}}`, formula: '\\int |e|\\,d\\ell', unit: 'cm²' },
          wp,
          shown,
        );
      });
      return actingStress[terms.length]!(values, shown);
    };
    const inwards = column.freeSides.map((side) => inwardOf[side]);
    return stressWith(
      inwards.length > 1 ? worstOf(inwards, (inward) => stressWith(inward)) : inwards[0],
      steps,
    );
  };
}
