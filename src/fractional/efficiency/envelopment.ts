import type { UnitScore } from "../result";
import { Candidates, PRICE_NOISE } from "./candidates";
import { SmallBasis } from "./small-basis";
import type { UnitTable } from "./unit-table";

// A solve takes about twice as many pivots as it has rows. Far more means that rounding has taken over.
const PIVOTS_PER_ROW = 100;

/** The mix of peers that a unit is measured against, and the factor on its inputs or outputs that the mix allows. */
export interface Envelope {
  readonly factor: number;
  readonly peers: UnitScore["peers"];
}

/**
 * Solves each unit's envelopment program: the least factor on its inputs (or the greatest on its outputs) at which a
 * mix of units does as well in every row; then, at that factor, the mix that leaves most slack.
 * The variables are the units' weights, then the rows' slacks, then the factor.
 */
export class Envelopment {
  pivots = 0;
  readonly candidates: Candidates;
  /** After a solve: the prices that prove its factor. */
  readonly prices: Float64Array;
  private readonly slackPrices: Float64Array;
  private readonly scratch: Float64Array;
  /** The size of each row's numbers, for the unit in hand. */
  private readonly sizes: Float64Array;
  private readonly basis: SmallBasis;
  private readonly factor: number;

  constructor(private readonly table: UnitTable) {
    this.candidates = new Candidates(table);
    this.prices = new Float64Array(table.rows);
    this.slackPrices = new Float64Array(table.rows);
    this.scratch = new Float64Array(table.rows);
    this.sizes = new Float64Array(table.rows);
    this.basis = new SmallBasis(table.rows);
    this.factor = table.count + table.rows;
  }

  /** Undefined if the pivots led nowhere. */
  solve(unit: number): Envelope | undefined {
    const { table, candidates, prices, slackPrices } = this;
    const own = table.column(unit);
    const barred = [...own.keys()].filter((i) => i < table.inputs && own[i] === 0);
    this.startAt(unit);

    const direction = table.orientation === "input" ? 1 : -1;
    const radial = (variable: number) => (variable === this.factor ? direction : 0);
    const open = (row: number) => !barred.includes(row);
    if (!this.minimise(radial, prices, open, () => candidates.entering(prices, barred))) return undefined;

    // Only what has no price can enter now, so the factor stays as it is.
    const slack = (variable: number) => (this.isSlack(variable) ? -1 / table.typical[variable - table.count] : 0);
    const unpriced = (row: number) => open(row) && prices[row] === 0;
    return this.minimise(slack, slackPrices, unpriced, () => candidates.enteringAmongTied(slackPrices))
      ? this.read()
      : undefined;
  }

  /** The unit as its own peer, with a factor of 1. */
  private startAt(unit: number): void {
    const { table, basis, scratch } = this;
    const own = table.column(unit);
    own.forEach((entry, i) => (scratch[i] = table.isScaled(i) ? 0 : entry));
    basis.reset(scratch, table.count);
    const held = own.findLastIndex((entry, i) => entry !== 0 && !table.isScaled(i));
    if (held >= 0) {
      basis.load(own, 0);
      basis.pivot(held, unit);
    }
    const scaled = own.findIndex((entry, i) => entry !== 0 && table.isScaled(i));
    if (scaled >= 0) {
      own.forEach((entry, i) => (scratch[i] = table.isScaled(i) ? -entry : 0));
      basis.load(scratch, 0);
      basis.pivot(scaled, this.factor);
    }
    own.forEach((entry, i) => (this.sizes[i] = Math.abs(entry) || table.typical[i]));
    basis.nudge((variable) => (this.isSlack(variable) ? this.sizes[variable - table.count] : 1));
  }

  /** The primal simplex. Slacks enter first, where `mayLoosen` lets them, and then the unit that `entering` names. */
  private minimise(
    costOf: (variable: number) => number,
    duals: Float64Array,
    mayLoosen: (row: number) => boolean,
    entering: () => number,
  ): boolean {
    const { table, basis, scratch } = this;
    for (let count = 0; count < PIVOTS_PER_ROW * table.rows; count++, this.pivots++) {
      basis.price(costOf, duals);
      let variable = this.enteringSlack(costOf, duals, mayLoosen);
      if (variable >= 0) {
        scratch.fill(0)[variable - table.count] = 1;
        basis.load(scratch, 0);
      } else {
        variable = entering();
        if (variable < 0) return true;
        basis.load(table.entries, variable * table.rows);
      }
      const position = basis.leaving();
      if (position < 0) return false;
      basis.pivot(position, variable);
    }
    return false;
  }

  private enteringSlack(
    costOf: (variable: number) => number,
    duals: Float64Array,
    mayLoosen: (row: number) => boolean,
  ) {
    const { count, measures } = this.table;
    let entering = -1;
    let most = 0;
    for (let row = 0; row < measures; row++) {
      const cost = costOf(count + row);
      const gain = (duals[row] - cost - PRICE_NOISE * Math.abs(cost)) * this.sizes[row];
      if (gain > most && mayLoosen(row)) {
        entering = count + row;
        most = gain;
      }
    }
    return entering;
  }

  private isSlack(variable: number): boolean {
    return variable >= this.table.count && variable < this.factor;
  }

  private read(): Envelope {
    const { variables, values } = this.basis;
    const peers: UnitScore["peers"] = [];
    variables.forEach((unit, i) => {
      if (unit < this.table.count && values[i] > 0) peers.push({ unit, weight: values[i] });
    });
    const at = variables.indexOf(this.factor);
    // A unit that produces nothing can stretch its outputs without limit.
    const factor = at >= 0 ? values[at] : this.table.orientation === "input" ? 0 : Infinity;
    return { factor, peers: peers.sort((a, b) => a.unit - b.unit) };
  }
}
