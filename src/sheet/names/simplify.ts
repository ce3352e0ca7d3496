import { address, cellCount, type Area } from "../area";
import { MAX_INPUT_CELLS } from "../limits";
import { usedPart } from "../outline";
import { kindOf, parseSense } from "../read/words";
import { resolveReference } from "../reference";
import type { CellValue, Outline, Workbook } from "../workbook";
import { ALL_ROLES, type Role } from "./roles";
import type { Names } from "./scope";

type Areas = Partial<Record<Role, readonly Area[]>>;

const ROW_ROLES: readonly Role[] = ["constraints", "sense", "rhs", "constraintNames"];

/** The same names, with a plain address for each that is calculated, or whose several areas amount to one. */
export async function simplifyNames(book: Workbook, outline: Outline, names: Names, sheet: string): Promise<Names> {
  const { areas, calculated } = await findAreas(book, outline, names, sheet);
  const joined = await joinSections(book, outline, areas);
  const simple = { ...names };
  for (const role of ALL_ROLES) {
    const [defined, found] = [names[role], joined[role] ?? calculated[role]];
    if (defined && found) simple[role] = { ...defined, formula: found.map((area) => address(area, "$")).join() };
  }
  return simple;
}

async function findAreas(book: Workbook, outline: Outline, names: Names, sheet: string) {
  const [plain, calculated]: Areas[] = [{}, {}];
  let calculate;
  for (const role of ALL_ROLES) {
    const defined = names[role];
    if (!defined) continue;
    const reference = resolveReference(defined.formula, outline, defined.scope ?? sheet);
    if (reference.kind === "areas") plain[role] = reference.areas;
    if (reference.kind !== "unknown") continue;
    calculate ??= (await import("../formulas/area-calculator")).areaCalculator(book, outline);
    calculated[role] = await calculate(defined.formula, defined.scope ?? sheet);
  }
  return { areas: { ...plain, ...calculated }, calculated };
}

/**
 * Constraints that were picked section by section are one table, if every range has the same rows and only headings
 * lie between the sections.
 */
async function joinSections(book: Workbook, outline: Outline, areas: Areas): Promise<Areas> {
  const lists = ROW_ROLES.flatMap((role) => (areas[role] ? [{ role, sections: areas[role] }] : []));
  const shapes = new Set(lists.map(({ sections }) => sections.map(({ row, rows }) => `${row}+${rows}`).join()));
  if (shapes.size !== 1 || !lists.every(({ sections }) => isStack(sections))) return {};
  const gaps = lists
    .flatMap(({ sections }) => sections.slice(1).map((next, k) => rowsFrom(next, endOf(sections[k]), next.row)))
    .flatMap((gap) => usedPart(outline, gap) ?? []);
  if (gaps.reduce((total, gap) => total + cellCount(gap), 0) > MAX_INPUT_CELLS) return {};
  const isHeading = (cell: CellValue) => cell === null || (kindOf(cell) === "label" && !parseSense(cell));
  if (!(await book.values(gaps)).flat(2).every(isHeading)) return {};
  return Object.fromEntries(
    lists.map(({ role, sections }) => [
      role,
      [rowsFrom(sections[0], sections[0].row, Math.max(...sections.map(endOf)))],
    ]),
  );
}

/** Whether there are several areas, in the same columns, each below the one before. */
function isStack([first, ...others]: readonly Area[]): boolean {
  const follows = (area: Area, above: Area) =>
    area.sheet === above.sheet &&
    area.column === above.column &&
    area.columns === above.columns &&
    area.row >= endOf(above);
  return others.length > 0 && others.every((area, k) => follows(area, others[k - 1] ?? first));
}

function endOf({ row, rows }: Area): number {
  return row + rows;
}

function rowsFrom(area: Area, top: number, end: number): Area {
  return { ...area, row: top, rows: end - top };
}
