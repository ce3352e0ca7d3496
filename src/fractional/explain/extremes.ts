import type { Budget } from "../../simplex/budget";
import type { MipOutcome } from "../integer/mip";
import { planAt } from "../model";
import type { Site, StandardForm } from "../standard-form";
import type { Explanation, Extreme } from "./explanation";
import { combine } from "./furthest";
import { breathe, reached } from "./interruption";
import { BLUR } from "./interval";

/** A solver of linear programs, with whole numbers or without. */
export interface Minimiser {
  minimise(cost: Float64Array): Promise<MipOutcome>;
}

/** A solver pauses only in a long solve. This one may also pause between short ones. */
export function pausing(lp: Minimiser, budget: Budget): Minimiser {
  return {
    async minimise(cost) {
      await breathe(budget);
      const outcome = await lp.minimise(cost);
      await breathe(budget);
      return outcome;
    },
  };
}

/** The aim of making p·P + d·D large, in the standard form. */
export interface Aim {
  readonly p: number;
  readonly d: number;
}

// The weights to try for a second aim. One must be too small to sway the first aim, and large enough to be seen.
const TIE_BREAKS = [1e-3, 1e-5, 1e-7];

/** The best point for an aim, or a ray along which it has no best. */
export async function pursue(lp: Minimiser, form: StandardForm, { p, d }: Aim): Promise<Site> {
  const step = reached(await lp.minimise(combine(-p, form.numerator, -d, form.denominator).coefficients));
  return step.status === "optimal" ? form.visit(step.x) : form.visit(step.ray, 0);
}

/** Whether b is better than a for an aim, by more than rounding error. */
export function beats(b: Site, a: Site, { p, d }: Aim): boolean {
  const size = Math.abs(p) * (a.pSize + b.pSize) + Math.abs(d) * (a.dSize + b.dSize);
  return p * (b.p - a.p) + d * (b.d - a.d) > BLUR * size;
}

/** Of the best points for the first aim, the best for the second. `best` gives the sizes of P and D. */
export async function pursueInTurn(
  lp: Minimiser,
  form: StandardForm,
  best: Site,
  first: Aim,
  second: Aim,
): Promise<Site> {
  const top = await pursue(lp, form, first);
  if (top.weight === 0) return top;
  const sizeOf = ({ p, d }: Aim) => Math.abs(p) * (best.pSize || 1) + Math.abs(d) * best.dSize;
  for (const share of TIE_BREAKS) {
    const weight = (share * sizeOf(first)) / sizeOf(second);
    const site = await pursue(lp, form, { p: first.p + weight * second.p, d: first.d + weight * second.d });
    if (site.weight === 1 && !beats(top, site, first)) return site;
  }
  return top;
}

/** The plans that are best for the numerator alone and for the denominator alone. */
export async function explainExtremes(lp: Minimiser, form: StandardForm, best: Site): Promise<Explanation> {
  const [forP, forD] = [
    { p: 1, d: 0 },
    { p: 0, d: -form.sense },
  ];
  const describe = async (of: Extreme["of"], first: Aim, second: Aim, largest: boolean): Promise<Extreme> => {
    const site = await pursueInTurn(lp, form, best, first, second);
    const aim = largest ? "largest" : "smallest";
    if (site.weight === 0) return { of, aim, plan: null };
    // Where the best-ratio plan does as well, showing some other plan would suggest a choice that is not there.
    const same = !beats(site, best, first) && !beats(site, best, second);
    const { x, numerator, denominator } = planAt(form.model, (same ? best : site).x);
    return { of, aim, plan: { x, numerator, denominator } };
  };
  const upright = form.sense === form.sign;
  return {
    extremes: [await describe("numerator", forP, forD, upright), await describe("denominator", forD, forP, !upright)],
  };
}
