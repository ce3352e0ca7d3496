import { detectModel } from "../../src/sheet/detect/detect";
import { MemoryWorkbook } from "../support/memory-workbook";
import { NETWORK_ROWS, WORKSHOP, WORKSHOP_ROWS, faultsOf, modelOf, problemOf, sheet, workshop } from "./sheets";

const _ = null;
const [HEAD, PROFIT, COST, WOOD, LABOUR, PAINT] = WORKSHOP_ROWS;
const CONSTRAINTS = [WOOD, LABOUR, PAINT];
const WITHOUT_CONSTANTS = [HEAD, PROFIT.slice(0, 4), COST.slice(0, 4), ...CONSTRAINTS];
const FAR = Array(6).fill([]);
const below = (...rows) => [...WORKSHOP_ROWS, [], ...rows];
const withSense = (sense) => WORKSHOP_ROWS.map((row) => row.map((cell) => (cell === "<=" ? sense : cell)));

describe("detection", () => {
  test.each([
    [
      "constants named after their part",
      [...WITHOUT_CONSTANTS, [], ["Numerator constant", 4], ["Constant in denominator", 7]],
    ],
    ["constants under their labels", [...WITHOUT_CONSTANTS, [], ["Fixed profit", "Fixed cost"], [4, 7]]],
    ["constants past the limits", [HEAD, ["Profit", 8, 9, 4, _, _, 4], ["Cost", 2, 3, 2, _, _, 7], ...CONSTRAINTS]],
    [
      "constants before the variables",
      [
        [_, "Constant", ...HEAD.slice(1, 4)],
        ["Profit", 4, 8, 9, 4],
        ["Cost", 7, 2, 3, 2],
        ...CONSTRAINTS.map(([label, ...rest]) => [label, _, ...rest]),
      ],
    ],
    ["a constant that equals a plan's total by chance", below(["Last year", 0, 0, 1])],
    ["a row marked as a note", below(["Note: max orders", 1, 1, 1])],
    ["a note that touches the constraints", [...WORKSHOP_ROWS, ["Note: orders", 1, 1, 1]]],
    ["a result under the table", below(["Result", 1, 2, 0])],
    ["settings above the table", [["Max overtime", 20], ["Hours available", 400], [], ...WORKSHOP_ROWS]],
    ["limits headed Min", [[...HEAD.slice(0, 4), "Type", "Min"], ...WORKSHOP_ROWS.slice(1)]],
    ["empty rows for bounds", [HEAD, ["Min"], ["Max"], ...WORKSHOP_ROWS.slice(1)]],
    ["a title with the cost first", [["Cost/profit analysis"], ...WORKSHOP_ROWS]],
    ...["L", "must not exceed", "no greater than", "at most (<=)"].map((sense): [string, typeof WORKSHOP_ROWS] => [
      `senses as ${sense}`,
      withSense(sense),
    ]),
  ])("reads %s", async (_title, rows) => {
    expect(await problemOf(sheet(rows))).toEqual(WORKSHOP);
  });

  test.each([
    [[["Max or min?", "min"], ...WORKSHOP_ROWS], "Profit"],
    [[["Goal", _, "min"], ...WORKSHOP_ROWS], "Profit"],
    [[["Goal", "minimse"], ...WORKSHOP_ROWS], "Profit"],
    [[["Goal", "lowest ratio"], ...WORKSHOP_ROWS], "Profit"],
    [[["MIN"], ...WORKSHOP_ROWS], "Profit"],
    [[["min", ...HEAD.slice(1)], ...WORKSHOP_ROWS.slice(1)], "Profit"],
    [[["Goal", "min"], ["Ratio", "Profit / Cost"], HEAD, COST, PROFIT, ...CONSTRAINTS], "Profit"],
    [[["Cost per unit of profit"], ["Goal", "min"], ...WORKSHOP_ROWS], "Cost"],
    [below(["We want the lowest cost per unit of profit"]), "Cost"],
  ])("finds a goal to minimise (%#)", async (rows, top) => {
    expect(await modelOf(sheet(rows))).toMatchObject({
      task: { problem: { goal: "min" } },
      labels: { numerator: top },
    });
  });

  test.each([
    [below(["Firm orders", 0, 0, 1]), "Model!B8:D8 (Firm orders) could be a bound"],
    [below(["Festbestellungen", _, 2, 1]), "Model!B8:D8"],
    [[HEAD, ["Production capacity", 1, 9, 9], ...WORKSHOP_ROWS.slice(1)], "Model!B2:D2"],
    [[...WORKSHOP_ROWS, ["Machine hours", 2, 2, 1]], "Model!B7:D7"],
    [below(...FAR, ["Max", 1, 9, 9]), "Model!B14:D14"],
    [below(...FAR, ["Glue", 1, 1, 1, _, 2]), "Model!B14:D14"],
    [below(["Max tables", 1]), 'Model!B8, "Max tables", could be a bound on the first variable'],
    [below(["Whole numbers only?", "yes"]), "Model!B8 could be about the first variable"],
    [
      [HEAD, PROFIT, COST, ["Wood", 1, 1, 2, "<= 3"]],
      'Model!E4 holds "<= 3". Put the sense and the limit in two cells',
    ],
    [[...WORKSHOP_ROWS, ["Glue", 1, 1, 1, "at most (>=)", 2]], "Model!E7"],
    [
      [...NETWORK_ROWS, [], ["Route capacity", ...NETWORK_ROWS[0].slice(1)], ...NETWORK_ROWS.slice(1, 4)],
      "Model!B13:E15",
    ],
    [[...NETWORK_ROWS, [], ["Maximum", ...NETWORK_ROWS[0].slice(1)], ...NETWORK_ROWS.slice(1, 4)], "Model!B13:E15"],
  ])("refuses to drop or guess a restriction (%#)", async (rows, message) => {
    expect((await faultsOf(sheet(rows)))[0]).toContain(message);
  });

  test("keeps the order of a ratio that is spelt out beside a goal", async () => {
    const { labels } = await modelOf(sheet([["Ratio: cost / profit"], ["Goal", "max"], ...WORKSHOP_ROWS]));
    expect(labels.numerator).toBe("Cost");
  });

  test.each(["Max", "Max chairs"])("takes a lone figure labelled %s for the first variable's bound", async (label) => {
    expect((await problemOf(sheet(below([label, 2])))).variables.map(({ upper }) => upper)).toEqual([
      2,
      undefined,
      undefined,
    ]);
  });

  test.each(["Desks >= 1", "All must be whole numbers"])("says that it left out %s", async (text) => {
    const { notes } = await detectModel(sheet(below([text], ["x >= 0"])), { sheet: "Model" });
    expect(notes).toEqual([expect.stringContaining(text)]);
  });
});

describe("names", () => {
  test.each([
    { LFP_RHS: "OFFSET(Model!$F$4,0,0,3,1)" },
    { LFP_Constraints: "OFFSET(Model!$B$4,0,0,COUNTA(Model!$A:$A)-2,3)" },
    { LFP_RHS: "Model!$F$4:INDEX(Model!$F:$F,6)" },
    { LFP_RHS: "Limits", Limits: 'INDIRECT("Model!F4:F6")' },
  ])("may be calculated: %j", async (names) => {
    expect(await problemOf(workshop({}, names))).toEqual(WORKSHOP);
  });

  test("that are all calculated belong to the sheet of their cells", async () => {
    const at = (row, rows, column, columns) => `OFFSET(Plan!$A$1,${row},${column},${rows},${columns})`;
    const names = {
      LFP_Numerator: at(1, 1, 1, 3),
      LFP_Denominator: at(2, 1, 1, 3),
      LFP_Constraints: at(3, 3, 1, 3),
      LFP_Sense: at(3, 3, 4, 1),
      LFP_RHS: at(3, 3, 5, 1),
    };
    expect((await modelOf(new MemoryWorkbook({ Cover: [], Plan: WORKSHOP_ROWS }, { names }))).sheet).toBe("Plan");
  });

  test("may pick the constraints in sections, unless numbers lie between them", async () => {
    const sections = (between) =>
      workshop(
        {},
        {
          LFP_Constraints: "Model!B4:D4,Model!B8:D9",
          LFP_Sense: "Model!E4,Model!E8:E9",
          LFP_RHS: "Model!F4,Model!F8:F9",
        },
      ).set(
        Object.fromEntries(
          [[], between, [], LABOUR, PAINT].flatMap((row, i) =>
            [..."ABCDEF"].map((letter, j) => [letter + (i + 5), row[j]]),
          ),
        ),
      );
    expect(await problemOf(sections(["Shared", ...HEAD.slice(1, 4)]))).toEqual(WORKSHOP);
    expect((await faultsOf(sections(["Glue", 1, 1, 1, "<=", 1])))[0]).toContain("several areas");
  });
});
