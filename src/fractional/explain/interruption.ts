import type { Budget } from "../../simplex/budget";
import { chooseSolver } from "../../simplex/choose-solver";
import type { LpSolver, Polyhedron } from "../../simplex/program";
import { runWithin, type Work } from "../../simplex/work";
import type { MipOutcome } from "../integer/mip";

/** Ends one part of an explanation, when the budget is spent or the arithmetic cannot be trusted. */
export class Interruption extends Error {
  constructor(readonly reason: "stopped" | "failed") {
    super(reason);
  }
}

type Having<Outcome, Status> = Extract<Outcome, { status: Status }>;

function has<Outcome extends MipOutcome, Status extends MipOutcome["status"]>(
  outcome: Outcome,
  ...statuses: Status[]
): outcome is Having<Outcome, Status> {
  return statuses.some((status) => status === outcome.status);
}

/** The outcome of a linear program that is known to have a point. */
export function reached<Outcome extends MipOutcome>(outcome: Outcome): Having<Outcome, "optimal" | "unbounded"> {
  if (has(outcome, "optimal", "unbounded")) return outcome;
  throw new Interruption(outcome.status === "stopped" ? "stopped" : "failed");
}

/** The outcome of a linear program that is known to have an optimum. */
export function optimum<Outcome extends MipOutcome>(outcome: Outcome): Having<Outcome, "optimal"> {
  if (has(outcome, "optimal")) return outcome;
  throw new Interruption(outcome.status === "stopped" ? "stopped" : "failed");
}

/** Lets the event loop run, if it is time to. It goes between any two steps that each pass over the whole model. */
export async function breathe(budget: Budget): Promise<void> {
  if (!(await budget.proceed())) throw new Interruption("stopped");
}

/** Maps the items one after another, with chances to pause between. */
export async function inTurn<Item, T>(
  items: readonly Item[],
  budget: Budget,
  map: (item: Item, at: number) => T | Promise<T>,
): Promise<T[]> {
  const mapped: T[] = [];
  for (let at = 0; at < items.length; at++) {
    if (budget.due()) await breathe(budget);
    mapped.push(await map(items[at], at));
  }
  return mapped;
}

/** Runs work that has a result, with its pauses. */
export async function finish<T extends object>(budget: Budget, work: Work<T>): Promise<T> {
  const result = await runWithin(budget, work);
  if (!result) throw new Interruption("stopped");
  await breathe(budget);
  return result;
}

/** The fastest solver for the polyhedron, with a chance to pause on either side of building it. */
export async function solverFor(polyhedron: Polyhedron, budget: Budget): Promise<LpSolver> {
  await breathe(budget);
  const lp = chooseSolver(polyhedron, budget);
  await breathe(budget);
  return lp;
}
