import type { Element } from "@borgar/simple-xml";
import { localAddress, type Area } from "../../sheet/area";
import type { CellValue, Chart, HiddenRows, Style, TableOutline } from "../../sheet/workbook";
import { damaged } from "../file-faults";
import { addChart } from "./chart";
import { readColumns, setWidth } from "./columns";
import { addDropDown } from "./drop-down";
import type { Package } from "./package";
import { patchCells } from "./patch-cells";
import { readCells, type CellContext } from "./read-cells";
import { Attribute, plainMarkup, Scanner } from "./scan";
import type { SheetCells } from "./sheet-cells";
import { areaOf, forEachRow } from "./sheet-data";
import {
  addChild,
  childOf,
  childrenOf,
  decodeText,
  ensureChild,
  isSet,
  parsePart,
  prefixOf,
  printPart,
  relationId,
  remove,
} from "./xml";

const ORDER = `sheetPr dimension sheetViews sheetFormatPr cols sheetData sheetCalcPr sheetProtection protectedRanges
  scenarios autoFilter sortState dataConsolidate customSheetViews mergeCells phoneticPr conditionalFormatting
  dataValidations hyperlinks printOptions pageMargins pageSetup headerFooter rowBreaks colBreaks customProperties
  cellWatches ignoredErrors smartTags drawing legacyDrawing legacyDrawingHF drawingHF picture oleObjects controls
  AlternateContent webPublishItems tableParts extLst`.split(/\s+/);
/** What an emptied sheet keeps. */
const LASTING = ["sheetPr", "sheetViews", "sheetFormatPr", "sheetData", "sheetProtection", "pageMargins"];
const SHEET_DATA = new Scanner("sheetData");
const HIDDEN = new Attribute("hidden");

/** One sheet's part: its cells as text, inside a tree of everything else. */
export class Worksheet {
  readonly cells: SheetCells;
  private data: string;
  private readonly frame: Element;
  private frameEdited = false;

  constructor(
    readonly name: string,
    private readonly path: string,
    private readonly parts: Package,
    context: CellContext,
  ) {
    const xml = plainMarkup(parts.text(path));
    const data = SHEET_DATA.find(xml);
    if (!data) throw damaged(`the cells of the sheet ${name} are missing`);
    const tag = xml.slice(data.start, xml.indexOf(">", data.start)).replace(/\/$/, "");
    this.frame = parsePart(`${xml.slice(0, data.start)}${tag}/>${xml.slice(data.end)}`, path);
    this.data = data.content;
    this.cells = readCells(name, data.content, context);
  }

  get protected(): boolean {
    return isSet(childOf(this.frame, "sheetProtection"), "sheet");
  }

  get used(): Area | null {
    return this.cells.values.bounds(this.name);
  }

  tables(): TableOutline[] {
    return this.tableParts().map((table) => {
      const columns = childrenOf(childOf(table, "tableColumns"), "tableColumn");
      return {
        name: decodeText(table.getAttribute("displayName") ?? table.getAttribute("name") ?? ""),
        area: areaOf(this.name, table.getAttribute("ref") ?? ""),
        columns: columns.map((column) => decodeText(column.getAttribute("name") ?? "")),
        hasHeader: table.getAttribute("headerRowCount") !== "0",
        hasTotals: Number(table.getAttribute("totalsRowCount")) > 0,
      };
    });
  }

  hiddenRows(): HiddenRows {
    const rows: number[] = [];
    forEachRow(this.data, ({ attributes }, row) => {
      if (/^(1|true)$/.test(HIDDEN.of(attributes) ?? "")) rows.push(row);
    });
    const filters = [this.frame, ...this.tableParts()].map((owner) => childOf(owner, "autoFilter"));
    const isAdvanced = isSet(childOf(this.frame, "sheetPr"), "filterMode");
    return { rows, filtered: isAdvanced || filters.some((filter) => childOf(filter, "filterColumn")) };
  }

  empty(): void {
    if (this.used) this.cells.clear(this.used);
    this.data = "";
    this.frameEdited = true;
    this.cells.dropStyles();
    for (const element of this.frame.children) if (!LASTING.includes(element.localName)) remove(element);
    for (const relation of this.parts.relations(this.path)) this.parts.unlink(this.path, relation);
  }

  setWidth({ column, columns }: Area, characters: number): void {
    setWidth(this.edit("cols"), column + 1, column + columns, characters);
  }

  addDropDown(area: Area, choices: readonly string[]): void {
    addDropDown(this.edit("dataValidations"), area, choices);
  }

  addChart(chart: Chart, read: (area: Area) => CellValue[]): void {
    const link = this.edit("drawing");
    let drawing = this.parts.relations(this.path).find(({ id }) => id === relationId(link));
    if (!drawing) {
      const blank = `<xdr:wsDr xmlns:xdr="${this.parts.namespace("drawingml/spreadsheetDrawing")}"/>`;
      drawing = this.parts.add(this.path, "drawing", "xl/drawings/drawing#.xml", blank);
      link.setAttrValues({ "xmlns:r": this.parts.namespace("officeDocument/relationships"), "r:id": drawing.id });
    }
    addChart(this.parts, drawing.path, chart, read);
  }

  /** Two selected tabs would make Excel repeat the user's typing on both sheets. */
  selectTab(selected: boolean): void {
    if (isSet(childOf(childOf(this.frame, "sheetViews"), "sheetView"), "tabSelected") === selected) return;
    const views = this.edit("sheetViews");
    const view = childOf(views, "sheetView") ?? addChild(views, "sheetView", { workbookViewId: 0 });
    view.setAttribute("tabSelected", Number(selected));
  }

  /** Rewrites the part, if anything in it has changed. */
  flush(restyle: (base: number, style: Style) => number): void {
    if (this.cells.lostFormula) this.cells.unshareOrphans();
    const changed = this.cells.changes.bounds(this.name) !== null;
    if (!changed && !this.frameEdited) return;
    const sheetData = this.edit("sheetData");
    const columnAt = readColumns(childOf(this.frame, "cols"));
    if (changed) this.data = patchCells(this.data, this.cells, { prefix: prefixOf(sheetData), columnAt, restyle });
    this.edit("dimension").setAttribute("ref", this.used ? localAddress(this.used) : "A1");
    const frame = printPart(this.frame);
    const whole = (tag: string, attributes: string) => `<${tag}${attributes.trimEnd()}>${this.data}</${tag}>`;
    this.parts.put(
      this.path,
      frame.replace(/<((?:[\w.-]+:)?sheetData)\b([^>]*)\/>/, (_, tag, attributes) => whole(tag, attributes)),
    );
    this.cells.settle();
    this.frameEdited = false;
  }

  private tableParts(): Element[] {
    const links = this.parts.relations(this.path).filter(({ kind }) => kind === "table");
    return links.map(({ path }) => this.parts.read(path));
  }

  private edit(name: string): Element {
    this.frameEdited = true;
    return ensureChild(this.frame, name, ORDER);
  }
}
