import { Budget } from "../simplex/budget";
import { explain } from "./explain/explain";
import { solveWholeNumbers } from "./integer/solve-whole-numbers";
import { describeOutcome } from "./messages";
import { toModel } from "./model";
import type { Problem, SolveOptions } from "./problem";
import type { Result } from "./result";
import { solveContinuous } from "./solve-continuous";
import { validateOptions, validateProblem } from "./validate";

/**
 * Finds the plan with the best ratio, or the reason why there is none: see the result's `status` and `message`.
 * Rejects only when the problem or an option is malformed, with an error that names the field.
 */
export async function solve(problem: Problem, options: SolveOptions = {}): Promise<Result> {
  validateOptions(options);
  const { method, timeLimit, signal, onProgress } = options;
  const budget = new Budget(timeLimit, signal);
  validateProblem(problem);
  if (budget.due()) await budget.pause();
  const model = toModel(problem);
  const whole = wholeVariables(problem);
  const { outcome, log } =
    whole.length > 0
      ? await solveWholeNumbers({ ...model, whole }, budget, onProgress)
      : await solveContinuous(model, budget, { method, onProgress, names: problem });
  const result: Result = { ...outcome, message: describeOutcome(problem, outcome), method: log.method, log };
  return options.explain ? { ...result, ...(await explain({ kind: "ratio", problem }, result, budget)) } : result;
}

function wholeVariables({ variables = [] }: Problem): number[] {
  const whole: number[] = [];
  for (let j = 0; j < variables.length; j++) if (variables[j].integer) whole.push(j);
  return whole;
}
