import Papa from "papaparse";
import { address, cellCount, SHEET_COLUMNS, SHEET_ROWS } from "../sheet/area";
import { InputError } from "../sheet/fault";
import { MAX_INPUT_CELLS } from "../sheet/limits";
import { onlyReading, readingsOf } from "../sheet/read/number";
import { parseSense } from "../sheet/read/words";
import type { CellValue, Grid, Workbook } from "../sheet/workbook";
import { decodeFile } from "./decode-text";
import { newXlsx, type XlsxWorkbook } from "./xlsx-workbook";

/** In the order that settles a tie. A comma comes last, since it also stands inside numbers. */
const SEPARATORS = ["\t", ";", "|", ","];
const SAMPLE_CHARACTERS = 200_000;
const SEPARATOR_LINE = /^"?sep=(.)"?[^\w\n]*\n/i;

/**
 * Opens delimited text as a workbook of one sheet, with each field in the cell where Excel would show it.
 * Fields stay text: what "1,500" means depends on the rest of the sheet, and the model's reader settles that.
 */
export async function openCsv(bytes: Uint8Array, sheet: string): Promise<XlsxWorkbook> {
  const whole = decodeFile(bytes).replace(/\r+\n?/g, (end) => (end.endsWith("\n") ? "\n" : "\n".repeat(end.length)));
  const declared = SEPARATOR_LINE.exec(whole);
  const text = whole.slice(declared?.[0].length);
  const separator = declared?.[1] ?? likeliestSeparator(text.slice(0, SAMPLE_CHARACTERS));
  checkFieldCount(text, separator);
  const rows = readRows(text, separator);
  checkExtent(rows);
  if (separator === ",") checkSplitLimits(rows, sheet);

  // Commas between fields hint that the decimal mark is a point. No other separator says anything.
  const book = newXlsx(separator === "," ? { decimal: ".", thousands: "" } : undefined);
  await book.apply([{ kind: "sheet", name: sheet }]);
  for (const [row, fields] of rows.entries()) {
    const area = { sheet, row, column: 0, rows: 1, columns: fields.length };
    await book.apply([{ kind: "cells", area, cells: [fields] }]);
  }
  return book;
}

/** Turns text that spells a number into that number, before saving. If any is ambiguous, all stay: they settle it. */
export async function storeNumbers(book: Workbook): Promise<void> {
  for (const { used } of (await book.outline()).sheets) {
    if (!used || cellCount(used) > MAX_INPUT_CELLS) continue;
    const [texts] = await book.values([used]);
    let isAmbiguous = false;
    const numberOf = (cell: CellValue) => {
      const readings = typeof cell === "string" && readingsOf(cell);
      const number = readings ? onlyReading(readings) : cell;
      isAmbiguous ||= number === undefined;
      return number ?? null;
    };
    const cells = texts.map((row) => row.map(numberOf));
    if (!isAmbiguous) await book.apply([{ kind: "cells", area: used, cells }]);
  }
}

/** Rows as UTF-8 with a byte-order mark, which Excel needs. Text that a spreadsheet would run is marked as text. */
export function writeCsv(rows: Grid, separator: string): Uint8Array {
  const text = Papa.unparse(rows, { delimiter: separator, escapeFormulae: /^[=+\-@\t\r]/ });
  return new TextEncoder().encode(`\ufeff${text}\r\n`);
}

function parse(text: string, delimiter: string): Papa.ParseResult<string[]> {
  // People type a space after a separator. It would hide the quote that opens the next field.
  const tight = text.replace(/(?<=[^ ]) +"/g, (gap, at: number) => (text[at - 1] === delimiter ? '"' : gap));
  return Papa.parse<string[]>(tight, { delimiter, newline: "\n" });
}

/** The one that leaves the most fields looking like numbers, and the fewest looking like several. */
function likeliestSeparator(sample: string): string {
  const scores = SEPARATORS.map((separator) => {
    const fields = parse(sample, separator).data.flatMap((row) => (row.length > 1 ? row : []));
    const numeric = fields.filter((field) => /\d/.test(field));
    const unsplit = numeric.filter((field) => /\d *[\t;|]|[\t;|] *\d/.test(field.trim()));
    return numeric.length - 2 * unsplit.length;
  });
  const best = Math.max(...scores);
  if (best > 0) return SEPARATORS[scores.indexOf(best)];
  if (sample.trim() === "") throw new InputError("The file is empty.");
  throw new InputError("The file holds no columns of numbers. Separate them with commas, semicolons or tabs.");
}

function checkFieldCount(text: string, separator: string): void {
  let fields = 0;
  for (const mark of [separator, "\n"]) {
    for (let at = text.indexOf(mark); at >= 0 && fields <= MAX_INPUT_CELLS; at = text.indexOf(mark, at + 1)) fields++;
  }
  if (fields <= MAX_INPUT_CELLS) return;
  throw new InputError(`The file has more than ${MAX_INPUT_CELLS.toLocaleString("en")} cells, which is the limit.`);
}

function readRows(text: string, separator: string): Grid<string | null> {
  const { data, errors } = parse(text, separator);
  if (errors.length > 0) {
    throw new InputError(
      `Row ${(errors[0].row ?? 0) + 1} has a quotation mark that opens a field and does not close it. ` +
        "Remove the mark, or put the whole field in quotes.",
    );
  }
  return data.map((row) => row.map(cellOf));
}

function checkExtent(rows: Grid): void {
  if (rows.length <= SHEET_ROWS + 1 && rows.every((row) => row.length <= SHEET_COLUMNS)) return;
  throw new InputError("The file has more rows or columns than an Excel sheet. Give the model as .json instead.");
}

/** Typed without quotes, a limit of 1,500 becomes two fields, and its row sticks out past the table's first row. */
function checkSplitLimits(rows: Grid<string | null>, sheet: string): void {
  const isNumber = (field: string | null) => /^[-+]?[\d.]+$/.test(field ?? "");
  const width = rows.find((row) => row.length > 3)?.length ?? Infinity;
  rows.forEach((fields, row) => {
    if (fields.length <= width) return;
    const column = fields.findIndex((field) => !isNumber(field) && parseSense(field ?? "")) + 1;
    const [first, second] = fields.slice(column);
    if (column === 0 || !isNumber(first) || !isNumber(second)) return;
    const area = { sheet, row, column, rows: 1, columns: 2 };
    const message = `${address(area)} may be one number, ${first},${second}, split at its comma. Put it in quotes, or give both columns a heading.`;
    throw new InputError([{ message, area }]);
  });
}

/** Some programs write ="0.5" to keep Excel from changing a field. */
function cellOf(field: string): string | null {
  const text = field.trim();
  return (/^="(.*)"$/.exec(text)?.[1] ?? text) || null;
}
