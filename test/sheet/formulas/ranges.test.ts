import fc from "fast-check";
import { MemoryWorkbook } from "../../support/memory-workbook";
import { objectiveOf, solverNames } from "./sheets";

const ROWS = 300;

const COMPARE = {
  "=": (a: number, b: number) => a === b,
  "<>": (a: number, b: number) => a !== b,
  "<": (a: number, b: number) => a < b,
  ">=": (a: number, b: number) => a >= b,
};

const column = fc.array(fc.option(fc.integer({ min: 0, max: 9 }), { freq: 8 }), { minLength: ROWS, maxLength: ROWS });
const row = fc.integer({ min: 1, max: ROWS });
const criterion = fc.record({
  on: fc.constantFrom(0, 1),
  sign: fc.constantFrom("=", "<>", "<", ">="),
  key: fc.integer({ min: 0, max: 9 }),
});
const query = fc.record({ ends: fc.tuple(row, row), criteria: fc.array(criterion, { minLength: 1, maxLength: 3 }) });

test("sums over long, overlapping ranges match a plain walk through their rows", () =>
  fc.assert(
    fc.asyncProperty(
      fc.tuple(column, column),
      fc.array(query, { minLength: 1, maxLength: 6 }),
      async (data, queries) => {
        const expected = Array(ROWS + 1).fill(0);
        const formulas = queries.map(({ ends, criteria }) => {
          const [first, last] = ends.toSorted((a, b) => a - b);
          const range = (letter: string) => `${letter}${first}:${letter}${last}`;
          const tests = criteria.map(({ on, sign, key }) => `${range("BC"[on])},"${sign}${key}"`).join();
          for (let i = first - 1; i < last; i++) {
            const passes = criteria.every(({ on, sign, key }) =>
              data[on][i] === null ? sign === "<>" : COMPARE[sign](data[on][i], key),
            );
            expected[i] += 1000 * Number(passes) + 10 * (data[0][i] ?? 0) + 1;
            expected[ROWS] += Number(passes);
          }
          return `1000*SUMIFS(${range("A")},${tests})+10*SUMPRODUCT(${range("A")},${range("B")})+SUM(${range("A")})+COUNTIFS(${tests})`;
        });
        const rows = data[0].map((_, i) => [null, data[0][i], data[1][i], formulas[i] && { formula: formulas[i] }]);
        const book = new MemoryWorkbook(
          { Model: rows },
          { names: solverNames({ objective: "E1", changing: `A1:A${ROWS}` }) },
        );
        expect((await objectiveOf(book.set({ E1: { formula: "SUM(D:D)" } }))).top).toEqual(expected);
      },
    ),
    { numRuns: 10 },
  ));

test("any text in a formula gives a model or a message that names a cell", () => {
  const piece = fc.constantFrom(
    ...'A1 B1 A1:A2 B:B 1 0 "a" "" TRUE #N/A {1,2} ( ) , , : + - * / ^ % & = < # @ ! name T[c] Model!'.split(" "),
    ..."SUM IF INDEX OFFSET INDIRECT SUMIF SUMPRODUCT VLOOKUP MATCH CHOOSE LET LAMBDA MMULT FILTER"
      .split(" ")
      .map((name) => `${name}(`),
    " ",
  );
  return fc.assert(
    fc.asyncProperty(fc.array(piece, { minLength: 1, maxLength: 7 }), async (pieces) => {
      const open = pieces.join("").split("(").length - pieces.join("").split(")").length;
      const formula = pieces.join("") + ")".repeat(Math.max(0, open));
      const book = new MemoryWorkbook(
        { Model: [[0, 2, { formula }]] },
        { names: solverNames({ objective: "C1", changing: "A1:A2" }) },
      );
      const outcome = await objectiveOf(book).then(
        () => "A model",
        (error) => `${error.name}: ${error.message}`,
      );
      expect(outcome).toMatch(/^(A model|InputError: Model!C1 )/);
    }),
    { numRuns: Number(process.env.FORMULAS ?? 150) },
  );
});
