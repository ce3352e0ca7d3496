import type { Progress } from "../fractional/problem";
import type { Answer, Task } from "../fractional/task";
import { isLinear } from "../sheet/describe";
import type { SheetModel } from "../sheet/model";
import { figure, plural } from "../sheet/wording";
import { sameSource, type Reading } from "./state/models";
import type { Flow } from "./state/solve-flow";

/** Each outcome in everyday words. */
const HEADLINES: Record<Answer["status"], string> = {
  optimal: "Best plan found",
  unattained: "No plan reaches the best ratio",
  unbounded: "The ratio has no limit",
  infeasible: "No plan meets every limit",
  "bad-denominator": "The bottom of the ratio can be zero",
  stopped: "Stopped early",
  failed: "No trustworthy answer",
};

export function headline(answer: Answer): string {
  return "scores" in answer && answer.status === "optimal" ? "Every unit scored" : HEADLINES[answer.status];
}

/** The line above Solve. */
export function statusText(flow: Flow, chosen: Reading | undefined): string {
  const ready = chosen?.model ? "Ready to solve." : "Put the faults right, then solve.";
  switch (flow.phase) {
    case "idle":
      if (flow.after === "cancel") return "Cancelled. Nothing was written.";
      if (flow.after === "time-limit")
        return "Nothing was written. The time limit was reached before any plan was found.";
      if (flow.after === "restore") return "The previous values are back.";
      return flow.after === "faults" && !chosen?.model ? `Nothing was written. ${ready}` : ready;
    case "reading":
      return "Reading the model…";
    case "asking":
      return "Waiting for your answer.";
    case "solving":
      return "Solving…";
    case "waiting":
      return "The answer is ready, but Excel is busy. If you are typing in a cell, press Enter or Esc.";
    case "writing":
      return "Writing the answer…";
    case "restoring":
      return "Restoring the previous values…";
    case "failed":
      return "The solve did not finish.";
    case "solved":
      if (flow.explaining) return "Working out the explanation…";
      return chosen?.model && sameSource(flow.source, chosen.source)
        ? `Finished. The report is on ${flow.written.resultsSheet}.`
        : ready;
  }
}

export function progressText(task: Task, progress: Progress | undefined): string {
  if (!progress) return "";
  const { step, value, bound } = progress;
  if (task.kind === "efficiency") return `${figure(step)} of ${figure(task.units.inputs.length)} units scored.`;
  const best = value === undefined ? "Looking for a first plan." : `Best ratio so far: ${figure(value)}.`;
  return bound === undefined || !Number.isFinite(bound) ? best : `${best} No plan can beat ${figure(bound)}.`;
}

export function durationText(seconds: number): string {
  return seconds % 60 === 0 ? plural(seconds / 60, "minute") : plural(seconds, "second");
}

/** What a model makes best, such as "Profit ÷ Cost". */
export function objectiveText(model: SheetModel): string {
  const { task, labels } = model;
  if (task.kind !== "ratio") return task.kind === "max-min" ? "Several ratios" : "Efficiency scores";
  return isLinear(model) ? labels.numerator : `${labels.numerator} ÷ ${labels.denominator}`;
}

/** The numbers that sum an answer up, with the objective first. */
export function figuresOf(model: SheetModel, answer: Answer): [name: string, value: number][] {
  if ("scores" in answer || (answer.status !== "optimal" && answer.status !== "stopped")) return [];
  const { task, labels } = model;
  const linear = isLinear(model);
  const objective = linear ? labels.numerator : task.kind === "max-min" ? "Worst ratio" : "Ratio";
  const figures: [string, number | undefined][] = [
    [answer.status === "stopped" ? `${objective} so far` : objective, answer.value],
    [labels.numerator, linear ? undefined : answer.numerator],
    [labels.denominator, linear ? undefined : answer.denominator],
    ["No plan can beat", answer.status === "stopped" ? answer.bound : undefined],
  ];
  return figures.flatMap(([name, value]) => (value === undefined ? [] : [[name, value]]));
}
