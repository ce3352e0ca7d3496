import type { Coefficients } from "../problem";

/** A constraint's coefficient for every variable. An index that is listed twice counts twice. */
export function denseRow(coefficients: Coefficients, variables: number): Float64Array {
  const row = new Float64Array(variables);
  if (Array.isArray(coefficients)) row.set(coefficients);
  else coefficients.indices.forEach((j, k) => (row[j] += coefficients.values[k]));
  return row;
}
