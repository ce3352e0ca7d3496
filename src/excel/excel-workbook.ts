import type { Area } from "../sheet/area";
import type { Edit, Formula, Grid, Outline, Workbook } from "../sheet/workbook";
import { applyEdits } from "./apply-edits";
import { readFormulas } from "./read-formulas";
import { readOutline } from "./read-outline";
import { readValues } from "./read-values";
import { explained, run } from "./run";

/** The workbook that the add-in is open in. Whatever Excel refuses becomes an `InputError`. */
export class ExcelWorkbook implements Workbook {
  readonly recalculates = true;

  outline(): Promise<Outline> {
    return run(readOutline);
  }

  values(areas: readonly Area[]): Promise<Grid[]> {
    return run((context) => readValues(context, areas));
  }

  formulas(areas: readonly Area[]): Promise<Grid<Formula | null>[]> {
    return run((context) => readFormulas(context, areas));
  }

  async apply(edits: readonly Edit[]): Promise<void> {
    if (edits.length > 0) await explained(() => applyEdits(edits));
  }
}
