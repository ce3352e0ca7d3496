import type { Budget } from "../simplex/budget";
import { chooseSolver } from "../simplex/choose-solver";
import type { LpSolver, Polyhedron } from "../simplex/program";
import { Simplex } from "../simplex/simplex";
import { CharnesCooper } from "./charnes-cooper";
import { denominatorSign } from "./denominator";
import { Dinkelbach } from "./dinkelbach";
import { toOutcome } from "./endings";
import { type Opening, plainOpening, thriftyOpening, trackingOpening } from "./head-start";
import { withoutHugeLimits } from "./huge-limits";
import { isSmall } from "./log-limits";
import type { Names } from "./messages";
import type { Model } from "./model";
import type { SolveOptions } from "./problem";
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

/** One way to solve a model. A cautious route uses the general simplex, and Dinkelbach's plain opening. */
interface Route {
  readonly method: NonNullable<SolveOptions["method"]>;
  readonly cautious: boolean;
}

/** Solves a model with no whole-number variables. Huge limits swamp the other numbers, so they are left out if they can be. */
export async function solveContinuous(model: Model, budget: Budget, settings: Settings = {}): Promise<Solved> {
  const polyhedron = withoutHugeLimits(model.polyhedron);
  if (polyhedron) {
    const solved = await tryRoutes({ ...model, polyhedron }, budget, settings);
    if (holdsWithin(model.polyhedron, solved.outcome)) return solved;
  }
  return tryRoutes(model, budget, settings);
}

/** Whether the outcome for a larger region is also the outcome for this one. */
function holdsWithin(region: Polyhedron, outcome: Outcome): boolean {
  if (outcome.status === "optimal" || outcome.status === "stopped") return !outcome.x || isFeasible(region, outcome.x);
  return outcome.status === "infeasible";
}

/** If an answer fails its checks, the same method runs again cautiously, and then the other method. */
async function tryRoutes(model: Model, budget: Budget, settings: Settings): Promise<Solved> {
  const { method = "auto" } = settings;
  const first = await follow({ method, cautious: false }, model, budget, settings);
  if (first.outcome.status !== "failed") return first;
  for (const other of [method, method === "charnes-cooper" ? "dinkelbach" : "charnes-cooper"] as const) {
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
    const method = route.method === "auto" ? "dinkelbach" : route.method;
    return { outcome: toOutcome(signed, budget), log: { method, steps: [], pivots: 0 } };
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
  // "auto" is Dinkelbach, which keeps bounds as bounds and networks as networks, and adds no dense row or column.
  const method =
    route.method === "charnes-cooper"
      ? new CharnesCooper(form, lp, budget, names)
      : new Dinkelbach(form, lp, onProgress && report);
  const { onPause } = budget;
  if (onProgress) budget.onPause = report;
  try {
    const ending = await (method instanceof CharnesCooper ? method.run() : method.run(openingFor(route, form)));
    return { ending, log: method.log };
  } finally {
    budget.onPause = onPause;
  }
}

function openingFor({ method, cautious }: Route, form: StandardForm): Opening {
  if (cautious || isSmall(form.polyhedron)) return plainOpening(form);
  return method === "auto" ? trackingOpening(form) : thriftyOpening(form);
}
