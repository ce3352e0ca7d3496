import type { Element } from "@borgar/simple-xml";
import { localAddress, without, type Area } from "../../sheet/area";
import { areaOf } from "./sheet-data";
import { addChild, childrenOf, remove } from "./xml";

/** Adds a list to a sheet's <dataValidations>. A cell can have only one rule, so earlier rules give way. */
export function addDropDown(rules: Element, area: Area, choices: readonly string[]): void {
  for (const rule of childrenOf(rules, "dataValidation")) {
    const references = rule.getAttribute("sqref")?.match(/\S+/g) ?? [];
    const covered = references.map((reference) => areaOf(area.sheet, reference));
    const left = without(covered, [area]);
    if (left.length === 0) remove(rule);
    else rule.setAttribute("sqref", left.map((part) => localAddress(part)).join(" "));
  }
  const rule = addChild(rules, "dataValidation", { type: "list", allowBlank: 1, sqref: localAddress(area) });
  addChild(rule, "formula1").append(`"${choices.join(",").replaceAll('"', '""')}"`);
  rules.setAttribute("count", rules.children.length);
}
