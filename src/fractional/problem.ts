/** A row of coefficients: one for each variable, or only the non-zeros, with indices from 0. */
export type Coefficients = number[] | { indices: number[]; values: number[] };

export type Goal = "max" | "min";
export type Sense = "<=" | ">=" | "=";
export type Method = "charnes-cooper" | "dinkelbach";

/** coefficients·x + constant. */
export interface Affine {
  coefficients: number[];
  constant?: number;
}

export interface Ratio {
  numerator: Affine;
  denominator: Affine;
}

export interface Constraint {
  name?: string;
  coefficients: Coefficients;
  sense: Sense;
  rhs: number;
}

export interface Variable {
  name?: string;
  /** Absent is 0, and null is no bound. */
  lower?: number | null;
  /** Absent or null is no bound. */
  upper?: number | null;
  integer?: boolean;
}

/** The best value of numerator / denominator, over the feasible points where the denominator is not zero. */
export interface Problem extends Ratio {
  goal: Goal;
  constraints: Constraint[];
  variables?: Variable[];
}

/** The plan whose worst ratio is best: the largest minimum for "max", the smallest maximum for "min". */
export interface MaxMinProblem {
  goal: Goal;
  ratios: Ratio[];
  constraints: Constraint[];
  variables?: Variable[];
}

/** What each unit (a branch, hospital or school) uses and produces, with one row a unit. */
export interface Units {
  inputs: number[][];
  outputs: number[][];
}

export interface Progress {
  /** Steps finished: Dinkelbach steps, or units scored. */
  step: number;
  pivots: number;
  /** The best ratio so far, and the plan that reaches it. The plan comes only when it has changed. */
  value?: number;
  x?: number[];
  /** For a whole-number model: no plan does better than this. */
  bound?: number;
}

export interface RunOptions {
  /** In seconds. */
  timeLimit?: number;
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

export interface SolveOptions extends RunOptions {
  /** A named method really runs, except that whole-number models always use Dinkelbach. */
  method?: "auto" | Method;
  /** Adds prices and ranges to an optimum, and the cause to any other result. */
  explain?: boolean;
}

export interface EfficiencyOptions extends RunOptions {
  /** Returns to scale; "constant" by default. */
  returns?: "constant" | "variable";
  /** Whether a unit is to use less ("input", the default) or to produce more. */
  orientation?: "input" | "output";
}
