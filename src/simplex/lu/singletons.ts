import { ints } from "../arrays";
import type { SparseMatrix } from "../program";
import type { Elimination } from "./elimination";

/** Makes the pivots that need no arithmetic: columns, then rows, with one entry left. Most of a basis goes this way. */
export class Singletons {
  private readonly columnCount: Int32Array;
  private readonly rowCount: Int32Array;
  private readonly rowStart: Int32Array;
  /** The positions that have an entry in each row. */
  private pattern = ints(0);
  private readonly stack: Int32Array;

  constructor(
    private readonly matrix: SparseMatrix,
    private readonly basic: Int32Array,
    private readonly record: Elimination,
  ) {
    const size = basic.length;
    this.columnCount = ints(size);
    this.rowCount = ints(size);
    this.rowStart = ints(size + 1);
    this.stack = ints(size);
  }

  /** Returns how many pivots were made before the first that adds to L. */
  eliminate(): number {
    this.takeUnitColumns();
    this.buildPattern(this.countEntries());
    this.takeColumns();
    this.collectUpper();
    const withoutMultipliers = this.record.count;
    this.takeRows();
    return withoutMultipliers;
  }

  private takeUnitColumns(): void {
    const { basic, record } = this;
    const { start, index, value } = this.matrix;
    for (let position = 0; position < basic.length; position++) {
      const k = start[basic[position]];
      const single = start[basic[position] + 1] === k + 1;
      if (single && record.diagonal[index[k]] === 0) record.pivot(index[k], position, value[k]);
    }
  }

  private countEntries(): number {
    const { basic, columnCount, rowCount } = this;
    const { start, index } = this.matrix;
    const { diagonal, rowOf } = this.record;
    let total = 0;
    rowCount.fill(0);
    for (let position = 0; position < basic.length; position++) {
      let count = 0;
      if (rowOf[position] < 0) {
        for (let k = start[basic[position]], end = start[basic[position] + 1]; k < end; k++) {
          if (diagonal[index[k]] !== 0) continue;
          rowCount[index[k]]++;
          count++;
        }
      }
      columnCount[position] = count;
      total += count;
    }
    return total;
  }

  private buildPattern(entries: number): void {
    if (this.pattern.length < entries) this.pattern = ints(2 * entries);
    const { basic, columnCount, rowCount, rowStart, pattern } = this;
    const { start, index } = this.matrix;
    const { diagonal } = this.record;
    for (let i = 0, sum = 0; i < basic.length; i++) rowStart[i] = sum += rowCount[i];
    rowStart[basic.length] = entries;
    for (let position = 0; position < basic.length; position++) {
      if (columnCount[position] === 0) continue;
      for (let k = start[basic[position]], end = start[basic[position] + 1]; k < end; k++) {
        if (diagonal[index[k]] === 0) pattern[--rowStart[index[k]]] = position;
      }
    }
  }

  private takeColumns(): void {
    const { basic, columnCount, rowStart, pattern, stack, record } = this;
    const { start, index, value } = this.matrix;
    const { diagonal } = record;
    let top = 0;
    for (let position = 0; position < basic.length; position++) {
      if (columnCount[position] === 1) stack[top++] = position;
    }
    while (top > 0) {
      const position = stack[--top];
      if (columnCount[position] !== 1) continue;
      let k = start[basic[position]];
      while (diagonal[index[k]] !== 0) k++;
      const row = index[k];
      record.pivot(row, position, value[k]);
      for (let at = rowStart[row], end = rowStart[row + 1]; at < end; at++) {
        if (--columnCount[pattern[at]] === 1) stack[top++] = pattern[at];
      }
    }
  }

  /** No elimination will change the rows that have been pivoted so far, so they go into U as they are. */
  private collectUpper(): void {
    const { basic } = this;
    const { start, index, value } = this.matrix;
    const { diagonal, rowOf, upper } = this.record;
    for (let position = 0; position < basic.length; position++) {
      const pivotRow = rowOf[position];
      for (let k = start[basic[position]], end = start[basic[position] + 1]; k < end; k++) {
        const i = index[k];
        if (i !== pivotRow && diagonal[i] !== 0) upper.push(i, position, value[k]);
      }
    }
  }

  private takeRows(): void {
    const { basic, rowCount, rowStart, pattern, stack, record } = this;
    const { start, index, value } = this.matrix;
    const { diagonal, rowOf, lower } = record;
    let top = 0;
    for (let i = 0; i < basic.length; i++) if (rowCount[i] === 1 && diagonal[i] === 0) stack[top++] = i;
    while (top > 0) {
      const row = stack[--top];
      if (rowCount[row] !== 1) continue;
      let at = rowStart[row];
      while (rowOf[pattern[at]] >= 0) at++;
      const variable = basic[pattern[at]];
      let own = start[variable];
      while (index[own] !== row) own++;
      record.pivot(row, pattern[at], value[own]);
      for (let k = start[variable], end = start[variable + 1]; k < end; k++) {
        const i = index[k];
        if (diagonal[i] !== 0) continue;
        lower.push(i, row, value[k] / value[own]);
        if (--rowCount[i] === 1) stack[top++] = i;
      }
    }
  }
}
