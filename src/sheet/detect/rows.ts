import { address } from "../area";
import { InputError } from "../fault";
import { between } from "../numbers";
import { isPartTopic, speaksOfLimit, topicOf, type Topic } from "../read/topics";
import { isDash, kindOf, parseNoBound, parseWholeness } from "../read/words";
import type { CellValue } from "../workbook";
import type { Frame } from "./frame";
import { DETECTION } from "./messages";
import { pairByLabels } from "./ratio";
import type { Survey } from "./survey";

/** A row of the table that has no sense. */
export interface Row {
  readonly i: number;
  readonly label: string;
  readonly topic?: Topic;
  /** How many of its cells under the variables hold a number. */
  readonly numbers: number;
}

type RowRole = "lower" | "upper" | "integer" | "solution";

/** What each row of the table is for. */
export interface Rows {
  readonly parts: readonly [Row, Row];
  /** The constraints run from `top` up to `bottom`, and take in any row that should have a sense but has none. */
  readonly top: number;
  readonly bottom: number;
  readonly others: Partial<Record<RowRole, Row>>;
  /** The rows that could hold a plan, from which totals on the sheet were worked out. */
  readonly plans: readonly Row[];
  readonly leftOut: readonly Row[];
  /** The rows that look like limits, but are too far off to belong with the table. */
  readonly distant: readonly Row[];
  /** The rows that spell a constraint out in one cell, such as "Desks >= 1". */
  readonly inWords: readonly Row[];
}

// More empty rows than this end a table.
const MAX_GAP = 4;
// A message that lists more rows than this is not read.
const MAX_MENTIONS = 8;
// "x >= 0" says only what holds anyway.
const WRITTEN_CONSTRAINT = /([<>]=|[≤≥])\s*[\d.,]*[1-9]|\b(be|are) (whole|integer)/i;

export function sortRows(survey: Survey, frame: Frame): Rows {
  const rows = rowsWithoutSense(survey, frame);
  const [first, last] = [frame.senseRows[0], frame.senseRows[frame.senseRows.length - 1]];
  const hasLimit = ({ i }: Row) => survey.isNumber(i, frame.limit) && !survey.isTotalFormula(i, frame.limit);
  const hasBadSense = ({ i }: Row) => survey.at(i, frame.sense) !== null && !survey.isNumber(i, frame.sense);
  const isSpecial = (row: Row) => isSpecialRow(survey, frame, row) && (!hasLimit(row) || addsUp(survey, frame, row));

  const plain = rows.filter((row) => row.numbers > 0 && !isSpecial(row));
  const isNear = nearness(survey, frame, rows);
  const isAmongConstraints = (row: Row) => row.i > first && row.i < last;
  const parts = chooseParts(survey, frame, withoutNumberHeadings(survey, frame, plain), {
    isNear,
    hasLimit,
    isAmongConstraints,
  });

  const rest = plain.filter((row) => !parts.includes(row) && isNear(row) && !isNumberHeading(survey, frame, row));
  const broken = rest.filter((row) => hasLimit(row) || hasBadSense(row));
  let [top, bottom] = [Math.min(first, broken[0]?.i ?? first), Math.max(last, broken.at(-1)?.i ?? last) + 1];
  // A row that touches the constraints and lacks both sense and limit is a constraint that was not finished.
  const unfinished = new Set(rest.filter(({ topic }) => !isPartTopic(topic) && topic !== "total").map(({ i }) => i));
  while (unfinished.has(bottom)) bottom++;
  while (unfinished.has(top - 1) && parts.every(({ i }) => i < top - 1)) top--;

  const special = rows.filter((row) => isSpecial(row) && isNear(row) && !parts.includes(row));
  const others = specialRoles(survey, frame, withoutSettings(survey, frame, special));
  const isUnused = (row: Row) => row.topic !== "total" && row.topic !== "fixed" && !Object.values(others).includes(row);
  const leftOut = [
    ...rest.filter(({ i }) => i < top || i >= bottom),
    ...special.filter((row) => row.numbers > 0 && isUnused(row)),
  ].slice(0, MAX_MENTIONS);
  const plans = others.solution ? [others.solution, ...leftOut] : leftOut;
  // A row of a wider table only happens to pass under the variables.
  const isDistant = (row: Row) =>
    !isNear(row) && !parts.includes(row) && [frame.left - 1, frame.sense].every((j) => !survey.isNumber(row.i, j));
  const mayLimit = (row: Row) =>
    speaksOfLimit(row.label) || (hasLimit(row) && row.topic === undefined && row.label !== "");
  const distant = rows.filter((row) => row.numbers > 0 && isDistant(row) && mayLimit(row)).slice(0, MAX_MENTIONS);
  const inWords = rows
    .filter((row) => row.numbers === 0 && row !== others.integer && WRITTEN_CONSTRAINT.test(row.label))
    .slice(0, MAX_MENTIONS);
  return { parts, top, bottom, others, plans, leftOut, distant, inWords };
}

function rowsWithoutSense(survey: Survey, { senseRows, left, right }: Frame): Row[] {
  const sensed = new Set(senseRows);
  const columns = between(left, right);
  return between(0, survey.rows).flatMap((i) => {
    if (sensed.has(i)) return [];
    const label = survey.labelBefore(i, left);
    const numbers = columns.filter((j) => survey.isNumber(i, j)).length;
    // A plain "yes" could answer any question, but "binary" says what its row is for.
    const saysWhole = (j: number) =>
      /bin|int|whole|yes.+no/i.test(survey.text(i, j)) && parseWholeness(survey.at(i, j));
    const topic = numbers === 0 && columns.some(saysWhole) ? "integer" : topicOf(label);
    return label || topic || numbers > 0 ? { i, label, topic, numbers } : [];
  });
}

/** Bounds, plans, totals and lone labelled figures are not parts of the ratio, nor constraints. */
function isSpecialRow(survey: Survey, { left, right }: Frame, { i, topic, label, numbers }: Row): boolean {
  const isLone = numbers === 1 && right - left > 1 && survey.isNumber(i, left) && survey.at(i, left + 1) === null;
  if (isLone && (survey.formula(i, left) !== "" || /ratio\b|\/|^total\b|^q\b/i.test(label))) return true;
  if (topic !== undefined) return !isPartTopic(topic);
  return numbers > 0 && between(left, right).every((j) => survey.roughly(i, j) === 0);
}

/** Whether a row is the totals of the constraints' columns. */
function addsUp(survey: Survey, { senseRows, left, right }: Frame, { i, topic }: Row): boolean {
  const totalOf = (j: number) => senseRows.reduce((total, k) => total + survey.roughly(k, j), 0);
  return topic === "total" && between(left, right).every((j) => survey.shows(i, j, totalOf(j)));
}

/** Whether a row belongs with the table. */
function nearness(survey: Survey, { senseRows }: Frame, rows: readonly Row[]): (row: Row) => boolean {
  const filled = new Set(rows.map(({ i }) => i));
  const reach = (from: number, step: number) => {
    let end = from;
    for (let i = from + step; Math.abs(i - end) <= MAX_GAP + 1 && i >= 0 && i < survey.rows; i += step)
      if (filled.has(i)) end = i;
    return end;
  };
  const [top, bottom] = [reach(senseRows[0], -1), reach(senseRows[senseRows.length - 1], 1)];
  return ({ i }) => i >= top && i <= bottom;
}

/** Years or product numbers: 2026, 2027, 2028, with no label that makes them a part of the ratio. */
function isNumberHeading(survey: Survey, { left, right }: Frame, { i, label, numbers }: Row): boolean {
  const steps = between(left + 1, right).filter(
    (j) => survey.isNumber(i, j) && survey.roughly(i, j) === survey.roughly(i, j - 1) + 1,
  );
  const isCounting = numbers > 1 && steps.length === numbers - 1;
  return (
    /^(product|item|year|month|week|period|code|id|no\.?|sku|project|option)s?$/i.test(label) ||
    (isCounting && label === "")
  );
}

function withoutNumberHeadings(survey: Survey, frame: Frame, rows: readonly Row[]): Row[] {
  const kept = rows.filter((row) => !isNumberHeading(survey, frame, row));
  // Two unlabelled rows may count by chance; a labelled table with a row of years has no ratio.
  return kept.length >= 2 || rows.some(({ label }) => label) ? kept : [...rows];
}

type Tests = Record<"isNear" | "hasLimit" | "isAmongConstraints", (row: Row) => boolean>;

function chooseParts(
  survey: Survey,
  frame: Frame,
  all: readonly Row[],
  { isNear, hasLimit, isAmongConstraints }: Tests,
): [Row, Row] {
  const { senseRows, left, right } = frame;
  const outside = all.filter((row) => !isAmongConstraints(row) || isPartTopic(row.topic));
  // A result such as "Profit, 30" or "Total profit" must not outrank the rows that it was worked out from.
  const headings = headingRowsOf(survey, frame).at(-1) ?? -1;
  const isAside = (row: Row) =>
    row.numbers === 1 && (row.i > senseRows[0] || (row.i < headings && !isPartTopic(row.topic)));
  const isResult = (row: Row) => isAside(row) || /^total\b/i.test(row.label);
  const preferring = (rows: readonly Row[], test: (row: Row) => boolean) =>
    rows.filter(test).length >= 2 ? rows.filter(test) : rows;
  const candidates = preferring(preferring(outside, isNear), (row) => !isResult(row));
  if (candidates.length < 2) {
    const area = survey.area(senseRows[0], left, senseRows[senseRows.length - 1] - senseRows[0] + 1, right - left);
    throw new InputError([{ message: DETECTION.noRatio(address(area)), area }]);
  }
  if (candidates.length === 2) return [candidates[0], candidates[1]];
  const labelled = pairByLabels(candidates);
  if (labelled) return labelled;

  // The rows after the first two are constraints without a sense if they all have limits, and say nothing else.
  const [a, b, ...rest] = candidates;
  if (b.i === a.i + 1 && rest.every((row) => hasLimit(row) && !isPartTopic(row.topic))) return [a, b];
  const named = candidates
    .slice(0, MAX_MENTIONS)
    .map(({ i, label }) => survey.address(i, left, 1, right - left) + (label && ` (${label})`));
  throw new InputError([{ message: DETECTION.whichRows(named), area: survey.area(a.i, left, 1, right - left) }]);
}

/** The rows above the constraints that name the variables. */
function headingRowsOf(survey: Survey, { senseRows, left }: Frame): number[] {
  return between(0, senseRows[0]).filter((i) => [left, left + 1].every((j) => kindOf(survey.at(i, j)) === "label"));
}

/** A lone figure above the table, such as "Max overtime, 20", is not a bound. */
function withoutSettings(survey: Survey, frame: Frame, rows: readonly Row[]): Row[] {
  const [headings = 0] = headingRowsOf(survey, frame);
  return rows.filter(({ i, numbers }) => i >= headings || numbers !== 1 || !survey.isNumber(i, frame.left));
}

function specialRoles(survey: Survey, { left, right }: Frame, rows: readonly Row[]): Rows["others"] {
  const roles: Rows["others"] = {};
  for (const row of rows) {
    const cells = between(left, right)
      .map((j) => survey.at(row.i, j))
      .filter((cell) => cell !== null);
    const role = roleOf(row, cells);
    const earlier = role && roles[role];
    if (role && !earlier) roles[role] = row;
    if (!earlier || role === "solution") continue;
    const both = [earlier, row].map(({ i }) => survey.address(i, left, 1, right - left));
    throw new InputError([{ message: DETECTION.twoBounds(both), area: survey.area(row.i, left, 1, right - left) }]);
  }
  return roles;
}

/** A row is written to only if it is plainly the answer, or is a quantity with nothing in it to lose. */
function roleOf({ topic, label, numbers }: Row, cells: readonly CellValue[]): RowRole | undefined {
  switch (topic) {
    case "lower":
    case "upper":
      return numbers > 0 || cells.some((cell) => parseNoBound(cell) ?? isDash(cell)) ? topic : undefined;
    case "integer":
      return cells.some(parseWholeness) ? topic : undefined;
    case "solution":
      return cells.every((cell) => kindOf(cell) === "number") && (numbers > 0 || !/variables|cells/i.test(label))
        ? "solution"
        : undefined;
    case "quantity":
      return numbers > 0 && cells.every((cell) => cell === 0 || cell === "0") ? "solution" : undefined;
    default:
      return undefined;
  }
}
