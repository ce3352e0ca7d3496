import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { Worker } from "node:worker_threads";
import ts from "typescript";
import { setOtherThreads } from "../../src/fractional/integer/highs-host";
import { solveMaxMin } from "../../src/fractional/max-min/solve-max-min";
import { solve } from "../../src/fractional/solve";
import { HighsPool } from "../../src/threads/highs-pool";
import { offerThreads } from "../../src/threads/offer-threads";
import { hard } from "../fractional/integer/knapsacks";
import { breaches, problem } from "../fractional/problems";

const ROOT = path.join(__dirname, "../..");
const SCRIPTS = ["threads/highs-thread-main", "fractional/integer/highs-job", "fractional/integer/load-highs"];
const small = problem("max", [5, 4, 0], [1, 1, 20], [[[6, 4], "<=", 23]], [{ integer: true }, { integer: true }]);

describe("on real threads", () => {
  const workers = [];
  let folder;

  // A thread is outside jest, so it needs its scripts as JavaScript.
  beforeAll(() => {
    folder = fs.mkdtempSync(path.join(os.tmpdir(), "lfp-threads-"));
    for (const name of SCRIPTS) {
      const source = fs.readFileSync(path.join(ROOT, "src", `${name}.ts`), "utf8");
      fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
      const options = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022, esModuleInterop: true };
      fs.writeFileSync(path.join(folder, `${name}.js`), ts.transpile(source, options));
    }
    fs.symlinkSync(path.join(ROOT, "node_modules"), path.join(folder, "node_modules"), "junction");
    const script = path.join(folder, `${SCRIPTS[0]}.js`);
    setOtherThreads(new HighsPool((workerData) => workers[workers.push(new Worker(script, { workerData })) - 1]));
  });

  afterAll(async () => {
    await Promise.all(workers.map((worker) => worker.terminate()));
    fs.rmSync(folder, { recursive: true });
  });

  test("only a search that may be stopped takes one, and its result is the same", async () => {
    const here = await solve(small);
    expect(workers).toHaveLength(0);
    expect(await solve(small, { timeLimit: 600 })).toEqual(here);
    expect(workers).toHaveLength(1);
  });

  test("a cancelled search keeps its plan and bound, and another beside it is unharmed", async () => {
    const controller = new AbortController();
    const reports = [];
    let long;
    await new Promise((planned) => {
      const onProgress = (progress) => {
        reports.push(progress);
        if (progress.value > 0) planned();
      };
      long = solve(hard, { signal: controller.signal, onProgress });
    });
    expect(await solve(small, { timeLimit: 600 })).toMatchObject({ status: "optimal", x: [1, 4] });
    controller.abort();
    const result = await long;
    expect(result).toMatchObject({ status: "stopped", reason: "cancelled", x: reports.findLast(({ x }) => x).x });
    expect(breaches(hard, result.x)).toEqual([]);
    expect(result.x.every(Number.isInteger)).toBe(true);
    expect(result.bound).toBeGreaterThan(result.value);
  });

  test("several ratios keep their plan too", async () => {
    const controller = new AbortController();
    const onProgress = ({ value }) => value > 0 && controller.abort();
    const result = await solveMaxMin({ ...hard, ratios: [hard] }, { signal: controller.signal, onProgress });
    expect(result).toMatchObject({ status: "stopped", reason: "cancelled" });
    expect(result.value).toBeGreaterThan(0);
    expect(breaches(hard, result.x)).toEqual([]);
  });
});

test("without the thread's script, as here or in a bundle, the search runs on this thread", async () => {
  offerThreads();
  expect(await solve(small, { timeLimit: 600 })).toMatchObject({ status: "optimal", x: [1, 4] });
});
