import { wrap, type Endpoint, type Remote } from "comlink";
import type { Progress } from "../fractional/problem";
import type { Service } from "./service";

// The solver pauses every 25 ms to hear a cancellation. HiGHS never pauses, so after this long the worker is ended.
const GRACE_MS = 120;

/** The part of a web worker that a thread needs. */
export interface WorkerHandle extends Endpoint {
  terminate(): void;
}

/** A worker failed to load, or ended without an answer. */
export class WorkerDied extends Error {
  override readonly name = "WorkerDied";

  constructor() {
    super("The solver stopped unexpectedly, perhaps for lack of memory or a lost connection. Try again.");
  }
}

/** One worker, seen from the main thread. */
export class Thread {
  alive = true;
  private readonly service: Remote<Service>;
  private onProgress?: (progress: Progress) => void;
  private onDeath?: (error: WorkerDied) => void;

  constructor(private readonly worker: WorkerHandle) {
    this.service = wrap<Service>(worker);
    worker.addEventListener("message", (event) => {
      const { progress } = (event as MessageEvent<{ progress?: Progress }>).data;
      if (progress) this.onProgress?.(progress);
    });
    for (const type of ["error", "messageerror"]) {
      worker.addEventListener(type, () => {
        this.end();
        this.onDeath?.(new WorkerDied());
      });
    }
  }

  /** Resolves to null if the job was cancelled and the worker had to be ended before it answered. */
  run<T>(job: Job<T>, signal: AbortSignal, onProgress?: (progress: Progress) => void): Promise<T | null> {
    const finished = new AbortController();
    const outcome = new Promise<T | null>((resolve, reject) => {
      this.onProgress = onProgress;
      this.onDeath = reject;
      const cancel = () => {
        void this.service.cancel();
        const grace = setTimeout(() => {
          this.end();
          resolve(null);
        }, GRACE_MS);
        finished.signal.addEventListener("abort", () => clearTimeout(grace));
      };
      signal.addEventListener("abort", cancel, { signal: finished.signal });
      job(this.service).then(resolve, reject);
    });
    return outcome.finally(() => {
      this.onProgress = this.onDeath = undefined;
      finished.abort();
    });
  }

  end(): void {
    this.alive = false;
    this.worker.terminate();
  }
}

export type Job<T> = (service: Remote<Service>) => Promise<T>;
