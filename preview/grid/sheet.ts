import {
  AutoHeightController,
  FormulaDataModel,
  SetRangeValuesMutation,
  SetWorksheetColWidthMutation,
  SetWorksheetColumnCountMutation,
  SetWorksheetRowCountMutation,
} from "@univerjs/preset-sheets-core";
import { ObjectMatrix, type ICellData, type IStyleData, type Nullable, type Worksheet } from "@univerjs/presets";
import { SHEET_COLUMNS, SHEET_ROWS, intersection, type Area } from "../../src/sheet/area";
import type { CellValue, Formula, Grid } from "../../src/sheet/workbook";
import { EMPTY, cellData, valueOf } from "./cell-data";
import { UNIT, toArea, toRange, type Engine } from "./engine";
import type { History } from "./history";

type Cells = ObjectMatrix<Nullable<ICellData>>;

export interface SheetChart {
  readonly id: string;
  title: string;
  xTitle: string;
  yTitle: string;
  series: { name: string; x?: Area; y?: Area }[];
  area?: Area;
}

/** What Excel keeps for a sheet and Univer's core does not. */
interface Extras {
  readonly charts: readonly SheetChart[];
  readonly dropDowns: readonly { readonly area: Area; readonly choices: readonly string[] }[];
  /** The areas of Ctrl+Shift+Enter formulas, which Univer calculates as spills. */
  readonly arrays: readonly Area[];
}

/** One sheet of the grid. Every change to it is recorded in the history. */
export class Sheet {
  protected = false;
  extras: Extras = { charts: [], dropDowns: [], arrays: [] };
  private newStyles = new ObjectMatrix<{ s: IStyleData }>();
  private readonly unfitted: Area[] = [];

  constructor(
    private readonly engine: Engine,
    private readonly history: History,
    readonly id: string,
  ) {}

  get name(): string {
    return this.model.getName();
  }

  get hidden(): boolean {
    return Boolean(this.model.isSheetHidden());
  }

  /** The smallest area that holds every value and formula. */
  used(): Area | null {
    const range = { startRow: Infinity, startColumn: Infinity, endRow: -1, endColumn: -1 };
    const cover = (row: number, column: number) => {
      range.startRow = Math.min(range.startRow, row);
      range.startColumn = Math.min(range.startColumn, column);
      range.endRow = Math.max(range.endRow, row);
      range.endColumn = Math.max(range.endColumn, column);
    };
    this.model.getCellMatrix().forValue((row, column, cell) => {
      if (cell?.f || cell?.si || valueOf(cell) !== null) cover(row, column);
    });
    for (const { row, column, rows, columns } of this.spills()) cover(row + rows - 1, column + columns - 1);
    return range.endRow < 0 ? null : toArea(this.name, range);
  }

  values(area: Area): Grid {
    const spilled = this.formulaData.getArrayFormulaCellData()[UNIT]?.[this.id];
    const { model } = this;
    return mapCells(area, (row, column) => valueOf(model.getCellRaw(row, column)) ?? valueOf(spilled?.[row]?.[column]));
  }

  /** Each cell's own formula, with its "=". */
  formulas(area: Area): Grid<string | null> {
    const { model } = this;
    return mapCells(area, (row, column) => {
      const cell = model.getCellRaw(row, column);
      return (cell?.si ? this.formulaData.getFormulaStringByCell(row, column, this.id, UNIT) : cell?.f) || null;
    });
  }

  /** The areas that formulas fill, each with its formula in the top left cell. */
  spills(): Area[] {
    const areas: Area[] = [];
    new ObjectMatrix(this.formulaData.getArrayFormulaRange()[UNIT]?.[this.id]).forValue((row, column, range) => {
      const failed = this.model.getCellRaw(row, column)?.v === "#SPILL!";
      if (range && !failed) areas.push(toArea(this.name, range));
    });
    return areas;
  }

  styleAt({ row, column }: Area): IStyleData {
    return this.engine.book.getWorkbook().getStyles().getStyleByCell(this.model.getCellRaw(row, column)) ?? {};
  }

  /** Undefined leaves a cell as it is. */
  write(area: Area, contents: Grid<CellValue | Formula | undefined>): void {
    const cells: Cells = new ObjectMatrix();
    contents.forEach((row, i) =>
      row.forEach((content, j) => {
        if (content !== undefined) cells.setValue(area.row + i, area.column + j, cellData(content));
      }),
    );
    this.growTo(area);
    this.setCells(cells);
    this.dropArrays(area);
  }

  clear(area: Area, formatsToo: boolean): void {
    this.finishStyles();
    const cells: Cells = new ObjectMatrix();
    const { startRow, endRow, startColumn, endColumn } = toRange(area);
    this.model.getCellMatrix().forValue((row, column) => {
      const inside = row >= startRow && row <= endRow && column >= startColumn && column <= endColumn;
      if (inside) cells.setValue(row, column, formatsToo ? { ...EMPTY, s: null } : { ...EMPTY });
    });
    this.setCells(cells);
    this.dropArrays(area);
    if (formatsToo) this.setDropDown(area, []);
  }

  /** Takes effect at `finishStyles`. An add-in sets one property at a time, and each change is slow in Univer. */
  setStyle(area: Area, style: IStyleData): void {
    mapCells(area, (row, column) => {
      const earlier = this.newStyles.getValue(row, column)?.s;
      const borders = earlier?.bd && style.bd && { bd: { ...earlier.bd, ...style.bd } };
      this.newStyles.setValue(row, column, { s: { ...earlier, ...style, ...borders } });
    });
    if (style.fs || style.tb) this.unfitted.push(area);
  }

  /** Also makes rows as tall as their large or wrapped text, which Excel does by itself. */
  finishStyles(): void {
    if (this.newStyles.getSizeOf() === 0) return;
    this.setCells(new ObjectMatrix(this.newStyles.getMatrix()));
    this.newStyles = new ObjectMatrix();
    const ranges = this.unfitted.splice(0).map(toRange);
    const { redos } = this.engine.injector.get(AutoHeightController).getUndoRedoParamsOfAutoHeight(ranges, this.id);
    for (const mutation of redos) this.engine.execute(mutation, mutation.params);
  }

  setWidth(area: Area, pixels: number): void {
    this.growTo(area);
    const before = Array.from({ length: area.columns }, (_, j) => area.column + j).map((column) => [
      column,
      this.model.getColumnWidth(column),
    ]);
    const set = (colWidth: unknown) =>
      this.execute(SetWorksheetColWidthMutation, { ranges: [toRange(area)], colWidth });
    this.history.change(
      () => set(pixels),
      () => set(Object.fromEntries(before)),
    );
  }

  /** No choices removes the drop-down. */
  setDropDown(area: Area, choices: readonly string[]): void {
    const others = this.extras.dropDowns.filter((other) => !intersection(other.area, area));
    this.setExtras({ dropDowns: choices.length > 0 ? [...others, { area, choices }] : others });
  }

  setExtras(changes: Partial<Extras>): void {
    const before = this.extras;
    this.history.change(
      () => (this.extras = { ...before, ...changes }),
      () => (this.extras = before),
    );
  }

  /** Makes room for an area. Univer's sheets are far smaller than Excel's, so whole rows and columns are cut to fit. */
  shown(area: Area): Area {
    const rows = area.rows === SHEET_ROWS ? this.model.getRowCount() : area.rows;
    const columns = area.columns === SHEET_COLUMNS ? this.model.getColumnCount() : area.columns;
    this.growTo({ ...area, rows, columns });
    return { ...area, rows, columns };
  }

  private get model(): Worksheet {
    const model = this.engine.book.getWorkbook().getSheetBySheetId(this.id);
    if (!model) throw new Error("The sheet has been deleted.");
    return model;
  }

  private get formulaData(): FormulaDataModel {
    return this.engine.injector.get(FormulaDataModel);
  }

  private execute(mutation: { id: string }, params: object): void {
    this.engine.execute(mutation, { subUnitId: this.id, ...params });
  }

  private growTo({ row, column, rows, columns }: Area): void {
    const [rowCount, columnCount] = [row + rows, column + columns];
    if (rowCount > this.model.getRowCount()) this.execute(SetWorksheetRowCountMutation, { rowCount });
    if (columnCount > this.model.getColumnCount()) this.execute(SetWorksheetColumnCountMutation, { columnCount });
  }

  private dropArrays(overwritten: Area): void {
    const arrays = this.extras.arrays.filter((array) => !intersection(array, overwritten));
    if (arrays.length < this.extras.arrays.length) this.setExtras({ arrays });
  }

  private setCells(cells: Cells): void {
    const { model } = this;
    const before: Cells = new ObjectMatrix();
    cells.forValue((row, column, cell) => {
      const { s = null, ...content } = model.getCellRaw(row, column) ?? {};
      before.setValue(row, column, { ...(cell && "v" in cell && { ...EMPTY, ...content }), s });
    });
    this.history.change(
      () => this.execute(SetRangeValuesMutation, { cellValue: cells.getMatrix() }),
      () => this.execute(SetRangeValuesMutation, { cellValue: before.getMatrix(), isOverrideStyle: true }),
    );
  }
}

function mapCells<T>(area: Area, at: (row: number, column: number) => T): Grid<T> {
  return Array.from({ length: area.rows }, (_, i) =>
    Array.from({ length: area.columns }, (_, j) => at(area.row + i, area.column + j)),
  );
}
