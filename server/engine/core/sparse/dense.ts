/** Where a row starts in a lower triangle that is packed row by row. */
export const rowStart = (row: number): number => (row * (row + 1)) >>> 1;

/** A dense part of the matrix, packed, whose first `count` unknowns are eliminated in place. */
export interface Panel {
  front: Float64Array;
  size: number;
  count: number;
  /** Takes L, with `count` values for each row of the front, and 1/D on its diagonal. */
  lower: Float64Array;
}

/**
 * Takes the first `depth` terms of (L·D)·Lᵀ from four columns of two rows. Nearly all of the time goes here, so the
 * eight sums stay in registers.
 */
function reduceBlock({ front, lower, count }: Panel, row: number, column: number, depth: number): void {
  const a = rowStart(row);
  const b = a + row + 1;
  let a0 = 0,
    a1 = 0,
    a2 = 0,
    a3 = 0,
    b0 = 0,
    b1 = 0,
    b2 = 0,
    b3 = 0;
  const first = column * count;
  const second = first + count;
  const third = second + count;
  const fourth = third + count;
  for (let k = 0; k < depth; k++) {
    const x = front[a + k]!;
    const y = front[b + k]!;
    const l0 = lower[first + k]!;
    const l1 = lower[second + k]!;
    const l2 = lower[third + k]!;
    const l3 = lower[fourth + k]!;
    a0 += x * l0;
    a1 += x * l1;
    a2 += x * l2;
    a3 += x * l3;
    b0 += y * l0;
    b1 += y * l1;
    b2 += y * l2;
    b3 += y * l3;
  }
  front[a + column]! -= a0;
  front[a + column + 1]! -= a1;
  front[a + column + 2]! -= a2;
  front[a + column + 3]! -= a3;
  front[b + column]! -= b0;
  front[b + column + 1]! -= b1;
  front[b + column + 2]! -= b2;
  front[b + column + 3]! -= b3;
}

/** Completes the columns `from` to `to` of a row, which already lack their first `depth` terms. */
function reduceRow(panel: Panel, row: number, from: number, to: number, depth: number): void {
  const { front, lower, count } = panel;
  const start = rowStart(row);
  for (let column = from; column <= to; column++) {
    const own = column * count;
    const end = Math.min(column, count);
    let value = front[start + column]!;
    for (let k = depth; k < end; k++) value -= front[start + k]! * lower[own + k]!;
    front[start + column] = value;
    if (column < count && column < row) lower[row * count + column] = value * lower[own + column]!;
  }
}

/**
 * L·D·Lᵀ of the leading unknowns, which leaves in the front what the others then feel. A pivot within its `noise` of
 * zero is none: its 1/D is zero, which holds the unknown.
 */
export function eliminateLeading(panel: Panel, noise: Float64Array): void {
  const { front, lower, size, count } = panel;
  for (let pair = 0; count > 0 && pair < size; pair += 2) {
    let column = 0;
    for (; pair + 1 < size && column + 3 < pair; column += 4) {
      reduceBlock(panel, pair, column, Math.min(column, count));
      if (column >= count) continue;
      reduceRow(panel, pair, column, column + 3, column);
      reduceRow(panel, pair + 1, column, column + 3, column);
    }
    for (let row = pair; row < pair + 2 && row < size; row++) {
      reduceRow(panel, row, column, row, 0);
      if (row >= count) continue;
      const pivot = front[rowStart(row) + row]!;
      lower[row * count + row] = Math.abs(pivot) > noise[row]! ? 1 / pivot : 0;
    }
  }
}
