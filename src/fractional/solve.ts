import { Budget } from "../simplex/budget";
import { runWithin } from "../simplex/work";
import { explain } from "./explain/explain";
import { solveWholeNumbers } from "./integer/solve-whole-numbers";
import { hasWholeVariables, wholeFlags } from "./integer/whole-variables";
import { describeOutcome } from "./messages";
import { buildModel } from "./model";
import type { Problem, SolveOptions } from "./problem";
import type { Result } from "./result";
import { beforeAnyStep, type Solved, solveContinuous } from "./solve-continuous";
import { validateOptions, validateProblem } from "./validate";

/**
 * Finds the plan with the best ratio, or the reason why there is none: see the result's `status` and `message`.
 * Rejects only when the problem or an option is malformed, with an error that names the field.
 */
export async function solve(problem: Problem, options: SolveOptions = {}): Promise<Result> {
  validateOptions(options);
  const budget = new Budget(options.timeLimit, options.signal);
  validateProblem(problem);
  const { outcome, log } = await run(problem, budget, options);
  const result: Result = { ...outcome, message: describeOutcome(problem, outcome), method: log.method, log };
  return options.explain ? { ...result, ...(await explain({ kind: "ratio", problem }, result, budget)) } : result;
}

async function run(problem: Problem, budget: Budget, { method, onProgress }: SolveOptions): Promise<Solved> {
  const whole = hasWholeVariables(problem);
  const model = await runWithin(budget, buildModel(problem, budget));
  if (!model) return beforeAnyStep({ status: "stopped" }, budget, whole ? "dinkelbach" : method);
  if (whole) return solveWholeNumbers(model, wholeFlags(problem), budget, onProgress);
  return solveContinuous(model, budget, { method, onProgress, names: problem });
}
