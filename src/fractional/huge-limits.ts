import type { Polyhedron } from "../simplex/program";

// People type 1E+30 and the like to mean "no limit". Beside such a number, a double cannot hold a difference of 1.
const HUGE = 1e15;

/** The polyhedron without its huge limits and bounds, or undefined if it has none. */
export function withoutHugeLimits(polyhedron: Polyhedron): Polyhedron | undefined {
  const rowLower = relaxed(polyhedron.rowLower, -1);
  const rowUpper = relaxed(polyhedron.rowUpper, 1);
  const lower = relaxed(polyhedron.lower, -1);
  const upper = relaxed(polyhedron.upper, 1);
  if (!(rowLower || rowUpper || lower || upper)) return undefined;
  return {
    matrix: polyhedron.matrix,
    rowLower: rowLower ?? polyhedron.rowLower,
    rowUpper: rowUpper ?? polyhedron.rowUpper,
    lower: lower ?? polyhedron.lower,
    upper: upper ?? polyhedron.upper,
  };
}

function relaxed(limits: Float64Array, side: 1 | -1): Float64Array | undefined {
  let copy: Float64Array | undefined;
  for (let k = 0; k < limits.length; k++) {
    if (side * limits[k] >= HUGE && side * limits[k] < Infinity) (copy ??= limits.slice())[k] = side * Infinity;
  }
  return copy;
}
