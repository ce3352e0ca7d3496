import { Fraction, type Amount } from "../algebra/fraction";
import { Linear, foldSums, type Term } from "../algebra/linear";

/** A value, and the size of the terms behind it, against which rounding error is judged. */
interface Measured {
  readonly value: number;
  readonly size: number;
}

// A denominator this small beside its own terms is zero but for rounding.
const VANISHED = 1e-12;

/** The value at x of any of `amounts`. A ratio is NaN where its denominator is zero. */
export function evaluateAt(amounts: readonly Amount[], x: readonly number[]): (amount: Amount) => Measured {
  const terms = amounts.flatMap((amount) =>
    amount instanceof Fraction ? [amount.numerator, amount.denominator] : amount,
  );
  const varying = foldSums<Measured>(terms, ({ parts, weights }, known) => {
    let [value, size] = [0, 0];
    parts.forEach((part, k) => {
      const measured = part instanceof Linear ? known(part) : { value: x[part], size: Math.abs(x[part]) };
      value += weights[k] * measured.value;
      size += Math.abs(weights[k]) * measured.size;
    });
    return { value, size };
  });
  const measure = (term: Term): Measured => {
    if (typeof term === "number") return { value: term, size: Math.abs(term) };
    const { value, size } = varying(term);
    return { value: value + term.constant, size: size + Math.abs(term.constant) };
  };
  return (amount) => {
    if (!(amount instanceof Fraction)) return measure(amount);
    const [top, bottom] = [measure(amount.numerator), measure(amount.denominator)];
    const value = Math.abs(bottom.value) <= VANISHED * bottom.size ? NaN : top.value / bottom.value;
    return { value, size: (top.size + Math.abs(value) * bottom.size) / Math.abs(bottom.value) };
  };
}
