// Polyhedra with a few more rows, for the solvers that are built on the two methods.
import { floats, ints } from "../simplex/arrays";
import { Budget } from "../simplex/budget";
import type { Polyhedron } from "../simplex/program";
import { inSlices, runNow, type Work } from "../simplex/work";
import { type Form, parametricCost, type Quotient, negate } from "./model";

/** lower ≤ form ≤ upper. */
export interface FormLimits {
  readonly form: Form;
  readonly lower: number;
  readonly upper: number;
}

/** form ≥ t·weight, where t is the margin. */
export interface MarginRow {
  readonly form: Form;
  readonly weight: number;
}

interface Margined {
  readonly polyhedron: Polyhedron;
  readonly cost: Float64Array;
}

export function withRows(polyhedron: Polyhedron, added: readonly FormLimits[]): Polyhedron {
  return runNow(addingRows(polyhedron, added, new Budget()));
}

/** `withRows`, with pauses. */
export function* addingRows(polyhedron: Polyhedron, added: readonly FormLimits[], budget: Budget): Work<Polyhedron> {
  const { matrix, rowLower, rowUpper } = polyhedron;
  const { rows, columns } = matrix;
  let entries = matrix.start[columns];
  for (const { form } of added) {
    if (budget.due()) yield;
    for (let j = 0; j < columns; j++) if (form.coefficients[j] !== 0) entries++;
  }
  const start = ints(columns + 1);
  const index = ints(entries);
  const value = floats(entries);
  yield* inSlices(budget, columns, entries + columns * added.length, (from, to) => {
    for (let j = from, at = start[from]; j < to; j++) {
      for (let k = matrix.start[j]; k < matrix.start[j + 1]; k++) {
        index[at] = matrix.index[k];
        value[at++] = matrix.value[k];
      }
      for (let i = 0; i < added.length; i++) {
        if (added[i].form.coefficients[j] === 0) continue;
        index[at] = rows + i;
        value[at++] = added[i].form.coefficients[j];
      }
      start[j + 1] = at;
    }
  });
  const lowers = added.map(({ form, lower }) => lower - form.constant);
  const uppers = added.map(({ form, upper }) => upper - form.constant);
  return {
    ...polyhedron,
    matrix: { rows: rows + added.length, columns, start, index, value },
    rowLower: append(rowLower, lowers),
    rowUpper: append(rowUpper, uppers),
  };
}

/** Adds the rows and a last column t ≤ `most`. Minimising `cost` then widens the narrowest margin. */
export function withMargin(polyhedron: Polyhedron, rows: readonly MarginRow[], most = Infinity): Margined {
  return runNow(addingMargin(polyhedron, rows, most, new Budget()));
}

/** `withMargin`, with pauses. */
export function* addingMargin(
  polyhedron: Polyhedron,
  rows: readonly MarginRow[],
  most: number,
  budget: Budget,
): Work<Margined> {
  const { matrix, lower, upper } = polyhedron;
  const n = matrix.columns;
  const start = ints(n + 2).fill(matrix.start[n]);
  start.set(matrix.start);
  const wider = {
    ...polyhedron,
    matrix: { ...matrix, columns: n + 1, start },
    lower: append(lower, [-Infinity]),
    upper: append(upper, [most]),
  };
  const limits: FormLimits[] = [];
  for (const { form, weight } of rows) {
    if (budget.due()) yield;
    limits.push({ form: { ...form, coefficients: append(form.coefficients, [-weight]) }, lower: 0, upper: Infinity });
  }
  return { polyhedron: yield* addingRows(wider, limits, budget), cost: append(floats(n), [-1]) };
}

/** P − λ·D. */
export function surplus(quotient: Quotient, lambda: number): Form {
  const constantOf = ({ constant }: Form) => ({ coefficients: Float64Array.of(constant), constant });
  const constants = { numerator: constantOf(quotient.numerator), denominator: constantOf(quotient.denominator) };
  return negate({ coefficients: parametricCost(quotient, lambda), constant: parametricCost(constants, lambda)[0] });
}

function append(values: Float64Array, more: readonly number[]): Float64Array {
  const longer = floats(values.length + more.length);
  longer.set(values);
  longer.set(more, values.length);
  return longer;
}
