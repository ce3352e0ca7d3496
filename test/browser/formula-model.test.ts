import { parseArea } from "../../src/sheet/reference";
import { workshop } from "../sheet/formulas/sheets";
import { Pane } from "./support/pane";
import { useExcel } from "./support/use-excel";

const excel = useExcel();
const pane = new Pane(excel);

const PLAN = [[1, 2, 0].map((value) => expect.closeTo(value, 9))];

async function namesStarting(prefix: string) {
  const { names } = await excel.outline();
  return names.filter(({ name }) => name.startsWith(prefix));
}

test("a saved Solver model is offered at once, solved, reported and restored", async () => {
  await excel.open(workshop());
  const solvers = await namesStarting("solver_");
  await pane.sees("saved Solver model");
  const status = await pane.solve();
  await pane.sees("Best plan found");
  expect(await excel.read("Model!B8:D8")).toEqual(PLAN);
  expect(await excel.get("Model!B10")).toBeCloseTo(2, 9);
  expect(await excel.formula("Model!B10")).toBe("=G2/G3");
  const report = (await excel.rows(/on (.*)\.$/.exec(status)![1])).flat();
  expect(report).toEqual(expect.arrayContaining(["Chairs", "Labour"]));
  expect(await excel.pane.getByText(/out of date/i).count()).toBe(0);
  await excel.screenshot("formulas-solved", "page");

  await pane.click("Restore previous values");
  await pane.sees("The previous values are back.");
  expect(await excel.read("Model!B8:D8")).toEqual([[0, 0, 0]]);
  expect(await namesStarting("solver_")).toEqual(solvers);
});

test("a model is set up by hand, by keyboard and by selection, and is there after a reload", async () => {
  await excel.open(workshop({ B11: "=D8/SUM(B8:D8)" }, null));
  const { keyboard } = excel.page;
  await pane.click(/^Use my formulas/);
  await pane.click("Save model");
  await pane.sees("Choose cells, or type their address.");
  await excel.pane.locator("input[aria-invalid=true]:focus").waitFor();
  await keyboard.type("B10");
  await pane.pick("Changing cells", "B8:D8");

  for (const [cells, steps, limit] of [
    ["G4:G6", 0, "F4:F6"],
    ["B11", 2, "20%"],
  ] as const) {
    await pane.button("Add constraint").press("Enter");
    await keyboard.type(cells);
    for (const key of ["Tab", "Tab", ...Array(steps).fill("ArrowDown"), "Tab"]) await keyboard.press(key);
    await keyboard.type(limit);
  }
  await pane.sees("B11 ≥ 20%");
  expect(await pane.violations()).toEqual([]);
  await excel.screenshot("formulas-editor");
  await pane.button("Save model").press("Enter");
  await pane.sees("Model: model from formulas");

  await excel.reloadPane();
  await pane.sees("Model: model from formulas");
  await pane.solve();
  expect(await excel.get("Model!B10")).toBeCloseTo(12 / 7, 9);
  expect(await excel.get("Model!B11")).toBeCloseTo(0.2, 9);
  expect((await namesStarting("lfpmodel_")).every(({ hidden, scope }) => hidden && scope === "Model")).toBe(true);
});

test("an edit of a Solver model shows its faults, leaves Solver's names alone, and can be discarded", async () => {
  await excel.open(workshop({}, { constraints: ["G4:G6 <= F4:F6", "B8:D8 int", "B8 <= gone"] }), { theme: "dark" });
  const solvers = await namesStarting("solver_");
  await pane.sees("uses a name that does not exist");
  await pane.click("Edit model");
  expect(await pane.box("Changing cells").inputValue()).toBe("B8:D8");
  await pane.click("Save model");
  await pane.sees('no name or table called "gone"');
  expect(await pane.violations()).toEqual([]);
  await excel.screenshot("formulas-editor-fault");

  await pane.click("Delete constraint 3");
  await pane.click("Save model");
  await pane.sees("Model: model from formulas");
  await pane.solve();
  expect(await excel.read("Model!B8:D8")).toEqual([[1, 2, 0]]);
  expect(await namesStarting("solver_")).toEqual(solvers);

  await pane.click("Edit model");
  await pane.click(/^Discard it/);
  await pane.sees("saved Solver model");
  expect(await namesStarting("lfpmodel_")).toEqual([]);
});

test("when the recalculated sheet disagrees, the cells are put back and the pane says where", async () => {
  // A constant to us, this fixed cost is drawn afresh at every recalculation.
  await excel.open(workshop({ B8: 1 }));
  await excel.apply([{ kind: "cells", area: parseArea("F3", "Model")!, cells: [[{ formula: "7+RAND()" }]] }]);
  await pane.sees("saved Solver model");
  await pane.solve();
  expect(await pane.alert()).toMatch(/does not agree with the plan.*put back[^]*Model!B10 shows/);
  expect(await excel.read("Model!B8:D8")).toEqual([[1, 0, 0]]);
  expect(await excel.pane.getByText("Best plan found").count()).toBe(0);
  await excel.screenshot("formulas-disagreement");
});
