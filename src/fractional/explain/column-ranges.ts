import type { Budget } from "../../simplex/budget";
import type { LpSolver } from "../../simplex/program";
import type { StandardForm } from "../standard-form";
import type { Effort } from "./effort";
import type { VariableSensitivity } from "./explanation";
import { columnForm, combine, furthest } from "./furthest";
import { breathe } from "./interruption";
import { type Interval, STEPS } from "./interval";
import { TABLEAU_READ } from "./limit-prices";
import type { Nudger } from "./nudge";
import type { Vertex } from "./vertex";

/** One variable's reduced cost and ranges in the standard form. */
interface ColumnRanges {
  readonly j: number;
  readonly ranges?: readonly [numerator: Interval, denominator: Interval];
  price: number;
}

/** What the vertex's own basis shows. */
export async function readColumns(
  count: number,
  vertex: Vertex,
  effort: Effort,
  budget: Budget,
): Promise<ColumnRanges[]> {
  const columns: ColumnRanges[] = [];
  for (let j = 0; j < count; j++) {
    if (budget.due()) await breathe(budget);
    const idle = vertex.isIdle(j);
    const ranges = idle || effort.allows() ? vertex.coefficientRanges(j) : undefined;
    if (!idle) effort.spend(TABLEAU_READ);
    columns.push({ j, ranges, price: vertex.gain[j] / vertex.denominator });
  }
  return columns;
}

/** For a variable held at a bound other than zero, the price that matters is that of easing the bound. */
export async function nudgeBound(column: ColumnRanges, vertex: Vertex, nudger: Nudger): Promise<void> {
  if (column.price === 0 || vertex.position.value[column.j] === 0) return;
  const step = column.price > 0 ? 1 : -1;
  const side = await nudger.side({ k: column.j, lower: step < 0, upper: step > 0 }, step);
  if (side) column.price = side.price;
}

/**
 * At a degenerate optimum the plan outlasts any one basis, so this goes by the definition: the plan is best while
 * P − λ·D ≤ 0 for every other plan, and a change δ of a coefficient adds δ times a fixed form to that.
 */
export async function widenColumn(
  column: ColumnRanges,
  form: StandardForm,
  vertex: Vertex,
  lp: LpSolver,
  effort: Effort,
): Promise<void> {
  const { j, ranges } = column;
  if (!ranges || !effort.allows()) return;
  const { numerator, denominator } = form;
  const { value, up, down } = vertex.position;
  const share = value[j] / vertex.denominator;
  const x = columnForm(numerator.coefficients.length, j);
  const gap = combine(1, numerator, -vertex.lambda, denominator);
  for (const step of STEPS) {
    const changes = [
      combine(step, x, -step * share, denominator),
      combine(-step * vertex.lambda, x, step * share, numerator),
    ];
    for (const [which, range] of ranges.entries()) {
      if (range.reach(step) === Infinity) continue;
      const reach = await furthest(lp, effort, gap, changes[which], Infinity);
      range.setReach(step, Math.max(range.reach(step), reach ?? 0));
    }
  }
  // What an unused variable falls short by, before it would enter, is what each unit of it would lose.
  const step = down[j] === 0 ? 1 : -1;
  const shortfall = ranges[0].reach(step);
  const canLeaveZero = value[j] === 0 && (up[j] === 0) !== (down[j] === 0);
  if (canLeaveZero && shortfall < Infinity) column.price = (-step * shortfall) / vertex.denominator;
}

export function describeColumn(
  { j, ranges, price }: ColumnRanges,
  { model, sense, sign }: StandardForm,
): VariableSensitivity {
  const reducedCost = sense * price + 0;
  if (!ranges) return { reducedCost };
  return {
    reducedCost,
    numeratorRange: ranges[0].around(model.numerator.coefficients[j], sense === sign ? 1 : -1),
    denominatorRange: ranges[1].around(model.denominator.coefficients[j], sign),
  };
}
