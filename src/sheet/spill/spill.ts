import { roundingNotes } from "../../fractional/messages";
import type { Plan } from "../../fractional/result";
import type { Answer } from "../../fractional/task";
import { STATUS_WORDS } from "../describe";
import { upTo } from "../numbers";
import { planOf } from "../plan";
import type { CellValue } from "../workbook";
import { fitForCell } from "../write/layout";
import { logRows } from "../write/log";
import { peersText } from "../write/report";
import type { Call } from "./call";

/** A full rectangle. An empty cell is "", since a null would show as 0. */
export type Spill = (string | number)[][];

/** There is no number to show. The message says why, and becomes that of an #N/A. */
export class NoOptimum extends Error {
  override readonly name = "NoOptimum";
}

export function rectangle(rows: readonly (readonly CellValue[])[]): Spill {
  const columns = upTo(rows.reduce((most, row) => Math.max(most, row.length), 1));
  return rows.map((row) =>
    columns.map((j) => {
      const cell = fitForCell(row[j] ?? null);
      return typeof cell === "number" || typeof cell === "string" ? cell : "";
    }),
  );
}

function optimumOf({ warning }: Call, answer: Answer): Plan {
  const plan = answer.status === "optimal" && planOf(answer);
  if (plan) return plan;
  throw new NoOptimum(warning ? `${answer.message} ${warning}` : answer.message);
}

/** LFP.SOLVE: the status, the ratio and one row a variable; or the status and the reason. */
export function spillSolve({ model: { labels }, warning }: Call, answer: Answer): Spill {
  const plan = answer.status === "optimal" && planOf(answer);
  const each = "ratios" in answer ? (answer.ratios ?? []) : [];
  const rows = plan
    ? [
        [labels.ratios ? "Worst ratio" : "Ratio", plan.value],
        ...plan.x.map((value, j) => [labels.variables[j], value]),
        ...(labels.ratios?.slice(0, each.length).map((name, r) => [name, each[r]]) ?? []),
      ]
    : [["Reason", answer.message]];
  const notes = [...roundingNotes(answer), ...(warning ? [warning] : [])].map((note) => ["Note", note]);
  return rectangle([["Status", STATUS_WORDS[answer.status]], ...rows, ...notes]);
}

/** LFP.RATIO. */
export function spillRatio(call: Call, answer: Answer): Spill {
  return rectangle([[optimumOf(call, answer).value]]);
}

/** LFP.PLAN and LFP.TRANSPORT: the plan, shaped like the numerator's coefficients. */
export function spillPlan(call: Call, answer: Answer): Spill {
  const { x } = optimumOf(call, answer);
  const { rows, columns, variables } = call.arrangement;
  return rectangle(upTo(rows).map((i) => upTo(columns).map((j) => x[variables[i * columns + j]] ?? null)));
}

/** LFP.LOG: the steps, and the reason under them if they led to no optimum. */
export function spillLog({ model, warning }: Call, answer: Answer): Spill {
  const steps = "log" in answer ? logRows(answer.log, model.labels) : [];
  const reason = answer.status === "optimal" ? [] : [[STATUS_WORDS[answer.status], answer.message]];
  return rectangle([...steps, ...reason, ...(warning ? [["Note", warning]] : [])]);
}

/** LFP.EFFICIENCY: one row a unit, level with the units, holding its score, its peers and its targets. */
export function spillEfficiency({ model, arrangement }: Call, answer: Answer): Spill {
  if (answer.status !== "optimal" || !("scores" in answer)) throw new NoOptimum(answer.message);
  return rectangle(
    arrangement.variables.map((u) => {
      const unit = answer.units[u];
      return unit
        ? [answer.scores[u], peersText(unit, model.labels.variables), ...unit.targets.inputs, ...unit.targets.outputs]
        : [];
    }),
  );
}
