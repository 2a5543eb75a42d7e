import { type Outline, outlineOf } from '../../section/geometry/outline.ts';
import { distance, type Point } from '../../section/geometry/plane.ts';
import { type Section, sectionOf } from '../../section/geometry/section.ts';
import type { Bar, Shape } from '../../section/fields.ts';
import { type Axis, type PerAxis, perAxis } from './axes.ts';
import { centreOf, leastThickness, narrowestNeck, type Side, sidesOf } from './rules/detailing/sides.ts';

/** What the column rules read of a section. Lengths are in m unless the name says otherwise. */
export interface Geometry {
  section: Section;
  bars: readonly Bar[];
  /** Of the outer ring, in cm. */
  sides: Side[];
  area: number;
  areaCm2: number;
  steelAreaCm2: number;
  inertia: PerAxis;
  productOfInertia: number;
  gyration: PerAxis;
  /** h, across the axis of bending. */
  depth: PerAxis;
  /** b: the thinnest leg, wall or neck. */
  leastDimensionCm: number;
  /** 2·Ac/u */
  notionalThicknessCm: number;
  rectangular: boolean;
  /** Concrete and steel mirror about the axis, as closely as bars are drawn. */
  symmetric: PerAxis<boolean>;
  /** They mirror exactly about both, so one quadrant stands for the four. */
  doublySymmetric: boolean;
}

const DRAWING_TOLERANCE_CM = 0.2;
const EXACT_CM = 1e-7;

/** How far the section is from being its own mirror image about an axis. */
function asymmetryCm({ rings, centroidCm }: Outline, bars: readonly Bar[], axis: Axis): number {
  const mirrored = ([x, y]: Point): Point =>
    axis === 'mx' ? [x, 2 * centroidCm.y - y] : [2 * centroidCm.x - x, y];
  const mismatch = (points: Point[]): number =>
    points.map(mirrored).reduce((worst, image) => {
      const nearest = points.reduce((least, point) => Math.min(least, distance(point, image)), Infinity);
      return Math.max(worst, nearest);
    }, 0);
  const diameters = [...new Set(bars.map(({ diameterMm }) => diameterMm))];
  const groups = diameters.map((each) => bars.filter(({ diameterMm }) => diameterMm === each).map(centreOf));
  return Math.max(...[rings.flat(), ...groups].map(mismatch));
}

function leastDimensionOf({ circle, rings }: Outline): number {
  if (circle) return circle.innerRadiusCm > 0 ? circle.radiusCm - circle.innerRadiusCm : 2 * circle.radiusCm;
  const sides = rings.map(sidesOf);
  return Math.min(leastThickness(sides.flat()), narrowestNeck(sides));
}

interface Reinforced {
  section: Shape;
  bars: readonly Bar[];
  deductBars?: boolean;
}

function measured(member: Reinforced): Geometry {
  const { bars } = member;
  const outline = outlineOf(member.section);
  const section = sectionOf(outline, bars, member.deductBars);
  const { areaCm2, widthCm, heightCm } = outline;
  const area = areaCm2 / 1e4;
  const inertia = { mx: outline.ixCm4 / 1e8, my: outline.iyCm4 / 1e8 };
  const asymmetry = perAxis((axis) => asymmetryCm(outline, bars, axis));
  return {
    section,
    bars,
    sides: sidesOf(outline.rings[0] ?? []),
    area,
    areaCm2,
    steelAreaCm2: section.steelAreaCm2,
    inertia,
    productOfInertia: outline.ixyCm4 / 1e8,
    gyration: perAxis((axis) => Math.sqrt(inertia[axis] / area)),
    depth: { mx: heightCm / 100, my: widthCm / 100 },
    leastDimensionCm: leastDimensionOf(outline),
    notionalThicknessCm: (2 * areaCm2) / outline.perimeterCm,
    rectangular: areaCm2 > (1 - 1e-9) * widthCm * heightCm,
    symmetric: perAxis((axis) => asymmetry[axis] <= DRAWING_TOLERANCE_CM),
    doublySymmetric: Math.max(asymmetry.mx, asymmetry.my) <= EXACT_CM,
  };
}

const REMEMBERED_SECTIONS = 256;
const known = new Map<string, Geometry>();

/** Like members get the same object, and so share whatever is remembered of it. It holds nothing of the caller's. */
export function geometryOf({ section, bars, deductBars }: Reinforced): Geometry {
  const key = JSON.stringify({ section, bars, deductBars });
  let geometry = known.get(key);
  if (!geometry) {
    if (known.size >= REMEMBERED_SECTIONS) known.clear();
    known.set(key, (geometry = measured(JSON.parse(key) as Reinforced)));
  }
  return geometry;
}

/** Past this ratio of its sides a column is a wall (14.4.2.4). */
export const WALL_RATIO = 5;

/** A wall that is drawn askew is longer than its bounding box. */
export const sideRatio = ({ depth, sides, leastDimensionCm }: Geometry): number =>
  Math.max(100 * depth.mx, 100 * depth.my, ...sides.map(({ length }) => length)) / leastDimensionCm;

export const isWall = (geometry: Geometry): boolean => sideRatio(geometry) > WALL_RATIO + 1e-9;
