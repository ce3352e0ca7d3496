// An answer that passes its checks is exact for numbers that differ very slightly from the user's. This file tells
// whether so slight a change could move the answer.
import { floats } from "../simplex/arrays";
import { feasibilityError } from "../simplex/certificate";
import { type Model, sizeAt } from "./model";
import type { Outcome, Plan } from "./result";

// An optimum is doubted if a relative change in the model's numbers can be magnified this much in its ratio,
const MAX_MAGNIFICATION = 1e4;
// or if a row's coefficients are this far apart, or its terms this far, so that the large can hide a fault in the small.
const MAX_COEFFICIENT_SPREAD = 1e5;
const MAX_TERM_SPREAD = 1e8;
// The relative error that rounding leaves in even the best plan.
const LEAST_ERROR = 1e-15;
// The digits of a ratio that the user is shown.
const SHOWN_DIGITS = 6;

/** `duals` are the constraints' multipliers that proved an optimum. */
export function isInDoubt(model: Model, outcome: Outcome, duals?: Float64Array): boolean {
  // "Infeasible" comes with a margin far above rounding error.
  if (outcome.status === "stopped" || outcome.status === "infeasible") return false;
  if (outcome.status !== "optimal" || !duals) return true;
  return (
    magnification(model, outcome, duals) > MAX_MAGNIFICATION ||
    widestSpread(model) >= MAX_COEFFICIENT_SPREAD ||
    widestSpread(model, outcome.x) >= MAX_TERM_SPREAD
  );
}

/** Marks an optimum whose ratio has fewer sure digits than are shown. A ratio of zero has no digits to lose. */
export function withSureDigits(model: Model, outcome: Outcome, duals?: Float64Array): Outcome {
  if (outcome.status !== "optimal" || !duals || outcome.value === 0) return outcome;
  const factor = magnification(model, outcome, duals);
  if (factor <= MAX_MAGNIFICATION) return outcome;
  const error = Math.max(LEAST_ERROR, feasibilityError(model.polyhedron, outcome.x));
  const digits = Math.floor(-Math.log10(factor * error));
  return digits < SHOWN_DIGITS ? { ...outcome, sureDigits: Math.max(0, digits) } : outcome;
}

/** To first order, a change in any term moves P − λ·D by that much, or in a constraint by that times its dual. */
function magnification({ polyhedron, numerator, denominator }: Model, plan: Plan, duals: Float64Array): number {
  const { columns, start, index, value } = polyhedron.matrix;
  const { x } = plan;
  let size = sizeAt(numerator, x) + Math.abs(plan.value) * sizeAt(denominator, x);
  for (let j = 0; j < columns; j++) {
    if (x[j] === 0) continue;
    for (let k = start[j]; k < start[j + 1]; k++) size += Math.abs(duals[index[k]] * value[k] * x[j]);
  }
  return size && size / Math.abs(plan.numerator);
}

/** The largest entry over the smallest in any constraint, P or D: of their coefficients, or of their terms at x. */
function widestSpread({ polyhedron, numerator, denominator }: Model, x?: readonly number[]): number {
  const { rows, columns, start, index, value } = polyhedron.matrix;
  const least = floats(rows + 2).fill(Infinity);
  const most = floats(rows + 2);
  const note = (row: number, entry: number) => {
    const size = Math.abs(entry);
    if (size > most[row]) most[row] = size;
    if (size > 0 && size < least[row]) least[row] = size;
  };
  for (let j = 0; j < columns; j++) {
    const amount = x ? x[j] : 1;
    if (amount === 0) continue;
    for (let k = start[j]; k < start[j + 1]; k++) note(index[k], amount * value[k]);
    note(rows, amount * numerator.coefficients[j]);
    note(rows + 1, amount * denominator.coefficients[j]);
  }
  if (x) {
    for (let i = 0; i < rows; i++) {
      note(i, Math.abs(polyhedron.rowLower[i]) < Infinity ? polyhedron.rowLower[i] : 0);
      note(i, Math.abs(polyhedron.rowUpper[i]) < Infinity ? polyhedron.rowUpper[i] : 0);
    }
    note(rows, numerator.constant);
    note(rows + 1, denominator.constant);
  }
  return most.reduce((widest, largest, row) => Math.max(widest, largest / least[row]), 0);
}
