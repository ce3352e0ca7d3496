import { runTask } from "../../../src/fractional/run-task";
import { address } from "../../../src/sheet/area";
import { explanationSections } from "../../../src/sheet/explain/sections";
import { spillSensitivity } from "../../../src/sheet/explain/spill-sensitivity";
import { explanationTopics } from "../../../src/sheet/explain/topics";
import { unitOf } from "../../../src/sheet/explain/words";
import { readCall } from "../../../src/sheet/spill/call";
import { NoOptimum } from "../../../src/sheet/spill/spill";
import { figure } from "../../../src/sheet/wording";
import { writeAnswer } from "../../../src/sheet/write/write-answer";
import { modelOf, network, workshop } from "../sheets";

async function topicsOf(book) {
  const model = await modelOf(book);
  const topics = explanationTopics(model, await runTask(model.task, { explain: true }));
  return Object.fromEntries(topics.map((topic) => [topic.id, topic]));
}

const said = ({ statements }) => statements.map(({ text }) => text);
const cellsOf = ({ statements }) => statements.map(({ area }) => area && address(area));
const findingsOf = async (book) => said((await topicsOf(book)).findings);

describe("with an optimum", () => {
  test("the findings use the sheet's labels and units, and point at their cells", async () => {
    const { findings } = await topicsOf(workshop({ A5: "Labour (hours)" }));
    expect(said(findings)).toEqual([
      "One more unit of Wood raises the ratio by about 0.13. It keeps paying at least until the limit reaches 4.",
      "Profit is 30 in this plan and could be 31, but the ratio would then fall from 2 to 1.94.",
      "One more hour of Labour raises the ratio by about 0.067. It keeps paying at least until the limit reaches 6.",
    ]);
    expect(cellsOf(findings)).toEqual(["Model!F4", undefined, "Model!F5"]);
  });

  test("for a lowest ratio, the best change is the one that lowers it", async () => {
    const book = workshop({ E6: ">=", F6: 5 }, { LFP_Goal: '"min"' });
    expect((await findingsOf(book))[0]).toMatch(/^One less unit of Paint lowers the ratio by about/);
  });

  test("a limit that has less than a unit of room is given a rate, not a promise", async () => {
    expect((await findingsOf(workshop({ F4: 3.5 })))[0]).toMatch(
      /^Raising the limit of Wood raises the ratio by about .* per unit\./,
    );
  });

  test("a tie is reported, with how the other plan differs", async () => {
    const book = workshop({ D2: 9, D3: 3, D4: 1, D5: 1, D6: 3 });
    expect(await findingsOf(book)).toContainEqual(expect.stringMatching(/^Other plans tie .* instead of/));
  });

  test("a linear objective is spoken of by name, with nothing to trade off", async () => {
    const topics = await topicsOf(workshop({ B3: 0, C3: 0, D3: 0, F3: 1 }));
    expect(said(topics.findings)[0]).toMatch(/^One more unit of Wood raises Profit by about 9\./);
    expect(Object.keys(topics)).toEqual(["findings", "constraints", "variables"]);
  });

  test("the transport plan stands beside the most profitable and the cheapest", async () => {
    const { plans, findings } = await topicsOf(network());
    expect(plans.table.header).toEqual(["Plan", "Best ratio", "Largest Profit", "Smallest Cost"]);
    expect(plans.table.rows.slice(1, 3).map((row) => row.cells)).toEqual([
      ["Profit", 705, 735, 535],
      ["Cost", 1205, 1280, 1020],
    ]);
    expect(said(findings)[0]).toMatch(/^One less unit of demand at Town 3 raises the ratio/);
  });

  test("the results sheet gets a chart of the curve, with the tangent from the origin", async () => {
    const book = network();
    const model = await modelOf(book);
    const answer = await runTask(model.task, { explain: true });
    const { resultsSheet } = await writeAnswer(book, model, answer, { sections: explanationSections(model, answer) });
    const [{ title, series }] = book.charts(resultsSheet);
    const [curve, tangent] = series.map(({ x, y }) => [x, y].map((area) => book.range(address(area)).flat()));
    expect(title).toBe("Profit against Cost");
    expect(curve.map((values) => values.slice(0, 4))).toEqual([
      [1020, 1030, 1205, 1280],
      [535, 555, 705, 735],
    ]);
    expect(tangent).toEqual([
      [0, 1205],
      [0, 705],
    ]);
  });
});

describe("with none", () => {
  test("a conflict is a sentence, and a list of cells", async () => {
    const { findings, conflict } = await topicsOf(workshop({ F4: -1 }));
    expect(said(findings)).toEqual([
      "These four cannot all hold: Wood ≤ -1, Chairs ≥ 0, Tables ≥ 0 and Desks ≥ 0. Relax one of them.",
      "The smallest change that allows a plan is to raise Wood from -1 to 0.",
    ]);
    expect(cellsOf(conflict)).toEqual(["Model!F4", "Model!B2", "Model!C2", "Model!D2"]);
  });

  test.each([
    [
      "short supply",
      network({ F9: 30 }),
      "Demand exceeds supply by 10: the destinations need 125, and the sources have 115.",
    ],
    [
      "no limit",
      workshop({ D3: 0, D4: 0, D5: 0, D6: 0 }),
      "Desks can grow without limit. That raises the ratio without end.",
    ],
    ["a ratio never reached", workshop({ D2: 40, D4: 0, D5: 0, D6: 0 }), "ever closer to 20, but never there."],
    ["no fixed cost", workshop({ F3: 0 }), "Cost can shrink to zero while Profit does not"],
    ["a cost of both signs", workshop({ D3: -20 }), "Cost is 16 in one plan and -13 in another."],
    ["no cost at all", workshop({ B3: 0, C3: 0, D3: 0, F3: 0 }), "Cost is zero in every plan"],
  ])("%s", async (_, book, words) => {
    expect((await findingsOf(book))[0]).toContain(words);
  });

  test("the constraint to add is given as a row, without the denominator's constant", async () => {
    expect((await findingsOf(workshop({ D3: -20 })))[1]).toMatch(
      /^Add the constraint Cost ≥ 0\.1, .* the limit -6\.9\./,
    );
  });
});

describe("LFP.SENSITIVITY", () => {
  const spill = async (...args) => {
    const call = await readCall("ratio", args);
    return spillSensitivity(call, await runTask(call.model.task, { explain: true }));
  };
  const model = [
    [[8, 9, 4, 4]],
    [[2, 3, 2, 7]],
    [
      [1, 1, 2],
      [2, 1, 4],
    ],
    [["<="], ["<="]],
  ];

  test("spills both tables as one rectangle", async () => {
    const rows = await spill(...model, [[3], [4]]);
    expect(rows.map((row) => row.length)).toEqual(Array(8).fill(9));
    expect(rows[2].slice(1, 8)).toEqual([4, 4, 0, "yes", expect.closeTo(1 / 15), expect.closeTo(3), expect.closeTo(6)]);
    expect(rows[7].slice(1, 6)).toEqual([0, expect.closeTo(-8 / 15), 4, "no limit", expect.closeTo(12)]);
  });

  test("gives the reason when there are no prices", async () => {
    await expect(spill(...model, [[-3], [4]])).rejects.toThrow(NoOptimum);
    await expect(spill(...model, [[3], [4]], null, null, null, null, "yes")).rejects.toThrow("whole numbers");
  });

  test("caps a long table, keeps the variables that are in the plan, and says so", async () => {
    const profits = Array.from({ length: 1200 }, (_, j) => j);
    const ones = profits.map(() => 1);
    const rows = await spill([profits], [[...ones, 5]], [ones], "<=", 10);
    expect(rows[4].slice(0, 2)).toEqual(["x1200", 10]);
    expect(rows.at(-1).slice(0, 2)).toEqual(["Note", "Only 1,000 of 1,200 rows are shown, those in the plan first."]);
  });
});

test.each([
  ["Labour hours", "hour of Labour"],
  ["Steel, in tonnes", "tonne of Steel"],
  ["Flour (kg)", "kg of Flour"],
  ["Oven (h)", "hour of Oven"],
  ["Line H", "unit of Line H"],
  ["Night shift", "unit of Night shift"],
  ["Output per kWh", "unit of Output per kWh"],
  ["Hours", "unit of Hours"],
])("a limit called %s counts in each %s", (label, unit) => {
  expect(unitOf(label)).toBe(unit);
});

test("figures keep every whole digit, and tiny ones stay short", () => {
  expect([1234567.8, 0.0666667, 2e-9, -0].map((value) => figure(value, 2))).toEqual([
    "1,234,568",
    "0.067",
    "2e-9",
    "0",
  ]);
});
