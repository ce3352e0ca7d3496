import type { Budget } from "../simplex/budget";
import { chooseSolver } from "../simplex/choose-solver";
import type { LpSolver } from "../simplex/program";
import { Simplex } from "../simplex/simplex";
import { CharnesCooper } from "./charnes-cooper";
import { denominatorSign } from "./denominator";
import { Dinkelbach } from "./dinkelbach";
import type { Ending } from "./endings";
import { startingCost } from "./first-guess";
import type { Names } from "./messages";
import type { Model } from "./model";
import type { Method, SolveOptions } from "./problem";
import { isFeasible } from "./proof";
import type { Log, Outcome } from "./result";
import { StandardForm } from "./standard-form";

export interface Solved {
  readonly outcome: Outcome;
  /** It also tells which method really ran. */
  readonly log: Log;
}

interface Settings extends Pick<SolveOptions, "method" | "onProgress"> {
  /** For the rows of the linear analogue. */
  readonly names?: Names;
}

/** One way to solve a model. A cautious route uses the general simplex, and Dinkelbach's plain start. */
interface Route {
  readonly method: Method;
  readonly cautious: boolean;
}

/** Solves a model with no whole-number variables. If the answer fails its checks, the other routes are tried. */
export async function solveContinuous(model: Model, budget: Budget, settings: Settings = {}): Promise<Solved> {
  // Dinkelbach is the faster: it keeps bounds as bounds and networks as networks, and adds no dense row or column.
  const method = settings.method === "charnes-cooper" ? "charnes-cooper" : "dinkelbach";
  const first = await follow({ method, cautious: false }, model, budget, settings);
  if (first.outcome.status !== "failed") return first;
  for (const other of ["dinkelbach", "charnes-cooper"] as const) {
    const retry = await follow({ method: other, cautious: true }, model, budget, settings);
    if (retry.outcome.status !== "failed") return retry;
  }
  return first;
}

async function follow(route: Route, model: Model, budget: Budget, settings: Settings): Promise<Solved> {
  const { polyhedron, denominator } = model;
  const lp = route.cautious ? new Simplex(polyhedron, budget) : chooseSolver(polyhedron, budget);
  const signed = await denominatorSign(denominator, polyhedron, lp);
  if (signed.status !== "signed") {
    return { outcome: toOutcome(signed, budget), log: { method: route.method, steps: [], pivots: 0 } };
  }
  const form = new StandardForm(model, signed.sign);
  const { ending, log } = await runMethod(route, form, lp, budget, settings);
  return { outcome: toOutcome(ending, budget, form), log };
}

async function runMethod(route: Route, form: StandardForm, lp: LpSolver, budget: Budget, settings: Settings) {
  const { onProgress, names = {} } = settings;
  const report = () => {
    const { log } = method;
    onProgress?.({ step: log.method === "dinkelbach" ? log.steps.length : 0, pivots: log.pivots, ...form.news() });
  };
  const method =
    route.method === "charnes-cooper"
      ? new CharnesCooper(form, lp, budget, names)
      : new Dinkelbach(form, lp, onProgress && report);
  const { onPause } = budget;
  if (onProgress) budget.onPause = report;
  try {
    const columns = form.polyhedron.matrix.columns;
    const ending = await (method instanceof CharnesCooper
      ? method.run()
      : method.run(route.cautious ? new Float64Array(columns) : startingCost(form)));
    return { ending, log: method.log };
  } finally {
    budget.onPause = onPause;
  }
}

function toOutcome(ending: Ending, budget: Budget, form?: StandardForm): Outcome {
  if (ending.status !== "stopped") return ending;
  const plan = form?.best && isFeasible(form.polyhedron, form.best.x) ? form.plan(form.best) : {};
  return { status: "stopped", reason: budget.cancelled ? "cancelled" : "time-limit", ...plan };
}
