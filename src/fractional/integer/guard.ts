import type { MarginRow } from "../extend";
import type { Form, Quotient } from "../model";

// How many times more a guarded step asks of P − λ·D than of D, so that it is seldom D that holds it back.
const GUARD_SLOPE = 100;

/** Goes with the row P − λ·D ≥ t·weight, so that a positive margin t also means a positive denominator. */
export function guardRow(ratio: Quotient, lambda: number, weight: number): MarginRow {
  return { form: ratio.denominator, weight: weight / (GUARD_SLOPE * (Math.abs(lambda) + typicalRatio(ratio))) };
}

/** The size of a ratio of the model's own numbers. */
export function typicalRatio({ numerator, denominator }: Quotient): number {
  return sizeAtOnes(numerator) / sizeAtOnes(denominator) || 1;
}

/** The sum of the magnitudes of the form's own numbers. */
export function sizeAtOnes({ coefficients, constant }: Form): number {
  let size = Math.abs(constant);
  for (let j = 0; j < coefficients.length; j++) size += Math.abs(coefficients[j]);
  return size;
}
