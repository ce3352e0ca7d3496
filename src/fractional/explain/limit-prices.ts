import type { Budget } from "../../simplex/budget";
import type { Problem } from "../problem";
import type { Effort } from "./effort";
import type { ConstraintSensitivity } from "./explanation";
import { breathe } from "./interruption";
import { type Interval, STEPS } from "./interval";
import type { Nudger } from "./nudge";
import { usageOf } from "./position";
import type { Limit, Vertex } from "./vertex";

// Prices from two bases that agree this closely are one price.
const SAME_PRICE = 1e-7;

/** One constraint's prices in the standard form, just above its limit and just below. */
interface LimitPrices {
  readonly limit: Limit;
  readonly range?: Interval;
  above: number;
  below: number;
}

/** What the vertex's own basis shows. */
export async function readLimits(
  problem: Problem,
  vertex: Vertex,
  effort: Effort,
  budget: Budget,
): Promise<LimitPrices[]> {
  const columns = problem.numerator.coefficients.length;
  const rows: LimitPrices[] = [];
  for (const [i, { sense }] of problem.constraints.entries()) {
    if (budget.due()) await breathe(budget);
    const limit = { k: columns + i, lower: sense !== "<=", upper: sense !== ">=" };
    const follows = vertex.follows(limit);
    const price = follows ? vertex.gain[limit.k] / vertex.denominator : 0;
    const range = !follows || effort.allows() ? vertex.limitRange(limit) : undefined;
    if (follows) effort.spend(TABLEAU_READ);
    rows.push({ limit, range, above: price, below: price });
  }
  return rows;
}

/** What a range from the tableau costs, in solves. */
export const TABLEAU_READ = 0.25;

/** Finds the true price on each side where the basis allowed no movement, starting with the dearest limits. */
export async function nudgeLimits(rows: readonly LimitPrices[], nudger: Nudger): Promise<void> {
  const dearest = [...rows].sort((a, b) => Math.abs(b.above) - Math.abs(a.above));
  for (const step of STEPS) {
    for (const row of dearest) {
      if (row.range?.reach(step) !== 0) continue;
      const side = await nudger.side(row.limit, step);
      if (!side) continue;
      row.range.setReach(step, side.reach);
      row[step > 0 ? "above" : "below"] = side.price;
    }
  }
  for (const row of rows) {
    if (row.range?.high === 0) row.above = row.below;
    else if (row.range?.low === 0) row.below = row.above;
  }
}

export function describeLimit(
  { limit, range, above, below }: LimitPrices,
  vertex: Vertex,
  rhs: number,
  sense: number,
): ConstraintSensitivity {
  return {
    ...usageOf(vertex.position, limit.k),
    ...pricePair(sense * above, sense * below),
    ...(range && { range: range.around(rhs) }),
  };
}

export function pricePair(
  above: number,
  below: number,
): Pick<ConstraintSensitivity, "shadowPrice" | "shadowPriceBelow"> {
  const differ = Math.abs(above - below) > SAME_PRICE * Math.abs(above);
  return { shadowPrice: above + 0, ...(differ && { shadowPriceBelow: below + 0 }) };
}
