// The supplies and demands beside a transport table.
import type { Sense } from "../../fractional/problem";
import { InputError } from "../fault";
import { between, sum } from "../numbers";
import { DEMAND, SUPPLY, speaksOnlyOfTotals, topicOf } from "../read/topics";
import { parseSense } from "../read/words";
import { isEntry, type Box } from "./boxes";
import { DETECTION } from "./messages";
import type { Survey } from "./survey";

/** A row or a column of entries that a heading names. */
interface Line extends Box {
  readonly kind: "supply" | "demand" | "total";
  readonly down: boolean;
}

// A sheet with more headings or tables than this is a list of some other kind.
export const MAX_CANDIDATES = 40;

/** The entries under or after each heading such as "Supply", "Demand" or "Total". */
export function headedLines(survey: Survey): Line[] {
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
  return topicOf(text) === "total" && speaksOnlyOfTotals(text) ? "total" : undefined;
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
export function withBareMargins(survey: Survey, boxes: readonly Box[]): { tables: Box[]; lines: Line[] } {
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

/** A supply for each row and a demand for each column, or the other way about. */
export function findAmounts(
  survey: Survey,
  lines: readonly Line[],
  tables: readonly Box[],
  neighbours: readonly Box[],
) {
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
    checkTotals(survey, lines, [supply, demand]);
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
    const values = valuesIn(survey, line);
    const endsInTotal = length === count + 1 && sum(values.slice(0, count)) === values[count];
    return length === count || endsInTotal ? from(start) : [];
  });
  const valuesOf = (line: Line) => valuesIn(survey, line).join();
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

/** A line headed Total may be a place of that name, if it has an amount which is not the total of the others. */
function checkTotals(survey: Survey, lines: readonly Line[], amounts: readonly Line[]): void {
  const totals = amounts.map((line) => sum(valuesIn(survey, line)));
  for (const line of amounts) {
    const [i, j] = line.down ? [line.i + line.rows, line.j] : [line.i, line.j + line.columns];
    const crosses = (other: Line) =>
      other.kind === "total" && i >= other.i && i < other.i + other.rows && j >= other.j && j < other.j + other.columns;
    if (!survey.isNumber(i, j) || !lines.some(crosses) || totals.some((total) => survey.shows(i, j, total))) continue;
    throw new InputError([{ message: DETECTION.totalOrPlace(survey.address(i, j)), area: survey.area(i, j) }]);
  }
}

function valuesIn(survey: Survey, { i, j, rows, columns, down }: Line): number[] {
  return between(0, rows * columns).map((k) => (down ? survey.roughly(i + k, j) : survey.roughly(i, j + k)));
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
