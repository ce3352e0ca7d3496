import { address } from "../../src/sheet/area";
import { describeModel } from "../../src/sheet/describe";
import { parseArea } from "../../src/sheet/reference";
import { MemoryWorkbook } from "../support/memory-workbook";
import {
  WORKSHOP,
  WORKSHOP_ROWS,
  faultsOf,
  modelOf,
  problemOf,
  sheet,
  transposed,
  unlabelled,
  workshop,
} from "./sheets";

const _ = null;
const NO_CONSTANTS = { LFP_NumeratorConstant: null, LFP_DenominatorConstant: null };

test("a tidy sheet gives the problem, its labels and its cells", async () => {
  const model = await modelOf(workshop({ C9: 2 }, { LFP_Upper: "B9:D9" }));
  expect(model.task).toMatchObject({ kind: "ratio", problem: WORKSHOP });
  expect(model.labels).toMatchObject({
    numerator: "Profit",
    denominator: "Cost",
    variables: ["Chairs", "Tables", "Desks"],
  });
  expect(describeModel(model)).toBe("Maximise a ratio of 3 variables under 3 constraints");
  const cells = [model.constraintCells(1), model.variableCells(1), model.variableCells(1, "upper")];
  expect(cells.map((area) => address(area))).toEqual(["Model!F5", "Model!C2", "Model!C9"]);
  expect(model.notes).toEqual([]);
});

test.each([
  ["Profit per unit", "Profit"],
  ["Unit profit ($/unit)", "Profit"],
  ["Margin / unit", "Margin"],
  ["Sales (£)", "Sales (£)"],
  [null, "Top of the ratio"],
])("a row labelled %j adds up to %s", async (A2, name) => {
  expect((await modelOf(workshop({ A2 }))).labels.numerator).toBe(name);
});

describe("the same problem comes from", () => {
  test.each([
    ["labels inside the ranges", {}, { LFP_Numerator: "A2:D2", LFP_Denominator: "A3:D3", LFP_Constraints: "A4:D6" }],
    ["a label in one row only", {}, { LFP_Numerator: "A2:D2" }],
    ["labels in the block only", {}, { LFP_Constraints: "A4:D6" }],
    ["headings over the numerator", {}, { LFP_Numerator: "B1:D2" }],
    ["headings and a label", {}, { LFP_Numerator: "A1:D2" }],
    [
      "constants that end the rows",
      { E2: 4, E3: 7 },
      { LFP_Numerator: "B2:E2", LFP_Denominator: "B3:E3", ...NO_CONSTANTS },
    ],
    ["labels and constants", { E2: 4, E3: 7 }, { LFP_Numerator: "A2:E2", LFP_Denominator: "A3:E3", ...NO_CONSTANTS }],
    ["constants past the senses", {}, { LFP_Numerator: "B2:F2", LFP_Denominator: "B3:F3", ...NO_CONSTANTS }],
    ["constants given twice alike", {}, { LFP_Numerator: "B2:F2" }],
    [
      "limits that end the block",
      { E4: 3, E5: 4, E6: 15, F4: "<=", F5: "<=", F6: "<=" },
      { LFP_Constraints: "B4:E6", LFP_Sense: "F4:F6", LFP_RHS: null },
    ],
    ["a block that takes in senses and limits", {}, { LFP_Constraints: "A4:F6" }],
    ["the same without a range of limits", {}, { LFP_Constraints: "B4:F6", LFP_RHS: null }],
    ["spare rows", { E7: "<=", E8: "<=" }, { LFP_Constraints: "B4:D30", LFP_Sense: "E4:E30", LFP_RHS: "F4:F30" }],
    ["spare rows in one range only", {}, { LFP_Constraints: "B4:D30" }],
    ["spare rows in the senses only", {}, { LFP_Sense: "E4:E30" }],
    ["a blank above the senses", {}, { LFP_Sense: "E3:E6" }],
    ["whole columns through the ratio's rows", {}, { LFP_Constraints: "B:D", LFP_Sense: "E:E", LFP_RHS: "F:F" }],
    ["whole rows", {}, { LFP_Numerator: "2:2", LFP_Denominator: "3:3", LFP_Constraints: "4:6", ...NO_CONSTANTS }],
    [
      "the ratio in columns",
      { B10: 8, B11: 9, B12: 4, C10: 2, C11: 3, C12: 2 },
      { LFP_Numerator: "B10:B12", LFP_Denominator: "C10:C12" },
    ],
    [
      "labelled columns",
      { B9: "Profit", A10: "Chairs", A11: "Tables", A12: "Desks", B10: 8, B11: 9, B12: 4 },
      { LFP_Numerator: "A9:B12" },
    ],
    [
      "senses and limits in rows",
      { B9: "<=", C9: "<=", D9: "<=", A10: "Limit", B10: 3, C10: 4, D10: 15 },
      { LFP_Sense: "B9:D9", LFP_RHS: "A10:D10" },
    ],
    [
      "limits on another sheet, with a heading",
      { "Other!A1": "Limit", "Other!A2": 3, "Other!A3": 4, "Other!A4": 15 },
      { LFP_RHS: "Other!A:A" },
    ],
    [
      "constants and other names",
      {},
      { Prices: "B2:D2", LFP_Numerator: "Prices", LFP_RHS: "{3;4;15}", LFP_Sense: '"<="', LFP_NumeratorConstant: "4" },
    ],
    [
      "whole columns under odd headings",
      { E1: "≤/≥", F1: 2026 },
      { LFP_Constraints: "B:D", LFP_Sense: "E:E", LFP_RHS: "F:F" },
    ],
    ["names in any case", {}, { LFP_RHS: null, lfp_rhs: "F4:F6" }],
    ["given labels", {}, { LFP_VariableNames: "A1:D1", LFP_ConstraintNames: "A4:A6" }],
  ])("%s", async (_title, cells, names) => {
    expect(await problemOf(workshop(cells, names))).toEqual(WORKSHOP);
  });

  test("spacer rows and columns, subheadings and a merged title", async () => {
    const rows = [
      ["Workshop plan"],
      [_, "Chairs", _, "Tables", "Desks"],
      ["Profit", 8, _, 9, 4, 4],
      ["Cost", 2, _, 3, 2, 7],
      ["Resource", "Chairs", _, "Tables", "Desks", "Sense", "Limit"],
      ["Wood", 1, _, 1, 2, "<=", 3],
      [],
      [_, "Shared resources"],
      ["Labour", 2, _, 1, 4, "<=", 4],
      ["Paint", 5, _, 3, 1, "<=", 15],
    ];
    const names = {
      LFP_Numerator: "B3:F3",
      LFP_Denominator: "B4:F4",
      LFP_Constraints: "A5:E20",
      LFP_Sense: "F5:F20",
      LFP_RHS: "G5:G20",
    };
    expect(await problemOf(sheet(rows, names))).toEqual(WORKSHOP);
  });

  test("an Excel table", async () => {
    const rows = [
      ["Resource", "Chairs", "Tables", "Desks", "Sense", "Limit"],
      ...WORKSHOP_ROWS.slice(3),
      [],
      ...WORKSHOP_ROWS.slice(1, 3),
    ];
    const tables = [
      { name: "Use", area: parseArea("A1:F4", "Model"), columns: rows[0], hasHeader: true, hasTotals: false },
    ];
    const names = {
      LFP_Numerator: "B6:F6",
      LFP_Denominator: "B7:F7",
      LFP_Sense: "Use[Sense]",
      LFP_RHS: "Use[[#All],[Limit]]",
    };
    for (const LFP_Constraints of ["Use[[Chairs]:[Desks]]", "Use", "Use[#All]"]) {
      expect(await problemOf(sheet(rows, { ...names, LFP_Constraints }, { tables }))).toEqual(WORKSHOP);
    }
  });

  test("a sheet with one row a product", async () => {
    const names = {
      LFP_Numerator: "B2:B4",
      LFP_Denominator: "C2:C4",
      LFP_Constraints: "D2:F4",
      LFP_Sense: "D5:F5",
      LFP_RHS: "D6:F6",
    };
    const model = await modelOf(
      sheet(transposed(WORKSHOP_ROWS), { ...names, LFP_NumeratorConstant: "B6", LFP_DenominatorConstant: "C6" }),
    );
    expect(model.task).toEqual({ kind: "ratio", problem: WORKSHOP });
    expect(model.notes).toEqual([expect.stringContaining("one column for each constraint")]);
  });

  test("a sheet without labels", async () => {
    const rows = WORKSHOP_ROWS.map((row, i) => row.map((cell, j) => (i === 0 || j === 0 ? null : cell)));
    const names = {
      LFP_Numerator: "A2:D2",
      LFP_Denominator: "A3:D3",
      LFP_Constraints: "B4:D6",
      LFP_Sense: "E4:E6",
      LFP_RHS: "F4:F6",
    };
    const model = await modelOf(sheet(rows, { ...names, LFP_NumeratorConstant: "F2", LFP_DenominatorConstant: "F3" }));
    expect(unlabelled(model.task).problem).toEqual(unlabelled(WORKSHOP));
    expect(model.labels).toMatchObject({
      variables: ["x1", "x2", "x3"],
      constraints: ["Constraint 1", "Constraint 2", "Constraint 3"],
    });
  });
});

test("a single constraint keeps its label", async () => {
  const names = {
    LFP_Numerator: "A2:D2",
    LFP_Denominator: "A3:D3",
    LFP_Constraints: "A4:D4",
    LFP_Sense: "E4",
    LFP_RHS: "F4",
  };
  expect(await problemOf(workshop({}, names))).toEqual({ ...WORKSHOP, constraints: [WORKSHOP.constraints[0]] });
});

test("bounds keep their places when a label or a blank is caught before them", async () => {
  for (const A9 of ["Max", null]) {
    const problem = await problemOf(workshop({ A9, C9: 5 }, { LFP_Upper: "A9:D9" }));
    expect(problem.variables.map(({ upper }) => upper)).toEqual([undefined, 5, undefined]);
  }
});

describe("what could be misread is refused", () => {
  test.each([
    ["too few senses", {}, { LFP_Sense: "E4:E5" }, "LFP_Sense (Model!E4:E5) has 2 cells"],
    ["one sense cell", {}, { LFP_Sense: "E4" }, "LFP_Sense"],
    ["limits that start early, with spare rows", {}, { LFP_Constraints: "B4:D30", LFP_RHS: "F3:F30" }, "LFP_RHS"],
    ["too many limits", {}, { LFP_RHS: "F3:F6" }, "LFP_RHS (Model!F3:F6) has 4 cells"],
    ["a block one row short", {}, { LFP_Constraints: "B4:D5" }, "LFP_Sense"],
    ["no limits", {}, { LFP_RHS: null }, "LFP_RHS is not defined"],
    ["no limits, and labels in their place", {}, { LFP_RHS: null, LFP_Constraints: "A4:D6" }, "LFP_RHS is not defined"],
    [
      "no limits, and row numbers in their place",
      { A4: 1, A5: 2, A6: 3 },
      { LFP_RHS: null, LFP_Constraints: "A4:D6" },
      "LFP_RHS is not defined",
    ],
    ["a short numerator", {}, { LFP_Numerator: "B2:C2" }, "LFP_Numerator (Model!B2:C2) has 2 coefficients"],
    [
      "a word first, with a constant last",
      { B2: "eight", E2: 4, E3: 7 },
      { LFP_Numerator: "B2:E2", LFP_Denominator: "B3:E3" },
      "Model!B2",
    ],
    ["units down the first column", { B4: "1 kg", B5: "2 h", B6: "5 l" }, {}, "Model!B4"],
    ["a number for a label", { A2: 2026, A3: 2026 }, { LFP_Numerator: "A2:D2", LFP_Denominator: "A3:D3" }, "Model!A2"],
    ["constants that differ", { E2: 5 }, { LFP_Numerator: "B2:E2" }, "Model!E2 and Model!F2"],
    ["bounds cut short", { B9: 1, C9: 2, D9: 3 }, { LFP_Upper: "B9" }, "LFP_Upper"],
    ["a table of limits", {}, { LFP_RHS: "C4:D6" }, "LFP_RHS"],
    ["several areas", {}, { LFP_RHS: "Model!F4,Model!F5:F6" }, "several areas"],
    ["a name that calculates no range", {}, { LFP_RHS: "2*Model!F4:F6" }, "LFP_RHS"],
    [
      "products in another order",
      { B9: "Desks", C9: "Tables", D9: "Chairs", B10: 2, C10: 3, D10: 2 },
      { LFP_Denominator: "B10:D10" },
      "Model!B10 is for Desks",
    ],
    ["an answer over an input", {}, { LFP_Solution: "B4:D4" }, "LFP_Solution (Model!B4:D4) overlaps LFP_Constraints"],
    [
      "outputs over each other",
      {},
      { LFP_Solution: "B8:D8", LFP_Status: "C8" },
      "LFP_Status (Model!C8) overlaps LFP_Solution",
    ],
    ["answer cells that start on their label", { A8: "Plan" }, { LFP_Solution: "A8:C8" }, "LFP_Solution"],
    ["too few answer cells", {}, { LFP_Solution: "B8:C8" }, "LFP_Solution"],
  ])("%s", async (_title, cells, names, message) => {
    expect((await faultsOf(workshop(cells, names)))[0]).toContain(message);
  });
});

test("a constraint just below the ranges, and a range that is not level, are pointed out", async () => {
  const below = await modelOf(workshop({ B7: 1, E7: ">=", F7: 1 }));
  expect(below.notes).toEqual([expect.stringContaining("Model!E7 looks like another constraint")]);
  const shifted = await modelOf(workshop({ H3: 3, H4: 4, H5: 15 }, { LFP_RHS: "H3:H5" }));
  expect(shifted.notes).toEqual([expect.stringContaining("is not level with")]);
});

describe("limits", () => {
  test("too many cells or variables are refused before any is read", async () => {
    const cells = workshop({ ZZ9000: 1 }, { LFP_Constraints: "B4:ZZ9000" });
    await expect(modelOf(cells)).rejects.toThrow(/limit is 5,000,000.*LFP_Constraints/);
    const variables = workshop({ "Other!A1": 1, "Other!A1040000": 1 }, { LFP_Numerator: "Other!A:A" });
    await expect(modelOf(variables)).rejects.toThrow("1,000,000 variables");
    expect([...cells.calls, ...variables.calls]).not.toContain("values");
  });

  test("the calls do not grow with the model", async () => {
    const rows = [[1, 2], [3, 4], ...Array.from({ length: 2000 }, (_, i) => [1, i, "<=", i])];
    const names = {
      LFP_Numerator: "A1:B1",
      LFP_Denominator: "A2:B2",
      LFP_Constraints: "A3:B1048576",
      LFP_Sense: "C3:C1048576",
      LFP_RHS: "D3:D1048576",
    };
    const [small, large] = [workshop(), new MemoryWorkbook({ Model: rows }, { names })];
    await modelOf(small);
    expect((await problemOf(large)).constraints).toHaveLength(2000);
    expect(large.calls).toEqual(small.calls);
  });
});
