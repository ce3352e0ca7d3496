import { wrap, type Endpoint, type Remote } from "comlink";
import type { Progress } from "../fractional/problem";
import type { Service } from "./service";

// The solver pauses every 25 ms to hear a cancellation. HiGHS never pauses, so after this long the worker is ended.
const GRACE_MS = 120;

const DIED = "The solver stopped unexpectedly, perhaps for lack of memory or a lost connection. Try again.";

/** The part of a web worker that a thread needs. */
export interface WorkerHandle extends Endpoint {
  terminate(): void;
}

/** What a worker sends unasked, beside comlink's own messages. */
export interface Notice {
  readonly progress?: Progress;
  /** A lock that the worker holds for as long as it lives. */
  readonly lifeline?: string;
}

export interface Job<T> {
  readonly call: (service: Remote<Service>) => Promise<T>;
  readonly signal: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

/** One worker, seen from the main thread. */
export class Thread {
  alive = true;
  private readonly service: Remote<Service>;
  private current?: Pick<Job<unknown>, "onProgress"> & { readonly fail: (error: Error) => void };

  constructor(private readonly worker: WorkerHandle) {
    this.service = wrap<Service>(worker);
    const die = () => {
      this.end();
      this.current?.fail(new Error(DIED));
    };
    worker.addEventListener("error", die);
    worker.addEventListener("messageerror", die);
    worker.addEventListener("message", (event) => {
      const { progress, lifeline } = (event as MessageEvent<Notice>).data;
      if (progress) this.current?.onProgress?.(progress);
      if (lifeline) void navigator.locks.request(lifeline, die);
    });
  }

  /** Resolves to null if the job was cancelled and the worker had to be ended before it answered. */
  async run<T>({ call, signal, onProgress }: Job<T>): Promise<T | null> {
    let grace: ReturnType<typeof setTimeout> | undefined;
    const finished = new AbortController();
    try {
      return await new Promise<T | null>((resolve, fail) => {
        const cancel = () => {
          void this.service.cancel();
          grace = setTimeout(() => {
            this.end();
            resolve(null);
          }, GRACE_MS);
        };
        this.current = { onProgress, fail };
        signal.addEventListener("abort", cancel, { signal: finished.signal });
        call(this.service).then(resolve, fail);
      });
    } catch (error) {
      // Whatever went wrong may have left the worker unsound.
      this.end();
      throw error;
    } finally {
      this.current = undefined;
      finished.abort();
      clearTimeout(grace);
    }
  }

  private end(): void {
    this.alive = false;
    this.worker.terminate();
  }
}
