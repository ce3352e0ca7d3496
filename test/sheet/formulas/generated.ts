import fc from "fast-check";

/** A2:D8, under the changing cells A1:D1. A6:D6 are formulas of those, and row 7 has a text and a blank. */
export const DATA = [
  [3, -2, 0.5, 8],
  [1, 2, 4, 7],
  ["red", "green", "Red", "blue"],
  [2, 1, 2, 3],
  [{ formula: "A1*2+1" }, { formula: "B1-A1" }, { formula: "SUM(A1:C1)" }, { formula: "D1/4" }],
  [5, "text", null, -1],
  [0, 6, 1, 0],
];

/** Fills each # of one of the patterns with the next part. */
function shaped(patterns: string[], ...parts: fc.Arbitrary<string>[]) {
  return fc
    .tuple(fc.constantFrom(...patterns), ...parts)
    .map(([pattern, ...texts]) => pattern.replace(/#/g, () => texts.shift()!));
}

const numbers = fc.constantFrom("A2:D2", "$A$3:$D$3", "A5:D5", "A8:D8");
const plan = fc.constantFrom("A1:D1", "$A$6:$D$6");
const position = fc.constantFrom("1", "2", "A5", "D5", "C3");
const colour = fc.constantFrom('"red"', '"<>red"', '"*e"', '"?ed"', "B4", '"none"');
const limit = fc.constantFrom("2", '">1"', '"<="&B3', '"<>2"', '"<0"', '">=4"');

const { constant, linear } = fc.letrec<{ constant: string; condition: string; linear: string }>((tie) => ({
  constant: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom("2", "0.25", "-3", "A2", "B2", "$C$2", "C7", "15%", "-2^2", "B3^2", "1E1"),
    shaped(["#+#", "#-#", "#*#", "MAX(#,#)", "MIN(#,#)"], tie("constant"), tie("constant")).map((text) => `(${text})`),
    shaped(["ROUND(#,1)", "ABS(#)", "INT(#)", "MOD(#,3)", "ROUNDUP(#/7,0)", "IFERROR(1/(#),9)"], tie("constant")),
    shaped(["SUM(#)", "AVERAGE(#)", "LARGE(#,2)", "MEDIAN(#)"], fc.oneof(numbers, fc.constant("A7:D7"))),
    shaped(["COUNTIF(#,#)"], numbers, limit),
    shaped(["IF(#,1,-1)"], tie("condition")),
  ),
  condition: fc.oneof(
    shaped(["#<#", "#>=#", "#=#", "AND(#>0,#<>2)", "OR(#>2,NOT(#>0))"], tie("constant"), tie("constant")),
    fc.constantFrom("ISNUMBER(B7)", "ISBLANK(C7)", 'B4="green"', "A8"),
  ),
  linear: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom("A1", "B1", "$C$1", "D1", "A6", "C6"),
    shaped(["#+#", "#-#", "(#-#)", "SUM(#,#)", "AVERAGE(#,#)"], tie("linear"), tie("linear")),
    shaped(["(#)*#", "(#)+#", "(#)/(1+ABS(#))"], tie("linear"), tie("constant")),
    shaped(["-(#)", "(#)%", "(#)^1", "IFERROR(#,5)", "IFERROR(A2/A8,#)"], tie("linear")),
    shaped(["IF(#,#,#)"], tie("condition"), tie("linear"), tie("linear")),
    shaped(["CHOOSE(#,#,#,A1,0)"], position, tie("linear"), tie("linear")),
    shaped(
      [
        "SUMPRODUCT(#,#)",
        "SUMPRODUCT(#*#)",
        "SUMPRODUCT((#>1)*#)",
        "SUMPRODUCT(#-2*#)",
        "SUMPRODUCT(MMULT(#,TRANSPOSE(#)))",
      ],
      numbers,
      plan,
    ),
    shaped(["SUM(#,A7:D7)", "AVERAGE(#,A7:D7)", "SUMPRODUCT(#*{1;2})", "NPV(5%,#)", "SUMPRODUCT(#,A7:D7)"], plan),
    shaped(["SUMIF(A4:D4,#,#)"], colour, plan),
    shaped(["SUMIF(#,#,#)"], numbers, limit, plan),
    shaped(["SUMIFS(#,A4:D4,#,#,#)"], plan, colour, numbers, limit),
    shaped(
      [
        "INDEX(A1:D6,6,#)",
        "OFFSET(A1,0,#-1)",
        "SUM(OFFSET(A6,0,0,1,#))",
        "HLOOKUP(#,A3:D6,4)",
        "LOOKUP(#,A3:D3,A1:D1)",
      ],
      position,
    ),
    shaped(["INDEX(#,MATCH(#,A4:D4,0))"], plan, fc.constantFrom('"RED"', '"b*"', "B4")),
  ),
}));

/** Linear formulas for K1, K2 and so on, some of which use the cells above them. */
export function linearChain(count: number) {
  const link = (formula: string, k: number) => (k % 4 === 3 ? `${formula}+K${k - 1}-AVERAGE(K$1:K${k})` : formula);
  return fc.array(linear, { minLength: count, maxLength: count }).map((formulas) => formulas.map(link));
}

/** Its denominator is positive at every plan with no negative cell. */
export const anyRatio = fc
  .tuple(
    fc.constantFrom(
      "N/D",
      "100*(N/D-1)",
      "C+N/D",
      "N/D-A1/(2*D)",
      "IFERROR(N/D,0)",
      "IF(D=0,0,N/D)*C",
      "IF(D>0,N/D,0)",
    ),
    linear,
    fc.constantFrom("SUM(A1:D1)+1", "SUMPRODUCT(A1:D1,A3:D3)+D2", "A6"),
    constant,
  )
  .map(([pattern, N, D, C]) => pattern.replace(/\b[NDC]\b/g, (part) => `(${{ N, D, C }[part]})`));
