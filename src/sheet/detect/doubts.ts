import { InputError } from "../fault";
import { between } from "../numbers";
import { speaksOfLimit } from "../read/topics";
import { isTotalOfPlan, type Span } from "./columns";
import { headingsOf, type Frame } from "./frame";
import { DETECTION } from "./messages";
import type { Row, Rows } from "./rows";
import type { Survey } from "./survey";

const INFORMS = /^$|price|rate\b|%|\b(last|previous|prior|current|old|code|ratio|average|rank|result|value)s?\b/i;
const ROLE_WORDS =
  /\b(lower|upper|min|max|minimum|maximum|at|least|most|[lu]b|bound|limit|value|integer|whole|number|binary)s?\b/g;

/** Refuses to leave out a row that could restrict the plan, since the answer might then break it. */
export function checkLeftOut(survey: Survey, frame: Frame, rows: Rows, variables: Span): void {
  const columns = between(...variables);
  const [first, count] = [columns[0], columns.length];
  const textOf = (i: number) => columns.map((j) => survey.roughly(i, j)).join();
  // A lone figure beside its label is a setting, and a row of zeros is an empty plan.
  const isPerVariable = ({ i }: Row) => columns.some((j) => j > first && survey.roughly(i, j) !== 0);
  const isPlan = (row: Row) =>
    between(variables[1], survey.columns).some(
      (j) => j !== frame.limit && frame.senseRows.every((i) => isTotalOfPlan(survey, row, i, j, variables)),
    );
  const isUnexplained = ({ i, label, topic }: Row) =>
    i >= rows.bottom &&
    (topic === undefined || topic === "effort") &&
    !INFORMS.test(label) &&
    survey.formula(i, first) === "";

  const doubtful = [
    ...rows.leftOut.filter((row) => speaksOfLimit(row.label) || isUnexplained(row)),
    ...rows.distant,
  ].filter(isPerVariable);
  if (doubtful.length === 0) return;
  const inModel = new Set(frame.senseRows.map(textOf));
  const faults = doubtful
    .filter((row) => !inModel.has(textOf(row.i)) && !isPlan(row))
    .map(({ i, label }) => ({
      message: DETECTION.mayRestrict(survey.address(i, first, 1, count), label),
      area: survey.area(i, first, 1, count),
    }));
  if (faults.length > 0) throw new InputError(faults);
}

/** "Max hours, 40" and "Whole numbers only, yes" stand under the first variable, but need not be about it. */
export function checkLoneEntries(
  survey: Survey,
  { others: { lower, upper, integer } }: Rows,
  [left, right]: Span,
): void {
  for (const row of [lower, upper, integer]) {
    if (!row || right - left < 2 || between(left + 1, right).some((j) => survey.at(row.i, j) !== null)) continue;
    const subject = row.label
      .toLowerCase()
      .replace(ROLE_WORDS, "")
      .replace(/\P{L}+/gu, " ")
      .trim();
    if (subject && headingsOf(survey, row.i, left).some((text) => text.toLowerCase() === subject)) continue;
    const standsApart = between(0, right).every((j) => survey.at(row.i - 1, j) === null);
    if (!subject && !(row === integer && standsApart)) continue;
    const cell = survey.address(row.i, left);
    const message = row === integer ? DETECTION.whoseWholeness(cell) : DETECTION.whoseBound(cell, row.label);
    throw new InputError([{ message, area: survey.area(row.i, left) }]);
  }
}
