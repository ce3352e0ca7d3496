import { parseA1Ref, parseStructRef, tokenize, type Token } from "@borgar/fx";
import { around, sameName, SHEET_COLUMNS, SHEET_ROWS, within, type Area } from "./area";
import { findSheet } from "./outline";
import type { CellValue, DefinedName, Grid, Outline, TableOutline } from "./workbook";

/** What the text of a name or a typed address stands for. */
type Reference =
  | { readonly kind: "areas"; readonly areas: readonly Area[] }
  | { readonly kind: "constant"; readonly cells: Grid }
  /** Its cells or its sheet are gone. */
  | { readonly kind: "deleted" }
  /** A calculation, another workbook, or a name that does not exist. */
  | { readonly kind: "unknown" };

const DELETED: Reference = { kind: "deleted" };
const UNKNOWN: Reference = { kind: "unknown" };

/** The name as a formula on `sheet` sees it: the sheet's own before the workbook's. */
export function findName(outline: Outline, name: string, sheet: string | null): DefinedName | undefined {
  const spelt = outline.names.filter((defined) => sameName(defined.name, name));
  const own = spelt.find(({ scope }) => scope !== null && sheet !== null && sameName(scope, sheet));
  return own ?? spelt.find(({ scope }) => scope === null);
}

/** "B2:D4" or "Model!$B:$D" as an area, which is on `sheet` unless the text says otherwise. */
export function parseArea(text: string, sheet: string): Area | null {
  const parsed = text.includes("[") ? undefined : parseA1Ref(text.trim());
  if (!parsed || !("range" in parsed)) return null;
  const { top, left, bottom, right } = parsed.range;
  const [row, column] = [top ?? 0, left ?? 0];
  return {
    sheet: parsed.context?.[0] ?? sheet,
    row,
    column,
    rows: (bottom ?? SHEET_ROWS - 1) - row + 1,
    columns: (right ?? SHEET_COLUMNS - 1) - column + 1,
  };
}

/** Follows addresses, lists of them, tables, other names and constants, as a formula on `sheet` would. */
export function resolveReference(text: string, outline: Outline, sheet: string): Reference {
  return follow(text, { outline, sheet, trail: [] });
}

/** The first of this workbook's sheets that a formula names. */
export function firstSheetIn(formula: string, outline: Outline): string | undefined {
  return tokenize(formula)
    .flatMap(({ value }) => parseArea(value, "") ?? [])
    .flatMap((area) => findSheet(outline, area.sheet) ?? [])[0]?.name;
}

interface Context {
  readonly outline: Outline;
  readonly sheet: string;
  /** The names being followed, so that a circle of them ends. */
  readonly trail: readonly DefinedName[];
}

function follow(text: string, context: Context): Reference {
  // A file writes "[0]!Name" for a name of its own. Any other bracket before a name is another workbook.
  const tokens = tokenize(text.trim().replace(/^=?(\[0\]!)?/, ""), { negativeNumbers: true }).filter(
    ({ type }) => type !== "whitespace" && type !== "newline",
  );
  if (tokens.some(({ type, value }) => type === "error" && value.toUpperCase() === "#REF!")) return DELETED;
  const bracketed = tokens[0]?.value === "(" && tokens.at(-1)?.value === ")";
  const inner = bracketed ? tokens.slice(1, -1) : tokens;
  const cells = constantCells(inner);
  if (cells) return { kind: "constant", cells };

  const parts = split(inner, ",").map((part) => followPart(part, context));
  if (parts.length === 1) return parts[0];
  if (parts.every((part) => part.kind === "areas"))
    return { kind: "areas", areas: parts.flatMap(({ areas }) => areas) };
  return parts.includes(DELETED) ? DELETED : UNKNOWN;
}

function split(tokens: readonly Token[], separator: string): Token[][] {
  const parts: Token[][] = [[]];
  for (const token of tokens) {
    if (token.value === separator) parts.push([]);
    else parts[parts.length - 1].push(token);
  }
  return parts;
}

function constantCells(tokens: readonly Token[]): Grid | null {
  const isArray = tokens[0]?.value === "{" && tokens.at(-1)?.value === "}";
  const rows = isArray ? split(tokens.slice(1, -1), ";").map((row) => split(row, ",")) : [[tokens]];
  const cells = rows.map((row) => row.map(literal));
  return cells.every((row) => row.length === cells[0].length && !row.includes(null)) ? cells : null;
}

function literal(tokens: readonly Token[]): CellValue {
  const [first, second] = tokens;
  if (tokens.length === 2 && first.type === "number" && second.value === "%") return Number(first.value) / 100;
  if (tokens.length !== 1) return null;
  if (first.type === "number") return Number(first.value);
  if (first.type === "bool") return first.value.toUpperCase() === "TRUE";
  return first.type === "string" && !first.unterminated ? first.value.slice(1, -1).replaceAll('""', '"') : null;
}

/** One reference, or two joined by a colon. */
function followPart(tokens: readonly Token[], context: Context): Reference {
  if (tokens.length === 1) return followOne(tokens[0], context);
  if (tokens.length !== 3 || tokens[1].value !== ":") return UNKNOWN;
  const [a, b] = [tokens[0], tokens[2]].map((token) => {
    const end = followOne(token, context);
    return end.kind === "areas" && end.areas.length === 1 ? end.areas[0] : null;
  });
  return a && b && a.sheet === b.sheet ? { kind: "areas", areas: [around(a, b)] } : UNKNOWN;
}

function followOne({ type, value: text }: Token, { outline, sheet, trail }: Context): Reference {
  if (type === "structured") {
    const { table, columns = [], sections = [] } = parseStructRef(text) ?? {};
    return table ? followTable(table, columns, sections, outline) : UNKNOWN;
  }
  const area = parseArea(text, sheet);
  if (area) {
    const home = findSheet(outline, area.sheet);
    return home ? { kind: "areas", areas: [{ ...area, sheet: home.name }] } : UNKNOWN;
  }
  const named = text.includes("[") ? undefined : parseA1Ref(text);
  if (!named || !("name" in named)) return UNKNOWN;
  const defined = findName(outline, named.name, named.context?.[0] ?? sheet);
  if (!defined) return followTable(named.name, [], [], outline);
  if (trail.includes(defined)) return UNKNOWN;
  return follow(defined.formula, { outline, sheet: defined.scope ?? sheet, trail: [...trail, defined] });
}

function followTable(name: string, columns: string[], sections: string[], outline: Outline): Reference {
  const table = outline.tables.find((candidate) => sameName(candidate.name, name));
  if (!table || sections.includes("this row")) return UNKNOWN;
  const picked = columns.map((column) => table.columns.findIndex((title) => sameName(title, column)));
  const [top, bottom] = tableRows(table, sections);
  if (picked.includes(-1) || bottom <= top) return DELETED;
  const [left, right] = picked.length ? [Math.min(...picked), Math.max(...picked) + 1] : [0, table.area.columns];
  return { kind: "areas", areas: [within(table.area, top, left, bottom - top, right - left)] };
}

/** The first row of these sections and the row after their last, counted from the table's top. */
function tableRows({ area, hasHeader, hasTotals }: TableOutline, sections: readonly string[]): [number, number] {
  const has = (section: string) => sections.includes(section) || sections.includes("all");
  const data = has("data") || sections.length === 0;
  const [first, end] = [hasHeader ? 1 : 0, area.rows - (hasTotals ? 1 : 0)];
  return [has("headers") ? 0 : data ? first : end, has("totals") ? area.rows : data ? end : first];
}
