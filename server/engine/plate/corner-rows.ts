import { sumOf } from '../core/select.ts';
import { SparseRows } from '../core/sparse/rows.ts';
import type { Cells } from './mesh/mesh.ts';

interface Options {
  /** The node whose three movements each of the cells' nodes has, where it is not its own. */
  sources?: readonly number[];
  /** Of each cell, for their mean in place of their sum. */
  weights?: readonly number[];
}

/**
 * From the movements of a mesh, three values at each of some nodes, summed over the cells around it. `matrixOf` gives
 * a cell's three rows for each of its corners, as an element's stiffness and moments have them.
 */
export function cornerRows(
  { nodes, cells }: Cells,
  wanted: readonly number[],
  matrixOf: (cell: number) => Float64Array,
  { sources, weights }: Options = {},
): SparseRows {
  const around = nodes.map((): number[] => []);
  cells.forEach((cell, index) => cell.forEach((node) => around[node]!.push(index)));
  const nodeCount = sources?.reduce((most, node) => Math.max(most, node + 1), 0) ?? nodes.length;
  return new SparseRows(3 * wanted.length, 3 * nodeCount, (row, add) => {
    const node = wanted[Math.floor(row / 3)]!;
    const total = weights ? sumOf(around[node]!, (cell) => weights[cell]!) : 1;
    for (const index of around[node]!) {
      const share = (weights?.[index] ?? 1) / total;
      const cell = cells[index]!;
      const matrix = matrixOf(index);
      let at = (3 * cell.indexOf(node) + (row % 3)) * 3 * cell.length;
      for (const corner of cell) {
        const first = 3 * (sources ? sources[corner]! : corner);
        for (let part = 0; part < 3; part++) add(first + part, share * matrix[at++]!);
      }
    }
  });
}
