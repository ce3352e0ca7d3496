import type { UnitTable } from "./unit-table";

/** A reduced cost within this share of its terms is zero. */
export const PRICE_NOISE = 1e-10;

/**
 * The units that may yet be peers. One that is found inefficient is dropped, since the frontier does not need it.
 * Those that have been peers before are tried first, and the rest only when none of those will do.
 */
export class Candidates {
  private readonly proven: number[] = [];
  private readonly untried: number[];
  /** After a search that found nothing: the units that lie on the face which the duals describe. */
  readonly tied: number[] = [];

  constructor(private readonly table: UnitTable) {
    this.untried = Array.from({ length: table.count }, (_, unit) => unit);
  }

  drop(unit: number): void {
    for (const list of [this.proven, this.untried]) {
      const at = list.indexOf(unit);
      if (at >= 0) list.splice(at, 1);
    }
  }

  /** The unit that lies furthest beyond the duals' face, or -1. It may use nothing in the `barred` rows. */
  entering(duals: Float64Array, barred: readonly number[]): number {
    this.tied.length = 0;
    const known = this.furthest(this.proven, duals, barred, this.tied);
    if (known >= 0) return known;
    const fresh = this.furthest(this.untried, duals, barred, this.tied);
    if (fresh >= 0) {
      this.drop(fresh);
      this.proven.push(fresh);
    }
    return fresh;
  }

  /** The same among the tied units alone. */
  enteringAmongTied(duals: Float64Array): number {
    return this.furthest(this.tied, duals, []);
  }

  private furthest(units: readonly number[], duals: Float64Array, barred: readonly number[], tied?: number[]): number {
    const { rows, entries } = this.table;
    let furthest = -1;
    let most = PRICE_NOISE;
    for (const unit of units) {
      let gain = 0;
      let terms = 0;
      for (let i = 0, at = unit * rows; i < rows; i++, at++) {
        const term = duals[i] * entries[at];
        gain += term;
        terms += Math.abs(term);
      }
      if (gain < -PRICE_NOISE * terms || barred.some((i) => entries[unit * rows + i] > 0)) continue;
      if (gain <= PRICE_NOISE * terms) tied?.push(unit);
      else if (gain > most * terms) {
        furthest = unit;
        most = gain / terms;
      }
    }
    return furthest;
  }
}
