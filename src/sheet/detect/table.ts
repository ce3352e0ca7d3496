import type { Area } from "../area";
import { InputError } from "../fault";
import { topicOf } from "../read/topics";
import { findFrame, headingOf, headingsOf, type Frame } from "./frame";
import { DETECTION } from "./messages";
import type { Finding } from "./ratio";
import { sortRows, type Row, type Rows } from "./rows";
import { between, type Survey } from "./survey";

// Totals in a file of text are rounded as they were shown.
const SHOWN_PRECISION = 1e-3;

/** Finds the usual table: two rows for the ratio, and constraints that each have a sense and a limit. */
export function detectTable(upright: Survey): Finding | null {
  const framed = [upright, upright.turn()].flatMap((survey) => {
    const frame = findFrame(survey);
    return frame ? { survey, frame } : [];
  });
  // Down a column, each sense is also a row of one sense; so the way with more of them is tried first.
  framed.sort((a, b) => b.frame.senseRows.length - a.frame.senseRows.length);
  const [best, other] = framed;
  if (!best) return null;
  try {
    return tableIn(best.survey, best.frame);
  } catch (error) {
    if (other?.frame.senseRows.length !== best.frame.senseRows.length) throw error;
    try {
      return tableIn(other.survey, other.frame);
    } catch {
      throw error;
    }
  }
}

function tableIn(survey: Survey, frame: Frame): Finding {
  const rows = sortRows(survey, frame);
  const { left, right } = variableColumns(survey, frame, rows);
  const across = ({ i }: Row) => survey.area(i, left, 1, right - left);
  const down = (j: number, columns = 1) => survey.area(rows.top, j, rows.bottom - rows.top, columns);
  const part = (row: Row) => ({
    label: row.label,
    area: across(row),
    constant: constantOf(survey, frame, rows, row, [left, right]),
  });

  const notes = rows.leftOut.map(({ i, label }) => DETECTION.leftOut(survey.address(i, left, 1, right - left), label));
  if (frame.rival) notes.push(DETECTION.otherTable(survey.address(...frame.rival)));
  const others = Object.entries(rows.others)
    .filter(([role, { i }]) => role !== "solution" || i < rows.top || i >= rows.bottom)
    .map(([role, row]) => [role, across(row)]);
  return {
    layout: "table",
    parts: [part(rows.parts[0]), part(rows.parts[1])],
    areas: {
      constraints: down(left, right - left),
      sense: down(frame.sense),
      rhs: down(frame.limit),
      ...Object.fromEntries(others),
    },
    notes,
  };
}

/** The frame's columns without the empty ones at its ends, and without totals and constants on its right. */
function variableColumns(survey: Survey, frame: Frame, rows: Rows): { left: number; right: number } {
  const { senseRows } = frame;
  const inParts = (j: number) => rows.parts.some(({ i }) => survey.at(i, j) !== null);
  const inConstraints = (j: number) => senseRows.some((i) => survey.at(i, j) !== null);
  const headings = (j: number) => headingsOf(survey, Math.max(senseRows[0], rows.parts[0].i), j);
  let { left, right } = frame;
  while (left < right - 1 && !inParts(left) && !inConstraints(left)) left++;

  const isVariable = (j: number) => {
    const topics = headings(j).map(topicOf);
    if (!inConstraints(j))
      return (
        inParts(j) &&
        !topics.includes("fixed") &&
        !topics.includes("total") &&
        (headings(j).length > 0 || (headings(left).length === 0 && j === lastOfRun(j)))
      );
    const isHeadedTotal = headings(j).some((text) =>
      /^(totals?|sum|used|usage|lhs|left.hand side|actual|consumed)\b[^a-z]*$|\b(used|total)$/i.test(text),
    );
    if (isHeadedTotal || senseRows.some((i) => survey.isTotalFormula(i, j))) return false;
    const addsUp = senseRows.every((i) => isTotalOfPlan(survey, rows.plan, i, j, [left, j]));
    const isAllZero = [...senseRows, ...rows.parts.map(({ i }) => i)].every((i) => survey.roughly(i, j) === 0);
    return !addsUp && !isAllZero && (inParts(j) || !topics.includes("total"));
  };
  const lastOfRun = (j: number) => (inParts(j - 1) || inConstraints(j - 1) ? j : -1);
  while (right > left + 1 && !isVariable(right - 1)) right--;
  return { left, right };
}

/** Whether a cell equals its row's coefficients times the plan that is on the sheet. */
function isTotalOfPlan(
  survey: Survey,
  plan: Row | undefined,
  i: number,
  j: number,
  [left, right]: readonly number[],
): boolean {
  if (!plan || survey.at(plan.i, j) !== null) return false;
  const total = between(left, right).reduce((sum, k) => sum + survey.roughly(i, k) * survey.roughly(plan.i, k), 0);
  return Math.abs(total - survey.roughly(i, j)) <= SHOWN_PRECISION * Math.abs(total);
}

/** The cell after a part's coefficients that holds its fixed amount, as opposed to its total. */
function constantOf(
  survey: Survey,
  frame: Frame,
  rows: Rows,
  { i }: Row,
  variables: readonly [number, number],
): Area | undefined {
  const end = Math.max(frame.sense, frame.limit) + 1;
  const columns = between(variables[1], survey.columns).filter((j) => {
    const topic = topicOf(headingOf(survey, i, j));
    const cell = survey.at(i, j);
    const isMeant =
      survey.isNumber(i, j) || (cell !== null && (topic === "fixed" || typeof cell === "object") && j !== frame.sense);
    if (!isMeant || topic === "fixed") return isMeant;
    const isUnderTotals = j < frame.right && frame.senseRows.some((k) => survey.at(k, j) !== null);
    const isTotal =
      topic === "total" || survey.isTotalFormula(i, j) || isTotalOfPlan(survey, rows.plan, i, j, variables);
    return j < end && !isUnderTotals && !isTotal;
  });
  if (columns.length > 1) {
    const message = DETECTION.whichConstant(columns.map((j) => survey.address(i, j)));
    throw new InputError([{ message, area: survey.area(i, columns[0]) }]);
  }
  return columns.length === 1 ? survey.area(i, columns[0]) : undefined;
}
