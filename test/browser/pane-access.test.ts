import { sheet, workshop, WORKSHOP_ROWS } from "../sheet/sheets";
import { eventually } from "./support/eventually";
import { Pane } from "./support/pane";
import { useExcel } from "./support/use-excel";

const excel = useExcel();
const pane = new Pane(excel);

const THEMES = ["dark", "high-contrast", "light"] as const;
const BACKGROUNDS = { light: "rgb(255, 255, 255)", dark: "rgb(41, 41, 41)", "high-contrast": "rgb(0, 0, 0)" };

async function expectAccessible(view: string) {
  for (const theme of THEMES) {
    await excel.set({ theme });
    await excel.pane.waitForFunction(
      (colour) => getComputedStyle(document.querySelector("#pane > *")!).backgroundColor === colour,
      BACKGROUNDS[theme],
    );
    expect({ view, theme, violations: await pane.violations() }).toEqual({ view, theme, violations: [] });
  }
  const solve = (await pane.button("Solve").boundingBox())!;
  expect(solve.y + solve.height).toBeLessThan(excel.page.viewportSize()!.height);
}

test("the ways to a model are accessible in every theme", async () => {
  await excel.open(sheet(WORKSHOP_ROWS));
  await pane.sees("Use your own figures");
  await expectAccessible("start");
  await pane.click(/^Use my formulas/);
  await pane.sees("Objective cell");
  await expectAccessible("formulas");
  await pane.click("Back");
  await pane.click(/^Detect model/);
  await pane.sees("Is this your model?");
  await expectAccessible("detect");
  await pane.click("Pick ranges");
  await pane.pick("Top of the ratio", "B2:D2");
  await pane.pick("Senses", "B4:B6");
  await pane.sees("Type <=, >= or =");
  await pane.click("More inputs (optional)");
  await expectAccessible("pick");
  await pane.click("Back");
  await pane.sees("to put right");
  await expectAccessible("faults");
});

test("each step of a solve is accessible in every theme, with no mathematics outside the method and the log", async () => {
  await excel.open(workshop({ B8: { formula: "0", value: 0 } }, { LFP_Solution: "B8:D8" }));
  await pane.click("Solve");
  await pane.sees("Replace formulas?");
  await expectAccessible("consent");
  await excel.duringSolve(
    () => pane.click("Replace and solve"),
    () => expectAccessible("solving"),
  );
  await pane.ended();
  await pane.sees("What matters most");
  const words = await excel.pane.locator("main").innerText();
  const method = await pane.choice("Method").innerText();
  expect(words.replace(method, "")).not.toMatch(/Dinkelbach|Charnes|simplex|pivot|λ|numerator|denominator|dual/i);

  await pane.click("Log");
  await excel.fill("Model!F4", [[2]]);
  await pane.sees("Out of date");
  await expectAccessible("result");
});

test("scores, and a model with no plan, are accessible in every theme", async () => {
  await excel.open({ template: "branches" });
  await pane.solve();
  await pane.sees("Peers and targets");
  await expectAccessible("scores");
  await excel.open(workshop({ E6: ">=", F6: 900 }));
  await pane.solve();
  await pane.sees("cannot");
  await expectAccessible("infeasible");
});

test("the keyboard alone inserts, changes, solves and restores a model, and never loses its place", async () => {
  await excel.open();
  const { keyboard } = excel.page;
  const focused = () =>
    excel.pane.evaluate(() => {
      const element = document.activeElement as HTMLInputElement;
      return element === document.body
        ? ""
        : (element.ariaLabel ?? element.labels?.[0]?.innerText ?? element.innerText);
    });
  async function reach(name: RegExp, key = "Tab") {
    for (let presses = 0; !name.test(await focused()); presses++) {
      if (presses > 60) throw new Error(`The keyboard does not reach ${name}.`);
      await keyboard.press(key);
    }
  }

  // In Excel, F6 leads into the pane.
  await excel.pane.getByRole("heading", { name: "Get started" }).focus();
  await reach(/^Product mix/);
  await keyboard.press("Enter");
  await pane.sees("Maximise a ratio of 3 variables");
  await eventually(focused, "Product mix");
  await reach(/^Goal/);
  await keyboard.press("ArrowDown");
  await pane.sees("Minimise a ratio");
  await reach(/^Solve/);
  await keyboard.press("Space");
  await pane.ended();
  expect(await excel.get("LFP_Objective")).toBeCloseTo(4 / 7, 12);

  await reach(/^Restore/, "Shift+Tab");
  await keyboard.press("Enter");
  await pane.sees("The previous values are back");
  await eventually(focused, "Solve");
  expect(await excel.get("LFP_Objective")).toBeNull();
});

test("a click counts though the pane moves under the pointer, but not if the pointer is dragged away", async () => {
  await excel.open(
    sheet(WORKSHOP_ROWS, {
      LFP_Numerator: "B2:D2",
      LFP_Denominator: "B3:D3",
      LFP_Constraints: "B4:D6",
      LFP_Sense: "E4:E6",
    }),
  );
  await pane.click("Edit model");
  const { mouse } = excel.page;
  const more = pane.button("More inputs (optional)");
  await pane.box("Limits").fill("F4:F6");
  await more.hover();
  const before = (await more.boundingBox())!;
  // Leaving the box saves it, and that brings in the verdict above the button.
  await mouse.down();
  await pane.sees("Understood");
  expect((await more.boundingBox())!.y).toBeGreaterThan(before.y + before.height / 2);
  await mouse.up();
  await pane.box("Fixed amount on top").waitFor();

  await pane.button("Solve").hover();
  await mouse.down();
  await mouse.move(before.x + 10, 200, { steps: 2 });
  await mouse.up();
  expect(await excel.pane.getByRole("heading", { level: 1 }).innerText()).toBe("Pick ranges: Model");
});
