// The rows and cells inside <sheetData>, and where each of them lies.
import { SHEET_COLUMNS, SHEET_ROWS, type Area } from "../../sheet/area";
import { parseArea } from "../../sheet/reference";
import { damaged } from "../file-faults";
import { Attribute, Scanner, type Scanned } from "./scan";

export const POSITION = new Attribute("r");
export const TYPE = new Attribute("t");
export const FORMULA = new Scanner("f");
const ROW = new Scanner("row");
const CELL = new Scanner("c");

/** A row or cell that does not say where it is follows the one before it. */
export function forEachRow(data: string, visit: (element: Scanned, row: number) => void): void {
  let row = -1;
  ROW.forEach(data, (element) => {
    const position = POSITION.of(element.attributes);
    row = position === undefined ? row + 1 : Number(position) - 1;
    if (!Number.isInteger(row) || row < 0 || row >= SHEET_ROWS) throw damaged("a row lies outside its sheet");
    visit(element, row);
  });
}

export function forEachCell(row: Scanned, visit: (element: Scanned, column: number) => void): void {
  let column = -1;
  CELL.forEach(row.content, (element) => {
    const position = POSITION.of(element.attributes);
    column = position === undefined ? column + 1 : columnOf(position);
    if (column < 0 || column >= SHEET_COLUMNS) throw damaged("a cell lies outside its sheet");
    visit(element, column);
  });
}

function columnOf(position: string): number {
  let column = 0;
  for (let k = 0; position.charCodeAt(k) > 64; k++) column = 26 * column + (position.charCodeAt(k) & 31);
  return column - 1;
}

export function areaOf(sheet: string, reference: string): Area {
  const area = parseArea(reference, sheet);
  if (!area) throw damaged(`"${reference}" on the sheet ${sheet} is not a range`);
  return area;
}
