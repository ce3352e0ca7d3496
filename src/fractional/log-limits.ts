import type { Polyhedron } from "../simplex/program";

// A person can still read a table of this size.
const SMALL_COLUMNS = 20;
const SMALL_ROWS = 40;

/** How many of the analogue's pivots the log lists. */
export const LOGGED_PIVOTS = 100;

/** Whether the log shows whole points, and the linear analogue. */
export function isSmall({ matrix }: Polyhedron): boolean {
  return matrix.columns <= SMALL_COLUMNS && matrix.rows <= SMALL_ROWS;
}
