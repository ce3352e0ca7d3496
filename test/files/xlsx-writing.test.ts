import fc from "fast-check";
import { newXlsx, openXlsx } from "../../src/files/xlsx-workbook";
import { readZip } from "../../src/files/zip/archive";
import { within } from "../../src/sheet/area";
import { at, formulasAt, MAIN, openRaw, partsOf, rawParts, rows, TABLE, valuesAt, zipped } from "./raw-xlsx";

const SHEET = "xl/worksheets/sheet1.xml";
const write = (text, cells) => ({ kind: "cells", area: at(text), cells });
const tags = (xml) => [...xml.matchAll(/<([\w:]+)/g)].map(([, tag]) => tag);
const chart = {
  kind: "chart",
  title: "P < D",
  xTitle: "Cost",
  yTitle: "Profit",
  series: [{ name: "Best", x: at("A1:A2"), y: at("B1:B2") }],
  area: at("D2:J12"),
};

async function edited(book, ...edits) {
  await book.apply(edits);
  const bytes = book.save();
  return { parts: partsOf(bytes), book: await openXlsx(bytes) };
}

test("parts, rows and cells that no edit reaches keep their bytes", async () => {
  const odd = `<row r='1' spans="1:1" ><c  r='A1'><v>1.50</v></c ></row>`;
  const before = zipped(
    rawParts(
      {
        Model: `<sheetData>${odd}<row r="3" ht="30"><c r="A3" s='2'><v>07</v></c><c r="C3" s="5"/></row></sheetData>`,
        Other: rows("<c><f>1+1</f><v>2</v></c>"),
      },
      { parts: { "xl/vbaProject.bin": Uint8Array.of(0, 255, 7), "xl/média.bin": "x" } },
    ),
    9,
  );
  const book = await openXlsx(before);
  expect(readZip(book.save())).toEqual(readZip(before));

  await book.apply([
    write("B2:C3", [
      [1, null],
      [2, 3],
    ]),
  ]);
  const after = book.save();
  const untouched = (zip) => readZip(zip).filter(({ name }) => name !== SHEET && name !== "xl/workbook.xml");
  expect(untouched(after)).toEqual(untouched(before));
  expect(partsOf(after)[SHEET]).toContain(
    `${odd}<row r="2"><c r="B2"><v>1</v></c></row><row r="3" ht="30"><c r="A3" s='2'><v>07</v></c><c r="B3"><v>2</v></c><c r="C3" s="5"><v>3</v></c></row>`,
  );
  expect(partsOf(after)["xl/workbook.xml"]).toContain(`fullCalcOnLoad="1"`);
});

test("whatever is written, over any number of saves, is read back", async () => {
  const cell = fc.oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }).map((number) => number + 0),
    fc.string({ unit: "binary", minLength: 1 }),
    fc.constantFrom(null, true, { error: "#N/A" }, "=1+1", " <b>&amp;$& ", "_x0041_", "_x0041\0", "\ud800", "a\r\nb"),
  );
  const step = fc.tuple(fc.nat(4), fc.nat(4), fc.array(cell, { minLength: 1, maxLength: 3 }), fc.nat(5));
  await fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 12 }), async (steps) => {
      let book = newXlsx();
      const expected = Array.from({ length: 5 }, () => Array(7).fill(null));
      await book.apply([{ kind: "sheet", name: "Model" }]);
      for (const [row, column, cells, then] of steps) {
        const area = within(at("A1"), row, column, 1, cells.length);
        await book.apply([then === 0 ? { kind: "clear", area } : { kind: "cells", area, cells: [cells] }]);
        expected[row].splice(column, cells.length, ...cells.map((value) => (then === 0 ? null : value)));
        if (then === 1) await book.apply([{ kind: "style", area, style: { bold: true } }]);
        if (then === 2) book.save();
        if (then === 3) book = await openXlsx(book.save());
      }
      expect(await valuesAt(await openXlsx(book.save()), "A1:G5")).toEqual(expected);
    }),
    { numRuns: 40 },
  );
});

test("overwriting the cell that holds a shared formula keeps the others, and drops the calculation chain", async () => {
  const follower = `<c><f t="shared" si="0"/><v>5</v></c>`;
  const { book, parts } = await edited(
    await openRaw(
      { Model: rows(`<c><f t="shared" ref="A1:A3" si="0">B1+1</f><v>5</v></c>`, follower, follower) },
      { linked: { calcChain: `<calcChain xmlns="${MAIN}"><c r="A1" i="1"/></calcChain>` } },
    ),
    write("A1", [[9]]),
  );
  expect(await formulasAt(book, "A1:A3")).toEqual([[null], ["B2+1"], ["B3+1"]]);
  expect(await valuesAt(book, "A1:A3")).toEqual([[9], [5], [5]]);
  expect(JSON.stringify(parts)).not.toContain("calcChain");
});

test("an array goes as a whole or not at all, and a table keeps its header", async () => {
  const book = await openRaw(
    { Model: rows(`<c r="E1"><f t="array" ref="E1:F1">{1,2}</f><v>1</v></c><c><v>2</v></c>`) },
    { parts: TABLE },
  );
  await expect(book.apply([write("F1", [[0]])])).rejects.toThrow("Model!F1 is part of the array formula");
  await expect(book.apply([write("B1", [[0]])])).rejects.toThrow("Model!B1 is in the header of the table Plan");
  expect(await valuesAt((await edited(book, write("E1", [[0]]))).book, "E1:F1")).toEqual([[0, null]]);
});

test("new elements take the place and the prefix that the schema demands", async () => {
  const plain = rawParts(
    { Model: `<sheetPr/>${rows("<c><v>1</v></c>")}<mergeCells/><pageMargins/><extLst/>` },
    { tail: "<extLst/>" },
  );
  for (const name of [SHEET, "xl/workbook.xml"]) {
    plain[name] = plain[name].replace(/<(\/?)/g, "<$1x:").replace("xmlns=", "xmlns:x=");
  }
  const { book, parts } = await edited(
    await openXlsx(zipped(plain)),
    chart,
    { kind: "drop-down", area: at("C1"), choices: ["<=", "="] },
    { kind: "width", area: at("A1"), width: 20 },
    write("B1", [["a"]]),
    { kind: "name", name: "N", scope: "Model", formula: "Model!$A$1", hidden: true },
    { kind: "activate", sheet: "Model" },
  );
  const prefixed = (names) => names.split(/\s+/).map((name) => `x:${name}`);
  expect(tags(parts[SHEET])).toEqual(
    prefixed(`worksheet sheetPr dimension sheetViews sheetView cols col sheetData row c v c is t mergeCells
      dataValidations dataValidation formula1 pageMargins drawing extLst`),
  );
  expect(tags(parts["xl/workbook.xml"])).toEqual(
    prefixed("workbook bookViews workbookView sheets sheet definedNames definedName calcPr extLst"),
  );
  expect(await valuesAt(book, "A1:B1")).toEqual([[1, "a"]]);
});

test("a name replaces the one of its spelling and scope, and no empty list is left", async () => {
  const name = (name, scope, formula) => ({ kind: "name", name, scope, formula, hidden: false });
  const first = await edited(
    await openRaw({ Model: rows() }),
    name("A", null, "1"),
    name("A", "Model", "2"),
    name("a", null, '"<"'),
  );
  expect((await first.book.outline()).names.map(({ scope, formula }) => [scope, formula])).toEqual([
    ["Model", "2"],
    [null, '"<"'],
  ]);
  const { parts } = await edited(
    first.book,
    ...[null, "model"].map((scope) => ({ kind: "delete-name", name: "A", scope })),
  );
  expect(parts["xl/workbook.xml"]).not.toContain("definedNames");
});

test("a style goes on top of the cell's or column's format, and equal formats are kept once", async () => {
  const styles = `<styleSheet xmlns="${MAIN}"><fonts><font><sz val="9"/></font></fonts><cellXfs><xf fontId="0"/><xf fontId="0" numFmtId="10"><protection locked="0"/></xf></cellXfs><dxfs><dxf><numFmt numFmtId="170" formatCode="0"/></dxf></dxfs></styleSheet>`;
  const style = (text, style) => ({ kind: "style", area: at(text), style });
  const edits = [
    style("A1:B1", { bold: true }),
    style("A1:B1", { align: "right" }),
    style("C1", { numberFormat: "0.0" }),
  ];
  const Model = `<cols><col min="2" max="2" style="1"/></cols>${rows(`<c s="1"><v>1</v></c>`)}`;
  const once = await edited(await openRaw({ Model }, { linked: { styles } }), ...edits);
  expect(once.parts[SHEET]).toContain(`<c r="A1" s="2"><v>1</v></c><c r="B1" s="2"/><c r="C1" s="3"/>`);
  expect(once.parts["xl/styles.xml"]).toContain(`<font><b /><sz val="9" /></font>`);
  expect(once.parts["xl/styles.xml"]).toMatch(
    /<xf fontId="1" numFmtId="10"[^>]*><alignment horizontal="right" \/><protection/,
  );
  expect(once.parts["xl/styles.xml"]).toContain(`<numFmts count="1"><numFmt numFmtId="171" formatCode="0.0" />`);
  expect((await edited(once.book, ...edits)).parts["xl/styles.xml"]).toBe(once.parts["xl/styles.xml"]);
});

test("a row with no height of its own grows to hold large or wrapped text", async () => {
  const { parts } = await edited(
    await openRaw({ Model: `<sheetData><row r="3" ht="9"/></sheetData>` }),
    write("A1:A3", [["Title"], ["Two short lines"], ["Two short lines"]]),
    { kind: "style", area: at("A1"), style: { size: 16 } },
    { kind: "style", area: at("A2:A3"), style: { wrap: true } },
  );
  expect(parts[SHEET].match(/(?<=ht=")\d+/g)).toEqual(["22", "30", "9"]);
});

test("column widths and drop-downs never overlap the earlier ones", async () => {
  const { parts } = await edited(
    await openRaw({ Model: `<cols><col min="1" max="3" width="5" hidden="1"/></cols><sheetData/>` }),
    { kind: "width", area: at("C1:E1"), width: 20 },
    { kind: "drop-down", area: at("A1:A5"), choices: ["yes", "no"] },
    { kind: "drop-down", area: at("A3:B3"), choices: ["<=", "="] },
  );
  const all = (pattern) => [...parts[SHEET].matchAll(pattern)].map((match) => match.slice(1).join(" "));
  expect(all(/min="(\d)" max="(\d)" width="(\d+)/g)).toEqual(["1 2 5", "3 3 20", "4 5 20"]);
  expect(all(/sqref="(.*?)"/g)).toEqual(["A1:A2 A4:A5", "A3:B3"]);
});

test("emptying a sheet removes its cells, formats and charts, and keeps its names", async () => {
  const full = await edited(
    newXlsx(),
    { kind: "sheet", name: "Model" },
    write("A1:B2", [
      [1, 2],
      [3, 4],
    ]),
    { kind: "name", name: "N", scope: "Model", formula: "1", hidden: false },
    chart,
    chart,
  );
  expect(full.parts["xl/drawings/drawing1.xml"].match(/cNvPr id="\d"/g)).toEqual(['cNvPr id="2"', 'cNvPr id="3"']);
  expect(full.parts["xl/charts/chart2.xml"]).toMatch(/Model!\$B\$1:\$B\$2.*<c:v>2<\/c:v>.*<c:v>4<\/c:v>/);
  expect(full.parts["[Content_Types].xml"]).toContain("/xl/charts/chart2.xml");

  const bold = { kind: "style", area: at("A1"), style: { bold: true } };
  const { book, parts } = await edited(full.book, bold, { kind: "sheet", name: "model" }, write("B1", [[2]]));
  expect(JSON.stringify(parts)).not.toMatch(/chart|drawing/);
  expect(parts[SHEET]).toContain(`<sheetData><row r="1"><c r="B1"><v>2</v></c></row></sheetData>`);
  expect((await book.outline()).names).toHaveLength(1);
});

test("activating a sheet leaves no other tab selected", async () => {
  const Model = `<sheetViews><sheetView tabSelected="1" workbookViewId="0"/></sheetViews><sheetData/>`;
  const { book, parts } = await edited(
    await openRaw({ Model }),
    { kind: "sheet", name: "R&D" },
    { kind: "activate", sheet: "R&D" },
  );
  expect((await book.outline()).activeSheet).toBe("R&D");
  expect(parts[SHEET]).toContain(`tabSelected="0"`);
  expect(parts["xl/worksheets/sheet2.xml"]).toContain(`tabSelected="1"`);
});

test("parts added to a Strict Open XML workbook use its namespaces", async () => {
  const strict = JSON.stringify(rawParts({ Model: rows() })).replace(
    /schemas.openxmlformats.org\/(spreadsheetml|officeDocument)\/2006/g,
    "purl.oclc.org/ooxml/$1",
  );
  const { parts } = await edited(await openXlsx(zipped(JSON.parse(strict))), { kind: "sheet", name: "New" }, chart);
  expect(parts["xl/charts/chart1.xml"]).toContain("http://purl.oclc.org/ooxml/drawingml/chart");
  expect(JSON.stringify(parts)).not.toMatch(/openxmlformats.org\/(?!package)/);
});
