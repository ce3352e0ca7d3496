import { detectModel } from "../../src/sheet/detect/detect";
import { describeDetected, saveDetected, swapRatio } from "../../src/sheet/detect/detected";
import { parseArea } from "../../src/sheet/reference";
import { readModel } from "../../src/sheet/sources";
import { MemoryWorkbook } from "../support/memory-workbook";
import {
  NETWORK_ROWS,
  WORKSHOP,
  WORKSHOP_ROWS,
  faultsOf,
  modelOf,
  network,
  problemOf,
  sheet,
  transposed,
  unlabelled,
} from "./sheets";

const _ = null;
const [HEAD, PROFIT, COST, WOOD, LABOUR, PAINT] = WORKSHOP_ROWS;
const CONSTRAINTS = [WOOD, LABOUR, PAINT];
const withColumn = (rows, j, cells) => rows.map((row, i) => [...row.slice(0, j), cells[i] ?? null, ...row.slice(j)]);
const total = (value) => ({ formula: "SUMPRODUCT(B2:D2,$B$8:$D$8)", value });
const detect = (book, selection?) =>
  detectModel(book, { sheet: "Model", selection: selection && parseArea(selection, "Model") });

describe("the usual table", () => {
  test.each([
    ["tidy", WORKSHOP_ROWS],
    [
      "under a title, with notes",
      [
        ["Workshop plan 2026"],
        ["Updated", 46000],
        [],
        ...withColumn([HEAD, PROFIT, COST, [], ...CONSTRAINTS], 0, []),
        [],
        ["Prices are in euros"],
      ],
    ],
    ["as text", WORKSHOP_ROWS.map((row) => row.map((cell) => (cell === null ? null : String(cell))))],
    ["with cost above profit", [HEAD, COST, PROFIT, ...CONSTRAINTS]],
    ["with the ratio last", [HEAD, ...CONSTRAINTS, [], PROFIT, COST]],
    ["with the ratio right under the constraints", [HEAD, ...CONSTRAINTS, PROFIT, COST]],
    [
      "with subheadings",
      [
        HEAD,
        ["Objective"],
        PROFIT,
        COST,
        [],
        ["Constraints", "Chairs", "Tables", "Desks", "Sense", "Limit"],
        WOOD,
        ["Shared"],
        LABOUR,
        PAINT,
      ],
    ],
    ["with senses in words", WORKSHOP_ROWS.map((row) => row.map((cell) => (cell === "<=" ? "At most" : cell)))],
    ["with senses as max", WORKSHOP_ROWS.map((row) => row.map((cell) => (cell === "<=" ? "max" : cell)))],
    ["with a headed column of totals", withColumn(WORKSHOP_ROWS, 4, ["Used", 26, 8, 3, 4, 11])],
    ["with formulas for totals", withColumn(WORKSHOP_ROWS, 4, [_, ...[26, 8, 3, 4, 11].map(total)])],
    ["with bare totals of a plan", [...withColumn(WORKSHOP_ROWS, 4, [_, 26, 8, 3, 4, 11]), [], ["Quantity", 1, 2, 0]]],
    ["with bare totals of no plan", withColumn(WORKSHOP_ROWS, 4, [_, _, _, 0, 0, 0])],
    [
      "with totals and slack after the limits",
      withColumn(withColumn(WORKSHOP_ROWS, 6, ["Used", 26, 8, 3, 4, 11]), 7, ["Slack", _, _, 0, 0, 4]),
    ],
    [
      "with totals under any heading, of a plan under any label",
      [...withColumn(WORKSHOP_ROWS, 4, ["Verbrauch", 26, 8, 3, 4, 11]), [], ["Menge", 1, 2, 0]],
    ],
    [
      "with limits headed as a total",
      [
        [...HEAD.slice(0, 5), "Total"],
        PROFIT.slice(0, 4),
        COST.slice(0, 4),
        ...CONSTRAINTS,
        [],
        ["Fixed profit", 4],
        ["Fixed cost", 7],
      ],
    ],
    [
      "with what is required before the sense",
      withColumn([[...HEAD.slice(0, 5), "Stock"], PROFIT, COST, ...CONSTRAINTS], 4, ["Required", _, _, 3, 4, 11]),
    ],
    [
      "with coefficients that are sums of products",
      WORKSHOP_ROWS.map((row) => row.map((cell, j) => (typeof cell === "number" && j < 4 ? total(cell) : cell))),
    ],
    ["with a column of units", withColumn(WORKSHOP_ROWS, 1, ["Unit", "€", "€", "kg", "hours", "litres"])],
    ["with units before the sense", withColumn(WORKSHOP_ROWS, 4, [_, _, _, "kg", "hours", "litres"])],
    ["with an empty column", withColumn(WORKSHOP_ROWS, 4, [])],
    ["with numbered rows", withColumn(WORKSHOP_ROWS, 1, ["No.", _, _, 1, 2, 3])],
    [
      "with constants in their own column",
      withColumn([HEAD.slice(0, 4), PROFIT.slice(0, 4), COST.slice(0, 4), ...CONSTRAINTS], 4, ["Fixed", 4, 7]),
    ],
    ["with constants over the senses", [HEAD, ["Profit", 8, 9, 4, 4], ["Cost", 2, 3, 2, 7], ...CONSTRAINTS]],
    [
      "with constants in rows",
      [HEAD, PROFIT.slice(0, 4), COST.slice(0, 4), ...CONSTRAINTS, [], ["Fixed profit", 4], ["Overheads", 7]],
    ],
    [
      "with limits before the senses",
      [HEAD, PROFIT, COST, ...CONSTRAINTS.map((row) => [...row.slice(0, 4), row[5], row[4]])],
    ],
    ["with a plan and its ratio", [HEAD, ["Units to make", 1, 2, 0], PROFIT, COST, ...CONSTRAINTS, [], ["Ratio", 2]]],
    ["with a row of prices", [HEAD, ["Price", 10, 12, 6], PROFIT, COST, ...CONSTRAINTS]],
    ["with a row of totals", [...WORKSHOP_ROWS, ["Total", 8, 5, 7, _, 22]]],
    ["with a goal in the title", [["Maximise profit per unit of cost"], HEAD, COST, PROFIT, ...CONSTRAINTS]],
    [
      "with a goal for each row",
      [HEAD, ["Min cost", ...COST.slice(1)], ["Max profit", ...PROFIT.slice(1)], ...CONSTRAINTS],
    ],
    ["with one row a product", transposed(WORKSHOP_ROWS)],
  ])("%s", async (_title, rows) => {
    expect(await problemOf(sheet(rows))).toEqual(WORKSHOP);
  });

  test.each([
    ["without labels", WORKSHOP_ROWS.slice(1).map((row) => row.slice(1))],
    [
      "over a figure that is labelled profit",
      [HEAD, ["Revenue", ...PROFIT.slice(1)], COST, ...CONSTRAINTS, [], ["Profit", 15]],
    ],
    ["over a row of total profits", [...WORKSHOP_ROWS, [], ["Total profit", 8, 18, 0]]],
    ["beside a stray number", [[...HEAD, _, 2], ...WORKSHOP_ROWS.slice(1)]],
    [
      "under other figures",
      [["Tax rate", 0.2], ["Days", 5], [], HEAD, ["P", ...PROFIT.slice(1)], ["D", ...COST.slice(1)], ...CONSTRAINTS],
    ],
    [
      "beside remarks",
      [HEAD, PROFIT, [...COST, "minimum order 5"], [...WOOD, "We try to minimise waste"], LABOUR, PAINT],
    ],
    ["under years", [["Year", 2026, 2027, 2028], ...WORKSHOP_ROWS.slice(1)]],
    ["under product numbers", [[_, 1, 2, 3], ...WORKSHOP_ROWS.slice(1)]],
    ["in other words", [HEAD, ["Zysk", ...PROFIT.slice(1)], ["Koszt", ...COST.slice(1)], ...CONSTRAINTS]],
    [
      "with constraints called supply and demand",
      [HEAD, PROFIT, COST, [], ["Supply", ...WOOD.slice(1)], ["Demand", ...LABOUR.slice(1)], PAINT],
    ],
  ])("%s", async (_title, rows) => {
    expect(unlabelled(await problemOf(sheet(rows)))).toEqual(unlabelled(WORKSHOP));
  });

  test("with one constraint", async () => {
    expect(await problemOf(sheet([HEAD, PROFIT, COST, WOOD]))).toEqual({
      ...WORKSHOP,
      constraints: [WORKSHOP.constraints[0]],
    });
  });

  test("with a row of yes/no choices under any label", async () => {
    const { variables } = await problemOf(sheet([...WORKSHOP_ROWS, [], ["Kind", "yes/no", "Binary", "any"]]));
    expect(variables.map(({ integer, upper }) => integer && upper)).toEqual([1, 1, undefined]);
  });

  test("with bounds and whole numbers", async () => {
    const rows = [
      ...WORKSHOP_ROWS,
      [],
      ["Min", -1, _, 0.25],
      ["Upper bound", _, 1.5, "none"],
      ["Whole number?", "yes", "no", "no"],
    ];
    expect((await problemOf(sheet(rows))).variables).toEqual([
      { name: "Chairs", lower: -1, integer: true },
      { name: "Tables", upper: 1.5 },
      { name: "Desks", lower: 0.25 },
    ]);
  });

  test.each([
    [[...WORKSHOP_ROWS, [], ["Goal", "min"]], "Profit"],
    [[...WORKSHOP_ROWS, [], [_, "min"]], "Profit"],
    [[HEAD, ["Profit", 8, 9, 4, "min", 4], COST, ...CONSTRAINTS], "Profit"],
    [[["Minimize"], HEAD, COST, PROFIT, ...CONSTRAINTS], "Cost"],
    [[["Minimise cost per unit of profit"], ...WORKSHOP_ROWS], "Cost"],
  ])("with a goal to minimise (%#)", async (rows, top) => {
    expect(await modelOf(sheet(rows))).toMatchObject({
      task: { problem: { goal: "min" } },
      labels: { numerator: top },
    });
  });

  test.each(["E4", "E5", "E6", "F4", "F5", "F6"])(
    "a blank %s is a fault, and no constraint is dropped",
    async (cell) => {
      expect(await faultsOf(sheet(WORKSHOP_ROWS).set({ [cell]: null }))).toEqual([
        expect.stringContaining(`Model!${cell},`),
      ]);
    },
  );

  test.each(["B2", "D3", "F2", "B4", "D5", "E4", "E6", "F6"])("a word in %s is a fault", async (cell) => {
    expect(await faultsOf(sheet(WORKSHOP_ROWS).set({ [cell]: "tbd" }))).toEqual([
      expect.stringContaining(`Model!${cell},`),
    ]);
  });

  test.each([
    [[...WORKSHOP_ROWS, ["Glue", 1, 1, 1]], "Model!E7"],
    [[HEAD, ["A", 1, 5, 1], ["B", 2, 5, 2], ["C", 3, 5, 3], [], ...CONSTRAINTS], "which two of Model!B2:D2 (A)"],
    [[HEAD.slice(0, 4), PROFIT.slice(0, 4), COST.slice(0, 4), WOOD.slice(0, 5)], "Model!F4"],
    [
      [
        ["Profit", 4, _, 8, 9],
        ["Cost", 7, _, 2, 3],
        ["Wood", 3, ">=", 1, 1],
        ["Labour", 4, ">=", 2, 1],
      ],
      "No model was found",
    ],
    [[HEAD, PROFIT, ...CONSTRAINTS], "two rows for the ratio were not found"],
    [[HEAD, ["Profit", 8, 9, 4, 1, 4], COST, ...CONSTRAINTS], "Model!E2 and Model!F2"],
    [[...WORKSHOP_ROWS, [], ["Constant", 3]], "Model!B8"],
    [
      [
        ["Name", "Age"],
        ["Ann", 30],
      ],
      "No model was found",
    ],
  ])("what is not clear is refused (%#)", async (rows, message) => {
    expect((await faultsOf(sheet(rows)))[0]).toContain(message);
  });

  test("a row that is left out is mentioned", async () => {
    const { notes } = await detect(sheet([HEAD, ["Price", 10, 12, 6], PROFIT, COST, ...CONSTRAINTS]));
    expect(notes).toEqual(["Model!B2:D2 (Price) was left out of the model."]);
  });

  test("only a row that is plainly for the answer is written to", async () => {
    const solutionOf = async (row) => (await detect(sheet([...WORKSHOP_ROWS, [], row]))).areas.solution;
    expect(await solutionOf(["Solution"])).toMatchObject({ row: 7, column: 1, columns: 3 });
    expect(await solutionOf(["Quantity", 0, 0, 0])).toBeDefined();
    expect(await solutionOf(["Quantity", 5, 6, 7])).toBeUndefined();
  });
});

describe("transport tables", () => {
  const [profits, costs] = [NETWORK_ROWS.slice(0, 4), NETWORK_ROWS.slice(5)];
  const bare = costs.slice(0, 4).map((row) => row.slice(0, 5));
  const plan = [
    ["Shipments", "Town 1", "Town 2", "Town 3", "Town 4", "Total"],
    ...[1, 2, 3].map((k) => [`Plant ${k}`, 1, 0, 0, 0, 1]),
    ["Total", 3, 0, 0, 0],
  ];
  const under = (title, table) => [[title], [_, ...table[0].slice(1)], ...table.slice(1)];

  test.each([
    ["tidy", NETWORK_ROWS],
    ["with costs first", [...costs, [], ...profits]],
    ["under a sheet's title", [["Shipping plan"], [], ["Score", ...profits[0].slice(1)], ...NETWORK_ROWS.slice(1)]],
    ["without a gap", [...profits, ...costs]],
    ["side by side", costs.map((row, i) => [...(profits[i] ?? [_, _, _, _, _]), _, ...row])],
    ["under titles", [...under("Cost per unit", costs), [], ...under("Profit per unit", profits)]],
    ["with a total in the corner", [...NETWORK_ROWS.slice(0, 9), [...NETWORK_ROWS[9], 125]]],
    ["with the amounts beside both", [...withColumn(profits, 5, ["Supply", 35, 50, 40]), costs[4], [], ...costs]],
    ["with a table of shipments", [...NETWORK_ROWS, [], ...plan]],
    ["with senses", [...profits, [], ...withColumn(costs, 5, [_, "<=", "<=", "<="])]],
    [
      "with the amounts in lists",
      [
        ...profits,
        [],
        ...bare,
        [],
        ["Plant", "Capacity", _, "Town", "Demand"],
        ["Plant 1", 35, _, "Town 1", 45],
        ["Plant 2", 50, _, "Town 2", 20],
        ["Plant 3", 40, _, "Town 3", 30],
        [_, _, _, "Town 4", 30],
      ],
    ],
    ["with sources across", transposed(NETWORK_ROWS)],
    [
      "in other words",
      NETWORK_ROWS.map((row) => row.map((cell) => ({ Supply: "Podaż", Demand: "Popyt" })[String(cell)] ?? cell)),
    ],
    [
      "with numbered towns",
      NETWORK_ROWS.map((row) => row.map((cell) => (/^Town/.test(String(cell)) ? Number(String(cell).at(-1)) : cell))),
    ],
  ])("%s", async (_title, rows) => {
    expect(unlabelled(await problemOf(sheet(rows)))).toEqual(unlabelled(await problemOf(network())));
  });

  test("a third table is mentioned", async () => {
    const { notes } = await detect(sheet([...NETWORK_ROWS, [], ["Distance", ...bare[0].slice(1)], ...bare.slice(1)]));
    expect(notes).toEqual(["Model!B13:E15 (Distance) was left out of the model."]);
  });

  test("closed routes and a fixed cost", async () => {
    const problem = await problemOf(sheet([...NETWORK_ROWS, [], ["Fixed cost", 100]]).set({ B2: "x", B7: "n/a" }));
    expect([problem.variables[0].upper, problem.denominator.constant]).toEqual([0, 100]);
  });

  test.each(["B7", "D8", "E9", "F7", "F8", "F9", "B10", "C10", "E10"])(
    "a blank or a word in %s is a fault",
    async (cell) => {
      for (const value of [null, "tbd"]) {
        expect(await faultsOf(sheet(NETWORK_ROWS).set({ [cell]: value }))).toEqual([
          expect.stringContaining(`Model!${cell},`),
        ]);
      }
    },
  );

  test("an equation in place of a supply is refused", async () => {
    expect(await faultsOf(sheet([...profits, [], ...withColumn(costs, 5, [_, "<=", "=", "<="])]))).toEqual([
      expect.stringContaining("Model!F8"),
    ]);
  });
});

test("a selection picks one of two models", async () => {
  const book = sheet([...WORKSHOP_ROWS, [], HEAD, ["Profit", 1, 1, 7], COST, WOOD]);
  const model = await readModel(book, await detect(book, "B9:F11"));
  expect(model.task).toMatchObject({
    problem: { numerator: { coefficients: [1, 1, 7] }, constraints: [{ name: "Wood" }] },
  });
  await expect(modelOf(book)).rejects.toThrow(/Model!B\d/);
});

test("other sheets are searched when the first has no model", async () => {
  const book = new MemoryWorkbook({ Notes: [["See the next sheet"]], Plan: WORKSHOP_ROWS });
  expect((await modelOf(book)).sheet).toBe("Plan");
  await expect(modelOf(book, "Notes")).rejects.toThrow("No model was found on Notes");
  await expect(modelOf(book, "Plans")).rejects.toThrow('The workbook has "Notes" and "Plan"');
});

test("what was taken is shown, can be swapped, and is saved as names", async () => {
  const book = sheet(WORKSHOP_ROWS, { "Model!LFP_Upper": "B20:D20" });
  const swapped = swapRatio(await detect(book));
  expect(describeDetected(swapped).slice(0, 2)).toMatchObject([
    { title: "Top of the ratio", text: "Cost, Model!B3:D3" },
    { title: "Bottom of the ratio", text: "Profit, Model!B2:D2" },
  ]);
  const { task } = await readModel(book, await saveDetected(book, swapped));
  expect(task).toEqual({
    kind: "ratio",
    problem: { ...WORKSHOP, numerator: WORKSHOP.denominator, denominator: WORKSHOP.numerator },
  });
  expect(book.names.map(({ name }) => name)).not.toContain("LFP_Upper");
});
