import type { Budget } from "../../simplex/budget";
import { boundsCross } from "../../simplex/certificate";
import { abs } from "../../simplex/exact-simplex";
import { runWithin } from "../../simplex/work";
import { isInDoubt } from "../doubt";
import type { Model } from "../model";
import type { Log, Outcome } from "../result";
import type { Solved } from "../solve-continuous";
import { ExactDinkelbach } from "./exact-dinkelbach";
import { isTyped, toWholeModel } from "./whole-model";

// Exact numbers grow longer with every row. Past this many entries, or entries this long, a solve takes many seconds.
const MAX_ENTRIES = 2500;
const LARGEST_ENTRY = 10n ** 30n;
// Two ratios this close are the same answer.
const SAME_RATIO = 1e-9;

/** Solves a small model whose answer is in doubt again, with no rounding. The answer stands if the two agree. */
export async function secondOpinion(model: Model, solved: Solved, budget: Budget): Promise<Solved | undefined> {
  const { rows, columns } = model.polyhedron.matrix;
  if ((rows + 1) * (columns + 1) > MAX_ENTRIES || !isInDoubt(model, solved.outcome, solved.duals)) return undefined;
  if (!isTyped(model) || boundsCross(model.polyhedron)) return undefined;
  const whole = toWholeModel(model);
  if (whole.polyhedron.rows.some((row) => row.some((entry) => abs(entry) > LARGEST_ENTRY))) return undefined;
  const method = new ExactDinkelbach(model, whole, budget);
  const outcome = await runWithin(budget, method.run());
  if (!outcome) return undefined;
  if (agree(solved.outcome, outcome)) return solved;
  const exact = { outcome, log: correctedAnalogue(solved, outcome) ?? method.log };
  return fitsDoubles(exact) ? exact : undefined;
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
