import lpSolver from "javascript-lp-solver";
import { solve as solveByYalps } from "yalps";
import type { Contestant } from "./contestant";
import { analogueOf, claimFromAnalogue, type Linear } from "./linear";

/** The model that YALPS and javascript-lp-solver both take. Their variables cannot be negative, so t = plus − minus. */
function keyedModel({ cost, lower, upper, rows }: Linear) {
  const columns = cost.map((L): Record<string, number> => ({ L }));
  const constraints: Record<string, { min?: number; max?: number; equal?: number }> = {};
  rows.forEach((row, i) => {
    const key = `r${i}`;
    constraints[key] =
      row.lower === row.upper ? { equal: row.lower } : row.lower > -Infinity ? { min: row.lower } : { max: row.upper };
    row.indices.forEach((j, k) => (columns[j][key] = row.values[k]));
  });
  const variables: Record<string, Record<string, number>> = {};
  columns.forEach((column, j) => {
    if (upper[j] > 0) variables[`plus${j}`] = column;
    if (lower[j] < 0) variables[`minus${j}`] = Object.fromEntries(Object.entries(column).map(([key, v]) => [key, -v]));
  });
  return { constraints, variables };
}

function pointOf({ cost }: Linear, values: Record<string, unknown>): number[] {
  return cost.map((_, j) => Number(values[`plus${j}`] ?? 0) - Number(values[`minus${j}`] ?? 0));
}

// Both round their answers to their precision. At the default of 1e-8 that leaves t0 too few digits.
const PRECISION = 1e-12;

export const yalpsByCharnesCooper: Contestant = (problem) => {
  const analogue = analogueOf(problem);
  const direction = analogue.maximise ? "maximize" : "minimize";
  const { status, variables } = solveByYalps(
    { direction, objective: "L", ...keyedModel(analogue) },
    { precision: PRECISION, maxPivots: Infinity },
  );
  return status === "optimal"
    ? claimFromAnalogue(analogue, pointOf(analogue, Object.fromEntries(variables)))
    : { status };
};

export const lpSolverByCharnesCooper: Contestant = (problem) => {
  const analogue = analogueOf(problem);
  const opType = analogue.maximise ? "max" : "min";
  const found = lpSolver.Solve({ optimize: "L", opType, ...keyedModel(analogue) }, PRECISION) as Record<
    string,
    unknown
  >;
  if (!found.feasible) return { status: "infeasible" };
  return found.bounded ? claimFromAnalogue(analogue, pointOf(analogue, found)) : { status: "unbounded" };
};
