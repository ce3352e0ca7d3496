import { inspectInputs, setInput } from "../../src/sheet/names/picker";
import { readMethod, readTimeLimit, saveChoice, saveMethod, saveTimeLimit } from "../../src/sheet/names/settings";
import { parseArea } from "../../src/sheet/reference";
import { findModels } from "../../src/sheet/sources";
import { MemoryWorkbook } from "../support/memory-workbook";
import { WORKSHOP, WORKSHOP_NAMES, WORKSHOP_ROWS, modelOf, problemOf, sheet, workshop } from "./sheets";

const scoped = (scope: string) =>
  Object.fromEntries(Object.entries(WORKSHOP_NAMES).map(([name, at]) => [`${scope}!${name}`, at]));
const twoSheets = (names, activeSheet = "A") =>
  new MemoryWorkbook({ A: WORKSHOP_ROWS, B: WORKSHOP_ROWS }, { names, activeSheet });

describe("scope", () => {
  test("each sheet has its own model, and the active one comes first", async () => {
    const book = twoSheets({ ...WORKSHOP_NAMES, ...scoped("B") }, "B").set({ "B!F4": 99 });
    expect((await findModels(book)).map(({ sheet }) => sheet)).toEqual(["B", "A"]);
    expect((await problemOf(book)).constraints[0].rhs).toBe(99);
    expect(await problemOf(book, "a")).toEqual(WORKSHOP);
  });

  test("a sheet may replace one name of the workbook's model", async () => {
    const book = twoSheets({ ...WORKSHOP_NAMES, "B!LFP_RHS": "F4:F6" }).set({ "B!F4": 99, "B!B2": 0 });
    expect(await problemOf(book, "B")).toMatchObject({
      numerator: WORKSHOP.numerator,
      constraints: [{ rhs: 99 }, {}, {}],
    });
  });

  test("a whole model does not borrow another's bounds or answer cells", async () => {
    const book = twoSheets({ ...WORKSHOP_NAMES, LFP_Upper: "B9:D9", LFP_Solution: "B8:D8", ...scoped("B") }).set({
      B9: 1,
    });
    const model = await modelOf(book, "B");
    expect(model).toMatchObject({ task: { problem: WORKSHOP }, outputs: { solution: [] } });
    expect(model.notes).toEqual([expect.stringContaining("LFP_Upper and LFP_Solution")]);
  });

  test("a goal alone is not a model", async () => {
    expect(await findModels(sheet(WORKSHOP_ROWS, { LFP_Goal: '"min"' }))).toEqual([]);
  });
});

describe("picking ranges", () => {
  test("each pick is saved as a name and shows its size", async () => {
    const book = sheet(WORKSHOP_ROWS, { Limits: "F4:F6" });
    await setInput(book, "Model", "numerator", parseArea("B2:D2", "Model"));
    await setInput(book, "Model", "constraints", " =b4:d6");
    await setInput(book, "Model", "rhs", "Limits");
    expect(await inspectInputs(book, "Model")).toMatchObject({
      numerator: { reference: "Model!B2:D2", size: "3 cells", fault: undefined },
      constraints: { reference: "Model!B4:D6", size: "3 rows × 3 columns", fault: undefined },
      rhs: { reference: "Limits", size: "3 cells" },
    });
    expect(book.names).toContainEqual({
      name: "LFP_Constraints",
      scope: "Model",
      formula: "Model!$B$4:$D$6",
      hidden: false,
    });
  });

  test("a fault shows at once, on the input that has it", async () => {
    const book = sheet(WORKSHOP_ROWS).set({ C2: "tbd" });
    await setInput(book, "Model", "numerator", "B2:D2");
    expect((await inspectInputs(book, "Model")).numerator.fault.message).toContain("Model!C2");
    const { sense, rhs } = await inspectInputs(workshop({}, { LFP_Sense: "E4:E5" }), "Model");
    expect([sense.fault.message, rhs.fault]).toEqual([expect.stringContaining("has 2 cells"), undefined]);
  });

  test("text that is no range is refused, and nothing is saved", async () => {
    const book = sheet(WORKSHOP_ROWS);
    await expect(setInput(book, "Model", "rhs", "the limits")).rejects.toThrow("Type an address");
    await expect(setInput(book, "Model", "solution", "5")).rejects.toThrow("constant");
    expect(book.names).toEqual([]);
  });

  test("the workbook's own name is changed or removed, not shadowed", async () => {
    const book = workshop();
    await setInput(book, "Model", "rhs", "B4:B6");
    await setInput(book, "Model", "numeratorConstant", null);
    expect(book.names.every(({ scope }) => scope === null)).toBe(true);
    expect(await problemOf(book)).toMatchObject({
      numerator: { constant: 0 },
      constraints: [{ rhs: 1 }, { rhs: 2 }, { rhs: 5 }],
    });
  });

  test("a model begun on another sheet starts empty and leaves the first alone", async () => {
    const book = twoSheets(WORKSHOP_NAMES);
    expect(await inspectInputs(book, "B")).toEqual({});
    await setInput(book, "B", "numerator", "B3:D3");
    expect(Object.keys(await inspectInputs(book, "B"))).toEqual(["numerator"]);
    expect(await problemOf(book, "A")).toEqual(WORKSHOP);
  });
});

describe("settings", () => {
  test("the method is kept in a hidden name with a version, and another version is ignored", async () => {
    const book = workshop();
    await saveMethod(book, "Model", "dinkelbach");
    expect(book.names.at(-1)).toEqual({
      name: "LFP_Settings",
      scope: "Model",
      formula: '"v=1&method=dinkelbach"',
      hidden: true,
    });
    expect(readMethod(await book.outline(), "Model")).toBe("dinkelbach");
    expect(readMethod(await book.define("Model!LFP_Settings", '"v=2&method=dinkelbach"').outline(), "Model")).toBe(
      "auto",
    );
  });

  test("the time limit joins settings that were saved without one, and can be lifted", async () => {
    const book = workshop().define("Model!LFP_Settings", '"v=1&method=dinkelbach"');
    const limit = async () => readTimeLimit(await book.outline(), "Model");
    expect(await limit()).toBeUndefined();
    await saveTimeLimit(book, "Model", 60);
    expect([await limit(), readMethod(await book.outline(), "Model")]).toEqual([60, "dinkelbach"]);
    await saveTimeLimit(book, "Model", undefined);
    expect(await limit()).toBeUndefined();
  });

  test.each(["", "0", "-5", "soon", "Infinity"])("a stored time limit of %j is no limit", async (text) => {
    const book = workshop().define("Model!LFP_Settings", `"v=1&timeLimit=${text}"`);
    expect(readTimeLimit(await book.outline(), "Model")).toBeUndefined();
  });

  test("the goal goes to its cell if it has one, and never over a formula", async () => {
    const [bare, labelled] = [workshop(), workshop({ A8: "Goal", B8: "max" }, { LFP_Goal: "A8:B8" })];
    for (const book of [bare, labelled]) {
      await saveChoice(book, "Model", "goal", "min");
      expect((await problemOf(book)).goal).toBe("min");
    }
    expect(labelled.range("A8:B8")).toEqual([["Goal", "min"]]);
    labelled.set({ B8: { formula: "Z1", value: "max" } });
    await expect(saveChoice(labelled, "Model", "goal", "min")).rejects.toThrow("Model!B8 holds a formula");
  });

  test("a goal's label is not overwritten when its cell is blank", async () => {
    const book = workshop({ A8: "Goal" }, { LFP_Goal: "A8:B8" });
    await saveChoice(book, "Model", "goal", "min");
    expect(book.range("A8:B8")).toEqual([["Goal", "min"]]);
  });
});
