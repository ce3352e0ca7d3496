import { Budget } from "../../simplex/budget";
import { runWithin } from "../../simplex/work";
import { toOutcome } from "../endings";
import { explain } from "../explain/explain";
import { describeOutcome, formatNumber } from "../messages";
import type { MaxMinProblem, SolveOptions } from "../problem";
import type { Outcome, Result } from "../result";
import { validateMaxMin, validateOptions } from "../validate";
import { buildMaxMinModel } from "./max-min-model";
import { MaxMinSolve } from "./max-min-solve";

/**
 * Finds the plan whose worst ratio is best: the largest minimum for "max", and the smallest maximum for "min".
 * Rejects, with an error that names the field, when the problem or an option is malformed, and when whole numbers are
 * asked for in a plan that can grow for ever.
 */
export async function solveMaxMin(problem: MaxMinProblem, options: Omit<SolveOptions, "method"> = {}): Promise<Result> {
  validateOptions(options);
  const budget = new Budget(options.timeLimit, options.signal);
  validateMaxMin(problem);
  const model = await runWithin(budget, buildMaxMinModel(problem, budget));
  const solve = model && new MaxMinSolve(problem, model, budget, options.onProgress);
  const outcome = solve ? await solve.run() : toOutcome({ status: "stopped" }, budget);
  const log = solve?.log ?? { method: "dinkelbach", steps: [], pivots: 0 };
  const result: Result = { ...outcome, message: describe(problem, outcome), method: "dinkelbach", log };
  return options.explain ? { ...result, ...(await explain({ kind: "max-min", problem }, result, budget)) } : result;
}

function describe(problem: MaxMinProblem, outcome: Outcome): string {
  if (outcome.status === "optimal") {
    const [worst, side, better] = problem.goal === "max" ? ["lowest", "least", "higher"] : ["highest", "most", "lower"];
    return `Every ratio is at ${side} ${formatNumber(outcome.value)}, and no plan makes the ${worst} of them ${better}.`;
  }
  const sentence = describeOutcome(problem, outcome);
  const culprit = outcome.status === "bad-denominator" ? outcome.ratio : undefined;
  return culprit === undefined ? sentence : `Ratio ${culprit + 1}: ${sentence}`;
}
