import type { Budget } from "../../simplex/budget";
import type { LpSolver } from "../../simplex/program";
import { Simplex } from "../../simplex/simplex";
import { withRows } from "../extend";
import { negate, valueAt } from "../model";
import type { Problem } from "../problem";
import type { StandardForm } from "../standard-form";
import { denseRow } from "./dense-row";
import { Effort } from "./effort";
import { columnForm, combine, furthest } from "./furthest";
import { optimum } from "./interruption";
import { Interval, type Step, STEPS } from "./interval";
import { reducedRates } from "./vertex";

/** A proof that D ≥ least + Σ rates[k]·(x[k] − at[k]) for every plan, where no term of the sum is negative. */
interface Floor {
  readonly least: number;
  readonly at: Float64Array;
  readonly rates: Float64Array;
}

/**
 * Cuts ranges short where D would turn negative for some plan, since there is then no best ratio at all.
 * The floor clears most ranges at once. The others take linear programs, or past the cap end where the floor does.
 */
export class SignGuard {
  readonly effort: Effort;
  private probe: Simplex | undefined;

  private constructor(
    private readonly problem: Problem,
    private readonly form: StandardForm,
    private readonly floor: Floor,
    private readonly searcher: LpSolver,
    private readonly budget: Budget,
  ) {
    this.effort = new Effort(form.polyhedron, budget);
  }

  static async open(problem: Problem, form: StandardForm, searcher: LpSolver, budget: Budget): Promise<SignGuard> {
    return new SignGuard(problem, form, await floorOf(form, searcher), searcher, budget);
  }

  async cutLimit(i: number, range: Interval): Promise<void> {
    const safe = new Interval();
    safe.keep(-this.floor.rates[this.floor.at.length + i], this.floor.least);
    await this.cut(range, safe, (step) => this.limitReach(i, step, range.reach(step)));
  }

  async cutCoefficient(j: number, range: Interval): Promise<void> {
    const { least, at, rates } = this.floor;
    const { denominator, polyhedron } = this.form;
    const safe = new Interval();
    for (const end of [polyhedron.lower[j], polyhedron.upper[j]]) {
      if (Number.isFinite(end)) safe.keep(-end, least + rates[j] * (end - at[j]));
      else safe.keep(-Math.sign(end), Math.sign(end) * rates[j]);
    }
    await this.cut(range, safe, (step) => {
      const change = combine(-step, columnForm(at.length, j), 0, denominator);
      return furthest(this.searcher, this.effort, negate(denominator), change, range.reach(step));
    });
  }

  private async cut(
    range: Interval,
    safe: Interval,
    exact: (step: Step) => Promise<number | undefined>,
  ): Promise<void> {
    for (const step of STEPS) {
      if (range.reach(step) <= safe.reach(step)) continue;
      const reach = this.effort.allows() ? await exact(step) : undefined;
      range.setReach(step, Math.max(safe.reach(step), reach ?? 0));
    }
  }

  /** How far limit i can move, up to `most`, before it lets in a plan with D < 0. */
  private async limitReach(i: number, step: Step, most: number): Promise<number | undefined> {
    const { denominator, polyhedron } = this.form;
    const { rhs, coefficients } = this.problem.constraints[i];
    const lp = this.lp();
    lp.setRowLimits(i, Math.min(rhs, rhs + step * most), Math.max(rhs, rhs + step * most));
    try {
      const lowest = await this.effort.minimise(lp, denominator.coefficients);
      if (lowest.status === "failed") return undefined;
      if (lowest.status === "infeasible" || (lowest.status === "optimal" && valueAt(denominator, lowest.x) >= 0))
        return most;
      const row = denseRow(coefficients, polyhedron.matrix.columns);
      const moved = { coefficients: row.map((entry) => step * entry), constant: -step * rhs };
      lp.setRowLimits(polyhedron.matrix.rows, -Infinity, -denominator.constant);
      const nearest = await this.effort.minimise(lp, moved.coefficients);
      return nearest.status === "optimal" ? valueAt(moved, nearest.x) : undefined;
    } finally {
      lp.setRowLimits(i, polyhedron.rowLower[i], polyhedron.rowUpper[i]);
      lp.setRowLimits(polyhedron.matrix.rows, -Infinity, Infinity);
    }
  }

  /** The model's polyhedron with one more row, for D, which has no limits until one is wanted. */
  private lp(): Simplex {
    const { polyhedron, denominator: form } = this.form;
    this.probe ??= new Simplex(withRows(polyhedron, [{ form, lower: -Infinity, upper: Infinity }]), this.budget);
    return this.probe;
  }
}

async function floorOf({ denominator, polyhedron }: StandardForm, lp: LpSolver): Promise<Floor> {
  const { matrix, lower, upper } = polyhedron;
  const d = denominator.coefficients;
  const corner = d.map((rate, j) => (rate > 0 ? lower[j] : rate < 0 ? upper[j] : 0));
  const least = valueAt(denominator, corner);
  if (least >= 0) return { least, at: corner, rates: reducedRates(matrix, d, new Float64Array(matrix.rows)) };
  const { x, duals } = optimum(await lp.minimise(d));
  return { least: valueAt(denominator, x), at: x, rates: reducedRates(matrix, d, duals) };
}
