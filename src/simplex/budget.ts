// Short enough that a cancellation is seen well within 100 ms, long enough that the pauses cost nothing.
const SLICE_MS = 25;

/** The time that a solve may take. Long loops ask `due()` and then `pause()`, so that timers and messages get a turn. */
export class Budget {
  private readonly deadline: number;
  private nextPause: number;

  constructor(
    seconds = Infinity,
    private readonly signal?: AbortSignal,
    /** Called at each pause: the moment to report progress. */
    public onPause?: () => void,
  ) {
    const now = performance.now();
    this.deadline = now + 1000 * seconds;
    this.nextPause = Math.min(now + SLICE_MS, this.deadline);
  }

  get secondsLeft(): number {
    return Math.max(0, this.deadline - performance.now()) / 1000;
  }

  get cancellable(): boolean {
    return this.signal !== undefined;
  }

  get cancelled(): boolean {
    return this.signal?.aborted ?? false;
  }

  /** Cancelled, or out of time. */
  get spent(): boolean {
    return this.cancelled || performance.now() >= this.deadline;
  }

  /** A budget for the next so many seconds of this one. */
  portion(seconds: number): Budget {
    return new Budget(Math.min(seconds, this.secondsLeft), this.signal);
  }

  due(): boolean {
    return this.cancelled || performance.now() >= this.nextPause;
  }

  /** A pause, if one is due: for between the steps of work that checks the budget itself further on. */
  async breathe(): Promise<void> {
    if (this.due()) await this.pause();
  }

  /** A pause, if one is due. Resolves to whether the work may go on. */
  async proceed(): Promise<boolean> {
    return !this.due() || this.pause();
  }

  /** Lets the event loop run. Resolves to whether the work may go on. */
  async pause(): Promise<boolean> {
    if (this.spent) return false;
    this.onPause?.();
    await nextTask();
    this.nextPause = Math.min(performance.now() + SLICE_MS, this.deadline);
    return !this.spent;
  }
}

/** Browsers delay a nested setTimeout by 4 ms, or by a second in a hidden page. A message is not delayed. */
function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    if (typeof setImmediate === "function") return void setImmediate(resolve);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}
