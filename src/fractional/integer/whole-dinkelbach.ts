import { advantage, logStep, MAX_STEPS } from "../dinkelbach";
import { lostWay, optimal, unattained, unbounded, type Ending } from "../endings";
import { surplus, withMargin } from "../extend";
import { isSmall } from "../log-limits";
import { parametricCost, toArray } from "../model";
import type { DinkelbachLog, DinkelbachStep } from "../result";
import { solveContinuous } from "../solve-continuous";
import { ratioOf, type Site, type StandardForm } from "../standard-form";
import { guardRow } from "./guard";
import { Mip, type MipOutcome } from "./mip";
import type { Tracker } from "./tracker";
import { atLeast, seekWholePositive } from "./whole-sign";

// P − λ·D must be this share of its terms to count as a gain, and within this share to count as a tie.
const GAIN = 1e-12;

/** Dinkelbach's method over whole-number plans: each step is a mixed-integer program, solved with no gap. */
export class WholeDinkelbach {
  private readonly steps: DinkelbachStep[] = [];
  private start: number[] | undefined;
  private otherPivots = 0;
  private loggedPivots = 0;

  constructor(
    private readonly form: StandardForm,
    private readonly mip: Mip,
    private readonly tracker: Tracker,
  ) {}

  get log(): DinkelbachLog {
    const { steps, start } = this;
    return { method: "dinkelbach", steps, ...(start && { start }), pivots: this.mip.pivots + this.otherPivots };
  }

  /** `guess` is a λ near the best ratio, at which to look for the first plan. */
  async run(guess: number): Promise<Ending> {
    const { form, mip } = this;
    // With a constant denominator every λ has the same maximiser, so the first search is the only one.
    const linear = form.denominator.coefficients.every((rate) => rate === 0);
    const first = await this.maximise(linear ? 0 : guess, !linear);
    if (first.status !== "optimal" && first.status !== "unbounded") return first;
    const point = form.visit(first.x);
    if (!form.best) {
      const peak = await seekWholePositive(form.denominator, mip);
      if (peak.status !== "found") return peak;
      form.visit(peak.x);
    }
    const start = form.best;
    if (!start) return { status: "bad-denominator", zero: toArray(point.x) };
    if (isSmall(form.polyhedron)) this.start = toArray(start.x);
    if (linear && first.status === "optimal") {
      this.record(ratioOf(start), start);
      return optimal(form, start);
    }
    this.loggedPivots = this.log.pivots;
    return this.climb(start, start);
  }

  /** `leader` is the plan or ray with the best ratio so far, and `from` is any plan with D > 0. */
  private async climb(leader: Site, from: Site): Promise<Ending> {
    const { form } = this;
    while (this.steps.length < MAX_STEPS) {
      const lambda = ratioOf(leader);
      const step = await this.maximise(lambda);
      if (step.status !== "optimal" && step.status !== "unbounded") return lostWay(step);
      const point = form.visit(step.x);
      const found = step.status === "optimal" ? point : form.visit(step.ray, 0);
      this.record(lambda, found);
      if (advantage(found, lambda) <= GAIN) {
        return step.status === "optimal" ? this.conclude(leader, point, from) : lostWay(step);
      }
      if (found.d <= 0) return found.weight === 0 ? unbounded(form, from, found) : this.climbPastZero(leader);
      leader = form.best && ratioOf(form.best) > ratioOf(found) ? form.best : found;
    }
    return lostWay();
  }

  /** Nothing beats the leader, and `point` maximises P − λ·D. A ray's ratio is reached only if that is 0. */
  private async conclude(leader: Site, point: Site, from: Site): Promise<Ending> {
    const { form } = this;
    if (leader.weight === 1) return optimal(form, leader);
    const lambda = ratioOf(leader);
    if (advantage(point, lambda) < -GAIN) return unattained(form, form.best ?? from, leader);
    if (point.d > 0) return optimal(form, point);
    // The ray leads from this point, where the ratio is 0/0, through whole-number plans that all reach λ.
    const further = await this.aside(atLeast(this.mip, form.denominator, from.d), parametricCost(form, lambda));
    return further.status === "optimal" ? optimal(form, form.visit(further.x)) : lostWay(further);
  }

  /**
   * A plan with D = 0 and P > 0 wins every step, yet has no ratio, and whole numbers may not be able to come near it.
   * So each step now asks for both P − λ·D and D to be positive, and then makes the most of those whole numbers.
   */
  private async climbPastZero(leader: Site): Promise<Ending> {
    const { form, mip } = this;
    while (this.steps.length < MAX_STEPS) {
      const lambda = ratioOf(leader);
      const { polyhedron, cost } = withMargin(mip.polyhedron, [
        { form: surplus(form, lambda), weight: 1 },
        guardRow(form, lambda, 1),
      ]);
      const step = await this.aside(new Mip(polyhedron, mip.whole, mip.budget), cost);
      if (step.status !== "optimal") return lostWay(step);
      const found = form.visit(step.x.slice(0, -1));
      if (found.d <= 0 || advantage(found, lambda) <= GAIN) {
        if (leader.weight === 0) return lostWay();
        this.record(lambda, leader);
        return optimal(form, leader);
      }
      this.record(lambda, found);
      const { outcome } = await solveContinuous({ ...form.model, polyhedron: mip.lattice.slice(found.x) }, mip.budget);
      if (outcome.status === "unbounded") return outcome;
      if (outcome.status !== "optimal") return lostWay(outcome);
      leader = form.visit(mip.lattice.round(Float64Array.from(outcome.x)));
    }
    return lostWay();
  }

  private async maximise(lambda: number, hasty = false): Promise<MipOutcome> {
    const { form, tracker } = this;
    const step = await this.mip.minimise(parametricCost(form, lambda), {
      hasty,
      start: form.best?.x,
      onPlan: (x) => tracker.offer(x, this.log),
      onBound: (least) => tracker.limit(lambda, least, this.log),
    });
    if (step.status === "stopped" && step.x) form.visit(step.x);
    return step;
  }

  /** Solves a program with rows of its own. */
  private async aside(mip: Mip, cost: Float64Array): Promise<MipOutcome> {
    const n = this.form.polyhedron.matrix.columns;
    const step = await mip.minimise(cost, { onPlan: (x) => this.tracker.offer(x.slice(0, n), this.log) });
    this.otherPivots += mip.pivots;
    return step;
  }

  private record(lambda: number, found: Site): void {
    const { pivots } = this.log;
    this.steps.push(logStep(this.form, this.steps.length + 1, lambda, found, pivots - this.loggedPivots));
    this.loggedPivots = pivots;
    this.tracker.report(this.log);
  }
}
