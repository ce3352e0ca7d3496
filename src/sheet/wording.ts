import type { CellValue } from "./workbook";

export { listed } from "../fractional/listed";

/** "1 row", "2,500 rows". */
export function plural(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString("en")} ${count === 1 ? one : many}`;
}

/** A cell's text in quotes, on one line and short enough for a message. */
export function quoted(text: string): string {
  const line = text.trim().replace(/\s+/g, " ");
  return `"${line.length > 40 ? `${line.slice(0, 39)}…` : line}"`;
}

/** A number for a sentence: to `digits` significant digits, but with no digit before the point rounded away. */
export function figure(value: number, digits = 6): string {
  const size = Math.abs(value);
  if (size === 0) return "0";
  if (size < 1e-6 || size >= 1e15) return Number(value.toPrecision(digits)).toExponential();
  return formatOf(size >= 10 ** digits ? "whole" : digits).format(value);
}

// Making a format takes far longer than using it, and a table has hundreds of figures.
const FORMATS = new Map<number | "whole", Intl.NumberFormat>();

function formatOf(digits: number | "whole"): Intl.NumberFormat {
  const rounding = digits === "whole" ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: digits };
  const format = FORMATS.get(digits) ?? new Intl.NumberFormat("en-GB", rounding);
  FORMATS.set(digits, format);
  return format;
}

/** What a cell shows, with a number written by `format`. */
export function cellText(cell: CellValue, format: (value: number) => string = figure): string {
  if (typeof cell === "number") return format(cell);
  return typeof cell === "object" ? (cell?.error ?? "") : String(cell);
}
