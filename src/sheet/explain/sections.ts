import type { Answer } from "../../fractional/task";
import { address } from "../area";
import type { SheetModel } from "../model";
import type { Section } from "../write/section";
import { explanationTopics } from "./topics";

/** An answer's explanation for the results sheet or a terminal. With nothing to click there, lists name their cells. */
export function explanationSections(model: SheetModel, answer: Answer): Section[] {
  return explanationTopics(model, answer).map(({ id, title, statements, table, note, chart, replaces }) => ({
    title,
    lines: statements.map(({ text, area }) => (id === "conflict" && area ? `${text} (${address(area)})` : text)),
    table: table && { header: table.header, rows: table.rows.map((row) => row.cells) },
    note,
    chart,
    replaces,
  }));
}
