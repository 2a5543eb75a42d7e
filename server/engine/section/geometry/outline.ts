import type { Shape } from '../fields.ts';
import {
  boundsOf,
  distance,
  distanceToRings,
  encloses,
  perimeterOf,
  type Point,
  type Ring,
  signedArea,
  withoutRepeats,
} from './plane.ts';

/** The gross concrete section, in cm from the bottom left of its bounding box. */
export interface Outline {
  /** The outer ring anticlockwise, then the holes clockwise. Those of a circle are inscribed, for drawing. */
  rings: Ring[];
  /** Set for a circle, which is integrated as one and not as a polygon. */
  circle: { radiusCm: number; innerRadiusCm: number } | null;
  widthCm: number;
  heightCm: number;
  areaCm2: number;
  /** Of the outer ring. */
  perimeterCm: number;
  centroidCm: { x: number; y: number };
  /** ∫y² dA about the centroid: it goes with mx. */
  ixCm4: number;
  /** ∫x² dA */
  iyCm4: number;
  /** ∫xy dA */
  ixyCm4: number;
}

type CircleShape = Extract<Shape, { shape: 'circle' }>;

const CIRCLE_SIDES = 72;

function ringThrough(xs: number[], ys: number[]): Ring {
  return xs.map((x, i) => [x, ys[i]!]);
}

function ringsOf(shape: Exclude<Shape, CircleShape>): Ring[] {
  if (shape.shape === 'polygon') return [shape.outlineCm, ...(shape.holesCm ?? [])];
  const { widthCm: b, heightCm: h } = shape;
  if (shape.shape === 'rectangle') return [ringThrough([0, b, b, 0], [0, 0, h, h])];
  const hf = shape.flangeThicknessCm;
  if (shape.shape === 'ell') {
    const bw = shape.webWidthCm;
    return [ringThrough([0, b, b, bw, bw, 0], [0, 0, hf, hf, h, h])];
  }
  const bf = shape.flangeWidthCm;
  const [left, right, soffit] = [(bf - b) / 2, (bf + b) / 2, h - hf];
  return [
    ringThrough([left, right, right, bf, bf, 0, 0, left], [0, 0, soffit, soffit, h, h, soffit, soffit]),
  ];
}

function oriented(ring: Ring, index: number): Ring {
  const isAnticlockwise = signedArea(ring) > 0;
  return isAnticlockwise === (index === 0) ? ring : ring.toReversed();
}

function shifted(rings: Ring[], dx: number, dy: number): Ring[] {
  return rings.map((ring) => ring.map(([x, y]) => [x + dx, y + dy]));
}

/** Green's theorem: `term` is the mean of the integrand over the triangle from the origin to an edge. */
function integral(rings: Ring[], term: (ax: number, ay: number, bx: number, by: number) => number): number {
  let sum = 0;
  for (const ring of rings) {
    let [ax, ay] = ring.at(-1)!;
    for (const [bx, by] of ring) {
      sum += ((ax * by - bx * ay) / 2) * term(ax, ay, bx, by);
      ax = bx;
      ay = by;
    }
  }
  return sum;
}

function polygonOutline(given: Ring[]): Outline {
  const { left, bottom, right, top } = boundsOf(given[0]!);
  const rings = shifted(given.map(withoutRepeats).map(oriented), -left, -bottom);
  const areaCm2 = integral(rings, () => 1);
  const x = integral(rings, (ax, _ay, bx) => (ax + bx) / 3) / areaCm2;
  const y = integral(rings, (_ax, ay, _bx, by) => (ay + by) / 3) / areaCm2;
  const centred = shifted(rings, -x, -y);
  return {
    rings,
    circle: null,
    widthCm: right - left,
    heightCm: top - bottom,
    areaCm2,
    perimeterCm: perimeterOf(rings[0]!),
    centroidCm: { x, y },
    ixCm4: integral(centred, (_ax, ay, _bx, by) => (ay * ay + ay * by + by * by) / 6),
    iyCm4: integral(centred, (ax, _ay, bx) => (ax * ax + ax * bx + bx * bx) / 6),
    ixyCm4: integral(centred, (ax, ay, bx, by) => (2 * ax * ay + ax * by + bx * ay + 2 * bx * by) / 12),
  };
}

function circleOutline({ diameterCm, innerDiameterCm = 0 }: CircleShape): Outline {
  const [radiusCm, innerRadiusCm] = [diameterCm / 2, innerDiameterCm / 2];
  const inscribed = (radius: number): Ring =>
    Array.from({ length: CIRCLE_SIDES }, (_, i) => {
      const angle = (2 * Math.PI * i) / CIRCLE_SIDES;
      return [radiusCm + radius * Math.cos(angle), radiusCm + radius * Math.sin(angle)];
    });
  const inertia = (Math.PI * (radiusCm ** 4 - innerRadiusCm ** 4)) / 4;
  return {
    rings: (innerRadiusCm > 0 ? [radiusCm, innerRadiusCm] : [radiusCm]).map(inscribed).map(oriented),
    circle: { radiusCm, innerRadiusCm },
    widthCm: diameterCm,
    heightCm: diameterCm,
    areaCm2: Math.PI * (radiusCm ** 2 - innerRadiusCm ** 2),
    perimeterCm: Math.PI * diameterCm,
    centroidCm: { x: radiusCm, y: radiusCm },
    ixCm4: inertia,
    iyCm4: inertia,
    ixyCm4: 0,
  };
}

/** The shape must be free of `shapeProblems`. */
export function outlineOf(shape: Shape): Outline {
  return shape.shape === 'circle' ? circleOutline(shape) : polygonOutline(ringsOf(shape));
}

/** From a point to the nearest face, holes included. It is negative outside the concrete. */
export function depthInsideCm({ rings, circle }: Outline, xCm: number, yCm: number): number {
  const point: Point = [xCm, yCm];
  if (circle) {
    const { radiusCm, innerRadiusCm } = circle;
    const fromCentre = distance(point, [radiusCm, radiusCm]);
    return Math.min(radiusCm - fromCentre, innerRadiusCm > 0 ? fromCentre - innerRadiusCm : Infinity);
  }
  const nearest = distanceToRings(point, rings);
  const isInside = rings.filter((ring) => encloses(ring, point)).length % 2 === 1;
  return isInside ? nearest : -nearest;
}
