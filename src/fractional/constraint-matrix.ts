import { ints } from "../simplex/arrays";
import type { Budget } from "../simplex/budget";
import { emptyMatrix } from "../simplex/matrix";
import type { SparseMatrix } from "../simplex/program";
import { inSlices, type Work } from "../simplex/work";
import type { Coefficients, Constraint } from "./problem";

/** Stores the non-zeros of the constraints by columns: one pass counts them, and a second puts them in place. */
export function* buildMatrix(constraints: readonly Constraint[], columns: number, budget: Budget): Work<SparseMatrix> {
  const rows = constraints.length;
  let entries = 0;
  for (let i = 0; i < rows; i++) entries += valuesOf(constraints[i].coefficients).length;
  const counts = ints(columns);
  yield* inSlices(budget, rows, entries, (from, to) => {
    for (let i = from; i < to; i++) countEntries(constraints[i].coefficients, counts);
  });
  const matrix = emptyMatrix(rows, counts);
  const next = matrix.start.slice();
  yield* inSlices(budget, rows, entries, (from, to) => {
    for (let i = from; i < to; i++) placeEntries(constraints[i].coefficients, i, matrix, next);
  });
  return matrix;
}

function valuesOf(row: Coefficients): number[] {
  return Array.isArray(row) ? row : row.values;
}

function countEntries(row: Coefficients, counts: Int32Array): void {
  const values = valuesOf(row);
  const indices = Array.isArray(row) ? undefined : row.indices;
  for (let k = 0; k < values.length; k++) if (values[k] !== 0) counts[indices ? indices[k] : k]++;
}

function placeEntries(row: Coefficients, i: number, { index, value }: SparseMatrix, next: Int32Array): void {
  const values = valuesOf(row);
  const indices = Array.isArray(row) ? undefined : row.indices;
  for (let k = 0; k < values.length; k++) {
    if (values[k] === 0) continue;
    const at = next[indices ? indices[k] : k]++;
    index[at] = i;
    value[at] = values[k];
  }
}
