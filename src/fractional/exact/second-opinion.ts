// An answer that passes its checks is exact for numbers that differ very slightly from the user's. Where so slight a
// change could move the answer, a small model is solved again with no rounding at all.
import type { Budget } from "../../simplex/budget";
import { boundsCross } from "../../simplex/certificate";
import { abs } from "../../simplex/exact-simplex";
import { runWithin } from "../../simplex/work";
import { type Form, type Model, sizeAt } from "../model";
import type { Log, Outcome, Plan } from "../result";
import type { Solved } from "../solve-continuous";
import { ExactDinkelbach } from "./exact-dinkelbach";
import { isTyped, toWholeModel } from "./whole-model";

// Exact numbers grow longer with every row. Past this many entries, or entries this long, a solve takes many seconds.
const MAX_ENTRIES = 2500;
const LARGEST_ENTRY = 10n ** 30n;
// An optimum is doubted if a relative change in the model's numbers can be magnified this much in its ratio,
const MAX_MAGNIFICATION = 1e4;
// or if a term of P or D is below this share of the rest, where it may decide a tie unseen.
const MIN_TERM_SHARE = 1e-9;
// Two ratios this close are the same answer.
const SAME_RATIO = 1e-9;

/** The exact answer if the one given is in doubt and turns out to differ, and otherwise the one given. */
export async function withSecondOpinion(model: Model, solved: Solved, budget: Budget): Promise<Solved> {
  const { rows, columns } = model.polyhedron.matrix;
  const affordable = (rows + 1) * (columns + 1) <= MAX_ENTRIES;
  if (!affordable || !isInDoubt(model, solved) || !isTyped(model) || boundsCross(model.polyhedron)) return solved;
  const whole = toWholeModel(model);
  if (whole.polyhedron.rows.some((row) => row.some((entry) => abs(entry) > LARGEST_ENTRY))) return solved;
  const method = new ExactDinkelbach(model, whole, budget);
  const outcome = await runWithin(budget, method.run());
  if (!outcome || agree(solved.outcome, outcome)) return solved;
  const exact = { outcome, log: correctedAnalogue(solved, outcome) ?? method.log };
  return fitsDoubles(exact) ? exact : solved;
}

function isInDoubt(model: Model, { outcome, duals }: Solved): boolean {
  // "Infeasible" comes with a margin far above rounding error.
  if (outcome.status === "stopped" || outcome.status === "infeasible") return false;
  if (outcome.status !== "optimal" || !duals) return true;
  const { x } = outcome;
  return isSensitive(model, outcome, duals) || swampsTerm(model.numerator, x) || swampsTerm(model.denominator, x);
}

/** To first order, a change in any term moves P − λ·D by that much, or in a constraint by that times its dual. */
function isSensitive({ polyhedron, numerator, denominator }: Model, plan: Plan, duals: Float64Array): boolean {
  const { columns, start, index, value } = polyhedron.matrix;
  const { x } = plan;
  let size = sizeAt(numerator, x) + Math.abs(plan.value) * sizeAt(denominator, x);
  for (let j = 0; j < columns; j++) {
    if (x[j] === 0) continue;
    for (let k = start[j]; k < start[j + 1]; k++) size += Math.abs(duals[index[k]] * value[k] * x[j]);
  }
  return size > MAX_MAGNIFICATION * Math.abs(plan.numerator);
}

function swampsTerm(form: Form, x: readonly number[]): boolean {
  const least = MIN_TERM_SHARE * sizeAt(form, x);
  const isLost = (term: number) => term !== 0 && Math.abs(term) < least;
  return isLost(form.constant) || x.some((amount, j) => isLost(amount * form.coefficients[j]));
}

function agree(given: Outcome, exact: Outcome): boolean {
  if (given.status !== exact.status) return false;
  if (exact.status !== "optimal" && exact.status !== "unattained") return true;
  return "value" in given && Math.abs((given.value ?? NaN) - exact.value) <= SAME_RATIO * Math.abs(exact.value);
}

/** Where Charnes-Cooper found the optimum but lost digits of it, its log stands, with t* and L(t*) put right. */
function correctedAnalogue({ outcome, log }: Solved, exact: Outcome): Log | undefined {
  if (log.method !== "charnes-cooper" || outcome.status !== "optimal" || exact.status !== "optimal") return undefined;
  return { ...log, t: [1, ...exact.x].map((amount) => amount / Math.abs(exact.denominator)), objective: exact.value };
}

function fitsDoubles(data: unknown): boolean {
  if (typeof data === "number") return Number.isFinite(data);
  return typeof data !== "object" || data === null || Object.values(data).every(fitsDoubles);
}
