import { showProgress } from "../../src/cli/progress";
import { near } from "../support/near";
import { set, useFolder, workbookOf, WORKSHOP_CSV, workshopOn } from "./lfp";

const { lfp, put, list, get } = useFolder();
const jsonOf = async (line, terminal) => JSON.parse((await lfp(`${line} --json`, terminal)).out);
test("the answer is printed in the sheet's labels, with the log only for a named method", async () => {
  put("a.xlsx", await workbookOf(...workshopOn("Model")));
  const { code, out, err } = await lfp("solve @a.xlsx");
  expect([code, err]).toEqual([0, ""]);
  expect(out).toMatch(/^Maximise a ratio of 3 variables under 3 constraints.\nOptimal/);
  expect(out).toMatch(/Chairs +1\n +Tables +2\n +Desks +0/);
  expect(out).toMatch(/Paint +11 +<= +15 +4/);
  expect(out).not.toMatch(/Iteration log|Shadow price/);
  expect((await lfp("solve @a.xlsx --method Charnes-Cooper --explain")).out).toMatch(
    /Shadow price.*log: Charnes-Cooper/s,
  );
});

test("the method and time limit saved by the pane apply, unless an option says otherwise", async () => {
  const name = (spelling, text) => ({
    kind: "name",
    name: spelling,
    scope: "Model",
    formula: `"${text}"`,
    hidden: true,
  });
  const saved = [...workshopOn("Model"), name("LFP_Settings", "v=1&method=charnes-cooper&timeLimit=1e-9")];
  put("a.xlsx", await workbookOf(...saved));
  expect(await jsonOf("solve @a.xlsx")).toMatchObject({ status: "optimal", method: "charnes-cooper" });
  expect(await jsonOf("solve @a.xlsx --method auto")).toMatchObject({ status: "optimal", method: "dinkelbach" });

  put("whole.xlsx", await workbookOf(...saved, name("LFP_Integer", "yes")));
  expect(await jsonOf("solve @whole.xlsx")).toMatchObject({ status: "stopped", reason: "time-limit" });
  expect(await jsonOf("solve @whole.xlsx --time-limit 600")).toMatchObject({ status: "optimal" });
});

test("no optimum is exit code 1, and --explain names the cause", async () => {
  put("a.xlsx", await workbookOf(...workshopOn("Model"), set("E6", ">="), set("F6", 900)));
  expect(await lfp("solve @a.xlsx")).toMatchObject({ code: 1, out: expect.stringContaining("Add --explain") });
  expect((await lfp("solve @a.xlsx --explain")).out).toMatch(/Paint.*900/);
  expect((await jsonOf("solve @a.xlsx --explain")).conflict.constraints).toContain(2);
});

test("a formula with no saved value is refused by its address", async () => {
  put("a.xlsx", await workbookOf(...workshopOn("Model"), set("C5", { formula: "2-1" })));
  expect(await lfp("solve @a.xlsx --json")).toEqual({ code: 2, out: "", err: expect.stringMatching(/Model!C5.*save/) });
});

test("of several models the active sheet's is taken, and --sheet takes another", async () => {
  const second = [...workshopOn("Other"), set("F2", 19, "Other"), { kind: "activate", sheet: "Other" }];
  put("a.xlsx", await workbookOf(...workshopOn("Model"), ...second));
  expect((await lfp("solve @a.xlsx")).out).toContain("Took the model on Other. --sheet chooses another: Model.");
  expect((await jsonOf("solve @a.xlsx --sheet model")).value).toBeCloseTo(2, 9);
  expect(await lfp("solve @a.xlsx --sheet None")).toMatchObject({
    code: 2,
    err: expect.stringMatching(/Model.*Other/),
  });
});

test("what detection took goes to standard error under --json, and --swap turns it over", async () => {
  put("mix.csv", WORKSHOP_CSV);
  const { out, err } = await lfp("solve @mix.csv --json");
  expect(JSON.parse(out).value).toBeCloseTo(2, 9);
  expect(err).toContain("Profit, mix!B2:D2");
  expect((await jsonOf("solve @mix.csv --swap")).value).toBeCloseTo(7 / 4, 9);
});

describe("JSON", () => {
  const ratio = (top, bottom) => ({
    numerator: { coefficients: top },
    denominator: { coefficients: bottom, constant: 4 },
  });
  const region = { goal: "max", constraints: [{ coefficients: [2, 1], sense: "<=", rhs: 3.5 }] };
  const whole = {
    ...region,
    ...ratio([3, 2], [1, 1]),
    variables: [{ integer: true }, { name: "Vans", integer: true }],
  };

  test.each([
    ["whole numbers", whole, { value: near(6 / 7), x: [0, 3] }, /Vans +3/],
    [
      "several ratios",
      { ...region, ratios: [ratio([1, 0], [0, 0]), ratio([0, 1], [0, 0])] },
      { value: near(3.5 / 12) },
      /Ratio 2/,
    ],
    ["efficiency", { inputs: [[1], [4]], outputs: [[1], [2]] }, { scores: [near(1), near(0.5)] }, /Unit 2 +0.5/],
    [
      "variable returns",
      { inputs: [[1], [4]], outputs: [[1], [2]], returns: "variable" },
      { scores: [near(1), near(1)] },
      /Unit 2 +1/,
    ],
  ])("%s", async (_, problem, answer, text) => {
    put("p.json", Buffer.from(`\ufeff${JSON.stringify(problem)}`, "utf16le"));
    expect(await jsonOf("solve @p.json")).toMatchObject({ status: "optimal", ...answer });
    expect((await lfp("solve @p.json")).out).toMatch(text);
  });

  test.each([
    ["{", "not valid JSON"],
    ["null", "problem must be an object"],
    [JSON.stringify({ ...whole, goal: "most" }), "goal must be"],
  ])("%s is bad input", async (text, message) => {
    put("p.json", text);
    expect(await lfp("solve @p.json")).toEqual({ code: 2, out: "", err: expect.stringContaining(message) });
  });
});

test("Ctrl+C still gives a result, and then means quit again", async () => {
  put("mix.csv", WORKSHOP_CSV);
  const stopListening = jest.fn();
  const onInterrupt = (listener) => (listener(), stopListening);
  expect(await jsonOf("solve @mix.csv", { onInterrupt })).toMatchObject({ status: "stopped", reason: "cancelled" });
  expect(stopListening).toHaveBeenCalledTimes(1);
});

test("progress shows only once a solve has taken a while", () => {
  jest.useFakeTimers();
  const status = jest.fn();
  const onProgress = showProgress({ status });
  onProgress({ step: 1, pivots: 5 });
  jest.advanceTimersByTime(2000);
  onProgress({ step: 2, pivots: 9, value: 0.5, bound: 2 / 3 });
  jest.useRealTimers();
  expect(status.mock.calls).toEqual([["Solving for 2 s, best ratio 0.5, bound 0.6666667. Ctrl+C stops."]]);
});

test("export writes LP or MPS by the file's name", async () => {
  put("mix.csv", WORKSHOP_CSV);
  expect((await lfp("export @mix.csv")).out).toMatch(/^Maximize.*^End$/ims);
  await lfp("export @mix.csv --out @mix.MPS");
  expect(String(get("mix.MPS"))).toMatch(/^ROWS.*^ENDATA/ms);
});

test.each([
  ["slove a.xlsx", 'no command "slove"'],
  ["solve", "Name a file"],
  ["solve my book.xlsx", "one word too many"],
  ["solve a.xlsx --size 2x2", "no option --size"],
  ["solve a.xlsx --out --json", "--out needs a value"],
  ["solve a.xlsx --replace-formulas=no", "takes no value"],
  ["solve a.xlsx --method simplex", "auto, charnes-cooper, dinkelbach"],
  ["solve a.xlsx --time-limit soon", "number of seconds"],
  ["solve @none.xlsx", "no such file"],
  ["solve @", "it is a folder"],
  ["export a.xlsx --out @a.txt", ".lp or .mps"],
  ["template none", "Choose from transport"],
  ["template budget --size 2x2 --out @a.xlsx", "one size"],
  ["template budget --out @a.csv", "must end in .xlsx"],
])("lfp %s is refused", async (line, message) => {
  expect(await lfp(line)).toEqual({ code: 2, out: "", err: expect.stringContaining(message) });
  expect(list()).toEqual([]);
});
