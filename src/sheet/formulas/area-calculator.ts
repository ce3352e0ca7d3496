import type { Area } from "../area";
import type { Outline, Workbook } from "../workbook";
import { Cells } from "./engine/cells";
import { ChangingCells } from "./engine/changing-cells";
import { Evaluator } from "./engine/evaluator";
import { Reference } from "./engine/value";

/** Gives a function that finds the cells of a formula such as OFFSET(B4,0,0,COUNT(B:B)), if it points at cells. */
export function areaCalculator(book: Workbook, outline: Outline) {
  const evaluator = new Evaluator(new Cells(book, outline), new ChangingCells([]));
  return async (formula: string, sheet: string): Promise<readonly Area[] | undefined> => {
    const value = await evaluator.evaluate(formula, sheet);
    return value instanceof Reference ? value.areas : undefined;
  };
}
