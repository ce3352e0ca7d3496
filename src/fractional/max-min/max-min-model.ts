import type { Budget } from "../../simplex/budget";
import type { Polyhedron } from "../../simplex/program";
import type { Work } from "../../simplex/work";
import { buildModel, type Quotient, toForm } from "../model";
import type { MaxMinProblem, Problem } from "../problem";

/** A problem with several ratios, in typed arrays. */
export interface MaxMinModel {
  readonly ratios: readonly Quotient[];
  readonly polyhedron: Polyhedron;
}

/** The same region, with the first ratio alone. */
export function firstRatioOf({
  goal,
  ratios: [{ numerator, denominator }],
  constraints,
  variables,
}: MaxMinProblem): Problem {
  return { goal, numerator, denominator, constraints, variables };
}

export function* buildMaxMinModel(problem: MaxMinProblem, budget: Budget): Work<MaxMinModel> {
  if (budget.due()) yield;
  const { numerator, denominator, polyhedron } = yield* buildModel(firstRatioOf(problem), budget);
  const ratios = [{ numerator, denominator }];
  for (const ratio of problem.ratios.slice(1)) {
    if (budget.due()) yield;
    ratios.push({ numerator: toForm(ratio.numerator), denominator: toForm(ratio.denominator) });
  }
  if (budget.due()) yield;
  return { ratios, polyhedron };
}
