import { explain } from "../fractional/explain/explain";
import type { Explanation } from "../fractional/explain/explanation";
import { hasWholeVariables } from "../fractional/integer/whole-variables";
import type { Progress, SolveOptions } from "../fractional/problem";
import { runTask } from "../fractional/run-task";
import type { Answer, Task } from "../fractional/task";
import { Budget } from "../simplex/budget";

export type Settings = Pick<SolveOptions, "method" | "timeLimit">;

/** What a worker offers. It does one job at a time. */
export class Service {
  private job = new AbortController();

  constructor(private readonly report: (progress: Progress) => void) {}

  solve(task: Task, settings: Settings): Promise<Answer> {
    // HiGHS would have to be restarted again and again to hear a signal. Ending the worker is quicker.
    const usesHighs = task.kind !== "efficiency" && hasWholeVariables(task.problem);
    return runTask(task, { ...settings, signal: usesHighs ? undefined : this.begin(), onProgress: this.report });
  }

  explain(task: Task, answer: Answer): Promise<Explanation> {
    return explain(task, answer, new Budget(Infinity, this.begin()));
  }

  /** Asks the job to stop at its next pause, and to answer with what it has. */
  cancel(): void {
    this.job.abort();
  }

  private begin(): AbortSignal {
    this.job = new AbortController();
    return this.job.signal;
  }
}
