import type { EfficiencyOptions, MaxMinProblem, Problem, Units } from "./problem";
import type { EfficiencyResult, Result } from "./result";

/** Any of the three jobs, as plain data that can be sent to a worker. */
export type Task =
  | { readonly kind: "ratio"; readonly problem: Problem }
  | { readonly kind: "max-min"; readonly problem: MaxMinProblem }
  | ({ readonly kind: "efficiency"; readonly units: Units } & Pick<EfficiencyOptions, "returns" | "orientation">);

/** An `EfficiencyResult` answers an efficiency task, and a `Result` the others. */
export type Answer = Result | EfficiencyResult;
