import { cellCount, intersection, type Area } from "../sheet/area";
import { isFormula, type CellValue, type Formula, type Grid } from "../sheet/workbook";
import { bands, halves } from "./blocks";

type Input = string | number | boolean;

/** Cells as `Range.formulas` takes them, and their size in a request. */
interface InputBlock {
  readonly area: Area;
  readonly inputs: Grid<Input>;
  readonly bytes: number;
}

// Blocks well under the size of a request leave little of each request unused.
const CELLS_PER_BLOCK = 30_000;
const BYTES_PER_BLOCK = 1_000_000;
// Office.js sends a large grid as ranges of at least 750 cells, and each range takes about 750 bytes.
const EXTRA_BYTES_PER_CELL = 1;

// Excel reads a string as if it were typed. Any with a digit is a number, date or time in some language.
const NOT_READ_AS_TEXT = /^\s*[=+\-'@#]|\p{Nd}|^\s*(true|false)\s*$/iu;

export function inputBlocks(area: Area, cells: Grid<CellValue | Formula>): InputBlock[] {
  if (cells.length !== area.rows || cells.some((row) => row.length !== area.columns)) {
    throw new RangeError(`The grid does not have its area's ${area.rows} rows and ${area.columns} columns.`);
  }
  const inputs = cells.map((row) => row.map(input));
  for (const row of cells) {
    for (const cell of row) if (isFormula(cell) && cell.fills) makeRoom(inputs, area, cell.fills);
  }
  return bands(area, CELLS_PER_BLOCK).flatMap((band) => cut(inputs, area, band));
}

/** Never null, which would leave the cell as it was. JSON turns NaN and infinity into null too. */
function input(cell: CellValue | Formula): Input {
  if (typeof cell === "number") return Number.isFinite(cell) ? cell : "#NUM!";
  if (typeof cell === "string") return NOT_READ_AS_TEXT.test(cell) ? `'${cell}` : cell;
  if (typeof cell === "boolean") return cell;
  if (cell === null) return "";
  return isFormula(cell) ? `=${cell.formula}` : cell.error;
}

/** Empties the cells that a formula is to spill into, since a value there would block it. */
function makeRoom(inputs: Grid<Input>, area: Area, fills: Area): void {
  const common = intersection(area, fills);
  if (!common) return;
  const [top, left] = [common.row - area.row, common.column - area.column];
  const formula = inputs[top][left];
  for (const row of inputs.slice(top, top + common.rows)) row.fill("", left, left + common.columns);
  inputs[top][left] = formula;
}

function cut(all: Grid<Input>, whole: Area, area: Area): InputBlock[] {
  const [top, left] = [area.row - whole.row, area.column - whole.column];
  const inputs = all.slice(top, top + area.rows).map((row) => row.slice(left, left + area.columns));
  const bytes = new TextEncoder().encode(JSON.stringify(inputs)).length + EXTRA_BYTES_PER_CELL * cellCount(area);
  if (bytes <= BYTES_PER_BLOCK || cellCount(area) === 1) return [{ area, inputs, bytes }];
  return halves(area).flatMap((half) => cut(all, whole, half));
}
