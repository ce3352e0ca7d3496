import { InputError } from "../../src/sheet/fault";
import { chooseModel, readModel } from "../../src/sheet/sources";
import { MemoryWorkbook, type TestCell } from "../support/memory-workbook";

// The workshop is the first worked example of F. Hanum's "Pemrograman Fraksional Linear"; the network is the third,
// with data from E. Bajalinov.
const _ = null;

export const WORKSHOP_ROWS: TestCell[][] = [
  [_, "Chairs", "Tables", "Desks", _, "Constant / limit"],
  ["Profit", 8, 9, 4, _, 4],
  ["Cost", 2, 3, 2, _, 7],
  ["Wood", 1, 1, 2, "<=", 3],
  ["Labour", 2, 1, 4, "<=", 4],
  ["Paint", 5, 3, 1, "<=", 15],
];

export const WORKSHOP_NAMES = {
  LFP_Numerator: "B2:D2",
  LFP_Denominator: "B3:D3",
  LFP_NumeratorConstant: "F2",
  LFP_DenominatorConstant: "F3",
  LFP_Constraints: "B4:D6",
  LFP_Sense: "E4:E6",
  LFP_RHS: "F4:F6",
};

export const WORKSHOP = {
  goal: "max",
  numerator: { coefficients: [8, 9, 4], constant: 4 },
  denominator: { coefficients: [2, 3, 2], constant: 7 },
  constraints: [
    { name: "Wood", coefficients: [1, 1, 2], sense: "<=", rhs: 3 },
    { name: "Labour", coefficients: [2, 1, 4], sense: "<=", rhs: 4 },
    { name: "Paint", coefficients: [5, 3, 1], sense: "<=", rhs: 15 },
  ],
  variables: [{ name: "Chairs" }, { name: "Tables" }, { name: "Desks" }],
};

export const NETWORK_ROWS: TestCell[][] = [
  ["Profit", "Town 1", "Town 2", "Town 3", "Town 4"],
  ["Plant 1", 5, 4, 4, 3],
  ["Plant 2", 6, 2, 3, 4],
  ["Plant 3", 10, 5, 6, 2],
  [],
  ["Cost", "Town 1", "Town 2", "Town 3", "Town 4", "Supply"],
  ["Plant 1", 8, 6, 10, 9, 35],
  ["Plant 2", 9, 12, 13, 7, 50],
  ["Plant 3", 14, 9, 16, 5, 40],
  ["Demand", 45, 20, 30, 30],
];

const NETWORK_NAMES = { LFP_Numerator: "B2:E4", LFP_Denominator: "B7:E9", LFP_Supply: "F7:F9", LFP_Demand: "B10:E10" };

type Cells = Record<string, TestCell>;
type Names = Record<string, string | null>;

export function sheet(rows: TestCell[][], names: Names = {}, options = {}) {
  const book = new MemoryWorkbook({ Model: rows, Other: [] }, options);
  for (const [name, formula] of Object.entries(names)) book.define(name, formula);
  return book;
}

export function workshop(cells: Cells = {}, names: Names = {}, options = {}) {
  return sheet(WORKSHOP_ROWS, { ...WORKSHOP_NAMES, ...names }, options).set(cells);
}

export function network(cells: Cells = {}, names: Names = {}) {
  return sheet(NETWORK_ROWS, { ...NETWORK_NAMES, ...names }).set(cells);
}

export function transposed(rows: TestCell[][]) {
  return Array.from({ length: Math.max(...rows.map((row) => row.length)) }, (_, j) =>
    rows.map((row) => row[j] ?? null),
  );
}

export async function modelOf(book, sheetName?: string) {
  return readModel(book, await chooseModel(book, sheetName));
}

export async function problemOf(book, sheetName?: string) {
  const { task } = await modelOf(book, sheetName);
  if (task.kind === "efficiency") throw new Error("Not a ratio model");
  return task.problem;
}

/** A problem's numbers alone. */
export function unlabelled(problem) {
  return JSON.parse(JSON.stringify(problem, (key, value) => (key === "name" ? undefined : value)));
}

export async function faultsOf(book): Promise<string[]> {
  const outcome = await modelOf(book).catch((error) => error);
  if (outcome instanceof InputError) return outcome.faults.map(({ message }) => message);
  throw outcome instanceof Error ? outcome : new Error(`Read without a fault: ${JSON.stringify(outcome.task)}`);
}
