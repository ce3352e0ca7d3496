import type { Worker } from "node:worker_threads";
import type { Errand } from "./errand";
import type { Report, Setup } from "./messages";

// A new thread must load and compile HiGHS, so a stopped one gets this long to wind up and be kept. No solve waits.
const WIND_UP_MS = 250;
// WebAssembly never gives memory back, so a thread with nothing to do is ended.
const IDLE_MS = 10_000;

export type StartWorker = (setup: Setup) => Worker;

/** A thread that runs one errand at a time. It never keeps the process alive. */
export class HighsThread {
  state: "starting" | "idle" | "busy" | "ended" = "starting";
  /** Whether it got as far as loading HiGHS. */
  started = false;
  private readonly stop = new Int32Array(new SharedArrayBuffer(4));
  private readonly worker: Worker;
  private errand: Errand | undefined;
  private ending: NodeJS.Timeout | undefined;

  /** `onChange` is called when the thread becomes idle, and when it ends. */
  constructor(
    start: StartWorker,
    private readonly onChange: (thread: HighsThread) => void,
  ) {
    this.worker = start({ stop: this.stop })
      .on("message", (report: Report) => this.hear(report))
      .on("messageerror", (error) => this.end(error))
      .on("error", (error) => this.end(error))
      .on("exit", () => this.end());
    // After the listeners, since listening for messages would undo it.
    this.worker.unref();
  }

  take(errand: Errand): void {
    clearTimeout(this.ending);
    this.state = "busy";
    this.errand = errand;
    Atomics.store(this.stop, 0, 0);
    try {
      this.worker.postMessage(errand.job);
    } catch (error) {
      this.end(error);
    }
  }

  /** Stops work on the errand, if it is still this thread's. */
  drop(errand: Errand): void {
    if (errand !== this.errand) return;
    Atomics.store(this.stop, 0, 1);
    this.endAfter(WIND_UP_MS);
  }

  private hear(report: Report): void {
    if (this.state === "ended") return;
    if (report.kind !== "ready") this.errand?.hear(report);
    if (report.kind !== "ready" && report.kind !== "finished") return;
    this.started = true;
    this.state = "idle";
    this.errand = undefined;
    this.endAfter(IDLE_MS);
    this.onChange(this);
  }

  private endAfter(delay: number): void {
    clearTimeout(this.ending);
    this.ending = setTimeout(() => this.end(), delay).unref();
  }

  private end(error: unknown = new Error("The whole-number solver's thread ended before its search did.")): void {
    if (this.state === "ended") return;
    clearTimeout(this.ending);
    this.state = "ended";
    this.errand?.fail(error);
    this.errand = undefined;
    void this.worker.terminate();
    this.onChange(this);
  }
}
