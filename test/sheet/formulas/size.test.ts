import { solve } from "../../../src/fractional/solve";
import { MemoryWorkbook, type TestCell } from "../../support/memory-workbook";
import { problemOf, read, solverBook, solverNames } from "./sheets";

/** A sheet of n rows. `row` gets each row's number. */
function tall(n: number, row: (r: number) => (string | number | null)[], dialog: Parameters<typeof solverNames>[0]) {
  const cell = (value: TestCell) =>
    typeof value === "string" && value[0] === "=" ? { formula: value.slice(1) } : value;
  const rows = Array.from({ length: n }, (_, i) => row(i + 1).map(cell));
  return new MemoryWorkbook({ Model: rows }, { names: solverNames(dialog) });
}

const nonZeros = ({ constraints }: Awaited<ReturnType<typeof problemOf>>) =>
  constraints.reduce(
    (count, { coefficients }) => count + ("indices" in coefficients ? coefficients.indices.length : 0),
    0,
  );

test("a chain of 50,000 links is followed, in three calls", async () => {
  const book = tall(50_000, (r) => [r === 1 ? 0 : `=A${r - 1}+1`], { objective: "A50000", changing: "A1" });
  expect((await problemOf(book)).numerator).toEqual({ coefficients: [1], constant: 49_999 });
  expect(book.calls).toEqual(["outline", "values", "formulas"]);
});

test("a formula as long as Excel allows is followed", async () => {
  const book = solverBook({ B1: `=${Array(2700).fill("A1").join("+")}` }, { objective: "B1", changing: "A1" });
  expect((await problemOf(book)).numerator.coefficients).toEqual([2700]);
});

describe.each([
  ["cell by cell", (r: number) => (r === 1 ? "=A1" : `=C${r - 1}+A${r}`)],
  ["by a growing range", (r: number) => `=SUM(A$1:A${r})`],
  ["by SUMIF", (r: number) => `=SUMIF(B:B,"<="&B${r},A:A)`],
])("a running total kept %s", (_, total) => {
  const stock = (n: number) =>
    tall(n, (r) => [0, r, total(r), r === 1 ? "=SUM(C:C)" : null], {
      objective: "D1",
      goal: 2,
      changing: `A1:A${n}`,
      constraints: [`C1:C${n} >= B1:B${n}`],
    });

  test("gives coefficients in proportion to its length, and the right answer", async () => {
    const n = 1000;
    const problem = await problemOf(stock(n));
    expect(nonZeros(problem)).toBeLessThan(30 * n);
    expect(await solve(problem)).toMatchObject({ status: "optimal", value: expect.closeTo((n * (n + 1)) / 2, 4) });
  });

  test("needs no subtotals while it is short", async () => {
    expect((await problemOf(stock(100))).variables).toHaveLength(100);
  });
});

test("5,000 variables with a lookup and a SUMIF in every row are read in three calls", async () => {
  const row = (r: number) => [
    0,
    `item ${r}`,
    r % 1000,
    `=A${r}*VLOOKUP(B${r},B:C,2,FALSE)`,
    `=SUMIF(C:C,${r - 1},D:D)`,
    r === 1 ? "=SUM(E:E)" : null,
  ];
  const book = tall(5000, row, { objective: "F1", changing: "A1:A5000", constraints: ["E1:E1000 <= 9"] });
  const problem = await problemOf(book);
  expect(problem.numerator.coefficients).toEqual(Array.from({ length: 5000 }, (_, j) => (j + 1) % 1000));
  expect(nonZeros(problem)).toBe(4995);
  expect(book.calls).toHaveLength(3);
});

test("a sheet is read once, and only if the model reaches it", async () => {
  const book = solverBook(
    { B1: "=Jan!A1", "Jan!A1": "=Model!A1*Feb!A1", "Feb!A1": 2, "'Raw data'!XFD900000": 1, "'Raw data'!A1": 1 },
    { objective: "B1", changing: "A1" },
  );
  expect((await read(book)).inputs.map(({ sheet }) => sheet)).toEqual(["Model", "Jan", "Feb"]);
  expect(book.calls.filter((call) => call === "values")).toHaveLength(3);
});

describe("the limits", () => {
  const strayCell = { A1: 0, Z1000000: "stray" };

  test("a stray cell far from the model does not count", async () => {
    const book = solverBook({ ...strayCell, B1: "=2*A1" }, { objective: "B1", changing: "A1" });
    expect((await problemOf(book)).numerator.coefficients).toEqual([2]);
  });

  test("formulas that reach too many cells are refused before these are read", async () => {
    const book = solverBook({ ...strayCell, B1: "=A1*SUM(C:Z)" }, { objective: "B1", changing: "A1" });
    await expect(read(book)).rejects.toThrow("26,000,000 cells");
  });

  test("too many changing cells are refused before any is read", async () => {
    const book = solverBook({}, { changing: "A1:B600000" });
    await expect(read(book)).rejects.toThrow("number 1,200,000, and the limit is 1,000,000");
    expect(book.calls).toEqual(["outline"]);
  });
});
