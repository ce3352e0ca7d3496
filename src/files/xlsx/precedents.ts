import { isReference, parseA1Ref, parseStructRef, stringifyStructRef, tokenize } from "@borgar/fx";
import { intersection, sameName, SHEET_COLUMNS, type Area } from "../../sheet/area";
import { findName, parseArea, resolveReference } from "../../sheet/reference";
import type { DefinedName, Outline } from "../../sheet/workbook";

/** The areas that formulas mention, directly or through names and tables. */
export class Precedents {
  private readonly known = new Map<string, readonly Area[]>();

  constructor(private readonly outline: Outline) {}

  of(formula: string, cell: Area): Area[] {
    return tokenize(formula)
      .filter(isReference)
      .flatMap(({ type, value }) => {
        if (type === "structured") return this.ofTable(value, cell);
        return type === "range_named" ? this.ofName(value, cell) : this.ofRange(value, cell.sheet);
      });
  }

  /** "Jan:Mar!B2" stands for B2 on every sheet from Jan to Mar. */
  private ofRange(text: string, sheet: string): Area[] {
    const area = parseArea(text, sheet);
    if (!area?.sheet.includes(":")) return area ? [area] : [];
    const { sheets } = this.outline;
    const ends = area.sheet.split(":").map((end) => sheets.findIndex(({ name }) => sameName(name, end)));
    return sheets.slice(Math.min(...ends), Math.max(...ends) + 1).map(({ name }) => ({ ...area, sheet: name }));
  }

  private ofName(text: string, cell: Area): readonly Area[] {
    const key = `${cell.sheet}!${text}`.toLowerCase();
    let areas = this.known.get(key);
    if (areas) return areas;
    // A name that is defined through itself finds this, and ends.
    this.known.set(key, []);
    const defined = this.definition(text, cell.sheet);
    areas = defined ? this.of(defined.formula, cell) : this.resolve(text, cell.sheet);
    this.known.set(key, areas);
    return areas;
  }

  private definition(text: string, sheet: string): DefinedName | undefined {
    const parsed = parseA1Ref(text);
    return parsed && "name" in parsed ? findName(this.outline, parsed.name, parsed.context?.[0] ?? sheet) : undefined;
  }

  private ofTable(text: string, cell: Area): readonly Area[] {
    const parsed = parseStructRef(text);
    const table = parsed?.table || this.outline.tables.find(({ area }) => intersection(area, cell))?.name;
    if (!parsed || !table) return [];
    const thisRow = parsed.sections?.includes("this row");
    const whole = stringifyStructRef({ table, columns: parsed.columns, sections: thisRow ? ["all"] : parsed.sections });
    const areas = this.known.get(whole) ?? this.resolve(whole, cell.sheet);
    this.known.set(whole, areas);
    if (!thisRow) return areas;
    const row = { row: cell.row, column: 0, rows: 1, columns: SHEET_COLUMNS };
    return areas.flatMap((area) => intersection(area, { ...row, sheet: area.sheet }) ?? []);
  }

  private resolve(text: string, sheet: string): readonly Area[] {
    const reference = resolveReference(text, this.outline, sheet);
    return reference.kind === "areas" ? reference.areas : [];
  }
}
