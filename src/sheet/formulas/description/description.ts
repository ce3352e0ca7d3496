import type { Sense } from "../../../fractional/problem";

/** Each in the order in which Solver numbers them, from 1. */
export const GOALS = ["max", "min", "value"] as const;
export const RELATIONS = ["<=", "=", ">=", "integer", "binary", "different"] as const;

export type Relation = (typeof RELATIONS)[number];

export interface ConstraintText {
  readonly left: string;
  readonly relation: Relation;
  /** Used only by a relation that compares. */
  readonly right: string;
}

/** What Solver's dialog holds. Each text is a formula without its "=", or is empty. */
export interface Description {
  readonly objective: string;
  /** "value" makes the objective reach `target`. */
  readonly goal: (typeof GOALS)[number];
  readonly target: string;
  readonly changing: string;
  readonly constraints: readonly ConstraintText[];
  /** Changing cells with no lower bound of their own stay at or above zero. */
  readonly nonNegative: boolean;
  /** Whole-number constraints are ignored. */
  readonly relaxed: boolean;
}

export function compares(relation: Relation): relation is Sense {
  return relation === "<=" || relation === "=" || relation === ">=";
}
