import type { Goal, Sense } from "../../fractional/problem";
import type { CellValue } from "../workbook";
import { isPlainNumber, readingsOf } from "./number";

/** Letter case, spaces, full stops, hyphens between words and a closing colon do not matter. */
function squeezed(text: string): string {
  return text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[‐-―−]/g, "-")
    .replace(/(?<=\p{L})-(?=\p{L})|[\s._'"’\u200b]|\ufe0f|:\s*$/gu, "");
}

/** A parser for the words of each meaning, which are parted by commas. */
function vocabulary<T>(meanings: readonly (readonly [T, string])[]): (cell: CellValue) => T | undefined {
  const table = new Map(
    meanings.flatMap(([meaning, words]) => words.split(",").map((word) => [squeezed(word), meaning])),
  );
  // Most cells that are asked about are numbers or numbered labels, and most vocabularies have no digits.
  const hasDigits = meanings.some(([, words]) => /\d/.test(words));
  return (cell) => {
    if (cell === null || typeof cell === "object") return undefined;
    const text = String(cell);
    return table.get(text) ?? (hasDigits || !/\d/.test(text) ? table.get(squeezed(text)) : undefined);
  };
}

const MAX = "max, maximum";
const MIN = "min, minimum";

const plainSense = vocabulary<Sense>([
  ["<=", `<=, =<, ≤, ≦, ⩽, <, le, leq, lte, l, at most, up to, no more than, not more than, not above, ${MAX}`],
  ["<=", "less, less than, less or equal, less than or equal, less than or equal to, is at most, < or =, not exceed"],
  ["<=", "no greater than, not greater than, not to exceed, must not exceed, cannot exceed, must be at most, at max"],
  ["<=", "is less than or equal to, smaller than or equal to, less or equal to, or less, </=, höchstens, au plus"],
  [
    ">=",
    `>=, =>, ≥, ≧, ⩾, >, ge, geq, gte, g, at least, no less than, not less than, no fewer than, not below, ${MIN}`,
  ],
  [">=", "more than, greater, greater than, greater or equal, greater than or equal, greater than or equal to"],
  [">=", "is at least, more than or equal to, > or =, must be at least, is greater than or equal to, or more, >/="],
  [">=", "greater or equal to, mindestens, au moins"],
  ["=", "=, ==, eq, e, equal, equals, equal to, is equal to, exactly, exact, must equal"],
]);

/** A sense, alone or with the same again in brackets, as in "at most (<=)". */
export function parseSense(cell: CellValue): Sense | undefined {
  const both = typeof cell === "string" && cell.includes("(") && /^([^(]+)\(([^)]+)\)\s*$/.exec(cell);
  if (!both) return plainSense(cell);
  return plainSense(both[1]) === plainSense(both[2]) ? plainSense(both[1]) : undefined;
}

/** Whether a sense leaves out the limit itself, which a linear model cannot do. */
export const isStrict = vocabulary([[true, "<, >, less, less than, more than, greater, greater than"]]);

export const parseGoal = vocabulary<Goal>([
  ["max", `${MAX}, maximise, maximize, maximising, maximizing, maximisation, maximization, highest, largest, biggest`],
  [
    "max",
    "greatest, most, as high as possible, as large as possible, maximiser, maximieren, maximizar, maks, maksimum",
  ],
  ["min", `${MIN}, minimise, minimize, minimising, minimizing, minimisation, minimization, lowest, smallest, least`],
  ["min", "as low as possible, as small as possible, minimiser, minimieren, minimizar"],
]);

export const parseWholeness = vocabulary<"any" | "whole" | "binary">([
  ["whole", "yes, y, true, 1, x, ✓, ✔, ☑, ✅, int, integer, integers, whole, whole number, whole numbers, i, ja, oui"],
  ["binary", "binary, bin, b, yes/no, yes or no, yes-no, y/n, 0/1, 0-1, 0 or 1, bool, boolean, on/off"],
  ["any", "no, n, false, 0, -, ☐, continuous, cont, c, real, any, decimal, fraction, fractional, none, nein, non"],
]);

/** "No bound", with the side that it is on when it has a sign. */
export const parseNoBound = vocabulary<"lower" | "upper" | "either">([
  ["either", "none, no, free, no bound, no limit, unbounded, unlimited, unrestricted, unconstrained, urs, any, open"],
  ["either", "∞, inf, infinity, infinite, ±∞, no cap"],
  ["lower", "-∞, -inf, -infinity, minus infinity, no lower bound, no lower limit, no minimum, no min"],
  ["upper", "+∞, +inf, +infinity, no upper bound, no upper limit, no maximum, no max"],
]);

export const parseReturns = vocabulary<"constant" | "variable">([
  ["constant", "constant, constant returns, constant returns to scale, crs, ccr"],
  ["variable", "variable, variable returns, variable returns to scale, vrs, bcc"],
]);

export const parseOrientation = vocabulary<"input" | "output">([
  ["input", "input, inputs, in, input-oriented, input orientation"],
  ["output", "output, outputs, out, output-oriented, output orientation"],
]);

export const parseMethod = vocabulary<"auto" | "charnes-cooper" | "dinkelbach">([
  ["auto", "auto, automatic"],
  ["charnes-cooper", "charnes-cooper, cc"],
  ["dinkelbach", "dinkelbach"],
]);

export const isClosed = vocabulary([[true, "x, ×, ✗, ✕, n/a, na, closed, no route, blocked, not allowed"]]);
export const isDash = vocabulary([[true, "-, --, ---"]]);
export const isNotApplicable = vocabulary([[true, "n/a, na"]]);
const isPlaceholder = vocabulary([
  [true, "tbd, tba, tbc, todo, unknown, missing, pending, none, nil, null, nan, xx, xxx"],
]);

/**
 * What a cell looks like, for telling labels from data. A "code" is text that starts as a number does, such as
 * "10 mm"; "other" stands where a number should, such as "tbd" or an error.
 */
export function kindOf(cell: CellValue): "blank" | "number" | "label" | "code" | "other" {
  if (cell === null) return "blank";
  if (typeof cell !== "string") return typeof cell === "number" ? "number" : "other";
  if (isPlainNumber(cell) || readingsOf(cell)) return "number";
  if (!/[\p{L}\p{N}]/u.test(cell) || isClosed(cell) || isPlaceholder(cell) || /^#[A-Z/0]+[!?]?$/.test(cell))
    return "other";
  return /^[\s\p{Sc}(+\-−.,~<>≈]*\d/u.test(cell) ? "code" : "label";
}
