/** A matrix of any shape that keeps only its terms, row by row, to be multiplied many times. */
export class SparseRows {
  private readonly ends: Int32Array;
  private readonly columns: Int32Array;
  private readonly weights: Float64Array;

  /** `termsOf` gives a row's terms to `add`, which sums those of one column. */
  constructor(
    rowCount: number,
    columnCount: number,
    termsOf: (row: number, add: (column: number, weight: number) => void) => void,
  ) {
    const columns: number[] = [];
    const weights: number[] = [];
    const placeOf = new Int32Array(columnCount).fill(-1);
    let start = 0;
    const add = (column: number, weight: number): void => {
      if (weight === 0) return;
      if (placeOf[column]! >= start) weights[placeOf[column]!]! += weight;
      else {
        placeOf[column] = columns.length;
        columns.push(column);
        weights.push(weight);
      }
    };
    this.ends = new Int32Array(rowCount);
    for (let row = 0; row < rowCount; row++) {
      termsOf(row, add);
      this.ends[row] = start = columns.length;
    }
    this.columns = new Int32Array(columns);
    this.weights = new Float64Array(weights);
  }

  /** Of the first `rowCount` rows. */
  times(vector: Float64Array, rowCount = this.ends.length): Float64Array {
    const { ends, columns, weights } = this;
    const product = new Float64Array(rowCount);
    for (let row = 0, k = 0; row < rowCount; row++) {
      let sum = 0;
      for (const end = ends[row]!; k < end; k++) sum += weights[k]! * vector[columns[k]!]!;
      product[row] = sum;
    }
    return product;
  }
}
