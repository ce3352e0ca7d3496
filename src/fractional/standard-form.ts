import { ACCEPTED_ERROR } from "../simplex/certificate";
import type { Polyhedron } from "../simplex/program";
import { type Form, measure, type Model, negate, planAt, type Quotient, toArray } from "./model";
import type { Progress } from "./problem";
import { provesBound, toleranceAt } from "./proof";
import type { Plan } from "./result";

/** A point, or with weight 0 a ray, with the standard form's P and D there and the sizes of their terms. */
export interface Site {
  readonly x: Float64Array;
  readonly weight: 0 | 1;
  readonly p: number;
  readonly d: number;
  readonly pSize: number;
  readonly dSize: number;
}

/**
 * A model in the one form that both methods solve: maximise P / D, where D is never negative.
 * It also keeps the best plan that has been seen, for progress reports and in case the solve is stopped.
 */
export class StandardForm implements Quotient {
  readonly numerator: Form;
  readonly denominator: Form;
  readonly polyhedron: Polyhedron;
  /** The user's ratio is this times ours. */
  readonly sense: 1 | -1;
  best: Site | undefined;
  /** The multipliers of the last proof that passed. */
  duals: Float64Array | undefined;
  private reported: Site | undefined;

  /** `sign` is that of the user's denominator. */
  constructor(
    readonly model: Model,
    readonly sign: 1 | -1,
    /** The most relative error that a plan may have. */
    readonly tolerance = ACCEPTED_ERROR,
  ) {
    this.sense = model.goal === "max" ? 1 : -1;
    this.numerator = this.sense === sign ? model.numerator : negate(model.numerator);
    this.denominator = sign > 0 ? model.denominator : negate(model.denominator);
    this.polyhedron = model.polyhedron;
  }

  /** Evaluates a feasible point or ray. */
  visit(x: Float64Array, weight: 0 | 1 = 1): Site {
    const { value: p, size: pSize } = measure(this.numerator, x, weight);
    const { value: d, size: dSize } = measure(this.denominator, x, weight);
    const site = { x, weight, p, d, pSize, dSize };
    if (weight === 1 && d > 0 && (!this.best || p / d > ratioOf(this.best))) this.best = site;
    return site;
  }

  /** Whether the duals prove that no ratio is above λ, which is the leader's or very near it. */
  provesBest(leader: Site, lambda: number, duals: Float64Array): boolean {
    const proved = provesBound(this.polyhedron, this, lambda, duals, toleranceAt(leader));
    if (proved) this.duals = duals;
    return proved;
  }

  /** One of our ratios, as the user sees it. */
  userValue(ratio: number): number {
    return this.sense * ratio + 0;
  }

  plan({ x }: Site): Plan {
    return planAt(this.model, x);
  }

  /** The best ratio so far, with its plan if that is news. */
  news(): Pick<Progress, "value" | "x"> {
    const { best, reported } = this;
    if (!best) return {};
    this.reported = best;
    return { value: this.userValue(ratioOf(best)), ...(best !== reported && { x: toArray(best.x) }) };
  }
}

export function ratioOf({ p, d }: Site): number {
  return p / d;
}
