import { floats, ints } from "./arrays";
import type { Workspace } from "./workspace";

// A crash pivot must be this share of its column's largest entry, so that the first basis is well conditioned.
const THRESHOLD = 0.1;

/** A triangular first basis, in which variables of the model stand in for the fixed logicals of equations. */
export function crashBasis(space: Workspace): Int32Array {
  const { matrix, byRow, lower, upper } = space;
  const n = space.program.structurals;
  const basic = ints(matrix.rows);
  const equations: number[] = [];
  for (let i = 0; i < matrix.rows; i++) {
    basic[i] = n + i;
    if (lower[n + i] === upper[n + i]) equations.push(i);
  }
  if (equations.length === 0) return basic;
  const penalty = floats(n);
  const largest = floats(n);
  for (let j = 0; j < n; j++) {
    penalty[j] = lower[j] === upper[j] ? Infinity : 1000 * (+(lower[j] > -Infinity) + +(upper[j] < Infinity));
    for (let k = matrix.start[j]; k < matrix.start[j + 1]; k++) {
      const i = matrix.index[k];
      largest[j] = Math.max(largest[j], Math.abs(matrix.value[k]));
      penalty[j] += lower[n + i] === upper[n + i] ? 1 : 0.1;
    }
  }
  equations.sort((a, b) => byRow.start[a + 1] - byRow.start[a] - (byRow.start[b + 1] - byRow.start[b]));
  for (const i of equations) {
    let best = -1;
    let least = Infinity;
    for (let k = byRow.start[i]; k < byRow.start[i + 1] - 1; k++) {
      const j = byRow.index[k];
      if (penalty[j] < least && Math.abs(byRow.value[k]) >= THRESHOLD * largest[j]) least = penalty[(best = j)];
    }
    if (best < 0) continue;
    basic[i] = best;
    for (let k = byRow.start[i]; k < byRow.start[i + 1] - 1; k++) penalty[byRow.index[k]] = Infinity;
  }
  return basic;
}
