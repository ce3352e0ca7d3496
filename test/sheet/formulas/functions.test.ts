import fs from "node:fs";
import { FUNCTIONS } from "../../../src/sheet/formulas/builtins/catalogue";
import { objectiveOf, solverBook } from "./sheets";

// x, y and z are A1:C1 and, down a column, G3:G5.
const DATA = {
  ...{ A2: 2, B2: 3, C2: 5, D2: "note" },
  ...{ E3: "North", F3: 10, G3: "=A1", H3: 1 },
  ...{ E4: "South", F4: 20, G4: "=B1", H4: "1" },
  ...{ E5: "north", F5: 30, G5: "=C1", H5: true },
  ...{ J3: { error: "#N/A" }, J4: "", J5: "a*b" },
};

const book = (formula: string, cells = {}) =>
  solverBook({ ...DATA, Z9: `=${formula}`, ...cells }, { objective: "Z9", changing: "A1:C1" });

describe("linear expressions, as coefficients of x, y and z and a constant", () => {
  test.each([
    ["2*A1-B1/4+C1*50%+7", [2, -0.25, 0.5, 7]],
    ["-A1+ +B1--C1", [-1, 1, 1, 0]],
    ["(A1+1)^1+POWER(B1,1)+C1%", [1, 1, 0.01, 1]],
    ["0.1*A1+0.2*A1-0.3*A1+B1", [0, 1, 0, 0]],
    ["(A1-A1+2)*B1", [0, 2, 0, 0]],
    ['SUM(A1:D2,"4",TRUE)', [1, 1, 1, 15]],
    ["SUM(1:1)+SUM(G:G)", [2, 2, 2, 0]],
    ["SUM((A1,C1))+SUM(A1:C1 B:B)", [1, 1, 1, 0]],
    ["SUM(A1:INDEX(A1:C1,2))", [1, 1, 0, 0]],
    ["SUM(A1*{1,2;3,4})", [10, 0, 0, 0]],
    ["AVERAGE(A1:D1,3)", [0.25, 0.25, 0.25, 0.75]],
    ["PRODUCT(A2:C2,A1)", [30, 0, 0, 0]],
    ["SUMPRODUCT(A1:D1,A2:D2)", [2, 3, 5, 0]],
    ["SUMPRODUCT(F:F,G:G)", [10, 20, 30, 0]],
    ['SUMPRODUCT((E3:E5="NORTH")*F3:F5*G3:G5)', [10, 0, 30, 0]],
    ["SUMPRODUCT(--(F3:F5>10),G3:G5)", [0, 1, 1, 0]],
    ["SUMPRODUCT(F3:F5>10,G3:G5)+A1", [1, 0, 0, 0]],
    ["SUMPRODUCT(A1:C1*F3:F4)", [30, 30, 30, 0]],
    ["SUMPRODUCT(A1:C1/A2:C2)*30", [15, 10, 6, 0]],
    ["SUMPRODUCT(A1:C1,TRANSPOSE(F3:F5))", [10, 20, 30, 0]],
    ["MMULT(A2:C2,G3:G5)", [2, 3, 5, 0]],
    ["SUM(MMULT({1,2,3;4,5,6},TRANSPOSE(A1:C1)))", [5, 7, 9, 0]],
    ['SUMIF(E3:E5,"north",G3:G5)', [1, 0, 1, 0]],
    ['SUMIF(E:E,"<>north",G:G)', [0, 1, 0, 0]],
    ['SUMIF(E3:E5,"?o*th",G3)', [1, 1, 1, 0]],
    ['SUMIF(F3:F5,">="&F4,G3:G5)', [0, 1, 1, 0]],
    ["SUMIF(H3:H5,1,G3:G5)", [1, 1, 0, 0]],
    ['SUMIF(J3:J5,"a~*b",G3:G5)', [0, 0, 1, 0]],
    ['SUMIF(Jan!A3:A5,"",G3:G5)', [1, 1, 1, 0]],
    ['SUMIFS(G3:G5,E3:E5,"north",F3:F5,"<30")', [1, 0, 0, 0]],
    ['SUMIFS(G3:G5,F3:F5,">10",F3:F5,"<=20")', [0, 1, 0, 0]],
    ['SUMPRODUCT(SUMIF(E3:E5,{"North","South"},G3:G5),{2,3})', [2, 3, 2, 0]],
    ['AVERAGEIF(E3:E5,"north",G3:G5)', [0.5, 0, 0.5, 0]],
    ["SUBTOTAL(109,G3:G5)", [1, 1, 1, 0]],
    ["IF(A2>1,A1,A1*B1)", [1, 0, 0, 0]],
    ['IF(A1="",0,A1*2)+IF(ISNUMBER(B1),B1)', [2, 1, 0, 0]],
    ["SUMPRODUCT(IF(F3:F5=20,G3:G5,1))", [0, 1, 0, 2]],
    ["IFERROR(A1/0,B1)+IFERROR(C1,9)+IFNA(J3,1)", [0, 1, 1, 1]],
    ["_xlfn.IFS(A2=1,A1,A2=2,B1)+_xlfn.SWITCH(B2,1,A1,C1)", [0, 1, 1, 0]],
    ["CHOOSE(A2,A1,B1,C1)+SUM(CHOOSE(1,A1:C1,0))", [1, 2, 1, 0]],
    ["INDEX(A1:C2,1,3)+INDEX(A1:C1,2)+SUM(INDEX(F3:G5,0,2))", [1, 2, 2, 0]],
    ['VLOOKUP("south",E3:G5,3,FALSE)+VLOOKUP(35,F:G,2)', [0, 1, 1, 0]],
    ["HLOOKUP(3,{2,3;7,8},2,0)*A1+LOOKUP(15,F3:F5,G3:G5)", [9, 0, 0, 0]],
    ['INDEX(G:G,MATCH("S*",E:E,0))', [0, 1, 0, 0]],
    ['_xlfn.XLOOKUP("north",E3:E5,G3:G5,,0,-1)+_xlfn.XLOOKUP(11,F3:F5,G3:G5,,1)', [0, 1, 1, 0]],
    ["SUM(OFFSET(A1,0,1,,2))", [0, 1, 1, 0]],
    ['INDIRECT("B"&1)+INDIRECT("R1C3",FALSE)+INDIRECT(ADDRESS(1,1))', [1, 1, 1, 0]],
    ["SUM(_xlfn._xlws.FILTER(G3:G5,F3:F5<>20))", [1, 0, 1, 0]],
    ["_xlfn.LET(_xlpm.a,A1*2,_xlpm.b,_xlpm.a+B1,_xlpm.b*3)", [6, 3, 0, 0]],
    ["NPV(100%,A1:C1)", [0.5, 0.25, 0.125, 0]],
    ["PMT(0,4,A1)+FV(1,2,B1)+PV(1,1,C1)", [-0.25, -3, -0.5, 0]],
  ])("%s", async (formula, expected) => {
    expect(await objectiveOf(book(formula))).toEqual({ top: expected, bottom: [0, 0, 0, 1] });
  });
});

describe("a constant inside a dependent formula", () => {
  test.each([
    ["-2^2", 4],
    ["0-2^2", -4],
    ["2^3^2", 64],
    ['"3"+TRUE+D1+" 50% "', 4.5],
    ['(1&2)+(0.1+0.2=0.3)+("a"="A")+("a">9)+(TRUE>"z")+(D1="")+(D1=0)', 18],
    ['IFERROR("a"+1,1)+IFERROR(J4+1,2)+IFERROR(0^0,4)+IFERROR(SQRT(-1),8)+IFERROR(SUM(J3:J5),16)', 31],
    ["IFERROR(SUMPRODUCT(A2:C2,F3:F5),1)+IFERROR(SUMPRODUCT({1,2}+{1,2,3}),2)", 3],
    ["ROUND(2.675,2)+ROUND(-2.5,0)+ROUND(1250,-2)", 1299.68],
    ["ROUNDUP(0.1+0.2,1)+ROUNDDOWN(-1.9,0)+INT(-1.5)+TRUNC(1.9)", -1.7],
    ["MOD(-3,2)+QUOTIENT(7,2)+CEILING(4.2,0.5)+FLOOR(7,3)+MROUND(10,4)", 26.5],
    ["MAX(F3:F5,H3:H5)+MIN(E3:E5)+MEDIAN(F3:F4)+LARGE(F3:F5,2)+SMALL(F3:F5,1)", 75],
    ["STDEV(F3:F5)+SUMSQ(A2:C2)+ABS(-1)+LOG(8,2)+LN(EXP(2))", 54],
    ["COUNT(A1:D2)+10*COUNTA(E3:E9)+100*COUNTBLANK(J3:J6)", 236],
    ['COUNTIF(E:E,"<>north")', 1_048_574],
    ['SUMPRODUCT(--(E:E=""))', 1_048_573],
    ['COUNTIF(J3:J6,"")+10*COUNTIF(J3:J6,"=")+100*COUNTIF(J3:J6,"<>")+1000*COUNTIF(J3:J6,"#N/A")', 1312],
    ['COUNTIF(H3:H5,TRUE)+10*COUNTIF(H3:H5,">0")+100*COUNTIF(E3:E5,">o")+1000*COUNTIF(F3:F5,"*")', 111],
    ['_xlfn.MAXIFS(F3:F5,E3:E5,"north")+COUNTIFS(E3:E5,"north",F3:F5,10)', 31],
    ['MATCH(25,F3:F5)+10*MATCH(25,{30,20,10},-1)+IFNA(MATCH(5,F3:F5),100)+IFNA(MATCH("10",F3:F5,0),1000)', 1112],
    ['LOOKUP(2,1/(E3:E5="north"),F3:F5)+_xlfn.XMATCH(25,F3:F5,-1)', 32],
    ["AND(H3:H5)+OR(A2>9,D1)+NOT(0)+_xlfn.XOR(1,1)+IF(0,1)+IF(1,,5)+N(E3)", 2],
    ["ROW()+COLUMN()+ROWS(A:A)+COLUMNS(A1:C1)+SUMPRODUCT(ROW(E3:E5))", 1_048_626],
    ['LEN(TRIM(" a  b ")&LEFT(E3,2)&RIGHT(E3)&MID(E3,2,9))+FIND("o",E3)+SEARCH("T?",E3)+VALUE("2")', 18],
    ['EXACT(UPPER(E3),"NORTH")+LEN(SUBSTITUTE("a-b-c","-","",2))+LEN(CONCATENATE(1/4,TRUE))', 13],
    ["DATE(2024,2,30)-EOMONTH(DATE(2024,1,31),1)+YEAR(45351)+MONTH(45351)+DAY(EDATE(45322,1))+WEEKDAY(45351,2)", 2060],
  ])("%s", async (formula, expected) => {
    expect((await objectiveOf(book(`A1*(${formula})`))).top).toEqual([expected, 0, 0, 0]);
  });
});

describe("an objective that reduces to one ratio", () => {
  const valueAt = (side: number[]) => side[0] * 2 + side[1] * 3 + side[2] * 7 + side[3];

  test.each([
    ["100*((A1+1)/(B1+2)-1)", -40],
    ["SUMPRODUCT(A1:C1,A2:C2)/SUM(A1:C1)", 4],
    ["SUMPRODUCT(A1:C1/SUM(A1:C1),A2:C2)", 4],
    ["A1/(B1+1)+C1/(2*B1+2)", 11 / 8],
    ["1/(A1/B1)", 1.5],
    ["(A1/C1)/(B1/C1)", 2 / 3],
    ["A1/B1*(B1/C1)", 2 / 7],
    ["A1*B1^-1", 2 / 3],
    ["1/(1+A1/B1)", 0.6],
    ["IFERROR(A1/B1,0)*3", 2],
    ['IF(B1=0,"",A1/B1)', 2 / 3],
    ["IF(B1<>0,A1/B1,NA())", 2 / 3],
    ["IF(B1,A1/B1)", 2 / 3],
    ["IF(0<SUM(A1:C1),A1/SUM(A1:C1),0)", 1 / 6],
    ["IF(NOT(B1>0),0,A1/B1)", 2 / 3],
    ["IF(ISERROR(A1/B1),0,A1/B1)", 2 / 3],
    ["IF(SUM(A1:C1)=0,0,A1/SUMPRODUCT(A1:C1,A2:C2))", 1 / 24],
    ['IF(OR(B1=0,B1=""),0,A1/B1)', 2 / 3],
  ])("%s", async (formula, expected) => {
    const { top, bottom } = await objectiveOf(book(formula));
    expect(valueAt(top) / valueAt(bottom)).toBeCloseTo(expected, 10);
  });
});

describe("what is not such a model is refused, at the first cell that breaks it", () => {
  test.each([
    ["A1*B1", "multiplies two amounts"],
    ["SUMPRODUCT(A1:C1,A1:C1)", "multiplies two amounts"],
    ["A1^2", "to the power 2"],
    ["2^A1", "exponent"],
    ["A1/B1+A1/C1", "different denominators"],
    ["A1/B1+C1", "adds a ratio"],
    ["A1/B1/C1", "does not reduce"],
    ["MAX(A1:C1)", "uses MAX on a value that depends"],
    ["ROUND(A1/B1,2)", "uses ROUND"],
    ["IFERROR(ABS(A1),0)", "uses ABS"],
    ["A1*NORM.S.INV(0.9)", "uses NORM.S.INV, a function that we cannot follow"],
    ["IF(A1>0,100+A1,0)", "tests a value"],
    ["(A1>0)*100", "tests a value"],
    ["IF(1-(B1=0),0,A1/B1)", "tests a value"],
    ["IF(B1=0,A1/B1,0)", "tests a value"],
    ["IF(C1=0,0,A1/B1)", "does more than guard"],
    ["IF(B1>5,A1/B1,0)", "does more than guard"],
    ["IF(B1-C1>0,A1/(B1-C1),0)", "does more than guard"],
    ["IFERROR((100+A1)/A1,0)*A1", "can jump"],
    ['SUMIF(A1:C1,">0")', "uses SUMIF"],
    ["SUMIF(G3:G5,1,F3:F5)", "uses SUMIF"],
    ["INDEX(F3:F5,A1)", "uses INDEX"],
    ["VLOOKUP(A1,F3:G5,2)", "uses VLOOKUP"],
    ["MATCH(1,A1:C1,0)", "uses MATCH"],
    ["OFFSET(F3,A1,0)", "uses OFFSET"],
    ["A1*MATCH(4,{5,1,9,2})", "not sorted"],
    ['A1*"1/2/2024"', "regional settings"],
    ["A1*[1]Prices!A1", "another workbook"],
    ["LAMBDA(n,2*n)(A1)", "LAMBDA"],
    ["A1+*2", "cannot read"],
    ["A1+Model!#REF!", "gives #REF!"],
    ["A1+Y9", "circular"],
  ])("%s", async (formula, reason) => {
    const refused = objectiveOf(book("Y9*2", { Y9: `=${formula}` }));
    await expect(refused).rejects.toThrow(new RegExp(`^Model!Y9 .*${reason}`));
    await expect(refused).rejects.toMatchObject({ faults: [{ area: { row: 8, column: 24 } }] });
  });

  test("an error is traced to the cell where it starts", async () => {
    await expect(objectiveOf(book("A1*J3"))).rejects.toThrow("Model!J3 gives #N/A");
  });
});

test("the manual lists every function that we follow", () => {
  const manual = fs.readFileSync("docs/formula-models.md", "utf8");
  const missing = [...FUNCTIONS.keys()].filter((name) => !manual.includes(`\`${name}\``));
  // These two are how a file spells @ and #.
  expect(missing).toEqual(["SINGLE", "ANCHORARRAY"]);
});
