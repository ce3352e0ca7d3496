import { cellAt, within, type Area } from "../area";
import type { CellValue, Edit, Grid, Style } from "../workbook";
import type { Section, SectionChart } from "./section";

/** The colour of titles and headings, in the report and the templates alike. */
export const INK = "#1F3864";
export const STYLES = {
  title: { bold: true, size: 16, colour: INK },
  section: { bold: true, size: 12, colour: INK },
  header: { bold: true, colour: "#FFFFFF", fill: INK, wrap: true },
  body: { border: "#D9D9D9" },
  note: { italic: true, colour: "#595959" },
} as const satisfies Record<string, Style>;

const CHART_ROWS = 16;
const CHART_COLUMNS = 6;
// A wider table is a grid of like numbers, and takes one format, so that the edits do not grow with it.
const MAX_OWN_FORMATS = 12;
// Excel's limit for the text in a cell.
const LONGEST_TEXT = 32_767;

/** Lays sections out down a sheet, and collects the edits that write and format them. */
export class Page {
  readonly edits: Edit[] = [];
  private columns = 2;
  private labelWidth = 16;

  constructor(
    private readonly sheet: string,
    private row: number,
  ) {}

  add({ title, lines = [], table, note, chart }: Section): void {
    this.row++;
    this.text([title], STYLES.section);
    this.text(lines);
    const body = table && this.table(table);
    if (note) this.text([note], STYLES.note);
    if (chart && body) this.chart(chart, body);
  }

  /** The edits that size the columns to what was added. */
  widths(): Edit[] {
    const top = cellAt(this.sheet, 0, 0);
    return [
      { kind: "width", area: top, width: Math.min(this.labelWidth + 2, 48) },
      { kind: "width", area: within(top, 0, 1, 1, this.columns - 1), width: 16 },
    ];
  }

  private take(rows: number, columns: number): Area {
    this.row += rows;
    return { sheet: this.sheet, row: this.row - rows, column: 0, rows, columns };
  }

  private text(lines: readonly string[], style?: Style): void {
    if (lines.length === 0) return;
    const area = this.take(lines.length, 1);
    this.edits.push({ kind: "cells", area, cells: lines.map((line) => [fitForCell(line)]) });
    if (style) this.style(area, style);
  }

  /** Returns the cells under the header, if there are any. */
  private table({ header, rows }: NonNullable<Section["table"]>): Area | undefined {
    const area = this.take(rows.length + 1, header.length);
    const cells = [header, ...rows].map((row) => header.map((_, j) => fitForCell(row[j] ?? null)));
    this.edits.push({ kind: "cells", area, cells });
    this.style(within(area, 0, 0, 1, area.columns), STYLES.header);
    this.columns = Math.max(this.columns, area.columns);
    for (const [label] of cells)
      if (typeof label === "string") this.labelWidth = Math.max(this.labelWidth, label.length);
    if (rows.length === 0) return undefined;

    const body = within(area, 1, 0, rows.length, area.columns);
    this.style(body, STYLES.body);
    this.style(within(area, 0, 0, area.rows, 1), { align: "left" });
    const groups = area.columns > MAX_OWN_FORMATS ? [[1, area.columns - 1]] : header.map((_, j) => [j, 1]).slice(1);
    for (const [j, width] of groups) {
      const numberFormat = formatFor(cells, j, j + width);
      const style: Style = numberFormat ? { align: "right", numberFormat } : { align: "left" };
      // Text after a column of numbers would touch it, so short words such as senses are centred.
      const isShort = !numberFormat && cells.slice(1).every((row) => String(row[j] ?? "").length <= 12);
      this.style(within(area, 0, j, area.rows, width), isShort ? { align: "center" } : style);
    }
    return body;
  }

  private chart({ series, ...titles }: SectionChart, body: Area): void {
    this.row++;
    const placed = series.map(({ name, x, y, rows: [first, count] = [0, body.rows] }) => ({
      name,
      x: within(body, first, x, count, 1),
      y: within(body, first, y, count, 1),
    }));
    this.edits.push({ kind: "chart", ...titles, series: placed, area: this.take(CHART_ROWS, CHART_COLUMNS) });
  }

  private style(area: Area, style: Style): void {
    this.edits.push({ kind: "style", area, style });
  }
}

/** A cell cannot hold an infinity, a negative zero or a very long text. */
export function fitForCell(value: CellValue): CellValue {
  if (typeof value === "string") return value.length > LONGEST_TEXT ? `${value.slice(0, LONGEST_TEXT - 1)}…` : value;
  if (typeof value !== "number" || Number.isFinite(value)) return value === 0 ? 0 : value;
  return Number.isNaN(value) ? null : value > 0 ? "∞" : "−∞";
}

/** The shortest format that hides no small number, and overflows on no large one, if these columns hold numbers. */
function formatFor(cells: Grid, first: number, end: number): string | undefined {
  if (!cells.some((row) => row.slice(first, end).some((cell) => typeof cell === "number"))) return undefined;
  let [least, most, whole] = [Infinity, 0, true];
  for (const row of cells) {
    // A large plan is nearly all zeros, which suit any format.
    for (const number of row.slice(first, end).filter(isNonZero)) {
      const size = Math.abs(number);
      [least, most] = [Math.min(least, size), Math.max(most, size)];
      whole &&= Math.abs(size - Math.round(size)) <= 1e-9 * size;
    }
  }
  if (most >= 1e12 || least < 0.001 || (least < 10 && most >= 1e8 && !whole)) return "General";
  if (whole) return "#,##0";
  return least < 10 ? "#,##0.0000" : "#,##0.00";
}

function isNonZero(cell: CellValue): cell is number {
  return typeof cell === "number" && cell !== 0;
}
