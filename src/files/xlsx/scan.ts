// The parts that can be huge (cells and shared strings) are scanned as text: a tree takes over a kilobyte a cell.
import { damaged } from "../file-faults";
import { decodeText } from "./xml";

/** One element, with the text of its attributes and of its content. */
export interface Scanned {
  readonly attributes: string;
  readonly content: string;
  /** Where the element starts and ends in the scanned text. */
  readonly start: number;
  readonly end: number;
}

/** Finds elements of one name, under any prefix. They must not nest. */
export class Scanner {
  private readonly opening: RegExp;
  private readonly closing: RegExp;

  constructor(private readonly name: string) {
    this.opening = new RegExp(`<(?:[\\w.-]+:)?${name}(?=[\\s/>])([^<>]*)>`, "g");
    this.closing = new RegExp(`</(?:[\\w.-]+:)?${name}\\s*>`, "g");
  }

  find(xml: string, from = 0): Scanned | null {
    const { opening, closing } = this;
    opening.lastIndex = from;
    const open = opening.exec(xml);
    if (!open) return null;
    const attributes = open[1];
    const start = open.index;
    if (attributes.endsWith("/")) {
      return { attributes: attributes.slice(0, -1), content: "", start, end: opening.lastIndex };
    }
    closing.lastIndex = opening.lastIndex;
    const close = closing.exec(xml);
    if (!close) throw damaged(`a <${this.name}> element never ends`);
    return { attributes, content: xml.slice(opening.lastIndex, close.index), start, end: closing.lastIndex };
  }

  forEach(xml: string, visit: (element: Scanned) => void): void {
    for (let element = this.find(xml); element; element = this.find(xml, element.end)) visit(element);
  }
}

/** Reads and rewrites one attribute in the text of an element's attributes. */
export class Attribute {
  private readonly pattern: RegExp;

  constructor(private readonly name: string) {
    this.pattern = new RegExp(`\\s${name}\\s*=\\s*["']([^"']*)["']`);
  }

  of(attributes: string): string | undefined {
    return this.pattern.exec(attributes)?.[1];
  }

  without(attributes: string): string {
    return attributes.replace(this.pattern, "");
  }

  set(attributes: string, value: string | number): string {
    const text = ` ${this.name}="${value}"`;
    return this.pattern.test(attributes) ? attributes.replace(this.pattern, text) : attributes + text;
  }
}

/** Drops comments and spells out CDATA, so that every "<" left starts a tag. */
export function plainMarkup(xml: string): string {
  if (!xml.includes("<!")) return xml;
  return xml.replace(/<!--.*?(?:-->|$)|<!\[CDATA\[(.*?)(?:\]\]>|$)/gs, (_, data = "") =>
    data.replaceAll("&", "&amp;").replaceAll("<", "&lt;"),
  );
}

const ENTITIES: Readonly<Record<string, string>> = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" };

export function textOf(markup: string): string {
  const content = markup.includes("\r") ? markup.replace(/\r\n?/g, "\n") : markup;
  if (!content.includes("&")) return decodeText(content);
  const text = content.replace(/&(?:(lt|gt|amp|quot|apos)|#(x[\da-fA-F]+|\d+));/g, (entity, name = "", code = "") => {
    const point = Number(`0${code}`);
    return name ? ENTITIES[name] : point <= 0x10ffff ? String.fromCodePoint(point) : entity;
  });
  return decodeText(text);
}

const RUNS = new Scanner("t");
const PHONETICS = new Scanner("rPh");

/** The text of a string made of formatted runs, without the reading aids that follow Japanese text. */
export function richTextOf(content: string): string {
  let text = "";
  RUNS.forEach(content.slice(0, PHONETICS.find(content)?.start), (run) => (text += textOf(run.content)));
  return text;
}
