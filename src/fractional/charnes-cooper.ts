import { floats } from "../simplex/arrays";
import type { Budget } from "../simplex/budget";
import { ACCEPTED_ERROR } from "../simplex/certificate";
import type { LpSolver } from "../simplex/program";
import { Simplex } from "../simplex/simplex";
import { clamp } from "../simplex/solution";
import { type Analogue, homogenise } from "./analogue";
import { AnalogueLog } from "./analogue-log";
import { Dinkelbach, findStart } from "./dinkelbach";
import { type Ending, optimal, unbounded } from "./endings";
import { plainOpening } from "./head-start";
import { isSmall } from "./log-limits";
import type { Names } from "./messages";
import { negate } from "./model";
import { failure } from "./proof";
import type { CharnesCooperLog } from "./result";
import { ratioOf, type Site, type StandardForm } from "./standard-form";

/** Charnes and Cooper's method: solves one linear program in t = x / D and t0 = 1 / D, and reads x = t / t0 from it. */
export class CharnesCooper {
  private readonly simplex: Simplex;
  private readonly record: AnalogueLog;

  /** `lp` works on the model's own region. It answers what the analogue cannot, such as whether that region is empty. */
  constructor(
    private readonly form: StandardForm,
    private readonly analogue: Analogue,
    private readonly lp: LpSolver,
    budget: Budget,
    names: Names,
  ) {
    this.simplex = new Simplex(analogue.polyhedron, budget);
    this.record = new AnalogueLog(form, analogue, this.simplex, names);
  }

  get log(): CharnesCooperLog {
    return this.record.toLog();
  }

  async run(): Promise<Ending> {
    const cost = homogenise(negate(this.form.numerator));
    // Finding a feasible point first gives the pivots that a textbook shows, with L improving at each.
    if (isSmall(this.form.polyhedron)) await this.simplex.minimise(floats(cost.length));
    const outcome = await this.simplex.minimise(cost);
    switch (outcome.status) {
      case "optimal":
        return this.afterOptimum(outcome.x, outcome.duals);
      case "unbounded":
        return this.afterRay(this.siteOf(outcome.ray));
      case "infeasible":
        return this.afterInfeasible();
      case "stopped":
        if (outcome.x) this.siteOf(outcome.x);
        return { status: "stopped" };
      case "failed":
        return outcome;
    }
  }

  private async afterOptimum(t: Float64Array, duals: Float64Array): Promise<Ending> {
    const { form } = this;
    this.record.recordOptimum(t);
    const site = this.siteOf(t);
    if (site.d <= 0) return failure("the analogue's optimum has no denominator");
    const y = this.constraintDuals(duals);
    if (site.weight === 1 && form.provesBest(site, ratioOf(site), y)) {
      return optimal(form, site);
    }
    // With t0 = 0, maximising P − L·D on the region tells whether it is empty, and whether a point also reaches L.
    const ending = await new Dinkelbach(form, this.lp).climb(site);
    if (ending.status === "unbounded") return failure("the analogue has an optimum, but the ratio has none");
    if (ending.status !== "optimal" && ending.status !== "unattained") return ending;
    if (Math.abs(ending.value - form.userValue(ratioOf(site))) * site.d > ACCEPTED_ERROR * site.pSize) {
      return failure("the analogue's optimum is not the best ratio");
    }
    if (ending.status === "optimal") {
      this.record.recordOptimum(Float64Array.from([1, ...ending.x], (x) => x / Math.abs(ending.denominator)));
    }
    return ending;
  }

  /** The analogue can have a ray when the region is empty. */
  private async afterRay(escape: Site): Promise<Ending> {
    const start = await this.anyPoint();
    if ("status" in start) return start;
    if (escape.p > 0 && escape.d <= 0) return unbounded(this.form, start, escape);
    return failure("the analogue's ray did not pass its check");
  }

  /** Either the region is empty, or D is zero on all of it. */
  private async afterInfeasible(): Promise<Ending> {
    const start = await this.anyPoint();
    return "status" in start ? start : failure("the analogue has no solution, but the model has one");
  }

  private anyPoint(): Promise<Site | Ending> {
    return findStart(this.form, this.lp, plainOpening(this.form));
  }

  /** The point t / t0, or the ray t when t0 = 0. */
  private siteOf(t: Float64Array): Site {
    const { form } = this;
    if (t[0] === 0) return form.visit(t.slice(1), 0);
    const x = t.subarray(1).map((tj) => tj / t[0]);
    return form.visit(clamp(x, form.polyhedron, 1));
  }

  /** The analogue's duals are those of maximising P − L·D. */
  private constraintDuals(duals: Float64Array): Float64Array {
    const y = floats(this.form.polyhedron.matrix.rows);
    this.analogue.rows.forEach(({ of, index }, i) => {
      if (of === "constraint") y[index] += duals[i];
    });
    return y;
  }
}
