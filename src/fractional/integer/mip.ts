import type { Budget } from "../../simplex/budget";
import { feasibilityError } from "../../simplex/certificate";
import { chooseSolver } from "../../simplex/choose-solver";
import { dot } from "../../simplex/matrix";
import type { LpOutcome, LpSolver, Polyhedron } from "../../simplex/program";
import { sizeAt } from "../model";
import type { Problem } from "../problem";
import { failure } from "../proof";
import { HighsRunner, type SearchHooks } from "./highs-runner";
import type { Box } from "./highs-units";

// A rounded plan has no error but that of adding up, so it is held to far less than a continuous one.
const PLAN_ERROR = 1e-11;
// A number this close to whole was meant to be whole.
const WHOLE_NOISE = 1e-9;
// Rounding may cost this share of the objective's terms. If it costs more, HiGHS was leaning on its tolerance.
const ROUNDING_LOSS = 1e-8;
// HiGHS is surest and fastest at its usual tolerance, so the strict one is kept for when that has misled it.
const USUAL_TOLERANCE = 1e-6;
const STRICT_TOLERANCE = 1e-9;
const MAX_SEARCHES = 2000;

/** As for a linear program, without the proofs. Every `x` is exactly whole where it must be, and has been checked. */
export type MipOutcome =
  | { readonly status: "optimal"; readonly x: Float64Array }
  | { readonly status: "infeasible" }
  | Extract<LpOutcome, { status: "unbounded" | "stopped" | "failed" }>;

/** 1 for each variable that must be a whole number, and 0 for the others. */
export function wholeFlags({ variables = [] }: Pick<Problem, "variables">): Uint8Array {
  return Uint8Array.from(variables, ({ integer }) => (integer ? 1 : 0));
}

/** Minimises one cost after another over the points of a polyhedron whose flagged variables are whole. */
export class Mip {
  /** With the bounds of whole variables rounded inwards. */
  readonly polyhedron: Polyhedron;
  readonly relaxation: LpSolver;
  readonly whole: Uint8Array;
  private readonly highs: HighsRunner;

  /** Variables past the end of `whole` are continuous. */
  constructor(
    polyhedron: Polyhedron,
    whole: Uint8Array,
    readonly budget: Budget,
  ) {
    this.whole = new Uint8Array(polyhedron.matrix.columns);
    this.whole.set(whole);
    const lower = polyhedron.lower.map((bound, j) => (whole[j] ? Math.ceil(bound - WHOLE_NOISE) + 0 : bound));
    const upper = polyhedron.upper.map((bound, j) => (whole[j] ? Math.floor(bound + WHOLE_NOISE) : bound));
    this.polyhedron = { ...polyhedron, lower, upper };
    this.relaxation = chooseSolver(this.polyhedron, budget);
    this.highs = new HighsRunner(this.polyhedron, this.whole, budget);
  }

  get pivots(): number {
    return this.relaxation.pivots + this.highs.pivots;
  }

  /** Whole points follow every ray of the relaxation, so it settles whether the cost is bounded. */
  async minimise(cost: Float64Array, hooks: SearchHooks = {}): Promise<MipOutcome> {
    const relaxed = await this.relaxation.minimise(cost);
    if (relaxed.status === "failed") return relaxed;
    if (relaxed.status === "infeasible" || relaxed.status === "stopped") return { status: relaxed.status };
    const rounded = this.fractional(relaxed.x).distance <= WHOLE_NOISE ? this.roundIfFeasible(relaxed.x) : undefined;
    if (relaxed.status === "optimal") {
      hooks.onBound?.(dot(cost, relaxed.x));
      return rounded && costsNoMore(cost, rounded, relaxed.x)
        ? { status: "optimal", x: rounded }
        : this.search(cost, hooks);
    }
    const known = hooks.start ?? rounded;
    if (known) return { ...relaxed, x: known };
    const any = await this.search(new Float64Array(cost.length), {});
    return any.status === "optimal" ? { ...relaxed, x: any.x } : any;
  }

  /** The points that share x's whole numbers. */
  slice(x: Float64Array): Polyhedron {
    const { polyhedron, whole } = this;
    const fix = (bound: number, j: number) => (whole[j] ? Math.round(x[j]) + 0 : bound);
    return { ...polyhedron, lower: polyhedron.lower.map(fix), upper: polyhedron.upper.map(fix) };
  }

  /** Where HiGHS's answer does not survive rounding, the search is split at that answer and each part is searched. */
  private async search(cost: Float64Array, hooks: SearchHooks): Promise<MipOutcome> {
    const onPlan = (x: Float64Array) => {
      const plan = hooks.onPlan && this.roundIfFeasible(x);
      if (plan) hooks.onPlan(plan);
    };
    let best = hooks.start;
    const open: Box[] = [this.polyhedron];
    for (let count = 0, box = open.pop(); box; count++, box = open.pop()) {
      if (count === MAX_SEARCHES) return failure("the best plans that were found broke a constraint once rounded");
      const manner = count === 0 ? { ...hooks, tolerance: USUAL_TOLERANCE } : { tolerance: STRICT_TOLERANCE };
      const found = await this.highs.search({ ...manner, cost, box, onPlan });
      if (found.status === "failed") return found;
      if (found.status === "infeasible") continue;
      if (found.status === "stopped")
        return { status: "stopped", x: ("x" in found && this.roundIfFeasible(found.x)) || best };

      const plan = await this.complete(found.x, cost);
      if (plan.status === "stopped" || plan.status === "failed") return plan;
      if (plan.status === "optimal" && (!best || dot(cost, plan.x) < dot(cost, best))) best = plan.x;
      if (best && (hooks.hasty || costsNoMore(cost, best, found.x))) continue;
      open.push(...(count === 0 ? [box] : this.split(box, found.x)));
    }
    return best ? { status: "optimal", x: best } : { status: "infeasible" };
  }

  /** Rounds x's whole numbers, and finds the best values of the other variables to go with them. */
  private async complete(x: Float64Array, cost: Float64Array): Promise<MipOutcome> {
    if (this.whole.includes(0)) {
      const rest = await chooseSolver(this.slice(x), this.budget).minimise(cost);
      return rest.status === "optimal" ? { status: "optimal", x: this.round(rest.x) } : rest;
    }
    const plan = this.roundIfFeasible(x);
    return plan ? { status: "optimal", x: plan } : { status: "infeasible" };
  }

  /** Below, at and above x's value for one whole variable: the least whole one that the box has not fixed. */
  private split(box: Box, x: Float64Array): Box[] {
    const { column: j } = this.fractional(x, box);
    if (j < 0) return [];
    const at = Math.round(x[j]);
    const parts = [
      [at, at],
      [box.lower[j], at - 1],
      [at + 1, box.upper[j]],
    ];
    return parts
      .filter(([lower, upper]) => lower <= upper)
      .map(([lower, upper]) => ({ lower: box.lower.with(j, lower), upper: box.upper.with(j, upper) }));
  }

  private fractional(x: Float64Array, { lower, upper }: Box = this.polyhedron): { column: number; distance: number } {
    let worst = { column: -1, distance: -1 };
    for (let column = 0; column < x.length; column++) {
      const distance = Math.abs(x[column] - Math.round(x[column]));
      if (this.whole[column] && lower[column] < upper[column] && distance > worst.distance)
        worst = { column, distance };
    }
    return worst;
  }

  round(x: Float64Array): Float64Array {
    return x.map((amount, j) => (this.whole[j] ? Math.round(amount) + 0 : amount));
  }

  private roundIfFeasible(x: Float64Array): Float64Array | undefined {
    const plan = this.round(x);
    return feasibilityError(this.polyhedron, plan) <= PLAN_ERROR ? plan : undefined;
  }
}

function costsNoMore(cost: Float64Array, plan: Float64Array, rough: Float64Array): boolean {
  const size = sizeAt({ coefficients: cost, constant: 0 }, plan);
  return dot(cost, plan) - dot(cost, rough) <= ROUNDING_LOSS * size;
}
