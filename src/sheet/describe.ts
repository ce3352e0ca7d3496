import type { Answer, Task } from "../fractional/task";
import type { SheetModel } from "./model";
import type { ModelSource } from "./sources";
import { plural } from "./wording";
import type { CellValue } from "./workbook";

/** Each status as it is written in a cell. */
export const STATUS_WORDS: Record<Answer["status"], string> = {
  optimal: "Optimal",
  unattained: "Unattained",
  unbounded: "Unbounded",
  infeasible: "Infeasible",
  "bad-denominator": "Bad denominator",
  stopped: "Stopped",
  failed: "Failed",
};

export const METHOD_WORDS = { "charnes-cooper": "Charnes-Cooper", dinkelbach: "Dinkelbach" } as const;

/** What a status cell says from the start of a write until its end. */
export const INCOMPLETE = "Incomplete: solve again";

export function isStatusText(cell: CellValue): boolean {
  return cell === INCOMPLETE || Object.values(STATUS_WORDS).some((word) => word === cell);
}

/** Whether the objective is one total with nothing under it, as in most saved Solver models. */
export function isLinear({ task }: Pick<SheetModel, "task">): boolean {
  if (task.kind !== "ratio") return false;
  const { coefficients, constant } = task.problem.denominator;
  return constant === 1 && coefficients.every((coefficient) => coefficient === 0);
}

/** "Maximise a ratio of 3 variables under 3 constraints". */
export function describeModel({ task, labels }: Pick<SheetModel, "task" | "labels">): string {
  if (task.kind === "efficiency") {
    const { inputs, outputs } = task.units;
    const measures = `${plural(inputs[0].length, "input")} and ${plural(outputs[0].length, "output")}`;
    return `Score the efficiency of ${plural(inputs.length, "unit")} on ${measures}`;
  }
  const { goal, constraints } = task.problem;
  const verb = goal === "max" ? "Maximise" : "Minimise";
  const ratio =
    task.kind === "ratio"
      ? "a ratio"
      : `the ${goal === "max" ? "lowest" : "highest"} of ${plural(task.problem.ratios.length, "ratio")}`;
  const size = `${plural(labels.variables.length, "variable")}${wholeNumbers(task)} under ${plural(constraints.length, "constraint")}`;
  if (!labels.transport) return `${verb} ${ratio} of ${size}`;
  const { sources, destinations } = labels.transport;
  return `${verb} ${ratio} of ${size}, shipping from ${plural(sources.length, "source")} to ${plural(destinations.length, "destination")}`;
}

function wholeNumbers({ problem }: Exclude<Task, { kind: "efficiency" }>): string {
  const variables = problem.variables ?? [];
  const count = variables.filter(({ integer }) => integer).length;
  if (count === 0) return "";
  return count === variables.length ? " (whole numbers)" : ` (${plural(count, "whole number")})`;
}

/** "Model: named ranges", for a choice between models. */
export function describeSource(source: ModelSource): string {
  if (source.kind === "formulas")
    return `${source.sheet}: ${source.origin === "solver" ? "saved Solver model" : "model from formulas"}`;
  return `${source.sheet}: ${source.kind === "names" ? "named ranges" : "detected table"}`;
}
