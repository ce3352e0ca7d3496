import { UNSAVED } from "../../src/sheet/workbook";
import { WORKSHOP, faultsOf, modelOf, problemOf, workshop } from "./sheets";

const limitOf = async (cells, options = {}) => (await problemOf(workshop(cells, {}, options))).constraints[1].rhs;

describe("numbers stored as text", () => {
  test.each([
    [" 8 ", 8],
    ["+8", 8],
    ["8.", 8],
    [".5", 0.5],
    ["0,5", 0.5],
    ["0,125", 0.125],
    ["1234,567", 1234.567],
    ["'8", 8],
    ["$9", 9],
    ["9 €", 9],
    ["£ 1,200.50", 1200.5],
    ["1.200,50 EUR", 1200.5],
    ["Rp 1.500.000", 1500000],
    ["R$ 2,5", 2.5],
    ["US$3", 3],
    ["5,-", 5],
    ["$ -", 0],
    ["50%", 0.5],
    ["1,1 %", 0.011],
    ["(5%)", -0.05],
    ["(2.5)", -2.5],
    ["($2.5)", -2.5],
    ["$(2.5)", -2.5],
    ["(2,5 €)", -2.5],
    ["-$3", -3],
    ["$-3", -3],
    ["−3", -3],
    ["– 3", -3],
    ["3-", -3],
    ["1\u00a0500", 1500],
    ["1\u202f500,25", 1500.25],
    ["1'500.25", 1500.25],
    ["1,500,000", 1500000],
    ["12,34,567", 1234567],
    ["1,5E+03", 1500],
    ["2e-3", 0.002],
    ["１２．５", 12.5],
    ["-0", 0],
  ])("%j is %d", async (text, value) => {
    expect(await limitOf({ F5: text })).toBe(value);
  });

  test.each([
    "1,2,3",
    "1.2.3",
    "12 kg",
    "1/2",
    "3-4",
    "--3",
    "(-3)",
    "10²",
    "1e999",
    "5k",
    "1 50",
    "$5€",
    "R1",
    "-",
    "n/a",
    "12/03/2026",
    true,
  ])("%j is refused", async (text) => {
    expect(await faultsOf(workshop({ F5: text }))).toEqual([
      expect.stringContaining("Model!F5, the limit for Labour, holds"),
    ]);
  });

  test.each(["1,500", "1.500", "$1,500"])("%s alone is ambiguous", async (text) => {
    expect(await faultsOf(workshop({ F5: text }))).toEqual([
      expect.stringMatching(/Model!F5.*could mean 1\.5 or 1500/),
    ]);
  });

  test("the model's other numbers settle 1,500, unless they disagree", async () => {
    expect(await limitOf({ F5: "1,500", B4: "0,5" })).toBe(1.5);
    expect(await limitOf({ F5: "1,500", B4: "0.5" })).toBe(1500);
    expect(await limitOf({ F5: "1.500", F6: "2.000.000" })).toBe(1500);
    expect(await faultsOf(workshop({ F5: "1,500", B4: "0,5", C4: "0.5" }))).toEqual([expect.stringContaining("F5")]);
    expect((await modelOf(workshop({ F5: "1,500", B4: "0,5" }))).notes).toEqual([
      expect.stringMatching(/F5.*read as 1\.5/),
    ]);
  });

  test("Excel's culture settles it", async () => {
    expect(await limitOf({ F5: "1,500" }, { culture: { decimal: ".", thousands: "," } })).toBe(1500);
    expect(await limitOf({ F5: "1,500" }, { culture: { decimal: ",", thousands: "." } })).toBe(1.5);
  });

  test("a file's hint settles a decimal, but not thousands, and gives way to the cells", async () => {
    const options = { culture: { decimal: ".", thousands: "" } };
    expect(await limitOf({ F5: "1.125" }, options)).toBe(1.125);
    expect(await limitOf({ F5: "1.125", B4: "0,5" }, options)).toBe(1125);
    await expect(limitOf({ F5: "1,500" }, options)).rejects.toThrow("ambiguous");
  });
});

describe("blanks, words and errors", () => {
  test.each([null, "", " ", "-", " – ", "—"])("a coefficient of %j is zero", async (cell) => {
    expect((await problemOf(workshop({ B4: cell }))).constraints[0].coefficients).toEqual([0, 1, 2]);
  });

  test("a blank limit is refused, not read as zero", async () => {
    expect(await faultsOf(workshop({ F5: null }))).toEqual([
      "Model!F5, the limit for Labour, is empty. Type a number, or clear the row to leave this constraint out.",
    ]);
  });

  test.each(["B2", "B3", "D3", "F2", "B4", "C5", "D6", "E4", "E6", "F4", "F6"])(
    "a word in %s is named",
    async (cell) => {
      for (const word of ["eight", "tbd", "8 kg"]) {
        expect(await faultsOf(workshop({ [cell]: word }))).toEqual([expect.stringContaining(`Model!${cell},`)]);
      }
    },
  );

  test("all the faults come at once, each with its cell", async () => {
    const book = workshop(
      { C2: { error: "#N/A" }, E4: null, C5: "tbd", F6: { error: UNSAVED }, B8: "best" },
      { LFP_Goal: "B8" },
    );
    const { faults } = await modelOf(book).catch((error) => error);
    expect(faults.map(({ area }) => [area.row, area.column])).toEqual([
      [1, 2],
      [3, 4],
      [4, 2],
      [5, 5],
      [7, 1],
    ]);
    expect(faults[0].message).toContain("shows the error #N/A");
    expect(faults[3].message).toContain("not saved in the file");
  });

  test("bad cells are shown even when a range is lost", async () => {
    expect(await faultsOf(workshop({ C5: "tbd" }, { LFP_RHS: "#REF!", LFP_Denominator: null }))).toEqual([
      expect.stringContaining("LFP_RHS points to cells that were deleted"),
      expect.stringContaining("LFP_Denominator"),
      expect.stringContaining("Model!C5"),
    ]);
  });

  test("a flood of faults is cut short and counted", async () => {
    const book = workshop({}, { LFP_Constraints: "B4:D200", LFP_Sense: "E4:E200", LFP_RHS: "F4:F200" });
    for (let row = 7; row < 157; row++) book.set({ [`B${row}`]: 1, [`E${row}`]: "<=" });
    const faults = await faultsOf(book);
    expect([faults.length, faults.at(-1)]).toEqual([101, "There are 50 more faults."]);
  });

  test.each([
    ["<=", ["≤", " =< ", "< =", "At most", "LE", "no more than", "Less than or equal to", "max", "＜＝", "<"]],
    [">=", ["≥", "=>", "AT LEAST", "geq", "min.", "Greater than or equal to"]],
    ["=", ["=", "'=", "==", "eq", "Equals", "exactly"]],
  ])("%s has many spellings", async (sense, spellings) => {
    for (const E5 of spellings) expect((await problemOf(workshop({ E5 }))).constraints[1].sense).toBe(sense);
  });

  test("a goal may be a word, a labelled cell, a constant or blank", async () => {
    const goalOf = async (cells, LFP_Goal) => (await problemOf(workshop(cells, { LFP_Goal }))).goal;
    expect(await goalOf({ B8: " Minimise" }, "B8")).toBe("min");
    expect(await goalOf({ A8: "Goal:", B8: "MINIMIZE" }, "A8:B8")).toBe("min");
    expect(await goalOf({}, '"min"')).toBe("min");
    expect(await goalOf({}, "B8")).toBe("max");
  });

  test("bounds take words for no bound, and blanks for the default", async () => {
    const cells = { B8: "free", C8: null, D8: "-∞", B9: "∞", C9: 1.5, D9: "No limit" };
    expect((await problemOf(workshop(cells, { LFP_Lower: "B8:D8", LFP_Upper: "B9:D9" }))).variables).toEqual([
      { name: "Chairs", lower: null },
      { name: "Tables", upper: 1.5 },
      { name: "Desks", lower: null },
    ]);
    expect(await faultsOf(workshop({ B9: "-inf" }, { LFP_Upper: "B9:D9" }))).toEqual([
      expect.stringContaining("Model!B9"),
    ]);
  });

  test("whole numbers and yes/no choices", async () => {
    const book = workshop({ B8: "Yes", C8: false, D8: "yes/no" }, { LFP_Integer: "B8:D8" });
    expect((await problemOf(book)).variables).toEqual([
      { name: "Chairs", integer: true },
      { name: "Tables" },
      { name: "Desks", integer: true, upper: 1 },
    ]);
    const all = await problemOf(workshop({}, { LFP_Integer: "TRUE" }));
    expect(all.variables.map(({ integer }) => integer)).toEqual([true, true, true]);
  });

  test("an unlimited constraint is left out, and the reading says so", async () => {
    const model = await modelOf(workshop({ F5: "unlimited" }));
    expect(model.task).toMatchObject({ problem: { constraints: [WORKSHOP.constraints[0], WORKSHOP.constraints[2]] } });
    expect(model.notes).toEqual(["Model!F5 sets no limit, so Labour was left out."]);
  });
});
