/**
 * constant + Σ weight·part, where a part is a variable's index, or a long sum whose own constant is left out.
 * Long sums are shared, not copied, so each link of a running total takes constant time and memory.
 */
export class Linear {
  constructor(
    readonly parts: readonly (number | Linear)[],
    readonly weights: readonly number[],
    readonly constant: number,
  ) {}
}

export type Term = number | Linear;

// Copying a sum this short costs less than following a link to it later.
const SHORT_SUM = 8;

// What is left when two numbers cancel to within a few units in their last place is rounding, as in 0.1 + 0.2 − 0.3.
const CANCELLED = 1e-15;

// Two sums that are one amount, reached by different arithmetic, agree at least this well.
const SAME_PROPORTION = 1e-12;

export function plus(a: number, b: number): number {
  const sum = a + b;
  return Math.abs(sum) < CANCELLED * Math.abs(a) ? 0 : sum;
}

export function variable(index: number): Linear {
  return new Linear([index], [1], 0);
}

/** Σ factor·term, with factors of 1 unless they are given. */
export function combine(terms: readonly Term[], factors?: readonly number[]): Term {
  let constant = 0;
  const weights = new Map<number | Linear, number>();
  const include = (part: number | Linear, weight: number) => weights.set(part, plus(weights.get(part) ?? 0, weight));
  terms.forEach((term, k) => {
    const factor = factors?.[k] ?? 1;
    constant = plus(constant, factor * (typeof term === "number" ? term : term.constant));
    if (typeof term === "number" || factor === 0) return;
    if (term.parts.length > SHORT_SUM) include(term, factor);
    else term.parts.forEach((part, i) => include(part, factor * term.weights[i]));
  });
  for (const [part, weight] of weights) if (weight === 0) weights.delete(part);
  return weights.size === 0 ? constant : new Linear([...weights.keys()], [...weights.values()], constant);
}

/** The sums that `roots` are built from, and the roots themselves, each after its parts. */
export function partsFirst(roots: readonly Linear[], skip?: (sum: Linear) => boolean): Linear[] {
  const order: Linear[] = [];
  const seen = new Set<Linear>();
  const stack = roots.map((sum) => ({ sum, opened: false }));
  for (let top = stack.pop(); top; top = stack.pop()) {
    const { sum, opened } = top;
    if (opened) order.push(sum);
    if (seen.has(sum)) continue;
    seen.add(sum);
    stack.push({ sum, opened: true });
    for (const part of sum.parts) {
      if (typeof part !== "number" && !seen.has(part) && !skip?.(part)) stack.push({ sum: part, opened: false });
    }
  }
  return order;
}

/** The non-zero coefficient of each variable. A sum in `standIns` is not opened: it counts as that variable. */
export function expand(term: Term, standIns?: ReadonlyMap<Linear, number>): Map<number, number> {
  const coefficients = new Map<number, number>();
  if (typeof term === "number") return coefficients;
  const shares = new Map([[term, 1]]);
  for (const sum of partsFirst([term], (part) => standIns?.has(part) ?? false).reverse()) {
    const share = shares.get(sum) ?? 0;
    sum.parts.forEach((link, i) => {
      const part = typeof link === "number" ? link : (standIns?.get(link) ?? link);
      const weight = share * sum.weights[i];
      if (typeof part === "number") coefficients.set(part, plus(coefficients.get(part) ?? 0, weight));
      else shares.set(part, plus(shares.get(part) ?? 0, weight));
    });
  }
  for (const [index, coefficient] of coefficients) if (coefficient === 0) coefficients.delete(index);
  return coefficients;
}

export function constantOf(term: Term): number {
  return typeof term === "number" ? term : term.constant;
}

/** The term as a number, if all its variables cancel. */
export function simplified(term: Term): Term {
  return expand(term).size === 0 ? constantOf(term) : term;
}

/** The k for which a = k·b, if there is one. */
export function proportion(a: Linear, b: Linear): number | undefined {
  if (a === b) return 1;
  const unopened = (sum: Linear) => new Map(sum.parts.map((part, i) => [part, sum.weights[i]]));
  return multiple(unopened(a), unopened(b)) ?? multiple(expand(a), expand(b));

  function multiple<K>(top: Map<K, number>, bottom: Map<K, number>): number | undefined {
    const [first] = bottom;
    if (!first || top.size !== bottom.size) return undefined;
    const k = (top.get(first[0]) ?? NaN) / first[1];
    const agrees = (u: number, v: number) => Math.abs(u - k * v) <= SAME_PROPORTION * Math.abs(u);
    const same = [...bottom].every(([part, weight]) => agrees(top.get(part) ?? NaN, weight));
    return same && agrees(a.constant, b.constant) ? k : undefined;
  }
}

/** Works out `of` once for every sum under the roots. `of` may ask for the answer to any of its sum's parts. */
export function foldSums<T>(
  roots: readonly Term[],
  of: (sum: Linear, known: (part: Linear) => T) => T,
): (sum: Linear) => T {
  const answers = new Map<Linear, T>();
  const known = (sum: Linear): T => answers.get(sum) ?? of(sum, known);
  for (const sum of partsFirst(roots.filter((root) => root instanceof Linear))) answers.set(sum, of(sum, known));
  return known;
}
