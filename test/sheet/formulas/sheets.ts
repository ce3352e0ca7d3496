import type { Problem } from "../../../src/fractional/problem";
import { solve } from "../../../src/fractional/solve";
import { readFormulaModel } from "../../../src/sheet/formulas/read-formula-model";
import type { Workbook } from "../../../src/sheet/workbook";
import { MemoryWorkbook, type TestCell } from "../../support/memory-workbook";

type Cells = Record<string, TestCell>;

interface Dialog {
  objective?: string;
  goal?: 1 | 2 | 3;
  changing: string;
  /** As in Solver's list: "G4 <= F4", "B8:D8 int". */
  constraints?: string[];
  /** Any other names. */
  names?: Record<string, string>;
}

const RELATIONS = ["<=", "=", ">=", "int", "bin", "dif"];

/** Text that starts with "=" becomes a formula with no saved value. */
function withFormulas(cells: Cells): Cells {
  const cell = (value: TestCell) =>
    typeof value === "string" && /^=./.test(value) ? { formula: value.slice(1) } : value;
  return Object.fromEntries(Object.entries(cells).map(([at, value]) => [at, cell(value)]));
}

/** The names that Solver would save on the sheet Model. */
export function solverNames({ objective, goal = 1, changing, constraints = [], names }: Dialog) {
  const fix = (text: string) =>
    text.replace(/\b([A-Z]+)(\d+)(?::([A-Z]+)(\d+))?/g, (_, a, b, c, d) => `Model!$${a}$${b}${c ? `:$${c}$${d}` : ""}`);
  const saved = [
    ["adj", fix(changing)],
    ...(objective ? [["opt", fix(objective)]] : []),
    ["typ", String(goal)],
    ["neg", "1"],
    ["num", String(constraints.length)],
    ...constraints.flatMap((line, k) => {
      const [left, relation, right = '"integer"'] = line.split(" ");
      return [
        [`lhs${k + 1}`, fix(left)],
        [`rel${k + 1}`, String(RELATIONS.indexOf(relation) + 1)],
        [`rhs${k + 1}`, fix(right)],
      ];
    }),
  ];
  return { ...Object.fromEntries(saved.map(([name, formula]) => [`Model!solver_${name}`, formula])), ...names };
}

export function solverBook(cells: Cells, dialog: Dialog, options: MemoryWorkbook["options"] = {}) {
  const sheets = { Model: [], Jan: [], Feb: [], "Raw data": [] };
  return new MemoryWorkbook(sheets, { ...options, names: solverNames(dialog) }).set(withFormulas(cells));
}

/** F. Hanum's first example in "Pemrograman Fraksional Linear", built from formulas. Its best plan is 1, 2, 0. */
export function workshop(cells: Cells = {}, dialog: Partial<Dialog> | null = {}) {
  const used = (row: number, more = "") => ({ formula: `SUMPRODUCT(B${row}:D${row},$B$8:$D$8)${more}` });
  const rows = [
    [null, "Chairs", "Tables", "Desks", null, "Limit", "Total"],
    ["Profit", 8, 9, 4, null, 4, used(2, "+F2")],
    ["Cost", 2, 3, 2, null, 7, used(3, "+F3")],
    ["Wood", 1, 1, 2, "<=", 3, used(4)],
    ["Labour", 2, 1, 4, "<=", 4, used(5)],
    ["Paint", 5, 3, 1, "<=", 15, used(6)],
    [],
    ["Make", 0, 0, 0],
    [],
    ["Profit per cost", { formula: "G2/G3" }],
  ];
  const usual = { objective: "B10", changing: "B8:D8", constraints: ["G4:G6 <= F4:F6"] };
  return new MemoryWorkbook({ Model: rows }, { names: dialog ? solverNames({ ...usual, ...dialog }) : {} }).set(
    withFormulas(cells),
  );
}

export function read(book: Workbook, sheet = "Model") {
  return readFormulaModel(book, { kind: "formulas", sheet, origin: "solver" });
}

export async function problemOf(book: Workbook, sheet?: string): Promise<Problem> {
  const { task } = await read(book, sheet);
  if (task.kind !== "ratio") throw new Error("A formula model has one ratio");
  return task.problem;
}

export async function solved(book: Workbook) {
  return solve(await problemOf(book));
}

/** Each side of the objective as its coefficients and then its constant, to 12 digits. */
export async function objectiveOf(book: Workbook) {
  const { numerator, denominator } = await problemOf(book);
  const list = ({ coefficients, constant = 0 }: Problem["numerator"]) =>
    [...coefficients, constant].map((value) => Number(value.toPrecision(12)) + 0);
  return { top: list(numerator), bottom: list(denominator) };
}
