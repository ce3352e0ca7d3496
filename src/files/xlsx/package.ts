import type { Element } from "@borgar/simple-xml";
import { strToU8 } from "fflate";
import { damaged } from "../file-faults";
import { writeZip } from "../zip/archive";
import { pack, unpack, type ZipEntry } from "../zip/entry";
import { addChild, childrenOf, parsePart, printPart, remove } from "./xml";

const CONTENT_TYPES = "[Content_Types].xml";
const PACKAGE_SCHEMAS = "http://schemas.openxmlformats.org/package/2006";
const OFFICE_TYPE = "application/vnd.openxmlformats-officedocument";
const PART_TYPES = {
  officeDocument: `${OFFICE_TYPE}.spreadsheetml.sheet.main+xml`,
  worksheet: `${OFFICE_TYPE}.spreadsheetml.worksheet+xml`,
  styles: `${OFFICE_TYPE}.spreadsheetml.styles+xml`,
  drawing: `${OFFICE_TYPE}.drawing+xml`,
  chart: `${OFFICE_TYPE}.drawingml.chart+xml`,
};

/** A link from one part to another. `kind` is the last word of its type, such as "worksheet". */
interface Relation {
  readonly id: string;
  readonly kind: string;
  readonly path: string;
}

/** The owner of the package's own relations. */
export const ROOT = "";

/** The parts of a workbook and the links between them. A part that is not edited is saved as the bytes it came in. */
export class Package {
  // Part names ignore letter case, so all three are keyed by the lower-case path.
  private readonly entries: Map<string, ZipEntry>;
  private readonly trees = new Map<string, Element>();
  private readonly edited = new Map<string, string>();

  constructor(entries: readonly ZipEntry[]) {
    this.entries = new Map(entries.map((entry) => [keyOf(entry.name), entry]));
  }

  static empty(): Package {
    const parts = new Package([]);
    const defaults = { rels: "application/vnd.openxmlformats-package.relationships+xml", xml: "application/xml" };
    parts.put(CONTENT_TYPES, `<Types xmlns="${PACKAGE_SCHEMAS}/content-types"/>`);
    for (const [Extension, ContentType] of Object.entries(defaults)) {
      addChild(parts.edit(CONTENT_TYPES), "Default", { Extension, ContentType });
    }
    return parts;
  }

  has(path: string): boolean {
    return this.entries.has(keyOf(path));
  }

  text(path: string): string {
    const entry = this.entries.get(keyOf(path));
    if (!entry) throw damaged(`${path} is missing`);
    const bytes = unpack(entry);
    return new TextDecoder(bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8").decode(bytes);
  }

  /** The part's root, to read. */
  read(path: string): Element {
    const root = this.trees.get(keyOf(path)) ?? parsePart(this.text(path), path);
    this.trees.set(keyOf(path), root);
    return root;
  }

  /** The part's root, to change. */
  edit(path: string): Element {
    const root = this.read(path);
    this.edited.set(keyOf(path), path);
    return root;
  }

  put(path: string, text: string): void {
    const key = keyOf(path);
    this.entries.set(key, pack(this.entries.get(key)?.name ?? path, strToU8(text)));
    this.trees.delete(key);
    this.edited.delete(key);
  }

  /** A part's type is given for the part itself, or else for its extension. */
  contentType(path: string): string {
    const types = this.read(CONTENT_TYPES);
    const fits = (type: Element) => keyOf(path).endsWith(`.${type.getAttribute("Extension")?.toLowerCase()}`);
    return (ownType(types, path) ?? childrenOf(types, "Default").find(fits))?.getAttribute("ContentType") ?? "";
  }

  relations(owner: string): Relation[] {
    const links = this.has(relationsPath(owner)) ? childrenOf(this.read(relationsPath(owner)), "Relationship") : [];
    return links.map((link) => ({
      id: link.getAttribute("Id") ?? "",
      kind: (link.getAttribute("Type") ?? "").replace(/.*\//, ""),
      path: link.getAttribute("TargetMode") === "External" ? "" : resolve(owner, link.getAttribute("Target") ?? ""),
    }));
  }

  related(owner: string, kind: string): Relation | undefined {
    return this.relations(owner).find((relation) => relation.kind === kind);
  }

  /** The namespace of a schema such as "drawingml/chart". A "Strict Open XML" workbook has its own set. */
  namespace(schema: `${string}/${string}`): string {
    const links = this.has(relationsPath(ROOT)) ? this.read(relationsPath(ROOT)).children : [];
    const strict = links.some((link) => link.getAttribute("Type")?.includes("purl.oclc.org"));
    if (strict) return `http://purl.oclc.org/ooxml/${schema}`;
    return `http://schemas.openxmlformats.org/${schema.replace("/", "/2006/")}`;
  }

  /** Adds a part that `owner` links to. A "#" in `pattern` becomes the first number that makes the path new. */
  add(owner: string, kind: keyof typeof PART_TYPES, pattern: string, text: string): Relation {
    const path = firstFree(pattern, (name) => this.has(name));
    const taken = new Set(this.relations(owner).map((relation) => relation.id));
    const id = firstFree("rId#", (name) => taken.has(name));
    const links = relationsPath(owner);
    if (!this.has(links)) this.put(links, `<Relationships xmlns="${PACKAGE_SCHEMAS}/relationships"/>`);
    const Type = `${this.namespace("officeDocument/relationships")}/${kind}`;
    addChild(this.edit(links), "Relationship", { Id: id, Type, Target: relative(owner, path) });
    this.forgetType(path);
    addChild(this.edit(CONTENT_TYPES), "Override", { PartName: `/${path}`, ContentType: PART_TYPES[kind] });
    this.put(path, text);
    return { id, kind, path };
  }

  /** Removes a link, and with it every part that nothing else links to. */
  unlink(owner: string, { id }: Relation): void {
    const before = this.reachable();
    remove(this.edit(relationsPath(owner)).children.find((link) => link.getAttribute("Id") === id));
    const after = this.reachable();
    for (const path of before) if (!after.has(path)) [path, relationsPath(path)].forEach((part) => this.delete(part));
  }

  save(): Uint8Array {
    for (const path of [...this.edited.values()]) {
      const root = this.read(path);
      this.put(path, printPart(root));
      this.trees.set(keyOf(path), root);
    }
    return writeZip([...this.entries.values()]);
  }

  private reachable(): Set<string> {
    const paths = new Set([ROOT]);
    for (const owner of paths) for (const { path } of this.relations(owner)) paths.add(keyOf(path));
    return paths;
  }

  private delete(path: string): void {
    for (const map of [this.entries, this.trees, this.edited]) map.delete(keyOf(path));
    this.forgetType(path);
  }

  private forgetType(path: string): void {
    remove(ownType(this.edit(CONTENT_TYPES), path));
  }
}

function ownType(types: Element, path: string): Element | undefined {
  return childrenOf(types, "Override").find((type) => keyOf(type.getAttribute("PartName") ?? "") === keyOf(path));
}

function keyOf(path: string): string {
  return path.replaceAll("\\", "/").replace(/^\//, "").toLowerCase();
}

function firstFree(pattern: string, taken: (name: string) => boolean): string {
  let number = 1;
  while (pattern.includes("#") && taken(pattern.replace("#", String(number)))) number++;
  return pattern.replace("#", String(number));
}

function relationsPath(owner: string): string {
  return owner.replace(/[^/]*$/, "_rels/$&.rels");
}

function resolve(owner: string, target: string): string {
  const steps = target.startsWith("/") ? [] : owner.split("/").slice(0, -1);
  for (const step of target.split(/[/\\]/)) {
    if (step === "..") steps.pop();
    else if (step !== "." && step !== "") steps.push(step);
  }
  return steps.join("/");
}

function relative(owner: string, path: string): string {
  const [from, to] = [owner.split("/").slice(0, -1), path.split("/")];
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  return "../".repeat(from.length - shared) + to.slice(shared).join("/");
}
