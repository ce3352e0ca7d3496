import { ParcelPort } from "./parcel-port";
import type { WorkerHandle } from "./thread";

/** The bundler finds the worker's code through this exact form of the call. */
export function startWorker(): WorkerHandle {
  return new ParcelPort(new Worker(/* webpackChunkName: "solver" */ new URL("./main.ts", import.meta.url)));
}
