import type { Block } from "./block";
import { kindOf } from "./words";

/** What one row of a block holds. */
export function survey(block: Block, i: number): Record<"number" | "label" | "code" | "other", number> {
  const counts = { blank: 0, number: 0, label: 0, code: 0, other: 0 };
  for (let j = 0; j < block.filledColumns; j++) counts[block.seemsBlank(i, j) ? "blank" : kindOf(block.at(i, j))]++;
  return counts;
}

/** How many leading rows are titles and headings. One row always remains. */
export function headingRows(block: Block): number {
  let count = 0;
  for (let i = 0; i < Math.min(block.filledRows, block.rows - 1); i++) {
    const { number, label, code, other } = survey(block, i);
    // One "10 mm" may be a mistyped number, but a row of them is headings.
    const words = label + (label + code > 1 ? code : 0);
    if (number > 0 || (words <= other && code + other > 0)) break;
    if (words > 0) count = i + 1;
  }
  return count;
}

export function headingColumns(block: Block): number {
  return headingRows(block.turn());
}

/** A table without the labels down its side and the headings across its top. */
export function withoutHeadings(block: Block): Block {
  const body = block.part(0, headingColumns(block));
  return body.part(headingRows(body), 0);
}

/** Whether none of the first `count` columns holds a number. */
export function noNumbersBefore(block: Block, count: number): boolean {
  const lead = block.part(0, 0, block.rows, count).turn();
  for (let j = 0; j < lead.filledRows; j++) if (survey(lead, j).number > 0) return false;
  return true;
}

/** A block up to the first of these columns that was caught inside it, such as the senses or the supplies. */
export function stopBefore(block: Block, columns: readonly (Block | undefined)[]): Block {
  let width = block.columns;
  for (const other of columns) {
    const column = other && (other.turned === block.turned ? other : other.turn());
    if (column?.columns !== 1 || block.turn().leadOver(column.turn()) === undefined) continue;
    const lead = block.leadOver(column);
    if (lead !== undefined && lead > 0) width = Math.min(width, lead);
  }
  return block.part(0, 0, block.rows, width);
}
