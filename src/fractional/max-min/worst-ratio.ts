// Throughout this folder the ratios are in standard form: the lowest is to be raised, and no denominator is negative.
import { surplus, type MarginRow } from "../extend";
import { typicalRatio } from "../integer/guard";
import { type Quotient, valueAt } from "../model";

export type Ratios = readonly Quotient[];

// A ratio this much smaller than is typical of its own numbers counts as near zero, where error is judged absolutely.
const NEAR_ZERO = 1e-4;

/** The lowest ratio at x, or −∞ if one of them is not defined there. */
export function worstAt(ratios: Ratios, x: Float64Array): number {
  let worst = Infinity;
  for (const { numerator, denominator } of ratios) {
    const d = valueAt(denominator, x);
    worst = Math.min(worst, d > 0 ? valueAt(numerator, x) / d : -Infinity);
  }
  return worst;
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

/** Pᵢ − λ·Dᵢ ≥ t·Dᵢ(x). Dividing each row by its denominator at x is what makes the method converge quickly. */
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
