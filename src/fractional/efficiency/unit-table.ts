import type { EfficiencyOptions, Units } from "../problem";
import type { UnitScore } from "../result";

/**
 * The units as the columns of a linear program, in which less is better in every row: the inputs, then the outputs
 * negated, then under variable returns a row of ones that makes the peers' weights add up to 1.
 */
export class UnitTable {
  readonly count: number;
  readonly inputs: number;
  /** Inputs and outputs together. */
  readonly measures: number;
  readonly rows: number;
  readonly orientation: "input" | "output";
  /** Column by column. */
  readonly entries: Float64Array;
  /** Each row's mean magnitude, or 1 for a row of zeros. Slacks are weighed against it, so units do not matter. */
  readonly typical: Float64Array;

  constructor({ inputs, outputs }: Units, { returns, orientation = "input" }: EfficiencyOptions) {
    this.count = inputs.length;
    this.inputs = inputs[0].length;
    this.measures = this.inputs + outputs[0].length;
    this.rows = this.measures + (returns === "variable" ? 1 : 0);
    this.orientation = orientation;
    this.entries = new Float64Array(this.count * this.rows).fill(1);
    const means = new Float64Array(this.rows);
    for (let unit = 0; unit < this.count; unit++) {
      for (let i = 0, at = unit * this.rows; i < this.rows; i++, at++) {
        if (i < this.measures)
          this.entries[at] = i < this.inputs ? inputs[unit][i] : 0 - outputs[unit][i - this.inputs];
        means[i] += Math.abs(this.entries[at]) / this.count;
      }
    }
    this.typical = means.map((mean) => mean || 1);
  }

  column(unit: number): Float64Array {
    return this.entries.subarray(unit * this.rows, (unit + 1) * this.rows);
  }

  /** Whether this row is among those that the score shrinks (inputs) or stretches (outputs). */
  isScaled(row: number): boolean {
    return this.orientation === "input" ? row < this.inputs : row >= this.inputs && row < this.measures;
  }

  /** The peers' columns, added up by weight. */
  mix(peers: UnitScore["peers"]): Float64Array {
    const { rows, entries } = this;
    const sum = new Float64Array(rows);
    for (const { unit, weight } of peers) for (let i = 0; i < rows; i++) sum[i] += weight * entries[unit * rows + i];
    return sum;
  }

  /** A column as a user's inputs and outputs. */
  split(column: Float64Array): UnitScore["targets"] {
    const amounts = Array.from(column, Math.abs);
    return { inputs: amounts.slice(0, this.inputs), outputs: amounts.slice(this.inputs, this.measures) };
  }
}
