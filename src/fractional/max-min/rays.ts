// What the ratios can do far from any plan, or next to a zero denominator, where no step of the method can follow.
import type { Polyhedron } from "../../simplex/program";
import { lostWay } from "../endings";
import { type FormLimits, surplus } from "../extend";
import { type Form, negate, valueAt } from "../model";
import { Halted, type Programs } from "./programs";
import { moves, type Ratios, scaleOf, worstAlong, worstAt } from "./worst-ratio";

// How closely the best ray's value is found.
const RAY_PRECISION = 1e-10;
// As a multiple of the value so far, which may be near zero when the best is not.
const LONGEST_STRIDE = 2 ** 18;
// A sum this much smaller than its terms is rounding error.
const CANCELLED = 1e-14;

/** A ray, and the lowest limit of the ratios that it moves. */
export interface Runaway {
  readonly ray: Float64Array;
  readonly value: number;
}

/** Rays and plans at which numerators are positive while denominators are zero. Between them they lift every ratio. */
export interface Escape {
  readonly rays: Float64Array[];
  readonly points: Float64Array[];
}

export class Rays {
  private readonly cone: Polyhedron;

  /** `start` is a plan at which every denominator is positive. */
  constructor(
    private readonly polyhedron: Polyhedron,
    private readonly start: Float64Array,
    private readonly programs: Programs,
  ) {
    const flatten = (limits: Float64Array) => limits.map((limit) => (Number.isFinite(limit) ? 0 : limit));
    const { matrix, rowLower, rowUpper, lower, upper } = polyhedron;
    this.cone = {
      matrix,
      rowLower: flatten(rowLower),
      rowUpper: flatten(rowUpper),
      lower: flatten(lower),
      upper: flatten(upper),
    };
  }

  /**
   * How every ratio can grow without limit, if it can. Each round sends some ratios to infinity and leaves the rest at
   * 0/0, from where ever smaller moves can do the same for those.
   */
  async escape(ratios: Ratios): Promise<Escape | undefined> {
    const escape: Escape = { rays: [], points: [] };
    for (let rest = ratios; rest.length > 0;) {
      const ray = await this.liftAtZero(rest, 0);
      const x = ray ?? (await this.liftAtZero(rest, 1));
      if (!x) return undefined;
      (ray ? escape.rays : escape.points).push(x);
      rest = rest.filter(({ numerator }) => valueAt(numerator, x, ray ? 0 : 1) <= 0);
    }
    return escape;
  }

  /** Any ray that moves some ratios and leaves none of them worse than the worst at the start. */
  any(ratios: Ratios): Promise<Runaway | undefined> {
    return this.reaching(ratios, worstAt(ratios, this.start));
  }

  /** The best such ray. Its value is raised in strides, which grow after a success and shrink after a failure. */
  async best(ratios: Ratios): Promise<Runaway | undefined> {
    let best = await this.any(ratios);
    for (let stride = LONGEST_STRIDE; best && best.value < Infinity && stride >= RAY_PRECISION;) {
      const rise = stride * scaleOf(ratios, best.value);
      // A ratio that the ray hardly moves magnifies the program's rounding, so half of the rise counts as success.
      const better: Runaway | undefined = await this.reaching(ratios, best.value + rise, rise / 2);
      stride = better ? Math.min(2 * stride, LONGEST_STRIDE) : stride / 8;
      best = better ?? best;
    }
    return best;
  }

  /** A ray along which no ratio that it moves ends below `level`, give or take the shortfall. */
  private async reaching(ratios: Ratios, level: number, shortfall?: number): Promise<Runaway | undefined> {
    await this.programs.breathe();
    const scale = scaleOf(ratios, level);
    const rows: FormLimits[] = ratios.map((ratio) => ({
      form: rate(surplus(ratio, level)),
      lower: 0,
      upper: Infinity,
    }));
    const growth = await this.total(ratios, (ratio) => ratio.denominator);
    const gain = await this.total(ratios, (ratio) => surplus(ratio, level - scale));
    const program = await this.programs.withRows(this.cone, [...rows, { form: growth, lower: -Infinity, upper: 1 }]);
    const outcome = await this.programs.minimise(program, negate(gain).coefficients);
    // Just above the best ray's value, the program is too nearly solvable for a proof either way. No harm comes of
    // missing a ray here: the steps that follow would be unbounded, or would find the plans along it.
    if (outcome.status !== "optimal" && outcome.status !== "unbounded") return undefined;
    const ray = outcome.status === "optimal" ? outcome.x : outcome.ray;
    const value = worstAlong(ratios, ray);
    const reaches =
      value >= level - (shortfall ?? (RAY_PRECISION / 2) * scale) && ratios.some((ratio) => moves(ratio, ray));
    return reaches ? { ray, value } : undefined;
  }

  /** A plan, or with weight 0 a ray, where every denominator is zero, no numerator is negative, and one is positive. */
  private async liftAtZero(ratios: Ratios, weight: 0 | 1): Promise<Float64Array | undefined> {
    const part = weight === 0 ? rate : (form: Form) => form;
    const rows = ratios.flatMap(({ numerator, denominator }) => [
      { form: part(numerator), lower: 0, upper: Infinity },
      { form: part(denominator), lower: -Infinity, upper: 0 },
    ]);
    const program = await this.programs.withRows(weight === 0 ? this.cone : this.polyhedron, rows);
    const gain = await this.total(ratios, (ratio) => ratio.numerator);
    const outcome = await this.programs.minimise(program, negate(gain).coefficients);
    if (outcome.status === "infeasible") return undefined;
    if (outcome.status !== "optimal" && outcome.status !== "unbounded") throw new Halted(lostWay(outcome));
    const x = outcome.status === "unbounded" && weight === 0 ? outcome.ray : outcome.x;
    return ratios.some(({ numerator }) => valueAt(numerator, x, weight) > 0) ? x : undefined;
  }

  /** The sum of a form's rates over the ratios, each as a share of its denominator at the start. */
  private async total(ratios: Ratios, formOf: (ratio: Ratios[number]) => Form): Promise<Form> {
    const coefficients = new Float64Array(this.start.length);
    const sizes = new Float64Array(this.start.length);
    for (const ratio of ratios) {
      await this.programs.breathe();
      const unit = valueAt(ratio.denominator, this.start);
      formOf(ratio).coefficients.forEach((entry, j) => {
        coefficients[j] += entry / unit;
        sizes[j] += Math.abs(entry / unit);
      });
    }
    return {
      coefficients: coefficients.map((sum, j) => (Math.abs(sum) > CANCELLED * sizes[j] ? sum : 0)),
      constant: 0,
    };
  }
}

function rate({ coefficients }: Form): Form {
  return { coefficients, constant: 0 };
}
