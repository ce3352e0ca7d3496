import type { Affine, Coefficients, Constraint } from "../../fractional/problem";
import type { EfficiencyResult, Plan, Result } from "../../fractional/result";
import type { Answer } from "../../fractional/task";
import { SHEET_COLUMNS } from "../area";
import { isLinear, METHOD_WORDS } from "../describe";
import type { Labels, SheetModel } from "../model";
import { indicesWhere, sum } from "../numbers";
import { planOf } from "../plan";
import type { CellValue } from "../workbook";
import { logSections } from "./log";
import { REPORT } from "./messages";
import type { Section } from "./section";

// The results sheet may be the only place that shows the plan, so its tables are long.
const MAX_ROWS = 100_000;
// In a longer plan, the zeros hide what there is to do.
const LONG_PLAN = 1000;
// A sum carries rounding error of about this share of its terms, which would show as a slack of 4E-16.
const ROUNDING = 1e-11;

/** The report of an answer: its figures, the plan, the constraints, any `explanation`, and the log. */
export function answerSections(model: SheetModel, answer: Answer, explanation: readonly Section[] = []): Section[] {
  const { labels, task } = model;
  const notes = model.notes.length > 0 ? [{ title: "How the model was read", lines: model.notes }] : [];
  if ("scores" in answer) return [...efficiencySections(labels, answer), ...explanation, ...notes];
  const plan = planOf(answer);
  const sections = [figures(model, answer, plan)];
  if (plan && task.kind !== "efficiency") {
    sections.push(planSection(labels, plan, answer.status));
    if (task.kind === "max-min") sections.push(ratioSection(labels, task.problem.ratios, plan.x));
    const isReplaced = explanation.some(({ replaces }) => replaces === "constraints");
    if (!isReplaced && labels.constraints.length > 0)
      sections.push(constraintSection(labels, task.problem.constraints, plan.x));
  }
  return [...sections, ...explanation, ...notes, ...logSections(answer.log, labels)];
}

function figures(model: SheetModel, result: Result, plan: Plan | undefined): Section {
  const { labels } = model;
  const rows: CellValue[][] = [];
  if (plan && isLinear(model)) rows.push([labels.numerator, plan.value]);
  else if (plan) {
    rows.push([labels.ratios ? "Worst ratio" : "Ratio", plan.value]);
    rows.push([labels.numerator, plan.numerator], [labels.denominator, plan.denominator]);
  }
  if (result.status === "unattained") rows.push(["Ratio approached, never reached", result.value]);
  if (result.status === "stopped" && result.bound !== undefined) rows.push(["No plan does better than", result.bound]);
  return {
    title: "Result",
    table: { header: ["Figure", "Value"], rows: [...rows, ["Method", METHOD_WORDS[result.method]]] },
  };
}

function capped(title: string, header: readonly string[], count: number, row: (k: number) => CellValue[]): Section {
  const rows = Array.from({ length: Math.min(count, MAX_ROWS) }, (_, k) => row(k));
  return { title, table: { header, rows }, note: count > MAX_ROWS ? REPORT.capped(MAX_ROWS, count, "row") : undefined };
}

function planSection(labels: Labels, { x }: Plan, status: Result["status"]): Section {
  const lines = status === "stopped" ? [REPORT.notProven] : [];
  const { sources = [], destinations = [] } = labels.transport ?? {};
  if (labels.transport && sources.length < MAX_ROWS && destinations.length + 2 <= SHEET_COLUMNS) {
    return { title: "Shipping plan", lines, table: shippingTable(sources, destinations, x) };
  }
  const listed = indicesWhere(x.length, (j) => x.length <= LONG_PLAN || x[j] !== 0);
  if (listed.length < x.length) lines.push(REPORT.zerosLeftOut(x.length - listed.length));
  return {
    ...capped("Plan", ["Variable", "Value"], listed.length, (k) => [labels.variables[listed[k]], x[listed[k]]]),
    lines,
  };
}

function shippingTable(
  sources: readonly string[],
  destinations: readonly string[],
  x: readonly number[],
): Section["table"] {
  const sent = sources.map((_, s) => x.slice(s * destinations.length, (s + 1) * destinations.length));
  const received = destinations.map((_, d) => sum(sent.map((row) => row[d])));
  return {
    header: ["From \\ to", ...destinations, "Total"],
    rows: [...sent.map((row, s) => [sources[s], ...row, sum(row)]), ["Total", ...received, sum(received)]],
  };
}

/** A row's value at x, and the size of its terms. */
function measure(coefficients: Coefficients, x: readonly number[]): { total: number; size: number } {
  const { values, indices } = Array.isArray(coefficients) ? { values: coefficients, indices: null } : coefficients;
  let [total, size] = [0, 0];
  for (let k = 0; k < values.length; k++) {
    const term = values[k] * x[indices ? indices[k] : k];
    total += term;
    size += Math.abs(term);
  }
  return { total, size };
}

function ratioSection(
  labels: Labels,
  ratios: readonly Record<"numerator" | "denominator", Affine>[],
  x: readonly number[],
): Section {
  const at = ({ coefficients, constant = 0 }: Affine) => measure(coefficients, x).total + constant;
  return capped("Each ratio", ["Name", "Ratio", labels.numerator, labels.denominator], ratios.length, (r) => {
    const [top, bottom] = [at(ratios[r].numerator), at(ratios[r].denominator)];
    return [labels.ratios?.[r] ?? null, bottom === 0 ? null : top / bottom, top, bottom];
  });
}

function constraintSection(labels: Labels, constraints: readonly Constraint[], x: readonly number[]): Section {
  return capped("Constraints", ["Constraint", "Used", "Sense", "Limit", "Slack"], constraints.length, (i) => {
    const { coefficients, sense, rhs } = constraints[i];
    const { total, size } = measure(coefficients, x);
    const used = Math.abs(total - rhs) <= ROUNDING * size ? rhs : total;
    return [labels.constraints[i], used, sense, rhs, sense === ">=" ? used - rhs : rhs - used];
  });
}

/** "Leeds 0.6, York 0.4": the efficient units that one is measured against. */
export function peersText({ peers }: EfficiencyResult["units"][number], names: readonly string[]): string {
  return peers.map(({ unit, weight }) => `${names[unit]} (${Number(weight.toPrecision(3))})`).join(", ");
}

function efficiencySections({ efficiency }: Labels, { scores, units }: EfficiencyResult): Section[] {
  if (!efficiency || scores.length === 0) return [];
  const names = efficiency.units;
  const scored = capped("Scores", ["Unit", "Score", "Peers (weight)"], scores.length, (u) => [
    names[u],
    scores[u],
    peersText(units[u], names),
  ]);
  const targets = capped("Targets", ["Unit", ...efficiency.inputs, ...efficiency.outputs], scores.length, (u) => [
    names[u],
    ...units[u].targets.inputs,
    ...units[u].targets.outputs,
  ]);
  const unfinished = scores.length < names.length ? [REPORT.unscored(names.length - scores.length)] : [];
  return [
    { ...scored, lines: [REPORT.scores, ...unfinished] },
    { ...targets, lines: [REPORT.targets] },
  ];
}
