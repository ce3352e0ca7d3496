import { scoreEfficiency } from "./efficiency/score-efficiency";
import { solveMaxMin } from "./max-min/solve-max-min";
import type { SolveOptions } from "./problem";
import { solve } from "./solve";
import type { Answer, Task } from "./task";

/** Hands a task to the solver for its kind. */
export function runTask(task: Task, options: SolveOptions = {}): Promise<Answer> {
  switch (task.kind) {
    case "ratio":
      return solve(task.problem, options);
    case "max-min":
      return solveMaxMin(task.problem, options);
    case "efficiency":
      return scoreEfficiency(task.units, { ...options, returns: task.returns, orientation: task.orientation });
  }
}
