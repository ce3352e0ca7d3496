import { formatNumber } from "../../../fractional/messages";
import { address, within, type Area } from "../../area";
import type { Fault } from "../../fault";
import type { CellValue, Workbook } from "../../workbook";
import { forEachCell } from "../engine/blocks";
import { CellMap } from "../engine/cell-map";
import type { Cells } from "../engine/cells";
import type { ChangingCells } from "../engine/changing-cells";
import { plainNumber } from "../engine/coerce";
import { varies } from "../engine/value";
import { evaluateAt, type Measured } from "./evaluate-at";
import { Faults } from "./faults";
import type { Requirement } from "./requirements";
import type { Entry, Side } from "./sides";

/** The parts of a model that the sheet shows, as we derived them. */
export interface Derived {
  readonly objective: Entry;
  readonly requirements: readonly Requirement[];
  readonly sides: readonly Side[];
}

// The sheet and we add up the same numbers in different orders. This is far above that, and below any real slip.
const AGREEMENT = 1e-8;

// Terms that cancel in our sums leave rounding error in the sheet's, with no size to judge it by.
const RESIDUE = 1e-9;

/** Where the recalculated sheet differs from what we expect it to show at the plan x. */
export async function verifyPlan(derived: Derived, book: Workbook, x: readonly number[]): Promise<readonly Fault[]> {
  const shown = await readSides(derived.sides, book);
  const entries = entriesOf(derived);
  const ours = evaluateAt(
    entries.map(({ amount }) => amount),
    x,
  );
  const faults = new Faults();
  for (const { amount, cell } of entries) {
    const expected = ours(amount);
    if (!cell || Number.isNaN(expected.value) || agrees(shown(cell), expected)) continue;
    const message = `${address(cell)} shows ${spell(shown(cell))} with the plan in place, where we expected ${formatNumber(expected.value)}.`;
    faults.add({ message, area: cell });
  }
  for (const requirement of derived.requirements) {
    const [left, right] = [requirement.left, requirement.right].map(({ amount, cell }) =>
      cell ? shown(cell) : ours(amount).value,
    );
    const defined = [requirement.left, requirement.right].every(({ amount }) => !Number.isNaN(ours(amount).value));
    if (defined || holds(left, requirement, right)) continue;
    const { cell } = requirement.left;
    const message = `${address(cell)} shows ${spell(left)} with the plan in place, because a denominator is zero, so its constraint is not met. Add a constraint that keeps that denominator away from zero, or limit the numerator to a multiple of it.`;
    faults.add({ message, area: cell });
  }
  return faults.list;
}

/** A warning, if our sums do not give the values that the workbook was saved with. A file has no other check. */
export function compareWithSaved(derived: Derived, cells: Cells, changing: ChangingCells): string[] {
  const saved = ({ sheet, row, column }: Area) => cells.value(sheet, row, column);
  const x = changing.list.map(({ cell }) => saved(cell));
  if (!x.every((value) => typeof value === "number")) return [];
  const entries = entriesOf(derived).filter(({ amount }) => varies(amount));
  const ours = evaluateAt(
    entries.map(({ amount }) => amount),
    x,
  );
  for (const { amount, cell } of entries) {
    const expected = ours(amount);
    if (!cell || typeof saved(cell) !== "number" || Number.isNaN(expected.value) || agrees(saved(cell), expected))
      continue;
    return [
      `${address(cell)} shows ${spell(saved(cell))}, but we make its formula ${formatNumber(expected.value)}. Recalculate the workbook, and check the answer against it.`,
    ];
  }
  return [];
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

function agrees(shown: CellValue, { value, size }: Measured): boolean {
  const number =
    typeof shown === "string" ? plainNumber(shown) : typeof shown === "object" && shown ? NaN : Number(shown);
  return Math.abs((number ?? NaN) - value) <= AGREEMENT * size + RESIDUE;
}

/** At a zero denominator the guard's value counts. Text, such as "n/a", says that the constraint does not apply. */
function holds(left: CellValue, { sense }: Requirement, right: CellValue): boolean {
  if ([left, right].some((value) => typeof value === "string")) return true;
  const excess = Number(left) - Number(right);
  return (sense === ">=" || excess <= RESIDUE) && (sense === "<=" || excess >= -RESIDUE);
}

function spell(value: CellValue): string {
  if (typeof value === "number") return formatNumber(value);
  if (value === null || value === "") return "nothing";
  return typeof value === "object" ? value.error : JSON.stringify(value);
}
