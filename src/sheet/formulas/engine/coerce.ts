import { quoted } from "../../wording";
import type { Amount } from "../algebra/fraction";
import { BAD_VALUE, NOT_CONSTANT, fail, isFailure, refuse, varies, type Constant, type Scalar } from "./value";

const PLAIN_NUMBER = /^\s*([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)\s*(%?)\s*$/i;

// A date, a time, money or grouped digits: what Excel makes of these depends on the user's regional settings.
const REGIONAL =
  /^(?=.*\d)(?:[\s\d.,:/%()+\p{Sc}-]|jan\w*|feb\w*|mar\w*|apr\w*|may|ju[nl]\w?|aug\w*|sep\w*|oct\w*|nov\w*|dec\w*|[ap]m)+$/iu;

// No date or amount is longer, and the pattern above slows down on long text.
const LONGEST_NUMBER = 32;

const ALPHABET = new Intl.Collator("en", { sensitivity: "accent" });

/** Excel shows, and compares, 15 significant digits. */
export function shown(number: number): number {
  return Number.isInteger(number) ? number : Number(number.toPrecision(15));
}

/** The number that text spells in the same way everywhere, if it does. */
export function plainNumber(text: string): number | undefined {
  const match = PLAIN_NUMBER.exec(text);
  return match ? Number(match[1]) / (match[2] ? 100 : 1) : undefined;
}

/** As `plainNumber`, but refuses text that Excel may or may not take for a number. */
export function numberIn(text: string): number | undefined {
  const number = plainNumber(text);
  if (number !== undefined || text.length > LONGEST_NUMBER || !REGIONAL.test(text)) return number;
  return refuse(`uses the text ${quoted(text)} as a number, and its meaning depends on regional settings`);
}

export function toConstant(value: Scalar): Constant {
  if (isFailure(value)) fail(value);
  return varies(value) ? fail(NOT_CONSTANT) : value;
}

export function toNumber(value: Scalar): number {
  const constant = toConstant(value);
  return typeof constant === "string" ? (numberIn(constant) ?? fail(BAD_VALUE)) : Number(constant);
}

export function toAmount(value: Scalar): Amount {
  return typeof value === "number" || varies(value) ? value : toNumber(value);
}

export function toText(value: Scalar): string {
  const constant = toConstant(value);
  if (typeof constant === "string" || constant === null) return constant ?? "";
  return String(typeof constant === "number" ? shown(constant) : constant).toUpperCase();
}

export function toLogical(value: Scalar): boolean {
  const constant = toConstant(value);
  if (typeof constant !== "string") return Boolean(constant);
  return /^(true|false)$/i.test(constant) ? /^t/i.test(constant) : fail(BAD_VALUE);
}

/** Excel's order: numbers, then text in any letter case, then FALSE and TRUE. A blank is the other's kind of nothing. */
export function compare(first: Constant, second: Constant): number {
  const [a, b] = [first ?? nothingLike(second), second ?? nothingLike(first)];
  if (typeof a !== typeof b) return rank(a) - rank(b);
  if (typeof a === "string" && typeof b === "string") return a === b ? 0 : ALPHABET.compare(a, b);
  return Math.sign(shown(Number(a)) - shown(Number(b)));
}

const nothingLike = (value: Constant) => (typeof value === "string" ? "" : typeof value === "boolean" ? false : 0);
const rank = (value: Constant) => ["number", "string", "boolean"].indexOf(typeof value);
