import { Models } from "../../src/taskpane/state/models";
import { SolveFlow } from "../../src/taskpane/state/solve-flow";
import { Service } from "../../src/worker/service";
import { workshop } from "../sheet/sheets";

const service = new Service(() => undefined);

/** A flow over the workshop, with a solver in this thread whose explanation waits for `explanation.release`. */
function start(cells = {}) {
  const book = workshop({ B8: 7, C8: 7, D8: 7, ...cells }, { LFP_Solution: "B8:D8" });
  const undoSteps: ("open" | "closed")[] = [];
  async function asOneUndoStep<T>(work: () => Promise<T>) {
    const step = undoSteps.push("open") - 1;
    return work().finally(() => (undoSteps[step] = "closed"));
  }
  const explanation = {} as { release(): void; fail(error: Error): void };
  const solver = {
    solve: jest.fn((task, { method, timeLimit }) => service.solve(task, { method, timeLimit })),
    explain: (task, answer, signal: AbortSignal) =>
      new Promise<Awaited<ReturnType<Service["explain"]>> | null>((resolve, fail) => {
        Object.assign(explanation, { release: () => resolve(service.explain(task, answer)), fail });
        signal.addEventListener("abort", () => resolve(null));
      }),
  };
  const flow = new SolveFlow(Object.assign(book, { asOneUndoStep }), new Models(book), solver);
  const reaches = (phase: string) =>
    new Promise<void>((resolve) => flow.subscribe(() => flow.state().phase === phase && resolve()));
  const explainedOnSheet = () => book.rows("LFP Results").flat().includes("What matters most");
  return { book, flow, solver, explanation, undoSteps, reaches, explainedOnSheet };
}

const PLAN = [[expect.closeTo(1), expect.closeTo(2), 0]];

afterEach(() => jest.useRealTimers());

test("the answer is written and shown first, and its explanation follows in the same undo step", async () => {
  const { book, flow, explanation, undoSteps, reaches, explainedOnSheet } = start();
  const done = flow.solve();
  await reaches("solved");
  expect(flow.state()).toMatchObject({ explaining: true, answer: { value: expect.closeTo(2) } });
  expect([book.range("B8:D8"), explainedOnSheet(), undoSteps]).toEqual([PLAN, false, ["open"]]);
  explanation.release();
  await done;
  expect(flow.state()).toMatchObject({ explaining: false, answer: { sensitivity: expect.anything() } });
  expect([explainedOnSheet(), undoSteps]).toEqual([true, ["closed"]]);
});

test("a slow explanation does not hold the undo step open, and is still written", async () => {
  jest.useFakeTimers({ doNotFake: ["setImmediate", "performance", "nextTick"] });
  const { flow, explanation, undoSteps, reaches, explainedOnSheet } = start();
  const done = flow.solve();
  await reaches("solved");
  await jest.advanceTimersByTimeAsync(60_000);
  expect(undoSteps).toEqual(["closed"]);
  explanation.release();
  await done;
  expect(explainedOnSheet()).toBe(true);
});

test.each([
  ["is cancelled", ({ flow }) => flow.cancel(), "was cancelled"],
  ["fails", ({ explanation }) => explanation.fail(new Error("No memory.")), "could not be worked out. No memory."],
])("the answer stands when its explanation %s", async (_, interrupt, warning) => {
  const run = start();
  const done = run.flow.solve();
  await run.reaches("solved");
  interrupt(run);
  await done;
  const expected = { phase: "solved", explaining: false, warning: { message: expect.stringContaining(warning) } };
  expect(run.flow.state()).toMatchObject(expected);
  expect([run.book.range("B8:D8"), run.explainedOnSheet()]).toEqual([PLAN, false]);
});

test("Restore during the explanation stops it, and nothing of it is written afterwards", async () => {
  const { book, flow, reaches, explainedOnSheet } = start();
  void flow.solve();
  await reaches("solved");
  await flow.restore();
  expect(flow.state()).toEqual({ phase: "idle", after: "restore" });
  expect([book.range("B8:D8"), explainedOnSheet()]).toEqual([[[7, 7, 7]], false]);
});

test("Solve during the explanation starts afresh, with no trace of the one before", async () => {
  const { book, flow, explanation, reaches } = start();
  void flow.solve();
  await reaches("solved");
  book.set({ F5: 6 });
  const done = flow.solve();
  await reaches("solved");
  explanation.release();
  await done;
  expect(flow.state()).toMatchObject({ explaining: false, answer: { value: expect.closeTo(28 / 13) } });
  expect(flow.state()).not.toHaveProperty("warning");
});

test.each(["reading", "asking"])("Cancel while %s solves nothing and writes nothing", async (phase) => {
  const { book, flow, solver, reaches } = start({ B8: { formula: "3+4", value: 7 } });
  const reached = reaches(phase);
  const done = flow.solve();
  await reached;
  flow.cancel();
  await done;
  expect([flow.state(), solver.solve.mock.calls, book.edits]).toEqual([{ phase: "idle", after: "cancel" }, [], []]);
});

test("Cancel gives up an answer that is waiting for Excel", async () => {
  const { book, flow, reaches } = start();
  const done = flow.solve();
  await reaches("solving");
  jest.spyOn(book, "outline").mockRejectedValue(new Error("A cell is still being edited."));
  await reaches("waiting");
  flow.cancel();
  await done;
  expect([flow.state(), book.edits]).toEqual([{ phase: "idle", after: "cancel" }, []]);
});

describe("a time limit", () => {
  const limited = (whole: string) => {
    const run = start();
    run.book.define("Model!LFP_Settings", '"v=1&timeLimit=10"').define("LFP_Integer", `"${whole}"`);
    return run;
  };
  const log = { method: "dinkelbach", steps: [], pivots: 0 };
  const stopped = { status: "stopped", reason: "time-limit", message: "Out of time.", method: log.method, log };

  test("keeps the best plan found", async () => {
    const { book, flow, solver } = limited("yes");
    solver.solve.mockResolvedValue({ ...stopped, x: [1, 0, 0], value: 12 / 9, numerator: 12, denominator: 9 } as never);
    await flow.solve();
    expect(solver.solve.mock.calls[0][1].timeLimit).toBe(10);
    expect([flow.state().phase, book.range("B8:D8")]).toEqual(["solved", [[1, 0, 0]]]);
  });

  test("that runs out before any plan leaves the sheet alone, and is not called a cancellation", async () => {
    const { book, flow, solver } = limited("yes");
    solver.solve.mockResolvedValue(stopped as never);
    await flow.solve();
    expect([flow.state(), book.edits]).toEqual([{ phase: "idle", after: "time-limit" }, []]);
  });

  test("does not apply where the pane does not show it", async () => {
    const { flow, solver, reaches } = limited("no");
    const done = flow.solve();
    await reaches("solved");
    flow.cancel();
    await done;
    expect(solver.solve.mock.calls[0][1].timeLimit).toBeUndefined();
  });
});
