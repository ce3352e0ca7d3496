import { address, localAddress, type Area } from "../../area";
import type { Cells } from "../engine/cells";

// How far a lone cell looks upwards. A heading further off belongs to something else.
const NEAR = 2;

const LONGEST_LABEL = 60;

/** Names cells by the text beside them, as a reader of the sheet would. */
export class Labeller {
  constructor(
    private readonly cells: Cells,
    private readonly sheet: string,
  ) {}

  /** A column's cells go by the text to their left, a row's by the text above, and a table's by both. */
  find(cell: Area, area: Area = cell): string | undefined {
    const left = (reach?: number) => this.text(cell.sheet, cell.row, area.column, 0, -1, reach);
    const above = (reach?: number) => this.text(cell.sheet, area.row, cell.column, -1, 0, reach);
    if (area.rows > 1 && area.columns > 1) {
      const row = left(1) ?? this.heading(cell.sheet, cell.row, area.column - 1) ?? left();
      const column = above(1) ?? this.heading(cell.sheet, area.row - 1, cell.column) ?? above();
      return row && column ? `${row} / ${column}` : undefined;
    }
    if (area.rows > 1) return left();
    if (area.columns > 1) return above();
    const standsAlone = this.cells.value(cell.sheet, cell.row, cell.column - 1) === null;
    return left(1) ?? (standsAlone ? above(1) : undefined) ?? left() ?? above(NEAR);
  }

  address(cell: Area): string {
    return cell.sheet === this.sheet ? localAddress(cell) : address(cell);
  }

  /** A label for each item. Where two would read the same, the address and `mark` tell them apart. */
  distinct(items: readonly { cell: Area; area: Area; mark?: string }[]): string[] {
    const labels = items.map(({ cell, area }) => this.find(cell, area) ?? this.address(cell));
    const counts = new Map<string, number>();
    for (const label of labels) counts.set(label, (counts.get(label) ?? 0) + 1);
    return items.map(({ cell, mark }, k) => {
      const more = [this.address(cell), mark].filter((piece) => piece && piece !== labels[k]).join(" ");
      return counts.get(labels[k]) === 1 || !more ? labels[k] : `${labels[k]} (${more})`;
    });
  }

  /** The nearest words in one direction, past numbers and signs such as "<=". */
  private text(sheet: string, row: number, column: number, down: number, across: number, reach = Infinity) {
    const { row: top = row, column: left = column } = this.cells.used(sheet) ?? {};
    const steps = Math.min(reach, down ? row - top : column - left);
    for (let step = 1; step <= steps; step++) {
      const value = this.cells.value(sheet, row + step * down, column + step * across);
      if (typeof value === "string" && /[\p{L}\p{N}]/u.test(value)) return tidy(value);
    }
    return undefined;
  }

  /** A whole number right beside a table, such as a week or a year, heads its row or column. */
  private heading(sheet: string, row: number, column: number): string | undefined {
    const value = this.cells.value(sheet, row, column);
    return Number.isInteger(value) ? String(value) : undefined;
  }
}

function tidy(text: string): string {
  const label = text.replace(/\s+/g, " ").replace(/^ |[ :=]+$/g, "");
  return label.length > LONGEST_LABEL ? `${label.slice(0, LONGEST_LABEL - 1)}…` : label;
}
