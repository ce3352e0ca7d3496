import {
  address,
  around,
  cellCount,
  intersection,
  SHEET_COLUMNS,
  SHEET_ROWS,
  within,
  type Area,
} from "../../src/sheet/area";
import type { CellValue, Formula, Grid } from "../../src/sheet/workbook";
import { typed } from "../grid/cell-data";
import type { Sheet } from "../grid/sheet";
import type { Host } from "./host";
import { HostError, Unmodelled, invalid, oneOf, text, whole, type HostObject } from "./host-object";
import { dataValidation, rangeFormat } from "./range-format";

const MAX_CELLS_READ = 5_000_000;
const MAX_TEXT = 32_767;
const MAX_FORMULA = 8_192;

const areas = new WeakMap<object, Area>();

/** The cells of a range that was passed as an argument. */
export function areaOf(argument: unknown): Area {
  const area = typeof argument === "object" && argument !== null && areas.get(argument);
  if (!area) throw invalid("Expected a range.");
  return area;
}

export function range(host: Host, area: Area): HostObject {
  const sheet = host.book.sheet(area.sheet);
  const object: HostObject = {
    type: "Range",
    get: {
      Address: () => address(area),
      RowIndex: () => area.row,
      ColumnIndex: () => area.column,
      RowCount: () => area.rows,
      ColumnCount: () => area.columns,
      Values: () => readable(area, () => mapGrid(values(host, sheet, area), rawValue)),
      ValueTypes: () => readable(area, () => mapGrid(values(host, sheet, area), valueType)),
      Formulas: () => readable(area, () => formulas(sheet, area)),
      HasSpill: () => coverage(area, spills(sheet)),
      SavedAsArray: () => coverage(area, sheet.spills()),
    },
    set: {
      Values: (grid) => write(host, sheet, area, grid),
      Formulas: (grid) => write(host, sheet, area, grid),
      NumberFormat: (grid) => {
        if (!hasShape(grid, 1, 1)) throw new Unmodelled("a number format for each cell");
        host.allowChange(sheet);
        sheet.setStyle(sheet.shown(area), { n: { pattern: text(grid[0][0]) } });
      },
    },
    to: {
      Format: () => rangeFormat(host, sheet, area),
      DataValidation: () => dataValidation(host, sheet, area),
      GetRow: (row) => range(host, within(area, whole(row, 0, area.rows - 1), 0, 1, area.columns)),
      GetBoundingRect: (other) => range(host, around(area, areaOf(other))),
      GetSpillingToRangeOrNullObject: () => {
        if (cellCount(area) > 1) throw invalid("Only a single cell can spill.");
        const spill = spills(sheet).find(({ row, column }) => row === area.row && column === area.column);
        return spill ? range(host, spill) : null;
      },
    },
    call: {
      Clear: (what) => {
        host.allowWrite(sheet);
        refusePartOfArray(sheet, area);
        sheet.clear(area, oneOf(what, ["All", "Contents"]) === "All");
      },
      Select: () => {
        if (sheet.hidden) throw new HostError("InvalidOperation", "A hidden sheet cannot be selected.");
        host.book.select([area]);
      },
      _KeepReference: () => undefined,
      _ValidateArraySize: (rows, columns) => {
        if (rows !== area.rows || columns !== area.columns) throw wrongShape();
      },
    },
  };
  areas.set(object, area);
  return object;
}

function mapGrid<T, U>(grid: Grid<T>, map: (cell: T, i: number, j: number) => U): Grid<U> {
  return grid.map((row, i) => row.map((cell, j) => map(cell, i, j)));
}

function isUnbounded({ rows, columns }: Area): boolean {
  return rows === SHEET_ROWS || columns === SHEET_COLUMNS;
}

function readable<T>(area: Area, read: () => Grid<T>): Grid<T> | null {
  if (isUnbounded(area)) return null;
  if (cellCount(area) > MAX_CELLS_READ) throw new HostError("RangeExceedsLimit", "The range has too many cells.");
  return read();
}

function values(host: Host, sheet: Sheet, area: Area): Grid {
  if (host.uncalculated) throw new Unmodelled("the stale values of a workbook that has not been calculated");
  return sheet.values(area);
}

function rawValue(value: CellValue): string | number | boolean {
  return typeof value === "object" ? (value?.error ?? "") : value;
}

function valueType(value: CellValue): string {
  if (typeof value === "object") return value === null ? "Empty" : "Error";
  return typeof value === "number" ? "Double" : typeof value === "string" ? "String" : "Boolean";
}

/** A cell without a formula gives its value. A Ctrl+Shift+Enter formula shows in each of its cells. */
function formulas(sheet: Sheet, area: Area): Grid<string | number | boolean> {
  const own = sheet.formulas(area);
  for (const array of sheet.extras.arrays) {
    const part = intersection(array, area);
    if (!part) continue;
    const [[formula]] = sheet.formulas(within(array, 0, 0));
    const [top, left] = [part.row - area.row, part.column - area.column];
    for (const row of own.slice(top, top + part.rows)) row.fill(formula, left, left + part.columns);
  }
  return mapGrid(sheet.values(area), (value, i, j) => own[i][j] ?? rawValue(value));
}

function spills(sheet: Sheet): Area[] {
  return sheet.spills().filter((spill) => !sheet.extras.arrays.some((array) => intersection(array, spill)));
}

/** True if the parts cover all of the area, false if none of it, and otherwise null. */
function coverage(area: Area, parts: readonly Area[]): boolean | null {
  const covered = parts
    .flatMap((part) => intersection(part, area) ?? [])
    .reduce((sum, part) => sum + cellCount(part), 0);
  return covered === 0 ? false : covered === cellCount(area) || null;
}

function hasShape(grid: unknown, rows: number, columns: number): grid is Grid<unknown> {
  return (
    Array.isArray(grid) && grid.length === rows && grid.every((row) => Array.isArray(row) && row.length === columns)
  );
}

function wrongShape(): HostError {
  return invalid("The number of rows or columns in the input array doesn't match the size of the range.");
}

function refusePartOfArray(sheet: Sheet, area: Area): void {
  if (sheet.extras.arrays.some((array) => coverage(array, [area]) === null)) {
    throw new HostError("InvalidOperation", "You can't change part of an array.");
  }
}

function write(host: Host, sheet: Sheet, area: Area, grid: unknown): void {
  if (isUnbounded(area)) throw invalid("Whole rows and columns cannot be written.");
  if (!hasShape(grid, area.rows, area.columns)) throw wrongShape();
  const contents = mapGrid(grid, content);
  host.allowWrite(sheet);
  refusePartOfArray(sheet, area);
  sheet.write(area, contents);
}

function content(input: unknown): CellValue | Formula | undefined {
  if (input === null) return undefined;
  if (typeof input === "number" || typeof input === "boolean") return input;
  const entry = text(input);
  if (entry.startsWith("=") && entry.length > MAX_FORMULA) {
    throw new HostError("FormulaLengthExceedsLimit", "The formula is too long.");
  }
  if (entry.length > MAX_TEXT) throw invalid("A cell holds at most 32,767 characters.");
  return typed(entry);
}
