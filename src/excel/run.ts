import type { Area } from "../sheet/area";
import { InputError } from "../sheet/fault";

const TOO_MUCH =
  "This is more than Excel can pass to an add-in at once. Shorten the longest texts, or use fewer cells.";
const PROTECTED = "Excel refused, because the sheet or workbook is protected. Unprotect it on the Review tab.";
const NO_CONNECTION = "Excel has lost its connection to the workbook. Check the network, reload, and try again.";

/** What to tell the user, by the `code` of an Office error. */
const ADVICE: Readonly<Record<string, string | undefined>> = {
  InvalidOperationInCellEditMode: "A cell is still being edited. Press Enter or Esc in the sheet, then try again.",
  AccessDenied: PROTECTED,
  RequestPayloadSizeLimitExceeded: TOO_MUCH,
  ResponsePayloadSizeLimitExceeded: TOO_MUCH,
  RangeExceedsLimit: TOO_MUCH,
  OperationCellsExceedLimit: TOO_MUCH,
  FormulaLengthExceedsLimit: "A formula or a name's list of cells is too long for Excel. Use fewer separate ranges.",
  UnsupportedSheet: "Excel cannot do this on a chart sheet or a macro sheet. Go to an ordinary sheet.",
  MemoryLimitReached: "Excel has run out of memory. Close other workbooks, then try again.",
  ItemNotFound: "A sheet or name that this needs has been renamed or deleted. Check the model, then try again.",
  InvalidSelection: "Something other than cells is selected. Select cells in the sheet, then try again.",
  InactiveWorkbook: "Another workbook is in front. Click in this one, then try again.",
  MergedRangeConflict: "Excel cannot change part of a merged cell. Unmerge it, or choose other cells.",
  FilteredRangeConflict: "Excel cannot change cells while they are filtered. Clear the filter, then try again.",
  PivotTableRangeConflict: "Excel cannot change cells in a PivotTable. Choose other cells.",
  ConnectionFailure: NO_CONNECTION,
  ServiceNotAvailable: NO_CONNECTION,
  Timeout: "Excel took too long to answer. Wait until it has finished calculating, then try again.",
};

export function hasCode(error: unknown, code: string): boolean {
  return error instanceof OfficeExtension.Error && error.code === code;
}

/** Runs a task whose failures in Office reach the user as sentences. */
export async function explained<T>(task: () => Promise<T>): Promise<T> {
  try {
    return await task();
  } catch (error) {
    if (!(error instanceof OfficeExtension.Error)) throw error;
    throw new InputError(ADVICE[error.code] ?? `Excel could not do this (${error.code}): ${error.message}`);
  }
}

/** `Excel.run`, with its failures explained. */
export function run<T>(batch: (context: Excel.RequestContext) => Promise<T>): Promise<T> {
  return explained(() => Excel.run(batch));
}

/** A range for use until the next sync. Excel slows down when it has to keep thousands alive. */
export function rangeOf(context: Excel.RequestContext, { sheet, row, column, rows, columns }: Area): Excel.Range {
  return context.workbook.worksheets.getItem(sheet).getRangeByIndexes(row, column, rows, columns).untrack();
}

/** What to load from a range for `areaOf`. */
export const EXTENT = "rowIndex,columnIndex,rowCount,columnCount";

export function areaOf(sheet: string, range: Excel.Range): Area {
  return { sheet, row: range.rowIndex, column: range.columnIndex, rows: range.rowCount, columns: range.columnCount };
}
