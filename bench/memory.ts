import { execFileSync } from "node:child_process";
import type { Problem } from "../src/fractional/problem";
import { solve } from "../src/fractional/solve";
import { figure, printHeader, printRow } from "./figures";
import { planningModel, transportModel } from "./models";

const MODELS: Record<string, () => Problem> = {
  "transport-100x300": () => transportModel(100, 300),
  "transport-300x1000": () => transportModel(300, 1000),
  "planning-300x50": () => planningModel(300, 50),
  "planning-3000x50": () => planningModel(3000, 50),
};

/** The peak of resident memory during a solve, above what the process held with the input alone. */
async function measure(id: string): Promise<void> {
  const problem = MODELS[id]();
  const nonZeros = problem.constraints.reduce(
    (sum, { coefficients }) => sum + (Array.isArray(coefficients) ? coefficients : coefficients.values).length,
    0,
  );
  globalThis.gc?.();
  const before = process.memoryUsage.rss();
  const { status } = await solve(problem);
  const added = 1024 * process.resourceUsage().maxRSS - before;
  const figures = [problem.numerator.coefficients.length, nonZeros, added / 1e6, added / nonZeros];
  printRow([id, status, ...figures.map(figure)]);
}

/** A peak belongs to a whole process, so each model gets its own. */
export function benchmarkMemory(): void {
  printHeader(["Model", "Status", "Variables", "Non-zeros", "MB above the input", "Bytes a non-zero"]);
  for (const id of Object.keys(MODELS))
    execFileSync(process.execPath, ["--expose-gc", __filename, id], { stdio: "inherit" });
}

if (require.main === module) void measure(process.argv[2]);
