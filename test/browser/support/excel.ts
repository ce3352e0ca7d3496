import fs from "node:fs";
import path from "node:path";
import type { Frame, Page } from "playwright-core";
import { snapshotOf } from "../../../preview/grid/load";
import type { Conditions } from "../../../preview/host/conditions";
import type { Preview } from "../../../preview/page/preview";
import { BUILD } from "../../../scripts/bundle/folders";
import { address, localAddress, type Area } from "../../../src/sheet/area";
import { parseArea } from "../../../src/sheet/reference";
import type { CellValue, Edit, Grid, Outline, Workbook } from "../../../src/sheet/workbook";
import type { TransportSize } from "../../../src/templates/template";
import { startSession, type Session } from "./session";

declare const preview: Preview;

/** A workbook such as a `MemoryWorkbook`, the bytes of an .xlsx, or a template. */
type Source = Workbook | Uint8Array | { template: string; size?: TransportSize };

/** A user at the preview. An address without a sheet is on the active one. */
export class Excel {
  session!: Session;

  async start(): Promise<this> {
    this.session = await startSession();
    return this;
  }

  get page(): Page {
    return this.session.page;
  }

  get pane(): Frame {
    const frame = this.page.frame("pane");
    if (!frame) throw new Error("The pane is not there.");
    return frame;
  }

  /** Opens a workbook, or an empty one, with the add-in started afresh and nothing going wrong but `conditions`. */
  async open(source?: Source, conditions: Partial<Conditions> = {}): Promise<void> {
    await this.emulateContrast(conditions.theme);
    this.session.requests.length = 0;
    this.session.served.length = 0;
    if (source && ArrayBuffer.isView(source)) {
      const file = [Array.from(source), conditions] as const;
      await this.page.evaluate(([bytes, given]) => preview.open({ xlsx: Uint8Array.from(bytes) }, given), file);
    } else {
      const data = source && "outline" in source ? { snapshot: await snapshotOf(source) } : (source ?? null);
      await this.page.evaluate(([json, given]) => preview.open(JSON.parse(json), given), [
        JSON.stringify(data),
        conditions,
      ] as const);
    }
  }

  reloadPane(): Promise<void> {
    return this.page.evaluate(() => preview.reloadPane());
  }

  /** Changes the theme or the culture, or makes something go wrong. */
  async set(conditions: Partial<Conditions>): Promise<void> {
    if (conditions.theme) await this.emulateContrast(conditions.theme);
    await this.page.evaluate((given) => preview.set(given), conditions);
  }

  /** Protects a sheet, or with null the workbook's structure. */
  protect(sheet: string | null, on = true): Promise<void> {
    return this.page.evaluate(
      ([name, value]) => {
        if (name === null) preview.book.structureProtected = value;
        else preview.book.sheet(name).protected = value;
      },
      [sheet, on] as const,
    );
  }

  /** Enters rows from a top left cell as if they were typed: "=A1" is a formula, "'5" is text and null empties. */
  async fill(at: string, rows: Grid<string | number | boolean | null>): Promise<void> {
    const area = { ...(await this.area(at)), rows: rows.length, columns: Math.max(...rows.map((row) => row.length)) };
    await this.page.evaluate(([where, entries]) => preview.enter(where, entries), [area, rows] as const);
  }

  /** Types into a cell with the keyboard. Without `enter` the cell is left being edited. */
  async type(at: string, text: string, enter = true): Promise<void> {
    await this.select(at);
    await this.page.locator("#grid canvas[id^=univer-sheet-main]").focus();
    await this.page.evaluate(() => preview.book.engine.book.startEditing());
    await this.page.keyboard.press("ControlOrMeta+A");
    await this.page.keyboard.insertText(text);
    if (!enter) return;
    await this.page.keyboard.press("Enter");
    await this.page.waitForFunction(() => !preview.host.editingCell);
  }

  /** Makes edits as an add-in would, for instance to define names. */
  apply(edits: Edit[]): Promise<void> {
    return this.page.evaluate((given) => preview.excel.book.apply(given), edits);
  }

  /** Values once the sheet has calculated. Without `wait`, a cell function still at work shows as #BUSY!. */
  async read(at: string, wait = true): Promise<Grid> {
    const json = await this.page.evaluate(
      async ([area, functionsToo]) => {
        await (functionsToo ? preview.calculated() : preview.book.engine.settled());
        return JSON.stringify(preview.book.sheet(area.sheet).values(area));
      },
      [await this.area(at), wait] as const,
    );
    return JSON.parse(json);
  }

  async get(at: string): Promise<CellValue> {
    return (await this.read(at))[0][0];
  }

  /** A sheet's rows from A1, each without its trailing blanks. */
  async rows(sheet: string): Promise<Grid> {
    const used = await this.page.evaluate(
      (name) => preview.calculated().then(() => preview.book.sheet(name).used()),
      sheet,
    );
    if (!used) return [];
    const all = { sheet, row: 0, column: 0, rows: used.row + used.rows, columns: used.column + used.columns };
    return (await this.read(address(all))).map((row) => row.slice(0, row.findLastIndex((cell) => cell !== null) + 1));
  }

  /** A cell's formula with its "=", or null. */
  async formula(at: string): Promise<string | null> {
    return this.page.evaluate((area) => preview.book.sheet(area.sheet).formulas(area)[0][0], await this.area(at));
  }

  /** The message beside a cell function's #VALUE! or #N/A. */
  async message(at: string): Promise<string | undefined> {
    const cell = address(await this.area(at));
    return this.page.evaluate((key) => preview.calculated().then(() => preview.functions.messages.get(key)), cell);
  }

  outline(): Promise<Outline> {
    return this.data(() => preview.excel.book.outline());
  }

  async charts(sheet: string) {
    return this.data((name) => preview.book.sheet(name).extras.charts, sheet);
  }

  async select(...at: string[]): Promise<void> {
    const areas = await Promise.all(at.map((text) => this.area(text)));
    await this.page.evaluate((given) => preview.book.select(given), areas);
  }

  /** Such as "Model!B2:D2,F2". */
  async selection(): Promise<string> {
    const [first, ...others] = await this.page.evaluate(() => preview.book.selection());
    return [address(first), ...others.map((area) => localAddress(area))].join(",");
  }

  /** One Ctrl+Z. */
  async undo(): Promise<void> {
    await this.page.evaluate(() => preview.undo());
  }

  /** Whether HiGHS has been fetched since the workbook was opened. */
  get fetchedHighs(): boolean {
    return this.session.served.some((file) => /highs|\.wasm/i.test(file));
  }

  /** The pane's syncs and their sizes since the last call. */
  traffic() {
    return this.page.evaluate(() => preview.pane.client!.connection.takeTraffic());
  }

  /** Runs `start`, pauses the solve as it reaches the worker, runs `meanwhile`, and lets the solve go on. */
  async duringSolve(start: () => Promise<unknown>, meanwhile: () => Promise<unknown>): Promise<void> {
    await this.page.evaluate(() => preview.pane.workers!.hold());
    await start();
    await this.page.waitForFunction(() => preview.pane.workers!.holding);
    await meanwhile();
    await this.page.evaluate(() => preview.pane.workers!.release());
  }

  crashWorkers(): Promise<void> {
    return this.page.evaluate(() => preview.pane.workers!.crash());
  }

  /** Resolves when the pane's worker has loaded its code, and the pane is waiting on the lock that it holds. */
  workerStarted(): Promise<void> {
    // `waitForFunction` takes any promise for true, so it cannot wait for this.
    return this.pane.evaluate(async () => {
      while (!(await navigator.locks.query()).pending?.length) await new Promise(requestAnimationFrame);
    });
  }

  /** Ends the pane's newest worker with no event, as a browser does when it is short of memory. */
  async closeWorker(): Promise<void> {
    await this.workerStarted();
    await this.page.workers().at(-1)!.evaluate("setTimeout(close)");
  }

  /** Saves a picture of the pane, or of the whole page, in the build folder, and returns its path. */
  async screenshot(name: string, of: "pane" | "page" = "pane"): Promise<string> {
    const file = path.join(BUILD, "screenshots", `${name}.png`);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    await (of === "pane" ? this.page.locator("#pane") : this.page).screenshot({ path: file, animations: "disabled" });
    return file;
  }

  /** Runs a function in the page, where `preview` is a global. Its result comes back as plain data of jest's realm. */
  async data<T, A = undefined>(read: (argument: A) => T, argument?: A): Promise<Awaited<T>> {
    const call = `(${read})(${JSON.stringify(argument)})`;
    return JSON.parse(await this.page.evaluate(`(async () => JSON.stringify((await ${call}) ?? null))()`));
  }

  /** A defined name will do in place of an address. */
  async area(at: string): Promise<Area> {
    const active = await this.page.evaluate(() => preview.book.active.name);
    const area = parseArea(at, active) ?? parseArea(await this.data((name) => preview.formulaOf(name), at), active);
    if (!area) throw new Error(`"${at}" is not an address.`);
    return area;
  }

  private emulateContrast(theme: Conditions["theme"] | undefined): Promise<void> {
    const high = theme === "high-contrast";
    return this.page.emulateMedia({ forcedColors: high ? "active" : "none", colorScheme: high ? "dark" : "light" });
  }
}
