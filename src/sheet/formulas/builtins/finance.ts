import { scale, type Amount } from "../algebra/fraction";
import type { Scope } from "../engine/scope";
import { add, addUp, over } from "./arithmetic";
import { amount, define, many, number, optional, range, type Definitions } from "./define";
import { amountsIn } from "./sums";

/** What 1 now, and 1 a period, are worth at the end. */
interface Growth {
  readonly lump: number;
  readonly series: number;
}

/** Solves present·lump + payment·series + future = 0, which is linear in the money at a constant rate. */
function annuity(solve: (growth: Growth, first: Amount, second: Amount, scope: Scope) => Amount) {
  return define(
    [number, number, amount, optional(amount, 0), optional(number, 0)],
    (rate, periods, first, second, inAdvance, scope) => {
      const lump = (1 + rate) ** periods;
      const series = rate === 0 ? periods : ((inAdvance ? 1 + rate : 1) * (lump - 1)) / rate;
      return solve({ lump, series }, first, second, scope);
    },
  );
}

export const FINANCE: Definitions = {
  NPV: define([number, many(range)], (rate, flows, scope) =>
    addUp(amountsIn(flows, scope).map((flow, k) => over(flow, (1 + rate) ** (k + 1), scope))),
  ),
  PV: annuity(({ lump, series }, payment, future, scope) => over(add(scale(payment, series), future), -lump, scope)),
  FV: annuity(({ lump, series }, payment, present) => add(scale(payment, -series), scale(present, -lump))),
  PMT: annuity(({ lump, series }, present, future, scope) => over(add(scale(present, lump), future), -series, scope)),
};
