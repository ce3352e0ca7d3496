import fs from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { OFFICE_JS, servePreview } from "../../preview/server";
import { PREVIEW_FOLDERS, PREVIEW_SITE } from "../../scripts/bundle/folders";
import { newXlsx, openXlsx } from "../../src/files/xlsx-workbook";
import { parseArea } from "../../src/sheet/reference";
import { findModels } from "../../src/sheet/sources";
import { TEMPLATES } from "../../src/templates/catalogue";
import { MemoryWorkbook } from "../support/memory-workbook";
import { useExcel } from "./support/use-excel";

const excel = useExcel();
const solveButton = () => excel.pane.getByRole("button", { name: "Solve", exact: true, disabled: false });

describe("the production folder", () => {
  const read = (file) => fs.readFileSync(path.join(PREVIEW_FOLDERS.site, file));
  const files = () =>
    fs.readdirSync(PREVIEW_FOLDERS.site, { recursive: true }).filter((file) => /\.(html|js|json|txt|xml)$/.test(file));

  test("first load is under 300 KB gzipped with its worker, and asks only for the add-in's own files and office.js", async () => {
    await excel.open({ template: "transport" });
    await solveButton().waitFor();
    await excel.workerStarted();
    const { requests, served, site } = excel.session;
    const own = [...new Set(served)].filter((file) => file.startsWith(PREVIEW_SITE.pathname));
    const others = requests.filter((url) => !url.startsWith(site) && !url.endsWith("/office/excel.js"));
    const sizes = own.map((file) => gzipSync(read(file.slice(PREVIEW_SITE.pathname.length))).length);
    expect(others).toEqual([OFFICE_JS]);
    expect(own).toEqual(
      expect.arrayContaining([expect.stringMatching(/taskpane\.js$/), expect.stringMatching(/solver\..*\.js$/)]),
    );
    expect(sizes.reduce((a, b) => a + b)).toBeLessThan(300_000);
    expect(await excel.page.locator("#pane").evaluate((frame) => frame.clientWidth)).toBe(320);
  });

  test("the content security policy stops a script that finds its way into the pane", async () => {
    const blocked = await excel.pane.evaluate(() => {
      const violation = new Promise(
        (resolve) => (document.onsecuritypolicyviolation = (event) => resolve(event.blockedURI)),
      );
      document.head.append(Object.assign(document.createElement("script"), { text: "window.intruded = true" }));
      return window.intruded ? "nothing" : violation;
    });
    expect(blocked).toBe("inline");
    expect(excel.session.problems.splice(0)).toEqual([expect.stringContaining("Content Security Policy")]);
  });

  test("it holds no trace of localhost, the preview, Microsoft's client or the machine that built it", () => {
    const traces = ["localhost", "127.0.0.1", "univerjs", "parent.preview", "_overrideSession", process.cwd()];
    expect(files()).toContain("taskpane.js");
    expect(
      files().flatMap((file) => traces.filter((trace) => read(file).includes(trace)).map((trace) => [file, trace])),
    ).toEqual([]);
  });

  test("every address in the manifest and every link on the help page is a file in it", () => {
    const addresses = [...String(read("manifest.xml")).matchAll(/DefaultValue="(https:.*?)"/g)].map(([, url]) => url);
    const links = [...String(read("index.html")).matchAll(/(?:href|src)="(.*?)"/g)].map(([, link]) => link);
    const wanted = [...addresses.map((url) => url.replace(PREVIEW_SITE.href, "")), ...links];
    expect(wanted).toEqual(expect.arrayContaining(["taskpane.html", "functions.json", "templates/transport.xlsx"]));
    expect(wanted.filter((file) => !fs.existsSync(path.join(PREVIEW_FOLDERS.site, file)))).toEqual([]);
  });

  test.each(TEMPLATES.map(({ id }) => id))("templates/%s.xlsx holds one model", async (id) => {
    expect(await findModels(await openXlsx(read(`templates/${id}.xlsx`)))).toHaveLength(1);
  });

  test("functions.json keeps to Excel's rules, and each function in it is registered", async () => {
    const { allowErrorForDataTypeAny, functions } = JSON.parse(String(read("functions.json")));
    expect(allowErrorForDataTypeAny).toBe(true);
    expect(functions.map(({ id }) => id)).toEqual(await excel.data(() => [...preview.pane.client.functions.keys()]));
    for (const { id, name, description, options, parameters, result } of functions) {
      expect([id, name]).toEqual([expect.stringMatching(/^[A-Z][A-Z\d.]*$/), id]);
      expect(options).toEqual({ cancelable: true, requiresParameterAddresses: true });
      // Addresses are given only to a function that returns a matrix.
      expect(result.dimensionality).toBe("matrix");
      for (const help of [description, ...parameters.map((parameter) => parameter.description)]) {
        expect(help).toMatch(/^.{10,255}$/);
      }
      const optional = parameters.map((parameter) => Boolean(parameter.optional));
      expect(optional).toEqual(optional.toSorted());
    }
  });

  test("the licences of what is bundled are listed, and none is the GPL", () => {
    const notices = String(read("licences.txt"));
    for (const name of [
      "lfp-solver",
      "react-dom",
      "@fluentui/react-button",
      "comlink",
      "highs",
      "@observablehq/plot",
    ]) {
      expect(notices).toMatch(new RegExp(`^${name} \\d`, "m"));
    }
    expect(notices).not.toMatch(/GPL|General Public License|@microsoft\/office-js/);
  });
});

describe("the preview", () => {
  test("as a user runs it, the pane gets its office.js from loopback", async () => {
    const server = await servePreview({ folders: PREVIEW_FOLDERS, sitePath: "/add-in/", localLoader: true });
    try {
      const page = await (await fetch(`${server.origin}/add-in/taskpane.html`)).text();
      expect(page).toContain("/office/office.js");
      expect(page).not.toContain(OFFICE_JS);
      expect((await fetch(`${server.origin}/add-in/missing.js`)).status).toBe(404);
    } finally {
      await server.close();
    }
  });

  test("its Open button loads values, formulas and hidden names, and a bad file changes nothing", async () => {
    const book = newXlsx();
    await book.apply([
      { kind: "sheet", name: "Plan" },
      { kind: "cells", area: parseArea("A1:C1", "Plan"), cells: [[4, "5", { formula: "Twice+1" }]] },
      { kind: "name", name: "Twice", scope: null, formula: "Plan!$A$1*2", hidden: false },
      { kind: "name", name: "solver_typ", scope: "Plan", formula: "1", hidden: true },
    ]);
    const choose = (bytes) =>
      excel.page.setInputFiles("#file", { name: "a.xlsx", mimeType: "application/zip", buffer: Buffer.from(bytes) });
    await choose(book.save());
    await excel.page.waitForFunction(() => preview.book.find("Plan"));
    await choose("not a workbook");
    await excel.page.locator("#problem:not(:empty)").waitFor();
    expect(await excel.rows("Plan")).toEqual([[4, "5", 9]]);
    expect((await excel.outline()).names).toEqual((await book.outline()).names);
  });

  test("a cell function is busy without holding up the sheet, and is cancelled when its input changes", async () => {
    await excel.open(
      new MemoryWorkbook({
        Model: [
          [3, 1],
          [1, 1],
          [1, 1, "=", 4, { formula: "A1*2" }],
        ],
      }),
    );
    await excel.duringSolve(
      () => excel.type("A5", "=LFP.RATIO(A1:B1,A2:B2,A3:B3,C3,D3)"),
      async () => {
        await excel.fill("A1", [[5]]);
        expect([await excel.read("A5", false), await excel.read("E3", false)]).toEqual([
          [[{ error: "#BUSY!" }]],
          [[10]],
        ]);
      },
    );
    expect(await excel.get("A5")).toBeCloseTo(5, 9);
    expect(await excel.data(() => preview.functions.cancelled)).toEqual(["Model!A5"]);
  });

  test("a write that a closed pane left waiting never reaches the next workbook", async () => {
    await excel.open(undefined, { editingCell: true });
    await excel.pane.evaluate(() => {
      void Excel.run({ delayForCellEdit: true }, async ({ workbook }) => {
        workbook.worksheets.getItem("Sheet1").getRangeByIndexes(0, 0, 1, 1).values = [["stale"]];
      });
    });
    await excel.open();
    await excel.pane.getByText("Get started").waitFor();
    expect(await excel.rows("Sheet1")).toEqual([]);
  });

  test("a solve takes as many syncs at 20 × 50 as at 3 × 4", async () => {
    const syncs = [];
    for (const size of [undefined, { sources: 20, destinations: 50 }]) {
      // Events, and the focus that a real click brings, start reads at times of their own, which would blur the count.
      await excel.open({ template: "transport", size }, { raisesEvents: false });
      await solveButton().waitFor();
      await excel.traffic();
      await solveButton().dispatchEvent("click");
      await excel.pane.getByText(/^Finished/).waitFor();
      syncs.push((await excel.traffic()).syncs);
    }
    expect(syncs[1]).toBe(syncs[0]);
  });
});

describe("the host is strict", () => {
  const codeOf = (batch) =>
    excel.page
      .evaluate(`Excel.run(async (context) => void (${batch})(context.workbook.worksheets.getItem("Sheet1"), context))
      .then(() => "accepted", (error) => error.code)`);

  beforeAll(() => excel.open(undefined, { api: "1.14" }));

  test.each([
    ["a missing sheet", "ItemNotFound", (_, context) => context.workbook.worksheets.getItem("Gone").load("name")],
    ["a second sheet of one name", "ItemAlreadyExists", (_, context) => context.workbook.worksheets.add("SHEET1")],
    [
      "a sheet's name of 32 characters",
      "InvalidArgument",
      (_, context) => context.workbook.worksheets.add("x".repeat(32)),
    ],
    ["a name that looks like a cell", "InvalidArgument", (sheet) => sheet.names.add("AB12", "=1")],
    ["a long text in a name", "InvalidArgument", (sheet) => sheet.names.add("Note", `="${"x".repeat(256)}"`)],
    ["a grid of the wrong size", "InvalidArgument", (sheet) => (sheet.getRangeByIndexes(0, 0, 2, 2).values = [[1, 2]])],
    [
      "a read of over 5 million cells",
      "RangeExceedsLimit",
      (sheet) => sheet.getRangeByIndexes(0, 0, 5001, 1000).load("values"),
    ],
    [
      "a request of over 5 MB",
      "RequestPayloadSizeLimitExceeded",
      (sheet) => (sheet.getRangeByIndexes(0, 0, 1, 200).values = [Array(200).fill("x".repeat(30_000))]),
    ],
    [
      "a call that is newer than its Excel",
      "ApiNotFound",
      (sheet) => sheet.getRangeByIndexes(0, 0, 1, 1).getDependents(),
    ],
  ])("it refuses %s", async (_, code, batch) => {
    expect(await codeOf(batch)).toBe(code);
  });

  test("a member that it does not know is refused and logged, after the earlier actions are done", async () => {
    const batch = (sheet) => {
      sheet.getRangeByIndexes(0, 0, 1, 1).values = [[1]];
      sheet.tabColor = "#FF0000";
    };
    expect(await codeOf(batch)).toBe("NotImplemented");
    expect(await excel.get("A1")).toBe(1);
    expect(excel.session.problems.splice(0)).toEqual([expect.stringContaining("Worksheet.TabColor")]);
  });

  test("really typing in a cell puts it in cell-edit mode", async () => {
    await excel.type("B2", "4", false);
    expect(await codeOf((sheet) => sheet.load("name"))).toBe("InvalidOperationInCellEditMode");
    await excel.page.keyboard.press("Enter");
    await excel.page.waitForFunction(() => !preview.host.editingCell);
    expect(await excel.get("B2")).toBe(4);
  });
});
