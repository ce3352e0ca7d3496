import { address } from "../../area";
import type { HiddenRows, Workbook } from "../../workbook";
import { countLeading } from "../builtins/survey";
import type { Assumption } from "../engine/scope";
import { reject } from "./sides";

/** Refuses a SUBTOTAL that leaves out rows which we counted. In Excel, the check against the sheet finds those. */
export function checkHiddenRows(book: Workbook, assumptions: readonly Assumption[]): void {
  const sheets = new Map<string, HiddenRows>();
  for (const { proviso, cell } of assumptions) {
    if (proviso.kind !== "visible") continue;
    for (const area of proviso.areas) {
      const hidden = sheets.get(area.sheet) ?? book.hiddenRows?.(area.sheet);
      if (!hidden) return;
      sheets.set(area.sheet, hidden);
      const { rows, filtered } = hidden;
      const first = rows.at(countLeading(rows.length, (k) => rows[k] < area.row));
      if (first === undefined || first >= area.row + area.rows || (proviso.onlyFiltered && !filtered)) continue;
      reject(
        `${address(cell)} uses SUBTOTAL on ${address(area)}, whose row ${first + 1} is hidden. Show the rows, or use SUM to count them all.`,
        cell,
      );
    }
  }
}
