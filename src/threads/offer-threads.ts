// The library may be bundled for a browser, so nothing that it loads from this folder imports Node's modules.
import { setOtherThreads } from "../fractional/integer/highs-host";
import { HighsPool } from "./highs-pool";
import type { StartWorker } from "./highs-thread";

/** In Node, lets HiGHS search on other threads. None is started until a search needs it. */
export function offerThreads(): void {
  if (typeof globalThis.process?.getBuiltinModule === "function") setOtherThreads(new HighsPool(startWorker));
}

/** In a bundle the script is not beside this file, so the thread fails to start and the pool stands aside. */
const startWorker: StartWorker = (workerData) => {
  const threads = globalThis.process.getBuiltinModule("node:worker_threads");
  // The program's own flags, such as --import and --input-type, are not meant for this script.
  return new threads.Worker(`${__dirname}/highs-thread-main.js`, { workerData, execArgv: [] });
};
