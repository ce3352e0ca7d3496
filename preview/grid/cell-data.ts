import { ERROR_TYPE_SET } from "@univerjs/preset-sheets-core";
import { CellValueType, getNumfmtParseValueFilter, type ICellData, type Nullable } from "@univerjs/presets";
import type { CellValue, Formula } from "../../src/sheet/workbook";

const ERRORS: ReadonlySet<string> = new Set([...ERROR_TYPE_SET, "#BUSY!"]);

/** Overwrites all of a cell's content, and none of its format. */
export const EMPTY: ICellData = { v: null, t: null, f: null, si: null, p: null, ref: null };

export function valueOf(cell: Nullable<ICellData>): CellValue {
  const richText = cell?.p?.body?.dataStream;
  if (richText) return richText.replace(/\r\n$/, "").replaceAll("\r", "\n");
  if (cell?.v === null || cell?.v === undefined) return null;
  if (cell.t === CellValueType.BOOLEAN) return Boolean(cell.v);
  const isError = typeof cell.v === "string" && cell.t !== CellValueType.FORCE_STRING && ERRORS.has(cell.v);
  return isError ? { error: String(cell.v) } : cell.v;
}

export function cellData(content: CellValue | Formula): ICellData {
  if (content === null) return { ...EMPTY };
  if (typeof content === "number") return { ...EMPTY, v: content, t: CellValueType.NUMBER };
  if (typeof content === "boolean") return { ...EMPTY, v: Number(content), t: CellValueType.BOOLEAN };
  if (typeof content === "string") {
    return { ...EMPTY, v: content, t: typed(content) === content ? CellValueType.STRING : CellValueType.FORCE_STRING };
  }
  return "error" in content
    ? { ...EMPTY, v: content.error, t: CellValueType.STRING }
    : { ...EMPTY, f: `=${content.formula}` };
}

/** What Excel makes of a text that is typed into a cell, or that an add-in writes there. */
export function typed(text: string): CellValue | Formula {
  if (text === "") return null;
  if (text.startsWith("'")) return text.slice(1);
  if (text.startsWith("=") && text.length > 1) return { formula: text.slice(1) };
  if (ERRORS.has(text.toUpperCase())) return { error: text.toUpperCase() };
  if (/^(true|false)$/i.test(text)) return text.toLowerCase() === "true";
  const number = /\d/.test(text) ? getNumfmtParseValueFilter(text)?.v : undefined;
  if (typeof number === "number") return number;
  return /^[+-]./.test(text) ? { formula: text } : text;
}
