// Whole variables with no bounds can be branched on for ever. Cook, Gerards, Schrijver and Tardos showed that if there
// is a best whole-number plan, then one lies within n·Δ of the relaxation's, where Δ is the largest subdeterminant.
import type { Budget } from "../../simplex/budget";
import { transposing } from "../../simplex/matrix";
import type { SparseMatrix } from "../../simplex/program";
import type { Work } from "../../simplex/work";

// Bounds further off than this would trouble HiGHS more than they would help it.
const LARGEST_RADIUS = 1e6;
// Rows are made whole by multiplying them by a power of ten up to this.
const MOST_DECIMALS = 6;

/** How far from the relaxation's optimum a search need look. Infinite but for a small model of plain numbers. */
export function* searchRadius(matrix: SparseMatrix, budget: Budget): Work<number> {
  const { start, value } = yield* transposing(matrix, budget);
  const lengths = new Float64Array(matrix.rows);
  for (let i = 0; i < matrix.rows; i++) {
    if (budget.due()) yield;
    lengths[i] = wholeLength(value.subarray(start[i], start[i + 1]));
    if (matrix.columns * lengths[i] > LARGEST_RADIUS) return Infinity;
  }
  // By Hadamard's inequality, no determinant is above the product of its rows' lengths.
  const longest = lengths.sort().reverse().subarray(0, matrix.columns);
  const radius = longest.reduce((product, length) => product * length, matrix.columns);
  return radius <= LARGEST_RADIUS ? Math.ceil(radius) : Infinity;
}

/** The length of the shortest multiple of the row that is all whole numbers, and at least 1. */
function wholeLength(row: Float64Array): number {
  for (let decimals = 0; decimals <= MOST_DECIMALS; decimals++) {
    const whole = row.map((entry) => Math.round(entry * 10 ** decimals));
    if (whole.every((entry, k) => entry / 10 ** decimals === row[k])) {
      return Math.sqrt(whole.reduce((sum, entry) => sum + entry * entry, 0)) / whole.reduce(gcd, 0) || 1;
    }
  }
  return Infinity;
}

function gcd(a: number, b: number): number {
  return b === 0 ? Math.abs(a) : gcd(b, a % b);
}
