import type { Budget } from "./budget";
import type { Work } from "./work";

/** A polyhedron in whole numbers. With n columns, variable n + i is row i's activity. A null bound is absent. */
export interface WholePolyhedron {
  readonly rows: readonly (readonly bigint[])[];
  readonly lower: readonly (bigint | null)[];
  readonly upper: readonly (bigint | null)[];
}

/** The point x / weight, or with weight 0 the direction x. */
export interface ExactVector {
  readonly x: readonly bigint[];
  readonly weight: bigint;
}

/** A maximiser, or a feasible point and a ray along which the gain has no limit. */
export interface ExactStep {
  readonly point: ExactVector;
  readonly ray?: ExactVector;
}

/** How far the entering variable can move, as a fraction, and the bound that is then reached. */
interface Block {
  readonly top: bigint;
  readonly bottom: bigint;
  readonly variable: number;
  readonly bound: bigint;
}

/**
 * A simplex with no rounding, for small models only. Its tableau is dense, and holds whole numbers over one common
 * divisor: divisor · basic[i] = Σ table[i][k] · nonBasic[k]. Each division in a pivot is exact (Bareiss's rule).
 */
export class ExactSimplex {
  pivots = 0;
  private table: bigint[][];
  private divisor = 1n;
  private readonly basic: number[];
  private readonly nonBasic: number[];
  /** Where each variable sits while it is not basic. */
  private readonly rest: bigint[];

  /** No lower bound may be above its upper. */
  constructor(
    private readonly polyhedron: WholePolyhedron,
    private readonly budget: Budget,
  ) {
    const { rows, lower, upper } = polyhedron;
    const columns = lower.length - rows.length;
    this.table = rows.map((row) => [...row]);
    this.basic = rows.map((_, i) => columns + i);
    this.nonBasic = Array.from({ length: columns }, (_, j) => j);
    this.rest = lower.map((bound, j) => bound ?? upper[j] ?? 0n);
  }

  /** Maximises gain·x from the last basis. While any bound is broken, the gain is the mending of those. */
  *maximise(gain: readonly bigint[]): Work<ExactStep | "infeasible"> {
    for (let stalled = false; ;) {
      if (this.budget.due()) yield;
      const resting = this.nonBasic.map((j) => this.rest[j]);
      const levels = this.table.map((row) => exactDot(row, resting));
      const needs = levels.map((level, i) => this.need(this.basic[i], level));
      const feasible = needs.every((need) => need === 0n);
      const rates = feasible
        ? this.rates(
            this.basic.map((j) => gain[j] ?? 0n),
            gain,
          )
        : this.rates(needs, []);
      const k = this.chooseEntering(rates, stalled);
      if (k === undefined) return feasible ? { point: this.vector(resting, this.divisor) } : "infeasible";
      const way = rates[k] > 0n ? 1n : -1n;
      const block = this.firstBlock(k, way, levels, needs);
      if (!block) {
        const edge = resting.map((_, other) => (other === k ? way : 0n));
        return { point: this.vector(resting, this.divisor), ray: this.vector(edge, 0n) };
      }
      stalled = block.top === 0n;
      this.rest[block.variable] = block.bound;
      if (block.variable !== this.nonBasic[k]) this.pivot(this.basic.indexOf(block.variable), k);
    }
  }

  /** Whether a basic variable must rise (1) or fall (−1) to reach its bounds. */
  private need(variable: number, level: bigint): bigint {
    const [lower, upper] = [this.polyhedron.lower[variable], this.polyhedron.upper[variable]];
    if (lower !== null && level < lower * this.divisor) return 1n;
    return upper !== null && level > upper * this.divisor ? -1n : 0n;
  }

  /** The gain from a unit of each non-basic variable, times the divisor. */
  private rates(basicGains: readonly bigint[], gain: readonly bigint[]): bigint[] {
    return this.nonBasic.map((j, k) =>
      this.table.reduce((rate, row, i) => rate + basicGains[i] * row[k], (gain[j] ?? 0n) * this.divisor),
    );
  }

  /** The largest rate, or after a step that went nowhere the first variable (Bland's rule), which cannot cycle. */
  private chooseEntering(rates: readonly bigint[], stalled: boolean): number | undefined {
    const { lower, upper } = this.polyhedron;
    let best: number | undefined;
    this.nonBasic.forEach((j, k) => {
      if (rates[k] === 0n || this.rest[j] === (rates[k] > 0n ? upper[j] : lower[j])) return;
      if (best === undefined || (stalled ? j < this.nonBasic[best] : abs(rates[k]) > abs(rates[best]))) best = k;
    });
    return best;
  }

  /** The first bound that any variable reaches, from inside or from outside. */
  private firstBlock(k: number, way: bigint, levels: readonly bigint[], needs: readonly bigint[]): Block | undefined {
    const { lower, upper } = this.polyhedron;
    let first: Block | undefined;
    const consider = (variable: number, level: bigint, slope: bigint, need: bigint) => {
      const bound = (need === 0n ? slope > 0n : need < 0n) ? upper[variable] : lower[variable];
      if (slope === 0n || slope * need < 0n || bound === null) return;
      const [top, bottom] = [abs(bound * this.divisor - level), abs(slope)];
      const lead = first ? first.top * bottom - top * first.bottom : 1n;
      if (lead > 0n || (lead === 0n && first && variable < first.variable)) first = { top, bottom, variable, bound };
    };
    consider(this.nonBasic[k], this.rest[this.nonBasic[k]] * this.divisor, way * this.divisor, 0n);
    this.basic.forEach((j, i) => consider(j, levels[i], way * this.table[i][k], needs[i]));
    return first;
  }

  private pivot(r: number, k: number): void {
    const { divisor } = this;
    const pivotRow = this.table[r];
    const pivot = pivotRow[k];
    const sign = pivot > 0n ? 1n : -1n;
    const signedDivisor = sign * divisor;
    this.table = this.table.map((row, i) =>
      row.map((entry, other) => {
        if (i === r) return other === k ? signedDivisor : -sign * entry;
        return other === k ? sign * entry : (entry * pivot - row[k] * pivotRow[other]) / signedDivisor;
      }),
    );
    this.divisor = abs(pivot);
    [this.basic[r], this.nonBasic[k]] = [this.nonBasic[k], this.basic[r]];
    this.pivots++;
  }

  /** The model's own variables, times the divisor, when the non-basic ones have these values. */
  private vector(values: readonly bigint[], weight: bigint): ExactVector {
    const x = new Array<bigint>(this.rest.length);
    this.nonBasic.forEach((j, k) => (x[j] = values[k] * this.divisor));
    this.basic.forEach((j, i) => (x[j] = exactDot(this.table[i], values)));
    return { x: x.slice(0, this.nonBasic.length), weight };
  }
}

export function exactDot(a: readonly bigint[], b: readonly bigint[]): bigint {
  return a.reduce((sum, entry, j) => (b[j] === 0n ? sum : sum + entry * b[j]), 0n);
}

export function abs(value: bigint): bigint {
  return value < 0n ? -value : value;
}
