// Functions with the same arguments are not always calculated together, so the last few results are kept.
const MOST_KEPT = 16;
const MOST_KEPT_CHARACTERS = 20_000_000;

interface Entry<T> {
  readonly result: Promise<T>;
  readonly job: AbortController;
  callers: number;
}

/** Does a job once for all who ask with the same key. It is cancelled only when every one of them has cancelled. */
export class SharedJobs<T> {
  private readonly running = new Map<string, Entry<T>>();
  private readonly kept = new Map<string, T>();

  async join(key: string, signal: AbortSignal, start: (signal: AbortSignal) => Promise<T>): Promise<T> {
    signal.throwIfAborted();
    const known = this.kept.get(key);
    if (known !== undefined) return known;

    const entry = this.running.get(key) ?? this.start(key, start);
    const leave = () => {
      if (--entry.callers > 0) return;
      this.running.delete(key);
      entry.job.abort();
    };
    entry.callers++;
    signal.addEventListener("abort", leave);
    const result = await entry.result.finally(() => signal.removeEventListener("abort", leave));
    signal.throwIfAborted();
    return result;
  }

  private start(key: string, work: (signal: AbortSignal) => Promise<T>): Entry<T> {
    const job = new AbortController();
    const result = work(job.signal)
      .then((value) => (job.signal.aborted ? value : this.keep(key, value)))
      .finally(() => job.signal.aborted || this.running.delete(key));
    const entry = { result, job, callers: 0 };
    this.running.set(key, entry);
    return entry;
  }

  private keep(key: string, value: T): T {
    this.kept.set(key, value);
    let characters = [...this.kept.keys()].reduce((sum, { length }) => sum + length, 0);
    for (const oldest of this.kept.keys()) {
      if (oldest === key || (this.kept.size <= MOST_KEPT && characters <= MOST_KEPT_CHARACTERS)) break;
      this.kept.delete(oldest);
      characters -= oldest.length;
    }
    return value;
  }
}
