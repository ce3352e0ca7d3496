import { floats } from "../simplex/arrays";
import { Budget } from "../simplex/budget";
import type { SizedSum } from "../simplex/certificate";
import type { Polyhedron, SparseMatrix } from "../simplex/program";
import { runNow, type Work } from "../simplex/work";
import { buildMatrix } from "./constraint-matrix";
import type { Affine, Goal, Problem } from "./problem";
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

type Region = Pick<Problem, "constraints" | "variables">;

export function toModel(problem: Problem): Model {
  return runNow(buildModel(problem, new Budget()));
}

/** `toModel`, with pauses. */
export function* buildModel(problem: Problem, budget: Budget): Work<Model> {
  const numerator = toForm(problem.numerator);
  const polyhedron = withLimits(
    problem,
    yield* buildMatrix(problem.constraints, numerator.coefficients.length, budget),
  );
  return { goal: problem.goal, numerator, denominator: toForm(problem.denominator), polyhedron };
}

export function toForm({ coefficients, constant = 0 }: Affine): Form {
  // Several times faster than passing the array to the constructor, which iterates over it.
  const copy = floats(coefficients.length);
  copy.set(coefficients);
  return { coefficients: copy, constant };
}

export function toPolyhedron(region: Region, n: number): Polyhedron {
  return withLimits(region, runNow(buildMatrix(region.constraints, n, new Budget())));
}

function withLimits({ constraints, variables }: Region, matrix: SparseMatrix): Polyhedron {
  const n = matrix.columns;
  const rowLower = floats(constraints.length);
  const rowUpper = floats(constraints.length);
  for (let i = 0; i < constraints.length; i++) {
    const { sense, rhs } = constraints[i];
    rowLower[i] = sense === "<=" ? -Infinity : rhs;
    rowUpper[i] = sense === ">=" ? Infinity : rhs;
  }
  const lower = floats(n);
  const upper = floats(n).fill(Infinity);
  for (let j = 0; variables && j < n; j++) {
    const variable = variables[j];
    if (variable.lower !== undefined) lower[j] = variable.lower ?? -Infinity;
    upper[j] = variable.upper ?? Infinity;
  }
  return { matrix, rowLower, rowUpper, lower, upper };
}

export function negate({ coefficients, constant }: Form): Form {
  const negated = floats(coefficients.length);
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
  const cost = floats(p.length);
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
