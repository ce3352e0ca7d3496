import type { Bound } from "../../fractional/explain/explanation";
import type { MaxMinProblem, Problem } from "../../fractional/problem";
import type { Result } from "../../fractional/result";
import type { Answer } from "../../fractional/task";
import { isLinear } from "../describe";
import type { Labels, SheetModel } from "../model";

/** What is being explained. */
export interface Subject<R extends Result = Result> {
  readonly model: SheetModel;
  readonly labels: Labels;
  readonly problem: Problem | MaxMinProblem;
  readonly result: R;
}

export type SubjectWith<Status extends Result["status"]> = Subject<Extract<Result, { status: Status }>>;

export type Optimum = SubjectWith<"optimal">;

/** Efficiency scores explain themselves, with peers and targets, so they have no subject. */
export function subjectOf(model: SheetModel, answer: Answer): Subject | undefined {
  if (model.task.kind === "efficiency" || "scores" in answer) return undefined;
  return { model, labels: model.labels, problem: model.task.problem, result: answer };
}

/** What is being made best, for the middle of a sentence. */
export function objectiveName(subject: Subject): string {
  if (isLinear(subject.model)) return subject.labels.numerator;
  return "ratios" in subject.problem ? "the worst ratio" : "the ratio";
}

export function boundValue({ problem }: Subject, { variable, side }: Bound): number | null {
  const value = problem.variables?.[variable]?.[side];
  return value === undefined && side === "lower" ? 0 : (value ?? null);
}
