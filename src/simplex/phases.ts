import { DualSimplex } from "./dual";
import { PrimalSimplex } from "./primal";
import type { Work } from "./work";
import type { Workspace } from "./workspace";

// Each method undoes the other's shifts. They nearly always agree within three rounds.
const MAX_ROUNDS = 12;
// In the first phase a free variable gets a wide box, which pushes it into the basis.
const FREE_BOX = 1000;

export type Verdict = "optimal" | "unbounded" | "infeasible" | "exhausted";

/** Runs the dual simplex to a feasible basis and the primal from there, in turn, until no shift is left. */
export class Phases {
  readonly dual: DualSimplex;
  readonly primal: PrimalSimplex;

  constructor(private readonly space: Workspace) {
    this.dual = new DualSimplex(space);
    this.primal = new PrimalSimplex(space);
  }

  *run(): Work<Verdict> {
    const { space } = this;
    if (!space.factor.valid) yield* space.refactorise();
    space.restoreBounds();
    for (let round = 0; round < MAX_ROUNDS; round++) {
      space.restoreCost();
      if (space.primalInfeasibility() > space.primalTolerance) {
        if (round === 0 && this.needsFirstPhase()) yield* this.firstPhase();
        const end = yield* this.dual.run();
        if (end !== "feasible") return end;
        space.restoreCost();
      }
      const end = yield* this.primal.run();
      if (space.boundsShifted) space.restoreBounds();
      else space.computeValues();
      if (end === "exhausted" || space.primalInfeasibility() <= space.primalTolerance) return end;
    }
    return "exhausted";
  }

  /** Whether a reduced cost has the wrong sign where no change of bound can put it right. */
  private needsFirstPhase(): boolean {
    const { space } = this;
    const { lower, upper, dualTolerance } = space;
    for (let j = 0; j < lower.length; j++) {
      if (upper[j] - lower[j] === Infinity && space.gain(j) > dualTolerance) return true;
    }
    return false;
  }

  /** Minimises the sum of those wrong signs, by solving with small boxes around zero in place of the bounds. */
  private *firstPhase(): Work {
    const { space } = this;
    const { lower, upper, isBasic, reduced } = space;
    for (let j = 0; j < lower.length; j++) {
      const box = lower[j] === -Infinity && upper[j] === Infinity ? FREE_BOX : 1;
      lower[j] = lower[j] === -Infinity ? -box : 0;
      upper[j] = upper[j] === Infinity ? box : 0;
      if (isBasic[j]) space.x[j] = 0;
      else space.place(j, reduced[j] < 0);
    }
    space.computeValues();
    yield* this.dual.run();
    for (const j of space.basic) space.x[j] = 0;
    space.restoreBounds();
    space.restoreCost();
  }
}
