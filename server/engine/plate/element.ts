import { distance, type Point, type Ring } from '../section/geometry/plane.ts';
import { minus, tangentOf } from './geometry.ts';

/** In kN·m: mx = x·κx + coupling·κy, and mxy = twist·κxy, where κxy is twice the twist. */
export interface Rigidity {
  x: number;
  y: number;
  coupling: number;
  twist: number;
  /** The direction of its x, in which the moments come too. */
  heading?: Point;
}

/** 14.7.3 */
export const POISSON = 0.2;

export function solidRigidity(modulusMPa: number, thicknessCm: number): Rigidity {
  const d = (1000 * modulusMPa * (thicknessCm / 100) ** 3) / (12 * (1 - POISSON ** 2));
  return { x: d, y: d, coupling: POISSON * d, twist: ((1 - POISSON) * d) / 2 };
}

/** Each corner has the deflection w, downward, and its slopes along x and y. */
export interface Element {
  stiffness: Float64Array;
  /** Rows that give mx, my and mxy at each corner in turn. Sagging is positive. */
  moments: Float64Array;
}

/** The quadratic shape functions of a cell: its corners, then the middles of its sides. */
interface Family {
  corners: Point[];
  /** Equal weights, which add up to `area` in natural coordinates. */
  samples: Point[];
  area: number;
  gradients: (at: Point) => Point[];
}

const triangle: Family = {
  corners: [
    [0, 0],
    [1, 0],
    [0, 1],
  ],
  samples: [
    [0.5, 0],
    [0.5, 0.5],
    [0, 0.5],
  ],
  area: 0.5,
  gradients: ([s, t]) => {
    const r = 1 - s - t;
    return [
      [1 - 4 * r, 1 - 4 * r],
      [4 * s - 1, 0],
      [0, 4 * t - 1],
      [4 * (r - s), -4 * s],
      [4 * t, 4 * s],
      [-4 * t, 4 * (r - t)],
    ];
  },
};

const SQUARE: Point[] = [
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, 1],
];
const unit = ([s, t]: Point): Point => [(s + 1) / 2, (t + 1) / 2];

const quadrilateral: Family = {
  corners: SQUARE.map(unit),
  samples: SQUARE.map(([s, t]) => unit([s / Math.sqrt(3), t / Math.sqrt(3)])),
  area: 1,
  gradients: (at) => {
    const [s, t] = [2 * at[0] - 1, 2 * at[1] - 1];
    return [
      ...SQUARE.map(([a, b]): Point => [
        (a * (1 + b * t) * (2 * a * s + b * t)) / 2,
        (b * (1 + a * s) * (a * s + 2 * b * t)) / 2,
      ]),
      [-2 * s * (1 - t), s * s - 1],
      [1 - t * t, -2 * t * (1 + s)],
      [-2 * s * (1 + t), 1 - s * s],
      [t * t - 1, -2 * t * (1 - s)],
    ];
  },
};

/** The two slopes at each corner and mid-side. Along a side w is cubic, and the slope across it is linear. */
function slopeRows(corners: Ring): Float64Array[][] {
  const count = corners.length;
  const blank = (): Float64Array[] => [new Float64Array(3 * count), new Float64Array(3 * count)];
  const atCorners = corners.map((_, i) =>
    blank().map((row, axis) => row.fill(1, 3 * i + 1 + axis, 3 * i + 2 + axis)),
  );
  const atSides = corners.map((from, i) => {
    const j = (i + 1) % count;
    const tangent = tangentOf([from, corners[j]!]);
    return blank().map((row, axis) => {
      row[3 * j] = (1.5 * tangent[axis]!) / distance(from, corners[j]!);
      row[3 * i] = -row[3 * j]!;
      for (const other of [0, 1]) {
        const share = (other === axis ? 0.5 : 0) - 0.75 * tangent[axis]! * tangent[other]!;
        row[3 * i + 1 + other] = row[3 * j + 1 + other] = share;
      }
      return row;
    });
  });
  return [...atCorners, ...atSides];
}

/**
 * A rectangle's twist is right only on average, and at a slab's border no neighbour evens it out. With this row added
 * to ∂²w/∂s∂t at a corner, it is right for any cubic. `u` and `v` are the sides along s and t.
 */
function missingTwist([s, t]: Point, u: Point, v: Point): number[] {
  return SQUARE.flatMap(([a, b]) => [
    -a * b,
    ...[0, 1].map((axis) => ((a === s ? b * u[axis]! : 0) + (b === t ? a * v[axis]! : 0)) / 2),
  ]);
}

/** The discrete Kirchhoff triangle and rectangle (Batoz, Bathe and Ho, 1980; Batoz and Ben Tahar, 1982). */
export function elementOf(corners: Ring, rigidity: Rigidity): Element {
  const family = corners.length === 3 ? triangle : quadrilateral;
  const size = 3 * corners.length;
  const [u, v] = [minus(corners[1]!, corners[0]!), minus(corners.at(-1)!, corners[0]!)];
  const [cos, sin] = rigidity.heading ?? [1, 0];
  const jacobian = u[0] * v[1] - u[1] * v[0];
  const slopes = slopeRows(corners);
  const alongHeading = ([ds, dt]: Point): Point => {
    const [dx, dy] = [(v[1] * ds - u[1] * dt) / jacobian, (u[0] * dt - v[0] * ds) / jacobian];
    return [cos * dx + sin * dy, cos * dy - sin * dx];
  };

  const curvaturesAt = (at: Point): Float64Array => {
    const rows = new Float64Array(3 * size);
    family.gradients(at).forEach((gradient, node) => {
      const [dAlong, dAcross] = alongHeading(gradient);
      const [alongX, alongY] = slopes[node] as [Float64Array, Float64Array];
      for (let k = 0; k < size; k++) {
        const along = cos * alongX[k]! + sin * alongY[k]!;
        const across = cos * alongY[k]! - sin * alongX[k]!;
        rows[k]! -= dAlong * along;
        rows[size + k]! -= dAcross * across;
        rows[2 * size + k]! -= dAcross * along + dAlong * across;
      }
    });
    return rows;
  };
  const curvaturesAtCorner = (corner: number): Float64Array => {
    const rows = curvaturesAt(family.corners[corner]!);
    if (family === triangle) return rows;
    const [s, t] = [alongHeading([1, 0]), alongHeading([0, 1])];
    const shares = [s[0] * t[0], s[1] * t[1], s[0] * t[1] + s[1] * t[0]];
    const twist = missingTwist(SQUARE[corner]!, u, v);
    return rows.map((value, k) => value - 2 * shares[Math.floor(k / size)]! * twist[k % size]!);
  };
  const momentsOf = (curvatures: Float64Array): Float64Array => {
    const rows = new Float64Array(3 * size);
    for (let k = 0; k < size; k++) {
      rows[k] = rigidity.x * curvatures[k]! + rigidity.coupling * curvatures[size + k]!;
      rows[size + k] = rigidity.coupling * curvatures[k]! + rigidity.y * curvatures[size + k]!;
      rows[2 * size + k] = rigidity.twist * curvatures[2 * size + k]!;
    }
    return rows;
  };

  const stiffness = new Float64Array(size * size);
  const weight = (jacobian * family.area) / family.samples.length;
  for (const sample of family.samples) {
    const curvatures = curvaturesAt(sample);
    const moments = momentsOf(curvatures);
    for (let row = 0; row < 3 * size; row += size) {
      for (let i = 0; i < size; i++) {
        for (let j = 0; j < size; j++)
          stiffness[i * size + j]! += weight * curvatures[row + i]! * moments[row + j]!;
      }
    }
  }
  const moments = new Float64Array(size * size);
  corners.forEach((_, i) => moments.set(momentsOf(curvaturesAtCorner(i)), 3 * i * size));
  return { stiffness, moments };
}

/** Makes each shape of one rigidity once, since a grid repeats a few. */
export function elementMaker(): (corners: Ring, rigidity: Rigidity) => Element {
  const known = new Map<string, Element>();
  return (corners, rigidity) => {
    const [x, y] = corners[0]!;
    let key = `${rigidity.x} ${rigidity.y} ${rigidity.twist} ${rigidity.heading?.join()}`;
    for (const corner of corners)
      key += ` ${Math.round(1e9 * (corner[0] - x))} ${Math.round(1e9 * (corner[1] - y))}`;
    let element = known.get(key);
    if (!element) known.set(key, (element = elementOf(corners, rigidity)));
    return element;
  };
}
