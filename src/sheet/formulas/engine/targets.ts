import { parseA1Ref, parseStructRef, stringifyStructRef, type AstExpression, type RangeA1 } from "@borgar/fx";
import { SHEET_COLUMNS, SHEET_ROWS, intersection, type Area } from "../../area";
import { parseArea, resolveReference } from "../../reference";
import type { DefinedName, Outline } from "../../workbook";
import { parseFormula } from "./parse";
import { BAD_NAME, BAD_REFERENCE, BAD_VALUE, Reference, Refusal, type Failure } from "./value";

/** A defined name, whose formula is evaluated wherever the name is used. */
export class Named {
  private parsed?: AstExpression;

  constructor(readonly defined: DefinedName) {}

  get expression(): AstExpression {
    return (this.parsed ??= parseFormula(this.defined));
  }
}

type Target = Reference | Named | Failure;

const ELSEWHERE = new Refusal("uses another workbook. Put that reference in a cell of its own, and use that cell");

/** What the references in formulas point at. */
export class Targets {
  private readonly names = new Map<string, Named>();
  private readonly sheets = new Map<string, number>();
  private readonly tableParts = new Map<string, Target>();

  constructor(private readonly outline: Outline) {
    for (const defined of outline.names) this.names.set(nameKey(defined.name, defined.scope), new Named(defined));
    outline.sheets.forEach(({ name }, k) => this.sheets.set(name.toLowerCase(), k));
  }

  /** What `text` means in a formula in `cell`. Inside a name, a reference without $ moves with the cell. */
  of(text: string, cell: Area, inName = false): Target {
    const parsed = parseCells(text);
    if (!parsed) return this.table(text, cell);
    const [prefix, ...deeper] = parsed.context ?? [];
    if (deeper.length > 0 || text.startsWith("[")) return ELSEWHERE;
    if ("name" in parsed) return this.name(parsed.name, prefix ?? cell.sheet) ?? this.table(parsed.name, cell);
    const area = parseArea(text, cell.sheet);
    const sheets = this.span(prefix ?? cell.sheet);
    if (!area || sheets.length === 0) return BAD_REFERENCE;
    const placed = inName ? movedWith(cell, area, parsed.range) : area;
    return new Reference(sheets.map((sheet) => ({ ...placed, sheet })));
  }

  name(name: string, sheet: string): Named | undefined {
    return this.names.get(nameKey(name, sheet)) ?? this.names.get(nameKey(name, null));
  }

  /** The sheets of "Jan" or of "Jan:Dec", as the outline spells them. */
  private span(prefix: string): string[] {
    const ends = prefix.split(":").map((name) => this.sheets.get(name.toLowerCase()) ?? NaN);
    return this.outline.sheets.slice(Math.min(...ends), Math.max(...ends) + 1).map(({ name }) => name);
  }

  private table(text: string, cell: Area): Target {
    const part = parseStructRef(text);
    if (!part) return this.tablePart(text, cell);
    if (part.context?.length) return ELSEWHERE;
    const table = part.table || this.outline.tables.find(({ area }) => intersection(area, cell))?.name;
    const thisRow = part.sections?.includes("this row");
    const whole = this.tablePart(stringifyStructRef({ ...part, table, sections: thisRow ? [] : part.sections }), cell);
    if (!thisRow || !(whole instanceof Reference)) return whole;
    const row = intersection(whole.areas[0], { ...whole.areas[0], row: cell.row, rows: 1 });
    return row ? new Reference([row]) : BAD_VALUE;
  }

  private tablePart(text: string, cell: Area): Target {
    const known = this.tableParts.get(text);
    if (known) return known;
    const found = resolveReference(text.replace(/\[\]$/, ""), this.outline, cell.sheet);
    const missing = found.kind === "deleted" ? BAD_REFERENCE : BAD_NAME;
    const target = found.kind === "areas" ? new Reference(found.areas) : missing;
    this.tableParts.set(text, target);
    return target;
  }
}

/** Whether, inside a name, this reference means different cells in different formulas. */
export function isRelative(text: string): boolean {
  const parsed = parseCells(text);
  if (!parsed) return parseStructRef(text)?.sections?.includes("this row") ?? false;
  if ("name" in parsed) return false;
  const { top, left, $top, $bottom, $left, $right } = parsed.range;
  return (top !== null && !($top && $bottom)) || (left !== null && !($left && $right));
}

/** An address or a name. Left to itself, the parser would read Table[Column] as the name Table. */
function parseCells(text: string): ReturnType<typeof parseA1Ref> {
  return text.endsWith("]") ? undefined : parseA1Ref(text);
}

function nameKey(name: string, scope: string | null): string {
  return `${scope ?? ""}!${name}`.toLowerCase();
}

/** A file stores a name's relative references as seen from A1, and they wrap around the sheet's edges. */
function movedWith(cell: Area, area: Area, range: RangeA1): Area {
  const along = (start: number, length: number, fixed: unknown[], by: number, edge: number) => {
    if (length === edge) return [start, length];
    const [a, b] = [start, start + length - 1].map((end, k) => (fixed[k] ? end : (end + by) % edge));
    return [Math.min(a, b), Math.abs(a - b) + 1];
  };
  const [row, rows] = along(area.row, area.rows, [range.$top, range.$bottom], cell.row, SHEET_ROWS);
  const [column, columns] = along(area.column, area.columns, [range.$left, range.$right], cell.column, SHEET_COLUMNS);
  return { ...area, row, rows, column, columns };
}
