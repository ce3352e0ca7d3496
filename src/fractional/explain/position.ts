// Columns and rows are numbered together here, as in the simplex: with n columns, variable n + i is row i's activity.
import type { Polyhedron } from "../../simplex/program";
import type { Simplex } from "../../simplex/simplex";
import type { ConstraintSensitivity } from "./explanation";

// The accuracy that the simplex aims for. A smaller gap to a limit cannot be told from none.
const TOUCHING = 1e-9;

/** Where a plan stands: each variable's value, the size of that value's terms, and its room to rise and to fall. */
export interface Position {
  readonly value: Float64Array;
  readonly size: Float64Array;
  readonly up: Float64Array;
  readonly down: Float64Array;
}

export type Adjustable = Pick<Simplex, "setBounds" | "setRowLimits">;

export function limitsOf({ lower, upper, rowLower, rowUpper }: Polyhedron, k: number): [lower: number, upper: number] {
  const i = k - lower.length;
  return i < 0 ? [lower[k], upper[k]] : [rowLower[i], rowUpper[i]];
}

export function setLimits(lp: Adjustable, { matrix }: Polyhedron, k: number, lower: number, upper: number): void {
  if (k < matrix.columns) lp.setBounds(k, lower, upper);
  else lp.setRowLimits(k - matrix.columns, lower, upper);
}

/** A copy whose limits can be changed, with the means to change them. */
export function adjustableCopy({ matrix, ...limits }: Polyhedron): Polyhedron & Adjustable {
  const [lower, upper] = [limits.lower.slice(), limits.upper.slice()];
  const [rowLower, rowUpper] = [limits.rowLower.slice(), limits.rowUpper.slice()];
  return {
    matrix,
    lower,
    upper,
    rowLower,
    rowUpper,
    setBounds: (j, low, high) => void ([lower[j], upper[j]] = [low, high]),
    setRowLimits: (i, low, high) => void ([rowLower[i], rowUpper[i]] = [low, high]),
  };
}

export function positionOf(polyhedron: Polyhedron, x: ArrayLike<number>): Position {
  const { rows, columns, start, index, value: entry } = polyhedron.matrix;
  const [value, size, up, down] = Array.from({ length: 4 }, () => new Float64Array(columns + rows));
  for (let j = 0; j < columns; j++) {
    value[j] = x[j];
    size[j] = Math.abs(x[j]);
    for (let k = start[j]; x[j] !== 0 && k < start[j + 1]; k++) {
      value[columns + index[k]] += entry[k] * x[j];
      size[columns + index[k]] += Math.abs(entry[k] * x[j]);
    }
  }
  const measure = (first: number, lower: Float64Array, upper: Float64Array) => {
    for (let i = 0, k = first; i < lower.length; i++, k++) {
      if (upper[i] - value[k] <= TOUCHING * size[k]) value[k] = upper[i];
      else if (value[k] - lower[i] <= TOUCHING * size[k]) value[k] = lower[i];
      up[k] = upper[i] - value[k];
      down[k] = value[k] - lower[i];
    }
  };
  measure(0, polyhedron.lower, polyhedron.upper);
  measure(columns, polyhedron.rowLower, polyhedron.rowUpper);
  return { value, size, up, down };
}

export function usageOf(
  { value, up, down }: Position,
  k: number,
): Pick<ConstraintSensitivity, "used" | "slack" | "binding"> {
  const slack = Math.min(up[k], down[k]);
  return { used: value[k] + 0, slack, binding: slack === 0 };
}

/** The size against which a change of variable k's limit counts as small. */
export function scaleOf({ matrix }: Polyhedron, { size }: Position, k: number): number {
  if (size[k] > 0) return size[k];
  const { columns, start, index, value } = matrix;
  let [entry, amount] = [0, 0];
  for (let at = 0; at < start[columns]; at++)
    if (index[at] === k - columns) entry = Math.max(entry, Math.abs(value[at]));
  for (let j = 0; j < columns; j++) amount = Math.max(amount, size[j]);
  return (entry || 1) * (amount || 1);
}
