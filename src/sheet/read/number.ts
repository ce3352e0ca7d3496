import type { Culture } from "../workbook";

export type DecimalMark = "." | ",";

/** What a text is worth if its decimal mark is a point, and if it is a comma. Null where it cannot be so written. */
export type Readings = Readonly<Record<DecimalMark, number | null>>;

// No number that people type is longer, and the patterns below never see a long text.
const LONGEST = 80;

const CODES =
  "USD|EUR|GBP|CHF|JPY|CNY|RMB|INR|IDR|CAD|AUD|NZD|SGD|HKD|SEK|NOK|DKK|PLN|CZK|HUF|BRL|MXN|ZAR|RUB|TRY|KRW|MYR";
const CURRENCY = `(?:(?:US|AU|CA|NZ|HK|MX|[ACRS])?\\p{Sc}|${CODES}|(?:Rp|Rs|kr|Fr)\\.?|zł|Kč|円|元)`;
const CURRENCY_AT_AN_END = new RegExp(`^([(+-]? ?)${CURRENCY}|${CURRENCY}( ?[)-]?)$`, "iu");

const DIGITS: Record<DecimalMark, RegExp> = { ".": digitsPattern("\\.", ","), ",": digitsPattern(",", "\\.") };

/** Whole digits (plain, in threes, or in the Indian twos and a three), then decimals, then an exponent. */
function digitsPattern(decimal: string, group: string): RegExp {
  const whole = `\\d*|[1-9]\\d{0,2}(?<mark>[${group} '])(?:(?:\\d{3}\\k<mark>)*|(?:\\d{2}\\k<mark>)+)\\d{3}`;
  return new RegExp(`^(?<whole>${whole})(?:${decimal}(?<decimals>\\d*))?(?:e(?<exponent>[+-]?\\d{1,3}))?$`, "i");
}

/** Both readings of a number stored as text, or null if it is not one. */
export function readingsOf(text: string): Readings | null {
  if (isPlainNumber(text)) return plainReadings(text);
  const trimmed = text.trim();
  if (trimmed.length > LONGEST || /[a-z]{4}/i.test(trimmed) || !/[\d０-９\p{Sc}]/u.test(trimmed)) return null;
  const plain = plainCharacters(trimmed);
  const bare = plain.replace(CURRENCY_AT_AN_END, "$1$2").trim();
  // The accounting format shows zero as a currency sign and a dash.
  if (bare === "-" && plain !== bare) return { ".": 0, ",": 0 };

  const { digits, sign, shift } = takeSignAndPercent(bare);
  const [point, comma] = [valueOf(digits, ".", shift), valueOf(digits, ",", shift)];
  if (point === null && comma === null) return null;
  return { ".": point && sign * point, ",": comma && sign * comma };
}

/** Digits with at most a minus and one mark. A CSV is millions of these, so they skip the patterns for the rest. */
export function isPlainNumber(text: string): boolean {
  return text.length <= LONGEST && /^-?\d+(?:[.,]\d+)?$/.test(text);
}

function plainReadings(text: string): Readings {
  const mark = text.includes(",") ? "," : text.includes(".") ? "." : null;
  // Adding zero turns "-0" into 0.
  const value = Number(mark === "," ? text.replace(",", ".") : text) + 0;
  if (!mark) return { ".": value, ",": value };
  const grouped = /^-?[1-9]\d{0,2}[.,]\d{3}$/.test(text) ? Number(text.replace(mark, "")) : null;
  return mark === "." ? { ".": value, ",": grouped } : { ".": grouped, ",": value };
}

function plainCharacters(text: string): string {
  return text
    .replace(/[！-～]/g, (wide) => wide.normalize("NFKC"))
    .replace(/[\u200b-\u200f\u202a-\u202e\u2060]|^'/g, "")
    .replace(/\s+/g, " ")
    .replace(/[‐-―−﹣]/g, "-")
    .replaceAll("’", "'")
    .trim();
}

function takeSignAndPercent(text: string): { digits: string; sign: number; shift: number } {
  // "5,-" is a round price, where "5-" is minus five.
  const unsigned = text.replace(/(\d)[.,]--?$/, "$1").replace(/\) ?%$/, "%)");
  const negative = /^\((.*)\)$|^-(.*)$|^(.*)-$/.exec(unsigned);
  const size = (negative ? (negative[1] ?? negative[2] ?? negative[3]) : unsigned.replace(/^\+/, "")).trim();
  const digits = size.replace(/ ?%$|^% ?/, "");
  return { digits, sign: negative ? -1 : 1, shift: digits === size ? 0 : -2 };
}

/** The shift moves the exponent, since dividing by 100 would round a second time. */
function valueOf(digits: string, mark: DecimalMark, shift: number): number | null {
  const { whole = "", decimals = "", exponent = "0" } = DIGITS[mark].exec(digits)?.groups ?? {};
  if (whole === "" && decimals === "") return null;
  const value = Number(`${whole.replace(/\D/g, "")}.${decimals}e${Number(exponent) + shift}`);
  return Number.isFinite(value) ? value : null;
}

/** The value that a text has whichever the decimal mark is, or undefined if that matters. */
export function onlyReading({ ".": point, ",": comma }: Readings): number | undefined {
  return point === null || comma === null || point === comma ? (point ?? comma ?? undefined) : undefined;
}

/** The decimal mark of a culture that is known for certain. */
export function markOf(culture: Culture | undefined): DecimalMark | undefined {
  if (!culture?.thousands) return undefined;
  return culture.decimal === "," ? "," : ".";
}

/** The number that a text spells. Null if it spells none, or if it is like "1,500" and the culture is not known. */
export function parseNumber(text: string, culture?: Culture): number | null {
  const readings = readingsOf(text);
  const mark = markOf(culture);
  return readings && (onlyReading(readings) ?? (mark ? readings[mark] : null));
}
