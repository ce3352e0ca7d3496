import type { Budget } from "../../simplex/budget";
import { chooseSolver } from "../../simplex/choose-solver";
import { dot } from "../../simplex/matrix";
import type { LpOutcome, LpSolver, Polyhedron } from "../../simplex/program";
import { Branching } from "./branching";
import { HighsRunner, type SearchHooks } from "./highs-runner";
import { costsNoMore, Lattice } from "./lattice";

// Rounding may cost this share of the objective's terms. If it costs more, HiGHS was leaning on its tolerance.
const ROUNDING_LOSS = 1e-8;
// HiGHS is surest and fastest at its usual tolerance, so the strict one is kept for when that has misled it.
const TOLERANCES = [1e-6, 1e-9];

/** As for a linear program, without the proofs. Every `x` is exactly whole where it must be, and has been checked. */
export type MipOutcome =
  | { readonly status: "optimal"; readonly x: Float64Array }
  | { readonly status: "infeasible" }
  | Extract<LpOutcome, { status: "unbounded" | "stopped" | "failed" }>;

/** Minimises one cost after another over the points of a polyhedron whose flagged variables are whole. */
export class Mip {
  readonly lattice: Lattice;
  /** With the bounds of whole variables rounded inwards. */
  readonly polyhedron: Polyhedron;
  readonly relaxation: LpSolver;
  private highs: HighsRunner | undefined;
  private branchingPivots = 0;

  /** Variables past the end of `whole` are continuous. */
  constructor(
    polyhedron: Polyhedron,
    readonly whole: Uint8Array,
    readonly budget: Budget,
  ) {
    this.lattice = new Lattice(polyhedron, whole);
    this.polyhedron = this.lattice.polyhedron;
    this.relaxation = chooseSolver(this.polyhedron, budget);
  }

  get pivots(): number {
    return this.relaxation.pivots + (this.highs?.pivots ?? 0) + this.branchingPivots;
  }

  /** Whole points follow every ray of the relaxation, so it settles whether the cost is bounded. */
  async minimise(cost: Float64Array, hooks: SearchHooks = {}): Promise<MipOutcome> {
    await this.budget.breathe();
    const relaxed = await this.relaxation.minimise(cost);
    await this.budget.breathe();
    if (relaxed.status === "failed") return relaxed;
    if (relaxed.status === "infeasible" || relaxed.status === "stopped") return { status: relaxed.status };
    const rounded = this.lattice.isNear(relaxed.x) ? this.lattice.roundIfFeasible(relaxed.x) : undefined;
    if (relaxed.status === "optimal") {
      hooks.onBound?.(dot(cost, relaxed.x));
      return rounded && costsNoMore(cost, rounded, relaxed.x)
        ? { status: "optimal", x: rounded }
        : this.search(cost, relaxed.x, hooks);
    }
    const known = hooks.start ?? rounded;
    if (known) return { ...relaxed, x: known };
    const any = await this.search(new Float64Array(cost.length), relaxed.x, {});
    return any.status === "optimal" ? { ...relaxed, x: any.x } : any;
  }

  /** HiGHS finds the optimum. Our own branching checks it, and finishes the job where HiGHS was misled. */
  private async search(cost: Float64Array, relaxed: Float64Array, hooks: SearchHooks): Promise<MipOutcome> {
    const { lattice } = this;
    const highs = (this.highs ??= new HighsRunner(lattice, this.budget));
    const onPlan = (x: Float64Array) => {
      const plan = hooks.onPlan && lattice.roundIfFeasible(x);
      if (plan) hooks.onPlan(plan);
    };
    let best = hooks.start;
    let trusted = false;
    for (const tolerance of TOLERANCES) {
      const found = await highs.search({ ...hooks, start: best, cost, relaxed, tolerance, onPlan });
      if (found.status === "stopped") {
        return { status: "stopped", x: (found.x && lattice.roundIfFeasible(found.x)) ?? best };
      }
      const plan = found.status === "optimal" ? await lattice.complete(found.x, cost, this.budget) : undefined;
      if (plan && (!best || dot(cost, plan) < dot(cost, best))) best = plan;
      if (best && hooks.hasty) return { status: "optimal", x: best };
      trusted = best
        ? found.status === "optimal" && costsNoMore(cost, best, found.x, ROUNDING_LOSS)
        : found.status === "infeasible";
      if (trusted) break;
    }
    const branching = new Branching(lattice, cost, best, this.budget);
    const outcome = await branching.run(trusted);
    this.branchingPivots += branching.pivots;
    return outcome;
  }
}
