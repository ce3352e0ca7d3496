import { isSmall } from "./log-limits";
import { parametricCost } from "./model";
import type { StandardForm } from "./standard-form";

/** The cost to minimise for Dinkelbach's starting point. A small model starts anywhere, as in a textbook. */
export function startingCost(form: StandardForm): Float64Array {
  const p = form.numerator.coefficients;
  const d = form.denominator.coefficients;
  if (isSmall(form.polyhedron)) return new Float64Array(p.length);
  let top = 0;
  let bottom = 0;
  for (let j = 0; j < p.length; j++) {
    top += p[j];
    bottom += Math.abs(d[j]);
  }
  return parametricCost(form, bottom > 0 ? top / bottom : 0);
}
