import { cellAt, cellCount, intersection, type Area } from "../../src/sheet/area";
import type { CellValue, Formula, Grid, Outline, Workbook } from "../../src/sheet/workbook";
import type { Spreadsheet } from "./spreadsheet";

/** A whole workbook as plain data. The grids are those of the sheets' used areas. */
export interface Snapshot {
  readonly outline: Outline;
  readonly values: readonly Grid[];
  readonly formulas: readonly Grid<Formula | null>[];
}

// Univer keeps an object for each cell, and a browser tab cannot hold many more.
const MAX_CELLS = 5_000_000;

export async function snapshotOf(book: Workbook): Promise<Snapshot> {
  const outline = await book.outline();
  const areas = usedAreas(outline);
  if (areas.reduce((sum, area) => sum + cellCount(area), 0) > MAX_CELLS) {
    throw new Error(`The preview shows at most ${MAX_CELLS.toLocaleString("en")} cells.`);
  }
  return { outline, values: await book.values(areas), formulas: await book.formulas(areas) };
}

/** Replaces the workbook in the grid. Formulas are calculated afresh. */
export function load(book: Spreadsheet, { outline, values, formulas }: Snapshot): void {
  book.reset(outline.sheets);
  book.setTables(outline.tables);
  for (const { scope, ...name } of outline.names) {
    book.names.add({ ...name, sheetId: scope === null ? null : book.sheet(scope).id });
  }
  usedAreas(outline).forEach((area, k) => book.sheet(area.sheet).write(area, contents(area, values[k], formulas[k])));
  for (const sheet of outline.sheets) book.sheet(sheet.name).protected = sheet.protected;
  book.structureProtected = outline.structureProtected;
  const active = book.sheet(outline.activeSheet);
  if (!active.hidden) book.select([cellAt(active.name, 0, 0)]);
  book.history.clear();
}

function usedAreas({ sheets }: Outline): Area[] {
  return sheets.flatMap(({ used }) => used ?? []);
}

/** Leaves out blanks, and the saved values of cells that a formula will fill again. */
function contents(area: Area, values: Grid, formulas: Grid<Formula | null>): Grid<CellValue | Formula | undefined> {
  const constants = values.map((row) => row.map((value) => value ?? undefined));
  for (const formula of formulas.flat()) {
    const fills = formula?.fills && intersection(formula.fills, area);
    if (!fills) continue;
    const [top, left] = [fills.row - area.row, fills.column - area.column];
    for (const row of constants.slice(top, top + fills.rows)) row.fill(undefined, left, left + fills.columns);
  }
  return formulas.map((row, i) => row.map((formula, j) => formula ?? constants[i][j]));
}
