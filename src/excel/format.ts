import type { Area } from "../sheet/area";
import type { Style } from "../sheet/workbook";

const ALIGNMENTS = { left: "Left", center: "Center", right: "Right" } as const;

export function setStyle(range: Excel.Range, area: Area, style: Style): void {
  const { format } = range;
  if (style.bold !== undefined) format.font.bold = style.bold;
  if (style.italic !== undefined) format.font.italic = style.italic;
  if (style.size !== undefined) format.font.size = style.size;
  if (style.colour !== undefined) format.font.color = style.colour;
  if (style.fill !== undefined) format.fill.color = style.fill;
  if (style.align !== undefined) format.horizontalAlignment = ALIGNMENTS[style.align];
  if (style.wrap !== undefined) format.wrapText = style.wrap;
  // Excel gives a single entry to every cell of the range.
  if (style.numberFormat !== undefined) range.numberFormat = [[style.numberFormat]];
  if (style.border !== undefined) setBorders(format.borders, area, style.border);
}

function setBorders(borders: Excel.RangeBorderCollection, { rows, columns }: Area, colour: string): void {
  const lines = [
    ...(["EdgeTop", "EdgeBottom", "EdgeLeft", "EdgeRight"] as const),
    ...(rows > 1 ? (["InsideHorizontal"] as const) : []),
    ...(columns > 1 ? (["InsideVertical"] as const) : []),
  ];
  for (const line of lines) {
    const border = borders.getItem(line);
    border.style = "Continuous";
    border.color = colour;
  }
}

/** Office.js counts in points. In the default font a character is 7 pixels wide, and a column has 5 more. */
export function setWidth(range: Excel.Range, characters: number): void {
  range.format.columnWidth = (characters * 7 + 5) * 0.75;
}

/** Offers the choices but accepts other entries, since the reader knows many spellings. */
export function setDropDown({ dataValidation }: Excel.Range, choices: readonly string[]): void {
  // A list that starts with "=" would be taken for a formula.
  const ordered = [...choices].sort((a, b) => Number(a.startsWith("=")) - Number(b.startsWith("=")));
  dataValidation.clear();
  dataValidation.rule = { list: { inCellDropDown: true, source: ordered.join(",") } };
  dataValidation.errorAlert = { showAlert: false, style: "Information", title: "", message: "" };
}
