import { largestMagnitude } from "../../simplex/matrix";
import type { Polyhedron } from "../../simplex/program";
import { lostWay } from "../endings";
import { withMargin } from "../extend";
import { valueAt } from "../model";
import { Halted, type Programs, type Step } from "./programs";
import { type Escape, Rays, type Runaway } from "./rays";
import { between, moves, plus, type Ratios, scaleOf, surplusRows, worstAlong, worstAt } from "./worst-ratio";

// Convergence is faster than linear, except towards a zero denominator, where each step may only halve the gap.
export const MAX_STEPS = 500;
// A margin and a gain that are both below this share of the ratio end the climb.
export const SETTLED = 1e-10;
// If rounding leaves no gain to be had, a margin below this share still proves the plan best.
const PROVED = 1e-7;
// Two values this close are the same value.
const TIE = 1e-11;
// Where a step ends at a zero denominator, it stops short by the first of these shares that keeps its gain.
const SHORTFALLS = [0, 1e-3, 1e-6, 1e-9, 0.5];
// A denominator that falls towards zero keeps this share of its first weight, or the rows could not be scaled.
const LEAST_WEIGHT = 1e-12;
// The shares to try in its place when a step gains nothing.
const HEAVIER_WEIGHTS = [1e-6, 1e-3, 1];
// A plan whose denominators are this many times those at the start ties with a ray only by following it.
const FAR = 1e6;
// Doubling so often crosses every scale that a model's numbers can have.
const DOUBLINGS = 100;

/** The best worst ratio. With `direction`, it is only approached, along that ray from x. */
export interface Summit {
  readonly value: number;
  readonly x: Float64Array;
  readonly direction?: Float64Array;
}

/** Hears of each step: its λ, its margin F(λ), and the plan that it led to. */
export type OnStep = (lambda: number, margin: number, x: Float64Array) => void;

/** The method of Crouzeix, Ferland and Schaible, for continuous variables. */
export class Climber {
  private readonly rays: Rays;

  /** `start` is a plan at which every denominator is positive. */
  constructor(
    private readonly all: Ratios,
    private readonly polyhedron: Polyhedron,
    private readonly start: Float64Array,
    private readonly programs: Programs,
    private readonly onStep?: OnStep,
  ) {
    this.rays = new Rays(polyhedron, start, programs);
  }

  async run(): Promise<Summit | Escape> {
    return (await this.rays.escape(this.all)) ?? this.summit(this.all);
  }

  /** Steps cannot follow a ray to its end, so the climb begins only from a plan that is better than every ray. */
  private async summit(ratios: Ratios): Promise<Summit> {
    const runaway = await this.rays.best(ratios);
    const from = runaway ? await this.beating(ratios, runaway.value) : this.start;
    if (from) return this.climb(ratios, from);
    if (!runaway) throw new Halted(lostWay());
    return this.follow(ratios, runaway);
  }

  /** Raises λ to the worst ratio at the plan with the widest margin over λ, until no plan has any. */
  private async climb(ratios: Ratios, from: Float64Array): Promise<Summit> {
    for (let x = from, steps = 0; steps < MAX_STEPS; steps++) {
      await this.programs.breathe();
      const lambda = worstAt(ratios, x);
      const scale = scaleOf(ratios, lambda);
      const step = await this.stepAbove(ratios, lambda, [0, SETTLED / 2], between(x, this.start, LEAST_WEIGHT));
      const next =
        this.approach(ratios, step.x, x, lambda) ??
        (step.margin > PROVED * scale ? await this.sidestep(ratios, x, lambda) : x);
      const value = worstAt(ratios, next);
      const settled =
        next === x ? step.margin <= PROVED * scale : Math.max(step.margin, value - lambda) <= SETTLED * scale;
      await this.programs.budget.breathe();
      this.onStep?.(lambda, settled ? 0 : step.margin, next);
      if (settled) return { value, x: next };
      if (next === x) break;
      x = next;
    }
    throw new Halted(lostWay());
  }

  /**
   * The widest margin over λ, raised by the first of these shares at which the program can be solved. One that is on
   * the edge of having a ray, or whose λ is all but zero, may have no answer that can be proved.
   */
  private async stepAbove(
    ratios: Ratios,
    lambda: number,
    shares: readonly number[],
    weighAt: Float64Array,
    most?: number,
  ): Promise<Step & { level: number }> {
    const scale = scaleOf(ratios, lambda);
    let ending = lostWay();
    for (const share of shares) {
      const level = lambda + share * scale;
      const step = await this.programs.seekWidest(
        { polyhedron: this.polyhedron },
        surplusRows(ratios, level, weighAt),
        most,
      );
      if (step.status === "optimal") return { ...step, level };
      ending = lostWay(step);
    }
    throw new Halted(ending);
  }

  /**
   * A better plan than x, or else x. Beside 0/0 a step asks so little of the numerator that rounding hides its gain,
   * and heavier weights ask for more. Their margin proves nothing, so the next step is a usual one.
   */
  private async sidestep(ratios: Ratios, x: Float64Array, lambda: number): Promise<Float64Array> {
    for (const share of HEAVIER_WEIGHTS) {
      const rows = surplusRows(ratios, lambda, between(x, this.start, share));
      const step = await this.programs.seekWidest({ polyhedron: this.polyhedron }, rows);
      const next = step.status === "optimal" && this.approach(ratios, step.x, x, lambda);
      if (next) return next;
    }
    return x;
  }

  /** No plan beats the ray. It lifts the ratios that it moves, so the answer is its value or the best of the rest. */
  private async follow(ratios: Ratios, { ray, value }: Runaway): Promise<Summit> {
    const rest = ratios.filter((ratio) => !moves(ratio, ray));
    const base = rest.length === 0 ? this.start : await this.beating(rest, value);
    const inner: Summit = base ? { value, x: base } : await this.summit(rest);
    const level = Math.min(value, inner.value);
    const slack = SETTLED * scaleOf(ratios, level);
    if (inner.direction) {
      const enough = Math.min(level, worstAlong(rest, inner.direction, inner.x)) - slack;
      const direction = push(inner.direction, ray, (sum) => worstAlong(ratios, sum, inner.x) >= enough);
      const largest = largestMagnitude(direction);
      return { value: level, x: inner.x, direction: direction.map((rate) => rate / largest) };
    }
    if (value > level + slack) {
      const enough = Math.min(level, worstAt(rest, inner.x)) - slack;
      return { value: level, x: push(inner.x, ray, (x) => worstAt(ratios, x) >= enough) };
    }
    const tie = await this.tying(ratios, level);
    return tie ? { value: level, x: tie } : { value: level, x: inner.x, direction: ray };
  }

  /** A plan at which every ratio is above `level`, if there is one. */
  private async beating(ratios: Ratios, level: number): Promise<Float64Array | undefined> {
    if (level === Infinity) return undefined;
    const scale = scaleOf(ratios, level);
    // Rounding must not let the ray that set the level pass for a better plan.
    const step = await this.stepAbove(ratios, level, [100 * SETTLED, PROVED, 0], this.start, scale);
    const x = step.margin > 0 ? this.approach(ratios, step.x, this.start, step.level) : undefined;
    this.onStep?.(level, step.margin, x ?? step.x);
    return x;
  }

  /** A plan that reaches `level`, which no plan beats, if there is one. */
  private async tying(ratios: Ratios, level: number): Promise<Float64Array | undefined> {
    const { start } = this;
    const tie = TIE * scaleOf(ratios, level);
    const denominators = this.all.map(({ denominator: form }) => ({ form, weight: valueAt(form, start) }));
    const region = await this.programs.withRows(this.polyhedron, [
      ...surplusRows(ratios, level, start).map(({ form }) => ({ form, lower: 0, upper: Infinity })),
      ...denominators.map(({ form, weight }) => ({ form, lower: -Infinity, upper: FAR * weight })),
    ]);
    await this.programs.breathe();
    const { polyhedron, cost } = withMargin(region, denominators, 1);
    const outcome = await this.programs.minimise(polyhedron, cost);
    const x = outcome.status === "optimal" ? outcome.x.slice(0, -1) : undefined;
    return x && worstAt(ratios, x) >= level - tie && worstAt(this.all, x) > -Infinity ? x : undefined;
  }

  /** The target, or a plan a little short of it where no denominator is zero, at which the ratios are above `level`. */
  private approach(ratios: Ratios, target: Float64Array, from: Float64Array, level: number): Float64Array | undefined {
    for (const share of SHORTFALLS) {
      const x = between(target, from, share);
      if (worstAt(ratios, x) > level && worstAt(this.all, x) > -Infinity) return x;
    }
    return undefined;
  }
}

/** `from`, with the least doubling of the ray added that makes it good. */
function push(from: Float64Array, ray: Float64Array, isGood: (sum: Float64Array) => boolean): Float64Array {
  if (isGood(from)) return from;
  for (let power = -DOUBLINGS / 4; power < DOUBLINGS; power++) {
    const sum = plus(from, 2 ** power, ray);
    if (isGood(sum)) return sum;
  }
  throw new Halted(lostWay());
}
