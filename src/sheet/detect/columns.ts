import { address, type Area } from "../area";
import { InputError } from "../fault";
import { between } from "../numbers";
import { speaksOnlyOfTotals, topicOf } from "../read/topics";
import { kindOf } from "../read/words";
import { headingOf, headingsOf, type Frame } from "./frame";
import { DETECTION } from "./messages";
import type { Row, Rows } from "./rows";
import type { Survey } from "./survey";

// Stricter than the topic, since "Used cars" heads a variable.
const TOTALS_HEADING =
  /^(totals?\b|sum$|usage|lhs|left.hand side|actual$)|\b(used|total|consumed|required|needed)\b[^a-z]*($|\()/i;

/** The frame's columns without the constants and the empty ones at its ends, and without the totals on its right. */
export function variableColumns(
  survey: Survey,
  frame: Frame,
  rows: Rows,
): { left: number; right: number; totals: number[] } {
  const lines = [...frame.senseRows, ...rows.parts.map(({ i }) => i)];
  let { left, right } = frame;
  const isEmpty = (j: number) => lines.every((i) => survey.at(i, j) === null);
  while (left < right - 1 && (isEmpty(left) || holdsConstants(survey, frame, rows, left))) left++;
  const totals: number[] = [];
  for (; right > left + 1; right--) {
    const kind = kindOfColumn(survey, frame, rows, left, right - 1);
    if (kind === "variable") break;
    if (kind === "totals") totals.unshift(right - 1);
  }
  return { left, right, totals };
}

function holdsConstants(survey: Survey, { senseRows }: Frame, { parts }: Rows, j: number): boolean {
  const headings = headingsOf(survey, Math.max(senseRows[0], parts[0].i), j);
  return headings.some((text) => topicOf(text) === "fixed") && senseRows.every((i) => survey.roughly(i, j) === 0);
}

/** What the last of the columns from `left` is for. */
function kindOfColumn(
  survey: Survey,
  frame: Frame,
  rows: Rows,
  left: number,
  j: number,
): "variable" | "totals" | "other" {
  const { senseRows } = frame;
  const partRows = rows.parts.map(({ i }) => i);
  const isFilled = (lines: readonly number[], k = j) => lines.some((i) => survey.at(i, k) !== null);
  const isZero = (lines: readonly number[]) => lines.every((i) => survey.roughly(i, j) === 0);
  const [headings, firstHeadings] = [j, left].map((k) => headingsOf(survey, Math.max(senseRows[0], partRows[0]), k));
  const asTotals = headings.filter((text) => TOTALS_HEADING.test(text));
  // Where the variables have names, a column without one is not a variable.
  const isNameless = headings.length === 0 && firstHeadings.length > 0;

  if (holdsConstants(survey, frame, rows, j)) return "other";
  if (!isFilled(senseRows)) {
    const standsApart = headings.length === 0 && !isFilled([...partRows, ...senseRows], j - 1);
    if (!isFilled(partRows) || isNameless || standsApart) return "other";
    return isHeadedTotals(survey, frame, rows, [left, j], asTotals) ? "other" : "variable";
  }
  const isTotals =
    (isNameless && !isFilled(partRows)) ||
    (isZero(senseRows) && isZero(partRows) && (headings.length === 0 ? isNameless : !isFilled(partRows))) ||
    senseRows.some((i) => survey.isTotalFormula(i, j) && !survey.isTotalFormula(i, left)) ||
    rows.plans.some((plan) => senseRows.every((i) => isTotalOfPlan(survey, plan, i, j, [left, j]))) ||
    isHeadedTotals(survey, frame, rows, [left, j], asTotals);
  return isTotals ? "totals" : "variable";
}

/** Whether the column after a span is the totals that its headings suggest. Rejects if it may be a product. */
function isHeadedTotals(survey: Survey, frame: Frame, rows: Rows, span: Span, headings: readonly string[]): boolean {
  if (headings.length === 0) return false;
  const j = span[1];
  const isFilled = (row?: Row) => row !== undefined && survey.at(row.i, j) !== null;
  const lines = [...frame.senseRows, ...rows.parts.map(({ i }) => i)];
  if (!rows.parts.some(isFilled) || holdsSums(survey, rows, lines, span)) return true;
  const { lower, upper, integer } = rows.others;
  if ([lower, upper, integer].some(isFilled)) return false;
  // "Total" alone is a brand too, so it needs a plan to be the total of.
  const isPlain = (text: string) => speaksOnlyOfTotals(text) && (rows.plans.length > 0 || !/^total$/i.test(text));
  if (headings.some(isPlain)) return true;
  const [top, bottom] = [Math.min(rows.top, rows.parts[0].i), Math.max(rows.bottom, rows.parts[1].i + 1)];
  const area = survey.area(top, j, bottom - top);
  throw new InputError([{ message: DETECTION.totalsOrVariable(address(area), headings[0]), area }]);
}

/** Whether the column after a span adds these rows up: by formula, as they stand, or times a plan. */
function holdsSums(survey: Survey, { plans }: Rows, lines: readonly number[], span: Span): boolean {
  const [left, j] = span;
  const filled = lines.filter((i) => survey.at(i, j) !== null);
  const isSum = (i: number, k: number) => survey.isTotalFormula(i, k) || /\bSUM\(/i.test(survey.formula(i, k));
  const weightings = [() => 0, () => 1, ...plans.map((plan) => (k: number) => survey.roughly(plan.i, k))];
  return (
    filled.some((i) => isSum(i, j) && !isSum(i, left)) ||
    weightings.some((weight) => filled.every((i) => survey.shows(i, j, weightedSum(survey, i, span, weight))))
  );
}

function weightedSum(survey: Survey, i: number, span: Span, weight: (j: number) => number): number {
  return between(...span).reduce((sum, j) => sum + survey.roughly(i, j) * weight(j), 0);
}

export type Span = readonly [left: number, right: number];

/** Whether a cell equals its row's coefficients times a plan, which has no entry in that column. */
export function isTotalOfPlan(survey: Survey, plan: Row, i: number, j: number, span: Span): boolean {
  if (survey.at(plan.i, j) !== null) return false;
  const total = weightedSum(survey, i, span, (k) => survey.roughly(plan.i, k));
  return survey.shows(i, j, total);
}

/** The cell beside a part's coefficients that holds its fixed amount, as opposed to its total. */
export function constantOf(survey: Survey, frame: Frame, rows: Rows, { i }: Row, variables: Span): Area | undefined {
  const end = Math.max(frame.sense, frame.limit);
  const isBare = (j: number) =>
    headingOf(survey, i, j) === "" &&
    rows.parts.every(
      (part) => survey.isNumber(part.i, j) && survey.formula(part.i, j) === "" && survey.at(part.i, j - 1) === null,
    ) &&
    frame.senseRows.every((k) => survey.at(k, j) === null);
  const columns = [...between(frame.left, variables[0]), ...between(variables[1], survey.columns)].filter((j) => {
    const cell = survey.at(i, j);
    const topic = topicOf(headingOf(survey, i, j));
    if (cell === null || (j === frame.sense && !survey.isNumber(i, j))) return false;
    if (j > end + 1 && kindOf(cell) === "label") return false;
    // Under a heading such as "Constant" anything is meant as one, and the reader will say if it is no number.
    if (topic === "fixed" && !survey.isTotalFormula(i, j)) return true;
    const isOverTotals = j < frame.right && frame.senseRows.some((k) => survey.at(k, j) !== null);
    const isTotal =
      topic === "total" ||
      survey.isTotalFormula(i, j) ||
      // One part's fixed amount can match a plan by chance, so every part that has a figure there must.
      rows.plans.some((plan) =>
        rows.parts.every((part) => survey.at(part.i, j) === null || isTotalOfPlan(survey, plan, part.i, j, variables)),
      );
    const isInTable = j <= end || (j === end + 1 && isBare(j));
    return (survey.isNumber(i, j) || typeof cell === "object") && isInTable && !isOverTotals && !isTotal;
  });
  if (columns.length > 1) {
    const message = DETECTION.whichConstant(columns.map((j) => survey.address(i, j)));
    throw new InputError([{ message, area: survey.area(i, columns[0]) }]);
  }
  return columns.length === 1 ? survey.area(i, columns[0]) : undefined;
}
