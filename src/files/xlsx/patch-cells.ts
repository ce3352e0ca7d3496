// Carries a sheet's changes into the text of its <sheetData>. Rows and cells without a change are copied as they are.
import { escapeXML } from "@borgar/simple-xml";
import { columnLetters, localAddress } from "../../sheet/area";
import type { CellValue, Formula, Style } from "../../sheet/workbook";
import type { Column } from "./columns";
import { Attribute, type Scanned } from "./scan";
import { NO_VALUE, type SheetCells } from "./sheet-cells";
import { forEachCell, forEachRow, FORMULA, POSITION, TYPE } from "./sheet-data";
import { encodeText } from "./xml";

interface PatchContext {
  /** Such as "x:", or "". */
  readonly prefix: string;
  columnAt(column: number): Column;
  /** The number of a format like `base`, with `style` on top. */
  restyle(base: number, style: Style): number;
}

type Markup = Pick<Scanned, "attributes" | "content">;

const FORMAT = new Attribute("s");
const ROW_HAS_FORMAT = new Attribute("customFormat");
const HEIGHT = new Attribute("ht");
const SPANS = new Attribute("spans");
const VALUE_METADATA = new Attribute("vm");
const NOTHING: Markup = { attributes: "", content: "" };
// In points: the usual font, the row that holds it, and the highest row that Excel allows.
const [PLAIN_SIZE, PLAIN_HEIGHT, MAX_HEIGHT] = [11, 15, 409];
const MAX_TEXT_LENGTH = 32_767;

export function patchCells(data: string, cells: SheetCells, context: PatchContext): string {
  return merge(
    data,
    (visit) => forEachRow(data, visit),
    cells.changes.rowNumbers(),
    (row, old) => patchRow(row, old, cells, context),
  );
}

/** Copies `text`, with the element at each of the sorted `positions` replaced, or inserted where there is none. */
function merge(
  text: string,
  forEach: (visit: (element: Scanned, position: number) => void) => void,
  positions: readonly number[],
  patch: (position: number, old?: Scanned) => string,
): string {
  const pieces: string[] = [];
  let [next, copied, lastEnd] = [0, 0, 0];
  forEach((element, position) => {
    lastEnd = element.end;
    if (next === positions.length || positions[next] > position) return;
    pieces.push(text.slice(copied, element.start));
    copied = element.start;
    while (positions[next] < position) pieces.push(patch(positions[next++]));
    if (positions[next] !== position) return;
    pieces.push(patch(positions[next++], element));
    copied = element.end;
  });
  pieces.push(text.slice(copied, lastEnd));
  while (next < positions.length) pieces.push(patch(positions[next++]));
  return pieces.join("") + text.slice(lastEnd);
}

function patchRow(row: number, old: Scanned | undefined, cells: SheetCells, context: PatchContext): string {
  const { attributes, content } = old ?? NOTHING;
  const rowFormat = /1|true/.test(ROW_HAS_FORMAT.of(attributes) ?? "") ? FORMAT.of(attributes) : undefined;
  const patched = merge(
    content,
    (visit) => old && forEachCell(old, visit),
    cells.changes.columnsOf(row),
    (column, cell) => {
      const format = Number(cell ? (FORMAT.of(cell.attributes) ?? 0) : (rowFormat ?? context.columnAt(column).format));
      return patchCell(row, column, cell ?? NOTHING, format, cells, context);
    },
  );
  if (!old && !patched) return "";
  const placed = POSITION.set(SPANS.without(attributes), row + 1);
  const height = HEIGHT.of(attributes) === undefined ? heightFor(row, cells, context) : 0;
  return element(context.prefix, "row", height > PLAIN_HEIGHT ? HEIGHT.set(placed, height) : placed, patched);
}

/** The height, in points, that the row's new styles need. LibreOffice does not always fit a row to them itself. */
function heightFor(row: number, cells: SheetCells, { columnAt }: PatchContext): number {
  let height = 0;
  for (const column of cells.changes.columnsOf(row)) {
    const { size = PLAIN_SIZE, wrap } = cells.changes.get(row, column)?.style ?? {};
    const value = wrap && cells.values.get(row, column);
    const lines = typeof value === "string" ? Math.ceil(value.length / columnAt(column).width) : 1;
    height = Math.max(height, Math.round((lines * size * PLAIN_HEIGHT) / PLAIN_SIZE));
  }
  return Math.min(height, MAX_HEIGHT);
}

function patchCell(
  row: number,
  column: number,
  old: Markup,
  oldFormat: number,
  cells: SheetCells,
  { prefix, restyle }: PatchContext,
): string {
  const change = cells.changes.get(row, column);
  let cell = old;
  if (change?.content === "forget") cell = withoutValue(old);
  if (change?.content === "rewrite") {
    cell = markupOf(cells.values.get(row, column) ?? null, cells.formulaAt(row, column), prefix);
  }
  const format = change?.style ? restyle(oldFormat, change.style) : oldFormat;
  const others = FORMAT.without(POSITION.without(cell.attributes));
  const attributes = ` r="${columnLetters(column)}${row + 1}"${format ? ` s="${format}"` : ""}${others}`;
  return old === NOTHING && !format && !cell.content ? "" : element(prefix, "c", attributes, cell.content);
}

function withoutValue({ attributes, content }: Markup): Markup {
  const formula = FORMULA.find(content);
  return {
    attributes: VALUE_METADATA.without(TYPE.without(attributes)),
    content: formula ? content.slice(formula.start, formula.end) : "",
  };
}

/** Text is written in its cell, so that the workbook's table of strings stays as it is. */
function markupOf(value: CellValue, formula: Formula | null, prefix: string): Markup {
  const array = formula?.fills ? ` t="array" ref="${localAddress(formula.fills)}"` : "";
  const calculation = formula ? element(prefix, "f", array, escaped(formula.formula)) : "";
  const saved = (type: string, text: string): Markup => ({
    attributes: type && ` t="${type}"`,
    content: calculation + element(prefix, "v", "", text),
  });
  if (value === null || value === NO_VALUE) return { attributes: "", content: calculation };
  if (typeof value === "number") return Number.isFinite(value) ? saved("", String(value)) : saved("e", "#NUM!");
  if (typeof value === "boolean") return saved("b", value ? "1" : "0");
  if (typeof value === "object") return saved("e", escaped(value.error));
  if (formula) return saved("str", escaped(value));
  const text = element(prefix, "t", ' xml:space="preserve"', escaped(value.slice(0, MAX_TEXT_LENGTH)));
  return { attributes: ' t="inlineStr"', content: element(prefix, "is", "", text) };
}

function escaped(text: string): string {
  return escapeXML(encodeText(text));
}

function element(prefix: string, name: string, attributes: string, content: string): string {
  const tag = prefix + name;
  return content ? `<${tag}${attributes}>${content}</${tag}>` : `<${tag}${attributes}/>`;
}
