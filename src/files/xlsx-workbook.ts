import { address, intersection, sameName, type Area } from "../sheet/area";
import { InputError } from "../sheet/fault";
import type { Edit, Formula, Grid, HiddenRows, Outline, Workbook } from "../sheet/workbook";
import { noSuchSheet, notAWorkbook } from "./file-faults";
import { isZip, refuseCompoundFile } from "./file-kind";
import { Package, ROOT } from "./xlsx/package";
import { forgetStaleValues } from "./xlsx/stale-values";
import { Styles } from "./xlsx/styles";
import { WorkbookPart } from "./xlsx/workbook-part";
import { Worksheet } from "./xlsx/worksheet";
import { readZip } from "./zip/archive";

/** Opens the bytes of an .xlsx or .xlsm file. Anything else is refused with an `InputError`. */
export async function openXlsx(bytes: Uint8Array): Promise<XlsxWorkbook> {
  refuseCompoundFile(bytes);
  if (!isZip(bytes)) throw notAWorkbook();
  return new XlsxWorkbook(new Package(readZip(bytes)));
}

/** A workbook with no sheets. Add one before saving. */
export function newXlsx(culture?: Outline["culture"]): XlsxWorkbook {
  const parts = Package.empty();
  const [main, relations] = [parts.namespace("spreadsheetml/main"), parts.namespace("officeDocument/relationships")];
  const blank = `<workbook xmlns="${main}" xmlns:r="${relations}"><bookViews><workbookView/></bookViews></workbook>`;
  parts.add(ROOT, "officeDocument", "xl/workbook.xml", blank);
  return new XlsxWorkbook(parts, culture);
}

/** A workbook in a file. Saving rewrites only the parts that edits have reached. */
export class XlsxWorkbook implements Workbook {
  readonly recalculates = false;
  private readonly book: WorkbookPart;
  private readonly sheets: Worksheet[];

  constructor(
    private readonly parts: Package,
    private readonly culture?: Outline["culture"],
  ) {
    this.book = new WorkbookPart(parts);
    const context = this.book.cellContext();
    this.sheets = this.book.tabs().flatMap(({ name, path }) => (path ? new Worksheet(name, path, parts, context) : []));
  }

  /** Whether its file is an .xlsm. */
  get macroEnabled(): boolean {
    return /macroEnabled/i.test(this.parts.contentType(this.book.path));
  }

  async outline(): Promise<Outline> {
    return this.describe();
  }

  async values(areas: readonly Area[]): Promise<Grid[]> {
    return areas.map((area) => this.valuesOf(area));
  }

  async formulas(areas: readonly Area[]): Promise<Grid<Formula | null>[]> {
    return areas.map((area) => {
      const { cells } = this.sheet(area.sheet);
      return cells.formulas.grid(area, (_, row, column) => cells.formulaAt(row, column));
    });
  }

  hiddenRows(sheet: string): HiddenRows {
    return this.sheet(sheet).hiddenRows();
  }

  async apply(edits: readonly Edit[]): Promise<void> {
    for (const edit of edits) this.applyOne(edit);
  }

  /** The file's bytes. Formulas that depend on edited cells lose their saved values, here too. */
  save(): Uint8Array {
    const cells = this.sheets.map((sheet) => sheet.cells);
    if (cells.some(({ rewritten }) => rewritten)) {
      forgetStaleValues(cells, this.describe());
      this.book.recalculateOnLoad();
    }
    if (cells.some(({ lostFormula }) => lostFormula)) this.book.dropCalculationChain();
    let styles: Styles | undefined;
    for (const sheet of this.sheets) {
      sheet.flush((base, style) => (styles ??= new Styles(this.parts, this.book.path)).restyle(base, style));
    }
    return this.parts.save();
  }

  private describe(): Outline {
    const tabs = this.book.tabs();
    const sheets = this.sheets.map(({ name, used, protected: locked }) => {
      return { name, used, protected: locked, hidden: tabs.some((tab) => tab.name === name && tab.hidden) };
    });
    const active = tabs.at(this.book.activeTab());
    return {
      sheets,
      names: this.book.names(),
      tables: this.sheets.flatMap((sheet) => sheet.tables()),
      activeSheet: (active?.path ? active : (sheets.find(({ hidden }) => !hidden) ?? sheets.at(0)))?.name ?? "",
      structureProtected: this.book.structureProtected,
      culture: this.culture,
    };
  }

  private applyOne(edit: Edit): void {
    switch (edit.kind) {
      case "sheet":
        return this.find(edit.name) ? this.sheet(edit.name).empty() : this.addSheet(edit.name);
      case "cells":
        return this.writable(edit.area).cells.write(edit.area, edit.cells);
      case "clear":
        return this.writable(edit.area).cells.clear(edit.area);
      case "style":
        return this.sheet(edit.area.sheet).cells.restyle(edit.area, edit.style);
      case "width":
        return this.sheet(edit.area.sheet).setWidth(edit.area, edit.width);
      case "drop-down":
        return this.sheet(edit.area.sheet).addDropDown(edit.area, edit.choices);
      case "name":
        return this.book.define(edit);
      case "delete-name":
        return this.book.deleteName(edit.name, edit.scope);
      case "chart":
        return this.sheet(edit.area.sheet).addChart(edit, (area) => this.valuesOf(area).flat());
      case "activate":
        this.book.activate(edit.sheet);
        return this.sheets.forEach((sheet) => sheet.selectTab(sameName(sheet.name, edit.sheet)));
    }
  }

  private addSheet(name: string): void {
    const context = { strings: [], from1904: false, zeroIsUnsaved: false };
    this.sheets.push(new Worksheet(name, this.book.addSheet(name), this.parts, context));
  }

  private valuesOf(area: Area): Grid {
    return this.sheet(area.sheet).cells.values.grid(area, (value) => value);
  }

  /** Excel rejects a file in which a table's header cells differ from the column names that the table keeps. */
  private writable(area: Area): Worksheet {
    const sheet = this.sheet(area.sheet);
    for (const table of sheet.tables()) {
      const header = table.hasHeader && intersection(area, { ...table.area, rows: 1 });
      if (!header) continue;
      const message = `${address(header)} is in the header of the table ${table.name}. Write to other cells.`;
      throw new InputError([{ message, area: header }]);
    }
    return sheet;
  }

  private find(name: string): Worksheet | undefined {
    return this.sheets.find((sheet) => sameName(sheet.name, name));
  }

  private sheet(name: string): Worksheet {
    const sheet = this.find(name);
    if (!sheet) throw noSuchSheet(name);
    return sheet;
  }
}
