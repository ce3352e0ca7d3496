export const SHEET_ROWS = 1_048_576;
export const SHEET_COLUMNS = 16_384;

/** A rectangle of cells. `row` and `column` count from 0. */
export interface Area {
  readonly sheet: string;
  readonly row: number;
  readonly column: number;
  readonly rows: number;
  readonly columns: number;
}

/** The part of an area that starts `row` rows down and `column` columns across: one cell, unless a size is given. */
export function within(area: Area, row: number, column: number, rows = 1, columns = 1): Area {
  return { sheet: area.sheet, row: area.row + row, column: area.column + column, rows, columns };
}

export function cellAt(sheet: string, row: number, column: number): Area {
  return { sheet, row, column, rows: 1, columns: 1 };
}

export function wholeSheet(sheet: string): Area {
  return { sheet, row: 0, column: 0, rows: SHEET_ROWS, columns: SHEET_COLUMNS };
}

export function cellCount(area: Area): number {
  return area.rows * area.columns;
}

/** Excel ignores letter case in the names of sheets, ranges and tables. */
export function sameName(a: string, b: string): boolean {
  return a === b || a.toLowerCase() === b.toLowerCase();
}

export function intersection(a: Area, b: Area): Area | null {
  const row = Math.max(a.row, b.row);
  const column = Math.max(a.column, b.column);
  const rows = Math.min(a.row + a.rows, b.row + b.rows) - row;
  const columns = Math.min(a.column + a.columns, b.column + b.columns) - column;
  return rows > 0 && columns > 0 && sameName(a.sheet, b.sheet) ? { sheet: a.sheet, row, column, rows, columns } : null;
}

/** The smallest area that holds both. */
export function around(a: Area, b: Area): Area {
  const [row, column] = [Math.min(a.row, b.row), Math.min(a.column, b.column)];
  const rows = Math.max(a.row + a.rows, b.row + b.rows) - row;
  return { sheet: a.sheet, row, column, rows, columns: Math.max(a.column + a.columns, b.column + b.columns) - column };
}

/** What is left of some areas once the holes are cut out of them. */
export function without(areas: readonly Area[], holes: readonly Area[]): Area[] {
  return holes.reduce<Area[]>((left, hole) => left.flatMap((area) => surround(area, hole)), [...areas]);
}

/** The strips of `area` above, below and on each side of the hole. */
function surround(area: Area, hole: Area): Area[] {
  const cut = intersection(area, hole);
  if (!cut) return [area];
  const [top, left] = [cut.row - area.row, cut.column - area.column];
  const [bottom, right] = [top + cut.rows, left + cut.columns];
  return [
    within(area, 0, 0, top, area.columns),
    within(area, top, 0, cut.rows, left),
    within(area, top, right, cut.rows, area.columns - right),
    within(area, bottom, 0, area.rows - bottom, area.columns),
  ].filter(({ rows, columns }) => rows > 0 && columns > 0);
}

export function columnLetters(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : columnLetters(Math.floor(column / 26) - 1) + last;
}

/** "B2:D4", or "$B$2:$D$4" with `fix` "$". */
export function localAddress({ row, column, rows, columns }: Area, fix: "" | "$" = ""): string {
  const letters = (j: number) => fix + columnLetters(j);
  const digits = (i: number) => fix + String(i + 1);
  if (rows === SHEET_ROWS) return `${letters(column)}:${letters(column + columns - 1)}`;
  if (columns === SHEET_COLUMNS) return `${digits(row)}:${digits(row + rows - 1)}`;
  const first = letters(column) + digits(row);
  return rows === 1 && columns === 1 ? first : `${first}:${letters(column + columns - 1)}${digits(row + rows - 1)}`;
}

/** "Model!B2:D4", with the sheet's name quoted where a formula needs that. */
export function address(area: Area, fix: "" | "$" = ""): string {
  const plain = /^[A-Za-z_]\w*$/.test(area.sheet) && !/^([A-Z]{1,3}\d+|R\d*(C\d*)?|C\d*|TRUE|FALSE)$/i.test(area.sheet);
  return `${plain ? area.sheet : `'${area.sheet.replaceAll("'", "''")}'`}!${localAddress(area, fix)}`;
}
