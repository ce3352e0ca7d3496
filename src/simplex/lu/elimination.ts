import { floats, ints } from "../arrays";
import { Entries } from "./storage";

/** The record of a Gaussian elimination of a basis, whose columns are known by their positions in it. */
export class Elimination {
  /** The pivots made so far. */
  count = 0;
  /** The pivot rows, in order. */
  readonly order: Int32Array;
  /** The pivot in each row, or 0 while it has none. */
  readonly diagonal: Float64Array;
  /** The pivot row of each position, or −1 while it has none. */
  readonly rowOf: Int32Array;
  /** The multipliers. Their column is the pivot row. */
  readonly lower = new Entries();
  /** The entries of U off its diagonal. Their column is a position. */
  readonly upper = new Entries();
  /** Roughly how many entries were touched. */
  effort = 0;

  constructor(size: number) {
    this.order = ints(size);
    this.diagonal = floats(size);
    this.rowOf = ints(size);
  }

  reset(): void {
    this.count = this.lower.count = this.upper.count = this.effort = 0;
    this.diagonal.fill(0);
    this.rowOf.fill(-1);
  }

  pivot(row: number, position: number, value: number): void {
    this.order[this.count++] = row;
    this.diagonal[row] = value;
    this.rowOf[position] = row;
  }

  /** Names each column of U by its pivot row, and drops the columns that found no pivot. */
  renumberUpper(): void {
    const { rowOf, upper } = this;
    const { row, column, value, count } = upper;
    let kept = 0;
    for (let k = 0; k < count; k++) {
      const pivotRow = rowOf[column[k]];
      if (pivotRow < 0) continue;
      row[kept] = row[k];
      column[kept] = pivotRow;
      value[kept++] = value[k];
    }
    upper.count = kept;
  }
}
