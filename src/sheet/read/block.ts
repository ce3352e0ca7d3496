import { address, sameName, within, type Area } from "../area";
import type { CellValue, Grid } from "../workbook";

/** The cells of one input, as they were fetched or passed. */
interface Cells {
  /** What messages call the input. */
  readonly name: string;
  /** Where it is, unless it is a constant or an argument whose address is not known. */
  readonly area?: Area;
  /** The cells that are in use, with any neighbours. Everything outside is blank. */
  readonly grid: Grid;
  /** The place of the grid's first cell, counted from the input's. */
  readonly offset?: readonly [number, number];
  /** Whether a blank may have arrived as 0, as it does in a cell function on some platforms. */
  readonly zeroMayBeBlank?: boolean;
}

/** A view of an input that can be cut and turned without copying, and still knows each cell's address. */
export class Block {
  private extent?: readonly [number, number];

  private constructor(
    private readonly cells: Cells,
    readonly rows: number,
    readonly columns: number,
    private readonly top = 0,
    private readonly left = 0,
    /** Whether the view's rows are the sheet's columns. */
    readonly turned = false,
  ) {}

  static of(cells: Cells): Block {
    const { rows, columns } = cells.area ?? { rows: cells.grid.length, columns: cells.grid[0]?.length ?? 0 };
    return new Block(cells, rows, columns);
  }

  get name(): string {
    return this.cells.name;
  }

  get area(): Area | undefined {
    const { area } = this.cells;
    const [rows, columns] = this.turned ? [this.columns, this.rows] : [this.rows, this.columns];
    return area && within(area, this.top, this.left, Math.max(rows, 1), Math.max(columns, 1));
  }

  get zeroMayBeBlank(): boolean {
    return this.cells.zeroMayBeBlank ?? false;
  }

  get isSingle(): boolean {
    return this.rows === 1 && this.columns === 1;
  }

  /** The rows up to the last that holds anything. */
  get filledRows(): number {
    return this.filled()[0];
  }

  get filledColumns(): number {
    return this.filled()[1];
  }

  at(i: number, j: number): CellValue {
    return i < this.rows && j < this.columns ? this.near(i, j) : null;
  }

  /** Like `at`, but it also sees the neighbouring cells, and the labels that were cut off. */
  near(i: number, j: number): CellValue {
    const { grid, offset } = this.cells;
    const row = this.top + (this.turned ? j : i) - (offset?.[0] ?? 0);
    const column = this.left + (this.turned ? i : j) - (offset?.[1] ?? 0);
    const cell = grid[row]?.[column] ?? null;
    return typeof cell === "string" && cell.trim() === "" ? null : cell;
  }

  /** Blank, or a zero that may have been a blank. */
  seemsBlank(i: number, j: number): boolean {
    const cell = this.at(i, j);
    return cell === null || (cell === 0 && this.zeroMayBeBlank);
  }

  part(i: number, j: number, rows = this.rows - i, columns = this.columns - j): Block {
    const [down, across] = this.turned ? [j, i] : [i, j];
    return new Block(this.cells, rows, columns, this.top + down, this.left + across, this.turned);
  }

  row(i: number): Block {
    return this.part(i, 0, 1);
  }

  turn(): Block {
    return new Block(this.cells, this.columns, this.rows, this.top, this.left, !this.turned);
  }

  cell(i: number, j: number): Area | undefined {
    return this.part(i, j, 1, 1).area;
  }

  /** "Model!F5", or the cell's position in its input when there is no address. */
  where(i: number, j: number): string {
    const { area, grid, name } = this.cells;
    const { top, left } = this.part(i, j, 1, 1);
    if (area) return address(within(area, top, left));
    if (grid.length > 1 && grid[0].length > 1) return `Row ${top + 1}, column ${left + 1} of ${name}`;
    return grid.length > 1 || grid[0].length > 1 ? `Item ${top + left + 1} of ${name}` : `The value of ${name}`;
  }

  /** "LFP_RHS (Model!F4:F6)". */
  get title(): string {
    const { area, name } = this.cells;
    return area ? `${name} (${address(area)})` : name;
  }

  /** How many columns this starts before another view whose columns run beside its own; else undefined. */
  leadOver(other: Block): number | undefined {
    const [mine, theirs] = [this.area, other.area];
    if (!mine || !theirs || this.turned !== other.turned || !sameName(mine.sheet, theirs.sheet)) return undefined;
    const lead = this.turned ? theirs.row - mine.row : theirs.column - mine.column;
    return lead < this.columns && -lead < other.columns ? lead : undefined;
  }

  private filled(): readonly [number, number] {
    if (this.extent) return this.extent;
    const { grid, offset = [0, 0] } = this.cells;
    const reach = [grid.length + offset[0] - this.top, (grid[0]?.length ?? 0) + offset[1] - this.left];
    const [down, across] = this.turned ? reach.reverse() : reach;
    // The rows before the grid are blank, and an input may start a long way before it.
    const first = Math.max(0, this.turned ? offset[1] - this.left : offset[0] - this.top);
    let [rows, columns] = [0, 0];
    for (let i = first; i < Math.min(this.rows, down); i++) {
      let j = Math.min(this.columns, across);
      while (j > 0 && this.near(i, j - 1) === null) j--;
      if (j > 0) [rows, columns] = [i + 1, Math.max(columns, j)];
    }
    return (this.extent = [rows, columns]);
  }
}
