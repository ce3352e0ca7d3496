import type { Sense } from "../fractional/problem";
import { within, type Area } from "../sheet/area";
import { drawGoalAndResult, liveRatio, ONE_PLACE, RATIO_FORMAT, rowOf, total, type Draft } from "./draft";

const SENSES: readonly Sense[] = ["<=", ">=", "="];
const LOG_ROWS = 8;
// A step of the log has this many figures, and then the plan.
const LOG_FIGURES = 6;

/** A numerator or a denominator. */
interface Amount {
  readonly label: string;
  readonly rates: number[];
  readonly fixed: number;
}

interface Limit {
  readonly label: string;
  readonly rates: number[];
  readonly sense: Sense;
  readonly limit: number;
}

/** A model with one column for each thing to decide, and one row for each total and each limit. */
interface PlanTable {
  readonly heading: string;
  readonly story: string;
  readonly howTo: readonly [string, string];
  /** The title of the table, and the label of the row that Solve fills. */
  readonly subject: string;
  readonly plan: string;
  readonly variables: string[];
  /** The label of the best ratio. */
  readonly best: string;
  readonly ratios: readonly { readonly label: string; readonly numerator: Amount; readonly denominator: Amount }[];
  readonly lower?: { readonly label: string; readonly values: number[] };
  readonly upper?: { readonly label: string; readonly values: number[] };
  /** Each variable is 0 or 1. */
  readonly yesOrNo?: boolean;
  readonly limits: readonly Limit[];
  /** The steps of the solve are written under the limits. */
  readonly showsLog?: boolean;
  /** Number formats: of the plan, of the rates in the ratios, and of what they come to. */
  readonly formats: { readonly plan: string; readonly rates: string; readonly totals: string };
}

export function drawPlanTable(draft: Draft, table: PlanTable): void {
  draft.introduce(table.heading, table.story, table.howTo);
  draft.widths(26, table.variables.length + 3, table.variables.length > 5 ? 10 : 11);

  const top = drawGoalAndResult(draft, table.best);
  const headings = draft.headings(top, table.subject, [...table.variables, "Fixed", "Total"]);
  draft.name("LFP_VariableNames", within(headings, 0, 0, 1, table.variables.length));
  draft.cell(top + 1, 0, table.plan, "label");
  const plan = draft.style(draft.area(top + 1, 1, 1, table.variables.length), "output", table.formats.plan);
  draft.name("LFP_Solution", plan);

  const belowRatios = drawRatios(draft, top + 2, table, plan);
  const limitsRow = drawBounds(draft, belowRatios, table) + 1;
  drawLimits(draft, limitsRow, table.limits, plan);
  if (table.showsLog) drawLog(draft, limitsRow + table.limits.length + 2, LOG_FIGURES + plan.columns);
}

/** The numerators, the denominators and the live ratios. Like `drawBounds`, it returns the next free row. */
function drawRatios(draft: Draft, row: number, table: PlanTable, plan: Area): number {
  const { ratios } = table;
  const numerators = ratios.map((ratio) => ratio.numerator);
  const denominators = ratios.map((ratio) => ratio.denominator);
  const tops = drawAmounts(draft, row, "LFP_Numerator", numerators, table, plan);
  const bottoms = drawAmounts(draft, row + ratios.length, "LFP_Denominator", denominators, table, plan);

  const liveRow = bottoms.row + bottoms.rows;
  ratios.forEach(({ label }, k) => {
    draft.cell(liveRow + k, 0, label, "label");
    draft.cell(liveRow + k, tops.column, liveRatio(rowOf(tops, k), rowOf(bottoms, k), plan), "total", RATIO_FORMAT);
  });
  return liveRow + ratios.length;
}

/** Returns the cells that hold the totals. */
function drawAmounts(draft: Draft, row: number, name: string, amounts: Amount[], table: PlanTable, plan: Area): Area {
  const { formats } = table;
  draft.down(row, 0, pluck(amounts, "label"), "label");
  const rates = draft.name(name, draft.block(row, 1, pluck(amounts, "rates"), "input", formats.rates));
  const fixed = draft.down(row, plan.columns + 1, pluck(amounts, "fixed"), "input", formats.totals);
  draft.name(`${name}Constant`, fixed);
  const totals = amounts.map((_, k) => total(rowOf(rates, k), plan, rowOf(fixed, k)));
  return draft.down(row, plan.columns + 2, totals, "total", formats.totals);
}

function drawBounds(draft: Draft, first: number, { lower, upper, yesOrNo, variables, formats }: PlanTable): number {
  let row = first;
  const line = (label: string, name: string, cells: readonly (number | string)[]) => {
    draft.cell(row, 0, label, "label");
    return draft.name(name, draft.across(row++, 1, cells, "input", formats.plan));
  };
  if (lower) line(lower.label, "LFP_Lower", lower.values);
  if (upper) line(upper.label, "LFP_Upper", upper.values);
  if (yesOrNo) {
    const answers = variables.map(() => "yes/no");
    draft.dropDown(line("Kind of amount", "LFP_Integer", answers), ["yes/no", "whole", "any"]);
  }
  return row;
}

function drawLimits(draft: Draft, top: number, limits: readonly Limit[], plan: Area): void {
  const row = top + 1;
  const column = plan.columns + 1;
  draft.headings(top, "Limits", [...blanks(plan.columns), "Total", "Must be", "Limit"]);
  draft.name("LFP_ConstraintNames", draft.down(row, 0, pluck(limits, "label"), "label"));
  const rates = draft.name("LFP_Constraints", draft.block(row, 1, pluck(limits, "rates"), "input"));
  const totals = limits.map((_, i) => total(rowOf(rates, i), plan));
  draft.down(row, column, totals, "total", ONE_PLACE);
  draft.name("LFP_Sense", draft.dropDown(draft.down(row, column + 1, pluck(limits, "sense"), "input"), SENSES));
  draft.name("LFP_RHS", draft.down(row, column + 2, pluck(limits, "limit"), "input", ONE_PLACE));
}

function drawLog(draft: Draft, top: number, columns: number): void {
  draft.headings(top, "Log", blanks(columns - 1));
  draft.name("LFP_Log", draft.style(draft.area(top + 1, 0, LOG_ROWS, columns), "log"));
}

function blanks(count: number): null[] {
  return Array.from({ length: count }, () => null);
}

function pluck<T, K extends keyof T>(items: readonly T[], key: K): T[K][] {
  return items.map((item) => item[key]);
}
