import { SHEET_COLUMNS, SHEET_ROWS, wholeSheet } from "../../src/sheet/area";
import type { Sheet } from "../grid/sheet";
import { charts } from "./charts";
import type { Subscriptions } from "./events";
import type { Host } from "./host";
import { HostError, Unmodelled, found, invalid, text, whole, type HostObject } from "./host-object";
import { namedItems } from "./named-items";
import { range } from "./range";

const VALID_SHEET_NAME = /^(?!'|history$)[^\\/?*[\]:]{1,31}(?<!')$/i;

export function worksheets(host: Host, subscriptions: Subscriptions): HostObject {
  const { book } = host;
  return {
    type: "WorksheetCollection",
    items: () => book.sheets().map((sheet) => worksheet(host, sheet)),
    to: {
      GetItem: (key) => worksheet(host, found(book.find(text(key)))),
      GetActiveWorksheet: () => worksheet(host, book.active),
      Add: (spelling) => {
        const name = text(spelling);
        host.allowChange(null);
        if (!VALID_SHEET_NAME.test(name)) throw invalid(`"${name}" cannot be a sheet's name.`);
        if (book.find(name)) throw new HostError("ItemAlreadyExists", "A resource with the same name already exists.");
        return worksheet(host, book.addSheet(name));
      },
    },
    call: subscriptions.methods(),
  };
}

export function worksheet(host: Host, sheet: Sheet): HostObject {
  return {
    type: "Worksheet",
    id: sheet.id,
    get: { Id: () => sheet.id, Name: () => sheet.name, Visibility: () => (sheet.hidden ? "Hidden" : "Visible") },
    to: {
      Names: () => namedItems(host, sheet),
      Charts: () => charts(host, sheet),
      Protection: () => ({ type: "WorksheetProtection", get: { Protected: () => sheet.protected } }),
      GetRange: (address) => {
        if (address) throw new Unmodelled("ranges given by their address");
        return range(host, wholeSheet(sheet.name));
      },
      GetRangeByIndexes: (top, left, rows, columns) => {
        const [row, column] = [whole(top, 0, SHEET_ROWS - 1), whole(left, 0, SHEET_COLUMNS - 1)];
        const size = { rows: whole(rows, 1, SHEET_ROWS - row), columns: whole(columns, 1, SHEET_COLUMNS - column) };
        return range(host, { sheet: sheet.name, row, column, ...size });
      },
      GetUsedRangeOrNullObject: (valuesOnly) => {
        if (valuesOnly !== true) throw new Unmodelled("a used range that counts formats");
        const used = sheet.used();
        return used && range(host, used);
      },
    },
    call: {
      Activate: () => {
        if (sheet.hidden) throw new HostError("InvalidOperation", "A hidden sheet cannot be activated.");
        host.book.activate(sheet);
      },
    },
  };
}
