import type { Constraint } from "../problem";

/** From the lowest value to the highest. An end is null where there is no end. */
export type Range = [low: number | null, high: number | null];

export interface ConstraintSensitivity {
  /** The left-hand side at the plan. */
  used: number;
  /** How far `used` is from the limit. */
  slack: number;
  binding: boolean;
  /** The change in the best ratio per unit added to the limit, or as the limit is neared from below if it cannot rise. */
  shadowPrice: number;
  /** The same rate just below the limit. It is there only if it differs, as it can at a degenerate optimum. */
  shadowPriceBelow?: number;
  /** The limits at which the same constraints bind, all else unchanged. Absent for several ratios, or past a cap. */
  range?: Range;
}

export interface VariableSensitivity {
  /** The change in the ratio per unit added to the variable, as the rest of the plan adapts. */
  reducedCost: number;
  /** The coefficients at which this plan stays best, all else unchanged. Absent for several ratios, or past a cap. */
  numeratorRange?: Range;
  denominatorRange?: Range;
}

export interface Sensitivity {
  constraints: ConstraintSensitivity[];
  variables: VariableSensitivity[];
  /** Another plan with the same ratio, if there is one. */
  tie?: number[];
}

/** A level of the denominator, and the best numerator there. */
export interface Totals {
  numerator: number;
  denominator: number;
}

/** The plan that is best for the numerator alone, or for the denominator alone. */
export interface Extreme {
  of: "numerator" | "denominator";
  aim: "largest" | "smallest";
  /** Of all such plans, the one that is best for the other total. Null if the total has no limit. */
  plan: (Totals & { x: number[] }) | null;
}

/** The best numerator at each level of the denominator: straight lines between corners. */
export interface TradeOff {
  /** In order of the denominator's distance from zero. */
  corners: Totals[];
  /** If the denominator has no limit: the numerator's change per unit of it, beyond the last corner. */
  finalSlope?: number;
}

export interface Bound {
  variable: number;
  side: "lower" | "upper";
}

/** Together these cannot hold; without any one of them, the rest can. Indices count from 0. */
export interface Conflict {
  constraints: number[];
  bounds: Bound[];
}

/** A new value for the limit of a constraint, or for a bound. */
export type LimitChange = ({ constraint: number } | Bound) & { to: number };

/** What `explain: true` adds to a result. */
export interface Explanation {
  /** For the optimum of a continuous model. */
  sensitivity?: Sensitivity;
  /** For the optimum of one ratio: the numerator's extreme, then the denominator's. */
  extremes?: Extreme[];
  /** For the optimum of one ratio of continuous variables. */
  tradeOff?: TradeOff;
  /** For an infeasible model. */
  conflict?: Conflict;
  /** For an infeasible model: the least change that makes it feasible, counting each change as a share of its limit. */
  repair?: LimitChange[];
  /** Where variables run away: the bounds that they lack. */
  missingBounds?: Bound[];
  /** Where the denominator reaches zero or crosses it: a constraint that keeps it away. */
  remedy?: Constraint;
  /** What was left out or cut short, and why, in sentences. Every explanation has this list, even if it is empty. */
  caveats?: string[];
}
