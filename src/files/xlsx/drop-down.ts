import type { Element } from "@borgar/simple-xml";
import { intersection, localAddress, type Area } from "../../sheet/area";
import { areaOf } from "./sheet-data";
import { addChild, childrenOf, remove } from "./xml";

/** Adds a list to a sheet's <dataValidations>. A cell can have only one rule, so earlier rules give way. */
export function addDropDown(rules: Element, area: Area, choices: readonly string[]): void {
  for (const rule of childrenOf(rules, "dataValidation")) {
    const references = rule.getAttribute("sqref")?.match(/\S+/g) ?? [];
    const left = references.flatMap((reference) => around(areaOf(area.sheet, reference), area));
    if (left.length === 0) remove(rule);
    else rule.setAttribute("sqref", left.map((part) => localAddress(part)).join(" "));
  }
  const rule = addChild(rules, "dataValidation", { type: "list", allowBlank: 1, sqref: localAddress(area) });
  addChild(rule, "formula1").append(`"${choices.join(",").replaceAll('"', '""')}"`);
  rules.setAttribute("count", rules.children.length);
}

/** The parts of `whole` above, below, left and right of `hole`. */
function around(whole: Area, hole: Area): Area[] {
  const cut = intersection(whole, hole);
  if (!cut) return [whole];
  const [below, beside] = [cut.row + cut.rows, cut.column + cut.columns];
  return [
    { ...whole, rows: cut.row - whole.row },
    { ...whole, row: below, rows: whole.row + whole.rows - below },
    { ...cut, column: whole.column, columns: cut.column - whole.column },
    { ...cut, column: beside, columns: whole.column + whole.columns - beside },
  ].filter(({ rows, columns }) => rows > 0 && columns > 0);
}
