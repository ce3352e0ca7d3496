import fs from "node:fs";
import { openXlsx } from "../../src/files/xlsx-workbook";
import { TEMPLATES } from "../../src/templates/catalogue";
import { partsOf, zipped } from "../files/raw-xlsx";
import { hasLibreOffice, recalculate } from "../support/libre-office";
import { near } from "../support/near";
import { cellsIn, set, useFolder, workbookOf, WORKSHOP_CSV, workshopOn } from "./lfp";

const { lfp, put, get, list, place } = useFolder();
const SHEET = "xl/worksheets/sheet1.xml";

function altered(bytes, part, from, to) {
  const parts = partsOf(bytes);
  expect(parts[part]).toContain(from);
  return zipped({ ...parts, [part]: parts[part].replace(from, to) });
}

test("the answer goes to the output cells and a results sheet, and the input stays as it was", async () => {
  const before = await workbookOf(...workshopOn("Model"), { kind: "sheet", name: "Notes" }, set("A1", "Mine", "Notes"));
  put("a.xlsx", before);
  expect((await lfp("solve @a.xlsx --out @b.xlsx")).code).toBe(0);
  expect(list()).toEqual(["a.xlsx", "b.xlsx"]);
  expect(get("a.xlsx").equals(before)).toBe(true);
  expect(await cellsIn(get("b.xlsx"), "B8:D9")).toEqual([near(1), near(2), 0, near(2), null, null]);
  expect(await cellsIn(get("b.xlsx"), "'LFP Results'!A1:B9")).toContain("Optimal");
  expect(partsOf(get("b.xlsx"))["xl/worksheets/sheet2.xml"]).toBe(partsOf(before)["xl/worksheets/sheet2.xml"]);
});

test("solving again in place replaces the results and their chart, and keeps the file's permissions", async () => {
  put("a.xlsx", await workbookOf(...workshopOn("Model")));
  fs.chmodSync(place("a.xlsx"), 0o660);
  const { mode } = fs.statSync(place("a.xlsx"));
  await lfp("solve @a.xlsx --explain --out @a.xlsx");
  const first = Object.keys(partsOf(get("a.xlsx"))).sort();
  expect(first).toContain("xl/charts/chart1.xml");
  expect((await lfp("solve @a.xlsx --explain --out @a.xlsx")).code).toBe(0);
  expect(Object.keys(partsOf(get("a.xlsx"))).sort()).toEqual(first);
  expect(fs.statSync(place("a.xlsx")).mode).toBe(mode);
});

test("a formula in an output cell is replaced only with consent", async () => {
  put("a.xlsx", await workbookOf(...workshopOn("Model"), set("C8", { formula: "1+1" })));
  const refusal = { code: 2, out: "", err: expect.stringMatching(/Model!C8.*--replace-formulas/) };
  expect(await lfp("solve @a.xlsx --out @b.xlsx")).toEqual(refusal);
  expect(list()).toEqual(["a.xlsx"]);
  await lfp("solve @a.xlsx --out @b.xlsx --replace-formulas");
  expect(await cellsIn(get("b.xlsx"), "C8")).toEqual([near(2)]);
});

test("a protected sheet can be solved, and not written", async () => {
  const bytes = await workbookOf(...workshopOn("Model"));
  put("a.xlsx", altered(bytes, SHEET, "</sheetData>", `</sheetData><sheetProtection sheet="1"/>`));
  expect((await lfp("solve @a.xlsx")).code).toBe(0);
  expect(await lfp("solve @a.xlsx --out @b.xlsx")).toMatchObject({
    code: 2,
    err: expect.stringContaining("protected"),
  });
});

test("a workbook with macros stays an .xlsm", async () => {
  const [plain, macros] = [
    "openxmlformats-officedocument.spreadsheetml.sheet.main",
    "ms-excel.sheet.macroEnabled.main",
  ];
  put("a.xlsm", altered(await workbookOf(...workshopOn("Model")), "[Content_Types].xml", plain, macros));
  expect((await lfp("solve @a.xlsm --out @b.xlsx")).err).toContain("only be saved as .xlsm");
  expect((await lfp("solve @a.xlsm --out @b.xlsm")).code).toBe(0);
});

test("delimited text is saved as a workbook, a report or a result, and never over itself", async () => {
  put("mix.csv", WORKSHOP_CSV);
  for (const kind of ["xlsx", "tsv", "json"]) await lfp(`solve @mix.csv --out @b.${kind}`);
  expect(await cellsIn(get("b.xlsx"), "mix!A2:B2")).toEqual(["Profit", 8]);
  expect((await (await openXlsx(get("b.xlsx"))).outline()).activeSheet).toBe("LFP Results");
  expect(String(get("b.tsv"))).toContain("Status\tOptimal");
  expect(JSON.parse(String(get("b.json"))).value).toBeCloseTo(2, 9);
  for (const out of ["mix.csv", "b.pdf", "none/b.xlsx"]) {
    expect(await lfp(`solve @mix.csv --json --out @${out}`)).toMatchObject({ code: 2, out: "" });
  }
  expect(String(get("mix.csv"))).toBe(WORKSHOP_CSV);
});

test("a failure while saving leaves the old file whole, and no temporary one", async () => {
  put("mix.csv", WORKSHOP_CSV);
  put("b.json", "old");
  const rename = jest.spyOn(fs, "renameSync").mockImplementation(() => {
    throw Object.assign(new Error(), { code: "EBUSY" });
  });
  const { code, out, err } = await lfp("solve @mix.csv --out @b.json");
  rename.mockRestore();
  expect([code, out, err]).toEqual([2, expect.stringContaining("Optimal"), expect.stringContaining("open in Excel")]);
  expect([list(), String(get("b.json"))]).toEqual([["b.json", "mix.csv"], "old"]);
});

test("the transport template can be written at another size", async () => {
  await lfp("template transport --size 5x2 --out @t.xlsx");
  expect((await lfp("solve @t.xlsx")).out).toContain("from 5 sources to 2 destinations");
});

(hasLibreOffice ? test : test.skip)("LibreOffice opens each template, and recalculates our ratio", async () => {
  const ratio = "(SUMPRODUCT(B2:D2,B8:D8)+F2)/(SUMPRODUCT(B3:D3,B8:D8)+F3)";
  const fresh = await workbookOf(...workshopOn("Model"), set("B10", { formula: ratio }));
  put("stale.xlsx", altered(fresh, SHEET, "</f>", "</f><v>0.5714</v>"));
  for (const { id } of TEMPLATES) await lfp(`template ${id} --out @${id}.xlsx`);
  const ids = ["stale", ...TEMPLATES.map(({ id }) => id)];
  const answers = [];
  for (const id of ids)
    answers.push(JSON.parse((await lfp(`solve @${id}.xlsx --explain --json --out @${id}-out.xlsx`)).out));

  const opened = recalculate(["-out", ""].flatMap((suffix) => ids.map((id) => get(`${id}${suffix}.xlsx`))));
  expect(await cellsIn(opened[0], "B10")).toEqual([near(2)]);
  for (const [k, bytes] of opened.entries()) {
    const book = await openXlsx(bytes);
    const { used } = (await book.outline()).sheets[0];
    const [[values], [formulas]] = [await book.values([used]), await book.formulas([used])];
    const calculated = values.flatMap((row, i) => row.filter((_, j) => formulas[i][j]));
    expect(calculated.filter((value) => value?.error)).toEqual([]);
    if (answers[k]?.value !== undefined) expect(calculated).toContainEqual(near(answers[k].value));
  }
});
