import { DualSimplex } from "./dual";
import { PrimalSimplex } from "./primal";
import type { Work } from "./work";
import type { Workspace } from "./workspace";

// Each method undoes the other's shifts. They nearly always agree within three rounds.
const MAX_ROUNDS = 12;

type Verdict = "optimal" | "unbounded" | "infeasible" | "exhausted";

/**
 * Runs the dual simplex to a feasible basis and the primal from there, in turn, until no shift is left.
 * Neither needs a first phase of its own: the dual shifts any cost that has the wrong sign.
 */
export class Phases {
  readonly dual: DualSimplex;
  readonly primal: PrimalSimplex;

  constructor(private readonly space: Workspace) {
    this.dual = new DualSimplex(space);
    this.primal = new PrimalSimplex(space);
  }

  /** After "unbounded" the ray is true, but the bounds may still be shifted. */
  *run(): Work<Verdict> {
    const { space } = this;
    if (!space.factor.valid) yield* space.refactorise();
    space.restoreBounds();
    for (let round = 0; round < MAX_ROUNDS; round++) {
      if (space.budget.due()) yield;
      if (!space.feasible) {
        space.restoreCost();
        const end = yield* this.dual.run();
        if (end !== "feasible") return end;
      }
      space.reviser.reviseNow();
      space.restoreCost();
      const end = yield* this.primal.run();
      space.reviser.stop();
      if (end !== "optimal") return end;
      if (space.boundsShifted) space.restoreBounds();
      if (space.feasible) return end;
    }
    return "exhausted";
  }
}
