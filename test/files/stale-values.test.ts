import fc from "fast-check";
import { openXlsx } from "../../src/files/xlsx-workbook";
import { AreaIndex } from "../../src/files/xlsx/area-index";
import { NO_VALUE } from "../../src/files/xlsx/sheet-cells";
import { intersection, within } from "../../src/sheet/area";
import { at, formulasAt, openRaw, rows, TABLE, valuesAt } from "./raw-xlsx";

const formula = (text, position = "") => `<c${position && ` r="${position}"`}><f>${text}</f><v>7</v></c>`;

/** The workbook after Model!A2 is set to `value` and it is saved. */
async function afterChange(book, value = 5) {
  await book.apply([{ kind: "cells", area: at("A2"), cells: [[value]] }]);
  return openXlsx(book.save());
}

const NAMES = `<definedNames>${Object.entries({
  Units: "Model!$A$2:$A$3",
  Twice: "2*SUM(Units)",
  Price: "Model!$B$2",
  Loop: "Loop+1",
})
  .map(([name, text]) => `<definedName name="${name}">${text}</definedName>`)
  .join("")}</definedNames>`;

test.each([
  ["Model!A2", NO_VALUE],
  ["SUM(model!A:A)", NO_VALUE],
  ["SUM(Model!2:2)", NO_VALUE],
  ["SUM(Model:Other!A2)", NO_VALUE],
  ["Twice", NO_VALUE],
  ["[0]!Twice", NO_VALUE],
  ["SUM(Plan[Units])", NO_VALUE],
  ["SUM(Plan)", NO_VALUE],
  ["Model!C2", NO_VALUE],
  ["Model!C3", 7],
  ["A2", 7],
  ["[1]Model!A2", 7],
  ['"Model!A2"', 7],
  ["Price+Loop", 7],
  ["COUNTA(Plan[#Headers])", 7],
])("=%s on another sheet is saved as %j", async (text, value) => {
  const line = `<c><v>1</v></c><c><v>2</v></c>${formula("Plan[[#This Row],[Units]]*2")}`;
  const book = await openRaw(
    { Model: rows("", line, line), Other: rows(formula(text)) },
    { tail: NAMES, parts: TABLE },
  );
  const saved = await afterChange(book);
  expect(await valuesAt(saved, "Other!A1")).toEqual([[value]]);
  expect(await formulasAt(saved, "Other!A1")).toEqual([[text]]);
});

test("every cell of a dependent array loses its value, and so does what depends on any of them", async () => {
  const array = `<c r="B1"><f t="array" ref="B1:C1">A2*{1,2}</f><v>1</v></c><c r="C1"><v>2</v></c>`;
  const book = await afterChange(await openRaw({ Model: rows(array + formula("C1") + formula("F1")) }));
  expect(await valuesAt(book, "B1:E1")).toEqual([[NO_VALUE, NO_VALUE, NO_VALUE, 7]]);
});

test("writing the value that a cell already has makes nothing stale", async () => {
  const book = await afterChange(await openRaw({ Model: rows(formula("A2"), "<c><v>5</v></c>") }));
  expect(await valuesAt(book, "A1")).toEqual([[7]]);
});

test("a chain longer than the stack is followed to its end", async () => {
  const chain = Array.from({ length: 12_000 }, (_, k) => formula(`A${k + 2}`));
  const book = await afterChange(await openRaw({ Model: rows("", "", ...chain) }));
  expect(await valuesAt(book, "A12002")).toEqual([[NO_VALUE]]);
});

test("the index finds exactly the areas that hold a cell", () => {
  const size = fc.integer({ min: 1, max: 20 });
  const area = fc.tuple(fc.nat(20), fc.nat(20), size, size).map((numbers) => within(at("A1"), ...numbers));
  fc.assert(
    fc.property(fc.array(area, { minLength: 20, maxLength: 40 }), fc.nat(30), fc.nat(30), (areas, row, column) => {
      const index = new AreaIndex();
      areas.forEach((each, k) => index.add(each, k));
      const holding = [...areas.keys()].filter((k) => intersection(areas[k], within(at("A1"), row, column)));
      expect(index.take(row, column).sort((a, b) => a - b)).toEqual(holding);
    }),
  );
});
