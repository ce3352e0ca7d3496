import { address } from "../../src/sheet/area";
import { describeModel } from "../../src/sheet/describe";
import { NETWORK_ROWS, faultsOf, modelOf, network, problemOf, sheet, transposed } from "./sheets";

const _ = null;

describe("transport", () => {
  test("x runs row by row, under the supplies and then the demands", async () => {
    const model = await modelOf(network());
    const { numerator, denominator, constraints } = await problemOf(network());
    expect(numerator.coefficients).toEqual([5, 4, 4, 3, 6, 2, 3, 4, 10, 5, 6, 2]);
    expect(denominator.coefficients.slice(0, 5)).toEqual([8, 6, 10, 9, 9]);
    expect(constraints.map(({ sense, rhs }) => sense + rhs)).toEqual([
      "<=35",
      "<=50",
      "<=40",
      ">=45",
      ">=20",
      ">=30",
      ">=30",
    ]);
    expect(constraints[4]).toMatchObject({
      name: "Town 2 demand",
      coefficients: { indices: [1, 5, 9], values: [1, 1, 1] },
    });
    expect(model.labels).toMatchObject({ numerator: "Profit", denominator: "Cost" });
    expect(model.labels.variables[6]).toBe("Plant 2 → Town 3");
    expect([model.constraintCells(3), model.variableCells(6)].map((area) => address(area))).toEqual([
      "Model!B10",
      "Model!D3",
    ]);
    expect(describeModel(model)).toContain("from 3 sources to 4 destinations");
  });

  test.each([
    [
      "headings in every range",
      {},
      { LFP_Numerator: "A1:E4", LFP_Denominator: "A6:E9", LFP_Supply: "F6:F9", LFP_Demand: "A10:E10" },
    ],
    ["a table that takes in its amounts", {}, { LFP_Denominator: "A6:F10" }],
    ["a spare row", {}, { LFP_Numerator: "B2:E5" }],
    ["supplies in a row", { B12: 35, C12: 50, D12: 40 }, { LFP_Supply: "B12:D12" }],
  ])("%s change nothing", async (_title, cells, names) => {
    expect(await problemOf(network(cells, names))).toEqual(await problemOf(network()));
  });

  test("sources may run across", async () => {
    const names = { LFP_Numerator: "B2:D5", LFP_Denominator: "G2:I5", LFP_Supply: "G6:I6", LFP_Demand: "J2:J5" };
    expect((await problemOf(sheet(transposed(NETWORK_ROWS), names))).constraints).toEqual(
      (await problemOf(network())).constraints,
    );
    const square = { ...names, LFP_Numerator: "B2:D4", LFP_Denominator: "G2:I4", LFP_Demand: "J2:J4" };
    expect((await problemOf(sheet(transposed(NETWORK_ROWS), square))).numerator.coefficients).toEqual([
      5, 4, 4, 6, 2, 3, 10, 5, 6,
    ]);
  });

  test.each([{ C7: "x" }, { C7: " N/A ", C2: null }, { C2: "X", C7: null }])("%j closes a route", async (cells) => {
    expect((await problemOf(network(cells))).variables[1]).toMatchObject({ name: "Plant 1 → Town 2", upper: 0 });
  });

  test("a blank profit is zero", async () => {
    expect((await problemOf(network({ B2: null }))).numerator.coefficients[0]).toBe(0);
  });

  test.each([
    [{ D8: null }, {}, 'Model!D8, Cost from Plant 2 to Town 3, is empty. Type a number, or "x" to close the route.'],
    [{ D8: "-" }, {}, "Model!D8"],
    [{ D8: null }, { LFP_Numerator: "B7:E9", LFP_Denominator: "B2:E4" }, "Model!D8"],
    [{ F8: null }, {}, "Model!F8, the supply of Plant 2, is empty"],
    [{ F8: "none" }, {}, "Model!F8"],
    [{ E10: null }, {}, "Model!E10"],
    [{ F10: 60 }, { LFP_Supply: "F7:F10" }, "LFP_Supply"],
    [{}, { LFP_Demand: null }, "LFP_Demand"],
    [{}, { LFP_Numerator: "B2:D4" }, "is 3 × 4, but LFP_Numerator"],
    [{ A2: "Plant 2", A3: "Plant 1" }, {}, "same order"],
    [{}, { LFP_Supply: null, LFP_Demand: null }, "LFP_Supply and LFP_Demand"],
  ])("%j %j is refused", async (cells, names, message) => {
    expect((await faultsOf(network(cells, names)))[0]).toContain(message);
  });

  test("routes can have capacities, and a block adds constraints", async () => {
    const names = {
      LFP_Upper: "H2:K4",
      LFP_Constraints: "{1,0,0,0,1,0,0,0,0,0,0,0}",
      LFP_Sense: '"<="',
      LFP_RHS: "10",
    };
    const { variables, constraints } = await problemOf(network({ I3: 12 }, names));
    expect(variables.findIndex(({ upper }) => upper === 12)).toBe(5);
    expect(constraints[7]).toMatchObject({ sense: "<=", rhs: 10 });
  });
});

describe("several ratios", () => {
  const rows = [
    ["Served", "Vans", "Bikes", "Fixed"],
    ["North", 3, 1, 2],
    ["South", 1, 2, 0],
    [],
    ["Need", "Vans", "Bikes", "Fixed"],
    ["North", 1, 1, 5],
    ["South", 2, 1, 6],
    [],
    ["Budget", 4, 1, "<=", 20],
  ];
  const names = {
    LFP_Numerator: "B2:C3",
    LFP_Denominator: "B6:C7",
    LFP_Constraints: "B9:C9",
    LFP_Sense: "D9",
    LFP_RHS: "E9",
  };
  const constants = { LFP_NumeratorConstant: "D2:D3", LFP_DenominatorConstant: "D6:D7" };

  test.each([
    constants,
    { LFP_Numerator: "B2:D3", LFP_Denominator: "B6:D7" },
    { LFP_Numerator: "A1:D4", LFP_Denominator: "A5:D8" },
  ])("one row is one ratio with %j", async (more) => {
    const model = await modelOf(sheet(rows, { ...names, ...more }));
    expect(model.task).toMatchObject({
      kind: "max-min",
      problem: {
        ratios: [
          { numerator: { coefficients: [3, 1], constant: 2 }, denominator: { coefficients: [1, 1], constant: 5 } },
          { numerator: { coefficients: [1, 2], constant: 0 }, denominator: { coefficients: [2, 1], constant: 6 } },
        ],
      },
    });
    expect(model.labels).toMatchObject({ numerator: "Served", denominator: "Need", ratios: ["North", "South"] });
    expect(describeModel(model)).toBe("Maximise the lowest of 2 ratios of 2 variables under 1 constraint");
  });

  test("stacked rows are named by the words that they share", async () => {
    const stacked = [
      ["Plan"],
      ["Red pay", 3, 0],
      ["Blue pay", 0, 2],
      ["Red hours", 1, 1],
      ["Blue hours", 2, 1],
      ...rows.slice(5),
    ];
    const book = sheet(stacked, { ...names, LFP_Denominator: "B4:C5", LFP_Solution: "B1:C1" });
    expect((await modelOf(book)).labels).toMatchObject({
      numerator: "Pay",
      denominator: "Hours",
      ratios: ["Red", "Blue"],
    });
  });

  test("a row of headings is not a ratio", async () => {
    const model = await modelOf(sheet(rows, { ...names, LFP_Numerator: "B1:C2", LFP_Denominator: "B5:C6" }));
    expect(model.task.kind).toBe("ratio");
  });

  test("nor is a row of years", async () => {
    const years = { B1: 2026, C1: 2027, B5: 2026, C5: 2027 };
    const both = sheet(rows, { ...names, LFP_Numerator: "B1:C2", LFP_Denominator: "B5:C6" }).set(years);
    expect(await faultsOf(both)).toEqual([expect.stringContaining("Model!B1")]);
    const one = sheet(rows, { ...names, LFP_Numerator: "B1:C2", LFP_Denominator: "B6:C6" }).set(years);
    expect(await faultsOf(one)).toEqual([expect.stringContaining("has 2 rows of numbers")]);
  });

  test("whole numbers are kept", async () => {
    const { task } = await modelOf(sheet(rows, { ...names, LFP_Integer: '"yes"' }));
    expect(task.kind).toBe("max-min");
    expect(task.problem.variables.map(({ integer }) => integer)).toEqual([true, true]);
  });
});

describe("efficiency", () => {
  const rows = [
    ["Branch", "Staff", "Rent", "Loans"],
    ["Leeds", 4, 3, 10],
    ["York", 7, "-", 12],
    [],
    ["Hull", 8, 1, 9],
    ["Total", 19, 4, 31],
    [_, "VRS"],
  ];
  const names = { LFP_Inputs: "B2:C5", LFP_Outputs: "D2:D5" };
  const units = {
    inputs: [
      [4, 3],
      [7, 0],
      [8, 1],
    ],
    outputs: [[10], [12], [9]],
  };

  test.each([{}, { LFP_Inputs: "A1:C6", LFP_Outputs: "D1:D6" }, { LFP_Outputs: "D1:D5", LFP_UnitNames: "A1:A5" }])(
    "one row is one unit with %j",
    async (more) => {
      const model = await modelOf(sheet(rows, { ...names, ...more }));
      expect(model.task).toEqual({ kind: "efficiency", units, returns: "constant", orientation: "input" });
      expect(model.labels.efficiency).toEqual({
        units: ["Leeds", "York", "Hull"],
        inputs: ["Staff", "Rent"],
        outputs: ["Loans"],
      });
    },
  );

  test("units may run across, and the options are words", async () => {
    const across = { LFP_Inputs: "B2:E3", LFP_Outputs: "B4:E4", LFP_Returns: "G2", LFP_Orientation: '"Output"' };
    const { task } = await modelOf(sheet(transposed(rows), across));
    expect(task).toEqual({ kind: "efficiency", units, returns: "variable", orientation: "output" });
  });

  test.each([
    [{ B3: null }, "Model!B3, Staff for York, is empty"],
    [{ D2: "ten" }, "Model!D2"],
    [{ D5: -1 }, "Model!D5, Loans for Hull, holds -1"],
    [{ B3: 0 }, "every input of York is zero"],
  ])("%j is refused", async (cells, message) => {
    expect(await faultsOf(sheet(rows, names).set(cells))).toEqual([expect.stringContaining(message)]);
  });
});
