import type { Preview } from "../../preview/page/preview";
import { TEMPLATES } from "../../src/templates/catalogue";
import { NETWORK_ROWS, sheet, workshop, WORKSHOP_ROWS } from "../sheet/sheets";
import { Pane } from "./support/pane";
import { useExcel } from "./support/use-excel";

declare const preview: Preview;

const excel = useExcel();
const pane = new Pane(excel);

const near = (rows: number[][]) => rows.map((row) => row.map((value) => expect.closeTo(value, 9)));

test("two clicks take an empty workbook to the solved transport template", async () => {
  await excel.open();
  await pane.click(/^Transport/);
  await pane.sees("Maximise a ratio of 12 variables under 7 constraints");
  expect(await pane.solve()).toBe("Finished. The report is on LFP Results.");

  expect(await excel.get("LFP_Objective")).toBeCloseTo(705 / 1205, 12);
  expect(await excel.get("LFP_Status")).toBe("Optimal");
  expect(await excel.read("LFP_Solution")).toEqual([
    [0, 5, 30, 0],
    [20, 0, 0, 30],
    [25, 15, 0, 0],
  ]);
  expect(Object.values(await pane.figures())).toEqual(["0.585062", "705", "1,205"]);
  expect((await pane.table("Plan"))[0]).toEqual(["Substation 1 → City 2", "5"]);
  await pane.sees("What matters most");
  expect((await excel.rows("LFP Results")).flat()).toContain("What matters most");
  expect(excel.fetchedHighs).toBe(false);

  const measures = await excel.pane.evaluate(() => performance.getEntriesByType("measure").map(({ name }) => name));
  expect(measures).toEqual(["lfp-read", "lfp-solve", "lfp-write"]);
  await pane.click("Open report");
  await excel.page.waitForFunction(() => preview.book.active.name === "LFP Results");
});

test("the answer and Restore are on show from the moment that the status line says so", async () => {
  await excel.open(workshop());
  const atThatMoment = await excel.pane.evaluateHandle(() => ({
    text: new Promise((resolve) => {
      const look = () => {
        const status = document.querySelector("footer")?.textContent ?? "";
        if (/Working out the explanation|Finished/.test(status)) resolve(document.querySelector("main")!.textContent);
      };
      new MutationObserver(look).observe(document.body, { subtree: true, childList: true, characterData: true });
    }),
  }));
  await pane.solve();
  expect(await atThatMoment.evaluate(({ text }) => text)).toMatch(/Best plan found.*Restore previous values/);
});

test("on a sheet with no names, each range is picked by selection, and both methods solve it", async () => {
  await excel.open(sheet(WORKSHOP_ROWS));
  await pane.click(/^Pick ranges/);
  await pane.pick("Top of the ratio", "B2:D2");
  await pane.sees("3 cells");
  await pane.pick("Bottom of the ratio", "B3:D3");
  await pane.pick("Constraints", "B4:D6");
  await pane.sees("3 rows × 3 columns");
  await pane.pick("Senses", "E4:E6");
  await pane.pick("Limits", "F4:F6");
  await pane.click("More inputs (optional)");
  await pane.pick("Fixed amount on top", "F2");
  await pane.pick("Fixed amount below", "F3");
  await pane.click("Where the answer goes (optional)");
  await pane.pick("Answer cells", "B8:D8");
  await pane.sees("Maximise a ratio of 3 variables under 3 constraints");
  await pane.click("Back");

  for (const [method, inLog] of [
    ["Charnes-Cooper", "L(t*)"],
    ["Dinkelbach", "F(λ)"],
  ]) {
    await excel.fill("Model!B8", [[null, null, null]]);
    await pane.choice("Method").selectOption(method);
    await pane.solve();
    expect(await pane.figures()).toEqual({ Ratio: "2", Profit: "30", Cost: "15" });
    expect(await excel.read("Model!B8:D8")).toEqual(near([[1, 2, 0]]));
    expect(await excel.rows("LFP Results")).toContainEqual(["Method", method]);
    await pane.click("Log");
    await pane.sees(inLog);
  }
});

test("typed ranges show their size or their fault at once", async () => {
  await excel.open(sheet(NETWORK_ROWS, { Plants: "F7:F9" }));
  const type = async (name: string, text: string) => {
    await pane.box(name).fill(text);
    await pane.box(name).press("Enter");
  };
  await pane.click(/^Pick ranges/);
  await pane.choice("Kind of model").selectOption("Transport");
  await type("Top of the ratio", "b2:e4");
  await type("Bottom of the ratio", "Costs");
  await pane.sees('"Costs" is not a range or a name');
  await type("Bottom of the ratio", "B7:D9");
  await pane.sees("3 rows × 3 columns");
  await type("Supply", "Plants");
  await type("Demand", "B10:E10");
  await pane.sees("Make them the same size");
  // Leaving a box saves it too.
  await pane.box("Bottom of the ratio").fill("=Model!$B$7:$E$9");
  await pane.box("Bottom of the ratio").blur();
  await pane.solve();
  expect(await pane.figures()).toMatchObject({ Ratio: "0.585062" });
});

test("the goal and the method are kept in the workbook", async () => {
  await excel.open(workshop());
  await pane.choice("Goal").selectOption("Minimise");
  await pane.choice("Method").selectOption("Charnes-Cooper");
  await pane.solve();
  expect(await pane.figures()).toEqual({ Ratio: "0.571429", Profit: "4", Cost: "7" });
  await excel.reloadPane();
  await pane.sees("Minimise a ratio");
  expect(await pane.choice("Method").inputValue()).toBe("charnes-cooper");
});

test("every template is inserted and solved, and the pane offers a choice between them", async () => {
  await excel.open({ template: "transport" });
  await excel.apply([{ kind: "sheet", name: "Notes" }]);
  for (const { title, sheet: name } of TEMPLATES.slice(1)) {
    await pane.click("New model");
    await pane.click(new RegExp(`^${title}`));
    await excel.pane.getByRole("heading", { name, level: 1 }).waitFor();
    await pane.solve();
    const { names } = await excel.outline();
    const output = (role: string) => names.find((each) => each.name === role && each.scope === name)?.formula;
    expect([title, await excel.get(output("LFP_Status")!)]).toEqual([title, "Optimal"]);
    const objective = output("LFP_Objective");
    if (objective) {
      const shown = Number(Object.values(await pane.figures())[0].replaceAll(",", ""));
      expect(shown / Number(await excel.get(objective))).toBeCloseTo(1, 5);
    }
    if (name === "Sites") expect(excel.fetchedHighs).toBe(true);
    if (name === "Budget") expect(excel.fetchedHighs).toBe(false);
    if (name === "Branches") {
      const [[weakest]] = await pane.table("Scores, weakest first");
      await pane.sees(`${weakest} is measured against`);
      expect((await pane.table("Targets")).map(([measure]) => measure)).toEqual([
        "Staff",
        "Floor area",
        "Accounts",
        "Loans",
      ]);
    }
  }
  expect((await pane.table("Each ratio")).length).toBeGreaterThan(1);

  await pane.choice("Model").selectOption("Product mix: named ranges");
  await pane.sees("Maximise a ratio of 3 variables");
  await pane.loses("Best plan found");
  await excel.select("Transport!A1");
  await pane.sees("Maximise a ratio of 12 variables");
  await excel.select("Notes!A1");
  await pane.click("Set one up for Notes");
  await pane.sees("Use your own figures");
});

test("the transport example takes another size, and a long plan is capped", async () => {
  await excel.open();
  await excel.pane.getByLabel("Sources", { exact: true }).fill("0");
  await pane.click(/^Transport/);
  await pane.sees("The number of sources must be a whole number from 1 to 1000");
  await excel.pane.getByLabel("Sources", { exact: true }).fill("10");
  await excel.pane.getByLabel("Destinations", { exact: true }).fill("20");
  await pane.click(/^Transport/);
  await pane.sees("200 variables under 30 constraints");
  await pane.solve();
  const used = (await excel.read("LFP_Solution")).flat().filter((amount) => amount !== 0).length;
  await pane.sees(`${200 - used} routes are at zero`);
  expect((await pane.table("Plan")).length).toBeLessThan(used);
});

test("a model that crosses to the worker in parcels is solved and explained", async () => {
  await excel.open({ template: "transport", size: { sources: 50, destinations: 80 } });
  expect(await pane.solve()).toBe("Finished. The report is on LFP Results.");
  expect(await excel.get("LFP_Status")).toBe("Optimal");
  await pane.sees("What matters most");
});

test("a ratio with few sure digits is shown with a warning, and no long figure breaks across lines", async () => {
  const rows = [
    [Math.PI, 0, null, 0],
    [1, -1, null, 2],
    [1, -1, ">=", -1 / 3],
    [1e11, "none"],
  ];
  await excel.open(
    sheet(rows, {
      LFP_Numerator: "A1:B1",
      LFP_Denominator: "A2:B2",
      LFP_DenominatorConstant: "D2",
      LFP_Constraints: "A3:B3",
      LFP_Sense: "C3",
      LFP_RHS: "D3",
      LFP_Upper: "A4:B4",
    }),
  );
  await pane.solve();
  await pane.sees("Only the ratio's first 3 digits are sure");
  const lines = await excel.pane
    .getByRole("cell", { name: "100,000,000,000" })
    .first()
    .evaluate((cell) => {
      const text = document.createRange();
      text.selectNodeContents(cell);
      return text.getClientRects().length;
    });
  expect(lines).toBe(1);
  expect(await pane.violations()).toEqual([]);
  expect((await excel.rows("LFP Results")).flat()).toContainEqual(expect.stringContaining("3 digits are sure"));
});
