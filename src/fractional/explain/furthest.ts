import type { LpSolver } from "../../simplex/program";
import { type Form, measure, negate } from "../model";
import type { Effort } from "./effort";
import { BLUR, net } from "./interval";

const MOST_STEPS = 30;

/** a·f + b·g. */
export function combine(a: number, f: Form, b: number, g: Form): Form {
  const coefficients = new Float64Array(f.coefficients.length);
  for (let j = 0; j < coefficients.length; j++) coefficients[j] = net(a * f.coefficients[j], b * g.coefficients[j]);
  return { coefficients, constant: net(a * f.constant, b * g.constant) };
}

/** x[j] as a form. */
export function columnForm(columns: number, j: number): Form {
  return { coefficients: new Float64Array(columns).fill(1, j, j + 1), constant: 0 };
}

/**
 * The largest δ, up to `most`, with G + δ·H ≤ 0 on the whole polyhedron, given that G ≤ 0 there. Each step finds the
 * worst offender and takes the δ at which it would just comply. Undefined if the effort or the arithmetic gives out.
 */
export async function furthest(
  lp: LpSolver,
  effort: Effort,
  g: Form,
  h: Form,
  most: number,
): Promise<number | undefined> {
  for (let count = 0, delta = most; count < MOST_STEPS && effort.allows(); count++) {
    const cost = delta === Infinity ? negate(h) : combine(-1, g, -delta, h);
    const step = await effort.minimise(lp, cost.coefficients);
    if (step.status !== "optimal" && step.status !== "unbounded") break;
    const [at, weight] = step.status === "optimal" ? [step.x, 1] : [step.ray, 0];
    const [gap, rate] = [measure(g, at, weight), measure(h, at, weight)];
    const room = gap.value < -BLUR * gap.size ? -gap.value : 0;
    const offends = rate.value > BLUR * rate.size && room < delta * (rate.value - BLUR * rate.size) - BLUR * gap.size;
    if (!offends) return step.status === "optimal" ? delta : undefined;
    delta = room / rate.value;
    if (delta === 0) return 0;
  }
  return undefined;
}
