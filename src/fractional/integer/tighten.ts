// A row such as x ≤ 1e9·y misleads HiGHS: where x is at most 100, it takes y = 1e-7 for 0 and rules x out.
// So each yes/no variable's coefficient is first cut to the least that allows the same whole-number plans.
import type { Budget } from "../../simplex/budget";
import { transposing } from "../../simplex/matrix";
import type { Polyhedron, SparseMatrix } from "../../simplex/program";
import { inSlices, type Work } from "../../simplex/work";

// Bounds pass from row to row, but the ones that matter here arrive in a step or two.
const PASSES = 4;
// A coefficient this many times the size that it needs is cut. HiGHS deals with smaller ones itself, and exactly.
const OVERSIZED = 100;
// Implied bounds are widened by this share, so that rounding cannot make them too tight.
const SAFETY = 1e-9;

/** One side of a row, as sign·a·x ≤ limit. */
interface Side {
  readonly row: number;
  readonly sign: 1 | -1;
  readonly limit: number;
}

/** The same whole-number points, in a polyhedron with smaller coefficients. */
export function* tighten(polyhedron: Polyhedron, whole: Uint8Array, budget: Budget): Work<Polyhedron> {
  const rows = yield* transposing(polyhedron.matrix, budget);
  const implied = new ImpliedBounds(rows, polyhedron);
  const sides = sidesOf(polyhedron);
  function* eachSide(visit: (side: Side) => void): Work {
    if (budget.due()) yield;
    yield* inSlices(budget, sides.length, rows.value.length, (from, to) => sides.slice(from, to).forEach(visit));
  }
  for (let pass = 0; pass < PASSES; pass++) yield* eachSide((side) => implied.narrow(side));

  const limits = { rowLower: polyhedron.rowLower.slice(), rowUpper: polyhedron.rowUpper.slice() };
  const { lower, upper } = polyhedron;
  let changed = false;
  yield* eachSide((side) => {
    const { row, sign } = side;
    if (Number.isFinite(limits.rowLower[row]) && Number.isFinite(limits.rowUpper[row])) return;
    const k = largestEntry(rows, row, (j) => whole[j] === 1 && lower[j] === 0 && upper[j] < Infinity);
    if (k < 0) return;
    const entry = sign * rows.value[k];
    const others = implied.most(side, k);
    // With a negative entry, the row must still vanish at 1. With a positive one, it must still bind at 1 as it did.
    const needed = entry < 0 ? others - side.limit : others - (side.limit - entry);
    if (!(needed > 0 && OVERSIZED * needed < Math.abs(entry)) || (entry > 0 && upper[rows.index[k]] !== 1)) return;
    rows.value[k] = sign * Math.sign(entry) * needed;
    if (entry > 0) (sign > 0 ? limits.rowUpper : limits.rowLower)[row] = sign * others;
    changed = true;
  });
  if (!changed) return polyhedron;
  // The cuts rest on the implied bounds, which may in turn have rested on the rows that were cut.
  const bounds = {
    lower: implied.lower.map((bound, j) => (whole[j] ? Math.ceil(bound) : bound)),
    upper: implied.upper.map((bound, j) => (whole[j] ? Math.floor(bound) : bound)),
  };
  return { ...bounds, ...limits, matrix: yield* transposing(rows, budget) };
}

function sidesOf({ rowLower, rowUpper }: Polyhedron): Side[] {
  const sides: Side[] = [];
  for (let row = 0; row < rowLower.length; row++) {
    if (rowUpper[row] < Infinity) sides.push({ row, sign: 1, limit: rowUpper[row] });
    if (rowLower[row] > -Infinity) sides.push({ row, sign: -1, limit: -rowLower[row] });
  }
  return sides;
}

function largestEntry({ start, index, value }: SparseMatrix, row: number, counts: (j: number) => boolean): number {
  let largest = -1;
  for (let k = start[row]; k < start[row + 1]; k++) {
    if (counts(index[k]) && (largest < 0 || Math.abs(value[k]) > Math.abs(value[largest]))) largest = k;
  }
  return largest;
}

/** The bounds on each variable that the rows imply. */
class ImpliedBounds {
  readonly lower: Float64Array;
  readonly upper: Float64Array;

  constructor(
    private readonly rows: SparseMatrix,
    { lower, upper }: Polyhedron,
  ) {
    this.lower = lower.slice();
    this.upper = upper.slice();
  }

  narrow({ row, sign, limit }: Side): void {
    const { start, index, value } = this.rows;
    let room = limit;
    let size = Math.abs(limit);
    for (let k = start[row]; k < start[row + 1]; k++) {
      const least = this.least(sign * value[k], index[k]);
      room -= least;
      size += Math.abs(least);
    }
    if (!Number.isFinite(room)) return;
    for (let k = start[row]; k < start[row + 1]; k++) {
      const j = index[k];
      const reach = (room + SAFETY * size) / (sign * value[k]);
      if (sign * value[k] > 0) this.upper[j] = Math.min(this.upper[j], this.lower[j] + reach);
      else this.lower[j] = Math.max(this.lower[j], this.upper[j] + reach);
    }
  }

  /** The most that a side's terms can come to, but for the one at `skipped`. */
  most({ row, sign }: Side, skipped: number): number {
    const { start, index, value } = this.rows;
    let sum = 0;
    for (let k = start[row]; k < start[row + 1]; k++) if (k !== skipped) sum -= this.least(-sign * value[k], index[k]);
    return sum;
  }

  private least(entry: number, j: number): number {
    return entry * (entry > 0 ? this.lower[j] : this.upper[j]);
  }
}
