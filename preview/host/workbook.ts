import type { TableOutline } from "../../src/sheet/workbook";
import type { Subscriptions } from "./events";
import type { Host } from "./host";
import { found, oneOf, type HostObject } from "./host-object";
import { namedItems } from "./named-items";
import { range } from "./range";
import { worksheet, worksheets } from "./worksheets";

/** The root of the object model. */
export function workbook(host: Host, subscriptions: Subscriptions): HostObject {
  const { book } = host;
  const selected = () => ({ type: "RangeCollection", items: () => book.selection().map((area) => range(host, area)) });
  return {
    type: "Workbook",
    to: {
      Application: () => application(host),
      Worksheets: () => worksheets(host, subscriptions),
      Names: () => namedItems(host, null),
      Protection: () => ({ type: "WorkbookProtection", get: { Protected: () => book.structureProtected } }),
      Tables: () => ({
        type: "TableCollection",
        items: () => book.tables.map((outline) => table(host, outline)),
        to: { GetItem: (key) => table(host, found(book.tables.find(({ name }) => name === key))) },
      }),
      GetSelectedRanges: () => ({ type: "RangeAreas", to: { Areas: selected } }),
    },
  };
}

function application(host: Host): HostObject {
  const decimal = () => host.conditions.culture.decimal;
  const thousands = () => host.conditions.culture.thousands;
  const numberFormat = {
    type: "NumberFormatInfo",
    get: { NumberDecimalSeparator: decimal, NumberGroupSeparator: thousands },
  };
  return {
    type: "Application",
    get: {
      CalculationMode: () => (host.conditions.manualCalculation ? "Manual" : "Automatic"),
      UseSystemSeparators: () => true,
      DecimalSeparator: decimal,
      ThousandsSeparator: thousands,
    },
    to: { CultureInfo: () => ({ type: "CultureInfo", to: { NumberFormat: () => numberFormat } }) },
    call: {
      Calculate: (type) => {
        oneOf(type, ["Recalculate"]);
        host.uncalculated = false;
      },
    },
  };
}

function table(host: Host, { name, area, columns, hasHeader, hasTotals }: TableOutline): HostObject {
  const column = (title: string) => ({ type: "TableColumn", get: { Name: () => title } });
  return {
    type: "Table",
    id: name,
    get: { Name: () => name, ShowHeaders: () => hasHeader, ShowTotals: () => hasTotals },
    to: {
      GetRange: () => range(host, area),
      Worksheet: () => worksheet(host, host.book.sheet(area.sheet)),
      Columns: () => ({ type: "TableColumnCollection", items: () => columns.map(column) }),
    },
  };
}
