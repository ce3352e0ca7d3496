import type { CharnesCooperLog, DinkelbachLog, LinearAnalogue, Log } from "../../fractional/result";
import type { Labels } from "../model";
import { plural } from "../wording";
import type { CellValue } from "../workbook";
import { REPORT } from "./messages";
import type { Section } from "./section";

// Nobody reads further, and the solver's own list of pivots is capped too.
const MAX_STEPS = 1000;

/** The iteration log of either method as titled tables. */
export function logSections(log: Log, labels: Labels): Section[] {
  if (log.method === "dinkelbach") return [dinkelbachSteps(log, labels)];
  return [...(log.analogue ? [analogue(log.analogue)] : []), pivots(log), ...analogueOptimum(log, labels)];
}

/** The log as one ragged grid, for a range or a spill. A lone table needs no title. */
export function logRows(log: Log, labels: Labels): CellValue[][] {
  const sections = logSections(log, labels);
  return sections.flatMap(({ title, table, note }, k) => [
    ...(k > 0 ? [[]] : []),
    ...(sections.length > 1 ? [[title]] : []),
    ...(table ? [table.header, ...table.rows].map((row) => [...row]) : [[REPORT.noSteps]]),
    ...(note ? [[note]] : []),
  ]);
}

function dinkelbachSteps({ steps, start, pivots }: DinkelbachLog, labels: Labels): Section {
  const title = "Iteration log: Dinkelbach";
  if (steps.length === 0) return { title, lines: [REPORT.noSteps] };
  const variables = steps.some(({ x }) => x) ? labels.variables : [];
  const rows = steps
    .slice(0, MAX_STEPS)
    .map((step) => [
      ...[step.k, step.lambda, step.f ?? "unbounded", step.numerator, step.denominator, step.pivots],
      ...variables.map((_, j) => step.x?.[j] ?? null),
    ]);
  const from = start ? `Started from x = (${start.map((value) => Number(value.toPrecision(6))).join(", ")}). ` : "";
  return {
    title,
    lines: [REPORT.dinkelbach(labels.numerator, labels.denominator), `${from}${plural(pivots, "pivot")} in all.`],
    table: { header: ["k", "λ", "F(λ)", "P", "D", "Pivots", ...variables], rows },
    note: rows.length < steps.length ? REPORT.capped(rows.length, steps.length, "step") : undefined,
  };
}

function analogue({ objective, rows }: LinearAnalogue): Section {
  return {
    title: "Linear analogue",
    lines: [REPORT.analogue],
    table: {
      header: ["Row", ...objective.map((_, j) => `t${j}`), "Sense", "Limit"],
      rows: [
        ["L", ...objective, null, null],
        ...rows.map((row) => [row.name, ...row.coefficients, row.sense, row.rhs]),
      ],
    },
  };
}

function pivots(log: CharnesCooperLog): Section {
  const title = "Iteration log: Charnes-Cooper";
  if (log.pivots === 0) return { title, lines: [REPORT.noSteps] };
  const rows = log.steps
    .slice(0, MAX_STEPS)
    .map(({ k, entering, leaving, objective }) => [k, entering, leaving, objective ?? "not yet feasible"]);
  return {
    title,
    table: { header: ["Pivot", "Entering", "Leaving", "L"], rows },
    note: rows.length < log.pivots ? REPORT.capped(rows.length, log.pivots, "pivot") : undefined,
  };
}

function analogueOptimum({ t, objective }: CharnesCooperLog, labels: Labels): Section[] {
  if (!t) return [];
  const values = t
    .slice(0, MAX_STEPS)
    .map((value, j) => [`t${j}`, value, j === 0 ? "1 / D" : `${labels.variables[j - 1]} / D`]);
  return [
    {
      title: "Optimum of the analogue, t*",
      table: { header: ["Term", "Value", "Stands for"], rows: [["L(t*)", objective ?? null, "The ratio"], ...values] },
      note: values.length < t.length ? REPORT.capped(values.length, t.length, "value") : undefined,
    },
  ];
}
