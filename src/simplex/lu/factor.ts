import { floats } from "../arrays";
import type { Budget } from "../budget";
import type { SparseMatrix } from "../program";
import { PackedVector, type SparseVector } from "../sparse-vector";
import type { Work } from "../work";
import { Elimination } from "./elimination";
import { Markowitz } from "./markowitz";
import { RowEtas } from "./row-etas";
import { Singletons } from "./singletons";
import { Triangle } from "./triangle";

// Rounding error builds up with the updates, however cheap they stay.
const MAX_UPDATES = 1000;
// About a millisecond of elimination.
const EFFORT_PER_SLICE = 200_000;
// Factorising costs about this many times as much for each entry as a solve does.
const FACTORISING_COST = 10;

/**
 * The basis as B = L·R⁻¹·U, where R holds the Forrest-Tomlin updates.
 * The last `rows` columns of the matrix must be the identity: they stand in for columns that prove dependent.
 */
export class Factor {
  /** Whether the factors are those of the current basis. */
  valid = false;
  updates = 0;
  private readonly maxUpdates: number;
  private readonly record: Elimination;
  private readonly singletons: Singletons;
  private markowitz: Markowitz | undefined;
  private readonly lower: Triangle;
  private readonly lowerTransposed: Triangle;
  private readonly upper: Triangle;
  private readonly upperTransposed: Triangle;
  private readonly etas: RowEtas;
  /** The entering column before the solve with U, and the leaving row just after it. An update needs both. */
  private readonly spike: PackedVector;
  private readonly leavingRow: PackedVector;
  /** The entries that updates have added, and what they have cost in solves so far. */
  private growth = 0;
  private waste = 0;
  private cost = 0;

  constructor(
    private readonly matrix: SparseMatrix,
    private readonly basic: Int32Array,
  ) {
    const size = basic.length;
    const ones = floats(size).fill(1);
    this.maxUpdates = Math.min(MAX_UPDATES, 50 + size);
    this.record = new Elimination(size);
    this.singletons = new Singletons(matrix, basic, this.record);
    this.lower = new Triangle(ones, 0);
    this.lowerTransposed = new Triangle(ones, 0);
    this.upper = new Triangle(this.record.diagonal, this.maxUpdates);
    this.upperTransposed = new Triangle(this.record.diagonal, this.maxUpdates);
    this.etas = new RowEtas(this.maxUpdates);
    this.spike = new PackedVector(size);
    this.leavingRow = new PackedVector(size);
  }

  /** Whether the updates have cost more than factorising afresh would. */
  get worn(): boolean {
    return this.updates >= this.maxUpdates || this.waste > this.cost;
  }

  /** Factorises the basis, and reorders it so that position i is pivoted in row i. Returns the columns it dropped. */
  *factorise(budget: Budget): Work<number[]> {
    const { record } = this;
    this.valid = false;
    record.reset();
    const withoutMultipliers = this.singletons.eliminate();
    if (record.count < this.basic.length) {
      this.markowitz ??= new Markowitz(this.matrix, this.basic, record);
      this.markowitz.load();
      while (this.markowitz.advance(EFFORT_PER_SLICE)) if (budget.due()) yield;
    }
    const dropped = this.reorderBasis();
    this.loadTriangles(withoutMultipliers);
    this.etas.clear();
    this.updates = this.growth = this.waste = 0;
    const entries = record.lower.count + record.upper.count;
    this.cost = FACTORISING_COST * (entries + this.matrix.columns) + 2 * record.effort;
    this.valid = true;
    return dropped;
  }

  /** v ← B⁻¹·v. */
  solve(vector: SparseVector): void {
    this.lower.solve(vector);
    this.etas.apply(vector);
    this.upper.solve(vector);
    vector.recordDensity();
  }

  /** v ← B⁻ᵀ·v. */
  solveTransposed(vector: SparseVector): void {
    this.upperTransposed.solve(vector);
    this.etas.applyTransposed(vector);
    this.lowerTransposed.solve(vector);
    vector.recordDensity();
  }

  /** Sets the vector to B⁻¹ times the variable's column, and readies that column to enter. */
  solveColumn(variable: number, vector: SparseVector): void {
    const { start, index, value } = this.matrix;
    vector.clear();
    for (let k = start[variable], end = start[variable + 1]; k < end; k++) vector.add(index[k], value[k]);
    this.lower.solve(vector);
    this.etas.apply(vector);
    this.spike.pack(vector);
    this.upper.solve(vector);
    vector.recordDensity();
  }

  /** Sets the vector to a row of B⁻¹, and readies that position to leave. */
  solveRow(position: number, vector: SparseVector): void {
    vector.clear();
    vector.add(position, 1);
    this.upperTransposed.solve(vector);
    this.leavingRow.pack(vector);
    this.etas.applyTransposed(vector);
    this.lowerTransposed.solve(vector);
    vector.recordDensity();
  }

  /** Replaces the column at `position`, after `solveColumn` and `solveRow`. `pivot` is where those two cross. */
  update(position: number, pivot: number): void {
    const { diagonal } = this.record;
    const columns = this.upper.lines;
    const rows = this.upperTransposed.lines;
    const removed = columns.length(position) + rows.length(position);
    for (let k = columns.start[position]; k < columns.end[position]; k++) rows.remove(columns.index[k], position);
    for (let k = rows.start[position]; k < rows.end[position]; k++) columns.remove(rows.index[k], position);
    rows.end[position] = rows.start[position];

    const { index, value, count } = this.spike;
    columns.open(position, count);
    for (let k = 0; k < count; k++) {
      if (index[k] === position) continue;
      columns.append(position, index[k], value[k]);
      rows.append(index[k], position, value[k]);
    }
    this.etas.push(position, this.leavingRow, diagonal[position]);
    diagonal[position] *= pivot;
    this.upper.moveToFront(position);
    this.upperTransposed.moveToBack(position);

    this.updates++;
    this.growth += this.leavingRow.count + Math.max(0, count - removed) / 2;
    this.waste += this.growth;
  }

  private reorderBasis(): number[] {
    const { basic, record } = this;
    const { rowOf, diagonal, order } = record;
    const before = basic.slice();
    const dropped: number[] = [];
    record.renumberUpper();
    for (let position = 0; position < basic.length; position++) {
      if (rowOf[position] >= 0) basic[rowOf[position]] = before[position];
      else dropped.push(before[position]);
    }
    for (let i = 0; record.count < basic.length; i++) {
      if (diagonal[i] !== 0) continue;
      basic[i] = this.matrix.columns - basic.length + i;
      diagonal[i] = 1;
      order[record.count++] = i;
    }
    return dropped;
  }

  private loadTriangles(withoutMultipliers: number): void {
    const { order, lower, upper } = this.record;
    this.lower.setOrder(order, withoutMultipliers, false);
    this.lowerTransposed.setOrder(order, withoutMultipliers, true);
    if (withoutMultipliers < order.length) {
      this.lower.lines.load(lower.count, lower.column, lower.row, lower.value);
      this.lowerTransposed.lines.load(lower.count, lower.row, lower.column, lower.value);
    }
    this.upper.setOrder(order, 0, true);
    this.upperTransposed.setOrder(order, 0, false);
    this.upper.lines.load(upper.count, upper.column, upper.row, upper.value);
    this.upperTransposed.lines.load(upper.count, upper.row, upper.column, upper.value);
  }
}
