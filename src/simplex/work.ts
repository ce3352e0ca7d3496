import type { Budget } from "./budget";

/** A long computation, which yields wherever the budget asks for a pause. */
export type Work<T = void> = Generator<void, T, void>;

/** Runs the work, with its pauses. Resolves to undefined if the budget runs out first. */
export async function runWithin<T>(budget: Budget, work: Work<T>): Promise<T | undefined> {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
    if (!(await budget.pause())) return undefined;
  }
}

/** Runs the work to its end without a pause. */
export function runNow<T>(work: Work<T>): T {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}
