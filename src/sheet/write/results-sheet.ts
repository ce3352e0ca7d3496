import type { Answer } from "../../fractional/task";
import { cellAt, sameName, within, type Area } from "../area";
import { INCOMPLETE, STATUS_WORDS, describeModel } from "../describe";
import type { SheetModel } from "../model";
import { readStored, storeEdit } from "../names/stored";
import { unusedSheetName } from "../outline";
import type { Edit, Outline } from "../workbook";
import { Page, STYLES } from "./layout";
import { REPORT } from "./messages";
import { answerSections } from "./report";
import type { Section } from "./section";

const BASE_NAME = "LFP Results";
const MARK = "LFP_ResultsSheet";
const HEAD_ROWS = 6;
const STATUS_ROW = 3;

/** The sheet that takes the report, and the number of the write that is about to fill it. */
export interface ResultsSheet {
  readonly name: string;
  readonly serial: number;
}

/**
 * The number of the last write to a sheet, if the sheet is ours. The mark holds the sheet's name, so that a renamed
 * sheet or a copy, which takes the mark with it, is the user's.
 */
export function serialOf(outline: Outline, sheet: string): number | undefined {
  const mark = readStored(outline, MARK, sheet);
  return mark?.sheet === sheet ? Number(mark.serial) || 0 : undefined;
}

/** Our results sheet, or else the first free name for one. A sheet that the model has cells on is never used. */
export function findResultsSheet(outline: Outline, model: SheetModel): ResultsSheet {
  const { solution, objective, status, log } = model.outputs;
  const areas = [...model.inputs, ...solution.map(({ area }) => area), objective, status, log];
  for (const { name } of outline.sheets) {
    const serial = serialOf(outline, name);
    if (serial !== undefined && !areas.some((area) => area && sameName(area.sheet, name)))
      return { name, serial: serial + 1 };
  }
  return { name: unusedSheetName(outline, BASE_NAME), serial: 1 };
}

export function statusCell({ name }: ResultsSheet): Area {
  return cellAt(name, STATUS_ROW, 1);
}

function resetEdits({ name, serial }: ResultsSheet): Edit[] {
  return [{ kind: "sheet", name }, storeEdit(MARK, name, { sheet: name, serial: String(serial) })];
}

/** Empties the sheet, and leaves a sentence that says why. */
export function noticeEdits(results: ResultsSheet, notice: string): Edit[] {
  const area = cellAt(results.name, 0, 0);
  return [...resetEdits({ ...results, serial: results.serial + 1 }), { kind: "cells", area, cells: [[notice]] }];
}

/** The report in two parts. Until `finish` is applied, the sheet says that it is incomplete. */
export function reportEdits(
  results: ResultsSheet,
  model: SheetModel,
  answer: Answer,
  explanation: readonly Section[],
): { start: Edit[]; finish: Edit[] } {
  const head = { sheet: results.name, row: 0, column: 0, rows: HEAD_ROWS - 1, columns: 2 };
  const page = new Page(results.name, HEAD_ROWS);
  for (const section of answerSections(model, answer, explanation)) page.add(section);
  const cells = [
    [REPORT.title(model.sheet), null],
    [REPORT.owned, null],
    [null, null],
    ["Status", INCOMPLETE],
    [describeModel(model), null],
  ];
  const status = statusCell(results);
  const colours =
    answer.status === "optimal" ? { colour: "#0B5A1D", fill: "#DFF6DD" } : { colour: "#7A3E00", fill: "#FFF4CE" };
  return {
    start: [
      ...resetEdits(results),
      { kind: "cells", area: head, cells },
      { kind: "style", area: within(head, 0, 0), style: STYLES.title },
      { kind: "style", area: within(head, 1, 0), style: STYLES.note },
      ...page.edits,
      ...page.widths(),
    ],
    finish: [
      { kind: "style", area: within(head, STATUS_ROW, 0, 1, 2), style: { bold: true, size: 12, ...colours } },
      { kind: "cells", area: within(head, HEAD_ROWS - 1, 0), cells: [[answer.message]] },
      { kind: "cells", area: status, cells: [[STATUS_WORDS[answer.status]]] },
    ],
  };
}
