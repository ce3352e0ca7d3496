import type { Answer } from "../../fractional/task";
import { within, type Area } from "../area";
import { STATUS_WORDS } from "../describe";
import type { SheetModel } from "../model";
import { listOf } from "../numbers";
import { usedPart } from "../outline";
import { planOf } from "../plan";
import type { CellValue, Grid, Outline } from "../workbook";
import { fitForCell } from "./layout";
import { logRows } from "./log";
import { REPORT } from "./messages";
import { solutionRuns } from "./targets";

/** New contents for some of the user's cells. */
export interface Patch {
  readonly area: Area;
  readonly cells: Grid;
}

function patch(area: Area, cell: (i: number, j: number) => CellValue | undefined): Patch {
  const row = (i: number) => listOf(area.columns, (j) => fitForCell(cell(i, j) ?? null));
  return { area, cells: listOf(area.rows, row) };
}

/** What an answer puts in the output cells, with the status last. Whatever it has no value for is emptied. */
export function answerPatches(outline: Outline, model: SheetModel, answer: Answer, resultsSheet: string): Patch[] {
  const { objective, status, log } = model.outputs;
  const plan = planOf(answer);
  const values = "scores" in answer ? answer.scores : plan?.x;
  const runs = values || !model.verify ? solutionRuns(model.outputs) : [];
  const patches = runs.map(({ area, variableAt }) => patch(area, (i, j) => values?.[variableAt(i, j)]));
  if (log) patches.push(logPatch(outline, log, "log" in answer ? logRows(answer.log, model.labels) : [], resultsSheet));
  if (objective) patches.push(patch(objective, () => plan?.value));
  if (status) patches.push(patch(status, () => STATUS_WORDS[answer.status]));
  return patches;
}

/** As much of the log as its range holds, over all of the old log. A log that is cut says so in its last row. */
function logPatch(outline: Outline, range: Area, rows: readonly CellValue[][], resultsSheet: string): Patch {
  const width = rows.reduce((most, row) => Math.max(most, row.length), 1);
  const isCut = rows.length > range.rows || width > range.columns;
  const shown = isCut ? [...rows.slice(0, range.rows - 1), [REPORT.logCut(resultsSheet)]] : rows;

  const old = usedPart(outline, range);
  const down = Math.max(shown.length, old ? old.row + old.rows - range.row : 1);
  const across = Math.max(Math.min(width, range.columns), old ? old.column + old.columns - range.column : 1);
  return patch(within(range, 0, 0, down, across), (i, j) => shown[i]?.[j]);
}
