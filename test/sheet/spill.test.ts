import { runTask } from "../../src/fractional/run-task";
import { readCall } from "../../src/sheet/spill/call";
import { NoOptimum, spillEfficiency, spillLog, spillPlan, spillRatio, spillSolve } from "../../src/sheet/spill/spill";
import { near } from "../support/near";

const column = (...cells: unknown[]) => cells.map((cell) => [cell]);

function args(changes = {}) {
  const given = {
    numerator: [[8, 9, 4, 4]],
    denominator: [[2, 3, 2, 7]],
    constraints: [
      [1, 1, 2],
      [2, 1, 4],
      [5, 3, 1],
    ],
    sense: column("<=", "<=", "<="),
    rhs: column(3, 4, 15),
    goal: null,
    method: null,
    lower: null,
    upper: null,
    integer: null,
  };
  return Object.values({ ...given, ...changes });
}

const taskOf = async (given: unknown[]) => (await readCall("ratio", given)).model.task;

async function spilled(spill, given: unknown[], kind: "ratio" | "transport" | "efficiency" = "ratio") {
  const call = await readCall(kind, given);
  return spill(call, await runTask(call.model.task, { method: call.method }));
}

test("SOLVE spills the status, the ratio and a row for each variable", async () => {
  const numerator = [
    ["", "Chairs", "Tables", "Desks", ""],
    ["Profit", 8, 9, 4, 4],
  ];
  expect(await spilled(spillSolve, args({ numerator }))).toEqual([
    ["Status", "Optimal"],
    ["Ratio", expect.closeTo(2)],
    ["Chairs", expect.closeTo(1)],
    ["Tables", expect.closeTo(2)],
    ["Desks", 0],
  ]);
});

test("with no optimum, SOLVE gives the reason and the others have no number", async () => {
  const infeasible = args({ sense: column("<=", "<=", ">="), rhs: column(3, 4, 900) });
  expect(await spilled(spillSolve, infeasible)).toEqual([
    ["Status", "Infeasible"],
    ["Reason", expect.any(String)],
  ]);
  for (const spill of [spillRatio, spillPlan]) await expect(spilled(spill, infeasible)).rejects.toThrow(NoOptimum);
});

test("PLAN has the shape of the numerator", async () => {
  expect(await spilled(spillPlan, args())).toEqual([near([1, 2, 0])]);
  expect(await spilled(spillPlan, args({ numerator: column(8, 9, 4, 4) }))).toEqual(column(...near([1, 2, 0])));
});

test("the goal and the method are words, and one sense stands for all", async () => {
  expect(await spilled(spillRatio, args({ goal: "Minimise", sense: "<=" }))).toEqual([near([4 / 7])]);
  const log = await spilled(spillLog, args({ method: [["Charnes Cooper"]] }));
  expect([log[0][0], new Set(log.map((row) => row.length)).size, log.flat().includes(null)]).toEqual([
    "Linear analogue",
    1,
    false,
  ]);
  expect((await spilled(spillLog, args({ method: "dinkelbach" })))[0].slice(0, 3)).toEqual(["k", "λ", "F(λ)"]);
});

test("whole numbers and several ratios are read as from a sheet", async () => {
  expect(await taskOf(args({ integer: [[true, 0, "binary"]] }))).toMatchObject({
    problem: { variables: [{ integer: true }, {}, { integer: true, upper: 1 }] },
  });
  const several = args({
    numerator: [
      [8, 9, 4],
      [1, 2, 3],
    ],
    denominator: [
      [2, 3, 2, 7],
      [1, 1, 1, 1],
    ],
  });
  expect(await taskOf(several)).toMatchObject({ kind: "max-min", problem: { ratios: [{}, {}] } });
});

test.each([0, "", null])("spare rows and options that arrive as %j are blank", async (blank) => {
  const spare = args({
    constraints: [
      [1, 1, 2],
      [blank, blank, blank],
      [2, 1, 4],
      [5, 3, 1],
      [blank, blank, blank],
    ],
    sense: column("<=", blank, "<=", "<=", "<="),
    rhs: column(3, blank, 4, 15, blank),
    goal: [[blank]],
    method: [[blank]],
  });
  expect(await taskOf(spare)).toEqual(await taskOf(args()));
});

test("an upper bound of zero, which may have been a blank, is pointed out", async () => {
  const rows = await spilled(spillSolve, args({ upper: [[0, "none", 5]] }));
  expect(rows.at(-1)).toEqual(["Note", expect.stringMatching(/Held at zero.*x1\..*"none"/)]);
});

test("a fault names the cell if its address is known, and else its position", async () => {
  const bad = args({
    constraints: [
      [1, 1, 2],
      [2, "tbd", 4],
      [5, 3, 1],
    ],
    rhs: column(3, 4, { code: "#N/A" }),
  });
  await expect(readCall("ratio", bad)).rejects.toThrow(/Row 2, column 2 of constraints.*\nItem 3 of rhs.*#N\/A/);
  const addresses = ["", undefined, "[Book1]My plan!B4:D6", "", "'My plan'!F4:F6"];
  await expect(readCall("ratio", bad, { addresses })).rejects.toThrow(/'My plan'!C5.*\n'My plan'!F6/);
  await expect(readCall("ratio", args({ method: "fast" }))).rejects.toThrow('The value of method holds "fast"');
  await expect(readCall("ratio", args({ denominator: null }))).rejects.toThrow("Nothing was given for denominator");
  await expect(readCall("ratio", args({ rhs: null }))).rejects.toThrow("rhs is not defined");
});

test("TRANSPORT spills the shipping table", async () => {
  const profit = [
    [5, 4, 4, 3],
    [6, 2, 3, 4],
    [10, 5, 6, 2],
  ];
  const cost = [
    [8, 6, 10, 9],
    [9, 12, 13, 7],
    [14, 9, 16, 5],
  ];
  const table = await spilled(spillPlan, [profit, cost, column(35, 50, 40), [[45, 20, 30, 30]], null], "transport");
  expect(table).toEqual(
    [
      [0, 5, 30, 0],
      [20, 0, 0, 30],
      [25, 15, 0, 0],
    ].map(near),
  );
});

test("EFFICIENCY spills each unit's score, peers and targets", async () => {
  const given = [
    [
      ["Leeds", 2],
      ["York", 4],
    ],
    column(10, 10),
    null,
    null,
  ];
  expect(await spilled(spillEfficiency, given, "efficiency")).toEqual([
    [1, "Leeds (1)", ...near([2, 10])],
    [expect.closeTo(0.5), "Leeds (1)", ...near([2, 10])],
  ]);
});

test("SOLVE notes a ratio that has few sure digits", async () => {
  const given = args({
    numerator: [[Math.PI, 0, 0]],
    denominator: [[1, -1, 2]],
    constraints: [[1, -1]],
    sense: column(">="),
    rhs: column(-1 / 3),
    upper: [[1e11, "none"]],
  });
  expect((await spilled(spillSolve, given)).at(-1)).toEqual([
    "Note",
    expect.stringContaining("first 3 digits are sure"),
  ]);
});
