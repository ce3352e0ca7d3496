import { topicOf } from "../read/topics";
import { kindOf, parseGoal, parseSense } from "../read/words";
import { between, type Survey } from "./survey";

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
const LIMIT_HEADING = /limit|rhs|right.hand|availab|capacit|require/i;

/** Finds the column with the most senses that have numbers before them. */
export function findFrame(survey: Survey): Frame | null {
  const columns = between(1, survey.columns)
    .map((j) => ({ j, rows: senseRowsOf(survey, j) }))
    .filter(({ rows }) => rows.length > 0)
    .sort((a, b) => b.rows.length - a.rows.length);
  for (const { j, rows } of columns.slice(0, 3)) {
    const frame = frameAround(survey, j, rows);
    const other = columns.find((column) => column.j !== j);
    if (frame) return { ...frame, rival: other && [other.rows[0], other.j] };
  }
  return null;
}

/** "Max" and "min" are senses only in a row that is not labelled as a part of the ratio, where they are the goal. */
function senseRowsOf(survey: Survey, j: number): number[] {
  const rows = between(0, survey.rows).filter((i) => {
    const cell = survey.at(i, j);
    // Single letters head columns more often than they are senses.
    if (typeof cell !== "string" || !parseSense(cell) || /^\s*[a-z]\s*$/i.test(cell)) return false;
    return between(0, j).some((k) => survey.isNumber(i, j - 1 - k));
  });
  const isGoal = (i: number) => {
    if (!parseGoal(survey.at(i, j))) return false;
    const topic = topicOf(
      between(0, j)
        .map((k) => survey.text(i, k))
        .join(" "),
    );
    const isPart = topic === "profit" || topic === "top" || topic === "bottom" || (topic === "cost" && i === rows[0]);
    return isPart || !(survey.isNumber(i, j + 1) || rows.every((other) => !survey.isNumber(other, j + 1)));
  };
  return rows.filter((i) => !isGoal(i));
}

function frameAround(survey: Survey, sense: number, senseRows: readonly number[]): Frame | null {
  const share = (test: (i: number) => boolean) => senseRows.filter(test).length / senseRows.length;
  const numbers = (j: number) => share((i) => survey.isNumber(i, j));
  const isText = (j: number) =>
    numbers(j) === 0 && share((i) => ["label", "code"].includes(kindOf(survey.at(i, j)))) >= 0.5;
  const heading = (j: number) => headingOf(survey, senseRows[0], j);

  const after = [sense + 1, sense + 2, sense + 3].filter((j) => numbers(j) > 0 && topicOf(heading(j)) !== "total");
  const headed = [sense + 1, ...after, sense - 1].find(
    (j) =>
      LIMIT_HEADING.test(heading(j)) && (j === sense + 1 ? numbers(sense - 1) === 0 || numbers(j) > 0 : numbers(j) > 0),
  );
  const limit =
    headed ?? after.find((j) => j <= sense + 2) ?? (LIMIT_HEADING.test(heading(sense + 1)) ? sense + 1 : sense - 1);

  // A column of units may stand between the numbers and the sense.
  let right = Math.min(sense, limit);
  while (right > 0 && isText(right - 1) && !hasNumbersAround(survey, senseRows, right - 1)) right--;
  let left = right;
  while (left > 0 && !(isText(left - 1) && !hasNumbersAround(survey, senseRows, left - 1))) left--;
  if (left < right - 1 && isNumbering(survey, senseRows, left, heading(left))) left++;
  return left < right ? { senseRows, sense, limit, left, right } : null;
}

/** Whether the two rows above a column's lone word hold numbers, which makes the word a slip and not a label. */
function hasNumbersAround(survey: Survey, senseRows: readonly number[], j: number): boolean {
  return senseRows.length <= 2 && between(1, 4).filter((k) => survey.isNumber(senseRows[0] - k, j)).length >= 2;
}

/** A first column such as "No." that counts the rows. */
function isNumbering(survey: Survey, senseRows: readonly number[], j: number, heading: string): boolean {
  const counts = senseRows.every((i, k) => k === 0 || survey.roughly(i, j) === survey.roughly(senseRows[k - 1], j) + 1);
  return counts && /^(no\.?|nr\.?|#|id|row|number|constraint)$/i.test(heading);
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
