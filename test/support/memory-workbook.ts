import { SHEET_COLUMNS, SHEET_ROWS, address, sameName, type Area } from "../../src/sheet/area";
import { parseArea } from "../../src/sheet/reference";
import type {
  CellValue,
  Chart,
  DefinedName,
  Edit,
  Formula,
  Grid,
  Outline,
  Style,
  TableOutline,
  Workbook,
} from "../../src/sheet/workbook";

/** A value, or a formula (without its "=") beside the value that it shows. A string is always text. */
export type TestCell = CellValue | undefined | (Formula & { value?: CellValue });

interface Options {
  /** Name to formula. "Model!LFP_RHS" is scoped to that sheet. A bare address such as "B2:D2" is on the first sheet. */
  names?: Record<string, string>;
  tables?: TableOutline[];
  activeSheet?: string;
  protectedSheets?: string[];
  hiddenSheets?: string[];
  structureProtected?: boolean;
  culture?: Outline["culture"];
}

interface Sheet {
  name: string;
  cells: Map<number, { value: CellValue; formula: Formula | null }>;
  styles: { area: Area; style: Style }[];
  charts: Chart[];
}

const keyOf = (row: number, column: number) => row * SHEET_COLUMNS + column;

/** A workbook built from arrays. It does not recalculate. */
export class MemoryWorkbook implements Workbook {
  recalculates = false;
  names: DefinedName[] = [];
  /** Every edit made so far, and every call. */
  readonly edits: Edit[] = [];
  readonly calls: ("outline" | "values" | "formulas" | "apply")[] = [];
  /** Called before each edit. Throw from it to fail halfway through a write. */
  beforeEdit?: (edit: Edit) => void;
  private readonly sheets: Sheet[] = [];

  constructor(
    sheets: Record<string, TestCell[][]> = { Sheet1: [] },
    readonly options: Options = {},
  ) {
    for (const [name, rows] of Object.entries(sheets)) {
      this.sheets.push({ name, cells: new Map(), styles: [], charts: [] });
      rows.forEach((cells, row) => cells.forEach((cell, column) => this.put(name, row, column, cell)));
    }
    for (const [name, formula] of Object.entries(options.names ?? {})) this.define(name, formula);
  }

  /** Defines a name as in `Options.names`, or deletes it with null. */
  define(scoped: string, formula: string | null): this {
    const cut = scoped.lastIndexOf("!");
    const [scope, name] = [cut < 0 ? null : scoped.slice(0, cut), scoped.slice(cut + 1)];
    this.forget(name, scope);
    if (formula === null) return this;
    const area = parseArea(formula, scope ?? this.sheets[0].name);
    this.names.push({ name, scope, formula: area ? address(area, "$") : formula, hidden: false });
    return this;
  }

  /** Sets cells by address, as in `{ F5: null, "Costs!B2": 8 }`. */
  set(cells: Record<string, TestCell>): this {
    for (const [at, cell] of Object.entries(cells)) {
      const { sheet, row, column } = this.area(at);
      this.put(sheet, row, column, cell);
    }
    return this;
  }

  get(at: string): CellValue {
    return this.range(at)[0][0];
  }

  range(at: string): Grid {
    return this.read(this.area(at), "value");
  }

  formula(at: string): string | null {
    return this.read(this.area(at), "formula")[0][0]?.formula ?? null;
  }

  style(at: string): Style {
    const { sheet, row, column } = this.area(at);
    const over = this.sheet(sheet).styles.filter(
      ({ area }) =>
        row >= area.row && row < area.row + area.rows && column >= area.column && column < area.column + area.columns,
    );
    return Object.assign({}, ...over.map(({ style }) => style));
  }

  /** A sheet's rows from A1, each without its trailing blanks. */
  rows(name: string): Grid {
    const used = this.used(this.sheet(name));
    if (!used) return [];
    const all = { ...used, row: 0, column: 0, rows: used.row + used.rows, columns: used.column + used.columns };
    return this.read(all, "value").map((row) => row.slice(0, row.findLastIndex((cell) => cell !== null) + 1));
  }

  charts(name: string): Chart[] {
    return this.sheet(name).charts;
  }

  get sheetNames(): string[] {
    return this.sheets.map(({ name }) => name);
  }

  async outline(): Promise<Outline> {
    this.calls.push("outline");
    const { tables = [], protectedSheets = [], hiddenSheets = [], structureProtected = false, culture } = this.options;
    return {
      sheets: this.sheets.map((sheet) => ({
        name: sheet.name,
        used: this.used(sheet),
        protected: protectedSheets.includes(sheet.name),
        hidden: hiddenSheets.includes(sheet.name),
      })),
      names: [...this.names],
      tables,
      activeSheet: this.options.activeSheet ?? this.sheets[0].name,
      structureProtected,
      culture,
    };
  }

  async values(areas: readonly Area[]): Promise<Grid[]> {
    this.calls.push("values");
    return areas.map((area) => this.read(area, "value"));
  }

  async formulas(areas: readonly Area[]): Promise<Grid<Formula | null>[]> {
    this.calls.push("formulas");
    return areas.map((area) => this.read(area, "formula"));
  }

  async apply(edits: readonly Edit[]): Promise<void> {
    this.calls.push("apply");
    for (const edit of edits) {
      this.beforeEdit?.(edit);
      this.make(edit);
      this.edits.push(edit);
    }
  }

  private make(edit: Edit): void {
    if ("area" in edit && this.options.protectedSheets?.includes(edit.area.sheet)) throw new Error("Protected sheet");
    switch (edit.kind) {
      case "sheet": {
        const blank = { cells: new Map(), styles: [], charts: [] };
        const existing = this.sheets.find(({ name }) => sameName(name, edit.name));
        if (edit.name.length > 31) throw new Error(`Sheet name too long: ${edit.name}`);
        return void (existing ? Object.assign(existing, blank) : this.sheets.push({ name: edit.name, ...blank }));
      }
      case "cells":
        if (edit.cells.length !== edit.area.rows || edit.cells.some((row) => row.length !== edit.area.columns)) {
          throw new Error(`The cells do not fit ${address(edit.area)}`);
        }
        return this.fill(edit.area, (i, j) => edit.cells[i][j]);
      case "clear":
        return this.fill(edit.area, () => null);
      case "style":
        return void this.sheet(edit.area.sheet).styles.push(edit);
      case "chart":
        return void this.sheet(edit.area.sheet).charts.push(edit);
      case "name":
        this.forget(edit.name, edit.scope);
        return void this.names.push({ name: edit.name, scope: edit.scope, formula: edit.formula, hidden: edit.hidden });
      case "delete-name":
        return this.forget(edit.name, edit.scope);
      case "activate":
        this.options.activeSheet = this.sheet(edit.sheet).name;
    }
  }

  private forget(name: string, scope: string | null): void {
    this.names = this.names.filter((other) => !sameName(other.name, name) || other.scope !== scope);
  }

  private area(at: string): Area {
    const area = parseArea(at, this.sheets[0].name);
    if (!area) throw new Error(`Not an address: ${at}`);
    return area;
  }

  private sheet(name: string): Sheet {
    const sheet = this.sheets.find((candidate) => sameName(candidate.name, name));
    if (!sheet) throw new Error(`No sheet called ${name}`);
    return sheet;
  }

  private fill(area: Area, cell: (i: number, j: number) => TestCell): void {
    if (area.row + area.rows > SHEET_ROWS || area.column + area.columns > SHEET_COLUMNS)
      throw new Error("Off the sheet");
    for (let i = 0; i < area.rows; i++) {
      for (let j = 0; j < area.columns; j++) this.put(area.sheet, area.row + i, area.column + j, cell(i, j));
    }
  }

  private put(sheet: string, row: number, column: number, cell: TestCell): void {
    const { cells } = this.sheet(sheet);
    if (cell === null || cell === undefined) return void cells.delete(keyOf(row, column));
    if (typeof cell !== "object" || !("formula" in cell)) {
      return void cells.set(keyOf(row, column), { value: cell, formula: null });
    }
    const { value = null, ...formula } = cell;
    cells.set(keyOf(row, column), { value, formula });
  }

  private read<K extends "value" | "formula">(area: Area, part: K) {
    const { cells } = this.sheet(area.sheet);
    if (area.rows === SHEET_ROWS || area.columns === SHEET_COLUMNS) throw new Error(`${address(area)} was not cut`);
    return Array.from({ length: area.rows }, (_, i) =>
      Array.from({ length: area.columns }, (_, j) => cells.get(keyOf(area.row + i, area.column + j))?.[part] ?? null),
    );
  }

  private used({ name, cells }: Sheet): Area | null {
    let [top, left, bottom, right] = [Infinity, Infinity, -1, -1];
    for (const key of cells.keys()) {
      const [row, column] = [Math.floor(key / SHEET_COLUMNS), key % SHEET_COLUMNS];
      [top, left, bottom, right] = [
        Math.min(top, row),
        Math.min(left, column),
        Math.max(bottom, row),
        Math.max(right, column),
      ];
    }
    return bottom < 0
      ? null
      : { sheet: name, row: top, column: left, rows: bottom - top + 1, columns: right - left + 1 };
  }
}
