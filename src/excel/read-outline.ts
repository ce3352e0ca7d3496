import type { DefinedName, Outline, SheetOutline, TableOutline } from "../sheet/workbook";
import { EXTENT, areaOf } from "./run";

const NAME = "items/name,items/formula,items/visible";

/** Takes two syncs: one for what the workbook holds, and one for what each sheet and table holds. */
export async function readOutline(context: Excel.RequestContext): Promise<Outline> {
  const { workbook, application } = context;
  const sheets = workbook.worksheets.load("items/name,items/visibility");
  const tables = workbook.tables.load("items/name,items/showHeaders,items/showTotals");
  const names = workbook.names.load(NAME);
  const active = workbook.worksheets.getActiveWorksheet().load("name");
  const protection = workbook.protection.load("protected");
  const culture = askCulture(application);
  await context.sync();

  const sheetOutlines = sheets.items.map(askSheet);
  const sheetNames = sheets.items.map((sheet) => sheet.names.load(NAME));
  const tableOutlines = tables.items.map(askTable);
  await context.sync();

  return {
    sheets: sheetOutlines.map((answer) => answer()),
    names: [
      ...definedNames(names, null),
      ...sheets.items.flatMap((sheet, k) => definedNames(sheetNames[k], sheet.name)),
    ],
    tables: tableOutlines.map((answer) => answer()),
    activeSheet: active.name,
    structureProtected: protection.protected,
    culture: culture(),
  };
}

// Each `ask` queues its loads, and returns a function that reads them after the next sync.

function askCulture(application: Excel.Application): () => Outline["culture"] {
  application.load("useSystemSeparators,decimalSeparator,thousandsSeparator");
  const system = application.cultureInfo.numberFormat.load("numberDecimalSeparator,numberGroupSeparator");
  return () =>
    application.useSystemSeparators
      ? { decimal: system.numberDecimalSeparator, thousands: system.numberGroupSeparator }
      : { decimal: application.decimalSeparator, thousands: application.thousandsSeparator };
}

function askSheet(sheet: Excel.Worksheet): () => SheetOutline {
  const used = sheet.getUsedRangeOrNullObject(true).untrack().load(EXTENT);
  const protection = sheet.protection.load("protected");
  return () => ({
    name: sheet.name,
    used: used.isNullObject ? null : areaOf(sheet.name, used),
    protected: protection.protected,
    hidden: sheet.visibility !== "Visible",
  });
}

function askTable(table: Excel.Table): () => TableOutline {
  const range = table.getRange().untrack().load(EXTENT);
  const sheet = table.worksheet.load("name");
  const columns = table.columns.load("items/name");
  return () => ({
    name: table.name,
    area: areaOf(sheet.name, range),
    columns: columns.items.map(({ name }) => name),
    hasHeader: table.showHeaders,
    hasTotals: table.showTotals,
  });
}

function definedNames({ items }: Excel.NamedItemCollection, scope: string | null): DefinedName[] {
  return items.map(({ name, formula, visible }) => ({
    name,
    scope,
    formula: String(formula ?? "").replace(/^=/, ""),
    hidden: !visible,
  }));
}
