// The denominator's sign is judged on the whole-number plans, which may keep one sign where the relaxation does not.
import { denominatorSign, walkUntilPositive } from "../denominator";
import { withRows } from "../extend";
import { type Form, negate, toArray, valueAt } from "../model";
import { failure } from "../proof";
import { Mip } from "./mip";

export async function wholeSign(form: Form, mip: Mip): ReturnType<typeof denominatorSign> {
  const relaxed = await denominatorSign(form, mip.polyhedron, mip.relaxation);
  if (relaxed.status !== "bad-denominator") return relaxed;
  const low = await seekWholePositive(negate(form), mip);
  if (low.status !== "found") return low;
  if (!low.positive) return { status: "signed", sign: 1 };
  const high = await seekWholePositive(form, mip);
  if (high.status !== "found") return high;
  if (!high.positive) return { status: "signed", sign: -1 };
  return { status: "bad-denominator", positive: toArray(high.x), negative: toArray(low.x) };
}

/** A whole-number plan, and whether the form is positive there. If it is not, it is positive at none. */
export async function seekWholePositive(form: Form, mip: Mip) {
  let peak = await mip.minimise(negate(form).coefficients);
  if (peak.status === "unbounded") {
    const reachable = valueAt(form, walkUntilPositive(form, peak.x, peak.ray));
    peak = await atLeast(mip, form, reachable).minimise(form.coefficients, { hasty: true });
  }
  if (peak.status === "optimal") return { status: "found", x: peak.x, positive: valueAt(form, peak.x) > 0 } as const;
  return peak.status === "unbounded" ? failure("the sign of the denominator could not be confirmed") : peak;
}

/** The plans at which the form is at least `least`. */
export function atLeast(mip: Mip, form: Form, least: number): Mip {
  return new Mip(withRows(mip.polyhedron, [{ form, lower: least, upper: Infinity }]), mip.whole, mip.budget);
}
