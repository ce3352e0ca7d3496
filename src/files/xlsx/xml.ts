// Small parts of a workbook, as trees. Elements are matched by local name and made with their parent's prefix,
// since some programs write <x:sheet> for <sheet>.
import { Element, parseXML, XML_DECLARATION, type XMLAttr } from "@borgar/simple-xml";
import { damaged } from "../file-faults";

export function parsePart(text: string, path: string): Element {
  try {
    const { root } = parseXML(text);
    if (root) return root;
  } catch {
    // The parser's own message means nothing to a user.
  }
  throw damaged(`${path} cannot be read`);
}

export function printPart(root: Element): string {
  return `${XML_DECLARATION}\n${root.print()}`;
}

export function childrenOf(parent: Element | undefined, name: string): Element[] {
  return parent?.children.filter((element) => element.localName === name) ?? [];
}

export function childOf(parent: Element | undefined, name: string): Element | undefined {
  return childrenOf(parent, name)[0];
}

export function prefixOf(element: Element): string {
  return element.prefix ? `${element.prefix}:` : "";
}

export function addChild(parent: Element, name: string, attributes: XMLAttr = {}, before?: Element): Element {
  return parent.insertBefore(new Element(prefixOf(parent) + name, attributes), before ?? null);
}

/** The child of that name. If there is none, it is added where `order` puts it: Excel rejects any other place. */
export function ensureChild(parent: Element, name: string, order: readonly string[]): Element {
  const later = order.slice(order.indexOf(name) + 1);
  const next = () => parent.children.find((element) => later.includes(element.localName));
  return childOf(parent, name) ?? addChild(parent, name, {}, next());
}

export function remove(element: Element | undefined): void {
  element?.parentNode?.removeChild(element);
}

export function copyOf(element: Element): Element {
  const attributes = [...element.attributes].map(({ name, value }) => [name, value]);
  const copy = new Element(element.fullName, Object.fromEntries(attributes));
  copy.append(element.children.map(copyOf));
  return copy;
}

export function isSet(element: Element | undefined, attribute: string): boolean {
  return ["1", "true"].includes(element?.getAttribute(attribute) ?? "");
}

/** The element's r:id, whatever its prefix. */
export function relationId(element: Element | undefined): string | undefined {
  return [...(element?.attributes ?? [])].find(({ prefix, localName }) => prefix && localName === "id")?.value;
}

/** A workbook spells a character that XML cannot hold as _x000D_. */
export function decodeText(text: string): string {
  if (!text.includes("_x")) return text;
  return text.replace(/_x([\dA-F]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

export function encodeText(text: string): string {
  const spell = (character: string) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`;
  return text.replace(/_(?=x[\dA-F]{4})|[^\t\n -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/giu, spell);
}
