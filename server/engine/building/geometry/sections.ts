import { sumOf } from '../../core/select.ts';
import type { Shape } from '../../section/fields.ts';
import { type Outline, outlineOf } from '../../section/geometry/outline.ts';
import { edgesOf, perimeterOf, type Ring } from '../../section/geometry/plane.ts';
import { areaOf, convexCells } from './polygons.ts';

/** The gross section, in m. */
export interface Section {
  area: number;
  /** ∫y², ∫x² and ∫xy about the centroid. */
  ix: number;
  iy: number;
  ixy: number;
  /** St Venant's constant. */
  torsion: number;
  /** Along x and y. */
  shearArea: readonly [number, number];
  /** Overall, but a tee's is that of its web. */
  width: number;
  height: number;
  /** Convex, about the centroid. */
  cells: Ring[];
}

/** The series of the theory of elasticity (Timoshenko and Goodier, §109). */
function rectangleTorsion(long: number, short: number): number {
  const series = sumOf([1, 3, 5, 7, 9, 11], (n) => Math.tanh((n * Math.PI * long) / (2 * short)) / n ** 5);
  return ((long * short ** 3) / 3) * (1 - (192 / Math.PI ** 5) * (short / long) * series);
}

/**
 * In cm⁴. An open section is the rectangle of its area and perimeter, which tends to Σb·t³/3; a closed one follows
 * Bredt; a compact one, St Venant's A⁴/(4π²·Ip).
 */
function torsionConstant({
  circle,
  rings: [outer = [], ...holes],
  areaCm2,
  perimeterCm,
  ixCm4,
  iyCm4,
}: Outline): number {
  const polar = ixCm4 + iyCm4;
  if (circle) return polar;
  const compact = (area: number): number => area ** 4 / (4 * Math.PI ** 2 * polar);
  if (holes.length > 0) {
    const enclosed = areaOf(outer) - areaCm2 / 2;
    const wall = (perimeterCm + sumOf(holes, perimeterOf)) / 2;
    return Math.min(polar, (4 * enclosed ** 2 * areaCm2) / wall ** 2);
  }
  const spread = (perimeterCm / 4) ** 2 - areaCm2;
  if (spread < -1e-9 * areaCm2) return compact(areaCm2);
  const half = Math.sqrt(Math.max(0, spread));
  return rectangleTorsion(perimeterCm / 4 + half, perimeterCm / 4 - half);
}

/** 5/6 of the area, shared out by how much of the faces runs each way. A rectangle has all of it both ways. */
function shearAreas({ rings, circle }: Outline, area: number): [number, number] {
  const edges = rings.flatMap(edgesOf);
  if (circle || edges.length <= 4) return [(5 / 6) * area, (5 / 6) * area];
  const [x = 0, y = 0] = ([0, 1] as const).map((axis) =>
    sumOf(edges, ([from, to]) => Math.abs(to[axis] - from[axis])),
  );
  return [((5 / 6) * area * x) / (x + y), ((5 / 6) * area * y) / (x + y)];
}

function sectionOf(shape: Shape): Section {
  const outline = outlineOf(shape);
  const { centroidCm, circle } = outline;
  const [outer = [], ...holes] = outline.rings.map((ring): Ring =>
    ring.map(([x, y]) => [(x - centroidCm.x) / 100, (y - centroidCm.y) / 100]),
  );
  const area = outline.areaCm2 / 1e4;
  return {
    area,
    ix: outline.ixCm4 / 1e8,
    iy: outline.iyCm4 / 1e8,
    ixy: outline.ixyCm4 / 1e8,
    torsion: torsionConstant(outline) / 1e8,
    shearArea: shearAreas(outline, area),
    width: (shape.shape === 'tee' ? shape.widthCm : outline.widthCm) / 100,
    height: outline.heightCm / 100,
    cells: circle ? [outer.filter((_, index) => index % 3 === 0)] : convexCells(outer, holes),
  };
}

/** A building repeats a few sections many times. */
export function sectionFinder(): (shape: Shape) => Section {
  const known = new Map<string, Section>();
  return (shape) => {
    const key = JSON.stringify(shape);
    if (!known.has(key)) known.set(key, sectionOf(shape));
    return known.get(key)!;
  };
}
