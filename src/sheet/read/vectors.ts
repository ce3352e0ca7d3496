import { ALL_ROLES } from "../names/roles";
import { upTo } from "../numbers";
import { plural } from "../wording";
import type { CellValue } from "../workbook";
import type { Block } from "./block";
import { headingColumns, headingRows } from "./headings";
import { FAULTS, NOTES } from "./messages";
import type { Reading } from "./reading";
import { kindOf } from "./words";

/** The cells that a vector must match, one a column. */
export interface Guide {
  readonly block: Block;
  /** How many of its columns are in use; the rest are spare. */
  readonly used: number;
  /** What each column is, such as "variable". */
  readonly noun: string;
}

/** Whether a cell is one of a vector's own values, though it may look like a label. */
export type IsEntry = (cell: CellValue) => unknown;

// Lists may follow each other in one line, but the fixed amounts usually stand in line with the limits.
const LIST_ROLES = ALL_ROLES.filter((role) => role !== "numeratorConstant" && role !== "denominatorConstant");

/** A row or a column as a row, without a line of labels beside it. Null if it is a table. */
export function asRow(block: Block, isEntry?: IsEntry): Block | null {
  if (block.rows === 1 || block.columns === 1) return block.rows === 1 ? block : block.turn();
  for (const view of block.rows > block.columns ? [block.turn(), block] : [block, block.turn()]) {
    const last = view.row(view.rows - 1);
    const hasEntry = isEntry && upTo(last.filledColumns).some((j) => isEntry(last.at(0, j)));
    if (headingRows(view) === view.rows - 1 && (hasEntry || headingColumns(last) < last.columns - 1)) return last;
  }
  return null;
}

/** A vector as a row whose cells match the guide's columns one for one, without a heading that was caught in it. */
export function lineUp(reading: Reading, block: Block, guide: Guide, isEntry?: IsEntry): Block | null {
  const row = block.isSingle && guide.block.turned ? block.turn() : asRow(block, isEntry);
  if (!row) return reading.fault(FAULTS.notALine(block.title), block);
  const lead = row.leadOver(guide.block);
  const isHeaded = lead !== undefined && lead > 0 && isHeading(row, 0, isEntry);
  if (!isHeaded && row.columns === guide.block.columns && guide.used >= row.columns - Math.abs(lead ?? 0)) {
    return unlessSlipped(reading, row, guide, isEntry);
  }

  const line = row.part(0, leadingCells(row, guide, lead, isEntry));
  const rest = line.leadOver(guide.block);
  // A longer range that starts early, or with a blank and nothing to align it by, could start in either place.
  const startsBlank = rest === undefined && line.columns === row.columns && line.at(0, 0) === null;
  const floats = line.columns > guide.block.columns && line.filledColumns > 0 && (startsBlank || (rest ?? 0) > 0);
  if (line.columns >= guide.used && line.filledColumns <= guide.block.columns && !floats) {
    return unlessSlipped(reading, line, guide, isEntry);
  }
  const found = line.columns < guide.used ? line.columns : Math.max(line.filledColumns, guide.block.columns + 1);
  return reading.fault(FAULTS.wrongSize(block.title, found, plural(guide.used, guide.noun), guide.block.title), block);
}

/** A row that is not level with its guide has slipped if it stops short of a value that is. Else it only lies elsewhere. */
function unlessSlipped(reading: Reading, row: Block, guide: Guide, isEntry?: IsEntry): Block | null {
  const lead = row.leadOver(guide.block);
  if (!lead) return row;
  const j = lead > 0 ? row.columns : -1;
  const isValue = kindOf(row.near(0, j)) === "number" || isEntry?.(row.near(0, j));
  if (isValue && j - lead < guide.used && !reading.touches(row.cell(0, j), LIST_ROLES)) {
    return reading.fault(FAULTS.slipped(row.title, guide.block.title, row.where(0, j)), row);
  }
  reading.note(NOTES.shifted(row.title, guide.block.title));
  return row;
}

function isHeading(row: Block, j: number, isEntry?: IsEntry): boolean {
  return ["label", "code"].includes(kindOf(row.at(0, j))) && !isEntry?.(row.at(0, j));
}

/** How many cells at the start of a row are headings, or blanks before the guide begins. */
function leadingCells(row: Block, guide: Guide, lead: number | undefined, isEntry?: IsEntry): number {
  const heads = (j: number) => isHeading(row, j, isEntry);
  if (lead === 0 && row.filledColumns <= guide.block.columns) return 0;
  const before = upTo(Math.min(Math.max(lead ?? 0, 0), row.filledColumns));
  const holdsNoValue = (j: number) =>
    row.seemsBlank(0, j) || (kindOf(row.at(0, j)) !== "number" && !isEntry?.(row.at(0, j)));
  if (lead !== undefined && lead > 0 && before.every(holdsNoValue)) return lead;

  const spare = row.columns >= guide.used ? row.columns - guide.used : 0;
  let count = 0;
  for (let j = 0; j < Math.min(row.filledColumns, spare) && (row.seemsBlank(0, j) || heads(j)); j++) {
    if (heads(j)) count = j + 1;
  }
  return count;
}

const SETTING_LABEL = /goal|objective|direction|returns|orientation|fixed|constant/i;

/** The one value of an input that may have its label, or the rest of a merged cell, with it. */
export function singleCell(reading: Reading, block: Block, isEntry?: IsEntry): Block | null {
  const row = asRow(block, isEntry);
  const filled = row ? upTo(row.filledColumns).filter((j) => !row.seemsBlank(0, j)) : [];
  if (!row || filled.length > 2) return reading.fault(FAULTS.notOneCell(block.title), block);
  const [first = 0, second] = filled;
  const isLabel = kindOf(row.at(0, first)) === "label" && !isEntry?.(row.at(0, first));
  if (second !== undefined && !isLabel) return reading.fault(FAULTS.notOneCell(block.title), block);
  // A lone word before a blank is a mistyped value, unless it plainly names the setting.
  const isUnfilled = isLabel && first + 1 < row.columns && SETTING_LABEL.test(String(row.at(0, first)));
  return row.part(0, second ?? (isUnfilled ? first + 1 : first), 1, 1);
}
