import { parseArea } from "../../../src/sheet/reference";
import { objectiveOf, read, solverBook } from "./sheets";

const area = (text: string) => parseArea(text, "Model")!;
const saved = (formula: string, value: number | string) => ({ formula, value });

function book(formula: string, cells = {}, names = {}, options = {}) {
  return solverBook({ Z9: `=${formula}`, ...cells }, { objective: "Z9", changing: "A1:A3", names }, options);
}

const topOf = async (...given: Parameters<typeof book>) => (await objectiveOf(book(...given))).top;

describe("a cell that does not depend on the changing cells is its saved value", () => {
  test.each([
    "NORM.S.INV(B9)",
    "MyMacro(B9)+[1]Other!A1",
    "1 +* 2",
    "B1+1",
    "XIRR(OFFSET(B8,1,0),B9)",
    'TEXT(INDIRECT("B9"),"0")+0',
    "GAMMA(VLOOKUP(1,A5:B9,2,FALSE))",
    "SUMPRODUCT(N(OFFSET(B7,{1,2},0)))",
    "ROWS(A1:A3)*GAMMA(2)",
    "IF(B9=0,A1,GAMMA(2))",
  ])("%s", async (formula) => {
    expect(await topOf("A1*B1", { B1: saved(formula, 7), A9: 1, B9: 3 })).toEqual([7, 0, 0, 0]);
  });

  test("one saved without a value is worked out", async () => {
    expect(await topOf("A1*B1", { B1: { formula: "B2*2", value: { error: "#UNSAVED" } }, B2: "=3+1" })).toEqual([
      8, 0, 0, 0,
    ]);
  });
});

describe("a hidden reference never passes for a constant", () => {
  test.each([
    'INDIRECT("A"&2)',
    'INDIRECT("second")',
    'INDIRECT("R[1]C[-1]",FALSE)',
    "OFFSET(B2,0,-1)",
    "moving",
    "SUM(B2:OFFSET(B2,0,-1))",
    "SUM(Jan!A1:Jan!A3)",
    'SUMIF(C1:C3,"b",Jan!A1)',
    "belowLeft",
  ])("%s is followed", async (formula) => {
    const names = { second: "A2", moving: "OFFSET(Model!$B$2,0,-1)" };
    const workbook = book(
      "B3",
      { B3: saved("B1", 0), B1: saved(formula, 0), C2: "b", "Jan!A2": saved("Model!A2", 0) },
      names,
    );
    workbook.names.push({ name: "belowLeft", scope: null, formula: "Model!XFD2", hidden: false });
    expect((await objectiveOf(workbook)).top).toEqual([0, 1, 0, 0]);
  });

  test.each([
    'GAMMA(INDIRECT("A2"))',
    "OFFSET(B2,0,-GAMMA(2))",
    'INDIRECT(TEXT(2,"\\A0"))',
    "IF(GAMMA(2)=1,OFFSET(B2,0,-1),0)",
    "INDEX(A1:A3,GAMMA(2))",
    "SUMPRODUCT(N(OFFSET(B2,{0,1},-1)))",
    'INDIRECT("A2") +* 1',
    "double(1)",
  ])("%s is refused", async (formula) => {
    const refused = topOf("A1+B1", { B1: saved(formula, 0) }, { double: "_xlfn.LAMBDA(_xlpm.n,_xlpm.n*Model!$A$2)" });
    await expect(refused).rejects.toThrow(/^Model!B1 /);
  });

  test("nor does a lookup that we and the sheet take different ways", async () => {
    const cells = { B1: saved("IFERROR(INDEX(A1:A3,MATCH(9,C1:C3,0)),0)", 4), A2: 4 };
    await expect(topOf("A1+B1", cells)).rejects.toThrow("Model!B1 does not show the value that we work out");
  });

  test("nor does a what-if table of a dependent formula", async () => {
    const table = { formula: "TABLE(,F1)", fills: area("D2:D3"), value: 5 };
    await expect(topOf("D3", { D1: saved("A1*F1", 0), D2: table, D3: 6 })).rejects.toThrow("Model!D2 uses TABLE");
  });
});

describe("references", () => {
  test("names: the sheet's own first, and through other names and formulas", async () => {
    const names = { rate: "2", "Model!rate": "3", plan: "A1:A3", all: "[0]!plan", total: "SUM(all*{1;2;3})" };
    expect(await topOf("rate*total+Jan!A1", { "Jan!A1": "=rate" }, names)).toEqual([3, 6, 9, 2]);
  });

  test("a circle of names is refused", async () => {
    await expect(topOf("A1*ping", {}, { ping: "pong", pong: "ping" })).rejects.toThrow(
      "the name ping, which is circular",
    );
  });

  test("other sheets, in any letter case, and a span of them", async () => {
    const cells = { "Jan!B2": "=model!A1", "Feb!B2": "=2*Model!A2", "'Raw data'!A1": 5 };
    expect(await topOf("SUM(Jan:Feb!B2)+'raw data'!A1*A3", cells)).toEqual([1, 2, 5, 0]);
  });

  test("tables: columns, this row and the totals row", async () => {
    const table = {
      name: "Plan",
      area: area("C1:E4"),
      columns: ["Unit price", "Units", "Sales"],
      hasHeader: true,
      hasTotals: true,
    };
    const cells = {
      ...{ C2: 4, D2: "=A1", E2: "=Plan[[#This Row],[Unit price]]*Plan[[#This Row],[Units]]" },
      ...{ C3: 6, D3: "=A2", E3: "=[@[Unit price]]*[@Units]", E4: "=SUBTOTAL(109,Plan[Sales])" },
    };
    const formula = "Plan[[#Totals],[Sales]]+SUM(plan[units])+ROWS(Plan)+ROWS(Plan[])";
    expect(await topOf(formula, cells, {}, { tables: [table] })).toEqual([5, 7, 0, 4]);
  });

  test("array and spilled formulas fill their cells", async () => {
    const cells = { C1: { formula: "A1:A3*{1;2;3}", fills: area("C1:C3"), value: 0 }, C2: 0, C3: 0 };
    expect(await topOf("C2+SUM(C1#)+SUM(_xlfn.ANCHORARRAY(C1))", cells)).toEqual([2, 6, 6, 0]);
  });

  test("in a file, an ordinary formula takes the cell in its own row from a range", async () => {
    const cells = { B1: 4, B2: 5, B3: 6, C2: "=price*A1:A3", C3: "=SUM(price*A1:A3)" };
    expect(await topOf("C2+C3", cells, { price: "B1:B3" })).toEqual([0, 5, 6, 0]);
  });

  test("in Excel, it does so only after @", async () => {
    const cells = { B1: 4, B2: 5, B3: 6, C2: saved("@B1:B3*@A1:A3", 0), C3: saved("SUM(B1:B3*A1:A3)", 0) };
    const live = Object.assign(book("C2+C3", cells), { recalculates: true });
    expect((await objectiveOf(live)).top).toEqual([4, 10, 6, 0]);
  });

  test("only the cells that are used have to be linear, or free of circles", async () => {
    const cells = { C1: "=A1*2", C2: "=A1*A2", C3: "=Z9", D1: "yes" };
    expect(await topOf('INDEX(C1:C3,1)+SUMIF(D1:D3,"yes",C1:C3)+IF(TRUE,0,C3)', cells)).toEqual([4, 0, 0, 0]);
  });

  test("a guard's test may stand in a cell of its own", async () => {
    const { top, bottom } = await objectiveOf(book("IF(C1,0,A1/A2)", { C1: "=A2=0" }));
    expect([top, bottom]).toEqual([
      [1, 0, 0, 0],
      [0, 1, 0, 0],
    ]);
  });

  test("a formula in a changing cell is replaced by the variable", async () => {
    expect(await topOf("A1+A2", { A2: "=A1*A1" })).toEqual([1, 1, 0, 0]);
  });
});

test("saved values that our sums do not reproduce are reported", async () => {
  const cells = { A1: 1, A2: 2, A3: 0, Z9: saved("A1+A2", 4) };
  expect((await read(book("", cells))).notes).toEqual([
    expect.stringContaining("Model!Z9 shows 4, but we make its formula 3"),
  ]);
  expect((await read(book("", { ...cells, A2: 3 }))).notes).toEqual([]);
});
