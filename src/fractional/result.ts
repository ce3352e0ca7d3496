import type { Explanation } from "./explain/explanation";
import type { Method, Sense } from "./problem";

/** One solve of F(λ), the best value of P − λ·D. */
export interface DinkelbachStep {
  k: number;
  lambda: number;
  /** F(λ), or null when the step was unbounded. P and D are then their rates along the ray. */
  f: number | null;
  numerator: number;
  denominator: number;
  pivots: number;
  /** The step's best point, when the model is small. */
  x?: number[];
}

export interface DinkelbachLog {
  method: "dinkelbach";
  steps: DinkelbachStep[];
  /** The point that gave the first λ, when the model is small. */
  start?: number[];
  /** All pivots, with those spent on finding a start. */
  pivots: number;
}

/** The linear program that Charnes-Cooper solves, written out. Its columns are t0, t1, … */
export interface LinearAnalogue {
  objective: number[];
  rows: { name: string; coefficients: number[]; sense: Sense; rhs: number }[];
}

export interface AnaloguePivot {
  k: number;
  /** Such as "t2" or "slack of Labour". */
  entering: string;
  leaving: string;
  /** L after the pivot, or null while a feasible point is still being sought. */
  objective: number | null;
  /** The plan t / t0 after the pivot, when the model is small and there is one. */
  x?: number[];
}

export interface CharnesCooperLog {
  method: "charnes-cooper";
  /** When the model is small. */
  analogue?: LinearAnalogue;
  /** The first pivots. The list was capped if it is shorter than `pivots`. */
  steps: AnaloguePivot[];
  pivots: number;
  /** t* = (t0, t1, …) and L(t*), if the analogue has an optimum. */
  t?: number[];
  objective?: number;
}

export type Log = DinkelbachLog | CharnesCooperLog;

/** A feasible plan, with its ratio. */
export interface Plan {
  value: number;
  x: number[];
  numerator: number;
  denominator: number;
}

export type Outcome =
  /**
   * A point reaches the best value. With several ratios, `ratios` has each, and P and D are those of the worst.
   * `sureDigits` is there only if rounding may have left `value` with fewer than six true digits.
   */
  | ({ status: "optimal"; ratios?: number[]; sureDigits?: number } & Plan)
  /** The best value is finite, and approached only along x + s·direction as s grows. */
  | { status: "unattained"; value: number; x: number[]; direction: number[] }
  /** No finite best value: along a ray from `x`, or as the denominator nears zero at `x`. `variables` are behind it. */
  | { status: "unbounded"; cause: "ray" | "zero-denominator"; variables: number[]; x: number[]; direction?: number[] }
  /** No point meets every constraint and bound. */
  | { status: "infeasible" }
  /** The denominator takes both signs (`positive` and `negative` show it), or is zero throughout (as at `zero`). */
  | { status: "bad-denominator"; positive?: number[]; negative?: number[]; zero?: number[]; ratio?: number }
  /** Cancelled or out of time, with the best plan so far, if any. No whole-number plan does better than `bound`. */
  | ({ status: "stopped"; reason: "cancelled" | "time-limit"; bound?: number } & Partial<Plan>)
  /** The arithmetic could not be trusted. */
  | { status: "failed"; reason: string };

/** Plain JSON. The fields of `Explanation` are there only under `explain: true`. */
export type Result = Outcome &
  Explanation & {
    /** A sentence for a business user. */
    message: string;
    /** The method that really ran. */
    method: Method;
    log: Log;
  };

export interface UnitScore {
  /** The efficient units whose mix this one is measured against, by row from 0. */
  peers: { unit: number; weight: number }[];
  /** What the unit would use and produce if it were efficient. */
  targets: { inputs: number[]; outputs: number[] };
}

export interface EfficiencyResult {
  /** Unless this is "optimal", `scores` and `units` hold only the first units: those that were finished. */
  status: "optimal" | "stopped" | "failed";
  message: string;
  /** From 0 to 1 in either orientation, where 1 is efficient. */
  scores: number[];
  units: UnitScore[];
}
