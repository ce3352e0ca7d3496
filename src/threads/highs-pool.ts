import type { OtherThreads } from "../fractional/integer/highs-host";
import type { Finished, Job, Listener } from "../fractional/integer/highs-job";
import type { Budget } from "../simplex/budget";
import { Errand } from "./errand";
import { HighsThread, type StartWorker } from "./highs-thread";

// How often a waiting solve looks at its budget.
const WATCH_MS = 10;
// About what a new thread costs. A queue that moves more often than this is better served by the threads it has.
const STALLED_MS = 100;

/** Shares threads among solves. Many short searches queue for a few threads, and a long one holds up no other. */
export class HighsPool implements OtherThreads {
  private readonly threads = new Set<HighsThread>();
  private readonly waiting = new Set<Errand>();
  private movedAt = 0;
  private unavailable = false;

  constructor(private readonly start: StartWorker) {}

  async run(job: Job, listener: Listener, budget: Budget): Promise<Finished | undefined> {
    if (this.unavailable) return undefined;
    const errand = new Errand(job, listener);
    // This timer is also what keeps the process alive, for just as long as a solve is waiting.
    const watch = setInterval(() => {
      // Timers run before messages, so reports that have already arrived get their turn first.
      if (budget.spent) setImmediate(() => errand.stop());
      else this.dispatch();
    }, WATCH_MS);
    try {
      this.waiting.add(errand);
      this.dispatch();
      return await errand.outcome;
    } finally {
      clearInterval(watch);
      this.waiting.delete(errand);
      for (const thread of this.threads) thread.drop(errand);
    }
  }

  /** Hands out the waiting errands in order, and starts threads if they need more. */
  private dispatch(): void {
    for (const errand of this.waiting) {
      const thread = this.find("idle");
      if (!thread) break;
      this.waiting.delete(errand);
      this.movedAt = performance.now();
      thread.take(errand);
    }
    const stalled = this.threads.size === 0 || performance.now() >= this.movedAt + STALLED_MS;
    if (this.waiting.size > 0 && stalled && !this.find("starting")) this.grow();
  }

  /** The oldest such thread, so that spare ones stay idle and are ended. */
  private find(state: HighsThread["state"]): HighsThread | undefined {
    for (const thread of this.threads) if (thread.state === state) return thread;
    return undefined;
  }

  /** At most doubles the threads: a long queue may yet turn out to hold only short searches. */
  private grow(): void {
    const count = Math.min(this.waiting.size, Math.max(1, this.threads.size));
    try {
      for (let k = 0; k < count; k++) this.threads.add(new HighsThread(this.start, (thread) => this.review(thread)));
    } catch {
      this.turnAway();
    }
  }

  private review(thread: HighsThread): void {
    if (thread.state === "ended") this.threads.delete(thread);
    if (thread.started) this.dispatch();
    else this.turnAway();
  }

  /** A thread would not start, so the waiting solves must use their own. If none is running, none is tried again. */
  private turnAway(): void {
    this.unavailable = this.threads.size === 0;
    for (const errand of this.waiting) errand.finish(undefined);
    this.waiting.clear();
  }
}
