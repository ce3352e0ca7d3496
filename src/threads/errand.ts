import type { Finished, Job, Listener } from "../fractional/integer/highs-job";
import type { Report } from "./messages";

/** One job as its solve sees it. It settles once, and hears nothing after that. */
export class Errand {
  /** Undefined if no thread could be had. */
  readonly outcome: Promise<Finished | undefined>;
  private ends: { resolve(finished?: Finished): void; reject(error: unknown): void } | undefined;
  private best: Float64Array | undefined;
  private pivots = 0;

  constructor(
    readonly job: Job,
    private readonly listener: Listener,
  ) {
    this.outcome = new Promise((resolve, reject) => (this.ends = { resolve, reject }));
  }

  private get open(): boolean {
    return this.ends !== undefined;
  }

  hear(report: Exclude<Report, { kind: "ready" }>): void {
    if (!this.open) return;
    try {
      if (report.kind === "finished") this.finish(report.finished);
      else if (report.kind === "plan") this.listener.onPlan((this.best = report.x));
      else this.listener.onBound(report.least, (this.pivots = report.pivots));
    } catch (error) {
      // The listener calls the user's `onProgress`, whose error belongs to that solve alone.
      this.fail(error);
    }
  }

  /** Ends with what has been heard so far. */
  stop(): void {
    this.finish({ status: "stopped", x: this.best, pivots: this.pivots });
  }

  finish(finished: Finished | undefined): void {
    this.ends?.resolve(finished);
    this.ends = undefined;
  }

  fail(error: unknown): void {
    this.ends?.reject(error);
    this.ends = undefined;
  }
}
