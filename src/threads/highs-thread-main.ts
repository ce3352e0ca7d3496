// What runs inside a thread. An error is left to end the thread, which is how its owner hears of it.
import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import { type Job, type Listener, runJob } from "../fractional/integer/highs-job";
import { loadHighs } from "../fractional/integer/load-highs";
import type { Report, Setup } from "./messages";

// HiGHS offers a bound thousands of times a second, and each message wakes the other thread.
const BOUND_EVERY_MS = 10;

async function serve(port: MessagePort, { stop }: Setup): Promise<void> {
  const send = (report: Report) => port.postMessage(report);
  await loadHighs();
  port.on("message", async (job: Job) => {
    const finished = runJob(await loadHighs(), job, relay(send), () => Atomics.load(stop, 0) === 1);
    send({ kind: "finished", finished });
  });
  send({ kind: "ready" });
}

function relay(send: (report: Report) => void): Listener {
  let nextBound = 0;
  return {
    onPlan: (x) => send({ kind: "plan", x }),
    onBound(least, pivots) {
      if (performance.now() < nextBound) return;
      nextBound = performance.now() + BOUND_EVERY_MS;
      send({ kind: "bound", least, pivots });
    },
  };
}

// A rejection ends a thread only under Node's default settings, and an uncaught error always does.
function crash(error: unknown): void {
  setImmediate(() => {
    throw error;
  });
}

process.on("unhandledRejection", crash);
if (parentPort) void serve(parentPort, workerData);
