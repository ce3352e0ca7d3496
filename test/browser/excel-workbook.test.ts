// ExcelWorkbook runs here in the preview's page, on Microsoft's Office.js client and the stand-in host.
import { parseArea } from "../../src/sheet/reference";
import { MemoryWorkbook } from "../support/memory-workbook";
import { useExcel } from "./support/use-excel";

const excel = useExcel();

const at = (text) => parseArea(text, "Model");
const cells = (text, grid) => ({ kind: "cells", area: at(text), cells: grid });
const name = (spelling, scope, formula, hidden = false) => ({ kind: "name", name: spelling, scope, formula, hidden });
const open = (rows = [], conditions = {}) => excel.open(new MemoryWorkbook({ Model: rows }), conditions);
const values = (...texts) => excel.data((areas) => preview.excel.book.values(areas), texts.map(at));
const formulas = (...texts) => excel.data((areas) => preview.excel.book.formulas(areas), texts.map(at));
const traffic = () => excel.data(() => preview.client.connection.takeTraffic());
const refusal = (edits) =>
  excel.data((given) => preview.excel.book.apply(given).catch((error) => `${error.name}: ${error.message}`), edits);

describe("reading", () => {
  test("the outline has every sheet, name and table, in two syncs", async () => {
    const costs = {
      name: "Costs",
      area: at("'My data'!B2:C4"),
      columns: ["Item", "Price"],
      hasHeader: true,
      hasTotals: false,
    };
    const book = new MemoryWorkbook(
      { Model: [], "My data": [[], [null, "Item", "Price"], [null, "a", 1], [null, "b", 2]], Secret: [[1]] },
      {
        names: {
          Rate: "0.05",
          Both: "Model!$A$1,Model!$C$1:$C$2",
          "Model!Rate": "B2",
          Gone: "#REF!",
          Prices: "Costs[Price]",
        },
        tables: [costs],
        activeSheet: "My data",
        protectedSheets: ["Model"],
        hiddenSheets: ["Secret"],
        structureProtected: true,
      },
    );
    await book.apply([name("solver_typ", "My data", "1", true)]);
    await excel.open(book, { culture: { decimal: ",", thousands: "." } });
    await traffic();
    const { names, ...outline } = await excel.outline();
    const { names: expectedNames, ...expected } = await book.outline();
    expect(outline).toEqual({ ...expected, culture: { decimal: ",", thousands: "." } });
    expect(new Set(names)).toEqual(new Set(expectedNames));
    expect((await traffic()).syncs).toBe(2);
  });

  test("blanks, errors, and text that looks like an error or a formula are told apart", async () => {
    await open([[1.5, "a", true, null, { formula: "1/0" }, "#DIV/0!", "=A1"]]);
    expect(await values("A1:G1", "B1")).toEqual([
      [[1.5, "a", true, null, { error: "#DIV/0!" }, "#DIV/0!", "=A1"]],
      [["a"]],
    ]);
    expect(await formulas("D1:G1")).toEqual([[[null, { formula: "1/0" }, null, null]]]);
  });

  test("spilled and Ctrl+Shift+Enter formulas stand in their first cell, with what they fill", async () => {
    const [spill, array, total] = [{ formula: "A1:A2*2" }, { formula: "A1:A2+1" }, { formula: "SUM($A$1:$A$2)" }];
    await open([
      [1, spill, array, total],
      [2, null, null, total],
    ]);
    await excel.data((area) => preview.book.sheet("Model").setExtras({ arrays: [area] }), at("C1:C2"));
    expect(await values("B1:D2")).toEqual([
      [
        [2, 2, 3],
        [4, 3, 3],
      ],
    ]);
    expect(await formulas("B1:D2")).toEqual([
      [
        [{ ...spill, fills: at("B1:B2") }, { ...array, fills: at("C1:C2") }, total],
        [null, null, total],
      ],
    ]);
  });

  test("the selection can have several areas and whole columns, and a hidden sheet is not selected", async () => {
    await excel.open(new MemoryWorkbook({ Model: [], Other: [], Secret: [] }, { hiddenSheets: ["Secret"] }));
    await excel.select("B2:C3", "E:E");
    expect(await excel.data(() => preview.excel.selectedAreas())).toEqual([at("B2:C3"), at("E:E")]);
    await excel.data((area) => preview.excel.select(area), at("Other!D4:D6"));
    expect(await excel.selection()).toBe("Other!D4:D6");
    const message = await excel.data((area) => preview.excel.select(area).catch(String), at("Secret!A1"));
    expect(message).toContain("Secret!A1 is on a hidden sheet");
  });
});

describe("writing", () => {
  test("text stays text, null empties a cell, and formulas calculate", async () => {
    await open([[9, 9]]);
    const texts = [
      "=1+1",
      "+44 20",
      "-",
      "-x",
      "'tis",
      "007",
      "1e3",
      "50%",
      "2024-03-01",
      "TRUE",
      "#N/A",
      "<b>a</b>",
      "=",
    ];
    await excel.apply([cells("A2:M2", [texts]), cells("A1:D1", [[null, 4, { formula: "B1*2" }, { error: "#N/A" }]])]);
    expect(await values("A1:D1", "A2:M2")).toEqual([[[null, 4, 8, { error: "#N/A" }]], [texts]]);
    expect((await formulas("A2:M2")).flat(2).filter(Boolean)).toEqual([]);
  });

  test("names are added, replaced and deleted in their own scope, whatever their letter case", async () => {
    await excel.open(new MemoryWorkbook({ Model: [[1, 2, { formula: "Rate" }]] }, { names: { Rate: "A1", Old: "1" } }));
    await excel.apply([
      name("RATE", null, "Model!$B$1"),
      name("goal", "Model", '"max"'),
      name("Goal", "Model", '"min"', true),
      { kind: "delete-name", name: "old", scope: null },
      { kind: "delete-name", name: "Rate", scope: "Model" },
    ]);
    expect((await excel.outline()).names).toEqual([
      { name: "Rate", scope: null, formula: "Model!$B$1", hidden: false },
      { name: "goal", scope: "Model", formula: '"min"', hidden: true },
    ]);
    expect(await excel.get("C1")).toBe(2);
  });

  test("a sheet is added with its formats and chart, and emptied of them the second time", async () => {
    await open();
    const series = [
      { name: "Best", x: at("Report!A1:A3"), y: at("Report!B1:B3") },
      { name: "Tangent", x: at("Report!A1:A2"), y: at("Report!A2:A3") },
    ];
    const chart = { title: "Trade-off", xTitle: "Cost", yTitle: "Profit", series, area: at("Report!D2:J14") };
    const style = { bold: true, size: 14, colour: "#112233", fill: "#FFEEDD", border: "#999999", numberFormat: "0.0" };
    const firstStyle = () => excel.data((area) => preview.book.sheet("Report").styleAt(area), at("A1"));
    const dropDowns = () => excel.data(() => preview.book.sheet("Report").extras.dropDowns);
    await excel.apply([
      { kind: "sheet", name: "Report" },
      cells("Report!A1:B3", [
        [1, 2],
        [2, 5],
        [3, 6],
      ]),
      { kind: "style", area: at("Report!A1:B3"), style: { ...style, italic: true, wrap: true, align: "center" } },
      { kind: "width", area: at("Report!A:B"), width: 20 },
      { kind: "drop-down", area: at("Report!C1"), choices: ["=", "<="] },
      { kind: "chart", ...chart },
      { kind: "activate", sheet: "Report" },
    ]);
    expect(await excel.charts("Report")).toMatchObject([chart]);
    await excel.page.getByRole("img", { name: "Trade-off" }).waitFor();
    expect(await firstStyle()).toMatchObject({ bl: 1, it: 1, fs: 14, bg: { rgb: "#FFEEDD" }, n: { pattern: "0.0" } });
    expect(await dropDowns()).toEqual([{ area: at("Report!C1"), choices: ["<=", "="] }]);
    expect(await excel.data(() => preview.book.engine.book.getActiveSheet().getColumnWidth(1))).toBe(145);
    await excel.screenshot("chart", "page");

    await excel.apply([{ kind: "clear", area: at("Report!A1:A3") }]);
    expect(await excel.rows("Report")).toEqual([
      [null, 2],
      [null, 5],
      [null, 6],
    ]);
    expect(await firstStyle()).toMatchObject({ bl: 1 });

    await excel.apply([{ kind: "sheet", name: "REPORT" }]);
    expect([await excel.rows("Report"), await excel.charts("Report"), await dropDowns()]).toEqual([[], [], []]);
    expect(await firstStyle()).toEqual({});
  });

  test("writes that are started together are made one after the other", async () => {
    await open();
    const lists = [1, 2].map((k) => [{ kind: "sheet", name: "Report" }, cells(`Report!A${k}`, [[k]])]);
    await excel.data((all) => Promise.all(all.map((edits) => preview.excel.book.apply(edits))), lists);
    expect(await excel.rows("Report")).toEqual([[], [2]]);
  });

  test("a workbook set to calculate by hand is calculated after a write", async () => {
    await open([[1, { formula: "A1*2" }]], { manualCalculation: true });
    await excel.apply([cells("A1", [[5]])]);
    expect(await values("B1")).toEqual([[[10]]]);
  });

  test("Excel's refusals become sentences", async () => {
    await open([], { editingCell: true });
    const write = [cells("A1", [[1]])];
    expect(await refusal(write)).toMatch(/^InputError: A cell is still being edited/);
    await excel.set({ editingCell: false, writeFailure: { after: 1, times: 1 } });
    expect(await refusal([cells("B1", [[2]]), ...write])).toMatch(/^InputError: Excel could not do this/);
    await excel.protect("Model");
    expect(await refusal(write)).toMatch(/^InputError: .*protected/);
    await excel.protect(null);
    expect(await refusal([{ kind: "sheet", name: "New" }])).toMatch(/^InputError: .*protected/);
    expect(await refusal([cells("Gone!A1", [[1]])])).toMatch(/^InputError: .*renamed or deleted/);
    expect(await excel.rows("Model")).toEqual([[null, 2]]);
  });
});

describe("undo", () => {
  const writeTwice = () =>
    excel.data(
      (lists) =>
        preview.excel.book.asOneUndoStep(async () => {
          for (const edits of lists) await preview.excel.book.apply(edits);
        }),
      [
        [cells("A1", [[2]]), name("Rate", null, "1")],
        [{ kind: "sheet", name: "Report" }, cells("B1", [[3]])],
      ],
    );

  test("at ExcelApi 1.20 one Ctrl+Z undoes a group of writes, and a read is no undo step", async () => {
    await open([], { api: "1.20" });
    await excel.fill("A1", [[1]]);
    await writeTwice();
    await values("A1");
    await excel.undo();
    expect(await excel.rows("Model")).toEqual([[1]]);
    expect(await excel.outline()).toMatchObject({ names: [], sheets: [{ name: "Model" }] });
  });

  test.each([{ api: "1.14" }, { api: "1.20", undoGroupsFail: true }])(
    "with %j the writes are still made",
    async (excelIs) => {
      await open([[1]], excelIs);
      await writeTwice();
      expect(await excel.rows("Model")).toEqual([[2, 3]]);
    },
  );
});

describe("size", () => {
  // Data is not the active sheet, so no time goes into drawing it.
  beforeEach(() => excel.open(new MemoryWorkbook({ Model: [], Data: [] })));

  /** Writes and reads back `count` blocks, inside the page. */
  const roundTrip = (count, rows, columns, textLength = 0) =>
    excel.data(
      async (size) => {
        const { book } = preview.excel;
        const { connection } = preview.client;
        const entry = (k) => (size.textLength ? String(k).padEnd(size.textLength, "é") : -Math.PI * 1e-100 * (k + 1));
        const areas = Array.from({ length: size.count }, (_, k) => ({
          sheet: "Data",
          row: k * size.rows,
          column: 0,
          ...size.of,
        }));
        const grids = areas.map(({ row, rows, columns }) =>
          Array.from({ length: rows }, (_, i) =>
            Array.from({ length: columns }, (_, j) => entry((row + i) * columns + j)),
          ),
        );
        connection.takeTraffic();
        await book.apply(areas.map((area, k) => ({ kind: "cells", area, cells: grids[k] })));
        const write = connection.takeTraffic();
        const same = JSON.stringify(await book.values(areas)) === JSON.stringify(grids);
        return { same, write, read: connection.takeTraffic() };
      },
      { count, rows, textLength, of: { rows, columns } },
    );

  test.each([
    [1, 2, 2],
    [1, 100, 300],
    [300, 1, 3],
    [1, 2, 16_384],
  ])("%i blocks of %i × %i take two syncs to write and one to read", async (count, rows, columns) => {
    expect(await roundTrip(count, rows, columns)).toMatchObject({
      same: true,
      write: { syncs: 2 },
      read: { syncs: 1 },
    });
  });

  test("over 5 MB of the longest numbers goes in the fewest requests that fit", async () => {
    const { same, write, read } = await roundTrip(1, 700, 300);
    expect([same, write.syncs, read.syncs]).toEqual([true, 3, 2]);
    expect(Math.max(write.largestRequest, read.largestResponse)).toBeLessThan(5e6);
  });

  test("a row of long texts that is refused as too large is read in halves", async () => {
    const { same, write, read } = await roundTrip(1, 1, 90, 30_000);
    expect([same, read.syncs]).toEqual([true, 3]);
    expect(write.largestRequest).toBeLessThan(5e6);
  });
});

describe("events", () => {
  test("edits, recalculations, moved rows and sheet changes are reported until the listener stops", async () => {
    await excel.open(new MemoryWorkbook({ Model: [[1]], Other: [[null, { formula: "Model!A1*2" }]] }));
    await excel.read("Other!B1");
    await excel.data(async () => {
      window.heard = [];
      window.stops = [
        preview.excel.onCellsChanged((area) => window.heard.push(area)),
        preview.excel.onActiveSheetChanged(() => window.heard.push("sheet")),
      ];
      await preview.excel.book.outline();
    });
    const hear = async (count) => {
      await excel.page.waitForFunction((least) => window.heard.length >= least, count);
      return excel.data(() => window.heard.splice(0));
    };
    await excel.fill("A1", [[2]]);
    expect(await hear(2)).toEqual([at("A1"), at("Other!B1")]);
    await excel.select("Other!A1");
    expect(await hear(1)).toEqual(["sheet"]);
    await excel.data(() => void preview.book.engine.book.getActiveSheet().insertRows(5));
    expect(await hear(1)).toContainEqual(at("Other!A1:XFD1048576"));

    await excel.data(() => window.stops.forEach((stop) => stop()));
    await excel.outline();
    await hear(0);
    await excel.fill("A1", [[3]]);
    await excel.select("Model!A1");
    await excel.page.waitForTimeout(200);
    expect(await hear(0)).toEqual([]);
  });

  test("the theme follows Office's", async () => {
    for (const theme of ["dark", "high-contrast", "light"]) {
      await excel.set({ theme });
      expect(await excel.data(() => preview.excel.officeTheme())).toBe(theme);
    }
  });
});
