import { toAmount, toNumber } from "../engine/coerce";
import { Matrix } from "../engine/matrix";
import type { Scope } from "../engine/scope";
import {
  BAD_NUMBER,
  DIV_ZERO,
  Reference,
  Refusal,
  attempt,
  fail,
  isAmount,
  type Scalar,
  type Value,
} from "../engine/value";
import { define, many, number, range, table, type Definitions } from "./define";
import { amountsIn, forEachValue } from "./sums";

const numbersIn = (values: readonly Value[], scope: Scope) => amountsIn(values, scope).map(toNumber);
const ascending = (numbers: number[]) => numbers.sort((a, b) => a - b);
const total = (numbers: number[]) => numbers.reduce((a, b) => a + b, 0);

function statistic(of: (numbers: number[]) => number) {
  return define([many(range)], (values, scope) => of(numbersIn(values, scope)));
}

function extreme(pick: (a: number, b: number) => number) {
  return statistic((numbers) => numbers.reduce((a, b) => pick(a, b), numbers[0] ?? 0));
}

function ranked(fromTop: boolean) {
  return define([table, number], (values, rank, scope) => {
    const numbers = ascending(numbersIn([values], scope));
    return numbers[fromTop ? numbers.length - Math.ceil(rank) : Math.ceil(rank) - 1] ?? BAD_NUMBER;
  });
}

/** `lost` is 1 for a sample, and 0 for a population. */
function spread(lost: number, finish: (variance: number) => number) {
  return statistic((numbers) => {
    if (numbers.length <= lost) fail(DIV_ZERO);
    const mean = total(numbers) / numbers.length;
    return finish(total(numbers.map((x) => (x - mean) ** 2)) / (numbers.length - lost));
  });
}

function counter(counts: (value: Scalar, listed: boolean) => boolean) {
  return define([many(range)], (values, scope) => {
    let count = 0;
    for (const value of values) {
      forEachValue(value, scope, (cell, times) => {
        if (cell instanceof Refusal) fail(cell);
        if (counts(cell, value instanceof Reference || value instanceof Matrix)) count += times;
      });
    }
    return count;
  });
}

export const STATISTICS: Definitions = {
  MIN: extreme(Math.min),
  MAX: extreme(Math.max),
  SMALL: ranked(false),
  LARGE: ranked(true),
  MEDIAN: statistic((numbers) => {
    const middle = (ascending(numbers).length - 1) / 2;
    return (numbers[Math.floor(middle)] + numbers[Math.ceil(middle)]) / 2;
  }),
  SUMSQ: statistic((numbers) => total(numbers.map((x) => x * x))),
  VAR: spread(1, Number),
  "VAR.S": spread(1, Number),
  "VAR.P": spread(0, Number),
  STDEV: spread(1, Math.sqrt),
  "STDEV.S": spread(1, Math.sqrt),
  "STDEV.P": spread(0, Math.sqrt),
  COUNT: counter((value, listed) => isAmount(listed ? value : attempt(() => toAmount(value)))),
  COUNTA: counter((value) => value !== null),
  COUNTBLANK: counter((value) => value === null || value === ""),
};
