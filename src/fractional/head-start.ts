import { floats } from "../simplex/arrays";
import type { Revision } from "../simplex/program";
import { clamp } from "../simplex/solution";
import { parametricCost, valueAt } from "./model";
import { isFeasible } from "./proof";
import type { StandardForm } from "./standard-form";

/** How Dinkelbach finds its first point: by minimising this cost, which may be revised on the way. */
export interface Opening {
  readonly cost: Float64Array;
  readonly revise?: Revision;
}

// A smaller change in λ seldom changes a pivot, and is left to the next full step.
const WORTHWHILE_CHANGE = 0.01;
// With this share of its variables boxed, the dual simplex can follow a new λ by moving variables to their other bound.
const MOSTLY_BOXED = 0.9;

/** Any feasible point, as in a textbook. */
export function plainOpening(form: StandardForm): Opening {
  return { cost: floats(form.polyhedron.matrix.columns) };
}

/**
 * The best point for a λ so high that no variable is worth raising for its own sake. The constraints are then met
 * with the variables that have the best ratios, which is most of the way to the optimum.
 */
export function thriftyOpening(form: StandardForm): Opening {
  const p = form.numerator.coefficients;
  const d = form.denominator.coefficients;
  let lambda = -Infinity;
  for (let j = 0; j < p.length; j++) {
    if (d[j] > 0) lambda = Math.max(lambda, p[j] / d[j]);
    else if (p[j] > 0) return plainOpening(form);
  }
  return Number.isFinite(lambda) ? { cost: parametricCost(form, lambda) } : plainOpening(form);
}

/** The same, but λ then follows the ratio of the current point during the pivots. Few full steps are left to make. */
export function trackingOpening(form: StandardForm): Opening {
  const { lower, upper } = form.polyhedron;
  let boxed = 0;
  for (let j = 0; j < lower.length; j++) if (upper[j] - lower[j] < Infinity) boxed++;
  let lambda = Infinity;
  const revise: Revision = (x, feasible) => {
    if (!feasible && boxed < MOSTLY_BOXED * x.length) return undefined;
    // The first full step may be a long way off, and a solve that is stopped before then should still have a plan.
    if (feasible && isFeasible(form.polyhedron, clamp(x, form.polyhedron, 1))) form.visit(x);
    const denominator = valueAt(form.denominator, x);
    const ratio = valueAt(form.numerator, x) / denominator;
    if (denominator <= 0 || !(Math.abs(ratio - lambda) > WORTHWHILE_CHANGE * Math.abs(ratio))) return undefined;
    return parametricCost(form, (lambda = ratio));
  };
  return { ...thriftyOpening(form), revise };
}
