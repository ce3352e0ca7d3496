import { intersection, type Area } from "../area";
import { InputError } from "../fault";
import type { SheetModel } from "../model";
import { readModel, type ModelSource } from "../sources";
import type { Workbook } from "../workbook";
import { REFUSALS } from "./messages";
import { targetAreas } from "./targets";

/** Reads the model again, and rejects if its numbers or its answer cells are no longer those that were solved for. */
export async function checkUnchanged(book: Workbook, source: ModelSource, model: SheetModel): Promise<void> {
  const changed = { message: REFUSALS.inputsChanged() };
  const current = await readModel(book, source).catch((error: unknown) => {
    throw error instanceof InputError ? new InputError([changed, ...error.faults]) : error;
  });
  const isSame = sameModel(current, model) && isEqual(targetAreas(current.outputs), targetAreas(model.outputs));
  if (!isSame) throw new InputError([changed]);
}

/** Whether two readings ask the same question in the same words, with the answer starting in the same cells. */
export function sameModel(a: SheetModel, b: SheetModel): boolean {
  // How far the solution's cells reach depends on the old answer in them, which a write changes.
  const starts = ({ outputs: { solution, ...others } }: SheetModel) => [
    solution.map(({ area }) => [area.sheet, area.row, area.column]),
    others,
  ];
  return isEqual(a.task, b.task) && isEqual(a.labels, b.labels) && isEqual(starts(a), starts(b));
}

/** Whether an edit in this area could put the answer out of date. */
export function touchesInputs(model: SheetModel, area: Area): boolean {
  return model.inputs.some((input) => intersection(input, area) !== null);
}

function isEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((item, k) => isEqual(item, b[k]));
  if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return false;
  return isEqual(Object.keys(a), Object.keys(b)) && isEqual(Object.values(a), Object.values(b));
}
