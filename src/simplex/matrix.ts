import type { SparseMatrix } from "./program";

export function transpose({ rows, columns, start, index, value }: SparseMatrix): SparseMatrix {
  const entries = start[columns];
  const rowStart = new Int32Array(rows + 1);
  for (let k = 0; k < entries; k++) rowStart[index[k] + 1]++;
  for (let i = 0; i < rows; i++) rowStart[i + 1] += rowStart[i];
  const next = rowStart.slice(0, rows);
  const rowIndex = new Int32Array(entries);
  const rowValue = new Float64Array(entries);
  for (let j = 0; j < columns; j++) {
    for (let k = start[j], end = start[j + 1]; k < end; k++) {
      const at = next[index[k]]++;
      rowIndex[at] = j;
      rowValue[at] = value[k];
    }
  }
  return { rows: columns, columns: rows, start: rowStart, index: rowIndex, value: rowValue };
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

/** A·x. */
export function multiply(matrix: SparseMatrix, x: ArrayLike<number>): Float64Array {
  const product = new Float64Array(matrix.rows);
  addProduct(matrix, x, 1, product);
  return product;
}

/** Column j of A, times y. */
export function columnDot({ start, index, value }: SparseMatrix, j: number, y: Float64Array): number {
  let sum = 0;
  for (let k = start[j], end = start[j + 1]; k < end; k++) sum += value[k] * y[index[k]];
  return sum;
}

/** Aᵀ·y. */
export function multiplyTransposed(matrix: SparseMatrix, y: Float64Array): Float64Array {
  const product = new Float64Array(matrix.columns);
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
