// A model's numbers as the decimals that were typed, scaled to whole numbers, and the way back to doubles.
import { abs, type WholePolyhedron } from "../../simplex/exact-simplex";
import { denseRows } from "../../simplex/matrix";
import type { Form, Model } from "../model";

// A longer number is the rounded result of a calculation, such as 1/3. Its last digit is not to be taken at its word.
const TYPED_DIGITS = 11;
// What a few multiplications leave on a typed number, as in 3 × 0.1.
const TYPING_NOISE = 1e-15;

/** (coefficients·x + constant) / unit. */
export interface WholeForm {
  readonly coefficients: readonly bigint[];
  readonly constant: bigint;
  readonly unit: bigint;
}

/** Its variables are the user's times `unit`. */
export interface WholeModel {
  readonly polyhedron: WholePolyhedron;
  readonly numerator: WholeForm;
  readonly denominator: WholeForm;
  readonly unit: bigint;
}

/** Whether every number of the model is a short decimal, so that it is known exactly. */
export function isTyped({ polyhedron, numerator, denominator }: Model): boolean {
  const { matrix, rowLower, rowUpper, lower, upper } = polyhedron;
  const constants = Float64Array.of(numerator.constant, denominator.constant);
  const entries = matrix.value.subarray(0, matrix.start[matrix.columns]);
  return [entries, rowLower, rowUpper, lower, upper, numerator.coefficients, denominator.coefficients, constants].every(
    (values) => values.every((value) => !(Math.abs(Number(typed(value)) - value) > TYPING_NOISE * Math.abs(value))),
  );
}

export function toWholeModel({ polyhedron, numerator, denominator }: Model): WholeModel {
  const { matrix, rowLower, rowUpper, lower, upper } = polyhedron;
  const dense = denseRows(matrix);
  const places = placesOf([...lower, ...upper]);
  const rowPlaces = dense.map((row, i) => placesOf([...row, rowLower[i], rowUpper[i]]));
  const limit = (value: number, shift: number) => (Number.isFinite(value) ? shifted(value, shift) : null);
  const limits = (bounds: Float64Array, ofRows: Float64Array) => [
    ...Array.from(bounds, (value) => limit(value, places)),
    ...Array.from(ofRows, (value, i) => limit(value, places + rowPlaces[i])),
  ];
  return {
    polyhedron: {
      rows: dense.map((row, i) => row.map((value) => shifted(value, rowPlaces[i]))),
      lower: limits(lower, rowLower),
      upper: limits(upper, rowUpper),
    },
    numerator: toWholeForm(numerator, places),
    denominator: toWholeForm(denominator, places),
    unit: 10n ** BigInt(places),
  };
}

/** top / bottom as a double, however long the two are. */
export function quotient(top: bigint, bottom: bigint): number {
  const bits = (value: bigint) => 4 * abs(value).toString(16).length;
  const shift = Math.max(0, 80 + bits(bottom) - bits(top));
  return Number((top << BigInt(shift)) / bottom) * 2 ** -(shift >> 1) * 2 ** ((shift >> 1) - shift) + 0;
}

function toWholeForm({ coefficients, constant }: Form, variablePlaces: number): WholeForm {
  const places = placesOf([...coefficients, constant]);
  return {
    coefficients: Array.from(coefficients, (value) => shifted(value, places)),
    constant: shifted(constant, places + variablePlaces),
    unit: 10n ** BigInt(places + variablePlaces),
  };
}

function typed(value: number): string {
  return value.toExponential(TYPED_DIGITS - 1);
}

/** value = digits × 10^power. */
function split(value: number): { digits: string; power: number } {
  const [mantissa, exponent] = Number(typed(value)).toExponential().split("e");
  const [whole, fraction = ""] = mantissa.split(".");
  return { digits: whole + fraction, power: Number(exponent) - fraction.length };
}

/** The most decimal places that any of these has. */
function placesOf(values: readonly number[]): number {
  return values.reduce((most, value) => (Number.isFinite(value) ? Math.max(most, -split(value).power) : most), 0);
}

function shifted(value: number, places: number): bigint {
  const { digits, power } = split(value);
  return BigInt(digits) * 10n ** BigInt(power + places);
}
