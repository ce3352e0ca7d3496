import type { Answer } from "../../fractional/task";
import { STATUS_WORDS } from "../describe";
import { InputError, messageOf, type Fault } from "../fault";
import type { SheetModel } from "../model";
import { planOf } from "../plan";
import type { Edit, Workbook } from "../workbook";
import { contentsOf, unfinishedEdits, type Change, type Written } from "./changes";
import { formulasInTheWay, refuseWrite } from "./check";
import { REFUSALS } from "./messages";
import { answerPatches, type Patch } from "./patches";
import { rollBack } from "./restore";
import { findResultsSheet, reportEdits, serialOf, statusCell } from "./results-sheet";
import type { Section } from "./section";

interface WriteOptions {
  /** The user's consent, which `checkWrite` says when to ask for. */
  readonly replaceFormulas?: boolean;
  /** The explanation, if it is ready. */
  readonly sections?: readonly Section[];
}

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
  // Made before the cells are read, so that on a large plan this work and that of `apply` are not one long stretch.
  const report = reportEdits(results, model, answer, options.sections ?? []);
  const changes = await withOldContents(book, patches, options.replaceFormulas ?? false);
  const written = { resultsSheet: results.name, results, model, answer, changes };
  const edits = orderEdits(written, report);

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

/** Edits can fail at any point, so whatever shows that an answer is whole is removed first and written last. */
function orderEdits({ model, changes }: Written, report: ReturnType<typeof reportEdits>): Edit[] {
  const cells = changes.map(({ area, cells }): Edit => ({ kind: "cells", area, cells }));
  return [...unfinishedEdits(model), ...report.start, ...cells, ...report.finish];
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
