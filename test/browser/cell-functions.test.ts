import type { Preview } from "../../preview/page/preview";
import { sheet, WORKSHOP_ROWS } from "../sheet/sheets";
import { useExcel } from "./support/use-excel";

declare const preview: Preview;

const excel = useExcel();

const _ = null;
const near = (value: number) => expect.closeTo(value, 9);

// The constants stand at the end of their rows.
const ROWS = [WORKSHOP_ROWS[0], ["Profit", 8, 9, 4, 4], ["Cost", 2, 3, 2, 7], ...WORKSHOP_ROWS.slice(3)];
const MODEL = "B2:E2,B3:E3,B4:D6,E4:E6,F4:F6";
const values = async (at: string) => (await excel.read(at)).map(([, value]) => value);

test("a typed =LFP.SOLVE spills the answer, and follows a change of an input", async () => {
  await excel.open(sheet(ROWS));
  await excel.type("H1", `=LFP.SOLVE(${MODEL})`);
  expect(await values("H1:I5")).toEqual(["Optimal", near(2), near(1), near(2), 0]);
  expect((await excel.read("H1:H5")).flat()).toEqual(["Status", "Ratio", "x1", "x2", "x3"]);
  await excel.fill("F5", [[6]]);
  expect(await values("H1:I5")).toEqual(["Optimal", near(28 / 13), near(3), 0, 0]);

  await excel.fill("E6", [[">=", 900]]);
  expect(await values("H1:I3")).toEqual(["Infeasible", expect.stringContaining("No plan meets"), _]);
  expect(excel.fetchedHighs).toBe(false);
});

test("the functions of one model share one solve", async () => {
  await excel.open(sheet(ROWS));
  await excel.pane.evaluate(() => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (message, ...rest) {
      if (message.path?.[0] === "solve") performance.mark("solve");
      Reflect.apply(post, this, [message, ...rest]);
    };
  });
  const call = (name: string) => `=LFP.${name}(${MODEL},"max","dinkelbach")`;
  await excel.fill("H1", [[call("RATIO")], [call("PLAN")], [call("LOG")]]);
  expect(await excel.read("H1:J2")).toEqual([
    [near(2), _, _],
    [near(1), near(2), 0],
  ]);
  expect((await excel.read("H3:Q12")).flat()).toContain("F(λ)");
  await excel.fill("A20", [[call("SENSITIVITY")]]);
  expect((await excel.read("A20:J23")).flat()).toContainEqual(near(1 / 15));
  expect(await excel.pane.evaluate(() => performance.getEntriesByName("solve").length)).toBe(1);
});

test("bounds, whole numbers and a goal are taken from their arguments", async () => {
  await excel.open(sheet([...ROWS, [_, "none", 1.5, "none"]]));
  await excel.fill("H1", [
    [`=LFP.PLAN(${MODEL},,,,B7:D7)`],
    [`=LFP.PLAN(${MODEL},,,,B7:D7,"yes")`],
    [`=LFP.RATIO(${MODEL},"min")`],
  ]);
  expect(await excel.read("H1:J3")).toEqual([
    [near(1.25), near(1.5), 0],
    [2, 0, 0],
    [near(4 / 7), _, _],
  ]);
});

test("LFP.TRANSPORT spills the shipping table, and LFP.EFFICIENCY the scores", async () => {
  await excel.open({ template: "transport" });
  await excel.fill("H1", [["=LFP.TRANSPORT(B11:E13, B16:E18, F16:F18, B19:E19)"]]);
  expect(await excel.read("H1:K3")).toEqual([
    [0, 5, 30, 0],
    [20, 0, 0, 30],
    [25, 15, 0, 0],
  ]);
  await excel.open({ template: "branches" });
  await excel.fill("H11", [["=LFP.EFFICIENCY(B11:C20, D11:E20)"]]);
  const rows = await excel.read("H11:M20");
  expect(rows[0]).toEqual([near(1), expect.any(String), ...[18, 420, 5400, 610].map(near)]);
  expect(rows[9][0]).toBeCloseTo(0.7084, 4);
});

test("bad input is #VALUE! and no optimum is #N/A, each with its reason", async () => {
  await excel.open(sheet(ROWS).set({ C5: "lots" }), { culture: { decimal: ",", thousands: "." } });
  await excel.fill("H1", [[`=LFP.RATIO(${MODEL})`]]);
  expect(await excel.get("H1")).toEqual({ error: "#VALUE!" });
  expect(await excel.message("H1")).toMatch(/^Model!C5.*"lots"/);

  await excel.fill("C5", [["=1/0"]]);
  expect(await excel.message("H1")).toMatch(/^Model!C5.*#DIV\/0!/);

  await excel.fill("C5", [["'1,000"]]);
  expect(await excel.get("H1")).toEqual(near(2));

  await excel.fill("E6", [[">=", 900]]);
  expect(await excel.get("H1")).toEqual({ error: "#N/A" });
  expect(await excel.message("H1")).toContain("No plan meets");
});

test("an edit cancels the call that it overtakes, and a dead worker is #N/A", async () => {
  await excel.open(sheet(ROWS));
  await excel.duringSolve(
    () => excel.fill("H1", [[`=LFP.RATIO(${MODEL})`]]),
    async () => {
      await excel.fill("F5", [[6]]);
      await excel.page.waitForFunction(() => preview.functions.cancelled.length > 0);
    },
  );
  expect(await excel.get("H1")).toEqual(near(28 / 13));

  await excel.duringSolve(
    () => excel.fill("F5", [[5]]),
    () => excel.crashWorkers(),
  );
  expect(await excel.get("H1")).toEqual({ error: "#N/A" });
  expect(await excel.message("H1")).toContain("The solver stopped unexpectedly");
});
