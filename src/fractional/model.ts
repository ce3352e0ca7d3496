import type { SizedSum } from "../simplex/certificate";
import type { Polyhedron, SparseMatrix } from "../simplex/program";
import type { Affine, Constraint, Goal, Problem } from "./problem";
import type { Plan } from "./result";

/** coefficients·x + constant. */
export interface Form {
  readonly coefficients: Float64Array;
  readonly constant: number;
}

export interface Quotient {
  readonly numerator: Form;
  readonly denominator: Form;
}

/** A problem in typed arrays. */
export interface Model extends Quotient {
  readonly goal: Goal;
  readonly polyhedron: Polyhedron;
}

// A sum this much smaller than its terms is a zero, blurred by the rounding of x.
const SUM_NOISE = 1e-12;
// The same for a difference of just two numbers.
const DIFFERENCE_NOISE = 1e-14;

export function toModel(problem: Problem): Model {
  const numerator = toForm(problem.numerator);
  const polyhedron = toPolyhedron(problem, numerator.coefficients.length);
  return { goal: problem.goal, numerator, denominator: toForm(problem.denominator), polyhedron };
}

export function toForm({ coefficients, constant = 0 }: Affine): Form {
  return { coefficients: new Float64Array(coefficients), constant };
}

export function toPolyhedron(
  { constraints, variables }: Pick<Problem, "constraints" | "variables">,
  n: number,
): Polyhedron {
  const rowLower = new Float64Array(constraints.length);
  const rowUpper = new Float64Array(constraints.length);
  for (let i = 0; i < constraints.length; i++) {
    const { sense, rhs } = constraints[i];
    rowLower[i] = sense === "<=" ? -Infinity : rhs;
    rowUpper[i] = sense === ">=" ? Infinity : rhs;
  }
  const lower = new Float64Array(n);
  const upper = new Float64Array(n).fill(Infinity);
  for (let j = 0; variables && j < n; j++) {
    const variable = variables[j];
    if (variable.lower !== undefined) lower[j] = variable.lower ?? -Infinity;
    upper[j] = variable.upper ?? Infinity;
  }
  return { matrix: toMatrix(constraints, n), rowLower, rowUpper, lower, upper };
}

function toMatrix(constraints: readonly Constraint[], columns: number): SparseMatrix {
  const start = new Int32Array(columns + 1);
  for (const { coefficients: row } of constraints) {
    if (Array.isArray(row)) countEntries(undefined, row, start);
    else countEntries(row.indices, row.values, start);
  }
  for (let j = 0; j < columns; j++) start[j + 1] += start[j];
  const entries = start[columns];
  const rows = constraints.length;
  const matrix = { rows, columns, start, index: new Int32Array(entries), value: new Float64Array(entries) };
  // Each start now marks its column's end, and moves back to the beginning as the rows go in from the last.
  for (let i = rows - 1; i >= 0; i--) {
    const row = constraints[i].coefficients;
    if (Array.isArray(row)) placeEntries(undefined, row, i, matrix);
    else placeEntries(row.indices, row.values, i, matrix);
  }
  return matrix;
}

function countEntries(indices: number[] | undefined, values: number[], counts: Int32Array): void {
  for (let k = 0; k < values.length; k++) if (values[k] !== 0) counts[indices ? indices[k] : k]++;
}

function placeEntries(indices: number[] | undefined, values: number[], row: number, matrix: SparseMatrix): void {
  const { start, index, value } = matrix;
  for (let k = 0; k < values.length; k++) {
    if (values[k] === 0) continue;
    const at = --start[indices ? indices[k] : k];
    index[at] = row;
    value[at] = values[k];
  }
}

export function negate({ coefficients, constant }: Form): Form {
  const negated = new Float64Array(coefficients.length);
  for (let j = 0; j < negated.length; j++) negated[j] = 0 - coefficients[j];
  return { coefficients: negated, constant: 0 - constant };
}

/** The form's value at x, or with weight 0 its rate along a direction. It is exactly 0 if it is only rounding error. */
export function valueAt(form: Form, x: ArrayLike<number>, weight = 1): number {
  return measure(form, x, weight).value;
}

/** The sum of the magnitudes of the form's terms at x. */
export function sizeAt(form: Form, x: ArrayLike<number>, weight = 1): number {
  return measure(form, x, weight).size;
}

/** `valueAt` and `sizeAt` together. */
export function measure({ coefficients, constant }: Form, x: ArrayLike<number>, weight = 1): SizedSum {
  let value = weight * constant;
  let size = Math.abs(value);
  for (let j = 0; j < coefficients.length; j++) {
    const term = coefficients[j] * x[j];
    value += term;
    size += Math.abs(term);
  }
  return { value: Math.abs(value) <= SUM_NOISE * size && size < Infinity ? 0 : value, size };
}

/** λ·d − p: minimising it maximises P − λ·D. */
export function parametricCost({ numerator, denominator }: Quotient, lambda: number): Float64Array {
  const p = numerator.coefficients;
  const d = denominator.coefficients;
  const cost = new Float64Array(p.length);
  for (let j = 0; j < cost.length; j++) {
    const difference = lambda * d[j] - p[j];
    cost[j] = Math.abs(difference) <= DIFFERENCE_NOISE * Math.abs(p[j]) ? 0 : difference;
  }
  return cost;
}

export function planAt(quotient: Quotient, x: ArrayLike<number>): Plan {
  const numerator = valueAt(quotient.numerator, x);
  const denominator = valueAt(quotient.denominator, x);
  return { value: numerator / denominator + 0, x: toArray(x), numerator, denominator };
}

/** Many times faster than Array.from, and free of −0, which JSON cannot hold. */
export function toArray(x: ArrayLike<number>): number[] {
  const array = new Array<number>(x.length);
  for (let j = 0; j < x.length; j++) array[j] = x[j] + 0;
  return array;
}
