import type { Element, XMLAttr } from "@borgar/simple-xml";
import type { Style } from "../../sheet/workbook";
import type { Package } from "./package";
import { addChild, childOf, childrenOf, copyOf, ensureChild, remove } from "./xml";

const PART_ORDER = "numFmts fonts fills borders cellStyleXfs cellXfs cellStyles dxfs tableStyles colors extLst".split(
  " ",
);
const FONT_ORDER = "b i strike condense extend outline shadow u vertAlign sz color name family charset scheme".split(
  " ",
);
const FORMAT_ORDER = ["alignment", "protection", "extLst"];
const SIDES = ["left", "right", "top", "bottom"];
// Lower numbers belong to Excel's built-in formats.
const FIRST_NUMBER_FORMAT = 164;

/** The least that Excel expects of each list. The first two fills are reserved. */
const DEFAULTS: Readonly<Record<string, (list: Element) => void>> = {
  fonts: (list) => {
    const font = addChild(list, "font");
    addChild(font, "sz", { val: 11 });
    addChild(font, "name", { val: "Calibri" });
  },
  fills: (list) => {
    for (const patternType of ["none", "gray125"]) addChild(addChild(list, "fill"), "patternFill", { patternType });
  },
  borders: (list) => addChild(list, "border"),
  cellStyleXfs: (list) => addChild(list, "xf", { numFmtId: 0, fontId: 0, fillId: 0, borderId: 0 }),
  cellXfs: (list) => addChild(list, "xf", { numFmtId: 0, fontId: 0, fillId: 0, borderId: 0, xfId: 0 }),
  cellStyles: (list) => addChild(list, "cellStyle", { name: "Normal", xfId: 0, builtinId: 0 }),
};

/** Adds cell formats to a workbook's list. Those already there keep their numbers, and are reused where they fit. */
export class Styles {
  private readonly root: Element;
  private readonly made = new Map<string, number>();

  constructor(parts: Package, workbook: string) {
    const blank = `<styleSheet xmlns="${parts.namespace("spreadsheetml/main")}"/>`;
    const { path } = parts.related(workbook, "styles") ?? parts.add(workbook, "styles", "xl/styles.xml", blank);
    this.root = parts.edit(path);
    for (const [name, fill] of Object.entries(DEFAULTS)) {
      const list = this.list(name);
      if (list.children.length > 0) continue;
      fill(list);
      recount(list);
    }
  }

  /** The number of a format like `base`, with `style` on top. */
  restyle(base: number, style: Style): number {
    const key = `${base} ${JSON.stringify(style)}`;
    const format = this.made.get(key) ?? this.addFormat(base, style);
    this.made.set(key, format);
    return format;
  }

  private addFormat(base: number, style: Style): number {
    const { bold, italic, size, colour, fill, border, align, wrap, numberFormat } = style;
    const format = this.addCopy("cellXfs", base);
    const set = (attributes: XMLAttr) => format.setAttrValues(attributes);
    if ((bold ?? italic ?? size ?? colour) !== undefined) {
      set({ fontId: this.addFont(Number(format.getAttribute("fontId")), style), applyFont: 1 });
    }
    if (fill) set({ fillId: this.addFill(fill), applyFill: 1 });
    if (border) set({ borderId: this.addBorder(border), applyBorder: 1 });
    if (numberFormat) set({ numFmtId: this.addNumberFormat(numberFormat), applyNumberFormat: 1 });
    if ((align ?? wrap) !== undefined) {
      const alignment = ensureChild(format, "alignment", FORMAT_ORDER);
      if (align) alignment.setAttribute("horizontal", align);
      if (wrap !== undefined) alignment.setAttribute("wrapText", Number(wrap));
      set({ applyAlignment: 1 });
    }
    return settle(this.list("cellXfs"));
  }

  private addFont(base: number, { bold, italic, size, colour }: Style): number {
    const font = this.addCopy("fonts", base);
    const replace = (name: string, attributes: XMLAttr | false) => {
      remove(childOf(font, name));
      if (attributes) ensureChild(font, name, FONT_ORDER).setAttrValues(attributes);
    };
    if (bold !== undefined) replace("b", bold && {});
    if (italic !== undefined) replace("i", italic && {});
    if (size) replace("sz", { val: size });
    if (colour) replace("color", opaque(colour));
    return settle(this.list("fonts"));
  }

  private addFill(colour: string): number {
    const pattern = addChild(addChild(this.list("fills"), "fill"), "patternFill", { patternType: "solid" });
    addChild(pattern, "fgColor", opaque(colour));
    return settle(this.list("fills"));
  }

  private addBorder(colour: string): number {
    const border = addChild(this.list("borders"), "border");
    for (const side of SIDES) addChild(addChild(border, side, { style: "thin" }), "color", opaque(colour));
    return settle(this.list("borders"));
  }

  private addNumberFormat(formatCode: string): number {
    if (formatCode === "General") return 0;
    const numberOf = (format: Element) => Number(format.getAttribute("numFmtId"));
    const known = childrenOf(this.list("numFmts"), "numFmt").find((f) => f.getAttribute("formatCode") === formatCode);
    if (known) return numberOf(known);
    // Conditional formats define number formats of their own, outside the list.
    const numFmtId = Math.max(FIRST_NUMBER_FORMAT - 1, ...this.root.getElementsByTagName("numFmt").map(numberOf)) + 1;
    addChild(this.list("numFmts"), "numFmt", { numFmtId, formatCode });
    recount(this.list("numFmts"));
    return numFmtId;
  }

  private addCopy(name: string, index: number): Element {
    const items = this.list(name).children;
    return this.list(name).appendChild(copyOf(items[index] ?? items[0]));
  }

  private list(name: string): Element {
    return ensureChild(this.root, name, PART_ORDER);
  }
}

function opaque(colour: string): XMLAttr {
  return { rgb: colour.replace("#", "FF").toUpperCase() };
}

/** The number of a list's newest item, or of an earlier one just like it, which then stands in for it. */
function settle(list: Element): number {
  const items = list.children;
  const newest = items[items.length - 1];
  const first = items.findIndex((item) => item.isEqualNode(newest));
  if (items[first] !== newest) remove(newest);
  recount(list);
  return first;
}

function recount(list: Element): void {
  list.setAttribute("count", list.children.length);
}
