import { wrap, type Endpoint, type Remote } from "comlink";
import type { Progress } from "../fractional/problem";
import type { Service } from "./service";

// The solver pauses every 25 ms to hear a cancellation. HiGHS never pauses, so after this long the worker is ended.
const GRACE_MS = 120;
// A timer that is set for longer fires at once.
const LONGEST_TIMER_MS = 2 ** 31 - 1;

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
  /** In seconds. The call is to stop by itself at this limit, but HiGHS can run minutes past it. */
  readonly timeLimit?: number;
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

  /** Resolves to null if the job was cancelled or out of time, and the worker had to be ended before it answered. */
  async run<T>({ call, signal, timeLimit, onProgress }: Job<T>): Promise<T | null> {
    const timers: ReturnType<typeof setTimeout>[] = [];
    const finished = new AbortController();
    try {
      return await new Promise<T | null>((resolve, fail) => {
        const giveUp = () => {
          this.end();
          resolve(null);
        };
        const cancel = () => {
          void this.service.cancel();
          timers.push(setTimeout(giveUp, GRACE_MS));
        };
        const limitMs = 1000 * (timeLimit ?? Infinity) + GRACE_MS;
        if (limitMs <= LONGEST_TIMER_MS) timers.push(setTimeout(giveUp, limitMs));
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
      timers.forEach((timer) => clearTimeout(timer));
    }
  }

  private end(): void {
    this.alive = false;
    this.worker.terminate();
  }
}
