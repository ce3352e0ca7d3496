import { SharedJobs } from "../../src/functions/shared-jobs";

/** A job that ends when it is told to. */
function slowJob() {
  const runs: { signal: AbortSignal; finish(value: string): void; fail(error: Error): void }[] = [];
  const start = (signal: AbortSignal) => new Promise<string>((finish, fail) => runs.push({ signal, finish, fail }));
  return { runs, start };
}

const never = () => new AbortController().signal;

test("callers with one key share one job, during it and after it", async () => {
  const [jobs, { runs, start }] = [new SharedJobs<string>(), slowJob()];
  const both = Promise.all([jobs.join("a", never(), start), jobs.join("a", never(), start)]);
  runs[0].finish("answer");
  expect(await both).toEqual(["answer", "answer"]);
  expect(await jobs.join("a", never(), start)).toBe("answer");
  expect(runs).toHaveLength(1);
});

test("a job goes on while any caller still wants it", async () => {
  const [jobs, { runs, start }, first] = [new SharedJobs<string>(), slowJob(), new AbortController()];
  const calls = Promise.allSettled([jobs.join("a", first.signal, start), jobs.join("a", never(), start)]);
  first.abort();
  expect(runs[0].signal.aborted).toBe(false);
  runs[0].finish("answer");
  expect(await calls).toMatchObject([{ status: "rejected" }, { value: "answer" }]);
});

test("what a cancelled job leaves is given to nobody", async () => {
  const [jobs, { runs, start }, first] = [new SharedJobs<string>(), slowJob(), new AbortController()];
  const cancelled = jobs.join("a", first.signal, start);
  first.abort();
  expect(runs[0].signal.aborted).toBe(true);
  const second = jobs.join("a", never(), start);
  runs[0].finish("half an answer");
  await expect(cancelled).rejects.toMatchObject({ name: "AbortError" });
  const third = jobs.join("a", never(), start);
  runs[1].finish("answer");
  expect([await second, await third, runs.length]).toEqual(["answer", "answer", 2]);
});

test("a job that failed is tried again", async () => {
  const [jobs, { runs, start }] = [new SharedJobs<string>(), slowJob()];
  const failing = jobs.join("a", never(), start);
  runs[0].fail(new Error("No memory"));
  await expect(failing).rejects.toThrow("No memory");
  expect(await jobs.join("a", never(), async () => "answer")).toBe("answer");
});

test.each([
  ["many small", 100, 1],
  ["a few large", 4, 8_000_000],
])("of %s results, the oldest is forgotten and the newest kept", async (_, count, length) => {
  const jobs = new SharedJobs<string>();
  const key = (k: number) => String(k).padEnd(length);
  for (let k = 0; k < count; k++) await jobs.join(key(k), never(), async () => "old");
  expect(await jobs.join(key(count - 1), never(), async () => "new")).toBe("old");
  expect(await jobs.join(key(0), never(), async () => "new")).toBe("new");
});
