import { around, cellAt, cellCount, intersection, type Area } from "../../area";
import { InputError } from "../../fault";
import { MAX_INPUT_CELLS } from "../../limits";
import type { CellValue, Formula, Grid, Outline, Workbook } from "../../workbook";
import { forEachCell } from "./blocks";
import { CellMap } from "./cell-map";

export interface FormulaCell extends Formula {
  /** Where the formula stands. */
  readonly cell: Area;
}

interface SheetCopy {
  readonly used: Area;
  /** Always starts where `used` does, since a formula above or to the left may spill into any cell. */
  loaded?: Area;
  values: Grid;
}

// A sheet up to this size is read whole, in one go. A larger one is read only as far as the model reaches.
const WHOLE_SHEET = 250_000;

/** A copy of the workbook's values and formulas, read a sheet at a time as they are asked for. */
export class Cells {
  private readonly sheets = new Map<string, SheetCopy>();
  private readonly formulas = new CellMap<FormulaCell>();
  private readonly asked = new Map<string, Area>();

  constructor(
    private readonly book: Workbook,
    readonly outline: Outline,
  ) {
    for (const { name, used } of outline.sheets) if (used) this.sheets.set(name, { used, values: [] });
  }

  /** Whether these are the cells of a running spreadsheet, not of a file. */
  get live(): boolean {
    return this.book.recalculates;
  }

  /** For each sheet, the smallest area around the used cells that were asked for. */
  get reach(): Area[] {
    return [...this.asked.values()];
  }

  used(sheet: string): Area | undefined {
    return this.sheets.get(sheet)?.used;
  }

  /** Whether the area can be read now. If not, it can after the next `load`. */
  ask(area: Area): boolean {
    const sheet = this.sheets.get(area.sheet);
    const wanted = sheet && intersection(area, sheet.used);
    if (!wanted) return true;
    const before = this.asked.get(area.sheet);
    if (!covers(before, wanted)) this.asked.set(area.sheet, around(wanted, before ?? wanted));
    return covers(sheet.loaded, wanted);
  }

  async load(): Promise<void> {
    const reads = [...this.sheets].flatMap(([name, sheet]) => {
      const wanted = this.asked.get(name);
      return wanted && !covers(sheet.loaded, wanted) ? [{ sheet, wanted }] : [];
    });
    if (reads.length === 0) return;
    const areas = this.withinLimit(reads);
    const values = await this.book.values(areas);
    const formulas = await this.book.formulas(areas);
    reads.forEach(({ sheet }, k) => {
      this.keepFormulas(areas[k], formulas[k]);
      sheet.loaded = areas[k];
      sheet.values = values[k];
    });
  }

  value(sheet: string, row: number, column: number): CellValue {
    const copy = this.sheets.get(sheet);
    return copy?.values[row - copy.used.row]?.[column - copy.used.column] ?? null;
  }

  /** The formula that gives this cell its value: its own, or one that spills into it. */
  formula(sheet: string, row: number, column: number): FormulaCell | undefined {
    return this.formulas.get(sheet, row, column);
  }

  /** The areas to read: generous ones, which save later round trips, unless only the bare ones fit the limit. */
  private withinLimit(reads: readonly { sheet: SheetCopy; wanted: Area }[]): Area[] {
    const others = [...this.sheets.values()].filter((sheet) => !reads.some((read) => read.sheet === sheet));
    const held = others.flatMap(({ loaded }) => loaded ?? []);
    const size = (areas: Area[]) => [...held, ...areas].reduce((total, area) => total + cellCount(area), 0);
    const bare = reads.map(({ sheet: { used, loaded }, wanted }) =>
      around(loaded ?? cellAt(used.sheet, used.row, used.column), wanted),
    );
    const generous = reads.map(({ sheet: { used } }, k) =>
      cellCount(used) <= WHOLE_SHEET ? used : doubled(bare[k], used),
    );
    if (size(generous) <= MAX_INPUT_CELLS) return generous;
    if (size(bare) <= MAX_INPUT_CELLS) return bare;
    const area = bare.reduce((a, b) => (cellCount(b) > cellCount(a) ? b : a));
    const [count, limit] = [size(bare), MAX_INPUT_CELLS].map((cells) => cells.toLocaleString("en"));
    const message = `The model's formulas reach ${count} cells, on ${area.sheet} above all, and the limit is ${limit}. Use smaller ranges, or delete unused rows and columns.`;
    throw new InputError([{ message, area }]);
  }

  private keepFormulas(area: Area, grid: Grid<Formula | null>): void {
    forEachCell(area, (row, column) => {
      const formula = grid[row - area.row][column - area.column];
      if (!formula) return;
      const kept = this.formula(area.sheet, row, column) ?? { ...formula, cell: cellAt(area.sheet, row, column) };
      const filled = intersection(area, kept.fills ?? kept.cell) ?? kept.cell;
      if (kept.cell.row === row && kept.cell.column === column) {
        forEachCell(filled, (i, j) => this.formulas.set(area.sheet, i, j, kept));
      }
    });
  }
}

function covers(outer: Area | undefined, inner: Area): boolean {
  return (
    outer !== undefined &&
    outer.row <= inner.row &&
    outer.column <= inner.column &&
    outer.row + outer.rows >= inner.row + inner.rows &&
    outer.column + outer.columns >= inner.column + inner.columns
  );
}

function doubled(area: Area, used: Area): Area {
  return { ...area, rows: Math.min(2 * area.rows, used.rows), columns: Math.min(2 * area.columns, used.columns) };
}
