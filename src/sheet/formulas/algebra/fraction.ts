import { Linear, combine, proportion, simplified, type Term } from "./linear";

/** One ratio. */
export class Fraction {
  constructor(
    readonly numerator: Term,
    readonly denominator: Linear,
    /** What an IF or IFERROR makes of it at a zero denominator: a number, or NaN for anything else but an error. */
    readonly atZero?: number,
  ) {}

  get guarded(): boolean {
    return this.atZero !== undefined;
  }
}

/** Any number that a ratio model can hold. */
export type Amount = Term | Fraction;

/** Why a result is neither linear nor one ratio, in words that follow a cell's address. */
export type Breach = string;

/** Told of a ratio whose denominator has cancelled out or moved to the top, so that its zero is no longer seen. */
type OnVanish = (fraction: Fraction) => void;

export function scale(amount: Amount, factor: number): Amount {
  if (typeof amount === "number") return amount * factor;
  if (factor === 1) return amount;
  if (factor === 0) return 0;
  if (amount instanceof Linear) return combine([amount], [factor]);
  const { numerator, denominator, atZero } = amount;
  return new Fraction(combine([numerator], [factor]), denominator, atZero && atZero * factor);
}

/** Ratios add up only over one denominator, and only with constants. */
export function sum(amounts: readonly Amount[]): Amount | Breach {
  const whole = combine(amounts.filter((amount): amount is Term => !(amount instanceof Fraction)));
  const fractions = amounts.filter((amount) => amount instanceof Fraction);
  if (fractions.length === 0) return whole;
  const constant = simplified(whole);
  if (typeof constant !== "number") return "adds a ratio to another amount that depends on the changing cells";
  const { denominator } = fractions[0];
  const factors: number[] = [];
  for (const fraction of fractions) {
    const factor = proportion(denominator, fraction.denominator);
    if (factor === undefined) return "adds ratios that have different denominators";
    factors.push(factor);
  }
  if (fractions.length === 1 && constant === 0) return fractions[0];
  const numerator = combine([...fractions.map((fraction) => fraction.numerator), denominator], [...factors, constant]);
  const atZero = fractions.reduce((total, fraction) => total + (fraction.atZero ?? 0), constant);
  return new Fraction(numerator, denominator, fractions.every(isGuarded) ? atZero : undefined);
}

export function multiply(a: Amount, b: Amount, onVanish: OnVanish): Amount | Breach {
  if (typeof a === "number") return scale(b, a);
  if (typeof b === "number") return scale(a, b);
  const product = cancel([top(a), top(b)], [bottom(a), bottom(b)], [a, b], onVanish);
  return product ?? "multiplies two amounts that both depend on the changing cells";
}

/** `b` is not the number 0. */
export function divide(a: Amount, b: Amount, onVanish: OnVanish): Amount | Breach {
  if (typeof b === "number") return typeof a === "number" ? a / b : scale(a, 1 / b);
  if (b instanceof Linear && !(a instanceof Fraction)) return new Fraction(a, b);
  const quotient = cancel([top(a), bottom(b)], [bottom(a), top(b)], [a, b], onVanish);
  return quotient ?? "divides in a way that does not reduce to one ratio";
}

const top = (amount: Amount): Term => (amount instanceof Fraction ? amount.numerator : amount);
const bottom = (amount: Amount): Term => (amount instanceof Fraction ? amount.denominator : 1);
const isGuarded = (amount: Amount) => amount instanceof Fraction && amount.guarded;

/** Π tops / Π bottoms, if common factors cancel and leave at most one sum above the line and one below. */
function cancel(tops: Term[], bottoms: Term[], operands: Amount[], onVanish: OnVanish): Amount | undefined {
  const [above, below] = [split(tops), split(bottoms)];
  let factor = above.constant / below.constant;
  const left = above.sums.filter((candidate) => {
    const multiples = below.sums.map((other) => proportion(candidate, other));
    const match = multiples.findIndex((multiple) => multiple !== undefined);
    factor *= multiples[match] ?? 1;
    if (match >= 0) below.sums.splice(match, 1);
    return match < 0;
  });
  if (left.length > 1 || below.sums.length > 1) return undefined;
  const [denominator] = below.sums;
  for (const operand of operands) {
    if (operand instanceof Fraction && operand.denominator !== denominator) onVanish(operand);
  }
  const numerator = combine([left[0] ?? 1], [factor]);
  return denominator ? new Fraction(numerator, denominator, operands.some(isGuarded) ? NaN : undefined) : numerator;
}

function split(factors: Term[]): { constant: number; sums: Linear[] } {
  const simple = factors.map(simplified);
  const constant = simple.filter((factor) => typeof factor === "number").reduce((a, b) => a * b, 1);
  return { constant, sums: simple.filter((factor) => factor instanceof Linear) };
}
