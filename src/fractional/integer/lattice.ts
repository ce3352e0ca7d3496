import type { Budget } from "../../simplex/budget";
import { feasibilityError } from "../../simplex/certificate";
import { chooseSolver } from "../../simplex/choose-solver";
import { dot } from "../../simplex/matrix";
import type { Polyhedron } from "../../simplex/program";
import { sizeAt } from "../model";

// A rounded plan has no error but that of adding up, so it is held to far less than a continuous one.
const PLAN_ERROR = 1e-12;
// A number this close to whole was meant to be whole.
const WHOLE_NOISE = 1e-9;
// Costs that differ by this share of their terms are the same.
const SAME_COST = 1e-12;

/** The points of a polyhedron whose flagged variables are whole, and the way to them from points nearby. */
export class Lattice {
  readonly polyhedron: Polyhedron;
  readonly whole: Uint8Array;

  constructor(polyhedron: Polyhedron, flags: Uint8Array) {
    this.whole = new Uint8Array(polyhedron.matrix.columns);
    this.whole.set(flags);
    const lower = polyhedron.lower.map((bound, j) => (flags[j] ? Math.ceil(bound - WHOLE_NOISE) + 0 : bound));
    const upper = polyhedron.upper.map((bound, j) => (flags[j] ? Math.floor(bound + WHOLE_NOISE) : bound));
    this.polyhedron = { ...polyhedron, lower, upper };
  }

  isNear(x: Float64Array): boolean {
    return x.every((amount, j) => !this.whole[j] || Math.abs(amount - Math.round(amount)) <= WHOLE_NOISE);
  }

  round(x: Float64Array): Float64Array {
    return x.map((amount, j) => (this.whole[j] ? Math.round(amount) + 0 : amount));
  }

  roundIfFeasible(x: Float64Array): Float64Array | undefined {
    const plan = this.round(x);
    return feasibilityError(this.polyhedron, plan) <= PLAN_ERROR ? plan : undefined;
  }

  /** The points that share x's whole numbers. */
  slice(x: Float64Array): Polyhedron {
    const { polyhedron, whole } = this;
    const fix = (bound: number, j: number) => (whole[j] ? Math.round(x[j]) + 0 : bound);
    return { ...polyhedron, lower: polyhedron.lower.map(fix), upper: polyhedron.upper.map(fix) };
  }

  /** Rounds x's whole numbers, and finds the best values of the other variables to go with them, if any do. */
  async complete(x: Float64Array, cost: Float64Array, budget: Budget): Promise<Float64Array | undefined> {
    if (!this.whole.includes(0)) return this.roundIfFeasible(x);
    const rest = await chooseSolver(this.slice(x), budget).minimise(cost);
    return rest.status === "optimal" ? this.round(rest.x) : undefined;
  }
}

/** Whether the plan costs no more than the other point, give or take this share of the cost's terms. */
export function costsNoMore(cost: Float64Array, plan: Float64Array, other: Float64Array, share = SAME_COST): boolean {
  const form = { coefficients: cost, constant: 0 };
  return dot(cost, plan) - dot(cost, other) <= share * Math.max(sizeAt(form, plan), sizeAt(form, other));
}
