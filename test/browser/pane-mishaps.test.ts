import { sheet, workshop } from "../sheet/sheets";
import { eventually } from "./support/eventually";
import { Excel } from "./support/excel";
import { Pane } from "./support/pane";
import { useExcel } from "./support/use-excel";

const excel = useExcel();
const pane = new Pane(excel);

const OUTPUTS = { LFP_Solution: "B8:D8", LFP_Objective: "E8", LFP_Status: "F8" };
const BEFORE = [[7, 7, 7, null, null]];
const SOLVED = [[expect.closeTo(1), expect.closeTo(2), 0, expect.closeTo(2), "Optimal"]];

const open = (conditions = {}, cells = {}) =>
  excel.open(workshop({ B8: 7, C8: 7, D8: 7, ...cells }, OUTPUTS), conditions);
const outputs = () => excel.read("Model!B8:F8");
const clickSolve = () => pane.click("Solve");

async function expectFailure(message: RegExp) {
  expect(await pane.ended()).toBe("The solve did not finish.");
  expect(await pane.alert()).toMatch(message);
  expect(await excel.pane.getByText("Best plan found").count()).toBe(0);
  expect(await outputs()).toEqual(BEFORE);
}

async function expectToSolve() {
  await pane.solve();
  expect(await outputs()).toEqual(SOLVED);
}

test("a protected sheet or workbook, or a cell being edited, stops the solve before anything is written", async () => {
  await open();
  await excel.protect("Model");
  await clickSolve();
  await expectFailure(/The sheet Model is protected/);
  await excel.protect("Model", false);

  await excel.protect(null);
  await clickSolve();
  await expectFailure(/structure is protected/);
  await excel.protect(null, false);

  await excel.set({ editingCell: true });
  await clickSolve();
  await expectFailure(/A cell is still being edited/);
  await excel.set({ editingCell: false });
  await expectToSolve();
});

test("whatever happens during a solve, no answer is written for a sheet that has moved on", async () => {
  await open();
  await excel.duringSolve(clickSolve, () => excel.fill("Model!F4", [[2]]));
  await expectFailure(/The model changed while it was being solved/);
  await excel.fill("Model!F4", [[3]]);

  await excel.duringSolve(clickSolve, () => excel.protect("Model"));
  await expectFailure(/The sheet Model is protected/);
});

test("an answer that arrives while a cell is being edited waits, and says why", async () => {
  await open();
  await excel.duringSolve(clickSolve, () => excel.set({ editingCell: true }));
  await pane.sees("The answer is ready, but Excel is busy");
  await excel.set({ editingCell: false });
  await pane.ended();
  expect(await outputs()).toEqual(SOLVED);
});

test("a write that fails halfway is taken back, or else marked as incomplete", async () => {
  await open({ writeFailure: { after: 4, times: 1 } });
  await clickSolve();
  await expectFailure(/could not be written, and your cells are as they were/);
  expect((await excel.rows("LFP Results")).flat()).not.toContain("Optimal");

  await excel.set({ writeFailure: { after: 4, times: 1000 } });
  await pane.solve();
  expect(await pane.alert()).toContain("is not to be relied on");
  expect(await excel.get("Model!F8")).toMatch(/^Incomplete/);
  expect((await excel.rows("LFP Results")).flat()).not.toContain("Optimal");
});

test("a worker that dies, loudly or silently, ends in a message, and the next solve works", async () => {
  await open();
  await excel.duringSolve(clickSolve, () => excel.crashWorkers());
  await expectFailure(/The solver stopped unexpectedly/);

  await excel.duringSolve(clickSolve, async () => {
    await excel.closeWorker();
    await pane.ended();
  });
  await expectFailure(/The solver stopped unexpectedly/);
  await expectToSolve();
});

// Its own session, since the browser logs each failed download as an error, and at a moment of its own.
test("with the connection lost, the answer is still shown and restored, and the missing parts say why", async () => {
  const offline = await new Excel().start();
  const user = new Pane(offline);
  try {
    await offline.open(workshop({ B8: 7, C8: 7, D8: 7 }, OUTPUTS));
    await offline.workerStarted();
    await offline.page.route(`${offline.session.site}**`, (route) => route.abort());
    await user.solve();
    expect(await user.figures()).toMatchObject({ Ratio: "2" });
    await user.sees(/The answer stands.* Check your connection, and try again\.$/);
    await user.sees("This part could not be shown");
    await user.click("Restore previous values");
    await user.sees("The previous values are back");
    expect(await offline.read("Model!B8:F8")).toEqual(BEFORE);
  } finally {
    await offline.session.close();
  }
});

test("a second click on Solve is answered, and starts nothing", async () => {
  await open();
  await excel.duringSolve(clickSolve, async () => {
    await clickSolve();
    await pane.sees("Already working on it");
  });
  await pane.ended();
  expect(await outputs()).toEqual(SOLVED);
  expect(await excel.pane.evaluate(() => performance.getEntriesByName("lfp-read").length)).toBe(1);
});

test("Cancel before any plan leaves the sheet alone", async () => {
  await open();
  await excel.duringSolve(clickSolve, async () => {
    await pane.click("Cancel");
    expect(await pane.ended()).toBe("Cancelled. Nothing was written.");
  });
  expect(await outputs()).toEqual(BEFORE);
  await expectToSolve();
});

/** A market-split model: any plan is easy to find, and proving one best takes hours. */
function endlessModel() {
  const [n, m] = [50, 6];
  let seed = 1;
  const rows = Array.from({ length: m }, () =>
    Array.from({ length: n }, () => (seed = (seed * 48271) % 2147483647) % 100),
  );
  const all = (value: number | string, rest: number | string) => [...Array(n).fill(value), ...Array(m).fill(rest)];
  const half = (row: number[]) => Math.floor(row.reduce((a, b) => a + b) / 2);
  const limits = rows.map((row, i) => [...row, ...rows.map((_, k) => Number(k === i)), "=", half(row)]);
  return sheet([[...all(0, 0), 100], [...all(0, 1), 1], all("binary", "no"), ...limits], {
    LFP_Numerator: "A1:BE1",
    LFP_Denominator: "A2:BE2",
    LFP_Integer: "A3:BD3",
    LFP_Constraints: "A4:BD9",
    LFP_Sense: "BE4:BE9",
    LFP_RHS: "BF4:BF9",
    LFP_Objective: "A11",
    LFP_Status: "B11",
  });
}

test("Cancel stops HiGHS in mid-search, and keeps the best plan so far", async () => {
  await excel.open(endlessModel());
  await clickSolve();
  await pane.sees(/Best ratio so far: .* No plan can beat/);
  await pane.click("Cancel");
  await pane.ended();
  await pane.sees("Stopped early");
  const figures = await pane.figures();
  const [[value, status]] = await excel.read("Model!A11:B11");
  expect([value, status]).toEqual([expect.closeTo(Number(figures["Ratio so far"]), 3), "Stopped"]);
  expect(Number(figures["No plan can beat"])).toBeGreaterThan(Number(value));
});

test("a time limit is kept in the workbook, and stops HiGHS", async () => {
  const limit = pane.choice("Time limit");
  const settings = async () => (await excel.outline()).names.find(({ name }) => name === "LFP_Settings")?.formula;
  await excel.open(endlessModel());
  expect(await limit.inputValue()).toBe("none");
  await limit.selectOption("1 minute");
  await eventually(settings, '"v=1&timeLimit=60"');

  const formula = '"v=1&timeLimit=0.5"';
  await excel.apply([{ kind: "name", name: "LFP_Settings", scope: "Model", formula, hidden: true }]);
  await excel.reloadPane();
  expect(await limit.locator(":checked").innerText()).toBe("0.5 seconds");
  await pane.solve();
  // Whether there is a plan by then depends on the machine.
  await pane.sees("The time limit was reached");
});

test("formulas are replaced only with consent, and Restore brings them back", async () => {
  await open({}, { C8: { formula: "3+4", value: 7 } });
  await clickSolve();
  await pane.sees("Model!C8 holds a formula");
  await pane.click("Keep them");
  expect(await pane.ended()).toBe("Cancelled. Nothing was written.");
  expect(await excel.formula("Model!C8")).toBe("=3+4");

  await clickSolve();
  await pane.click("Replace and solve");
  await pane.ended();
  expect(await outputs()).toEqual(SOLVED);

  await excel.fill("Model!B8", [[99]]);
  await pane.click("Restore previous values");
  await pane.sees("Model!B8 has changed since the answer was written");
  await excel.fill("Model!B8", [[1]]);
  await pane.click("Restore previous values");
  await pane.sees("The previous values are back");
  expect(await outputs()).toEqual(BEFORE);
  expect(await excel.formula("Model!C8")).toBe("=3+4");
});

test("one Ctrl+Z undoes a solve with its explanation", async () => {
  await open({ api: "1.20" });
  await expectToSolve();
  expect((await excel.rows("LFP Results")).flat()).toContain("What matters most");
  await excel.undo();
  expect(await outputs()).toEqual(BEFORE);
  expect((await excel.outline()).sheets.map(({ name }) => name)).toEqual(["Model", "Other"]);
});

test("a result is out of date for as long as its inputs differ, even through a formula", async () => {
  await open({}, { F4: { formula: "Other!A1", value: 3 }, "Other!A1": 3 });
  await expectToSolve();
  await excel.fill("Other!A1", [[2]]);
  await pane.sees("Out of date");
  await excel.fill("Other!A1", [[3]]);
  await pane.loses("Out of date");
  await excel.fill("Model!B2", [["oops"]]);
  await pane.sees("Out of date");
});
