import type { Area } from "../sheet/area";
import type { Grid } from "../sheet/workbook";

/** The filled cells of one row, in column order. */
interface Row<T> {
  readonly columns: number[];
  readonly items: T[];
}

/** The filled cells of a sheet. Memory follows their number, however far apart they lie. */
export class CellStore<T> {
  private readonly rows = new Map<number, Row<T>>();

  get(row: number, column: number): T | undefined {
    const cells = this.rows.get(row);
    if (!cells) return undefined;
    const k = position(cells.columns, column);
    return cells.columns[k] === column ? cells.items[k] : undefined;
  }

  set(row: number, column: number, item: T): void {
    const cells = this.rows.get(row);
    if (!cells) return void this.rows.set(row, { columns: [column], items: [item] });
    const k = position(cells.columns, column);
    if (k < cells.columns.length && cells.columns[k] !== column) {
      cells.columns.splice(k, 0, column);
      cells.items.splice(k, 0, item);
    } else {
      cells.columns[k] = column;
      cells.items[k] = item;
    }
  }

  delete(row: number, column: number): void {
    const cells = this.rows.get(row);
    if (!cells) return;
    const k = position(cells.columns, column);
    if (cells.columns[k] !== column) return;
    cells.columns.splice(k, 1);
    cells.items.splice(k, 1);
    if (cells.columns.length === 0) this.rows.delete(row);
  }

  rowNumbers(): number[] {
    return [...this.rows.keys()].sort((a, b) => a - b);
  }

  columnsOf(row: number): readonly number[] {
    return this.rows.get(row)?.columns ?? [];
  }

  forEach(visit: (item: T, row: number, column: number) => void): void {
    for (const [row, { columns, items }] of this.rows) items.forEach((item, k) => visit(item, row, columns[k]));
  }

  forEachIn(area: Area, visit: (item: T, row: number, column: number) => void): void {
    const end = area.column + area.columns;
    for (let row = area.row; row < area.row + area.rows; row++) {
      const cells = this.rows.get(row);
      if (!cells) continue;
      const { columns, items } = cells;
      for (let k = position(columns, area.column); k < columns.length && columns[k] < end; k++) {
        visit(items[k], row, columns[k]);
      }
    }
  }

  /** A full grid, with null for each empty cell. */
  grid<U>(area: Area, read: (item: T, row: number, column: number) => U): Grid<U | null> {
    const grid = Array.from({ length: area.rows }, () => new Array<U | null>(area.columns).fill(null));
    this.forEachIn(area, (item, row, column) => {
      grid[row - area.row][column - area.column] = read(item, row, column);
    });
    return grid;
  }

  /** The smallest area that holds every filled cell. */
  bounds(sheet: string): Area | null {
    if (this.rows.size === 0) return null;
    let [top, left, bottom, right] = [Infinity, Infinity, 0, 0];
    for (const [row, { columns }] of this.rows) {
      top = Math.min(top, row);
      bottom = Math.max(bottom, row);
      left = Math.min(left, columns[0]);
      right = Math.max(right, columns[columns.length - 1]);
    }
    return { sheet, row: top, column: left, rows: bottom - top + 1, columns: right - left + 1 };
  }
}

/** Where `column` is, or belongs, in a sorted list. Cells mostly arrive from left to right, so the end is tried first. */
function position(columns: readonly number[], column: number): number {
  let [low, high] = [0, columns.length];
  if (column > columns[high - 1]) return high;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (columns[middle] < column) low = middle + 1;
    else high = middle;
  }
  return low;
}
