import { ExcelWorkbook } from "../../src/excel/excel-workbook";
import * as events from "../../src/excel/events";
import * as selection from "../../src/excel/selection";
import * as theme from "../../src/excel/theme";
import { openXlsx } from "../../src/files/xlsx-workbook";
import { sameName, type Area } from "../../src/sheet/area";
import type { Grid } from "../../src/sheet/workbook";
import { insertTemplate } from "../../src/templates/insert";
import type { TransportSize } from "../../src/templates/template";
import { typed } from "../grid/cell-data";
import { load, snapshotOf, type Snapshot } from "../grid/load";
import type { Spreadsheet } from "../grid/spreadsheet";
import { startClient } from "../host/client";
import { usualConditions, type Conditions } from "../host/conditions";
import { CellFunctions, type Metadata } from "../host/custom-functions";
import { watchGrid } from "../host/events";
import { Host } from "../host/host";
import { PaneFrame } from "./pane-frame";

/** What the add-in's manifest and functions.json say. */
export interface AddIn {
  readonly page: string;
  readonly namespace: string;
  readonly metadata: Metadata;
}

/** What to open: nothing, a template, the bytes of an .xlsx, or a workbook as data. */
type Source = null | { template: string; size?: TransportSize } | { xlsx: Uint8Array } | { snapshot: Snapshot };

/** The grid, the host and the pane, joined together. The page's buttons and the browser tests both drive this. */
export class Preview {
  readonly host;
  readonly pane;
  readonly functions;
  /** The page has an Office.js client of its own, so that it writes templates just as the add-in does. */
  readonly client;
  readonly excel = { book: new ExcelWorkbook(), ...events, ...selection, ...theme };

  constructor(
    readonly book: Spreadsheet,
    frame: HTMLIFrameElement,
    addIn: AddIn,
    private readonly api: string,
  ) {
    this.host = new Host(book, usualConditions(api));
    this.pane = new PaneFrame(frame, this.host, addIn.page);
    this.functions = new CellFunctions(book, addIn.namespace, addIn.metadata, () => this.pane.runtime);
    this.client = startClient(this.host, window);
    watchGrid(book.engine, (event) => {
      if (!this.host.conditions.raisesEvents) return;
      for (const client of [this.client, this.pane.client]) client?.connection.subscriptions.raise(event);
    });
  }

  /** Opens a workbook, and the add-in afresh in it. A file that cannot be read changes nothing. */
  async open(source: Source, conditions: Partial<Conditions> = {}): Promise<void> {
    const snapshot = source && "xlsx" in source ? await snapshotOf(await openXlsx(source.xlsx)) : null;
    const pane = await this.pane.stop();
    await this.client.ready;
    await this.book.engine.book.abortEditingAsync();
    this.host.conditions = usualConditions(this.api);
    this.host.uncalculated = false;
    this.functions.messages.clear();
    if (snapshot) load(this.book, snapshot);
    else if (source && "snapshot" in source) load(this.book, source.snapshot);
    else this.book.reset([{ name: "Sheet1", hidden: false }]);
    if (source && "template" in source) {
      await insertTemplate(this.excel.book, source.template, source.size);
      this.book.removeSheet(this.book.sheet("Sheet1"));
    }
    this.book.history.clear();
    this.set(conditions);
    await pane.start();
  }

  /** Closes the add-in and opens it again in the same workbook. */
  async reloadPane(): Promise<void> {
    const pane = await this.pane.stop();
    this.functions.restart();
    await pane.start();
  }

  set(conditions: Partial<Conditions>): void {
    Object.assign(this.host.conditions, conditions);
    if (conditions.theme) this.pane.refocus();
  }

  /** Enters cells as the user would, in one undo step. */
  enter(area: Area, entries: Grid<string | number | boolean | null>): void {
    const contents = entries.map((row) => row.map((entry) => (typeof entry === "string" ? typed(entry) : entry)));
    this.book.sheet(area.sheet).write(area, contents);
    this.book.history.commit();
  }

  /** What a name stands for on the active sheet, or failing that anywhere. */
  formulaOf(name: string): string {
    const spelt = this.book.names.all().filter((defined) => sameName(defined.name, name));
    return (spelt.find(({ sheetId }) => sheetId === this.book.active.id) ?? spelt[0])?.formula ?? "";
  }

  async undo(): Promise<void> {
    this.book.engine.book.undo();
    await this.book.engine.settled();
  }

  /** Resolves when the grid has calculated, the add-in's functions included. */
  calculated(): Promise<void> {
    return this.book.engine.settled(() => this.functions.busy);
  }
}
