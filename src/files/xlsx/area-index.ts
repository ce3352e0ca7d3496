import { SHEET_COLUMNS, type Area } from "../../sheet/area";

interface Entry<T> {
  readonly area: Area;
  readonly item: T;
}

/** Areas of about one size, filed under tiles that are 2^rowBits by 2^columnBits cells. Each lies on at most four. */
interface Tiling<T> {
  readonly rowBits: number;
  readonly columnBits: number;
  readonly tiles: Map<number, Entry<T>[]>;
}

/** Finds the areas of one sheet that hold a cell, without looking at those far from it. */
export class AreaIndex<T> {
  private readonly tilings = new Map<number, Tiling<T>>();

  add(area: Area, item: T): void {
    const [rowBits, columnBits] = [area.rows, area.columns].map((size) => 32 - Math.clz32(size - 1));
    const size = 32 * rowBits + columnBits;
    const tiling = this.tilings.get(size) ?? { rowBits, columnBits, tiles: new Map<number, Entry<T>[]>() };
    this.tilings.set(size, tiling);
    const rows = [area.row, area.row + area.rows - 1];
    const columns = [area.column, area.column + area.columns - 1];
    for (const key of new Set(rows.flatMap((row) => columns.map((column) => tileOf(tiling, row, column))))) {
      const entries = tiling.tiles.get(key) ?? [];
      entries.push({ area, item });
      tiling.tiles.set(key, entries);
    }
  }

  /** The items whose areas hold the cell. They are dropped from its tiles, so each is found at most four times. */
  take(row: number, column: number): T[] {
    const found: T[] = [];
    for (const tiling of this.tilings.values()) {
      const entries = tiling.tiles.get(tileOf(tiling, row, column));
      if (!entries) continue;
      let kept = 0;
      for (const entry of entries) {
        if (holds(entry.area, row, column)) found.push(entry.item);
        else entries[kept++] = entry;
      }
      entries.length = kept;
    }
    return found;
  }
}

function tileOf<T>({ rowBits, columnBits }: Tiling<T>, row: number, column: number): number {
  return (row >> rowBits) * SHEET_COLUMNS + (column >> columnBits);
}

function holds(area: Area, row: number, column: number): boolean {
  return row >= area.row && row < area.row + area.rows && column >= area.column && column < area.column + area.columns;
}
