import { SHEET_COLUMNS } from "../../area";

/** A value for some of a workbook's cells. Sheets go by the outline's spelling of their names. */
export class CellMap<T> {
  private readonly sheets = new Map<string, Map<number, T>>();

  get(sheet: string, row: number, column: number): T | undefined {
    return this.sheets.get(sheet)?.get(row * SHEET_COLUMNS + column);
  }

  set(sheet: string, row: number, column: number, value: T): void {
    const cells = this.sheets.get(sheet) ?? new Map<number, T>();
    this.sheets.set(sheet, cells.set(row * SHEET_COLUMNS + column, value));
  }
}
