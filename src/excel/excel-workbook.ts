import type { Area } from "../sheet/area";
import type { Edit, Formula, Grid, Outline, Workbook } from "../sheet/workbook";
import { applyEdits } from "./apply-edits";
import { readFormulas } from "./read-formulas";
import { readOutline } from "./read-outline";
import { readValues } from "./read-values";
import { explained, hasCode, run } from "./run";

/** The workbook that the add-in is open in. Whatever Excel refuses becomes an `InputError`. */
export class ExcelWorkbook implements Workbook {
  readonly recalculates = true;
  private undoGroup: Excel.RequestContext | null = null;
  // Writes take turns, since each looks at what the workbook holds before it changes that.
  private lastWrite = Promise.resolve();

  outline(): Promise<Outline> {
    return run(readOutline);
  }

  values(areas: readonly Area[]): Promise<Grid[]> {
    return run((context) => readValues(context, areas));
  }

  formulas(areas: readonly Area[]): Promise<Grid<Formula | null>[]> {
    return run((context) => readFormulas(context, areas));
  }

  apply(edits: readonly Edit[]): Promise<void> {
    if (edits.length === 0) return Promise.resolve();
    const written = this.lastWrite.then(() => this.asOneUndoStep(() => explained(() => this.write(edits))));
    this.lastWrite = written.catch(() => undefined);
    return written;
  }

  /** Lets one Ctrl+Z undo every `apply` that is made while `work` runs, where Excel can do that. */
  asOneUndoStep<T>(work: () => Promise<T>): Promise<T> {
    if (this.undoGroup || !Office.context.requirements.isSetSupported("ExcelApi", "1.20")) return work();
    return Excel.run({ mergeUndoGroup: true }, async (context) => {
      this.undoGroup = context;
      try {
        return await work();
      } finally {
        if (this.undoGroup === context) this.undoGroup = null;
      }
    });
  }

  private async write(edits: readonly Edit[]): Promise<void> {
    try {
      if (this.undoGroup) return await applyEdits(this.undoGroup, edits);
    } catch (error) {
      // What can be undone differs between platforms, and the edits matter more than undoing them in one step.
      if (!hasCode(error, "UndoNotSupported")) throw error;
    }
    await Excel.run((context) => applyEdits(context, edits));
  }
}
