import { between } from "../numbers";
import { isPartTopic, topicOf } from "../read/topics";
import { kindOf, parseGoal, parseSense } from "../read/words";
import type { Survey } from "./survey";

/** The columns of a table of constraints, and the rows that have a sense. */
export interface Frame {
  readonly senseRows: readonly number[];
  readonly sense: number;
  readonly limit: number;
  /** The columns of numbers before the sense and the limit: from `left` up to `right`. The last may be totals. */
  readonly left: number;
  readonly right: number;
  /** A cell of another column of senses, if there is one. */
  readonly rival?: readonly [number, number];
}

// How far above the first constraint its column headings may be: the ratio, the plan and bounds can come between.
const HEADING_REACH = 12;
const LIMIT_HEADING = /limit|rhs|right.hand|availab|capacit|require|^b$/i;

/** Finds the column with the most senses that have numbers before them. */
export function findFrame(survey: Survey): Frame | null {
  const columns = [...sensesByColumn(survey)]
    .map(([j, rows]) => ({ j, rows: withoutGoals(survey, j, rows) }))
    .filter(({ rows }) => rows.length > 0)
    .sort((a, b) => b.rows.length - a.rows.length);
  for (const { j, rows } of columns.slice(0, 3)) {
    const frame = frameAround(survey, j, rows);
    const other = columns.find((column) => column.j !== j);
    if (frame) return { ...frame, rival: other && [other.rows[0], other.j] };
  }
  return null;
}

/** A sense in a row, with the text before that row's first number. */
interface SenseCell {
  readonly i: number;
  readonly label: string;
}

function sensesByColumn(survey: Survey): Map<number, SenseCell[]> {
  const [columns, lettered] = [new Map<number, SenseCell[]>(), new Map<number, SenseCell[]>()];
  for (let i = 0; i < survey.rows; i++) {
    let first = 0;
    while (first < survey.columns && !survey.isNumber(i, first)) first++;
    for (let j = first + 1; j < survey.columns; j++) {
      const cell = survey.at(i, j);
      if (typeof cell !== "string" || !parseSense(cell)) continue;
      // Single letters are more often headings or units, so L, G and E count only before a limit, as a last resort.
      const found = /^\s*[a-z]\s*$/i.test(cell) ? lettered : columns;
      if (found === lettered && !(/[A-Z]/.test(cell) && survey.isNumber(i, j + 1))) continue;
      if (!found.has(j)) found.set(j, []);
      found.get(j)?.push({ i, label: survey.labelBefore(i, first) });
    }
  }
  return columns.size > 0 ? columns : lettered;
}

/** "Max" or "min" is the goal, and no sense, in a row that is labelled as a part of the ratio or that lacks a limit. */
function withoutGoals(survey: Survey, j: number, cells: readonly SenseCell[]): number[] {
  const limitsFollow = cells.some(({ i }) => survey.isNumber(i, j + 1));
  const inWords = cells.every(({ i }) => parseGoal(survey.at(i, j)));
  const isGoal = ({ i, label }: SenseCell, k: number) => {
    if (!parseGoal(survey.at(i, j))) return false;
    // Where every sense is "max" or "min", only the first row can be the ratio's, and "Hours" is a constraint.
    if (inWords) return k === 0 && isPartTopic(topicOf(label)) && topicOf(label) !== "effort";
    return isPartTopic(topicOf(label)) || (limitsFollow && !survey.isNumber(i, j + 1));
  };
  return cells.filter((cell, k) => !isGoal(cell, k)).map(({ i }) => i);
}

function frameAround(survey: Survey, sense: number, senseRows: readonly number[]): Frame | null {
  const limit = limitColumn(survey, sense, senseRows);
  // A column of units may stand between the numbers and the sense.
  let right = Math.min(sense, limit);
  while (right > 0 && holdsLabels(survey, senseRows, right - 1)) right--;
  let left = right;
  while (left > 0 && !holdsLabels(survey, senseRows, left - 1)) left--;
  if (left < right - 1 && isNumbering(survey, senseRows, left)) left++;
  // One column before the senses and several after them is a mirrored table, whose limits are not the first of those.
  const isData = (j: number) =>
    senseRows.every((i) => survey.isNumber(i, j)) && topicOf(headingOf(survey, senseRows[0], j)) !== "total";
  const numbered = between(left, right).filter((j) => senseRows.some((i) => survey.isNumber(i, j)));
  if (numbered.length === 1 && isData(sense + 1) && isData(sense + 2)) return null;
  return left < right ? { senseRows, sense, limit, left, right } : null;
}

/** The limits follow the senses, perhaps past a column of totals. They come first only if nothing else can be them. */
function limitColumn(survey: Survey, sense: number, senseRows: readonly number[]): number {
  const heading = (j: number) => headingOf(survey, senseRows[0], j);
  const isHeaded = (j: number) => LIMIT_HEADING.test(heading(j));
  const after = [sense + 1, sense + 2, sense + 3].filter((j) => senseRows.some((i) => survey.isNumber(i, j)));
  const next = after.filter((j) => j <= sense + 2);
  const plain = next.find((j) => topicOf(heading(j)) !== "total");
  if (plain === sense + 1) return plain;
  const found = after.find(isHeaded) ?? (isHeaded(sense - 1) ? sense - 1 : (plain ?? next[0]));
  return found ?? (heading(sense - 1) === "" && !isHeaded(sense + 1) ? sense - 1 : sense + 1);
}

function holdsLabels(survey: Survey, senseRows: readonly number[], j: number): boolean {
  if (senseRows.some((i) => survey.isNumber(i, j))) return false;
  const labels = senseRows.filter((i) => ["label", "code"].includes(kindOf(survey.at(i, j)))).length;
  // A lone word under the ratio's numbers is a slip, not a label.
  const numbersAbove = between(1, 4).filter((k) => survey.isNumber(senseRows[0] - k, j)).length;
  return labels * 2 >= senseRows.length && !(labels <= 2 && numbersAbove >= 2);
}

/** A first column such as "No." that counts the rows. */
function isNumbering(survey: Survey, senseRows: readonly number[], j: number): boolean {
  const counts = senseRows.every((i, k) => k === 0 || survey.roughly(i, j) === survey.roughly(senseRows[k - 1], j) + 1);
  return counts && /^(no\.?|nr\.?|#|id|row|number|constraint)$/i.test(headingOf(survey, senseRows[0], j));
}

/** The nearest text above a cell. */
export function headingOf(survey: Survey, below: number, j: number): string {
  return headingsOf(survey, below, j)[0] ?? "";
}

export function headingsOf(survey: Survey, below: number, j: number): string[] {
  return between(1, HEADING_REACH + 1)
    .map((k) =>
      parseSense(survey.at(below - k, j)) && !parseGoal(survey.at(below - k, j)) ? "" : survey.text(below - k, j),
    )
    .filter((text) => /[\p{L}#]/u.test(text));
}
