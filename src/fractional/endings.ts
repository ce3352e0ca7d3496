// Turns what a method has found into an outcome, after checking every point and ray that the outcome will show.
import type { Budget } from "../simplex/budget";
import { feasibilityError } from "../simplex/certificate";
import { largestMagnitude } from "../simplex/matrix";
import { toArray } from "./model";
import { failure, isFeasible, toleranceAt } from "./proof";
import type { Outcome } from "./result";
import { ratioOf, type Site, type StandardForm } from "./standard-form";

/** An outcome, except that a stopped solve has yet to be told why, and what its best plan was. */
export type Ending = Exclude<Outcome, { status: "stopped" }> | { readonly status: "stopped" };

/** The caller has a proof that nothing beats this point. */
export function optimal(form: StandardForm, point: Site): Ending {
  return checked(form, [point], { status: "optimal", ...form.plan(point) });
}

/** The caller has a proof that nothing reaches this ray's ratio. */
export function unattained(form: StandardForm, from: Site, ray: Site): Ending {
  const value = form.userValue(ratioOf(ray));
  return checked(form, [from, ray], { status: "unattained", value, x: toArray(from.x), direction: directionOf(ray.x) });
}

/** `escape` is a ray or a point with P > 0 and D = 0, and `from` is a point with D > 0. */
export function unbounded(form: StandardForm, from: Site, escape: Site): Ending {
  const outcome: Ending =
    escape.weight === 0
      ? {
          status: "unbounded",
          cause: "ray",
          variables: nonZeros(escape.x),
          x: toArray(from.x),
          direction: directionOf(escape.x),
        }
      : {
          status: "unbounded",
          cause: "zero-denominator",
          variables: nonZeros(form.denominator.coefficients),
          x: toArray(escape.x),
        };
  return checked(form, [from, escape], outcome);
}

/** The end when a step that must have an optimum has none: it was stopped, or the arithmetic is at fault. */
export function lostWay(step?: { readonly status: string; readonly reason?: string }): Ending {
  if (step?.status === "stopped") return { status: "stopped" };
  return failure(step?.reason ?? "the best ratio that was found could not be proved best");
}

/** Tells a stopped solve why, and what its best plan was. */
export function toOutcome(ending: Ending, budget: Budget, form?: StandardForm): Outcome {
  if (ending.status !== "stopped") return ending;
  const plan = form?.best && isFeasible(form.polyhedron, form.best.x) ? form.plan(form.best) : {};
  return { status: "stopped", reason: budget.cancelled ? "cancelled" : "time-limit", ...plan };
}

function checked({ polyhedron, tolerance }: StandardForm, sites: Site[], outcome: Ending): Ending {
  if (!sites.every(({ p, d }) => Number.isFinite(d > 0 ? p / d : p) && Number.isFinite(d))) {
    return failure("the numbers grew too large to hold");
  }
  const holds = (site: Site) =>
    feasibilityError(polyhedron, site.x, site.weight) <= Math.min(tolerance, toleranceAt(site));
  if (sites.every(holds)) return outcome;
  return failure("the plan that was found breaks a constraint by more than rounding error");
}

/** The ray, with 1 as its largest rate. */
export function directionOf(x: Float64Array): number[] {
  const largest = largestMagnitude(x);
  return toArray(x.map((rate) => rate / largest));
}

export function nonZeros(values: Float64Array): number[] {
  const found: number[] = [];
  for (let j = 0; j < values.length; j++) if (values[j] !== 0) found.push(j);
  return found;
}
