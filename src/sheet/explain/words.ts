import type { Sense } from "../../fractional/problem";
import { figure, listed } from "../wording";

export const SENSE_SIGNS: Record<Sense, string> = { "<=": "≤", ">=": "≥", "=": "=" };

/** The size of a rate. It holds only for small changes, so more digits would promise too much. */
export function roughly(rate: number): string {
  return `about ${figure(Math.abs(rate), 2)}`;
}

/** Enough digits to tell two numbers apart. */
export function digitsBetween(a: number, b: number, least = 4): number {
  let digits = least;
  while (digits < 12 && figure(a, digits) === figure(b, digits)) digits++;
  return digits < 12 ? digits : least;
}

/** "A, B and C", or "A, B, C and 4 more". */
export function someOf(items: readonly string[], most = 5): string {
  const shown = items.length > most ? [...items.slice(0, most - 1), `${figure(items.length - most + 1)} more`] : items;
  return listed(shown);
}

const UNITS = "hour|minute|day|week|month|shift|tonne|ton|kilo|gram|litre|liter|gallon|metre|meter|acre|hectare|pallet";
const SYMBOLS = "kg|lb|km|m2|m3|m²|m³|kWh|MWh";
const UNIT_AT_END = new RegExp(`^(.+?)[\\s,]+(?:in )?[([]?(?:(${UNITS})s?|(${SYMBOLS})|(h|hrs?))[)\\]]?$`, "i");

/** "hour of Labour" for the label "Labour (hours)", and "unit of Wood" for one that names no unit. */
export function unitOf(label: string): string {
  const match = UNIT_AT_END.exec(label);
  if (!match) return `unit of ${label}`;
  const [, thing, word, symbol] = match;
  // In "Output per hour" and "Line H", what looks like a unit is part of the name.
  const bracketed = /[)\]]$/.test(label);
  const isUnit = !/(\bper|\ba|\/)$/i.test(thing) && (bracketed || symbol !== undefined || /s$/i.test(label));
  return isUnit ? `${symbol ?? word?.toLowerCase() ?? "hour"} of ${thing}` : `unit of ${label}`;
}
