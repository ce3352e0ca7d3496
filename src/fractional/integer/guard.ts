import type { MarginRow } from "../extend";
import { type Quotient, sizeAt } from "../model";

// How many times more a guarded step asks of P − λ·D than of D, so that it is seldom D that holds it back.
const GUARD_SLOPE = 100;

/** Goes with the row P − λ·D ≥ t·weight, so that a positive margin t also means a positive denominator. */
export function guardRow(ratio: Quotient, lambda: number, weight: number): MarginRow {
  return { form: ratio.denominator, weight: weight / (GUARD_SLOPE * (Math.abs(lambda) + typicalRatio(ratio))) };
}

/** The size of a ratio of the model's own numbers. */
export function typicalRatio({ numerator, denominator }: Quotient): number {
  const ones = new Float64Array(numerator.coefficients.length).fill(1);
  return sizeAt(numerator, ones) / sizeAt(denominator, ones) || 1;
}
