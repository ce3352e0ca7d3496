import { InputError } from "../fault";
import type { SheetModel } from "../model";
import type { Workbook } from "../workbook";
import type { FormulaSource } from "./find";

export function readFormulaModel(_book: Workbook, source: FormulaSource): Promise<SheetModel> {
  return Promise.reject(new InputError(`The formulas on ${source.sheet} cannot be read yet.`));
}
