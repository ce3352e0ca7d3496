import type { Budget } from "../../simplex/budget";
import type { Polyhedron, SparseMatrix } from "../../simplex/program";
import type { Simplex } from "../../simplex/simplex";
import { type Form, parametricCost, type Quotient, valueAt } from "../model";
import { breathe, Interruption, reached } from "./interruption";
import { BLUR, Interval, net } from "./interval";
import { limitsOf, type Position, positionOf, setLimits } from "./position";

/** The lower limit of variable k, its upper limit, or both at once. */
export interface Limit {
  readonly k: number;
  readonly lower: boolean;
  readonly upper: boolean;
}

/**
 * A best plan of the standard form, seen from a basis that proves it best. As a non-basic variable k rises, P and D
 * change at the rates p[k] and d[k]. The plan is best while no variable can move the way that raises P − λ·D.
 * The ranges read the tableau, so they hold only until the simplex's next solve.
 */
export class Vertex {
  readonly denominator: number;
  readonly lambda: number;
  /** p − λ·d. */
  readonly gain: Float64Array;
  private readonly basic: Int32Array;
  /** Each variable's position in the basis, or −1. */
  private readonly slot: Int32Array;

  /** Reads the simplex's present basis. */
  static async read(
    lp: Simplex,
    quotient: Quotient,
    polyhedron: Polyhedron,
    x: ArrayLike<number>,
    budget: Budget,
  ): Promise<Vertex> {
    const ratesOf = async ({ coefficients }: Form) => {
      await breathe(budget);
      return reducedRates(polyhedron.matrix, coefficients, lp.duals(coefficients));
    };
    const [p, d] = [await ratesOf(quotient.numerator), await ratesOf(quotient.denominator)];
    await breathe(budget);
    const vertex = new Vertex(lp, quotient, x, positionOf(polyhedron, x), p, d);
    await breathe(budget);
    return vertex;
  }

  private constructor(
    private readonly lp: Simplex,
    { numerator, denominator }: Quotient,
    x: ArrayLike<number>,
    readonly position: Position,
    readonly p: Float64Array,
    readonly d: Float64Array,
  ) {
    this.denominator = valueAt(denominator, x);
    this.lambda = valueAt(numerator, x) / this.denominator;
    this.basic = lp.basicVariables();
    this.slot = new Int32Array(position.value.length).fill(-1);
    this.basic.forEach((k, slot) => {
      this.slot[k] = slot;
      this.p[k] = this.d[k] = 0;
    });
    this.gain = new Float64Array(this.p.length);
    for (let k = 0; k < this.p.length; k++) this.gain[k] = net(this.p[k], -this.lambda * this.d[k]);
  }

  isBasic(k: number): boolean {
    return this.slot[k] >= 0;
  }

  /** Whether other bases fit this plan, so that what this one shows may be only part of the truth. */
  get degenerate(): boolean {
    const { up, down } = this.position;
    return up.some((room, k) => this.isBasic(k) === (room === 0 || down[k] === 0));
  }

  /** Whether the plan moves when the limit does. */
  follows({ k, lower, upper }: Limit): boolean {
    const { up, down } = this.position;
    return !this.isBasic(k) && ((lower && down[k] === 0) || (upper && up[k] === 0));
  }

  /** The changes of a limit for which this basis stays feasible, and stays best although λ moves. */
  limitRange(limit: Limit): Interval {
    const { k } = limit;
    const { up, down } = this.position;
    if (!this.follows(limit)) {
      const range = new Interval();
      if (limit.lower) range.keep(1, down[k]);
      if (limit.upper) range.keep(-1, up[k]);
      return range;
    }
    // λ becomes (P + δ·p[k]) / (D + δ·d[k]). Multiplied by that denominator, each gain is linear in δ.
    const range = this.whileBest(this.p, this.d[k] / this.denominator, this.d, -this.p[k] / this.denominator);
    range.keep(-this.d[k], this.denominator);
    this.lp.tableauColumn(k).forEach((rate, slot) => {
      range.keep(rate, up[this.basic[slot]]);
      range.keep(-rate, down[this.basic[slot]]);
    });
    return range;
  }

  /** Whether a change of column j's coefficients leaves λ and the other gains alone, which makes its ranges cheap. */
  isIdle(j: number): boolean {
    return !this.isBasic(j) && this.position.value[j] === 0;
  }

  /** The changes of column j's coefficient in P, and of that in D, for which this basis stays best. */
  coefficientRanges(j: number): [numerator: Interval, denominator: Interval] {
    if (this.isIdle(j)) {
      const ranges: [Interval, Interval] = [new Interval(), new Interval()];
      this.keepBest(ranges[0], j, 1);
      this.keepBest(ranges[1], j, -this.lambda);
      return ranges;
    }
    const moves = this.isBasic(j)
      ? this.lp.tableauRow(this.slot[j])
      : new Float64Array(this.p.length).fill(1, j, j + 1);
    // λ becomes (P + δ·x[j]) / D for the numerator, and P / (D + δ·x[j]) for the denominator.
    const share = this.position.value[j] / this.denominator;
    const denominator = this.whileBest(moves, -this.lambda, this.p, share);
    denominator.keep(-share, 1);
    return [this.whileBest(moves, 1, this.d, -share), denominator];
  }

  /** The δ for which the plan stays best when the gains change by δ·(a·u + b·v). */
  private whileBest(u: Float64Array, a: number, v: Float64Array, b: number): Interval {
    const range = new Interval();
    for (let k = 0; k < u.length; k++) {
      const rate = net(a * u[k], b * v[k]);
      if (rate !== 0) this.keepBest(range, k, rate);
    }
    return range;
  }

  private keepBest(range: Interval, k: number, rate: number): void {
    if (this.position.up[k] > 0) range.keep(rate, -this.gain[k]);
    if (this.position.down[k] > 0) range.keep(-rate, this.gain[k]);
  }
}

/** cost − Aᵀy for the columns, then y for the rows. */
export function reducedRates(matrix: SparseMatrix, cost: Float64Array, y: Float64Array): Float64Array {
  const { rows, columns, start, index, value } = matrix;
  const rates = new Float64Array(columns + rows);
  rates.set(y, columns);
  for (let j = 0; j < columns; j++) {
    let rate = cost[j];
    let size = Math.abs(rate);
    for (let k = start[j]; k < start[j + 1]; k++) {
      rate -= value[k] * y[index[k]];
      size += Math.abs(value[k] * y[index[k]]);
    }
    // Well under BLUR, since a huge cost that closes a route makes every size huge.
    rates[j] = Math.abs(rate) <= (BLUR / 100) * size ? 0 : rate;
  }
  return rates;
}

/** Finds a basis that proves the plan x best. Where plans tie, a fresh solve could end at any of them. */
export async function vertexAt(
  lp: Simplex,
  form: Quotient,
  polyhedron: Polyhedron,
  x: readonly number[],
  budget: Budget,
): Promise<Vertex> {
  await moveTo(lp, polyhedron, positionOf(polyhedron, x), budget);
  const lambda = valueAt(form.numerator, x) / valueAt(form.denominator, x);
  // Along a ray that ties, rounding in λ can look like a gain without end.
  for (const nudge of [0, BLUR]) {
    const step = reached(await lp.minimise(parametricCost(form, lambda + nudge * Math.abs(lambda))));
    if (step.status === "optimal") return Vertex.read(lp, form, polyhedron, x, budget);
  }
  throw new Interruption("failed");
}

/** Holds every limit that the plan touches while the other variables enter the basis, and then lets go. */
async function moveTo(
  lp: Simplex,
  polyhedron: Polyhedron,
  { value, up, down }: Position,
  budget: Budget,
): Promise<void> {
  const touches = (k: number) => up[k] === 0 || down[k] === 0;
  await breathe(budget);
  for (let k = 0; k < value.length; k++) if (touches(k)) setLimits(lp, polyhedron, k, value[k], value[k]);
  const { status } = await lp.minimise(new Float64Array(polyhedron.matrix.columns));
  if (status === "stopped") throw new Interruption("stopped");
  const places = lp.getBasis();
  for (let k = 0; k < value.length; k++) {
    if (!touches(k)) continue;
    setLimits(lp, polyhedron, k, ...limitsOf(polyhedron, k));
    if (places[k] !== "basic") places[k] = down[k] === 0 ? "lower" : "upper";
  }
  await breathe(budget);
  lp.setBasis(places);
  await breathe(budget);
}
