import { floats } from "./arrays";
import { addProduct, columnDot } from "./matrix";
import type { SparseMatrix } from "./program";
import { PackedVector, type SparseVector } from "./sparse-vector";

/** A row of B⁻¹·[A I], for the variables that can move. It is computed in whichever way touches the fewest entries. */
export class TableauRow extends PackedVector {
  /** All zero between computations. */
  private readonly sums: Float64Array;
  private readonly touched: Uint8Array;

  constructor(
    private readonly matrix: SparseMatrix,
    private readonly byRow: SparseMatrix,
    private readonly move: Int8Array,
  ) {
    super(matrix.columns);
    this.sums = floats(matrix.columns);
    this.touched = new Uint8Array(matrix.columns);
  }

  compute(inverseRow: SparseVector): void {
    const entries = entriesIn(this.byRow, inverseRow);
    if (entries < 0.5 * this.matrix.columns) this.bySparseRows(inverseRow);
    else if (entries < 0.5 * this.matrix.index.length) this.byRows(inverseRow);
    else this.byColumns(inverseRow);
  }

  /** The entry for variable j. */
  at(j: number): number {
    const { index, count } = this;
    for (let k = 0; k < count; k++) if (index[k] === j) return this.value[k];
    return 0;
  }

  /** Sets `products[k]` to y times the column of this row's entry k. */
  productsWith(y: SparseVector, products: Float64Array): void {
    const { matrix, byRow, sums, index, count } = this;
    if (entriesIn(matrix, this) < entriesIn(byRow, y) + matrix.rows) {
      for (let k = 0; k < count; k++) products[k] = columnDot(matrix, index[k], y.values);
      return;
    }
    addProduct(byRow, y.values, 1, sums);
    for (let k = 0; k < count; k++) products[k] = sums[index[k]];
    sums.fill(0);
  }

  // The counts below advance by arithmetic, since a branch there would be mispredicted half the time.
  private bySparseRows({ index: rows, values: y, count: rowCount, negligible }: SparseVector): void {
    const { sums, touched, move, index: found, value: packed } = this;
    const { start, index, value } = this.byRow;
    let count = 0;
    for (let r = 0; r < rowCount; r++) {
      const i = rows[r];
      for (let k = start[i], end = start[i + 1], amount = y[i]; k < end; k++) {
        const j = index[k];
        sums[j] += amount * value[k];
        found[count] = j;
        count += 1 - touched[j];
        touched[j] = 1;
      }
    }
    let kept = 0;
    for (let k = 0; k < count; k++) {
      const j = found[k];
      const sum = sums[j];
      sums[j] = touched[j] = 0;
      found[kept] = j;
      packed[kept] = sum;
      kept += +(move[j] !== 0) & +(Math.abs(sum) > negligible);
    }
    this.count = kept;
  }

  private byRows({ values: y, negligible }: SparseVector): void {
    const { sums, move, index, value } = this;
    addProduct(this.byRow, y, 1, sums);
    let count = 0;
    for (let j = 0; j < sums.length; j++) {
      index[count] = j;
      value[count] = sums[j];
      count += +(move[j] !== 0) & +(Math.abs(sums[j]) > negligible);
    }
    sums.fill(0);
    this.count = count;
  }

  private byColumns({ values: y, negligible }: SparseVector): void {
    const { matrix, move, index, value } = this;
    let count = 0;
    for (let j = 0; j < move.length; j++) {
      if (move[j] === 0) continue;
      const sum = columnDot(matrix, j, y);
      if (Math.abs(sum) <= negligible) continue;
      index[count] = j;
      value[count++] = sum;
    }
    this.count = count;
  }
}

/** How many entries these columns of the matrix hold. */
function entriesIn({ start }: SparseMatrix, { index, count }: SparseVector | PackedVector): number {
  let entries = 0;
  for (let k = 0; k < count; k++) entries += start[index[k] + 1] - start[index[k]];
  return entries;
}
