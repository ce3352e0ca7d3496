import type { Budget } from "../../simplex/budget";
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

/** Lets the event loop run, in a long loop that solves nothing. */
export async function breathe(budget: Budget): Promise<void> {
  if (!(await budget.pause())) throw new Interruption("stopped");
}
