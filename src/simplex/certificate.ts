// Checks of an answer against the caller's own numbers. Each error is measured against the size of the terms it comes
// from, so no check depends on units: an answer that passes is exact for data that differ by the tolerance.
import { floats } from "./arrays";
import type { Polyhedron } from "./program";

/** A sum, and the sum of its terms' magnitudes, against which rounding error is judged. */
export interface SizedSum {
  readonly value: number;
  readonly size: number;
}

/** The relative error that the simplex works towards: little more than rounding leaves in a long sum. */
export const TARGET_ERROR = 1e-12;
/** Badly conditioned models cannot reach that, but no answer is given with a larger error than this. */
export const ACCEPTED_ERROR = 1e-7;

// Far above what rounding leaves in a sum, and far below a shortfall that anyone types on purpose.
const INFEASIBILITY_MARGIN = 1e-11;

/** The worst relative amount by which x breaks a row or a bound. With weight 0, x is a direction. */
export function feasibilityError(polyhedron: Polyhedron, x: ArrayLike<number>, weight = 1): number {
  const { matrix, rowLower, rowUpper, lower, upper } = polyhedron;
  const { rows, columns, start, index, value } = matrix;
  const activity = floats(rows);
  const size = floats(rows);
  let worst = 0;
  for (let j = 0; j < columns; j++) {
    const amount = x[j];
    worst = Math.max(worst, breach(amount, Math.abs(amount), lower[j], upper[j], weight));
    if (amount === 0) continue;
    for (let k = start[j], end = start[j + 1]; k < end; k++) {
      activity[index[k]] += amount * value[k];
      size[index[k]] += Math.abs(amount * value[k]);
    }
  }
  for (let i = 0; i < rows; i++) {
    worst = Math.max(worst, breach(activity[i], size[i], rowLower[i], rowUpper[i], weight));
  }
  return worst;
}

function breach(value: number, size: number, lower: number, upper: number, weight: number): number {
  if (!(size < Infinity)) return Infinity;
  // With weight 0 an infinite limit gives NaN, which no value passes.
  if (value < weight * lower) return (weight * lower - value) / (size + Math.abs(weight * lower));
  if (value > weight * upper) return (value - weight * upper) / (size + Math.abs(weight * upper));
  return 0;
}

/**
 * What the row multipliers prove: cost·x is at least this much on the polyhedron. A reduced cost within `tolerance` of
 * its terms counts as zero. `costSize` has the size of each cost's terms, where the cost is itself a difference.
 */
export function dualBound(
  { matrix, rowLower, rowUpper, lower, upper }: Polyhedron,
  cost: Float64Array,
  duals: Float64Array,
  tolerance: number,
  costSize = cost,
): SizedSum {
  const { rows, columns, start, index, value: entry } = matrix;
  const y = floats(rows);
  let value = 0;
  let size = 0;
  for (let i = 0; i < rows; i++) {
    const term = duals[i] * (duals[i] > 0 ? rowLower[i] : rowUpper[i]);
    if (!Number.isFinite(term)) continue;
    y[i] = duals[i];
    value += term;
    size += Math.abs(term);
  }
  for (let j = 0; j < columns; j++) {
    let reduced = cost[j];
    let terms = Math.abs(costSize[j]);
    for (let k = start[j], end = start[j + 1]; k < end; k++) {
      const term = entry[k] * y[index[k]];
      reduced -= term;
      terms += Math.abs(term);
    }
    const wanted = Math.abs(reduced) <= tolerance * terms ? 0 : -reduced * Infinity;
    const x = wanted < lower[j] ? lower[j] : wanted > upper[j] ? upper[j] : wanted;
    if (!Number.isFinite(x)) return { value: -Infinity, size: 0 };
    value += reduced * x;
    size += terms * Math.abs(x);
  }
  return { value, size };
}

/** Whether some variable or row has a lower limit above its upper. */
export function boundsCross({ rowLower, rowUpper, lower, upper }: Polyhedron): boolean {
  for (let j = 0; j < lower.length; j++) if (lower[j] > upper[j]) return true;
  for (let i = 0; i < rowLower.length; i++) if (rowLower[i] > rowUpper[i]) return true;
  return false;
}

/** Whether the multipliers prove that a cost of zero is positive throughout the polyhedron, so that it is empty. */
export function provesEmpty(polyhedron: Polyhedron, farkas: Float64Array, tolerance: number): boolean {
  if (boundsCross(polyhedron)) return true;
  const { value, size } = dualBound(polyhedron, floats(polyhedron.matrix.columns), farkas, tolerance);
  return value > INFEASIBILITY_MARGIN * size;
}
