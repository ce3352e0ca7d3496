import type { Budget } from "../../simplex/budget";
import type { Polyhedron } from "../../simplex/program";
import { seekPositive } from "../denominator";
import { type Form, type Model, negate, toArray, valueAt } from "../model";
import type { Constraint } from "../problem";
import type { Outcome } from "../result";
import { solveContinuous } from "../solve-continuous";
import { CAVEATS } from "./caveats";
import type { Bound, Explanation } from "./explanation";
import { Interruption, solverFor } from "./interruption";
import { adjustableCopy } from "./position";

const MOST_ROUNDS = 12;
// A trial bound this many times the plan's size is generous, as the user's own would be.
const GENEROUS = 1000;

interface Ray {
  readonly x: readonly number[];
  readonly direction: readonly number[];
}

export function rayOf(outcome: Outcome): Ray | undefined {
  return "direction" in outcome && outcome.direction ? { x: outcome.x, direction: outcome.direction } : undefined;
}

export function boundsAgainst({ direction }: Ray): Bound[] {
  const bounds: Bound[] = [];
  direction.forEach((rate, variable) => {
    if (rate !== 0) bounds.push({ variable, side: rate > 0 ? "upper" : "lower" });
  });
  return bounds;
}

/** One ray can hide another, so this bounds the variables of each and solves again, until none is left. */
export async function explainRunaway(model: Model, first: Ray, budget: Budget): Promise<Explanation> {
  const polyhedron = adjustableCopy(model.polyhedron);
  const missingBounds: Bound[] = [];
  let ray: Ray | undefined = first;
  for (let round = 0; ray && round < MOST_ROUNDS; round++) {
    const far = GENEROUS * first.x.reduce((most, amount) => Math.max(most, Math.abs(amount)), 1);
    for (const bound of boundsAgainst(ray)) {
      polyhedron[bound.side][bound.variable] = bound.side === "upper" ? far : -far;
      missingBounds.push(bound);
    }
    await budget.breathe();
    const { outcome } = await solveContinuous({ ...model, polyhedron }, budget);
    await budget.breathe();
    if (outcome.status === "stopped" || outcome.status === "failed") break;
    ray = rayOf(outcome);
  }
  missingBounds.sort((a, b) => a.variable - b.variable);
  return { missingBounds, caveats: ray ? [CAVEATS.runawayCapped] : [] };
}

/** Keeps the denominator on the side of zero where the plan x is, by a round amount that x clears with ease. */
export function awayFromZero(denominator: Form, x: ArrayLike<number>): Constraint {
  const value = valueAt(denominator, x);
  const floor = Math.sign(value) * Number(`1e${Math.floor(Math.log10(Math.abs(value))) - 2}`);
  return {
    coefficients: toArray(denominator.coefficients),
    sense: value > 0 ? ">=" : "<=",
    rhs: floor - denominator.constant,
  };
}

/** For a denominator that touches zero without crossing it. */
export async function explainVanishing(
  denominator: Form,
  polyhedron: Polyhedron,
  budget: Budget,
): Promise<Explanation> {
  const lp = await solverFor(polyhedron, budget);
  for (const form of [denominator, negate(denominator)]) {
    const peak = await seekPositive(form, polyhedron, lp);
    if (peak.status !== "found") throw new Interruption(peak.status === "stopped" ? "stopped" : "failed");
    if (peak.positive) return { remedy: awayFromZero(denominator, peak.x) };
  }
  return {};
}
