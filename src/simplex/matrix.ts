import { floats, ints } from "./arrays";
import { Budget } from "./budget";
import type { SparseMatrix } from "./program";
import { inSlices, runNow, type Work } from "./work";

export function transpose(matrix: SparseMatrix): SparseMatrix {
  return runNow(transposing(matrix, new Budget()));
}

export function* transposing(matrix: SparseMatrix, budget: Budget): Work<SparseMatrix> {
  const entries = matrix.start[matrix.columns];
  const flipped = emptyMatrix(matrix.columns, countByRow(matrix));
  const next = flipped.start.slice();
  yield* inSlices(budget, matrix.columns, entries, (from, to) => scatterColumns(matrix, from, to, flipped, next));
  return flipped;
}

/** A matrix with room for `counts[j]` entries in column j. */
export function emptyMatrix(rows: number, counts: Int32Array): SparseMatrix {
  const columns = counts.length;
  const start = ints(columns + 1);
  for (let j = 0; j < columns; j++) start[j + 1] = start[j] + counts[j];
  return { rows, columns, start, index: ints(start[columns]), value: floats(start[columns]) };
}

function countByRow({ rows, columns, start, index }: SparseMatrix): Int32Array {
  const counts = ints(rows);
  for (let k = 0, entries = start[columns]; k < entries; k++) counts[index[k]]++;
  return counts;
}

function scatterColumns(matrix: SparseMatrix, from: number, to: number, flipped: SparseMatrix, next: Int32Array): void {
  const { start, index, value } = matrix;
  const { index: rowIndex, value: rowValue } = flipped;
  for (let j = from; j < to; j++) {
    for (let k = start[j], end = start[j + 1]; k < end; k++) {
      const at = next[index[k]]++;
      rowIndex[at] = j;
      rowValue[at] = value[k];
    }
  }
}

/** Adds factor·A·x to `sum`. */
export function addProduct(matrix: SparseMatrix, x: ArrayLike<number>, factor: number, sum: Float64Array): void {
  const { columns, start, index, value } = matrix;
  for (let j = 0; j < columns; j++) {
    const amount = factor * x[j];
    if (amount === 0) continue;
    for (let k = start[j], end = start[j + 1]; k < end; k++) sum[index[k]] += amount * value[k];
  }
}

/** Column j of A, times y. */
export function columnDot({ start, index, value }: SparseMatrix, j: number, y: Float64Array): number {
  let sum = 0;
  for (let k = start[j], end = start[j + 1]; k < end; k++) sum += value[k] * y[index[k]];
  return sum;
}

/** Aᵀ·y. */
export function multiplyTransposed(matrix: SparseMatrix, y: Float64Array): Float64Array {
  const product = floats(matrix.columns);
  for (let j = 0; j < product.length; j++) product[j] = columnDot(matrix, j, y);
  return product;
}

export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let j = 0; j < a.length; j++) sum += a[j] * b[j];
  return sum;
}

export function largestMagnitude(values: Float64Array): number {
  let largest = 0;
  for (let j = 0; j < values.length; j++) {
    const magnitude = Math.abs(values[j]);
    if (magnitude > largest) largest = magnitude;
  }
  return largest;
}

/** Every entry, row by row. For small matrices only. */
export function denseRows({ rows, columns, start, index, value }: SparseMatrix): number[][] {
  const dense = Array.from({ length: rows }, () => new Array<number>(columns).fill(0));
  for (let j = 0; j < columns; j++) {
    for (let k = start[j]; k < start[j + 1]; k++) dense[index[k]][j] = value[k];
  }
  return dense;
}
