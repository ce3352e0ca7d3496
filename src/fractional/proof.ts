// The checks that stand between a method and its result. All are made in the user's own numbers.
import { floats } from "../simplex/arrays";
import { ACCEPTED_ERROR, dualBound, feasibilityError, provesEmpty, TARGET_ERROR } from "../simplex/certificate";
import type { LpOutcome, Polyhedron } from "../simplex/program";
import { parametricCost, type Quotient } from "./model";
import type { Site } from "./standard-form";

/** How a solve ends when a linear program gives it nothing to go on with. */
export type Halt =
  | { readonly status: "infeasible" }
  | { readonly status: "stopped" }
  | { readonly status: "failed"; readonly reason: string };

/** Whether x meets every constraint and bound. With weight 0, whether a feasible point can follow x for ever. */
export function isFeasible(polyhedron: Polyhedron, x: ArrayLike<number>, weight = 1): boolean {
  return feasibilityError(polyhedron, x, weight) <= ACCEPTED_ERROR;
}

/** Whether the duals prove that P − λ·D is nowhere positive. Where D > 0, no ratio is then above λ. */
export function provesBound(
  polyhedron: Polyhedron,
  quotient: Quotient,
  lambda: number,
  duals: Float64Array,
  tolerance = ACCEPTED_ERROR,
): boolean {
  const { coefficients: p, constant: p0 } = quotient.numerator;
  const { coefficients: d, constant: d0 } = quotient.denominator;
  const costSize = floats(p.length);
  for (let j = 0; j < p.length; j++) costSize[j] = Math.abs(p[j]) + Math.abs(lambda * d[j]);
  const { value, size } = dualBound(polyhedron, parametricCost(quotient, lambda), duals, tolerance, costSize);
  return p0 - lambda * d0 - value <= tolerance * (size + Math.abs(p0) + Math.abs(lambda * d0));
}

/** When D is a small difference of large terms, any error in them is magnified in the ratio, so less is allowed. */
export function toleranceAt({ d, dSize }: Site): number {
  return dSize > 0 ? Math.max(TARGET_ERROR, (ACCEPTED_ERROR * d) / dSize) : ACCEPTED_ERROR;
}

/** The end that a linear program with no point leads to. "Infeasible" is believed only with its proof. */
export function haltFor(polyhedron: Polyhedron, outcome: Extract<LpOutcome, { status: Halt["status"] }>): Halt {
  if (outcome.status === "failed") return outcome;
  if (outcome.status === "stopped") return { status: "stopped" };
  if (provesEmpty(polyhedron, outcome.farkas, ACCEPTED_ERROR)) return { status: "infeasible" };
  return failure("the constraints seem to conflict, but the proof of that did not pass its check");
}

export function failure(reason: string): Extract<Halt, { status: "failed" }> {
  return { status: "failed", reason };
}
