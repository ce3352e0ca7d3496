import { address } from "../../src/sheet/area";
import { parseArea, resolveReference } from "../../src/sheet/reference";
import { MemoryWorkbook } from "../support/memory-workbook";

const book = new MemoryWorkbook(
  { Model: [], "Q1 'draft'": [] },
  {
    names: { Prices: "B2:D2", Alias: "Prices", "Q1 'draft'!Prices": "A1", Ping: "Pong", Pong: "Ping", Rate: "5%" },
    tables: [
      {
        name: "Plan",
        area: parseArea("B5:D9", "Model"),
        columns: ["Item", "Units", "Cost"],
        hasHeader: true,
        hasTotals: true,
      },
    ],
  },
);

async function resolved(text: string, sheet = "Model") {
  const reference = resolveReference(text, await book.outline(), sheet);
  if (reference.kind === "areas") return reference.areas.map((area) => address(area)).join(" ");
  return reference.kind === "constant" ? reference.cells : reference.kind;
}

test.each([
  ["b2:d4", "Model!B2:D4"],
  [" =model!$D$4:$B$2 ", "Model!B2:D4"],
  ["'Q1 ''draft'''!A:C", "'Q1 ''draft'''!A:C"],
  ["Model!B2:Model!D4", "Model!B2:D4"],
  ["(A1, C3:C4)", "Model!A1 Model!C3:C4"],
  ["alias", "Model!B2:D2"],
  ["[0]!Prices", "Model!B2:D2"],
  ["'Q1 ''draft'''!Prices", "'Q1 ''draft'''!A1"],
  ["Plan", "Model!B6:D8"],
  ["Plan[]", "Model!B6:D8"],
  ["Plan[units]", "Model!C6:C8"],
  ["Plan[[Units]:[Cost]]", "Model!C6:D8"],
  ["Plan[#Headers]", "Model!B5:D5"],
  ["Plan[[#Totals],[Cost]]", "Model!D9"],
  ["Plan[#All]", "Model!B5:D9"],
  ['"say ""max"""', [['say "max"']]],
  ["Rate", [[0.05]]],
  [
    "{1,-2;3,TRUE}",
    [
      [1, -2],
      [3, true],
    ],
  ],
  ["#REF!", "deleted"],
  ["Model!#REF!", "deleted"],
  ["#REF!$A$1", "deleted"],
  ["Plan[Gone]", "deleted"],
  ["Ping", "unknown"],
  ["Nowhere!A1", "unknown"],
  ["[1]Model!A1", "unknown"],
  ["[1]!Prices", "unknown"],
  ["OFFSET(A1,0,0,3)", "unknown"],
  ["A1*2", "unknown"],
  ["", "unknown"],
])("%s is %j", async (text, expected) => {
  expect(await resolved(text)).toEqual(expected);
});

test("a sheet's own name wins on that sheet", async () => {
  expect(await resolved("Prices", "Q1 'draft'")).toBe("'Q1 ''draft'''!A1");
});
