import { sumOf } from '../../core/select.ts';
import { boundsOf } from '../../section/geometry/plane.ts';
import { cornersOf } from './locator.ts';
import type { Cells } from './mesh.ts';

/** Where a cut crosses a cell's side: how far along the cut, and at what share from one node to the other. */
interface Crossing {
  at: number;
  from: number;
  to: number;
  share: number;
}

/** The stretch of a cut that lies in one cell, and where the cut's line enters and leaves that cell. */
export interface Piece {
  start: number;
  end: number;
  crossings: [Crossing, Crossing];
}

const STRIP_M = 0.2;

/** Cuts on which one coordinate, `axis`, stays at `level`, from `start` to `end` of the other. */
export function cutterOf(mesh: Cells, axis: 0 | 1): (level: number, start: number, end: number) => Piece[] {
  const { nodes, cells } = mesh;
  const other = 1 - axis;
  const strips = new Map<number, { cell: readonly number[]; least: number; most: number }[]>();
  for (const cell of cells) {
    const { left, right, bottom, top } = boundsOf(cornersOf(mesh, cell));
    const [low, high, least, most] = axis === 0 ? [left, right, bottom, top] : [bottom, top, left, right];
    for (let strip = Math.floor(low / STRIP_M); strip <= high / STRIP_M; strip++) {
      if (!strips.has(strip)) strips.set(strip, []);
      strips.get(strip)!.push({ cell, least, most });
    }
  }
  return (level, start, end) => {
    const pieces: Piece[] = [];
    for (const { cell, least, most } of strips.get(Math.floor(level / STRIP_M)) ?? []) {
      if (most <= start || least >= end) continue;
      let first: Crossing | undefined;
      for (let i = 0; i < cell.length; i++) {
        const from = cell[i]!;
        const to = cell[(i + 1) % cell.length]!;
        const a = nodes[from]!;
        const b = nodes[to]!;
        if (a[axis] > level === b[axis] > level) continue;
        const share = (level - a[axis]) / (b[axis] - a[axis]);
        const crossing = { at: a[other]! + share * (b[other]! - a[other]!), from, to, share };
        if (first) {
          const piece: Piece = {
            start: Math.max(start, Math.min(first.at, crossing.at)),
            end: Math.min(end, Math.max(first.at, crossing.at)),
            crossings: [first, crossing],
          };
          if (piece.end > piece.start) pieces.push(piece);
        }
        first = crossing;
      }
    }
    return pieces;
  };
}

export const lengthOf = (pieces: readonly Piece[]): number => sumOf(pieces, ({ start, end }) => end - start);

/** Gives `add` the nodes' weights in the mean along some pieces. */
export function addMeanAlong(pieces: readonly Piece[], add: (node: number, weight: number) => void): void {
  const length = lengthOf(pieces);
  for (const { start, end, crossings } of pieces) {
    const middle = ((start + end) / 2 - crossings[0].at) / (crossings[1].at - crossings[0].at);
    for (let i = 0; i < 2; i++) {
      const { from, to, share } = crossings[i]!;
      const weight = ((i === 0 ? 1 - middle : middle) * (end - start)) / length;
      add(from, weight * (1 - share));
      add(to, weight * share);
    }
  }
}
