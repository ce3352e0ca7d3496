import { EventEmitter } from "node:events";
import { Budget } from "../../src/simplex/budget";
import { HighsPool } from "../../src/threads/highs-pool";

const PLAN = Float64Array.of(1, 2);
const OPTIMAL = { status: "optimal", x: PLAN, pivots: 7 };

/** A thread that says only what the test makes it say. */
class ScriptedWorker extends EventEmitter {
  postMessage = jest.fn();
  terminate = jest.fn();
  unref = jest.fn();

  constructor(readonly stop) {
    super();
  }

  say(kind, fields = {}) {
    this.emit("message", { kind, ...fields });
  }
}

function scriptedPool() {
  const workers = [];
  const pool = new HighsPool(({ stop }) => workers[workers.push(new ScriptedWorker(stop)) - 1]);
  const search = (seconds = Infinity, listener = {}) => {
    const controller = new AbortController();
    const hears = { onPlan: jest.fn(), onBound: jest.fn(), ...listener };
    const outcome = pool.run({}, hears, new Budget(seconds, controller.signal));
    return { outcome, cancel: () => controller.abort(), ...hears };
  };
  return { workers, search };
}

const pass = (ms) => jest.advanceTimersByTimeAsync(ms);

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

test.each(["signal", "time limit"])("a %s ends the wait for a thread that never answers again", async (how) => {
  const { workers, search } = scriptedPool();
  const { outcome, cancel, onPlan, onBound } = search(how === "signal" ? Infinity : 1);
  const [worker] = workers;
  worker.say("ready");
  worker.say("plan", { x: PLAN });
  worker.say("bound", { least: -3, pivots: 5 });
  await pass(1000);
  if (how === "signal") cancel();
  await pass(20);
  expect(await outcome).toEqual({ status: "stopped", x: PLAN, pivots: 5 });
  expect(onBound).toHaveBeenCalledWith(-3, 5);

  worker.say("plan", { x: PLAN });
  expect(onPlan).toHaveBeenCalledTimes(1);
  await pass(1000);
  expect(worker.terminate).toHaveBeenCalled();
  expect(jest.getTimerCount()).toBe(0);
});

test("a thread that stops when asked serves the next search, and is ended once nothing needs it", async () => {
  const { workers, search } = scriptedPool();
  const first = search();
  const [worker] = workers;
  worker.say("ready");
  first.cancel();
  await pass(20);
  expect(worker.stop[0]).toBe(1);
  worker.say("finished", { finished: { status: "stopped", pivots: 0 } });

  const second = search();
  expect(worker.stop[0]).toBe(0);
  await pass(60_000);
  expect(worker.terminate).not.toHaveBeenCalled();
  worker.say("finished", { finished: OPTIMAL });
  expect(await second.outcome).toEqual(OPTIMAL);
  await pass(60_000);
  expect(worker.terminate).toHaveBeenCalled();
  expect(workers).toHaveLength(1);
});

test("a search that is cancelled while its thread starts is never sent", async () => {
  const { workers, search } = scriptedPool();
  const { outcome, cancel } = search();
  cancel();
  await pass(20);
  expect(await outcome).toMatchObject({ status: "stopped" });
  workers[0].say("ready");
  expect(workers[0].postMessage).not.toHaveBeenCalled();
});

test("short searches share a thread, and a long one holds up no other", async () => {
  const { workers, search } = scriptedPool();
  const searches = Array.from({ length: 50 }, () => search());
  workers[0].say("ready");
  for (let done = 0; done < 48; done++) {
    await pass(5);
    workers[0].say("finished", { finished: OPTIMAL });
  }
  expect(workers).toHaveLength(1);
  await pass(200);
  workers[1].say("ready");
  workers[1].say("finished", { finished: OPTIMAL });
  expect(await searches[49].outcome).toEqual(OPTIMAL);
  expect(workers.map(({ stop }) => stop[0])).toEqual([0, 0]);
});

test("an error in a thread or in a listener rejects only that search", async () => {
  const { workers, search } = scriptedPool();
  const crashed = search();
  const faulty = search(Infinity, { onPlan: () => JSON.parse("{") });
  const sound = search();
  workers[0].say("ready");
  workers[0].emit("error", new Error("out of memory"));
  await expect(crashed.outcome).rejects.toThrow("out of memory");
  workers[1].say("ready");
  workers[1].say("plan", { x: PLAN });
  await expect(faulty.outcome).rejects.toThrow("JSON");
  expect(workers[1].stop[0]).toBe(1);
  workers[1].say("finished", { finished: { status: "stopped", pivots: 0 } });
  workers[1].say("finished", { finished: OPTIMAL });
  expect(await sound.outcome).toEqual(OPTIMAL);
});

test("where threads are forbidden, the pool stands aside and does not try again", async () => {
  const start = jest.fn(() => {
    throw new Error("Access to this API has been restricted");
  });
  const pool = new HighsPool(start);
  expect(await pool.run({}, {}, new Budget())).toBeUndefined();
  expect(await pool.run({}, {}, new Budget())).toBeUndefined();
  expect(start).toHaveBeenCalledTimes(1);
});
