import { formatNumber } from "../../../fractional/messages";
import { address, within, type Area } from "../../area";
import type { Fault } from "../../fault";
import { quoted } from "../../wording";
import type { CellValue, Workbook } from "../../workbook";
import { Fraction } from "../algebra/fraction";
import { forEachCell } from "../engine/blocks";
import { CellMap } from "../engine/cell-map";
import type { Cells } from "../engine/cells";
import type { ChangingCells } from "../engine/changing-cells";
import { plainNumber } from "../engine/coerce";
import type { Assumption } from "../engine/scope";
import { varies } from "../engine/value";
import { evaluateAt } from "./evaluate-at";
import { Faults } from "./faults";
import type { Requirement } from "./requirements";
import type { Entry, Side } from "./sides";

/** The parts of a model that the sheet shows, as we derived them. */
interface Derived {
  readonly objective: Entry;
  readonly requirements: readonly Requirement[];
  readonly sides: readonly Side[];
  readonly assumptions: readonly Assumption[];
}

// The sheet and we add up the same numbers in different orders. This is far above that, and below any real slip.
const AGREEMENT = 1e-8;

// Terms that cancel in our sums leave rounding error in the sheet's, with no size to judge it by.
const RESIDUE = 1e-9;

/** What is wrong with the plan x: a division by zero, and what a workbook that recalculates shows differently. */
export async function verifyPlan(derived: Derived, book: Workbook, x: readonly number[]): Promise<readonly Fault[]> {
  const faults = new Faults();
  for (const cell of dividingByZero(derived, x)) {
    const message = `${address(cell)} divides by zero in the best plan that the other formulas allow. Add a constraint that keeps its denominator away from zero, or write the formula without dividing.`;
    faults.add({ message, area: cell });
  }
  const shown = book.recalculates && (await readSides(derived.sides, book));
  for (const { cell, found, expected } of shown ? differences(entriesOf(derived), x, shown) : []) {
    faults.add({
      message: `${address(cell)} shows ${found} with the plan in place, where we expected ${expected}.`,
      area: cell,
    });
  }
  return faults.list;
}

/** A warning, if our sums do not give the values that the workbook was saved with. A file has no other check. */
export function compareWithSaved(derived: Derived, cells: Cells, changing: ChangingCells): string[] {
  const saved = ({ sheet, row, column }: Area) => cells.value(sheet, row, column);
  const x = changing.list.map(({ cell }) => saved(cell));
  if (!x.every((value) => typeof value === "number")) return [];
  const entries = entriesOf(derived).filter(
    ({ amount, cell }) => varies(amount) && cell && typeof saved(cell) === "number",
  );
  const [first] = differences(entries, x, saved);
  const advice = "Recalculate the workbook, and check the answer against it.";
  return first
    ? [`${address(first.cell)} shows ${first.found}, but we make its formula ${first.expected}. ${advice}`]
    : [];
}

/**
 * A share made linear holds wherever its denominator is zero, but on the sheet it holds there only if its guard says
 * so. Text, such as "n/a", says that the constraint does not apply.
 */
function dividingByZero({ requirements, assumptions }: Derived, x: readonly number[]): Area[] {
  const unmet = requirements.flatMap(({ excess, sense, left: { cell } }) => {
    if (!(excess instanceof Fraction)) return [];
    const { atZero } = excess;
    const fails = atZero === undefined || (sense !== ">=" && atZero > RESIDUE) || (sense !== "<=" && atZero < -RESIDUE);
    return fails ? { fraction: excess, cell } : [];
  });
  const cancelled = assumptions.flatMap(({ proviso, cell }) =>
    proviso.kind === "cancelled" ? { ...proviso, cell } : [],
  );
  const ratios = [...unmet, ...cancelled];
  const ours = evaluateAt(
    ratios.map(({ fraction }) => fraction),
    x,
  );
  return ratios.filter(({ fraction }) => Number.isNaN(ours(fraction).value)).map(({ cell }) => cell);
}

function differences(entries: readonly Entry[], x: readonly number[], shown: (cell: Area) => CellValue) {
  const ours = evaluateAt(
    entries.map(({ amount }) => amount),
    x,
  );
  return entries.flatMap(({ amount, cell }) => {
    const { value, size } = ours(amount);
    if (!cell || Number.isNaN(value) || Math.abs(numberOf(shown(cell)) - value) <= AGREEMENT * size + RESIDUE)
      return [];
    return { cell, found: spell(shown(cell)), expected: formatNumber(value) };
  });
}

function entriesOf({ objective, requirements }: Derived): Entry[] {
  return [objective, ...requirements.flatMap(({ left, right }) => [left, right])];
}

async function readSides(sides: readonly Side[], book: Workbook): Promise<(cell: Area) => CellValue> {
  const areas = sides.flatMap(({ area, values: { stored } }) =>
    area ? within(area, 0, 0, stored.rows, stored.columns) : [],
  );
  const grids = await book.values(areas);
  const shown = new CellMap<CellValue>();
  areas.forEach((area, k) =>
    forEachCell(area, (row, column) =>
      shown.set(area.sheet, row, column, grids[k][row - area.row][column - area.column]),
    ),
  );
  return ({ sheet, row, column }) => shown.get(sheet, row, column) ?? null;
}

function numberOf(value: CellValue): number {
  if (typeof value === "string") return plainNumber(value) ?? NaN;
  return typeof value === "object" && value !== null ? NaN : Number(value);
}

function spell(value: CellValue): string {
  if (typeof value === "number") return formatNumber(value);
  if (value === null || value === "") return "nothing";
  return typeof value === "object" ? value.error : quoted(String(value));
}
