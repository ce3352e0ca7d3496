import type { Polyhedron } from "../simplex/program";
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
  const { matrix } = region;
  const rows: LimitRow[] = [];
  const firstOfConstraint = listRows(rows, "constraint", region.rowLower, region.rowUpper);
  const firstOfVariable = listRows(rows, "variable", region.lower, region.upper);

  const capacity = 2 * (matrix.start[matrix.columns] + rows.length) + matrix.columns + 1;
  const start = new Int32Array(matrix.columns + 2);
  const index = new Int32Array(capacity);
  const value = new Float64Array(capacity);
  let count = 0;
  const put = (from: number, to: number, entry: number) => {
    for (let row = from; row < to && entry !== 0; row++) {
      index[count] = row;
      value[count++] = entry;
    }
  };
  rows.forEach(({ limit }, row) => put(row, row + 1, -limit));
  put(rows.length, rows.length + 1, denominator.constant);
  for (let j = 0; j < matrix.columns; j++) {
    start[j + 1] = count;
    for (let k = matrix.start[j]; k < matrix.start[j + 1]; k++) {
      put(firstOfConstraint[matrix.index[k]], firstOfConstraint[matrix.index[k] + 1], matrix.value[k]);
    }
    put(firstOfVariable[j], firstOfVariable[j + 1], 1);
    put(rows.length, rows.length + 1, denominator.coefficients[j]);
  }
  start[matrix.columns + 1] = count;

  const size = { rows: rows.length + 1, columns: matrix.columns + 1 };
  const entries = { start, index: index.subarray(0, count), value: value.subarray(0, count) };
  return { polyhedron: { matrix: { ...size, ...entries }, ...rowLimits(rows), ...signs(region) }, rows };
}

/** (p0, p): the coefficients of a form in the analogue's columns. */
export function homogenise({ coefficients, constant }: Form): Float64Array {
  const row = new Float64Array(coefficients.length + 1);
  row[0] = constant;
  row.set(coefficients, 1);
  return row;
}

/** Adds a row for each limit. Returns where the rows of each constraint or variable begin. */
function listRows(rows: LimitRow[], of: LimitRow["of"], lower: Float64Array, upper: Float64Array): Int32Array {
  const first = new Int32Array(lower.length + 1).fill(rows.length);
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
  const rowLower = new Float64Array(rows.length + 1);
  const rowUpper = new Float64Array(rows.length + 1);
  rows.forEach(({ sense }, i) => {
    if (sense === "<=") rowLower[i] = -Infinity;
    if (sense === ">=") rowUpper[i] = Infinity;
  });
  rowLower[rows.length] = rowUpper[rows.length] = 1;
  return { rowLower, rowUpper };
}

/** t0 is never negative, and tⱼ has whatever sign xⱼ must have. */
function signs(region: Polyhedron): Pick<Polyhedron, "lower" | "upper"> {
  const lower = new Float64Array(region.lower.length + 1);
  const upper = new Float64Array(lower.length).fill(Infinity);
  for (let j = 1; j < lower.length; j++) {
    if (region.lower[j - 1] < 0) lower[j] = -Infinity;
    if (region.upper[j - 1] <= 0) upper[j] = 0;
  }
  return { lower, upper };
}
