import type { Budget } from "../../simplex/budget";
import { Simplex } from "../../simplex/simplex";
import { denominatorSign } from "../denominator";
import { directionOf, lostWay, nonZeros, toOutcome, type Ending } from "../endings";
import { sizeAtOnes } from "../integer/guard";
import { Mip } from "../integer/mip";
import { wholeSign } from "../integer/whole-sign";
import { wholeFlags } from "../integer/whole-variables";
import { isSmall } from "../log-limits";
import { planAt, type Quotient, toArray, valueAt } from "../model";
import type { MaxMinProblem, RunOptions } from "../problem";
import { failure, isFeasible } from "../proof";
import type { DinkelbachLog, DinkelbachStep, Outcome, Plan } from "../result";
import { StandardForm } from "../standard-form";
import { climbWhole } from "./climb-whole";
import { Climber, type OnStep, type Summit } from "./climber";
import type { MaxMinModel } from "./max-min-model";
import { Halted, Programs, type Region } from "./programs";
import type { Escape } from "./rays";
import { plus, worstAt } from "./worst-ratio";

/** One solve of several ratios: brings them to standard form, finds a start, and reports in the user's terms. */
export class MaxMinSolve {
  private readonly userRatios: readonly Quotient[];
  private readonly region: Region | Mip;
  private readonly programs: Programs;
  private readonly ratios: StandardForm[] = [];
  private readonly steps: DinkelbachStep[] = [];
  private readonly sense: 1 | -1;
  private start: Float64Array | undefined;
  private best: Float64Array | undefined;
  private bestValue = -Infinity;
  private loggedPivots = 0;

  constructor(
    private readonly problem: MaxMinProblem,
    { ratios, polyhedron }: MaxMinModel,
    private readonly budget: Budget,
    private readonly onProgress: RunOptions["onProgress"],
  ) {
    this.userRatios = ratios;
    const whole = wholeFlags(problem);
    this.region = whole.includes(1) ? new Mip(polyhedron, whole, budget) : { polyhedron };
    this.programs = new Programs(budget, (x) => this.offer(x));
    this.sense = problem.goal === "max" ? 1 : -1;
  }

  get log(): DinkelbachLog {
    const start = this.start && isSmall(this.region.polyhedron) && { start: toArray(this.start) };
    return { method: "dinkelbach", steps: this.steps, ...start, pivots: this.programs.pivots };
  }

  async run(): Promise<Outcome> {
    const ending = await this.solve().catch((error: unknown) => {
      if (error instanceof Halted) return error.ending;
      throw error;
    });
    const outcome = toOutcome(ending, this.budget);
    return outcome.status === "stopped" && this.best ? { ...outcome, ...this.plan(this.best) } : outcome;
  }

  private async solve(): Promise<Ending> {
    const { region, ratios, programs } = this;
    const any = await this.standardise();
    const start = (this.start = worstAt(ratios, any) > -Infinity ? any : await this.findStart());
    this.loggedPivots = programs.pivots;
    this.offer(start);
    await programs.breathe();
    const found =
      region instanceof Mip
        ? await climbWhole(ratios, region, start, programs, this.record)
        : await new Climber(ratios, region.polyhedron, start, programs, this.record).run();
    await this.budget.breathe();
    return "x" in found ? this.finite(found) : this.unbounded(found, start);
  }

  /** Finds each denominator's sign, and returns some feasible plan. */
  private async standardise(): Promise<Float64Array> {
    const { region, problem } = this;
    const { polyhedron } = region;
    await this.programs.breathe();
    const lp = new Simplex(polyhedron, this.budget);
    const any = await (region instanceof Mip ? region : lp).minimise(new Float64Array(polyhedron.matrix.columns));
    if (any.status !== "optimal") throw new Halted(any.status === "infeasible" ? { status: any.status } : lostWay(any));
    for (const [ratio, quotient] of this.userRatios.entries()) {
      await this.programs.breathe();
      const signed = await (region instanceof Mip
        ? wholeSign(quotient.denominator, region)
        : denominatorSign(quotient.denominator, polyhedron, lp));
      if (signed.status === "bad-denominator") throw new Halted({ ...signed, ratio });
      if (signed.status !== "signed") throw new Halted(signed);
      this.ratios.push(new StandardForm({ ...quotient, goal: problem.goal, polyhedron }, signed.sign));
    }
    this.programs.pivots += region instanceof Mip ? region.pivots : lp.pivots;
    return any.x;
  }

  /** A plan at which every ratio is defined. */
  private async findStart(): Promise<Float64Array> {
    const { ratios } = this;
    const x = await this.furthestFromZero(ratios);
    const zeros = [...ratios.keys()].filter((k) => valueAt(ratios[k].denominator, x) <= 0);
    if (zeros.length === 0) return x;
    for (const ratio of zeros) {
      const alone = await this.furthestFromZero([ratios[ratio]]);
      if (valueAt(ratios[ratio].denominator, alone) <= 0)
        throw new Halted({ status: "bad-denominator", zero: toArray(x), ratio });
    }
    // Whole numbers can keep denominators from being positive together, though each can be on its own.
    throw new Halted(this.region instanceof Mip ? { status: "bad-denominator", zero: toArray(x) } : lostWay());
  }

  private async furthestFromZero(ratios: readonly Quotient[]): Promise<Float64Array> {
    const rows = ratios.map(({ denominator: form }) => ({ form, weight: sizeAtOnes(form) || 1 }));
    return (await this.programs.widest(this.region, rows, 1)).x;
  }

  private readonly record: OnStep = (lambda, margin, x) => {
    const { steps, sense } = this;
    const { pivots } = this.programs;
    const { numerator, denominator } = this.plan(x);
    steps.push({
      k: steps.length + 1,
      lambda: sense * lambda + 0,
      f: sense * margin + 0,
      numerator,
      denominator,
      pivots: pivots - this.loggedPivots,
      ...(isSmall(this.region.polyhedron) && { x: toArray(x) }),
    });
    this.loggedPivots = pivots;
    this.offer(x);
  };

  /** Keeps a feasible plan if it is the best so far, and reports progress. */
  private offer(x: Float64Array): void {
    const { ratios, steps, programs } = this;
    const worst = worstAt(ratios, x);
    const better = worst > this.bestValue;
    if (better) [this.best, this.bestValue] = [x, worst];
    if (!this.best) return;
    const value = this.sense * this.bestValue + 0;
    this.onProgress?.({ step: steps.length, pivots: programs.pivots, value, ...(better && { x: toArray(x) }) });
  }

  /** The plan as the user sees it, with the numerator and denominator of its worst ratio. */
  private plan(x: Float64Array): Plan & { ratios: number[] } {
    const values = this.ratios.map((ratio) => worstAt([ratio], x));
    const worst = values.reduce((found, value, k) => (value < values[found] ? k : found), 0);
    const ratios = this.userRatios.map((ratio) => valueAt(ratio.numerator, x) / valueAt(ratio.denominator, x) + 0);
    return { ...planAt(this.userRatios[worst], x), ratios };
  }

  private finite({ value, x, direction }: Summit): Ending {
    const { polyhedron } = this.region;
    if (!isFeasible(polyhedron, x) || (direction && !isFeasible(polyhedron, direction, 0))) {
      return failure("the plan that was found breaks a constraint by more than rounding error");
    }
    if (!direction) return { status: "optimal", ...this.plan(x) };
    return { status: "unattained", value: this.sense * value + 0, x: toArray(x), direction: directionOf(direction) };
  }

  private unbounded({ rays, points }: Escape, start: Float64Array): Ending {
    if (points.length > 0) {
      const vanishing = this.ratios.filter(({ denominator }) => valueAt(denominator, points[0]) === 0);
      const used = start.map((_, j) =>
        vanishing.some(({ denominator }) => denominator.coefficients[j] !== 0) ? 1 : 0,
      );
      return { status: "unbounded", cause: "zero-denominator", variables: nonZeros(used), x: toArray(points[0]) };
    }
    const ray = rays.reduce((sum, next) => plus(sum, 1, next));
    return {
      status: "unbounded",
      cause: "ray",
      variables: nonZeros(ray),
      x: toArray(start),
      direction: directionOf(ray),
    };
  }
}
