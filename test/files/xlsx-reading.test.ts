import { openXlsx } from "../../src/files/xlsx-workbook";
import { NO_VALUE } from "../../src/files/xlsx/sheet-cells";
import { at, formulasAt, links, MAIN, openRaw, rawParts, rows, TABLE, valuesAt, zipped } from "./raw-xlsx";

test("each kind of value is read, and text that looks like an error stays text", async () => {
  const sharedStrings = `<sst xmlns="${MAIN}"><si><t>#N/A</t></si><si/><si><r><t xml:space="preserve">R&amp;D </t></r><r><rPr><b/></rPr><t>&#8804;_x000D_</t></r><rPh><t>aid</t></rPh></si></sst>`;
  const cells = [
    `<c><v>-1.5E-3</v></c><c t="s"><v>0</v></c><c t="s"><v>2</v></c><c t="e"><v>#N/A</v></c><c t="b"><v>0</v></c>`,
    `<c t="inlineStr"><is><t><![CDATA[<= & ]]></t></is></c><!-- <c><v>9</v></c> --><c s="1"/><c t='str'><f>""</f><v/></c>`,
    `<c t="d"><v>2024-01-01T12:00:00Z</v></c><c t="d"><v>06:00:00</v></c><c><v>NaN</v></c>`,
  ];
  const book = await openRaw({ Model: rows(cells.join("")) }, { linked: { sharedStrings } });
  expect(await valuesAt(book, "A1:K1")).toEqual([
    [-0.0015, "#N/A", "R&D ≤\r", { error: "#N/A" }, false, "<= & ", null, "", 45292.5, 0.25, { error: "#NUM!" }],
  ]);
});

test("rows and cells that give no position follow the ones before them", async () => {
  const book = await openRaw({
    Model: `<sheetData><row r="2"><c r="B2"><v>1</v></c><c><v>2</v></c></row><row/><row><c><v>3</v></c><c r="Z4" s="1"/></row></sheetData>`,
  });
  expect((await book.outline()).sheets[0].used).toEqual(at("A2:C4"));
  expect(await valuesAt(book, "A2:C4")).toEqual([
    [null, 1, 2],
    [null, null, null],
    [3, null, null],
  ]);
});

test("a shared formula is moved to each of its cells", async () => {
  const follower = `<c><f t="shared" si="0"/><v>0</v></c>`;
  const first = `<c><f t="shared" ref="A1:B2" si="0">D1*$E1&amp;"D1"+SUM('My data'!D$1:D1,Rate,F:F)</f><v>0</v></c>`;
  const book = await openRaw({ Model: rows(first + follower, follower + follower) });
  expect(await formulasAt(book, "A1:B2")).toEqual([
    [`D1*$E1&"D1"+SUM('My data'!D$1:D1,Rate,F:F)`, `E1*$E1&"D1"+SUM('My data'!E$1:E1,Rate,G:G)`],
    [`D2*$E2&"D1"+SUM('My data'!D$1:D2,Rate,F:F)`, `E2*$E2&"D1"+SUM('My data'!E$1:E2,Rate,G:G)`],
  ]);
});

test("arrays and what-if tables say which cells they fill", async () => {
  const array = `<c r="A1" cm="1"><f t="array" ref="A1:B1">2*F1:G1</f><v>2</v></c><c r="B1"><f ca="1"/><v>4</v></c>`;
  const whatIf = `<c r="C1"><f t="dataTable" ref="C1:C2" r1="F1"/><v>7</v></c>`;
  const book = await openRaw({ Model: rows(array + whatIf) });
  expect(await book.formulas([at("A1:C1")])).toEqual([
    [[{ formula: "2*F1:G1", fills: at("A1:B1") }, null, { formula: "TABLE(F1,)", fills: at("C1:C2") }]],
  ]);
  expect(await valuesAt(book, "A1:C1")).toEqual([[2, 4, 7]]);
});

describe("a formula that was never calculated is neither blank nor zero", () => {
  test("with no value, or an empty one", async () => {
    const book = await openRaw({
      Model: rows(`<c><f>1+1</f></c><c><f>1+1</f><v></v></c><c><f t="array" ref="C1:D1">{1,2}</f></c>`),
    });
    expect(await valuesAt(book, "A1:E1")).toEqual([[NO_VALUE, NO_VALUE, NO_VALUE, NO_VALUE, null]]);
  });

  test("with the 0 that XlsxWriter puts in its place", async () => {
    const Model = rows(`<c><f>1+1</f><v>0</v></c><c><v>0</v></c>`);
    const scripted = await openRaw({ Model }, { tail: `<calcPr calcId="124519" fullCalcOnLoad="1"/>` });
    expect(await valuesAt(scripted, "A1:B1")).toEqual([[NO_VALUE, 0]]);
    const calculated = await openRaw({ Model }, { tail: `<calcPr calcId="191029" fullCalcOnLoad="1"/>` });
    expect(await valuesAt(calculated, "A1:B1")).toEqual([[0, 0]]);
  });
});

test("the outline has scopes, protection and tables, past a chart sheet", async () => {
  const parts = rawParts(
    {
      Model: `<sheetData/><sheetProtection sheet="1"/>`,
      Chart: "",
      Data: `<sheetData/><sheetProtection objects="1"/>`,
    },
    {
      head: `<workbookProtection lockStructure="true"/><bookViews><workbookView activeTab="1"/></bookViews>`,
      tail: `<definedNames><definedName name="solver_num" localSheetId="2" hidden="1">3</definedName><definedName name="LFP_Goal">"min"</definedName></definedNames>`,
      parts: TABLE,
    },
  );
  parts["xl/workbook.xml"] = parts["xl/workbook.xml"].replace(`name="Data"`, `$& state="veryHidden"`);
  parts["xl/_rels/workbook.xml.rels"] = links([
    ["worksheet", "/xl/worksheets/sheet1.xml"],
    ["chartsheet", "chartsheets/sheet1.xml"],
    ["worksheet", "./Worksheets/Sheet3.xml"],
  ]);
  expect(await (await openXlsx(zipped(parts))).outline()).toEqual({
    sheets: [
      { name: "Model", used: null, protected: true, hidden: false },
      { name: "Data", used: null, protected: false, hidden: true },
    ],
    names: [
      { name: "solver_num", scope: "Data", formula: "3", hidden: true },
      { name: "LFP_Goal", scope: null, formula: '"min"', hidden: false },
    ],
    tables: [
      {
        name: "Plan",
        area: at("A1:C3"),
        columns: ["Units", "Unit\nprice", "Total"],
        hasHeader: true,
        hasTotals: false,
      },
    ],
    activeSheet: "Model",
    structureProtected: true,
  });
});

test("a part may be in UTF-16", async () => {
  const parts = rawParts({ Model: rows(`<c t="str"><v>é</v></c>`) });
  parts["xl/worksheets/sheet1.xml"] = Buffer.from(`\ufeff${parts["xl/worksheets/sheet1.xml"]}`, "utf16le");
  expect(await valuesAt(await openXlsx(zipped(parts)), "A1")).toEqual([["é"]]);
});

describe("a file that cannot be read gets a plain message", () => {
  const parts = rawParts({ Model: rows(`<c><v>1234</v></c>`) });
  const compound = (entry) =>
    Buffer.concat([Buffer.from("d0cf11e0a1b11ae1", "hex"), Buffer.alloc(632), Buffer.from(entry, "utf16le")]);
  /** The zip, with the unpacked size that its directory gives for the last part changed. */
  const declaring = (size, zip) => {
    const bytes = Buffer.from(zip);
    bytes.writeUInt32LE(size, bytes.lastIndexOf("PK\x01\x02") + 24);
    return bytes;
  };
  const changedDigit = Buffer.from(Buffer.from(zipped(parts, 0)).toString("latin1").replace("1234", "1284"), "latin1");
  const bomb = zipped({ ...parts, "xl/worksheets/sheet1.xml": new Uint8Array(2e6) });

  test.each([
    ["encrypted", compound("EncryptedPackage"), "encrypted"],
    ["Excel 97", compound("Workbook"), "old .xls format"],
    ["binary", zipped({ "_rels/.rels": links([["officeDocument", "xl/workbook.bin"]]) }), ".xlsb"],
    ["another zip", zipped({ "content.xml": "<a/>" }), "not an Excel workbook"],
    ["empty", new Uint8Array(), "not an Excel workbook"],
    ["cut short", zipped(parts).subarray(0, 600), "damaged: its end is missing"],
    ["one digit changed", changedDigit, "sheet1.xml is corrupt"],
    ["too large", declaring(3e9, zipped(parts)), "the limit is 500 MB"],
    ["larger than it says", declaring(100, bomb), "sheet1.xml is corrupt"],
    ["a string missing", zipped(rawParts({ Model: rows(`<c r="C1" t="s"><v>4</v></c>`) })), "Model!C1"],
    ["a shared formula missing", zipped(rawParts({ Model: rows(`<c><f t="shared" si="1"/></c>`) })), "Model!A1"],
    ["a cell past the edge", zipped(rawParts({ Model: rows(`<c r="XFE1"><v>1</v></c>`) })), "outside its sheet"],
  ])("%s", async (_, bytes, message) => {
    await expect(openXlsx(bytes)).rejects.toMatchObject({
      name: "InputError",
      message: expect.stringContaining(message),
    });
  });
});
