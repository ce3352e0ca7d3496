import { ACCEPTED_ERROR } from "../../simplex/certificate";
import type { Envelope } from "./envelopment";
import type { UnitTable } from "./unit-table";

/**
 * Whether the peers really do as well as the scaled unit, and the prices show that no better factor is possible.
 * That no unit lies beyond the prices' face is known already: it is what ended the pivots.
 */
export function isProved(table: UnitTable, unit: number, { factor, peers }: Envelope, prices: Float64Array): boolean {
  const own = table.column(unit);
  const mix = table.mix(peers);
  let gap = 0;
  let terms = 0;
  for (let i = 0; i < table.rows; i++) {
    const limit = table.isScaled(i) && own[i] !== 0 ? factor * own[i] : own[i];
    const excess = i < table.measures ? mix[i] - limit : Math.abs(mix[i] - limit);
    if (!(excess <= ACCEPTED_ERROR * Math.abs(limit))) return false;
    gap += prices[i] * limit;
    terms += Math.abs(prices[i] * limit);
  }
  return Math.abs(gap) <= ACCEPTED_ERROR * terms;
}
