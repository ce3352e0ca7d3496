import type { Element } from "@borgar/simple-xml";
import { sameName } from "../../sheet/area";
import { InputError } from "../../sheet/fault";
import type { DefinedName } from "../../sheet/workbook";
import { damaged, noSuchSheet, notAWorkbook } from "../file-faults";
import { ROOT, type Package } from "./package";
import { readSharedStrings, type CellContext } from "./read-cells";
import { addChild, childOf, childrenOf, decodeText, encodeText, ensureChild, isSet, relationId, remove } from "./xml";

const ORDER = `fileVersion fileSharing workbookPr workbookProtection bookViews sheets functionGroups externalReferences
  definedNames calcPr oleSize customWorkbookViews pivotCaches smartTagPr smartTagTypes webPublishing fileRecoveryPr
  webPublishObjects extLst`.split(/\s+/);
// The calculation engine that scripts such as XlsxWriter claim to be. They calculate nothing, and save 0 for a formula.
const SCRIPT_CALCULATION_ID = "124519";
const EMPTY_SHEET = '<sheetFormatPr defaultRowHeight="15"/><sheetData/>';
const VALID_SHEET_NAME = /^(?!')[^\\/?*[\]:]{1,31}(?<!')$/;

/** A sheet's tab. Only a worksheet has a `path`: the other kinds, such as a chart on its own, have no cells. */
interface Tab {
  readonly name: string;
  readonly path?: string;
  readonly hidden: boolean;
}

/** The workbook's own part: its tabs, names and settings. */
export class WorkbookPart {
  readonly path: string;
  private readonly root: Element;

  constructor(private readonly parts: Package) {
    const path = parts.related(ROOT, "officeDocument")?.path;
    if (path?.endsWith(".bin"))
      throw new InputError("The workbook is a binary one (.xlsb). Save it as .xlsx in Excel.");
    if (!path || parts.read(path).localName !== "workbook") {
      throw notAWorkbook();
    }
    this.path = path;
    this.root = parts.read(path);
  }

  get structureProtected(): boolean {
    return isSet(childOf(this.root, "workbookProtection"), "lockStructure");
  }

  tabs(): Tab[] {
    const links = new Map(this.parts.relations(this.path).map((link) => [link.id, link]));
    return this.items("sheets", "sheet").map((sheet) => {
      const name = nameOf(sheet);
      const id = relationId(sheet);
      const link = id ? links.get(id) : undefined;
      if (id && !link) throw damaged(`the sheet ${name} is missing`);
      const hidden = (sheet.getAttribute("state") ?? "visible") !== "visible";
      return { name, hidden, path: link?.kind === "worksheet" ? link.path : undefined };
    });
  }

  activeTab(): number {
    return Number(this.items("bookViews", "workbookView").at(0)?.getAttribute("activeTab") ?? 0);
  }

  names(): DefinedName[] {
    const sheets = this.items("sheets", "sheet").map(nameOf);
    return this.items("definedNames", "definedName").flatMap((element) => {
      const tab = element.getAttribute("localSheetId");
      const scope = tab === null ? null : sheets.at(Number(tab));
      const formula = decodeText(element.textContent).replace(/^=/, "");
      return scope === undefined ? [] : [{ name: nameOf(element), scope, formula, hidden: isSet(element, "hidden") }];
    });
  }

  cellContext(): CellContext {
    const strings = this.parts.related(this.path, "sharedStrings")?.path;
    const calculation = childOf(this.root, "calcPr");
    return {
      strings: strings && this.parts.has(strings) ? readSharedStrings(this.parts.text(strings)) : [],
      from1904: isSet(childOf(this.root, "workbookPr"), "date1904"),
      zeroIsUnsaved:
        isSet(calculation, "fullCalcOnLoad") && calculation?.getAttribute("calcId") === SCRIPT_CALCULATION_ID,
    };
  }

  /** Adds an empty sheet after the others, and gives the path of its part. */
  addSheet(name: string): string {
    if (!VALID_SHEET_NAME.test(name) || this.tabs().some((tab) => sameName(tab.name, name))) {
      throw new InputError(`A new sheet cannot be called "${name}".`);
    }
    const blank = `<worksheet xmlns="${this.parts.namespace("spreadsheetml/main")}">${EMPTY_SHEET}</worksheet>`;
    const { id, path } = this.parts.add(this.path, "worksheet", "xl/worksheets/sheet#.xml", blank);
    const numbers = this.items("sheets", "sheet").map((sheet) => Number(sheet.getAttribute("sheetId")));
    const sheetId = Math.max(0, ...numbers) + 1;
    const sheet = addChild(this.edit("sheets"), "sheet", { name: encodeText(name), sheetId, "r:id": id });
    const relations = this.parts.namespace("officeDocument/relationships");
    if (sheet.lookupNamespaceURI("r") !== relations) sheet.setAttribute("xmlns:r", relations);
    return path;
  }

  activate(sheet: string): void {
    const views = this.edit("bookViews");
    (childOf(views, "workbookView") ?? addChild(views, "workbookView")).setAttribute("activeTab", this.tabOf(sheet));
  }

  define({ name, scope, formula, hidden }: DefinedName): void {
    this.deleteName(name, scope);
    const element = addChild(this.edit("definedNames"), "definedName", { name: encodeText(name) });
    if (scope !== null) element.setAttribute("localSheetId", this.tabOf(scope));
    if (hidden) element.setAttribute("hidden", 1);
    element.append(encodeText(formula));
  }

  deleteName(name: string, scope: string | null): void {
    const tab = scope === null ? null : String(this.tabOf(scope));
    const matches = (element: Element) =>
      sameName(nameOf(element), name) && element.getAttribute("localSheetId") === tab;
    const doomed = this.items("definedNames", "definedName").filter(matches);
    if (doomed.length === 0) return;
    const list = this.edit("definedNames");
    doomed.forEach(remove);
    // Excel rejects an empty list.
    if (list.children.length === 0) remove(list);
  }

  recalculateOnLoad(): void {
    if (!isSet(childOf(this.root, "calcPr"), "fullCalcOnLoad")) this.edit("calcPr").setAttribute("fullCalcOnLoad", 1);
  }

  /** Excel rejects a calculation chain that lists a cell with no formula, and rebuilds one that is missing. */
  dropCalculationChain(): void {
    const chain = this.parts.related(this.path, "calcChain");
    if (chain) this.parts.unlink(this.path, chain);
  }

  private tabOf(sheet: string): number {
    const tab = this.items("sheets", "sheet").findIndex((element) => sameName(nameOf(element), sheet));
    if (tab < 0) throw noSuchSheet(sheet);
    return tab;
  }

  private items(list: string, item: string): Element[] {
    return childrenOf(childOf(this.root, list), item);
  }

  private edit(name: string): Element {
    return ensureChild(this.parts.edit(this.path), name, ORDER);
  }
}

function nameOf(element: Element): string {
  return decodeText(element.getAttribute("name") ?? "");
}
