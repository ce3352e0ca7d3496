import type { Affine, Problem } from "../src/fractional/problem";
import type { Expected } from "./cases";
import type { Claim } from "./solvers/contestant";
import { feasibleSet } from "./solvers/linear";

const TOLERANCE = 1e-6;

function isFeasible(problem: Problem, x: ArrayLike<number>): boolean {
  const { rows, lower, upper } = feasibleSet(problem);
  const holds = (terms: number[], low: number, high: number) => {
    const sum = terms.reduce((total, term) => total + term, 0);
    const slack = TOLERANCE * terms.reduce((total, term) => total + Math.abs(term), 1);
    return sum >= low - slack && sum <= high + slack;
  };
  return (
    rows.every((row) =>
      holds(
        row.indices.map((j, k) => row.values[k] * x[j]),
        row.lower,
        row.upper,
      ),
    ) && lower.every((low, j) => holds([x[j]], low, upper[j]))
  );
}

function sizeOf({ coefficients, constant = 0 }: Affine): number {
  return coefficients.reduce((sum, value) => sum + Math.abs(value), Math.abs(constant));
}

/** Whether a claim has the expected status and value, and its plan (if it gives one) is feasible. */
export function isRight(problem: Problem, claim: Claim, { status, value, tolerance }: Expected): boolean {
  if (![status].flat().includes(claim.status)) return false;
  if (value === undefined) return true;
  const allowed = tolerance ?? TOLERANCE * (Math.abs(value) || sizeOf(problem.numerator) / sizeOf(problem.denominator));
  return Math.abs((claim.value ?? NaN) - value) <= allowed && (!claim.x || isFeasible(problem, claim.x));
}
