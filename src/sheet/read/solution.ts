import { EMPTY } from "../model";
import { upTo } from "../numbers";
import type { Block } from "./block";
import { headingColumns, headingRows } from "./headings";
import { FAULTS } from "./messages";
import type { Arrangement, Parts } from "./parts";
import type { Reading } from "./reading";
import { asRow, lineUp, type Guide } from "./vectors";

/** For each of `count` places, its position in `used`, or `EMPTY`. */
export function positionsOf(used: readonly number[], count = (used.at(-1) ?? -1) + 1): number[] {
  const positions = new Array<number>(count).fill(EMPTY);
  used.forEach((place, k) => (positions[place] = k));
  return positions;
}

/** A row of variables as it lies in the sheet. */
export function arrangeLine({ turned }: Block, used: readonly number[]): Arrangement {
  const variables = positionsOf(used);
  return { rows: turned ? variables.length : 1, columns: turned ? 1 : variables.length, variables };
}

/** LFP_Solution as a row or a column with a cell for each column of the guide, or as a table filled row by row. */
export function solutionLine(reading: Reading, guide: Guide, used: readonly number[]): Parts["solution"] {
  const { solution } = reading.blocks;
  if (!solution) return undefined;
  const size = solution.rows * solution.columns;
  // Away from the guide, a range with exactly one cell a variable skips the spacers.
  const isBeside = asRow(solution)?.leadOver(guide.block) !== undefined;
  if (size === used.length && !isBeside) return { block: solution, variables: upTo(size) };
  const line = lineUp(reading, solution, guide);
  if (!line) return undefined;
  const count = Math.min(line.columns, Math.max(guide.used, line.filledColumns));
  return { block: line.part(0, 0, 1, count), variables: positionsOf(used, count) };
}

/** A table with the shape of a guide whose first `rows` and `columns` are in use, without its labels. */
export function matchTable(reading: Reading, whole: Block, guide: Block, rows: number, columns: number): Block | null {
  const given = guide.turned ? whole.turn() : whole;
  const left = Math.min(headingColumns(given), Math.max(0, given.columns - columns));
  const top = Math.min(headingRows(given.part(0, left)), Math.max(0, given.rows - rows));
  const table = given.part(top, left);
  const isWideEnough = table.rows >= rows && table.columns >= columns;
  if (isWideEnough && table.filledRows <= guide.rows && table.filledColumns <= guide.columns) return table;
  const shape = (down: number, across: number) => (guide.turned ? `${across} × ${down}` : `${down} × ${across}`);
  return reading.fault(
    FAULTS.wrongShape(whole.title, shape(table.rows, table.columns), guide.title, shape(rows, columns)),
    whole,
  );
}
