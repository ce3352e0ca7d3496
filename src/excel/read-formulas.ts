import { cellCount, within, type Area } from "../sheet/area";
import type { Formula, Grid } from "../sheet/workbook";
import { batches } from "./blocks";
import { CELLS_PER_READ, assemble, loadBlocks, type Block } from "./load-blocks";
import { EXTENT, areaOf, rangeOf } from "./run";

type Formulas = Grid<Formula | null>;

// Each takes about 700 bytes of a request.
const QUESTIONS_PER_SYNC = 5_000;

/** Queues a question about one formula, and returns what to do once Excel has answered. */
type Question = (context: Excel.RequestContext) => () => void;

export async function readFormulas(context: Excel.RequestContext, areas: readonly Area[]): Promise<Formulas[]> {
  const blocks = await loadBlocks(context, areas, "formulas,values,hasSpill,savedAsArray", CELLS_PER_READ / 2);
  const grids = assemble(areas, blocks, formulasOf);
  // Both properties are null for a block where only some cells have them.
  const where = (test: (range: Excel.Range) => boolean) => [
    ...new Set(blocks.filter(({ range }) => test(range)).map(({ index }) => index)),
  ];
  const questions = [
    ...where((range) => range.savedAsArray !== false).flatMap((k) => arrayQuestions(areas[k], grids[k])),
    ...where((range) => range.hasSpill !== false).flatMap((k) => spillQuestions(areas[k], grids[k])),
  ];
  for (const batch of batches(questions, () => 1, QUESTIONS_PER_SYNC)) await ask(context, batch);
  return grids;
}

async function ask(context: Excel.RequestContext, questions: Question[]): Promise<void> {
  const answers = questions.map((question) => question(context));
  await context.sync();
  for (const note of answers) note();
}

/** A cell without a formula gives its value instead, which can be a text that starts with "=". */
function formulasOf({ range }: Block): Formulas {
  const { formulas, values }: { formulas: Grid<unknown>; values: Grid<unknown> } = range;
  return formulas.map((row, i) =>
    row.map((text, j) =>
      typeof text === "string" && text.startsWith("=") && text !== values[i][j] ? { formula: text.slice(1) } : null,
    ),
  );
}

/** A formula can have spilled only if there is no other to its right, or none below it. */
function spillQuestions(area: Area, grid: Formulas): Question[] {
  return grid.flatMap((row, i) =>
    row.flatMap((cell, j): Question[] => {
      if (!cell || (row[j + 1] && grid[i + 1]?.[j])) return [];
      const question: Question = (context) => {
        const spill = rangeOf(context, within(area, i, j))
          .getSpillingToRangeOrNullObject()
          .untrack()
          .load(EXTENT);
        return () => {
          const fills = spill.isNullObject ? null : areaOf(area.sheet, spill);
          if (fills && cellCount(fills) > 1) row[j] = { ...cell, fills };
        };
      };
      return [question];
    }),
  );
}

/** Office.js cannot give the extent of a Ctrl+Shift+Enter formula. It shows the same text in each of its cells. */
function arrayQuestions(area: Area, grid: Formulas): Question[] {
  return repeats(grid).map(({ i, j, rows, columns, formula }) => (context) => {
    const fills = within(area, i, j, rows, columns);
    const range = rangeOf(context, fills).load("savedAsArray");
    return () => {
      if (range.savedAsArray !== true) return;
      for (const row of grid.slice(i, i + rows)) row.fill(null, j, j + columns);
      grid[i][j] = { formula, fills };
    };
  });
}

/** The rectangles of several cells that hold one formula, letter for letter. */
function repeats(grid: Formulas) {
  const unclaimed = grid.map((row) => row.map((cell) => cell?.formula));
  return unclaimed.flatMap((row, i) =>
    row.flatMap((formula, j) => {
      if (formula === undefined) return [];
      let [rows, columns] = [1, 1];
      while (row[j + columns] === formula) columns++;
      while (unclaimed[i + rows]?.slice(j, j + columns).every((other) => other === formula)) rows++;
      for (const claimed of unclaimed.slice(i, i + rows)) claimed.fill(undefined, j, j + columns);
      return rows * columns > 1 ? [{ i, j, rows, columns, formula }] : [];
    }),
  );
}
