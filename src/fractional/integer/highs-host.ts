// Where a job is run. HiGHS holds its thread, so only on another can it be stopped at any moment.
import type { Budget } from "../../simplex/budget";
import { type Finished, type Job, type Listener, runJob } from "./highs-job";
import { loadHighs } from "./load-highs";

// On this thread a signal can fire only between runs. A search that may be cancelled is therefore stopped and begun
// again from its best plan, with more time at each go. The repeated work is less than 1.5 times the search.
const FIRST_TURN_SECONDS = 0.25;
const TURN_GROWTH = 3;

export interface OtherThreads {
  /** Ends as soon as the budget is spent. Resolves to undefined if no thread can be had. */
  run(job: Job, listener: Listener, budget: Budget): Promise<Finished | undefined>;
}

let otherThreads: OtherThreads | undefined;

/** Offers threads to every later search that has a signal or a time limit. */
export function setOtherThreads(threads: OtherThreads | undefined): void {
  otherThreads = threads;
}

/** Runs the jobs of one model, within one budget. */
export class HighsHost {
  private turn: number;

  constructor(private readonly budget: Budget) {
    this.turn = budget.cancellable ? FIRST_TURN_SECONDS : Infinity;
  }

  async run(job: Job, listener: Listener): Promise<Finished> {
    const { budget } = this;
    const mayStop = budget.cancellable || budget.secondsLeft < Infinity;
    const elsewhere = mayStop ? await otherThreads?.run(job, listener, budget) : undefined;
    return elsewhere ?? this.runInTurns(job, listener);
  }

  private async runInTurns(job: Job, listener: Listener): Promise<Finished> {
    const { budget } = this;
    const highs = await loadHighs();
    let last: Finished = { status: "stopped", pivots: 0 };
    for (let { start } = job; await budget.pause(); this.turn *= TURN_GROWTH) {
      const seconds = Math.min(this.turn, budget.secondsLeft);
      const next = runJob(highs, { ...job, start, seconds }, listener, () => budget.spent);
      last = { ...next, pivots: last.pivots + next.pivots };
      if (last.status !== "stopped") break;
      start = last.x ?? start;
    }
    return last;
  }
}
