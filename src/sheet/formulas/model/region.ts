import type { Goal } from "../../../fractional/problem";
import { solve } from "../../../fractional/solve";
import { InputError } from "../../fault";
import { Linear, foldSums } from "../algebra/linear";
import { toVariable, type Bounds } from "./bounds";
import { evaluateAt } from "./evaluate-at";
import { toProblem, type Row } from "./program";

// A least value this close to zero, beside the size of its terms, is zero but for the solver's rounding.
const NOUGHT = 1e-9;

/** The plans that some bounds and rows allow, whole numbers or not. Answers what signs a sum can take there. */
export class Region {
  private readonly byBounds: (sum: Linear) => readonly [number, number];
  private readonly solved = { min: new Map<Linear, number>(), max: new Map<Linear, number>() };

  /** `sums` are those that will be asked about. */
  constructor(
    private readonly bounds: readonly Bounds[],
    private readonly rows: readonly Row[],
    sums: readonly Linear[],
  ) {
    this.byBounds = foldSums<readonly [number, number]>(sums, ({ parts, weights }, known) => {
      let [least, most] = [0, 0];
      parts.forEach((part, k) => {
        const ends = part instanceof Linear ? known(part) : [bounds[part].lower, bounds[part].upper];
        least += weights[k] * ends[weights[k] > 0 ? 0 : 1];
        most += weights[k] * ends[weights[k] > 0 ? 1 : 0];
      });
      return [least, most];
    });
  }

  where(rows: readonly Row[], sums: readonly Linear[]): Region {
    return new Region(this.bounds, [...this.rows, ...rows], sums);
  }

  /** The sign that the sum never goes against, if there is one. With `strictly` it is never zero either. */
  async sign(sum: Linear, strictly = false): Promise<1 | -1 | undefined> {
    const signs = [1, -1] as const;
    const shown = signs.find((sign) => this.boundsShow(sum, sign, strictly));
    if (shown) return shown;
    for (const sign of signs) if (await this.keeps(sum, sign, strictly)) return sign;
    return undefined;
  }

  /** Whether sign·sum ≥ 0, or with `strictly` > 0, in every plan. It takes a solve where the bounds do not show it. */
  async keeps(sum: Linear, sign: 1 | -1, strictly = false): Promise<boolean> {
    if (this.boundsShow(sum, sign, strictly)) return true;
    const goal = sign > 0 ? "min" : "max";
    const extreme = this.solved[goal].get(sum) ?? (await this.extreme(sum, goal));
    this.solved[goal].set(sum, extreme);
    return strictly ? sign * extreme > 0 : sign * extreme >= 0;
  }

  private boundsShow(sum: Linear, sign: 1 | -1, strictly: boolean): boolean {
    const worst = sign * (sum.constant + this.byBounds(sum)[sign > 0 ? 0 : 1]);
    return strictly ? worst > 0 : worst >= 0;
  }

  private async extreme(sum: Linear, goal: Goal): Promise<number> {
    const variables = this.bounds.map((bounds) => toVariable({ ...bounds, integer: false }));
    const result = await solve(toProblem({ goal, numerator: sum, denominator: 1 }, this.rows, variables));
    // Where there is no plan, anything holds of every plan.
    if (result.status === "infeasible") return goal === "min" ? Infinity : -Infinity;
    if (result.status === "unbounded") return goal === "min" ? -Infinity : Infinity;
    if (result.status !== "optimal")
      throw new InputError(`The sign of a denominator could not be found. ${result.message}`);
    const { value, size } = evaluateAt([sum], result.x)(sum);
    return Math.abs(value) <= NOUGHT * size ? 0 : value;
  }
}
