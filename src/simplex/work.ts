import type { Budget } from "./budget";

// A few milliseconds of copying, even when every entry misses the cache.
const ENTRIES_PER_SLICE = 100_000;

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

/** Runs `pass` over the items from 0 to `count`, which hold so many entries in all, with chances to pause between. */
export function* inSlices(
  budget: Budget,
  count: number,
  entries: number,
  pass: (from: number, to: number) => void,
): Work {
  const stride = Math.ceil(count / Math.max(1, entries / ENTRIES_PER_SLICE));
  for (let from = 0; from < count; from += stride) {
    if (from > 0 && budget.due()) yield;
    pass(from, Math.min(count, from + stride));
  }
}
