// Throughout this folder the ratios are in standard form: the lowest is to be raised, and no denominator is negative.
import { dot } from "../../simplex/matrix";
import { surplus, type MarginRow } from "../extend";
import { typicalRatio } from "../integer/guard";
import { measure, type Quotient, valueAt } from "../model";

export type Ratios = readonly Quotient[];

// A ratio this much smaller than is typical of its own numbers counts as near zero, where error is judged absolutely.
const NEAR_ZERO = 1e-4;
// The error in a sum, as a share of its terms, and the share of a ratio below which an error does not matter.
const ROUNDING = Number.EPSILON;
const NEGLIGIBLE = 1e-13;

/** The lowest ratio at x, or −∞ if one of them is not defined there. */
export function worstAt(ratios: Ratios, x: Float64Array): number {
  return ratios.reduce((worst, ratio) => Math.min(worst, assuredValue(ratio, x)), Infinity);
}

/** Next to 0/0, rounding error can pass for a good ratio. So where it is not negligible, it is taken off. */
function assuredValue(ratio: Quotient, x: Float64Array): number {
  const { numerator, denominator } = ratio;
  const [p, d] = [measure(numerator, x), measure(denominator, x)];
  if (d.value <= 0) return -Infinity;
  const value = (dot(numerator.coefficients, x) + numerator.constant) / d.value;
  const error = (ROUNDING * (p.size + Math.abs(value) * d.size)) / d.value;
  const negligible = error <= NEGLIGIBLE * Math.abs(value) || error <= NEGLIGIBLE * typicalRatio(ratio);
  return negligible ? value : value - error;
}

/** Whether going along the ray changes the ratio's numerator or denominator. */
export function moves({ numerator, denominator }: Quotient, ray: Float64Array): boolean {
  return valueAt(numerator, ray, 0) !== 0 || valueAt(denominator, ray, 0) !== 0;
}

/** The lowest limit, far along the ray, of the ratios that it moves. The others count only if `from` is given. */
export function worstAlong(ratios: Ratios, ray: Float64Array, from?: Float64Array): number {
  let worst = Infinity;
  for (const ratio of ratios) {
    if (moves(ratio, ray)) {
      worst = Math.min(worst, valueAt(ratio.numerator, ray, 0) / Math.max(0, valueAt(ratio.denominator, ray, 0)));
    } else if (from) worst = Math.min(worst, worstAt([ratio], from));
  }
  return worst;
}

/** The size against which a change in a worst ratio of `level` is judged. */
export function scaleOf(ratios: Ratios, level: number): number {
  return Math.abs(level) + NEAR_ZERO * ratios.reduce((least, ratio) => Math.min(least, typicalRatio(ratio)), Infinity);
}

/** Pᵢ − λ·Dᵢ ≥ t·Dᵢ(x). These weights are the normalisation that makes the method converge quickly. */
export function surplusRows(ratios: Ratios, lambda: number, x: Float64Array): MarginRow[] {
  return ratios.map((ratio) => ({ form: surplus(ratio, lambda), weight: valueAt(ratio.denominator, x) }));
}

/** a + factor·b. */
export function plus(a: Float64Array, factor: number, b: Float64Array): Float64Array {
  return a.map((amount, j) => amount + factor * b[j]);
}

/** The point that is `share` of the way from a to b. */
export function between(a: Float64Array, b: Float64Array, share: number): Float64Array {
  return a.map((amount, j) => amount + share * (b[j] - amount));
}
