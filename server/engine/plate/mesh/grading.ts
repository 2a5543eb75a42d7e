import { distance, type Edge, type Point } from '../../section/geometry/plane.ts';
import { between } from '../geometry.ts';

/** The box that cells shrink towards, by its least and greatest corners, and their size in it. */
export interface Focus {
  box: Edge;
  cellM: number;
}

/** A node that the mesh would like, and the size of the cells around it. */
export interface Candidate {
  at: Point;
  gapM: number;
}

/** The longest side that a cell may have within the box of two points. */
export type Sizing = (a: Point, b: Point) => number;

/** A side may be this much over its size before it is halved. */
const SLACK = 1.3;

/** A cell's size over its distance from the nearest focus. */
export const GROWTH = 0.6;

export function sizingOf(foci: readonly Focus[], refinement: number): Sizing {
  return (a, b) => {
    let size = Infinity;
    for (const { box, cellM } of foci) {
      const dx = Math.max(0, Math.min(a[0], b[0]) - box[1][0], box[0][0] - Math.max(a[0], b[0]));
      const dy = Math.max(0, Math.min(a[1], b[1]) - box[1][1], box[0][1] - Math.max(a[1], b[1]));
      size = Math.min(size, Math.max(cellM, GROWTH * Math.max(dx, dy)));
    }
    return (SLACK * size) / refinement;
  };
}

/** The points that halve a side until its pieces are short enough, in order. */
export function halvings(side: Edge, sizing: Sizing): Point[] {
  if (distance(side[0], side[1]) <= sizing(side[0], side[1])) return [];
  const middle = between(side, 0.5);
  return [...halvings([side[0], middle], sizing), middle, ...halvings([middle, side[1]], sizing)];
}

/** The nodes that halve the cells of a grid near the foci. Unlike more grid lines, they leave the rest of a floor alone. */
export function finerNodes([xs, ys]: number[][], sizing: Sizing): Candidate[] {
  const found = new Map<string, Candidate>();
  const split = (left: number, bottom: number, right: number, top: number): void => {
    const size = sizing([left, bottom], [right, top]);
    if (Math.max(right - left, top - bottom) <= size) return;
    const across = right - left > size ? [left, (left + right) / 2, right] : [left, right];
    const up = top - bottom > size ? [bottom, (bottom + top) / 2, top] : [bottom, top];
    const gapM = Math.min(across[1]! - left, up[1]! - bottom);
    across.forEach((x, i) =>
      up.forEach((y, j) => {
        const isCorner = (x === left || x === right) && (y === bottom || y === top);
        if (!isCorner) found.set(`${x} ${y}`, { at: [x, y], gapM });
        if (i > 0 && j > 0) split(across[i - 1]!, up[j - 1]!, x, y);
      }),
    );
  };
  for (let i = 1; i < xs!.length; i++) {
    for (let j = 1; j < ys!.length; j++) split(xs![i - 1]!, ys![j - 1]!, xs![i]!, ys![j]!);
  }
  return [...found.values()];
}
