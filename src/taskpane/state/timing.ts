/** Shows a step on the browser's performance timeline, where the benchmark reads it. */
export async function timed<T>(name: string, step: () => Promise<T>): Promise<T> {
  const start = performance.now();
  const result = await step();
  performance.measure(name, { start });
  return result;
}

/** Whether work that never rejects is done in this time. */
export function endsWithin(ms: number, work: Promise<unknown>): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, ms, false);
    void work.then(() => resolve(true)).finally(() => clearTimeout(timer));
  });
}

/** Resolves to null as soon as the signal fires. The work itself runs on, unheeded. */
export function unlessAborted<T>(signal: AbortSignal, work: Promise<T>): Promise<T | null> {
  return new Promise((resolve, reject) => {
    if (signal.aborted) resolve(null);
    signal.addEventListener("abort", () => resolve(null));
    work.then(resolve, reject);
  });
}
