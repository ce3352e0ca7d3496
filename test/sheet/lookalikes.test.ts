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
  workshop,
} from "./sheets";

const _ = null;
const below = (...rows) => [...WORKSHOP_ROWS, [], ...rows];
const oneWith = (text) => [expect.stringContaining(text)];

describe("a bare word for the goal", () => {
  test.each([
    [below(["min"]), "A8"],
    [[...WORKSHOP_ROWS, ["Minimum"]], "A7"],
    [below(["lowest", "as agreed"]), "A8"],
    [below(["Max", 5, 5, 5], [], ["min"]), "A10"],
    [[...transposed(WORKSHOP_ROWS), [], ["min"]], "A8"],
  ])("is refused where it could label empty bounds (%#)", async (rows, cell) => {
    expect(await faultsOf(sheet(rows))).toEqual([expect.stringMatching(`^Model!${cell}, .* could be the goal`)]);
  });

  test.each([
    [below(["Minimise"]), "min"],
    [[...WORKSHOP_ROWS, ["Minimize:"]], "min"],
    [[...NETWORK_ROWS, [], ["min"]], "min"],
    [below(["Goal", "max"], [], ["Min"]), "max"],
    [below(["Min"], ["Max", 5, 5, 5]), "max"],
    [below(["Min", "none", "none", "none"]), "max"],
    [WORKSHOP_ROWS.map((row) => (row[0] === "Labour" ? [...row, "min"] : row)), "max"],
  ])("is read where the sheet settles it (%#)", async (rows, goal) => {
    expect((await problemOf(sheet(rows))).goal).toBe(goal);
  });
});

describe("a last column that sounds like totals", () => {
  const withLast = (...cells) => WORKSHOP_ROWS.map((row, i) => [...row.slice(0, 4), cells[i] ?? _, ...row.slice(4)]);
  const product = (name) => withLast(name, 7, 2, 1, 3, 2);

  test.each(["Total Care", "Total", "Usage meter", "Colgate Total"])(
    "is refused as %s, with no evidence",
    async (name) => {
      expect(await faultsOf(sheet(product(name)))).toEqual(oneWith(`Model!E2:E6 (${name}) could be totals`));
      expect(await faultsOf(sheet(transposed(product(name))))).toEqual(oneWith(`Model!B5:F5 (${name})`));
    },
  );

  test("is refused when it uses nothing", async () => {
    expect(await faultsOf(sheet(withLast("Total Care", 7, 2)))).toEqual(oneWith("(Total Care)"));
  });

  test.each(["Town 4", "Plant 3"])("is a place in transport tables, in place of %s", async (place) => {
    const rows = NETWORK_ROWS.map((row) => row.map((cell) => (cell === place ? "Total Care" : cell)));
    expect(unlabelled(await problemOf(sheet(rows)))).toEqual(unlabelled(await problemOf(network())));
  });

  test.each([
    ["Town 4", "E10"],
    ["Plant 3", "F9"],
  ])("is refused if %s is called just Total", async (place, cell) => {
    const rows = NETWORK_ROWS.map((row) => row.map((text) => (text === place ? "Total" : text)));
    expect(await faultsOf(sheet(rows))).toEqual(oneWith(`Model!${cell} is headed as a total`));
  });

  test("is a variable when it has a bound", async () => {
    const { variables } = await problemOf(sheet([...product("Total Care"), ["Max", 5, 5, 5, 6]]));
    expect(variables[3]).toEqual({ name: "Total Care", upper: 6 });
  });

  test.each([
    ["the sums of its rows", withLast("Total", 21, 7, 4, 7, 9)],
    ["the totals of a plan", [...withLast("Total for May", 26, 8, 3, 4, 11), [], ["Quantity", 1, 2, 0, 3]]],
    [
      "formulas",
      withLast("Total for May", ...[1, 2, 3, 4, 5].map((value) => ({ formula: "SUM(Other!A1:C1)", value }))),
    ],
    ["nothing for the ratio", withLast("Total for May", _, _, 3, 4, 11)],
  ])("is skipped when it holds %s", async (_title, rows) => {
    expect(await problemOf(sheet(rows))).toEqual(WORKSHOP);
  });
});

describe("a name that is not one of ours", () => {
  test.each([
    ["LFP_Uper", "LFP_Upper"],
    ["LFP_Goals", "LFP_Goal"],
    ["lfp_gaol", "LFP_Goal"],
    ["LFP_Lower_Bounds", "LFP_Lower"],
    ["LFP_Intergers", "LFP_Integer"],
    ["LPF_Upper", "LFP_Upper"],
    ["LFPUpper", "LFP_Upper"],
  ])("is refused as %s, for %s", async (name, meant) => {
    expect(await faultsOf(workshop({}, { [name]: "B8:D8" }))).toEqual([expect.stringMatching(`^${name} .* ${meant} `)]);
  });

  test.each(["LFP_Notes", "LFP_Paper", "LFP_RHS2", "LFP_Soluton", "LFP_Output"])(
    "is only noted as %s",
    async (name) => {
      expect(await modelOf(workshop({}, { [name]: "B8:D8" }))).toMatchObject({
        task: { problem: WORKSHOP },
        notes: oneWith(name),
      });
    },
  );
});

describe("totals among supplies and demands", () => {
  const list = { H1: "Plant 1", I1: 35, H2: "Plant 2", I2: 50, H3: "Plant 3", I3: 40, H4: "Total", I4: 125 };
  const totalRow = { A10: "Total", B10: 31, C10: 27, D10: 39, E10: 21, F10: 125 };
  const lowered = { ...totalRow, A11: "Demand", B11: 45, C11: 20, D11: 30, E11: 30 };

  test.each([
    [{ F10: 125 }, { LFP_Supply: "F7:F10" }],
    [{ F10: "125" }, { LFP_Demand: "A10:F10" }],
    [{ F10: 125 }, { LFP_Supply: "F6:F10", LFP_Demand: "B10:F10", LFP_Denominator: "A6:F10" }],
    [list, { LFP_Supply: "I1:I4" }],
    [list, { LFP_Supply: "H1:I4" }],
    [lowered, { LFP_Supply: "F7:F10", LFP_Demand: "B11:E11" }],
    [lowered, { LFP_Supply: "F7:F10", LFP_Demand: "B11:E11", LFP_Denominator: "B7:E10" }],
  ])("are left out (%#)", async (cells, names) => {
    const { task, notes } = await modelOf(network(cells, names));
    expect(task).toEqual((await modelOf(network())).task);
    expect(notes[0]).toContain("The totals at");
  });

  test("may be of either line in the corner", async () => {
    const book = network({ F9: 50, F10: 135 }, { LFP_Supply: "F7:F10", LFP_Demand: "B10:F10" });
    expect(await problemOf(book)).toEqual(await problemOf(network({ F9: 50 })));
  });

  test.each([{ H4: "Plant 4" }, { I4: 60 }])("are not assumed with %j", async (cells) => {
    expect(await faultsOf(network({ ...list, ...cells }, { LFP_Supply: "I1:I4" }))).toEqual(oneWith("has 4 cells"));
  });
});

describe("a range that is not level", () => {
  test.each([
    [{}, { LFP_RHS: "F3:F5" }, "F6"],
    [{ F7: 22 }, { LFP_RHS: "F5:F7" }, "F4"],
    [{ E7: "<=" }, { LFP_Sense: "E5:E7" }, "E4"],
    [{}, { LFP_Constraints: "B3:D5" }, "F3"],
    [{ B8: 1, C8: 2, D8: 3 }, { LFP_Upper: "C8:E8" }, "B8"],
  ])("is refused when it has slipped: %j %j", async (cells, names, missed) => {
    expect(await faultsOf(workshop(cells, names))).toContainEqual(
      expect.stringContaining(`leaves out Model!${missed},`),
    );
  });

  test.each([
    [{ H4: "Limits", H5: 3, H6: 4, H7: 15 }, { LFP_RHS: "H5:H7" }],
    [{ H3: 3, H4: 4, H5: 15 }, { LFP_RHS: "H3:H5" }],
    [
      { H2: 0, H3: 0, H4: 0, H5: 3, H6: 4, H7: 15 },
      { LFP_Lower: "H2:H4", LFP_RHS: "H5:H7" },
    ],
  ])("is read when it only lies elsewhere: %j", async (cells, names) => {
    expect((await problemOf(workshop(cells, names))).constraints).toEqual(WORKSHOP.constraints);
  });
});
