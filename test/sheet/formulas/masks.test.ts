import fc from "fast-check";
import { read, objectiveOf, solverBook } from "./sheets";

const ROWS = 40;

// "#" is the key. Wrapped in IF(TRUE, …), it keeps the formula off the indexed path.
const FORMULAS = [
  "SUMPRODUCT((B1:B40=#)*A1:A40)",
  "SUMPRODUCT(--(#=B:B),A:A,C:C)",
  "SUMPRODUCT((B1:B40=#)*(C1:C40>1)*(A1:A40+C1:C40)*2)",
  "SUMPRODUCT((B1:B40=#)*A1:A40*C1:D40*E1:F1)",
  "SUMPRODUCT((B1:B40=#)+(C1:C40=2),A1:A40)",
  "SUMPRODUCT(--(B1:B40=#),A1:A39)",
  "SUMPRODUCT(--(B1:B40=#),A1)",
  "SUM(IF(B1:B40=#,A1:A40*C1:C40))",
  "SUM(IF(B1:B40=#,A1:A40,1))",
  "SUMPRODUCT(FILTER(A1:A40,B1:B40=#),FILTER(D1:D40,C1:C40=1))",
  "SUM(FILTER(A1:A40,B1:B40=#,0))",
];

const key = fc.constantFrom("a", "A", "b", "z", 1, "1", 0, true, null);
const oddCell = fc.constantFrom(1, "text", null, { error: "#N/A" });

test("a masked sum gives what working through every row gives", async () => {
  const sheets = fc.tuple(
    fc.constantFrom(...FORMULAS),
    fc.array(key, { minLength: ROWS, maxLength: ROWS }),
    key,
    oddCell,
  );
  const agree = fc.asyncProperty(sheets, async ([formula, keys, sought, odd]) => {
    const cells = Object.fromEntries(
      keys.flatMap((cell, i) => [
        [`B${i + 1}`, cell],
        [`C${i + 1}`, i % 4],
        [`D${i + 1}`, i],
      ]),
    );
    const outcome = (spelt: string) => {
      const objective = {
        formula: formula.replace("#", spelt),
        fills: { sheet: "Model", row: 0, column: 7, rows: 1, columns: 1 },
      };
      const book = solverBook(
        { ...cells, C20: odd, E1: 2, F1: 3, G1: sought, H1: objective },
        { objective: "H1", changing: "A1:A40" },
      );
      return objectiveOf(book).catch((error) => error.message);
    };
    expect(await outcome("G1")).toEqual(await outcome("IF(TRUE,G1)"));
  });
  await fc.assert(agree, { seed: 7, numRuns: 200 });
});

test("a table's labels are its own, not those of the table beside it", async () => {
  const cells = { A1: "Wood", A2: "Glue", A3: "Paint", C1: "North", C2: "North", C3: "South", F1: "=SUM(D1:D3)" };
  const { labels } = await read(solverBook(cells, { objective: "F1", changing: "D1:D3" }));
  expect(labels.variables).toEqual(["North (D1)", "North (D2)", "South"]);
});
