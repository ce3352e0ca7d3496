import {
  ISuperTableService,
  InsertSheetMutation,
  RemoveSheetMutation,
  SetSelectionsOperation,
  SetWorksheetActiveOperation,
  SelectionMoveType,
  getPrimaryForRange,
} from "@univerjs/preset-sheets-core";
import { RANGE_TYPE, generateRandomId, mergeWorksheetSnapshotWithDefault } from "@univerjs/presets";
import { cellAt, sameName, SHEET_COLUMNS, SHEET_ROWS, type Area } from "../../src/sheet/area";
import type { TableOutline } from "../../src/sheet/workbook";
import { UNIT, toArea, toRange, type Engine } from "./engine";
import { History } from "./history";
import { Names } from "./names";
import { Sheet } from "./sheet";

// Excel's own default sizes in pixels, and room for the models that people type.
const NEW_SHEET = { rowCount: 1000, columnCount: 52, defaultColumnWidth: 72, defaultRowHeight: 22 };

/** The workbook in the grid, in the terms that Excel uses. */
export class Spreadsheet {
  readonly history;
  readonly names;
  structureProtected = false;
  tables: readonly TableOutline[] = [];
  private readonly known = new Map<string, Sheet>();

  constructor(readonly engine: Engine) {
    this.history = new History(engine);
    this.names = new Names(engine, this.history);
  }

  sheets(): Sheet[] {
    return this.engine.book.getSheets().map((sheet) => this.withId(sheet.getSheetId()));
  }

  find(nameOrId: string): Sheet | undefined {
    return this.sheets().find(({ name, id }) => id === nameOrId || sameName(name, nameOrId));
  }

  /** Like `find`, for a sheet that has to be there. */
  sheet(name: string): Sheet {
    const sheet = this.find(name);
    if (!sheet) throw new Error(`There is no sheet called "${name}".`);
    return sheet;
  }

  get active(): Sheet {
    return this.withId(this.engine.book.getActiveSheet().getSheetId());
  }

  activate(sheet: Sheet): void {
    if (sheet !== this.active) this.engine.execute(SetWorksheetActiveOperation, { subUnitId: sheet.id });
  }

  addSheet(name: string, hidden = false): Sheet {
    const sheet = this.withId(generateRandomId());
    const insert = () => {
      const data = mergeWorksheetSnapshotWithDefault({ ...NEW_SHEET, id: sheet.id, name, hidden: Number(hidden) });
      // Excel does not show a sheet that an add-in adds, and Univer holds back only for a co-author's.
      this.engine.execute(InsertSheetMutation, { index: this.sheets().length, sheet: data }, { fromCollab: true });
    };
    this.history.change(insert, () => this.removeSheet(sheet));
    return sheet;
  }

  removeSheet(sheet: Sheet): void {
    const other = this.sheets().find((candidate) => candidate !== sheet && !candidate.hidden);
    if (other && sheet === this.active) this.activate(other);
    this.engine.execute(RemoveSheetMutation, { subUnitId: sheet.id, subUnitName: sheet.name });
  }

  /** Starts a new workbook with these empty sheets. */
  reset(sheets: readonly { name: string; hidden: boolean }[]): void {
    for (const name of this.names.all()) this.names.replace(name, null);
    this.setTables([]);
    const old = this.sheets();
    // Univer needs one visible sheet at all times, and the new names may be in use.
    const spare = this.addSheet(generateRandomId());
    this.activate(spare);
    for (const sheet of old) this.removeSheet(sheet);
    for (const { name, hidden } of sheets) this.addSheet(name, hidden);
    this.removeSheet(spare);
    this.structureProtected = false;
    this.history.clear();
  }

  setTables(tables: readonly TableOutline[]): void {
    const service = this.engine.injector.get(ISuperTableService);
    for (const { name } of this.tables) service.remove(UNIT, name);
    for (const { name, area, columns, hasHeader, hasTotals } of tables) {
      service.registerTable(UNIT, name, {
        sheetId: this.sheet(area.sheet).id,
        range: toRange(area),
        titleMap: new Map(columns.map((column, j) => [column, j])),
        showHeader: hasHeader,
        showFooter: hasTotals,
      });
    }
    this.tables = tables;
  }

  /** Whole rows and columns come at their size in Excel. */
  selection(): Area[] {
    const { name } = this.active;
    const selected = this.engine.book.getActiveSheet().getSelection()?.getActiveRangeList() ?? [];
    const areas = selected.map((selection) => {
      const range = selection.getRange();
      const spans = (type: RANGE_TYPE) => range.rangeType === type || range.rangeType === RANGE_TYPE.ALL;
      return {
        ...toArea(name, range),
        ...(spans(RANGE_TYPE.COLUMN) && { row: 0, rows: SHEET_ROWS }),
        ...(spans(RANGE_TYPE.ROW) && { column: 0, columns: SHEET_COLUMNS }),
      };
    });
    return areas.length > 0 ? areas : [cellAt(name, 0, 0)];
  }

  /** Selects areas of one sheet, and shows it. */
  select(areas: readonly Area[]): void {
    const sheet = this.sheet(areas[0].sheet);
    this.activate(sheet);
    const model = this.engine.book.getActiveSheet().getSheet();
    const selections = areas.map((area, k) => {
      const range = { ...toRange(sheet.shown(area)), rangeType: rangeType(area) };
      return { range, primary: k === areas.length - 1 ? getPrimaryForRange(range, model) : null, style: null };
    });
    const type = SelectionMoveType.MOVE_END;
    this.engine.execute(SetSelectionsOperation, { subUnitId: sheet.id, selections, type, reveal: true });
  }

  private withId(id: string): Sheet {
    const sheet = this.known.get(id) ?? new Sheet(this.engine, this.history, id);
    this.known.set(id, sheet);
    return sheet;
  }
}

function rangeType({ rows, columns }: Area): RANGE_TYPE {
  if (rows === SHEET_ROWS) return columns === SHEET_COLUMNS ? RANGE_TYPE.ALL : RANGE_TYPE.COLUMN;
  return columns === SHEET_COLUMNS ? RANGE_TYPE.ROW : RANGE_TYPE.NORMAL;
}
