import { memoised, memoisedOn } from '../../../../core/select.ts';
import { edgesOf, type Ring } from '../../../../section/geometry/plane.ts';
import type { Axis } from '../../axes.ts';
import type { ColumnMember } from '../../fields.ts';
import type { Geometry } from '../../geometry.ts';
import { layoutOf, unheldBars } from '../detailing/layout.ts';

/** What resists the shear that goes with one moment. Lengths are in cm. */
export interface ShearWeb {
  bw: number;
  d: number;
  /** From the centroid to the bars at depth d. */
  chord: number;
  /** The legs of the outer stirrup that a crack cuts, each by its share along the shear. */
  outerLegs: number;
}

/** The legs that the member's data guarantees, and those that it leaves room for. */
export interface LegRange {
  least: number;
  most: number;
}

const EDGE_CM = 1e-6;
/** The mean share along the shear of a hoop that a crack cuts anywhere over its depth. */
const HOOP_SHARE = Math.PI / 4;

const levelIndex = (axis: Axis): 0 | 1 => (axis === 'mx' ? 1 : 0);

function crossings(ring: Ring, axis: Axis, level: number): { signed: number; share: number }[] {
  const [along, across] = axis === 'mx' ? ([1, 0] as const) : ([0, 1] as const);
  return edgesOf(ring)
    .filter(([from, to]) => from[along] < level !== to[along] < level)
    .map(([from, to]) => {
      const [rise, run] = [to[along] - from[along], to[across] - from[across]];
      const at = from[across] + (run * (level - from[along])) / rise;
      return { signed: Math.sign(rise) * at, share: Math.abs(rise) / Math.hypot(rise, run) };
    });
}

/**
 * bw is the least width between the chords (17.4.2.2). Any row of bars past mid-depth may be the tension
 * chord, and the one with the largest bw·d is taken: the outermost in a rectangle, an inner one in a circle.
 */
function webTowards(geometry: Geometry, axis: Axis, sense: 1 | -1): ShearWeb | undefined {
  const { rings, centroidCm } = geometry.section.outline;
  const h = 100 * geometry.depth[axis];
  const depthOf = (level: number): number => (sense > 0 ? h - level : level);
  const cutAt = (depth: number): { depth: number; width: number } => {
    const cut = rings.flatMap((ring) => crossings(ring, axis, depthOf(depth)));
    return { depth, width: Math.abs(cut.reduce((sum, { signed }) => sum + signed, 0)) };
  };
  const corners = new Set(rings.flat().map((point) => depthOf(point[levelIndex(axis)])));
  const cuts = [...corners].flatMap((depth) => [cutAt(depth - EDGE_CM), cutAt(depth + EDGE_CM)]);
  const rows = new Set(geometry.bars.map(({ xCm, yCm }) => depthOf(axis === 'mx' ? yCm : xCm)));
  const centroid = depthOf(axis === 'mx' ? centroidCm.y : centroidCm.x);
  const [best] = [...rows]
    .filter((d) => d > h / 2)
    .map((d) => {
      const top = Math.min(h - d, d / 3);
      const between = [cutAt(top), cutAt(d), ...cuts.filter(({ depth }) => depth > top && depth < d)];
      return { d, narrowest: between.reduce((a, b) => (b.width < a.width ? b : a)) };
    })
    .sort((a, b) => b.d * b.narrowest.width - a.d * a.narrowest.width);
  if (!best) return undefined;
  const { d, narrowest } = best;
  const legs = crossings(rings[0] ?? [], axis, depthOf(narrowest.depth));
  const isRound = layoutOf(geometry).corners.length === 0;
  const outerLegs = legs.reduce((sum, { share }) => sum + (isRound ? HOOP_SHARE : share), 0);
  return { bw: narrowest.width, d, chord: Math.max(...rows) - centroid, outerLegs };
}

function weakerWeb(geometry: Geometry, axis: Axis): ShearWeb | undefined {
  const webs = ([1, -1] as const).flatMap((sense) => webTowards(geometry, axis, sense) ?? []);
  return webs.sort((a, b) => a.bw * a.d - b.bw * b.d)[0];
}

const websOf = memoisedOn((geometry: Geometry) => memoised((axis: Axis) => weakerWeb(geometry, axis)));

/** The weaker of the two senses. Undefined when no bar stands off mid-depth. */
export const webOf = (geometry: Geometry, axis: Axis): ShearWeb | undefined => websOf(geometry)(axis);

/** In a rectangle, the cross ties that can run along the shear: one for each facing pair of inner bars. */
export function roomForCrossTies(geometry: Geometry, axis: Axis): number {
  const { perimeter, corners } = layoutOf(geometry);
  const { widthCm, heightCm } = geometry.section.outline;
  const onFacesAcross = perimeter.filter((bar) => {
    const fromSides = Math.min(bar.xCm, widthCm - bar.xCm);
    const fromEnds = Math.min(bar.yCm, heightCm - bar.yCm);
    return !corners.includes(bar) && fromEnds < fromSides === (axis === 'mx');
  });
  return Math.ceil(onFacesAcross.length / 2);
}

/** `crossTies` does not say which way they run, so only those that cannot run the other way are sure. */
export function legsOf(
  geometry: Geometry,
  { crossTies, legsX, legsY, diameterMm }: NonNullable<ColumnMember['stirrups']>,
  axis: Axis,
  { outerLegs }: ShearWeb,
): LegRange {
  const given = axis === 'mx' ? legsY : legsX;
  if (given !== undefined) {
    // Each leg past the outer stirrup's is a cross tie, so there are no more of them than were stated.
    const legs = Math.min(given - Math.max(2 - outerLegs, 0), outerLegs + (crossTies ?? Infinity));
    return { least: legs, most: legs };
  }
  if (!geometry.rectangular) {
    const implied = Math.ceil(unheldBars(layoutOf(geometry), diameterMm).length / 2);
    return { least: outerLegs, most: outerLegs + (crossTies ?? implied) };
  }
  const along = roomForCrossTies(geometry, axis);
  const across = roomForCrossTies(geometry, axis === 'mx' ? 'my' : 'mx');
  return {
    least: outerLegs + Math.min(Math.max((crossTies ?? 0) - across, 0), along),
    most: outerLegs + Math.min(crossTies ?? along, along),
  };
}
