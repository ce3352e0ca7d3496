import { address, within } from "../area";
import { InputError } from "../fault";
import type { Edit, Formula, Grid, Workbook } from "../workbook";
import { contentsOf, isAlike, unfinishedEdits, type Change, type Written } from "./changes";
import { refuseIfProtected } from "./check";
import { REFUSALS, REPORT } from "./messages";
import { noticeEdits, serialOf, statusCell } from "./results-sheet";

/** Gives the output cells their old values and formulas back, and withdraws the report. */
export async function restore(book: Workbook, written: Written): Promise<void> {
  const { results, changes } = written;
  const outline = await book.outline();
  const hasReport = serialOf(outline, results.name) === results.serial;
  const areas = changes.map(({ area }) => area);
  refuseIfProtected(outline, hasReport ? [...areas, statusCell(results)] : areas);

  // After an inserted row, or the user's own typing, the old contents would land on cells that are not ours.
  const lost = areas.find(({ sheet }) => !outline.sheets.some(({ name }) => name === sheet));
  const edited = lost ?? firstEdited(changes, await book.values(areas), await book.formulas(areas));
  if (edited)
    throw new InputError([{ message: REFUSALS.changedSince(address(edited)), area: lost ? undefined : edited }]);
  await book.apply([...(hasReport ? noticeEdits(results, REPORT.restored) : []), ...oldContentsEdits(written)]);
}

/** Whether the user's cells are as they were. The report is withdrawn separately, since either may be what fails. */
export async function rollBack(book: Workbook, written: Written): Promise<boolean> {
  const attempt = (edits: Edit[]) =>
    book.apply(edits).then(
      () => true,
      () => false,
    );
  const isUndone = (await attempt(oldContentsEdits(written))) || (await isUntouched(book, written).catch(() => false));
  await attempt(noticeEdits(written.results, REPORT.undone));
  return isUndone;
}

function oldContentsEdits({ model, changes }: Written): Edit[] {
  return [
    ...unfinishedEdits(model),
    ...changes.map(({ area, before }): Edit => ({ kind: "cells", area, cells: before })),
  ];
}

async function isUntouched(book: Workbook, { changes }: Written): Promise<boolean> {
  const values = await book.values(changes.map(({ area }) => area));
  return changes.every(({ before }, k) =>
    before.every((row, i) => row.every((old, j) => isAlike(values[k][i][j], old))),
  );
}

/** The first cell that holds neither what was written nor what was there before. */
function firstEdited(changes: readonly Change[], values: readonly Grid[], formulas: readonly Grid<Formula | null>[]) {
  for (const [k, change] of changes.entries()) {
    const now = contentsOf(change, values[k], formulas[k]);
    for (const [i, row] of now.entries()) {
      const j = row.findIndex(
        (cell, at) => !isAlike(cell, change.cells[i][at]) && !isAlike(cell, change.before[i][at]),
      );
      if (j >= 0) return within(change.area, i, j);
    }
  }
  return undefined;
}
