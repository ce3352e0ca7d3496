import { OUTPUT_ROLES, ROLES, type Role } from "../names/roles";
import { upTo } from "../numbers";
import { plural } from "../wording";
import type { CellValue } from "../workbook";
import type { Block } from "./block";
import { FAULTS } from "./messages";
import type { Reading } from "./reading";
import { topicOf } from "./topics";
import { asRow, type Guide } from "./vectors";
import { kindOf } from "./words";

/** How many rows above a range, or columns to its left, its labels are looked for. */
export const LABEL_REACH = 3;

const WORD_INPUTS: readonly Role[] = ["sense", "lower", "upper", "integer", "goal", "status"];

/** One label for each place asked about, or "" where there is none. */
type Found = readonly string[];

export function labelText(cell: CellValue): string {
  return typeof cell === "string" && kindOf(cell) !== "number" ? cell.trim().replace(/\s+/g, " ") : "";
}

/** The labels above these columns of a block: the nearby row of text that best tells them apart. */
export function labelsAbove(reading: Reading, block: Block, columns: readonly number[]): Found {
  let best: Found = [];
  let mostDistinct = 0;
  for (let i = -1; i >= -LABEL_REACH; i--) {
    const labels = columns.map((j) => labelText(block.near(i, j)));
    const distinct = new Set(labels.filter(Boolean)).size;
    if (distinct === 0 && mostDistinct > 0) break;
    if (distinct === 0 || columns.some((j) => !block.zeroMayBeBlank && kindOf(block.near(i, j)) === "number")) continue;
    if (reading.touches(block.cell(i, columns[labels.findIndex(Boolean)]), WORD_INPUTS)) continue;
    // A lone text above several columns is a title. Of two full rows, the nearer is usually the units.
    const isTitle = distinct === 1 && columns.length > 1 && i < -1;
    if (!isTitle && distinct >= mostDistinct + (columns.length > 1 ? 0 : 1)) [best, mostDistinct] = [labels, distinct];
  }
  return best;
}

/** The labels above the first of these blocks that has any. Blocks that list the same labels must agree in order. */
export function sharedLabels(reading: Reading, blocks: readonly Block[], columns: readonly number[]): Found {
  const [first, ...others] = blocks
    .map((block) => ({ block, labels: labelsAbove(reading, block, columns) }))
    .filter(({ labels }) => labels.length > 0);
  for (const { block, labels } of others) {
    const k = labels.findIndex((label, place) => label.toLowerCase() !== first.labels[place].toLowerCase());
    if (k < 0 || !sameLabels(labels, first.labels)) continue;
    const j = columns[k];
    const message = FAULTS.otherOrder(block.where(0, j), labels[k], first.block.where(0, j), first.labels[k]);
    reading.fault(message, block.part(0, j, 1, 1));
  }
  const count = (labels: Found) => labels.filter(Boolean).length;
  return others.reduce((best, { labels }) => (count(labels) > count(best) ? labels : best), first?.labels ?? []);
}

/** Whether two full lists hold the same labels, in any order. */
export function sameLabels(a: Found, b: Found): boolean {
  const [mine, theirs] = [a, b].map((labels) => new Set(labels.filter(Boolean).map((label) => label.toLowerCase())));
  return (
    a.length > 0 && mine.size === a.length && theirs.size === a.length && [...mine].every((label) => theirs.has(label))
  );
}

/** The labels that a name such as LFP_VariableNames gives for these columns of a guide, if it is defined. */
export function givenLabels(reading: Reading, role: Role, guide: Guide, columns: readonly number[]): Found | undefined {
  const block = reading.blocks[role];
  if (!block) return undefined;
  const row = asRow(block);
  if (!row) return reading.fault(FAULTS.notALine(block.title), block) ?? undefined;
  if (row.columns < guide.used) {
    reading.fault(FAULTS.wrongSize(block.title, row.columns, plural(guide.used, guide.noun), guide.block.title), block);
  }
  // Every cell is text here, so only its place or the count can show that the first is a heading.
  const lead = row.columns === guide.block.columns ? 0 : row.leadOver(guide.block);
  const skipped = Math.max(0, lead ?? (row.filledColumns === guide.used + 1 ? 1 : 0));
  return columns.map((j) => {
    const cell = row.at(0, skipped + j);
    return typeof cell === "number" || typeof cell === "string" ? String(cell).trim() : "";
  });
}

/** The texts that may be a table's title, nearest first: its corner, and the cells above that and its first heading. */
export function titlesOf(table: Block, reading?: Reading): string[] {
  const upright = table.turned ? table.turn() : table;
  const titles: string[] = [];
  for (let i = -1; i >= -LABEL_REACH; i--) {
    // The label of the answer's row is no title, whether or not an answer is there yet.
    if (reading?.touches(upright.cell(i, 0), OUTPUT_ROLES)) break;
    const [corner, first, second] = [-1, 0, 1].map((j) => upright.near(i, j));
    if (corner === null && first === null && titles.some(Boolean)) break;
    // Numbers above a table belong to another, unless they count its columns.
    const counts = i === -1 && Number(second) === Number(first) + 1 && topicOf(labelText(corner));
    if (!counts && [first, second].some((cell) => kindOf(cell) === "number")) break;
    titles.push(labelText(corner), second === null && (i < -1 || upright.columns > 1) ? labelText(first) : "");
  }
  return titles.filter((title) => title && !/^(from|to|source|origin)s?\b|\\/i.test(title));
}

/** What a part of the ratio adds up to: the row "Profit per unit" gives "Profit". */
export function nameOfTotal(label: string | undefined, part: "numerator" | "denominator"): string {
  const name = (label ?? "")
    .replace(/\s*\([^()]*(\/|\b(per|each)\b)[^()]*\)|\s+(per|for each)\s.*$|\s*\/\s*(unit|item|piece)s?$|:$/gi, "")
    .replace(/^unit\s+(.)/i, (_, initial: string) => initial.toUpperCase());
  return name || ROLES[part].title;
}

/** The words that all these labels have, as "Red pay" and "Blue pay" have "Pay". */
export function commonWords(labels: Found): string {
  const [first = [], ...others] = labels.map((label) => label.split(" "));
  const common = first.filter((word) => others.every((words) => words.includes(word))).join(" ");
  return common.charAt(0).toUpperCase() + common.slice(1);
}

/** The labels that were found, with a stand-in such as "x1" for each that was not. */
export function orStandIns(found: Found, count: number, prefix: string): string[] {
  return upTo(count).map((k) => found[k] || `${prefix}${k + 1}`);
}
