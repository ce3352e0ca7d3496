// An answer that passes its checks is exact for numbers that differ very slightly from the user's. This file tells
// whether so slight a change could move the answer.
import { feasibilityError } from "../simplex/certificate";
import { type Form, type Model, sizeAt } from "./model";
import type { Outcome, Plan } from "./result";

// An optimum is doubted if a relative change in the model's numbers can be magnified this much in its ratio,
const MAX_MAGNIFICATION = 1e4;
// or if a term of P or D is below this share of the rest, where it may decide a tie unseen.
const MIN_TERM_SHARE = 1e-9;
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
    swampsTerm(model.numerator, outcome.x) ||
    swampsTerm(model.denominator, outcome.x)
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

function swampsTerm(form: Form, x: readonly number[]): boolean {
  const least = MIN_TERM_SHARE * sizeAt(form, x);
  const isLost = (term: number) => term !== 0 && Math.abs(term) < least;
  return isLost(form.constant) || x.some((amount, j) => isLost(amount * form.coefficients[j]));
}
