import type { Affine, Coefficients, Problem } from "../../src/fractional/problem";
import type { Claim } from "./contestant";

interface Row {
  indices: number[];
  values: number[];
  lower: number;
  upper: number;
}

/** A linear program by rows, from which each peer builds its own model. */
export interface Linear {
  maximise: boolean;
  cost: number[];
  lower: number[];
  upper: number[];
  rows: Row[];
}

function nonZeros(coefficients: Coefficients): Pick<Row, "indices" | "values"> {
  if (!Array.isArray(coefficients))
    return { indices: coefficients.indices.slice(), values: coefficients.values.slice() };
  const indices: number[] = [];
  const values: number[] = [];
  for (let j = 0; j < coefficients.length; j++) {
    if (coefficients[j] === 0) continue;
    indices.push(j);
    values.push(coefficients[j]);
  }
  return { indices, values };
}

export function dot(coefficients: number[], x: ArrayLike<number>): number {
  let sum = 0;
  for (let j = 0; j < coefficients.length; j++) sum += coefficients[j] * x[j];
  return sum;
}

export function valueAt({ coefficients, constant = 0 }: Affine, x: ArrayLike<number>): number {
  return dot(coefficients, x) + constant;
}

/** The problem's own rows and bounds, with its numerator as the cost. */
export function feasibleSet({ goal, numerator, constraints, variables }: Problem): Linear {
  const lower = numerator.coefficients.map((_, j) => {
    const bound = variables?.[j]?.lower;
    return bound === null ? -Infinity : (bound ?? 0);
  });
  return {
    maximise: goal === "max",
    cost: numerator.coefficients,
    lower,
    upper: lower.map((_, j) => variables?.[j]?.upper ?? Infinity),
    rows: constraints.map(({ coefficients, sense, rhs }) => ({
      ...nonZeros(coefficients),
      lower: sense === "<=" ? -Infinity : rhs,
      upper: sense === ">=" ? Infinity : rhs,
    })),
  };
}

/** The Charnes-Cooper analogue, with t0 and the row that fixes D last. Peers are spared the check that the denominator is positive. */
export function analogueOf(problem: Problem): Linear {
  const { maximise, lower, upper, rows } = feasibleSet(problem);
  const t0 = lower.length;
  lower.forEach((bound, j) => {
    if (bound !== 0 && bound > -Infinity) rows.push({ indices: [j], values: [1], lower: bound, upper: Infinity });
    if (upper[j] !== 0 && upper[j] < Infinity)
      rows.push({ indices: [j], values: [1], lower: -Infinity, upper: upper[j] });
  });
  for (const row of rows) {
    const limit = row.lower > -Infinity ? row.lower : row.upper;
    if (limit === 0) continue;
    row.indices.push(t0);
    row.values.push(-limit);
    row.lower -= limit;
    row.upper -= limit;
  }
  const withConstant = ({ coefficients, constant = 0 }: Affine) => coefficients.concat(constant);
  // With the textbook's 1 here, a large fixed cost makes all of t smaller than the peers' tolerances.
  const level = Math.max(1, problem.denominator.constant ?? 0);
  rows.push({ ...nonZeros(withConstant(problem.denominator)), lower: level, upper: level });
  return {
    maximise,
    cost: withConstant(problem.numerator),
    lower: lower.map((bound) => (bound >= 0 ? 0 : -Infinity)).concat(0),
    upper: upper.map((bound) => (bound <= 0 ? 0 : Infinity)).concat(Infinity),
    rows,
  };
}

// Below this, t0 is rounding error and t / t0 means nothing.
const LEAST_T0 = 1e-13;

/** What an optimum t of the analogue says about the ratio. */
export function claimFromAnalogue({ cost, rows }: Linear, t: ArrayLike<number>): Claim {
  const t0 = t[cost.length - 1];
  const value = dot(cost, t) / rows[rows.length - 1].lower;
  if (t0 < LEAST_T0) return { status: "unattained", value };
  return { status: "optimal", value, x: Array.from({ length: cost.length - 1 }, (_, j) => t[j] / t0) };
}
