import type { Contestant } from "./contestant";

export const OURS = "LFP Solver";

/** Each loader runs in the contestant's own process. The peers stand in the order in which they are tried. */
export const ROSTER: Record<string, () => Promise<Contestant>> = {
  "HiGHS Dinkelbach": async () => (await import("./highs")).highsByDinkelbach("dual"),
  "HiGHS Dinkelbach, primal": async () => (await import("./highs")).highsByDinkelbach("primal"),
  "HiGHS Charnes-Cooper": async () => (await import("./highs")).highsByCharnesCooper(),
  "glpk.js": async () => (await import("./glpk")).glpkByCharnesCooper(),
  YALPS: async () => (await import("./tableau")).yalpsByCharnesCooper,
  "javascript-lp-solver": async () => (await import("./tableau")).lpSolverByCharnesCooper,
  [OURS]: async () => (await import("../../src/fractional/solve")).solve,
};
