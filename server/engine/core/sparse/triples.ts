/*
 * L is kept in triples of columns, as a node has them. A triple has its own 3 × 3 corner, with 1/D on the diagonal, and
 * then three values for each row under it. They lie in the order of the backward pass, which is the one most repeated
 * and is only as fast as the memory that it reads.
 */

/** A front's pivots are `count` turns from `first` on, and its triples start at `at`. */
export interface Pivots {
  first: number;
  count: number;
  /** Its other unknowns, rising. */
  rest: Int32Array;
  at: number;
}

const CORNER = 9;

/** How many values the triples of a front take. */
export function lengthOfTriples(count: number, size: number): number {
  let length = 0;
  for (let end = count; end > 0; end -= 3) length += CORNER + 3 * (size - end);
  return length;
}

/** `rows` has `count` values for each row of the front. A short triple lacks its first columns. */
export function keepTriples({ count, rest, at }: Pivots, rows: Float64Array, lower: Float64Array): void {
  const size = count + rest.length;
  for (let end = count, to = at; end > 0; end -= 3) {
    for (let row = end - 3; row < size; row++, to += 3) {
      for (let k = Math.max(0, end - 3); k < end && k <= row; k++)
        lower[to + k - end + 3] = rows[row * count + k]!;
    }
  }
}

/** A pass holds a front's values by row from here on, after room for the columns that a short triple lacks. */
export const MARGIN = 2;

export function forward(
  { first, count, rest, at }: Pivots,
  lower: Float64Array,
  values: Float64Array,
  own: Float64Array,
): void {
  const size = count + rest.length;
  for (let k = 0; k < count; k++) own[MARGIN + k] = values[first + k]!;
  for (let i = 0; i < rest.length; i++) own[MARGIN + count + i] = values[rest[i]!]!;
  own[0] = own[1] = 0;
  let start = at + lengthOfTriples(count, size);
  for (let end = ((count + 2) % 3) + 1; end <= count; end += 3) {
    start -= CORNER + 3 * (size - end);
    const a = own[MARGIN + end - 3]!;
    const b = (own[MARGIN + end - 2]! -= lower[start + 3]! * a);
    const c = (own[MARGIN + end - 1]! -= lower[start + 6]! * a + lower[start + 7]! * b);
    for (let row = MARGIN + end, from = start + CORNER; row < MARGIN + size; row++, from += 3)
      own[row]! -= lower[from]! * a + lower[from + 1]! * b + lower[from + 2]! * c;
  }
  for (let k = 0; k < count; k++) values[first + k] = own[MARGIN + k]!;
  for (let i = 0; i < rest.length; i++) values[rest[i]!] = own[MARGIN + count + i]!;
}

export function backward(
  { first, count, rest, at }: Pivots,
  lower: Float64Array,
  values: Float64Array,
  own: Float64Array,
): void {
  const last = MARGIN + count + rest.length;
  for (let k = 0; k < count; k++) own[MARGIN + k] = values[first + k]!;
  for (let i = 0; i < rest.length; i++) own[MARGIN + count + i] = values[rest[i]!]!;
  own[0] = own[1] = 0;
  for (let end = MARGIN + count, from = at; end > MARGIN; end -= 3) {
    const start = from;
    let a = own[end - 3]! * lower[start]!;
    let b = own[end - 2]! * lower[start + 4]!;
    let c = own[end - 1]! * lower[start + 8]!;
    from += CORNER;
    for (let row = end; row < last; row++, from += 3) {
      const value = own[row]!;
      a -= lower[from]! * value;
      b -= lower[from + 1]! * value;
      c -= lower[from + 2]! * value;
    }
    b -= lower[start + 7]! * c;
    own[end - 3] = a - lower[start + 3]! * b - lower[start + 6]! * c;
    own[end - 2] = b;
    own[end - 1] = c;
  }
  for (let k = 0; k < count; k++) values[first + k] = own[MARGIN + k]!;
}
