import { runTask } from "../../src/fractional/run-task";
import { parseArea } from "../../src/sheet/reference";
import { checkWrite } from "../../src/sheet/write/check";
import { restore } from "../../src/sheet/write/restore";
import { checkUnchanged, sameModel, touchesInputs } from "../../src/sheet/write/unchanged";
import { writeAnswer, writeExplanation } from "../../src/sheet/write/write-answer";
import { MemoryWorkbook } from "../support/memory-workbook";
import { near } from "../support/near";
import { WORKSHOP_NAMES, WORKSHOP_ROWS, modelOf, network, sheet, workshop } from "./sheets";

const RESULTS = "LFP Results";
const OUTPUTS = { LFP_Solution: "B8:D8", LFP_Objective: "B9", LFP_Status: "B10" };
const SOURCE = { kind: "names", sheet: "Model" } as const;
async function solved(book, { method = "dinkelbach", ...options }: Record<string, unknown> = {}) {
  const model = await modelOf(book);
  return writeAnswer(book, model, await runTask(model.task, { method }), options);
}

const rowOf = (book, label: string, name = RESULTS) => book.rows(name).find((row) => row[0] === label);

describe("an answer", () => {
  test("goes to the output names and to a report, in one step", async () => {
    const book = workshop({}, OUTPUTS);
    await solved(book);
    expect(book.range("B8:D8")[0]).toEqual(near([1, 2, 0]));
    expect([book.get("B9"), book.get("B10")]).toEqual([expect.closeTo(2), "Optimal"]);
    expect(rowOf(book, "Status")).toEqual(["Status", "Optimal"]);
    expect(["Ratio", "Profit", "Cost", "Tables"].map((label) => rowOf(book, label)[1])).toEqual(near([2, 30, 15, 2]));
    expect(rowOf(book, "Paint")).toEqual(["Paint", expect.closeTo(11), "<=", 15, expect.closeTo(4)]);
    expect(rowOf(book, "k")).toEqual(["k", "λ", "F(λ)", "P", "D", "Pivots", "Chairs", "Tables", "Desks"]);
    expect(book.calls.filter((call) => call === "apply")).toHaveLength(1);
  });

  test("by Charnes-Cooper shows the analogue and t*", async () => {
    const book = workshop();
    await solved(book, { method: "charnes-cooper" });
    expect(rowOf(book, "L")).toEqual(["L", 4, 8, 9, 4]);
    expect(["t0", "t1", "t2", "t3", "L(t*)"].map((label) => rowOf(book, label)[1])).toEqual(
      near([1 / 15, 1 / 15, 2 / 15, 0, 2]),
    );
  });

  test("to a transport model is a shipping table", async () => {
    const book = network(
      { A12: "Ship", B12: "Town 1", C12: "Town 2", A13: "Plant 1", A14: "Plant 2" },
      { LFP_Solution: "A12:E15" },
    );
    await solved(book);
    expect(book.range("B13:E15")).toEqual(
      [
        [0, 5, 30, 0],
        [20, 0, 0, 30],
        [25, 15, 0, 0],
      ].map(near),
    );
    expect(book.get("A13")).toBe("Plant 1");
    expect(rowOf(book, "Plant 2")).toEqual(["Plant 2", ...near([20, 0, 0, 30, 50])]);
  });

  test("to several ratios lists each", async () => {
    const rows = [
      ["North", 1, 0],
      ["South", 0, 1],
      ["North", 0, 0, 2],
      ["South", 0, 0, 6],
      ["Stock", 1, 1, "<=", 4],
    ];
    const names = {
      LFP_Numerator: "B1:C2",
      LFP_Denominator: "B3:D4",
      LFP_Constraints: "B5:C5",
      LFP_Sense: "D5",
      LFP_RHS: "E5",
    };
    const book = sheet(rows, names);
    await solved(book);
    expect(rowOf(book, "South")).toEqual(["South", ...near([0.5, 3, 6])]);
  });

  test("to an efficiency table gives scores, peers and targets", async () => {
    const rows = [
      ["Branch", "Staff", "Loans", "Score"],
      ["Leeds", 2, 10],
      ["York", 4, 10],
    ];
    const book = sheet(rows, { LFP_Inputs: "B2:B3", LFP_Outputs: "C2:C3", LFP_Solution: "D:D" });
    await solved(book);
    expect(book.range("D1:D3").flat()).toEqual(["Score", ...near([1, 0.5])]);
    expect(book.rows(RESULTS).filter(([label]) => label === "York")).toEqual([
      ["York", expect.closeTo(0.5), "Leeds (1)"],
      ["York", ...near([2, 10])],
    ]);
  });

  test("leaves labels in the output ranges alone, and keeps labels as text", async () => {
    const book = workshop({ A8: "Plan", A10: "Status", B1: "=1+1" }, { LFP_Solution: "A8:D8", LFP_Status: "A10:B10" });
    await solved(book);
    await solved(book);
    expect([book.range("A8:D8")[0], book.range("A10:B10")[0]]).toEqual([
      ["Plan", ...near([1, 2, 0])],
      ["Status", "Optimal"],
    ]);
    expect(rowOf(book, "=1+1")[1]).toBeCloseTo(1);
  });

  test("with no plan leaves nothing stale", async () => {
    const book = workshop({}, OUTPUTS);
    await solved(book);
    await solved(book.set({ E6: ">=", F6: 900 }));
    expect(
      book
        .range("B8:D10")
        .flat()
        .filter((cell) => cell !== null),
    ).toEqual(["Infeasible"]);
    expect([rowOf(book, "Status")[1], rowOf(book, "Ratio"), rowOf(book, "Chairs")]).toEqual([
      "Infeasible",
      undefined,
      undefined,
    ]);
  });

  test("for fewer variables empties the cells of the ones that went", async () => {
    const book = workshop({}, OUTPUTS);
    await solved(book);
    await solved(book.set({ C2: null, C3: null, C4: null, C5: null, C6: null }));
    expect(book.get("C8")).toBeNull();
  });

  test("gains its explanation later, unless it has been restored", async () => {
    const series = [{ name: "Best", x: 0, y: 1 }];
    const table = {
      header: ["Cost", "Profit"],
      rows: [
        [7, 4],
        [15, 30],
      ],
    };
    const sections = [
      { title: "Trade-off", table, chart: { title: "Trade-off", xTitle: "Cost", yTitle: "Profit", series } },
    ];
    const book = workshop();
    const written = await solved(book);
    await writeExplanation(book, written, sections);
    const { y } = book.charts(RESULTS)[0].series[0];
    expect([await book.values([y]), rowOf(book, "Status")[1]]).toEqual([[[[4], [30]]], "Optimal"]);
    await restore(book, written);
    await writeExplanation(book, written, sections);
    expect(book.rows(RESULTS)).toEqual([[expect.stringContaining("restored")]]);
  });
});

describe("the log", () => {
  test.each(["H2:P3", "H2:J9", "H2"])("never runs over %s, and says that it was cut", async (LFP_Log) => {
    const book = workshop({}, { LFP_Log });
    await solved(book);
    const { row, column, rows, columns } = parseArea(LFP_Log, "Model");
    for (const { area } of book.edits.filter((edit) => "area" in edit && edit.area.sheet === "Model")) {
      expect([area.row + area.rows <= row + rows, area.column + area.columns <= column + columns]).toEqual([
        true,
        true,
      ]);
    }
    expect(book.range(LFP_Log).flat()).toContainEqual(expect.stringContaining("does not fit"));
  });

  test("replaces a longer one, in whole columns too", async () => {
    const book = workshop({ H40: "old", P2: "old" }, { LFP_Log: "H:Z" });
    await solved(book);
    expect([book.get("H1"), book.get("H40"), book.rows("Model").flat().includes("old")]).toEqual(["k", null, false]);
  });
});

describe("the results sheet", () => {
  test("is never the user's own sheet of that name, and is used again", async () => {
    const book = new MemoryWorkbook({ Model: WORKSHOP_ROWS, "lfp results": [["Mine"]] }, { names: WORKSHOP_NAMES });
    await solved(book);
    expect((await solved(book)).resultsSheet).toBe("LFP Results 2");
    expect([book.sheetNames, book.rows("lfp results")]).toEqual([
      ["Model", "lfp results", "LFP Results 2"],
      [["Mine"]],
    ]);
  });

  test("is the user's once it is renamed or copied", async () => {
    const names = { ...WORKSHOP_NAMES, "Kept!LFP_ResultsSheet": '"v=1&sheet=LFP+Results&serial=1"' };
    const book = new MemoryWorkbook({ Model: WORKSHOP_ROWS, Kept: [["Last week"]] }, { names });
    expect([(await solved(book)).resultsSheet, book.rows("Kept")]).toEqual([RESULTS, [["Last week"]]]);
  });
});

describe("before the first write", () => {
  test.each([
    [{ protectedSheets: ["Model"] }, "The sheet Model is protected"],
    [{ structureProtected: true }, "structure is protected"],
  ])("%j is refused", async (options, message) => {
    const book = workshop({}, OUTPUTS, options);
    await expect(checkWrite(book, await modelOf(book))).rejects.toThrow(message);
    await expect(solved(book)).rejects.toThrow(message);
    expect(book.edits).toEqual([]);
  });

  test("formulas need consent, and Restore brings them back", async () => {
    const book = workshop({ B8: 7, C8: { formula: "B8*2", value: 14 }, B9: { formula: "C8", value: 14 } }, OUTPUTS);
    const before = book.rows("Model");
    expect((await checkWrite(book, await modelOf(book))).message).toContain("Model!C8 and 1 other cell hold formulas");
    await expect(solved(book)).rejects.toThrow("Model!C8");
    expect([book.edits, book.rows("Model")]).toEqual([[], before]);
    await restore(book, await solved(book, { replaceFormulas: true }));
    expect([book.get("B8"), book.formula("C8"), book.get("D8"), book.formula("B9"), book.get("B10")]).toEqual([
      7,
      "B8*2",
      null,
      "C8",
      null,
    ]);
  });

  test("an input or an output that changed during the solve is noticed", async () => {
    const model = await modelOf(workshop({}, OUTPUTS));
    await expect(checkUnchanged(workshop({ H20: "A note" }, OUTPUTS), SOURCE, model)).resolves.toBeUndefined();
    for (const book of [
      workshop({ C5: 2 }, OUTPUTS),
      workshop({ F5: null }, OUTPUTS),
      workshop({}, { ...OUTPUTS, LFP_Solution: "B12:D12" }),
    ]) {
      await expect(checkUnchanged(book, SOURCE, model)).rejects.toThrow("changed while it was being solved");
    }
    expect(["C5", "A1:B2", "B8"].map((at) => touchesInputs(model, parseArea(at, "Model")))).toEqual([
      true,
      true,
      false,
    ]);
  });
});

test("writing an answer does not put it out of date", async () => {
  const book = workshop({ F8: 5 }, { ...OUTPUTS, LFP_Solution: "B8:H8", LFP_Numerator: "B2:D2" }).set({ F8: null });
  const { model } = await solved(book);
  expect(await sameModel(await modelOf(book), model)).toBe(true);
});

test("Restore leaves alone cells that have changed since", async () => {
  const book = workshop({ B8: 7 }, OUTPUTS);
  const written = await solved(book);
  await expect(restore(book.set({ C8: "Mine" }), written)).rejects.toThrow("Model!C8 has changed");
  expect(book.get("C8")).toBe("Mine");
});

describe("a failure at any edit", () => {
  async function failAt(count: number, lasting: boolean) {
    const book = workshop({ B8: 7, C8: 7, D8: 7, B9: 0.5, B10: "Stopped" }, { ...OUTPUTS, LFP_Log: "H1:Z9" });
    const before = book.rows("Model");
    let made = 0;
    book.beforeEdit = () => {
      if (lasting ? made++ >= count : made++ === count) throw new Error("The connection was lost.");
    };
    const error = await solved(book).then(
      () => null,
      (thrown) => thrown,
    );
    const report = book.sheetNames.includes(RESULTS) ? book.rows(RESULTS).flat() : [];
    return { book, before, error, report };
  }

  test("is rolled back", async () => {
    let count = 0;
    for (let run = await failAt(0, false); run.error; run = await failAt(++count, false)) {
      expect(run.error.message).toMatch(/your cells are as they were.*connection was lost/);
      expect(run.book.rows("Model")).toEqual(run.before);
      expect(run.report).not.toContain("Optimal");
    }
    expect(count).toBeGreaterThan(10);
  });

  test("that lasts never leaves a part that looks whole", async () => {
    let count = 1;
    for (let run = await failAt(1, true); run.error; run = await failAt(++count, true)) {
      expect(run.error.message).toContain("not to be relied on");
      expect(run.report).not.toContain("Optimal");
      const isWhole = run.book.get("B9") !== null && run.book.get("C8") !== 7;
      expect(run.book.get("B10")).toMatch(isWhole ? /Optimal|Incomplete/ : /Incomplete/);
    }
    expect(count).toBeGreaterThan(10);
  });
});

test("a plan that the recalculated sheet disowns is taken back", async () => {
  const book = workshop({ B8: 7 }, OUTPUTS);
  const model = { ...(await modelOf(book)), verify: async () => [{ message: "Model!G2 shows 3, not 2." }] };
  await expect(writeAnswer(book, model, await runTask(model.task, {}))).rejects.toThrow(/put back.\nModel!G2/);
  expect([book.range("B8:D8"), book.rows(RESULTS).flat().includes("Optimal")]).toEqual([[[7, null, null]], false]);
});
