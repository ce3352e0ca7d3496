import type { Answer } from "../../fractional/task";
import { address, within } from "../area";
import { INCOMPLETE, STATUS_WORDS } from "../describe";
import { InputError, messageOf, type Fault } from "../fault";
import type { SheetModel } from "../model";
import type { CellValue, Edit, Formula, Grid, Workbook } from "../workbook";
import { formulasInTheWay, refuseIfProtected, refuseWrite } from "./check";
import { REFUSALS, REPORT } from "./messages";
import { answerPatches, type Patch } from "./patches";
import { planOf } from "./plan";
import { findResultsSheet, noticeEdits, reportEdits, serialOf, statusCell, type ResultsSheet } from "./results-sheet";
import type { Section } from "./section";

interface WriteOptions {
  /** The user's consent, which `checkWrite` says when to ask for. */
  readonly replaceFormulas?: boolean;
  /** The explanation, if it is ready. */
  readonly sections?: readonly Section[];
}

/** Cells that were written, with what they held before. */
interface Change extends Patch {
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

/** Writes the output cells and the results sheet as one step. If that fails, the cells get their old contents back. */
export async function writeAnswer(
  book: Workbook,
  model: SheetModel,
  answer: Answer,
  options: WriteOptions = {},
): Promise<Written> {
  const outline = await book.outline();
  refuseWrite(outline, model);
  const results = findResultsSheet(outline, model);
  const patches = answerPatches(outline, model, answer, results.name);
  const changes = await withOldContents(book, patches, options.replaceFormulas ?? false);
  const written = { resultsSheet: results.name, results, model, answer, changes };
  const edits = orderEdits(written, options.sections ?? []);

  const plan = planOf(answer);
  let faults: readonly Fault[] = [];
  try {
    await book.apply(edits);
    if (plan && model.verify) faults = await model.verify(book, plan);
  } catch (error) {
    const cause = messageOf(error);
    const undone = await rollBack(book, written);
    throw new InputError(undone ? REFUSALS.failedAndUndone(cause) : REFUSALS.failedHalfway(cause));
  }
  if (faults.length === 0) return written;
  const undone = await rollBack(book, written);
  throw new InputError([{ message: undone ? REFUSALS.disagrees() : REFUSALS.disagreesAndStays() }, ...faults]);
}

async function withOldContents(book: Workbook, patches: readonly Patch[], replaceFormulas: boolean): Promise<Change[]> {
  const areas = patches.map(({ area }) => area);
  const formulas = await book.formulas(areas);
  const inTheWay = formulasInTheWay(areas, formulas);
  if (inTheWay && !replaceFormulas) throw new InputError([inTheWay]);
  const values = await book.values(areas);
  return patches.map((patch, k) => ({ ...patch, before: contentsOf(patch, values[k], formulas[k]) }));
}

/** Formulas where there are any, and values elsewhere. A cell that an array formula fills holds nothing of its own. */
function contentsOf({ area }: Patch, values: Grid, formulas: Grid<Formula | null>): Grid<CellValue | Formula> {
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

/** Edits can fail at any point, so whatever shows that an answer is whole is removed first and written last. */
function orderEdits({ model, answer, results, changes }: Written, sections: readonly Section[]): Edit[] {
  const report = reportEdits(results, model, answer, sections);
  const cells = changes.map(({ area, cells }): Edit => ({ kind: "cells", area, cells }));
  return [...unfinishedEdits(model), ...report.start, ...cells, ...report.finish];
}

function unfinishedEdits({ outputs: { status, objective } }: SheetModel): Edit[] {
  const edits: Edit[] = status ? [{ kind: "cells", area: status, cells: [[INCOMPLETE]] }] : [];
  return objective ? [...edits, { kind: "clear", area: objective }] : edits;
}

function oldContentsEdits({ model, changes }: Written): Edit[] {
  return [
    ...unfinishedEdits(model),
    ...changes.map(({ area, before }): Edit => ({ kind: "cells", area, cells: before })),
  ];
}

/** Whether the user's cells are as they were. The report is withdrawn separately, since either may be what fails. */
async function rollBack(book: Workbook, written: Written): Promise<boolean> {
  const attempt = (edits: Edit[]) =>
    book.apply(edits).then(
      () => true,
      () => false,
    );
  const isUndone = (await attempt(oldContentsEdits(written))) || (await isUntouched(book, written).catch(() => false));
  await attempt(noticeEdits(written.results, REPORT.undone));
  return isUndone;
}

async function isUntouched(book: Workbook, { changes }: Written): Promise<boolean> {
  const values = await book.values(changes.map(({ area }) => area));
  return changes.every(({ before }, k) =>
    before.every((row, i) => row.every((old, j) => isAlike(values[k][i][j], old))),
  );
}

/** Adds the explanation to the report, unless that report has since been undone, restored or replaced. */
export async function writeExplanation(book: Workbook, written: Written, sections: readonly Section[]): Promise<void> {
  const { results, model, answer } = written;
  if (sections.length === 0 || serialOf(await book.outline(), results.name) !== results.serial) return;
  const [[[status]]] = await book.values([statusCell(results)]);
  if (status !== STATUS_WORDS[answer.status]) return;
  const { start, finish } = reportEdits(results, model, answer, sections);
  await book.apply([...start, ...finish]);
}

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

function isAlike(a: CellValue | Formula, b: CellValue | Formula): boolean {
  if (typeof a === "number" && typeof b === "number") return Math.abs(a - b) <= STORED_PRECISION * Math.abs(b);
  return (a ?? "") === (b ?? "") || JSON.stringify(a) === JSON.stringify(b);
}
