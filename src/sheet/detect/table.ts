import { address } from "../area";
import { InputError } from "../fault";
import { constantOf, variableColumns } from "./columns";
import { findFrame, type Frame } from "./frame";
import { checkLeftOut, checkLoneEntries } from "./doubts";
import { DETECTION } from "./messages";
import type { Finding } from "./ratio";
import { sortRows, type Row } from "./rows";
import type { Survey } from "./survey";

/** Finds the usual table: two rows for the ratio, and constraints that each have a sense and a limit. */
export function detectTable(upright: Survey): Finding | null {
  const framed = [upright, upright.turn()].flatMap((survey) => {
    const frame = findFrame(survey);
    return frame ? { survey, frame } : [];
  });
  // Down a column, each sense is also a row of one sense; so the way with more of them is tried first.
  framed.sort((a, b) => b.frame.senseRows.length - a.frame.senseRows.length);
  let doubt: InputError | undefined;
  for (const { survey, frame } of framed) {
    if (frame.senseRows.length < framed[0].frame.senseRows.length) break;
    try {
      return tableIn(survey, frame);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      doubt ??= error;
    }
  }
  if (doubt) throw doubt;
  checkForJoinedSense(upright);
  return null;
}

/** With no column of senses, a cell such as "<= 40" after a number shows what was meant. */
function checkForJoinedSense(survey: Survey): void {
  for (let i = 0; i < survey.rows; i++) {
    for (let j = 1; j < survey.columns; j++) {
      const cell = survey.at(i, j);
      if (typeof cell !== "string" || !/^\s*([<>]=|[≤≥])\s*\d/.test(cell) || !survey.isNumber(i, j - 1)) continue;
      throw new InputError([
        { message: DETECTION.senseWithLimit(survey.address(i, j), cell), area: survey.area(i, j) },
      ]);
    }
  }
}

function tableIn(survey: Survey, frame: Frame): Finding {
  const rows = sortRows(survey, frame);
  const { left, right, totals } = variableColumns(survey, frame, rows);
  checkLeftOut(survey, frame, rows, [left, right]);
  checkLoneEntries(survey, rows, [left, right]);
  const across = ({ i }: Row) => survey.area(i, left, 1, right - left);
  const down = (j: number, columns = 1) => survey.area(rows.top, j, rows.bottom - rows.top, columns);
  const part = (row: Row) => ({
    label: row.label,
    area: across(row),
    constant: constantOf(survey, frame, rows, row, [left, right]),
  });

  const notes = [...rows.leftOut, ...rows.inWords].map(({ i, label }) =>
    DETECTION.leftOut(survey.address(i, left, 1, right - left), label),
  );
  notes.push(...totals.map((j) => DETECTION.totals(address(down(j)))));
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
