import type { CellValue } from "../workbook";
import { readingsOf } from "./number";

// Totals in a file of text are rounded as they were shown.
const SHOWN_PRECISION = 1e-3;

/** A cell's value for a rough comparison, with 0 for anything that is not a number. */
export function roughValue(cell: CellValue): number {
  const readings = typeof cell === "string" ? readingsOf(cell) : null;
  return typeof cell === "number" ? cell : (readings?.["."] ?? readings?.[","] ?? 0);
}

export function showsValue(cell: CellValue, value: number): boolean {
  return Math.abs(value - roughValue(cell)) <= SHOWN_PRECISION * Math.abs(value);
}
