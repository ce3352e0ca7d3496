import loadHighs, { type Highs, type Model } from "highs";
import type { Problem } from "../../src/fractional/problem";
import type { Claim, Contestant } from "./contestant";
import { analogueOf, claimFromAnalogue, dot, feasibleSet, type Linear, valueAt } from "./linear";

// Dinkelbach stops when λ moves by less than this share of itself, well inside what answers are checked to.
const SETTLED = 1e-9;
const MOST_STEPS = 100;
const PRIMAL_SIMPLEX = 4;

function typed(values: number[]): Float64Array {
  const copy = new Float64Array(values.length);
  copy.set(values);
  return copy;
}

function withModel(highs: Highs, { maximise, cost, lower, upper, rows }: Linear, use: (model: Model) => Claim): Claim {
  const starts = new Int32Array(rows.length + 1);
  rows.forEach((row, i) => (starts[i + 1] = starts[i] + row.indices.length));
  const indices = new Int32Array(starts[rows.length]);
  const values = new Float64Array(indices.length);
  rows.forEach((row, i) => {
    indices.set(row.indices, starts[i]);
    values.set(row.values, starts[i]);
  });
  const size = { numRows: rows.length, numCols: cost.length };
  const model = highs.createModel();
  try {
    model.options.set({ output_flag: false });
    model.passModel({
      ...size,
      sense: highs.constants.objectiveSense[maximise ? "maximize" : "minimize"],
      colCost: typed(cost),
      colLower: typed(lower),
      colUpper: typed(upper),
      rowLower: typed(rows.map((row) => row.lower)),
      rowUpper: typed(rows.map((row) => row.upper)),
      matrix: { ...size, format: "csr", starts, indices, values },
    });
    return use(model);
  } finally {
    model.dispose();
  }
}

function run(highs: Highs, model: Model): string {
  model.run();
  const code = model.getModelStatus();
  return Object.entries(highs.constants.modelStatus).find(([, known]) => known === code)?.[0] ?? "failed";
}

/** Starts at λ = 0, and keeps the basis from each step to the next. */
function climb(highs: Highs, model: Model, { numerator, denominator }: Problem, primal: boolean): Claim {
  const [p, d] = [numerator.coefficients, denominator.coefficients];
  const cost = new Float64Array(p.length);
  const direction = model.getObjectiveSense() === highs.constants.objectiveSense.maximize ? 1 : -1;
  let best: (Claim & { value: number }) | undefined;
  for (let step = 0; step < MOST_STEPS; step++) {
    const status = run(highs, model);
    const ray = status === "unbounded" ? model.getPrimalRay()?.values : undefined;
    if (!ray && status !== "optimal") return { status };
    const x = model.getSolution().colValue;
    const next = ray
      ? { status: "unattained", value: dot(p, ray) / dot(d, ray) }
      : { status, value: valueAt(numerator, x) / valueAt(denominator, x), x };
    if (best && direction * (next.value - best.value) <= SETTLED * Math.abs(best.value)) return best;
    best = next;
    for (let j = 0; j < p.length; j++) cost[j] = p[j] - best.value * d[j];
    model.changeColsCost({ kind: "range", from: 0, to: p.length - 1 }, cost);
    if (primal) model.options.set({ simplex_strategy: PRIMAL_SIMPLEX });
  }
  return { status: "failed" };
}

/** A new cost keeps the basis feasible, which suits the primal simplex; yet the default dual is often faster. */
export async function highsByDinkelbach(laterSteps: "dual" | "primal"): Promise<Contestant> {
  const highs = await loadHighs();
  return (problem) =>
    withModel(highs, feasibleSet(problem), (model) => climb(highs, model, problem, laterSteps === "primal"));
}

export async function highsByCharnesCooper(): Promise<Contestant> {
  const highs = await loadHighs();
  return (problem) => {
    const analogue = analogueOf(problem);
    return withModel(highs, analogue, (model) => {
      const status = run(highs, model);
      return status === "optimal" ? claimFromAnalogue(analogue, model.getSolution().colValue) : { status };
    });
  };
}
