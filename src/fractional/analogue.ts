import { floats, ints } from "../simplex/arrays";
import { Budget } from "../simplex/budget";
import type { Polyhedron, SparseMatrix } from "../simplex/program";
import { inSlices, runNow, type Work } from "../simplex/work";
import type { Form } from "./model";
import type { Sense } from "./problem";

/** A row of the analogue: a·t − limit·t0 against 0, where a is a constraint's row or picks out one variable. */
export interface LimitRow {
  readonly of: "constraint" | "variable";
  readonly index: number;
  readonly sense: Sense;
  readonly limit: number;
}

/** The region of Charnes and Cooper's linear analogue. Column 0 is t0, and column j + 1 is tⱼ = xⱼ·t0. */
export interface Analogue {
  readonly polyhedron: Polyhedron;
  /** Every row but the last, which is d·t + d0·t0 = 1. The constraints come first. */
  readonly rows: readonly LimitRow[];
}

/** `denominator` must never be negative on the polyhedron. */
export function buildAnalogue(region: Polyhedron, denominator: Form): Analogue {
  return runNow(buildingAnalogue(region, denominator, new Budget()));
}

/** `buildAnalogue`, with pauses. */
export function* buildingAnalogue(region: Polyhedron, denominator: Form, budget: Budget): Work<Analogue> {
  const { columns, start, index, value } = region.matrix;
  const rows: LimitRow[] = [];
  const firstOfConstraint = listRows(rows, "constraint", region.rowLower, region.rowUpper);
  const firstOfVariable = listRows(rows, "variable", region.lower, region.upper);
  const last = rows.length;

  const writer = new ColumnWriter(columns + 1, 2 * (start[columns] + last) + columns + 1);
  rows.forEach(({ limit }, row) => writer.put(row, row + 1, -limit));
  writer.put(last, last + 1, denominator.constant);
  writer.endColumn();
  yield* inSlices(budget, columns, start[columns], (from, to) => {
    for (let j = from; j < to; j++) {
      for (let k = start[j]; k < start[j + 1]; k++) {
        writer.put(firstOfConstraint[index[k]], firstOfConstraint[index[k] + 1], value[k]);
      }
      writer.put(firstOfVariable[j], firstOfVariable[j + 1], 1);
      writer.put(last, last + 1, denominator.coefficients[j]);
      writer.endColumn();
    }
  });
  return { polyhedron: { matrix: writer.toMatrix(last + 1), ...rowLimits(rows), ...signs(region) }, rows };
}

/** Fills a matrix one column after another. */
class ColumnWriter {
  private readonly start: Int32Array;
  private readonly index: Int32Array;
  private readonly value: Float64Array;
  private columns = 0;
  private count = 0;

  constructor(columns: number, capacity: number) {
    this.start = ints(columns + 1);
    this.index = ints(capacity);
    this.value = floats(capacity);
  }

  /** Puts the entry in each row from `from` up to `to`. */
  put(from: number, to: number, entry: number): void {
    for (let row = from; row < to && entry !== 0; row++) {
      this.index[this.count] = row;
      this.value[this.count++] = entry;
    }
  }

  endColumn(): void {
    this.start[++this.columns] = this.count;
  }

  toMatrix(rows: number): SparseMatrix {
    const { columns, start, index, value, count } = this;
    return { rows, columns, start, index: index.subarray(0, count), value: value.subarray(0, count) };
  }
}

/** (p0, p): the coefficients of a form in the analogue's columns. */
export function homogenise({ coefficients, constant }: Form): Float64Array {
  const row = floats(coefficients.length + 1);
  row[0] = constant;
  row.set(coefficients, 1);
  return row;
}

/** Adds a row for each limit. Returns where the rows of each constraint or variable begin. */
function listRows(rows: LimitRow[], of: LimitRow["of"], lower: Float64Array, upper: Float64Array): Int32Array {
  const first = ints(lower.length + 1).fill(rows.length);
  for (let index = 0; index < lower.length; index++) {
    // A variable's bound of zero needs no row: it stays a bound.
    const add = (sense: Sense, limit: number) => {
      if (Number.isFinite(limit) && (limit !== 0 || of === "constraint")) rows.push({ of, index, sense, limit });
    };
    if (lower[index] === upper[index]) add("=", lower[index]);
    else {
      add(">=", lower[index]);
      add("<=", upper[index]);
    }
    first[index + 1] = rows.length;
  }
  return first;
}

function rowLimits(rows: readonly LimitRow[]): Pick<Polyhedron, "rowLower" | "rowUpper"> {
  const rowLower = floats(rows.length + 1);
  const rowUpper = floats(rows.length + 1);
  rows.forEach(({ sense }, i) => {
    if (sense === "<=") rowLower[i] = -Infinity;
    if (sense === ">=") rowUpper[i] = Infinity;
  });
  rowLower[rows.length] = rowUpper[rows.length] = 1;
  return { rowLower, rowUpper };
}

/** t0 is never negative, and tⱼ has whatever sign xⱼ must have. */
function signs(region: Polyhedron): Pick<Polyhedron, "lower" | "upper"> {
  const lower = floats(region.lower.length + 1);
  const upper = floats(lower.length).fill(Infinity);
  for (let j = 1; j < lower.length; j++) {
    if (region.lower[j - 1] < 0) lower[j] = -Infinity;
    if (region.upper[j - 1] <= 0) upper[j] = 0;
  }
  return { lower, upper };
}
