import type { Sense } from "../../fractional/problem";
import { address } from "../area";
import { InputError } from "../fault";
import { between, sum } from "../numbers";
import { labelText, sameLabels, titlesOf } from "../read/labels";
import { DEMAND, SUPPLY, isPartTopic, speaksOfLimit, topicOf } from "../read/topics";
import { parseSense } from "../read/words";
import { findBoxes, isEntry, type Box } from "./boxes";
import { DETECTION } from "./messages";
import { pairByLabels, type Finding } from "./ratio";
import type { Survey } from "./survey";

/** A row or a column of entries that a heading names. */
interface Line extends Box {
  readonly kind: "supply" | "demand" | "total";
  readonly down: boolean;
}

interface Table extends Box {
  readonly label: string;
}

// A sheet with more headings or tables than this is a list of some other kind.
const MAX_CANDIDATES = 40;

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

/** The entries under or after each heading such as "Supply", "Demand" or "Total". */
function headedLines(survey: Survey): Line[] {
  const lines: Line[] = [];
  for (let i = 0; i < survey.rows; i++) {
    for (let j = 0; j < survey.columns && lines.length <= MAX_CANDIDATES; j++) {
      const text = typeof survey.at(i, j) === "string" && survey.text(i, j);
      const kind = text && kindOfHeading(text);
      if (!kind) continue;
      const runs = [runFrom(survey, i, j, true), runFrom(survey, i, j, false)].filter((run) => run !== null);
      // A heading has its numbers on one side. A corner such as "Supply \ Demand" has labels on both.
      const [run] = runs.sort((a, b) => b.rows * b.columns - a.rows * a.columns);
      if (run) lines.push({ ...run, kind });
    }
  }
  return lines.length > MAX_CANDIDATES ? [] : lines;
}

function kindOfHeading(text: string): Line["kind"] | undefined {
  const [supply, demand] = [SUPPLY.test(text), DEMAND.test(text)];
  // "Supply 1" and "Demand 2" name places, not amounts.
  if (/\d\s*$|\s[A-Z]$/.test(text)) return undefined;
  if (supply !== demand) return supply ? "supply" : "demand";
  return topicOf(text) === "total" ? "total" : undefined;
}

/** The entries that follow a heading, through single gaps: those are blanks that the reader will point out. */
function runFrom(survey: Survey, i: number, j: number, down: boolean): (Box & { down: boolean }) | null {
  const view = down ? survey.turn() : survey;
  const [row, start] = down ? [j, i + 1] : [i, j + 1];
  const isGap = (k: number) => view.at(row, k) === null || isEntry(view, row - 1, k);
  let end = start;
  while (isEntry(view, row, end) || (isGap(end) && isEntry(view, row, end + 1))) end++;
  if (end === start) return null;
  return down
    ? { i: start, j, rows: end - start, columns: 1, down }
    : { i, j: start, rows: 1, columns: end - start, down };
}

/** With no headings that we know, a table that is one row and one column larger than another carries the amounts. */
function withBareMargins(survey: Survey, boxes: readonly Box[]): { tables: Box[]; lines: Line[] } {
  const large = boxes.find((box) =>
    boxes.some(({ rows, columns }) => rows === box.rows - 1 && columns === box.columns - 1),
  );
  if (!large) return { tables: [], lines: [] };
  const { i, j } = large;
  const [rows, columns] = [large.rows - 1, large.columns - 1];

  const sums = [
    sum(between(i, i + rows).map((k) => survey.roughly(k, j + columns))),
    sum(between(j, j + columns).map((k) => survey.roughly(i + rows, k))),
  ];
  if (survey.at(i + rows, j + columns) !== null && !sums.includes(survey.roughly(i + rows, j + columns)))
    return { tables: [], lines: [] };
  return {
    tables: boxes.map((box) => (box === large ? { i, j, rows, columns } : box)),
    lines: [
      { kind: "supply", down: true, i, j: j + columns, rows, columns: 1 },
      { kind: "demand", down: false, i: i + rows, j, rows: 1, columns },
    ],
  };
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

/** A supply for each row and a demand for each column, or the other way about. */
function findAmounts(survey: Survey, lines: readonly Line[], tables: readonly Box[], neighbours: readonly Box[]) {
  const { rows, columns } = tables[0];
  for (const [sources, destinations] of [
    [rows, columns],
    [columns, rows],
  ]) {
    const supply = fitLine(
      survey,
      lines.filter(({ kind }) => kind === "supply"),
      sources,
      [...tables, ...neighbours],
    );
    const demand = fitLine(
      survey,
      lines.filter(({ kind }) => kind === "demand"),
      destinations,
      [...tables, ...neighbours],
    );
    if (!supply || !demand) continue;
    checkSenses(survey, supply, "<=");
    checkSenses(survey, demand, ">=");
    return { supply, demand };
  }
  return null;
}

/** The `count` cells of a line that are level with a table, or else its first ones if only their total follows. */
function fitLine(survey: Survey, lines: readonly Line[], count: number, tables: readonly Box[]): Line | undefined {
  const fitted = lines.flatMap((line) => {
    const [start, length] = line.down ? [line.i, line.rows] : [line.j, line.columns];
    const from = (first: number) =>
      line.down ? { ...line, i: first, rows: count } : { ...line, j: first, columns: count };
    const level = tables
      .map((table) => (line.down ? [table.i, table.rows] : [table.j, table.columns]))
      .find(
        ([first, size]) =>
          size === count && Math.abs(first - start) <= 1 && first >= start && start + length <= first + count + 1,
      );
    if (level) return from(level[0]);
    const values = between(0, length).map((k) =>
      line.down ? survey.roughly(start + k, line.j) : survey.roughly(line.i, start + k),
    );
    const endsInTotal = length === count + 1 && sum(values.slice(0, count)) === values[count];
    return length === count || endsInTotal ? from(start) : [];
  });
  const valuesOf = ({ i, j, down }: Line) =>
    between(0, count)
      .map((k) => (down ? survey.roughly(i + k, j) : survey.roughly(i, j + k)))
      .join();
  const other = fitted.find((line) => valuesOf(line) !== valuesOf(fitted[0]));
  if (!other) return fitted[0];
  const named = [fitted[0], other].map(({ i, j, rows, columns }) => survey.address(i, j, rows, columns));
  throw new InputError([
    {
      message: DETECTION.twoAmounts(named, other.kind),
      area: survey.area(other.i, other.j, other.rows, other.columns),
    },
  ]);
}

function checkSenses(survey: Survey, { i, j, rows, columns, down }: Line, expected: Sense): void {
  for (const k of between(0, rows * columns)) {
    const [row, column] = down ? [i + k, j - 1] : [i - 1, j + k];
    if ((parseSense(survey.at(row, column)) ?? expected) === expected) continue;
    throw new InputError([
      { message: DETECTION.otherSense(survey.address(row, column)), area: survey.area(row, column) },
    ]);
  }
}
