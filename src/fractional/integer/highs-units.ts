// HiGHS's tolerances are absolute, so it is given the model in units that make them small beside every number.
import type { ModelData } from "highs";
import type { Budget } from "../../simplex/budget";
import type { Polyhedron } from "../../simplex/program";
import { chooseScaling, powerOfTwo } from "../../simplex/scaling";
import { inSlices, type Work } from "../../simplex/work";

// Beside a larger number, rounding error reaches HiGHS's tolerances.
const LARGEST_ENTRY = 2 ** 20;
// Costs are made at least this large, so that plans which differ in the ninth digit are still told apart.
const LEAST_TOP_COST = 2 ** 12;

/** Whole variables with no bound are kept this near to the centre. */
interface Reach {
  readonly centre: Float64Array;
  readonly radius: number;
}

type Rows = Pick<ModelData, "numCols" | "numRows" | "matrix" | "rowLower" | "rowUpper" | "integrality">;

/** Each continuous variable is measured in the simplex's unit for it. A whole number cannot be rescaled. */
export function* chooseUnits(polyhedron: Polyhedron, whole: Uint8Array, budget: Budget): Work<HighsUnits> {
  const { rows: numRows, columns: numCols, start, index, value } = polyhedron.matrix;
  const column = (yield* chooseScaling(polyhedron, budget)).column.map((unit, j) => (whole[j] ? 1 : unit));
  if (budget.due()) yield;
  const values = new Float64Array(start[numCols]);
  const ranges = Array.from({ length: numRows }, () => new Magnitudes());
  yield* inSlices(budget, numCols, values.length, (from, to) => {
    for (let j = from; j < to; j++) {
      for (let k = start[j]; k < start[j + 1]; k++) values[k] = ranges[index[k]].add(value[k] * column[j]);
    }
  });
  const row = ranges.map((range) => range.factor(1));
  yield* inSlices(budget, values.length, values.length, (from, to) => {
    for (let k = from; k < to; k++) values[k] *= row[index[k]];
  });
  return new HighsUnits(polyhedron, whole, column, {
    numCols,
    numRows,
    matrix: { format: "csc", numCols, numRows, starts: start, indices: index.subarray(0, values.length), values },
    rowLower: polyhedron.rowLower.map((limit, i) => limit * row[i]),
    rowUpper: polyhedron.rowUpper.map((limit, i) => limit * row[i]),
    integrality: new Int32Array(whole),
  });
}

/** A polyhedron as HiGHS is given it, and the way there and back for costs and plans. */
export class HighsUnits {
  constructor(
    private readonly polyhedron: Polyhedron,
    private readonly whole: Uint8Array,
    private readonly column: Float64Array,
    private readonly rows: Rows,
  ) {}

  /** The model to minimise, and the way back from its objective to cost·x. */
  model(cost: Float64Array, reach: Reach): { data: ModelData; userCost: (objective: number) => number } {
    const { lower, upper } = this.boundsWithin(reach);
    const range = new Magnitudes();
    let fixedCost = 0;
    const open = cost.map((rate, j) => {
      if (lower[j] < upper[j]) return range.add(rate * this.column[j]);
      fixedCost += rate * lower[j];
      return 0;
    });
    const factor = range.factor(LEAST_TOP_COST);
    const colCost = open.map((rate) => rate * factor);
    return {
      data: { ...this.rows, colCost, colLower: this.toHighs(lower), colUpper: this.toHighs(upper) },
      userCost: (objective) => objective / factor + fixedCost,
    };
  }

  private boundsWithin({ centre, radius }: Reach): Pick<Polyhedron, "lower" | "upper"> {
    const close = (side: 1 | -1) => (bound: number, j: number) =>
      this.whole[j] && !Number.isFinite(bound) ? Math.round(centre[j]) + side * (radius + 1) : bound;
    return { lower: this.polyhedron.lower.map(close(-1)), upper: this.polyhedron.upper.map(close(1)) };
  }

  toHighs(x: Float64Array): Float64Array {
    return x.map((amount, j) => amount / this.column[j]);
  }

  fromHighs(x: Float64Array): Float64Array {
    return x.map((amount, j) => amount * this.column[j]);
  }
}

class Magnitudes {
  private least = Infinity;
  private most = 0;

  add(value: number): number {
    if (value !== 0) this.least = Math.min(this.least, Math.abs(value));
    this.most = Math.max(this.most, Math.abs(value));
    return value;
  }

  /** Brings the least to 1 and the greatest to at least `top`, as far as the greatest can grow. */
  factor(top: number): number {
    const { least, most } = this;
    return most === 0 ? 1 : powerOfTwo(Math.min(LARGEST_ENTRY / most, Math.max(1 / least, top / most)));
  }
}
