import { type Bar, cross, type FrameNode, minus, type Rigidity, times, type Vector } from './model.ts';

/**
 * A bar deforms in eight ways: it stretches (0), twists (1), its ends slope from the chord along x (2, 3) and along y
 * (4, 5), and the chord itself turns (6, 7), which only an axial force feels.
 */
export const MODES = 8;
export const BAR_FREEDOMS = 12;

export interface BarShape {
  length: number;
  axes: readonly [along: Vector, x: Vector, y: Vector];
  arms: readonly [Vector, Vector];
  /** Each mode from the twelve movements of the two nodes, row by row. */
  modes: Float64Array;
}

/** `isHeldInPlan`: a level bar within a diaphragm neither stretches nor bends sideways. It fills `modes`. */
export function shapeOf(
  bar: Bar,
  nodes: readonly FrameNode[],
  isHeldInPlan: boolean,
  modes: Float64Array,
): BarShape {
  const chord = minus(bar.ends[1], bar.ends[0]);
  const length = Math.hypot(...chord);
  const along = times(chord, 1 / length);
  const axes = [along, bar.across, cross(along, bar.across)] as const;
  const arms = [
    minus(bar.ends[0], nodes[bar.nodes[0]]!.at),
    minus(bar.ends[1], nodes[bar.nodes[1]]!.at),
  ] as const;
  const add = (mode: number, offset: number, vector: Vector, factor: number): void => {
    for (let i = 0; i < 3; i++) modes[mode * BAR_FREEDOMS + offset + i]! += factor * vector[i]!;
  };
  /** The end's movement less the start's. */
  const addDrift = (mode: number, axis: Vector, factor: number): void => {
    add(mode, 0, axis, -factor);
    add(mode, 3, cross(arms[0], axis), -factor);
    add(mode, 6, axis, factor);
    add(mode, 9, cross(arms[1], axis), factor);
  };
  add(1, 3, along, -1);
  add(1, 9, along, 1);
  if (!isHeldInPlan) addDrift(0, along, 1);
  for (const side of isHeldInPlan ? [1] : [0, 1]) {
    const axis = axes[side + 1]!;
    addDrift(6 + side, axis, 1 / length);
    for (let end = 0; end < 2; end++) {
      add(2 + 2 * side + end, 3 + 6 * end, cross(along, axis), 1);
      addDrift(2 + 2 * side + end, axis, -1 / length);
    }
  }
  return { length, axes, arms, modes };
}

/** Of a symmetric 2 × 2 matrix, given as its diagonal and then its other term. */
function inverse(x: number, y: number, xy: number): [number, number, number] {
  const determinant = x * y - xy * xy;
  return [y / determinant, x / determinant, -xy / determinant];
}

/** Sets the terms between two pairs of end slopes, from the stiffness of their sum and of their difference. */
function couple(matrix: Float64Array, row: number, column: number, sum: number, difference: number): void {
  for (let i = 0; i < 2; i++) {
    for (let j = 0; j < 2; j++)
      matrix[(row + i) * MODES + column + j]! += sum + (i === j ? difference : -difference);
  }
}

/** Writes the force of each mode for a unit of each. */
export function elasticStiffness(bar: Bar, length: number, rigidity: Rigidity, matrix: Float64Array): void {
  const { axial, torsion, mx, my, product = 0, shear } = rigidity;
  matrix.fill(0);
  matrix[0] = axial / length;
  matrix[MODES + 1] = torsion / length;
  const [x, y, xy] = inverse(my, mx, product);
  const [sumX, sumY, sumXy] = inverse(
    (x * length) / 3 + (shear ? 4 / (shear[0] * length) : 0),
    (y * length) / 3 + (shear ? 4 / (shear[1] * length) : 0),
    (xy * length) / 3,
  );
  couple(matrix, 2, 2, sumX, my / length);
  if (bar.released?.includes(true)) {
    bar.released.forEach((isReleased, end) => {
      if (!isReleased) matrix[(4 + end) * (MODES + 1)] = (3 * mx) / length;
    });
    return;
  }
  couple(matrix, 4, 4, sumY, mx / length);
  couple(matrix, 2, 4, sumXy, product / length);
  couple(matrix, 4, 2, sumXy, product / length);
}

/** Adds the stiffness that a tension gives a cubic line: P-Δ from the chord, and P-δ from the slopes. */
export function addGeometricStiffness(length: number, tension: number, matrix: Float64Array): void {
  const work = tension * length;
  for (let side = 0; side < 2; side++) {
    couple(matrix, 2 + 2 * side, 2 + 2 * side, work / 20, work / 12);
    matrix[(6 + side) * (MODES + 1)]! += work;
  }
}

/** Of two runs of eight values. */
export function dot8(a: Float64Array, i: number, b: Float64Array, j: number): number {
  return (
    a[i]! * b[j]! +
    a[i + 1]! * b[j + 1]! +
    a[i + 2]! * b[j + 2]! +
    a[i + 3]! * b[j + 3]! +
    (a[i + 4]! * b[j + 4]! + a[i + 5]! * b[j + 5]! + a[i + 6]! * b[j + 6]! + a[i + 7]! * b[j + 7]!)
  );
}

const modeForces = new Float64Array(MODES);

/** Writes Bᵀ·D·B, where B's `size` columns follow one another in `columns` from `at` on. */
export function congruent(
  columns: Float64Array,
  at: number,
  size: number,
  stiffness: Float64Array,
  block: Float64Array,
): void {
  for (let j = 0; j < size; j++) {
    for (let p = 0; p < MODES; p++) modeForces[p] = dot8(stiffness, MODES * p, columns, at + MODES * j);
    for (let i = 0; i <= j; i++)
      block[j * size + i] = block[i * size + j] = dot8(modeForces, 0, columns, at + MODES * i);
  }
}
