import { floats, ints } from "../arrays";
import type { SparseMatrix } from "../program";
import { Buckets } from "./buckets";
import type { Elimination } from "./elimination";
import { Lines } from "./storage";

// A pivot must be this share of its column's largest entry, which bounds the growth of rounding error.
const THRESHOLD = 0.1;
// A column whose entries are all smaller depends on the other columns.
const SINGULAR = 1e-13;
// A difference this much smaller than its operands is an exact zero, blurred by rounding.
const CANCELLATION = 1e-14;
// Looking at more rows and columns than this seldom finds a pivot with less fill.
const SEARCH_LIMIT = 4;

/** Eliminates what the singletons leave, choosing each pivot for the least fill (Markowitz's rule). */
export class Markowitz {
  private readonly columns: Lines;
  /** Only the pattern of these is kept up. */
  private readonly rows: Lines;
  private readonly columnsByCount: Buckets;
  private readonly rowsByCount: Buckets;
  /** The largest magnitude in each column, or −1 when it must be found again. */
  private readonly largest: Float64Array;
  /** The multipliers of the current pivot, by row. */
  private readonly multiplier: Float64Array;
  /** The last column update that met each row. */
  private readonly seen: Int32Array;
  private visit = 0;
  private pivotRow = -1;
  private pivotColumn = -1;
  private leastFill = 0;

  constructor(
    private readonly matrix: SparseMatrix,
    private readonly basic: Int32Array,
    private readonly record: Elimination,
  ) {
    const size = basic.length;
    this.columns = new Lines(size);
    this.rows = new Lines(size);
    this.columnsByCount = new Buckets(size);
    this.rowsByCount = new Buckets(size);
    this.largest = floats(size);
    this.multiplier = floats(size);
    this.seen = ints(size);
  }

  /** Copies in the rows and columns that have no pivot yet. */
  load(): void {
    const { basic, columns, rows, seen: rowCount } = this;
    const { start, index, value } = this.matrix;
    const { diagonal, rowOf } = this.record;
    columns.reset();
    this.columnsByCount.clear();
    rowCount.fill(0);
    for (let position = 0; position < basic.length; position++) {
      if (rowOf[position] >= 0) continue;
      const end = start[basic[position] + 1];
      columns.open(position, end - start[basic[position]] + 4);
      for (let k = start[basic[position]]; k < end; k++) {
        if (diagonal[index[k]] !== 0) continue;
        columns.append(position, index[k], value[k]);
        rowCount[index[k]]++;
      }
      this.columnsByCount.insert(position, columns.length(position));
      this.largest[position] = -1;
    }
    rows.reset();
    this.loadRows(rowCount);
    this.seen.fill((this.visit = 0));
  }

  /** Makes pivots until about this much effort is spent. Returns whether there may be more to make. */
  advance(effort: number): boolean {
    const { record } = this;
    for (const stop = record.effort + effort; record.effort < stop;) {
      if (!this.choosePivot()) return false;
      this.eliminate(this.pivotRow, this.pivotColumn);
    }
    return true;
  }

  private loadRows(rowCount: Int32Array): void {
    const { basic, columns, rows } = this;
    const { diagonal, rowOf } = this.record;
    this.rowsByCount.clear();
    for (let i = 0; i < basic.length; i++) {
      if (diagonal[i] !== 0) continue;
      rows.open(i, 2 * rowCount[i] + 2);
      this.rowsByCount.insert(i, rowCount[i]);
    }
    for (let position = 0; position < basic.length; position++) {
      if (rowOf[position] >= 0) continue;
      for (let k = columns.start[position]; k < columns.end[position]; k++) rows.append(columns.index[k], position, 0);
    }
  }

  private choosePivot(): boolean {
    const { columnsByCount, rowsByCount } = this;
    const remaining = this.basic.length - this.record.count;
    this.pivotRow = -1;
    this.leastFill = Infinity;
    for (let count = 1, searched = 0; count <= remaining; count++) {
      for (let j = columnsByCount.first[count]; j >= 0; j = columnsByCount.next[j]) {
        this.searchColumn(j, count);
        if (this.goodEnough(++searched, (count - 1) * (count - 1))) return true;
      }
      for (let i = rowsByCount.first[count]; i >= 0; i = rowsByCount.next[i]) {
        this.searchRow(i, count);
        if (this.goodEnough(++searched, count * (count - 1))) return true;
      }
    }
    return this.pivotRow >= 0;
  }

  private goodEnough(searched: number, leastPossibleFill: number): boolean {
    return this.pivotRow >= 0 && (searched >= SEARCH_LIMIT || this.leastFill <= leastPossibleFill);
  }

  private searchColumn(j: number, count: number): void {
    const { start, end, index, value } = this.columns;
    const smallest = this.smallestPivot(j);
    for (let k = start[j]; k < end[j]; k++) {
      const fill = (count - 1) * (this.rows.length(index[k]) - 1);
      if (fill < this.leastFill && Math.abs(value[k]) >= smallest) this.propose(index[k], j, fill);
    }
  }

  private searchRow(i: number, count: number): void {
    const { columns } = this;
    const { start, end, index } = this.rows;
    for (let k = start[i]; k < end[i]; k++) {
      const j = index[k];
      const fill = (count - 1) * (columns.length(j) - 1);
      if (fill >= this.leastFill) continue;
      if (Math.abs(columns.value[columns.find(j, i)]) >= this.smallestPivot(j)) this.propose(i, j, fill);
    }
  }

  private propose(row: number, column: number, fill: number): void {
    this.pivotRow = row;
    this.pivotColumn = column;
    this.leastFill = fill;
  }

  private smallestPivot(j: number): number {
    if (this.largest[j] < 0) {
      const { start, end, value } = this.columns;
      let largest = 0;
      for (let k = start[j]; k < end[j]; k++) if (Math.abs(value[k]) > largest) largest = Math.abs(value[k]);
      this.largest[j] = largest;
    }
    return Math.max(THRESHOLD * this.largest[j], SINGULAR);
  }

  private eliminate(row: number, column: number): void {
    const { columns, rows, multiplier, rowsByCount, columnsByCount, record } = this;
    const pivot = columns.remove(column, row);
    record.pivot(row, column, pivot);
    rows.remove(row, column);
    rowsByCount.remove(row);
    columnsByCount.remove(column);
    const from = columns.start[column];
    const to = columns.end[column];
    for (let k = from; k < to; k++) {
      const i = columns.index[k];
      multiplier[i] = columns.value[k] / pivot;
      record.lower.push(i, row, multiplier[i]);
      rows.remove(i, column);
      rowsByCount.remove(i);
    }
    for (let k = rows.start[row]; k < rows.end[row]; k++) {
      const j = rows.index[k];
      const entry = columns.remove(j, row);
      record.upper.push(row, j, entry);
      if (to > from && this.subtract(j, entry) < to - from) this.fillIn(j, entry, from, to);
      record.effort += columns.length(j) + 8;
      this.largest[j] = -1;
      columnsByCount.remove(j);
      columnsByCount.insert(j, columns.length(j));
    }
    for (let k = from; k < to; k++) {
      const i = columns.index[k];
      multiplier[i] = 0;
      rowsByCount.insert(i, rows.length(i));
    }
  }

  /** Subtracts `entry` times the multipliers from the entries that column j already has. Returns how many. */
  private subtract(j: number, entry: number): number {
    const { multiplier, seen } = this;
    const { start, end, index, value } = this.columns;
    const visit = ++this.visit;
    let met = 0;
    for (let k = end[j] - 1, first = start[j]; k >= first; k--) {
      const i = index[k];
      const change = entry * multiplier[i];
      if (change === 0) continue;
      seen[i] = visit;
      met++;
      const difference = value[k] - change;
      value[k] = difference;
      if (Math.abs(difference) > CANCELLATION * Math.abs(change)) continue;
      const last = --end[j];
      index[k] = index[last];
      value[k] = value[last];
      this.rows.remove(i, j);
    }
    return met;
  }

  /** Gives column j the entries that `subtract` did not find there. The pivot column lies from `from` to `to`. */
  private fillIn(j: number, entry: number, from: number, to: number): void {
    const { columns, rows, multiplier, seen, visit } = this;
    for (let k = from; k < to; k++) {
      const i = columns.index[k];
      if (seen[i] === visit) continue;
      columns.append(j, i, -entry * multiplier[i]);
      rows.append(i, j, 0);
    }
  }
}
