import { newXlsx, openXlsx } from "../../src/files/xlsx-workbook";
import { runTask } from "../../src/fractional/run-task";
import { readModel } from "../../src/sheet/sources";
import { writeAnswer } from "../../src/sheet/write/write-answer";
import { TEMPLATES } from "../../src/templates/catalogue";
import { insertTemplate } from "../../src/templates/insert";
import { scoreByHighs } from "../fractional/efficiency/by-highs";
import { enumerate } from "../fractional/integer/enumerate";
import { bisect } from "../fractional/max-min/bisect";
import { solveExactly } from "../support/exact-solver";
import { hasLibreOffice, recalculate } from "../support/libre-office";
import { MemoryWorkbook } from "../support/memory-workbook";

async function solved(id, book = new MemoryWorkbook(), size = undefined) {
  const sheet = await insertTemplate(book, id, size);
  const model = await readModel(book, { kind: "names", sheet });
  const answer = await runTask(model.task);
  expect(answer.status).toBe("optimal");
  await writeAnswer(book, model, answer, {});
  return { book, sheet, model, answer, problem: model.task.problem };
}

describe("each template's answer", () => {
  test("transport is the published one", async () => {
    const { book, answer } = await solved("transport");
    expect(answer).toMatchObject({ numerator: 705, denominator: 1205 });
    expect(book.range("Transport!B22:E24")).toEqual([
      [0, 5, 30, 0],
      [20, 0, 0, 30],
      [25, 15, 0, 0],
    ]);
  });

  test("the product mix is the published one, and its log fits", async () => {
    const { book, model } = await solved("product-mix");
    expect(book.range("'Product mix'!B7:B8").flat()).toEqual(["Optimal", 2]);
    expect(book.range("'Product mix'!B11:D11").flat()).toEqual([1, 2, 0].map((x) => expect.closeTo(x, 12)));
    expect(model.labels).toMatchObject({ numerator: "Profit", variables: ["Chairs", "Tables", "Shelves"] });
    const text = book.rows("Product mix").flat();
    expect(text).toContain("F(λ)");
    expect(text.join()).not.toContain("does not fit");
  });

  test.each([
    ["production", 72_200 / 245_300],
    ["budget", 286_400 / 88_900],
  ])("%s agrees with exact arithmetic", async (id, value) => {
    const { answer, problem } = await solved(id);
    expect(answer.value).toBeCloseTo(value, 12);
    expect(solveExactly(dense(problem)).value).toBeCloseTo(value, 12);
  });

  test("sites agree with enumeration", async () => {
    const { answer, problem } = await solved("sites");
    expect(answer.x).toEqual([1, 0, 1, 1, 1, 0]);
    expect(enumerate({ ...dense(problem), ratios: [problem] }).value).toBe(answer.value);
  });

  test("the allocation agrees with bisection", async () => {
    const { answer, problem } = await solved("allocation");
    expect(problem.ratios).toHaveLength(3);
    expect(answer.value).toBeCloseTo(bisect(dense(problem)), 6);
  });

  test("branch scores agree with HiGHS", async () => {
    const { book, model } = await solved("branches");
    const scores = book.range("Branches!F11:F20").flat();
    for (const [unit, score] of scores.entries())
      expect(score).toBeCloseTo(await scoreByHighs(model.task.units, unit), 8);
    expect(model.labels.efficiency).toMatchObject({ inputs: ["Staff", "Floor area"], outputs: ["Accounts", "Loans"] });
  });
});

/** With every coefficient of every constraint written out, as the independent methods need. */
function dense(problem) {
  const { coefficients: columns } = (problem.ratios?.[0] ?? problem).numerator;
  const spread = (row) => (Array.isArray(row) ? row : columns.map((_, j) => row.values[row.indices.indexOf(j)] ?? 0));
  return {
    ...problem,
    constraints: problem.constraints.map((row) => ({ ...row, coefficients: spread(row.coefficients) })),
  };
}

test.each([
  [1, 1],
  [1, 5],
  [6, 1],
  [4, 4],
  [12, 30],
])("transport from %d sources to %d destinations can be solved as it comes", async (sources, destinations) => {
  const { answer } = await solved("transport", new MemoryWorkbook(), { sources, destinations });
  expect(answer.x).toHaveLength(sources * destinations);
});

test("a template leaves the workbook's own sheets and names alone, and takes nothing from them", async () => {
  const names = { LFP_Goal: '"min"', LFP_Upper: "A1:C1", LFP_Supply: "A1:C1", LFP_Demand: "A1:C1" };
  const book = new MemoryWorkbook({ "product MIX": [[1, 1, 1]] }, { names });
  const before = [...book.names];
  const { sheet, answer } = await solved("product-mix", book);
  expect([sheet, answer.value]).toEqual(["Product mix 2", 2]);
  expect(book.rows("product MIX")).toEqual([[1, 1, 1]]);
  expect(book.names).toEqual(expect.arrayContaining(before));
});

test.each([
  ["shipping", undefined, {}, 'no template called "shipping"'],
  ["transport", { sources: 0, destinations: 4 }, {}, "number of sources must be a whole number"],
  ["transport", { sources: 3, destinations: 1001 }, {}, "number of destinations"],
  ["budget", undefined, { structureProtected: true }, "protected"],
])("refuses %s of size %j in a workbook with %j, and writes nothing", async (id, size, options, message) => {
  const book = new MemoryWorkbook({ Sheet1: [] }, options);
  await expect(insertTemplate(book, id, size)).rejects.toThrow(message);
  expect(book.edits).toEqual([]);
});

(hasLibreOffice ? test : test.skip)(
  "in LibreOffice, no formula shows an error, and the live ratio is ours",
  async () => {
    const book = newXlsx();
    const sheets = [];
    for (const { id } of TEMPLATES) {
      const blank = await insertTemplate(book, id);
      const { sheet, answer } = await solved(id, book);
      sheets.push({ blank, sheet, value: answer.value ?? Math.min(...answer.scores) });
    }
    const calculated = await openXlsx(recalculate([book.save()])[0]);
    const outline = await calculated.outline();
    const results = async (name) => {
      const { used } = outline.sheets.find((sheet) => sheet.name === name);
      const [[values], [formulas]] = [await calculated.values([used]), await calculated.formulas([used])];
      return values.flatMap((row, i) => row.filter((_, j) => formulas[i][j]));
    };
    for (const { blank, sheet, value } of sheets) {
      expect((await results(blank)).filter((cell) => cell?.error)).toEqual([]);
      expect(await results(sheet)).toContainEqual(expect.closeTo(value, 9));
    }
  },
);
