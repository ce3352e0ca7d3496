import type { RunOptions } from "../problem";
import type { DinkelbachLog } from "../result";
import { ratioOf, type StandardForm } from "../standard-form";

// HiGHS offers a bound thousands of times a second, which is more than anyone can read.
const REPORT_EVERY_MS = 100;

/** Follows the best plan and the bound on the ratio through a whole-number solve, and reports them. */
export class Tracker {
  private reportedAt = 0;

  /** No ratio of the standard form is above `ceiling`, and no D is below `leastDenominator`. */
  constructor(
    private readonly form: StandardForm,
    private ceiling: number,
    private readonly leastDenominator: number,
    private readonly onProgress: RunOptions["onProgress"],
  ) {}

  /** In the user's terms, if there is one yet. */
  get bound(): { bound?: number } {
    const { form, ceiling } = this;
    if (ceiling === Infinity) return {};
    return { bound: form.userValue(Math.max(ceiling, form.best ? ratioOf(form.best) : -Infinity)) };
  }

  offer(x: Float64Array, log: DinkelbachLog): void {
    if (this.form.visit(x) === this.form.best) this.report(log);
  }

  /** Takes in that λ·d·x − p·x is never below `least`. That bounds F(λ), and no ratio is above λ + F(λ)/D. */
  limit(lambda: number, least: number, log: DinkelbachLog): void {
    const { numerator, denominator } = this.form;
    const f = numerator.constant - lambda * denominator.constant - least;
    const exact = f > 0 || denominator.coefficients.every((rate) => rate === 0);
    const ceiling = lambda + (exact ? f / this.leastDenominator : 0);
    if (ceiling < this.ceiling) this.ceiling = ceiling;
    if (performance.now() >= this.reportedAt + REPORT_EVERY_MS) this.report(log);
  }

  report({ steps, pivots }: DinkelbachLog): void {
    this.reportedAt = performance.now();
    this.onProgress?.({ step: steps.length, pivots, ...this.form.news(), ...this.bound });
  }
}
