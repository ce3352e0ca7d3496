import type { Budget } from "../../simplex/budget";
import { abs, exactDot, ExactSimplex, type ExactStep, type ExactVector } from "../../simplex/exact-simplex";
import type { Work } from "../../simplex/work";
import { nonZeros } from "../endings";
import { isSmall } from "../log-limits";
import type { Model } from "../model";
import type { DinkelbachLog, DinkelbachStep, Outcome } from "../result";
import { quotient, type WholeForm, type WholeModel } from "./whole-model";

/** Dinkelbach's method on fractions. It follows `Dinkelbach.climb`, with no tolerance anywhere. */
export class ExactDinkelbach {
  private readonly lp: ExactSimplex;
  private readonly steps: DinkelbachStep[] = [];
  private start: number[] | undefined;

  constructor(
    private readonly model: Model,
    private readonly whole: WholeModel,
    budget: Budget,
  ) {
    this.lp = new ExactSimplex(whole.polyhedron, budget);
  }

  get log(): DinkelbachLog {
    const { steps, start } = this;
    return { method: "dinkelbach", steps, ...(start && { start }), pivots: this.lp.pivots };
  }

  *run(): Work<Outcome> {
    const { denominator } = this.whole;
    const low = yield* this.lp.maximise(times(denominator, -1n).coefficients);
    if (low === "infeasible") return { status: "infeasible" };
    const lowest = peak(times(denominator, -1n), low);
    if (valueAt(denominator, lowest) > 0n) return yield* this.climb(lowest, 1n);
    const highest = peak(denominator, yield* this.maximise(denominator.coefficients));
    const [negative, positive] = [valueAt(denominator, lowest) < 0n, valueAt(denominator, highest) > 0n];
    if (negative !== positive) return yield* positive ? this.climb(highest, 1n) : this.climb(lowest, -1n);
    return positive
      ? { status: "bad-denominator", positive: this.plan(highest), negative: this.plan(lowest) }
      : { status: "bad-denominator", zero: this.plan(lowest) };
  }

  /** `sign` is that of the user's denominator, which is not zero at the point `from`. */
  private *climb(from: ExactVector, sign: bigint): Work<Outcome> {
    const top = times(this.whole.numerator, this.model.goal === "max" ? sign : -sign);
    const bottom = times(this.whole.denominator, sign);
    if (isSmall(this.model.polyhedron)) this.start = this.plan(from);
    for (let leader = from; ;) {
      const [p, d] = [valueAt(top, leader), valueAt(bottom, leader)];
      const pivotsBefore = this.lp.pivots;
      const { point, ray } = yield* this.maximise(top.coefficients.map((pj, j) => d * pj - p * bottom.coefficients[j]));
      const found = ray ?? point;
      this.record(leader, found, this.lp.pivots - pivotsBefore);
      const advantage = d * valueAt(top, found) - p * valueAt(bottom, found);
      if (advantage > 0n) {
        if (valueAt(bottom, found) === 0n) return this.unbounded(from, found);
        leader = found;
      } else if (leader.weight > 0n) return this.optimal(leader);
      else if (advantage === 0n) return this.optimal(peak(bottom, { point, ray: leader }));
      else return { status: "unattained", value: this.ratio(leader), x: this.plan(from), direction: this.plan(leader) };
    }
  }

  private *maximise(gain: readonly bigint[]): Work<ExactStep> {
    const step = yield* this.lp.maximise(gain);
    if (step === "infeasible") throw new Error("A region that has a point cannot become empty.");
    return step;
  }

  private optimal(point: ExactVector): Outcome {
    return { status: "optimal", value: this.ratio(point), x: this.plan(point), ...this.parts(point) };
  }

  private unbounded(from: ExactVector, escape: ExactVector): Outcome {
    if (escape.weight > 0n) {
      const variables = nonZeros(this.model.denominator.coefficients);
      return { status: "unbounded", cause: "zero-denominator", variables, x: this.plan(escape) };
    }
    const direction = this.plan(escape);
    const variables = nonZeros(Float64Array.from(direction));
    return { status: "unbounded", cause: "ray", variables, x: this.plan(from), direction };
  }

  private record(leader: ExactVector, found: ExactVector, pivots: number): void {
    const { numerator, denominator } = this.whole;
    const [p, d] = [valueAt(numerator, leader), valueAt(denominator, leader)];
    const surplus = d * valueAt(numerator, found) - p * valueAt(denominator, found);
    const isPoint = found.weight > 0n;
    this.steps.push({
      k: this.steps.length + 1,
      lambda: this.ratio(leader),
      f: isPoint ? quotient(surplus, d * found.weight * numerator.unit) : null,
      ...this.parts(found),
      pivots,
      ...(isPoint && isSmall(this.model.polyhedron) && { x: this.plan(found) }),
    });
  }

  /** A point, or a ray with 1 as its largest rate, in the user's units. */
  private plan(at: ExactVector): number[] {
    const divisor = this.divisorOf(at);
    return at.x.map((amount) => quotient(amount, divisor));
  }

  private parts(at: ExactVector): { numerator: number; denominator: number } {
    const { numerator, denominator, unit } = this.whole;
    const part = (form: WholeForm) => quotient(valueAt(form, at) * unit, this.divisorOf(at) * form.unit);
    return { numerator: part(numerator), denominator: part(denominator) };
  }

  private ratio(at: ExactVector): number {
    const { numerator, denominator } = this.whole;
    return quotient(valueAt(numerator, at) * denominator.unit, valueAt(denominator, at) * numerator.unit);
  }

  private divisorOf({ x, weight }: ExactVector): bigint {
    return weight * this.whole.unit || x.reduce((most, rate) => (abs(rate) > most ? abs(rate) : most), 0n);
  }
}

/** The form at a point, times that point's weight, or its rate along a ray. */
function valueAt({ coefficients, constant }: WholeForm, { x, weight }: ExactVector): bigint {
  return exactDot(coefficients, x) + constant * weight;
}

function times({ coefficients, constant, unit }: WholeForm, factor: bigint): WholeForm {
  return { coefficients: coefficients.map((entry) => factor * entry), constant: factor * constant, unit };
}

/** The step's point, or if the form is not positive there but rises along the ray, a point where it is. */
function peak(form: WholeForm, { point, ray }: ExactStep): ExactVector {
  const value = valueAt(form, point);
  if (!ray || value > 0n) return point;
  const rate = valueAt(form, ray);
  const distance = -2n * value || point.weight * form.unit;
  return { x: point.x.map((amount, j) => rate * amount + distance * ray.x[j]), weight: rate * point.weight };
}
