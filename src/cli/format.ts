import { formatNumber } from "../fractional/messages";
import { cellText } from "../sheet/wording";
import type { CellValue } from "../sheet/workbook";
import type { Section } from "../sheet/write/section";

const DIGITS = 7;
// A screen or two. --out and --json give every row.
const MAX_ROWS = 60;

export function formatCell(cell: CellValue): string {
  return cellText(cell, (value) => formatNumber(value, DIGITS)).replace(/\s+/g, " ");
}

/** Indented columns. One that holds numbers is aligned on the right. */
export function formatTable(rows: readonly (readonly CellValue[])[]): string {
  const texts = rows.map((row) => row.map(formatCell));
  const columns = Array.from({ length: Math.max(...rows.map((row) => row.length)) }, (_, j) => ({
    width: Math.max(...texts.map((row) => row[j]?.length ?? 0)),
    numeric: rows.some((row) => typeof row[j] === "number"),
  }));
  const pad = (text: string, j: number) => text[columns[j].numeric ? "padStart" : "padEnd"](columns[j].width);
  return texts.map((row) => `  ${row.map(pad).join("  ")}`.trimEnd()).join("\n");
}

export function formatSection({ title, lines = [], table, note }: Section): string {
  const shown = table ? [formatTable([table.header, ...table.rows.slice(0, MAX_ROWS)])] : [];
  const hidden = (table?.rows.length ?? 0) - MAX_ROWS;
  const ending = hidden > 0 ? `… and ${hidden.toLocaleString("en")} more rows, which --out saves.` : note;
  const indent = (sentence: string) => `  ${sentence}`;
  return [title, ...lines.map(indent), ...shown, ...(ending ? [indent(ending)] : [])].join("\n");
}
