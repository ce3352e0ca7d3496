import { MemoryWorkbook } from "../support/memory-workbook";
import { network, NETWORK_ROWS, sheet, workshop, WORKSHOP_ROWS } from "../sheet/sheets";
import { eventually } from "./support/eventually";
import { Pane } from "./support/pane";
import { useExcel } from "./support/use-excel";

const excel = useExcel();
const pane = new Pane(excel);

const ratio = async () => Object.values(await pane.figures())[0];
const _ = null;

// Forms that do not get in each other's way share a sheet.
test.each([
  [
    "numbers as text, senses in words, and labels inside the ranges",
    workshop(
      { B2: " $8.00 ", C2: "9 €", D3: "200%", F6: "1 500", D6: "(1)", C6: "−3", E4: "At Most", E5: "≤", E6: "=<" },
      { LFP_Numerator: "A2:D2", LFP_Denominator: "A3:D3", LFP_Constraints: "A4:D6" },
    ),
    "2",
  ],
  ["blanks and dashes as zeros", workshop({ D2: _, D4: "-", B6: "–" }), "2"],
  [
    "a goal and open bounds in words, under names in lower case",
    workshop({ B8: "MINIMIZE", B9: "none", C9: "no limit", D9: "∞" }, { lfp_goal: "B8", lfp_upper: "B9:D9" }),
    "0.571429",
  ],
  [
    "objectives in columns on another sheet, over whole columns with a heading and a spacer row",
    new MemoryWorkbook(
      {
        Model: [[_, "Chairs", "Tables", "Desks", "Sense", "Limit"], WORKSHOP_ROWS[3], [], ...WORKSHOP_ROWS.slice(4)],
        Prices: [
          [8, 2],
          [9, 3],
          [4, 2],
          [4, 7],
        ],
      },
      {
        names: {
          LFP_Numerator: "Prices!A1:A4",
          LFP_Denominator: "Prices!B1:B4",
          LFP_Constraints: "B:D",
          LFP_Sense: "E:E",
          LFP_RHS: "F:F",
        },
      },
    ),
    "2",
  ],
  [
    "an Excel table",
    workshop(
      { A8: "Resource", B8: "Chairs", C8: "Tables", D8: "Desks", E8: "Sense", F8: "Limit" },
      { LFP_Constraints: "Limits[[Chairs]:[Desks]]", LFP_Sense: "Limits[Sense]", LFP_RHS: "Limits[Limit]" },
      {
        tables: [
          {
            name: "Limits",
            area: { sheet: "Model", row: 7, column: 0, rows: 2, columns: 6 },
            columns: ["Resource", "Chairs", "Tables", "Desks", "Sense", "Limit"],
            hasHeader: true,
            hasTotals: false,
          },
        ],
      },
    ).set({ A9: "Wood", B9: 1, C9: 1, D9: 2, E9: "<=", F9: 3 }),
    // Three chairs: 28 / 13.
    "2.15385",
  ],
  // The route carries nothing in the best plan.
  ["a closed route", network({ B7: "x", E9: "n/a" }), "0.585062"],
])("%s", async (_name, book, expected) => {
  await excel.open(book);
  await pane.solve();
  expect(await ratio()).toBe(expected);
});

test("Excel's own culture settles a decimal comma", async () => {
  await excel.open(workshop({ F4: "1,500" }), { culture: { decimal: ",", thousands: "." } });
  await pane.solve();
  // One and a half chairs.
  expect(await pane.figures()).toEqual({ Ratio: "1.6", Profit: "16", Cost: "10" });
});

test("all faults are shown at once, each selects its cell, and each goes when it is put right", async () => {
  await excel.open(workshop({ C4: "lots", F5: _, E6: _ }, { LFP_Solution: "B8:D8" }));
  await pane.sees("3 things to put right");
  expect(await pane.solve()).toMatch(/^Nothing was written/);
  expect((await excel.outline()).sheets.map(({ name }) => name)).toEqual(["Model", "Other"]);
  expect(await excel.read("B8:D8")).toEqual([[_, _, _]]);

  await pane.click(/^Model!F5, the limit for Labour, is empty/);
  await eventually(() => excel.selection(), "Model!F5");
  await excel.fill("F5", [[4], [15]]);
  await pane.sees("2 things to put right");
  await excel.fill("C4", [[1]]);
  await excel.fill("E6", [["<="]]);
  await pane.sees("Ready to solve");
});

test.each([
  ["a deleted range", workshop({}, { LFP_RHS: "#REF!" }), "LFP_RHS points to cells that were deleted"],
  ["an output over an input", workshop({}, { LFP_Solution: "B4:D4" }), /LFP_Solution.* overlaps/],
  ["a blank cost", network({ D8: _ }), /Model!D8.* is empty/],
  ["an error", workshop({ F5: { formula: "1/0", value: { error: "#DIV/0!" } } }), /Model!F5.*#DIV\/0!/],
])("%s is refused by name", async (_name, book, message) => {
  await excel.open(book);
  expect(await pane.alert()).toMatch(message);
});

test("Detect model shows what it found, swaps the ratio, and saves nothing until it is confirmed", async () => {
  await excel.open(sheet([["Workshop plan for May"], [], ...WORKSHOP_ROWS]));
  const onTop = (label: string) =>
    excel.pane.locator(`dt:text-is("Top of the ratio") + dd:has-text("${label}")`).waitFor();
  await pane.click(/^Detect model/);
  await onTop("Profit, Model!B4:D4");
  await pane.click("Swap ratio");
  await onTop("Cost, Model!B5:D5");
  expect((await excel.outline()).names).toEqual([]);
  await pane.click("Use this model");
  await pane.sees("Cost ÷ Profit");
  await pane.solve();
  expect(await ratio()).toBe("1.75");
});

test("Detect model looks in the selection, and says so when it finds nothing", async () => {
  await excel.open(sheet([...WORKSHOP_ROWS, [], [], ...NETWORK_ROWS]));
  await excel.select("Other!A1");
  await pane.click(/^Detect model/);
  expect(await pane.alert()).toContain("Other");
  await excel.select("Model!A9:F18");
  await pane.click("Detect again");
  await pane.click("Use this model");
  await pane.solve();
  expect(await ratio()).toBe("0.585062");
});

test("efficiency ranges are picked, and scored for either goal", async () => {
  await excel.open(
    sheet([
      ["Shop", "Staff", "Sales"],
      ["North", 2, 10],
      ["South", 4, 10],
    ]),
  );
  await pane.click(/^Pick ranges/);
  await pane.choice("Kind of model").selectOption("Efficiency scores");
  await pane.pick("Inputs", "B1:B3");
  await pane.pick("Outputs", "C1:C3");
  await pane.solve();
  expect(await pane.table("Scores, weakest first")).toEqual([
    ["South", "50%"],
    ["North", "100%"],
  ]);
  await pane.sees("South is measured against North");
  await pane.choice("Goal").selectOption("Produce more");
  await pane.solve();
  expect(await pane.table("Targets")).toEqual([
    ["Staff", "4", "4"],
    ["Sales", "10", "20"],
  ]);
});

test("labels that look like formulas or markup stay text, in the pane and in cells", async () => {
  const [formula, markup] = ["=1+1", "<img src=x onerror=alert(1)>"];
  await excel.open(workshop({ B1: formula, C1: markup, A2: "+Profit" }));
  await pane.solve();
  expect((await pane.table("Plan")).map(([name]) => name)).toEqual([formula, markup, "Desks"]);
  expect(await excel.pane.locator("img").count()).toBe(0);
  const firstColumn = (await excel.rows("LFP Results")).map(([cell]) => cell);
  expect(firstColumn).toEqual(expect.arrayContaining([formula, markup, "+Profit"]));
});
