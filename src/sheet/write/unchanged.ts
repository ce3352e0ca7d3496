import { intersection, type Area } from "../area";
import { InputError } from "../fault";
import type { SheetModel } from "../model";
import { isSameData, isSameInTurns } from "../plain-data";
import { readModel, type ModelSource } from "../sources";
import type { Workbook } from "../workbook";
import { REFUSALS } from "./messages";
import { targetAreas } from "./targets";

// Cells beside a model that never hold still would otherwise be read for ever.
const MOST_READINGS = 3;

/**
 * Rejects if the model's numbers or its answer cells are no longer those that were solved for. If any cell differs, the
 * model is read again to see whether that matters. Reading pauses, so the last step is always a look that does not.
 */
export async function checkUnchanged(book: Workbook, source: ModelSource, model: SheetModel): Promise<void> {
  const changed = { message: REFUSALS.inputsChanged() };
  const blameChange = (error: unknown): never => {
    throw error instanceof InputError ? new InputError([changed, ...error.faults]) : error;
  };
  for (let latest = model, readings = 0; !(await latest.isAsRead?.(book).catch(blameChange)); readings++) {
    if (readings === MOST_READINGS) throw new InputError([changed]);
    latest = await readModel(book, source).catch(blameChange);
    const hasSameTargets = isSameData(targetAreas(latest.outputs), targetAreas(model.outputs));
    if (!hasSameTargets || !(await sameModel(latest, model))) throw new InputError([changed]);
  }
}

/** Whether two readings ask the same question in the same words, with the answer starting in the same cells. */
export async function sameModel(a: SheetModel, b: SheetModel): Promise<boolean> {
  // How far the solution's cells reach depends on the old answer in them, which a write changes.
  const starts = ({ outputs: { solution, ...others } }: SheetModel) => [
    solution.map(({ area }) => [area.sheet, area.row, area.column]),
    others,
  ];
  return isSameData(starts(a), starts(b)) && (await isSameInTurns(a.task, b.task)) && isSameInTurns(a.labels, b.labels);
}

/** Whether an edit in this area could put the answer out of date. */
export function touchesInputs(model: SheetModel, area: Area): boolean {
  return model.inputs.some((input) => intersection(input, area) !== null);
}
