import { address, localAddress, type Area } from "../../area";
import type { CellValue } from "../../workbook";
import { areaKey } from "../engine/blocks";
import type { Cells } from "../engine/cells";

/** The labels of an area's rows or columns, by their place on the sheet. */
type Headings = ReadonlyMap<number, string>;

// How far a lone cell looks upwards. A heading further off belongs to something else.
const NEAR = 2;

// Headings are a nicety, so the search for them looks at no more cells than this for one area.
const MOST_CELLS = 100_000;

const LONGEST_LABEL = 60;

/** Names cells by the text beside them, as a reader of the sheet would. */
export class Labeller {
  private readonly headings = new Map<string, { rows: Headings; columns: Headings }>();

  constructor(
    private readonly cells: Cells,
    private readonly sheet: string,
  ) {}

  /** The words to the left of a lone cell, past numbers and signs such as "<=", or else those above it. */
  beside({ sheet, row, column }: Area): string | undefined {
    const left = (step: number) => this.cells.value(sheet, row, column - step);
    const above = (step: number) => this.cells.value(sheet, row - step, column);
    const nearest = (at: (step: number) => CellValue, reach: number) => {
      let label: string | undefined;
      for (let step = 1; step <= reach && !label; step++) label = wordsIn(at(step));
      return label;
    };
    // Two blanks in a row mark the edge of the cell's own table.
    let edge = 1;
    while (left(edge) !== null || left(edge + 1) !== null) edge++;
    const heading = left(1) === null ? nearest(above, 1) : undefined;
    return heading ?? nearest(left, edge) ?? nearest(above, NEAR) ?? nearest(left, column);
  }

  /** A label for each cell, given the area that it was listed in. The address and `mark` tell equal ones apart, and go with a bare number. */
  distinct(items: readonly { cell: Area; area: Area; mark?: string }[]): string[] {
    const labels = items.map(({ cell, area }) => this.within(area, cell) ?? this.address(cell));
    const counts = new Map<string, number>();
    for (const label of labels) counts.set(label, (counts.get(label) ?? 0) + 1);
    return items.map(({ cell, mark }, k) => {
      const more = [this.address(cell), mark].filter((piece) => piece && piece !== labels[k]).join(" ");
      const clear = counts.get(labels[k]) === 1 && !/^\d+$/.test(labels[k]);
      return clear || !more ? labels[k] : `${labels[k]} (${more})`;
    });
  }

  private address(cell: Area): string {
    return cell.sheet === this.sheet ? localAddress(cell) : address(cell);
  }

  /** A column's cells go by the headings to their left, a row's by those above, and a table's by both. */
  private within(area: Area, cell: Area): string | undefined {
    if (area.rows === 1 && area.columns === 1) return this.beside(cell);
    const found = this.headings.get(areaKey(area)) ?? this.headingsOf(area);
    this.headings.set(areaKey(area), found);
    const [row, column] = [found.rows.get(cell.row), found.columns.get(cell.column)];
    return area.rows > 1 && area.columns > 1 ? row && column && `${row} / ${column}` : (row ?? column);
  }

  private headingsOf(area: Area) {
    const { sheet, row, column, rows, columns } = area;
    const used = this.cells.used(sheet) ?? area;
    const height = Math.min(rows, used.row + used.rows - row);
    const width = Math.min(columns, used.column + used.columns - column);
    return {
      rows: bestLine(row, rows > 1 ? height : 0, column, (i, step) => this.cells.value(sheet, i, column - step)),
      columns: bestLine(column, columns > 1 ? width : 0, row, (j, step) => this.cells.value(sheet, row - step, j)),
    };
  }
}

/**
 * Of the lines that run alongside an area, up to `reach` steps away, the nearest with the most different labels. A
 * line of units or of flags has few.
 */
function bestLine(
  first: number,
  length: number,
  reach: number,
  at: (place: number, step: number) => CellValue,
): Headings {
  let best = { labels: new Map<number, string>(), variety: 0 };
  for (let step = 1; step <= reach && step * length <= MOST_CELLS + length && best.variety < length; step++) {
    const values = Array.from({ length }, (_, k) => at(first + k, step));
    // Past its own labels and an empty line lies another table.
    if (best.variety > 1 && values.every((value) => value === null)) break;
    const texts = isCount(values) ? values.map(String) : values.map(wordsIn);
    const labels = new Map(texts.flatMap((text, k) => (text ? [[first + k, text] as const] : [])));
    const variety = new Set(labels.values()).size;
    if (variety > best.variety && 2 * labels.size >= length) best = { labels, variety };
  }
  return best.labels;
}

/** Whole numbers that rise one at a time are weeks, years or the like, not data. */
function isCount(values: readonly CellValue[]): boolean {
  return values.length > 2 && values.every((value, k) => Number.isInteger(value) && value === Number(values[0]) + k);
}

function wordsIn(value: CellValue): string | undefined {
  if (typeof value !== "string" || !/[\p{L}\p{N}]/u.test(value)) return undefined;
  const label = value.replace(/\s+/g, " ").replace(/^ |[ :=]+$/g, "");
  return label.length > LONGEST_LABEL ? `${label.slice(0, LONGEST_LABEL - 1)}…` : label;
}
