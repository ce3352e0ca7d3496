import { expose } from "comlink";
import type { Task } from "../../src/fractional/task";
import { Service } from "../../src/worker/service";
import { Solver } from "../../src/worker/solver";
import { productMix as problem } from "../support/examples";

const task: Task = { kind: "ratio", problem };

type Report = ConstructorParameters<typeof Service>[0];
const real = (report: Report) => new Service(report);
/** Reports a plan and then, like HiGHS, hears nothing more. */
const deaf = (report: Report) => ({
  solve() {
    report({ step: 1, pivots: 3, value: 12 / 9, x: [1, 0, 0], bound: 3 });
    report({ step: 1, pivots: 9, value: 12 / 9, bound: 2.5 });
    return new Promise(() => undefined);
  },
  explain: () => new Promise(() => undefined),
  cancel: () => undefined,
});

let workers: (MessagePort & { terminate: jest.Mock })[] = [];
afterEach(() => workers.splice(0).forEach((worker) => worker.close()));

/** A solver whose workers are ports of this thread, served in turn by `services`. */
function solverOf(services: ((report: Report) => object)[], mostWorkers = 1) {
  workers = [];
  return new Solver(() => {
    const { port1, port2 } = new MessageChannel();
    expose(
      services[workers.length]((progress) => port2.postMessage({ progress })),
      port2,
    );
    workers.push(Object.assign(port1, { terminate: jest.fn(() => port1.close()) }));
    return workers[workers.length - 1];
  }, mostWorkers);
}

const never = () => ({ signal: new AbortController().signal });

/** Options that cancel the solve once it has made its second report. */
function cancelling() {
  const job = new AbortController();
  return { signal: job.signal, onProgress: ({ pivots }: { pivots: number }) => void (pivots === 9 && job.abort()) };
}

test("one worker solves by the named method, then explains", async () => {
  const solver = solverOf([real]);
  solver.prepare();
  const answer = await solver.solve(task, { method: "charnes-cooper", ...never() });
  expect(answer).toMatchObject({ status: "optimal", method: "charnes-cooper", value: expect.closeTo(2) });
  expect((await solver.explain(task, answer, never().signal))?.sensitivity?.constraints).toHaveLength(3);
  expect(workers).toHaveLength(1);
});

test("a worker that ignores Cancel is ended, its best plan kept, and a fresh one started", async () => {
  const solver = solverOf([deaf, real]);
  expect(await solver.solve(task, cancelling())).toMatchObject({
    status: "stopped",
    reason: "cancelled",
    x: [1, 0, 0],
    value: 12 / 9,
    numerator: 12,
    denominator: 9,
    bound: 2.5,
  });
  expect(workers[0].terminate).toHaveBeenCalled();
  expect(await solver.solve(task, never())).toMatchObject({ status: "optimal" });
});

test("a worker that overruns its time limit is ended too", async () => {
  const answer = await solverOf([deaf]).solve(task, { timeLimit: 0.01, ...never() });
  expect(answer).toMatchObject({ status: "stopped", reason: "time-limit" });
  expect(workers[0].terminate).toHaveBeenCalled();
});

test.each([
  ["max", 9 / 12],
  ["min", 12 / 9],
] as const)("with several ratios to %s, the kept plan's value is its worst ratio", async (goal, value) => {
  const ratios = [problem, { numerator: problem.denominator, denominator: problem.numerator }];
  const several: Task = { kind: "max-min", problem: { goal, ratios, constraints: problem.constraints } };
  expect(await solverOf([deaf]).solve(several, cancelling())).toMatchObject({ status: "stopped", value });
});

test.each([1, 2])("cancelling one job never harms another, with %i workers", async (mostWorkers) => {
  const solver = solverOf([deaf, real], mostWorkers);
  const answers = await Promise.all([solver.solve(task, cancelling()), solver.solve(task, never())]);
  expect(answers.map(({ status }) => status)).toEqual(["stopped", "optimal"]);
});

test("a job that is cancelled while it waits its turn ends at once, and the running job goes on", async () => {
  const solver = solverOf([deaf]);
  void solver.solve(task, never());
  const job = new AbortController();
  const waiting = solver.solve(task, { signal: job.signal });
  job.abort();
  expect(await waiting).toMatchObject({ status: "stopped", message: expect.stringContaining("before any plan") });
  expect(workers[0].terminate).not.toHaveBeenCalled();
});

test("a cancelled explanation that never answers is null", async () => {
  const answer = await solverOf([real]).solve(task, never());
  workers[0].close();
  const job = new AbortController();
  const explanation = solverOf([deaf]).explain(task, answer, job.signal);
  job.abort();
  expect(await explanation).toBeNull();
});

test("a worker that dies ends in a sentence, and the next solve has a new one", async () => {
  const solver = solverOf([deaf, real]);
  const onProgress = () => void workers[0].dispatchEvent(new Event("error"));
  await expect(solver.solve(task, { ...never(), onProgress })).rejects.toThrow("The solver stopped unexpectedly");
  expect(await solver.solve(task, never())).toMatchObject({ status: "optimal" });
});

test("a worker that dies while idle is replaced unnoticed", async () => {
  const solver = solverOf([real, real]);
  solver.prepare();
  workers[0].dispatchEvent(new Event("error"));
  expect(await solver.solve(task, never())).toMatchObject({ status: "optimal" });
});
