import type { WorkerHandle } from "./thread";

/** The bundler finds the worker's code through this exact form of the call. */
export function startWorker(): WorkerHandle {
  return new Worker(/* webpackChunkName: "solver" */ new URL("./main.ts", import.meta.url));
}
