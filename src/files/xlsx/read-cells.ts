import { address, cellAt, cellCount } from "../../sheet/area";
import type { CellValue } from "../../sheet/workbook";
import { damaged } from "../file-faults";
import { Attribute, plainMarkup, richTextOf, Scanner, textOf, type Scanned } from "./scan";
import { SharedFormula, SheetCells, NO_VALUE } from "./sheet-cells";
import { areaOf, forEachCell, forEachRow, FORMULA, TYPE } from "./sheet-data";

/** What the workbook says about the cells of all its sheets. */
export interface CellContext {
  readonly strings: readonly string[];
  /** Dates count from 1904, not 1900. */
  readonly from1904: boolean;
  /** A saved 0 is no more than a stand-in for a formula that was never calculated. */
  readonly zeroIsUnsaved: boolean;
}

const STRING = new Scanner("si");
const VALUE = new Scanner("v");
const RANGE = new Attribute("ref");
const GROUP = new Attribute("si");
const TABLE_INPUTS = [new Attribute("r1"), new Attribute("r2")];
const DAY_MS = 86_400_000;

export function readSharedStrings(xml: string): string[] {
  const strings: string[] = [];
  STRING.forEach(plainMarkup(xml), ({ content }) => strings.push(richTextOf(content)));
  return strings;
}

export function readCells(sheet: string, data: string, context: CellContext): SheetCells {
  const cells = new SheetCells(sheet);
  const groups = new Map<string | undefined, SharedFormula>();
  forEachRow(data, (element, row) =>
    forEachCell(element, (cell, column) => {
      if (cell.content === "") return;
      const value = valueOf(cell, context);
      if (value === undefined)
        throw damaged(`${address(cellAt(sheet, row, column))} holds a value that cannot be read`);
      const formula = FORMULA.find(cell.content);
      const calculated = formula !== null && readFormula(cells, groups, formula, row, column);
      if (calculated && (value === null || (value === 0 && context.zeroIsUnsaved)))
        cells.values.set(row, column, NO_VALUE);
      else if (value !== null) cells.values.set(row, column, value);
    }),
  );
  markUnsavedArrays(cells, data.length);
  return cells;
}

/** Null where no value is saved, and undefined where it makes no sense. */
function valueOf({ attributes, content }: Scanned, context: CellContext): CellValue | undefined {
  const type = TYPE.of(attributes) ?? "n";
  const text = VALUE.find(content)?.content;
  if (type === "inlineStr") return richTextOf(content) || (text ? textOf(text) : null);
  if (type === "str") return text === undefined ? null : textOf(text);
  if (!text?.trim()) return null;
  if (type === "s") return context.strings[Number(text)];
  if (type === "b") return /1|true/i.test(text);
  if (type === "e") return { error: textOf(text) };
  const number = type === "d" ? serialOf(text, context.from1904) : Number(text);
  return Number.isFinite(number) ? number : { error: "#NUM!" };
}

/** An ISO date, time or both, as the number of days that Excel would show. */
function serialOf(iso: string, from1904: boolean): number {
  const [, date, time = "00:00"] = /^(\d{4}-\d\d-\d\d)?[T ]?(\d\d:[\d:.]+)?Z?$/.exec(iso.trim()) ?? [null, "?"];
  const epoch = from1904 ? "1904-01-01" : "1899-12-30";
  return (Date.parse(`${date ?? epoch}T${time}Z`) - Date.parse(epoch)) / DAY_MS;
}

/** Stores the cell's formula. False if it has none of its own, like the later cells of an array. */
function readFormula(
  cells: SheetCells,
  groups: Map<string | undefined, SharedFormula>,
  { attributes, content }: Scanned,
  row: number,
  column: number,
): boolean {
  const kind = TYPE.of(attributes);
  const inputs = () => TABLE_INPUTS.map((input) => input.of(attributes) ?? "").join(",");
  const formula = kind === "dataTable" ? `TABLE(${inputs()})` : textOf(content).replace(/^=/, "");
  const here = cellAt(cells.sheet, row, column);
  if (kind === "shared") {
    if (formula) groups.set(GROUP.of(attributes), new SharedFormula(formula, row, column));
    const shared = groups.get(GROUP.of(attributes));
    if (!shared) throw damaged(`the formula in ${address(here)} is missing`);
    cells.formulas.set(row, column, shared);
  } else if (formula && (kind === "array" || kind === "dataTable")) {
    const range = RANGE.of(attributes);
    const fills = range ? areaOf(cells.sheet, range) : here;
    cells.arrays.add(fills);
    cells.formulas.set(row, column, { formula, fills });
  } else if (formula) cells.formulas.set(row, column, { formula });
  return kind === "shared" || formula !== "";
}

/** An array that was never calculated may be saved as its first cell alone. The others are not blank. */
function markUnsavedArrays(cells: SheetCells, characters: number): void {
  // Without a limit, a few bytes could claim every cell of the sheet.
  let allowance = Math.max(characters, 1_000_000);
  for (const array of cells.arrays) {
    if (cells.values.get(array.row, array.column) !== NO_VALUE) continue;
    allowance -= cellCount(array);
    if (allowance < 0) throw damaged(`the array formula in ${address(array)} has no saved values`);
    for (let row = array.row; row < array.row + array.rows; row++) {
      for (let j = 0; j < array.columns; j++) cells.values.set(row, array.column + j, NO_VALUE);
    }
  }
}
