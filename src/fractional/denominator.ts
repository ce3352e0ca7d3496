import { floats } from "../simplex/arrays";
import type { LpSolver, Polyhedron } from "../simplex/program";
import { type Form, measure, negate, toArray, valueAt } from "./model";
import { failure, type Halt, haltFor, isFeasible, provesBound } from "./proof";

/** The denominator never has the other sign. It may still touch zero, or be zero throughout. */
interface Signed {
  readonly status: "signed";
  readonly sign: 1 | -1;
}

interface BothSigns {
  readonly status: "bad-denominator";
  readonly positive: number[];
  readonly negative: number[];
}

/** A feasible point, and whether the form is positive there. If it is not, it is positive nowhere. */
interface Peak {
  readonly status: "found";
  readonly x: Float64Array;
  readonly positive: boolean;
}

/** Finds the denominator's sign on the polyhedron. This takes no linear program when the bounds settle it. */
export async function denominatorSign(
  form: Form,
  polyhedron: Polyhedron,
  lp: LpSolver,
): Promise<Signed | BothSigns | Halt> {
  if (boundsProveSign(form, polyhedron, 1)) return { status: "signed", sign: 1 };
  if (boundsProveSign(form, polyhedron, -1)) return { status: "signed", sign: -1 };
  const low = await seekPositive(negate(form), polyhedron, lp);
  if (low.status !== "found") return low;
  if (!low.positive) return { status: "signed", sign: 1 };
  const high = await seekPositive(form, polyhedron, lp);
  if (high.status !== "found") return high;
  if (!high.positive) return { status: "signed", sign: -1 };
  return { status: "bad-denominator", positive: toArray(high.x), negative: toArray(low.x) };
}

/** Maximises the form, to find a point where it is positive or a proof that there is none. */
export async function seekPositive(form: Form, polyhedron: Polyhedron, lp: LpSolver): Promise<Peak | Halt> {
  const step = await lp.minimise(negate(form).coefficients);
  if (step.status !== "optimal" && step.status !== "unbounded") return haltFor(polyhedron, step);
  const x = step.status === "optimal" ? step.x : walkUntilPositive(form, step.x, step.ray);
  const positive = valueAt(form, x) > 0;
  const proven =
    positive ||
    (step.status === "optimal" && provesBound(polyhedron, { numerator: form, denominator: form }, 0, step.duals));
  if (proven && isFeasible(polyhedron, x)) return { status: "found", x, positive };
  return failure("the sign of the denominator could not be confirmed");
}

/** A point of the ray from x where the form, which rises along that ray, is clearly positive. */
export function walkUntilPositive(form: Form, x: Float64Array, ray: Float64Array): Float64Array {
  const { value, size } = measure(form, x);
  if (value > 0) return x;
  const distance = (2 * size) / valueAt(form, ray, 0) || 1;
  return x.map((amount, j) => amount + distance * ray[j]);
}

function boundsProveSign(form: Form, { lower, upper }: Polyhedron, sign: 1 | -1): boolean {
  const { coefficients } = form;
  const worst = floats(coefficients.length);
  for (let j = 0; j < worst.length; j++) {
    if (coefficients[j] !== 0) worst[j] = sign * coefficients[j] > 0 ? lower[j] : upper[j];
  }
  return sign * valueAt(form, worst) >= 0;
}
