import type { Variable } from "../../../fractional/problem";
import type { Area } from "../../area";
import type { Description } from "../description/description";
import type { ChangingCells } from "../engine/changing-cells";
import type { Requirement, Requirements } from "./requirements";

/** A variable's limits, with the cells that set them. */
export interface Bounds {
  lower: number;
  upper: number;
  readonly integer: boolean;
  readonly cells: { lower?: Area; upper?: Area };
}

/**
 * As in Solver, a bound is a constraint between a changing cell itself and a constant, and only such a lower bound
 * lifts the rule that cells are non-negative. A formula of one changing cell stays a constraint, with its own price.
 */
export function splitBounds(
  { comparisons, whole }: Requirements,
  changing: ChangingCells,
  { nonNegative, relaxed }: Description,
): { bounds: Bounds[]; others: Requirement[] } {
  const variableOf = ({ left: { cell }, right }: Requirement) =>
    typeof right.amount === "number" ? changing.at(cell.sheet, cell.row, cell.column)?.index : undefined;
  const ownLower = new Set(comparisons.filter(({ sense }) => sense !== "<=").map(variableOf));
  const bounds = changing.list.map((_, j): Bounds => {
    const binary = whole.get(j) ?? false;
    const lower = binary || (nonNegative && !ownLower.has(j)) ? 0 : -Infinity;
    return { lower, upper: binary ? 1 : Infinity, integer: whole.has(j) && !relaxed, cells: {} };
  });
  const others = comparisons.filter((comparison) => {
    const j = variableOf(comparison);
    return j === undefined || !tighten(bounds[j], comparison);
  });
  return { bounds, others };
}

/** A bound that contradicts the others is declined: as a constraint, it is named when the conflict is explained. */
function tighten(bounds: Bounds, { sense, right }: Requirement): boolean {
  const limit = Number(right.amount);
  if ((sense !== "<=" && limit > bounds.upper) || (sense !== ">=" && limit < bounds.lower)) return false;
  if (sense !== "<=" && limit >= bounds.lower) [bounds.lower, bounds.cells.lower] = [limit, right.cell];
  if (sense !== ">=" && limit <= bounds.upper) [bounds.upper, bounds.cells.upper] = [limit, right.cell];
  return true;
}

export function toVariable({ lower, upper, integer }: Bounds): Variable {
  return { lower: lower === -Infinity ? null : lower, upper: upper === Infinity ? null : upper, integer };
}
