import type { Sheet } from "../grid/sheet";
import type { Spreadsheet } from "../grid/spreadsheet";
import type { Conditions } from "./conditions";
import { HostError } from "./host-object";

/** The stand-in for Excel: a workbook, the conditions it runs under, and the checks made before a change. */
export class Host {
  /** Whether the request in hand belongs to an undo group. */
  inUndoGroup = false;
  /** Whether cells have been written since the last calculation, in manual mode. */
  uncalculated = false;

  constructor(
    readonly book: Spreadsheet,
    public conditions: Conditions,
  ) {}

  get editingCell(): boolean {
    return this.conditions.editingCell || this.book.engine.book.isCellEditing();
  }

  /** Call before changing a sheet, or with null before changing the workbook's set of sheets. */
  allowChange(sheet: Sheet | null): void {
    if (sheet ? sheet.protected : this.book.structureProtected) {
      throw new HostError("AccessDenied", "You cannot perform the requested operation.");
    }
    if (this.inUndoGroup && this.conditions.undoGroupsFail) {
      throw new HostError("UndoNotSupported", "The request failed because the operation cannot be undone.");
    }
  }

  /** Call before writing cells. */
  allowWrite(sheet: Sheet): void {
    this.allowChange(sheet);
    const failure = this.conditions.writeFailure;
    if (failure && failure.after-- <= 0 && failure.times-- > 0) {
      throw new HostError("GeneralException", "There was an internal error while processing the request.");
    }
    this.uncalculated = this.conditions.manualCalculation;
  }
}
