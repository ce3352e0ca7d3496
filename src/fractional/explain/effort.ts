import type { Budget } from "../../simplex/budget";
import type { LpOutcome, LpSolver, Polyhedron } from "../../simplex/program";
import { Simplex } from "../../simplex/simplex";
import { breathe, Interruption } from "./interruption";

// In matrix entries times solves: about two seconds' worth.
const ALLOWANCE = 6e7;
// What a solve costs however small the matrix is, in entries.
const OVERHEAD = 2000;
// How many pivots cost as much as one solve's passes over the matrix. A pivot in a network touches little of it.
const PIVOTS_PER_SOLVE = { general: 10, network: 400 };

/** Caps the work on one refinement. It counts work and not time, so that every machine gives the same explanation. */
export class Effort {
  /** Whether some work was turned down. */
  ranOut = false;
  private solvesLeft: number;

  constructor(
    { matrix: { rows, columns, start } }: Polyhedron,
    readonly budget: Budget,
  ) {
    this.solvesLeft = ALLOWANCE / (OVERHEAD + rows + columns + start[columns]);
  }

  /** Whether more work may start. */
  allows(): boolean {
    this.ranOut ||= this.solvesLeft <= 0;
    return !this.ranOut;
  }

  spend(solves: number): void {
    this.solvesLeft -= solves;
  }

  async minimise(lp: LpSolver, cost: Float64Array): Promise<Exclude<LpOutcome, { status: "stopped" }>> {
    // A solver pauses only in a long solve, and these are many short ones.
    await breathe(this.budget);
    const before = lp.pivots;
    const outcome = await lp.minimise(cost);
    if (outcome.status === "stopped") throw new Interruption("stopped");
    this.spend(1 + (lp.pivots - before) / PIVOTS_PER_SOLVE[lp instanceof Simplex ? "general" : "network"]);
    await breathe(this.budget);
    return outcome;
  }
}
