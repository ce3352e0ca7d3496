import { address } from "../area";
import { InputError } from "../fault";
import { between } from "../numbers";
import { labelText, sameLabels, titlesOf } from "../read/labels";
import { DEMAND, SUPPLY, isPartTopic, speaksOfLimit, topicOf } from "../read/topics";
import { parseSense } from "../read/words";
import { findAmounts, headedLines, MAX_CANDIDATES, withBareMargins } from "./amounts";
import { findBoxes, type Box } from "./boxes";
import { DETECTION } from "./messages";
import { pairByLabels, type Finding } from "./ratio";
import type { Survey } from "./survey";

interface Table extends Box {
  readonly label: string;
}

/** Finds two tables of one size, with a supply for each source and a demand for each destination. */
export function detectTransport(survey: Survey): Finding | null {
  const headed = headedLines(survey);
  const boxes = findBoxes(survey, headed).filter(({ rows, columns }) => rows > 1 && columns > 1);
  if (boxes.length > MAX_CANDIDATES) return null;
  const { tables, lines } = headed.some(({ kind }) => kind !== "total")
    ? { tables: boxes, lines: headed }
    : withBareMargins(survey, boxes);

  for (const first of tables) {
    const alike = tables.filter(
      (box) => box.rows === first.rows && box.columns === first.columns && haveSameLabels(survey, box, first),
    );
    const all = withoutNumberHeadings(survey, alike).map((box) => titled(survey, box));
    const candidates = all.filter(isNoPlan);
    const amounts = candidates.length > 1 && findAmounts(survey, lines, candidates, alike);
    if (!amounts) continue;
    const area = ({ i, j, rows, columns }: Box) => survey.area(i, j, rows, columns);
    const pair = choosePair(survey, candidates);
    for (const table of all) if (!pair.includes(table)) checkLeftOut(survey, table);
    const others = candidates.filter((table) => !pair.includes(table));
    const [a, b] = pair.map((table) => ({ label: table.label, area: area(table) }));
    return {
      layout: "transport",
      parts: [a, b],
      areas: { supply: area(amounts.supply), demand: area(amounts.demand) },
      notes: others.map((table) => DETECTION.leftOut(address(area(table)), table.label)),
    };
  }
  return null;
}

/** Two tables of one network name the same places, which the ratio's rows and the constraints of a table do not. */
function haveSameLabels(survey: Survey, a: Box, b: Box): boolean {
  const [mine, theirs] = [a, b].map(({ i, j, rows }) =>
    between(i, i + rows).map((k) => labelText(survey.block.near(k, j - 1))),
  );
  const shared = mine.filter((label, k) => label.toLowerCase() === theirs[k].toLowerCase()).length;
  const hasSenses = [a, b].some(({ i, j, columns }) => parseSense(survey.at(i, j + columns)));
  if ([mine, theirs].some((labels) => labels.every((label) => label === ""))) return !hasSenses;
  return shared * 2 >= mine.length || sameLabels(mine, theirs);
}

/** Cuts off a first row or column that counts 1, 2, 3 in every table. */
function withoutNumberHeadings(survey: Survey, boxes: readonly Box[]): Box[] {
  const counts = (view: Survey, row: number, first: number, count: number) => {
    const start = view.isNumber(row, first) ? first : first + 1;
    return count > 2 && between(start, first + count).every((k) => view.roughly(row, k) === k - start + 1);
  };
  const top = Number(boxes.every(({ i, j, columns }) => counts(survey, i, j, columns)));
  const left = Number(boxes.every(({ i, j, rows }) => counts(survey.turn(), j, i, rows)));
  return boxes.map(({ i, j, rows, columns }) => ({
    i: i + top,
    j: j + left,
    rows: rows - top,
    columns: columns - left,
  }));
}

function titled(survey: Survey, box: Box): Table {
  const titles = titlesOf(survey.block.part(box.i, box.j, box.rows, box.columns));
  return { ...box, label: titles.find((title) => topicOf(title)) ?? titles[0] ?? "" };
}

function isNoPlan({ label }: Table): boolean {
  const topic = topicOf(label);
  return topic === undefined || isPartTopic(topic);
}

/** A table of route capacities must not be passed over. One of zeros is an empty plan, whatever its title. */
function checkLeftOut(survey: Survey, { i, j, rows, columns, label }: Table): void {
  const hasFigures = between(i, i + rows).some((k) => between(j, j + columns).some((l) => survey.roughly(k, l) !== 0));
  // A corner such as "Supply \ Demand" heads any of the tables.
  if (!hasFigures || !speaksOfLimit(label) || (SUPPLY.test(label) && DEMAND.test(label))) return;
  const area = survey.area(i, j, rows, columns);
  throw new InputError([{ message: DETECTION.mayLimitRoutes(address(area), label), area }]);
}

function choosePair(survey: Survey, tables: readonly Table[]): readonly Table[] {
  const pair = tables.length === 2 ? tables : pairByLabels(tables);
  if (pair) return pair;
  const named = tables.map(({ i, j, rows, columns }) => survey.address(i, j, rows, columns));
  throw new InputError([{ message: DETECTION.whichTables(named), area: survey.area(tables[0].i, tables[0].j) }]);
}
