import type { Answer } from "../../fractional/task";
import { within } from "../area";
import { INCOMPLETE } from "../describe";
import type { SheetModel } from "../model";
import type { CellValue, Edit, Formula, Grid } from "../workbook";
import type { Patch } from "./patches";
import type { ResultsSheet } from "./results-sheet";

/** Cells that were written, with what they held before. */
export interface Change extends Patch {
  readonly before: Grid<CellValue | Formula>;
}

/** A finished write: all that is needed to add its explanation, or to undo it. */
export interface Written {
  readonly resultsSheet: string;
  readonly results: ResultsSheet;
  readonly model: SheetModel;
  readonly answer: Answer;
  readonly changes: readonly Change[];
}

// Excel keeps 15 significant digits of a number.
const STORED_PRECISION = 1e-14;

/** Formulas where there are any, and values elsewhere. A cell that an array formula fills holds nothing of its own. */
export function contentsOf({ area }: Patch, values: Grid, formulas: Grid<Formula | null>): Grid<CellValue | Formula> {
  const contents: Grid<CellValue | Formula> = values.map((row) => [...row]);
  formulas.forEach((row, i) =>
    row.forEach((formula, j) => {
      if (!formula) return;
      const { rows, columns } = formula.fills ?? within(area, i, j);
      for (const filled of contents.slice(i, i + rows)) filled.fill(null, j, j + columns);
      contents[i][j] = formula;
    }),
  );
  return contents;
}

export function unfinishedEdits({ outputs: { status, objective } }: SheetModel): Edit[] {
  const edits: Edit[] = status ? [{ kind: "cells", area: status, cells: [[INCOMPLETE]] }] : [];
  return objective ? [...edits, { kind: "clear", area: objective }] : edits;
}

export function isAlike(a: CellValue | Formula, b: CellValue | Formula): boolean {
  if (typeof a === "number" && typeof b === "number") return Math.abs(a - b) <= STORED_PRECISION * Math.abs(b);
  return (a ?? "") === (b ?? "") || JSON.stringify(a) === JSON.stringify(b);
}
