// A difference this much smaller than its terms is a zero. Every test here is of this kind, so units do not matter.
const CANCELLED = 1e-11;
// Two ratios this close are a tie.
const TIE = 1e-11;

/**
 * The basis of a linear program with a handful of rows, kept as an explicit inverse. Scoring solves one such program
 * for each unit, and setting up the sparse simplex would take several times as long as the whole solve takes here.
 */
export class SmallBasis {
  /** The variable at each position, and its value. */
  readonly variables: Int32Array;
  readonly values: Float64Array;
  private readonly inverse: Float64Array;
  /** The values' share of a vanishing change in the limits. It breaks ties, so that no basis comes round again. */
  private readonly nudges: Float64Array;
  /** The loaded column, in terms of the basis. */
  private readonly column: Float64Array;

  constructor(private readonly size: number) {
    this.variables = new Int32Array(size);
    this.values = new Float64Array(size);
    this.inverse = new Float64Array(size * size);
    this.nudges = new Float64Array(size);
    this.column = new Float64Array(size);
  }

  /** Makes each row's slack basic. Those are the variables from `firstSlack` on. */
  reset(limits: Float64Array, firstSlack: number): void {
    this.inverse.fill(0);
    this.values.set(limits);
    for (let i = 0; i < this.size; i++) {
      this.inverse[i * this.size + i] = 1;
      this.variables[i] = firstSlack + i;
    }
  }

  /** Call once the basis is feasible. `sizeOf` is a typical value for a variable. */
  nudge(sizeOf: (variable: number) => number): void {
    for (let i = 0; i < this.size; i++) this.nudges[i] = sizeOf(this.variables[i]) * Math.sqrt(i + 2);
  }

  /** Takes the column that is to enter from `entries`, beginning at `offset`. */
  load(entries: Float64Array, offset: number): void {
    const { size, inverse, column } = this;
    for (let i = 0; i < size; i++) {
      let sum = 0;
      let terms = 0;
      for (let k = 0; k < size; k++) {
        const term = inverse[i * size + k] * entries[offset + k];
        sum += term;
        terms += Math.abs(term);
      }
      column[i] = Math.abs(sum) > CANCELLED * terms ? sum : 0;
    }
  }

  /** The position whose variable first falls to zero as the loaded one rises, or -1. */
  leaving(): number {
    const { size, values, nudges, column } = this;
    let leaving = -1;
    let least = Infinity;
    for (let i = 0; i < size; i++) {
      if (column[i] <= 0) continue;
      const ratio = Math.max(0, values[i]) / column[i];
      if (ratio > least * (1 + TIE)) continue;
      if (ratio < least * (1 - TIE) || nudges[i] / column[i] < nudges[leaving] / column[leaving]) {
        leaving = i;
        least = ratio;
      }
    }
    return leaving;
  }

  /** Puts the loaded column, which is `variable`'s, at this position. */
  pivot(position: number, variable: number): void {
    const { size, inverse, values, nudges, column } = this;
    const pivotRow = position * size;
    for (let k = 0; k < size; k++) inverse[pivotRow + k] /= column[position];
    values[position] /= column[position];
    nudges[position] /= column[position];
    for (let i = 0; i < size; i++) {
      const factor = column[i];
      if (i === position || factor === 0) continue;
      for (let k = 0; k < size; k++)
        inverse[i * size + k] = minus(inverse[i * size + k], factor * inverse[pivotRow + k]);
      values[i] = minus(values[i], factor * values[position]);
      nudges[i] -= factor * nudges[position];
    }
    this.variables[position] = variable;
  }

  /** Writes the rows' prices under this cost into `duals`. */
  price(costOf: (variable: number) => number, duals: Float64Array): void {
    const { size, inverse } = this;
    duals.fill(0);
    for (let i = 0; i < size; i++) {
      const cost = costOf(this.variables[i]);
      if (cost !== 0) for (let k = 0; k < size; k++) duals[k] = minus(duals[k], -cost * inverse[i * size + k]);
    }
  }
}

function minus(a: number, b: number): number {
  const difference = a - b;
  return Math.abs(difference) > CANCELLED * Math.abs(a) ? difference : 0;
}
