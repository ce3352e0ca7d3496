import { solveExactly } from "../../support/exact-solver";
import { problem } from "../problems";

/** The best worst ratio, by bisection on exact feasibility. Denominators must be positive, and the answer within ±64. */
export function bisect({ goal, ratios, constraints, variables }) {
  const zeros = ratios[0].numerator.coefficients.map(() => 0);
  const reaches = (level) => {
    const rows = ratios.map(({ numerator: p, denominator: d }) => ({
      coefficients: p.coefficients.map((value, j) => value - level * d.coefficients[j]),
      sense: goal === "max" ? ">=" : "<=",
      rhs: level * d.constant - p.constant,
    }));
    const feasibility = {
      ...problem("max", [...zeros, 0], [...zeros, 1]),
      constraints: [...constraints, ...rows],
      variables,
    };
    return solveExactly(feasibility).status !== "infeasible";
  };
  let [reached, missed] = goal === "max" ? [-64, 64] : [64, -64];
  if (!reaches(reached)) return undefined;
  while (Math.abs(missed - reached) > 1e-7) {
    const middle = (reached + missed) / 2;
    if (reaches(middle)) reached = middle;
    else missed = middle;
  }
  return reached;
}
