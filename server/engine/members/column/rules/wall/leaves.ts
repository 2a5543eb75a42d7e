import { areaOfBar, type PlacedBar } from '../../../../section/geometry/section.ts';
import { distance, type Edge, edgesOf, type Point, type Ring } from '../../../../section/geometry/plane.ts';
import type { Geometry } from '../../geometry.ts';

/** A straight part of a wall, in cm. `along` runs from `origin` on one face, and the concrete lies to its left. */
export interface Leaf {
  origin: Point;
  along: Point;
  lengthCm: number;
  thicknessCm: number;
}

/** A vertical slice of a leaf, with its bars in a section of its own whose y runs across the thickness. */
export interface Strip {
  widthCm: number;
  /** On its two faces, at mid-width, in the wall's coordinates. */
  faces: [Point, Point];
  corners: Ring;
  bars: PlacedBar[];
}

const SLACK_CM = 0.01;
const WIDEST_STRIP_CM = 100;
const WIDEST_BAR_SPACING_CM = 40;

const pointOf = ({ origin: [x, y], along: [cos, sin] }: Leaf, u: number, v: number): Point => [
  x + u * cos - v * sin,
  y + u * sin + v * cos,
];

const localTo = ({ origin, along: [cos, sin] }: Pick<Leaf, 'origin' | 'along'>, [x, y]: Point): Point => [
  (x - origin[0]) * cos + (y - origin[1]) * sin,
  (y - origin[1]) * cos - (x - origin[0]) * sin,
];

function holds(leaf: Leaf, point: Point): boolean {
  const [u, v] = localTo(leaf, point);
  return Math.min(u, v, leaf.lengthCm - u, leaf.thicknessCm - v) > -SLACK_CM;
}

/** The rectangle behind a face, as thick as the wall is at its thinnest there. */
function behind([origin, end]: Edge, edges: readonly Edge[]): Leaf {
  const lengthCm = distance(origin, end);
  const along: Point = [(end[0] - origin[0]) / lengthCm, (end[1] - origin[1]) / lengthCm];
  const facing = edges.flatMap(([from, to]) => {
    const [[u0, v0], [u1, v1]] = [localTo({ origin, along }, from), localTo({ origin, along }, to)];
    const [low, high] = [Math.max(u1, 0), Math.min(u0, lengthCm)];
    const middle = v1 + ((v0 - v1) * ((low + high) / 2 - u1)) / (u0 - u1);
    const isOpposite = high - low > SLACK_CM && u0 - u1 > Math.abs(v0 - v1) && middle > SLACK_CM;
    return isOpposite ? [middle] : [];
  });
  return { origin, along, lengthCm, thicknessCm: Math.min(...facing) };
}

/** Corners that lie on a straight face do not end it. */
function facesOf(ring: readonly Point[]): Edge[] {
  const turns = ring.filter((corner, i) => {
    const [before, after] = [ring.at(i - 1)!, ring[(i + 1) % ring.length]!];
    return distance(before, corner) + distance(corner, after) - distance(before, after) > 1e-6;
  });
  return edgesOf(turns);
}

function behindEachFace({ section: { outline } }: Geometry): Leaf[] {
  const edges = outline.circle ? [] : outline.rings.flatMap(facesOf);
  return edges.map((edge) => behind(edge, edges));
}

/** Empty for a round wall. */
export function leavesOf(geometry: Geometry): Leaf[] {
  const leaves: Leaf[] = [];
  const candidates = behindEachFace(geometry).filter((leaf) => leaf.lengthCm >= 2 * leaf.thicknessCm);
  for (const leaf of candidates.sort((a, b) => b.lengthCm - a.lengthCm)) {
    const diagonal = [pointOf(leaf, 0, 0), pointOf(leaf, leaf.lengthCm, leaf.thicknessCm)];
    if (!leaves.some((longer) => diagonal.every((corner) => holds(longer, corner)))) leaves.push(leaf);
  }
  return leaves;
}

/** The least thickness of what is no leaf, such as a column at a wall's end. In cm. */
export function thinnestBeside(leaves: readonly Leaf[], geometry: Geometry): number {
  const others = behindEachFace(geometry).filter(
    (part) => !leaves.some((leaf) => holds(leaf, pointOf(part, part.lengthCm / 2, 0))),
  );
  return Math.min(...others.map(({ thicknessCm }) => thicknessCm));
}

/**
 * How many of a leaf's two ends another leaf holds sideways. The standard does not say how long that one must be:
 * a fifth of the height and half the thickness are from EN 1992-1-1, 12.6.5.1.
 */
export function heldEnds(leaf: Leaf, leaves: readonly Leaf[], heightCm: number): number {
  const { lengthCm, thicknessCm, along } = leaf;
  const braces = leaves.filter(
    (other) =>
      Math.abs(along[0] * other.along[0] + along[1] * other.along[1]) < Math.SQRT1_2 &&
      other.lengthCm >= heightCm / 5 &&
      other.thicknessCm >= thicknessCm / 2,
  );
  return [0, lengthCm].filter((u) => braces.some((other) => holds(other, pointOf(leaf, u, thicknessCm / 2))))
    .length;
}

/** Equal strips no wider than 3h or 100 cm. A bar serves the widest spacing that bars may have, so strips share it. */
export function stripsOf(leaf: Leaf, { bars }: Geometry): Strip[] {
  const { lengthCm, thicknessCm } = leaf;
  const count = Math.ceil(lengthCm / Math.min(3 * thicknessCm, WIDEST_STRIP_CM) - 1e-9);
  const widthCm = lengthCm / count;
  const reach = Math.min(2 * thicknessCm, WIDEST_BAR_SPACING_CM) / 2;
  const inside = bars.filter(({ xCm, yCm }) => holds(leaf, [xCm, yCm]));
  return Array.from({ length: count }, (_, index) => {
    const middle = (index + 0.5) * widthCm;
    const shared = inside.flatMap((bar) => {
      const [u, yCm] = localTo(leaf, [bar.xCm, bar.yCm]);
      const [from, to] = [Math.max(0, u - reach), Math.min(lengthCm, u + reach)];
      const share = (Math.min(to, middle + widthCm / 2) - Math.max(from, middle - widthCm / 2)) / (to - from);
      return share > 0 ? [{ ...bar, xCm: widthCm / 2, yCm, areaCm2: share * areaOfBar(bar) }] : [];
    });
    const across = (u: number): [Point, Point] => [pointOf(leaf, u, 0), pointOf(leaf, u, thicknessCm)];
    const corners = [...across(index * widthCm), ...across((index + 1) * widthCm).toReversed()];
    return { widthCm, faces: across(middle), corners, bars: shared };
  });
}
