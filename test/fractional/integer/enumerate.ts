import { breaches, valueOf } from "../problems";

/** Every way to give the whole variables values within their bounds. The other variables are null. */
export function assignments(variables) {
  return variables.reduce(
    (partial, { integer, lower = 0, upper }) => {
      const count = Math.floor(upper) - Math.ceil(lower) + 1;
      const values = integer ? Array.from({ length: count }, (_, k) => Math.ceil(lower) + k) : [null];
      return partial.flatMap((start) => values.map((value) => [...start, value]));
    },
    [[]],
  );
}

/** The status and best worst ratio of a model whose variables are all whole and bounded, by trying every plan. */
export function enumerate({ goal, ratios, constraints, variables }) {
  const plans = assignments(variables).filter((x) => breaches({ constraints, variables }, x).length === 0);
  if (plans.length === 0) return { status: "infeasible" };
  const takes = (denominator, sign) => plans.some((x) => Math.sign(valueOf(denominator, x)) === sign);
  const defined = plans.filter((x) => ratios.every(({ denominator }) => valueOf(denominator, x) !== 0));
  if (defined.length === 0 || ratios.some(({ denominator }) => takes(denominator, 1) && takes(denominator, -1))) {
    return { status: "bad-denominator" };
  }
  const [best, worst] = goal === "max" ? [Math.max, Math.min] : [Math.min, Math.max];
  const worstAt = (x) => worst(...ratios.map((r) => valueOf(r.numerator, x) / valueOf(r.denominator, x)));
  return { status: "optimal", value: best(...defined.map(worstAt)) };
}
