import { floats, ints } from "./arrays";
import type { Budget } from "./budget";
import { transposing } from "./matrix";
import type { Polyhedron, SparseMatrix } from "./program";
import { chooseScaling, powerOfTwo, type Scaling } from "./scaling";
import { inSlices, type Work } from "./work";

/**
 * The program as the simplex sees it: minimise cost·x with [A I]·x = 0 and lower ≤ x ≤ upper, in scaled units.
 * Variable n + i is row i's logical variable, which is minus the row's activity and carries its limits.
 */
export class ScaledProgram {
  readonly rows: number;
  /** The caller's variables, which come first. */
  readonly structurals: number;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly cost: Float64Array;
  /** One scaled unit of each variable, in the caller's units. It is negative for a logical variable. */
  readonly unit: Float64Array;
  /** One scaled unit of cost in each block, in the caller's units. */
  private readonly costUnit: Float64Array;

  constructor(
    { rowLower, rowUpper, lower, upper }: Polyhedron,
    private readonly scaling: Scaling,
    /** [A I] by columns, and by rows. */
    readonly matrix: SparseMatrix,
    readonly byRow: SparseMatrix,
  ) {
    const rows = rowLower.length;
    const columns = lower.length;
    this.rows = rows;
    this.structurals = columns;
    this.lower = floats(columns + rows);
    this.upper = floats(columns + rows);
    this.cost = floats(columns + rows);
    this.unit = floats(columns + rows);
    this.costUnit = floats(scaling.blocks);
    this.unit.set(scaling.column);
    for (let j = 0; j < columns; j++) this.setBounds(j, lower[j], upper[j]);
    for (let i = 0; i < rows; i++) {
      this.unit[columns + i] = -1 / scaling.row[i];
      this.setBounds(columns + i, rowLower[i], rowUpper[i]);
    }
  }

  setBounds(variable: number, lower: number, upper: number): void {
    const unit = this.unit[variable];
    this.lower[variable] = (unit > 0 ? lower : upper) / unit;
    this.upper[variable] = (unit > 0 ? upper : lower) / unit;
  }

  /** Scales the cost so that its mean magnitude in each block is near 1. */
  setCost(given: Float64Array): void {
    const { cost, costUnit, unit, structurals } = this;
    const { block, blocks } = this.scaling;
    const counts = ints(blocks);
    costUnit.fill(0);
    for (let j = 0; j < structurals; j++) {
      if (given[j] === 0) continue;
      costUnit[block[j]] += Math.abs(given[j] * unit[j]);
      counts[block[j]]++;
    }
    for (let b = 0; b < blocks; b++) costUnit[b] = costUnit[b] > 0 ? powerOfTwo(costUnit[b] / counts[b]) : 1;
    for (let j = 0; j < structurals; j++) cost[j] = (given[j] * unit[j]) / costUnit[block[j]];
  }

  /** A point or a direction, in the caller's variables and units. */
  unscalePoint(scaled: Float64Array): Float64Array {
    const { unit } = this;
    const x = floats(this.structurals);
    for (let j = 0; j < x.length; j++) x[j] = scaled[j] * unit[j];
    return x;
  }

  /** Row multipliers in the caller's units, where those of the current cost are its duals. */
  unscaleDuals(scaled: Float64Array): Float64Array {
    const { row, block } = this.scaling;
    const y = floats(this.rows);
    for (let i = 0; i < y.length; i++) y[i] = scaled[i] * row[i] * this.costUnit[block[this.structurals + i]];
    return y;
  }
}

export function* scaleProgram(polyhedron: Polyhedron, budget: Budget): Work<ScaledProgram> {
  const scaling = yield* chooseScaling(polyhedron, budget);
  const matrix = yield* withLogicals(polyhedron.matrix, scaling, budget);
  return new ScaledProgram(polyhedron, scaling, matrix, yield* transposing(matrix, budget));
}

function* withLogicals(given: SparseMatrix, scaling: Scaling, budget: Budget): Work<SparseMatrix> {
  const { rows, columns } = given;
  const entries = given.start[columns];
  const start = ints(columns + rows + 1);
  const index = ints(entries + rows);
  const value = floats(entries + rows);
  const scaled = { rows, columns: columns + rows, start, index, value };
  yield* inSlices(budget, columns, entries, (from, to) => scaleColumns(given, scaling, from, to, scaled));
  for (let i = 0; i < rows; i++) {
    const at = start[columns + i];
    index[at] = i;
    value[at] = 1;
    start[columns + i + 1] = at + 1;
  }
  return scaled;
}

function scaleColumns(given: SparseMatrix, { row, column }: Scaling, from: number, to: number, into: SparseMatrix) {
  const { start: givenStart, index: givenIndex, value: givenValue } = given;
  const { start, index, value } = into;
  for (let j = from, count = start[from]; j < to; j++) {
    for (let k = givenStart[j], end = givenStart[j + 1], factor = column[j]; k < end; k++) {
      const entry = givenValue[k] * factor * row[givenIndex[k]];
      if (entry === 0) continue;
      index[count] = givenIndex[k];
      value[count++] = entry;
    }
    start[j + 1] = count;
  }
}
