import type { Budget } from "../simplex/budget";
import { ACCEPTED_ERROR } from "../simplex/certificate";
import { chooseSolver } from "../simplex/choose-solver";
import type { Polyhedron } from "../simplex/program";
import { Simplex } from "../simplex/simplex";
import { runWithin } from "../simplex/work";
import { buildingAnalogue } from "./analogue";
import { CharnesCooper } from "./charnes-cooper";
import { denominatorSign } from "./denominator";
import { Dinkelbach } from "./dinkelbach";
import { withSureDigits } from "./doubt";
import { type Ending, toOutcome } from "./endings";
import { secondOpinion } from "./exact/second-opinion";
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
  /** The constraints' multipliers that proved an optimum. */
  readonly duals?: Float64Array;
}

interface Settings extends Pick<SolveOptions, "method" | "onProgress"> {
  /** For the rows of the linear analogue. */
  readonly names?: Names;
}

// A plan with more error than this is worth a second opinion.
const FIRST_ROUTE_ERROR = 1e-10;

type Logged = Pick<Solved, "log">;

/** One way to solve a model. A cautious route uses the general simplex, and Dinkelbach's plain opening. */
interface Route {
  readonly method: NonNullable<SolveOptions["method"]>;
  readonly cautious: boolean;
}

/** Solves a model with no whole-number variables. */
export async function solveContinuous(model: Model, budget: Budget, settings: Settings = {}): Promise<Solved> {
  const solved = await solveInDoubles(model, budget, settings);
  const settled = await secondOpinion(model, solved, budget);
  return settled ?? { ...solved, outcome: withSureDigits(model, solved.outcome, solved.duals) };
}

/** Huge limits swamp the other numbers, so they are left out if they can be. */
async function solveInDoubles(model: Model, budget: Budget, settings: Settings): Promise<Solved> {
  const polyhedron = withoutHugeLimits(model.polyhedron);
  if (polyhedron) {
    const solved = await tryRoutes({ ...model, polyhedron }, budget, settings);
    if (holdsWithin(model.polyhedron, solved.outcome)) return solved;
  }
  return tryRoutes(model, budget, settings);
}

/** The end of a solve whose method never got started. */
export function beforeAnyStep(ending: Ending, budget: Budget, method: SolveOptions["method"]): Solved {
  const log: Log = { method: method === "charnes-cooper" ? method : "dinkelbach", steps: [], pivots: 0 };
  return { outcome: toOutcome(ending, budget), log };
}

/** Whether the outcome for a larger region is also the outcome for this one. */
function holdsWithin(region: Polyhedron, outcome: Outcome): boolean {
  if (outcome.status === "optimal" || outcome.status === "stopped") return !outcome.x || isFeasible(region, outcome.x);
  if (outcome.status === "unattained" || outcome.status === "unbounded") {
    return outcome.direction !== undefined && isFeasible(region, outcome.direction, 0) && isFeasible(region, outcome.x);
  }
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
  await budget.breathe();
  const lp = route.cautious ? new Simplex(polyhedron, budget) : chooseSolver(polyhedron, budget);
  await budget.breathe();
  const signed = await denominatorSign(denominator, polyhedron, lp);
  if (signed.status !== "signed") {
    return beforeAnyStep(signed, budget, route.method);
  }
  const form = new StandardForm(model, signed.sign, route.cautious ? ACCEPTED_ERROR : FIRST_ROUTE_ERROR);
  await budget.breathe();
  if (route.method !== "charnes-cooper") {
    // "auto" is Dinkelbach too: it keeps bounds as bounds and networks as networks, and adds no dense row or column.
    const method: Dinkelbach = new Dinkelbach(form, lp, () => report(method, form, settings));
    return watch(method, () => method.run(openingFor(route, form)), form, budget, settings);
  }
  const analogue = await runWithin(budget, buildingAnalogue(polyhedron, form.denominator, budget));
  if (!analogue) return beforeAnyStep({ status: "stopped" }, budget, route.method);
  const method = new CharnesCooper(form, analogue, lp, budget, settings.names ?? {});
  return watch(method, () => method.run(), form, budget, settings);
}

/** Runs a method, and reports its progress at every pause. */
async function watch(
  method: Logged,
  run: () => Promise<Ending>,
  form: StandardForm,
  budget: Budget,
  settings: Settings,
): Promise<Solved> {
  const { onPause } = budget;
  if (settings.onProgress) budget.onPause = () => report(method, form, settings);
  try {
    return { outcome: toOutcome(await run(), budget, form), log: method.log, duals: form.duals };
  } finally {
    budget.onPause = onPause;
  }
}

function report(method: Logged, form: StandardForm, { onProgress }: Settings): void {
  if (!onProgress) return;
  const { log } = method;
  onProgress({ step: log.method === "dinkelbach" ? log.steps.length : 0, pivots: log.pivots, ...form.news() });
}

function openingFor({ method, cautious }: Route, form: StandardForm): Opening {
  if (cautious || isSmall(form.polyhedron)) return plainOpening(form);
  return method === "auto" ? trackingOpening(form) : thriftyOpening(form);
}
